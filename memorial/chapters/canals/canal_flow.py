"""The steps of uniform flow in one reach of a canal."""

from dataclasses import dataclass, replace

from memorial.calc import canal
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.document.prose import prose
from memorial.model.canal_reaches import CanalReach
from memorial.notation import Quantity, Symbol

# Adopted: nearer to critical flow than this, the surface is wavy and the depth uncertain.
_CALM_FROUDE = 0.8


@dataclass(frozen=True)
class CanalFlow:
    """A reach at the design flow."""

    reach: CanalReach
    base: Quantity
    depth: Quantity
    height: Quantity
    spare: Quantity | None  # up to a rim whose height the project fixes
    velocity: Quantity
    slope: Quantity
    loss: Quantity
    lost_power: Quantity
    froude: Quantity
    critical: Quantity  # depth


def _depth(sheet: Sheet, study: Study, reach: CanalReach, base: Quantity) -> Quantity:
    slope = reach.keys.declividade
    if not slope:
        assert reach.keys.profundidade
        return reach.keys.profundidade.at(reach.index)
    normal = reach.channel(base.value).normal_depth(study.design_flow.value, slope.value)
    depth = sheet.quantity(replace(canal.DEPTH, decimals=3), normal)
    sheet.say(
        "Com a declividade de {slope}, a água corre na profundidade normal, {depth:=}, obtida "
        "por iteração. As equações a seguir confirmam que ela escoa a vazão de projeto.",
        slope=slope,
        depth=depth,
    )
    return depth


def _slope(
    sheet: Sheet, reach: CanalReach, speed: Quantity, radius: Quantity, at: float
) -> Quantity:
    if reach.keys.formula == "manning":
        return sheet.step(canal.manning_slope, reach.manning, speed, radius)
    slope = sheet.quantity(canal.SLOPE, at)
    chezy = sheet.step(canal.kutter, reach.manning, radius, slope, id="coeficiente_chezy")
    arguments = chezy, speed, radius
    method = "substituições sucessivas"
    return sheet.solved(canal.chezy_slope, *arguments, unknown=slope, equals=slope, method=method)


def _confirm_depth(
    sheet: Sheet, flow: Quantity, reach: CanalReach, depth: Quantity, *section: Quantity
) -> None:
    """`section` is the area, the hydraulic radius and the slope."""
    law, coefficient = canal.manning_flow, reach.manning
    if reach.keys.formula == "chezy":
        law = canal.chezy_flow
        coefficient = sheet.step(canal.kutter, coefficient, *section[1:], id="coeficiente_chezy")
    sheet.solved(law, coefficient, *section, unknown=depth, equals=flow, method="iteração de Brent")


def _regime(
    sheet: Sheet, study: Study, reach: CanalReach, base: Quantity, froude: Quantity
) -> Quantity:
    flow, gravity = study.design_flow, study.gravity
    depth = canal.critical_depth(flow.value, gravity.value, base.value, reach.side.value)
    critical = sheet.quantity(canal.CRITICAL_DEPTH, depth)
    sheet.solved(
        canal.critical_flow,
        gravity,
        base,
        reach.side,
        depth=critical,
        unknown=critical,
        equals=flow,
        method="iteração de Brent",
        id="profundidade_critica",
    )
    where = f"no trecho {reach.number} do canal" if reach.index else "no canal"
    if froude.value >= 1:
        sheet.warn(
            "regime_torrencial",
            "Com {froude:=}, o escoamento {where} é torrencial, e pode haver ressalto hidráulico, "
            "que não é calculado. Amplie a seção ou reduza a declividade.",
            froude=froude,
            where=where,
        )
    elif froude.value > _CALM_FROUDE:
        sheet.warn(
            "regime_quase_critico",
            "Com {froude:=}, o escoamento {where} é quase crítico, e a superfície, instável. "
            "Amplie a seção ou reduza a declividade.",
            froude=froude,
            where=where,
        )
    else:
        sheet.say("A profundidade supera a crítica: o escoamento é fluvial.")
    return critical


def _rim(sheet: Sheet, reach: CanalReach, depth: Quantity) -> tuple[Quantity, Quantity | None]:
    """The section's height, and the room left to it if it does not follow the water."""
    keys = reach.keys
    if keys.altura:
        height = keys.altura.at(reach.index)
    elif keys.declividade and keys.profundidade:
        intended = keys.profundidade.named(canal.INTENDED_DEPTH).at(reach.index)
        height = sheet.step(canal.height, intended, freeboard=keys.borda_livre)
    else:
        sheet.record("borda_livre", keys.borda_livre)
        return sheet.step(canal.height, depth, freeboard=keys.borda_livre), None
    return height, sheet.step(canal.spare_height, height, depth=depth, id="borda_livre")


def _describe(sheet: Sheet, reach: CanalReach, base: Quantity) -> None:
    sheet.say(
        "A seção é {shape}{lining}, com {base:=}, {depth}{side:=} e {n:=}.",
        shape="trapezoidal" if reach.side.value else "retangular",
        lining=f", em {reach.lining_name}" if reach.lining else "",
        base=base,
        depth="" if reach.keys.declividade else prose("{y:=}, ", y=reach.keys.profundidade),
        side=reach.side,
        n=reach.manning,
    )
    if reach.takes_soil_slope and reach.keys.talude:
        sheet.warn(
            "talude_em_solo",
            "O talude informado, de {given}H:1V, é mais íngreme que o do solo. Na seção em solo, "
            "adotou-se o do solo, de {soil}H:1V.",
            given=reach.keys.talude,
            soil=reach.side,
        )


def canal_flow(sheet: Sheet, study: Study, reach: CanalReach, loss_symbol: Symbol) -> CanalFlow:
    keys, flow = reach.keys, study.design_flow
    assert keys.base
    study.assume(keys, "formula")
    base = sheet.record("base", keys.base.at(reach.index))
    _describe(sheet, reach, base)
    depth = sheet.record("profundidade", _depth(sheet, study, reach, base))
    area = sheet.step(canal.area, base, reach.side, depth=depth, id="area")
    perimeter = sheet.step(canal.perimeter, base, reach.side, depth=depth, id="perimetro")
    radius = sheet.step(canal.hydraulic_radius, area, perimeter, id="raio_hidraulico")
    speed = sheet.step(canal.velocity, flow, area, id="velocidade")
    if keys.declividade:
        slope = keys.declividade.at(reach.index)
        _confirm_depth(sheet, flow, reach, depth, area, radius, slope)
    else:
        exact = reach.channel(base.value).friction_slope(flow.value, depth.value)
        slope = _slope(sheet, reach, speed, radius, exact)
    sheet.record("declividade", slope)
    sheet.record("comprimento", reach.length)
    loss = sheet.step(canal.loss, slope, reach.length, id="perda", symbol=loss_symbol)
    power = sheet.step(
        canal.lost_power, study.density, study.gravity, flow, loss, id="potencia_perdida"
    )
    sheet.say("O regime resulta do número de Froude e da profundidade crítica.")
    width = sheet.step(canal.surface_width, base, reach.side, depth=depth, id="largura_superficie")
    froude = sheet.step(canal.froude, speed, study.gravity, area, width, id="froude")
    critical = _regime(sheet, study, reach, base, froude)
    height, spare = _rim(sheet, reach, depth)
    sheet.record("altura", height)
    return CanalFlow(reach, base, depth, height, spare, speed, slope, loss, power, froude, critical)

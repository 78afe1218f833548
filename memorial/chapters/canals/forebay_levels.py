"""The forebay's levels, its side weir and its walls."""

from dataclasses import dataclass

from memorial.calc import forebay, surfaces
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.states import ReservoirLevels, State
from memorial.model.surfaces import FLOOD_RISE, ForebayLevels, Surface
from memorial.notation import Quantity, Symbol
from memorial.notation.choices import chosen
from memorial.project.sections.forebay import Forebay

_SAME_LEVEL = 0.01  # elevations are typed to the centimetre
_FARTHEST_CREST = 15.0  # adopted: further than this from the water, it is another datum


@dataclass(frozen=True)
class SteadyLevels:
    reservoir: Quantity
    normal: Quantity
    crest: Quantity
    at_rest: Quantity
    low: Quantity  # the lowest at the design flow
    lowering: Quantity | None  # from the normal level down to that
    state: str  # of the plant at that level


def _id(study: Study, id: str) -> str:
    """Heights from the reservoir's level are not exported as elevations."""
    return id if study.project.usina.nivel_montante else ""


def _crest(sheet: Sheet, section: Forebay, normal: Quantity, levels: ReservoirLevels) -> Quantity:
    crest, top = section.cota_vertedouro, levels.flood or levels.normal
    if not crest:
        sheet.say("A crista do vertedouro lateral fica no nível normal da câmara.")
        return Quantity(surfaces.CREST, normal.value, parent=normal.root)
    if not top:
        message = "falta usina.nivel_montante, a referência da cota. Informe-o."
        raise section.refusal("cota_vertedouro", message)
    if not normal.value - _FARTHEST_CREST < crest.value < top.value + _FARTHEST_CREST:
        message = f"fica longe demais do nível da câmara, de {normal}. Confira a referência."
        raise section.refusal("cota_vertedouro", message)
    if crest.value < normal.value - _SAME_LEVEL:
        sheet.warn(
            "crista_baixa",
            "A crista do vertedouro lateral, em {crest}, fica abaixo do nível normal da câmara, "
            "{normal}. A água não passa dela, e a queda líquida não desconta essa diferença.",
            crest=crest,
            normal=normal,
        )
    return crest


def _gate(sheet: Sheet, crest: Quantity, reservoir: Quantity, levels: ReservoirLevels) -> None:
    top = levels.flood or reservoir
    if crest.value >= top.value - _SAME_LEVEL:
        return
    sheet.warn(
        "comporta_necessaria",
        "A crista do vertedouro lateral fica {gap} abaixo do nível {which} do reservatório. A "
        "tomada d’água precisa de uma comporta de controle, que limite a vazão à de projeto.",
        gap=Quantity(surfaces.FALL, top.value - crest.value),
        which="de cheia" if levels.flood else "normal",
    )
    reason = "Os níveis da câmara de carga supõem que ela limite a vazão à de projeto."
    sheet.unverified("comporta", "Comporta de controle na tomada d’água", reason)


def write_steady(
    sheet: Sheet, study: Study, section: Forebay, levels: ReservoirLevels, losses: list[Quantity]
) -> SteadyLevels:
    sheet.heading("Níveis em regime")
    reservoir = levels.normal or surfaces.DATUM
    sheet.say(
        "Na vazão de projeto, o nível da câmara é o do reservatório{losses}.{datum}",
        losses=", menos as perdas de carga até ela" if losses else "",
        datum="" if levels.normal else " Sem a sua cota, os níveis são contados a partir dele.",
    )
    normal = Quantity(surfaces.NORMAL, reservoir.value, parent=reservoir.root)
    if losses:
        normal = sheet.step(surfaces.level_after_losses, reservoir, losses=losses)
    crest = _crest(sheet, section, normal, levels)
    if levels.normal:
        sheet.record("nivel_normal", normal)
        sheet.record("cota_vertedouro", crest)
    at_rest = sheet.step(
        surfaces.level_under_crest,
        reservoir,
        crest=crest,
        id=_id(study, "nivel_repouso"),
        shown=bool(section.cota_vertedouro),
    )
    _gate(sheet, crest, reservoir, levels)
    low, state = normal, ""
    if levels.depletion and levels.depletion.value:
        sheet.say("Com o reservatório no nível mínimo, a câmara baixa outro tanto.")
        low = sheet.step(surfaces.level_below, normal, depth=levels.depletion, gives=surfaces.LOW)
        state = f", {State.LOWEST_LEVEL}"
    if crest.value < low.value:
        low, state = crest, ""
    lowering = None
    if low is not normal:
        lowering = sheet.step(surfaces.fall_to, normal, lower=low, gives=surfaces.LOWERING)
    return SteadyLevels(reservoir, normal, crest, at_rest, low, lowering, state)


def _weir_head(
    sheet: Sheet, study: Study, section: Forebay, sizes: tuple[Quantity, ...]
) -> Quantity:
    (length, width, depth), flow = sizes, study.design_flow
    study.assume(section, "vertedouro")
    coefficient = forebay.WEIR_COEFFICIENTS[section.vertedouro]
    needed = sheet.step(
        forebay.weir_length, coefficient, width, depth=depth, flow=flow, id="comprimento_vertedouro"
    )
    weir = section.comprimento_vertedouro or needed
    if weir.value > length.value:
        template = (
            "O vertedouro lateral, de {weir}, não cabe na câmara de carga. Os níveis e as paredes "
            "foram calculados com um de {length}, o comprimento dela."
        )
        if section.comprimento or section.comprimento_vertedouro:
            sheet.warn("vertedouro_longo", template, weir=weir, length=length)
        else:  # both lengths are the program's, so the engineer has nothing to correct
            sheet.say(template, weir=weir, length=length)
        weir = length.named(forebay.WEIR_LENGTH)
    elif weir.value < needed.value:
        sheet.say(
            "O vertedouro informado, de {weir}, é mais curto: a lâmina sobre ele é maior, e entra "
            "na altura das paredes.",
            weir=weir,
        )
    weir = sheet.record("comprimento_vertedouro_adotado", chosen(weir))
    return sheet.step(forebay.weir_head, flow, coefficient, weir, id="lamina_vertedouro")


def _walls(sheet: Sheet, section: Forebay, highest: Quantity, floor: Quantity) -> Quantity:
    given = section.altura
    needed = sheet.step(
        forebay.wall_height,
        highest,
        floor=floor,
        freeboard=section.borda_livre,
        id="altura_necessaria" if given else "",
        symbol=forebay.NEEDED_WALLS if given else None,
    )
    if given:
        title, advice = "Paredes da câmara de carga", "Alteie as paredes ou alongue o vertedouro."
        sheet.check("paredes", title, given, "≥", needed, advice=advice, state=State.REJECTION)
    return sheet.record("altura", given or needed)


def _surface(
    sheet: Sheet, steady: SteadyLevels, highest: Quantity, fall: Quantity, flood: Quantity | None
) -> Surface:
    """The greatest heads start from the highest of the reservoir, its flood and the forebay."""
    rise = flood
    causes: tuple[str, ...] = (FLOOD_RISE,) if flood else ()
    if highest.value - steady.reservoir.value > (flood.value if flood else 0):
        sheet.say("Esse nível passa do reservatório, e dele partem as cargas máximas nos tubos.")
        symbol = surfaces.FOREBAY_RISE
        rise = sheet.step(surfaces.fall_to, highest, lower=steady.reservoir, gives=symbol)
        causes = ("a elevação na câmara de carga",)
    state = f"{State.ACCEPTANCE}{steady.state}"
    return Surface("câmara de carga", rise, fall, fall, fall, state, causes)


def show_levels(sheet: Sheet, levels: ForebayLevels, reservoir: ReservoirLevels) -> None:
    level = Symbol("", "Cota" if reservoir.normal else "Altura", "m", decimals=2)
    named = {
        "Topo das paredes": levels.top,
        "Nível máximo, na parada": levels.highest,
        "Crista do vertedouro lateral": levels.crest,
        "Nível em repouso": levels.at_rest,
        "Nível normal, na vazão de projeto": levels.normal,
        "Nível mínimo, na partida": levels.lowest,
        "Fundo": levels.floor,
    }
    rows: list[list[Cell]] = [[name, each] for name, each in named.items()]
    columns = [Column("nivel", "Nível"), Column("cota", level.description, level)]
    table = Table("niveis", "Níveis da câmara de carga", columns, rows)
    sheet.show("A {table} reúne os níveis.", table=table)


def write_extremes(
    sheet: Sheet,
    study: Study,
    section: Forebay,
    steady: SteadyLevels,
    sizes: tuple[Quantity, ...],
    drawdown: Quantity,
    reservoir: ReservoirLevels,
) -> tuple[ForebayLevels, Quantity]:
    """Also gives the height of the walls. `sizes` are the length, the width and the depth."""
    lowest = sheet.step(
        surfaces.level_below, steady.low, depth=drawdown, id=_id(study, "nivel_minimo")
    )
    fall = sheet.step(surfaces.fall_to, steady.reservoir, lower=lowest, shown=False)
    sheet.heading("Parada brusca e vertedouro lateral")
    sheet.say(
        "Na parada, toda a vazão sai pelo vertedouro lateral. Sobre a crista, vale a maior entre "
        "a elevação da parada e a lâmina de um vertedouro que caiba na câmara."
    )
    _, width, depth = sizes
    rise = sheet.step(forebay.rise, study.design_flow, width, depth=depth, id="elevacao")
    head = _weir_head(sheet, study, section, sizes)
    highest = sheet.step(
        surfaces.spilling_level,
        steady.crest,
        rise=rise,
        weir_head=head,
        id=_id(study, "nivel_maximo"),
    )
    surface = _surface(sheet, steady, highest, fall, reservoir.surcharge)
    floor = sheet.step(
        surfaces.level_below,
        steady.normal,
        depth=depth,
        gives=surfaces.FLOOR,
        id=_id(study, "cota_fundo"),
    )
    walls = _walls(sheet, section, highest, floor)
    top = sheet.step(
        surfaces.level_above, floor, height=walls, id=_id(study, "cota_topo"), shown=False
    )
    held = steady.reservoir, steady.normal, steady.crest, steady.at_rest
    return ForebayLevels(*held, lowest, highest, floor, top, surface), walls

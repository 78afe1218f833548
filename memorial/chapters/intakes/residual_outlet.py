"""Chapter: the orifice that lets the residual flow through."""

import math

from memorial.calc import intake
from memorial.calc.intake import rounded_up
from memorial.chapters.intakes.drawings import outlet_figure
from memorial.chapters.intakes.silt import warn_of_silt
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.river import River
from memorial.model.states import ReservoirLevels, State
from memorial.model.tailwater import TailwaterCurve
from memorial.notation import Quantity
from memorial.notation.choices import chosen, greatest
from memorial.project.schema import Project
from memorial.project.sections.residual_outlet import ResidualOutlet

_CAPACITY = "Capacidade da descarga remanescente"
_BORE_STEP = 0.01  # m


def _flow(sheet: Sheet, project: Project, section: ResidualOutlet, river: River | None) -> Quantity:
    kept = river.residual if river else project.vazoes and project.vazoes.vazao_remanescente
    flows = [*(kept if isinstance(kept, list) else [kept]), section.vazao]
    if not (known := [each for each in flows if isinstance(each, Quantity) and each.value]):
        message = "falta a vazão a descarregar. Informe-a aqui ou em vazoes.vazao_remanescente."
        raise section.refusal("vazao", message)
    flow = sheet.record("vazao", greatest(known).named(intake.RESIDUAL_FLOW))
    sheet.say(
        "Um orifício deve deixar no rio {flow:=}{which}, mesmo no nível mais baixo do "
        "reservatório.",
        flow=flow,
        which=", a maior das vazões remanescentes do projeto" if len(known) > 1 else "",
    )
    reserved = [each.value for each in flows[:-1] if isinstance(each, Quantity)]
    if river and flow.value > max(reserved, default=0) * (1 + 1e-9):
        sheet.warn(
            "vazao_nao_descontada",
            "O orifício deixa no rio {flow}, mais do que a energia desconta. Informe essa vazão "
            "também em vazoes.vazao_remanescente.",
            flow=flow,
        )
    return flow


def _axis_depth(
    sheet: Sheet,
    section: ResidualOutlet,
    flow: Quantity,
    gravity: float,
    *,
    low: Quantity | None,
    outlet: Quantity | None,
) -> Quantity:
    if section.carga:
        return section.carga
    if section.cota_eixo:
        if not low:
            message = "falta o nível do reservatório. Informe usina.nivel_montante, ou use carga."
            raise section.refusal("cota_eixo", message)
        return sheet.step(intake.water_over, low, point=section.cota_eixo, gives=intake.AXIS_DEPTH)
    # The bore falls with the fourth root of the head.
    at_one_metre = intake.orifice_diameter(flow.value, section.coeficiente.value, 1.0, gravity)
    fall = low.value - outlet.value if low and outlet and outlet < low else math.inf
    if section.diametro:
        bore = section.diametro.value
        enough = min(
            (at_one_metre / bore) ** 4, fall
        )  # any deeper, it is drowned and gains nothing
    else:
        bore, enough = max(at_one_metre**0.8, at_one_metre / fall**0.25), 0.0
    depth = sheet.quantity(intake.AXIS_DEPTH, rounded_up(max(1.0, 1.5 * bore, enough)))
    sheet.say(
        "Para a profundidade do eixo, adota-se {depth:=}: o maior entre 1 m{last} cerca de um "
        "diâmetro e meio{also}.",
        depth=depth,
        last="," if section.diametro else " e",
        also=" e o que a vazão exige, até o nível de jusante" if section.diametro else "",
    )
    return depth


def _outlet_level(
    sheet: Sheet,
    study: Study,
    section: ResidualOutlet,
    curve: TailwaterCurve | None,
    flow: Quantity,
) -> Quantity | None:
    """A powerhouse in the same reach raises the river while the reservoir is still low."""
    if section.nivel_jusante or not curve:
        return section.nivel_jusante
    total, what = flow.value, "a vazão remanescente"
    if curve.at_powerhouse:
        if not study.known_flow:
            return None
        total, what = total + study.known_flow.value, f"{what} somada à de projeto da usina"
    if total > curve.flows[-1]:
        curve.require(total, what)
    level = sheet.quantity(intake.OUTLET_LEVEL, curve.level(max(total, curve.flows[0])))
    template = "Com {what}, pela curva de jusante, o rio não passa de {level:=}."
    sheet.say(template, what=what, level=level)
    return level


def _axis(
    sheet: Sheet, section: ResidualOutlet, low: Quantity | None, depth: Quantity
) -> Quantity | None:
    if section.cota_eixo:
        return sheet.record("cota_eixo", section.cota_eixo)
    return sheet.step(intake.axis_level, low, depth=depth, id="cota_eixo") if low else None


def write(
    study: Study,
    section: ResidualOutlet,
    levels: ReservoirLevels,
    river: River | None,
    curve: TailwaterCurve | None,
) -> None:
    sheet = study.chapter("descarga_remanescente", "Descarga da vazão remanescente")
    gravity, factor = study.gravity, section.coeficiente
    low, given = levels.lowest or levels.normal, section.diametro
    state = State.LOWEST_LEVEL if levels.lowest else "no nível normal"
    flow = _flow(sheet, study.project, section, river)
    outlet = _outlet_level(sheet, study, section, curve, flow)
    head = depth = _axis_depth(sheet, section, flow, gravity.value, low=low, outlet=outlet)
    axis = _axis(sheet, section, low, depth)
    if axis:
        warn_of_silt(sheet, study.project, axis, "O orifício da descarga remanescente")
    if outlet:  # which of the two heads holds is picked here
        head = depth = chosen(depth)
    if low and outlet and low.value - outlet.value < depth.value:
        sheet.say("A saída fica afogada, e a carga é a diferença entre os dois níveis.")
        head = sheet.step(intake.water_over, chosen(low), point=outlet, gives=intake.ORIFICE_HEAD)
    elif not (low and outlet):
        reason = "Falta o nível de um dos lados. Supôs-se a saída livre, acima do rio."
        sheet.unverified("afogamento", "Afogamento da saída da descarga remanescente", reason)
    if sheet.record("carga", head).value <= 0:
        advice = "No nível mais baixo, não há carga sobre o orifício. Confira as cotas."
        none = sheet.quantity(intake.CAPACITY, 0, id="capacidade")
        sheet.check("capacidade", _CAPACITY, none, "≥", flow, advice=advice, state=state)
        sheet.highlight(none)
        return
    needed = sheet.step(
        intake.orifice_diameter, flow, factor, head, gravity, id="diametro_necessario"
    )
    bore = given or sheet.quantity(intake.BORE, rounded_up(needed.value, _BORE_STEP))
    sheet.say("{how} {bore:=}.", how="Tem-se" if given else "Adota-se", bore=bore)
    capacity = sheet.step(
        intake.orifice_flow, factor, bore, head=head, gravity=gravity, id="capacidade"
    )
    placed = bool(section.carga or section.cota_eixo)
    advice, sized = (
        "Aumente o diâmetro ou rebaixe o eixo.",
        not given or (head is depth and not placed),
    )
    sheet.check(
        "capacidade", _CAPACITY, capacity, "≥", flow, advice=advice, state=state, sized=sized
    )
    sheet.check(
        "submergencia",
        "Eixo do orifício a pelo menos um diâmetro da superfície",
        depth,
        "≥",
        bore,
        advice="Tão raso, o orifício aspira ar e escoa menos que o calculado. Rebaixe-o.",
        state=state,
        sized=not placed,
    )
    sheet.show(
        "A {figure} dá as dimensões. Com mais carga, o orifício escoa mais: supõe-se que um "
        "registro o mantenha na vazão remanescente.",
        figure=outlet_figure(bore, depth, axis, outlet),
    )
    sheet.highlight(sheet.record("diametro", bore))
    sheet.conclude(
        "O orifício de {bore} escoa {capacity} no nível mais baixo, para uma vazão remanescente "
        "de {flow}.",
        bore=bore,
        capacity=capacity,
        flow=flow,
    )

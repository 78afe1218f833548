"""Chapter: the orifice that lets the residual flow through."""

from memorial.calc import intake
from memorial.calc.intake import rounded_up
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.model.river import River
from memorial.model.states import ReservoirLevels, State
from memorial.model.tailwater import TailwaterCurve
from memorial.notation import Quantity
from memorial.notation.choices import greatest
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
    return flow


def _axis_depth(
    sheet: Sheet, section: ResidualOutlet, low: Quantity | None, flow: Quantity, gravity: float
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
    bore = section.diametro.value if section.diametro else at_one_metre**0.8
    enough = (at_one_metre / bore) ** 4 if section.diametro else 0.0
    depth = sheet.quantity(intake.AXIS_DEPTH, rounded_up(max(1.0, 1.5 * bore, enough)))
    sheet.say(
        "Adota-se {depth:=}: o bastante para a vazão, com ao menos 1 m e um diâmetro e meio.",
        depth=depth,
    )
    return depth


def _outlet_level(
    sheet: Sheet, section: ResidualOutlet, curve: TailwaterCurve | None, flow: Quantity
) -> Quantity | None:
    if section.nivel_jusante or not curve:
        return section.nivel_jusante
    if flow.value > curve.flows[-1]:
        curve.require(flow.value, "a vazão remanescente")
    level = sheet.quantity(intake.OUTLET_LEVEL, curve.level(max(flow.value, curve.flows[0])))
    template = "Com essa vazão, pela curva de jusante, o rio não passa de {level:=}."
    sheet.say(template, level=level)
    return level


def write(
    notebook: Notebook,
    section: ResidualOutlet,
    levels: ReservoirLevels,
    river: River | None,
    curve: TailwaterCurve | None,
) -> None:
    sheet = notebook.chapter("descarga_remanescente", "Descarga da vazão remanescente")
    gravity, factor = notebook.project.constantes.gravidade, section.coeficiente
    low, given = levels.lowest or levels.normal, section.diametro
    state = State.LOWEST_LEVEL if levels.lowest else "no nível normal"
    flow = _flow(sheet, notebook.project, section, river)
    head = depth = _axis_depth(sheet, section, low, flow, gravity.value)
    outlet = _outlet_level(sheet, section, curve, flow)
    if low and outlet and low.value - outlet.value < depth.value:
        sheet.say("A saída fica afogada, e a carga é a diferença entre os dois níveis.")
        head = sheet.step(intake.water_over, low, point=outlet, gives=intake.ORIFICE_HEAD)
    elif not (low and outlet):
        reason = "Falta o nível de um dos lados. Supôs-se a saída livre."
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
    sheet.say(
        "Com mais carga, o orifício escoa mais. A energia supõe que um registro o mantenha na "
        "vazão remanescente."
    )
    sheet.highlight(sheet.record("diametro", bore))
    sheet.conclude(
        "O orifício de {bore} escoa {capacity} no nível mais baixo, para uma vazão remanescente "
        "de {flow}.",
        bore=bore,
        capacity=capacity,
        flow=flow,
    )

"""The tailwater that the runner meets: its lowest level, and that of the design flood."""

from dataclasses import dataclass

from memorial.calc import runners
from memorial.calc.simulation import LEAST_LOADS
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.generating_unit import Duty
from memorial.model.plant_tailwater import is_impulse
from memorial.model.tailwater import FloodTailwater, TailwaterCurve
from memorial.notation import Quantity
from memorial.project.sections.generating_unit import GeneratingUnit


@dataclass(frozen=True)
class LowestTailwater:
    level: Quantity
    doubt: str = ""  # why the river may stand lower still


def _on_curve(sheet: Sheet, study: Study, duty: Duty, curve: TailwaterCurve) -> LowestTailwater:
    turbine = study.project.turbina
    load = turbine.curva.carga[0].value if turbine.curva else LEAST_LOADS.get(duty.kind, 0.0)
    least = turbine.vazao_minima.value if turbine.vazao_minima else load * duty.flow.value
    flow = sheet.quantity(runners.TAILWATER_FLOW, min(max(least, curve.flows[0]), curve.flows[-1]))
    level = sheet.quantity(runners.LOWEST_TAILWATER.at("curva"), curve.level(flow.value))
    short = flow.value > least * (1 + 1e-9)
    sheet.say(
        "Com {flow}, {which}, a curva-chave de jusante dá {level:=}.",
        flow=flow,
        which="a vazão mais próxima que ela alcança"
        if flow.value != least
        else "a menor vazão de uma só unidade",
        level=level,
    )
    doubt = "a curva-chave de jusante não desce até a menor vazão de uma unidade"
    return LowestTailwater(level, doubt if short else "")


def lowest_tailwater(
    sheet: Sheet, study: Study, section: GeneratingUnit, duty: Duty, curve: TailwaterCurve | None
) -> LowestTailwater | None:
    """The lowest of those that the project knows."""
    normal, given = study.project.usina.nivel_jusante, section.nivel_jusante_minimo
    if given and normal and normal < given:
        message = f"fica acima do nível de jusante, de {normal}. Confira as cotas."
        raise section.refusal("nivel_jusante_minimo", message)
    found = _on_curve(sheet, study, duty, curve) if curve and curve.at_powerhouse else None
    levels = [each for each in (given, found.level if found else None, normal) if each]
    if not levels:
        return None
    doubt = (
        "falta o nível mínimo (unidade_geradora.nivel_jusante_minimo, ou curva_jusante com "
        "casa_forca: sim)"
    )
    return LowestTailwater(min(levels), "" if given else found.doubt if found else doubt)


def warn_of_flood(
    sheet: Sheet, study: Study, curve: TailwaterCurve | None, flood: FloodTailwater | None
) -> None:
    project = study.project
    runner = project.turbina.cota_rotor or project.usina.cota_injetor
    if curve and curve.at_powerhouse and flood and runner and runner < flood.level:
        sheet.warn(
            "abaixo_da_cheia",
            "A turbina, na cota {runner}, fica abaixo do nível de jusante na cheia de projeto, de "
            "{flood}. A casa de força deve ser estanque até essa cota e resistir à flutuação."
            "{stop}",
            stop=" Afogado, o rotor não gera." if is_impulse(study) else "",
            runner=runner,
            flood=flood.level,
        )

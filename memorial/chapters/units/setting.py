"""Cavitation: how high the runner may stand over the lowest tailwater."""

from dataclasses import dataclass

from memorial.calc import runners
from memorial.chapters.powerhouse.air import local_atmosphere
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.generating_unit import Duty, Speed
from memorial.model.machines import turbine_position
from memorial.notation import Quantity
from memorial.project.sections.generating_unit import GeneratingUnit

_TITLE = "Cavitação na turbina (altura de sucção)"


@dataclass(frozen=True)
class Placement:
    """Where the project puts the runner. The speed depends on it, so its steps wait in `draft`."""

    draft: Sheet
    tailwater: Quantity | None  # the lowest that is known
    setting: Quantity | None


def _lowest_tailwater(sheet: Sheet, study: Study, section: GeneratingUnit) -> Quantity | None:
    normal, given = study.project.usina.nivel_jusante, section.nivel_jusante_minimo
    if given and normal and normal < given:
        message = f"fica acima do nível de jusante, de {normal}. Confira as cotas."
        raise section.refusal("nivel_jusante_minimo", message)
    if given:
        return given
    if normal and not study.project.turbina.altura_succao:
        sheet.unverified(
            "nivel_jusante_minimo",
            "Cavitação com o nível de jusante abaixo do normal",
            "falta o nível mínimo (unidade_geradora.nivel_jusante_minimo ou curva_jusante)",
        )
        return normal
    return None


def place(draft: Sheet, study: Study, section: GeneratingUnit) -> Placement:
    turbine, tailwater = study.project.turbina, _lowest_tailwater(draft, study, section)
    setting = turbine.altura_succao
    if turbine.cota_rotor:
        if not tailwater:
            message = (
                "falta o nível de jusante. Informe unidade_geradora.nivel_jusante_minimo, ou "
                "troque este campo por altura_succao."
            )
            raise turbine.refusal("cota_rotor", message)
        setting = draft.step(runners.setting, turbine.cota_rotor, tailwater=tailwater)
    elif not setting and study.project.sifao and turbine_position(study) == "entrada":
        draft.say("Na entrada do sifão, o rotor fica à altura do reservatório.")
        setting = study.gross_head.named(runners.SETTING)
    return Placement(draft, tailwater, setting)


def _in_the_air(sheet: Sheet) -> None:
    sheet.say(
        "O rotor gira no ar e não tem altura de sucção a verificar. Ele deve ficar acima do nível "
        "de jusante em toda cheia na qual a unidade opere."
    )
    reason = "o programa não calcula a folga sob o rotor nem a ventilação do poço"
    sheet.unverified("afogamento", "Afogamento do rotor pelo nível de jusante", reason)


def _sigma(sheet: Sheet, section: GeneratingUnit, duty: Duty, speed: Speed) -> Quantity:
    if section.sigma:
        sheet.say("O fabricante exige {sigma:=}.", sigma=section.sigma)
        return sheet.record("sigma", section.sigma)
    sheet.say(
        "Com o coeficiente estimado, a altura de sucção pode errar em cerca de 2 m: confirme-a com "
        "o fabricante antes de fixar a cota da casa de força."
    )
    sigma: Quantity = duty.sigma(sheet.step, speed.specific)
    return sigma


def write_setting(
    sheet: Sheet,
    study: Study,
    section: GeneratingUnit,
    duty: Duty,
    speed: Speed,
    placement: Placement,
) -> None:
    sheet.heading("Cavitação e altura de sucção" if duty.runner.sigma else "Posição do rotor")
    if not duty.runner.sigma:
        _in_the_air(sheet)
        return
    sheet.say(
        "A altura de sucção vai do nível mínimo de jusante ao rotor; em eixo horizontal, ao ponto "
        "mais alto dele. Se negativa, o rotor fica afogado."
    )
    sigma = _sigma(sheet, section, duty, speed)
    highest = duty.highest_setting(sheet.step, sigma, local_atmosphere(sheet, study))
    sheet.highlight(highest)
    sheet.include(placement.draft)
    if placement.tailwater:
        tailwater = sheet.record("nivel_jusante_minimo", placement.tailwater)
        sheet.step(runners.highest_level, tailwater, setting=highest, id="cota_maxima_rotor")
    if placement.setting:
        sheet.check(
            "cavitacao",
            _TITLE,
            placement.setting,
            "≤",
            highest,
            advice="Rebaixe o rotor ou reduza a rotação.",
            state="a plena carga, no nível mínimo de jusante",
            sized=speed.chosen,
        )
    else:
        reason = "falta a posição do rotor (turbina.altura_succao ou turbina.cota_rotor)"
        sheet.unverified("cavitacao", _TITLE, reason)
    sheet.conclude(
        "Contra a cavitação, o rotor {rule} do nível mínimo de jusante.",
        rule=f"pode ficar até {highest} acima"
        if highest.value >= 0
        else f"deve ficar ao menos {Quantity(highest.symbol, -highest.value)} abaixo",
    )

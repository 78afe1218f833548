"""Cavitation: how high the runner may stand over the lowest tailwater."""

from dataclasses import dataclass, replace

from memorial.calc import runners
from memorial.chapters.powerhouse.air import local_atmosphere
from memorial.chapters.study import Study
from memorial.chapters.units.tailwater import LowestTailwater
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
    tailwater: LowestTailwater | None
    setting: Quantity | None


def place(draft: Sheet, study: Study, tailwater: LowestTailwater | None) -> Placement:
    turbine = study.project.turbina
    setting = turbine.altura_succao
    if turbine.cota_rotor:
        if not tailwater:
            message = (
                "falta o nível de jusante. Informe unidade_geradora.nivel_jusante_minimo, ou "
                "troque este campo por altura_succao."
            )
            raise turbine.refusal("cota_rotor", message)
        setting = draft.step(runners.setting, turbine.cota_rotor, tailwater=tailwater.level)
    elif not setting and study.project.sifao and turbine_position(study) == "entrada":
        draft.say("Na entrada do sifão, o rotor fica à altura do reservatório.")
        setting = study.gross_head.named(runners.SETTING)
    return Placement(draft, tailwater, setting)


def _in_the_air(sheet: Sheet, study: Study, placement: Placement) -> None:
    sheet.say(
        "O rotor gira no ar e não tem altura de sucção a verificar. Ele deve ficar acima do nível "
        "de jusante em toda cheia na qual a unidade opere."
    )
    if placement.setting and placement.setting.value <= 0:
        template = "O rotor não fica acima do nível de jusante, e não funciona afogado. Eleve-o."
        sheet.warn("rotor_afogado", template)
    nozzle, river = study.project.usina.cota_injetor, study.project.usina.nivel_jusante
    if nozzle and river and nozzle < river:  # above it, the clearance is still to be verified
        title, state = "Injetor acima do nível de jusante", "no nível normal de jusante"
        advice = "O rotor não funciona afogado. Eleve a unidade."
        sheet.check("injetor", title, nozzle, "≥", river, advice=advice, state=state)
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


def _at_lowest_tailwater(sheet: Sheet, study: Study, duty: Duty, placement: Placement) -> Duty:
    """For a maker's σ. An estimated one falls as the head rises, and their product with it."""
    design, lowest = study.project.usina.nivel_jusante, placement.tailwater
    if not (design and lowest and lowest.level < design):
        return duty
    sheet.say("Com o rio mais baixo, a queda é maior, e é a ela que esse coeficiente se aplica.")
    head = sheet.step(runners.greatest_head, duty.head, design=design, lowest=lowest.level)
    return replace(duty, head=head)


def _highest_level(
    sheet: Sheet, study: Study, tailwater: LowestTailwater | None, highest: Quantity
) -> str:
    """Names the level from which the setting is checked. A given setting is from the lowest."""
    if tailwater:
        level = sheet.record("nivel_jusante_minimo", tailwater.level)
        sheet.step(runners.highest_level, level, setting=highest, id="cota_maxima_rotor")
    if not (tailwater and tailwater.doubt) or study.project.turbina.altura_succao:
        return "nível mínimo de jusante"
    what = f"Cavitação com o nível de jusante abaixo de {tailwater.level}"
    sheet.unverified("nivel_jusante_minimo", what, tailwater.doubt)
    return "menor nível de jusante conhecido"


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
        _in_the_air(sheet, study, placement)
        return
    sheet.say(
        "A altura de sucção vai do nível mínimo de jusante ao rotor; em eixo horizontal, ao ponto "
        "mais alto dele. Se negativa, o rotor fica afogado."
    )
    sigma = _sigma(sheet, section, duty, speed)
    sheet.include(placement.draft)
    if section.sigma:
        duty = _at_lowest_tailwater(sheet, study, duty, placement)
    highest = duty.highest_setting(sheet.step, sigma, local_atmosphere(sheet, study))
    sheet.highlight(highest)
    datum = _highest_level(sheet, study, placement.tailwater, highest)
    if placement.setting:
        sheet.check(
            "cavitacao",
            _TITLE,
            placement.setting,
            "≤",
            highest,
            advice="Rebaixe o rotor ou reduza a rotação.",
            state=f"a plena carga, no {datum}",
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

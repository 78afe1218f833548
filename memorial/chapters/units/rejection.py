"""Speed governing, and overspeed on load rejection."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import rotor
from memorial.calc.water_hammer import CLOSURE
from memorial.chapters.study import Study
from memorial.chapters.transients.least_heads import quickest_closure
from memorial.chapters.units.window import write_window
from memorial.document import Sheet
from memorial.model.generating_unit import Duty, Masses, Rejection
from memorial.model.pipes import ReachesInSeries, Waterway
from memorial.model.pressures import DesignHeads, Manoeuvre, TankSwing
from memorial.model.states import State
from memorial.model.surge import surge_of
from memorial.notation import Quantity, Value, compute
from memorial.project.sections.generating_unit import GeneratingUnit

_GOVERNING = "Inércia para a regulação de velocidade"
_OVERSPEED = "Sobrevelocidade da unidade"


@dataclass(frozen=True)
class Conduit:
    """What the project knows of the water that feeds the turbine."""

    way: Waterway | None
    manoeuvre: Manoeuvre | None
    heads: DesignHeads | None
    tank: TankSwing | None
    column: ReachesInSeries | None  # from the last free surface: the penstock, or a siphon


def _governing(sheet: Sheet, duty: Duty, masses: Masses, conduit: Conduit) -> Quantity | None:
    """The starting time that governing needs, if the unit falls short of it."""
    if not conduit.column:
        sheet.unverified("regulacao", _GOVERNING, "o projeto não descreve o conduto forçado")
        return None
    sheet.say(
        "Para regular a frequência, as massas girantes devem reagir bem mais devagar que a coluna "
        "d’água, contada desde a última superfície livre e sem o tubo de sucção."
    )
    column = conduit.column.lengths, conduit.column.velocities
    water = sheet.step(rotor.water_time, *column, duty.gravity, head=duty.head, id="tempo_agua")
    least = sheet.step(rotor.governing_time, rotor.GOVERNING_RATIO, water)
    check = sheet.check(
        "regulacao",
        _GOVERNING,
        masses.starting_time,
        "≥",
        least,
        advice="Acrescente um volante, alargue o conduto ou preveja chaminé de equilíbrio. Sem "
        "isso, a unidade só opera com a frequência mantida pela rede.",
        state=State.DESIGN_FLOW,
    )
    return None if check.passes else least


def _closure(section: GeneratingUnit, manoeuvre: Manoeuvre | None) -> Quantity | None:
    given = section.tempo_fechamento
    if given and manoeuvre and abs(given.value - manoeuvre.closure.value) > 1e-9:
        message = (
            f"o golpe de aríete foi calculado com {manoeuvre.closure}. Apague este campo e informe "
            "o tempo em golpe_ariete."
        )
        raise section.refusal("tempo_fechamento", message)
    return manoeuvre.closure if manoeuvre else given


def _allowed_rise(
    sheet: Sheet, study: Study, section: GeneratingUnit, conduit: Conduit
) -> Quantity:
    share, transient = section.sobrepressao_admissivel, study.project.transitorio
    if transient and conduit.way and not section.given("sobrepressao_admissivel"):
        if limit := transient.carga_admissivel:
            static = conduit.way.statics[-1]
            return sheet.step(rotor.rise_over, limit, static=static, gives=rotor.ALLOWED_RISE)
        share = transient.sobrepressao_admissivel
    return sheet.step(rotor.allowed_rise, share, study.gross_head)


def _rise(sheet: Sheet, section: GeneratingUnit, conduit: Conduit, allowed: Quantity) -> Quantity:
    title = "Sobrepressão na turbina"
    if not (conduit.way and conduit.heads):
        sheet.say("Sem golpe de aríete calculado, supõe-se que a sobrepressão seja a admissível.")
        sheet.unverified("sobrepressao", title, "o projeto não descreve o conduto forçado")
        return allowed
    design, static = conduit.heads.ends[-1], conduit.way.statics[-1]
    rise = sheet.step(rotor.rise_over, design, static=static, id="sobrepressao")
    if section.given("sobrepressao_admissivel") and conduit.manoeuvre:
        advice = "Aumente o tempo de fechamento."
        sheet.check("sobrepressao", title, rise, "≤", allowed, advice=advice, state=State.REJECTION)
    elif section.given("sobrepressao_admissivel"):
        sheet.unverified("sobrepressao", title, "o golpe de aríete não foi calculado")
    return rise


def _overspeed(
    sheet: Sheet,
    section: GeneratingUnit,
    masses: Masses,
    share: Quantity,
    cutoff: Quantity | None,
    speeds: dict[str, Value],
) -> Quantity | None:
    """The starting time that the limit needs, if the estimate passes it."""
    limit, starting = section.sobrevelocidade_admissivel, masses.starting_time
    if found := section.sobrevelocidade:
        sheet.say("Para a inércia e o fechamento do projeto, o fabricante dá {n:=}.", n=found)
        sheet.record("sobrevelocidade", found)
    elif cutoff:
        sheet.say(
            "A estimativa supõe que a potência caia linearmente até o corte da água, sob a queda "
            "acrescida da sobrepressão, sem tempo morto do regulador. Ela tende a errar para mais, "
            "pois ignora que o torque diminui com a rotação."
        )
        found = sheet.step(
            rotor.overspeed, share, cutoff=cutoff, starting=starting, **speeds, id="sobrevelocidade"
        )
    else:
        sheet.say("Sem o tempo de corte da água, calcula-se o maior que atende ao limite.")
        sheet.step(
            rotor.longest_cutoff, starting, share=share, limit=limit, id="tempo_maximo_corte"
        )
        reason = "falta o tempo de fechamento ou, na turbina Pelton, o do defletor (tempo_defletor)"
        sheet.unverified("sobrevelocidade", _OVERSPEED, reason)
        return None
    advice = "Acrescente um volante ou corte a água mais depressa."
    check = sheet.check(
        "sobrevelocidade", _OVERSPEED, found, "≤", limit, advice=advice, state=State.REJECTION
    )
    sheet.highlight(found)
    sheet.conclude("Na rejeição de carga, a rotação chega a {found} acima da nominal.", found=found)
    if check.passes or section.sobrevelocidade:
        return None
    return sheet.step(rotor.needed_time, cutoff, share=share, limit=limit)


def _flywheel(sheet: Sheet, masses: Masses, needs: list[Quantity | None]) -> None:
    if not any(needs):
        return
    sheet.say("Mantido o restante do projeto, atende-se com mais inércia, no eixo do gerador.")
    added = sheet.step(
        rotor.added_inertia,
        masses.inertia,
        needed=max(each for each in needs if each),
        starting=masses.starting_time,
        id="volante",
    )
    sheet.highlight(added)
    sheet.conclude("Faltam {added} de inércia a cada unidade, a suprir com volante.", added=added)


def write_rejection(
    sheet: Sheet,
    study: Study,
    section: GeneratingUnit,
    duty: Duty,
    masses: Masses,
    conduit: Conduit,
    *,
    speed: Quantity,
    runaway: Quantity,
) -> None:
    sheet.heading("Regulação e rejeição de carga")
    for_governing = _governing(sheet, duty, masses, conduit)
    sheet.say(
        "Quando a carga cai, a unidade acelera até que {what}.",
        what="o defletor desvie o jato, e a agulha pode fechar devagar"
        if duty.kind == "pelton"
        else "a água seja cortada",
    )
    closure = _closure(section, conduit.manoeuvre)
    cutoff = section.tempo_defletor if duty.kind == "pelton" else closure
    allowed = _allowed_rise(sheet, study, section, conduit)
    rise = _rise(sheet, section, conduit, allowed)
    share = sheet.step(rotor.rise_share, rise, head=duty.head)
    speeds = {"speed": speed, "runaway": runaway}
    for_overspeed = _overspeed(sheet, section, masses, share, cutoff, speeds)
    _flywheel(sheet, masses, [for_governing, for_overspeed])
    way, manoeuvre = conduit.way, conduit.manoeuvre
    # A maker's overspeed holds for one closing time, and the estimate would contradict it.
    if section.sobrevelocidade or not (way and manoeuvre and cutoff):
        return

    def surge(time: float) -> float:
        return float(surge_of(compute, study, way, manoeuvre.celerities, Quantity(CLOSURE, time)))

    extra = max(rise.value - surge(manoeuvre.closure.value), 0.0)
    # A quicker closure also lifts the tank higher. Each sample is a simulation, so they are few.
    times = np.linspace(0, manoeuvre.closure.value, 5)
    swings = np.array([conduit.tank.rise_after(time) if conduit.tank else 0 for time in times])
    added = extra + np.maximum(swings - swings[-1], 0)
    rejection = Rejection(
        rise=lambda time: surge(time) + float(np.interp(time, times, added)),
        allowed_rise=allowed.value,
        allowed_overspeed=section.sobrevelocidade_admissivel.value,
        head=duty.head.value,
        starting_time=masses.starting_time.value,
        speed=speed.value,
        runaway=runaway.value,
        deflector=section.tempo_defletor.value if section.tempo_defletor else None,
        quickest=quickest_closure(study, way, manoeuvre),
    )
    write_window(sheet, study, section, duty, masses, rejection, manoeuvre, extra)

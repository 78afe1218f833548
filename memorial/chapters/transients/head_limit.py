"""The limit on the design head, and the shortest closure that keeps to it."""

import math

from memorial.calc import characteristics as moc
from memorial.calc import transient
from memorial.calc import water_hammer as hammer
from memorial.chapters.study import Study
from memorial.chapters.transients.least_heads import quickest_closure
from memorial.document import Sheet
from memorial.model.pipes import Waterway
from memorial.model.pressures import DesignHeads, FormulaHeads, SimulatedHeads, TankSwing
from memorial.model.surge import rapid_surge
from memorial.notation import Quantity, compute
from memorial.project.sections.transient import Transient

_LONGEST_CLOSURE = 3600.0
_PRINTED_STEP = 0.01  # of the closing time


def _by_formula(study: Study, way: Waterway, hand: FormulaHeads, surge: float) -> float:
    """The time from which on the hand formulas give no more than this surge."""
    assert hand.manoeuvre
    if rapid_surge(compute, study, way, hand.manoeuvre.celerities) <= surge:
        return 0.0
    in_one_second = compute(hammer.michaud, way.lengths, way.velocities, study.gravity, 1.0)
    return float(max(in_one_second / surge, hand.manoeuvre.period.value * (1 + 1e-6)))


def _shortest(
    study: Study,
    section: Transient,
    way: Waterway,
    hand: FormulaHeads,
    simulated: SimulatedHeads,
    surge: float,
) -> float | None:
    """The closing time that keeps the surge at the turbine within this one."""
    assert simulated.closure
    if surge <= 0 or (hand.given and hand.given.value > surge):
        return None
    chosen, line = section.governa == "simulacao", simulated.line
    time = moc.shortest_closure(
        line, simulated.closure, line.head + surge, _LONGEST_CLOSURE, part_load=chosen
    )
    if time is not None and not chosen:
        time = max(time, _by_formula(study, way, hand, surge))
    return time if time is not None and time <= _LONGEST_CLOSURE else None


def _state_shortest(
    sheet: Sheet, time: float | None, limit: Quantity, for_least: float | None
) -> None:
    """`for_least` is the time that the least pressure asks for."""
    if time is None:
        template = "Nenhum tempo de fechamento praticável mantém a carga na turbina em até {limit}."
        sheet.warn("sem_tempo_seguro", template, limit=limit)
        return
    rounded = math.ceil(time / _PRINTED_STEP) * _PRINTED_STEP
    shortest = sheet.quantity(transient.SHORTEST, rounded, "tempo_fechamento_minimo")
    sheet.say(
        "Repetindo o cálculo com a mesma lei, acha-se por bissecção o menor tempo de fechamento a "
        "partir do qual a carga de dimensionamento não passa de {limit:=}: {time:=}."
        if time
        else "Mesmo com fechamento instantâneo, a carga na turbina não passa de {limit:=}.",
        limit=limit,
        time=shortest,
    )
    goal = "Para que a carga não passe de {limit}"
    if for_least is None:
        sheet.say("Nenhum tempo de fechamento, porém, atende à pressão mínima: reveja o traçado.")
        return
    if for_least > rounded:
        shortest = sheet.quantity(transient.SHORTEST_FOR_LEAST, for_least, "tempo_pressao_minima")
        sheet.say(
            "A pressão mínima exige mais: pela fórmula do golpe, só não há subpressão no conduto "
            "a partir de {time:=}.",
            time=shortest,
        )
        goal += " nem haja subpressão"
    sheet.say(
        "Antes de adotar outro tempo, refaça o memorial com ele, para conferir a parede e as "
        "pressões mínimas simuladas."
    )
    if shortest.value:
        template = goal + ", o fechamento deve durar ao menos {time}."
        sheet.conclude(template, limit=limit, time=shortest)


def write(
    study: Study,
    section: Transient,
    way: Waterway,
    hand: FormulaHeads | None,
    simulated: SimulatedHeads | None,
    design: DesignHeads | None,
    tank: TankSwing | None,
) -> None:
    checked = section.carga_admissivel or section.given("sobrepressao_admissivel")
    if not (hand and simulated and design and (checked or simulated.closure)):
        return
    sheet, static = study.continued("transitorio"), way.statics[-1]
    sheet.heading("Carga admissível" + " e menor tempo de fechamento" * bool(simulated.closure))
    limit = section.carga_admissivel or sheet.step(
        transient.head_limit, static, section.sobrepressao_admissivel, gross_head=study.gross_head
    )
    if checked:
        title, advice = "Carga de dimensionamento na turbina", "Aumente o tempo de fechamento."
        head, state = design.ends[-1], design.state
        sheet.check("carga_admissivel", title, head, "≤", limit, advice=advice, state=state)
    if not simulated.closure:
        return
    room, rise = limit.value - static.value, way.surface.rise.value if way.surface.rise else 0
    time = _shortest(study, section, way, hand, simulated, room - rise)
    # A quicker closure lifts the tank higher. The longer time that this asks for can only lower it.
    if time is not None and tank and (higher := tank.rise_after(time)) > rise + _PRINTED_STEP:
        time = _shortest(study, section, way, hand, simulated, room - higher)
    assert hand.manoeuvre
    _state_shortest(sheet, time, limit, quickest_closure(study, way, hand.manoeuvre))

"""The least pressure along the pipes, over every state of the plant."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from memorial.calc import least_pressure as calc
from memorial.calc import surfaces, surge_tank, transient
from memorial.calc import water_hammer as hammer
from memorial.calc.characteristics import Array
from memorial.chapters.pipes import low_points
from memorial.chapters.study import Study
from memorial.chapters.transients.profile import surge_position
from memorial.document import Cell, Check, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.aged_pipes import AGED, added_loss, aged_reaches
from memorial.model.pipes import Waterway
from memorial.model.pressures import Envelope, FormulaHeads, Manoeuvre, SimulatedHeads
from memorial.model.spots import Spots, spots_of
from memorial.model.states import State
from memorial.model.surge import surge_of
from memorial.notation import Quantity, compute, upper_first

_LEAST = replace(hammer.MINIMUM_HEAD, name="H_mín,e", description="Carga mínima no eixo")
_STEPS_A_SECOND = 100  # a closing time prints to the hundredth
_LONGEST = 3600 * _STEPS_A_SECOND


@dataclass(frozen=True)
class _Case:
    """One state of the plant. Its heads are at the axis, and infinite where it is not tested."""

    state: str
    heads: Array
    steps: Callable[[Sheet, int], Quantity]  # those that give the head at one spot
    advice: str
    swings: bool = True


class _Pipes:
    """Where the project does not place a point, it is tested on the axis of the default profile."""

    def __init__(
        self, study: Study, way: Waterway, surge: Quantity, full_at: Quantity, nodes: ArrayLike = ()
    ) -> None:
        self.study, self.way, self.surface = study, way, way.surface
        self.surge, self.full_at, self.inner = surge, full_at, np.append(nodes, full_at.value)
        self.spots = spots_of(way.reaches, way.statics, study.gravity.value, self.inner)
        self.known = low_points.placed(way, self.spots)
        self.falls = low_points.falls(way, self.spots)
        self.at_turbine = self.spots.vertex == len(way.reaches)
        self.level = f", {State.LOWEST_LEVEL}" if State.LOWEST_LEVEL in self.surface.state else ""

    def crowns(self, case: _Case) -> Array:
        return np.where(self.known, low_points.at_crown(self.spots, case.heads), case.heads)

    def _fall(self, sheet: Sheet, at: int) -> Quantity:
        return low_points.fall_at(sheet, self.way, self.falls[at])

    def flowing(self, state: str, fall: Quantity, aged: Spots | None = None) -> _Case:
        spots = aged or self.spots
        heads = low_points.flowing_heads(self.study, spots, fall.value, spots.lost)

        def steps(sheet: Sheet, at: int) -> Quantity:
            statics = self.way.statics
            return low_points.write_flowing(sheet, self.study, spots, statics, at, fall)

        advice = "Rebaixe o traçado nesse ponto ou aumente o diâmetro."
        return _Case(state, np.where(self.known, heads, np.inf), steps, advice, False)

    def aged(self) -> _Case | None:
        """Steady flow. An aged headrace also lowers the tank or the forebay that it feeds."""
        study, way = self.study, self.way
        above = way.headrace.pipe.reaches if way.headrace and not way.upstream else []
        lowering = added_loss(study, above)
        if not (lowering or added_loss(study, way.reaches)):
            return None
        fall = self.surface.steady
        if lowering:
            fall = Quantity(surfaces.STEADY_FALL.at("env"), fall.value + lowering)
        reaches = aged_reaches(study, way.reaches)
        spots = spots_of(reaches, way.statics, study.gravity.value, self.inner)
        return self.flowing(f"{State.DESIGN_FLOW}{self.level}, {AGED}", fall, spots)

    def by_formula(self) -> _Case:
        spots, surge, full_at = self.spots, self.surge, self.full_at
        felt = spots.position
        if full_at is self.way.length:
            felt = np.interp(felt, [x.value for x in self.way.positions], self.way.surge_positions)
        local = hammer.surge_at(surge.value, position=felt, full_surge_position=full_at.value)
        heads = calc.surged_head(spots.static, fall=self.falls, surge=local)
        tested = self.known | (spots.vertex > 0) | np.isclose(spots.position, full_at.value)

        def steps(sheet: Sheet, at: int) -> Quantity:
            vertex, here = int(spots.vertex[at]), surge
            if not self.at_turbine[at]:
                x = surge_position(sheet, self.way, vertex, full_at) if vertex >= 0 else full_at
                here = sheet.step(
                    hammer.surge_at,
                    surge,
                    position=x,
                    full_surge_position=full_at,
                    symbol=hammer.SURGE.at("p"),
                )
            static = low_points.static_at(sheet, spots, self.way.statics, at)
            return sheet.step(calc.surged_head, static, fall=self._fall(sheet, at), surge=here)

        # Between a vertex and the point of full surge the head is linear: nodes add nothing.
        tested &= (spots.vertex >= 0) | np.isclose(spots.position, full_at.value, rtol=0, atol=1e-9)
        advice = "Aumente o tempo de fechamento ou rebaixe o traçado do conduto."
        state = f"{State.REJECTION}{self.level}"
        return _Case(state, np.where(tested, heads, np.inf), steps, advice)

    def simulated(self, state: str, envelope: Envelope) -> _Case:
        lowest = np.interp(self.spots.position, envelope.positions, envelope.lowest)

        def steps(sheet: Sheet, at: int) -> Quantity:
            head = sheet.quantity(transient.LOWEST.at("p"), lowest[at])
            return sheet.step(calc.lowered_head, head, fall=self._fall(sheet, at))

        heads = np.where(self.known | self.at_turbine, lowest - self.falls, np.inf)
        advice = "Torne a manobra mais lenta ou rebaixe o traçado do conduto."
        return _Case(f"{state} simulada{self.level}", heads, steps, advice)


def _table(pipes: _Pipes, cases: list[_Case]) -> Table:
    columns = [
        Column("estado", "Estado"),
        Column("distancia", "Distância", hammer.POSITION),
        Column("carga_eixo", "No eixo", _LEAST),
        Column("carga_geratriz", "Na geratriz superior", calc.CROWN_HEAD),
    ]
    rows: list[list[Cell]] = []
    for case in cases:
        crowns = pipes.crowns(case)
        at = int(crowns.argmin())
        if case.swings and not at:  # the inlet feels no surge, and steady flow is worse there
            at = int(np.where(pipes.spots.vertex > 0, crowns, np.inf).argmin())
        crown = crowns[at] if pipes.known[at] else None
        rows.append([upper_first(case.state), pipes.spots.position[at], case.heads[at], crown])
    title = "Menor carga de pressão em cada estado"
    note = prose("A entrada, que não sente o golpe, só conta nos estados de plena vazão.")
    return Table("pressoes_minimas", title, columns, rows, note=note, shown=len(rows) > 1)


def _write_steady(sheet: Sheet, pipes: _Pipes, steady: _Case) -> None:
    at = int(steady.heads.argmin())
    sheet.say(
        "Em regime, a menor carga no eixo fica {place}.",
        place=low_points.place_of(pipes.spots, at, pipes.way.origin),
    )
    sheet.record("pressao_minima_regime", steady.steps(sheet, at))


def _check(sheet: Sheet, pipes: _Pipes, cases: list[_Case]) -> Check:
    way, worst = pipes.way, min(cases, key=lambda case: pipes.crowns(case).min())
    at, table = int(pipes.crowns(worst).argmin()), _table(pipes, cases)
    place = low_points.place_of(pipes.spots, at, way.origin)
    if table.shown:
        sheet.show("A {table} traz o pior ponto de cada estado.", table=table)
    else:
        sheet.add(table)
    # Without a profile the inlet, where the pressure is really least, is not among the points.
    found = "A pressão é mínima" if way.placed else "O pior dos pontos testados fica"
    sheet.say("{found} {place}, {state}.", found=found, place=place, state=worst.state)
    repeated = way.placed and worst is cases[0] and at == worst.heads.argmin()
    head = worst.steps(sheet.unprinted() if repeated else sheet, at)
    if pipes.known[at]:
        head = low_points.write_crown(sheet, pipes.spots, at, head)
    advice = worst.advice
    if way.headrace and not way.headrace.depth and pipes.spots.reach[at] < way.upstream:
        advice = "Informe o desnível da adução, tomada como horizontal, ou preveja uma chaminé."
    sheet.highlight(
        head, "Menor carga de pressão no conduto" if way.placed else "Carga mínima sob o golpe"
    )
    return sheet.check(
        "/golpe_ariete.pressao_minima",
        "Pressão mínima ao longo do conduto" if way.placed else "Pressão mínima sob o golpe",
        head,
        "≥",
        hammer.NO_PRESSURE,
        advice=advice,
        state=worst.state,
    )


def _under_tank(sheet: Sheet, swings: list[_Case], check: Check) -> None:
    """The tank's own ids. The check is the one just made, which starts from its lowest head."""
    lowest = min(float(case.heads.min()) for case in swings)
    sheet.quantity(surge_tank.LEAST_HEAD, lowest, "/chamine.carga_minima_conduto")
    title = "Pressão mínima a jusante da chaminé"
    advice = "Rebaixe o conduto, ou aumente a seção da chaminé ou o orifício."
    own = replace(check, id="/chamine.pressao_conduto", title=title, advice=advice)
    sheet.worst([replace(own, shown=False, listed=False)])


def _state_gaps(sheet: Sheet, study: Study, way: Waterway) -> None:
    section = study.project.transitorio
    table = section.tabela.abertura if section and section.tabela else []
    opens = any(later.value > earlier.value for earlier, later in pairwise(table))
    if not (opens or (section and section.tempo_abertura)):
        sheet.unverified(
            "/golpe_ariete.abertura",
            "Pressão mínima no conduto durante a abertura da turbina",
            "Falta simular a abertura, com transitorio.tempo_abertura.",
        )
    if added_loss(study, [*way.reaches, *(way.headrace.pipe.reaches if way.headrace else [])]):
        sheet.unverified(
            "/golpe_ariete.envelhecimento",
            "Manobras, níveis e submergência com os tubos envelhecidos",
            "O envelhecimento só entra na pressão mínima em regime permanente.",
        )


def quickest_closure(study: Study, way: Waterway, manoeuvre: Manoeuvre) -> float | None:
    """The time from which on the formula's downsurge leaves no vacuum. None if all leave one."""
    period = manoeuvre.period.value

    def holds(time: float) -> bool:
        closure = Quantity(hammer.CLOSURE, time)
        surge = float(surge_of(compute, study, way, manoeuvre.celerities, closure))
        full_at = way.length
        if time <= period:
            full_at = Quantity(hammer.FULL_SURGE_POSITION, way.length.value * time / period)
        pipes = _Pipes(study, way, Quantity(hammer.SURGE, surge), full_at)
        return bool(pipes.crowns(pipes.by_formula()).min() >= 0)

    if not holds(_LONGEST / _STEPS_A_SECOND):
        return None
    # Just past the period Michaud's surge may be the greater, so the slow side is tried first.
    slow = range(int(period * _STEPS_A_SECOND) + 1, _LONGEST)
    times = range(1, slow.start) if holds(slow.start / _STEPS_A_SECOND) else slow
    first = times.start + bisect_left(times, True, key=lambda n: holds(n / _STEPS_A_SECOND))
    return first / _STEPS_A_SECOND if first > 1 else 0.0


def write_least(
    sheet: Sheet, study: Study, way: Waterway, hand: FormulaHeads, simulated: SimulatedHeads | None
) -> tuple[list[Quantity], list[Quantity]]:
    """The least heads at the axis: at the reaches' ends, and anywhere in each reach."""
    nodes = simulated.envelope.positions if simulated else np.empty(0)
    pipes, surface = _Pipes(study, way, hand.surge, hand.full_at, nodes), way.surface
    sheet.heading("Pressão mínima")
    sheet.say(
        "Em nenhum estado a pressão pode cair abaixo da atmosférica{where}. As cargas partem do "
        "nível mais baixo da {origin}.",
        where=" na geratriz superior" if way.placed else "",
        origin=way.origin,
    )
    swings = [pipes.by_formula()]
    swings += [pipes.simulated(*each) for each in (simulated.lowest if simulated else [])]
    flowing = []
    if way.placed:
        flowing.append(pipes.flowing(f"{State.DESIGN_FLOW}{pipes.level}", surface.steady))
        _write_steady(sheet, pipes, flowing[0])
        if study.project.chamine:
            state = f"com a chaminé rebaixada{pipes.level}"
            flowing.append(pipes.flowing(state, surface.head_fall))
        if aged := pipes.aged():
            sheet.say("Repete-se o regime com a maior rugosidade dos cenários de envelhecimento.")
            flowing.append(aged)
    else:
        sheet.say("Sem cotas nem desníveis, testa-se só o golpe, no eixo de um perfil uniforme.")
        sheet.unverified(
            "/golpe_ariete.pressao_tracado",
            "Pressão mínima no traçado real do conduto",
            "Faltam as cotas ou os desníveis; testou-se só o golpe, em declividade uniforme.",
        )
    _state_gaps(sheet, study, way)
    check = _check(sheet, pipes, flowing + swings)
    if study.project.chamine and way.placed:
        _under_tank(sheet, swings, check)
    least, spots = np.min([case.heads for case in flowing + swings], axis=0), pipes.spots
    least[0] = min(least[0], spots.static[0])  # an unplaced inlet is not tested

    def at_axis(index: str, among: Array) -> Quantity:
        return sheet.quantity(_LEAST.at(index), among.min())

    ends = [at_axis(x.symbol.index, least[spots.vertex == n]) for n, x in enumerate(way.positions)]
    troughs = [at_axis(r.reach.index, least[spots.reach == n]) for n, r in enumerate(way.reaches)]
    sheet.record("carga_minima", min(troughs))
    return ends, troughs

"""The heads that a candidate diameter's plates must hold: those that the wall is checked for."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from memorial.calc import characteristics as moc
from memorial.calc import surge_tank
from memorial.calc import water_hammer as hammer
from memorial.calc.circuit import PipePart
from memorial.model.diameter_route import Leg
from memorial.model.forebay_sizes import greatest_rise
from memorial.model.profile import feeds_forebay, joins_penstock
from memorial.model.reaches import Reach, reaches_of
from memorial.model.site import Site
from memorial.model.surge import (
    closing_law,
    closing_time,
    given_surge,
    has_manoeuvre,
    known_celerity,
    rejection_time,
)
from memorial.notation import evaluated
from memorial.project.sections.transient import Transient

_COARSE_STEPS = 800  # of a simulation made for each candidate
_COARSE_MARGIN = 1.03  # adopted: it covers what the chapter's finer grid adds to the surge

Line = tuple[moc.Array, moc.Array]  # distances from the free surface, and the surge at each


@dataclass(frozen=True)
class Piece:
    """A length of pipe with one celerity."""

    part: PipePart
    share: float  # of the part's length
    celerity: float


def whole_piece(reach: Reach, part: PipePart) -> Piece:
    return Piece(part, 1.0, known_celerity(reach, reach.wall.value if reach.wall else None))


def _tank_rise(site: Site, parts: list[PipePart]) -> float:
    """An unsized tank is taken at the gross head, which makes it narrower than it will be."""
    section, flow, gravity = site.project.chamine, site.design_flow.value, site.gravity.value
    if not section:
        return 0.0
    length, loss = sum(p.length for p in parts), sum(float(p.loss(flow)) for p in parts)
    speed = sum(p.length * float(p.velocity(flow)) for p in parts) / length
    if given := section.area or section.diametro:
        area = given.value if section.area else surge_tank.circle_area(given.value)
    elif loss:
        head = site.gross_head.value
        thoma = surge_tank.thoma_area(
            speed, gravity, length, flow / speed, loss=loss, net_head=head
        )
        area = surge_tank.least_area(section.coeficiente_seguranca.value, thoma)
    else:
        return 0.0  # the tank's chapter refuses it
    throttle = 0.0
    if orifice := section.diametro_orificio:
        discharge = section.coeficiente_descarga.value
        throttle = surge_tank.orifice_loss(flow, discharge, orifice.value, gravity)
    if throttle > site.gross_head.value:
        return 0.0  # likewise
    tank = surge_tank.Tank(length * speed / (gravity * flow), area, flow, loss, throttle)
    return tank.highest_head(rejection_time(site.project).value)


def _valves(section: Transient, closure: float, period: float) -> list[tuple[moc.Valve, float]]:
    """Each manoeuvre that the transient's chapter runs, with its time."""
    by_orifice, valves = section.lei == "abertura", []
    if law := closing_law(section):
        time = section.closing_time.value if section.closing_time else closure
        valves.append((law(time), time))
        if section.governa == "simulacao" and time > period:
            valves.append((moc.last_of(law(time), time, period), period))
    elif table := section.tabela:
        times, openings = ([q.value for q in each] for each in (table.tempo, table.abertura))
        valves.append((moc.tabulated(times, openings, by_orifice), times[-1]))
    if opening := section.tempo_abertura:
        valves.append((moc.tabulated([0, opening.value], [0, 1], by_orifice), opening.value))
    return valves


def _covering(ends: moc.Array, x: moc.Array, surge: moc.Array) -> tuple[float, float]:
    """The ends of a straight line that the surge does not cross between these distances."""
    inside = (x > ends[0]) & (x < ends[1] - 1e-6)
    (first, last), share = np.interp(ends, x, surge), (x[inside] - ends[0]) / np.ptp(ends)
    last = np.max(surge[inside], initial=last)
    return np.max((surge[inside] - last * share) / (1 - share), initial=first), last


class PlateHeads:
    def __init__(self, site: Site) -> None:
        self.site, project = site, site.project
        reaches = reaches_of(project.aducao) if project.aducao else []
        pieces = [whole_piece(reach, reach.part(site)) for reach in reaches]
        self.upstream = pieces if joins_penstock(site) and not project.chamine else []
        self.fed = [] if feeds_forebay(site) else pieces  # by the forebay, ahead of the penstock
        self.swing, self.flood = _tank_rise(site, [piece.part for piece in pieces]), 0.0
        if (flood := project.usina.nivel_cheia) and (normal := project.usina.nivel_montante):
            self.flood = flood.value - normal.value
        self.rise = self.swing + self.flood

    def _rise(self, pieces: Sequence[Piece]) -> float:
        """With the forebay's, whose size follows the pipe that it feeds."""
        if not (chamber := self.site.project.camara_carga):
            return self.rise
        first = (*self.fed, *pieces)[0].part
        spilling = greatest_rise(self.site, chamber, diameter=first.diameter, pipes=first.pipes)
        return self.swing + max(self.flood, spilling)

    def _line(self, pieces: Sequence[Piece]) -> moc.Line:
        flow = self.site.design_flow.value
        segments = [
            moc.Segment(
                each.share * each.part.length,
                each.celerity,
                flow / float(each.part.velocity(flow)),
                each.share * float(each.part.loss(flow)),
            )
            for each in (*self.upstream, *pieces)
        ]
        return moc.Line(segments, self.site.gross_head.value, flow, self.site.gravity.value)

    def _surges(self, line: moc.Line) -> list[Line]:
        project, lengths = self.site.project, [each.length for each in line.segments]
        length, period = sum(lengths), 2 * line.travel_time

        speeds = [line.flow / each.area for each in line.segments]

        def ramp(surge: float, full_at: float | None = None) -> Line:
            if full_at is None:
                shares = np.array(hammer.surge_positions(lengths, speeds)) / length
                return np.cumsum([0, *lengths]), surge * shares
            return np.array([0, full_at, length]), np.array([0, surge, surge])

        given = given_surge(evaluated, self.site)
        if not has_manoeuvre(project):
            return [ramp(given.value if given else hammer.ASSUMED_SURGE.value * line.head)]
        if time := closing_time(project):
            closure = time.value
        else:
            k = hammer.mendiluce_coefficient(length).value
            closure = hammer.mendiluce(k, lengths, speeds, line.gravity, gross_head=line.head)
        least, section = given.value if given else 0.0, project.transitorio
        if section and section.governa == "simulacao":
            found = [ramp(least)]
        elif hammer.is_slow(closure=closure, period=period):
            found = [ramp(max(least, hammer.michaud(lengths, speeds, line.gravity, closure)))]
        else:
            rapid = max(
                hammer.joukowsky(each.celerity, velocity=speed, gravity=line.gravity)
                for each, speed in zip(line.segments, speeds, strict=True)
            )
            found = [ramp(max(least, rapid), length * max(closure / period, 1e-9))]
        if section and sum(each.loss for each in line.segments) < line.head:
            for valve, seconds in _valves(section, closure, period):
                duration = seconds + moc.PERIODS_AFTER * period
                cells = moc.first_grid(line, duration, _COARSE_STEPS)
                run = moc.simulate(line, valve, duration, cells)
                found.append((run.positions, _COARSE_MARGIN * (run.highest - line.head)))
        return found

    def of(self, legs: Sequence[Leg], pieces: Sequence[Piece]) -> list[tuple[float, float]]:
        """At each leg's ends, such that the straight line between them covers every surge."""
        before, found = sum(each.part.length for each in self.upstream), []
        surges, rise = self._surges(self._line(pieces)), self._rise(pieces)
        for leg in legs:
            ends = before + leg.start + np.array([0, leg.part.length])
            needed = np.max([_covering(ends, x, surge) for x, surge in surges], axis=0)
            first, last = (needed + leg.statics + rise).tolist()
            found.append((first, last))
        return found

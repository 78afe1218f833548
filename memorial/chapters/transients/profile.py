"""The heads along the pipes under water hammer, and the drawing of their profile."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from memorial.calc import water_hammer as hammer
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Label, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.pipes import Waterway
from memorial.model.pressures import Pressures
from memorial.notation import Quantity, Value

_TO_SCALE_ASPECTS = (0.22, 0.9)
_LABELLED_SHARE = 0.04  # of the drawing's width: a shorter reach has no room for its number


@dataclass(frozen=True)
class Station:
    """A point at which the heads may be extreme: between stations they vary linearly."""

    name: str
    position: Quantity
    static: Quantity
    surge: Quantity
    highest: Quantity
    lowest: Quantity


class Elevation:
    """The pipes seen from the side, to draw lines of head over them."""

    def __init__(self, study: Study, way: Waterway) -> None:
        self.way, self.datum = way, study.project.usina.nivel_montante
        self.level = self.datum.value if self.datum else study.gross_head.value
        self.positions = [position.value for position in way.positions]
        self.z = self.level - np.array([head.value for head in way.statics])
        runs = np.sqrt(np.maximum(np.diff(self.positions) ** 2 - np.diff(self.z) ** 2, 0))
        self.x = np.cumsum([0, *runs])

    def in_plan(self, positions: ArrayLike) -> Value:
        return np.interp(np.asarray(positions, float), self.positions, self.x)

    def _pipe_marks(self) -> list[Mark]:
        x, z = self.x, self.z
        marks: list[Mark] = [
            Line(x, z, "Eixo da tubulação", style=0, width=2.6),
            Line([0, x[-1]], [self.level] * 2, "Nível estático", style=4, width=0.9),
            Points(x, z, style=0, size=4),
        ]
        for at, run in enumerate(np.diff(x) if len(x) > 2 else []):
            if run > _LABELLED_SHARE * x[-1]:
                middle = (x[at] + x[at + 1]) / 2, (z[at] + z[at + 1]) / 2
                # Near the static level the lines of head crowd the space over the pipe.
                crowded = self.level - middle[1] < (self.level - z.min()) / 3
                offset = (-3, -14) if crowded else (3, 4)
                marks.append(Label(middle, str(self.way.label(at)), offset))
        return marks

    def figure(self, title: str, lines: Sequence[Line]) -> Figure:
        heights = np.concatenate([self.z, *(np.asarray(line.y) for line in lines)])
        aspect = float(np.ptp(heights)) / max(self.x[-1], 1e-9)
        to_scale = _TO_SCALE_ASPECTS[0] <= aspect <= _TO_SCALE_ASPECTS[1]
        vertical = Axis("Cota (m)" if self.datum else "Altura sobre a turbina (m)")
        marks = [*self._pipe_marks(), *lines]
        return Figure(
            title,
            [Panel(marks, Axis("Distância horizontal (m)"), vertical, to_scale)],
            height_cm=min(7.5, 2.2 + 14 * aspect) if to_scale else 6.5,
            note=prose(
                f"As escalas horizontal e vertical são {'iguais' if to_scale else 'diferentes'}."
            ),
        )


def _station(
    sheet: Sheet, name: str, place: tuple[Quantity, Quantity], surge: Quantity, full_at: Quantity
) -> Station:
    x, head = place
    local = sheet.step(hammer.surge_at, surge, position=x, full_surge_position=full_at)
    highest = sheet.step(hammer.maximum_head, head, surge=local, title="Carga máxima no ponto")
    lowest = sheet.step(hammer.minimum_head, head, surge=local, title="Carga mínima no ponto")
    return Station(name, x, head, local, highest, lowest)


def _full_surge_place(sheet: Sheet, way: Waterway, x: Quantity) -> tuple[Quantity, Quantity] | None:
    """The position and the static head of the point from which the surge is whole."""
    for at, (start, end) in enumerate(pairwise(way.positions)):
        if start.value < x.value < end.value * (1 - 1e-9):
            hidden = sheet.unprinted(index="c")
            head = hidden.step(
                hammer.head_between,
                way.statics[at],
                last=way.statics[at + 1],
                at=x,
                start=start,
                end=end,
            )
            return x, head
    return None


def _table(stations: list[Station]) -> Table:
    columns = [
        Column("ponto", "Ponto"),
        Column("distancia", "Distância", hammer.POSITION),
        Column("carga_estatica", "Carga estática", hammer.STATIC_HEAD),
        Column("sobrepressao", "Sobrepressão", hammer.SURGE),
        Column("carga_maxima", "Carga máxima", hammer.MAXIMUM_HEAD),
        Column("carga_minima", "Carga mínima", hammer.MINIMUM_HEAD),
    ]
    rows: list[list[Cell]] = [
        [s.name, s.position, s.static, s.surge, s.highest, s.lowest] for s in stations
    ]
    return Table(
        "perfil", "Cargas de pressão ao longo do conduto", columns, rows, shown=len(rows) > 2
    )


def _figure(study: Study, way: Waterway, stations: list[Station]) -> Figure:
    view = Elevation(study, way)
    x = view.in_plan([station.position.value for station in stations])
    surge = np.array([station.surge.value for station in stations])
    before = way.headrace.pipe.loss.value if way.headrace and study.project.chamine else 0
    energy_x, energy = [0.0], [view.level - before]
    for flow, start, end in zip(way.reaches, view.x, view.x[1:], strict=False):
        energy_x += [start, end]
        energy += [energy[-1] - flow.loss + flow.friction_loss.value, energy[-1] - flow.loss]
    return view.figure(
        "Perfil do conduto forçado, com as linhas estática, de energia e do golpe de aríete",
        [
            Line(energy_x, energy, "Linha de energia", style=2),
            Line(x, view.level + surge, "Golpe: máxima", style=1),
            Line(x, view.level - surge, "Golpe: mínima", style=3),
        ],
    )


def _pressures(
    way: Waterway, ends: list[Station], inner: list[Station], lowest: Quantity
) -> Pressures:
    def peak(start: Station, end: Station) -> Quantity:
        inside = [s for s in inner if start.position.value < s.position.value < end.position.value]
        return max(s.highest for s in (end, start, *inside))

    peaks = [peak(start, end) for start, end in pairwise(ends)]
    least = [station.lowest for station in ends]
    troughs = [min(pair) for pair in pairwise(least)]
    return Pressures([s.highest for s in ends], peaks, way.upstream, lowest, least, troughs)


def _check_lowest(sheet: Sheet, way: Waterway, critical: Station) -> None:
    unknown = way.upstream and way.headrace and not way.headrace.depth
    sheet.check(
        "pressao_minima",
        "Pressão mínima ao longo do conduto",
        critical.lowest,
        "≥",
        hammer.NO_PRESSURE,
        advice="Informe o desnível da adução, tomada como horizontal, ou preveja uma chaminé."
        if unknown and critical.position.value <= way.positions[way.upstream].value
        else "Aumente o tempo de fechamento ou rebaixe o traçado do conduto.",
    )


def write_profile(
    sheet: Sheet, study: Study, way: Waterway, full_at: Quantity, at_turbine: Station
) -> Pressures:
    """The surge grows linearly from the free surface and is whole from `full_at` on."""
    surge = at_turbine.surge
    places = [
        (way.end_name(at), way.positions[at].symbol.index, (way.positions[at], way.statics[at]))
        for at in range(len(way.reaches))
    ]
    if place := _full_surge_place(sheet, way, full_at):
        places.append(("Início do golpe pleno", "c", place))
    drafts = [sheet.draft(index=index) for _, index, _ in places]
    found = [
        _station(draft, name, place, surge, full_at)
        for draft, (name, _, place) in zip(drafts, places, strict=True)
    ]
    stations = sorted([*found, at_turbine], key=lambda station: station.position.value)
    # The intake feels no surge, and its own head says nothing about the manoeuvre.
    critical = min(stations[1:], key=lambda station: station.lowest.value)
    table, figure = _table(stations), _figure(study, way, stations)
    sheet.say(
        "{table} {figure} mostra as linhas de carga. Para que a pressão não caia abaixo da "
        "atmosférica, a linha mínima não pode cortar o conduto. Dos pontos que sentem o golpe, "
        "o mais desfavorável fica {where}.",
        figure=figure,
        table=prose("A {t} traz os valores, e a", t=table) if table.shown else "A",
        where="junto à turbina"
        if critical is at_turbine
        else prose("a {x} da {origin}", x=critical.position, origin=way.origin),
    )
    for draft, station in zip(drafts, found, strict=True):
        sheet.include(draft, shown=station is critical)
    _check_lowest(sheet, way, critical)
    sheet.add(table)
    sheet.add(figure)
    count = len(way.reaches)
    lowest = min(critical.lowest, found[0].lowest)
    return _pressures(way, [*found[:count], at_turbine], found[count:], lowest)

"""The heads along the pipes under water hammer, and the drawing of their profile."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from memorial.calc import water_hammer as hammer
from memorial.chapters.study import Study
from memorial.chapters.transients.elevation import Elevation
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Figure, Line
from memorial.document.prose import prose
from memorial.model.pipes import Waterway
from memorial.model.pressures import Pressures
from memorial.notation import Quantity


@dataclass(frozen=True)
class Station:
    """A point at which the heads may be extreme: between stations they vary linearly."""

    name: str
    position: Quantity
    static: Quantity
    surge: Quantity
    highest: Quantity
    lowest: Quantity


_Place = tuple[Quantity, Quantity, Quantity]  # its distance, its `surge_position`, its static head


def surge_position(sheet: Sheet, way: Waterway, at: int, full_at: Quantity) -> Quantity:
    """The distance that sets the surge at one of the reaches' ends."""
    x = way.positions[at]
    if full_at is not way.length or way.surge_positions[at] <= x.value * (1 + 1e-9):
        return x
    return sheet.step(
        hammer.inertial_position,
        way.lengths[:at],
        lengths=way.lengths,
        velocities=way.velocities,
        length=way.length,
    )


def _station(sheet: Sheet, name: str, place: _Place, surge: Quantity, full_at: Quantity) -> Station:
    x, felt, head = place
    local = sheet.step(hammer.surge_at, surge, position=felt, full_surge_position=full_at)
    highest = sheet.step(hammer.maximum_head, head, surge=local, title="Carga máxima no ponto")
    lowest = sheet.step(hammer.minimum_head, head, surge=local, title="Carga mínima no ponto")
    return Station(name, x, head, local, highest, lowest)


def _full_surge_place(sheet: Sheet, way: Waterway, x: Quantity) -> _Place | None:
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
            return x, x, head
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
    energy_x, energy = [0.0], [view.level - way.surface.steady.value]
    for flow, start, end in zip(way.reaches, view.x, view.x[1:], strict=False):
        energy_x += [start, end]
        energy += [energy[-1] - flow.loss + flow.friction_loss.value, energy[-1] - flow.loss]
    return view.figure(
        "Perfil do conduto forçado, com as linhas estática, de energia e do golpe de aríete",
        [
            Line(energy_x, energy, "Linha de energia", style=2),
            Line(x, view.level + view.rise + surge, "Golpe: máxima", style=1),
            Line(x, view.level - view.fall - surge, "Golpe: mínima", style=3),
        ],
    )


def _pressures(way: Waterway, ends: list[Station], inner: list[Station]) -> Pressures:
    def peak(start: Station, end: Station) -> Quantity:
        inside = [s for s in inner if start.position.value < s.position.value < end.position.value]
        return max(s.highest for s in (end, start, *inside))

    peaks = [peak(start, end) for start, end in pairwise(ends)]
    return Pressures([station.highest for station in ends], peaks, way.upstream)


def write_profile(
    sheet: Sheet, study: Study, way: Waterway, full_at: Quantity, at_turbine: Station
) -> Pressures:
    """The surge grows linearly from the free surface and is whole from `full_at` on."""
    surge = at_turbine.surge
    places = []
    for at, x in enumerate(way.positions[:-1]):
        felt = surge_position(sheet.unprinted(index=x.symbol.index), way, at, full_at)
        places.append((way.end_name(at), x.symbol.index, (x, felt, way.statics[at])))
    if any(felt is not x for *_, (x, felt, _) in places):
        sheet.say(
            "Onde a água de montante é mais veloz que a média, a parcela da sobrepressão é a da "
            "sua inércia (a soma dos comprimentos vezes as velocidades), maior que a da distância."
        )
    if place := _full_surge_place(sheet, way, full_at):
        places.append(("Início do golpe pleno", "c", place))
    found = [
        _station(sheet.unprinted(index=index), name, place, surge, full_at)
        for name, index, place in places
    ]
    stations = sorted([*found, at_turbine], key=lambda station: station.position.value)
    table, figure = _table(stations), _figure(study, way, stations)
    sheet.say(
        "{table} {figure} mostra as linhas de carga: a máxima começa no nível mais alto a "
        "montante, e a mínima, no mais baixo.",
        figure=figure,
        table=prose("A {t} traz os valores a partir do nível estático, e a", t=table)
        if table.shown
        else "A",
    )
    sheet.add(table)
    sheet.add(figure)
    count = len(way.reaches)
    return _pressures(way, [*found[:count], at_turbine], found[count:])

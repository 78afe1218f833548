"""The heads along the penstock under water hammer, and the drawing of its profile."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from memorial.calc import water_hammer as hammer
from memorial.chapters.penstock import Penstock
from memorial.chapters.study import Study
from memorial.document.figures import Axis, Figure, Label, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.notation.quantity import Quantity, Symbol, constant

_ATMOSPHERIC = constant(Symbol("", "Pressão atmosférica", "m"), "0 m")
_TO_SCALE_ASPECTS = (0.22, 0.9)
_MOST_LABELS = 12


@dataclass(frozen=True)
class Station:
    """A point at which the heads may be extreme: between stations they vary linearly."""

    name: str
    position: Quantity
    static: Quantity
    surge: Quantity
    highest: Quantity
    lowest: Quantity


@dataclass(frozen=True)
class Pressures:
    """Pressure heads from the intake to the turbine."""

    stations: list[Station]
    boundaries: list[float]  # positions of the reaches' ends, from 0

    def highest_in(self, reach_number: int) -> Quantity:
        start, end = self.boundaries[reach_number - 1 : reach_number + 1]
        inside = [s.highest for s in self.stations if start <= s.position.value <= end]
        return max(inside, key=lambda head: head.value)

    def highest_at_end(self, reach_number: int) -> Quantity:
        """At the downstream end of a reach, counted from 1. Zero gives the penstock's start."""
        end = self.boundaries[reach_number]
        return min(self.stations, key=lambda s: abs(s.position.value - end)).highest


def _static_heads(study: Study, penstock: Penstock) -> list[float]:
    """At each end of a reach. The turbine is under the gross head."""
    above_turbine = list(accumulate((drop.value for drop in reversed(penstock.drops)), initial=0))
    return [round(study.gross_head.value - height, 9) for height in reversed(above_turbine)]


def _station(
    sheet: Sheet, name: str, position: float, static: float, surge: Quantity, full_at: Quantity
) -> Station:
    x, head = sheet.quantity(hammer.POSITION, position), sheet.quantity(hammer.STATIC_HEAD, static)
    local = sheet.step(hammer.surge_at, surge, x, full_at)
    highest = sheet.step(hammer.maximum_head, head, local, title="Carga máxima no ponto")
    lowest = sheet.step(hammer.minimum_head, head, local, title="Carga mínima no ponto")
    return Station(name, x, head, local, highest, lowest)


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


def _figure(study: Study, penstock: Penstock, pressures: Pressures) -> Figure:
    upstream = study.project.usina.nivel_montante
    level = upstream.value if upstream else study.gross_head.value
    pairs = zip(penstock.pipe.lengths, penstock.drops, strict=True)
    runs = [np.sqrt(max(length.value**2 - drop.value**2, 0)) for length, drop in pairs]
    ends = np.cumsum([0, *runs])
    stations = pressures.stations
    x = np.interp([s.position.value for s in stations], pressures.boundaries, ends)
    axis = np.array([level - s.static.value for s in stations])
    surge = np.array([s.surge.value for s in stations])
    energy_x, energy = [0.0], [level]
    for flow, start, end in zip(penstock.pipe.reaches, ends, ends[1:], strict=False):
        energy_x += [start, end]
        energy += [energy[-1] - flow.loss + flow.friction_loss.value, energy[-1] - flow.loss]
    ends_z = level - np.array(_static_heads(study, penstock))
    marks: list[Mark] = [
        Line(x, axis, "Eixo do conduto", style=0, width=2.6),
        Line([0, ends[-1]], [level, level], "Nível estático", style=4, width=0.9),
        Line(energy_x, energy, "Linha de energia", style=2),
        Line(x, level + surge, "Golpe: máxima", style=1),
        Line(x, level - surge, "Golpe: mínima", style=3),
        Points(ends, ends_z, style=0, size=4),
    ]
    if 1 < len(runs) <= _MOST_LABELS:
        middles = zip((ends[1:] + ends[:-1]) / 2, (ends_z[1:] + ends_z[:-1]) / 2, strict=True)
        marks += [Label(middle, str(n), (-3, -4)) for n, middle in enumerate(middles, 1)]
    height = max((level + surge).max(), axis.max()) - min((level - surge).min(), axis.min())
    aspect = height / max(ends[-1], 1e-9)
    to_scale = _TO_SCALE_ASPECTS[0] <= aspect <= _TO_SCALE_ASPECTS[1]
    vertical = Axis("Cota (m)" if upstream else "Altura sobre a turbina (m)")
    return Figure(
        "Perfil do conduto forçado, com as linhas estática, de energia e do golpe de aríete",
        [Panel(marks, Axis("Distância horizontal (m)"), vertical, to_scale)],
        height_cm=min(9.0, 2.2 + 14 * aspect) if to_scale else 7.5,
        note=prose(
            f"As escalas horizontal e vertical são {'iguais' if to_scale else 'diferentes'}."
        ),
    )


def write_profile(
    sheet: Sheet, study: Study, surge: Quantity, full_at: Quantity, at_turbine: Station
) -> Pressures:
    """The surge grows linearly from the intake and is whole from `full_at` on."""
    penstock = study.get(Penstock)
    boundaries = list(accumulate((length.value for length in penstock.pipe.lengths), initial=0.0))
    statics = _static_heads(study, penstock)
    places = [
        (position, f"Fim do trecho {n}" if n else "Tomada d’água", str(n))
        for n, position in enumerate(boundaries[:-1])
    ]
    if 0 < full_at.value < boundaries[-1] * (1 - 1e-9):
        places.append((full_at.value, "Início do golpe pleno", "c"))
    stations, drafts = [], []
    for position, name, index in sorted(places):
        drafts.append(sheet.draft(index=index))
        static = float(np.interp(position, boundaries, statics))
        stations.append(_station(drafts[-1], name, position, static, surge, full_at))
    stations.append(at_turbine)
    # The intake feels no surge, and its own head says nothing about the manoeuvre.
    critical = min(stations[1:], key=lambda station: station.lowest.value)
    pressures = Pressures(stations, boundaries)
    table, figure = _table(stations), _figure(study, penstock, pressures)
    sheet.say(
        "A {figure} mostra as linhas de carga{table}. Para que a pressão não caia abaixo da "
        "atmosférica, a linha mínima não pode cortar o conduto. O ponto mais desfavorável fica "
        "{where}.",
        figure=figure,
        table=prose(", e a {t}, seus valores", t=table) if table.shown else "",
        where="junto à turbina"
        if critical is at_turbine
        else prose("a {x} da tomada d’água", x=critical.position),
    )
    for draft, station in zip(drafts, stations, strict=False):
        sheet.include(draft, shown=station is critical)
    sheet.check(
        "pressao_minima",
        "Pressão mínima ao longo do conduto",
        critical.lowest,
        "≥",
        _ATMOSPHERIC,
        advice="Aumente o tempo de fechamento ou rebaixe o traçado do conduto.",
    )
    sheet.add(figure)
    sheet.add(table)
    return pressures

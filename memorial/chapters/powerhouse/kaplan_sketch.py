"""A dimensioned sketch of an axial turbine: a section through the shaft, and the runner's plan."""

import math
from dataclasses import dataclass

import numpy as np

from memorial.document.figures import (
    Arrow,
    Circle,
    Dimension,
    Figure,
    Label,
    Line,
    Mark,
    Panel,
    Point,
    Shape,
)
from memorial.document.prose import prose
from memorial.notation import Quantity


@dataclass(frozen=True)
class Runner:
    draft: Quantity
    outer: Quantity
    hub: Quantity
    mean: Quantity
    width: Quantity
    blades: int


def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    angles = np.radians(np.linspace(start, end, 16))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def _mirrored(points: list[Point]) -> list[Point]:
    return [(-x, y) for x, y in reversed(points)]


def _section(runner: Runner) -> Panel:
    """In units of the draft tube's radius, with the distributor's floor at height 0."""
    scale = runner.draft.value / 2
    tip, hub = runner.outer.value / 2 / scale, runner.hub.value / 2 / scale
    top, edge, blade, bottom = runner.width.value / scale, 1.75, -0.55, -1.75
    floor = [(edge, 0.0), *_arc((1.25, -0.25), 0.25, 90, 180), (1.0, bottom)]
    water = [(edge, top), *floor]
    nose = [(hub * math.cos(a), -0.8 + 0.55 * math.sin(a)) for a in np.linspace(0, -np.pi / 2, 12)]
    body = [(0.1, top + 0.45), (0.1, top), (hub + 0.2, top), (hub, 0.5 * top), *nose]
    vane = [(1.3, 0.0), (1.5, 0.0), (1.5, top), (1.3, top)]
    wing = [(hub, blade + 0.14), (tip, blade + 0.04), (tip, blade - 0.04), (hub, blade - 0.14)]
    marks: list[Mark] = [Shape(water + _mirrored(water), "water", outline=False)]
    for wall in (floor, _mirrored(floor), [(-edge, top), (edge, top)]):
        marks.append(Line([x for x, _ in wall], [y for _, y in wall], style=4, width=1.6))
    marks += [Shape(side, "white") for side in (vane, _mirrored(vane))]
    marks += [Shape(side, "accent") for side in (wing, _mirrored(wing))]
    marks += [
        Shape(body + _mirrored(body), "concrete"),
        Arrow((-edge - 0.4, top / 2), (-edge + 0.15, top / 2)),
        Dimension((edge, 0), (edge, top), str(runner.width), -0.15),
        Dimension((-hub, -0.8), (hub, -0.8), f"Cubo: {runner.hub}", -0.62),
        Dimension((-1, bottom), (1, bottom), f"Tubo de sucção: {runner.draft}", -0.2),
        Label((-1.4, top), "Distribuidor", (0, 4)),
        Label((tip, blade), "Pá", (16, -6), leader=True),
    ]
    return Panel(marks, title="Corte")


def _plan(runner: Runner) -> Panel:
    hub, mean = (each.value / runner.outer.value for each in (runner.hub, runner.mean))
    pitch, centre = 360 / runner.blades, (0.0, 0.0)
    marks: list[Mark] = [Circle(centre, 1, "water")]
    for start in np.arange(runner.blades) * pitch:
        outline = _arc(centre, 1, start, start + 0.8 * pitch)
        outline += _arc(centre, hub, start + 0.75 * pitch, start + 0.05 * pitch)
        marks.append(Shape(outline, "accent"))
    turn = np.linspace(0, 2 * np.pi, 90)
    marks += [
        Circle(centre, hub, "concrete"),
        Line(mean * np.cos(turn), mean * np.sin(turn), style=3, width=0.9),
        Dimension((-1, 0), (1, 0), f"Rotor: {runner.outer}", -1.2),
        Dimension((-mean, 0), (mean, 0), f"Médio: {runner.mean}", 1.15),
    ]
    return Panel(marks, title=f"Rotor em planta, com {runner.blades} pás")


def sketch(runner: Runner) -> Figure:
    note = prose("As medidas cotadas estão em escala em cada vista; o restante é esquemático.")
    panels = [_section(runner), _plan(runner)]
    return Figure("Dimensões principais da turbina", panels, 8.0, side_by_side=True, note=note)

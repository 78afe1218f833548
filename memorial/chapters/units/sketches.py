"""Sketches of the runners, in units of the main radius. None if they make no runner."""

import math

import numpy as np

from memorial.document.figures import (
    Arrow,
    Circle,
    Dimension,
    Figure,
    Fill,
    Label,
    Line,
    Mark,
    Panel,
    Point,
    Shape,
    rectangle,
)
from memorial.document.prose import prose
from memorial.notation import Quantity, counted

_CENTRE = 0.0, 0.0


def _arc(centre: Point, width: float, height: float, start: float, end: float) -> list[Point]:
    angles = np.radians(np.linspace(start, end, 24))
    return [(centre[0] + width * math.cos(a), centre[1] + height * math.sin(a)) for a in angles]


def _mirrored(points: list[Point]) -> list[Point]:
    return [(-x, y) for x, y in reversed(points)]


def _turned(points: list[Point], degrees: float) -> list[Point]:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(x * cos - y * sin, x * sin + y * cos) for x, y in points]


def _line(points: list[Point], style: int = 4, width: float = 1.6) -> Line:
    return Line([x for x, _ in points], [y for _, y in points], style=style, width=width)


def _pair(points: list[Point], fill: Fill) -> list[Mark]:
    return [Shape(side, fill) for side in (points, _mirrored(points))]


def _figure(name: str, panels: list[Panel]) -> Figure:
    note = prose("As medidas cotadas estão em escala em cada vista; o restante é esquemático.")
    title = f"Dimensões principais da turbina {name}"
    return Figure(title, panels, 6.5, side_by_side=len(panels) > 1, note=note)


def francis(*, inlet: Quantity, outlet: Quantity) -> Figure | None:
    """The inlet's diameter is taken at the crown, so a fast runner's is less than its outlet's."""
    crown = inlet.value / outlet.value
    if not 0.4 < crown < 4:
        return None
    band, top, bottom = max(crown, 1.05), min(0.45 / crown, 0.7), -1.3
    edge = band + 0.6
    spiral = 0.3 + top / 2
    floor = [(edge, 0.0), *_arc((band, -0.5), band - 1, 0.5, 90, 180), (1.12, bottom)]
    cone = _arc((crown, -0.25), crown - 0.12, top + 0.25, 90, 180)
    water = [(edge, top), *floor]
    blade = [*floor[1:-1], *reversed(cone[:17])]
    body = [(0.1, top + 0.5), (0.1, top + 0.08), (crown, top + 0.08), *cone]
    marks: list[Mark] = [
        Circle((s * (edge + 0.7 * spiral), top / 2), spiral, "water") for s in (1, -1)
    ]
    marks += [Shape(water + _mirrored(water), "water", outline=False)]
    marks += [_line(wall) for wall in (floor, _mirrored(floor), [(-edge, top), (edge, top)])]
    marks += _pair(rectangle(band + 0.12, 0, band + 0.34, top), "white") + _pair(blade, "accent")
    marks += [
        Shape(body + _mirrored(body), "concrete"),
        Dimension((-crown, top), (crown, top), f"Entrada: {inlet}", 0.7),
        Dimension((-1, -0.5), (1, -0.5), f"Saída: {outlet}", -1.05),
        Arrow((0, -0.55), (0, -1.15)),
        Label((edge + 0.7 * spiral, top / 2 + spiral), "Caixa espiral", (0, 3)),
        Label((-band - 0.23, 0), "Distribuidor", (-10, -30), leader=True),
        Label((1.08, -1.0), "Tubo de sucção", (6, 0)),
    ]
    return _figure("Francis", [Panel(marks)])


def axial(*, tip: Quantity, hub: Quantity) -> Figure | None:
    core = hub.value / tip.value
    if core > 0.9:
        return None
    top, edge, level, bottom = 0.7, 1.75, -0.55, -1.6
    floor = [(edge, 0.0), *_arc((1.27, -0.25), 0.25, 0.25, 90, 180), (1.02, -0.8), (1.12, bottom)]
    water = [(edge, top), *floor]
    body = [(0.1, top + 0.3), (0.1, top), (core + 0.2, top), (core, top / 2)]
    body += _arc((0, -0.75), core, 0.5, 0, -90)
    blade = [(core, level + 0.14), (1, level + 0.04), (1, level - 0.04), (core, level - 0.14)]
    marks: list[Mark] = [Shape(water + _mirrored(water), "water", outline=False)]
    marks += [_line(wall) for wall in (floor, _mirrored(floor), [(-edge, top), (edge, top)])]
    marks += _pair(rectangle(1.3, 0, 1.5, top), "white") + _pair(blade, "accent")
    marks += [
        Shape(body + _mirrored(body), "concrete"),
        Arrow((-edge - 0.4, top / 2), (-edge + 0.15, top / 2)),
        Dimension((-core, level), (core, level), f"Cubo: {hub}", -0.78),
        Dimension((-1, level), (1, level), f"Rotor: {tip}", -1.25),
        Label((-1.4, top), "Distribuidor", (0, 4)),
        Label((1, level), "Pá", (16, -6), leader=True),
    ]
    return _figure("axial", [Panel(marks)])


def _pelton_wheel(pitch: Quantity, width: float, mouth: float, jets: int) -> Panel:
    half = 0.42 * width
    marks: list[Mark] = [Circle(_CENTRE, 1 - half, "concrete"), Circle(_CENTRE, 0.1, "white")]
    buckets = int(min(15 + 1 / mouth / 2, 30))
    cup = _arc((0, -1), 0.3 * width, half, -90, 90)
    marks += [Shape(_turned(cup, 360 * n / buckets), "accent") for n in range(buckets)]
    lip, back = -0.9 - half, -1.35 - half
    nozzle = [(lip, -1 + mouth / 2), (lip - 0.2, -1 + mouth), (back, -1 + mouth)]
    nozzle += [(x, -2 - y) for x, y in reversed(nozzle)]
    jet = rectangle(lip, -1 - mouth / 2.5, 0, -1 + mouth / 2.5)
    for turn in (360 * n / jets if jets > 2 else -80 * n for n in range(jets)):
        marks += [Shape(_turned(jet, turn), "water"), Shape(_turned(nozzle, turn), "steel")]
    marks += [
        _line(_arc(_CENTRE, 1, 1, 0, 180) + _arc(_CENTRE, 1, 1, 180, 360), 3, 0.8),
        Dimension((-1, 0), (1, 0), f"Rotor: {pitch}", -(1.4 + half if jets < 3 else 0.25 - back)),
    ]
    return Panel(marks, title=f"Rotor, com {counted(jets, 'jato', 'jatos')}")


def _pelton_bucket(bucket: Quantity, nozzle: Quantity) -> Panel:
    mouth = nozzle.value / bucket.value
    inner = _arc((0.5, 0), 0.5, 0.55, 180, 360)
    shell = [*inner, (1.07, 0), *_arc((0.5, 0), 0.57, 0.63, 0, -150), (0, -0.4)]
    wall = [(mouth, 0.9), (1.8 * mouth, 1.4), (1.8 * mouth, 1.7), (1.8 * mouth + 0.08, 1.7)]
    wall += [(1.8 * mouth + 0.08, 1.38), (mouth + 0.08, 0.9)]
    water = [*wall[2::-1], (0.8 * mouth, 0.6), (0.8 * mouth, 0.05)]
    marks: list[Mark] = [Shape(water + _mirrored(water), "water", outline=False)]
    marks += _pair(shell, "accent") + _pair(wall, "steel")
    marks += [
        Arrow((0, 0.7), (0, 0.15)),
        Dimension((-mouth, 0.9), (mouth, 0.9), f"Injetor: {nozzle}", 1.0),
        Dimension((-1, 0), (1, 0), f"Concha: {bucket}", -0.85),
    ]
    return Panel(marks, title="Injetor e concha, em corte")


def pelton(*, pitch: Quantity, bucket: Quantity, nozzle: Quantity, jets: int) -> Figure | None:
    if not nozzle.value < bucket.value < 0.7 * pitch.value:
        return None
    width, mouth = (2 * each.value / pitch.value for each in (bucket, nozzle))
    panels = [_pelton_wheel(pitch, width, mouth, jets), _pelton_bucket(bucket, nozzle)]
    return _figure("Pelton", panels)


def cross_flow(*, diameter: Quantity, width: Quantity) -> Figure | None:
    half = width.value / diameter.value
    if not 0.02 < half < 20:
        return None
    blade = [
        (r * math.cos(a), r * math.sin(a))
        for r, a in ((1, 0), (0.9, -0.14), (0.78, -0.2), (0.66, -0.21))
    ]
    nozzle = [
        (-1.9, 1.45),
        (-0.6, 1.4),
        (0.1, 1.2),
        *_arc(_CENTRE, 1.03, 1.03, 60, 150),
        (-1.9, 0.7),
    ]
    section: list[Mark] = [Shape(nozzle, "water"), Circle(_CENTRE, 1, "white")]
    section += [_line(_turned(blade, 15 * n), width=1.1) for n in range(24)]
    section += [
        Circle(_CENTRE, 0.1, "concrete"),
        Arrow((-1.75, 1.08), (-0.9, 1.08)),
        Arrow((0.5, 0.4), (0.3, -0.5)),
        Label((-1.2, 1.45), "Injetor", (0, 3)),
        Dimension((-1, 0), (1, 0), f"Diâmetro: {diameter}", -1.25),
    ]
    front: list[Mark] = [
        Shape(rectangle(-half - 0.5, -0.1, half + 0.5, 0.1), "concrete"),
        Shape(rectangle(-half, -1, half, 1), "accent"),
        *(
            _line([(-half, y), (half, y)], width=0.6)
            for y in np.sin(np.radians(range(-75, 76, 15)))
        ),
        *_pair(rectangle(half, -1.03, half + 0.06, 1.03), "steel"),
        Dimension((-half, -1), (half, -1), f"Largura: {width}", -0.3),
    ]
    return _figure("de fluxo cruzado", [Panel(section, title="Corte"), Panel(front, title="Vista")])

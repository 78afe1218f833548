"""The spillway and its basin in longitudinal section, with the water lines."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import spillway
from memorial.calc.outline import Point
from memorial.document.figures import Dimension, Figure, Label, Line, Mark, Panel, Shape, rectangle
from memorial.document.prose import prose
from memorial.model.flood_passage import SpilledFlood
from memorial.notation import Quantity, format_number

_BRINK = 0.74  # the water's depth over the crest, as a share of the head: for the drawing alone


@dataclass(frozen=True)
class DrawnBasin:
    floor: Quantity
    length: Quantity
    fast: Quantity
    conjugate: Quantity
    tailwater: Quantity | None
    bed: float | None
    wall: Quantity


def _nappe(face: list[Point], head: float, last_depth: float, start: float) -> list[Point]:
    """From the reservoir to the toe. It thins as it falls; the line is a sketch."""
    x, z = np.transpose(face)
    fall = np.sqrt(head / (head + z[0] - z))
    share = (fall - fall[-1]) / (1 - fall[-1])
    depth = last_depth + (_BRINK * head - last_depth) * share**2
    angle = np.arctan2(-np.gradient(z), np.gradient(x))
    line = zip(x + depth * np.sin(angle), z + depth * np.cos(angle), strict=True)
    level = z[0] + head
    return [(start, level), (start / 2, level - 0.04 * head), (0, level - 0.19 * head), *line]


def _basin_marks(basin: DrawnBasin, toe: float, end: float, unit: float) -> list[Mark]:
    floor, foot = basin.floor.value, toe + basin.length.value
    bed, top = floor if basin.bed is None else basin.bed, basin.wall.value
    under = min(floor, bed) - 0.5 * unit
    crown = floor + basin.conjugate.value
    marks: list[Mark] = [
        Shape(rectangle(toe, floor - 0.5 * unit, foot, floor), "concrete"),
        Shape(rectangle(foot, under, end, bed), "rock"),
        Line([toe, foot, foot], [floor + top] * 2 + [floor], "Muros da bacia", style=4, width=0.7),
        Line([(toe + foot) / 2, foot], [crown] * 2, "Altura conjugada", style=1, width=0.9),
        Dimension((toe, floor), (foot, floor), str(basin.length), -1.4 * unit),
        Dimension((end, floor), (end, crown), str(basin.conjugate), -0.7 * unit),
        Label((toe + 0.3 * (foot - toe), floor), f"Fundo {basin.floor}", (1, 2)),
    ]
    if basin.tailwater:
        marks.append(Label((foot, basin.tailwater.value), f"N.A. {basin.tailwater}", (3, 2)))
    return marks


def _jump(basin: DrawnBasin, start: Point, foot: float, end: float) -> list[Point]:
    level = basin.tailwater.value if basin.tailwater else basin.floor.value + basin.conjugate.value
    shares = np.linspace(0, 1, 14)[1:]
    x = start[0] + (max(foot, start[0]) - start[0]) * shares
    z = start[1] + (level - start[1]) * (1 - (1 - shares) ** 2)
    return [*zip(x, z, strict=True), (end, level)]


def spillway_figure(spilled: SpilledFlood, basin: DrawnBasin | None) -> Figure:
    weir, ogee, head = spilled.weir, spilled.ogee, spilled.head.value
    tangent_x, tangent_y = ogee.tangent
    height = weir.crest - basin.floor.value if basin else weir.height or 1.5 * tangent_y
    base, outline = weir.crest - height, ogee.outline(height)
    body = [(x, base + y) for x, y in outline.points]
    face, toe = [(x, base + y) for x, y in reversed(outline.downstream)], outline.base
    foot = toe + (basin.length.value if basin else 0)
    unit = max(foot + 2 * head, 1.6 * (height + head)) / 20
    start, end = -4.5 * unit, foot + 3.8 * unit
    thin = basin.fast.value if basin else _BRINK * head * np.sqrt(head / (head + 3 * height))
    surface = _nappe(face, head, thin, start)
    if basin:
        surface += _jump(basin, surface[-1], foot, end)
    bed = weir.crest - (weir.height or height)
    water = [*surface, (surface[-1][0], base), (0, base), (0, bed), (start, bed)]
    note_at = ogee.nose + 1.5 * unit, weir.crest + head + 0.4 * unit
    marks: list[Mark] = [
        Shape(water, "water", outline=False),
        Shape(rectangle(start, min(bed, base) - 0.5 * unit, 0, bed), "rock"),
        Shape(rectangle(0, min(bed, base) - 0.5 * unit, toe, base), "concrete", outline=False),
        Shape(body, "concrete"),
        Line([x for x, _ in surface], [z for _, z in surface], "Linha d’água na cheia", style=0),
        Label((start, weir.crest + head), f"N.A. {spilled.level}", (1, 2)),
        Line([ogee.nose, note_at[0]], [weir.crest, note_at[1]], style=4, width=0.5),
        Label(note_at, f"Soleira {spilled.crest}", (2, 0)),
        Dimension((0, weir.crest), (0, weir.crest + head), str(spilled.head), 4.7 * unit),
        Dimension((0, base), (toe, base), str(Quantity(spillway.ABSCISSA, toe)), -1.4 * unit),
    ]
    if weir.height:
        text = str(Quantity(spillway.HEIGHT, weir.height))
        marks.append(Dimension((0, bed), (0, weir.crest), text, 1.2 * unit))
    if height - tangent_y > 2 * unit:
        middle = ((ogee.nose + tangent_x + toe) / 2, base + (height - tangent_y) / 2)
        marks.append(Label(middle, f"{format_number(ogee.slope, 2)}:1", (-5, -1)))
    if basin:
        marks += _basin_marks(basin, toe, end, unit)
    top = max(weir.crest + head, base + basin.wall.value if basin else base)
    drawn = (top - min(bed, base) + 3 * unit) / (end - start + unit)
    note = (
        "As linhas d’água entre os níveis cotados e a curva a montante da crista são esquemáticas."
    )
    note += " Os blocos da bacia não estão representados." if basin else ""
    note += "" if weir.height else " O fundo de montante, não informado, é ilustrativo."
    title = "Vertedouro e bacia de dissipação" if basin else "Seção do vertedouro"
    return Figure(title, [Panel(marks)], min(1.5 + 15 * drawn, 9), note=prose(note))

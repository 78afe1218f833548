"""The forebay in longitudinal section and in cross-section, side by side on one scale."""

from dataclasses import dataclass

from memorial.document.figures import (
    Circle,
    Dimension,
    Figure,
    Fill,
    Label,
    Line,
    Mark,
    Panel,
    Shape,
    rectangle,
)
from memorial.document.prose import prose
from memorial.notation import Quantity

_LONGEST_DRAWN = 3.0  # times the height; a longer or wider chamber is drawn cut short


@dataclass(frozen=True)
class Chamber:
    length: Quantity
    width: Quantity
    depth: Quantity
    rise: Quantity
    walls: Quantity
    mouth: tuple[Quantity, Quantity] | None  # the pipe's diameter and its submergence


def _box(left: float, right: float, bottom: float, top: float, fill: Fill) -> Shape:
    return Shape(rectangle(left, bottom, right, top), fill, outline=fill != "water")


def _tank(chamber: Chamber, left: float, right: float, wall: float) -> list[Mark]:
    top, depth = chamber.walls.value, chamber.depth.value
    inside = [(right, top), (right, 0), (left, 0), (left, top)]
    outside = [(left - wall, top), (left - wall, -wall), (right + wall, -wall), (right + wall, top)]
    return [
        _box(left, right, 0, depth, "water"),
        Shape(inside + outside, "concrete"),
        Line([left, right], [depth] * 2, "Nível normal", style=0, width=0.9),
        Line([left, right], [depth + chamber.rise.value] * 2, "Nível máximo", style=1, width=0.9),
    ]


def _pipe(mouth: tuple[Quantity, Quantity], end: float, stub: float, centre: float) -> list[Mark]:
    diameter, needed = mouth[0].value, mouth[0].value + mouth[1].value
    return [
        _box(end, end + stub, 0, diameter, "water"),
        *(Line([end, end + stub], [z, z], style=4, width=1.4) for z in (0, diameter)),
        Label((end + stub, diameter / 2), str(mouth[0]), (2, 0)),
        Line([0, end], [needed] * 2, "Nível que a submergência exige", style=3, width=0.9),
        Dimension((end, diameter), (end, needed), str(mouth[1]), stub / 3),
        Circle((centre, diameter / 2), diameter / 2, "white"),
    ]


def section_figure(chamber: Chamber) -> Figure:
    top = max(chamber.walls.value, sum(each.value for each in chamber.mouth or ()))
    length, width = (min(q.value, _LONGEST_DRAWN * top) for q in (chamber.length, chamber.width))
    unit = max(length + width, 2.5 * top) / 20
    wall, left = 0.5 * unit, length + 8 * unit
    right = left + width
    marks = [*_tank(chamber, 0, length, wall), *_tank(chamber, left, right, wall)]
    if chamber.mouth:
        marks += _pipe(chamber.mouth, length, 2.5 * unit, left + width / 2)
    marks += [
        Dimension((0, 0), (length, 0), str(chamber.length), -1.4 * unit),
        Dimension((left, 0), (right, 0), str(chamber.width), -1.4 * unit),
        Dimension((0, 0), (0, chamber.depth.value), str(chamber.depth), 1.4 * unit),
        Dimension((right, 0), (right, chamber.walls.value), str(chamber.walls), -1.4 * unit),
        Label((length / 2, top), "Corte longitudinal", (0, 5)),
        Label((left + width / 2, top), "Corte transversal", (0, 5)),
    ]
    shortened = (length, width) != (chamber.length.value, chamber.width.value)
    note = "A espessura das paredes é ilustrativa, e o vertedouro lateral não está representado."
    note += " As dimensões horizontais longas foram encurtadas no desenho." if shortened else ""
    height = 1.8 + 14.5 * (top + 2.5 * unit) / (right + 3 * unit)
    return Figure("Câmara de carga", [Panel(marks)], height_cm=height, note=prose(note))

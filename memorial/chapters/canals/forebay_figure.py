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
from memorial.model.surfaces import ForebayLevels
from memorial.notation import Quantity

_LONGEST_DRAWN = 3.0  # times the height; a longer or wider chamber is drawn cut short
_SAME_LEVEL = 0.01


@dataclass(frozen=True)
class Chamber:
    length: Quantity
    width: Quantity
    depth: Quantity
    walls: Quantity
    levels: ForebayLevels
    mouth: tuple[Quantity, Quantity] | None  # the pipe's diameter and its submergence
    sill: float  # the height of the pipe's invert over the floor

    def height_of(self, level: Quantity) -> float:
        return level.value - self.levels.floor.value


def _box(left: float, right: float, bottom: float, top: float, fill: Fill) -> Shape:
    return Shape(rectangle(left, bottom, right, top), fill, outline=fill != "water")


def _tank(chamber: Chamber, left: float, right: float, wall: float, pit: float) -> list[Mark]:
    """`pit` is how far from the right wall the floor drops to a pipe that lies under it."""
    top, levels, low = chamber.walls.value, chamber.levels, min(chamber.sill, 0)
    edge = max(right - pit, left)
    floor = [(right, low), (edge, low), (edge, 0), (left, 0)]
    under = [(left - wall, -wall), (edge - wall, -wall), (edge - wall, low - wall)]
    outside = [(left - wall, top), *under, (right + wall, low - wall), (right + wall, top)]
    depth = chamber.height_of(min(levels.normal, levels.crest))
    lines = {
        "Nível normal": (levels.normal, 0),
        "Nível máximo": (levels.highest, 1),
        "Nível mínimo": (levels.lowest, 2),
    }
    if abs(levels.crest.value - levels.normal.value) > _SAME_LEVEL:
        lines["Crista do vertedouro"] = levels.crest, 4
    return [
        Shape([(right, depth), *floor, (left, depth)], "water", outline=False),
        Shape([(right, top), *floor, (left, top), *outside], "concrete"),
        *(
            Line([left, right], [chamber.height_of(level)] * 2, name, style=style, width=0.9)
            for name, (level, style) in lines.items()
        ),
    ]


def _pipe(
    mouth: tuple[Quantity, Quantity], sill: float, end: float, stub: float, centre: float
) -> list[Mark]:
    radius = mouth[0].value / 2
    crown = sill + 2 * radius
    needed = crown + mouth[1].value
    return [
        _box(end, end + stub, sill, crown, "water"),
        *(Line([end, end + stub], [z, z], style=4, width=1.4) for z in (sill, crown)),
        Label((end + stub, sill + radius), str(mouth[0]), (2, 0)),
        Line([0, end], [needed] * 2, "Nível que a submergência exige", style=3, width=0.9),
        Dimension((end, crown), (end, needed), str(mouth[1]), stub / 3),
        Circle((centre, sill + radius), radius, "white"),
    ]


def section_figure(chamber: Chamber) -> Figure:
    needed = chamber.sill + sum(each.value for each in chamber.mouth or ())
    top = max(chamber.walls.value, chamber.height_of(chamber.levels.highest), needed)
    low = min(chamber.sill, 0)
    length, width = (min(q.value, _LONGEST_DRAWN * top) for q in (chamber.length, chamber.width))
    unit = max(length + width, 2.5 * (top - low)) / 20
    wall, left = 0.5 * unit, length + 8 * unit
    right = left + width
    marks = _tank(chamber, 0, length, wall, length / 3) + _tank(chamber, left, right, wall, width)
    if chamber.mouth:
        marks += _pipe(chamber.mouth, chamber.sill, length, 2.5 * unit, left + width / 2)
    marks += [
        Dimension((0, low), (length, low), str(chamber.length), -1.4 * unit),
        Dimension((left, low), (right, low), str(chamber.width), -1.4 * unit),
        Dimension((0, 0), (0, chamber.depth.value), str(chamber.depth), 1.4 * unit),
        Dimension((right, 0), (right, chamber.walls.value), str(chamber.walls), -1.4 * unit),
        Label((length / 2, top), "Corte longitudinal", (0, 5)),
        Label((left + width / 2, top), "Corte transversal", (0, 5)),
    ]
    shortened = (length, width) != (chamber.length.value, chamber.width.value)
    note = "A espessura das paredes é ilustrativa, e o vertedouro lateral não está representado."
    note += " As dimensões horizontais longas foram encurtadas no desenho." if shortened else ""
    height = 1.8 + 14.5 * (top - low + 2.5 * unit) / (right + 3 * unit)
    return Figure("Câmara de carga", [Panel(marks)], height_cm=height, note=prose(note))

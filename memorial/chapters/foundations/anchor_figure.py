"""An anchor block in elevation and in plan, with the forces of its governing case."""

import math

from memorial.chapters.foundations.anchor_block import AnchorBlock
from memorial.document.figures import (
    Arrow,
    Dimension,
    Figure,
    Label,
    Mark,
    Panel,
    Point,
    Shape,
    rectangle,
)
from memorial.document.prose import join, prose
from memorial.notation import Quantity, upper_first


def _along(start: Point, angle: float, distance: float) -> Point:
    turn = math.radians(angle)
    return start[0] + distance * math.cos(turn), start[1] + distance * math.sin(turn)


def _box(centre: Point, width: float, height: float) -> list[Point]:
    x, y = centre
    return rectangle(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def _pipe(centre: Point, angles: tuple[float, float], outer: float, reach: float) -> Shape:
    """Two lengths, mitred at the centre. The angles are those of the flow."""
    mitre = outer / 2 / max(math.cos(math.radians(angles[1] - angles[0]) / 2), 0.3)
    ends = _along(centre, angles[0], -reach), _along(centre, angles[1], reach)
    left, right = (
        [
            _along(ends[0], angles[0] + side, outer / 2),
            _along(centre, sum(angles) / 2 + side, mitre),
            _along(ends[1], angles[1] + side, outer / 2),
        ]
        for side in (90, -90)
    )
    return Shape(left + right[::-1], "water")


def _arrows(centre: Point, forces: list[tuple[str, Quantity, float]], reach: float) -> list[Mark]:
    """Each force has its name and the direction in which it is positive."""
    return [
        Arrow(centre, _along(centre, angle, math.copysign(reach, force.value)), name)
        for name, force, angle in forces
        if force.rounded()
    ]


def _elevation(block: AnchorBlock, unit: float) -> list[Mark]:
    length, height = block.length.value, block.height.value
    case, centre = block.cases.governing, (0.0, 0.0)
    corners, slopes = _box(centre, length, height), (-block.slopes[0].value, -block.slopes[1].value)
    forces = [("Rx", case.load.across[0], 0.0), ("Rz", case.load.vertical, -90.0)]
    return [
        Shape(_box((0, -height / 2 - unit / 4), length + unit, unit / 2), "soil", outline=False),
        Shape(corners, "concrete"),
        _pipe(centre, slopes, block.outer.value, length / 2 + 1.2 * unit),
        *_arrows(centre, forces, 0.3 * min(length, height)),
        Arrow((0, -height / 2 + 0.2 * unit), (0, -height / 2 - 0.8 * unit), "Gb"),
        Dimension(corners[3], corners[2], str(block.length), 0.7 * unit),
        Dimension(corners[0], corners[3], str(block.height), 1.9 * unit),
    ]


def _plan(block: AnchorBlock, centre: Point, unit: float) -> list[Mark]:
    length, width, bend = block.length.value, block.width.value, block.site.plan_bend
    corners = _box(centre, length, width)
    across = block.cases.governing.load.across
    forces = list(zip(("Rx", "Ry"), across, (0.0, -90.0), strict=False))
    reach = (max(length, width) if bend else length) / 2 + 1.2 * unit
    return [
        Shape(corners, "concrete"),
        _pipe(centre, (0, -bend.value if bend else 0), block.outer.value, reach),
        *_arrows(centre, forces, 0.3 * min(length, width)),
        Dimension(corners[1], corners[2], str(block.width), length / 2 - reach - 0.7 * unit),
    ]


def block_figure(block: AnchorBlock) -> Figure:
    length, width, height = (size.value for size in block.sizes)
    unit, tallest = max(length, width, height) / 6, max(width, height)
    beside = max(length, width if block.site.plan_bend else 0) / 2 + length / 2 + 3.6 * unit
    top = max(height / 2 + 1.4 * unit, width / 2 + 0.4 * unit)
    marks = [
        *_elevation(block, unit),
        *_plan(block, (beside, 0), unit),
        Label((0, top), "Elevação", (0, 1)),
        Label((beside, top), "Planta", (0, 1)),
        Shape([(0, top), (0, -height / 2 - 1.2 * unit)], outline=False),  # frames the labels
    ]
    case = block.cases.governing
    forces = [*case.load.across, case.load.vertical, block.weight]
    note = prose(
        "{case}: {forces}. A água corre da esquerda para a direita. O bloco está em escala; "
        "as setas dão só o sentido das forças.",
        case=upper_first(case.case.state),
        forces=join([prose("{force:=}", force=force) for force in forces], "; "),
    )
    aspect = (top + tallest / 2 + unit) / (2 * beside + 1.5 * unit)
    title = f"{block.site.name}: dimensões e forças"
    return Figure(title, [Panel(marks)], height_cm=min(8.5, 1 + 16 * aspect), note=note)

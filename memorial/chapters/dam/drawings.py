"""The dam's section with its dimensions, and its load diagrams."""

from collections.abc import Sequence

from memorial.calc import gravity_dam as dam
from memorial.calc.outline import Outline, Point, area_and_centroid
from memorial.document.figures import (
    Arrow,
    Dimension,
    Figure,
    Label,
    Line,
    Mark,
    Panel,
    Shape,
    rectangle,
)
from memorial.document.prose import prose
from memorial.model.dam_checks import Assessment
from memorial.model.dam_loads import LoadCase
from memorial.model.dam_stability import GravitySection
from memorial.notation import Quantity, format_number

_PRESSURE_SCALE = 0.3  # metres of drawing for each metre of water


def _metres(value: float) -> str:
    return str(Quantity(dam.BASE, value))


def _extent(outline: Outline) -> tuple[float, float]:
    return min(x for x, _ in outline.points), max(x for x, _ in outline.points)


def _pool(face: Sequence[Point], depth: float, far: float) -> list[Point]:
    """From a face, up to a depth and out to the abscissa `far`."""
    wet = [point for point in face if point[1] <= depth]
    x, y = wet[-1]
    if len(wet) < len(face):
        dry_x, dry_y = face[len(wet)]
        x += (dry_x - x) * (depth - y) / (dry_y - y)
    return [(far, 0), *wet, (x, depth), (far, depth)]


def section_figure(body: GravitySection, cases: list[LoadCase], ground: float, of: str) -> Figure:
    outline, normal = body.outline, cases[0]
    flood = next((case for case in cases if case.id == "cheia"), None)
    (left, right), height = _extent(outline), outline.height
    unit = max(right - left, 1.3 * height) / 10
    start, end = left - 6 * unit, right + 6 * unit
    marks: list[Mark] = [
        Shape(rectangle(start, -0.4 * unit, end, 0), "rock", outline=False),
        Shape(_pool(outline.upstream, normal.upstream, start), "water", outline=False),
        Shape(_pool(outline.downstream, normal.downstream, end), "water", outline=False),
    ]
    if silt := body.section.altura_sedimentos:
        marks.append(Shape(_pool(outline.upstream, silt.value, start), "soil", "Sedimentos", False))
    for style, case in enumerate(filter(None, [normal, flood])):
        sides = (case.upstream, start, outline.upstream), (case.downstream, end, outline.downstream)
        for depth, far, face in (side for side in sides if side[0]):
            near = _pool(face, depth, far)[-2][0]
            marks.append(Line([far, near], [depth] * 2, f"Nível: {case.title.lower()}", style, 0.9))
            under = case is normal and depth > unit  # the flood's label may be just over it
            offset = 2 if far == start else -2, -2 if under else 1
            marks.append(Label((far, depth), _metres(ground + depth), offset))
    edge, brink = outline.upstream[-1], outline.downstream[-1]
    marks += [
        Shape(outline.points, "concrete"),
        Dimension((0, 0), (outline.base, 0), _metres(outline.base), -1.1 * unit),
        Dimension((end, 0), (end, height), _metres(height), -0.8 * unit),
        Line([brink[0], end], [height, height], style=4, width=0.4),
        Label((end + 0.8 * unit, height), f"Topo {_metres(ground + height)}", (4, 0)),
        Label((start, -0.4 * unit), f"Fundação {_metres(ground)}", (1, -2)),
    ]
    if brink[0] > edge[0] and not (flood and flood.upstream > height):  # a nappe would cross it
        marks.append(Dimension(edge, brink, _metres(brink[0] - edge[0]), 0.6 * unit))
    for y in body.joints:
        block, heel = outline.above(y)
        marks.append(Line([heel, heel + block.base], [y, y], "Junta verificada", 3, 0.7))
    if drains := body.section.drenos:
        marks.append(Line([drains.value] * 2, [-0.7 * unit, 0.8 * unit], "Drenos", 2, 1.6))
    return Figure(f"Seção {of}", [Panel(marks)], 7)


def _kilopascals(value: float) -> str:
    return format_number(value / 1000, 1)


def _thrust(x: float, side: int, depth: float, top: float, water: float) -> list[Mark]:
    if not depth:
        return []
    top = min(top, depth)
    foot, brim = (x + side * _PRESSURE_SCALE * head for head in (depth, depth - top))
    return [
        Shape([(x, 0), (foot, 0), (brim, top), (x, top)], "water", "Pressão da água"),
        Label((foot, 0), _kilopascals(water * depth), (2 * side, 2)),
    ]


def _contact(each: Assessment) -> list[Point]:
    """The foundation's reaction along the base."""
    plane, values = each.plane, each.values
    base = plane.block.outline.base
    if not plane.crack:
        return [(0, values["tensao_montante"].value), (base, values["tensao_jusante"].value)]
    if not plane.compressed:
        return []
    peak = values["tensao_maxima"].value
    if values["tensao_montante"] < values["tensao_jusante"]:
        return [(plane.crack, 0), (base, peak)]
    return [(0, peak), (plane.compressed, 0)]


def _hanging(points: Sequence[Point], top: float, scale: float, reaction: bool) -> list[Mark]:
    drawn = [(x, top - scale * pressure) for x, pressure in points]
    whole = [(points[0][0], top), *drawn, (points[-1][0], top)]
    marks: list[Mark] = [
        Shape(whole, "warning", "Tensão na base")
        if reaction
        else Shape(whole, "accent", "Subpressão")
    ]
    for at, side in ((0, -2), (-1, 2)):
        if points[at][1]:
            marks.append(Label(drawn[at], _kilopascals(points[at][1]), (side, -1)))
    return marks


def _load_panel(each: Assessment, deepest: float, highest: float) -> Panel:
    plane, block = each.plane, each.plane.block
    outline, water = block.outline, block.water
    left, right = _extent(outline)
    unit = max(right - left, outline.height) / 20
    _, (x, y) = area_and_centroid(outline.points)
    reaction_top = -5 * unit - _PRESSURE_SCALE * deepest
    # The same frame in every panel, and so the same scale.
    margin = _PRESSURE_SCALE * deepest + 4 * unit
    frame = rectangle(left - margin, reaction_top - 5 * unit, right + margin, outline.height)
    marks: list[Mark] = [
        Shape(frame, outline=False),
        Shape(outline.points, "concrete"),
        Arrow((x, y), (x, y / 2), "G"),
        *_thrust(left - unit, -1, block.upstream, outline.height, water),
        *_thrust(right + unit, 1, block.on_downstream_face, outline.height, water),
        *_hanging(plane.final.pressures, -unit, _PRESSURE_SCALE / water, reaction=False),
    ]
    if contact := _contact(each):
        marks += _hanging(contact, reaction_top, 5 * unit / highest, reaction=True)
    else:
        marks.append(Label((outline.base / 2, reaction_top), "Sem equilíbrio", (0, -1)))
    if plane.crack and (not contact or contact[0][0]):
        marks.append(Line([0, plane.crack], [0, 0], "Fissura", style=1, width=2.4))
    return Panel(marks, title=block.case.title)


def loads_figure(assessed: Sequence[Assessment], of: str) -> Figure:
    """The normal case, beside the flood's or else the earthquake's."""
    drawn = assessed[:2]
    deepest = max(each.plane.block.upstream for each in drawn)
    highest = max((stress for each in drawn for _, stress in _contact(each)), default=1)
    note = prose(
        "Pressões e tensões em kPa; G é o peso próprio. A tensão na base tem escala própria. Os "
        "sedimentos e as forças do sismo estão só nas tabelas."
    )
    panels = [_load_panel(each, deepest, highest) for each in drawn]
    return Figure(f"Diagramas de carga {of}", panels, 8, side_by_side=True, note=note)

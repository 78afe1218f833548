"""Drawings of a canal, to scale: its section and its excavation."""

from memorial.chapters.canals.canal_flow import CanalFlow
from memorial.document.figures import (
    Dimension,
    Figure,
    Fill,
    Label,
    Line,
    Mark,
    Panel,
    Point,
    Shape,
)
from memorial.document.prose import prose
from memorial.notation import format_number

_PAGE_CM = 14.0


def _metres(value: float) -> str:
    return f"{format_number(value, 2)}\u00a0m"


def _trapezoid(flow: CanalFlow, height: float) -> list[Point]:
    """From the left rim down to the bed and up to the right rim."""
    half = flow.base.value / 2
    top = half + flow.reach.side.value * height
    return [(-top, height), (-half, 0), (half, 0), (top, height)]


def _title(subject: str, flow: CanalFlow) -> str:
    return f"{subject}, no trecho {flow.reach.number}" if flow.reach.index else subject


def _height_cm(width: float, height: float) -> float:
    return min(max(_PAGE_CM * height / width + 1.6, 4.0), 5.4)


def section_figure(flow: CanalFlow, name: str) -> Figure:
    """`name` is as in "canal de fuga"."""
    reach, height, depth = flow.reach, flow.height.value, flow.depth.value
    inside, water = _trapezoid(flow, height), _trapezoid(flow, depth)
    rim = inside[-1][0]
    gap = max(2 * rim / 28, max(height, depth) / 9)
    outer = max(rim, water[-1][0]) + gap
    fill: Fill = (reach.lining and reach.lining.ground) or "concrete"
    ground = [(-outer, -gap), (-outer, height), *inside, (outer, height), (outer, -gap)]
    marks: list[Mark] = [
        Shape(ground, fill),
        Shape(water, "water"),
        Label((0, depth), "N.A.", (0, -3)),
        Dimension(inside[1], inside[2], f"b = {flow.base}", -1.8 * gap),
        Dimension(inside[0], inside[3], _metres(2 * rim), gap + max(depth - height, 0)),
        Dimension((outer, 0), (outer, depth), f"y = {flow.depth}", -gap),
        Dimension((-outer, 0), (-outer, height), f"Altura: {flow.height}", gap),
    ]
    sides = f"Taludes de {reach.side}H:1V" if reach.side.value else "Paredes verticais"
    return Figure(
        _title(f"Seção transversal do {name}", flow),
        [Panel(marks)],
        _height_cm(2 * outer + 2 * gap, height + 3 * gap),
        note=prose("Em escala. {sides}; N.A. é o nível d’água na vazão de projeto.", sides=sides),
    )


def _overburden(flow: CanalFlow, left: Point, right: Point) -> list[Point]:
    """The soil stripped off the rock between two points of its top, and off the berms."""
    ground = flow.reach.keys.terreno
    assert ground and ground.espessura_solo
    slope, side = ground.declividade.value, ground.talude_solo.value
    berm, cover = ground.berma_transicao.value, ground.espessura_solo.value
    low, high = (left[0] - berm, left[1] - berm * slope), (right[0] + berm, right[1] + berm * slope)
    rise_low, rise_high = cover / (1 + slope * side), cover / (1 - slope * side)
    return [
        (low[0] - side * rise_low, low[1] + rise_low),
        low,
        high,
        (high[0] + side * rise_high, high[1] + rise_high),
    ]


def excavation_outlines(flow: CanalFlow) -> tuple[list[Point], list[Point]]:
    """The cut that holds the canal, and the soil above it (none for a canal in soil)."""
    reach, ground = flow.reach, flow.reach.keys.terreno
    assert ground
    inside = _trapezoid(flow, flow.height.value)
    (left, top), slope = inside[0], ground.declividade.value
    toe = inside[-1][0] + ground.berma_acesso.value
    width = (toe - left) / (1 - slope * reach.side.value)
    crest = left + width, top + slope * width
    covered = not reach.in_soil and ground.espessura_solo and ground.espessura_solo.value
    return [*inside, (toe, top), crest], _overburden(flow, inside[0], crest) if covered else []


def excavation_figure(flow: CanalFlow) -> Figure:
    reach, ground = flow.reach, flow.reach.keys.terreno
    assert ground
    cut, soil = excavation_outlines(flow)
    (x0, y0), (x1, y1) = (soil or cut)[0], (soil or cut)[-1]
    gap, slope = (x1 - x0) / 22, ground.declividade.value
    rim, toe = cut[3:5]
    marks: list[Mark] = [
        Shape(cut, "soil", "Escavação em solo")
        if reach.in_soil
        else Shape(cut, "rock", "Escavação em rocha"),
        Line([x0 - gap, x1 + gap], [y0 - gap * slope, y1 + gap * slope], "Terreno natural", 2),
        Dimension(cut[1], cut[2], f"b = {flow.base}", -gap / 2),
        Dimension((cut[1][0], 0), (cut[1][0], rim[1]), str(flow.height), cut[1][0] + rim[0] + gap),
    ]
    if ground.berma_acesso.value:
        marks.append(Dimension(rim, toe, str(ground.berma_acesso), -gap / 2))
    if soil:
        marks.insert(1, Shape(soil, "soil", "Escavação em solo"))
        cover = soil[0][1] - slope * (soil[0][0] - soil[1][0])
        marks.append(
            Dimension(
                soil[1],
                (soil[1][0], cover),
                str(ground.espessura_solo),
                soil[1][0] - x0 + 1.4 * gap,
            )
        )
    above = y1 + gap / 2
    marks.append(
        Dimension((x0, above), (x1, above), f"Faixa escavada: {_metres(x1 - x0)}", gap / 3)
    )
    note = f"Em escala. A berma de acesso, de {ground.berma_acesso}, fica do lado da encosta."
    if soil:
        note += f" A rocha é descoberta por mais {ground.berma_transicao} de cada lado."
    return Figure(
        _title("Escavação do canal", flow),
        [Panel(marks)],
        _height_cm(x1 - x0 + 2 * gap, above + gap) + 0.6,
        note=prose(note),
    )

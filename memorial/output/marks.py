"""Drawing each kind of mark on matplotlib axes."""

import math
from typing import Any

import numpy as np
from matplotlib import patches
from matplotlib.axes import Axes
from matplotlib.text import Annotation

from memorial.document import figures
from memorial.document.figures import Point
from memorial.notation.numbers import format_number
from memorial.output.fonts import text_width

INK = "#1c2530"
# Colours, dashes and markers change together, so that series differ in greyscale too.
_COLOURS = ["#17456e", "#b5481c", "#2c7a57", "#7a4d9b", "#6b7480", "#b08400"]
_DASHES: list[Any] = ["-", (0, (5, 2)), (0, (6, 1.5, 1, 1.5)), (0, (1.2, 1.4)), "-", (0, (9, 3))]
_MARKERS = "os^Dvp"
_BAR_COLOURS = ["#17456e", "#e9b08f", "#5f9f82", "#ddd0e8", "#6b7480", "#f2e3ae"]
_FILLS = {
    "none": "none",
    "white": "#ffffff",
    "water": "#d3e6f4",
    "concrete": "#d2d2ce",
    "soil": "#e9dcc0",
    "rock": "#b0a79c",
    "steel": "#59636e",
    "accent": "#7fa3c4",
    "warning": "#efc4ad",
}
_THIN = 0.6


def _label(axes: Axes, label: figures.Label, rotation: float = 0) -> Annotation:
    dx, dy = label.offset
    return axes.annotate(
        label.text,
        label.at,
        label.offset,
        textcoords="offset points",
        ha="left" if dx > 0.5 else "right" if dx < -0.5 else "center",
        va="bottom" if dy > 0.5 else "top" if dy < -0.5 else "center",
        rotation=rotation,
        fontsize=label.size,
        fontweight="bold" if label.bold else "normal",
        arrowprops={"arrowstyle": "-", "lw": _THIN, "shrinkB": 1} if label.leader else None,
        annotation_clip=False,
    )


def _arrow(axes: Axes, start: Point, end: Point, style: str, colour: str, width: float) -> None:
    axes.add_artist(
        patches.FancyArrowPatch(
            start,
            end,
            arrowstyle=style,
            mutation_scale=6 + 3 * width,
            shrinkA=0,
            shrinkB=0,
            lw=width,
            color=colour,
            zorder=4,
            clip_on=False,
        )
    )
    axes.update_datalim([start, end])


def _direction(start: Point, end: Point) -> Point:
    angle = math.atan2(end[1] - start[1], end[0] - start[0])
    return math.cos(angle), math.sin(angle)


def _dimension(axes: Axes, mark: figures.Dimension) -> Annotation:
    dx, dy = _direction(mark.start, mark.end)
    start, end = ((x - dy * mark.offset, y + dx * mark.offset) for x, y in (mark.start, mark.end))
    for (x0, y0), (x1, y1) in ((mark.start, start), (mark.end, end)):
        axes.plot([x0, x1], [y0, y1], color=INK, lw=0.4)
    _arrow(axes, start, end, "<|-|>", INK, _THIN)
    side = 2.5 if mark.offset >= 0 else -2.5
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    label = figures.Label(middle, mark.text, (-dy * side, dx * side))
    return _label(axes, label, rotation=90 if abs(dx) < 1e-6 else 0)


def level_short_dimension(axes: Axes, mark: figures.Dimension, text: Annotation) -> None:
    """Once the scale is known: an upright text that is longer than its dimension is set level."""
    if not text.get_rotation():
        return
    canvas = axes.figure
    start, end, at = axes.transData.transform([mark.start, mark.end, text.xy]) * 72 / canvas.dpi
    width = float(text.get_fontsize()) * text_width(mark.text)
    room = at[0] if text.get_horizontalalignment() == "right" else figures.PAGE_POINTS - at[0]
    if abs(end[1] - start[1]) < width < room - 3:
        text.set_rotation(0)


def _guide(axes: Axes, mark: figures.Guide) -> None:
    style: dict[str, Any] = {"color": INK, "lw": _THIN, "ls": (0, (2, 2))}
    text: dict[str, Any] = {"textcoords": "offset points"}
    if mark.axis == "x":
        axes.axvline(mark.value, **style)
        where = axes.get_xaxis_transform()
        axes.annotate(mark.label, (mark.value, 1), (3, -1), xycoords=where, va="top", **text)
    else:
        axes.axhline(mark.value, **style)
        where = axes.get_yaxis_transform()
        axes.annotate(mark.label, (1, mark.value), (-3, 3), xycoords=where, ha="right", **text)


def _series(axes: Axes, mark: figures.Line | figures.Points | figures.Bars, turn: int) -> Any:
    style = (turn if mark.style is None else mark.style) % len(_COLOURS)
    if isinstance(mark, figures.Bars):
        draw_bars = axes.barh if mark.horizontal else axes.bar
        arguments = mark.positions, mark.lengths, mark.width, mark.start
        return draw_bars(*arguments, color=_BAR_COLOURS[style], ec=INK, lw=0.4, zorder=2)
    look: dict[str, Any]
    if isinstance(mark, figures.Points):
        look = {"ls": "", "marker": _MARKERS[style], "ms": mark.size, "mew": 0, "zorder": 3}
    else:
        steps = "steps-post" if mark.steps else "default"
        look = {"ls": _DASHES[style], "lw": mark.width, "drawstyle": steps}
    return axes.plot(mark.x, mark.y, color=_COLOURS[style], **look)[0]


def draw(axes: Axes, mark: figures.Mark, turn: int) -> Any:
    """Returns what stands for the mark in a legend, or a dimension's text.

    `turn` counts the series before it.
    """
    match mark:
        case figures.Line() | figures.Points() | figures.Bars():
            return _series(axes, mark, turn)
        case figures.Band(x, low, high, _, fill):
            curves = map(np.asarray, (x, low, high))
            return axes.fill_between(*curves, color=_FILLS[fill], lw=0)  # type: ignore[arg-type]
        case figures.Shape(points, fill, _, outline):
            polygon = patches.Polygon(points, fc=_FILLS[fill], ec=INK, lw=0.7 if outline else 0)
            return axes.add_patch(polygon)
        case figures.Circle(centre, radius, fill):
            axes.add_patch(patches.Circle(centre, radius, fc=_FILLS[fill], ec=INK, lw=0.7))
        case figures.Contours(x, y, z, levels):
            lines = axes.contour(x, y, z, levels, colors=_COLOURS[0], linewidths=0.7)
            axes.clabel(lines, fmt=format_number, fontsize=7.5)
        case figures.Guide():
            _guide(axes, mark)
        case figures.Label():
            _label(axes, mark)
        case figures.Arrow(start, end, text):
            _arrow(axes, start, end, "-|>", _COLOURS[1], 1.3)
            dx, dy = _direction(start, end)
            _label(axes, figures.Label(end, text, (3 * dx, 3 * dy)))
        case figures.Dimension():
            return _dimension(axes, mark)
    return None

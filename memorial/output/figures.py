"""A figure as SVG with real text, or as PNG. Margins are fixed: automatic layout is slow."""

import io
import re
import warnings
from typing import Any

import matplotlib
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from memorial.document.figures import Axis, Bars, Dimension, Figure, Guide, Line, Panel, Points
from memorial.notation.numbers import format_number
from memorial.output.fonts import FAMILY, text_width
from memorial.output.marks import INK, draw, level_short_dimension

WIDTH_CM = 16.5
_CM = 72 / 2.54
_FONT_SIZE = 9
_LEGEND_ROW = 13
_STYLE: dict[Any, Any] = {
    "font.family": FAMILY,
    "font.size": _FONT_SIZE,
    "text.color": INK,
    "text.parse_math": False,  # "R$" and users' words are not TeX
    "svg.fonttype": "none",
    "svg.hashsalt": "memorial",
    "axes.linewidth": 0.6,
    "axes.edgecolor": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.xmargin": 0.02,
    "axes.ymargin": 0.07,
    "grid.color": "#dde1e6",
    "grid.linewidth": 0.45,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
}


class _Ticks(ticker.Formatter):
    """The ticks of a linear axis all have the same decimals: 742,8 is followed by 743,0."""

    def __init__(self, axis: Axis) -> None:
        self._axis = axis

    def __call__(self, x: float, pos: int | None = None) -> str:
        return f"{x:.0f}" if self._axis.years else format_number(round(x, 12), digits=9)

    def format_ticks(self, values: list[float]) -> list[str]:
        texts = [self(value) for value in values]
        if self._axis.log or self._axis.years or any("×" in text for text in texts):
            return texts
        decimals = max((len(text.partition(",")[2]) for text in texts), default=0)
        return [format_number(value, decimals) for value in values]


def _set_axis(axes: Axes, name: str, axis: Axis, intervals: int) -> None:
    target = axes.xaxis if name == "x" else axes.yaxis
    if axis.log:
        axes.set(**{f"{name}scale": "log"})
        target.set_minor_locator(ticker.NullLocator())
    axes.set(**{f"{name}lim": axis.limits} if axis.limits != (None, None) else {})
    target.set_inverted(axis.inverted)
    target.set_label_text(axis.label)
    if axis.ticks:
        target.set_ticks([at for at, _ in axis.ticks], [text for _, text in axis.ticks])
        return
    if axis.log:
        low, high = sorted(target.get_view_interval())
        target.set_major_locator(ticker.LogLocator(subs=(1, 2, 5) if high < 300 * low else (1,)))
    else:
        steps = [1, 2, 5, 10]
        target.set_major_locator(ticker.MaxNLocator(intervals, steps=steps, integer=axis.years))
    target.set_major_formatter(_Ticks(axis))


def _draw_panel(
    axes: Axes,
    panel: Panel,
    intervals: tuple[int, int],
    dimensions: list[tuple[Axes, Dimension, Any]],
) -> dict[str, Any]:
    legend, turn = {}, 0
    for mark in panel.marks:
        handle = draw(axes, mark, turn)
        if isinstance(mark, Dimension):
            dimensions.append((axes, mark, handle))
        turn += isinstance(mark, Line | Points | Bars) and mark.style is None
        if not isinstance(mark, Guide) and (label := getattr(mark, "label", "")):
            legend[label] = handle
    axes.autoscale_view()
    if panel.x and panel.y:
        axes.grid(True)
        _set_axis(axes, "x", panel.x, intervals[0])
        _set_axis(axes, "y", panel.y, intervals[1])
    else:
        axes.set_axis_off()
        axes.margins(0.07)
    if panel.window:
        axes.set(xlim=panel.window[::2], ylim=panel.window[1::2])
    elif panel.to_scale or not panel.x:
        axes.set_aspect("equal")
    if panel.title:
        axes.set_title(panel.title, fontsize=_FONT_SIZE + 0.5, y=1.0)
    return legend


def _left_margin(axes: Axes, panel: Panel) -> float:
    """Room for the tick labels and the axis's name, in points."""
    if panel.y is None:
        return 8
    labels = axes.yaxis.get_major_formatter().format_ticks(list(axes.yaxis.get_majorticklocs()))
    return min(24 + _FONT_SIZE * max(map(text_width, labels), default=0), 220)


def _add_legend(canvas: Canvas, legend: dict[str, Any], width: float) -> int:
    """In rows above the panels, where it can cover nothing. Returns the number of rows."""
    if len(legend) < 2:
        return 0
    widths = [_FONT_SIZE * (text_width(label) + 4.2) for label in legend]
    columns = len(widths) if sum(widths) < width else max(1, int(width // max(widths)))
    rows = -(-len(widths) // columns)
    canvas.legend(
        legend.values(),
        legend.keys(),
        loc="upper center",
        ncols=-(-len(widths) // rows),
        frameon=False,
        borderaxespad=0,
        handlelength=2.3,
        handletextpad=0.5,
        columnspacing=1.3,
        labelspacing=0.35,
    )
    return rows


def _canvas(figure: Figure) -> Canvas:
    width, height, count = WIDTH_CM * _CM, figure.height_cm * _CM, len(figure.panels)
    canvas = Canvas(figsize=(width / 72, height / 72))
    across, down = (count, 1) if figure.side_by_side else (1, count)
    charts = all(panel.x for panel in figure.panels)
    grid = canvas.subplots(down, across, squeeze=False, sharex=charts and down > 1).ravel()
    legend: dict[str, Any] = {}
    dimensions: list[tuple[Axes, Dimension, Any]] = []
    intervals = 10 // across, max(3, int(height / down / 22))
    for axes, panel in zip(grid, figure.panels, strict=True):
        legend |= _draw_panel(axes, panel, intervals, dimensions)
    margins = [_left_margin(axes, panel) for axes, panel in zip(grid, figure.panels, strict=True)]
    if down > 1:
        for axes in grid[:-1]:
            axes.set_xlabel("")
        canvas.align_ylabels()
    titled = 14 * any(panel.title for panel in figure.panels)
    top = (6 if charts else 10) + titled + _LEGEND_ROW * _add_legend(canvas, legend, width)
    left, right = max(margins[:down]), 14
    bottom = 30 if any(panel.x for panel in figure.panels) else 8
    if figure.panels[0].window:
        left = right = top = bottom = 0
    gap_x, gap_y = max(margins) + 12, 9 + titled
    canvas.subplots_adjust(
        left=left / width,
        right=1 - right / width,
        bottom=bottom / height,
        top=1 - top / height,
        wspace=gap_x * across / (width - left - right - gap_x * (across - 1)),
        hspace=gap_y * down / (height - top - bottom - gap_y * (down - 1)),
    )
    for axes, mark, text in dimensions:
        axes.apply_aspect()
        level_short_dimension(axes, mark, text)
    return canvas


def _saved(figure: Figure, **options: Any) -> bytes:
    buffer = io.BytesIO()
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()  # the user's own matplotlibrc must not change the report
        matplotlib.rcParams.update(_STYLE)
        warnings.filterwarnings("ignore", "Glyph .* missing")
        _canvas(figure).savefig(buffer, **options)
    return buffer.getvalue()


def _without_bare_groups(svg: str) -> str:
    """They are half of the elements, and WeasyPrint pays for each."""
    bare: list[bool] = []

    def kept(tag: re.Match[str]) -> str:
        if tag[0] == "</g>":
            return "" if bare.pop() else tag[0]
        if tag[0].endswith("/>"):
            return ""
        bare.append(tag[0] == "<g>")
        return "" if bare[-1] else tag[0]

    return re.sub(r"</?g\b[^>]*>", kept, svg)


def figure_svg(figure: Figure) -> str:
    metadata = dict.fromkeys(["Date", "Creator", "Format", "Type"])
    svg = _saved(figure, format="svg", metadata=metadata, transparent=True).decode()
    svg = svg[svg.index("<svg") :]
    # Inline in a page, matplotlib's style sheet and group ids would apply to all of it.
    svg = re.sub(r"<defs>\s*<style.*?</style>\s*</defs>", "", svg, count=1, flags=re.DOTALL)
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)
    return _without_bare_groups(re.sub(r' transform="rotate\(-?0 [^)]*\)"|(?<=>)\n *', "", svg))


def figure_png(figure: Figure, dpi: int = 220) -> bytes:
    return _saved(figure, format="png", dpi=dpi, metadata={"Software": None})

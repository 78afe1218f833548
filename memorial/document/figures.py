"""Charts and drawings, as data. Coordinates are in the units that the axes name."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from memorial.document.prose import Numbered, Prose
from memorial.notation.expression import Value


@dataclass(frozen=True)
class Image:
    content: bytes = field(repr=False)
    media_type: Literal["image/png", "image/jpeg"]
    pixels: tuple[int, int]


PAGE_POINTS = 165 / 25.4 * 72  # the width of the text, and of every figure
Point = tuple[float, float]
Fill = Literal["none", "white", "water", "concrete", "soil", "rock", "steel", "accent", "warning"]


@dataclass(frozen=True)
class Line:
    """Series take the next colour and dash pattern, or the one that `style` counts from 0."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    style: int | None = None
    width: float = 1.3
    steps: bool = False


@dataclass(frozen=True)
class Points:
    x: ArrayLike
    y: ArrayLike
    label: str = ""
    style: int | None = None
    size: float = 5.5


@dataclass(frozen=True)
class Bars:
    positions: ArrayLike
    lengths: ArrayLike
    label: str = ""
    style: int | None = None
    width: float = 0.7
    start: ArrayLike = 0.0
    horizontal: bool = False


@dataclass(frozen=True)
class Band:
    """The area between two curves."""

    x: ArrayLike
    low: ArrayLike
    high: ArrayLike
    label: str = ""
    fill: Fill = "water"


@dataclass(frozen=True)
class Guide:
    """A thin line across the panel, at a value of one axis."""

    axis: Literal["x", "y"]
    value: float
    label: str = ""


@dataclass(frozen=True)
class Contours:
    """Labelled level lines of z[row of y][column of x]."""

    x: ArrayLike
    y: ArrayLike
    z: ArrayLike
    levels: Sequence[float]


@dataclass(frozen=True)
class Label:
    """Text set off from a point by `offset`, in typographic points, on that side of it."""

    at: Point
    text: str
    offset: Point = (0, 0)
    leader: bool = False
    size: float | None = None  # of the type, where it is not the figure's
    bold: bool = False


@dataclass(frozen=True)
class Shape:
    points: Sequence[Point]
    fill: Fill = "none"
    label: str = ""
    outline: bool = True


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    fill: Fill = "none"


@dataclass(frozen=True)
class Arrow:
    """Its text stands beyond the tip."""

    start: Point
    end: Point
    text: str = ""


@dataclass(frozen=True)
class Dimension:
    """A dimension line, `offset` to the left of the direction from start to end."""

    start: Point
    end: Point
    text: str
    offset: float = 0.0


Mark = Line | Points | Bars | Band | Guide | Contours | Label | Shape | Circle | Arrow | Dimension


@dataclass(frozen=True)
class Axis:
    label: str = ""
    limits: tuple[float | None, float | None] = (None, None)
    log: bool = False
    ticks: Sequence[tuple[float, str]] = ()
    years: bool = False  # whole numbers with no thousands point
    inverted: bool = False


@dataclass(frozen=True)
class Panel:
    """A chart; or, without axes, a drawing, which is always to scale."""

    marks: Sequence[Mark]
    x: Axis | None = None
    y: Axis | None = None
    to_scale: bool = False
    title: str = ""
    # Left, bottom, right and top of a drawing that fills its figure, with no margins.
    window: tuple[float, float, float, float] | None = None


@dataclass(eq=False)
class Figure(Numbered):
    """Panels are stacked over one x axis, or stand side by side."""

    kind = "Figura"

    title: str
    panels: Sequence[Panel]
    height_cm: float = 7.0
    side_by_side: bool = False
    note: Prose = field(default_factory=Prose)


@dataclass(eq=False)
class Picture(Numbered):
    """The engineer's own image, numbered among the figures."""

    kind = "Figura"

    title: str
    image: Image
    width_cm: float


def money_scale(largest: float) -> tuple[float, str]:
    """The divisor that keeps the ticks short, and the unit that it leaves."""
    if largest >= 2e6:
        return 1e6, "milhões de R$"
    return (1e3, "mil R$") if largest >= 1e4 else (1.0, "R$")


def thinned(x: Value, y: Value, most: int = 500) -> tuple[Value, Value]:
    """Few enough points to draw, with every peak kept."""
    size = len(y) // most + 1
    bins = np.pad(y, (0, -len(y) % size), mode="edge").reshape(-1, size)
    starts = np.arange(len(bins)) * size
    kept = np.unique([0, *(starts + bins.argmin(1)), *(starts + bins.argmax(1)), len(y) - 1])
    return x[kept], y[kept]

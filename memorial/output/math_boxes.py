"""Box layout of mathematical notation. Lengths are in points; y grows down from the baseline."""

import re
from dataclasses import dataclass, field

from memorial.notation.markup import Fence, Fraction, Markup, Root, Row, Script, Text, row
from memorial.output.fonts import LOWERED, SUPERSCRIPT_RUN, text_width

# Proportions, in ems.
_ASCENT, _DESCENT, _AXIS = 0.72, 0.22, 0.26
_SCRIPT_SIZE = 0.72
_FRACTION_GAP = 0.13
_TALLEST_TEXT_FENCE = 1.36
_SPACES = {"=": (0.3, 0.3), "·": (0.14, 0.14), ";": (0.0, 0.3)}
_OPERATOR_SPACE = (0.2, 0.2)

Point = tuple[float, float]


@dataclass(frozen=True)
class Run:
    x: float
    y: float
    text: str
    size: float
    style: str


@dataclass(frozen=True)
class Stroke:
    """A line through the points or, if `curved`, the crescent of a tall parenthesis."""

    points: list[Point]
    curved: bool = False


@dataclass
class Box:
    width: float = 0.0
    ascent: float = 0.0
    descent: float = 0.0
    runs: list[Run] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)

    def place(self, other: "Box", x: float, y: float = 0.0) -> None:
        self.runs += [Run(r.x + x, r.y + y, r.text, r.size, r.style) for r in other.runs]
        self.strokes += [
            Stroke([(a + x, b + y) for a, b in s.points], s.curved) for s in other.strokes
        ]
        self.width = max(self.width, x + other.width)
        self.ascent = max(self.ascent, other.ascent - y)
        self.descent = max(self.descent, other.descent + y)

    def append(self, other: "Box") -> "Box":
        self.place(other, self.width)
        return self


def _text(text: Text, size: float) -> Box:
    pieces = re.split(SUPERSCRIPT_RUN, text.text, maxsplit=1)
    if len(pieces) == 3:
        before, power, after = pieces
        raised = Script(Text(before, text.style), sup=Text(power.translate(LOWERED), text.style))
        return layout(row(raised, Text(after, text.style)), size)
    style = "roman" if text.style == "operator" else text.style
    left, right = _SPACES.get(text.text, _OPERATOR_SPACE) if text.style == "operator" else (0, 0)
    if style == "italic":
        # Italic letters lean past their advance width, and "f" past its start as well.
        left, right = (0.14 if text.text[:1] in "fjp" else 0), 0.06
    width = (left + text_width(text.text, style) + right) * size
    runs = [Run(left * size, 0, text.text, size, style)] if text.text.strip() else []
    return Box(width, _ASCENT * size, _DESCENT * size, runs)


def _fraction(fraction: Fraction, size: float) -> Box:
    top, bottom = layout(fraction.numerator, size), layout(fraction.denominator, size)
    width = max(top.width, bottom.width) + 0.5 * size
    axis, gap = -_AXIS * size, _FRACTION_GAP * size
    box = Box(width, strokes=[Stroke([(0.1 * size, axis), (width - 0.1 * size, axis)])])
    box.place(top, (width - top.width) / 2, axis - gap - top.descent)
    box.place(bottom, (width - bottom.width) / 2, axis + gap + bottom.ascent)
    return box


def _root(root: Root, size: float) -> Box:
    body, box = layout(root.body, size), Box()
    top, bottom = -body.ascent - 0.16 * size, body.descent
    hook = bottom - min(0.5 * (bottom - top), 0.7 * size)
    left = 0.1 * size
    if root.degree:
        box.place(layout(Text(root.degree), 0.62 * size), left, hook - 0.2 * size)
        left = box.width - 0.3 * size
    inside = left + 0.72 * size
    sign = [
        (left, hook + 0.1 * size),
        (left + 0.14 * size, hook),
        (left + 0.36 * size, bottom),
        (inside - 0.06 * size, top),
        (inside + body.width + 0.1 * size, top),
    ]
    box.place(Box(inside + body.width + 0.2 * size, 0.08 * size - top, 0, [], [Stroke(sign)]), 0)
    box.place(body, inside)
    return box


def _script(script: Script, size: float) -> Box:
    base = layout(script.base, size)
    box, small = Box().append(base), max(_SCRIPT_SIZE * size, 5.5)
    if script.sub:
        box.place(layout(script.sub, small), base.width - 0.05 * size, 0.2 * size)
    if script.sup:
        sup = layout(script.sup, small)
        rise = max(base.ascent - 0.36 * size, sup.descent + 0.2 * size)
        box.place(sup, base.width + 0.02 * size, -rise)
    box.width += 0.03 * size
    return box


def _tall_mark(mark: str, top: float, bottom: float, size: float) -> Box:
    width = 0.42 * size
    tip, back = (0.34 * size, 0.12 * size) if mark in "([⌈⌊" else (0.08 * size, 0.3 * size)
    if mark in "()":
        middle, bulge = (top + bottom) / 2, back - tip
        points = [
            (tip, top),
            (tip + 2.3 * bulge, middle),
            (tip, bottom),
            (tip + 1.7 * bulge, middle),
        ]
    else:
        points = [(back, top), (back, bottom)]
        points = [(tip, top), *points] if mark in "[]⌈⌉" else points
        points = [*points, (tip, bottom)] if mark in "[]⌊⌋" else points
    return Box(width, -top, bottom, [], [Stroke(points, curved=mark in "()")])


def _fence(fence: Fence, size: float) -> Box:
    body = layout(fence.body, size)
    if body.ascent + body.descent <= _TALLEST_TEXT_FENCE * size:
        opening, closing = (_text(Text(mark), size) for mark in fence.marks)
    else:
        top, bottom = -body.ascent - 0.04 * size, body.descent + 0.04 * size
        opening, closing = (_tall_mark(mark, top, bottom, size) for mark in fence.marks)
    return opening.append(body).append(closing)


def layout(markup: Markup, size: float) -> Box:
    match markup:
        case Text():
            return _text(markup, size)
        case Row(items):
            box = Box()
            for item in items:
                box.append(layout(item, size))
            return box
        case Fraction():
            return _fraction(markup, size)
        case Root():
            return _root(markup, size)
        case Script():
            return _script(markup, size)
        case Fence():
            return _fence(markup, size)

"""An equation as one SVG with real, searchable text, broken into lines that fit."""

from collections.abc import Iterator
from html import escape

from memorial.notation.markup import Fence, Fraction, Markup, Root, Row, Script, Text, row
from memorial.output.fonts import FAMILY
from memorial.output.math_boxes import Box, Stroke, layout

SIZE = 10.5
LINE_WIDTH = 410.0  # the text block, less the indent and the equation's number
_LEADING = 4.0
_PADDING = 1.0
_EQUALS = Text("=", "operator")
_STYLES = {"roman": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}


def _opened(markup: Markup) -> Markup:
    """The same notation as a row, inside which a line can break."""
    match markup:
        case Fraction(numerator, denominator):
            return row(Fence(numerator), Text("/", "operator"), Fence(denominator))
        case Root(body, degree):
            return _opened(Script(Fence(body), sup=Text(f"1/{degree or 2}")))
        case Script(Fence(body, marks), sub, sup):
            return row(Text(marks[0]), body, Script(Text(marks[1]), sub, sup))
        case Fence(body, marks):
            return row(Text(marks[0]), body, Text(marks[1]))
    return markup


def _fitting_items(markup: Markup, width: float) -> Iterator[Markup]:
    if not isinstance(markup, Row) and layout(markup, SIZE).width > 0.9 * width:
        markup = _opened(markup)
    if isinstance(markup, Row):
        for item in markup.items:
            yield from _fitting_items(item, width)
    else:
        yield markup


def _split_before(items: list[Markup], operators: str) -> list[list[Markup]]:
    groups: list[list[Markup]] = [[]]
    for item in items:
        if isinstance(item, Text) and item.style == "operator" and item.text in operators:
            groups.append([])
        groups[-1].append(item)
    return [group for group in groups if group]


def _pieces(member: Markup, width: float) -> Iterator[Box]:
    """A member whole if it fits, or else cut before + and −, and before × only if need be."""
    whole = layout(row(_EQUALS, member), SIZE)
    if whole.width <= width:
        yield whole
        return
    for term in _split_before([_EQUALS, *_fitting_items(member, width)], "+−;"):
        box = layout(row(*term), SIZE)
        if box.width <= width:
            yield box
        else:
            yield from (layout(row(*factor), SIZE) for factor in _split_before(term, "×·/"))


def typeset(members: list[Markup], width: float = LINE_WIDTH) -> Box:
    """The members joined by equals signs. Later lines start under the first sign."""
    lines = [layout(members[0], SIZE)]
    indent = lines[0].width
    for member in members[1:]:
        pieces = list(_pieces(member, width - indent))
        for at, piece in enumerate(pieces):
            starts_long_member = at == 0 and len(pieces) > 1 and lines[-1].width > indent
            if starts_long_member or lines[-1].width + piece.width > width:
                lines.append(Box(indent))
            lines[-1].append(piece)
    equation = Box()
    for line in lines:
        equation.place(line, 0, equation.descent + line.ascent + (_LEADING if equation.runs else 0))
    return equation


def _path(stroke: Stroke) -> str:
    points = [f"{x:.1f} {y:.1f}" for x, y in stroke.points]
    if stroke.curved:
        return f"M{points[0]}Q{points[1]} {points[2]}Q{points[3]} {points[0]}"
    return "M" + "L".join(points)


def equation_svg(members: list[Markup]) -> str:
    box = typeset(members)
    width, height = box.width + 2 * _PADDING, box.descent + 2 * _PADDING
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}pt" height="{height:.1f}pt" '
        f'viewBox="{-_PADDING} {-_PADDING} {width:.1f} {height:.1f}" '
        f'font-family="{FAMILY}" font-size="{SIZE}">'
    ]
    if lines := "".join(_path(stroke) for stroke in box.strokes if not stroke.curved):
        parts.append(f'<path d="{lines}" fill="none" stroke="#000" stroke-width=".55"/>')
    if curves := "".join(_path(stroke) for stroke in box.strokes if stroke.curved):
        parts.append(f'<path d="{curves}"/>')
    for run in box.runs:
        size = f' font-size="{run.size:.1f}"' if run.size != SIZE else ""
        attributes = f'x="{run.x:.1f}" y="{run.y:.1f}"{size}{_STYLES[run.style]}'
        parts.append(f"<text {attributes}>{escape(run.text)}</text>")
    return "".join(parts) + "</svg>"

"""An equation as one SVG with real, searchable text, broken into lines that fit."""

from collections.abc import Iterator
from functools import lru_cache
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
    if not isinstance(markup, Row) and _width(markup) > 0.9 * width:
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


@lru_cache(maxsize=4096)  # breaking a line measures the same pieces again and again
def _width(markup: Markup) -> float:
    return layout(markup, SIZE).width


def _pieces(member: Markup, width: float) -> Iterator[Row]:
    """A member whole if it fits, or else cut before + and −, and before × only if need be."""
    whole = row(_EQUALS, member)
    if _width(whole) <= width:
        yield whole
        return
    for term in _split_before([_EQUALS, *_fitting_items(member, width)], "+−;"):
        groups = [term] if _width(row(*term)) <= width else _split_before(term, "×·/")
        yield from (row(*group) for group in groups)


def broken_lines(members: list[Markup], width: float = LINE_WIDTH) -> list[Row]:
    """The members joined by equals signs, in lines that fit if set under the first sign."""
    lines = [row(members[0])]
    indent = used = _width(members[0])
    for member in members[1:]:
        pieces = list(_pieces(member, width - indent))
        for at, piece in enumerate(pieces):
            needed = _width(piece)
            if (at == 0 and len(pieces) > 1 and used > indent) or used + needed > width:
                lines.append(row())
                used = indent
            lines[-1] = row(lines[-1], piece)
            used += needed
    return lines


def typeset(members: list[Markup], width: float = LINE_WIDTH) -> Box:
    indent = _width(members[0])
    equation = Box()
    for at, markup in enumerate(broken_lines(members, width)):
        line = layout(markup, SIZE)
        top = equation.descent + (_LEADING if at else 0)
        equation.place(line, indent if at else 0, top + line.ascent)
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

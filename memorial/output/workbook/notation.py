"""A formula's symbols on one line, for the cell beside its value."""

from memorial.document.prose import Part, Prose
from memorial.notation.expression import Expr
from memorial.notation.markup import Fence, Fraction, Markup, Root, Row, Script, Text, linear
from memorial.notation.printing import symbolic
from memorial.notation.quantity import Symbol

_MOST_PARTS = 200


def _grouped(markup: Markup) -> list[Part]:
    parts = _parts(markup)
    ratio = isinstance(markup, Text) and "/" in markup.text
    return ["(", *parts, ")"] if ratio or isinstance(markup, Row | Fraction) else parts


def _parts(markup: Markup) -> list[Part]:
    match markup:
        case Text(text, "italic"):
            return [Symbol(text, "")]
        case Text():
            return [linear(markup)]
        case Row(items):
            return [part for item in items for part in _parts(item)]
        case Fraction(numerator, denominator):
            return [*_grouped(numerator), "/", *_grouped(denominator)]
        case Root(body, ""):
            return ["√(", *_parts(body), ")"]
        case Root(body, degree):
            return ["(", *_parts(body), f")^(1/{degree})"]
        case Script(base, sub, sup):
            name = Symbol(f"{linear(base)}_{linear(sub)}", "") if sub else None
            return ([name] if name else _parts(base)) + (["^", *_grouped(sup)] if sup else [])
        case Fence(body, marks):
            return [marks[0], *_parts(body), marks[1]]


def one_line(expression: Expr) -> Prose:
    parts = _parts(symbolic(expression))
    return Prose(tuple(parts if len(parts) <= _MOST_PARTS else [*parts[:_MOST_PARTS], " …"]))

"""Two-dimensional mathematical notation, from which every output format sets its equations."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Text:
    text: str
    style: Literal["roman", "italic", "bold", "operator"] = "roman"


@dataclass(frozen=True)
class Row:
    items: tuple["Markup", ...]


@dataclass(frozen=True)
class Fraction:
    numerator: "Markup"
    denominator: "Markup"


@dataclass(frozen=True)
class Root:
    body: "Markup"
    degree: str = ""


@dataclass(frozen=True)
class Script:
    base: "Markup"
    sub: "Markup | None" = None
    sup: "Markup | None" = None


@dataclass(frozen=True)
class Fence:
    body: "Markup"
    marks: str = "()"  # or "[]", "||", "⌈⌉", "⌊⌋"


Markup = Text | Row | Fraction | Root | Script | Fence


def row(*items: Markup) -> Row:
    """A row with no rows directly inside it, so that a line can break at any of its operators."""
    return Row(
        tuple(part for item in items for part in (item.items if isinstance(item, Row) else [item]))
    )


def joined(items: list[Markup], separator: str) -> Row:
    mark = Text(separator, "operator")
    return row(*[part for item in items for part in (mark, item)][1:])


def linear(markup: Markup) -> str:
    """The same notation on one line of plain text."""
    match markup:
        case Text(text, "operator"):
            return f"{text} " if text == ";" else f" {text} "
        case Text(text):
            return text
        case Row(items):
            return "".join(map(linear, items))
        case Fraction(numerator, denominator):
            return f"(({linear(numerator)})/({linear(denominator)}))"
        case Root(body, degree):
            return f"(({linear(body)})^(1/{degree or 2}))"
        case Script(base, sub, sup):
            lower = f"_{linear(sub)}" if sub else ""
            return linear(base) + lower + (f"^({linear(sup)})" if sup else "")
        case Fence(body, marks):
            return f"{marks[0]}{linear(body)}{marks[1]}"

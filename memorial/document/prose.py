"""Running text. It is a sequence of parts, never markup, so users' words stay words."""

from dataclasses import dataclass
from string import Formatter

from memorial.notation.bibliography import Source
from memorial.notation.quantity import Quantity, Symbol


class Numbered:
    """A chapter, equation, table or figure. The finished document gives it its number."""

    kind = ""
    number = ""

    @property
    def label(self) -> str:
        return f"{self.kind}\u00a0{self.number}"

    @property
    def anchor(self) -> str:
        return f"{type(self).__name__.lower()}-{self.number}"


@dataclass(frozen=True)
class Strong:
    text: str


Part = str | Strong | Symbol | Source | Numbered


@dataclass(frozen=True)
class Prose:
    parts: tuple[Part, ...] = ()

    def __str__(self) -> str:
        return "".join(map(_plain, self.parts))

    def __bool__(self) -> bool:
        return bool(self.parts)


def _plain(part: Part) -> str:
    if isinstance(part, Source | Numbered):
        return part.label
    return part.text if isinstance(part, Strong) else str(part)


def _parts(value: object, with_symbol: bool = False) -> tuple[Part, ...]:
    if isinstance(value, Prose):
        return value.parts
    if isinstance(value, Quantity) and with_symbol:
        return value.symbol, f"\u00a0=\u00a0{value}"
    if isinstance(value, float):
        raise TypeError("wrap the number in a Quantity, or use format_number")
    return (value,) if isinstance(value, Part) else (str(value),)


def prose(template: str, /, **values: object) -> Prose:
    """Fill the {names} of a template, which is always the program's own text.

    A Quantity prints as "3,484 m/s", or with {name:=} as "V = 3,484 m/s". A Source is cited. A
    table, figure or step is referred to by its number.
    """
    if not values:
        return Prose((template,) if template else ())
    parts: list[Part] = []
    for literal, name, style, _ in Formatter().parse(template):
        parts += [literal] if literal else []
        parts += _parts(values[name], style == "=") if name else ()
    return Prose(tuple(parts))


def join(items: list[object], separator: str = "") -> Prose:
    parts = [part for item in items for part in (separator, *_parts(item))]
    return Prose(tuple(part for part in parts[1:] if part != ""))

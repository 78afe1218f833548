"""Symbols, and quantities: a symbol with its value and where that value came from."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from memorial.notation.bibliography import Origin
from memorial.notation.numbers import spell, to_decimals, to_digits
from memorial.notation.parsing import NumberStyle, split_number
from memorial.notation.precision import to_quoted
from memorial.notation.units import Unit, find_unit, unit, units_like
from memorial.notation.words import listing

_INCH_FRACTION = re.compile(r'(?:([0-9]{1,2})[ .])?([0-9]{1,2})/(2|4|8|16|32)\s*(pol.*|in|"|”)')
_MULTIPLIER = re.compile(r"(mil|mi|milh(?:[ãa]o|[õo]es))\b\.?\s*(?:de\s+)?", re.IGNORECASE)


class WrongUnit(ValueError):
    """The unit that was typed is not of the dimension asked for."""


@dataclass(frozen=True)
class Symbol:
    """A named kind of value. In `name`, what follows "_" is a subscript: "D_e", "σ_adm".

    Values print in `unit_text`, with `decimals` if given, or else up to `digits` significant
    digits: see `precision.py`.
    """

    name: str
    description: str
    unit_text: str = ""
    decimals: int | None = None
    digits: int = 4
    index: str = ""

    @property
    def unit(self) -> Unit:
        return unit(self.unit_text)

    @property
    def letters(self) -> str:
        return self.name.partition("_")[0]

    @property
    def subscript(self) -> str:
        return ",".join(filter(None, [self.name.partition("_")[2], self.index]))

    def at(self, index: str | int) -> "Symbol":
        """The same symbol for one reach, year or item among several."""
        return replace(self, index=str(index))

    def __str__(self) -> str:
        return f"{self.letters}_{self.subscript}" if self.subscript else self.letters


@dataclass(frozen=True)
class Typed:
    """A number exactly as it was written, and its unit."""

    number: Decimal
    unit: Unit

    @property
    def value(self) -> float:
        return float(self.number * Decimal(repr(self.unit.size)))

    def __str__(self) -> str:
        return self.unit.attach(spell(self.number))


@dataclass(eq=False)
class Quantity:
    """A value in base units under a symbol.

    An input has `typed`; a default has `typed` and an `origin`. `parent` is the quantity that
    this one shows under another symbol.
    """

    symbol: Symbol
    value: float
    typed: Typed | None = None
    origin: Origin | None = None
    parent: "Quantity | None" = None

    @property
    def root(self) -> "Quantity":
        return self.parent or self

    def named(self, symbol: Symbol) -> "Quantity":
        return replace(self, symbol=symbol, parent=self.root)

    def at(self, index: str | int) -> "Quantity":
        return self.named(self.symbol.at(index)) if index != "" else self

    def rounded(self, target: Unit | None = None, extra_digits: int = 0) -> Decimal:
        """The digits that print in the target unit: as typed, or as the symbol asks."""
        own = self.symbol.unit
        target = target or own
        if self.typed and (shift := target.shift_from(self.typed.unit)) is not None:
            return self.typed.number.scaleb(shift)
        shift = target.shift_from(own)
        if shift is None:
            return to_digits(target.from_base(self.value), self.symbol.digits + extra_digits)
        if self.symbol.decimals is None:
            number = to_quoted(
                own.from_base(self.value), own.text, self.symbol.digits, extra_digits
            )
        else:
            number = to_decimals(own.from_base(self.value), self.symbol.decimals + extra_digits)
        return number.scaleb(shift)

    def text(self, extra_digits: int = 0) -> str:
        """The value in the symbol's unit, as in "12,08 m"."""
        return self.symbol.unit.attach(spell(self.rounded(extra_digits=extra_digits)))

    def __lt__(self, other: "Quantity") -> bool:
        return self.value < other.value

    def __str__(self) -> str:
        return self.text()


def _in_full(number: Decimal, rest: str) -> tuple[Decimal, str]:
    """As in "R$ 1,2 milhão" or "10 mil anos"."""
    if match := _MULTIPLIER.match(rest):
        full = number.scaleb(3 if match[1].lower() == "mil" else 6)
        return Decimal(f"{full:f}"), rest[match.end() :]
    return number, rest


def _split_quantity(text: str, style: NumberStyle) -> tuple[Decimal, str]:
    text = text.strip()
    if fraction := _INCH_FRACTION.fullmatch(text):
        whole, numerator, denominator, inches = fraction.groups()
        return Decimal(whole or 0) + Decimal(numerator) / Decimal(denominator), inches
    if text[:2].upper() == "R$":
        number, rest = _in_full(*split_number(text[2:], style))
        return number, "R$" + rest.replace("por ", "/")
    return _in_full(*split_number(text, style))


def parse_typed(text: str, like: Unit, style: NumberStyle, *, implied: Unit | None = None) -> Typed:
    """Read "437,8 l/s" or "R$ 220,00/MWh". `implied` is the unit of a number that has none."""
    number, rest = _split_quantity(text, style)
    found = implied if implied and not rest else find_unit(rest, like)
    if found is None:
        accepted = listing((each.text for each in units_like(like) if each.text), "ou")
        fault = f"a unidade “{rest[:20]}” não serve aqui" if rest else "falta a unidade"
        remedy = f"Use {accepted}." if like.text else "Escreva só o número."
        raise (WrongUnit if rest else ValueError)(f"{fault}. {remedy}")
    if like.text == "%" and not found.text and abs(number) > 1:
        raise ValueError(
            f"falta o sinal de porcentagem. Escreva {spell(number)} % ou uma fração de 0 a 1."
        )
    return Typed(number, found)


def constant(symbol: Symbol, text: str, origin: Origin | None = None) -> Quantity:
    """A value written in the code as an engineer would type it.

    With an origin it is a default or a limit, which the table of inputs marks as adopted.
    """
    typed = parse_typed(text, symbol.unit, NumberStyle())
    return Quantity(symbol, typed.value, typed, origin)

"""Writing numbers the Brazilian way, rounded half to even (ABNT NBR 5891)."""

import math
from decimal import ROUND_HALF_EVEN, Context, Decimal

from memorial.errors import CalculationError

_ROUNDING = Context(prec=400, rounding=ROUND_HALF_EVEN)
_SEPARATORS = str.maketrans(",.-", ".,−")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SMALLEST_PLAIN_EXPONENT = -4
_LARGEST_PLAIN_EXPONENT = 11


def exact(value: float) -> Decimal:
    """The decimal that a float stands for, without the binary noise past 15 digits."""
    if not math.isfinite(value):
        raise CalculationError("o resultado não é um número finito")
    return Decimal(f"{value:.15g}")


def to_decimals(value: float, decimals: int) -> Decimal:
    return exact(value).quantize(Decimal(1).scaleb(-decimals), context=_ROUNDING)


def to_digits(value: float, digits: int) -> Decimal:
    """Round to significant digits, but never drop a digit that will print before the comma."""
    if value == 0:
        return Decimal(0)
    magnitude = Context(prec=digits, rounding=ROUND_HALF_EVEN).plus(exact(value)).adjusted()
    decimals = digits - 1 - magnitude
    return to_decimals(value, decimals if magnitude > _LARGEST_PLAIN_EXPONENT else max(decimals, 0))


def plain(number: Decimal) -> str:
    """As in "−1.234,50"."""
    return f"{number if number else abs(number):,f}".translate(_SEPARATORS)


def scientific_parts(number: Decimal) -> tuple[str, int]:
    """The digits and the power of ten; the power is 0 where plain digits read better."""
    magnitude = number.adjusted()
    if not number or _SMALLEST_PLAIN_EXPONENT <= magnitude <= _LARGEST_PLAIN_EXPONENT:
        return plain(number), 0
    return plain(number.scaleb(-magnitude)), magnitude


def spell(number: Decimal) -> str:
    """As in "1.234,50" or "1,2 × 10⁻⁵"."""
    digits, power = scientific_parts(number)
    return f"{digits}\u00a0×\u00a010{str(power).translate(_SUPERSCRIPTS)}" if power else digits


def format_number(value: float, decimals: int | None = None, *, digits: int = 4) -> str:
    """With fixed decimals or, without them, with up to `digits` significant digits."""
    if decimals is not None:
        return plain(to_decimals(value, decimals))
    return spell(to_digits(value, digits).normalize())

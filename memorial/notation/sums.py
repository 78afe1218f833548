"""Sums of money as an engineer quotes them: "R$ 69,7 milhões", or in thousands in a table."""

from dataclasses import dataclass
from decimal import Context, Decimal

from memorial.notation.choices import Chosen
from memorial.notation.numbers import exact, plain, to_decimals
from memorial.notation.quantity import Quantity, Symbol

_DIGITS = Context(prec=3)  # rounds half to even
_LEAST_ROUNDED = 10_000
MILLION = 1e6
_SCALES = (9, "bilhão", "bilhões"), (6, "milhão", "milhões"), (3, "mil", "mil")


class _Sum(Quantity):
    def text(self, extra_digits: int = 0) -> str:
        if extra_digits:
            return super().text(extra_digits)
        rounded = _DIGITS.plus(exact(self.value))
        power, one, many = next(scale for scale in _SCALES if rounded.adjusted() >= scale[0])
        number = rounded.scaleb(-power)
        words = f"{plain(number)}\u00a0{one if abs(number) < 2 else many}"
        return self.symbol.unit.attach(words)


class _ChosenSum(_Sum, Chosen):
    pass


@dataclass(eq=False)
class _Thousands(Quantity):
    decimals: int = 0

    def text(self, extra_digits: int = 0) -> str:
        number = thousands(self.value, self.decimals + extra_digits)
        return self.symbol.unit.attach(f"{plain(number)}\u00a0mil")


def is_sum(symbol: Symbol | None) -> bool:
    return symbol is not None and symbol.unit_text in ("R$", "R$/ano")


def thousands(reais: float, decimals: int) -> Decimal:
    return to_decimals(reais / 1000, decimals)


def decimals_of_thousands(largest: float) -> int | None:
    """Of a table whose greatest sum is this. None keeps it in reais."""
    return None if largest < MILLION else 1 if largest < 10 * MILLION else 0


def in_thousands(amount: Quantity, decimals: int) -> Quantity:
    return _Thousands(amount.symbol, amount.value, parent=amount.root, decimals=decimals)


def quoted(amount: Quantity) -> Quantity:
    """For prose and summaries. A typed sum, a small one, or anything else stays as it is."""
    if amount.typed or not is_sum(amount.symbol) or abs(amount.value) < _LEAST_ROUNDED:
        return amount
    kind = _ChosenSum if isinstance(amount, Chosen) else _Sum
    return kind(amount.symbol, amount.value, parent=amount.root)

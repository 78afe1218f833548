"""Sums of money as an engineer quotes them in a sentence: "R$ 69,7 milhões"."""

from decimal import Context

from memorial.notation.choices import Chosen
from memorial.notation.numbers import exact, plain
from memorial.notation.quantity import Quantity

_DIGITS = Context(prec=3)  # rounds half to even
_LEAST_ROUNDED = 10_000
_SCALES = (9, "bilhão", "bilhões"), (6, "milhão", "milhões"), (3, "mil", "mil")


class _Sum(Quantity):
    def text(self, extra_digits: int = 0) -> str:
        if extra_digits:
            return super().text(extra_digits)
        rounded = _DIGITS.plus(exact(self.value))
        power, one, many = next(scale for scale in _SCALES if rounded.adjusted() >= scale[0])
        number = rounded.scaleb(-power).normalize()
        words = f"{plain(number)}\u00a0{one if abs(number) < 2 else many}"
        return self.symbol.unit.attach(words)


class _ChosenSum(_Sum, Chosen):
    pass


def quoted(amount: Quantity) -> Quantity:
    """For prose and summaries. A typed sum, a small one, or anything else stays as it is."""
    is_sum = amount.symbol.unit_text in ("R$", "R$/ano")
    if amount.typed or not is_sum or abs(amount.value) < _LEAST_ROUNDED:
        return amount
    kind = _ChosenSum if isinstance(amount, Chosen) else _Sum
    return kind(amount.symbol, amount.value, parent=amount.root)

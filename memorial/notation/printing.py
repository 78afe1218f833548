"""From an expression tree to notation: the formula in symbols, and the line with its numbers."""

import fractions
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

from memorial.errors import CalculationError
from memorial.notation.expression import Expr, Number, Operand, Operation, Pi, evaluate, operands
from memorial.notation.markup import Fence, Fraction, Markup, Root, Row, Script, Text, joined, row
from memorial.notation.numbers import exact, plain, scientific_parts
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.units import Unit

_MOST_EXTRA_DIGITS = 14
_MOST_TRIMMED = 16  # operands: each costs an evaluation of the whole line
_LONGEST_LITERAL = 9
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTION_NAMES = {
    "log10": "log",
    "sin": "sen",
    "tan": "tg",
    "asin": "arcsen",
    "acos": "arccos",
    "atan": "arctg",
    "min": "mín",
    "max": "máx",
}
# How tightly each kind of notation binds, loosest first.
_SIGNED, _SUM, _PRODUCT, _QUOTIENT, _ATOM = range(5)
_Bound = tuple[Markup, int]


def symbol_markup(symbol: Symbol) -> Markup:
    letters = symbol.letters
    base: Markup = Text(letters, "italic")
    if len(letters) > 1 and letters[0] in "ΔΣ":
        base = row(Text(letters[0]), Text(letters[1:], "italic"))
    return Script(base, Text(symbol.subscript)) if symbol.subscript else base


def number_markup(number: Decimal, padded_up_to: int = 0) -> Markup:
    """Zeros stand for missing digits only in a number of up to `padded_up_to` digits."""
    digits, power = scientific_parts(number)
    zeros = int(number.as_tuple().exponent)
    if number and not power and zeros > 0 and number.adjusted() >= padded_up_to:
        # A rounded 59,25 kW is 59,25 × 10³ W: printing 59.250 would claim a digit it lacks.
        power = max(number.adjusted() // 3, -(-zeros // 3)) * 3
        digits = plain(number.scaleb(-power))
    if not power:
        return Text(digits)
    tens = Script(Text("10"), sup=Text(plain(Decimal(power))))
    return row(Text(digits), Text("×", "operator"), tens)


def _number(number: Decimal) -> _Bound:
    markup = number_markup(number, padded_up_to=4)
    return markup, _SIGNED if number < 0 else _PRODUCT if isinstance(markup, Row) else _ATOM


def _literal(value: float) -> _Bound:
    if isinstance(value, Pi):
        return Text("π"), _ATOM
    number = exact(value)
    if len(number.normalize().as_tuple().digits) <= _LONGEST_LITERAL:
        return _number(number)
    ratio = fractions.Fraction(value).limit_denominator(100)
    if abs(ratio - value) > 1e-14:
        raise ValueError(f"{value} cannot be printed exactly: keep its factors apart")
    return Text(str(ratio).replace("-", "−")), _SIGNED


def _fence(body: Markup) -> Fence:
    """Square brackets go around round ones, so that nested pairs are easy to match."""
    items = body.items if isinstance(body, Row) else (body,)
    inner = [item.base if isinstance(item, Script) else item for item in items]
    nested = any(isinstance(item, Fence) and item.marks == "()" for item in inner)
    return Fence(body, "[]" if nested else "()")


@dataclass(frozen=True)
class _Printer:
    digits: Callable[[Operand], Decimal] | None = None  # None prints symbols
    index: str = ""  # stands for each operand's own index under a Σ

    def markup(self, node: Expr, at_least: int = _SIGNED) -> Markup:
        markup, binding = self.bound(node)
        return markup if binding >= at_least else _fence(markup)

    def bound(self, node: Expr) -> _Bound:
        if isinstance(node, Number):
            return _literal(node.value)
        if isinstance(node, Operation):
            return self.operation(node.name, node.arguments)
        assert isinstance(node, Operand)
        if self.digits is None:
            symbol = node.quantity.symbol
            shown = symbol.at(self.index) if self.index and symbol.index else symbol
            return symbol_markup(shown), _ATOM
        markup, binding = _number(self.digits(node))
        return (row(markup, Text("°")) if node.unit.text == "°" else markup), binding

    def leading(self, node: Expr, at_least: int) -> _Bound:
        """A first term or factor, which may keep its minus sign outside brackets."""
        markup, binding = self.bound(node)
        if binding == _SIGNED and (at_least == _SUM or not _starts_sum(node)):
            fraction = isinstance(markup, Text) and "/" in markup.text
            return (_fence(markup), at_least) if fraction else (markup, _SIGNED)
        return (markup if binding >= at_least else _fence(markup)), at_least

    def operation(self, name: str, arguments: tuple[Expr, ...]) -> _Bound:
        first, last = arguments[0], arguments[-1]
        match name:
            case "sum" if series := self.series(arguments):
                return series, _SUM
            case "+" | "-" | "sum":
                start, binding = self.leading(first, _SUM)
                rest = [self.markup(a, _PRODUCT if name == "-" else _SUM) for a in arguments[1:]]
                return joined([start, *rest], "−" if name == "-" else "+"), binding
            case "*":
                start, binding = self.leading(first, _PRODUCT)
                sign = "×" if self.digits else "·"
                return joined([start, self.markup(last, _PRODUCT)], sign), binding
            case "/":
                return Fraction(self.markup(first), self.markup(last)), _QUOTIENT
            case "^":
                base = self.markup(first, _ATOM)
                if isinstance(base, Script) and base.sup is None:
                    return replace(base, sup=self.markup(last)), _QUOTIENT
                return Script(base, sup=self.markup(last)), _QUOTIENT
            case "neg":
                return row(Text("−"), self.markup(first, _PRODUCT)), _SIGNED
            case "sqrt":
                return Root(self.markup(first)), _QUOTIENT
            case "root":
                assert isinstance(last, Number)
                return Root(self.markup(first), f"{last.value:g}"), _QUOTIENT
            case _ if name in _FENCES:
                return Fence(self.markup(first), _FENCES[name]), _ATOM
        body = joined([self.markup(argument) for argument in arguments], ";")
        return row(Text(_FUNCTION_NAMES.get(name, name)), _fence(body)), _QUOTIENT

    def series(self, terms: tuple[Expr, ...]) -> Markup | None:
        if self.digits:
            return None
        general = {_Printer(index="i").markup(term, _PRODUCT) for term in terms}
        return row(Text("Σ "), general.pop()) if len(general) == 1 else None


def _starts_sum(node: Expr) -> bool:
    return isinstance(node, Operation) and node.name in ("+", "-", "sum")


def symbolic(expression: Expr) -> Markup:
    return _Printer().markup(expression)


def _operand_digits(operand: Operand, extra: int) -> Decimal:
    number = operand.quantity.rounded(operand.unit, extra)
    fewest = operand.quantity.rounded(operand.unit)
    if number == fewest:
        return fewest
    shortest = number.normalize()
    return shortest if int(shortest.as_tuple().exponent) <= 0 else number


def _trimmed(
    digits: dict[Operand, Decimal], extra: int, suffice: Callable[[dict[Operand, Decimal]], bool]
) -> dict[Operand, Decimal]:
    """Only the numbers that need the extra digits keep them, the longest giving theirs up first."""
    if not extra or len(digits) > _MOST_TRIMMED:
        return digits
    for quantity in dict.fromkeys(
        leaf.quantity.root for leaf in sorted(digits, key=lambda leaf: -len(str(digits[leaf])))
    ):
        uses = [leaf for leaf in digits if leaf.quantity.root is quantity]
        for fewer in range(extra):
            trial = digits | {leaf: _operand_digits(leaf, fewer) for leaf in uses}
            if trial == digits or suffice(trial):
                digits = trial
                break
    return digits


def substituted(expression: Expr, result: Quantity, result_unit: Unit) -> Markup:
    """The line with numbers, with the fewest digits from which a calculator gets the result."""
    printed = result.rounded(result_unit)
    last_digit = float(Decimal(1).scaleb(int(printed.as_tuple().exponent)))
    leaves = list(operands(expression))

    def suffice(digits: dict[Operand, Decimal]) -> bool:
        numbers = {leaf: float(number) for leaf, number in digits.items()}
        return abs(evaluate(expression, numbers.__getitem__) - float(printed)) < 0.95 * last_digit

    for extra in range(_MOST_EXTRA_DIGITS + 1):
        digits = {leaf: _operand_digits(leaf, extra) for leaf in leaves}
        if suffice(digits):
            return _Printer(_trimmed(digits, extra, suffice).__getitem__).markup(expression)
    raise CalculationError(f"{result.symbol.description}: o resultado se perde no arredondamento")

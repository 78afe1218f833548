"""A step of calculation: symbol = formula = numbers = result."""

import math
from dataclasses import dataclass

from memorial.document.prose import Numbered, Prose, join, prose
from memorial.errors import CalculationError
from memorial.notation.bibliography import Source
from memorial.notation.expression import Expr, Operand, Operation, Value, evaluate, operands
from memorial.notation.formula import Formula
from memorial.notation.markup import Markup, Row, Script, Text, row
from memorial.notation.printing import number_markup, substituted, symbol_markup, symbolic
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.sums import MILLION, is_sum, quoted
from memorial.notation.units import Unit
from memorial.notation.words import lower_first

_SUMS = ("+", "-", "sum")
_CANCELLED = 1e-13  # of a sum's largest term


def _value_of(expression: Expr) -> float:
    """Terms that cancel leave binary noise, which no line with numbers could bear out."""
    value = evaluate(expression)
    if isinstance(expression, Operation) and expression.name in _SUMS and 0 < abs(value) < 1e-9:
        largest = max(abs(evaluate(term)) for term in expression.arguments)
        return 0.0 if abs(value) < _CANCELLED * largest else value
    return value


def _emboldened(markup: Markup) -> Markup:
    match markup:
        case Text(text, "roman"):
            return Text(text, "bold")
        case Row(items):
            return Row(tuple(map(_emboldened, items)))
        case Script(base, None, sup) if sup:
            return Script(_emboldened(base), sup=_emboldened(sup))
    return markup


def _with_unit(quantity: Quantity, unit: Unit) -> Markup:
    number = number_markup(quantity.rounded(unit))
    if isinstance(number, Text):
        return Text(unit.attach(number.text))
    before, _, after = unit.attach("#").partition("#")
    parts = row(Text(before), number, Text(after)).items
    return row(*(part for part in parts if part != Text("")))


@dataclass(eq=False)
class Step(Numbered):
    """`left` = `expression`, whose value is in the formula's own unit.

    When the equation was solved by iteration, `result` is the unknown and `method` says how.
    A step that is not `shown` is computed and exported, but the page has it only in a table.
    """

    kind = "Equação"

    formula: Formula
    expression: Expr
    left: Quantity
    result: Quantity
    title: str
    id: str = ""
    method: str = ""
    shown: bool = True
    citation: Source | None = None  # how the formula's source prints at this place

    @classmethod
    def of(
        cls, formula: Formula, *arguments: Value, symbol: Symbol | None = None, **named: Value
    ) -> "Step":
        expression = formula.express(*arguments, **named)
        value = _value_of(expression) * formula.result_unit.size
        if not math.isfinite(value):
            raise CalculationError(f"{lower_first(formula.title)}: o resultado não é finito")
        result = Quantity(symbol or formula.result, value)
        return cls(formula, expression, result, result, formula.title)

    @property
    def source(self) -> Source | None:
        return self.citation or self.formula.source

    @property
    def operands(self) -> list[Operand]:
        return list(operands(self.expression))

    def substituted(self) -> Markup:
        return substituted(self.expression, self.left, self.formula.result_unit)

    def members(self) -> list[Markup]:
        """What prints between the equals signs."""
        computed, wanted = self.formula.result_unit, self.left.symbol.unit
        members = [symbol_markup(self.left.symbol), symbolic(self.expression), self.substituted()]
        if isinstance(self.expression, Operand) and self.expression.unit == computed:
            members.pop()
        if computed.size != wanted.size:
            members.append(_with_unit(self.left, computed))
        if is_sum(self.left.symbol) and abs(self.left.value) >= MILLION:
            return [*members, Text(str(quoted(self.left)), "bold")]
        return [*members, _emboldened(_with_unit(self.left, wanted))]

    def note(self) -> Prose:
        """The units of the numbers that are not in base units, and how an unknown was found."""
        by_unit: dict[str, dict[Symbol, None]] = {}
        for operand in self.operands:
            if operand.unit.size != 1:
                by_unit.setdefault(operand.unit.text, {})[operand.quantity.symbol.at("")] = None
        clauses: list[object] = [
            prose("{symbols} em {unit}", symbols=join(list(symbols), ", "), unit=text)
            for text, symbols in by_unit.items()
        ]
        notes: list[object] = [prose("Com {units}.", units=join(clauses, "; "))] if clauses else []
        if self.method:
            notes.append(prose("Solução por {how}: {root:=}.", how=self.method, root=self.result))
        return join(notes, " ")

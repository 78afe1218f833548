"""The one formula mechanism: a plain function that both computes and prints."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, get_args, get_origin

from memorial.notation.bibliography import Source
from memorial.notation.expression import Expr, Operand, Value, as_expression
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.units import Unit, unit

# `Sheet.step`, which prints, or `compute` or `evaluated`: one sequence serves a page and a search.
Apply = Callable[..., Value]


def _annotated_unit(annotation: Any) -> Unit:
    if get_origin(annotation) is list:
        (annotation,) = get_args(annotation)
    return unit(annotation.__metadata__[0])


@dataclass(frozen=True)
class Formula:
    """Called with floats or arrays in base units, it computes in base units. Called with
    quantities, it yields the expression tree.

    The function's body works in the units of its annotations (see `values`), and so does the
    printed line. An argument annotated `list[...]` takes one value for each reach or item.
    """

    function: Callable[..., Value]
    title: str
    result: Symbol
    source: Source | None
    empirical: bool  # its constants carry units, so it cannot be checked for dimensions

    @cached_property
    def parameters(self) -> dict[str, Unit]:
        annotations = self.function.__annotations__
        return {name: _annotated_unit(a) for name, a in annotations.items() if name != "return"}

    @cached_property
    def result_unit(self) -> Unit:
        return _annotated_unit(self.function.__annotations__["return"])

    def _take(self, argument: Value, wanted: Unit) -> Value:
        if isinstance(argument, list):
            return [self._take(item, wanted) for item in argument]
        if isinstance(argument, Quantity):
            if argument.symbol.unit.dimension != wanted.dimension:
                raise TypeError(f"{self.function.__name__} got {argument.symbol} for {wanted.text}")
            return Operand(argument, wanted)
        return argument if wanted.size == 1 else argument / wanted.size

    def __call__(self, *arguments: Value, **named: Value) -> Value:
        """Arguments of one dimension go by keyword, so that they cannot be swapped."""
        units = self.parameters
        if len(arguments) + len(named) != len(units) or not named.keys() <= units.keys():
            raise TypeError(f"{self.function.__name__} takes {', '.join(units)}")
        result = self.function(
            *map(self._take, arguments, units.values()),
            **{name: self._take(value, units[name]) for name, value in named.items()},
        )
        if isinstance(result, Expr) or self.result_unit.size == 1:
            return result
        return result * self.result_unit.size

    def express(self, *arguments: Value, **named: Value) -> Expr:
        """The tree, whose value is in `result_unit`."""
        return as_expression(self(*arguments, **named))


def formula(
    title: str, *, result: Symbol, source: Source | None = None, empirical: bool = False
) -> Callable[[Callable[..., Value]], Formula]:
    return lambda function: Formula(function, title, result, source, empirical)


# What `Sheet.step` and `Sheet.solved` take for themselves: never the name of a formula's argument.
STEP_OPTIONS = frozenset({"id", "symbol", "title", "gives", "shown", "unknown", "equals", "method"})


def _bare(argument: Value) -> Value:
    if isinstance(argument, list):
        return [_bare(each) for each in argument]
    return argument.value if isinstance(argument, Quantity) else argument


def compute(formula: Formula, *arguments: Value, **named: Value) -> Value:
    """A step's number, or array, with nothing written."""
    values = {name: _bare(each) for name, each in named.items() if name not in STEP_OPTIONS}
    return formula(*map(_bare, arguments), **values)


def evaluated(formula: Formula, *arguments: Value, **named: Value) -> Quantity:
    """A step's quantity, with nothing written."""
    symbol = named.get("gives") or named.get("symbol") or formula.result
    return Quantity(symbol, float(compute(formula, *arguments, **named)))

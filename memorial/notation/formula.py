"""The one formula mechanism: a plain function that both computes and prints."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, get_args, get_origin

from memorial.notation.bibliography import Source
from memorial.notation.expression import Expr, Operand, Value, as_expression
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.units import Unit, unit

# `apply(formula, *arguments)` either computes, or prints a step: one sequence serves both.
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
    def argument_units(self) -> list[Unit]:
        annotations = self.function.__annotations__
        return [_annotated_unit(each) for name, each in annotations.items() if name != "return"]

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

    def __call__(self, *arguments: Value) -> Value:
        pairs = zip(arguments, self.argument_units, strict=True)
        result = self.function(*(self._take(argument, wanted) for argument, wanted in pairs))
        if isinstance(result, Expr) or self.result_unit.size == 1:
            return result
        return result * self.result_unit.size

    def express(self, *arguments: Value) -> Expr:
        """The tree, whose value is in `result_unit`."""
        return as_expression(self(*arguments))


def formula(
    title: str, *, result: Symbol, source: Source | None = None, empirical: bool = False
) -> Callable[[Callable[..., Value]], Formula]:
    return lambda function: Formula(function, title, result, source, empirical)

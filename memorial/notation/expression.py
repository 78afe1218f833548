"""The expression tree that a formula yields, and the functions that formulas may call.

Each function computes when given numbers or arrays, and builds a node when given a tree.
Angles are in degrees, as on the reviewer's calculator.
"""

import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from memorial.notation.quantity import Quantity
from memorial.notation.units import Unit

# A float, an array or an Expr. Their union would need a cast on every line of every formula.
Value: TypeAlias = Any


class Pi(float):
    """Prints as π if it meets a variable before another number: write `2 * (PI * x)`."""


PI = Pi(np.pi)


def _binary(name: str, *, reflected: bool = False) -> Callable[["Expr", Value], "Expr"]:
    def method(self: "Expr", other: Value) -> "Expr":
        return _node(name, other, self) if reflected else _node(name, self, other)

    return method


class Expr:
    __array_ufunc__ = None  # makes numpy scalars defer to the reflected operators
    __add__, __radd__ = _binary("+"), _binary("+", reflected=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", reflected=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", reflected=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", reflected=True)
    __pow__, __rpow__ = _binary("^"), _binary("^", reflected=True)

    def __neg__(self) -> "Expr":
        return _node("neg", self)

    def __abs__(self) -> "Expr":
        return _node("abs", self)

    def __bool__(self) -> bool:
        raise TypeError("a formula cannot branch: choose between formulas in the chapter")


@dataclass(frozen=True, eq=False)
class Number(Expr):
    value: float


@dataclass(frozen=True, eq=False)
class Operand(Expr):
    """A quantity, in the unit that the formula takes it in."""

    quantity: Quantity
    unit: Unit

    @property
    def value(self) -> float:
        return self.unit.from_base(self.quantity.value)


@dataclass(frozen=True, eq=False)
class Operation(Expr):
    name: str
    arguments: tuple[Expr, ...]


def as_expression(value: Value) -> Expr:
    return value if isinstance(value, Expr) else Number(value)


def _node(name: str, *arguments: Value) -> Expr:
    return Operation(name, tuple(map(as_expression, arguments)))


# A quotient that is whole but for binary noise must not step to the next integer.
_WHOLE_DECIMALS = 9

OPERATIONS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "abs": abs,
    "sqrt": np.sqrt,
    "root": lambda value, degree: np.power(value, 1 / degree),
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.sin(np.radians(90 - abs(angle))),  # exactly 0 at a right angle
    "tan": lambda angle: np.tan(np.radians(angle)),
    "asin": lambda value: np.degrees(np.arcsin(value)),
    "acos": lambda value: np.degrees(np.arccos(value)),
    "atan": lambda value: np.degrees(np.arctan(value)),
    "ceil": lambda value: np.ceil(np.round(value, _WHOLE_DECIMALS)),
    "floor": lambda value: np.floor(np.round(value, _WHOLE_DECIMALS)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sum": lambda *values: reduce(operator.add, values),
}


def _function(name: str) -> Callable[..., Value]:
    def apply(*arguments: Value) -> Value:
        if any(isinstance(argument, Expr) for argument in arguments):
            return _node(name, *arguments)
        return OPERATIONS[name](*arguments)

    return apply


sqrt, root, exp, ln, log10 = map(_function, ("sqrt", "root", "exp", "ln", "log10"))
sin, cos, tan, asin, acos, atan = map(_function, ("sin", "cos", "tan", "asin", "acos", "atan"))
ceil, floor, minimum, maximum = map(_function, ("ceil", "floor", "min", "max"))


def total(terms: Iterable[Value]) -> Value:
    """A sum of any length. Like terms that differ only by their index print as one Σ."""
    values = list(terms)
    return values[0] if len(values) == 1 else _function("sum")(*values)


def operands(expression: Expr) -> Iterator[Operand]:
    if isinstance(expression, Operand):
        yield expression
    elif isinstance(expression, Operation):
        for argument in expression.arguments:
            yield from operands(argument)


def evaluate(expression: Expr, read: Callable[[Operand], float] | None = None) -> float:
    """The tree's value, with each operand at full precision or as `read` gives it.

    An impossible operation gives NaN or infinity, which the caller must look for.
    """

    def value_of(node: Expr) -> Value:
        if isinstance(node, Operation):
            return OPERATIONS[node.name](*map(value_of, node.arguments))
        assert isinstance(node, Operand | Number)
        return np.float64(read(node) if read and isinstance(node, Operand) else node.value)

    with np.errstate(all="ignore"):
        return float(value_of(expression))

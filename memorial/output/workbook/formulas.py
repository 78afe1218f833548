"""An expression tree as a spreadsheet formula, in the English syntax that the file stores."""

import math
from collections.abc import Callable

from memorial.notation.expression import Expr, Number, Operand, Operation, Pi

# Excel refuses a file with a formula of over 8192 characters or a call of over 255 arguments.
LONGEST_FORMULA = 8000
MOST_ARGUMENTS = 255

# How tightly a piece of formula binds, loosest first. Excel reads -x^2 as (-x)^2, so whatever
# starts with a minus sign is bracketed wherever it is an operand.
_SIGNED, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_Bound = tuple[str, int]
_OPERATORS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_CALLS = {
    "abs": "ABS({})",
    "sqrt": "SQRT({})",
    "exp": "EXP({})",
    "ln": "LN({})",
    "log10": "LOG10({})",
    "sin": "SIN(RADIANS({}))",
    "cos": "COS(RADIANS({}))",
    "tan": "TAN(RADIANS({}))",
    "asin": "DEGREES(ASIN({}))",
    "acos": "DEGREES(ACOS({}))",
    "atan": "DEGREES(ATAN({}))",
    # CEILING and FLOOR treat negative numbers differently from one program to another.
    "ceil": "(-INT(-ROUND({},9)))",
    "floor": "INT(ROUND({},9))",
    "min": "MIN({})",
    "max": "MAX({})",
}

# For an operand, the cell that holds it and the factor that takes it to the operand's unit.
Locate = Callable[[Operand], tuple[str, float]]


def _number(value: float) -> _Bound:
    if isinstance(value, Pi):
        return "PI()", _ATOM
    return repr(float(value)).removesuffix(".0").upper(), _SIGNED if value < 0 else _ATOM


def _within(bound: _Bound, at_least: int) -> str:
    text, binding = bound
    return text if binding >= at_least else f"({text})"


def _scaled(bound: _Bound, factor: float) -> _Bound:
    """Written as an engineer would: "/1000" rather than "*0.001"."""
    if math.isclose(factor, 1, rel_tol=1e-14):
        return bound
    sign, size = ("*", factor) if factor > 1 else ("/", 1 / factor)
    if not math.isclose(size, round(size), rel_tol=1e-14):
        sign, size = "*", factor
    return f"{_within(bound, _PRODUCT)}{sign}{size:.15G}", _PRODUCT


def _translate(node: Expr, locate: Locate) -> _Bound:
    if isinstance(node, Number):
        return _number(node.value)
    if isinstance(node, Operand):
        address, factor = locate(node)
        return _scaled((address, _ATOM), factor)
    assert isinstance(node, Operation)
    first, *rest = arguments = [_translate(argument, locate) for argument in node.arguments]
    name = "+" if node.name == "sum" else node.name
    if binding := _OPERATORS.get(name):
        start = _within(first, _ATOM if name == "^" else binding)
        return name.join([start, *(_within(each, binding + 1) for each in rest)]), binding
    if name == "neg":
        return "-" + _within(first, _ATOM), _SIGNED
    if name == "root":
        return f"{_within(first, _ATOM)}^(1/{_within(rest[0], _ATOM)})", _POWER
    return _CALLS[name].format(",".join(text for text, _ in arguments)), _ATOM


def formula_text(expression: Expr, locate: Locate, factor: float = 1.0) -> str:
    """The formula whose value is the expression's times `factor`."""
    return "=" + _scaled(_translate(expression, locate), factor)[0]


def has_too_many_arguments(node: Expr) -> bool:
    if not isinstance(node, Operation):
        return False
    crowded = node.name in _CALLS and len(node.arguments) > MOST_ARGUMENTS
    return crowded or any(map(has_too_many_arguments, node.arguments))


def halves(operation: Operation) -> tuple[Expr, ...]:
    """At most two arguments, on which the same operation gives the same value."""
    name, arguments = operation.name, operation.arguments
    if len(arguments) <= 2:
        return arguments
    middle = len(arguments) // 2
    return Operation(name, arguments[:middle]), Operation(name, arguments[middle:])

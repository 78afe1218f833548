"""Root finding. It avoids scipy.optimize, whose import costs more than a whole calculation."""

from collections.abc import Callable

import numpy as np

from memorial.errors import CalculationError
from memorial.notation.expression import Value

_TOLERANCE = 1e-12


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of a function that changes sign between the two bounds."""
    at_low, at_high = function(low), function(high)
    if not at_low * at_high <= 0:
        raise CalculationError("a equação não tem solução no intervalo fisicamente possível")
    rising = at_high > at_low
    for _ in range(200):
        middle = (low + high) / 2
        if high - low <= _TOLERANCE * abs(middle):
            break
        if (function(middle) > 0) == rising:
            high = middle
        else:
            low = middle
    return middle


def fixed_point(function: Callable[[Value], Value], start: Value, steps: int = 200) -> Value:
    """The number, or the array, for which x = function(x), by successive substitution."""
    current = start
    for _ in range(steps):
        previous, current = current, function(current)
        if np.all(np.abs(current - previous) <= _TOLERANCE * np.abs(current)):
            return current
    raise CalculationError("o cálculo iterativo não convergiu")

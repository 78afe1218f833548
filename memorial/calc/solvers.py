"""Roots and fixed points."""

from collections.abc import Callable

import numpy as np

from memorial.errors import CalculationError
from memorial.notation.expression import Value

_TOLERANCE = 1e-12


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of a function that changes sign between the two bounds, by Brent's method."""
    from scipy.optimize import brentq

    if not function(low) * function(high) <= 0:
        raise CalculationError("a equação não tem solução no intervalo fisicamente possível")
    return float(brentq(function, low, high, xtol=1e-15, rtol=_TOLERANCE, maxiter=500))


def fixed_point(function: Callable[[Value], Value], start: Value, steps: int = 200) -> Value:
    """The number, or the array, for which x = function(x), by successive substitution."""
    current = start
    for _ in range(steps):
        previous, current = current, function(current)
        if np.all(np.abs(current - previous) <= _TOLERANCE * np.abs(current)):
            return current
    raise CalculationError("o cálculo iterativo não convergiu")

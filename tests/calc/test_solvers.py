"""Equations with known roots."""

import math

import pytest
from pytest import approx

from memorial.calc import solvers
from memorial.errors import CalculationError


def test_roots():
    assert solvers.find_root(lambda x: x * x - 2, 0, 9) == approx(math.sqrt(2), rel=1e-11)
    assert solvers.fixed_point(lambda x: 1 + 1 / x, 1) == approx((1 + math.sqrt(5)) / 2, rel=1e-11)


def test_no_root():
    with pytest.raises(CalculationError):
        solvers.find_root(lambda x: x * x + 0.1, 0, 1)
    with pytest.raises(CalculationError):
        solvers.fixed_point(lambda x: -x, 1)

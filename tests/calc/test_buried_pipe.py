"""A buried pipe, by hand in round numbers."""

import math
from math import pi

import pytest
from pytest import approx

from memorial.calc import buried_pipe


def test_stiffness():
    assert buried_pipe.ring_stiffness(120e9, 0.01, 1) == approx(80_000)  # EI = 10⁴, r³ = 1/8
    assert buried_pipe.stiffness_by_class(5000) == 40_000


def test_the_iowa_formula():
    assert buried_pipe.ovalisation(20e3, 2, 10e3, 78e3, 2e6) == approx(7 / 200)


def test_buckling():
    assert buried_pipe.elastic_support(math.log(2) / 0.213) == approx(1 / 3)
    assert buried_pipe.buoyancy_factor(1, 3) == approx(0.89)
    assert buried_pipe.buoyancy_factor(9, 3) == approx(0.67)
    assert buried_pipe.allowable_pressure(0.8, 0.25, 5e6, 40e3, 2.5) == approx(160e3)
    assert buried_pipe.external_pressure(0.8, 20e3, 2, 1000, 10, 0.5, 7e3, 9e3) == approx(53e3)


@pytest.mark.parametrize(("water", "soil"), [(0.5, 105e3), (5, 60e3)])
def test_flotation(water, soil):
    factor = buried_pipe.flotation([5e3], 3, 20e3, 2, 1000, 10, water)
    assert factor == approx((5e3 + soil) / (22_500 * pi))

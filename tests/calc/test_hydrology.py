"""Gauging, transposition and the duration curve, by hand."""

import numpy as np
import pytest
from pytest import approx

from memorial.calc import hydrology
from tests.calc.units import KM2


@pytest.mark.parametrize(
    ("depths", "area"), [([2], 12), ([1, 2], 9), ([1, 4, 2], 16.5), ([1, 3, 5, 2], 19)]
)
def test_a_section_6_m_wide(depths, area):
    assert hydrology.trapezoid_area(6, depths) == approx(area)


def test_floats():
    assert hydrology.mean_area([1, 2, 6]) == hydrology.mean_velocity([1, 2, 6]) == 3
    assert hydrology.float_velocity(0.8, 10, 4) == 2
    assert hydrology.gauged_flow(3, 2) == 6


def test_ratios():
    assert hydrology.area_ratio(30, 120) == approx(0.25)
    assert hydrology.gauging_ratio(30, 120) == 0.25
    assert hydrology.mean_ratio([0.1, 0.2, 0.6]) == approx(0.3)
    assert hydrology.specific_flow(2, 100 * KM2) * KM2 == approx(0.02)
    assert hydrology.residual_flow(0.5, 3) == 1.5


def test_four_flows_stand_at_fifths_of_the_time():
    found = hydrology.duration_flow(np.array([3.0, 9, 1, 5]), [0.1, 0.2, 0.3, 0.6, 0.8])
    assert found == approx([9, 9, 7, 3, 1])
    assert hydrology.duration_name(0.975) == "97,5"

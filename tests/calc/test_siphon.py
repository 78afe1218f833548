"""A siphon whose loss is Q², against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from memorial.calc import circuit, siphon, wall

PIPE = circuit.Circuit((circuit.QuadraticPart(1, 1),))


@pytest.mark.parametrize(("celsius", "pascals"), [(10, 1228.2), (20, 2339.3), (30, 4247.0)])
def test_vapour_pressure_against_the_steam_tables(celsius, pascals):
    assert siphon.vapour_pressure(celsius) == approx(pascals, rel=1.5e-3)


def test_the_wall_that_collapses():
    # 2 × 3.2 GPa / (1 − 0.6²) × 0.02³ = 80 kPa
    assert siphon.collapsing_wall(80e3, 3.2e9, 0.6, 0.5) == approx(0.01)
    assert wall.collapse_pressure(3.2e9, 0.6, 0.01, 0.5) == approx(80e3)


def test_capacity_and_the_peak_at_a_third_of_the_head():
    assert [siphon.capacity(PIPE, head) for head in (0, 0.25, 49)] == approx([0, 0.5, 7])
    assert siphon.optimum_flow(PIPE, 48) == approx(4)
    assert siphon.SpentDrop(5, PIPE).loss(np.array([1, 3])) == approx([5, 9])


def test_emptying():
    assert siphon.drawdown_time(PIPE, 25, 16, 100, 0) == approx(400, rel=1e-5)  # Torricelli
    # With an inflow of 1, ∫ 2Q/(Q − 1) dQ; held to 4, the first 9 m go at a steady 3.
    free = 2 + 2 * math.log(1.5)
    assert siphon.drawdown_time(PIPE, 25, 16, 100, 1, most=4) == approx(100 * (3 + free), rel=1e-5)

"""The garantia física, by hand."""

import numpy as np
from pytest import approx

from memorial.calc import assured_energy
from tests.calc.units import KW, MWH, YEAR


def test_a_month_is_capped_at_the_installed_power():
    assert assured_energy.month_power(1000, 10, 2, 33, 3, 0.8, 500 * KW) == approx(480 * KW)
    assert assured_energy.month_power(1000, 10, 3, 33, 3, 0.8, 500 * KW) == approx(500 * KW)
    assert list(assured_energy.usable(np.array([1.9, 2, 3]), 2)) == [0, 2, 3]


def test_deductions():
    assert assured_energy.mean_power(1200, 12) == approx(100)
    assert assured_energy.assured_power(1000, 0.1, 0.2, 0.25, 40) == approx(500)
    assert assured_energy.assured_power(10, 0.1, 0.2, 0.25, 40) == 0
    assert assured_energy.assured_energy(500 * KW, YEAR) == approx(4380 * MWH)


def test_ratios():
    assert assured_energy.assured_share(300, 500) == approx(0.6)
    assert assured_energy.unit_power(900, 3) == approx(300)
    assert assured_energy.apparent_power(900, 0.9) == approx(1000)
    assert assured_energy.monthly_excess(127, 100) == approx(0.27)

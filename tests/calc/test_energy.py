"""Energy and its statistics, by hand."""

import numpy as np
from pytest import approx

from memorial.calc import energy
from tests.calc.units import HOUR, KW, KWH, MWH, YEAR


def test_power_and_time():
    assert energy.capped_power(7, 5) == approx(5)
    assert energy.step_energy(5 * KW, 24 * HOUR) == approx(120 * KWH)
    assert energy.energy_by_hours(5 * KW, 24 * HOUR) == approx(120 * KWH)
    assert energy.period_power(120 * KWH, 24 * HOUR) == approx(5 * KW)
    assert energy.firm_power(120 * KWH, 24 * HOUR) == approx(5 * KW)


def test_a_year():
    assert energy.annual_energy(30 * MWH, 3 * YEAR, YEAR) == approx(10 * MWH)
    assert energy.daily_energy(730 * KWH) == approx(2 * KWH)
    assert energy.capacity_factor(4380 * MWH, 1000 * KW, YEAR) == approx(0.5)
    assert energy.energy_by_factor(1000 * KW, 0.5, 0.9, YEAR) == approx(3942 * MWH)
    assert energy.reduction(200, 180) == approx(0.1)
    assert energy.unit_reduction(0.1, 50) == approx(0.002)


def test_of_nine_years_the_worst_is_p90():
    years = np.arange(10.0, 100, 10)
    assert [energy.exceeded_energy(years, p) for p in (0.5, 0.75, 0.9)] == approx([50, 25, 10])


def test_the_duration_of_power():
    powers, shares = np.array([2, 9, 5]), np.array([0.3, 0.1, 0.4])
    found = energy.exceeded_power(powers, shares, np.array([0.1, 0.2, 0.5, 0.8, 0.9]))
    assert list(found) == [9, 5, 5, 2, 0]


def test_the_head_falls_as_the_tailwater_rises():
    assert energy.step_gross_head(30, design=100, level=102) == 28

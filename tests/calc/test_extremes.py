"""Gumbel and Weibull, against scipy's distributions."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from memorial.calc import extremes


@pytest.mark.parametrize("period", [2, 100, 10_000])
def test_gumbels_factor(period):
    law = stats.gumbel_r
    exact = (law.isf(1 / period) - law.mean()) / law.std()
    assert extremes.frequency_factor(period) == approx(exact, abs=3e-5)


def test_no_flow_is_negative():
    assert [extremes.flood(10, k, 3) for k in (2, -4)] == [16, 0]
    assert [extremes.drought(10, k, 3) for k in (2, 4)] == [4, 0]


def test_risk():
    assert extremes.risk(100, 30) == approx(stats.binom.sf(0, 30, 0.01))


def test_weibull_by_l_moments():
    law = stats.weibull_min(3, scale=5)
    second = law.expect(lambda x: x * (1 - 2 * math.exp(-((x / 5) ** 3))))
    assert extremes.weibull_shape(law.mean(), second) == approx(3)
    assert extremes.weibull_scale(law.mean(), math.gamma(4 / 3)) == approx(5)
    assert extremes.ten_year_low_flow(5, 3) == approx(law.ppf(0.1))


def test_l_moments_are_scipys():
    sample = np.random.default_rng(1).gumbel(50, 20, 23)
    expected = stats.lmoment(sample, order=[1, 2, 3], standardize=False)
    assert extremes.l_moments(sample) == approx(expected)


def test_samples_by_hand():
    assert extremes.l_moments(np.array([1.0, 7, 4])) == approx((4, 2, 0))
    assert extremes.lowest_week(np.array([0, 0, np.nan, 9, 1, 2, 3, 4, 5, 6, 7, 8])) == approx(4)


def test_the_return_periods_are_round():
    periods = [each.value for each in extremes.RETURN_PERIODS]
    assert periods == [2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 5000, 10_000]

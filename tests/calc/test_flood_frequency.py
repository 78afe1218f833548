"""Flood statistics, against scipy and by hand."""

import numpy as np
import pytest
from pytest import approx
from scipy import special, stats

from memorial.calc import flood_frequency
from tests.calc.units import KM2

SAMPLE = np.array([31.0, 12, 55, 18, 24, 97, 40, 21, 28, 15, 63])


def test_quantiles():
    assert flood_frequency.exponential_factor(50) == approx(stats.expon.isf(0.02) - 1)
    assert flood_frequency.quantile(10, 2, 3) == 16
    assert flood_frequency.log_quantile(1.5, 2, 0.25) == approx(100)
    exact = stats.genextreme.isf(0.02, -0.2, 30, 12)
    assert flood_frequency.gev_quantile(30, 12, -0.2, 50) == approx(exact)


@pytest.mark.parametrize("skew", [-0.8, 0, 0.05, 1.4])
def test_pearson(skew):
    assert flood_frequency.pearson_factor(skew, 50) == approx(stats.pearson3.isf(0.02, skew))


def test_moments():
    found = flood_frequency.moments(SAMPLE)
    exact = stats.tmean(SAMPLE), stats.tstd(SAMPLE), stats.skew(SAMPLE, bias=False)
    assert (found.mean, found.deviation, found.skew) == approx(exact)


def test_the_fitted_gev_has_the_samples_l_moments():
    location, scale, shape = flood_frequency.gev_parameters(SAMPLE)
    at, weights = special.roots_sh_legendre(400)
    flows = weights * stats.genextreme.ppf(at, shape, location, scale)
    first, second, third = (flows @ special.eval_sh_legendre(n, at) for n in range(3))
    assert [first, second, third / second] == approx(stats.lmoment(SAMPLE, [1, 2, 3]), rel=3e-3)


def test_errors():
    assert flood_frequency.standard_error(7, 3, 2, 9, 100) == approx(3.5)  # 1 + 6 + 18 = 5²
    bounds = flood_frequency.lower_bound(100, 10), flood_frequency.upper_bound(100, 10)
    assert bounds == approx(stats.norm.interval(0.95, 100, 10), abs=1e-3)
    means = np.array([np.delete(SAMPLE, at).mean() for at in range(SAMPLE.size)])
    assert flood_frequency.jackknife_error(means) == approx(stats.sem(SAMPLE))


def test_fuller():
    assert flood_frequency.fuller(1024 * KM2) == approx(1.3325)  # 1024^0.3 = 8
    assert flood_frequency.peak(1.5, 40) == 60

"""Mann-Kendall against scipy's tau, and Pettitt by hand."""

import math

import numpy as np
from pytest import approx
from scipy import stats

from memorial.calc import stationarity

SAMPLE = np.array([3.0, 1, 4, 1, 5, 9, 2, 6, 5, 5, 8, 9])


def test_mann_kendall_with_ties():
    variance = stationarity.score_variance(SAMPLE.size, stationarity.tie_correction(SAMPLE))
    score = stationarity.kendall_score(SAMPLE)
    found = stationarity.two_sided_probability(stationarity.standard_score(score, 0, variance))
    assert score > 0
    assert found == approx(stats.kendalltau(np.arange(12), SAMPLE, method="asymptotic").pvalue)
    assert stationarity.standard_score(13, 1, 16) == 3


def test_pettitt():
    assert stationarity.pettitt_break(np.array([2.0, 1, 3, 9, 7, 8, 6])) == (12, 3)
    assert stationarity.break_probability(15, 9) == approx(2 * math.exp(-5 / 3))
    assert stationarity.break_probability(1, 9) == 1

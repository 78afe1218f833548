"""Faults planted in a made-up river are found, and the river itself raises none."""

import numpy as np
import pytest

from memorial.flows.screening import screen
from memorial.flows.series import FlowSeries

DAYS = np.arange("1990", "2000", dtype="datetime64[D]")


def river(seed, monthly=False):
    """Threefold seasons, wet and dry spells, and floods that rise in a day and recede in many."""
    random, time = np.random.default_rng(seed), np.arange(DAYS.size)
    spells = np.convolve(random.normal(0, 0.04, DAYS.size), np.ones(60), "same")
    storms = np.convolve(random.random(DAYS.size) < 0.004, 0.6 ** np.arange(20))[: DAYS.size]
    flows = 10 * np.exp(0.55 * np.cos(time / 58.13) + spells) * (1 + 9 * storms)
    series = FlowSeries(DAYS, flows.round(2))
    return series.monthly() if monthly else series


def changed(series, first, last, change):
    inside = ~series.without(np.datetime64(first), np.datetime64(last)).known
    return FlowSeries(series.dates, np.where(inside, change(series.flows), series.flows))


steps = pytest.mark.parametrize("monthly", [False, True])


@steps
def test_sound_rivers_raise_nothing(monthly):
    assert [screen(river(seed, monthly)) for seed in range(20)] == [{}] * 20


@pytest.mark.parametrize(("monthly", "words"), [(False, "730 dias"), (True, "24 meses")])
def test_a_run_of_one_value(monthly, words):
    found = screen(changed(river(1, monthly), "1993", "1994", lambda flows: 8.125))
    assert words in found["valores_repetidos"]


def test_a_gap_is_not_a_run():
    assert screen(changed(river(1), "1993", "1994", lambda flows: np.nan)) == {}


@steps
@pytest.mark.parametrize("factor", [10, 0.1, 1000, 0.001])
@pytest.mark.parametrize("last", ["1996", "1999"])
def test_a_change_of_unit(monthly, factor, last):
    for seed in range(10):
        found = screen(changed(river(seed, monthly), "1995", last, lambda flows: factor * flows))
        assert "saltos" in found, seed


@pytest.mark.parametrize("factor", [10, 0.1, 1000])
def test_one_misplaced_comma(factor):
    found = screen(changed(river(1), "1995-08-10", "1995-08-10", lambda flows: factor * flows))
    assert "/08/1995" in found["saltos"]

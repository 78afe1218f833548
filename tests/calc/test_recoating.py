"""Recoating a pipe, by hand."""

from math import pi

import numpy as np
from pytest import approx

from memorial.calc import recoating
from tests.calc.units import MWH, YEAR


def test_costs():
    assert recoating.inner_area([1, 3], [2, 0.5], [100, 40]) == approx(260 * pi)
    assert recoating.service_cost(30, 200) == 6000
    assert recoating.event_cost(6000, 100 * MWH, 200 / MWH, YEAR / 10, YEAR) == approx(8000)
    assert (recoating.events_worth(8000, 0.5), recoating.gain(90, 30, 20)) == (4000, 40)


def test_the_years_of_the_events():
    assert recoating.event_years(10, 30, 0) == [10, 20]
    assert recoating.event_years(10, 30, 3.5) == [7, 17, 27]
    assert recoating.event_years(10, 30, 14) == [0, 10, 20]


def test_the_loss_starts_over():
    found = recoating.losses_with_events(np.arange(10, 17), np.arange(7), [2, 5])
    assert list(found) == [10, 11, 0, 1, 2, 0, 1]

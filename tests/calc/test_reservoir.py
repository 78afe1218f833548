"""Volumes by hand, and routing against the exact linear reservoir."""

import numpy as np
from pytest import approx

from memorial.calc import reservoir
from tests.calc.units import KM2


def test_volumes():
    # A pyramid whose side grows from 2 to 3 km, a quarter of the way up.
    assert reservoir.area_between(101.5, 100, 106, 4 * KM2, 9 * KM2) == approx(2.25**2 * KM2)
    # A pyramid 18 m deep under 9 km², less its tip of 12 m under 4 km².
    assert reservoir.volume_up_to(5e6, 100, 106, 4 * KM2, 9 * KM2) == approx((5 + 54 - 16) * 1e6)
    assert reservoir.live_volume(9e6, 2e6) == approx(7e6)
    assert reservoir.residence_time(600, 3) == 200


def test_a_ramp_into_a_linear_reservoir():
    times, volumes = np.arange(0.0, 200, 2), np.array([0, 1e5])
    found = reservoir.puls(3 + times / 10, 2, volumes, volumes / 100, 300)
    assert found == approx(300 + 10 * (times - 100 * (1 - np.exp(-times / 100))), rel=1e-4)


def test_past_the_table_the_volume_is_infinite():
    found = reservoir.puls(np.full(4, 4.0), 1, np.array([0, 10]), np.zeros(2), 0)
    assert list(found) == [0, 4, 8, np.inf]

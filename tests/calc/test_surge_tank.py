"""The surge tank, by hand and against the closed forms of mass oscillation."""

import math
from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy import optimize

from memorial.calc import surge_tank


def test_areas():
    assert surge_tank.flow_area(6, 2) == 3
    assert surge_tank.mean_velocity([100, 300], [2, 4], 400) == 3.5
    assert surge_tank.thoma_area(3, 10, 1000, 4, 2, 50) == approx(18)
    assert surge_tank.least_area(1.5, 18) == 27
    assert surge_tank.circle_area(3) == approx(2.25 * pi)
    assert surge_tank.least_diameter(pi * 1.51**2) == approx(3.1)


def test_the_orifice_loses_the_velocity_head_of_its_jet():
    assert surge_tank.orifice_loss(0.6 * 2.25 * pi * 8, 0.6, 3, 10) == approx(3.2)


def test_the_seal_and_the_freeboard_add_to_the_height():
    assert surge_tank.needed_depth(6, 1.5) == 7.5
    assert surge_tank.needed_top(4, 1) == 5
    assert surge_tank.needed_height(5, 7.5) == 12.5
    assert (surge_tank.crown_depth(9, 3), surge_tank.design_head(90, 4)) == (7.5, 94)


def test_without_losses_the_level_is_a_sine():
    # 1000 m of 4 m² at 2 m/s, into 16 m²: ω = 0.05 rad/s, and 10 m of amplitude.
    assert surge_tank.period(1000, 16, 10, 4) == approx(40 * pi)
    assert surge_tank.free_amplitude(2, 1000, 4, 10, 16) == approx(10)
    tank = surge_tank.Tank(25, 16, 8, 0)
    run = tank.oscillation(1, 0, 0)
    assert tank.period == approx(40 * pi)
    assert run.times[-1] == approx(80 * pi, rel=0.01)
    assert run.levels == approx(10 * np.sin(run.times / 20), abs=1e-6)
    assert tank.highest_head(20 * pi) == approx(20 / pi, rel=1e-4)  # sin(ωT/2)/(ωT/2)


@pytest.mark.parametrize("orifice", [0, 3])
def test_the_first_rise_with_losses(orifice):
    # The first integral of the rigid column, for an instant rejection with 2 m of friction.
    m = 2 * (2 + orifice) / 10**2
    exact = optimize.brentq(lambda z: 1 - m * z - (1 - m * orifice) * math.exp(-m * (z + 2)), 0, 10)
    run = surge_tank.Tank(25, 16, 8, 2, orifice).oscillation(1, 0, 0)
    assert run.levels.max() == approx(exact, rel=2e-4)
    assert (run.levels[0], run.base_heads[0]) == approx((-2, orifice - 2))


def test_part_load_is_steady_and_taking_load_draws_through_the_orifice():
    tank = surge_tank.Tank(25, 16, 8, 2, 3)
    assert tank.oscillation(0.5, 0.5, 10).levels == approx(-0.5)
    assert tank.oscillation(0.5, 1, 0).base_heads[0] == approx(-0.5 - 0.75)

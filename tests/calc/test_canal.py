"""A trapezoid with base 5, depth 4 and sides of 3 in 4: area 32, perimeter 15, surface 11."""

import math

import fluids
from pytest import approx

from memorial.calc import canal
from tests.calc.units import KW

SHAPE = 5, 0.75, 4


def test_geometry():
    assert [f(*SHAPE) for f in (canal.area, canal.perimeter, canal.surface_width)] == [32, 15, 11]
    assert canal.hydraulic_radius(32, 16) == 2
    assert (canal.height(4, 0.5), canal.spare_height(4.5, 4)) == (4.5, 0.5)


def test_manning_against_fluids():
    speed = fluids.V_Manning(Rh=32 / 15, S=4e-4, n=0.015)
    channel = canal.Channel(5, 0.75, 0.015, "manning")
    assert channel.normal_depth(32 * speed, 4e-4) == approx(4)
    assert canal.HeldLevelPart(channel, 4, 500).loss(32 * speed) == approx(0.2)
    assert canal.UniformFlowPart(0.3).loss(7) == 0.3


def test_kutter_by_hand():
    assert canal.kutter(0.02, 4, 0.000775) == approx(75 / 1.25)
    assert canal.chezy_flow(60, 32, 4, 1e-4) == approx(38.4)
    assert canal.chezy_slope(60, 1.2, 4) == approx(1e-4)


def test_at_a_radius_of_one_metre_kutter_is_manning():
    channel = canal.Channel(4, 0, 0.02, "chezy")
    assert channel.normal_depth(8, 4e-4) == approx(2)
    assert channel.friction_slope(8, 2) == approx(4e-4)


def test_critical_flow():
    flow = 32 * math.sqrt(10 * 32 / 11)  # at the speed of a shallow wave
    assert canal.critical_depth(flow, 10, 5, 0.75) == approx(4)
    assert canal.froude(3, 10, 18, 5) == approx(0.5)


def test_lost_power():
    assert canal.lost_power(1000, 10, 3, 0.2) == approx(6 * KW)

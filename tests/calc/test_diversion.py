"""A box gallery, by hand and by the equations of the FHWA's HDS-5 in their own feet."""

import fluids
import pytest
from pytest import approx

from memorial.calc import diversion

FOOT = 0.3048


def test_the_full_section():
    assert diversion.velocity(120, 2, width=5, height=3) == 4
    assert diversion.radius(5, height=3) == 15 / 16


def test_the_critical_depth_stops_at_the_roof():
    # 0.9 m deep at √(gy) = 3 m/s is 2.7 m²/s.
    assert diversion.critical_depth(2.7 / 2, 2, 10) == approx(0.9)
    assert diversion.critical_depth(9, 2, 10) == 2


def test_the_relative_flow_is_in_feet():
    assert diversion.intensity(12 * FOOT, 9 * FOOT) == approx(4, rel=2e-4)


def test_inlet_control():
    free = diversion.free_inlet(0.8, height=2, intensity=1.2**4, slope=0.02)
    assert free == approx(1.2 + 2 * (0.061 * 1.728 - 0.01))
    assert diversion.submerged_inlet(2, 5, 0.02) == approx(2 * (1.0575 + 0.82 - 0.01))


@pytest.mark.parametrize("share", [0, 0.5, 1])
def test_the_transition_joins_the_two_equations(share):
    free = 1.5 * (3.5**2 / 32.174) ** (1 / 3) + 0.061 * 3.5**0.75  # g in ft/s²
    submerged = 0.0423 * 16 + 0.82
    intensity = diversion.FREE_UP_TO + share * (diversion.SUBMERGED_FROM - diversion.FREE_UP_TO)
    exact = 2 * (free + share * (submerged - free) - 0.01)
    assert diversion.transition_inlet(2, intensity, 0.02) == approx(exact, rel=3e-4)


@pytest.mark.parametrize(("tailwater", "depth"), [(100, 2.5), (103, 3.5)])
def test_the_outlet_is_half_a_metre_under_the_inlet(tailwater, depth):
    assert diversion.free_outlet(2, height=3) == 2.5
    found = diversion.backed_outlet(
        2, height=3, tailwater=tailwater, invert=100, slope=0.01, length=50
    )
    assert found == approx(depth)


def test_outlet_control_with_mannings_loss_from_fluids():
    speed = fluids.V_Manning(Rh=0.6, S=0.008, n=0.015)
    found = diversion.outlet_head(
        2.5, 0.015, length=50, radius=0.6, velocity=speed, slope=0.01, gravity=10
    )
    entrance, leaving = 0.5 * speed**2 / 20, speed**2 / 20
    assert found == approx(2.5 + leaving + 50 * 0.008 + entrance - 50 * 0.01)


def test_the_higher_control_governs():
    assert diversion.level(100, inlet=3, outlet=2) == diversion.level(100, inlet=2, outlet=3) == 103


def test_the_concrete_is_the_outer_box_less_three_cells():
    found = diversion.volume(20, thickness=0.5, cells=3, width=4, height=2.5)
    assert found == approx(20 * (14 * 3.5 - 3 * 4 * 2.5))

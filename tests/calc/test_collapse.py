"""Collapse, rings and the air vent, by hand for e/D = 0.01 and ν = 0.6 (1 − ν² = 0.8²)."""

from math import pi

from pytest import approx

from memorial.calc import collapse

AT_THREE_DIAMETERS = 4.84e6 / 0.8**1.5 / 2.955


def test_between_rings_and_back():
    assert collapse.between_rings(200e9, 0.6, 0.02, 2, 6) == approx(AT_THREE_DIAMETERS)
    assert collapse.ring_spacing(200e9, 0.6, 0.02, 2, 4, AT_THREE_DIAMETERS / 4) == approx(6)
    assert collapse.stiffened(3, 5) == approx(5)


def test_a_ring():
    assert collapse.ring_inertia(2, 1e5, 4, 6, 200e9) == approx(1.6e-5)
    assert collapse.collapse_by_class(5000) == 120e3


def test_air_at_100_metres_a_second_takes_6_kilopascals():
    flow = 0.5 * 100 * pi * 0.1**2
    assert collapse.vent_drop(flow, 0.5, 1.2, 0.2) == approx(6000)
    assert collapse.vent_diameter(flow, 0.5, 1.2, 6000) == approx(0.2)


def test_limits():
    assert [collapse.allowed_drop(each, 5, 48) for each in (100, 500)] == approx([20, 48])
    assert [collapse.needed_collapse(5, each, 101) for each in (10, 50)] == approx([50, 101])


def test_the_vacuum_in_operation_stops_at_the_full_one():
    found = [collapse.running_vacuum(1000, 10, head, 101e3) for head in (-3, -12)]
    assert found == approx([30e3, 101e3])

"""The pipe's wall, by hand: 2 MPa in a pipe of 1.5 m."""

import math

from pytest import approx

from memorial.calc import wall
from tests.calc.units import MM, MPA


def test_pressure_and_allowable_stress():
    assert wall.pressure(1000, 10, wall.flooded_head(197, 3)) == 2 * MPA
    assert wall.allowable_stress(340, 1.7) == approx(200)
    assert [wall.limited_allowable_stress(34, 1.7, cap) for cap in (10, 30)] == approx([10, 20])
    assert wall.actual_safety(250, 100) == approx(2.5)


def test_thickness():
    assert wall.plain_wall(2 * MPA, 1.5, 150 * MPA) == approx(10 * MM)
    assert wall.welded_wall(2 * MPA, 1.5, 150 * MPA, 0.8, 1 * MM) == approx(13.5 * MM)
    assert [wall.handling_wall(d) for d in (1.5, 3.5)] == approx([6.35 * MM, 10 * MM])
    assert wall.steel_wall(5 * MM, 7 * MM) == approx(7 * MM)


def test_a_closed_cylinder_has_root_3_over_2_of_its_hoop_stress():
    assert wall.membrane_von_mises(100, 50) == approx(50 * math.sqrt(3))

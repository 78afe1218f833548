"""A river's section, by hand on 3-4-5 triangles."""

import fluids
import numpy as np
from pytest import approx

from memorial.calc import river_section

GROUND = [(0, 14), (3, 10), (8, 10), (11, 14)]


def test_manning_against_fluids():
    exact = 30 * fluids.V_Manning(Rh=2.5, S=1e-3, n=0.035)
    assert river_section.manning_flow(30, 12, 1e-3, 0.035) == approx(exact)
    assert river_section.level_between(30, 20, 60, 101, 103) == 101.5


def test_a_trapezoid_dry_half_full_and_over_its_rim():
    (whole,) = river_section.divided(GROUND, [])
    area, perimeter = river_section.wetted(whole, np.array([9, 12, 15]))
    assert area == approx([0, 13, 43])
    assert perimeter == approx([0, 10, 15])


def test_banks_cut_the_ground():
    left, channel, right = river_section.divided(GROUND, [1.5, 9.5])
    assert (left, right) == ([((0, 14), (1.5, 12))], [((9.5, 12), (11, 14))])
    assert river_section.wetted(channel, 14) == approx((29, 10))


def test_vertical_walls_belong_to_the_channel():
    ground = [(0, 3), (2, 3), (2, 0), (6, 0), (6, 3), (9, 3)]
    found = [river_section.wetted(part, 4)[1] for part in river_section.divided(ground, [2, 6])]
    assert found == [2, 10, 3]

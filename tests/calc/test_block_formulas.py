"""The formulas of anchors and saddles, against statics by hand on 3-4-5 triangles."""

import math

import pytest
from pytest import approx

from memorial.calc import anchors, supports
from memorial.calc import block_stability as block

GENTLE, STEEP = math.degrees(math.asin(0.6)), math.degrees(math.asin(0.8))
SIDES = {"a1": 100, "n1": 10, "s1": GENTLE, "a2": 40, "n2": 20, "s2": STEEP}


def test_friction_pushes_in_expansion_and_pulls_in_contraction():
    assert anchors.expanding([100, 7], [20, 3]) == approx(130)
    assert anchors.contracting([100, 7], [20, 3]) == approx(84)
    assert anchors.contracting([], [20, 3]) == approx(-23)


def test_each_force_is_projected_with_its_sign():
    assert anchors.force_x(**SIDES) == approx(80 - 6 - 24 - 16)
    assert anchors.force_z(**SIDES) == approx(60 + 8 - 32 + 12)
    assert anchors.turned_force_x(**SIDES, plan=60) == approx(80 - 6 - 20)
    assert anchors.force_y(40, n2=20, s2=STEEP, plan=30) == approx(-20)


def test_the_held_pipe_is_summed_reach_by_reach():
    pieces = [2, 3], [10, 20], [GENTLE, STEEP]
    assert anchors.axial_weight(*pieces) == approx(12 + 48)
    assert anchors.hanging_weight(*pieces) == approx(-60)
    assert anchors.saddle_friction(0.5, *pieces) == approx(8 + 18)
    assert anchors.both_sides(anchors.moved_weight(*pieces[:2]), downstream=5) == approx(85)


def test_the_pipe_leaves_the_block_by_an_end_or_by_the_top():
    assert anchors.embedded_length(4, height=4, slopes=[0, -STEEP]) == approx(2 + 2.5)
    assert anchors.volume(4, width=3, height=2, outer=2, embedded=5) == approx(24 - 5 * math.pi)
    assert anchors.total_volume([1, 2], [5, 7]) == 19


def test_a_saddle_is_pushed_uphill_by_the_normal_reaction():
    uphill, downhill = supports.upstream_drag(0.5, 10), supports.downstream_drag(0.5, 10)
    assert supports.saddle_x(10, drag=uphill, slope=GENTLE) == approx(-6 - 4)
    assert supports.saddle_x(10, drag=downhill, slope=GENTLE) == approx(-6 + 4)
    assert supports.saddle_z(10, drag=uphill, slope=GENTLE) == approx(8 - 3)


def test_a_rising_pipe_is_compressed_as_much_as_a_falling_one():
    for slope in (GENTLE, -GENTLE):
        assert supports.axial_push(2, 10, 0.5, slope, 20, 7) == approx(24 + 80 + 7)


def test_the_four_limits_of_a_span():
    assert (supports.guideline_span(0.5, 5), supports.guideline_span(1, 5)) == (3, 5)
    span = supports.stress_span(100e6, 2e-3, 8e3)
    assert 8e3 * span**2 / 8 / 2e-3 == approx(100e6)
    span = supports.deflection_span(200e9, 1e-3, 300, 8e3)
    assert supports.deflection(5 / 384, 8e3, span, 200e9, 1e-3) == approx(span / 300)


def test_both_fibres_of_the_closed_pipe():
    axial = supports.axial_stress(40, bending=10)
    assert supports.von_mises(80, axial=axial, shear=0) == approx(70)
    assert supports.worse_stress(70, jointed=60) == approx(70)


@pytest.mark.parametrize(("vertical", "factor"), [(20, 120 * 2 / 60), (-20, 100 * 2 / (60 + 40))])
def test_an_uplift_overturns_and_a_load_restores(vertical, factor):
    assert block.overturning(100, vertical, 2, [-30], 4, 3) == approx(factor)


def test_two_forces_on_a_base_of_4_by_3():
    across = [30, -40]
    assert block.sliding(0.5, 200, -50, across) == approx(1.5)
    assert block.overturning(200, 0, 2, across, 4, 3) == approx(200 * 1.5 / 80)
    assert block.bearing_swing(2, across, 4, 3) == approx(60 / 8 + 80 / 6)
    assert block.least_bearing(block.mean_bearing(200, 40, 4, 3), 5) == approx(15)


def test_an_earthquake_takes_the_worst_direction():
    assert block.quake_force(0.1, 80, 20) == approx(10)
    assert block.shaken_sliding(0.5, 200, 40, [30, -40], 10) == approx(2)
    assert block.shaken_overturning(200, -10, 2, [30, -40], 4, 3, 10) == approx(300 / 115)
    assert block.shaken_overturning(200, 10, 2, [-30], 4, 3, 10) == approx(420 / 80)
    assert block.shaken_overturning(200, 0, 2, [1], 4, 3, 10) == approx(300 / 20)
    # The corner is loaded most by 6 along the length and 8 across it.
    assert block.shaken_swing(2, [-30], 4, 3, 10) == approx(2 * 36 / 8 + 2 * 8 / 6)


def test_past_the_middle_third_the_pressure_is_a_triangle():
    # 120 at 0.5 m from the edge of a base of 4 by 3: a triangle 1.5 m long.
    assert block.eccentricity(10, 120 * 1.5 / 8) == approx(1.5 / 4)
    assert block.lifted_bearing(10, 1.5 / 4) == approx(2 * 120 / (1.5 * 3))
    assert block.lifted_bearing(10, 1 / 6) == approx(block.most_bearing(10, 10))
    assert block.lifted_bearing(10, 0.8) == approx(2 * 120 / (0.12 * 3))

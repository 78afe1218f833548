"""The settling basin, by hand."""

from pytest import approx

from memorial.calc import desander
from tests.calc.units import MM


def test_arkhangelskis_table_between_and_beyond_its_grains():
    found = [100 * desander.settling_velocity(d * MM) for d in (0.1, 0.25, 0.5, 0.75, 1, 3)]
    assert found == approx([0.69, 2.7, 5.4, (5.4 + 9.44) / 2, 9.44, 9.44])


def test_camps_three_ranges():
    found = [desander.camp_coefficient(d * MM).value for d in (0.099, 0.1, 1, 1.01)]
    assert found == [0.51, 0.44, 0.44, 0.36]
    assert desander.scour_velocity(0.44, 0.25 * MM) == approx(0.22)


def test_continuity():
    assert desander.velocity(3, width=5, depth=4) == approx(0.15)
    assert desander.needed_width(3, 0.15, 4) == approx(5)


def test_the_grain_reaches_the_floor_at_the_end():
    assert desander.turbulence(0.25, 9) == approx(0.011)
    # It sinks 4 m at 2 cm/s, in 200 s.
    assert desander.needed_length(4, velocity=0.25, settling=0.031, lag=0.011) == approx(50)


def test_the_faster_section_sets_the_loss():
    assert desander.loss(0.5, approach=3, velocity=1, gravity=10) == approx(0.225)
    assert desander.loss(0.5, approach=1, velocity=3, gravity=10) == approx(0.225)


def test_the_concrete_is_the_outer_box_less_the_inner():
    assert desander.wall_height([2, 0.7, 0.3]) == approx(3)
    assert desander.volume(20, thickness=0.5, width=4, wall=3) == approx(20 * (5 * 3.5 - 4 * 3))

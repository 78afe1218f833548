"""The penstock's geometry and first sizing, by hand."""

from pytest import approx

from memorial.calc import penstock


def test_geometry():
    assert penstock.inner_diameter(1, 0.01) == approx(0.98)
    assert penstock.outer_diameter(1, 0.01) == approx(1.02)
    assert penstock.surveyed_drop(130, 100) == 30
    assert penstock.surveyed_length(10, 50, 30) == 50
    assert penstock.remaining_drop(50, [10, 15]) == 25
    assert penstock.proportional_drop(50, 30, 100) == 15


def test_bondschu_where_the_root_is_a_half():
    assert penstock.bondschu(2, 1024 / 1.2) == approx(0.635)
    assert penstock.bondschu_static(2, 1024) == approx(0.635)


def test_the_need_for_a_surge_tank():
    assert penstock.length_to_head(300, 50) == 6
    assert penstock.starting_time([100, 50], [2, 4], 10, 20) == 2

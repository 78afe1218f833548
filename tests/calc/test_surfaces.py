"""Levels, by hand."""

from memorial.calc import surfaces


def test_levels():
    assert surfaces.fall_to(100, 97) == 3
    assert surfaces.level_after_losses(100, [1, 2]) == 97
    assert (surfaces.level_below(100, 3), surfaces.level_above(100, 3)) == (97, 103)

"""The geometry of a dam's section, by hand."""

import pytest
from pytest import approx

from memorial.calc import outline

SECTION = [(10, 100), (22, 100), (16, 108), (16, 110), (13, 110), (13, 106)]


def test_a_triangle_off_the_origin():
    area, centroid = outline.area_and_centroid([(1, 2), (7, 2), (4, 11)])
    assert (area, *centroid) == approx((27, 4, 5))
    assert outline.area_and_centroid([]) == (0, (0, 0))


def test_a_cut():
    assert outline.left_of([(1, 2), (7, 5), (1, 11)], 3) == [(1, 2), (3, 3), (3, 9), (1, 11)]
    assert outline.left_of([(2.5, 0), (3.5, 0), (2.5, 2)], 3)[1:3] == [(3, 0), (3, 1)]


@pytest.mark.parametrize("closing", [[], SECTION[:1]])
def test_the_faces_from_the_heel(closing):
    found = outline.Outline.of(SECTION + closing)
    assert found.upstream == ((0, 0), (3, 6), (3, 10))
    assert found.downstream == ((12, 0), (6, 8), (6, 10))
    assert found.points == ((0, 0), (12, 0), (6, 8), (6, 10), (3, 10), (3, 6))
    assert (found.base, found.height, found.joints) == (12, 10, [6, 8])


def test_the_block_over_a_plane():
    block, heel = outline.Outline.of(SECTION).above(4)
    assert heel == 2
    assert block.points == ((0, 0), (7, 0), (4, 4), (4, 6), (1, 6), (1, 2))
    assert outline.Outline.of(SECTION).above(7)[0].base == 3.75


def test_a_block_on_a_ledge_rests_on_its_own_width():
    stepped = [(0, 0), (9, 0), (9, 3), (6, 3), (6, 5), (2, 5), (2, 3), (0, 3)]
    block, heel = outline.Outline.of(stepped).above(3)
    assert (heel, block.points) == (2, ((0, 0), (4, 0), (4, 2), (0, 2)))


def test_a_small_triangle_is_a_section():
    assert outline.Outline.of([(0, 0), (0.5, 0), (0, 0.5)]).base == 0.5


@pytest.mark.parametrize(
    "points",
    [
        [(0, 0), (5, 0)],
        [(0, 0), (5, 1), (0, 4)],
        [(0, 0), (-5, 0), (0, 4)],
        [(0, 0), (5, 0), (6, -1), (0, 4)],
        [(0, 0), (5, 0), (0, 4), (5, 4)],
        [(0, 0), (9, 0), (8, 4), (5, 2), (2, 4)],
        [(0, 0), (9, 0), (8, 3), (6, 2), (2, 5)],
    ],
)
def test_what_is_no_section(points):
    with pytest.raises(ValueError, match="a seção"):
        outline.Outline.of(points)

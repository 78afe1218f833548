"""The ogee, by hand and against its table."""

import math

import pytest
from pytest import approx

from memorial.calc import spillway

# DL/T 5166 as the HYCOM program gives it, in thousandths: a column for each H/Hd.
HEADS = [0.4, 0.6, 0.8, 0.9, 1.0, 1.1, 1.2]
BY_HEIGHT = {
    0.2: [425, 450, 467, 473, 479, 482, 485],
    0.4: [430, 455, 474, 480, 486, 491, 495],
    0.6: [431, 458, 477, 485, 491, 496, 499],
    1.0: [433, 460, 482, 491, 496, 502, 506],
    1.33: [436, 464, 486, 494, 501, 507, 510],
}


@pytest.mark.parametrize("height", BY_HEIGHT)
def test_the_table(height):
    assert 1000 * spillway.table_factor(HEADS, height) == approx(BY_HEIGHT[height])


def test_between_and_beyond_the_table():
    assert spillway.table_factor([0.1, 0.5, 2], 0.3) == approx([0.4275, 0.44, 0.49])


def test_discharge():
    assert spillway.coefficient(0.5, 8) == 2
    assert spillway.effective_length(20, 3, 0.02, 0.1, 5) == approx(18.4)
    assert spillway.free_flow(2, 10, 4) == 160
    assert spillway.drowned_flow(0.9, 2, 10, 4) == approx(144)
    assert math.log(spillway.drowning(101, 100, 4), 7 / 8) == approx(0.385)  # Villemonte


def test_the_profile_meets_the_face_at_its_slope():
    assert spillway.ordinate(3, 3) == approx(1.5)
    assert math.log2(spillway.ordinate(6, 3) / 1.5) == approx(1.85)
    x = spillway.tangent_point(3, 0.8)
    assert (spillway.ordinate(x + 1e-4, 3) - spillway.ordinate(x - 1e-4, 3)) / 2e-4 == approx(1.25)


def test_levels():
    assert spillway.level(100, 2) == spillway.top_over(100, 2) == 102
    assert (spillway.least_design_head(4), spillway.prism(7, 3)) == (3, 21)
    assert [spillway.needed_top(100, 3, flood, 1) for flood in (101, 104)] == [103, 105]

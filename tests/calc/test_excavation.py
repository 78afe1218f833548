"""A canal's cut, against the area of the polygon drawn by hand."""

from pytest import approx

from memorial.calc import excavation
from tests.calc.units import GENTLE, STEEP


def test_the_rock_on_a_slope_of_1_in_4():
    # The platform is 14 m wide; its side, at 0.5:1, meets the ground at (16, 4).
    assert excavation.platform(5, 0.5, 6, 3) == 14
    assert excavation.cut_width(14, 0.25, 0.5) == 16
    assert excavation.cut_area(5, 0.5, 6, 14, 0.25, 16) == approx((5 + 11) * 3 + 14 * 4 / 2)


def test_the_soil_over_it():
    assert excavation.ground_angle(0.75) == approx(GENTLE)
    assert excavation.soil_angle(0.75) == approx(STEEP)
    assert excavation.normal_thickness(5, GENTLE) == approx(4)
    # 20 m along the slope; the ends lean at tangents of 1/7 and −7 from it.
    assert excavation.overburden_area(3, 10, 3, GENTLE, 45) == approx(60 + 4.5 * (7 + 1 / 7))


def test_quantities_and_costs():
    assert excavation.volume(7, 30) == excavation.liner_area(7, 30) == 210
    assert excavation.lined_perimeter(5, 0.75, 4) == 15
    assert excavation.shotcrete_volume(15, 0.07, 100) == approx(105)
    assert excavation.cost_of_volumes([2, 3], [10, 100]) == 320
    assert excavation.cost_with_liner(2, 10, 3, 100) == 320

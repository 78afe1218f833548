"""A pipe as a beam, by hand: 2 m inside, with a wall of 0.1 m."""

import math
from math import pi

from pytest import approx

from memorial.calc import supports
from tests.calc.units import GENTLE

ANNULUS = pi * (1.1**2 - 1)


def test_the_load_and_the_section():
    assert supports.line_load(10, 8000, 2, 0.1, 1000) == approx(8e4 * ANNULUS + 1e4 * pi)
    assert supports.line_load(10, 0, 3, 0.1, 1000) == approx(22_500 * pi)
    assert supports.slope_angle(30, 50) == approx(GENTLE)
    assert supports.normal_load(10, GENTLE) == approx(8)
    assert supports.inertia(2.2, 2) == approx(pi / 4 * 0.4641)
    assert supports.section_modulus(6, 3) == 4


def test_spans():
    assert supports.buckling_span(4, 3, 1e-5, 10) == approx(178.5 * pi)
    assert (supports.least_span([5, 3, 4]), supports.span_count(21, 5), supports.span(21, 5)) == (
        3,
        5,
        4.2,
    )
    assert (supports.saddle_count(5), supports.parallel_saddle_count(3, 5)) == (4, 12)
    assert supports.anchor_distance(0.05, 1e-5, 10, 150) == 150


def test_forces_and_stresses():
    assert supports.moment(0.125, 8, 3) == approx(9)
    for formula in (supports.shear, supports.reaction, supports.normal_reaction):
        assert formula(0.5, 8, 3) == approx(12)
    assert supports.bending_stress(12, 3) == 4
    assert supports.shear_stress(5 * ANNULUS, 2, 0.1) == approx(5)
    assert supports.compression(5 * ANNULUS, 2, 0.1, 3) == approx(-8)


def test_von_mises_from_the_principal_stresses():
    # 70, 10 and a shear of 40 have principal stresses of 90 and −10.
    assert supports.von_mises(70, 10, 40) == approx(math.sqrt((90**2 + 10**2 + 100**2) / 2))


def test_the_eletrobras_saddle():
    sides = [f(2) for f in (supports.saddle_height, supports.saddle_width, supports.saddle_length)]
    assert sides == approx([2.4, 3.2, 3.4])
    assert supports.saddle_volume(2, 3, 5) == 30

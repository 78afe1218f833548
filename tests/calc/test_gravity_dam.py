"""The statics of a gravity section, by hand."""

import math

from pytest import approx
from scipy import integrate

from memorial.calc import gravity_dam
from tests.calc.units import GENTLE, KN


def test_loads():
    assert gravity_dam.friction(GENTLE) == approx(0.75)
    assert gravity_dam.weight(24 * KN, 50) == approx(1200 * KN)
    assert gravity_dam.silt_thrust(8 * KN, 0.5, 3) == approx(18 * KN)
    assert gravity_dam.drain_head(14, 2) == 6


def test_westergaards_thrust_is_the_integral_of_his_parabola():
    exact, _ = integrate.quad(lambda y: 7 / 8 * 0.05 * 1e4 * math.sqrt(25 * y), 0, 9)
    assert gravity_dam.westergaard(0.05, 10 * KN, 25, 9) == approx(exact)


def test_a_resultant_at_the_third_leaves_the_heel_unloaded():
    assert gravity_dam.eccentricity(12, 3000, 600, 600) == approx(2)
    assert gravity_dam.toe_stress(600, 12, 2) == approx(100)
    assert gravity_dam.heel_stress(600, 12, 2) == approx(0)
    assert gravity_dam.heel_stress(600, 12, 1) == approx(25)
    assert gravity_dam.compressed_length(12, -3) == 9
    assert gravity_dam.cracked_stress(600, 8) == approx(150)


def test_factors():
    assert gravity_dam.flotation(600, 200) == approx(4)
    assert gravity_dam.tipping(3000, 600) == approx(5)
    assert gravity_dam.sliding(600, 0.75, 1.5, 100, 6, 3, -250) == approx(2)

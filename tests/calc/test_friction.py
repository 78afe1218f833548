"""Each explicit friction factor, against the same author's in `fluids`."""

import math

import fluids
import pytest
from pytest import approx

from memorial.calc import friction
from tests.calc.units import MM


@pytest.mark.parametrize(
    ("method", "theirs"),
    [
        ("eck", fluids.Eck_1973),
        ("buzzelli", fluids.Buzzelli_2008),
        ("serghides", fluids.Serghides_1),
        ("serghides_2", fluids.Serghides_2),
        ("zigrang_sylvester", fluids.Zigrang_Sylvester_2),
        ("colebrook", fluids.Clamond),
    ],
)
def test_against_fluids(method, theirs):
    for re, relative in ((4e3, 1e-6), (1e5, 1e-4), (3e6, 0.02)):
        assert friction.friction_factor(method, relative, re) == approx(
            theirs(re, relative), rel=1e-10
        )


def test_papaevangelou_by_hand():
    # At Re = 10⁴, the numerator is 0.2479 − 81 × 0.0000947 and Re^0.9142 = 4537.3.
    exact = 0.2402293 / math.log10(0.001 + 7.366 / 4537.3) ** 2
    assert friction.friction_factor("papaevangelou", 0.003615, 1e4) == approx(exact, rel=1e-5)


def test_the_flow_is_laminar_below_2300():
    assert friction.friction_factor("colebrook", 1e-4, 2299.5) == approx(64 / 2299.5)
    assert friction.friction_factor("colebrook", 1e-4, 2300) == approx(fluids.Clamond(2300, 1e-4))
    assert friction.reynolds(3, 0.5, 1e-6) == approx(1.5e6)
    assert friction.relative_roughness(1 * MM, 0.5) == approx(0.002)

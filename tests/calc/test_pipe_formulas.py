"""The formulas of pipes and supports, against publications, closed forms and `fluids`."""

import fluids
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from memorial.calc import ageing, friction, losses, penstock, supports, wall, water_hammer
from memorial.calc.beam import continuous_beam

MOODY_CHART = [(re, rough) for re in np.geomspace(1e4, 1e7, 7) for rough in (1e-5, 1e-3, 0.02)]


@given(st.floats(3.7, 8), st.floats(-7, -1.3))
def test_colebrook_agrees_with_fluids(log_re, log_roughness):
    re, relative = 10**log_re, 10**log_roughness
    assert friction.solve_colebrook(relative, re) == approx(fluids.Clamond(re, relative), rel=1e-9)


@pytest.mark.parametrize(
    ("method", "worst_error"),
    # Leite (2020), table 1: each formula's greatest error against Colebrook, in %.
    [
        ("buzzelli", 0.1345),
        ("serghides", 0.1385),
        ("zigrang_sylvester", 0.1385),
        ("vatankhah", 0.1472),
        ("serghides_2", 0.3544),
        ("papaevangelou", 1.0074),
        ("eck", 8.20),
    ],
)
def test_leite_table_1(method, worst_error):
    for re, relative in MOODY_CHART:
        exact = fluids.Clamond(re, relative)
        assert friction.friction_factor(method, relative, re) == approx(
            exact, rel=worst_error / 100
        )


def test_laminar_and_fully_rough_limits():
    assert friction.friction_factor("colebrook", 1e-3, 1000) == approx(0.064)
    assert friction.fully_rough(0.01) == approx(fluids.von_Karman(0.01))


def test_manning_is_the_open_channel_formula_with_a_quarter_of_the_diameter():
    velocity = 0.4378 / (np.pi * 0.2**2)
    slope = (0.010 * velocity / 0.1 ** (2 / 3)) ** 2
    assert losses.manning(0.010, 1, 0.4, 0.4378) == approx(slope, rel=1e-3)


def test_hazen_williams_against_chuma_table_5():
    assert losses.hazen_williams(140, 17.575, 0.25, 0.2651) == approx(1.453, rel=3e-3)


def test_scobey_takes_centimetres_and_gives_metres_a_kilometre():
    # 410 × 0.32 × 1^1.9 / 100^1.1, by hand
    assert losses.scobey(0.32, 1000, 1.0, 1.0) == approx(0.82782, rel=1e-5)


@pytest.mark.parametrize(("angle", "k"), [(5, 0), (12, 0.03), (24, 0.06), (40, 0.09), (90, 0.13)])
def test_braga_table_4_2(angle, k):
    assert losses.bend_coefficient(angle).value == k


@pytest.mark.parametrize(("head", "diameter"), [(18.408, 0.5879), (17.551, 0.5919)])
def test_coelho_xavier_table_16(head, diameter):
    assert penstock.bondschu_static(0.4378, head) == approx(diameter, abs=1e-4)


def test_coelho_xavier_3_3_1_3_with_its_own_inputs():
    assert water_hammer.allievi_celerity(18, 0.429, 0.0172) == approx(443.96, abs=0.005)


def test_coelho_xavier_3_4_3_with_its_own_pressure():
    assert wall.hoop_stress(15388.29, 0.4, 0.0172) == approx(178_933, abs=1)
    assert wall.longitudinal_stress(15388.29, 0.4, 0.0172) == approx(89_466.78, abs=0.1)


def test_coelho_xavier_3_5_with_its_own_inputs():
    assert supports.inertia(0.429, 0.4) == approx(0.00041, abs=5e-6)
    assert supports.buckling_span(0.429, 0.4, 1.4e-4, 293.15) == approx(3.25, abs=0.005)


@pytest.mark.parametrize(
    ("travel", "heat", "distance"), [(0.01, 20, 42), (0.02, 30, 56), (0.05, 40, 104)]
)
def test_coelho_xavier_table_9(travel, heat, distance):
    assert supports.anchor_distance(travel, 1.2e-5, heat, 150) == approx(distance, abs=0.5)


def test_steel_thicker_than_0_6_percent_of_the_diameter_is_near_to_standing_a_vacuum():
    # Coelho & Xavier (2015), after equation 30, quoting the Eletrobrás guidelines.
    assert wall.collapse_pressure(206e9, 0.3, 0.006, 1) == approx(101_325, rel=0.04)


@pytest.mark.parametrize(("diameter", "roughness"), [(0.6604, 12.21), (0.508, 11.73), (1.4, 13.57)])
def test_leite_table_8(diameter, roughness):
    assert 1e3 * ageing.aged_roughness(diameter, 50, 1e-5) == approx(roughness, abs=0.01)


@pytest.mark.parametrize(
    ("spans", "moment", "shear", "reaction", "deflection"),
    # Closed forms of beams on simple supports under a uniform load; deflections to 4 decimals.
    [
        (1, 1 / 8, 1 / 2, 1 / 2, 5 / 384),
        (2, 1 / 8, 5 / 8, 10 / 8, 0.0054),
        (3, 1 / 10, 6 / 10, 11 / 10, 0.0069),
        (4, 3 / 28, 17 / 28, 32 / 28, 0.0065),
    ],
)
def test_continuous_beam(spans, moment, shear, reaction, deflection):
    beam = continuous_beam(spans)
    assert np.abs(beam.moment).max() == approx(moment)
    assert np.abs(beam.shear).max() == approx(shear)
    assert beam.reactions.max() == approx(reaction)
    assert beam.reactions.sum() == approx(spans)
    assert beam.deflection.max() == approx(deflection, abs=5e-5)


def test_far_from_the_ends_a_span_is_clamped():
    beam = continuous_beam(500)
    assert beam.moment[-1, 0] == approx(-1 / 12)
    assert beam.deflection[-1].max() == approx(1 / 384)

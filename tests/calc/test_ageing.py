"""Lima's curve (Leite, 2020, equations 4 to 7), by hand for a pipe with ln D = 7."""

import math

from pytest import approx

from memorial.calc import ageing
from tests.calc.units import MM

PIPE = math.exp(7) * MM
TERMS = 0.0036, 0.0887, -0.302


def test_the_three_terms():
    terms = ageing.quadratic_term, ageing.linear_term, ageing.constant_term
    assert [term(PIPE) for term in terms] == approx(TERMS)


def test_ten_years_and_back():
    assert ageing.lima(*TERMS, 10, 0.05 * MM) == approx(0.945 * MM)
    assert ageing.equivalent_age(*TERMS, 0.945 * MM) == approx(10)
    assert ageing.curve_age(10, 5) == 15


def test_a_new_pipe_starts_at_zero_and_a_rough_one_at_its_own_age():
    assert ageing.aged_roughness(PIPE, 1, 0.05 * MM) == approx(0.05 * MM)
    assert ageing.aged_roughness(PIPE, 10, 0.3 * MM) == approx(0.945 * MM)
    assert ageing.aged_roughness(PIPE, 10, 0.945 * MM) == approx(2.912 * MM)
    assert ageing.is_already_rough(0.31 * MM)


def test_the_fit_covers_250_to_1500_mm():
    assert [ageing.is_in_range(d) for d in (0.24, 0.25, 1.5, 1.51)] == [False, True, True, False]


def test_a_crust_of_5_percent_takes_19_of_the_section():
    assert ageing.section_loss(0.4, 0.02) == approx(0.19)

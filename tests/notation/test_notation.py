"""Numbers and units in and out, and the printing of formulas."""

from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from memorial.calc import water_hammer
from memorial.document.sheet import Sheet
from memorial.document.steps import Step
from memorial.errors import CalculationError
from memorial.notation.expression import Operand, evaluate, sqrt
from memorial.notation.formula import formula
from memorial.notation.markup import linear
from memorial.notation.numbers import format_number, plain
from memorial.notation.parsing import NumberStyle, parse_number
from memorial.notation.printing import substituted
from memorial.notation.quantity import Quantity, Symbol, constant, parse_typed
from memorial.notation.units import unit
from memorial.notation.values import Newtons, Pascals, SquareMetres
from memorial.output.equations import LINE_WIDTH, typeset
from tests.support.calculator import key_in


@pytest.mark.parametrize(
    ("value", "decimals", "printed"),
    [
        # ABNT NBR 5891: a 5 followed only by zeros goes to the even neighbour.
        (4.55, 1, "4,6"),
        (4.85, 1, "4,8"),
        (4.8505, 1, "4,9"),
        (2.675, 2, "2,68"),
        (1234567.891, 2, "1.234.567,89"),
        (-0.001, 2, "0,00"),
        (-12.5, 0, "−12"),
        (0.000045, None, "4,5\u00a0×\u00a010⁻⁵"),
    ],
)
def test_rounding_and_separators(value, decimals, printed):
    assert format_number(value, decimals) == printed


@pytest.mark.parametrize(
    ("text", "like", "base"),
    [
        ("437,8 l/s", "m³/s", 0.4378),
        ("2,4m3/s", "m³/s", 2.4),
        ("3600 m^3/h", "m³/s", 1),
        ("1,5 kgf/cm2", "Pa", 147099.75),
        ("10 m.c.a.", "Pa", 98066.5),
        ('24"', "m", 0.6096),
        ("1/4 pol", "m", 0.00635),
        ("1 1/2 pol", "m", 0.0381),
        ("1 450 m", "m", 1450),
        ("1.200.000 W", "W", 1.2e6),
        ("100 CV", "W", 73549.875),
        ("R$ 1.200,00/m³", "R$/m³", 1200),
        ("R$ 220,00/MWh", "R$/MWh", 220 / 3.6e9),
        ("220 R$/MWh", "R$/MWh", 220 / 3.6e9),
        ("30 ºC", "°C", 30),
        ("16º", "°", 16),
        ("1,2 x 10^-5 1/°C", "1/°C", 1.2e-5),
        ("1.2E-5 /°C", "1/°C", 1.2e-5),
        ("0,9", "%", 0.9),
        ("12 % a.a.", "%", 0.12),
    ],
)
def test_quantities_as_people_type_them(text, like, base):
    assert parse_typed(text, unit(like), NumberStyle()).value == pytest.approx(base, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "like", "cause"),
    [
        ("12", "m", "falta a unidade"),
        ("12 kg", "m", "m, cm, mm"),
        ("90", "%", "90 %"),
        ("1.450 m", "m", "1450 ou 1,450"),
        ("1,200.50 m", "m", "não é um número válido"),
        ("1,2,3 m", "m", "não é um número válido"),
        ("1.23.4 m", "m", "não é um número válido"),
        ("nan m", "m", "esperava um número"),
        ("10 a 12 m", "m", "não serve"),
    ],
)
def test_what_cannot_be_read_for_sure_is_refused(text, like, cause):
    with pytest.raises(ValueError, match=cause):
        parse_typed(text, unit(like), NumberStyle())


@given(st.decimals(-(10**9), 10**9, places=2))
def test_a_printed_number_reads_back(number):
    assert parse_number(plain(Decimal(number)), NumberStyle()) == number


def operand(value):
    return Operand(Quantity(Symbol("x", "", digits=10), value), unit(""))


def positive(tree):
    return sqrt(tree**2 + 1)


TREES = st.recursive(
    st.sampled_from([-7.25, -2.0, 0.5, 3.0, 1.5e-6, 41.0]).map(operand),
    lambda trees: st.one_of(
        st.builds(lambda a, b: a + b, trees, trees),
        st.builds(lambda a, b: a - b, trees, trees),
        st.builds(lambda a, b: a * b, trees, trees),
        st.builds(lambda a, b: a / positive(b), trees, trees),
        st.builds(lambda a: -a, trees),
        st.builds(lambda a: a**2, trees),
        st.builds(lambda a: positive(a) ** (-4 / 3), trees),
        st.builds(lambda a: 2 / 3 * a, trees),
    ),
    max_leaves=7,
)


@given(st.lists(TREES, min_size=8, max_size=8))
def test_no_bracket_is_lost_in_print(trees):
    for tree in trees:
        value = evaluate(tree)
        line = linear(substituted(tree, Quantity(Symbol("y", ""), value), unit("")))
        assert key_in(line) == pytest.approx(value, rel=1e-9, abs=1e-12), line


def michaud_arguments(reaches):
    length, speed = Symbol("L", "", "m"), Symbol("V", "", "m/s")
    return (
        [constant(length.at(n) if reaches > 1 else length, "49,531 m") for n in range(reaches)],
        [constant(speed.at(n) if reaches > 1 else speed, "3,484 m/s") for n in range(reaches)],
        constant(Symbol("g", "", "m/s²"), "9,81 m/s²"),
        constant(water_hammer.CLOSURE, "2,91 s"),
    )


def test_one_definition_gives_the_value_the_formula_and_the_line():
    step = Step.of(water_hammer.michaud, *michaud_arguments(1))
    assert [linear(member) for member in step.members()] == [
        "ΔH",
        "((2 · L · V)/(g · t_f))",
        "((2 × 49,531 × 3,484)/(9,81 × 2,91))",
        "12,09\u00a0m",
    ]
    times = np.array([2.91, 5.82])
    by_array = water_hammer.michaud([49.531], [3.484], 9.81, times)
    assert by_array == pytest.approx(2 * 49.531 * 3.484 / (9.81 * times))


def test_a_result_in_a_smaller_unit_claims_no_digit_that_it_lacks():
    force, area = Symbol("F", "", "kN", decimals=2), Symbol("A", "", "m²")

    @formula("", result=force)
    def thrust(pressure: Pascals, area: SquareMetres) -> Newtons:
        return pressure * area

    step = Step.of(thrust, constant(Symbol("p", "", "Pa"), "3964 Pa"), constant(area, "2 m²"))
    assert [linear(m) for m in step.members()[-2:]] == ["7,93 × 10^(3)\u00a0N", "7,93\u00a0kN"]


def test_a_long_equation_is_broken_to_fit_and_loses_no_term():
    box = typeset(Step.of(water_hammer.michaud, *michaud_arguments(60)).members())
    assert box.width <= LINE_WIDTH
    assert sum(run.text == "49,531" for run in box.runs) == 60


def test_a_failed_calculation_stops_the_run():
    *others, _ = michaud_arguments(1)
    with pytest.raises(CalculationError):
        Sheet("x").step(water_hammer.michaud, *others, constant(water_hammer.CLOSURE, "0 s"))


def test_a_near_miss_prints_enough_digits_to_show_it():
    speed = Symbol("V", "", "m/s")
    check = Sheet("x").check("v", "", Quantity(speed, 5.00002), "≤", constant(speed, "5 m/s"))
    assert not check.passes
    assert check.printed() == ("5,00002\u00a0m/s", "5\u00a0m/s")

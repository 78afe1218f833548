"""Every formula that is not empirical, evaluated by pint in the units that it declares."""

import importlib
import pkgutil
from typing import get_origin

import numpy as np
import pint
import pytest

import memorial.calc
from memorial.notation.expression import OPERATIONS, Number, Operand, evaluate
from memorial.notation.formula import Formula, formula
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.values import Metres, Millimetres, Seconds, Velocity

registry = pint.UnitRegistry()
registry.define("real = [currency]")
registry.define("arc_degree = [angle]")
registry.define("age_year = [age]")
SPELLINGS = {
    "R$": "real", "°C": "kelvin", "°": "arc_degree", "/ano": "", "/dia": "", "anos": "age_year",
    "dias": "day", "%": "percent", "rpm": "(1/minute)", "rps": "(1/second)", "mca": "m",
    "MWmed": "MW", "cv": "metric_horsepower",
}  # fmt: skip


def in_pint(unit):
    text = unit.text
    for ours, theirs in SPELLINGS.items():
        text = text.replace(ours, theirs)
    return registry.Quantity(1.0, text or "dimensionless")


def measured(node):
    if isinstance(node, Number):
        return registry.Quantity(float(node.value))
    if isinstance(node, Operand):
        return node.value * in_pint(node.unit)
    arguments = [measured(argument) for argument in node.arguments]
    if node.name in ("^", "root"):
        power = arguments[1].m_as("")
        base = arguments[0].to_base_units()
        return base ** (power if node.name == "^" else 1 / power)
    if node.name in ("sin", "cos", "tan"):
        return registry.Quantity(OPERATIONS[node.name](arguments[0].m_as("arc_degree")))
    if node.name in ("asin", "acos", "atan"):
        return registry.Quantity(OPERATIONS[node.name](arguments[0].m_as("")), "arc_degree")
    if node.name in ("exp", "ln", "log10", "ceil", "floor"):
        return registry.Quantity(OPERATIONS[node.name](arguments[0].m_as("")))
    # Zero has every dimension.
    like = next((each for each in arguments if each.magnitude), arguments[0])
    return OPERATIONS[node.name](*(each if each.magnitude else 0 * like for each in arguments))


def sample_arguments(subject, random):
    annotations = subject.function.__annotations__.values()
    for annotation, unit in zip(annotations, subject.parameters.values(), strict=False):
        samples = [
            Quantity(Symbol("x", "", unit.text), 10 ** random.uniform(-1, 2) * unit.size)
            for _ in range(2)
        ]
        yield samples if get_origin(annotation) is list else samples[0]


def assert_consistent(subject):
    random = np.random.default_rng(0)
    trees = (subject.express(*sample_arguments(subject, random)) for _ in range(2000))
    tree = next(tree for tree in trees if np.isfinite(evaluate(tree)) and evaluate(tree))
    ratio = (measured(tree) / in_pint(subject.result_unit)).to_base_units()
    assert all(abs(power) < 1e-9 for power in ratio.dimensionality.values()), ratio
    assert ratio.magnitude == pytest.approx(evaluate(tree), rel=1e-9)


def all_formulas():
    for info in pkgutil.walk_packages(memorial.calc.__path__, "memorial.calc."):
        for value in vars(importlib.import_module(info.name)).values():
            if isinstance(value, Formula) and value.function.__module__ == info.name:
                yield value


def name_of(subject):
    return f"{subject.function.__module__.rpartition('.')[2]}.{subject.function.__name__}"


@pytest.mark.parametrize("subject", [f for f in all_formulas() if not f.empirical], ids=name_of)
def test_dimensions_and_scale(subject):
    assert_consistent(subject)


@pytest.mark.parametrize("subject", list(all_formulas()), ids=name_of)
def test_the_result_has_its_symbols_dimension(subject):
    assert subject.result_unit.dimension == subject.result.unit.dimension


def test_a_wrong_dimension_or_scale_is_caught():
    def wrong_dimension(length: Metres, time: Seconds) -> Velocity:
        return length * time

    def wrong_scale(length: Millimetres, time: Seconds) -> Velocity:
        return length / time

    for function in (wrong_dimension, wrong_scale):
        with pytest.raises(AssertionError):
            assert_consistent(formula("", result=Symbol("V", "", "m/s"))(function))

"""The classes of a plant, and the flow that gives a power."""

import pytest
from pytest import approx

from memorial.calc import circuit, plant
from memorial.errors import CalculationError
from tests.calc.units import KW


def test_ren_aneel_875():
    found = [plant.regulatory_class(kw * KW) for kw in (5000, 5001, 30_000, 30_001)]
    assert found == ["CGH", "PCH", "PCH", "UHE"]


@pytest.mark.parametrize(
    ("kw", "size", "low", "high"),
    [
        (100, "micro", 15, 50),
        (101, "mini", 20, 100),
        (1000, "mini", 20, 100),
        (1001, "pequena", 25, 130),
    ],
)
def test_coelho_xavier_tables_2_and_4(kw, size, low, high):
    found = [plant.size_and_head_class(kw * KW, h) for h in (low - 0.5, low, high, high + 0.5)]
    assert found == [(size, each) for each in ("baixa", "média", "média", "alta")]


def test_the_lesser_root_of_the_cubic():
    waterway = circuit.Circuit((circuit.QuadraticPart(1, 1),))
    assert plant.flow_for_power(waterway, 30, 52) == approx(2)  # 2 × (30 − 2²)
    with pytest.raises(CalculationError):
        plant.flow_for_power(waterway, 30, 64)  # the most is 20√10

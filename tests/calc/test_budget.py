"""Prices in each unit, by hand."""

import pytest
from pytest import approx

from memorial.calc import budget
from tests.calc.units import KW


@pytest.mark.parametrize(
    ("unit", "amount", "price", "cost"),
    [("R$/km", 2500, 4, 10_000), ("%", 800, 0.05, 40), ("R$", 3, 70, 210)],
)
def test_an_item(unit, amount, price, cost):
    assert budget.item_cost(unit)(amount, price) == approx(cost)


def test_the_cost_of_a_kilowatt():
    assert budget.cost_per_power(8e6, 1000 * KW) == approx(8000 / KW)

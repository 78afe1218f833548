"""The correlations for a pump run backwards, as their authors give them."""

import pytest
from pytest import approx

from memorial.calc import pump_turbine
from tests.calc.units import KWH, MWH


@pytest.mark.parametrize(
    ("author", "head", "flow"), [("Stepanoff", 0.64, 0.8), ("Childs", 0.64, 0.64)]
)
def test_at_64_percent(author, head, flow):
    found = [pump_turbine.correlated(0.64, each) for each in pump_turbine.CORRELATIONS[author]]
    assert found == approx([head, flow])


def test_vianas_range():
    assert pump_turbine.VIANA_RANGE == (40, 200)  # Vizoni (2022)


def test_the_cost_index():
    assert pump_turbine.cost_index(5000, 10 * MWH) * KWH == approx(0.5)

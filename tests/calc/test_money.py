"""Cash flows, by hand: at 10 %, two yearly payments of 121 are worth 210."""

import numpy as np
import pytest
from pytest import approx

from memorial.calc import money
from tests.calc.units import MWH


def test_recovery():
    assert money.recovery_factor(0.1, 2) == approx(121 / 210)
    assert money.recovery_formula(0)(0, 20) == 0.05
    assert money.annuity_factor(0.1, 2) == approx(210 / 121)
    assert money.net_present_value(121, 121 / 210, 200) == approx(10)


def test_flows_and_costs():
    assert money.revenue(40 * MWH, 200 / MWH) == approx(8000)
    assert (money.cash_flow(9, 2), money.taxed_flow(9, 2, 3), money.value_of_flows(9, 2)) == (
        7,
        4,
        7,
    )
    assert money.cost_of_flows(900, 100, 5 * MWH) * MWH == approx(200)
    assert money.levelised_cost(9000, 0.1, 100, 5 * MWH) * MWH == approx(200)


def test_paybacks():
    assert money.payback(900, 200) == 4.5
    assert money.discounted_payback(0.1, 210, 121) == approx(2)
    assert money.payback_of(np.array([-100.0, 150, -80, 120])) == approx(2.25)
    assert money.payback_of(np.array([-100.0, 99.5, 1])) == approx(1.5)
    assert money.payback_of(np.array([-100.0, 150, -80])) is None


@pytest.mark.parametrize(
    ("investment", "flow", "rate"), [(210, 121, 0.1), (600, 100, -0.5), (200, 100, 0), (0.75, 1, 1)]
)
def test_rates_of_return(investment, flow, rate):
    assert money.return_rate(investment, flow, 2) == approx(rate)
    assert money.internal_rate(np.array([-investment, flow, flow])) == approx(rate, abs=1e-9)


def test_no_rate_without_a_gain():
    assert money.return_rate(100, 0, 2) is None
    assert money.internal_rate(np.array([-100.0, -5])) is None
    assert money.internal_rate(np.zeros(3)) is None

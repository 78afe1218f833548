"""Loans, by hand."""

import numpy as np
from pytest import approx

from memorial.calc import debt


def test_shares():
    assert (debt.loan(1000, 0.7), debt.equity(1000, 700), debt.cover(130, 100)) == (700, 300, 1.3)
    assert debt.opening_debt(np.array([100, 200, 50]), 0.1) == approx(121 + 220 + 50)


def test_sac_with_a_year_of_grace():
    found = debt.schedule(900, 0.1, 4, 1, level=False)
    assert found.balances == approx([900, 900, 600, 300])
    assert found.service == approx([90, 390, 360, 330])


def test_price_with_a_year_of_grace():
    found = debt.schedule(210, 0.1, 3, 1, level=True)
    assert found.balances == approx([210, 210, 110])
    assert found.service == approx([21, 121, 121])

"""Lucro presumido on R$ 6 million a year, by hand."""

from pytest import approx

from memorial.calc import taxes
from tests.calc.units import KW


def test_the_bases():
    assert [taxes.counted_revenue(r, 0.1, 5e6) for r in (4e6, 6e6)] == [4e6, 6.1e6]
    assert taxes.taxed_income(6.1e6, 0.08) == approx(488_000)


def test_the_taxes():
    assert taxes.income_tax(488_000, 0.15, 0.1, 240_000) == approx(73_200 + 24_800)
    assert taxes.income_tax(100_000, 0.15, 0.1, 240_000) == 15_000
    assert taxes.social_tax(6.1e6, 0.12, 0.09) == approx(65_880)
    assert taxes.revenue_tax(6e6, 0.0365) == approx(219_000)


def test_the_wire_is_paid_by_the_month_and_the_fee_by_the_year():
    assert taxes.wire_charge(5 / KW, 1000 * KW) == approx(60_000)
    assert taxes.fee(5 / KW, 1000 * KW) == approx(5000)

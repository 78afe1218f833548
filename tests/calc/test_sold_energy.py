"""The energy that is sold, by hand."""

from pytest import approx

from memorial.calc import sold_energy
from tests.calc.units import KW, MWH, YEAR


def test_shares():
    assert sold_energy.share_after_outages(0.1, 0.2, 0.25) == approx(0.54)
    assert sold_energy.share_by_availability(0.1, 0.8) == approx(0.72)


def test_energy():
    assert sold_energy.available_energy(100 * MWH, 0.9) == approx(90 * MWH)
    assert sold_energy.net_energy(100 * MWH, 0.9, 2 * KW, YEAR) == approx(72.48 * MWH)
    assert sold_energy.net_energy(10 * MWH, 0.9, 2 * KW, YEAR) == 0

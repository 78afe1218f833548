"""Heads and levels that follow from one another, by hand."""

from pytest import approx

from memorial.calc import levels, net_head
from tests.calc.units import KW


def test_heads():
    assert (net_head.gross_from_net(30, 2), net_head.loss_between(32, 30)) == (32, 2)
    assert (levels.depletion(100, 97), levels.surcharge(102, 100)) == (3, 2)


def test_flows():
    assert net_head.flow_under_net_head(480 * KW, 1000, 10, 30, 0.8) == approx(2)
    assert net_head.share_of_mean(1.5, 4) == 6

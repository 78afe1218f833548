"""Head losses, by hand and against `fluids`."""

from math import pi

import fluids
from pytest import approx

from memorial.calc import losses
from tests.calc.units import MM


def test_a_pipe():
    assert losses.flow_per_pipe(6, 3) == 2
    assert losses.velocity(9 * pi, 3) == approx(4)
    assert losses.darcy_weisbach(0.02, 100, 0.5, 3, 10) == approx(1.8)
    assert losses.fittings_loss([0.5, 1.5], 3, 10) == approx(0.9)
    assert losses.equivalent_length_loss(2, [10, 15], 100) == 0.5


def test_manning_against_fluids():
    flow = fluids.V_Manning(Rh=0.125, S=0.01, n=0.012) * pi / 16
    assert losses.manning(0.012, 300, 0.5, flow) == approx(3, rel=5e-4)


def test_scobey_at_2_metres_a_second():
    assert losses.scobey(0.32, 500, 1, 2) == approx(0.82782 / 2 * 3.732132, rel=1e-5)


def test_kirschmers_rack():
    assert losses.rack_coefficient(2.42, 5 * MM, 40 * MM, 30) == approx(2.42 / 32)
    assert losses.rack_loss(2, 6, 2, 10) == approx(0.9)


def test_the_edges_of_bragas_table_4_2():
    found = [losses.bend_coefficient(a).value for a in (9.9, 10, 15, 15.5, 30, 30.5, 45, 45.5)]
    assert found == [0, 0.03, 0.03, 0.06, 0.06, 0.09, 0.09, 0.13]

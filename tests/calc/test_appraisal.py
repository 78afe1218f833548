"""The value of lost energy, by hand."""

import numpy as np
from pytest import approx

from memorial.calc import appraisal
from tests.calc.units import HOUR, KW, KWH, MWH, YEAR


def test_lost_energy():
    assert appraisal.lost_by_factor(10 * KW, 0.8, 0.5, 0.9, YEAR) == approx(31_536 * KWH)
    assert appraisal.lost_by_hours(10 * KW, 0.8, 5000 * HOUR) == approx(40 * MWH)


def test_costs():
    assert appraisal.energy_cost(40 * MWH, 200 / MWH, 0.1) == approx(80_000)
    assert appraisal.total_cost(70, 30) == 100
    assert appraisal.discounts(0.25, 3) == approx([0.8, 0.64, 0.512])


def test_few_flows_keep_their_own_classes():
    flows, shares = appraisal.flow_classes(np.array([1, 1.001, 1, 9, 7]), np.arange(1.0, 6), 5)
    assert flows == approx([1, 1.001, 5])
    assert shares * 15 == approx([4, 2, 9])


def test_many_flows_keep_their_mean_and_their_cube():
    flows, shares = appraisal.flow_classes((np.arange(4000) + 0.5) / 1000, np.full(4000, 3.0), 4)
    assert len(flows) == 400
    assert [flows @ shares, flows**3 @ shares] == approx([2, 16], rel=1e-5)  # uniform on 0 to 4

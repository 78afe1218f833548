"""The curves of efficiency, by hand."""

import numpy as np
from pytest import approx

from memorial.calc import efficiency


def test_points():
    curve = efficiency.PointCurve((0.4, 1), (0.6, 0.9))
    assert curve.at(np.array([0.39, 0.4, 0.6, 1])) == approx([0, 0.6, 0.7, 0.9])


def test_a_curve_by_flow_is_held_at_both_ends():
    curve = efficiency.FlowCurve(efficiency.cross_flow)
    assert curve.at(np.array([0, 1, 1.2])) == approx([0, 0.79, 0.79])


def test_a_curve_by_power():
    # Leite (2020), equation 11: 88.371 % at half power and 91.796 % at full power.
    curve, water = efficiency.PowerCurve(efficiency.francis), 0.5 * 91.796 / 88.371
    assert curve.at(water) == approx(0.88371)
    assert curve.at(water / 1.25, 1.25) == approx(0.88371)
    assert curve.power_share(water / 1.25, 1.25) == approx(0.5)
    assert curve.power_share(1, 1.25) == 1
    assert curve.at(0) == approx(0.34946)


def test_leites_table_2():
    percent = {"francis": (65, 125), "helice": (50, 150), "kaplan": (50, 150)}
    assert {k: (100 * a, 100 * b) for k, (a, b) in efficiency.HEAD_RANGES.items()} == percent

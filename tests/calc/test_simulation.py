"""A plant whose power, in kW, is 10·η·Q·(48 − Q²), worked by hand. It peaks at Q = 4."""

import numpy as np
from pytest import approx

from memorial.calc import circuit, efficiency, simulation, sizing
from tests.calc.units import KW, MWH, YEAR


def model(flow, curve=None, **rest):
    waterway = circuit.Circuit((circuit.QuadraticPart(1, 1),))
    curve = curve or efficiency.PointCurve((0, 1), (1, 1))
    return simulation.PlantModel(48, flow, 48 - flow**2, waterway, curve, 0.5, 1000, 10, **rest)


def operated(plant, *flows):
    return plant.operate(np.array(flows, dtype=float))


def test_between_the_least_and_the_design_flow():
    found = operated(model(3, least_unit_flow=1), 0.99, 1, 2, 9)
    assert found.flow == approx([0, 1, 2, 3])
    assert found.head == approx([48, 47, 44, 39])
    assert found.power / KW == approx([0, 235, 440, 585])
    assert list(found.units) == [0, 1, 1, 1]


def test_water_past_the_peak_is_spilt():
    found = operated(model(5), 3, 4.5, 9)
    assert found.flow == approx([3, 4, 4], rel=1e-5)
    assert found.power / KW == approx([585, 640, 640])


def test_the_cap_and_the_range_of_heads():
    assert operated(model(3, power_cap=500 * KW), 9).power == approx([500 * KW])
    found = operated(model(3, head_range=(44 / 39, 46 / 39)), 1, 1.5, 9)
    assert found.flow == approx([0, 1.5, 2])


def test_the_number_of_units_that_gives_most():
    rising = efficiency.PointCurve((0, 1), (0.5, 1))
    found = operated(model(3, rising, units=2), 1, 1.6, 2.4)
    assert list(found.units) == [1, 1, 2]
    assert found.turbine_efficiency == approx([5 / 6, 1, 0.9])


def test_a_long_series_loses_no_step():
    assert (operated(model(3), *[2] * 25_000).flow == 2).sum() == 25_000


def test_another_size_on_the_same_waterway():
    def curve_for(unit_flow, net_head):
        return efficiency.PointCurve((0, 1), (0.8, 0.8))

    first = model(3, least_unit_flow=0.6)
    assert sizing.flow_for(first, curve_for, 352 * KW, 4) == approx(2)
    second = sizing.resized(first, curve_for, 352 * KW, 2, 4)
    assert (second.design_net_head, second.least_unit_flow) == approx((44, 0.1))
    assert sizing.energy_gain(9, 2) == approx(7)
    assert sizing.incremental_factor(438 * MWH, 700 * KW, 500 * KW, YEAR) == approx(0.25)


def under(plant, flows, rises):
    return plant.operate(np.array(flows, dtype=float), np.array(rises, dtype=float))


def test_the_tailwater_takes_its_rise_from_the_head():
    found = under(model(3, least_unit_flow=1), [0.99, 2, 2, 9], [0, 4, -2, 9])
    assert found.flow == approx([0, 2, 2, 3])
    assert found.head == approx([48, 40, 46, 30])
    assert found.power / KW == approx([0, 400, 460, 450])


def test_a_high_tailwater_brings_the_peak_down_to_a_third_of_what_is_left():
    found = under(model(3.5), [9, 9, 9, 1], [0, 21, 36, 36])
    assert found.flow == approx([3.5, 3, 2, 1], rel=1e-4)
    assert found.power / KW == approx([625.625, 270, 80, 55])


def test_a_high_tailwater_throttles_the_unit_to_its_least_head_and_then_stops_it():
    found = under(model(3, head_range=(30 / 39, 2)), [9, 9, 9], [0, 14, 19])
    assert found.flow == approx([3, 2, 0], rel=1e-5)


def test_the_number_of_units_under_a_tailwater():
    rising = efficiency.PointCurve((0, 1), (0.5, 1))
    found = under(model(3, rising, units=2), [1, 1.6, 2.4], [1, 2, 3])
    assert list(found.units) == [1, 1, 2]
    assert found.turbine_efficiency == approx([5 / 6, 1, 0.9])

"""The formulas of siphons, turbines and generators, against hand calculations in round numbers."""

import math

import numpy as np
import pytest
from pytest import approx

from memorial.calc import (
    atmosphere,
    efficiency,
    energy_line,
    kaplan,
    plant,
    pump_turbine,
    retscreen,
    rotor,
    runners,
    siphon,
    turbine_types,
)
from memorial.calc.equivalent_lengths import PIECES

PI = math.pi
BY_HAND = [
    (energy_line.level_after, (10, 3), 7),
    (turbine_types.unit_flow, (6, 4), 1.5),
    (plant.gross_head, (107, 100), 7),
    (plant.total_loss, ([1, 2, 4],), 7),
    (plant.net_head, (10, 3), 7),
    (plant.combined_efficiency, ([0.9, 0.8, 0.5],), 0.36),
    (plant.power, (1000, 10, 2, 30, 0.8), 480e3),
    (plant.overall_efficiency, (0.8, 30, 40), 0.6),
    (plant.metric_horsepower, (3, 50, 0.8, 2), 800),
    (plant.specific_speed, (600, 400, 16), 375),
    (plant.poles, (60, 450), 16),
    (plant.synchronous_speed, (50, 12), 500),
    (plant.speed_ratio, (1800, 600), 3),
    # Leite (2020), equations 10, 11 and 13, at half power
    (efficiency.pelton, (0.5,), (6.25 - 30.5 + 44.07 + 70.823) / 100),
    (efficiency.francis, (0.5,), (10 - 55 + 98.425 + 34.946) / 100),
    (efficiency.kaplan, (0.5,), (12.5 - 57.75 + 84.715 + 52.914) / 100),
    (efficiency.propeller, (0.9, 0.8), 0.8 - 0.07413102),
    (efficiency.cross_flow, (0.2,), 0.67 - 1.37 * 0.04398047),
    (siphon.flow_at_velocity, (2, 3, 0.5), 0.375 * PI),
    (siphon.vapour_head, (2500, 1000, 10), 0.25),
    (siphon.least_head, (0.25, 1.5), 1.75),
    (siphon.friction_up_to, (2, 10, 40), 0.5),
    (siphon.turbine_head, (9, 2, 3), 4),
    (siphon.turbine_head, (4, 2, 3), 0),
    (siphon.crest_head, (10, 2, 3, 10, [0.5, 1]), 6.05),
    (siphon.highest_crest, (10, 1.5, 3, 10, [0.5, 1]), 6.55),
    (siphon.hanging_head, (10, 2, 5), 3),
    (siphon.highest_hanging_crest, (10, 1.5, 5), 3.5),
    (siphon.velocity_at_flow, (2, 3, 4), 1.5),
    (siphon.vacuum, (1000, 10, 9, 3), 60e3),
    (siphon.priming_volume, (3, [0.2, 0.4], [100, 50]), 9 * PI),
    (siphon.steady_drawdown, (1000, 3, 0.7, 0.2), 6000),
    (siphon.water_power, (1000, 10, 2, 3), 60e3),
    (siphon.shaft_power, (5000, 0.8), 4000),
    (siphon.stage_loss, (5000, [0.8, 0.5]), 3000),
    (siphon.gross_share, (3000, 4000), 0.75),
    (siphon.thoma, (10, 0.25, 3.75, 4), 1.5),
    (kaplan.exit_velocity, (10, 0.3, 6), 6),
    (kaplan.draft_diameter, (9 * PI, 4), 3),
    (kaplan.runner_diameter, (0.5,), 0.49),
    (kaplan.hub_diameter, (2, 473.2), 0.9),
    (kaplan.mean_diameter, (0.9, 0.3), 0.6),
    (kaplan.axial_velocity, (10 * PI, 5, 3), 2),
    (kaplan.inlet_velocity, (0.65, 4), 2.6),
    (kaplan.inlet_width, (9 * PI, 2, 5), 0.8),
    (kaplan.blades, (662,), 6),  # 5.502
    (kaplan.blades, (663,), 5),  # 5.498
    (pump_turbine.unit_count, (1, 0.35), 2),
    (pump_turbine.whole_flow, (3, 0.2), 0.6),
    (pump_turbine.plant_power, (3, 2000), 6000),
    (pump_turbine.specific_speed, (1200, 0.04, 10, 8.1), 4000 / 27),
    (pump_turbine.sharma_head, (0.5**5,), 0.5**6),
    (pump_turbine.sharma_flow, (0.5**5,), 0.5**4),
    (pump_turbine.correlated, (0.81, 0.5), 0.9),
    (pump_turbine.pump_head, (0.7, 5), 3.5),
    (pump_turbine.pump_flow, (0.6, 5), 3),
    (pump_turbine.reverse_head, (4, 0.8, 1800, 600), 45),
    (pump_turbine.reverse_flow, (4, 0.8, 1800, 600), 15),
    (pump_turbine.mismatch, (13, 10, 3, 5), 0.5),
    (pump_turbine.all_sets_cost, (3, 500), 1500),
    (runners.specific_speed, (540, 4, 10, 8.1), 2 / 3),
    (runners.francis_outlet, (0.25, 100, 845), 0.932),
    (runners.francis_inlet, (0.19, 2), 1.8),
    (runners.axial_tip, (0.5, 25, 422.5), 1.591),
    (runners.axial_hub, (0.951, 2), 0.7),
    (runners.pelton_pitch, (400, 408), 2),
    (runners.pelton_bucket, (10, 2, 400), 0.84),
    (runners.pelton_nozzle, (25, 2, 10, 250), 0.589),
    (runners.cross_flow_diameter, (25, 398.5), 0.5),
    (runners.cross_flow_width, (0.49, 10, 20, 0.5), 0.5),
    (runners.francis_sigma, (0.1, 3, 10, 45), 1.2715 * 0.03890451 + 0.01),
    (runners.axial_sigma, (0.1, 3, 10, 45), 1.5241 * 0.03467369 + 0.01),
    (runners.highest_setting, (3, 10, 0.1, 10, 0.25, 40), 6.2),
    (runners.setting, (103, 100), 3),
    (runners.highest_level, (100, -2), 98),
    (runners.runaway, (2.2, 500), 1100),
    (rotor.power_of_each, (6e6, 4), 1.5e6),
    (rotor.terminal_power, (1e6, [0.9, 0.8]), 720e3),
    (rotor.power_before_generator, (9e5, 0.9), 1e6),
    (rotor.apparent_power, (8e5, 0.8), 1e6),
    (rotor.natural_inertia, (128e6, 400), 15000 * 32),
    (rotor.inertia_of_effect, (100,), 25),
    (rotor.with_flywheel, (100, 30), 130),
    (rotor.flywheel_effect, (100,), 400),
    (rotor.starting_time, (500, 600, 1e5), 2 * PI**2),
    (rotor.water_time, ([100, 50], [2, 4], 10, 20), 2),
    (rotor.governing_time, (4, 1.5), 6),
    (rotor.rise_over, (130, 100), 30),
    (rotor.allowed_rise, (0.3, 50), 15),
    (rotor.rise_share, (10, 40), 0.25),
    (rotor.overspeed, (0.44, 5, 9, 2000, 1000), 0.4),  # 5 × 1.728 / 9 = 1.4² − 1
    (rotor.overspeed, (0.44, 500, 9, 1900, 1000), 0.9),
    (rotor.needed_time, (5, 0.44, 0.4), 9),
    (rotor.longest_cutoff, (9, 0.44, 0.4), 5),
    (rotor.added_inertia, (200, 9, 6), 100),
    (retscreen.throat, (0.46, 10), 0.46 * 2.971666),
    (retscreen.francis_speed, (25,), 120),
    (retscreen.axial_speed, (25,), 160),
    (retscreen.francis_penalty, (184,), 0.25),
    (retscreen.axial_penalty, (520,), 0.25),
    (retscreen.francis_peak, (0.119, 32), 0.792 + 0.2 * 0.6055),
    (retscreen.axial_peak, (0.105, 32), 0.792 + 0.2 * 0.6055),
    (retscreen.francis_peak_load, (100,), 0.65 * 1.258925),
    (retscreen.francis_below, (0.72, 0.9, 0.8, 100), 0.9 * (1 - 1.25 * 0.01023293)),
    (retscreen.francis_above, (0.9, 0.9, 0.8, 32), 0.9 * (1 - 0.0072)),
    (retscreen.kaplan, (0.375, 0.9), 0.9 * (1 - 3.5 / 64)),
]


@pytest.mark.parametrize(
    ("formula", "arguments", "expected"), BY_HAND, ids=[row[0].function.__name__ for row in BY_HAND]
)
def test_by_hand(formula, arguments, expected):
    assert formula(*arguments) == approx(expected, rel=1e-6)


@pytest.mark.parametrize(("metres", "pascals"), [(0, 101325), (1000, 89875), (3000, 70109)])
def test_the_standard_atmosphere(metres, pascals):
    assert atmosphere.atmospheric_head(metres) == approx(10.33 * pascals / 101325, rel=2e-5)


@pytest.mark.parametrize(
    ("flow", "throat"), [(17, 0.46 * 3.819468), (18, 0.41 * 3.924139)]
)  # 0.46·Q^0.473 reaches 1.8 m at 17.9 m³/s
def test_retscreens_kaplan_by_size(flow, throat):
    penalty = (30 / 700) ** 2  # nq = 200 at 16 m
    peak = 0.897 - penalty + (0.095 + penalty) * (1 - 0.789 * throat**-0.2)
    curve = retscreen.curve("kaplan", flow=flow, head=16)
    assert curve.at(np.array([0.1, 0.75, 1])) == approx([0, peak, peak * (1 - 3.5 / 729)], rel=1e-5)


def test_retscreens_francis_has_one_peak_and_stops_where_it_is_not_positive():
    # By hand, for 10 m³/s at 20 m: nq = 134.16, a peak of 86.29 % at 83.04 % of the flow.
    curve = retscreen.curve("francis", flow=10, head=20)
    found = curve.at(np.array([0.1, 0.4152, 0.8304, 1]))
    assert found == approx([0, 0.8629 * (1 - 1.25 * 0.5**1.3238), 0.8629, 0.8188], abs=2e-4)


def test_the_tabulated_pieces_at_300_mm_against_chumas_table_3():
    row = [5.5, 9, 78, 6.1, 7.9, 9.5, 4.6, 3.6, 4.8, 2.2, 2.1, 102, 51, 6.1, 19, 24, 38, 9]
    assert [piece.length(0.3).value for piece in PIECES.values()] == approx(row)
    assert all(list(piece.lengths) == sorted(piece.lengths) for piece in PIECES.values())

"""The method of characteristics, against the closed forms of water hammer."""

import math

import numpy as np
import pytest
from pytest import approx

from memorial.calc import characteristics


def pipe(loss=0.0):
    """A period of 2 s, at 2 m/s: Joukowsky's surge is 200 m."""
    return characteristics.Line([characteristics.Segment(1000, 1000, 1.5, loss)], 300, 3, 10)


def by_flow(time):
    return characteristics.closing(time, 1, False)


def test_joukowskys_square_wave():
    run = characteristics.simulate(pipe(), by_flow(0), 4, 4)
    assert run.times == approx(np.arange(17) / 4)
    assert run.valve_heads == approx([300] + [500] * 8 + [100] * 8)
    assert run.positions == approx([0, 250, 500, 750, 1000])
    assert run.highest == approx([300, 500, 500, 500, 500])
    assert run.lowest == approx([300, 100, 100, 100, 100])
    assert (run.cells, run.time_step) == (4, 0.25)


def test_michauds_surge_falls_linearly_to_the_reservoir():
    run, change = characteristics.settled_run(pipe(), by_flow(8), 8)
    assert run.highest == approx(300 + run.positions / 20)
    assert change == approx(0, abs=1e-9)


def test_allievis_first_phase():
    # H = 300 + 200 (1 − τ√(H/300)) holds for H = 363 at this opening.
    valve = characteristics.tabulated([0, 1], [1, 0.685 / 1.1], True)
    assert characteristics.simulate(pipe(), valve, 2, 4).valve_heads[-1] == approx(363)


@pytest.mark.parametrize(("by_orifice", "head"), [(False, 285), (True, 4800 / 17)])
def test_steady_flow_at_half_opening_stays_steady(by_orifice, head):
    # By the orifice, the loss is 60 × 0.5² × H/240.
    valve = characteristics.tabulated([0, 9], [0.5, 0.5], by_orifice)
    run = characteristics.simulate(pipe(60), valve, 5, 4)
    assert run.highest == approx(np.linspace(300, head, 5))
    assert run.lowest == approx(run.highest)


def test_a_wider_pipe_reflects_half_of_the_wave():
    wide, narrow = (characteristics.Segment(500, 1000, area, 0) for area in (4.5, 1.5))
    line = characteristics.Line([wide, narrow], 300, 3, 10)
    run = characteristics.simulate(line, by_flow(0), 2, 4)
    assert run.valve_heads == approx([300] + [500] * 4 + [300] * 4)
    assert line.misfit(3) == approx(0.5 * math.log(3))


def test_the_grid_puts_a_node_on_the_junction():
    segments = [characteristics.Segment(x, 1000, area, 0) for x, area in ((300, 2), (400, 1))]
    assert characteristics.first_grid(characteristics.Line(segments, 300, 3, 10), 5) % 7 == 0


def test_the_laws_of_closing():
    valve = characteristics.closing(4, 2, True)
    assert valve.opening(np.array([0, 1, 4, 9])) == approx([1, 9 / 16, 0, 0])
    last = characteristics.last_of(valve, 4, 1)
    assert [last.initial, *last.opening(np.array([0.5, 1]))] == approx([1 / 16, 1 / 64, 0])


def test_a_step_falls_on_the_end_of_an_abrupt_closure():
    run = characteristics.simulate(pipe(), characteristics.closing(1.1, 0.5, False), 2, 4)
    assert run.times[:6] == approx([0, 0.1, 0.35, 0.6, 0.85, 1.1])


def test_the_shortest_closure_is_michauds():
    assert characteristics.shortest_closure(pipe(), by_flow, 380, 60) == approx(5, rel=3e-3)
    assert characteristics.shortest_closure(pipe(), by_flow, 501, 60) == 0
    assert characteristics.shortest_closure(pipe(), by_flow, 310, 12) is None


def test_an_exact_solution_does_not_move_with_the_grid():
    # A closure in three periods leaves a swing of Michaud's 200/3 m about the static head.
    run, change = characteristics.settled_run(pipe(), by_flow(6), 12)
    assert (run.highest[-1], run.lowest[-1]) == approx((300 + 200 / 3, 300 - 200 / 3))
    assert change == approx(0, abs=1e-9)


def test_the_first_grid_leaves_room_to_double_within_the_steps():
    # 3 s of a pipe that is crossed in 1 s take 60 steps with 20 cells.
    assert characteristics.first_grid(pipe(), 3, steps=60) == 10
    assert characteristics.first_grid(pipe(), 300, steps=60) == 1


def test_the_first_grid_stays_under_twice_the_fewest_cells():
    # The junction is at 3/7. Of 3, 4 and 5 cells, the last misses it least; 7 would be too many.
    segments = [characteristics.Segment(x, 1000, area, 0) for x, area in ((300, 2), (400, 1))]
    assert characteristics.first_grid(characteristics.Line(segments, 300, 3, 10), 1, 10) == 5

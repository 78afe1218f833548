"""A waterway's losses, by hand: each pipe has an area of 1 m² and runs at 4 m/s."""

import math
from math import pi

import fluids
from pytest import approx

from memorial.calc import circuit

DIAMETER = 2 / math.sqrt(pi)


def pipe(diameters=100, method=0.02, **rest):
    return circuit.PipePart(diameters * DIAMETER, DIAMETER, "darcy", 1e-3, method, 10, 1e-6, **rest)


def test_every_kind_of_loss_in_twin_pipes():
    twin = pipe(pipes=2, fittings=1.5, equivalent_length=25 * DIAMETER, racks=((3, 2),))
    assert twin.loss(8) == approx(1.6 + 0.4 + 1.2 + 0.6)
    assert twin.friction_factor(8) == approx(0.02)


def test_colebrook_against_fluids():
    exact = fluids.Clamond(4 * DIAMETER / 1e-6, 1e-3 / DIAMETER)
    assert pipe(method="colebrook").loss(4) == approx(80 * exact)


def test_parts_add_and_merge():
    first = pipe(fittings=1, equivalent_length=25 * DIAMETER, racks=((3, 2),))
    second = pipe(50, fittings=0.5, equivalent_length=50 * DIAMETER, racks=((1, 2),))
    parts = first, circuit.QuadraticPart(9, 12), second
    merged = circuit.merged_parts(parts)
    assert len(merged) == 2
    for each in (parts, merged):
        assert circuit.Circuit(tuple(each)).loss(4) == approx(3.4 + 1 + 2.2)


def test_one_branch_running_takes_bragas_larger_coefficient():
    branches = pipe(pipes=3, is_branch=True, fittings=0.5, bifurcations=2)
    found = [branches.with_units(running, 3) for running in (1, 2, 3)]
    assert [each.pipes for each in found] == [1, 2, 3]
    assert [each.fittings for each in found] == approx([2.4, 0.5, 0.5])
    assert [branches.open_pipes(1, 2), branches.open_pipes(5, 6)] == [2, 3]

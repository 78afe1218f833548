"""Plates and their mass, by hand."""

from math import pi

from pytest import approx

from memorial.calc import plates
from tests.calc.units import MM, MPA


def test_heads():
    assert plates.design_head(30, 0.4, 100) == 70
    # 10 mm at 80 MPa hold 0.8 MPa in a pipe of 2 m.
    assert plates.welded_capacity(100 * MPA, 0.8, 11 * MM, 1 * MM, 1000, 10, 2) == approx(80)
    assert plates.regulation([100, 50], [2, 4], 20) == 20
    assert plates.branch_diameter(3, 2, 8) == approx(1.5)


def test_mass_and_cost():
    annulus = pi * (1.1**2 - 1)
    assert plates.mass(8000, 2, 0.1, 5) == approx(40_000 * annulus)
    assert plates.parallel_mass(3, 8000, 2, 0.1, 5) == approx(120_000 * annulus)
    assert (plates.cost_by_mass(300, 12), plates.cost_by_length(2, 30, 50)) == (3600, 3000)


def test_each_plate_ends_at_its_capacity():
    capacities = [10, 40, 50, 120]
    assert plates.stepped(capacities, 20, 100) == [(0, 0.25, 1), (0.25, 0.375, 2), (0.375, 1, 3)]
    assert plates.stepped(capacities, 60, 20) == [(0, 0.25, 3), (0.25, 0.5, 2), (0.5, 1, 1)]
    assert plates.stepped(capacities, 40, 40) == [(0, 1, 1)]
    assert plates.stepped(capacities, 20, 121) is None

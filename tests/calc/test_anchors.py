"""The loads on an anchor, by hand on 3-4-5 triangles and as vectors."""

import math
from math import pi

from pytest import approx

from memorial.calc import anchors
from tests.calc.units import GENTLE, STEEP


def test_the_deflection_is_the_angle_between_the_two_axes():
    assert anchors.vertical_deflection(35, 10) == 25
    # (0.8, 0, 0.6)·(0.6 cos 60°, 0.6 sin 60°, 0.8) = 0.72
    assert anchors.deflection(GENTLE, STEEP, 60) == approx(math.degrees(math.acos(0.72)))


def test_the_water_pushes_by_pressure_and_by_momentum():
    assert anchors.pressure_force(400, 3) == approx(900 * pi)
    assert anchors.water_force(400, 3, 1000, 5, 2) == approx(900 * pi + 10_000)
    assert anchors.thrust(70, 90) == approx(math.hypot(70, 70))
    assert anchors.reducer_force(70, 30) == approx(40)
    assert anchors.over_branches(3, 70) == approx(210)


def test_the_pipe_and_its_joint():
    assert anchors.shell_load(10, 8000, 2, 0.1) == approx(80_000 * pi * (1.1**2 - 1))
    assert anchors.joint_movement(1.2e-5, 40, 100) == approx(0.048)
    assert anchors.joint_friction(7, 2) == approx(14 * pi)
    assert anchors.half_span(10, 6, GENTLE) == approx(24)
    assert anchors.lever(3) == 1.5


def test_the_block_less_the_pipe():
    assert anchors.volume(4, 3, 5, 3, 2) == approx(60 - 4.5 * pi)

"""The intake and the residual flow's orifice, by hand."""

from math import pi

from pytest import approx

from memorial.calc import intake


def test_sizes_go_up_to_the_next_decimetre():
    assert [intake.rounded_up(each) for each in (1.201, 1.3, 0.1 + 0.2)] == [1.3, 1.3, 0.3]
    assert intake.rounded_up(1.01, 0.25) == 1.25


def test_a_rack_with_a_quarter_clogged():
    assert intake.rack_area(4, height=3, clogging=0.25) == 9
    assert intake.rack_velocity(27, 9) == 3
    assert intake.loss(0.5, rack=1.5, velocity=3, gravity=10) == approx(0.9)
    assert intake.entrance_loss(0.5, 3, 10) == approx(0.225)


def test_levels():
    assert intake.sill_depth(1.5, height=3) == 4.5
    assert intake.cover(100, sill=95, height=3) == 2
    assert intake.water_over(100, point=95) == 5
    assert intake.crest_level(100, freeboard=1.5) == 101.5
    assert intake.axis_level(100, depth=1.5) == 98.5


def test_the_concrete_is_a_channel_and_a_wall_over_the_opening():
    channel, wall = 7 * (5 * 6.5 - 4 * 6), 4 * 3.5 * 0.5
    found = intake.volume(7, thickness=0.5, width=4, height=2.5, deck=101, sill=95)
    assert found == approx(channel + wall)


def test_torricellis_jet_of_8_metres_a_second_and_back():
    flow = 0.6 * pi * 0.15**2 * 8
    assert intake.orifice_flow(0.6, diameter=0.3, head=3.2, gravity=10) == approx(flow)
    assert intake.orifice_diameter(flow, 0.6, 3.2, 10) == approx(0.3)

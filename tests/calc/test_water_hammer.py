"""Water hammer, by hand for two reaches with ΣLV = 400 m²/s."""

from pytest import approx

from memorial.calc import water_hammer
from tests.calc.units import MM

PIPE = [100, 50], [2, 4]


def test_the_wave():
    assert water_hammer.allievi_celerity(0.5, 1.034, 10 * MM) == approx(990)
    assert water_hammer.period([100, 50], [1000, 250]) == approx(0.6)
    assert water_hammer.mean_celerity(150, 0.6) == approx(500)
    assert water_hammer.is_slow(closure=0.7, period=0.6)
    assert not water_hammer.is_slow(closure=0.6, period=0.6)


def test_mendiluce():
    found = [water_hammer.mendiluce_coefficient(x).value for x in (499, 500, 1500, 1500.5)]
    assert found == [2, 1.5, 1.5, 1]
    assert water_hammer.mendiluce(1.5, *PIPE, 10, 20) == 4


def test_surges():
    assert water_hammer.michaud(*PIPE, 10, 5) == 16
    assert water_hammer.joukowsky(900, 2, 10) == 180
    assert (water_hammer.assumed_surge(0.4, 50), water_hammer.greater_surge(16, 20)) == (20, 20)


def test_allievis_slow_closure_has_the_roots_of_his_quadratic():
    assert water_hammer.allievi_number(*PIPE, 10, 20, 5) == approx(0.16)
    # z² = N(1 + z), with N = 0.5, at z = 1 and z = −0.5
    assert water_hammer.allievi_rise(20, 0.5) == approx(20)
    assert water_hammer.allievi_drop(20, 0.5) == approx(-10)


def test_heads_along_the_pipe():
    assert (water_hammer.depth_below(100, 70), water_hammer.head_above(30, 10)) == (30, 20)
    assert water_hammer.head_between(10, 50, 125, 100, 200) == 20
    assert water_hammer.next_position(100, 50) == 150
    assert (water_hammer.maximum_head(30, 8), water_hammer.minimum_head(30, 8)) == (38, 22)
    assert water_hammer.full_surge_position(800, 0.5) == 200
    assert water_hammer.highest_heads([5, 20, 30], [0, 50, 300], 40, 200) == [5, 30, 70]


def test_faster_water_upstream_takes_more_than_its_length_of_the_surge():
    # The first 50 m of 150 hold half of ΣLV. The other way round, the length governs.
    assert water_hammer.surge_positions([50, 100], [4, 2]) == approx([0, 75, 150])
    assert water_hammer.surge_positions(*PIPE) == approx([0, 100, 150])

"""What is read from a simulated transient, by hand."""

from memorial.calc import transient


def test_heads():
    assert (transient.surge(130, 100), transient.surge_ratio(30, 40)) == (30, 0.75)
    assert (transient.governing_head(140, 130), transient.absolute_head(10, -3)) == (140, 7)
    assert transient.head_limit(90, 0.3, 100) == 120


def test_a_wave_crosses_a_cell_in_one_step():
    assert transient.time_step(3, 100) == 0.015

"""Whole diagrams, against the closed forms of a propped cantilever (one of two equal spans)."""

from pytest import approx

from memorial.calc import beam


def test_two_spans():
    found = beam.continuous_beam(2)
    x = found.position[0]
    assert [x[0], x[-1]] == [0, 1]
    assert found.position[1] == approx(1 + x)
    assert found.reactions == approx([3 / 8, 10 / 8, 3 / 8])
    assert found.shear[0] == approx(3 / 8 - x)
    assert found.moment[0] == approx(3 * x / 8 - x**2 / 2)
    assert found.deflection[0] == approx((x - 3 * x**3 + 2 * x**4) / 48)
    assert found.moment[1] == approx(found.moment[0][::-1])
    assert found.deflection[1] == approx(found.deflection[0][::-1])


def test_an_endless_beam():
    reactions = beam.continuous_beam(100).reactions
    assert [reactions[0], reactions[-1]] == approx([(3 + 3**0.5) / 12, 1])

"""A hydraulic jump from 0.5 m to 4 m, which keeps its momentum at F = 6."""

from pytest import approx

from memorial.calc import stilling_basin


def test_the_jump():
    assert stilling_basin.unit_flow(60, 10) == 6
    assert stilling_basin.velocity(6, 0.5) == 12
    assert stilling_basin.froude(12, 8, 0.5) == 6
    assert stilling_basin.conjugate_depth(0.5, 6) == 4


def test_the_energy_and_back():
    assert stilling_basin.energy(0.5, 6, 8, 0.75) == approx(16.5)
    assert stilling_basin.fast_depth(16.5, 6, 8, 0.75) == approx(0.5)


def test_the_usbr_types():
    found = {key: (kind.depth, kind.length) for key, kind in stilling_basin.KINDS.items()}
    assert found == {"i": (1, 6), "ii": (1.05, 4.3), "iii": (1, 2.7), "iv": (1.1, 5.9)}
    jumps = (2.4, 9), (2.5, 9), (4.5, 9), (4.6, 18), (4.6, 18.5)
    assert [stilling_basin.suited_kinds(*each)[0] for each in jumps] == [
        "i",
        "iv",
        "iv",
        "iii",
        "ii",
    ]


def test_sizes():
    assert stilling_basin.over_floor(104, 100) == 4
    assert stilling_basin.times_conjugate(6, 4) == 24
    assert stilling_basin.wall_height(3, 4, 0.5) == 4.5
    assert stilling_basin.concrete(20, 10, 0.8, 4, 0.5) == approx(20 * (11 * 4.8 - 10 * 4))

"""From a measured loss back to the roughness, against `fluids` and by hand."""

import fluids
import pytest
from pytest import approx

from memorial.calc import calibration


def test_the_friction_factor():
    assert calibration.friction_loss(9, [1, 2]) == 6
    assert calibration.friction_length(90, [1, 2]) == 93
    # L/D × V²/2g is 200 × 0.45 and 20 × 0.8
    assert calibration.friction_factor(2.12, 10, [100, 40], [0.5, 2], [3, 4]) == approx(0.02)


@pytest.mark.parametrize(("re", "relative"), [(2e4, 1e-4), (1e6, 1e-2)])
def test_colebrook_backwards(re, relative):
    factor = fluids.Clamond(re, relative)
    assert calibration.colebrook_roughness(0.5, factor, re) == approx(0.5 * relative)


def test_nikuradse():
    assert calibration.nikuradse_roughness(0.5, 5.74**-2) == approx(0.25 / 100)  # r/ε = 100

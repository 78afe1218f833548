"""A line through the means of logarithms, by hand."""

import math

from pytest import approx

from memorial.calc import flow_extension


def test_slopes():
    assert flow_extension.determination(0.9) == approx(0.81)
    assert flow_extension.move_exponent(0.6, 0.4) == approx(1.5)
    assert flow_extension.regression_exponent(0.9, 0.6, 0.4) == approx(1.35)


def test_the_line_passes_through_the_geometric_means():
    assert flow_extension.coefficient(math.log(24), 1.5, math.log(4)) == approx(3)
    assert flow_extension.filled_flow(3, 4, 1.5) == approx(24)

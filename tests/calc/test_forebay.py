"""The forebay (Coelho & Xavier, 2015, section 2.10), by hand in round numbers."""

import pytest
from pytest import approx

from memorial.calc import forebay


@pytest.mark.parametrize(
    ("formula", "arguments", "expected"),
    [
        (forebay.submergence, (0.7, 3, 4), 4.2),
        (forebay.trial_depth, (1, 2, 4), 7),
        (forebay.rounded_up, ([1.2, 2.1], 0.5), 2.5),
        (forebay.rounded_up, ([1.2], 0.5), 1.5),
        (forebay.side_for_velocity, (6, 0.5, 4), 3),
        (forebay.side_for_autonomy, (2, 60, 3, 4), 10),
        (forebay.compact_width, (5, 60, 4), 5),
        (forebay.width_for_pipes, (3, 0.8), 4.8),
        (forebay.depth_with_drawdown, (9, 21, 2), 9.5),
        (forebay.drawdown, (21, 2, 9), 0.5),
        (forebay.least_length, (9, 30, [2, 4], [100, 9], [0.5, 3]), 0.0304 * 804),
        (forebay.volume, (2, 3, 5), 30),
        (forebay.autonomy, (120, 2), 60),
        (forebay.useful_autonomy, (10, 4, 5, 2, 3), 40),
        (forebay.useful_autonomy, (10, 4, 1, 2, 3), 0),
        (forebay.depth_for_reserve, (2, 3, 40, 10, 4), 5),
        (forebay.velocity, (6, 3, 4), 0.5),
        (forebay.least_depth, (1, 2, 4), 7),
        (forebay.rise, (24, 4, 9), 0.5),
        (forebay.weir_length, (2, 9, 16, 4), 432),
        (forebay.weir_head, (48, 2, 3), 4),
        (forebay.wall_height, (105, 101, 0.5), 4.5),
        (forebay.low_depth, (5, 3, 0.1), 2),
    ],
)
def test_by_hand(formula, arguments, expected):
    assert formula(*arguments) == approx(expected)


def test_gordons_coefficients_are_his_own_in_feet():
    found = [forebay.SUBMERGENCE_COEFFICIENTS[each].value for each in ("assimetrica", "simetrica")]
    assert found == approx([0.4 / 0.3048**0.5, 0.3 / 0.3048**0.5], abs=1e-4)

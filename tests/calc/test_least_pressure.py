"""The formulas of levels and least pressures, against sums done by hand."""

import pytest

from memorial.calc import forebay, least_pressure, plates, surfaces


@pytest.mark.parametrize(
    ("formula", "arguments", "expected"),
    [
        (least_pressure.flowing_head, (20, 3, 2, 4, 10), 14.2),
        (least_pressure.surged_head, (20, 3, 7), 10),
        (least_pressure.lowered_head, (20, 3), 17),
        (least_pressure.crown_head, (20, 3), 18.5),
        (least_pressure.swing_loss, (0.25, -8, 1.5, 2), 3),
        (least_pressure.swing_loss, (0.75, -8, 1, 2), 6),
        (surfaces.swing_fall, (2, -5), 7),
        (surfaces.swing_rise, (2, 5), 7),
        (surfaces.cover, (9, 2, 3), 5.5),
        (surfaces.inlet_depth, (2, 5, 3), 8.5),
        (surfaces.level_under_crest, (9, 7), 7),
        (surfaces.spilling_level, (9, 0.5, 0.2), 9.5),
        (surfaces.spilling_level, (9, 0.2, 0.7), 9.7),
        (surfaces.rim_level, (9, [2, 0.5]), 11.5),
        (forebay.low_depth, (3, 5, 0.1), 0.1),
        (forebay.normal_depth, (3, 0.42, 0.1), 3.5),
        (plates.raised_head, (90, 35), 125),
    ],
)
def test_by_hand(formula, arguments, expected):
    assert formula(*arguments) == pytest.approx(expected)

"""The ranges of specific speed, as quoted from ESHA (2004)."""

import pytest
from pytest import approx

from memorial.calc import runners


@pytest.mark.parametrize(
    ("kind", "jets", "limits", "runaway"),
    [
        ("francis", 1, (0.05, 0.33), 2.2),
        ("kaplan", 1, (0.19, 1.55), 3),
        ("pelton", 4, (0.01, 0.05), 1.9),
    ],
)
def test_ranges(kind, jets, limits, runaway):
    assert runners.TYPES[kind].range_with(jets) == approx(limits)
    assert runners.TYPES[kind].runaway_ratio.value == runaway


def test_the_cross_flow_range_keeps_the_runner_between_a_quarter_and_3_6_diameters_wide():
    widths = []
    for specific in runners.TYPES["fluxo_cruzado"].specific_speeds:
        diameter = runners.cross_flow_diameter(20, 60 * specific * (9.81 * 20) ** 0.75)
        widths.append(runners.cross_flow_width(1, 9.81, 20, diameter) / diameter)
    assert widths == approx([0.25, 3.6], rel=0.04)

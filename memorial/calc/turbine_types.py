"""Where each type of turbine is used. The ranges are adopted from practice, not from a maker."""

import math
from dataclasses import dataclass

import numpy as np

from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Flow, Ratio

UNIT_FLOW = Symbol("Q_turb", "Vazão de cada turbina", "m³/s")


@formula("Vazão de cada turbina", result=UNIT_FLOW)
def unit_flow(flow: Flow, units: Ratio) -> Flow:
    return flow / units


@dataclass(frozen=True)
class Family:
    name: str
    types: tuple[str, ...]
    envelope: tuple[tuple[float, float], ...]  # flow and head; clockwise and convex on log axes
    specific_speeds: tuple[float, float]  # in rpm, cv and m
    cavitation: float = math.inf  # a reaction turbine keeps ns·√H below this

    def covers(self, flow: float, head: float) -> bool:
        corners = np.log(self.envelope)
        sides, to_site = np.roll(corners, -1, axis=0) - corners, np.log([flow, head]) - corners
        return bool(np.all(sides[:, 0] * to_site[:, 1] - sides[:, 1] * to_site[:, 0] <= 1e-12))

    def speeds_at(self, head: float) -> tuple[float, float]:
        low, high = self.specific_speeds
        return low, min(high, self.cavitation / math.sqrt(head))

    def suits(self, specific_speed: float, head: float) -> bool:
        low, high = self.speeds_at(head)
        return low <= specific_speed <= high


AXIAL = Family(
    "Kaplan ou hélice",
    ("kaplan", "helice"),
    ((0.05, 1.5), (0.05, 10), (2, 40), (80, 40), (200, 16), (200, 1.5)),
    (350, 1100),
    2700,
)
FAMILIES = (
    Family(
        "Pelton",
        ("pelton",),
        ((0.003, 30), (0.003, 300), (0.1, 1000), (3, 1000), (12, 280), (2, 60), (0.2, 30)),
        (4, 70),
    ),
    Family(
        "Francis",
        ("francis",),
        ((0.1, 15), (0.1, 60), (1, 350), (10, 350), (70, 50), (20, 10), (0.4, 10)),
        (60, 450),
        2400,
    ),
    Family(
        "fluxo cruzado",
        ("fluxo_cruzado",),
        ((0.02, 5), (0.02, 100), (0.2, 200), (1, 200), (10, 20), (10, 2.5), (0.08, 2.5)),
        (40, 200),
    ),
    AXIAL,
)


def family_of(kind: str) -> Family:
    return next(each for each in FAMILIES if kind in each.types)

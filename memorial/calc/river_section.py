"""Uniform flow in a surveyed river section, summed apart over the channel and each bank."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from memorial.calc.extremes import Array
from memorial.notation.expression import Value, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Flow, Metres, Ratio, Slope, SquareMetres

Point = tuple[float, float]
Segment = tuple[Point, Point]

DISTANCE = Symbol("x_rio", "Distância na seção do rio", "m", decimals=2)
GROUND = Symbol("z_rio", "Cota do terreno na seção do rio", "m", decimals=2)
SLOPE = Symbol("S_rio", "Declividade do rio", "m/m")
AREA = Symbol("A_rio", "Área molhada do rio", "m²")
PERIMETER = Symbol("P_rio", "Perímetro molhado do rio", "m", decimals=2)
FLOW = Symbol("Q_jus", "Vazão do rio a jusante", "m³/s")
LEVEL = Symbol("NA_rio", "Nível do rio a jusante", "m", decimals=2)
FLOOD_LEVEL = Symbol("NA_j,cheia", "Nível de jusante na cheia de projeto", "m", decimals=2)


@formula("Vazão em regime uniforme (Manning)", result=FLOW, empirical=True)
def manning_flow(area: SquareMetres, perimeter: Metres, slope: Slope, manning: Ratio) -> Flow:
    return area / manning * (area / perimeter) ** (2 / 3) * sqrt(slope)


@formula("Vazão de toda a seção", result=FLOW)
def total_flow(flows: list[Flow]) -> Flow:
    return total(flows)


@formula("Nível de jusante, por interpolação", result=FLOOD_LEVEL)
def level_between(flow: Flow, less: Flow, more: Flow, low: Metres, high: Metres) -> Metres:
    return low + (high - low) * ((flow - less) / (more - less))


def divided(ground: Sequence[Point], banks: Sequence[float]) -> list[list[Segment]]:
    """The ground's segments in each part of the section, from the left."""
    parts: list[list[Segment]] = [[] for _ in range(len(banks) + 1)]
    for (x0, z0), (x1, z1) in pairwise(ground):
        cuts = [(x, z0 + (z1 - z0) * (x - x0) / (x1 - x0)) for x in banks if x0 < x < x1]
        for start, end in pairwise([(x0, z0), *cuts, (x1, z1)]):
            middle = (start[0] + end[0]) / 2
            # A wall that stands on a division belongs to the side that wets it.
            at = sum(x < middle or (x == middle and z1 < z0) for x in banks)
            parts[at].append((start, end))
    return parts


def wetted(part: Sequence[Segment], level: Value) -> tuple[Array, Array]:
    """Area and perimeter. The water that divides two parts is no perimeter."""
    area, perimeter = np.zeros(np.shape(level)), np.zeros(np.shape(level))
    for (x0, z0), (x1, z1) in part:
        depth, rise = np.maximum(level - min(z0, z1), 0), abs(z1 - z0)
        share = np.minimum(depth / rise, 1) if rise else np.sign(depth)
        area += share * (x1 - x0) * (depth - share * rise / 2)
        perimeter += share * np.hypot(x1 - x0, rise)
    return area, perimeter

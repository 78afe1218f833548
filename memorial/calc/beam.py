"""A continuous beam of equal spans on simple supports, under a uniform load.

Everything is dimensionless: moments in w·l², forces in w·l, deflections in w·l⁴/EI.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

_POINTS_PER_SPAN = 201
# The effect of an end shrinks by this ratio from each support to the next.
_DECAY = np.sqrt(3) - 2
# By this many spans from an end that effect is below 1e-17, so further spans repeat.
_DISTINCT_SPANS = 32


@dataclass(frozen=True)
class Diagrams:
    """One row for each span, from the upstream end. Sagging and downward are positive."""

    position: NDArray[np.float64]
    shear: NDArray[np.float64]
    moment: NDArray[np.float64]
    deflection: NDArray[np.float64]
    reactions: NDArray[np.float64]


def continuous_beam(spans: int) -> Diagrams:
    """Clapeyron's three-moment equation in closed form, for the spans that differ."""
    support = np.arange(min(spans, _DISTINCT_SPANS) + 1)
    ends = (_DECAY**support + _DECAY ** (spans - support)) / (1 + _DECAY**spans)
    moments = (ends - 1) / 12
    left, right = moments[:-1, None], moments[1:, None]
    x = np.linspace(0, 1, _POINTS_PER_SPAN)
    shear = 0.5 - x + right - left
    reactions = np.append(shear[:, 0], 0) - np.insert(shear[:, -1], 0, 0)
    return Diagrams(
        position=support[:-1, None] + x,
        shear=shear,
        moment=x * (1 - x) / 2 + left * (1 - x) + right * x,
        deflection=x * (1 - x) * ((1 + x - x**2) / 24 + (left * (2 - x) + right * (1 + x)) / 6),
        reactions=reactions if spans <= _DISTINCT_SPANS else reactions[:-1],
    )

"""The spillway's rating and its shape."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import spillway
from memorial.calc.extremes import Array
from memorial.calc.outline import Outline, Point
from memorial.calc.solvers import find_root
from memorial.model.tailwater import TailwaterCurve
from memorial.notation import Value

_HIGHEST_HEAD = 100.0  # m
_NOSE = 0.27  # from the upstream face to the crest, in design heads
_CHORDS = 12


@dataclass(frozen=True)
class Weir:
    crest: float
    length: float
    contraction: float  # piers × Kp + Ka
    design_head: float
    height: float | None
    coefficient: float | None  # None takes it from the table
    gravity: float
    tailwater: TailwaterCurve | None

    @property
    def highest_head(self) -> float:
        """Past it the contractions would take more from the flow than the head adds."""
        choking = 0.3 * self.length / self.contraction if self.contraction else np.inf
        return min(choking, _HIGHEST_HEAD)

    def factor(self, head: Value) -> Value:
        return spillway.table_factor(head / self.design_head, (self.height or 0) / self.design_head)

    def downstream(self, flow: Value) -> Value:
        """Held at the curve's ends, for a search. The flow that it finds must be on the curve."""
        curve = self.tailwater
        return np.interp(flow, curve.flows, curve.levels) if curve else -np.inf

    def unit_flow(self, head: Value, flow: Value) -> Value:
        """Per metre of effective length, against the tailwater of `flow`."""
        head = np.maximum(head, 1e-12)
        coefficient = self.coefficient or spillway.coefficient(self.factor(head), self.gravity)
        over = np.clip(self.downstream(flow) - self.crest, 0, head)
        drowning = spillway.drowning(over, crest=0, head=head)
        return spillway.drowned_flow(drowning, coefficient=coefficient, length=1, head=head)

    def _surplus(self, flow: Value, head: Value) -> Value:
        return self.unit_flow(head, flow) * (self.length - 2 * self.contraction * head) - flow

    def flow(self, head: Value) -> Value:
        """For one head or an array."""
        from scipy.optimize.elementwise import find_root as find_roots

        most = self._surplus(0.0, head)
        if np.all(self.downstream(most) <= self.crest):
            return most
        found = find_roots(self._surplus, (0 * most, 1.001 * most + 1e-9), args=(head,))
        return found.x[()]

    def head(self, flow: float) -> float | None:
        """None if no head passes so much."""
        if self._surplus(flow, self.highest_head) < 0:
            return None
        if self._surplus(flow, 0.0) >= 0:
            return 0.0
        return find_root(lambda head: self._surplus(flow, head), 0, self.highest_head)

    def rating(self, top: float, points: int) -> tuple[Array, Array]:
        """Heads from zero to `top`, closer where they are small, and their flows."""
        heads = top * np.linspace(0, 1, points) ** 2
        return heads, np.append(0, self.flow(heads[1:]))


@dataclass(frozen=True)
class Ogee:
    """The crest's curve and the straight face that it meets."""

    design_head: float
    slope: float

    @property
    def nose(self) -> float:
        return _NOSE * self.design_head

    @property
    def tangent(self) -> Point:
        """From the crest, with y downward."""
        x = spillway.tangent_point(self.design_head, self.slope)
        return x, spillway.ordinate(x, design_head=self.design_head)

    def outline(self, height: float) -> Outline:
        """With a vertical upstream face, and a flat in place of the curve before the crest."""
        x, y = self.tangent
        reach = x if y < height else x * (height / y) ** (1 / 1.85)
        abscissas = np.linspace(reach, 0, _CHORDS + 1)
        drops = spillway.ordinate(abscissas, design_head=self.design_head)
        curve = list(zip((self.nose + abscissas).tolist(), (height - drops).tolist(), strict=True))
        toe = self.nose + reach + self.slope * max(height - y, 0)
        face = curve if y < height else curve[1:]
        return Outline(((0, 0), (0, height)), ((toe, 0), *face))

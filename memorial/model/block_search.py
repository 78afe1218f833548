"""The searches for the least anchor block, and the least saddle, that are stable."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memorial.calc import anchors, block_stability, supports
from memorial.model.block_stability import Body, Footing, Load, are_stable
from memorial.notation import Value, compute

STEP = 0.1  # of every dimension of an anchor, in metres
# Adopted, to keep the block a rigid body rather than a slab or a wall.
PLAN_RATIO = 2
FLATNESS = 3
TALLEST, LONGEST = 12.0, 30.0
SADDLE_STEP = 0.05  # in metres, for each metre of the pipe's diameter or part of one
_SADDLE_STEPS = 90
_SAMPLED = 13  # one shape in so many gives a first bound on the volume

Steps = NDArray[np.int64]
Sizes = tuple[float, float, float]  # length, width and height


def _steps(size: float, step: float = STEP) -> int:
    return math.ceil(round(size / step, 9))


def _weight(footing: Footing, volume: Value) -> Value:
    return compute(block_stability.weight, footing.concrete, footing.gravity, volume)


def clears_faces(length: Value, height: Value, outer: float, slopes: list[float]) -> Value:
    """Whether the pipe passes through the end faces, without cutting the top or the base."""
    slope = math.radians(max(map(abs, slopes)))
    return height * math.cos(slope) >= length * math.sin(slope) + outer - 1e-9


@dataclass(frozen=True)
class BlockProblem:
    footing: Footing
    loads: list[Load]  # stacked
    slopes: list[float]
    outer: float  # the pipe's diameter
    breadth: float  # of the pipe, or of its branches side by side
    cover: float

    @property
    def key(self) -> tuple[float, ...]:
        """Equal for the blocks along one straight, which one search then serves."""
        forces = [
            each for load in self.loads for each in (*load.across, load.vertical, load.shaken)
        ]
        newtons = np.concatenate([each.ravel() for each in forces if each is not None])
        return (*np.round(newtons, 6).tolist(), *self.slopes, self.outer, self.breadth)

    def _volume(self, *steps: Steps) -> Value:
        length, width, height = (STEP * each for each in steps)
        embedded = anchors.embedded_length(length, height=height, slopes=self.slopes)
        return anchors.volume(
            length, width=width, height=height, outer=self.outer, embedded=embedded
        )

    def _stable(self, *steps: Steps) -> Value:
        length, width, height = (STEP * each for each in steps)
        weight = _weight(self.footing, self._volume(*steps))
        bodies = Body(length, width, anchors.lever(height), weight)
        return are_stable(self.footing, bodies, self.loads)

    def smallest(self) -> Sizes:
        """What the cover alone asks for."""
        side, width = (STEP * _steps(each + 2 * self.cover) for each in (self.outer, self.breadth))
        return side, width, side

    def _shapes(self, tallest: float, compact: bool, through_faces: bool) -> Steps:
        """Four rows: the length, the least and the greatest width, and the height."""
        shortest, narrowest, lowest = map(_steps, self.smallest())
        grid = np.mgrid[shortest : _steps(LONGEST) + 1, lowest : _steps(tallest) + 1]
        length, height = grid.reshape(2, -1)
        low, high = np.full_like(length, narrowest), np.full_like(length, _steps(LONGEST))
        usable = clears_faces(STEP * length, STEP * height, self.outer, self.slopes)
        usable |= not through_faces
        if compact:
            low = np.maximum(low, -(-length // PLAN_RATIO))
            high = np.minimum(PLAN_RATIO * length, FLATNESS * height)
            usable &= length <= FLATNESS * height
        return np.array([length, low, high, height])[:, usable & (low <= high)]

    def _stable_at_widest(self, shapes: Steps) -> Steps:
        return shapes[:, self._stable(*shapes[[0, 2, 3]])]

    def _no_heavier(self, shapes: Steps, stable: Steps) -> Steps:
        bound = self._volume(*stable[[0, 2, 3]]).min(initial=np.inf)
        return shapes[:, self._volume(*shapes[[0, 1, 3]]) <= bound]

    def _search(self, shapes: Steps) -> Sizes | None:
        shapes = self._no_heavier(shapes, self._stable_at_widest(shapes[:, ::_SAMPLED]))
        shapes = self._stable_at_widest(shapes)
        if not shapes.size:
            return None
        length, low, high, height = self._no_heavier(shapes, shapes)
        while (low < high).any():  # a wider block is more stable, so bisect on the width
            middle = (low + high) // 2
            stable = self._stable(length, middle, height)
            low, high = np.where(stable, low, middle + 1), np.where(stable, middle, high)
        at = self._volume(length, high, height).argmin()
        return STEP * int(length[at]), STEP * int(high[at]), STEP * int(height[at])

    def least(self) -> Sizes | None:
        """The stable block with the least concrete, of the best shape that has any."""
        borne = self.footing.bearing.value / _weight(self.footing, 1)
        tallest = min(TALLEST, max(borne, self.smallest()[2]))
        preferences = [(True, True), (True, False), (False, False)]
        found = (self._search(self._shapes(tallest, *each)) for each in preferences)
        return next(filter(None, found), None)


def least_saddle(footing: Footing, loads: list[Load], usual: Sizes, outer: float) -> Sizes | None:
    """The usual saddle if it is stable, or else the least longer and wider one of its height."""
    step, height = SADDLE_STEP * math.ceil(outer), usual[2]

    def stable(length: Value, width: Value) -> Value:
        weight = _weight(footing, supports.saddle_volume(length, width=width, height=height))
        return are_stable(footing, Body(length, width, height, weight), loads)

    if stable(*np.array([usual[:2]]).T).all():
        return usual
    first = np.array([[_steps(size, step)] for size in usual[:2]])
    lengths, widths = first + np.indices((_SADDLE_STEPS, _SADDLE_STEPS)).reshape(2, -1)
    usable = (lengths <= PLAN_RATIO * widths) & (widths <= PLAN_RATIO * lengths)
    lengths, widths = lengths[usable], widths[usable]
    areas = np.where(stable(step * lengths, step * widths), lengths * widths, np.inf)
    at = areas.argmin()
    return (step * lengths[at], step * widths[at], height) if np.isfinite(areas[at]) else None

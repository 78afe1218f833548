"""The search for the least prism of concrete that is stable under every load case."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memorial.calc import anchors
from memorial.notation.expression import Value

STEP = 0.1  # of every dimension, in metres
# Adopted, to keep the block a rigid body rather than a slab or a wall.
PLAN_RATIO = 2
FLATNESS = 3
TALLEST, LONGEST = 12.0, 30.0

Steps = NDArray[np.int64]
Sizes = tuple[float, float, float]  # length, width and height


@dataclass(frozen=True)
class Load:
    """The resultant on the block, and the weight of a metre of the pipe inside it."""

    across: list[float]
    vertical: float
    pipe: float


def _steps(size: float) -> int:
    return math.ceil(round(size / STEP, 9))


def clears_faces(length: Value, height: Value, outer: float, slopes: list[float]) -> Value:
    """Whether the pipe passes through the end faces, without cutting the top or the base."""
    slope = math.radians(max(map(abs, slopes)))
    return height * math.cos(slope) >= length * math.sin(slope) + outer - 1e-9


@dataclass(frozen=True)
class BlockProblem:
    loads: list[Load]
    slopes: list[float]
    outer: float  # the pipe's diameter
    breadth: float  # of the pipe, or of its branches side by side
    cover: float
    density: float
    gravity: float
    friction: float
    sliding: float
    overturning: float
    bearing: float

    def _volume(self, *steps: Steps) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        length, width, height = (STEP * each for each in steps)
        embedded = anchors.embedded_length(length, height=height, slopes=self.slopes)
        return anchors.volume(
            length, width=width, height=height, outer=self.outer, embedded=embedded
        ), embedded

    def _stable(self, *steps: Steps) -> NDArray[np.bool_]:
        length, width, height = (STEP * each for each in steps)
        volume, embedded = self._volume(*steps)
        stable = np.ones(len(volume), bool)
        for load in self.loads:
            across, vertical, sides = (
                load.across,
                load.vertical,
                [length, width][: len(load.across)],
            )
            weight = anchors.weight(self.density, self.gravity, volume, load.pipe, embedded)
            mean = anchors.mean_bearing(weight, vertical=vertical, length=length, width=width)
            swing = anchors.bearing_swing(
                height, length=length, width=width, across=across, sides=sides
            )
            with np.errstate(divide="ignore", invalid="ignore"):  # nothing pushes: infinitely safe
                sliding = anchors.sliding(self.friction, weight, vertical=vertical, across=across)
                overturning = anchors.overturning(
                    weight, vertical=vertical, height=height, across=across, sides=sides
                )
            stable &= (sliding >= self.sliding) & (abs(overturning) >= self.overturning)
            stable &= (mean >= swing) & (mean + swing <= self.bearing)
        return stable

    def smallest(self) -> Sizes:
        """What the cover alone asks for."""
        side, width = (STEP * _steps(each + 2 * self.cover) for each in (self.outer, self.breadth))
        return side, width, side

    def _search(self, tallest: float, compact: bool, through_faces: bool) -> Sizes | None:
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
        cells = np.array([length, low, high, height])[:, usable & (low <= high)]
        length, low, high, height = cells = cells[:, self._stable(*cells[[0, 2, 3]])]
        if not length.size:
            return None
        bound = self._volume(length, high, height)[0].min()
        length, low, high, height = cells[:, self._volume(length, low, height)[0] <= bound]
        while (low < high).any():  # a wider block is more stable, so bisect on the width
            middle = (low + high) // 2
            stable = self._stable(length, middle, height)
            low, high = np.where(stable, low, middle + 1), np.where(stable, middle, high)
        at = self._volume(length, high, height)[0].argmin()
        return STEP * int(length[at]), STEP * int(high[at]), STEP * int(height[at])

    def least(self) -> Sizes | None:
        """The stable block with the least concrete, of the best shape that has any."""
        tallest = min(
            TALLEST, max(self.bearing / (self.density * self.gravity), self.smallest()[2])
        )
        shapes = [(True, True), (True, False), (False, False)]
        return next(filter(None, (self._search(tallest, *shape) for shape in shapes)), None)

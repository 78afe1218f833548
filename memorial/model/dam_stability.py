"""A gravity section's equilibrium on each plane, with the crack that tension opens."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from memorial.calc.outline import Outline, area_and_centroid, left_of
from memorial.calc.solvers import find_root
from memorial.model.dam_loads import Balance, Block, LoadCase
from memorial.project.sections.dam import Dam

_SAMPLES = 16  # of the crack's length before the drains, where two lengths may balance
_FIRST_LIFT = 0.5  # m, adopted


@dataclass(frozen=True)
class Plane:
    block: Block
    intact: Balance
    final: Balance  # with the uplift that the crack lets in, if it lets any
    compressed: float  # the length that bears; 0 if no length holds the block

    @property
    def crack(self) -> float:
        return self.block.outline.base - self.compressed

    @property
    def overhang(self) -> tuple[float, float] | None:
        """For a block that bears only its weight: the moments about its worse edge."""
        outline, weight = self.block.outline, self.block.section.peso_especifico.value
        if len(self.final.forces) > 1:
            return None
        mirrored = [(outline.base - x, y) for x, y in reversed(outline.points)]
        moments = []
        for points in (outline.points, mirrored):
            whole, (centre, _) = area_and_centroid(points)
            beyond, (out, _) = area_and_centroid(left_of(points, 0))
            if (tipping := -weight * beyond * out) > 1e-6:
                moments.append((weight * whole * centre + tipping, tipping))
        return min(moments, key=lambda pair: pair[0] / pair[1], default=None)


def _kern_moment(balance: Balance, length: float) -> float:
    """About the point a third of `length` from the toe. Negative if that length's end is pulled."""
    return balance.resisting - balance.overturning - balance.normal * length / 3


def _bearing(balance: Balance, base: float) -> float:
    """The compressed length under loads that a crack does not change."""
    if balance.normal <= 0:
        return 0.0
    from_toe = (balance.resisting - balance.overturning) / balance.normal
    return min(max(3 * min(from_toe, base - from_toe), 0), base)


def _flooded_crack(block: Block) -> float:
    """The least length that leaves its tip unstressed, or the whole base."""
    base = block.outline.base

    def at_tip(crack: float) -> float:
        return _kern_moment(block.balance(crack), base - crack)

    if at_tip(0) >= 0:
        return 0.0
    before_drains = np.linspace(0, block.drains, _SAMPLES).tolist() if block.drains else [0.0]
    for short, long in pairwise([*before_drains, base]):
        if at_tip(long) >= 0:
            return find_root(at_tip, short, long)
    return base


def _settled(block: Block) -> Plane:
    base = block.outline.base
    if block.case.shaken:  # too brief for the water to follow
        crack = _flooded_crack(replace(block, case=replace(block.case, shaken=False)))
        intact = final = block.balance(crack)
        return Plane(block, intact, final, _bearing(final, base))
    intact, crack = block.balance(0), _flooded_crack(block)
    if not crack:
        return Plane(block, intact, intact, _bearing(intact, base))
    final = block.balance(crack)
    return Plane(block, intact, final, base - crack if final.normal > 0 else 0)


def with_first_lift(section: Dam, outline: Outline, joints: list[float]) -> list[float]:
    """The lowest joint bears nearly the base's loads, and may lack its strength."""
    if not (section.atrito_juntas or section.coesao_juntas):
        return joints
    lift = min(_FIRST_LIFT, outline.height / 10)
    return joints if joints and joints[0] <= lift else [lift, *joints]


@dataclass(frozen=True)
class GravitySection:
    section: Dam
    outline: Outline
    joints: list[float]  # the heights of the planes that are checked above the foundation
    water: float  # its unit weight

    def plane(self, case: LoadCase, height: float = 0.0) -> Plane:
        outline, heel = self.outline.above(height)
        section = self.section
        reach = case.drained and (not height or section.drenos_no_corpo)
        drains = section.drenos.value - heel if section.drenos and reach else math.nan
        inside = drains if 0 < drains < outline.base else None
        return _settled(Block(section, self.water, case, outline, height, inside))

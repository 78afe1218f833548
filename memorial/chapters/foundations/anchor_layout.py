"""Where the anchor blocks stand: at each bend or change of section, and along long straights."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

import numpy as np

from memorial.calc import anchors, supports
from memorial.chapters.study import Study
from memorial.model.pipes import Penstock, ReachFlow
from memorial.model.pressures import DesignHeads
from memorial.model.wall import PenstockSupports, PenstockWalls
from memorial.notation import Quantity

LEAST_BEND = 0.1  # degrees; adopted, as a smaller one is the rounding of the survey
MOST_BLOCKS = 1000


@dataclass(frozen=True)
class Anchorage:
    """`upstream` and `downstream` count reaches from 0, and are equal inside a reach."""

    position: float
    held: float  # the length of pipe back to the anchor before it
    upstream: int
    downstream: int
    is_bend: bool = False
    plan_bend: Quantity | None = None
    number: int = 0

    @property
    def id(self) -> str:
        return f"{'bloco' if self.is_bend else 'reto'}_{self.number}"

    @property
    def name(self) -> str:
        return f"{'Bloco' if self.is_bend else 'Bloco reto'} {self.number}"


@dataclass(frozen=True)
class HeldPipe:
    """What the blocks hold."""

    penstock: Penstock
    walls: PenstockWalls
    heads: DesignHeads
    saddles: PenstockSupports | None


def _section(flow: ReachFlow) -> tuple[float, int]:
    return round(flow.reach.diameter.value, 6), flow.reach.pipes


def _fixed_sites(penstock: Penstock, ends: list[float]) -> list[Anchorage]:
    """Those that the pipe's own shape asks for."""
    pairs = zip(penstock.drops, penstock.pipe.lengths, strict=True)
    slopes = [supports.slope_angle(drop.value, length=length.value) for drop, length in pairs]
    sites = []
    for at, (before, after) in enumerate(pairwise(penstock.pipe.reaches)):
        plan = penstock.bends[at + 1]
        plan = plan if plan and plan.value else None
        with np.errstate(invalid="ignore"):  # in a straight line, the cosine may round past 1
            is_bend = (
                anchors.deflection(
                    slopes[at], downstream=slopes[at + 1], plan=plan.value if plan else 0
                )
                >= LEAST_BEND
            )
        if is_bend or _section(before) != _section(after):
            sites.append(Anchorage(ends[at + 1], 0, at, at + 1, bool(is_bend), plan))
    return sites


def layout(study: Study, penstock: Penstock, distances: list[float]) -> list[Anchorage]:
    """From upstream. `distances` is the longest that each reach may run between two anchors."""
    ends = list(accumulate((each.value for each in penstock.pipe.lengths), initial=0.0))
    last = len(distances) - 1
    # The intake and the powerhouse hold the two ends.
    fixed = [
        Anchorage(0, 0, 0, 0),
        *_fixed_sites(penstock, ends),
        Anchorage(ends[-1], 0, last, last),
    ]
    sites: list[Anchorage] = []
    for start, end in pairwise(fixed):
        run = end.position - start.position
        parts = max(
            1, math.ceil(round(run / min(distances[start.downstream : end.upstream + 1]), 9))
        )
        if len(sites) + parts > MOST_BLOCKS + 1:
            message = f"seriam mais de {MOST_BLOCKS} blocos. Aumente distancia_maxima."
            raise study.project.refusal("ancoragem", message)
        for position in (start.position + run * part / parts for part in range(1, parts)):
            reach = bisect_left(ends, position) - 1
            sites.append(Anchorage(position, run / parts, reach, reach))
        sites.append(replace(end, held=run / parts))
    counts = {True: 0, False: 0}
    for at, site in enumerate(sites):
        counts[site.is_bend] += 1
        sites[at] = replace(site, number=counts[site.is_bend])
    return sites[:-1]

"""Where the anchor blocks and the expansion joints stand, and the pipe that each block holds."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Literal

import numpy as np

from memorial.calc import anchors, supports
from memorial.model.pipes import Penstock, ReachFlow
from memorial.notation import Quantity
from memorial.project.schema import Project

LEAST_BEND = 0.1  # degrees; adopted, as a smaller one is the rounding of the survey
MOST_BLOCKS = 1000
_ROUNDING = 0.006  # metres: a joint typed at a block's printed position lies just past the block
_NAMES = {
    "bloco": "Bloco",
    "reto": "Bloco reto",
    "tomada": "Bloco da tomada",
    "casa_forca": "Bloco da casa de força",
}


@dataclass(frozen=True)
class Piece:
    reach: int  # counted from 0
    length: float


@dataclass(frozen=True)
class Anchorage:
    """`upstream` and `downstream` count reaches from 0, and are equal inside a reach."""

    kind: Literal["bloco", "reto", "tomada", "casa_forca"]
    position: float
    upstream: int
    downstream: int
    plan_bend: Quantity | None = None
    number: int = 0
    above: tuple[Piece, ...] = ()  # the exposed pipe that it holds, as far as the joint
    below: tuple[Piece, ...] = ()

    @property
    def is_bend(self) -> bool:
        return self.kind == "bloco"

    @property
    def is_end(self) -> bool:
        return self.kind in ("tomada", "casa_forca")

    @property
    def id(self) -> str:
        return self.kind if self.is_end else f"{self.kind}_{self.number}"

    @property
    def name(self) -> str:
        return _NAMES[self.kind] if self.is_end else f"{_NAMES[self.kind]} {self.number}"


@dataclass(frozen=True)
class Stretch:
    """Straight pipe between two anchors that its shape asks for, in equal runs between blocks."""

    start: Anchorage
    end: Anchorage
    runs: int
    buried: bool

    @property
    def reaches(self) -> range:
        return range(self.start.downstream, self.end.upstream + 1)

    @property
    def run(self) -> float:
        return (self.end.position - self.start.position) / self.runs


@dataclass(frozen=True)
class Run:
    start: float
    end: float
    joint: Quantity | None  # where the engineer placed it

    @property
    def split(self) -> float:
        """Unless placed, the joint lies just past the upstream block."""
        return min(max(self.joint.value, self.start), self.end) if self.joint else self.start


def _make(flow: ReachFlow) -> tuple[float, int, bool]:
    return round(flow.reach.diameter.value, 6), flow.reach.pipes, bool(flow.reach.burial)


def _fixed_sites(penstock: Penstock, ends: list[float]) -> Iterator[Anchorage]:
    """Those that the pipe's own shape asks for."""
    pairs = zip(penstock.drops, penstock.pipe.lengths, strict=True)
    slopes = [supports.slope_angle(drop.value, length=length.value) for drop, length in pairs]
    bends, last = penstock.bends, len(slopes) - 1
    yield Anchorage("tomada", 0, 0, 0)
    for at, (before, after) in enumerate(pairwise(penstock.pipe.reaches)):
        plan = bends[at + 1]
        with np.errstate(invalid="ignore"):  # in a straight line, the cosine may round past 1
            turn = anchors.deflection(
                slopes[at], downstream=slopes[at + 1], plan=plan.value if plan else 0
            )
        if turn >= LEAST_BEND or _make(before) != _make(after):
            kind: Literal["bloco", "reto"] = "bloco" if turn >= LEAST_BEND else "reto"
            yield Anchorage(kind, ends[at + 1], at, at + 1, plan)
    yield Anchorage("casa_forca", ends[-1], last, last)


class Route:
    """`distances` has the longest run between anchors of each exposed reach, by its place."""

    def __init__(self, project: Project, penstock: Penstock, distances: dict[int, float]) -> None:
        self.section = section = project.ancoragem
        if section and section.distancia_maxima:
            distances = dict.fromkeys(distances, section.distancia_maxima.value)
        self.ends = list(accumulate((each.value for each in penstock.pipe.lengths), initial=0.0))
        self.stretches = []
        for start, end in pairwise(_fixed_sites(penstock, self.ends)):
            stretch = Stretch(start, end, 1, start.downstream not in distances)
            longest = min(distances.get(at, math.inf) for at in stretch.reaches)
            runs = max(1, math.ceil(round(stretch.run / longest, 9)))
            self.stretches.append(replace(stretch, runs=runs))
        if section and sum(each.runs for each in self.stretches) > MOST_BLOCKS + 1:
            message = f"seriam mais de {MOST_BLOCKS} blocos. Aumente distancia_maxima."
            raise project.refusal("ancoragem", message)
        self.joints = sorted(section.juntas or []) if section else []
        if section and self.joints and self.joints[-1].value > self.ends[-1] + _ROUNDING:
            length = Quantity(anchors.POSITION, self.ends[-1])
            message = f"a junta a {self.joints[-1]} fica além do fim do conduto, que tem {length}."
            raise section.refusal("juntas", message)

    def _joint(self, start: float, end: float, buried: bool) -> Quantity | None:
        def first_from(position: float) -> int:
            if position > self.ends[-1] - _ROUNDING:
                return len(self.joints)
            return bisect_left(self.joints, position - _ROUNDING, key=lambda each: each.value)

        found = self.joints[first_from(start) : first_from(end)]
        if self.section and found and (buried or len(found) > 1):
            a, b = (Quantity(anchors.POSITION, each) for each in (start, end))
            fault = "o tubo é enterrado, e não leva junta" if buried else "só cabe uma junta"
            message = f"entre as ancoragens a {a} e a {b}, {fault}. Apague a de {found[-1]}."
            raise self.section.refusal("juntas", message)
        return found[0] if found else None

    def runs(self, stretch: Stretch) -> Iterator[Run]:
        inner = [stretch.start.position + stretch.run * part for part in range(stretch.runs)]
        for start, end in pairwise([*inner, stretch.end.position]):
            yield Run(start, end, self._joint(start, end, stretch.buried))

    def longest_held(self, stretch: Stretch) -> float:
        """From a joint to the block that holds the pipe."""
        if not self.joints:
            return stretch.run
        return max(max(run.split - run.start, run.end - run.split) for run in self.runs(stretch))

    def _pieces(self, start: float, end: float) -> tuple[Piece, ...]:
        reaches = range(bisect_right(self.ends, start) - 1, bisect_left(self.ends, end))
        pieces = (
            Piece(at, min(end, self.ends[at + 1]) - max(start, self.ends[at])) for at in reaches
        )
        return tuple(piece for piece in pieces if piece.length > 1e-9)

    def sites(self) -> list[Anchorage]:
        """From the intake's block to the powerhouse's."""
        sites, counts = [self.stretches[0].start], Counter[str]()
        for stretch in self.stretches:
            for number, run in enumerate(self.runs(stretch), 1):
                site = stretch.end
                if number < stretch.runs:
                    reach = bisect_left(self.ends, run.end) - 1
                    site = Anchorage("reto", run.end, reach, reach)
                if not stretch.buried:
                    sites[-1] = replace(sites[-1], below=self._pieces(run.start, run.split))
                    site = replace(site, above=self._pieces(run.split, run.end))
                counts[site.kind] += 1
                sites.append(replace(site, number=counts[site.kind]))
        return sites

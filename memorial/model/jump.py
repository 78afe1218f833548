"""The hydraulic jump at every flow up to the flood, and the floor that holds it."""

import math
from dataclasses import dataclass

import numpy as np

from memorial.calc import stilling_basin as basin
from memorial.calc.extremes import Array
from memorial.errors import CalculationError
from memorial.model.flood_passage import SpilledFlood
from memorial.model.tailwater import TailwaterCurve
from memorial.project.sections.stilling_basin import StillingBasin

LEAST_SHARE = 0.01  # of the flood. Toward no flow at all, any jump is deeper than the river
FLOOR_STEP = 0.05  # m
_FLOWS = 400
_MOST_TRIALS = 2000


@dataclass(frozen=True)
class Sweep:
    """Rising flows, whose last is the flood, with the levels on both sides of the spillway."""

    flows: Array
    upstream: Array
    downstream: Array  # NaN where it is not known

    @classmethod
    def of(cls, spilled: SpilledFlood, curve: TailwaterCurve | None, level: float) -> "Sweep":
        """With no curve there is the flood alone, and `level` is its tailwater."""
        flood, weir = spilled.flow.value, spilled.weir
        if not curve:
            return cls(np.array([flood]), np.array([spilled.level.value]), np.array([level]))
        least = min(max(LEAST_SHARE * flood, curve.flows[0]), flood)
        corners = curve.flows[:1] if curve.section.secao else curve.flows
        flows = np.union1d(np.linspace(least, flood, _FLOWS), np.clip(corners, least, flood))
        heads, rated = weir.rating(spilled.head.value, 2 * _FLOWS)
        return cls(flows, weir.crest + np.interp(flows, rated, heads), curve.level(flows))


@dataclass(frozen=True)
class Jumps:
    """One for each flow of a sweep, on one floor."""

    fast: Array
    froude: Array
    conjugate: Array
    kind: str
    suited: list[str]  # the types whose range holds the flood's jump
    needed: Array
    depths: Array

    @property
    def worst(self) -> int:
        """The flow that lacks most depth; or, if none lacks any, the one with least to spare."""
        lack = self.needed - self.depths
        return int(np.argmax(lack if lack.max() > 0 else lack / self.needed))


@dataclass(frozen=True)
class BasinProblem:
    section: StillingBasin
    sweep: Sweep
    width: float
    gravity: float

    def jumps(self, floor: float) -> Jumps | None:
        """None if the floor is too high for the water to reach it in rapid flow."""
        section, unit_flows = self.section, self.sweep.flows / self.width
        energy, factor = self.sweep.upstream - floor, section.coeficiente_velocidade.value
        fast = basin.fast_depth(energy, unit_flows, self.gravity, factor)
        velocity = basin.velocity(unit_flows, fast)
        froude = basin.froude(velocity, self.gravity, fast)
        if not (froude > 1).all():
            return None
        conjugate = basin.conjugate_depth(fast, froude)
        suited = basin.suited_kinds(froude[-1], velocity[-1])
        kind = section.tipo or suited[0]
        times = section.fator_lamina.value if section.fator_lamina else basin.KINDS[kind].depth
        depths = self.sweep.downstream - floor
        return Jumps(fast, froude, conjugate, kind, suited, times * conjugate, depths)

    def highest_floor(self, start: float) -> float:
        """A lower floor deepens the jump too, but by less than it gains in tailwater."""
        steps = math.floor(round(start / FLOOR_STEP, 6))
        for _ in range(_MOST_TRIALS):
            floor = round(steps * FLOOR_STEP, 2)
            found = self.jumps(floor)
            lack = float((found.needed - found.depths).max()) if found else FLOOR_STEP
            if lack <= 0:
                return floor
            steps -= max(1, math.floor(lack / FLOOR_STEP / 2))
        raise CalculationError("nenhuma cota de fundo contém o ressalto")

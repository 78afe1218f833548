"""The extreme heads: of the surge tank, of water hammer, and those that the design takes."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from memorial.calc import water_hammer as hammer
from memorial.notation import Quantity


@dataclass(frozen=True)
class TankSwing:
    """The surge tank's extremes, measured upwards from the upstream level."""

    rise: Quantity  # the highest head at its base
    drawdown: Quantity | None  # its lowest level, if the project places the pipes below it


@dataclass(frozen=True)
class Pressures:
    """Along the `Waterway`. The methods count the penstock's reaches from 1."""

    ends: list[Quantity]  # at the reaches' ends, from the start of the first
    peaks: list[Quantity]  # anywhere in each reach
    upstream: int  # how many of the reaches are the headrace's
    lowest: Quantity  # anywhere
    least_ends: list[Quantity]  # the least pressure heads at the axis, where `ends` are
    troughs: list[Quantity]  # likewise, anywhere in each reach

    def highest_in(self, reach_number: int) -> Quantity:
        return self.peaks[self.upstream + reach_number - 1]

    def highest_at_end(self, reach_number: int) -> Quantity:
        """At a reach's downstream end. Zero gives the penstock's start."""
        return self.ends[self.upstream + reach_number]

    def least_in(self, reach_number: int) -> Quantity:
        return self.troughs[self.upstream + reach_number - 1]

    def least_at_end(self, reach_number: int) -> Quantity:
        """At the axis, over all states. It is negative under a vacuum."""
        return self.least_ends[self.upstream + reach_number]

    def changed(self, change: Callable[[Quantity], Quantity]) -> "Pressures":
        """With each head changed once, though it be both an end and a peak."""
        new = {head: change(head) for head in dict.fromkeys([*self.ends, *self.peaks])}
        return replace(self, ends=[new[h] for h in self.ends], peaks=[new[h] for h in self.peaks])


@dataclass(frozen=True)
class Manoeuvre:
    celerities: list[Quantity]  # of each reach
    period: Quantity
    closure: Quantity
    surge: Quantity

    @property
    def is_slow(self) -> bool:
        return hammer.is_slow(closure=self.closure.value, period=self.period.value)


@dataclass(frozen=True)
class FormulaHeads:
    manoeuvre: Manoeuvre | None  # None when the surge is assumed
    pressures: Pressures


@dataclass(frozen=True)
class SimulatedHeads:
    pressures: Pressures  # at each point, the worse of the simulation and the formula


class DesignHeads(Pressures):
    """Those for which walls and blocks are designed, with the surge tank's rise."""

"""The extreme heads: of the surge tank, of water hammer, and those that the design takes."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from memorial.calc import characteristics as moc
from memorial.calc import water_hammer as hammer
from memorial.model.surfaces import Surface
from memorial.notation import Quantity


@dataclass(frozen=True)
class TankSwing:
    """The surge tank's extremes, measured upwards from the level of the water upstream."""

    rise: Quantity  # the highest head at its base
    drawdown: Quantity | None  # its lowest swing, if the project places the pipes below it
    surface: Surface  # with the flood and the lowest level upstream
    rise_after: Callable[
        [float], float
    ]  # the surface's rise, were the turbine to close in this time


@dataclass(frozen=True)
class Pressures:
    """The greatest heads along the `Waterway`. The methods count the penstock's reaches from 1."""

    ends: list[Quantity]  # at the reaches' ends, from the start of the first
    peaks: list[Quantity]  # anywhere in each reach
    upstream: int  # how many of the reaches are the headrace's

    def highest_in(self, reach_number: int) -> Quantity:
        return self.peaks[self.upstream + reach_number - 1]

    def highest_at_end(self, reach_number: int) -> Quantity:
        """At a reach's downstream end. Zero gives the penstock's start."""
        return self.ends[self.upstream + reach_number]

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
    manoeuvre: Manoeuvre | None  # None when the surge is assumed or only given
    pressures: Pressures
    surge: Quantity  # at the turbine
    full_at: Quantity  # the distance from which it is whole
    given: Quantity | None  # the surge that the engineer gives


@dataclass(frozen=True)
class Envelope:
    """Extreme pressure heads over all manoeuvres, at the nodes and at the reaches' ends."""

    positions: moc.Array
    highest: moc.Array
    lowest: moc.Array
    ends: list[int]  # where the reaches' ends are in the arrays


@dataclass(frozen=True)
class SimulatedHeads:
    pressures: Pressures  # at each point, the worse of simulation and formula, or else as chosen
    envelope: Envelope
    lowest: list[tuple[str, Envelope]]  # of each manoeuvre, by the plant's state in it
    line: moc.Line
    closure: Callable[[float], moc.Valve] | None  # the closing law, in any time


@dataclass(frozen=True)
class DesignHeads(Pressures):
    """Those for which walls and blocks are designed, over all states. They are at the axis."""

    lowest: Quantity  # anywhere
    least_ends: list[Quantity]  # where `ends` are; negative under a vacuum
    troughs: list[Quantity]  # anywhere in each reach
    state: str  # in which the heads are greatest

    def least_in(self, reach_number: int) -> Quantity:
        return self.troughs[self.upstream + reach_number - 1]

    def least_at_end(self, reach_number: int) -> Quantity:
        return self.least_ends[self.upstream + reach_number]

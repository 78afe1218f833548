"""A siphon, and the states in which its crest has the least pressure."""

from dataclasses import dataclass

from memorial.calc import siphon
from memorial.calc.circuit import Circuit
from memorial.model.pipes import PipeFlow, ReachFlow
from memorial.model.site import Site
from memorial.model.states import State
from memorial.notation import Quantity


@dataclass(frozen=True)
class Approach:
    """The way from the reservoir to the crest."""

    reach: ReachFlow  # the one that holds the crest
    distance: float
    local_loss: float  # in that reach, before the crest
    loss: Quantity
    circuit: Circuit  # gives that loss at any flow


@dataclass(frozen=True)
class Drive:
    """What moves the water. The level downstream is taken as fixed."""

    circuit: Circuit  # from the reservoir
    head: Quantity  # at the reservoir's normal level
    depletion: Quantity
    surcharge: Quantity | None
    feed: list[Quantity]  # lost in the intake and the desander, at the design flow

    @property
    def feed_loss(self) -> float:
        return sum(each.value for each in self.feed)

    def capacity(self, fall: float = 0.0) -> float:
        """With the reservoir this far below its normal level."""
        return siphon.capacity(self.circuit, self.head.value - fall)


@dataclass(frozen=True)
class CrestLimits:
    approach: Approach
    atmospheric: Quantity
    vapour: Quantity
    least: Quantity


@dataclass(frozen=True)
class CrestPressure:
    """With the turbine in one position. The heads need the crest's height."""

    position: str | None
    highest: Quantity  # that passes in every state
    head: Quantity | None  # in the governing state
    state: str
    design_head: Quantity | None  # at the design flow and the lowest level


@dataclass(frozen=True)
class Crest(CrestLimits):
    pressure: CrestPressure


@dataclass(frozen=True)
class FreeRun:
    """The siphon at its capacity, with the reservoir at one level."""

    level: str
    fall: Quantity | None  # from the normal level; negative in a flood
    flow: float
    loss: float  # up to the crest
    suction: float  # all that the crest's pressure loses, but for its height


def worst_free_run(site: Site, drive: Drive, approach: Approach) -> FreeRun:
    """A low level leaves the crest higher, and a high one drives more flow: either may govern."""
    levels: dict[str, Quantity | None] = {"no nível normal": None}
    if drive.depletion.value:
        levels[State.LOWEST_LEVEL] = drive.depletion
    if drive.surcharge and drive.surcharge.value:
        levels[State.FLOOD] = Quantity(siphon.FLOOD_FALL, -drive.surcharge.value)
    runs = []
    for level, fall in levels.items():
        depth = fall.value if fall else 0.0
        flow = drive.capacity(depth)
        loss = float(approach.circuit.loss(flow)) if flow else 0.0
        velocity = approach.reach.velocity.value * flow / site.design_flow.value
        suction = depth + loss + velocity**2 / (2 * site.gravity.value)
        runs.append(FreeRun(level, fall, flow, loss, suction))
    return max(runs, key=lambda run: run.suction)


@dataclass(frozen=True)
class SiphonFlow:
    pipe: PipeFlow
    crest: Crest
    least_flow: Quantity | None  # of all pipes, at the least velocity
    spent: Quantity  # of the gross head, past the intake and the desander
    drive: Drive
    feeds_open_water: bool  # and not a turbine in its own line

"""A siphon at the design flow."""

from dataclasses import dataclass

from memorial.model.pipes import PipeFlow, ReachFlow
from memorial.notation import Quantity


@dataclass(frozen=True)
class Approach:
    """The way from the reservoir to the crest."""

    reach: ReachFlow  # the one that holds the crest
    distance: float
    local_loss: float  # in that reach, before the crest
    loss: Quantity


@dataclass(frozen=True)
class CrestPressure:
    """With the turbine in one position. `head` needs the crest's height."""

    position: str | None
    highest: Quantity
    head: Quantity | None


@dataclass(frozen=True)
class Crest:
    approach: Approach
    atmospheric: Quantity
    vapour: Quantity
    least: Quantity
    pressure: CrestPressure


@dataclass(frozen=True)
class SiphonFlow:
    pipe: PipeFlow
    crest: Crest
    least_flow: Quantity | None  # of all pipes, at the least velocity
    spent: Quantity  # of the gross head

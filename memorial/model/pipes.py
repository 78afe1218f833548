"""The pipes in steady flow at the design point."""

from dataclasses import dataclass, replace

from memorial.calc.water_hammer import surge_positions
from memorial.document import REACH_COLUMN, Cell, Column
from memorial.model.reaches import Reach
from memorial.model.surfaces import Surface
from memorial.notation import Quantity, upper_first


@dataclass(frozen=True)
class ReachFlow:
    """A reach at the design flow."""

    reach: Reach
    velocity: Quantity
    friction: Quantity | None
    friction_loss: Quantity
    local_loss: Quantity | None
    flow: Quantity  # in each of the reach's parallel pipes

    @property
    def loss(self) -> float:
        return self.friction_loss.value + (self.local_loss.value if self.local_loss else 0)


@dataclass(frozen=True)
class ReachesInSeries:
    reaches: list[ReachFlow]

    @property
    def lengths(self) -> list[Quantity]:
        return [each.reach.length for each in self.reaches]

    @property
    def velocities(self) -> list[Quantity]:
        return [each.velocity for each in self.reaches]


@dataclass(frozen=True)
class PipeFlow(ReachesInSeries):
    flow: Quantity  # in each of the first reach's parallel pipes
    length: Quantity
    loss: Quantity


@dataclass(frozen=True)
class Headrace:
    pipe: PipeFlow
    drops: list[Quantity]  # of each reach
    depth: Quantity | None  # of its end below the upstream level, if its own keys tell


@dataclass(frozen=True)
class Penstock:
    pipe: PipeFlow
    drops: list[Quantity]  # of each reach
    statics: list[
        Quantity
    ]  # the static head at the reaches' ends, from upstream; none without a gross head

    @property
    def bends(self) -> list[Quantity | None]:
        """The deflection in plan at each reach's upstream end, positive to the right."""
        angles = [(r.reach.keys.deflexao_horizontal, r.reach.index) for r in self.pipe.reaches]
        return [angle.at(index) if angle and angle.value else None for angle, index in angles]


@dataclass(frozen=True)
class Waterway(ReachesInSeries):
    """The penstock's reaches, after the headrace's when no surge tank stands between them."""

    upstream: int  # how many of the reaches are the headrace's
    length: Quantity
    positions: list[Quantity]  # of the reaches' ends, from 0
    statics: list[Quantity]  # the static head at each of those
    surface: Surface  # where it starts
    headrace: Headrace | None
    placed: bool  # the project gives elevations or drops
    inlet_known: bool  # they fix the depth of its start
    inlet_depth: Quantity  # that the submergence asks of the axis

    @property
    def origin(self) -> str:
        return self.surface.name

    @property
    def surge_positions(self) -> list[float]:
        """Stand for `positions` when the surge grows all the way to the turbine."""
        lengths, speeds = ([q.value for q in each] for each in (self.lengths, self.velocities))
        return surge_positions(lengths, speeds)

    @property
    def reach_column(self) -> Column:
        return replace(REACH_COLUMN, symbol=None) if self.upstream else REACH_COLUMN

    def label(self, at: int) -> Cell:
        """Names the reach at this place in the list, under `reach_column`."""
        reach = self.reaches[at].reach
        return reach.index if self.upstream else reach.number

    def end_name(self, at: int) -> str:
        """Names one of `positions`."""
        if at == 0:
            return upper_first(self.origin)
        if at == len(self.reaches):
            return "Turbina"
        return "Fim da adução" if at == self.upstream else f"Fim do trecho {self.label(at - 1)}"

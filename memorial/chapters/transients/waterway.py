"""The pipes that a pressure wave runs along: from the last free surface to the turbine."""

from dataclasses import dataclass, replace

from memorial.calc import penstock
from memorial.calc import water_hammer as hammer
from memorial.chapters.pipes.drops import static_heads
from memorial.chapters.pipes.headrace import Headrace, joins_penstock
from memorial.chapters.pipes.pipe_losses import PipeFlow, ReachesInSeries, ReachFlow
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.document.tables import REACH_COLUMN, Cell, Column
from memorial.notation.quantity import Quantity
from memorial.notation.words import upper_first


@dataclass(frozen=True)
class Waterway(ReachesInSeries):
    """The penstock's reaches, after the headrace's when no surge tank stands between them."""

    upstream: int  # how many of the reaches are the headrace's
    length: Quantity
    positions: list[Quantity]  # of the reaches' ends, from 0
    statics: list[Quantity]  # the static head at each of those
    origin: str  # as in "da tomada d’água"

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


def _marked(flow: ReachFlow, mark: str) -> ReachFlow:
    index, reach = f"{mark}{flow.reach.number}", flow.reach
    sizes = reach.length.at(index), reach.diameter.at(index)
    reach = replace(reach, index=index, length=sizes[0], diameter=sizes[1])
    return replace(flow, reach=reach, velocity=flow.velocity.at(index))


def waterway_of(sheet: Sheet, study: Study, pipe: PipeFlow, statics: list[Quantity]) -> Waterway:
    """`pipe` and `statics` are the penstock's."""
    reaches, length, upstream, hidden = pipe.reaches, pipe.length, 0, sheet.draft()
    if joins_penstock(study) and not study.project.chamine:
        headrace = study.get(Headrace)
        upstream = len(headrace.drops)
        reaches = [_marked(each, "a") for each in headrace.pipe.reaches]
        reaches += [_marked(each, "") for each in pipe.reaches]
        statics = static_heads(sheet, statics[0], headrace.drops, "a")[:-1] + statics
        sheet.say(
            "Sem chaminé, a água da adução e a do conduto forçado se movem como uma só coluna. "
            "Daqui em diante, o índice “a” marca os trechos da adução."
        )
        length = sheet.step(penstock.total_length, [each.reach.length for each in reaches])
    positions = [hidden.quantity(hammer.POSITION.at(0), 0)]
    for each in reaches:
        symbol = hammer.POSITION.at(each.reach.index)
        positions.append(
            hidden.step(hammer.next_position, positions[-1], each.reach.length, symbol=symbol)
        )
    sheet.include(hidden, shown=False)
    origin = "chaminé" if study.project.chamine else "tomada d’água"
    return Waterway(reaches, upstream, length, positions, statics, origin)

"""The pipes that a pressure wave runs along: from the last free surface to the turbine."""

from dataclasses import replace

from memorial.calc import penstock
from memorial.calc import water_hammer as hammer
from memorial.chapters.pipes.drops import static_heads
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.pipes import Headrace, Penstock, ReachFlow, Waterway
from memorial.model.profile import joins_penstock


def _marked(flow: ReachFlow, mark: str) -> ReachFlow:
    index, reach = f"{mark}{flow.reach.number}", flow.reach
    sizes = reach.length.at(index), reach.diameter.at(index)
    reach = replace(reach, index=index, length=sizes[0], diameter=sizes[1])
    return replace(flow, reach=reach, velocity=flow.velocity.at(index))


def waterway_of(sheet: Sheet, study: Study, own: Penstock, headrace: Headrace | None) -> Waterway:
    pipe, statics = own.pipe, own.statics
    reaches, length, upstream, hidden = pipe.reaches, pipe.length, 0, sheet.unprinted()
    if headrace and joins_penstock(study) and not study.project.chamine:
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
            hidden.step(
                hammer.next_position, positions[-1], length=each.reach.length, symbol=symbol
            )
        )
    origin = "chaminé" if study.project.chamine else "tomada d’água"
    return Waterway(reaches, upstream, length, positions, statics, origin, headrace)

"""The pipes that a pressure wave runs along: from the last free surface to the turbine."""

from dataclasses import replace

from memorial.calc import penstock
from memorial.calc import water_hammer as hammer
from memorial.chapters.pipes.inlets import open_water, write_submergence
from memorial.chapters.pipes.penstock import headrace_statics
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.losses import LossesAboveInlet
from memorial.model.pipes import Headrace, Penstock, ReachFlow, Waterway
from memorial.model.pressures import TankSwing
from memorial.model.profile import (
    gives_drops,
    gives_whole_drop,
    headrace_inlet_is_known,
    joins_penstock,
)
from memorial.model.states import ReservoirLevels
from memorial.model.surfaces import ForebayLevels, HeadraceInlet
from memorial.notation import Quantity
from memorial.project.sections.pipe import Pipe


def _marked(flow: ReachFlow, mark: str) -> ReachFlow:
    index, reach = f"{mark}{flow.reach.number}", flow.reach
    sizes = reach.length.at(index), reach.diameter.at(index)
    reach = replace(reach, index=index, length=sizes[0], diameter=sizes[1])
    return replace(flow, reach=reach, velocity=flow.velocity.at(index))


def _positions(sheet: Sheet, reaches: list[ReachFlow]) -> list[Quantity]:
    hidden = sheet.unprinted()
    positions = [hidden.quantity(hammer.POSITION.at(0), 0)]
    for each in reaches:
        symbol = hammer.POSITION.at(each.reach.index)
        positions.append(
            hidden.step(
                hammer.next_position, positions[-1], length=each.reach.length, symbol=symbol
            )
        )
    return positions


def _one_column(
    sheet: Sheet, study: Study, own: Penstock, headrace: Headrace, inlet: HeadraceInlet
) -> Waterway:
    reaches = [_marked(each, "a") for each in headrace.pipe.reaches]
    reaches += [_marked(each, "") for each in own.pipe.reaches]
    statics = own.statics and headrace_statics(sheet, study, headrace, own)[:-1] + own.statics
    sheet.say(
        "Sem chaminé, a água da adução e a do conduto forçado se movem como uma só coluna. "
        "Daqui em diante, o índice “a” marca os trechos da adução."
    )
    assert study.project.conduto
    return Waterway(
        reaches,
        len(headrace.drops),
        sheet.step(penstock.total_length, [each.reach.length for each in reaches]),
        _positions(sheet, reaches),
        statics,
        inlet.surface,
        headrace,
        placed=bool(headrace.depth) or gives_drops(study.project.conduto),
        inlet_known=headrace_inlet_is_known(study),
        inlet_depth=inlet.depth,
    )


def _need_of_tank(sheet: Sheet, study: Study, pipe: Waterway) -> None:
    limits = {"ratio": penstock.LENGTH_TO_HEAD_LIMIT, "time": penstock.STARTING_TIME_LIMIT}
    sheet.say(
        "A chaminé é dispensável se o comprimento do conduto não passa de {ratio} vezes a queda "
        "bruta, ou se o tempo de aceleração da água é menor que {time}.",
        **limits,
    )
    head = study.gross_head
    ratio = sheet.step(
        penstock.length_to_head, pipe.length, gross_head=head, id="relacao_comprimento_queda"
    )
    time = sheet.step(
        penstock.starting_time,
        pipe.lengths,
        pipe.velocities,
        study.gravity,
        gross_head=head,
        id="tempo_aceleracao",
    )
    indicated = ratio.value > limits["ratio"].value and time.value >= limits["time"].value
    sheet.record_text(
        "chamine", "sim" if indicated else "não", "Indicação de chaminé de equilíbrio"
    )
    if study.project.chamine:
        sheet.say(
            "O projeto já tem chaminé, e os critérios se referem só ao conduto a jusante dela, "
            "que {verdict}.",
            verdict="ainda assim não os atende: convém aproximá-la da casa de força ou confirmar "
            "a regulação com o fabricante da turbina"
            if indicated
            else "os atende",
        )
    elif indicated:
        sheet.warn(
            "chamine_indicada",
            "Com {ratio:=} e {time:=}, há indicação de chaminé de equilíbrio para o conduto "
            "forçado. Estude-a, ou confirme a regulação com o fabricante da turbina.",
            ratio=ratio,
            time=time,
        )
    else:
        sheet.say("Por esses critérios, não há indicação de chaminé de equilíbrio.")


def write(
    study: Study,
    section: Pipe,
    own: Penstock,
    headrace: Headrace | None,
    inlet: HeadraceInlet | None,
    tank: TankSwing | None,
    forebay: ForebayLevels | None,
    reservoir: ReservoirLevels,
    above: LossesAboveInlet,
) -> Waterway:
    sheet, need = study.continued("conduto"), Sheet("conduto")
    if headrace and inlet and joins_penstock(study) and not tank:
        way = _one_column(need, study, own, headrace, inlet)
    else:
        sheet.heading("Entrada")
        source = tank or forebay
        surface = source.surface if source else open_water(sheet, reservoir, above)
        known = gives_whole_drop(section) or bool(tank and headrace and headrace.depth)
        static, pipe = own.statics[0] if known and own.statics else None, own.pipe
        name = "do conduto forçado"
        depth = write_submergence(sheet, study, section, pipe.reaches[0], surface, static, name)
        way = Waterway(
            pipe.reaches,
            0,
            pipe.length,
            _positions(sheet, pipe.reaches),
            own.statics,
            surface,
            headrace,
            placed=known or gives_drops(section),
            inlet_known=known,
            inlet_depth=depth,
        )
    if study.known_head:
        sheet.heading("Necessidade de chaminé de equilíbrio")
        _need_of_tank(need, study, way)
    sheet.include(need)
    return way

"""The manoeuvres that a project asks to simulate, and their runs."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from memorial.calc import characteristics as moc
from memorial.calc import surge_tank, transient
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.document.prose import Prose
from memorial.model.pipes import Waterway
from memorial.model.pressures import Manoeuvre
from memorial.notation import Quantity
from memorial.project.sections.transient import OpeningTable, Transient

_SHARE_AFTER = 0.2  # of the manoeuvre's time, where the periods would not show in a figure


@dataclass(frozen=True)
class Stroke:
    """A movement of the valve. A closure can also be `timed`: the same law in another time."""

    id: str
    title: str
    description: Prose
    valve: moc.Valve
    time: float
    timed: Callable[[float], moc.Valve] | None = None


@dataclass(frozen=True)
class Simulation:
    stroke: Stroke
    run: moc.Run
    change: float | None  # of the extreme heads, when the grid was last halved


def line_of(study: Study, way: Waterway, celerities: list[Quantity]) -> moc.Line:
    flow = study.design_flow.value
    segments = [
        moc.Segment(
            each.reach.length.value,
            celerity.value,
            surge_tank.flow_area(flow, each.velocity.value),
            each.loss,
        )
        for each, celerity in zip(way.reaches, celerities, strict=True)
    ]
    return moc.Line(segments, study.gross_head.value, flow, study.gravity.value)


def _closure(sheet: Sheet, section: Transient, time: Quantity, by_orifice: bool) -> Stroke:
    exponent = section.expoente

    def timed(seconds: float) -> moc.Valve:
        return moc.closing(seconds, exponent.value, by_orifice)

    template = (
        "Fechamento linear em {time:=}."
        if exponent.value == 1
        else "Fechamento em {time:=}: {tau} é a fração desse tempo que resta, elevada a {m:=}."
    )
    text = sheet.text(template, time=time, tau=transient.OPENING, m=exponent)
    return Stroke("fechamento", "Fechamento", text, timed(time.value), time.value, timed)


def _opening(sheet: Sheet, time: Quantity, by_orifice: bool) -> Stroke:
    text = sheet.text("Abertura linear em {time:=}, a partir da água em repouso.", time=time)
    valve = moc.tabulated([0, time.value], [0, 1], by_orifice)
    return Stroke("abertura", "Abertura", text, valve, time.value)


def _tabulated(sheet: Sheet, table: OpeningTable, by_orifice: bool) -> Stroke:
    times = np.array([each.value for each in table.tempo])
    openings, shut = [each.value for each in table.abertura], table.closing_time

    def timed(seconds: float) -> moc.Valve:
        if not (shut and seconds):
            return moc.tabulated([0, 0], [openings[0], 0], by_orifice)
        return moc.tabulated((times * seconds / shut.value).tolist(), openings, by_orifice)

    text = sheet.text(
        "Manobra tabelada nos dados de entrada: {tau} vai de {first} a {last} em {time}, "
        "linearmente entre os pontos.",
        tau=transient.OPENING,
        first=table.abertura[0],
        last=table.abertura[-1],
        time=shut or table.tempo[-1],
    )
    valve = moc.tabulated(times.tolist(), openings, by_orifice)
    if shut:
        return Stroke("fechamento", "Fechamento", text, valve, shut.value, timed)
    return Stroke("tabela", "Manobra tabelada", text, valve, times[-1])


def strokes_of(
    sheet: Sheet, study: Study, section: Transient, manoeuvre: Manoeuvre
) -> list[Stroke]:
    by_orifice, strokes = section.lei == "abertura", []
    study.assume(section, "lei")
    if section.tabela:
        strokes.append(_tabulated(sheet, section.tabela, by_orifice))
    elif section.manobra == "fechamento":
        time = section.tempo_fechamento or manoeuvre.closure
        strokes.append(_closure(sheet, section, time, by_orifice))
    if section.tempo_abertura:
        strokes.append(_opening(sheet, section.tempo_abertura, by_orifice))
    return strokes


def simulate(sheet: Sheet, section: Transient, line: moc.Line, stroke: Stroke) -> Simulation:
    period = 2 * line.travel_time
    duration = stroke.time + max(moc.PERIODS_AFTER * period, _SHARE_AFTER * stroke.time)
    if section.duracao:
        duration = section.duracao.value
        if duration < stroke.time + period:
            sheet.warn(
                "duracao_curta",
                "A duração simulada, de {given}, não cobre a manobra ({name}) e mais um período: "
                "as cargas extremas podem ocorrer depois dela.",
                given=section.duracao,
                name=stroke.title.lower(),
            )
    if section.segmentos:
        run = moc.simulate(line, stroke.valve, duration, int(section.segmentos.value))
        return Simulation(stroke, run, None)
    return Simulation(stroke, *moc.settled_run(line, stroke.valve, duration))

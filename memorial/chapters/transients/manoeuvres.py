"""The manoeuvres that a project asks to simulate, and their runs."""

from collections.abc import Callable
from dataclasses import dataclass

from memorial.calc import characteristics as moc
from memorial.calc import surge_tank, transient
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.document.prose import Prose
from memorial.model.pipes import Waterway
from memorial.model.pressures import Manoeuvre
from memorial.model.states import State
from memorial.model.surge import closing_law
from memorial.notation import Quantity
from memorial.project.sections.transient import OpeningTable, Transient

_SHARE_AFTER = 0.2  # of the manoeuvre's time, where the periods would not show in a figure
Law = Callable[[float], moc.Valve]


@dataclass(frozen=True)
class Stroke:
    """A movement of the valve."""

    id: str
    title: str
    description: Prose
    valve: moc.Valve
    time: float
    state: str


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


def _closure(sheet: Sheet, section: Transient, time: Quantity, law: Law) -> Stroke:
    exponent = section.expoente
    template = (
        "Fechamento linear em {time:=}."
        if exponent.value == 1
        else "Fechamento em {time:=}: {tau} é a fração desse tempo que resta, elevada a {m:=}."
    )
    text = sheet.text(template, time=time, tau=transient.OPENING, m=exponent)
    return Stroke("fechamento", "Fechamento", text, law(time.value), time.value, State.REJECTION)


def _opening(sheet: Sheet, time: Quantity, by_orifice: bool) -> Stroke:
    text = sheet.text("Abertura linear em {time:=}, a partir da água em repouso.", time=time)
    valve = moc.tabulated([0, time.value], [0, 1], by_orifice)
    return Stroke("abertura", "Abertura", text, valve, time.value, State.ACCEPTANCE)


def _tabulated(sheet: Sheet, table: OpeningTable, by_orifice: bool) -> Stroke:
    times = [each.value for each in table.tempo]
    openings, shut = [each.value for each in table.abertura], table.closing_time
    text = sheet.text(
        "Manobra tabelada nos dados de entrada: {tau} vai de {first} a {last} em {time}, "
        "linearmente entre os pontos.",
        tau=transient.OPENING,
        first=table.abertura[0],
        last=table.abertura[-1],
        time=shut or table.tempo[-1],
    )
    valve = moc.tabulated(times, openings, by_orifice)
    if shut:
        return Stroke("fechamento", "Fechamento", text, valve, shut.value, State.REJECTION)
    return Stroke("tabela", "Manobra tabelada", text, valve, times[-1], "na manobra tabelada")


def _part_load(sheet: Sheet, closure: Stroke, period: Quantity) -> Stroke:
    valve = moc.last_of(closure.valve, closure.time, period.value)
    text = sheet.text(
        "Rejeição de carga parcial: o mesmo fechamento, a partir de {tau:=}, a abertura que se "
        "fecha em um período.",
        tau=sheet.quantity(transient.OPENING, valve.initial, "carga_parcial.abertura"),
    )
    state = f"{State.REJECTION} parcial"
    return Stroke("carga_parcial", "Rejeição parcial", text, valve, period.value, state)


def strokes_of(
    sheet: Sheet, study: Study, section: Transient, manoeuvre: Manoeuvre
) -> list[Stroke]:
    by_orifice, strokes = section.lei == "abertura", []
    study.assume(section, "lei")
    study.assume(section, "governa")
    if section.tabela:
        strokes.append(_tabulated(sheet, section.tabela, by_orifice))
    elif law := closing_law(section):
        strokes.append(_closure(sheet, section, section.tempo_fechamento or manoeuvre.closure, law))
    if section.governa == "simulacao" and strokes[0].time > manoeuvre.period.value:
        strokes.append(_part_load(sheet, strokes[0], manoeuvre.period))
    if section.tempo_abertura:
        strokes.append(_opening(sheet, section.tempo_abertura, by_orifice))
    return strokes


def simulate(sheet: Sheet, section: Transient, line: moc.Line, stroke: Stroke) -> Simulation:
    period = 2 * line.travel_time
    duration = stroke.time + max(moc.PERIODS_AFTER * period, _SHARE_AFTER * stroke.time)
    if section.duracao:
        duration = section.duracao.value
        if duration < stroke.time + period:
            sheet.unverified(
                f"{stroke.id}_completa",
                f"Cargas após o fim da simulação ({stroke.title.lower()})",
                "A duração informada não cobre a manobra e mais um período.",
            )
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

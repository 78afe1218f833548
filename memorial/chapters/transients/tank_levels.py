"""The surge tank's levels in load rejection and acceptance."""

from dataclasses import dataclass

from memorial.calc import surge_tank as calc
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.pipes import Headrace
from memorial.model.profile import gives_whole_drop
from memorial.model.states import State
from memorial.model.surfaces import Surface
from memorial.model.surge import rejection_time
from memorial.notation import Quantity, Symbol
from memorial.project.sections.surge_tank import SurgeTank

_LEVEL = Symbol("Y", "Nível na chaminé, a partir do nível estático", "m", decimals=2)
_INSTANT = Symbol("", "Instante", "s", decimals=1)
_ELEVATION = Symbol("", "Cota", "m", decimals=2)
_MOST_POINTS = 600  # of a curve in the figure
_LEAST_EXCESS = 0.01  # of the head under the orifice over the level


@dataclass(frozen=True)
class _Extreme:
    title: str
    level: Quantity
    time: float


@dataclass(frozen=True)
class Swing:
    """From the level of the water that feeds the headrace."""

    highest: Quantity
    lowest: Quantity
    base_rise: Quantity  # the head under the orifice, where it goes past the level
    base_drop: Quantity
    lowest_state: str
    drop_state: str


def _manoeuvre_times(study: Study, section: SurgeTank) -> tuple[Quantity, Quantity]:
    closing, transient = rejection_time(study.project), study.project.transitorio
    named = section.tempo_abertura, transient.tempo_abertura if transient else None
    opening = min(filter(None, named), default=closing)
    return closing.named(calc.REJECTION_TIME), opening.named(calc.ACCEPTANCE_TIME)


def _origin_of_opening(section: SurgeTank, closing: Quantity, opening: Quantity) -> str:
    if opening.root is closing.root:
        return ", tempo admitido igual ao da rejeição"
    if (own := section.tempo_abertura) and opening.value < own.value:
        return f", o tempo de abertura do transitório, mais severo que os {own} dados à chaminé"
    return ""


def _extremes(
    sheet: Sheet, tank: calc.Tank, rejection: calc.Oscillation, acceptance: calc.Oscillation
) -> list[_Extreme]:
    top = int(rejection.levels.argmax())
    trough = top + int(rejection.levels[top:].argmin())
    bottom = int(acceptance.levels.argmin())
    # A heavily damped tank only creeps towards its steady level.
    drawn = min(acceptance.levels[bottom], -tank.headrace_loss)
    highest = sheet.quantity(calc.HIGHEST, rejection.levels[top], "oscilacao_maxima")
    lowest = sheet.quantity(calc.LOWEST, rejection.levels[trough], "oscilacao_minima")
    starting = sheet.quantity(calc.ACCEPTANCE, drawn, "oscilacao_abertura")
    return [
        _Extreme("Rejeição de carga: máximo", highest, rejection.times[top]),
        _Extreme("Rejeição de carga: mínimo seguinte", lowest, rejection.times[trough]),
        _Extreme("Tomada de carga: mínimo", starting, acceptance.times[bottom]),
    ]


def _table(study: Study, extremes: list[_Extreme], feed: Surface) -> Table:
    columns = [
        Column("situacao", "Situação"),
        Column("simbolo", "Símbolo"),
        Column("instante", "Instante", _INSTANT),
        Column("nivel", "Nível", _LEVEL),
    ]
    rows: list[list[Cell]] = [
        [each.title, prose("{s}", s=each.level.symbol), each.time, each.level] for each in extremes
    ]
    note = ""
    if static := study.project.usina.nivel_montante:
        columns.append(Column("cota", "Cota", _ELEVATION))
        starts = feed.rise.value if feed.rise else 0, -feed.fall.value, -feed.fall.value
        for row, each, start in zip(rows, extremes, starts, strict=True):
            row.append(static.value + start + each.level.value)
        if any(starts):
            note = "A cota máxima parte do nível mais alto a montante, e as mínimas, do mais baixo."
    return Table("niveis", "Níveis extremos na chaminé", columns, rows, note=prose(note))


def _figure(runs: dict[str, calc.Oscillation], extremes: list[_Extreme]) -> Figure:
    marks: list[Mark] = [Guide("y", 0)]
    for title, run in runs.items():
        every = len(run.times) // _MOST_POINTS + 1
        marks.append(Line(run.times[::every], run.levels[::every], title))
    times, levels = [each.time for each in extremes], [each.level.value for each in extremes]
    marks.append(Points(times, levels, "Extremos", style=0))
    axes = Axis("Tempo (s)", (0, None)), Axis("Nível sobre o estático (m)")
    return Figure("Nível na chaminé ao longo do tempo", [Panel(marks, *axes)], 6.0)


def is_placed(study: Study, headrace: Headrace) -> bool:
    """Whether the project tells how deep the pipes lie under the tank."""
    pipe = study.project.conduto
    return bool(headrace.depth or (pipe and study.known_head and gives_whole_drop(pipe)))


def write_levels(
    sheet: Sheet, study: Study, section: SurgeTank, tank: calc.Tank, feed: Surface
) -> Swing:
    closing, opening = _manoeuvre_times(study, section)
    rejection = tank.oscillation(1, 0, closing.value)
    acceptance = tank.oscillation(0, 1, opening.value)
    extremes = _extremes(sheet, tank, rejection, acceptance)
    runs = {"Rejeição de carga": rejection, "Tomada de carga": acceptance}
    table, figure = _table(study, extremes, feed), _figure(runs, extremes)
    sheet.show(
        "Os níveis resultam das equações da coluna rígida: o desnível entre o reservatório e a "
        "chaminé, menos as perdas, acelera a água da adução; a vazão que a turbina não consome "
        "enche a chaminé. As perdas variam com o quadrado da vazão, e a integração é por "
        "Runge-Kutta de passo variável. Na rejeição de carga, a vazão cai linearmente a zero em "
        "{closing:=}; na tomada de carga, sobe de zero à de projeto em {opening:=}{same}. A "
        "{figure} mostra as duas oscilações, e a {table}, os extremos.",
        closing=closing,
        opening=opening,
        same=_origin_of_opening(section, closing, opening),
        figure=figure,
        table=table,
    )
    highest = rise = extremes[0].level
    if rejection.base_heads.max() > highest.value + _LEAST_EXCESS:
        rise = sheet.quantity(calc.BASE_RISE, rejection.base_heads.max(), "carga_maxima_base")
        sheet.say(
            "Sob o orifício, a carga chega a {rise:=}, acima do nível máximo. É ela que se soma "
            "à pressão nas tubulações.",
            rise=rise,
        )
    lowest = drop = min(each.level for each in extremes[1:])
    state = drop_state = State.REJECTION if lowest is extremes[1].level else State.ACCEPTANCE
    deepest = min(rejection, acceptance, key=lambda run: run.base_heads.min())
    if deepest.base_heads.min() < lowest.value - _LEAST_EXCESS:
        drop = sheet.quantity(calc.BASE_DROP, deepest.base_heads.min(), "carga_minima_base")
        drop_state = State.REJECTION if deepest is rejection else State.ACCEPTANCE
        sheet.say(
            "Na descida, a perda no orifício leva a carga sob ele a {drop:=}, abaixo do nível "
            "mínimo. É ela que se desconta da pressão nas tubulações.",
            drop=drop,
        )
    return Swing(highest, lowest, rise, drop, state, drop_state)

"""The surge tank's levels in load rejection and acceptance."""

from dataclasses import dataclass

from memorial.calc import surge_tank as calc
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.pipes import Headrace
from memorial.model.profile import free_length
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


def _manoeuvre_times(study: Study, section: SurgeTank) -> tuple[Quantity, Quantity]:
    hammer, transient = study.project.golpe_ariete, study.project.transitorio
    closing = (
        section.tempo_fechamento
        or (hammer.tempo_fechamento if hammer else None)
        or (transient.closing_time if transient else None)
        or calc.INSTANT
    )
    opening = section.tempo_abertura or (transient.tempo_abertura if transient else None) or closing
    return closing.named(calc.REJECTION_TIME), opening.named(calc.ACCEPTANCE_TIME)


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


def _table(study: Study, extremes: list[_Extreme]) -> Table:
    columns = [
        Column("situacao", "Situação"),
        Column("simbolo", "Símbolo"),
        Column("instante", "Instante", _INSTANT),
        Column("nivel", "Nível", _LEVEL),
    ]
    rows: list[list[Cell]] = [
        [each.title, prose("{s}", s=each.level.symbol), each.time, each.level] for each in extremes
    ]
    if static := study.project.usina.nivel_montante:
        columns.append(Column("cota", "Cota", _ELEVATION))
        for row, each in zip(rows, extremes, strict=True):
            row.append(static.value + each.level.value)
    return Table("niveis", "Níveis extremos na chaminé", columns, rows)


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
    return bool(headrace.depth or (pipe and (pipe.desnivel or not free_length(pipe))))


def write_levels(
    sheet: Sheet, study: Study, section: SurgeTank, tank: calc.Tank
) -> tuple[Quantity, Quantity, Quantity]:
    """The highest level, the lowest of all, and the highest head at the base."""
    closing, opening = _manoeuvre_times(study, section)
    rejection = tank.oscillation(1, 0, closing.value)
    acceptance = tank.oscillation(0, 1, opening.value)
    extremes = _extremes(sheet, tank, rejection, acceptance)
    runs = {"Rejeição de carga": rejection, "Tomada de carga": acceptance}
    table, figure = _table(study, extremes), _figure(runs, extremes)
    sheet.show(
        "Os níveis resultam das equações da coluna rígida: o desnível entre o reservatório e a "
        "chaminé, menos as perdas, acelera a água da adução; a vazão que a turbina não consome "
        "enche a chaminé. As perdas variam com o quadrado da vazão, e a integração é por "
        "Runge-Kutta de passo variável. Na rejeição de carga, a vazão cai linearmente a zero em "
        "{closing:=}; na tomada de carga, sobe de zero à de projeto em {opening:=}{same}. A "
        "{figure} mostra as duas oscilações, e a {table}, os extremos.",
        closing=closing,
        opening=opening,
        same=", tempo admitido igual ao da rejeição" if opening.root is closing.root else "",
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
    lowest = min(each.level for each in extremes[1:])
    return highest, lowest, rise

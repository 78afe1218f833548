"""How sure the energy is: the power-duration curve, and the years' P50 and P90."""

import numpy as np

from memorial.calc import energy
from memorial.chapters.generation.energy_scenarios import Outcome
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Bars, Figure, Guide, Line, Mark, Panel
from memorial.document.grids import even_symbol
from memorial.document.prose import prose
from memorial.flows.series import Dates
from memorial.model.average_year import Months
from memorial.model.operation import Exceeded
from memorial.model.yearly_energy import CompleteYears, complete_years
from memorial.notation import Quantity, Symbol, counted

_TIME_SHARE = Symbol("", "Permanência", "%", decimals=0)
_TABULATED = np.array([5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95]) / 100
_FEWEST_YEARS = 5  # adopted: fewer say nothing of how the years vary
_YEARS_FOR_P90 = 9  # with fewer, no year's position i/(n + 1) reaches 90 %


def write_power_duration(sheet: Sheet, outcome: Outcome, *, has_filled: bool) -> None:
    powers, shares = outcome.run.operation.power, outcome.run.weights.shares
    drawn = np.linspace(0, 1, 401)
    curve = Line(100 * drawn, energy.exceeded_power(powers, shares, drawn) / 1e3)
    marks: list[Mark] = [curve, Guide("y", outcome.run.mean_power / 1e3, "Média")]
    axes = Axis("Tempo em que é igualada ou superada (%)", (0, 100))
    title = outcome.titled("Curva de permanência da potência")
    note = prose("Inclui os meses preenchidos com o posto vizinho." if has_filled else "")
    figure = Figure(title, [Panel(marks, axes, Axis("Potência (kW)", (0, None)))], 5.5, note=note)
    symbol = even_symbol(energy.STEP_POWER, powers.max())
    columns = [
        Column("permanencia", "Permanência", _TIME_SHARE),
        Column("potencia", "Potência", symbol),
    ]
    rows = np.column_stack([_TABULATED, energy.exceeded_power(powers, shares, _TABULATED)])
    sheet.add(Table("permanencia", title, columns, rows.tolist(), shown=False))
    half, most = energy.exceeded_power(powers, shares, np.array([0.5, 0.9])).tolist()
    stopped = sheet.quantity(
        energy.STOPPED_SHARE, 1 - min(shares[powers > 0].sum(), 1), "tempo_parada"
    )
    sheet.show(
        "Pela curva de permanência da {figure}, a usina gera ao menos {half} na metade do tempo"
        "{most}{stopped}.",
        figure=figure,
        half=Quantity(symbol, half),
        most=f" e {Quantity(symbol, most)} em 90\u00a0% dele" if most else "",
        stopped=f", e fica parada em {stopped} do tempo" if stopped.value > 5e-4 else "",
    )


def _figure(years: CompleteYears, found: Exceeded, filled: Dates, title: str) -> Figure:
    size = energy.ANNUAL_ENERGY.unit.size
    estimated = np.isin(years.years, filled.astype("datetime64[Y]").astype(int) + 1970)
    kinds = (~estimated, "Vazões observadas"), (estimated, "Com meses preenchidos")
    marks: list[Mark] = [
        Bars(years.years[own], years.energies[own] / size, label * bool(estimated.any()), style)
        for style, (own, label) in enumerate(kinds)
        if own.any()
    ]
    ends = [years.years[0] - 0.6, years.years[-1] + 0.6]
    for style, (label, each) in enumerate((("P50", found.p50), ("P90", found.p90)), 2):
        marks.append(Line(ends, [each.value / size] * 2, label, style))
    axes = Axis("Ano", years=True), Axis("Energia gerada (MWh)", (0, None))
    return Figure(title, [Panel(marks, *axes)], 6.0)


def _table(years: CompleteYears, title: str) -> Table:
    columns = [
        Column("ano", "Ano"),
        Column("energia", "Energia", energy.ANNUAL_ENERGY),
        Column("permanencia", "Probabilidade de ser superada", _TIME_SHARE),
    ]
    order = np.argsort(-years.energies, kind="stable")
    rows: list[list[Cell]] = [
        [str(years.years[at]), float(years.energies[at]), rank / (len(order) + 1)]
        for rank, at in enumerate(order, 1)
    ]
    return Table("anos_completos", title, columns, rows, shown=False)


def write_years(sheet: Sheet, outcome: Outcome, idle: Months, filled: Dates) -> Exceeded | None:
    years = complete_years(outcome.run, idle)
    count = counted(len(years.years), "ano civil completo", "anos civis completos")
    if len(years.years) < _FEWEST_YEARS:
        sheet.say(
            "As energias P50 e P90 não são calculadas: o período tem {count}, e são precisos ao "
            "menos {fewest}.",
            count=count,
            fewest=_FEWEST_YEARS,
        )
        return None
    sheet.heading("Energia ano a ano: P50 e P90")
    found = Exceeded(
        sheet.quantity(energy.P50, energy.exceeded_energy(years.energies, 0.5), id="p50"),
        sheet.quantity(energy.P90, energy.exceeded_energy(years.energies, 0.9), id="p90"),
    )
    title = outcome.titled("Energia gerada em cada ano completo")
    sheet.add(_table(years, title))
    sheet.show(
        "A {figure} mostra a energia gerada nos {count}, antes dos descontos. Em ordem "
        "decrescente, o i-ésimo de n anos é superado com a probabilidade i/(n\u00a0+\u00a01). "
        "Interpolando, a energia superada na metade dos anos é {p50:=}, e a superada em nove de "
        "cada dez, {p90:=}. O pior ano é {year}, com {least}. Esses valores medem só a variação "
        "do rio entre os anos, e não o erro das vazões.",
        figure=_figure(years, found, filled, title),
        count=count,
        p50=found.p50,
        p90=found.p90,
        year=str(years.years[years.energies.argmin()]),
        least=Quantity(energy.P90, float(years.energies.min())),
    )
    if len(years.years) < _YEARS_FOR_P90:
        sheet.warn(
            "p90_com_poucos_anos",
            "Com {count}, a série não alcança a probabilidade de 90 %. Tomou-se como P90 a "
            "energia do pior ano, e a verdadeira tende a ser menor.",
            count=count,
        )
    sheet.highlight(found.p90, "Energia anual P90")
    sheet.conclude("A energia P50 é de {p50}, e a P90, de {p90}.", p50=found.p50, p90=found.p90)
    return found

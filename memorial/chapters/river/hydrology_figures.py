"""The figures of the hydrological study."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from memorial.calc import extremes, hydrology
from memorial.calc.extremes import Array
from memorial.document.figures import Axis, Band, Bars, Figure, Guide, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.flows.series import Dates, FlowSeries, decimal_years, with_end
from memorial.model.flow_extension import Pairing
from memorial.notation import format_number
from memorial.notation.months import SHORT_MONTH_NAMES, format_date

MONTH_AXIS = Axis(ticks=[(at, name.capitalize()) for at, name in enumerate(SHORT_MONTH_NAMES)])
FILLED_MARK = "†"
_FLOW = "Vazão (m³/s)"
_MOST_DAYS_DRAWN = 1500
_PLOTTED_PERIODS = (2, 5, 10, 25, 100, 500, 1000, 10000)


def time_axis(series: FlowSeries) -> Axis:
    """In years or, for a short series, in months."""
    months = np.unique(series.months)
    if len(months) > 36:
        return Axis("Ano", years=True)
    marked = with_end(months)[:: len(months) // 9 + 1]
    return Axis(ticks=list(zip(decimal_years(marked), map(format_date, marked), strict=True)))


def availability_figure(series: FlowSeries) -> Figure:
    """For each year, how many of its months are whole and how many have only some days."""
    whole = series.monthly()
    first, last = whole.dates[[0, -1]].astype("datetime64[Y]").astype(int)
    years = np.arange(first, last + 1)

    def per_year(months: Dates) -> Array:
        offsets = months.astype("datetime64[Y]").astype(int) - years[0]
        return np.bincount(offsets, minlength=len(years)).astype(float)

    complete = per_year(whole.dates[whole.known])
    partial = per_year(np.unique(series.months[series.known])) - complete
    marks: list[Mark] = [Bars(years + 1970, complete, "Meses completos", style=0, width=0.8)]
    if partial.any():
        marks.append(Bars(years + 1970, partial, "Meses incompletos", 1, 0.8, start=complete))
    months = Axis("Meses com dados", (0, 12.2), ticks=[(n, str(n)) for n in range(0, 13, 3)])
    panel = Panel(marks, Axis("Ano", years=True), months)
    return Figure("Disponibilidade dos dados de vazão", [panel], 4.5)


def hydrograph(series: FlowSeries, mean: float, filled: Dates) -> Figure:
    marks: list[Mark] = []
    drawn, name = series, "Vazão diária" if series.is_daily else "Média mensal"
    if series.is_daily and len(series.dates) > _MOST_DAYS_DRAWN:
        drawn, name = series.monthly(), "Média mensal"
        starts = np.unique(series.months, return_index=True)[1]
        low, high = (of.reduceat(series.flows, starts) for of in (np.fmin, np.fmax))
        edges = decimal_years(with_end(drawn.dates)).repeat(2)[1:-1]
        marks.append(
            Band(edges, low.repeat(2), high.repeat(2), "Faixa das vazões diárias", "accent")
        )
    times = decimal_years(with_end(drawn.dates))
    marks.append(Line(times, np.append(drawn.flows, drawn.flows[-1]), name, width=0.7, steps=True))
    marks.append(
        Line(times[[0, -1]], [mean, mean], "Média da série", 2 if filled.size else 1, width=1)
    )
    if (estimated := np.isin(drawn.months, filled)).any():
        middles = ((times[:-1] + times[1:]) / 2)[estimated]
        marks.append(Points(middles, drawn.flows[estimated], "Meses preenchidos", 1, size=2.5))
    return Figure("Hidrograma", [Panel(marks, time_axis(series), Axis(_FLOW, (0, None)))], 5.5)


def seasons_figure(least: Array, mean: Array, greatest: Array) -> Figure:
    months = np.arange(12)
    marks: list[Mark] = [
        Band(months, least, greatest, "Da menor à maior média mensal"),
        Line(months, mean, "Média", style=0),
        Points(months, mean, style=0, size=4),
    ]
    return Figure("Vazões ao longo do ano", [Panel(marks, MONTH_AXIS, Axis(_FLOW, (0, None)))], 4.8)


def duration_figure(flows: Array, q95: float, design: float | None) -> Figure:
    shares = hydrology.weibull_positions(min(flows.size, 499))
    curve = hydrology.duration_flow(flows, shares)
    marks: list[Mark] = [
        Line(100 * shares, curve, "Vazão do rio"),
        Points([95], [q95], "95 % de permanência", style=1),
    ]
    if design:
        marks.append(Guide("y", design, "Vazão de projeto"))
    wide = bool(0 < 20 * curve[-1] < curve[0])
    axes = Axis("Permanência (%)", (0, 100)), Axis(_FLOW, (None if wide else 0, None), log=wide)
    return Figure("Curva de permanência", [Panel(marks, *axes)], 5.5)


def gumbel_figure(maxima: Array) -> Figure:
    observed = extremes.frequency_factor(1 / hydrology.weibull_positions(maxima.size))
    ends = np.array([observed[-1], extremes.frequency_factor(_PLOTTED_PERIODS[-1])])
    fitted = maxima.mean() + ends * maxima.std(ddof=1)
    marks: list[Mark] = [
        Line(ends, fitted, "Distribuição de Gumbel"),
        Points(observed, np.sort(maxima)[::-1], "Máximas anuais observadas", size=4),
    ]
    ticks = [
        (extremes.frequency_factor(years), format_number(years, 0)) for years in _PLOTTED_PERIODS
    ]
    axes = Axis("Tempo de retorno (anos)", ticks=ticks), Axis(_FLOW, (0, None))
    note = prose("A máxima de ordem i, entre n, é plotada com o tempo de retorno (n + 1)/i.")
    return Figure(
        "Cheias em papel de probabilidade de Gumbel", [Panel(marks, *axes)], 5.8, note=note
    )


def scatter_figure(pairing: Pairing, line: Callable[[Array], Array]) -> Figure:
    donors = pairing.donors[pairing.donors > 0]
    drawn = np.append(pairing.neighbour, donors)
    ends = np.array([drawn.min(), drawn.max()])
    marks: list[Mark] = [
        Points(pairing.neighbour, pairing.site, "Meses comuns", style=0, size=2.5),
        Line(ends, line(ends), "Relação ajustada", style=2),
    ]
    if donors.size:
        marks.append(Points(donors, line(donors), "Meses preenchidos", style=1, size=3))
    axes = Axis("Posto vizinho (m³/s)", log=True), Axis("Local da usina (m³/s)", log=True)
    return Figure("Vazões médias mensais no local e no posto vizinho", [Panel(marks, *axes)], 6.5)


def annual_figure(
    years: Array, means: Array, filled: NDArray[np.bool_], before: int | None
) -> Figure:
    """`before` is the number of years before a break, if there is one."""
    kinds = (~filled, "Média do ano"), (filled, "Ano com meses preenchidos")
    marks: list[Mark] = [
        Bars(years[part], means[part], label, style, 0.8)
        for style, (part, label) in enumerate(kinds)
        if part.any()
    ]
    parts = [slice(before), slice(before, None)] if before else [slice(None)]
    x = [at for part in parts for at in (years[part][0] - 0.5, years[part][-1] + 0.5)]
    y = np.repeat([means[part].mean() for part in parts], 2)
    marks.append(Line(x, y, "Média antes e depois da ruptura" if before else "Média", style=2))
    panel = Panel(marks, Axis("Ano", years=True), Axis(_FLOW, (0, None)))
    return Figure("Vazões médias anuais", [panel], 4.8)

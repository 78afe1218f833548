"""The river's regime: its mean, its seasons and its flow-duration curve."""

from dataclasses import replace

import numpy as np

from memorial.calc import hydrology
from memorial.chapters.river.hydrology_figures import duration_figure, hydrograph, seasons_figure
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import by_year, folded, month_grid, season_table
from memorial.document.prose import prose
from memorial.flows.series import FlowSeries
from memorial.notation import Quantity, Symbol
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.months import MONTH_NAMES

_DURATIONS = (1, 5, 10, 20, 25, 30, 40, 50, 60, 70, 75, 80, 85, 90, 95, 98)
_DURATION = Symbol("", "Permanência", "%", decimals=0)
_LEAST = Symbol("", "Menor vazão da série", "m³/s")
_GREATEST = Symbol("", "Maior vazão da série", "m³/s")
# Adopted: a wide margin around the yields of Brazilian basins, to catch a wrong unit or area.
_SPECIFIC_FLOWS = (0.1e-9, 150e-9)


def _add_grid(sheet: Sheet, series: FlowSeries, stated: FlowSeries | None) -> Table | None:
    means, note = series.monthly(), "O traço indica mês sem dado ou incompleto."
    flagged: list[np.datetime64] = []
    if stated and series.is_daily and (flagged := list(stated.dates[stated.known])):
        months = np.append(means.dates[means.known], flagged)
        means = FlowSeries.spread(months, np.append(means.values, stated.values))
        note += " O asterisco indica média trazida do arquivo, sem as vazões diárias."
    if not means.known.any():
        return None
    title = "Vazões médias mensais no local da usina"
    table = month_grid("mensal", title, means.dates, means.flows, hydrology.RIVER_FLOW, "Média")
    if flagged:  # the data formats keep the numbers
        sheet.add(replace(table, shown=False), to_appendix=True)
        table.id = ""
    rows = {row[0]: list(row) for row in table.data_rows}
    for month in flagged:
        row, at = rows[month.astype("datetime64[Y]")], 1 + int(month.astype(int)) % 12
        row[at] = f"{table.columns[at].printed(row[at])}*"
    whole = means.known.all() and means.values.size % 12 == 0 and not flagged
    table = replace(table, rows=list(rows.values()), note=prose("" if whole else note))
    return sheet.add(table, to_appendix=True)


def _seasons(sheet: Sheet, monthly: FlowSeries) -> None:
    _, grid = by_year(monthly.dates, monthly.flows)
    if not grid.size or np.isnan(grid).all(axis=0).any():
        return
    rows = {
        "Máxima": np.nanmax(grid, axis=0),
        "Média": np.nanmean(grid, axis=0),
        "Mínima": np.nanmin(grid, axis=0),
    }
    title = "Vazões médias mensais, por mês do ano"
    table = season_table("sazonalidade", title, rows, hydrology.RIVER_FLOW)
    figure = seasons_figure(rows["Mínima"], rows["Média"], rows["Máxima"])
    sheet.show(
        "Em média, o mês mais úmido é {wet}, e o mais seco, {dry} ({table} e {figure}).",
        wet=MONTH_NAMES[rows["Média"].argmax()],
        dry=MONTH_NAMES[rows["Média"].argmin()],
        table=table,
        figure=figure,
    )


def _specific_flow(sheet: Sheet, mean: Quantity, area: Quantity) -> None:
    specific = sheet.step(hydrology.specific_flow, mean, area, id="vazao_especifica")
    if not _SPECIFIC_FLOWS[0] <= specific.value <= _SPECIFIC_FLOWS[1]:
        sheet.warn(
            "vazao_especifica_incomum",
            "A vazão específica, de {specific}, é incomum. Confira a unidade das vazões, a área "
            "de drenagem e a transposição.",
            specific=specific,
        )


def _duration(sheet: Sheet, study: Study, series: FlowSeries) -> Quantity:
    sheet.heading("Curva de permanência")
    values = series.values
    flows = {
        share: sheet.quantity(
            Symbol(f"Q_{share}", f"Vazão com {share} % de permanência", "m³/s"), flow, f"q{share}"
        )
        for share, flow in zip(
            _DURATIONS, hydrology.duration_flow(values, np.array(_DURATIONS) / 100), strict=True
        )
    }
    columns = [
        Column("permanencia", "Permanência", _DURATION),
        Column("vazao", "Vazão", hydrology.RIVER_FLOW),
    ]
    rows: list[list[Cell]] = [[share / 100, flow] for share, flow in flows.items()]
    table = sheet.add(Table("permanencia", "Vazões de permanência", columns, rows, shown=False))
    printed, design = folded(table, 4), study.known_flow
    figure = duration_figure(values, flows[95].value, design.value if design else None)
    sheet.show(
        "A permanência é a fração do tempo em que uma vazão é igualada ou superada, conforme "
        "{source}. Postas as n vazões {step} em ordem decrescente, a de ordem i recebe a "
        "permanência i/(n + 1); entre elas, interpola-se linearmente. Resultam {q50:=} e {q95:=} "
        "({table} e {figure}).",
        source=LEITE_2020.at("seção 3.6"),
        step="diárias" if series.is_daily else "mensais",
        q50=flows[50],
        q95=flows[95],
        table=printed,
        figure=figure,
    )
    if design:
        symbol = Symbol("", "Permanência da vazão de projeto", "%", decimals=1)
        share = (values >= design.value).sum() / (values.size + 1)
        sheet.say(
            "O rio iguala ou supera a vazão de projeto, de {design}, em {share} do tempo.",
            design=design,
            share=sheet.quantity(symbol, share, id="permanencia_vazao_projeto"),
        )
    return flows[95]


def write_regime(sheet: Sheet, study: Study, series: FlowSeries, stated: FlowSeries | None) -> None:
    sheet.heading("Regime de vazões")
    values = series.values
    mean = sheet.quantity(hydrology.MEAN_FLOW, values.mean(), id="media")
    figure, grid = hydrograph(series, mean.value), _add_grid(sheet, series, stated)
    sheet.show(
        "As vazões {step} variam de {least} a {greatest}, e a sua média aritmética é {mean:=}. A "
        "{figure} mostra o hidrograma.{grid}",
        step="diárias" if series.is_daily else "mensais",
        least=sheet.quantity(_LEAST, values.min(), id="minima"),
        greatest=sheet.quantity(_GREATEST, values.max(), id="maxima"),
        mean=mean,
        figure=figure,
        grid=prose(" As médias de cada mês estão na {t}, em apêndice.", t=grid) if grid else "",
    )
    if area := study.project.usina.area_drenagem:
        _specific_flow(sheet, mean, area)
    _seasons(sheet, series.monthly())
    q95 = _duration(sheet, study, series)
    sheet.highlight(mean)
    sheet.highlight(q95)
    sheet.conclude(
        "A vazão média do rio no local é de {mean}, e a de 95 % de permanência, de {q95}.",
        mean=mean,
        q95=q95,
    )

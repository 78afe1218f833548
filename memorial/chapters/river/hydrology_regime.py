"""The river's regime: its mean, its seasons and its flow-duration curve."""

from dataclasses import replace

import numpy as np

from memorial.calc import hydrology
from memorial.chapters.river.hydrology_figures import (
    FILLED_MARK,
    duration_figure,
    hydrograph,
    seasons_figure,
)
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import by_year, folded, month_grid, season_table
from memorial.document.prose import join, prose
from memorial.flows.series import FlowSeries
from memorial.model import seasonal_weights
from memorial.model.river import SiteFlows
from memorial.notation import Quantity, Symbol, counted
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.months import MONTH_NAMES
from memorial.notation.words import listing
from memorial.project.sections.flow_fields import FlowShare
from memorial.project.sections.flows import Flows

_DURATIONS = (1, 5, 10, 20, 25, 30, 40, 50, 60, 70, 75, 80, 85, 90, 95, 98)
_WEIGHTED_MEAN = Symbol("", "Vazão média, ponderada pelos dias de cada mês do ano", "m³/s")
_WEIGHTED_Q95 = Symbol("", "Q95, ponderada pelos dias de cada mês do ano", "m³/s")
# Adopted: less than this is lost in the error of a rating curve.
_MEAN_TILT, _Q95_TILT = 0.02, 0.05
_LEAST = Symbol("", "Menor vazão da série", "m³/s")
_GREATEST = Symbol("", "Maior vazão da série", "m³/s")
# Adopted: a wide margin around the yields of Brazilian basins, to catch a wrong unit or area.
_SPECIFIC_FLOWS = (0.1e-9, 150e-9)


def _add_grid(sheet: Sheet, flows: SiteFlows) -> Table | None:
    means, stated = flows.series.monthly(), flows.stated_means
    marks, notes = dict.fromkeys(flows.filled, FILLED_MARK), []
    if marks:
        notes.append(f"O sinal {FILLED_MARK} indica mês preenchido pelo posto vizinho.")
    if stated and flows.series.is_daily:
        unfilled = stated.known & ~np.isin(stated.dates, flows.filled)
        if unfilled.any():
            marks |= dict.fromkeys(stated.dates[unfilled], "*")
            months = np.append(means.dates[means.known], stated.dates[unfilled])
            means = FlowSeries.spread(months, np.append(means.values, stated.flows[unfilled]))
            notes.append("O asterisco indica média trazida do arquivo, sem as vazões diárias.")
    if not means.known.any():
        return None
    title = "Vazões médias mensais no local da usina"
    table = month_grid("mensal", title, means.dates, means.flows, hydrology.RIVER_FLOW, "Média")
    if marks:  # the data formats keep the numbers
        sheet.add(replace(table, shown=False), to_appendix=True)
        table.id = ""
    rows = {row[0]: list(row) for row in table.data_rows}
    if any(cell is None for row in rows.values() for cell in row):
        notes.insert(0, "O traço indica mês sem dado ou incompleto.")
    for month, mark in marks.items():
        row, at = rows[month.astype("datetime64[Y]")], 1 + int(month.astype(int)) % 12
        row[at] = f"{table.columns[at].printed(row[at])}{mark}"
    table = replace(table, rows=list(rows.values()), note=prose(" ".join(notes)))
    return sheet.add(table, to_appendix=True)


def _tilt(sheet: Sheet, series: FlowSeries, mean: Quantity, q95: Quantity) -> None:
    """Gaps and part years favour a season, in the mean and along the whole duration curve."""
    if seasonal_weights.is_whole_years(series):
        return
    if absent := seasonal_weights.absent_months(series):
        sheet.warn(
            "ano_incompleto",
            "A série não tem nenhuma vazão de {months}. A média e a curva de permanência valem só "
            "para os meses com dados, e não representam o ano.",
            months=listing(MONTH_NAMES[month] for month in absent),
        )
        return
    weighted = sheet.quantity(
        _WEIGHTED_MEAN, seasonal_weights.weighted_mean(series), id="media_ponderada"
    )
    low = sheet.quantity(
        _WEIGHTED_Q95, seasonal_weights.weighted_duration_flow(series, 0.95), id="q95_ponderada"
    )
    pairs = (weighted, mean, _MEAN_TILT), (low, q95, _Q95_TILT)
    if any(abs(plain.value - fair.value) > limit * fair.value for fair, plain, limit in pairs):
        sheet.warn(
            "media_enviesada",
            "As falhas e os anos incompletos não se repartem por igual entre as estações do ano, o "
            "que distorce a média e a curva de permanência. Ponderando cada mês do ano pelos seus "
            "dias, a vazão média seria de {weighted}, e não de {mean}, e a de 95 % de permanência, "
            "de {low}, contra {q95}.",
            weighted=weighted,
            mean=mean,
            low=low,
            q95=q95,
        )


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


def _duration(sheet: Sheet, study: Study, section: Flows, series: FlowSeries) -> Quantity:
    sheet.heading("Curva de permanência")
    values = series.values
    asked = [round(100 * each.value, 6) for each in section.permanencias or ()]
    residual = section.vazao_remanescente
    if isinstance(residual, FlowShare) and residual.duration:
        asked.append(round(100 * residual.duration.value, 6))
    flows = {
        share: sheet.quantity(
            hydrology.duration_symbol(share / 100),
            hydrology.duration_flow(values, share / 100),
            f"q{share:g}".replace(".", "_"),
        )
        for share in sorted({*_DURATIONS, *asked})
    }
    decimals = max(len(f"{share:g}".partition(".")[2]) for share in flows)
    columns = [
        Column("permanencia", "Permanência", replace(hydrology.DURATION, decimals=decimals)),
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
    if chosen := [flows[share] for share in sorted(set(asked) - {50, 95})]:
        named = join([prose("{flow:=}", flow=flow) for flow in chosen], "; ")
        sheet.say("Para o que o projeto pede, tem-se {flows}.", flows=named)
    for flow in chosen:
        sheet.highlight(flow)
    if design:
        symbol = Symbol("", "Permanência da vazão de projeto", "%", decimals=1)
        share = (values >= design.value).sum() / (values.size + 1)
        sheet.say(
            "O rio iguala ou supera a vazão de projeto, de {design}, em {share} do tempo.",
            design=design,
            share=sheet.quantity(symbol, share, id="permanencia_vazao_projeto"),
        )
    return flows[95]


def write_regime(study: Study, section: Flows, flows: SiteFlows | None) -> None:
    if not flows:
        return
    sheet, series, values = study.continued("vazoes"), flows.series, flows.series.values
    sheet.heading("Regime de vazões")
    mean = sheet.quantity(hydrology.MEAN_FLOW, values.mean(), id="media")
    figure, grid = hydrograph(series, mean.value, flows.filled), _add_grid(sheet, flows)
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
    q95 = _duration(sheet, study, section, series)
    _tilt(sheet, series, mean, q95)
    sheet.highlight(mean)
    sheet.highlight(q95)
    filled = counted(flows.filled.size, "mês preenchido", "meses preenchidos")
    sheet.conclude(
        "A vazão média do rio no local é de {mean}, e a de 95 % de permanência, de {q95}.{filled}",
        mean=mean,
        q95=q95,
        filled=f" A série inclui {filled}." * bool(flows.filled.size),
    )

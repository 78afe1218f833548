"""Floods and low flows, from the observed days."""

import math
from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import extremes
from memorial.calc.extremes import Array
from memorial.calc.hydrology import RIVER_FLOW
from memorial.chapters.river.hydrology_figures import gumbel_figure
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import even_symbol, folded
from memorial.document.prose import prose
from memorial.flows.record import some
from memorial.flows.series import FlowSeries
from memorial.model.floods import AnnualMaxima, annual_maxima
from memorial.model.river import SiteFlows
from memorial.notation import Quantity, Symbol, format_number
from memorial.notation.months import MONTH_NAMES
from memorial.project.sections.flows import Flows

# Adopted: the fewest years that give a fit at all, and the fewest that give one without a warning.
_FEWEST_YEARS = 3
_ADVISED_YEARS = 20
_WORKED_PERIOD = 100
_MOST_YEARS_NAMED = 60
_ENERGY_STUDIES = ("energia", "garantia_fisica", "motorizacao")
# Past this ratio of the L-moments the ten-year quantile is zero to any printed digit.
_DRY_RATIO = 0.95


@dataclass(frozen=True)
class LowFlow:
    """Q7,10."""

    flow: Quantity


def _sample_table(
    sheet: Sheet, section: Flows, maxima: AnnualMaxima, lows: dict[int, tuple[float, float]]
) -> Table:
    titles = {"maxima": "Máxima", "minima": "Mínima", "minima_7_dias": "Mínima de 7 dias"}
    largest = maxima.values.max(), *np.max(list(lows.values()), axis=0)
    columns = [Column("ano", "Ano")] + [
        Column(id, title, even_symbol(RIVER_FLOW, top), bare=True)
        for (id, title), top in zip(titles.items(), largest, strict=True)
    ]
    rows: list[list[Cell]] = [
        [section.year_name(year), peak, *lows.get(year, (None, None))]
        for year, peak in maxima.by_year.items()
    ]
    note = prose("O traço indica ano incompleto, que só conta nas cheias." * any(maxima.incomplete))
    title = "Vazões extremas de cada ano (m³/s)"
    table = Table("extremos", title, columns, rows, note=note, shown=False)
    return sheet.add(folded(sheet.add(table, to_appendix=True), 3), to_appendix=True)


def _years_with_gaps(sheet: Sheet, section: Flows, maxima: AnnualMaxima) -> None:
    def named(years: list[int]) -> str:
        return some(map(section.year_name, years), _MOST_YEARS_NAMED)

    if not (maxima.incomplete or maxima.left_out):
        return
    symbol = Symbol("", "Média das máximas dos anos completos", "m³/s")
    if maxima.left_out:
        sheet.record_text("anos_descartados", named(maxima.left_out), "Anos fora das cheias")
    sheet.say(
        "Um ano incompleto só entra nas cheias se a sua máxima observada supera a média das "
        "máximas dos anos completos, de {mean}, e nunca entra nas mínimas.{kept}{left}",
        mean=sheet.quantity(symbol, maxima.threshold),
        kept=f" É o caso de {named(maxima.incomplete)}." * any(maxima.incomplete),
        left=f" Das cheias, ficam de fora os dados de {named(maxima.left_out)}."
        * any(maxima.left_out),
    )


def _minima(sheet: Sheet, low: tuple[Quantity, Quantity], rows: dict[float, list[Cell]]) -> bool:
    """Whether Gumbel's minima stay above zero. Where they do not, words replace the column."""
    minima = {
        years: (factor, drought)
        for years, (_, factor, _, _, drought) in rows.items()
        if isinstance(factor, Quantity) and isinstance(drought, Quantity) and drought.value > 0
    }
    if worked := max((years for years in minima if years <= _WORKED_PERIOD), default=0):
        sheet.say(
            "Para as mínimas, {mean:=} e {deviation:=}. Com {years} anos de retorno e {factor:=}:",
            mean=low[0],
            deviation=low[1],
            years=int(worked),
            factor=minima[worked][0],
        )
        sheet.step(extremes.drought, low[0], minima[worked][0], deviation=low[1])
    if dry := [years for years in rows if years not in minima]:
        sheet.say(
            "A reta de Gumbel das mínimas chega a zero antes de {years} anos de retorno, e por "
            "isso não é tabelada. Para as estiagens, vale a {q}.",
            years=format_number(dry[0], 0),
            q=extremes.Q7_10,
        )
    return not dry


def _gumbel(sheet: Sheet, life: Quantity, maxima: Array, minima: Array) -> None:
    high = (
        sheet.quantity(extremes.MAXIMA_MEAN, maxima.mean(), id="media_maximas"),
        sheet.quantity(extremes.MAXIMA_DEVIATION, maxima.std(ddof=1), id="desvio_maximas"),
    )
    low = (
        sheet.quantity(extremes.MINIMA_MEAN, minima.mean(), id="media_minimas"),
        sheet.quantity(extremes.MINIMA_DEVIATION, minima.std(ddof=1), id="desvio_minimas"),
    )
    sheet.say(
        "A distribuição de Gumbel é ajustada pelo método dos momentos, com o desvio-padrão "
        "amostral (n − 1). Para as {count} máximas, {mean:=} e {deviation:=}. Mostra-se o "
        "cálculo para cem anos de retorno.",
        count=maxima.size,
        mean=high[0],
        deviation=high[1],
    )
    rows: dict[float, list[Cell]] = {}
    for period in extremes.RETURN_PERIODS:
        draft = sheet.draft()
        factor = draft.step(extremes.frequency_factor, period)
        flood = draft.step(extremes.flood, high[0], factor, deviation=high[1])
        risk = draft.step(extremes.risk, period, life=life)
        drought = draft.step(extremes.drought, low[0], factor, deviation=low[1], shown=False)
        rows[period.value] = [period, factor, flood, risk, drought]
        sheet.include(draft, shown=period.value == _WORKED_PERIOD)
    columns = [
        Column("tempo_retorno", "Tempo de retorno", extremes.RETURN_PERIOD),
        Column("fator_frequencia", "Fator de frequência", extremes.FREQUENCY_FACTOR),
        Column("vazao", "Cheia", extremes.FLOOD),
        Column("risco", "Risco na vida útil", extremes.RISK),
        Column("vazao_minima", "Vazão mínima", extremes.DROUGHT),
    ]
    note = prose("Risco em {life}.", life=life)
    title = "Cheias e vazões mínimas, pela distribuição de Gumbel"
    table = Table("cheias", title, columns, list(rows.values()), note=note)
    if not _minima(sheet, low, rows):  # the data formats keep the column
        sheet.add(replace(table, shown=False))
        floods = [row[:-1] for row in rows.values()]
        table = Table("", "Cheias, pela distribuição de Gumbel", columns[:-1], floods, note=note)
    figure = gumbel_figure(maxima)
    sheet.show(
        "A {table} reúne os resultados, e a {figure} compara o ajuste com as máximas observadas. "
        "As cheias são médias diárias: o pico instantâneo, que dimensiona o vertedouro, é maior, "
        "sobretudo em bacias pequenas. Retornos muito maiores que a série são extrapolações.",
        table=table,
        figure=figure,
    )
    sheet.conclude(
        "A cheia média diária é de {hundred} para cem anos de retorno e de {thousand} para mil.",
        hundred=rows[100][2],
        thousand=rows[1000][2],
    )


def _low_flow(sheet: Sheet, weeks: Array) -> Quantity:
    sheet.heading("Vazão mínima de sete dias")
    moments = extremes.l_moments(weeks)[:2]
    first = sheet.quantity(extremes.FIRST_L_MOMENT, moments[0])
    second = sheet.quantity(extremes.SECOND_L_MOMENT, max(moments[1], 0))
    if not weeks.all():
        sheet.warn(
            "rio_intermitente",
            "O rio secou por sete dias seguidos em {dry} dos {years} anos. A distribuição de "
            "Weibull descreve mal um rio intermitente: a vazão mínima de sete dias pode ser nula.",
            dry=int((weeks == 0).sum()),
            years=weeks.size,
        )
    if not 1e-9 * first.value < second.value < _DRY_RATIO * first.value:
        least = sheet.quantity(extremes.Q7_10, weeks.min(), id="q7_10")
        sheet.say("As mínimas anuais não permitem um ajuste. Adota-se a menor: {q:=}.", q=least)
        return least
    sheet.say(
        "Toma-se a menor média de sete dias seguidos dentro de cada ano completo. A essas mínimas "
        "ajusta-se a distribuição de Weibull de dois parâmetros, pelos momentos-L da amostra, "
        "{first:=} e {second:=}.",
        first=first,
        second=second,
    )
    shape = sheet.step(extremes.weibull_shape, first, second=second)
    gamma = sheet.quantity(extremes.WEIBULL_GAMMA, math.gamma(1 + 1 / shape.value))
    sheet.say(
        "A função gama de 1 + 1/{k} vale {gamma:=}. Dez anos de retorno correspondem a "
        "−ln(1 − 1/10) = 0,1053605.",
        k=shape.symbol,
        gamma=gamma,
    )
    scale = sheet.step(extremes.weibull_scale, first, gamma)
    low = sheet.step(extremes.ten_year_low_flow, scale, shape, id="q7_10")
    sheet.conclude("A vazão mínima de sete dias e dez anos de retorno é {low:=}.", low=low)
    return low


def _decline_monthly(sheet: Sheet, notebook: Notebook, section: Flows) -> None:
    """A warning, unless the series is there only for a study of energy."""
    if notebook.project.cheias:  # it has its own maxima, or is refused
        sheet.say(
            "Médias mensais não dão cheias nem a {q}, que exigem uma série diária. A cheia de "
            "projeto tem dados próprios, no seu capítulo.",
            q=extremes.Q7_10,
        )
        return
    template = (
        "Cheias e {q} obtidas de médias mensais não são válidas, e por isso não foram calculadas. "
        "Elas exigem uma série diária."
    )
    asked = any(map(section.given, ("vida_util", "inicio_ano_hidrologico")))
    if asked or not any(map(notebook.project.given, _ENERGY_STUDIES)):
        sheet.warn("serie_mensal", template, q=extremes.Q7_10)
    else:
        sheet.say(template, q=extremes.Q7_10)


def _warn_of_unused_droughts(
    sheet: Sheet, section: Flows, series: FlowSeries, low: Quantity
) -> None:
    weeks = {
        year: week
        for year, flows in series.years(section.first_month).items()
        if np.isnan(flows).any() and (week := extremes.lowest_week(flows)) < low.value
    }
    if weeks:
        sheet.warn(
            "estiagem_em_ano_com_falha",
            "Em {years}, fora da amostra por causa das falhas, a média de sete dias desceu abaixo "
            "da {q}, até {least}. A {q} pode estar superestimada.",
            years=some(map(section.year_name, weeks)),
            q=extremes.Q7_10,
            least=sheet.quantity(RIVER_FLOW, min(weeks.values())),
        )


def write_extremes(notebook: Notebook, section: Flows, flows: SiteFlows | None) -> LowFlow | None:
    if not flows:
        return None
    sheet, series, start = notebook.continued("vazoes"), flows.observed, section.first_month
    if not series.is_daily:
        _decline_monthly(sheet, notebook, section)
        return None
    years = series.complete_years(start)
    if len(years) < _FEWEST_YEARS:
        sheet.warn(
            "poucos_anos",
            "Cheias e {q} não foram calculadas, pois a série tem menos de três anos completos.",
            q=extremes.Q7_10,
        )
        return None
    sheet.heading("Cheias e estiagens")
    notebook.assume(section, "inicio_ano_hidrologico")
    maxima = annual_maxima(series, start)
    lows = {year: (float(days.min()), extremes.lowest_week(days)) for year, days in years.items()}
    sheet.say(
        "Usam-se a maior e a menor vazão diária de cada um dos {count} anos completos, contados de "
        "{first} a {last} ({table}, em apêndice).{observed}",
        count=len(years),
        first=MONTH_NAMES[start - 1],
        last=MONTH_NAMES[start - 2],
        table=_sample_table(sheet, section, maxima, lows),
        observed=" Só valem os dias observados, e não os preenchidos." * bool(flows.filled.size),
    )
    _years_with_gaps(sheet, section, maxima)
    if len(years) < _ADVISED_YEARS:
        sheet.warn(
            "serie_curta",
            "As cheias e as vazões mínimas vêm de apenas {count} anos completos, menos que os 20 "
            "adotados como referência, e são muito incertas.",
            count=len(years),
        )
    minima, weeks = np.transpose(list(lows.values()))
    _gumbel(sheet, section.vida_util, maxima.values, minima)
    low = _low_flow(sheet, weeks)
    _warn_of_unused_droughts(sheet, section, series, low)
    return LowFlow(low)

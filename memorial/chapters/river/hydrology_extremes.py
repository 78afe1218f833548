"""Floods and low flows, from the complete years of a daily series."""

import math

import numpy as np

from memorial.calc import extremes
from memorial.calc.extremes import Array
from memorial.calc.hydrology import RIVER_FLOW
from memorial.chapters.river.hydrology_figures import gumbel_figure
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import even_symbol, folded
from memorial.document.prose import prose
from memorial.flows.series import FlowSeries
from memorial.notation import Quantity
from memorial.notation.months import MONTH_NAMES
from memorial.project.sections.flows import Flows

# Adopted: the fewest years that give a fit at all, and the fewest that give one without a warning.
_FEWEST_YEARS = 3
_ADVISED_YEARS = 20
_WORKED_PERIOD = 100
_ENERGY_STUDIES = ("energia", "garantia_fisica", "motorizacao")
# Past this ratio of the L-moments the ten-year quantile is zero to any printed digit.
_DRY_RATIO = 0.95


def _sample_table(sheet: Sheet, names: list[str], samples: list[Array]) -> Table:
    titles = {"maxima": "Máxima", "minima": "Mínima", "minima_7_dias": "Mínima de 7 dias"}
    columns = [Column("ano", "Ano")] + [
        Column(id, title, even_symbol(RIVER_FLOW, sample.max()), bare=True)
        for (id, title), sample in zip(titles.items(), samples, strict=True)
    ]
    rows: list[list[Cell]] = [
        [n, *row] for n, row in zip(names, np.transpose(samples).tolist(), strict=True)
    ]
    title = "Vazões extremas de cada ano completo (m³/s)"
    table = sheet.add(Table("extremos", title, columns, rows, shown=False), to_appendix=True)
    return sheet.add(folded(table, 3), to_appendix=True)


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
        "amostral (n − 1). Para as máximas, {mean:=} e {deviation:=}; para as mínimas, "
        "{low_mean:=} e {low_deviation:=}. Mostra-se o cálculo para cem anos de retorno.",
        mean=high[0],
        deviation=high[1],
        low_mean=low[0],
        low_deviation=low[1],
    )
    rows: dict[float, list[Cell]] = {}
    for period in extremes.RETURN_PERIODS:
        draft = sheet.draft()
        factor = draft.step(extremes.frequency_factor, period)
        flood = draft.step(extremes.flood, high[0], factor, deviation=high[1])
        risk = draft.step(extremes.risk, period, life=life)
        drought = draft.step(extremes.drought, low[0], factor, deviation=low[1])
        rows[period.value] = [period, factor, flood, risk, drought]
        sheet.include(draft, shown=period.value == _WORKED_PERIOD)
    columns = [
        Column("tempo_retorno", "Tempo de retorno", extremes.RETURN_PERIOD),
        Column("fator_frequencia", "Fator de frequência", extremes.FREQUENCY_FACTOR),
        Column("vazao", "Cheia", extremes.FLOOD),
        Column("risco", "Risco na vida útil", extremes.RISK),
        Column("vazao_minima", "Vazão mínima", extremes.DROUGHT),
    ]
    note = prose(
        "Risco em {life}. Onde a reta de Gumbel daria vazão mínima negativa, indica-se zero.",
        life=life,
    )
    title = "Cheias e vazões mínimas, pela distribuição de Gumbel"
    table = Table("cheias", title, columns, list(rows.values()), note=note)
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


def _low_flow(sheet: Sheet, weeks: Array) -> None:
    sheet.heading("Vazão mínima de sete dias")
    moments = extremes.l_moments(weeks)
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
        return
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


def _decline_monthly(sheet: Sheet, study: Study, section: Flows) -> None:
    """A warning, unless the series is there only for a study of energy."""
    template = (
        "Cheias e {q} obtidas de médias mensais não são válidas, e por isso não foram calculadas. "
        "Elas exigem uma série diária."
    )
    asked = any(map(section.given, ("vida_util", "inicio_ano_hidrologico")))
    if asked or not any(map(study.project.given, _ENERGY_STUDIES)):
        sheet.warn("serie_mensal", template, q=extremes.Q7_10)
    else:
        sheet.say(template, q=extremes.Q7_10)


def write_extremes(sheet: Sheet, study: Study, section: Flows, series: FlowSeries) -> None:
    years, start = series.complete_years(section.first_month), section.first_month
    if not series.is_daily:
        _decline_monthly(sheet, study, section)
        return
    if len(years) < _FEWEST_YEARS:
        sheet.warn(
            "poucos_anos",
            "Cheias e {q} não foram calculadas, pois a série tem menos de três anos completos.",
            q=extremes.Q7_10,
        )
        return
    sheet.heading("Cheias e estiagens")
    study.assume(section, "inicio_ano_hidrologico")
    statistics = np.max, np.min, extremes.lowest_week
    maxima, minima, weeks = (np.array([of(flows) for flows in years.values()]) for of in statistics)
    names = [f"{year}/{(year + 1) % 100:02d}" if start > 1 else str(year) for year in years]
    sheet.say(
        "Usam-se a maior e a menor vazão diária de cada um dos {count} anos completos, contados de "
        "{first} a {last} ({table}, em apêndice). Os anos com falhas ficam de fora.",
        count=len(years),
        first=MONTH_NAMES[start - 1],
        last=MONTH_NAMES[start - 2],
        table=_sample_table(sheet, names, [maxima, minima, weeks]),
    )
    if len(years) < _ADVISED_YEARS:
        sheet.warn(
            "serie_curta",
            "As cheias e as vazões mínimas vêm de apenas {count} anos completos, menos que os 20 "
            "adotados como referência, e são muito incertas.",
            count=len(years),
        )
    _gumbel(sheet, section.vida_util, maxima, minima)
    _low_flow(sheet, weeks)

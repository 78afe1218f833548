"""A flood's law on the page: the steps of one return period, a table and a probability plot."""

from dataclasses import replace

import numpy as np

from memorial.calc import extremes
from memorial.calc import flood_frequency as frequency
from memorial.calc.hydrology import weibull_positions
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Band, Figure, Line, Mark, Panel, Points
from memorial.document.grids import even_symbol
from memorial.document.prose import prose
from memorial.model.design_flood import SHAPES, FloodLaw
from memorial.notation import Quantity, format_number, upper_first
from memorial.project.sections.floods import DISTRIBUTIONS

_TICKS = (2, 5, 10, 25, 100, 500, 1000, 10000)


def _log_pearson(sheet: Sheet, law: FloodLaw, period: Quantity) -> Quantity:
    logs = frequency.moments(np.log10(law.maxima))
    mean = sheet.quantity(frequency.LOG_MEAN, logs.mean)
    deviation = sheet.quantity(frequency.LOG_DEVIATION, logs.deviation)
    factor = sheet.quantity(frequency.PEARSON_FACTOR, law.frequency_factor(period.value))
    sheet.say(
        "Os logaritmos das máximas têm {mean:=}, {deviation:=} e {skew:=}. Com essa assimetria e "
        "{period:=}, a inversa da distribuição gama dá {factor:=}.",
        mean=mean,
        deviation=deviation,
        skew=sheet.quantity(frequency.LOG_SKEW, logs.skew),
        period=period,
        factor=factor,
    )
    return sheet.step(frequency.log_quantile, mean, factor=factor, deviation=deviation)


def _gev(sheet: Sheet, law: FloodLaw, period: Quantity) -> Quantity:
    symbols = frequency.GEV_LOCATION, frequency.GEV_SCALE, frequency.GEV_SHAPE
    location, scale, shape = map(sheet.quantity, symbols, frequency.gev_parameters(law.maxima))
    sheet.say("Os momentos-L da amostra dão {a:=}, {b:=} e {c:=}.", a=location, b=scale, c=shape)
    return sheet.step(frequency.gev_quantile, location, scale=scale, shape=shape, period=period)


def quantile_steps(sheet: Sheet, law: FloodLaw, period: Quantity) -> Quantity:
    if law.distribution == "log_pearson":
        return _log_pearson(sheet, law, period)
    if law.distribution == "gev":
        return _gev(sheet, law, period)
    sample, gumbel = frequency.moments(law.maxima), law.distribution == "gumbel"
    mean = sheet.quantity(extremes.MAXIMA_MEAN, sample.mean)
    deviation = sheet.quantity(extremes.MAXIMA_DEVIATION, sample.deviation)
    factor = sheet.step(
        extremes.frequency_factor if gumbel else frequency.exponential_factor, period
    )
    return sheet.step(frequency.quantile, mean, factor, deviation=deviation)


def peak_steps(sheet: Sheet, law: FloodLaw, period: Quantity) -> Quantity:
    """The flood's peak for any return period. It takes no id."""
    quantile = quantile_steps(sheet, law, period)
    return sheet.step(frequency.peak, law.fuller, quantile) if law.fuller else quantile


def error_steps(sheet: Sheet, law: FloodLaw, period: Quantity) -> Quantity:
    """The peak's standard error."""
    if law.distribution in SHAPES:
        skew, kurtosis = SHAPES[law.distribution]
        gumbel = law.distribution == "gumbel"
        factor = extremes.FREQUENCY_FACTOR if gumbel else frequency.EXPONENTIAL_FACTOR
        error = sheet.step(
            frequency.standard_error,
            sheet.quantity(extremes.MAXIMA_DEVIATION, law.maxima.std(ddof=1)),
            sheet.quantity(factor, law.frequency_factor(period.value)),
            skew=sheet.quantity(frequency.LAW_SKEW, skew),
            kurtosis=sheet.quantity(frequency.LAW_KURTOSIS, kurtosis),
            size=sheet.quantity(frequency.SAMPLE_SIZE, law.maxima.size),
        )
    else:
        error = sheet.quantity(frequency.QUANTILE_ERROR, law.error(period.value))
        sheet.say(
            "Refazendo o ajuste sem cada um dos anos (método jackknife), obtém-se o erro-padrão "
            "{error:=}.",
            error=error,
        )
    if not law.fuller:
        return error
    return sheet.step(frequency.peak, law.fuller, error, gives=frequency.PEAK_ERROR)


def _laws(law: FloodLaw) -> list[FloodLaw]:
    """A year with no flow has no logarithm."""
    names = [name for name in DISTRIBUTIONS if name != "log_pearson" or law.maxima.all()]
    return [replace(law, distribution=name) for name in names]


def _name(law: FloodLaw) -> str:
    return upper_first(DISTRIBUTIONS[law.distribution])


def comparison_table(law: FloodLaw, period: Quantity, life: Quantity) -> Table:
    periods = np.union1d([2, 5, 10, 25, 50, 100, 500, 1000, 10000], [period.value])
    laws, flow = _laws(law), even_symbol(frequency.PEAK, law.peak(period.value))
    columns = [
        Column("tempo_retorno", "Tempo de retorno", extremes.RETURN_PERIOD),
        *(Column(each.distribution, _name(each), flow) for each in laws),
        Column("erro_padrao", "Erro-padrão", flow),
        Column("risco", "Risco na vida útil", extremes.RISK),
    ]
    values = [periods, *(each.peak(periods) for each in laws), law.peak_factor * law.error(periods)]
    values.append(extremes.risk(periods, life=life.value))
    rows: list[list[Cell]] = np.transpose(values).tolist()
    note = prose(
        "Picos instantâneos. O erro-padrão é o da distribuição adotada; o risco, em {life}.",
        life=life,
    )
    return Table("quantis", "Cheias pelas quatro distribuições", columns, rows, note=note)


def probability_plot(law: FloodLaw, period: Quantity, design: Quantity) -> Figure:
    observed = 1 / weibull_positions(law.maxima.size)
    longest = max(1000, 2 * period.value)
    periods = 1 + np.geomspace(observed[-1] - 1, longest - 1, 60)
    paper = extremes.frequency_factor
    peaks, error = law.peak(periods), law.peak_factor * law.error(periods)
    high = frequency.upper_bound(peaks, error=error)
    low = np.maximum(frequency.lower_bound(peaks, error=error), 0)
    marks: list[Mark] = [Band(paper(periods), low, high, "Confiança de 95 %")]
    for each in _laws(law):
        adopted = each.distribution == law.distribution
        label = _name(each) + " (adotada)" * adopted
        marks.append(Line(paper(periods), each.peak(periods), label, width=1.9 if adopted else 1))
    maxima = law.peak_factor * np.sort(law.maxima)[::-1]
    marks += [
        Points(paper(observed), maxima, "Máximas anuais", style=4, size=3.5),
        Points([paper(period.value)], [design.value], "Cheia de projeto", style=1, size=7),
    ]
    ticks = [(paper(years), format_number(years, 0)) for years in _TICKS if years <= longest]
    top = 1.15 * max(high.max(), maxima[0], design.value)
    axes = Axis("Tempo de retorno (anos)", ticks=ticks), Axis("Vazão de pico (m³/s)", (0, top))
    note = "A máxima de ordem i, entre n, é plotada com o tempo de retorno (n + 1)/i"
    note += ", já multiplicada pelo fator de Fuller." if law.fuller else "."
    return Figure("Cheias em papel de probabilidade", [Panel(marks, *axes)], 8, note=prose(note))

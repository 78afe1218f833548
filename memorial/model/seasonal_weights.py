"""Statistics in which each month of the year weighs as its days, whatever the gaps."""

import numpy as np

from memorial.calc.extremes import Array
from memorial.flows.series import FlowSeries
from memorial.notation.months import MONTH_SECONDS, calendar_months


def absent_months(series: FlowSeries) -> list[int]:
    """The months of the year that have no value at all, 0 for January."""
    return sorted(set(range(12)) - set(calendar_months(series.dates[series.known]).tolist()))


def is_whole_years(series: FlowSeries) -> bool:
    months = series.monthly()
    return bool(months.known.all()) and months.dates.size % 12 == 0


def _weights(series: FlowSeries) -> Array:
    months = calendar_months(series.dates[series.known])
    weights = MONTH_SECONDS[months] / np.bincount(months)[months]
    return np.asarray(weights / weights.sum())


def weighted_mean(series: FlowSeries) -> float:
    return float(_weights(series) @ series.values)


def weighted_duration_flow(series: FlowSeries, share: float) -> float:
    """With equal weights, the positions are Weibull's."""
    order, count = np.argsort(-series.values), series.values.size
    positions = _weights(series)[order].cumsum() * count / (count + 1)
    return float(np.interp(share, positions, series.values[order]))

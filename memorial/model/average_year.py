"""Means in which each calendar month counts for its days, however much data it has."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memorial.calc.energy import Array
from memorial.flows.series import FlowSeries
from memorial.notation.months import MONTH_SECONDS, calendar_months
from memorial.project.schema import Project
from memorial.project.season import Season

Months = NDArray[np.bool_]  # twelve, from January
_FEBRUARY = 1


@dataclass(frozen=True)
class Weights:
    shares: Array  # of the time, for each step that has data
    missing: Season | None  # months with no data at all; the others then share their time
    is_even: bool  # the plain mean already gives each month its due


def idle_months(project: Project) -> Months:
    """Those in which the plant does not run, and which therefore need no data."""
    season = project.energia.meses if project.energia else None
    return np.array([season is not None and month not in season.months for month in range(12)])


def _are_whole_years(covered: Array) -> bool:
    years = covered / MONTH_SECONDS
    leap_days = (years[_FEBRUARY] - years[0]) * 28
    same = np.allclose(np.delete(years, _FEBRUARY), years[0])
    return bool(years[0] and same and -1e-9 <= leap_days <= np.ceil(years[0] / 4) + 1e-9)


def _weights(series: FlowSeries, idle: Months, due: Array | None) -> Weights:
    months, seconds = calendar_months(series.dates[series.known]), series.seconds[series.known]
    covered = np.bincount(months, seconds, minlength=12).astype(np.float64)
    if due is None:
        due = covered if _are_whole_years(covered) else MONTH_SECONDS
    absent = (due > 0) & (covered == 0) & ~idle
    shares = seconds * due[months] / covered[months] / due[~absent].sum()
    missing = Season(frozenset(np.flatnonzero(absent).tolist())) if absent.any() else None
    return Weights(shares, missing, np.array_equal(due, covered))


def over_a_year(series: FlowSeries, idle: Months) -> Weights:
    return _weights(series, idle, None)


def over_its_span(series: FlowSeries, idle: Months) -> Weights:
    """As if each gap had the mean of its calendar month."""
    due = np.bincount(calendar_months(series.dates), series.seconds, minlength=12)
    return _weights(series, idle, due.astype(np.float64))

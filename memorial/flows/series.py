"""A flow series on a regular calendar."""

from dataclasses import dataclass, replace
from typing import TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from memorial.notation.words import counted

Dates = NDArray[np.datetime64]
When = TypeVar("When", Dates, np.datetime64)


def are_days(dates: Dates) -> bool:
    return bool(dates.dtype == np.dtype("datetime64[D]"))


def shifted(dates: When, steps: int = 1) -> When:
    """Later by so many of the dates' own days, months or years. numpy deprecates `dates + 1`."""
    step, _ = np.datetime_data(dates.dtype)
    return cast(When, dates + np.array(steps, f"timedelta64[{step}]"))


def with_end(dates: Dates) -> Dates:
    """The start of each step, and the end of the last."""
    return np.append(dates, shifted(dates[-1]))


def decimal_years(dates: Dates) -> NDArray[np.float64]:
    """The start of each step, for a chart's axis."""
    return 1970 + dates.astype("datetime64[D]").astype(np.float64) / 365.2425


@dataclass(frozen=True)
class FlowSeries:
    """Consecutive days or months and their mean flows in m³/s. A gap is NaN, never zero."""

    dates: Dates
    flows: NDArray[np.float64]

    @classmethod
    def spread(cls, dates: Dates, flows: NDArray[np.float64]) -> "FlowSeries":
        """From distinct dates in any order. Those in between are gaps."""
        calendar = np.arange(dates.min(), shifted(dates.max()))
        values = np.full(len(calendar), np.nan)
        values[(dates - calendar[0]).astype(int)] = flows
        return cls(calendar, values)

    @property
    def is_daily(self) -> bool:
        return are_days(self.dates)

    @property
    def known(self) -> NDArray[np.bool_]:
        return ~np.isnan(self.flows)

    @property
    def values(self) -> NDArray[np.float64]:
        """The flows without the gaps."""
        return self.flows[self.known]

    @property
    def months(self) -> Dates:
        """The month of each step."""
        return self.dates.astype("datetime64[M]")

    @property
    def seconds(self) -> NDArray[np.float64]:
        """The calendar length of each step."""
        if self.is_daily:
            return np.full(len(self.dates), 86400.0)
        ends, starts = (
            shifted(self.dates).astype("datetime64[s]"),
            self.dates.astype("datetime64[s]"),
        )
        return np.asarray(ends - starts, dtype=float)

    def scaled(self, factor: float) -> "FlowSeries":
        return replace(self, flows=self.flows * factor)

    def between(self, first: np.datetime64, last: np.datetime64) -> "FlowSeries":
        """From the start of `first` to the end of `last`. What the series lacks is a gap."""
        step = self.dates.dtype
        dates = np.arange(first.astype(step), shifted(last).astype(step))
        at = (dates - self.dates[0]).astype(int)
        inside = (at >= 0) & (at < len(self.dates))
        return FlowSeries(dates, np.where(inside, self.flows[np.where(inside, at, 0)], np.nan))

    def without(self, first: np.datetime64, last: np.datetime64) -> "FlowSeries":
        """With a gap in every step that this span touches."""
        inside = (self.dates >= first.astype(self.dates.dtype)) & (self.dates < shifted(last))
        return replace(self, flows=np.where(inside, np.nan, self.flows))

    def trimmed(self) -> "FlowSeries":
        """From its first value to its last."""
        return FlowSeries.spread(self.dates[self.known], self.values)

    def monthly(self) -> "FlowSeries":
        """The mean of each complete month. A month that lacks a day is a gap."""
        if not self.is_daily:
            return self
        whole = self.between(self.months[0], self.months[-1])
        months, starts, days = np.unique(whole.months, return_index=True, return_counts=True)
        return FlowSeries(months, np.add.reduceat(whole.flows, starts) / days)

    def years(self, first_month: int = 1) -> dict[int, NDArray[np.float64]]:
        """The flows and gaps of each year that the series touches, by the year of its start."""
        months = self.months
        whole = self.between(shifted(months[0], -12), shifted(months[-1], 12))
        years = shifted(whole.months, 1 - first_month).astype("datetime64[Y]").astype(int) + 1970
        labels, starts = np.unique(years, return_index=True)
        pairs = zip(labels.tolist(), np.split(whole.flows, starts[1:]), strict=True)
        first, last = years[np.searchsorted(whole.dates, self.dates[[0, -1]])]
        return {year: flows for year, flows in pairs if first <= year <= last}

    def complete_years(self, first_month: int = 1) -> dict[int, NDArray[np.float64]]:
        years = self.years(first_month)
        return {year: flows for year, flows in years.items() if not np.isnan(flows).any()}

    def gaps(self) -> list[tuple[np.datetime64, np.datetime64]]:
        """The first and the last step of each run without data."""
        edges = np.flatnonzero(np.diff(~self.known, prepend=False, append=False))
        return list(zip(self.dates[edges[::2]], self.dates[edges[1::2] - 1], strict=True))


def counted_steps(flows: FlowSeries, count: int) -> str:
    return counted(count, "dia", "dias") if flows.is_daily else counted(count, "mês", "meses")

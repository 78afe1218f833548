"""The sample of annual floods."""

from dataclasses import dataclass

import numpy as np

from memorial.calc.extremes import Array
from memorial.flows.series import FlowSeries


@dataclass(frozen=True)
class AnnualMaxima:
    """A year goes by the calendar year in which it starts."""

    by_year: dict[int, float]
    incomplete: list[int]  # the years of `by_year` that have gaps
    left_out: list[int]
    threshold: float  # the mean of the complete years' maxima; infinite if there is none

    @property
    def values(self) -> Array:
        return np.array(list(self.by_year.values()))

    @property
    def complete_count(self) -> int:
        return len(self.by_year) - len(self.incomplete)


def annual_maxima(series: FlowSeries, first_month: int = 1) -> AnnualMaxima:
    """Of a daily series. A year with gaps counts if its peak is above the complete years' mean.

    A gap can hide a year's flood, but cannot undo one that was seen.
    """
    years = series.years(first_month)
    peaks = {year: float(np.fmax.reduce(flows)) for year, flows in years.items()}
    complete = [year for year, flows in years.items() if not np.isnan(flows).any()]
    threshold = float(np.mean([peaks[year] for year in complete])) if complete else np.inf
    kept = {year: peak for year, peak in peaks.items() if year in complete or peak > threshold}
    incomplete = [year for year in kept if year not in complete]
    return AnnualMaxima(kept, incomplete, [year for year in years if year not in kept], threshold)

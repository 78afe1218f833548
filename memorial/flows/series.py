"""A flow series on a regular calendar."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class FlowSeries:
    """Consecutive dates and their mean flows in m³/s. A gap is NaN, never zero."""

    dates: NDArray[np.datetime64]
    flows: NDArray[np.float64]

    @classmethod
    def of(cls, flows: Mapping[np.datetime64, float]) -> "FlowSeries":
        known = np.array(list(flows))
        dates = np.arange(known.min(), known.max() + 1)
        values = np.full(len(dates), np.nan)
        values[(known - dates[0]).astype(int)] = list(flows.values())
        return cls(dates, values)

    @property
    def known(self) -> NDArray[np.bool_]:
        return ~np.isnan(self.flows)

    @property
    def seconds(self) -> NDArray[np.float64]:
        """The calendar length of each step."""
        ends, starts = (self.dates + 1).astype("datetime64[s]"), self.dates.astype("datetime64[s]")
        return np.asarray(ends - starts, dtype=float)

    def between(self, first: np.datetime64, last: np.datetime64) -> "FlowSeries":
        """The months from `first` to `last`. Those that the series lacks are gaps."""
        dates = np.arange(first, last + 1).astype(self.dates.dtype)
        flows = np.full(len(dates), np.nan)
        flows[np.isin(dates, self.dates)] = self.flows[np.isin(self.dates, dates)]
        return replace(self, dates=dates, flows=flows)

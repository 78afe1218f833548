"""How the energy varies from one year to another."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memorial.calc.energy import Array
from memorial.model.average_year import Months
from memorial.model.operation import Run


@dataclass(frozen=True)
class CompleteYears:
    years: NDArray[np.int64]
    energies: Array


def complete_years(result: Run, idle: Months) -> CompleteYears:
    """The calendar years with no gap in any month in which the plant runs."""
    import pandas as pd

    totals = result.totals("M")
    index = pd.DatetimeIndex(totals.dates.astype("datetime64[s]"))
    whole = (totals.seconds == 86400.0 * index.days_in_month) & ~idle[index.month - 1]
    months = pd.DataFrame({"energy": totals.energies, "whole": whole}, index=index)
    years = months.groupby(index.year).sum()
    complete = years[years["whole"] == (~idle).sum()]
    return CompleteYears(complete.index.to_numpy(np.int64), complete["energy"].to_numpy(float))

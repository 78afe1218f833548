"""The river's flows at the site."""

from dataclasses import dataclass, field

import numpy as np

from memorial.calc.energy import Array
from memorial.flows.series import Dates, FlowSeries
from memorial.notation import Quantity
from memorial.project.period import Period
from memorial.project.section import Section


@dataclass(frozen=True)
class SiteFlows:
    """The series after transposition and filling, and as it was gauged."""

    series: FlowSeries
    observed: FlowSeries
    filled: Dates
    stated_means: FlowSeries | None  # of months that give a mean but no day


@dataclass(frozen=True)
class River:
    """The flows at the site, and what is left of each for the turbines (NaN in the gaps)."""

    series: FlowSeries
    available: FlowSeries
    # What each calendar month keeps from the turbines: all of it, if the plant does not run.
    reserved: Array = field(default_factory=lambda: np.zeros(12))
    # The months of `series` that were estimated from a neighbouring station.
    filled: Dates = field(default_factory=lambda: np.array([], "datetime64[M]"))
    # As the project gives it or as resolved from a share: one flow, or twelve from January.
    residual: Quantity | list[Quantity] | None = None
    # The series as gauged, where `series` is not: it has filled months.
    gauged: FlowSeries | None = None

    @property
    def observed(self) -> FlowSeries:
        """The site's series with no filled month."""
        return self.gauged or self.series


def needed_river(river: River | None, section: Section) -> River:
    if river:
        return river
    raise section.refusal("", "exige uma série de vazões. Informe-a em vazoes.arquivo.")


def span_of(series: FlowSeries) -> Period:
    return Period(series.months[0], series.months[-1])


def within(series: FlowSeries, period: Period | None, section: Section, key: str) -> FlowSeries:
    """The series in the period that the section's key gives, if it gives one."""
    part = series.between(period.first, period.last) if period else series
    if not part.known.any():
        raise section.refusal(
            key, f"não há vazões neste período. A série vai de {span_of(series)}."
        )
    return part

"""Two stations' monthly flows side by side, and one series filled from the other."""

from dataclasses import dataclass

import numpy as np

from memorial.calc.extremes import Array
from memorial.flows.series import Dates, FlowSeries


@dataclass(frozen=True)
class Pairing:
    """The means of the months that are complete, and not dry, at both stations."""

    site: Array
    neighbour: Array
    dry: int  # common months left out, for zero has no logarithm
    missing: Dates  # complete only at the neighbour
    donors: Array  # the neighbour's means in those


@dataclass(frozen=True)
class LogMoments:
    site_mean: float
    site_deviation: float
    neighbour_mean: float
    neighbour_deviation: float
    correlation: float


def pair(site: FlowSeries, neighbour: FlowSeries) -> Pairing:
    import pandas as pd

    months = {"site": site.monthly(), "neighbour": neighbour.monthly()}
    columns = {name: pd.Series(s.flows, s.dates.astype(int)) for name, s in months.items()}
    frame = pd.DataFrame(columns).sort_index().dropna(subset="neighbour")
    common, missing = frame.dropna(), frame[frame["site"].isna()]
    flowing = common[(common > 0).all(axis=1)]
    return Pairing(
        flowing["site"].to_numpy(),
        flowing["neighbour"].to_numpy(),
        len(common) - len(flowing),
        missing.index.to_numpy().astype("datetime64[M]"),
        missing["neighbour"].to_numpy(),
    )


def log_moments(pairing: Pairing) -> LogMoments | None:
    """None if either station's flow never changes."""
    site, neighbour = np.log(pairing.site), np.log(pairing.neighbour)
    if min(np.ptp(site), np.ptp(neighbour)) < 1e-9:
        return None
    return LogMoments(
        float(site.mean()),
        float(site.std(ddof=1)),
        float(neighbour.mean()),
        float(neighbour.std(ddof=1)),
        float(np.corrcoef(site, neighbour)[0, 1]),
    )


def filled(site: FlowSeries, neighbour: FlowSeries, months: Dates, means: Array) -> FlowSeries:
    """At the site's step. The days of a filled month rise and fall with the neighbour's.

    Level days would hide the floods that the turbines cannot take, and so overstate the energy.
    """
    estimate = FlowSeries.spread(months, means)
    if site.is_daily:
        days = np.arange(months[0], months[-1] + np.timedelta64(1, "M"), dtype="datetime64[D]")
        at = (days.astype("datetime64[M]") - months[0]).astype(int)
        shape = np.ones(days.size)
        if neighbour.is_daily:
            donor = neighbour.between(days[0], days[-1])
            donor_means = donor.monthly().flows[at]
            np.divide(donor.flows, donor_means, out=shape, where=donor_means > 0)
        estimate = FlowSeries(days, estimate.flows[at] * shape)
    span = min(site.dates[0], estimate.dates[0]), max(site.dates[-1], estimate.dates[-1])
    own, estimate = site.between(*span), estimate.between(*span)
    return FlowSeries(own.dates, np.where(estimate.known, estimate.flows, own.flows))

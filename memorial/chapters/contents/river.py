"""The premises and the river."""

from memorial.chapters.costs import valuation
from memorial.chapters.headworks import reservoir_levels
from memorial.chapters.powerhouse import site
from memorial.chapters.river import (
    available_flow,
    gauging,
    hydrology,
    hydrology_extremes,
    hydrology_regime,
    stationarity,
)
from memorial.chapters.runner import Entry

ENTRIES: list[Entry] = [
    ("usina", site.write),
    ("usina", reservoir_levels.write),
    ("economia", valuation.write),
    ("flutuador", gauging.write),
    ("vazoes", hydrology.write_series),
    ("vazoes", hydrology_regime.write_regime),
    ("vazoes", stationarity.write),
    ("vazoes", hydrology_extremes.write_extremes),
    ("vazoes", available_flow.write_available),
]

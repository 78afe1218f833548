"""The premises and the river."""

from memorial.chapters.costs import valuation
from memorial.chapters.headworks import reservoir_levels
from memorial.chapters.powerhouse import site
from memorial.chapters.river import gauging, hydrology
from memorial.chapters.runner import Entry

ENTRIES: list[Entry] = [
    ("usina", site.write),
    ("usina", reservoir_levels.write),
    ("economia", valuation.write),
    ("flutuador", gauging.write),
    ("vazoes", hydrology.write_series),
    ("vazoes", hydrology.write_statistics),
    ("vazoes", hydrology.write_available),
]

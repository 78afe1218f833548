"""The costs and the return."""

from memorial.chapters.powerhouse import pump_costs
from memorial.chapters.runner import Entry
from memorial.chapters.viability import budget, finance, sensitivity

ENTRIES: list[Entry] = [
    ("bft", pump_costs.write),
    ("orcamento", budget.write),
    ("economia", finance.write),
    ("sensibilidade", sensitivity.write),
]

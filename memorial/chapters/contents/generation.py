"""The energy."""

from memorial.chapters.costs import recoating
from memorial.chapters.generation import assured_energy, energy, gauged_flows, sizing
from memorial.chapters.runner import Entry
from memorial.model import operation

ENTRIES: list[Entry] = [
    ("usina", operation.rate),
    ("energia", energy.write),
    ("usina", gauged_flows.write),
    ("garantia_fisica", assured_energy.write),
    ("motorizacao", sizing.write),
    ("repintura", recoating.write),
]

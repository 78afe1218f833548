"""The diversion, and the works that take the water."""

from memorial.chapters.intakes import desander, diversion, intake, residual_outlet
from memorial.chapters.runner import Entry

ENTRIES: list[Entry] = [
    ("desvio", diversion.write),
    ("descarga_remanescente", residual_outlet.write),
    ("tomada_dagua", intake.write),
    ("desarenador", desander.write),
]

"""The flood, the works that pass it, and the dam."""

from memorial.chapters.dam import dam
from memorial.chapters.headworks import floods, reservoir, spillway, stilling_basin, tailwater
from memorial.chapters.runner import Entry
from memorial.model import storage
from memorial.model import tailwater as tailwater_curve

ENTRIES: list[Entry] = [
    ("cheias", floods.write),
    ("reservatorio", storage.gather),
    ("reservatorio", reservoir.write),
    ("curva_jusante", tailwater_curve.gather),
    ("curva_jusante", tailwater.write),
    ("vertedouro", spillway.write),
    ("bacia_dissipacao", stilling_basin.write),
    ("barragem", dam.write),
]

"""From the intake to the turbine, and the pressures along the way."""

from memorial.chapters.canals import canal, forebay
from memorial.chapters.costs import economic_diameter
from memorial.chapters.pipes import headrace, penstock, wall
from memorial.chapters.runner import Entry
from memorial.chapters.siphons import siphon
from memorial.chapters.transients import design_heads, surge_tank, transient, water_hammer
from memorial.model import sizes

ENTRIES: list[Entry] = [
    ("usina", sizes.size_waterway),
    ("usina", sizes.layout_of),
    ("sifao", siphon.write),
    ("canal", canal.write_headrace),
    ("aducao", headrace.write),
    ("aducao", wall.write_headrace),
    ("camara_carga", forebay.write),
    ("chamine", surge_tank.write),
    ("diametro_economico", economic_diameter.write),
    ("conduto", penstock.write),
    ("conduto", penstock.write_waterway),
    ("conduto", water_hammer.write),
    ("transitorio", transient.write),
    ("conduto", design_heads.write),
]

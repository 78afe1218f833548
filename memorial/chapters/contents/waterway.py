"""From the intake to the turbine, and the pressures along the way."""

from memorial.chapters.canals import canal, forebay
from memorial.chapters.costs import economic_diameter
from memorial.chapters.pipes import headrace, penstock, wall, waterway
from memorial.chapters.runner import Entry
from memorial.chapters.siphons import siphon
from memorial.chapters.transients import (
    design_heads,
    head_limit,
    surge_tank,
    transient,
    water_hammer,
)
from memorial.model import flooded_sizes, losses, sizes

ENTRIES: list[Entry] = [
    ("usina", flooded_sizes.size_waterway),
    ("usina", sizes.layout_of),
    ("sifao", siphon.write),
    ("canal", canal.write_headrace),
    ("usina", losses.above_inlet),
    ("aducao", headrace.write),
    ("aducao", headrace.write_inlet),
    ("aducao", wall.write_headrace),
    ("camara_carga", forebay.write),
    ("chamine", surge_tank.write),
    ("diametro_economico", economic_diameter.write),
    ("conduto", penstock.write),
    ("conduto", waterway.write),
    ("conduto", water_hammer.write),
    ("transitorio", transient.write),
    ("conduto", design_heads.write),
    ("transitorio", head_limit.write),
]

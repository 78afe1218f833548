"""The machines and the tailrace."""

from memorial.chapters.canals import canal
from memorial.chapters.powerhouse import (
    energy_line,
    kaplan,
    machine_limits,
    plant,
    pump_turbine,
    speed,
    turbine_choice,
)
from memorial.chapters.runner import Entry
from memorial.chapters.siphons import siphon_turbine
from memorial.chapters.units import unit
from memorial.model import losses

ENTRIES: list[Entry] = [
    ("usina", losses.gather),
    ("usina", plant.write_heads),
    ("usina", plant.write_power),
    ("usina", speed.write),
    ("usina", machine_limits.write),
    ("usina", plant.write_class),
    ("sifao", siphon_turbine.write),
    ("bft", pump_turbine.write),
    ("escolha_turbina", turbine_choice.write),
    ("kaplan", kaplan.write),
    ("unidade_geradora", unit.write),
    ("canal_fuga", canal.write_tailrace),
    ("usina", energy_line.write),
]

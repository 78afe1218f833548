"""The report's contents in the order of reading, each with the section that turns it on."""

from collections.abc import Callable

from memorial.chapters.canals import canal, forebay
from memorial.chapters.costs import economic_diameter, recoating, valuation
from memorial.chapters.foundations import anchors, supports
from memorial.chapters.generation import assured_energy, energy, sizing
from memorial.chapters.pipes import calibration, headrace, penstock, wall
from memorial.chapters.powerhouse import (
    energy_line,
    kaplan,
    plant,
    pump_costs,
    pump_turbine,
    site,
    speed,
    turbine_choice,
)
from memorial.chapters.river import gauging, hydrology
from memorial.chapters.runner import Plan
from memorial.chapters.siphons import siphon, siphon_turbine
from memorial.chapters.transients import design_heads, surge_tank, transient, water_hammer
from memorial.chapters.viability import budget, finance, sensitivity
from memorial.model import losses, operation, sizes

CONTENTS: list[tuple[str, Callable[..., object]]] = [
    ("usina", site.write),
    ("economia", valuation.write),
    ("flutuador", gauging.write),
    ("vazoes", hydrology.write_series),
    ("vazoes", hydrology.write_statistics),
    ("vazoes", hydrology.write_available),
    ("usina", sizes.size_waterway),
    ("usina", sizes.layout_of),
    ("canal", canal.write_headrace),
    ("aducao", headrace.write),
    ("diametro_economico", economic_diameter.write),
    ("conduto", penstock.write),
    ("conduto", penstock.write_waterway),
    ("camara_carga", forebay.write),
    ("sifao", siphon.write),
    ("canal_fuga", canal.write_tailrace),
    ("usina", losses.gather),
    ("usina", plant.write_heads),
    ("usina", plant.write_power),
    ("usina", speed.write),
    ("usina", plant.write_class),
    ("usina", operation.rate),
    ("usina", energy_line.write),
    ("sifao", siphon_turbine.write),
    ("bft", pump_turbine.write),
    ("escolha_turbina", turbine_choice.write),
    ("kaplan", kaplan.write),
    ("chamine", surge_tank.write),
    ("conduto", water_hammer.write),
    ("transitorio", transient.write),
    ("conduto", design_heads.write),
    ("aducao", wall.write_headrace),
    ("conduto", wall.write_penstock),
    ("apoios", supports.write),
    ("ancoragem", anchors.write),
    ("afericao", calibration.write),
    ("energia", energy.write),
    ("bft", pump_costs.write),
    ("garantia_fisica", assured_energy.write),
    ("motorizacao", sizing.write),
    ("repintura", recoating.write),
    ("orcamento", budget.write),
    ("economia", finance.write),
    ("sensibilidade", sensitivity.write),
]
PLAN = Plan(CONTENTS)

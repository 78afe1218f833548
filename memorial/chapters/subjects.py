"""The modules that write chapters, in the order of the report."""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType

from memorial.project.schema import Project


@dataclass(frozen=True)
class Subject:
    """A module whose `write(study)` runs if the project has one of these sections."""

    name: str
    sections: list[str]
    sizes: bool = False  # it chooses sizes for the design flow, or one that does needs its results
    carries_water: bool = False  # its `parts(study)` models its losses

    @property
    def module(self) -> ModuleType:
        """Importing late keeps `calcular` quick."""
        return import_module(f"memorial.chapters.{self.name}")


# A chapter may use only the results of those above it. The waterway's come from upstream down.
SUBJECTS = [
    Subject("powerhouse.site", ["usina"]),
    Subject("river.gauging", ["flutuador"]),
    Subject("river.hydrology", ["vazoes"], sizes=True),
    Subject("costs.valuation", ["economia"], sizes=True),
    Subject("canals.canal", ["canal"], sizes=True, carries_water=True),
    Subject("pipes.headrace", ["aducao"], sizes=True, carries_water=True),
    Subject("costs.economic_diameter", ["diametro_economico"], sizes=True),
    Subject("pipes.penstock", ["conduto"], carries_water=True),
    Subject("canals.forebay", ["camara_carga"]),
    Subject("siphons.siphon", ["sifao"], carries_water=True),
    Subject("canals.tailrace", ["canal_fuga"], sizes=True, carries_water=True),
    Subject("powerhouse.plant", ["usina"]),
    Subject("powerhouse.energy_line", ["canal", "aducao", "canal_fuga"]),
    Subject("siphons.siphon_turbine", ["sifao"]),
    Subject("powerhouse.pump_turbine", ["bft"]),
    Subject("powerhouse.turbine_choice", ["escolha_turbina"]),
    Subject("powerhouse.kaplan", ["kaplan"]),
    Subject("transients.surge_tank", ["chamine"]),
    Subject("transients.water_hammer", ["conduto"]),
    Subject("transients.transient", ["transitorio"]),
    Subject("pipes.wall", ["conduto", "aducao"]),
    Subject("foundations.supports", ["apoios"]),
    Subject("foundations.anchors", ["ancoragem"]),
    Subject("pipes.calibration", ["afericao"]),
    Subject("generation.energy", ["energia"]),
    Subject("powerhouse.pump_costs", ["bft"]),
    Subject("generation.assured_energy", ["garantia_fisica"]),
    Subject("generation.sizing", ["motorizacao"]),
    Subject("costs.recoating", ["repintura"]),
    Subject("viability.budget", ["orcamento"]),
    Subject("viability.finance", ["economia"]),
    Subject("viability.sensitivity", ["sensibilidade"]),
    Subject("viability.alternatives", ["alternativas"]),
]


def subjects_of(project: Project) -> list[Subject]:
    return [subject for subject in SUBJECTS if any(map(project.given, subject.sections))]

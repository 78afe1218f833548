"""The whole project file. A section's presence, even empty, turns its chapter on."""

from pathlib import Path

from pydantic import PrivateAttr

from memorial.project.fields import Leaf, leaf, scalar, section
from memorial.project.section import Faults, Reading, Section
from memorial.project.sections.document import DocumentSettings
from memorial.project.sections.energy import Energy
from memorial.project.sections.flows import Flows
from memorial.project.sections.machines import Generator, Turbine
from memorial.project.sections.pipe import Pipe
from memorial.project.sections.plant import Constants, Plant
from memorial.project.sections.supports import Supports
from memorial.project.sections.water_hammer import WaterHammer
from memorial.project.tree import Node

FORMAT = 1
# The sections that each section cannot do without.
_NEEDS = {"golpe_ariete": ["conduto"], "apoios": ["conduto"]}


def _parse_format(node: Node, reading: Reading) -> int:
    if scalar(node) != str(FORMAT):
        raise ValueError(
            f"esta versão do programa lê o formato {FORMAT}. Atualize-o ou corrija o número."
        )
    return FORMAT


class Project(Section):
    formato: int = leaf("Versão do formato do arquivo", Leaf(_parse_format, str(FORMAT)), FORMAT)
    usina: Plant = section("Usina", ...)
    vazoes: Flows | None = section("Vazões")
    conduto: Pipe | None = section("Conduto forçado")
    turbina: Turbine = section("Turbina", Turbine)
    gerador: Generator = section("Gerador", Generator)
    golpe_ariete: WaterHammer | None = section("Golpe de aríete")
    apoios: Supports | None = section("Blocos de apoio")
    energia: Energy | None = section("Energia")
    constantes: Constants = section("Constantes físicas", Constants)
    documento: DocumentSettings = section("Documento", DocumentSettings)

    _path: Path = PrivateAttr(default_factory=Path)

    @property
    def path(self) -> Path:
        """The file that it was read from."""
        return self._path

    def faults(self) -> Faults:
        for name, needs in _NEEDS.items():
            for needed in needs:
                if self.given(name) and not self.given(needed):
                    yield name, f"esta seção depende da seção {needed}. Inclua-a ou apague esta."

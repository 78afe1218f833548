"""The project with the two figures that every part of the plant starts from."""

from dataclasses import dataclass

from memorial.notation import Quantity
from memorial.project.schema import Project


@dataclass(frozen=True)
class Site:
    project: Project
    known_head: Quantity | None
    known_flow: Quantity | None

    @property
    def gross_head(self) -> Quantity:
        if self.known_head is None:
            message = (
                "falta a queda bruta. Informe-a, ou então nivel_montante e nivel_jusante, ou "
                "queda_liquida e a vazão."
            )
            raise self.project.usina.refusal("queda_bruta", message)
        return self.known_head

    @property
    def design_flow(self) -> Quantity:
        if self.known_flow is None:
            message = "falta a vazão. Informe-a, ou então potencia_instalada e os rendimentos."
            raise self.project.usina.refusal("vazao_projeto", message)
        return self.known_flow

    @property
    def gravity(self) -> Quantity:
        return self.project.constantes.gravidade

    @property
    def density(self) -> Quantity:
        return self.project.constantes.massa_especifica_agua

    @property
    def viscosity(self) -> Quantity:
        return self.project.constantes.viscosidade

"""The project's hydraulic circuit at any flow. At the design flow it agrees with the steps."""

from importlib import import_module

from memorial.calc.circuit import Circuit, QuadraticPart
from memorial.chapters.study import Study

# From upstream: each section, and the chapter whose `parts(study)` models its losses.
_WATERWAY = {
    "canal": "canals.canal",
    "aducao": "pipes.headrace",
    "conduto": "pipes.penstock",
    "sifao": "siphons.siphon",
    "canal_fuga": "canals.tailrace",
}


def circuit_of(study: Study) -> Circuit:
    project = study.project
    if project.usina.perda_carga:
        return Circuit((QuadraticPart(project.usina.perda_carga.value, study.design_flow.value),))
    return Circuit(
        tuple(
            part
            for section, chapter in _WATERWAY.items()
            if project.given(section)
            for part in import_module(f"memorial.chapters.{chapter}").parts(study)
        )
    )

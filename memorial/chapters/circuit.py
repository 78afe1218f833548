"""The project's hydraulic circuit at any flow. At the design flow it agrees with the steps."""

from memorial.calc.circuit import Circuit, Part, QuadraticPart
from memorial.chapters.reaches import parts_of
from memorial.chapters.study import Study


def circuit_of(study: Study) -> Circuit:
    project = study.project
    if project.usina.perda_carga:
        return Circuit((QuadraticPart(project.usina.perda_carga.value, study.design_flow.value),))
    parts: list[Part] = []
    if project.conduto:
        parts += parts_of(study, project.conduto)
    return Circuit(tuple(parts))

"""The project's hydraulic circuit at any flow. At the design flow it agrees with the steps."""

from memorial.calc.circuit import Circuit, QuadraticPart
from memorial.chapters.study import Study
from memorial.chapters.subjects import subjects_of


def circuit_of(study: Study) -> Circuit:
    project = study.project
    if project.usina.perda_carga:
        return Circuit((QuadraticPart(project.usina.perda_carga.value, study.design_flow.value),))
    waterway = [subject for subject in subjects_of(project) if subject.carries_water]
    return Circuit(tuple(part for subject in waterway for part in subject.module.parts(study)))

"""The circuit from which to find the design flow, when its sizes themselves depend on that flow."""

from collections.abc import Callable

from memorial.calc.circuit import Circuit
from memorial.calc.symbols import DESIGN_FLOW
from memorial.chapters.circuit import circuit_of
from memorial.chapters.study import Study
from memorial.chapters.subjects import subjects_of

_MOST_ROUNDS = 6


def _awaits_sizing(study: Study) -> bool:
    project = study.project
    if project.conduto and project.diametro_economico and not project.conduto.is_sized:
        return True
    if not (canals := [canal for canal in (project.canal, project.canal_fuga) if canal]):
        return False
    from memorial.chapters.canals.canal_reaches import canal_reaches  # late: most have no canal

    return not all(reach.is_sized for canal in canals for reach in canal_reaches(canal))


def _circuit_sized_for(study: Study, flow: float) -> Circuit:
    trial = Study(study.project)
    sheet = trial.chapter("dados", "")
    trial.known_head, trial.known_flow = study.gross_head, sheet.quantity(DESIGN_FLOW, flow)
    for subject in subjects_of(study.project):
        if subject.sizes:
            subject.module.write(trial)
    return circuit_of(trial)


def settled_circuit(study: Study, flow_through: Callable[[Circuit], float]) -> Circuit:
    """Size for a flow, find the flow that those sizes need, and repeat until they stay the same.

    Sizes go in steps, so two may alternate: then the one that needs more water stands.
    """
    if not _awaits_sizing(study):
        return circuit_of(study)
    tried = [Circuit(())]
    for _ in range(_MOST_ROUNDS):
        circuit = _circuit_sized_for(study, flow_through(tried[-1]))
        if circuit in tried:
            return max(tried[tried.index(circuit) :], key=flow_through)
        tried.append(circuit)
    return tried[-1]

"""A pipe with the roughness that reproduces the head loss measured in it."""

from dataclasses import replace

from memorial.calc.circuit import Circuit
from memorial.calc.friction import TURBULENT_LIMIT
from memorial.calc.solvers import find_root
from memorial.calc.symbols import ROUGHNESS
from memorial.errors import CalculationError
from memorial.model.reaches import parts_of
from memorial.model.site import Site
from memorial.notation import Quantity
from memorial.project.schema import Project
from memorial.project.sections.calibration import Calibration
from memorial.project.sections.pipe import Pipe


def measured_key(project: Project, section: Calibration) -> str:
    return section.tubulacao or ("aducao" if project.aducao and not project.conduto else "conduto")


def adopted_roughness(project: Project) -> Quantity | None:
    """One for all the reaches. None unless it is asked for and some roughness gives that loss."""
    section = project.afericao
    if not (section and section.adotar):
        return None
    if (pipe := getattr(project, measured_key(project, section))) is None:
        return None
    if not pipe.is_sized:
        message = "só se adota a rugosidade de uma tubulação existente. Informe o diâmetro dela."
        raise section.refusal("adotar", message)
    smooth = with_roughness(pipe, Quantity(ROUGHNESS, 0.0))
    parts, flow = parts_of(Site(project, None, None), smooth), section.vazao.value
    if max(part.reynolds(flow) for part in parts) < TURBULENT_LIMIT:
        return None

    def excess(roughness: float) -> float:
        circuit = Circuit(tuple(replace(part, coefficient=roughness) for part in parts))
        return float(circuit.loss(flow)) - section.perda_medida.value

    try:
        return Quantity(ROUGHNESS, find_root(excess, 0, min(part.diameter for part in parts) / 2))
    except CalculationError:
        return None


def with_roughness(pipe: Pipe, roughness: Quantity) -> Pipe:
    """Under Colebrook's equation, by which the roughness was found, whatever law it had."""
    law = {"formula": "darcy", "fator_atrito": "colebrook", "coeficiente": None}
    keys: dict[str, object] = {**law, "rugosidade": roughness}
    reaches = {
        name: [reach.model_copy(update=keys) for reach in listed]
        for name in ("trechos", "perfil")
        if (listed := getattr(pipe, name))
    }
    return pipe.model_copy(update=keys | reaches)

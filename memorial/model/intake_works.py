"""The intake and the desander: their sizes, and the losses that the page and the circuit share."""

import math
from collections.abc import Callable
from dataclasses import replace

from memorial.calc import desander, intake, losses
from memorial.calc.circuit import Circuit, Part, QuadraticPart
from memorial.calc.intake import rounded_up
from memorial.calc.siphon import SpentDrop, capacity
from memorial.calc.symbols import DESIGN_FLOW
from memorial.model.site import Site
from memorial.notation import Apply, Quantity, evaluated
from memorial.project.schema import Project
from memorial.project.sections.desander import Desander
from memorial.project.sections.fitting import Fitting
from memorial.project.sections.intake import Intake
from memorial.project.sections.pipe import Pipe

_LAG_SHARE = 0.5  # adopted: turbulence takes at most this much of a sized basin's settling velocity
_SLOWEST = 0.001  # m/s: a sized velocity is a multiple of it
_MOST_ROUNDS = 40


def _racks(pipe: Pipe | None) -> list[Fitting]:
    owners = [pipe, *pipe.trechos, *pipe.perfil] if pipe else []
    return [each for owner in owners for each in owner.singularidades if each.tipo == "grade"]


def racks_of_all_pipes(project: Project) -> list[Fitting]:
    pipes = project.sifao, project.aducao, project.conduto
    return [rack for pipe in pipes for rack in _racks(pipe)]


def pipe_at_intake(project: Project) -> Pipe | None:
    """The one that starts there, with no open water between."""
    if project.canal or project.desarenador:
        return None
    return project.sifao or project.aducao or (None if project.camara_carga else project.conduto)


def pipes_racks(project: Project) -> list[Fitting]:
    """A rack listed by the pipe that starts at the intake is the intake's own."""
    return _racks(pipe_at_intake(project))


def opening(site: Site, section: Intake) -> tuple[Quantity, Quantity]:
    """Width and height. With neither given, it is about square."""
    area = site.design_flow.value / section.velocidade_maxima.value / (1 - section.obstrucao.value)
    side = area / section.largura.value if section.largura else math.sqrt(area)
    height = section.altura or Quantity(intake.HEIGHT, rounded_up(side))
    return section.largura or Quantity(intake.WIDTH, rounded_up(area / height.value)), height


def rack_flow(apply: Apply, site: Site, section: Intake, wet: Quantity | None = None) -> Quantity:
    """The velocity through the opening, or through its `wet` height alone."""
    width, height = opening(site, section)
    area = apply(intake.rack_area, width, height=wet or height, clogging=section.obstrucao)
    velocity: Quantity = apply(intake.rack_velocity, site.design_flow, area)
    return velocity


def intake_loss(apply: Apply, site: Site, section: Intake, velocity: Quantity) -> Quantity:
    entrance = section.coeficiente_entrada
    if pipes_racks(site.project):
        loss: Quantity = apply(intake.entrance_loss, entrance, velocity, site.gravity)
    else:
        bars = {"bar": section.espessura_barra, "gap": section.espacamento}
        rack = apply(losses.rack_coefficient, section.fator_forma, angle=section.inclinacao, **bars)
        loss = apply(intake.loss, entrance, rack=rack, velocity=velocity, gravity=site.gravity)
    return loss


def settling_of(section: Desander) -> Quantity:
    tabulated = desander.settling_velocity(section.grao.value)
    return section.velocidade_sedimentacao or Quantity(desander.SETTLING, tabulated)


def _calm_velocity(section: Desander, depth: float) -> float:
    return float(_LAG_SHARE * settling_of(section).value / desander.turbulence(1.0, depth))


def basin_depth(site: Site, section: Desander) -> Quantity:
    """With no width given, about half of the width."""
    if section.profundidade:
        return section.profundidade
    flow, grain = site.design_flow.value, section.grao.value
    scour = evaluated(desander.scour_velocity, desander.camp_coefficient(grain), section.grao)
    area = flow / (section.velocidade or scour).value
    # What turbulence allows grows with the root of the depth, so the flow with its power 1.5.
    calm = math.inf if section.velocidade else _calm_velocity(section, depth=1.0)
    if width := section.largura:
        depth = max(area / width.value, (flow / (width.value * calm)) ** (1 / 1.5))
    else:
        depth = max(math.sqrt(area / 2), (flow / (2 * calm)) ** (1 / 2.5))
    return Quantity(desander.DEPTH, rounded_up(depth))


def basin_velocity(apply: Apply, site: Site, section: Desander) -> Quantity:
    depth = basin_depth(site, section)
    if section.largura:
        found: Quantity = apply(desander.velocity, site.design_flow, section.largura, depth=depth)
        return found
    if section.velocidade:
        return section.velocidade
    coefficient = desander.camp_coefficient(section.grao.value)
    scour = evaluated(desander.scour_velocity, coefficient, section.grao).value
    calm = _calm_velocity(section, depth.value)
    return Quantity(desander.VELOCITY, max(-rounded_up(-min(scour, calm), _SLOWEST), _SLOWEST))


def basin_loss(apply: Apply, site: Site, section: Desander, velocity: Quantity) -> Quantity:
    loss: Quantity = apply(
        desander.loss,
        section.coeficiente_perda,
        section.velocidade_entrada,
        velocity=velocity,
        gravity=site.gravity,
    )
    return loss


def intake_parts(site: Site) -> list[Part]:
    """As sized for the site's design flow."""
    found = []
    if works := site.project.tomada_dagua:
        found.append(intake_loss(evaluated, site, works, rack_flow(evaluated, site, works)))
    if basin := site.project.desarenador:
        found.append(basin_loss(evaluated, site, basin, basin_velocity(evaluated, site, basin)))
    return [QuadraticPart(loss.value, site.design_flow.value) for loss in found]


def behind_intake(site: Site, rest: Circuit) -> Circuit:
    """A siphon's drop is measured from the reservoir, so it includes these works' losses."""
    feed = intake_parts(site)
    for at, part in enumerate(rest.parts):
        if isinstance(part, SpentDrop):
            whole = replace(part, pipe=Circuit((*feed, *part.pipe.parts)))
            return Circuit((*rest.parts[:at], whole, *rest.parts[at + 1 :]))
    return Circuit((*feed, *rest.parts))


def capacity_behind_intake(site: Site, pipe: Circuit, head: float) -> float:
    """The greatest flow that `head` drives through a siphon and the works sized for that flow."""
    flow = capacity(pipe, head)
    for _ in range(_MOST_ROUNDS):
        sized_for = replace(site, known_flow=Quantity(DESIGN_FLOW, flow))
        passed = capacity(behind_intake(sized_for, pipe), head)
        if not 0 < passed < flow * (1 - 1e-12):
            break
        flow = passed
    return flow


def with_intake(site: Site, rest: Circuit, flow_through: Callable[[Circuit], float]) -> Circuit:
    """Where the flow follows from the circuit, and the sizes of these works from the flow.

    If two sizes alternate, the one that needs more water stands.
    """
    if not (site.project.tomada_dagua or site.project.desarenador):
        return rest
    tried, flows = [rest], [flow_through(rest)]
    for _ in range(_MOST_ROUNDS):
        sized_for = replace(site, known_flow=Quantity(DESIGN_FLOW, flows[-1]))
        tried.append(behind_intake(sized_for, rest))
        flows.append(flow_through(tried[-1]))
        if any(math.isclose(flows[-1], before, rel_tol=1e-10) for before in flows[-3:-1]):
            break
    return tried[-1] if flows[-1] >= flows[-2] else tried[-2]

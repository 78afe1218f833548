"""The pipes at the design flow in the roughest of the energy study's scenarios."""

from collections.abc import Sequence
from dataclasses import replace

from memorial.calc import ageing
from memorial.model.pipes import ReachFlow
from memorial.model.site import Site
from memorial.notation import Quantity
from memorial.project.sections.energy import Scenario

AGED = "com o tubo envelhecido"


def _roughness(scenario: Scenario, *, diameter: float, present: float) -> float:
    age, given = scenario.idade.value, scenario.rugosidade.value if scenario.rugosidade else None
    return ageing.scenario_roughness(diameter=diameter, present=present, age=age, given=given)


def _aged(site: Site, flow: ReachFlow, scenarios: list[Scenario]) -> ReachFlow:
    new, design = flow.reach.part(site), site.design_flow.value
    if not (new.corrodes and new.uses_roughness):
        return flow
    roughest = max(_roughness(s, diameter=new.diameter, present=new.coefficient) for s in scenarios)
    if roughest <= new.coefficient:
        return flow
    old = replace(new, coefficient=roughest)
    friction = Quantity(flow.friction_loss.symbol, float(old.friction_loss(design)))
    local = flow.local_loss and Quantity(
        flow.local_loss.symbol, float(old.loss(design)) - friction.value
    )
    return replace(flow, friction=None, friction_loss=friction, local_loss=local)


def aged_reaches(site: Site, reaches: Sequence[ReachFlow]) -> list[ReachFlow]:
    scenarios = site.project.energia.cenarios if site.project.energia else []
    return [_aged(site, each, scenarios) if scenarios else each for each in reaches]


def added_loss(site: Site, reaches: Sequence[ReachFlow]) -> float:
    """Zero if no scenario roughens these reaches."""
    pairs = zip(aged_reaches(site, reaches), reaches, strict=True)
    return sum(old.loss - new.loss for old, new in pairs)

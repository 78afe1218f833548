"""The machines at the design point."""

import math
from dataclasses import dataclass

from memorial.calc import efficiency, plant, retscreen
from memorial.calc import pump_turbine as pump
from memorial.calc.symbols import NET_HEAD
from memorial.model.site import Site
from memorial.notation import Apply, Quantity
from memorial.project.schema import Project
from memorial.project.sections.machines import Turbine

_MOST_PUMPS = 500
_ROUNDS = 20
_LEAST_EFFICIENCY = 0.1  # the least that a project may give
_POWER_TOLERANCE = 0.02  # adopted: nameplates are rounded


@dataclass(frozen=True)
class PumpUnits:
    count: Quantity
    flow: Quantity  # of each
    power: Quantity  # of each, electrical

    def as_turbine(self, rated: Quantity) -> Turbine:
        """Equal units that run at full flow or not at all."""
        return Turbine.model_construct(
            rendimento=rated, unidades=self.count, vazao_minima=self.flow
        )


@dataclass(frozen=True)
class Heads:
    loss: Quantity
    net: Quantity


@dataclass(frozen=True)
class DesignPower:
    turbine_efficiency: Quantity
    efficiency: Quantity  # of turbine, transmission, generator and transformer
    power: Quantity
    installed: Quantity  # as given, or else the same as `power`
    turbine: Turbine  # the project's own, or the one that stands for its pumps
    flow: Quantity  # that the units take: the design flow, less what makes no whole pump
    heads: Heads
    pumps: PumpUnits | None = None

    @property
    def matches_nameplate(self) -> bool:
        return abs(self.power.value / self.installed.value - 1) <= _POWER_TOLERANCE


@dataclass(frozen=True)
class SpecificSpeed:
    horsepower: Quantity
    value: Quantity


def _sized_curve(turbine: Turbine, flow: float | None, head: float | None) -> efficiency.Curve:
    if not (flow and head):
        message = "o modelo depende da queda e da vazão de projeto, aqui ainda desconhecidas."
        raise turbine.refusal("modelo_curva", f"{message} Informe o rendimento ou a curva.")
    curve = retscreen.curve(str(turbine.tipo), flow=flow, head=head)
    if curve.at(1.0) < _LEAST_EFFICIENCY:
        message = "o modelo não vale para queda e vazão tão pequenas. Informe o rendimento."
        raise turbine.refusal("modelo_curva", message)
    return curve


def efficiency_curve(
    turbine: Turbine, *, unit_flow: float | None = None, net_head: float | None = None
) -> efficiency.Curve:
    """One unit's design flow and the design net head serve the curves that depend on them."""
    if constant := turbine.constant_efficiency:
        return efficiency.PointCurve((0.0, 1.0), (constant.value,) * 2)
    if turbine.curva:
        loads, values = turbine.curva.carga, turbine.curva.rendimento
        return efficiency.PointCurve(tuple(q.value for q in loads), tuple(q.value for q in values))
    if turbine.uses_retscreen:
        return _sized_curve(turbine, unit_flow, net_head)
    if turbine.tipo == "helice":
        return efficiency.FlowCurve(efficiency.propeller, (turbine.rendimento_maximo.value,))
    if turbine.tipo == "fluxo_cruzado":
        return efficiency.FlowCurve(efficiency.cross_flow)
    return efficiency.PowerCurve(efficiency.BY_POWER[str(turbine.tipo)])


def machine(project: Project) -> Turbine:
    """The turbine, or one with the efficiency of the pumps that stand for it."""
    if project.bft:
        return Turbine.model_construct(rendimento=project.bft.rendimento)
    if together := project.turbina.rendimento_conjunto:
        return project.turbina.model_copy(update={"rendimento": together})
    return project.turbina


def head_before_sizing(site: Site) -> Quantity:
    """The net head as far as it is known before the circuit's losses are."""
    given = site.project.usina
    loss = given.perda_carga.value if given.perda_carga else 0.0
    return given.queda_liquida or Quantity(NET_HEAD, max(site.gross_head.value - loss, 0.0))


def rated_chain(site: Site) -> float:
    """The efficiency of turbine, transmission, generator and transformer at full load."""
    project, turbine = site.project, machine(site.project)
    electrical = math.prod(each.value for each in project.gerador.efficiencies)
    if not turbine.uses_retscreen:
        return float(efficiency_curve(turbine).at(1.0)) * electrical
    head, installed = head_before_sizing(site).value, project.usina.potencia_instalada

    def chain(flow: float) -> float:
        curve = efficiency_curve(turbine, unit_flow=flow / turbine.unidades.value, net_head=head)
        return float(curve.at(1.0)) * electrical

    if site.known_flow or not (installed and head):
        return chain(site.design_flow.value)
    ideal = installed.value / (site.density.value * site.gravity.value * head)
    flow = ideal
    for _ in range(_ROUNDS):  # not `fixed_point`: the model jumps where the throat reaches 1.8 m
        flow = ideal / chain(flow)
    return chain(flow)


def pump_units(apply: Apply, site: Site, head: Quantity, overall: Quantity) -> PumpUnits:
    """The whole units that the design flow supplies, and the power of each."""
    section, design = site.project.bft, site.design_flow
    assert section
    flow = section.vazao or design.named(pump.UNIT_FLOW)
    count = apply(pump.unit_count, design, unit_flow=flow, id="/bft.unidades")
    if count.value < 1:
        raise section.refusal("vazao", f"passa da vazão de projeto, de {design}. Reduza-a.")
    if count.value > _MOST_PUMPS:
        message = (
            f"seriam {count} unidades, e o limite é {_MOST_PUMPS}. Confira a unidade da vazão."
        )
        raise section.refusal("vazao", message)
    water = site.density, site.gravity, flow, head
    _, power = (
        apply(plant.power, *water, eta, id=id, symbol=symbol, title=symbol.description)
        for eta, id, symbol in (
            (section.rendimento, "/bft.potencia_eixo", pump.UNIT_SHAFT_POWER),
            (overall, "/bft.potencia_eletrica", pump.UNIT_POWER),
        )
    )
    return PumpUnits(count, flow, power)


def turbine_position(site: Site) -> str | None:
    """None if no machine works in the siphon's own line."""
    project = site.project
    assert project.sifao
    has_machine = project.sifao.given("turbina") or project.turbina.has_efficiency or project.bft
    return project.sifao.turbina if has_machine and not project.sifao.desnivel else None

"""The turbine's efficiency, from whichever way the project gives it, and pumps as turbines."""

import math
from dataclasses import dataclass

from memorial.calc import efficiency, plant, turbine_types
from memorial.calc import pump_turbine as pump
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.notation.quantity import Quantity, constant
from memorial.project.schema import Project
from memorial.project.sections.machines import Turbine

_RATED_POWER = constant(efficiency.POWER_SHARE, "100 %")
_RATED_FLOW = constant(efficiency.FLOW_SHARE, "100 %")
_MOST_PUMPS = 500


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


def efficiency_curve(turbine: Turbine) -> efficiency.Curve:
    if turbine.rendimento:
        return efficiency.PointCurve((0.0, 1.0), (turbine.rendimento.value,) * 2)
    if turbine.curva:
        loads, values = turbine.curva.carga, turbine.curva.rendimento
        return efficiency.PointCurve(tuple(q.value for q in loads), tuple(q.value for q in values))
    if turbine.tipo == "helice":
        return efficiency.FlowCurve(efficiency.propeller, (turbine.rendimento_maximo.value,))
    if turbine.tipo == "fluxo_cruzado":
        return efficiency.FlowCurve(efficiency.cross_flow)
    return efficiency.PowerCurve(efficiency.BY_POWER[str(turbine.tipo)])


def machine(project: Project) -> Turbine:
    """The turbine, or one with the efficiency of the pumps that stand for it."""
    if project.bft:
        return Turbine.model_construct(rendimento=project.bft.rendimento)
    return project.turbina


def rated_chain(study: Study) -> float:
    """The efficiency of turbine, transmission, generator and transformer at full load."""
    project = study.project
    turbine = float(efficiency_curve(machine(project)).at(1.0))
    return turbine * math.prod(each.value for each in project.gerador.efficiencies)


def rated_efficiency(sheet: Sheet, turbine: Turbine) -> Quantity:
    """The turbine's efficiency at full load, with the step or the sentence that gives it."""
    if turbine.rendimento:
        return turbine.rendimento
    if turbine.curva:
        points = zip(turbine.curva.carga, turbine.curva.rendimento, strict=True)
        typed = next((value for load, value in points if load.value == 1), None)
        rated = typed or sheet.quantity(TURBINE_EFFICIENCY, efficiency_curve(turbine).at(1.0))
        sheet.say("A plena carga, a curva informada para a turbina dá {rated:=}.", rated=rated)
        return rated
    sheet.say("Na falta de dados do fabricante, usa-se a curva típica do tipo de turbina.")
    if turbine.tipo == "helice":
        return sheet.step(efficiency.propeller, _RATED_FLOW, turbine.rendimento_maximo)
    if turbine.tipo == "fluxo_cruzado":
        return sheet.step(efficiency.cross_flow, _RATED_FLOW)
    return sheet.step(efficiency.BY_POWER[str(turbine.tipo)], _RATED_POWER)


def pump_units(sheet: Sheet, study: Study, head: Quantity, overall: Quantity) -> PumpUnits:
    """The whole units that the design flow supplies, and the power of each."""
    section, design = study.project.bft, study.design_flow
    assert section
    flow = section.vazao or design.named(pump.UNIT_FLOW)
    count = sheet.step(pump.unit_count, design, flow, id="/bft.unidades")
    if count.value < 1:
        raise section.refusal("vazao", f"passa da vazão de projeto, de {design}. Reduza-a.")
    if count.value > _MOST_PUMPS:
        message = (
            f"seriam {count} unidades, e o limite é {_MOST_PUMPS}. Confira a unidade da vazão."
        )
        raise section.refusal("vazao", message)
    water = study.density, study.gravity, flow, head
    _, power = (
        sheet.step(plant.power, *water, eta, id=id, symbol=symbol, title=symbol.description)
        for eta, id, symbol in (
            (section.rendimento, "/bft.potencia_eixo", pump.UNIT_SHAFT_POWER),
            (overall, "/bft.potencia_eletrica", pump.UNIT_POWER),
        )
    )
    return study.publish(PumpUnits(count, flow, power))


def flow_of_each_turbine(sheet: Sheet, study: Study) -> Quantity:
    units = study.project.turbina.unidades
    if units.value == 1:
        return study.design_flow
    return sheet.step(turbine_types.unit_flow, study.design_flow, units)


def turbine_position(study: Study) -> str | None:
    """None if no machine works in the siphon's own line."""
    project = study.project
    assert project.sifao
    has_machine = project.sifao.given("turbina") or project.turbina.has_efficiency or project.bft
    return project.sifao.turbina if has_machine and not project.sifao.desnivel else None

"""The turbine's efficiency, from whichever way the project gives it."""

from memorial.calc import efficiency
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.document.sheet import Sheet
from memorial.notation.quantity import Quantity, constant
from memorial.project.sections.machines import Turbine

_RATED_POWER = constant(efficiency.POWER_SHARE, "100 %")
_RATED_FLOW = constant(efficiency.FLOW_SHARE, "100 %")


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

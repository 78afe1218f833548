"""The turbine's efficiency, from whichever way the project gives it."""

from memorial.calc import efficiency, turbine_types
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.machines import efficiency_curve
from memorial.notation import Quantity, constant
from memorial.project.sections.machines import Turbine

_RATED_POWER = constant(efficiency.POWER_SHARE, "100 %")
_RATED_FLOW = constant(efficiency.FLOW_SHARE, "100 %")


def rated_efficiency(sheet: Sheet, turbine: Turbine) -> Quantity:
    """The turbine's efficiency at full load, with the step or the sentence that gives it."""
    if turbine.constant_efficiency:
        return turbine.constant_efficiency
    if turbine.curva:
        points = zip(turbine.curva.carga, turbine.curva.rendimento, strict=True)
        typed = next((value for load, value in points if load.value == 1), None)
        rated = typed or sheet.quantity(TURBINE_EFFICIENCY, efficiency_curve(turbine).at(1.0))
        sheet.say("A plena carga, a curva informada para a turbina dá {rated:=}.", rated=rated)
        return rated
    sheet.say("Na falta de dados do fabricante, usa-se a curva típica do tipo de turbina.")
    if turbine.tipo == "helice":
        return sheet.step(efficiency.propeller, _RATED_FLOW, peak=turbine.rendimento_maximo)
    if turbine.tipo == "fluxo_cruzado":
        return sheet.step(efficiency.cross_flow, _RATED_FLOW)
    return sheet.step(efficiency.BY_POWER[str(turbine.tipo)], _RATED_POWER)


def flow_of_each_turbine(sheet: Sheet, study: Study) -> Quantity:
    units = study.project.turbina.unidades
    if units.value == 1:
        return study.design_flow
    return sheet.step(turbine_types.unit_flow, study.design_flow, units)

"""The turbine's efficiency, from whichever way the project gives it."""

from memorial.calc import efficiency, retscreen, turbine_types
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.machines import efficiency_curve
from memorial.notation import Quantity, constant
from memorial.project.sections.machines import Turbine

_RATED_POWER = constant(efficiency.POWER_SHARE, "100 %")
_RATED_FLOW = constant(efficiency.FLOW_SHARE, "100 %")


def _by_head_and_size(
    sheet: Sheet, turbine: Turbine, flow: Quantity | None, head: Quantity | None
) -> Quantity:
    # It refuses what the model cannot take.
    efficiency_curve(
        turbine, unit_flow=flow.value if flow else None, net_head=head.value if head else None
    )
    sheet.say(
        "Na falta de dados do fabricante, usa-se o modelo do programa RETScreen, em que o "
        "rendimento depende da queda e do tamanho da máquina. Suas fórmulas foram tomadas de "
        "programas que as citam, e o resultado pode errar em alguns pontos percentuais."
    )
    if equation := retscreen.AXIAL.get(str(turbine.tipo)):
        peak = retscreen.peak_of_axial(sheet.step, flow, head)
        return sheet.step(
            equation, _RATED_FLOW, peak=sheet.record("/turbina.rendimento_pico", peak)
        )
    shape = retscreen.francis_shape(sheet.step, flow, head)
    sheet.record("/turbina.rendimento_pico", shape["peak"])
    return sheet.step(retscreen.francis_above, _RATED_FLOW, **shape)


def rated_efficiency(
    sheet: Sheet,
    turbine: Turbine,
    *,
    unit_flow: Quantity | None = None,
    net_head: Quantity | None = None,
) -> Quantity:
    """The turbine's efficiency at full load, with the step or the sentence that gives it."""
    if turbine.constant_efficiency:
        return turbine.constant_efficiency
    if turbine.curva:
        points = zip(turbine.curva.carga, turbine.curva.rendimento, strict=True)
        typed = next((value for load, value in points if load.value == 1), None)
        rated = typed or sheet.quantity(TURBINE_EFFICIENCY, efficiency_curve(turbine).at(1.0))
        sheet.say("A plena carga, a curva informada para a turbina dá {rated:=}.", rated=rated)
        return rated
    if turbine.uses_retscreen:
        return _by_head_and_size(sheet, turbine, unit_flow, net_head)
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

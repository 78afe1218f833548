"""The extreme pressure heads, for which walls and anchor blocks are designed."""

from memorial.calc import surge_tank
from memorial.calc.water_hammer import NO_PRESSURE
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.pressures import DesignHeads, FormulaHeads, SimulatedHeads, TankSwing
from memorial.notation import Quantity


def _check_drawdown(sheet: Sheet, lowest: Quantity, drawdown: Quantity) -> None:
    sheet.say(
        "Do mesmo modo, desconta-se da menor carga no conduto o rebaixamento máximo da chaminé."
    )
    head = sheet.step(
        surge_tank.drawn_down_penstock, lowest, lowest=drawdown, id="/chamine.carga_minima_conduto"
    )
    title = "Pressão mínima no conduto, com a chaminé rebaixada"
    advice = "Rebaixe o conduto, aumente a seção da chaminé ou torne a manobra mais lenta."
    sheet.check("/chamine.pressao_conduto", title, head, "≥", NO_PRESSURE, advice=advice)


def write(
    study: Study, by_formula: FormulaHeads, simulated: SimulatedHeads | None, tank: TankSwing | None
) -> DesignHeads:
    """The transient gives the design heads when there is one."""
    sheet, pressures = study.continued("conduto"), (simulated or by_formula).pressures
    if tank:
        sheet.heading("Carga de dimensionamento")
        sheet.say(
            "Para a parede e os blocos, soma-se em todo o conduto a elevação na chaminé, "
            "{rise:=}. A soma fica a favor da segurança, pois os dois máximos não são simultâneos.",
            rise=tank.rise,
        )
        at_turbine = pressures.ends[-1]

        def raised(head: Quantity) -> Quantity:
            last = head is at_turbine
            draft = sheet.draft(index="" if last else head.symbol.index)
            title = "Carga de dimensionamento na turbina" if last else ""
            result = draft.step(surge_tank.design_head, head, rise=tank.rise, title=title)
            sheet.include(draft, shown=last)
            return result

        pressures = pressures.changed(raised)
        if tank.drawdown:
            _check_drawdown(sheet, pressures.lowest, tank.drawdown)
    sheet.record("/conduto.carga_dimensionamento", pressures.ends[-1])
    return DesignHeads(**vars(pressures))

"""The extreme pressure heads, for which walls and anchor blocks are designed."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from memorial.calc import surge_tank
from memorial.calc.water_hammer import NO_PRESSURE
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.notation.quantity import Quantity


@dataclass(frozen=True)
class TankSwing:
    """The surge tank's extremes, measured upwards from the upstream level."""

    rise: Quantity  # the highest head at its base
    drawdown: Quantity | None  # its lowest level, if the project places the pipes below it


@dataclass(frozen=True)
class Pressures:
    """Along the `Waterway`. Each chapter that finds higher heads publishes them anew.

    The methods count the penstock's reaches from 1.
    """

    ends: list[Quantity]  # at the reaches' ends, from the start of the first
    peaks: list[Quantity]  # anywhere in each reach
    upstream: int  # how many of the reaches are the headrace's
    lowest: Quantity  # anywhere

    def highest_in(self, reach_number: int) -> Quantity:
        return self.peaks[self.upstream + reach_number - 1]

    def highest_at_end(self, reach_number: int) -> Quantity:
        """At a reach's downstream end. Zero gives the penstock's start."""
        return self.ends[self.upstream + reach_number]

    def changed(self, change: Callable[[Quantity], Quantity]) -> "Pressures":
        """With each head changed once, though it be both an end and a peak."""
        new = {head: change(head) for head in dict.fromkeys([*self.ends, *self.peaks])}
        return replace(self, ends=[new[h] for h in self.ends], peaks=[new[h] for h in self.peaks])


def _check_drawdown(sheet: Sheet, lowest: Quantity, drawdown: Quantity) -> None:
    sheet.say(
        "Do mesmo modo, desconta-se da menor carga no conduto o rebaixamento máximo da chaminé."
    )
    head = sheet.step(
        surge_tank.drawn_down_penstock, lowest, drawdown, id="/chamine.carga_minima_conduto"
    )
    title = "Pressão mínima no conduto, com a chaminé rebaixada"
    advice = "Rebaixe o conduto, aumente a seção da chaminé ou torne a manobra mais lenta."
    sheet.check("/chamine.pressao_conduto", title, head, "≥", NO_PRESSURE, advice=advice)


def publish_pressures(sheet: Sheet, study: Study, pressures: Pressures) -> None:
    """With the surge tank's rise added, if there is one."""
    if tank := study.find(TankSwing):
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
            result = draft.step(surge_tank.design_head, head, tank.rise, title=title)
            sheet.include(draft, shown=last)
            return result

        pressures = pressures.changed(raised)
        if tank.drawdown:
            _check_drawdown(sheet, pressures.lowest, tank.drawdown)
    sheet.record("/conduto.carga_dimensionamento", pressures.ends[-1])
    study.publish(pressures)

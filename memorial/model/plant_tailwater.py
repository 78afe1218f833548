"""The gross head at each step of a series, where the tailwater follows the river's flow."""

from dataclasses import dataclass

import numpy as np

from memorial.calc.energy import Array
from memorial.calc.river_section import LEVEL
from memorial.flows.series import FlowSeries
from memorial.model.river import River
from memorial.model.site import Site
from memorial.model.tailwater import TailwaterCurve
from memorial.notation import Quantity
from memorial.notation.months import calendar_months


@dataclass(frozen=True)
class PlantTailwater:
    curve: TailwaterCurve
    reference: Quantity  # the level down to which the design's gross head is measured
    reserved: Array  # what passes the turbines by in each calendar month

    def river_flows(self, available: FlowSeries) -> Array:
        """At the steps that have data. NaN where nothing is left for the turbines."""
        reserved = self.reserved[calendar_months(available.dates[available.known])]
        return np.where(available.values > 0, available.values + reserved, np.nan)

    def levels(self, available: FlowSeries, least_flow: float) -> Array:
        """The curve must hold every step in which a unit could run. Others may be NaN."""
        flows = self.river_flows(available)
        needed = flows[(available.values > 0) & (available.values >= least_flow * (1 - 1e-12))]
        if needed.size:
            self.curve.require(needed.max(), "a maior vazão da série simulada")
            self.curve.require(needed.min(), "a menor vazão do rio com que a usina opera")
        return np.asarray(self.curve.level(flows))


def is_impulse(site: Site) -> bool:
    """Its head ends at the nozzle, above the river."""
    return site.project.turbina.tipo == "pelton" or bool(site.project.usina.cota_injetor)


def drowning_flow(site: Site, curve: TailwaterCurve | None) -> float | None:
    """The river's flow that lifts the tailwater to the nozzle, if the curve reaches it."""
    nozzle = site.project.usina.cota_injetor
    if not (nozzle and curve and curve.at_powerhouse) or nozzle.value > curve.levels[-1]:
        return None
    return float(np.interp(nozzle.value, curve.levels, curve.flows))


def plant_tailwater(
    site: Site, curve: TailwaterCurve | None, river: River | None
) -> PlantTailwater | None:
    if not (curve and curve.at_powerhouse and river) or is_impulse(site):
        return None
    plant = site.project.usina
    if plant.nivel_jusante:
        return PlantTailwater(curve, plant.nivel_jusante, river.reserved)
    if plant.nivel_montante and not plant.has_only_net_head:
        level = plant.nivel_montante.value - site.gross_head.value
    else:
        curve.require(site.design_flow.value, "a vazão de projeto")
        level = float(curve.level(site.design_flow.value))
    return PlantTailwater(curve, Quantity(LEVEL, level), river.reserved)

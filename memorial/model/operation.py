"""The plant as a model that can be run on any flows, at any age of its pipes."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from memorial.calc.circuit import Circuit
from memorial.calc.efficiency import HEAD_RANGES, Curve
from memorial.calc.energy import YEAR_HOURS, Array
from memorial.calc.simulation import LEAST_LOADS, Operation, PlantModel
from memorial.calc.siphon import flow_at_velocity
from memorial.calc.sizing import CurveFor
from memorial.errors import CalculationError, InputError
from memorial.flows.series import FlowSeries, are_days, shifted
from memorial.model.average_year import Months, Weights, idle_months, over_a_year
from memorial.model.deductions import NO_DEDUCTIONS, Deductions
from memorial.model.layout import Layout
from memorial.model.machines import DesignPower, efficiency_curve
from memorial.model.plant_tailwater import PlantTailwater, drowning_flow, plant_tailwater
from memorial.model.reaches import reaches_of
from memorial.model.river import River
from memorial.model.site import Site
from memorial.model.tailwater import TailwaterCurve
from memorial.notation import Quantity
from memorial.notation.months import calendar_months
from memorial.project.schema import Project
from memorial.project.sections.machines import Turbine


@dataclass(frozen=True)
class Totals:
    """A run summed over months or years. Only the steps that have data count."""

    dates: NDArray[np.datetime64]
    seconds: Array
    energies: Array
    volumes: Array

    @property
    def powers(self) -> Array:
        return self.energies / self.seconds


@dataclass(frozen=True)
class Run:
    """The plant's operation at the steps of a series that have data."""

    model: PlantModel
    dates: NDArray[np.datetime64]
    seconds: Array
    operation: Operation
    weights: Weights
    # Where the tailwater follows the river. NaN at a step with no water for a unit.
    river_flows: Array | None = None
    levels: Array | None = None

    @property
    def energies(self) -> Array:
        return self.operation.power * self.seconds

    @property
    def mean_power(self) -> float:
        """Of an average year: gaps and part years do not tilt it toward one season."""
        return float(self.operation.power @ self.weights.shares)

    @property
    def annual_energy(self) -> float:
        return self.mean_power * YEAR_HOURS.value

    @property
    def is_daily(self) -> bool:
        return are_days(self.dates)

    def totals(self, step: Literal["M", "Y"]) -> Totals:
        first, last = self.dates[[0, -1]].astype(f"datetime64[{step}]")
        starts = np.unique(np.searchsorted(self.dates, np.arange(first, shifted(last))))
        dates = self.dates[starts].astype(first.dtype)
        sums = self.seconds, self.energies, self.operation.flow * self.seconds
        return Totals(dates, *(np.add.reduceat(each, starts) for each in sums))


def least_load(turbine: Turbine) -> float | None:
    """Where the type's curve stops. The engineer's own curve or least flow takes its place."""
    if turbine.vazao_minima or turbine.constant_efficiency or turbine.curva:
        return None
    return LEAST_LOADS.get(turbine.tipo or "")


def siphon_least_flow(project: Project) -> float:
    """With less, air gathers at the crest of the widest reach."""
    siphon = project.sifao
    if not (siphon and siphon.velocidade_minima):
        return 0.0
    widest = max(reach.diameter.value for reach in reaches_of(siphon))
    return float(flow_at_velocity(siphon.pipe_count, siphon.velocidade_minima.value, widest))


def candidate_curves(turbine: Turbine) -> CurveFor:
    """For a search, in which a size that has no curve is one candidate less, not bad input."""

    def curve_for(unit_flow: float, net_head: float) -> Curve:
        try:
            return efficiency_curve(turbine, unit_flow=unit_flow, net_head=net_head)
        except InputError as error:
            raise CalculationError("a turbina não opera com essa queda") from error

    return curve_for


def plant_model(
    site: Site,
    circuit: Circuit,
    turbine: Turbine,
    *,
    flow: float,
    net_head: float,
    installed: float,
) -> PlantModel:
    project = site.project
    units = int(turbine.unidades.value)
    by_type = (least_load(turbine) or 0.0) * flow / units
    least_flow = turbine.vazao_minima.value if turbine.vazao_minima else by_type
    if least_flow > flow / units * (1 + 1e-9):
        message = "passa da vazão de projeto de cada unidade. Reduza-a."
        raise turbine.refusal("vazao_minima", message)
    capped = project.energia is None or project.energia.limitar_potencia
    return PlantModel(
        gross_head=site.gross_head.value,
        design_flow=flow,
        design_net_head=net_head,
        circuit=circuit,
        curve=efficiency_curve(turbine, unit_flow=flow / units, net_head=net_head),
        electrical_efficiency=math.prod(each.value for each in project.gerador.efficiencies),
        density=site.density.value,
        gravity=site.gravity.value,
        units=units,
        least_unit_flow=least_flow,
        least_flow=siphon_least_flow(project),
        head_range=HEAD_RANGES.get(turbine.tipo or "", (0.0, np.inf)),
        power_cap=installed if capped else np.inf,
    )


@dataclass(frozen=True)
class RatedPlant:
    """The plant as designed, for the chapters that run it."""

    site: Site
    layout: Layout
    known_design: DesignPower | None
    curve: TailwaterCurve | None = None
    river: River | None = None

    @cached_property
    def tailwater(self) -> PlantTailwater | None:
        return plant_tailwater(self.site, self.curve, self.river)

    @property
    def design(self) -> DesignPower:
        if self.known_design:
            return self.known_design
        _ = self.site.gross_head, self.site.design_flow  # each refuses if it is what is missing
        message = "falta o rendimento da turbina. Informe rendimento, curva ou tipo."
        raise self.site.project.refusal("turbina", message)

    @cached_property
    def model(self) -> PlantModel:
        design, circuit = self.design, self.layout.circuit(self.site)
        point = {"flow": design.flow.value, "net_head": design.heads.net.value}
        return plant_model(
            self.site, circuit, design.turbine, installed=design.installed.value, **point
        )

    @property
    def idle(self) -> Months:
        return idle_months(self.site.project)

    @cached_property
    def drowning_flow(self) -> float | None:
        return drowning_flow(self.site, self.curve)

    def _undrowned(self, available: FlowSeries) -> Array:
        """Nothing is turbined while the river covers an impulse runner."""
        if self.drowning_flow is None or not self.river:
            return available.values
        reserved = self.river.reserved[calendar_months(available.dates[available.known])]
        return np.where(available.values + reserved > self.drowning_flow, 0.0, available.values)

    def run(self, available: FlowSeries, model: PlantModel | None = None) -> Run:
        """As designed, or as another model of it."""
        known, model = available.known, model or self.model
        flows = levels = rises = None
        if tailwater := self.tailwater:
            flows = tailwater.river_flows(available)
            levels = tailwater.levels(available, model.least_flow_of(1))
            rises = levels - tailwater.reference.value
        operation = model.operate(self._undrowned(available), rises)
        dates, seconds = available.dates[known], available.seconds[known]
        weights = over_a_year(available, self.idle)
        return Run(model, dates, seconds, operation, weights, flows, levels)


def rate(
    site: Site,
    layout: Layout,
    design: DesignPower | None,
    curve: TailwaterCurve | None,
    river: River | None,
) -> RatedPlant:
    return RatedPlant(site, layout, design, curve, river)


@dataclass(frozen=True)
class Exceeded:
    """The generation exceeded in half of the years, and in nine out of ten."""

    p50: Quantity
    p90: Quantity


@dataclass(frozen=True)
class AnnualEnergy:
    """Of the first scenario. With a calendar month missing, there is no `net` energy to sell."""

    energy: Quantity
    net: Quantity | None
    capacity_factor: Quantity | None = None
    deductions: Deductions = NO_DEDUCTIONS  # those that lead from the generation to `net`
    exceeded: Exceeded | None = None
    by_age: dict[float, float] = field(default_factory=dict)  # each scenario's generation


@dataclass(frozen=True)
class AssuredSale:
    """The garantia física for a year, or None with a calendar month missing."""

    energy: Quantity | None

"""The plant as a model that can be run on any flows, at any age of its pipes."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from memorial.calc.circuit import Circuit
from memorial.calc.efficiency import HEAD_RANGES
from memorial.calc.energy import Array, Operation, PlantModel
from memorial.flows.series import FlowSeries, are_days, shifted
from memorial.model.layout import Layout
from memorial.model.machines import DesignPower, efficiency_curve
from memorial.model.site import Site
from memorial.notation import Quantity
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

    @property
    def energies(self) -> Array:
        return self.operation.power * self.seconds

    @property
    def mean_power(self) -> float:
        return float(self.energies.sum() / self.seconds.sum())

    @property
    def is_daily(self) -> bool:
        return are_days(self.dates)

    def totals(self, step: Literal["M", "Y"]) -> Totals:
        first, last = self.dates[[0, -1]].astype(f"datetime64[{step}]")
        starts = np.unique(np.searchsorted(self.dates, np.arange(first, shifted(last))))
        dates = self.dates[starts].astype(first.dtype)
        sums = self.seconds, self.energies, self.operation.flow * self.seconds
        return Totals(dates, *(np.add.reduceat(each, starts) for each in sums))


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
    least_flow = turbine.vazao_minima.value if turbine.vazao_minima else 0.0
    if least_flow > flow / units * (1 + 1e-9):
        message = "passa da vazão de projeto de cada unidade. Reduza-a."
        raise turbine.refusal("vazao_minima", message)
    capped = project.energia is None or project.energia.limitar_potencia
    return PlantModel(
        gross_head=site.gross_head.value,
        design_flow=flow,
        design_net_head=net_head,
        circuit=circuit,
        curve=efficiency_curve(turbine),
        electrical_efficiency=math.prod(each.value for each in project.gerador.efficiencies),
        density=site.density.value,
        gravity=site.gravity.value,
        units=units,
        least_unit_flow=least_flow,
        head_range=HEAD_RANGES.get(turbine.tipo or "", (0.0, np.inf)),
        power_cap=installed if capped else np.inf,
    )


@dataclass(frozen=True)
class RatedPlant:
    """The plant as designed, for the chapters that run it."""

    site: Site
    layout: Layout
    known_design: DesignPower | None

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


def rate(site: Site, layout: Layout, design: DesignPower | None) -> RatedPlant:
    return RatedPlant(site, layout, design)


def run(model: PlantModel, available: FlowSeries) -> Run:
    known = available.known
    operation = model.operate(available.flows[known])
    return Run(model, available.dates[known], available.seconds[known], operation)


@dataclass(frozen=True)
class AnnualEnergy:
    """Of the first scenario. `available` is the simulated series, if there was one."""

    energy: Quantity
    available: FlowSeries | None = None
    capacity_factor: Quantity | None = None

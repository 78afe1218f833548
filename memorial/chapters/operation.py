"""The plant as a model that can be run on any flows, at any age of its pipes."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from memorial.calc import ageing
from memorial.calc.circuit import PipePart
from memorial.calc.efficiency import HEAD_RANGES
from memorial.calc.energy import Array, Operation, PlantModel
from memorial.chapters.circuit import circuit_of
from memorial.chapters.machines import efficiency_curve
from memorial.chapters.plant import DesignPower, Heads
from memorial.chapters.study import Study
from memorial.flows.series import FlowSeries


@dataclass(frozen=True)
class River:
    """The flows at the site, and what is left of each for the turbines (NaN in the gaps)."""

    series: FlowSeries
    available: FlowSeries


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


def plant_model(study: Study) -> PlantModel:
    project = study.project
    turbine, design = project.turbina, study.find(DesignPower)
    if design is None:
        message = "falta o rendimento da turbina. Informe rendimento, curva ou tipo."
        raise project.refusal("turbina", message)
    units = int(turbine.unidades.value)
    least_flow = turbine.vazao_minima.value if turbine.vazao_minima else 0.0
    if least_flow > study.design_flow.value / units:
        message = "passa da vazão de projeto de cada unidade. Reduza-a."
        raise turbine.refusal("vazao_minima", message)
    capped = project.energia is None or project.energia.limitar_potencia
    return PlantModel(
        gross_head=study.gross_head.value,
        design_flow=study.design_flow.value,
        design_net_head=study.get(Heads).net.value,
        circuit=circuit_of(study),
        curve=efficiency_curve(turbine),
        electrical_efficiency=math.prod(each.value for each in project.gerador.efficiencies),
        density=study.density.value,
        gravity=study.gravity.value,
        units=units,
        least_unit_flow=least_flow,
        head_range=HEAD_RANGES.get(turbine.tipo or "", (0.0, np.inf)),
        power_cap=design.installed.value if capped else np.inf,
    )


def aged(model: PlantModel, age: float, roughness: float | None = None) -> PlantModel:
    """With the given roughness in every pipe or, without one, Lima's in those that corrode."""

    def roughness_of(pipe: PipePart) -> float:
        if roughness is not None:
            return roughness
        if not pipe.corrodes:
            return pipe.coefficient
        return float(ageing.aged_roughness(pipe.diameter, age, pipe.coefficient))

    return replace(model, circuit=model.circuit.with_roughness(roughness_of))


def run(model: PlantModel, available: FlowSeries) -> Run:
    known = available.known
    operation = model.operate(available.flows[known])
    return Run(model, available.dates[known], available.seconds[known], operation)

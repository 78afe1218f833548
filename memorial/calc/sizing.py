"""The same plant with another installed power or number of units."""

from dataclasses import replace

from memorial.calc import plant
from memorial.calc.energy import PlantModel
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Hours, KilowattHours, Kilowatts, MegawattHours, Ratio

ENERGY_GAIN = Symbol("ΔE_a", "Ganho de energia anual sobre a potência anterior", "MWh")
INCREMENTAL_FACTOR = Symbol("FC_inc", "Fator de capacidade incremental", "%", decimals=1)


@formula("Ganho de energia", result=ENERGY_GAIN)
def energy_gain(larger: MegawattHours, smaller: MegawattHours) -> MegawattHours:
    return larger - smaller


@formula("Fator de capacidade incremental", result=INCREMENTAL_FACTOR)
def incremental_factor(
    gain: KilowattHours, larger: Kilowatts, smaller: Kilowatts, year: Hours
) -> Ratio:
    return gain / ((larger - smaller) * year)


def flow_for(model: PlantModel, power: float) -> float:
    """Raises CalculationError if no flow through the model's waterway gives that power."""
    efficiency = float(model.curve.at(1.0)) * model.electrical_efficiency
    product = power / (model.density * model.gravity * efficiency)
    return plant.flow_for_power(model.circuit, model.gross_head, product)


def resized(model: PlantModel, power: float, flow: float, units: int) -> PlantModel:
    least_load = model.least_unit_flow / model.unit_flow
    return replace(
        model,
        design_flow=flow,
        design_net_head=model.gross_head - float(model.circuit.loss(flow)),
        units=units,
        least_unit_flow=least_load * flow / units,
        power_cap=power,
    )

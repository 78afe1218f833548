"""The same plant with another installed power or number of units."""

from collections.abc import Callable
from dataclasses import replace

from memorial.calc import plant
from memorial.calc.efficiency import Curve
from memorial.calc.simulation import PlantModel
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Hours, KilowattHours, Kilowatts, MegawattHours, Ratio

# The turbine's curve for the keywords `unit_flow` and `net_head`.
CurveFor = Callable[..., Curve]
_MOST_ROUNDS = 12  # a curve may jump with the size, so that no flow gives the power exactly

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


def at_design_flow(model: PlantModel, curve_for: CurveFor, flow: float, units: int) -> PlantModel:
    """With units made for this flow, and for the head that it leaves."""
    head = float(model.net_head(model.circuit.loss(flow)))
    return replace(
        model,
        design_flow=flow,
        design_net_head=head,
        curve=curve_for(unit_flow=flow / units, net_head=head),
        units=units,
        least_unit_flow=model.least_unit_flow / model.unit_flow * flow / units,
    )


def flow_for(model: PlantModel, curve_for: CurveFor, power: float, units: int) -> float:
    """Raises CalculationError if no flow through the model's waterway gives that power."""

    def flow_with(curve: Curve) -> float:
        efficiency = float(curve.at(1.0)) * model.electrical_efficiency
        product = power / (model.density * model.gravity * efficiency)
        return plant.flow_for_power(model.circuit, model.gross_head, product)

    curve, flow = model.curve, flow_with(model.curve)
    for _ in range(_MOST_ROUNDS):
        if (own := at_design_flow(model, curve_for, flow, units).curve) == curve:
            break
        curve, flow = own, flow_with(own)
    return flow


def resized(
    model: PlantModel, curve_for: CurveFor, power: float, flow: float, units: int
) -> PlantModel:
    return replace(at_design_flow(model, curve_for, flow, units), power_cap=power)

"""The total cost of a work: its construction, plus the energy that its head loss wastes."""

from typing import Annotated

import numpy as np

from memorial.calc.energy import Array
from memorial.notation.bibliography import BRAGA_2019
from memorial.notation.expression import Value, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Hours, KilowattHours, Kilowatts, MegawattHours, Ratio, Reais

LOST_ENERGY = Symbol("E_perd", "Energia perdida por ano", "MWh", digits=5)
ENERGY_COST = Symbol("C_ener", "Valor presente da energia perdida", "R$", decimals=0)
BUILD_COST = Symbol("C_obra", "Custo de construção", "R$", decimals=0)
TOTAL_COST = Symbol("C_tot", "Custo total: construção e energia perdida", "R$", decimals=0)

_FLOW_CLASSES = 400


@formula("Energia perdida por ano", result=LOST_ENERGY)
def lost_by_factor(
    power: Kilowatts, efficiency: Ratio, factor: Ratio, availability: Ratio, year: Hours
) -> KilowattHours:
    return power * efficiency * factor * availability * year


@formula("Energia perdida por ano", result=LOST_ENERGY)
def lost_by_hours(power: Kilowatts, efficiency: Ratio, hours: Hours) -> KilowattHours:
    return power * efficiency * hours


@formula("Valor presente da energia perdida", result=ENERGY_COST, source=BRAGA_2019)
def energy_cost(
    energy: MegawattHours, tariff: Annotated[Value, "R$/MWh"], recovery: Ratio
) -> Reais:
    return energy * tariff / recovery


@formula("Custo de construção", result=BUILD_COST)
def sum_of_costs(costs: list[Reais]) -> Reais:
    return total(costs)


@formula("Custo total", result=TOTAL_COST)
def total_cost(construction: Reais, energy: Reais) -> Reais:
    return construction + energy


def discounts(rate: float, years: int) -> Array:
    """What a real at the end of each year, from the first, is worth today."""
    return np.asarray((1 + rate) ** -np.arange(1.0, years + 1))


def flow_classes(flows: Array, weights: Array, greatest: float) -> tuple[Array, Array]:
    """The flows, up to `greatest`, and each one's share of the time.

    A long series is grouped in classes, each at its own mean, so that a search stays quick.
    """
    usable = np.minimum(flows, greatest)
    distinct, classes = np.unique(usable, return_inverse=True)
    if len(distinct) > _FLOW_CLASSES:
        _, classes = np.unique(np.floor(usable / greatest * _FLOW_CLASSES), return_inverse=True)
    time = np.bincount(classes, weights)
    return np.bincount(classes, usable * weights) / time, time / time.sum()

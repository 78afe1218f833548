"""A turbine's efficiency against its load."""

from dataclasses import dataclass
from functools import cache
from typing import Protocol

import numpy as np

from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.expression import Value
from memorial.notation.formula import Formula, formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Percent, Ratio

POWER_SHARE = Symbol("p_r", "Potência da turbina, em relação à nominal", "%")
FLOW_SHARE = Symbol("q_r", "Vazão da turbina, em relação à de projeto", "%")
PEAK_EFFICIENCY = Symbol("η_p", "Rendimento máximo da turbina hélice", "%")

# Leite (2020), table 2: the net head's working range, as shares of the design net head.
HEAD_RANGES = {"francis": (0.65, 1.25), "helice": (0.5, 1.5), "kaplan": (0.5, 1.5)}


@formula(
    "Rendimento da turbina Pelton",
    result=TURBINE_EFFICIENCY,
    source=LEITE_2020.at("equação 10"),
    empirical=True,
)
def pelton(power: Percent) -> Percent:
    return 5e-5 * power**3 - 0.0122 * power**2 + 0.8814 * power + 70.823


@formula(
    "Rendimento da turbina Francis",
    result=TURBINE_EFFICIENCY,
    source=LEITE_2020.at("equação 11"),
    empirical=True,
)
def francis(power: Percent) -> Percent:
    return 8e-5 * power**3 - 0.022 * power**2 + 1.9685 * power + 34.946


@formula(
    "Rendimento da turbina Kaplan",
    result=TURBINE_EFFICIENCY,
    source=LEITE_2020.at("equação 13"),
    empirical=True,
)
def kaplan(power: Percent) -> Percent:
    return 1e-4 * power**3 - 0.0231 * power**2 + 1.6943 * power + 52.914


@formula("Rendimento da turbina hélice (curva típica, adotada)", result=TURBINE_EFFICIENCY)
def propeller(flow: Ratio, peak: Ratio) -> Ratio:
    return peak * (1 - 1.25 * (1 - flow) ** 1.13)


@formula(
    "Rendimento da turbina de fluxo cruzado (curva típica, adotada)", result=TURBINE_EFFICIENCY
)
def cross_flow(flow: Ratio) -> Ratio:
    return 0.79 - 0.15 * (1 - flow) - 1.37 * (1 - flow) ** 14


BY_POWER = {"pelton": pelton, "francis": francis, "kaplan": kaplan}


class Curve(Protocol):
    def at(self, load: Value, head_ratio: Value = 1.0) -> Value:
        """The efficiency, or 0 where the unit cannot run.

        `load` is the share of the unit's design flow, and `head_ratio` of its design net head.
        """


@dataclass(frozen=True)
class PointCurve:
    """Linear between the points. The unit stops below the first."""

    loads: tuple[float, ...]
    efficiencies: tuple[float, ...]

    def at(self, load: Value, head_ratio: Value = 1.0) -> Value:
        runs = load >= self.loads[0] * (1 - 1e-12)
        return np.where(runs, np.interp(load, self.loads, self.efficiencies), 0.0)


@dataclass(frozen=True)
class FlowCurve:
    equation: Formula
    parameters: tuple[float, ...] = ()

    def at(self, load: Value, head_ratio: Value = 1.0) -> Value:
        return np.maximum(self.equation(np.minimum(load, 1.0), *self.parameters), 0.0)


@cache
def _by_water_power(equation: Formula) -> tuple[Value, Value]:
    """Shares of the rated water power, and the efficiency at each.

    Finding the efficiency for a water power takes an iteration, but the reverse is explicit. With
    this many points, interpolation errs by less than 1e-7.
    """
    powers = np.linspace(0, 1, 8193)
    efficiencies = equation(powers)
    return powers * efficiencies[-1] / efficiencies, efficiencies


@dataclass(frozen=True)
class PowerCurve:
    """The equation takes the share of rated power, which itself depends on the efficiency."""

    equation: Formula

    def at(self, load: Value, head_ratio: Value = 1.0) -> Value:
        return np.interp(load * head_ratio, *_by_water_power(self.equation))

    def power_share(self, load: float, head_ratio: float) -> float:
        return min(load * head_ratio * float(self.at(load, head_ratio) / self.at(1.0)), 1.0)

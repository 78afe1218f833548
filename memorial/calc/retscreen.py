"""RETScreen's efficiency of reaction turbines, which depends on the head and on the unit's size.

Its text was not at hand: the formulas are those that other programs quote.
"""

from dataclasses import dataclass

import numpy as np

from memorial.calc.efficiency import Curve, propeller
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.notation.expression import Value, sqrt
from memorial.notation.formula import Apply, Formula, compute, formula
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.values import Flow, Metres, Ratio

THROAT = Symbol("d_RS", "Diâmetro da garganta do rotor, para o rendimento", "m")
SPECIFIC_SPEED = Symbol("n_q,RS", "Rotação específica típica da queda")
SPEED_PENALTY = Symbol("a_RS", "Redução do rendimento pela rotação específica")
PEAK = Symbol("η_pico", "Rendimento máximo da turbina", "%")
PEAK_LOAD = Symbol("q_pico", "Vazão de maior rendimento, em relação à de projeto", "%")
_THROAT_FACTOR = Symbol("k_RS", "Coeficiente do diâmetro da garganta")
_SMALL, _LARGE = (constant(_THROAT_FACTOR, text, "modelo RETScreen") for text in ("0,46", "0,41"))
_LARGE_THROAT = 1.8  # m
LEAST_FRANCIS_HEAD = 10.0  # m; near 9 m the exponent of the part-load branch changes sign
TYPES = "francis", "kaplan", "helice"


@formula("Diâmetro da garganta do rotor", result=THROAT, empirical=True)
def throat(factor: Ratio, flow: Flow) -> Metres:
    return factor * flow**0.473


@formula("Rotação específica típica (Francis)", result=SPECIFIC_SPEED, empirical=True)
def francis_speed(head: Metres) -> Ratio:
    return 600 / sqrt(head)


@formula("Rotação específica típica (turbina axial)", result=SPECIFIC_SPEED, empirical=True)
def axial_speed(head: Metres) -> Ratio:
    return 800 / sqrt(head)


@formula(SPEED_PENALTY.description, result=SPEED_PENALTY)
def francis_penalty(speed: Ratio) -> Ratio:
    return ((speed - 56) / 256) ** 2


@formula(SPEED_PENALTY.description, result=SPEED_PENALTY)
def axial_penalty(speed: Ratio) -> Ratio:
    return ((speed - 170) / 700) ** 2


@formula("Rendimento máximo (Francis)", result=PEAK, empirical=True)
def francis_peak(penalty: Ratio, throat: Metres) -> Ratio:
    return 0.919 - penalty + (0.081 + penalty) * (1 - 0.789 / throat**0.2) - 0.008


@formula("Rendimento máximo (turbina axial)", result=PEAK, empirical=True)
def axial_peak(penalty: Ratio, throat: Metres) -> Ratio:
    return 0.905 - penalty + (0.095 + penalty) * (1 - 0.789 / throat**0.2) - 0.008


@formula("Vazão de maior rendimento", result=PEAK_LOAD)
def francis_peak_load(speed: Ratio) -> Ratio:
    return 0.65 * speed**0.05


@formula("Rendimento da turbina Francis, abaixo do pico", result=TURBINE_EFFICIENCY)
def francis_below(load: Ratio, peak: Ratio, peak_load: Ratio, speed: Ratio) -> Ratio:
    return peak * (1 - 1.25 * (1 - load / peak_load) ** (3.94 - 0.0195 * speed))


@formula("Rendimento da turbina Francis, acima do pico", result=TURBINE_EFFICIENCY)
def francis_above(load: Ratio, peak: Ratio, peak_load: Ratio, speed: Ratio) -> Ratio:
    return peak * (1 - 0.0072 * speed**0.4 * ((load - peak_load) / (1 - peak_load)) ** 2)


@formula("Rendimento da turbina Kaplan", result=TURBINE_EFFICIENCY)
def kaplan(load: Ratio, peak: Ratio) -> Ratio:
    return peak * (1 - 3.5 * (1 - load / 0.75) ** 6)


AXIAL = {"kaplan": kaplan, "helice": propeller}


def _throat_factor(flow: Value) -> Quantity:
    return _LARGE if compute(throat, _SMALL, flow) >= _LARGE_THROAT else _SMALL


def francis_shape(apply: Apply, flow: Value, head: Value) -> dict[str, Value]:
    """What the two branches of its curve take, besides the load."""
    size, speed = apply(throat, _throat_factor(flow), flow), apply(francis_speed, head)
    peak = apply(francis_peak, apply(francis_penalty, speed), size)
    return {"peak": peak, "peak_load": apply(francis_peak_load, speed), "speed": speed}


def peak_of_axial(apply: Apply, flow: Value, head: Value) -> Value:
    size = apply(throat, _throat_factor(flow), flow)
    return apply(axial_peak, apply(axial_penalty, apply(axial_speed, head)), size)


@dataclass(frozen=True)
class FrancisCurve:
    peak: float
    peak_load: float
    speed: float

    def at(self, load: Value, head_ratio: Value = 1.0) -> Value:
        shape = {"peak": self.peak, "peak_load": self.peak_load, "speed": self.speed}
        below = francis_below(np.minimum(load, self.peak_load * (1 - 1e-12)), **shape)
        above = francis_above(np.minimum(load, 1.0), **shape)
        return np.maximum(np.where(load < self.peak_load, below, above), 0.0)


@dataclass(frozen=True)
class AxialCurve:
    equation: Formula
    peak: float

    def at(self, load: Value, head_ratio: Value = 1.0) -> Value:
        return np.maximum(self.equation(np.minimum(load, 1.0), peak=self.peak), 0.0)


def curve(kind: str, *, flow: float, head: float) -> Curve:
    """Of a unit with this design flow and net head."""
    if kind in AXIAL:
        return AxialCurve(AXIAL[kind], peak_of_axial(compute, flow, head))
    return FrancisCurve(**francis_shape(compute, flow, head))

"""The plant at its design point: heads, power, speed and class."""

import math
from dataclasses import replace

from memorial.calc.circuit import Circuit
from memorial.calc.solvers import fixed_point
from memorial.calc.symbols import EFFICIENCY, GROSS_HEAD, NET_HEAD, POWER, TOTAL_LOSS
from memorial.errors import CalculationError
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.expression import sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    Density,
    Flow,
    Hertz,
    Metres,
    Ratio,
    Rpm,
    Watts,
)

OVERALL_EFFICIENCY = Symbol("η_glob", "Rendimento global, sobre a queda bruta", "%", decimals=2)
UNIT_COUNT = Symbol("n_u", "Número de unidades geradoras", decimals=0)
METRIC_HORSEPOWER = Symbol("P_cv", "Potência no eixo de cada turbina, em cv")
SPEED = Symbol("N", "Rotação da turbina", "rpm")
SPECIFIC_SPEED = Symbol("N_s", "Rotação específica (rpm, cv e m)")
FREQUENCY = Symbol("f_r", "Frequência da rede", "Hz")
POLES = Symbol("n_p", "Número de polos do gerador", digits=3)
WHOLE_POLES = replace(POLES, decimals=0)
GENERATOR_SPEED = Symbol("N_ger", "Rotação do gerador", "rpm")
SPEED_RATIO = Symbol("r_N", "Relação de transmissão")

# REN ANEEL 875/2020, as changed by 1.070/2023: the greatest power of each class.
_REGULATORY_CLASSES = [(5e6, "CGH"), (30e6, "PCH"), (math.inf, "UHE")]
# Coelho & Xavier (2015): greatest power from table 4, and the bounds of medium head from table 2.
_SIZES = [(100e3, "micro", 15, 50), (1000e3, "mini", 20, 100), (math.inf, "pequena", 25, 130)]


def regulatory_class(power: float) -> str:
    return next(name for limit, name in _REGULATORY_CLASSES if power <= limit)


def size_and_head_class(power: float, head: float) -> tuple[str, str]:
    _, size, low, high = next(row for row in _SIZES if power <= row[0])
    return size, "baixa" if head < low else "média" if head <= high else "alta"


@formula("Queda bruta", result=GROSS_HEAD)
def gross_head(upstream: Metres, downstream: Metres) -> Metres:
    return upstream - downstream


@formula("Perda de carga total", result=TOTAL_LOSS)
def total_loss(losses: list[Metres]) -> Metres:
    return total(losses)


@formula("Queda líquida", result=NET_HEAD)
def net_head(gross_head: Metres, loss: Metres) -> Metres:
    return gross_head - loss


@formula("Rendimento do conjunto", result=EFFICIENCY)
def combined_efficiency(efficiencies: list[Ratio]) -> Ratio:
    return math.prod(efficiencies[1:], start=efficiencies[0])


@formula("Potência", result=POWER)
def power(
    density: Density, gravity: Acceleration, flow: Flow, head: Metres, efficiency: Ratio
) -> Watts:
    return density * gravity * flow * head * efficiency


@formula("Rendimento global, incluídas as perdas de carga", result=OVERALL_EFFICIENCY)
def overall_efficiency(efficiency: Ratio, net_head: Metres, gross_head: Metres) -> Ratio:
    return efficiency * (net_head / gross_head)


@formula(
    "Potência no eixo de cada turbina, em cv",
    result=METRIC_HORSEPOWER,
    source=LEITE_2020,
    empirical=True,
)
def metric_horsepower(flow: Flow, head: Metres, efficiency: Ratio, units: Ratio) -> Ratio:
    return 1000 * flow * head * efficiency / (75 * units)


@formula("Rotação específica", result=SPECIFIC_SPEED, empirical=True)
def specific_speed(speed: Rpm, horsepower: Ratio, head: Metres) -> Ratio:
    return speed * sqrt(horsepower) / head**1.25


@formula("Número de polos do gerador, nessa rotação", result=POLES, empirical=True)
def poles(frequency: Hertz, speed: Rpm) -> Ratio:
    return 120 * frequency / speed


@formula("Rotação síncrona do gerador", result=GENERATOR_SPEED, empirical=True)
def synchronous_speed(frequency: Hertz, poles: Ratio) -> Rpm:
    return 120 * frequency / poles


@formula("Relação de transmissão", result=SPEED_RATIO)
def speed_ratio(generator: Rpm, turbine: Rpm) -> Ratio:
    return generator / turbine


def flow_for_power(circuit: Circuit, gross_head: float, head_times_flow: float) -> float:
    """The least flow for which Q·Hn reaches the given product, which is P/(ρ·g·η)."""

    def next_flow(flow: float) -> float:
        head = gross_head - float(circuit.loss(flow))
        if head <= 0:
            raise CalculationError("nenhuma vazão fornece essa potência")
        return head_times_flow / head

    return float(fixed_point(next_flow, head_times_flow / gross_head, steps=2000))

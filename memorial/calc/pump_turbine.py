"""A centrifugal pump run in reverse, as a turbine."""

from typing import Annotated

from memorial.calc.symbols import POWER
from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.expression import Value, floor, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    Flow,
    KilowattHours,
    Kilowatts,
    Metres,
    Ratio,
    Reais,
    Rpm,
)

VIANA = VIZONI_2022.quoting("Viana e Nogueira (1990)")
VIANA_RANGE = (40, 200)
# The exponents of the efficiency that give ka and kq.
CORRELATIONS = {"Sharma": (1.2, 0.8), "Stepanoff": (1.0, 0.5), "Childs": (1.0, 1.0)}

UNIT_FLOW = Symbol("Q_BFT", "Vazão de cada BFT", "m³/s")
LOW_FLOW = Symbol("Q_est", "Vazão de estiagem da central", "m³/s")
UNITS = Symbol("n_BFT", "Número de BFTs em operação", decimals=0)
WHOLE_FLOW = Symbol("Q_BFTs", "Vazão turbinada por todas as BFTs", "m³/s")
UNIT_SHAFT_POWER = Symbol("P_eixo,BFT", "Potência no eixo de cada BFT", "kW")
UNIT_POWER = Symbol("P_BFT", "Potência elétrica de cada BFT", "kW")
SPECIFIC_SPEED = Symbol("n_qA", "Rotação específica da BFT")
HEAD_COEFFICIENT = Symbol("k_a", "Coeficiente de altura da BFT", digits=3)
FLOW_COEFFICIENT = Symbol("k_q", "Coeficiente de vazão da BFT", digits=3)
PUMP_HEAD = Symbol("H_bomba", "Altura da máquina como bomba", "m", decimals=2)
PUMP_FLOW = Symbol("Q_bomba", "Vazão da máquina como bomba", "m³/s")
PUMP_SPEED = Symbol("N_cat", "Rotação de catálogo da bomba", "rpm")
PUMP_EFFICIENCY = Symbol("η_bomba", "Rendimento máximo da bomba", "%")
REVERSE_HEAD = Symbol("H_rev", "Queda que a bomba pede como turbina", "m", decimals=2)
REVERSE_FLOW = Symbol("Q_rev", "Vazão que a bomba pede como turbina", "m³/s")
MISMATCH = Symbol("d_rev", "Desvio da bomba em relação ao ponto de projeto", "%", decimals=1)
SET_COST = Symbol("C_BFT", "Custo de cada conjunto de BFT e gerador", "R$", decimals=2)
ALL_SETS_COST = Symbol("C_BFTs", "Custo de todos os conjuntos de BFT", "R$", decimals=2)
CONVENTIONAL_COST = Symbol("C_conv", "Custo do conjunto convencional", "R$", decimals=2)
CONVENTIONAL_ENERGY = Symbol("E_conv", "Energia anual do conjunto convencional", "kWh", decimals=0)
COST_INDEX = Symbol("c_kWh", "Custo do equipamento por kWh gerado em um ano", "R$/kWh", digits=3)


@formula("Número de unidades", result=UNITS)
def unit_count(flow: Flow, unit_flow: Flow) -> Ratio:
    return floor(flow / unit_flow)


@formula("Vazão turbinada", result=WHOLE_FLOW)
def whole_flow(units: Ratio, unit_flow: Flow) -> Flow:
    return units * unit_flow


@formula("Potência da central", result=POWER)
def plant_power(units: Ratio, unit_power: Kilowatts) -> Kilowatts:
    return units * unit_power


@formula("Rotação específica", result=SPECIFIC_SPEED, source=VIANA)
def specific_speed(
    speed: Annotated[Value, "rps"], flow: Flow, gravity: Acceleration, head: Metres
) -> Ratio:
    return 1000 * speed * sqrt(flow) / (gravity * head) ** 0.75


@formula("Coeficiente de altura (correlação de Sharma)", result=HEAD_COEFFICIENT)
def sharma_head(efficiency: Ratio) -> Ratio:
    return efficiency ** CORRELATIONS["Sharma"][0]


@formula("Coeficiente de vazão (correlação de Sharma)", result=FLOW_COEFFICIENT)
def sharma_flow(efficiency: Ratio) -> Ratio:
    return efficiency ** CORRELATIONS["Sharma"][1]


@formula("Coeficiente por correlação", result=HEAD_COEFFICIENT)
def correlated(efficiency: Ratio, exponent: Ratio) -> Ratio:
    return efficiency**exponent


@formula("Altura da bomba a procurar", result=PUMP_HEAD)
def pump_head(coefficient: Ratio, head: Metres) -> Metres:
    return coefficient * head


@formula("Vazão da bomba a procurar", result=PUMP_FLOW)
def pump_flow(coefficient: Ratio, flow: Flow) -> Flow:
    return coefficient * flow


@formula("Queda como turbina", result=REVERSE_HEAD)
def reverse_head(head: Metres, coefficient: Ratio, speed: Rpm, catalogue: Rpm) -> Metres:
    return head / coefficient * (speed / catalogue) ** 2


@formula("Vazão como turbina", result=REVERSE_FLOW)
def reverse_flow(flow: Flow, coefficient: Ratio, speed: Rpm, catalogue: Rpm) -> Flow:
    return flow / coefficient * (speed / catalogue)


@formula("Desvio em relação ao ponto de projeto", result=MISMATCH)
def mismatch(head: Metres, site_head: Metres, flow: Flow, site_flow: Flow) -> Ratio:
    return sqrt((head / site_head - 1) ** 2 + (flow / site_flow - 1) ** 2)


@formula("Custo dos conjuntos", result=ALL_SETS_COST)
def all_sets_cost(units: Ratio, cost: Reais) -> Reais:
    return units * cost


@formula("Custo por kWh gerado em um ano", result=COST_INDEX, source=VIZONI_2022)
def cost_index(cost: Reais, energy: KilowattHours) -> Annotated[Value, "R$/kWh"]:
    return cost / energy

"""Garantia física: the structure of Portaria MME 463/2009, to be confirmed by the engineer."""

from typing import Annotated

import numpy as np

from memorial.notation.expression import Value, maximum, minimum
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    Density,
    Flow,
    Hours,
    KilowattHours,
    Kilowatts,
    Metres,
    Ratio,
    Watts,
)

CONNECTION_LOSS = Symbol("p_con", "Perdas elétricas até o ponto de conexão", "%")
FORCED_OUTAGE = Symbol("TEIF", "Taxa equivalente de indisponibilidade forçada", "%")
PLANNED_OUTAGE = Symbol("IP", "Indisponibilidade programada", "%")
OWN_USE = Symbol("C_int", "Consumo interno", "kW")
NET_FLOW = Symbol("Q_disp", "Vazão média do mês, menos a remanescente e os usos", "m³/s")
MONTH_POWER = Symbol("P_mês", "Potência do mês, na garantia física", "kW")
POWER_SUM = Symbol("ΣP_mês", "Soma das potências dos meses", "kW", digits=6)
MONTH_COUNT = Symbol("n_mês", "Número de meses completos", decimals=0)
MEAN_POWER = Symbol("P_GF", "Média das potências dos meses", "kW", digits=5)
ASSURED_POWER = Symbol("GF", "Garantia física, em potência média", "kW", digits=5)
ASSURED_ENERGY = Symbol("E_GF", "Garantia física, em energia anual", "MWh", digits=5)
ASSURED_SHARE = Symbol("r_GF", "Garantia física, em fração da potência instalada", "%", decimals=1)
DAILY_MEAN_POWER = Symbol("P_GF,d", "Média das potências diárias", "kW", digits=5)
DAILY_ASSURED_POWER = Symbol(
    "GF_d", "Garantia física refeita com as vazões diárias", "kW", digits=5
)
WEIGHTED_MEAN_POWER = Symbol("P_GF,p", "Média das potências, ponderada pelos meses", "kW", digits=5)
WEIGHTED_ASSURED_POWER = Symbol("GF_p", "Garantia física ponderada pelos meses", "kW", digits=5)
SIMULATED_MEAN_POWER = Symbol(
    "P_GF,s", "Geração média simulada nos meses da garantia física", "kW", digits=5
)
DELIVERED_POWER = Symbol(
    "GF_s", "Geração simulada, com os descontos da garantia física", "kW", digits=5
)
DELIVERED_ENERGY = Symbol("E_GF,s", "Energia anual simulada, com esses descontos", "MWh", digits=5)
UNIT_FLOW = Symbol("Q_un,GF", "Vazão de projeto de cada unidade", "m³/s")
SHAFT_POWER = Symbol("P_eixo,GF", "Potência no eixo de cada turbina", "kW")
UNIT_POWER = Symbol("P_un,GF", "Potência instalada de cada unidade", "kW")
APPARENT_POWER = Symbol("S_un,GF", "Potência aparente de cada gerador", "kVA")
MONTHLY_EXCESS = Symbol("r_GF,d", "Diferença do cálculo mensal para o diário", "%", decimals=1)


@formula("Potência do mês", result=MONTH_POWER)
def month_power(
    density: Density,
    gravity: Acceleration,
    flow: Flow,
    head: Metres,
    loss: Metres,
    efficiency: Ratio,
    installed: Watts,
) -> Watts:
    return minimum(density * gravity * flow * (head - loss) * efficiency, installed)


def usable(flows: Value, least: float) -> Value:
    return np.where(flows >= least * (1 - 1e-12), flows, 0.0)


@formula("Média das potências dos meses", result=MEAN_POWER)
def mean_power(power_sum: Kilowatts, months: Ratio) -> Kilowatts:
    return power_sum / months


@formula("Garantia física", result=ASSURED_POWER)
def assured_power(
    mean: Kilowatts, connection: Ratio, forced: Ratio, planned: Ratio, own_use: Kilowatts
) -> Kilowatts:
    return maximum(mean * (1 - connection) * (1 - forced) * (1 - planned) - own_use, 0)


@formula("Garantia física, em energia anual", result=ASSURED_ENERGY)
def assured_energy(power: Kilowatts, year: Hours) -> KilowattHours:
    return power * year


@formula("Fração da potência instalada", result=ASSURED_SHARE)
def assured_share(power: Kilowatts, installed: Kilowatts) -> Ratio:
    return power / installed


@formula("Potência instalada de cada unidade", result=UNIT_POWER)
def unit_power(installed: Kilowatts, units: Ratio) -> Kilowatts:
    return installed / units


# Empirical only because the kVA is kept as a dimension of its own.
@formula("Potência aparente de cada gerador", result=APPARENT_POWER, empirical=True)
def apparent_power(active: Kilowatts, factor: Ratio) -> Annotated[Value, "kVA"]:
    return active / factor


@formula("Diferença do cálculo mensal para o diário", result=MONTHLY_EXCESS)
def monthly_excess(monthly: Kilowatts, daily: Kilowatts) -> Ratio:
    return monthly / daily - 1

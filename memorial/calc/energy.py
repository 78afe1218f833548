"""The figures that sum up the plant's generation."""

from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from memorial.notation.bibliography import LEITE_2020
from memorial.notation.expression import Value, minimum
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import Hours, KilowattHours, Kilowatts, MegawattHours, Metres, Ratio

Array = NDArray[np.float64]

TURBINED_FLOW = Symbol("Q_t", "Vazão turbinada", "m³/s")
STEP_POWER = Symbol("P_g", "Potência gerada", "kW")
STEP_HOURS = Symbol("t_m", "Duração do mês", "h", decimals=0)
STEP_ENERGY = Symbol("E_m", "Energia gerada no mês", "kWh", decimals=0)
TOTAL_ENERGY = Symbol("E_tot", "Energia gerada no período", "MWh", digits=5)
TOTAL_HOURS = Symbol("t_tot", "Horas com dado de vazão no período", "h", decimals=0)
ANNUAL_ENERGY = Symbol("E_a", "Energia anual média", "MWh", digits=5)
DAILY_ENERGY = Symbol("E_d", "Energia diária média", "kWh")
CAPACITY_FACTOR = Symbol("FC", "Fator de capacidade", "%", decimals=2)
AVAILABILITY = Symbol("FD", "Disponibilidade", "%")
RUNNING_HOURS = Symbol("t_o", "Horas de operação por ano", "h")
REDUCTION = Symbol("r_E", "Redução da energia anual", "%", decimals=2)
UNIT_REDUCTION = Symbol(
    "PGP", "Perda de geração percentual por metro de tubulação", "%/m", digits=3
)
DAY_ENERGY = Symbol("E_dia", "Energia gerada no dia", "kWh", decimals=0)
DAY_HOURS = constant(Symbol("t_dia", "Horas do dia", "h"), "24 h")
SEASON_HOURS = Symbol("t_saz", "Horas dos meses em que a usina opera", "h", decimals=0)
CRITICAL_ENERGY = Symbol("E_crít", "Energia gerada no período crítico", "MWh", digits=5)
CRITICAL_HOURS = Symbol("t_crít", "Horas do período crítico", "h", decimals=0)
FIRM_POWER = Symbol("EF", "Energia firme, em potência média", "kW")
FIRM_ENERGY = Symbol("E_firme", "Energia firme anual", "MWh", digits=5)
PERIOD_POWER = Symbol("P_per", "Potência média no período simulado", "kW")
WEIGHTED_POWER = Symbol("P_ano", "Potência média, com cada mês ponderado pelos seus dias", "kW")
WEIGHTED_ENERGY = Symbol("E_a,p", "Energia anual ponderada pelos meses do ano", "MWh", digits=5)
STOPPED_SHARE = Symbol("r_par", "Fração do tempo sem geração", "%", decimals=1)
P50 = Symbol("E_P50", "Energia anual superada em 50 % dos anos", "MWh")
P90 = Symbol("E_P90", "Energia anual superada em 90 % dos anos", "MWh")
YEAR_HOURS = constant(Symbol("t_a", "Horas do ano", "h"), "8760 h")
DESIGN_TAILWATER = Symbol(
    "NA_j,proj", "Nível de jusante da queda bruta de projeto", "m", decimals=2
)
STEP_TAILWATER = Symbol("NA_j,rio", "Nível de jusante com a vazão do rio", "m", decimals=2)
STEP_GROSS_HEAD = Symbol("H_b,rio", "Queda bruta com a vazão do rio", "m", decimals=2)


@formula(STEP_GROSS_HEAD.description, result=STEP_GROSS_HEAD)
def step_gross_head(gross: Metres, design: Metres, level: Metres) -> Metres:
    return gross + design - level


@formula("Potência gerada, limitada à instalada", result=STEP_POWER)
def capped_power(power: Kilowatts, installed: Kilowatts) -> Kilowatts:
    return minimum(power, installed)


@formula("Energia gerada no mês", result=STEP_ENERGY)
def step_energy(power: Kilowatts, hours: Hours) -> KilowattHours:
    return power * hours


@formula("Energia anual média", result=ANNUAL_ENERGY)
def annual_energy(energy: MegawattHours, hours: Hours, year: Hours) -> MegawattHours:
    return energy / hours * year


@formula("Potência média no período", result=PERIOD_POWER)
def period_power(energy: KilowattHours, hours: Hours) -> Kilowatts:
    return energy / hours


@formula("Energia firme", result=FIRM_POWER, source=LEITE_2020.at("seção 3.7"))
def firm_power(energy: KilowattHours, hours: Hours) -> Kilowatts:
    return energy / hours


@formula("Energia diária média", result=DAILY_ENERGY)
def daily_energy(annual: KilowattHours) -> KilowattHours:
    return annual / 365


@formula("Fator de capacidade", result=CAPACITY_FACTOR, source=LEITE_2020)
def capacity_factor(annual: KilowattHours, installed: Kilowatts, year: Hours) -> Ratio:
    return annual / (installed * year)


@formula("Energia anual média", result=ANNUAL_ENERGY)
def energy_by_factor(
    power: Kilowatts, factor: Ratio, availability: Ratio, year: Hours
) -> KilowattHours:
    return power * factor * availability * year


@formula("Energia anual média", result=ANNUAL_ENERGY)
def energy_by_hours(power: Kilowatts, hours: Hours) -> KilowattHours:
    return power * hours


@formula("Redução da energia anual", result=REDUCTION)
def reduction(first: MegawattHours, later: MegawattHours) -> Ratio:
    return (first - later) / first


@formula("Perda de geração por metro de tubulação", result=UNIT_REDUCTION, source=LEITE_2020)
def unit_reduction(reduction: Annotated[Value, "%"], length: Metres) -> Annotated[Value, "%/m"]:
    return reduction / length


def exceeded_energy(yearly: Array, probability: float) -> float:
    """Linear between the years' positions i/(n + 1), and never beyond the best or the worst."""
    return float(np.quantile(yearly, 1 - probability, method="weibull"))


def exceeded_power(powers: Array, shares: Array, durations: Array) -> Array:
    """Equalled or exceeded for each share of the time. Time that `shares` leave out is idle."""
    order = np.argsort(-powers)
    reached = np.searchsorted(shares[order].cumsum(), durations - 1e-9)
    return np.asarray(np.append(powers[order], 0.0)[reached])

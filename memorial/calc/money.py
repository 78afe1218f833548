"""The time value of money. Cash flows fall at the end of years 1 to n."""

import math
from typing import Annotated

import numpy as np

from memorial.calc.energy import Array
from memorial.calc.solvers import find_root
from memorial.notation.bibliography import BRAGA_2019
from memorial.notation.expression import Value, ln
from memorial.notation.formula import Formula, formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import MegawattHours, Ratio, Reais, Years

TARIFF = Symbol("T_e", "Tarifa de venda da energia", "R$/MWh", decimals=2)
RATE = Symbol("i", "Taxa de desconto anual", "%", decimals=2)
TERM = Symbol("n_a", "Prazo da análise", "anos", decimals=0)
OPERATION_COST = Symbol("C_om", "Custo anual de operação e manutenção", "R$/ano", decimals=0)
RECOVERY_FACTOR = Symbol("FRC", "Fator de recuperação de capital", digits=6)
INVESTMENT = Symbol("I_0", "Investimento", "R$", decimals=0)
REVENUE = Symbol("R_a", "Receita anual", "R$/ano", decimals=0)
CASH_FLOW = Symbol("F_a", "Fluxo de caixa anual", "R$/ano", decimals=0)
NET_PRESENT_VALUE = Symbol("VPL", "Valor presente líquido", "R$", decimals=0)
RETURN_RATE = Symbol("TIR", "Taxa interna de retorno", "%", decimals=2)
PAYBACK = Symbol("TR_s", "Tempo de retorno simples", "anos", digits=3)
DISCOUNTED_PAYBACK = Symbol("TR_d", "Tempo de retorno descontado", "anos", digits=3)
LEVELISED_COST = Symbol("C_niv", "Custo nivelado da energia", "R$/MWh", decimals=2)
OUTLAY_SHARE = Symbol("", "Parcela do investimento em cada ano da construção", "%")
YEARLY_COSTS = Symbol("C_anual", "Custo anual de operação, com os encargos", "R$/ano", decimals=0)
OUTLAYS_WORTH = Symbol("I_VP", "Valor presente dos desembolsos da construção", "R$", decimals=0)
CASH_WORTH = Symbol("F_VP", "Valor presente dos fluxos da operação", "R$", decimals=0)
COSTS_WORTH = Symbol("C_om,VP", "Valor presente da operação e dos encargos", "R$", decimals=0)
ENERGY_WORTH = Symbol("E_VP", "Energia vendida, trazida a valor presente", "MWh", digits=5)
BREAK_EVEN_TARIFF = Symbol("T_e,0", "Tarifa de equilíbrio, com os tributos", "R$/MWh", decimals=2)

PricePerMegawattHour = Annotated[Value, "R$/MWh"]
# Within this share of the investment, the flows merely return it: the rate of return is zero.
_BREAK_EVEN = 1e-6
# Values of ln(1 + rate) between which a rate of return is looked for, closest around zero.
_GROWTHS = np.sinh(np.linspace(-4, 4, 400))


# Both are marked empirical only because the term counts yearly periods.
@formula(
    "Fator de recuperação de capital", result=RECOVERY_FACTOR, source=BRAGA_2019, empirical=True
)
def recovery_factor(rate: Ratio, term: Years) -> Ratio:
    return rate * (1 + rate) ** term / ((1 + rate) ** term - 1)


@formula("Fator de recuperação de capital, com taxa nula", result=RECOVERY_FACTOR, empirical=True)
def interest_free_recovery(rate: Ratio, term: Years) -> Ratio:
    return 1 / term


def recovery_formula(rate: float) -> Formula:
    """The general formula is 0/0 at a zero rate."""
    return recovery_factor if rate else interest_free_recovery


@formula("Receita anual", result=REVENUE)
def revenue(energy: MegawattHours, tariff: PricePerMegawattHour) -> Reais:
    return energy * tariff


@formula("Fluxo de caixa anual", result=CASH_FLOW)
def cash_flow(revenue: Reais, operation: Reais) -> Reais:
    return revenue - operation


@formula("Valor presente líquido", result=NET_PRESENT_VALUE)
def net_present_value(flow: Reais, recovery: Ratio, investment: Reais) -> Reais:
    return flow / recovery - investment


@formula("Fluxo de caixa anual, depois dos tributos", result=CASH_FLOW)
def taxed_flow(revenue: Reais, taxes: Reais, operation: Reais) -> Reais:
    return revenue - taxes - operation


@formula("Valor presente líquido", result=NET_PRESENT_VALUE)
def value_of_flows(cash: Reais, outlays: Reais) -> Reais:
    return cash - outlays


@formula("Custo nivelado da energia", result=LEVELISED_COST)
def cost_of_flows(outlays: Reais, costs: Reais, energy: MegawattHours) -> PricePerMegawattHour:
    return (outlays + costs) / energy


@formula("Custo nivelado da energia", result=LEVELISED_COST)
def levelised_cost(
    investment: Reais, recovery: Ratio, operation: Reais, energy: MegawattHours
) -> PricePerMegawattHour:
    return (investment * recovery + operation) / energy


# The next three are marked empirical only because years count yearly periods.
@formula("Tempo de retorno simples", result=PAYBACK, empirical=True)
def payback(investment: Reais, flow: Reais) -> Years:
    return investment / flow


@formula("Tempo de retorno descontado", result=DISCOUNTED_PAYBACK, empirical=True)
def discounted_payback(rate: Ratio, investment: Reais, flow: Reais) -> Years:
    return -ln(1 - rate * investment / flow) / ln(1 + rate)


@formula("Taxa interna de retorno", result=PAYBACK, empirical=True)
def annuity_factor(rate: Ratio, term: Years) -> Years:
    """At the internal rate of return it equals the simple payback."""
    return (1 - (1 + rate) ** -term) / rate


def return_rate(investment: float, flow: float, term: float) -> float | None:
    """The rate at which equal yearly flows are worth the investment, if there is one."""
    if investment <= 0 or flow <= 0:
        return None
    years = investment / flow
    if abs(term / years - 1) < _BREAK_EVEN:
        return 0.0

    def surplus(rate: float) -> float:
        return (-math.expm1(-term * math.log1p(rate)) / rate if rate else term) - years

    # The last flow alone is enough at the lower bound; endless flows are not, at the upper.
    return find_root(surplus, 0.99 * years ** (-1 / term) - 1, 2 / years)


def internal_rate(flows: Array) -> float | None:
    """The rate at which the present value turns negative, if there is just one."""
    years = np.flatnonzero(flows)
    if not years.size:
        return None

    def scaled_value(growth: Value) -> Value:
        """Of the right sign, but scaled so that no power overflows."""
        powers = -np.multiply.outer(growth, years)
        return np.exp(powers - powers.max(axis=-1, keepdims=True)) @ flows[years]

    gains = scaled_value(_GROWTHS) > 0
    turns = np.flatnonzero(gains[:-1] & ~gains[1:])
    if len(turns) != 1:
        return None
    return math.expm1(find_root(scaled_value, *_GROWTHS[turns[0] : turns[0] + 2]))


def payback_of(flows: Array) -> float | None:
    """When the running sum stops being negative for good, each flow spread over its year."""
    sums = flows.cumsum()
    owing = np.flatnonzero(sums < 0)
    if not owing.size or sums[-1] < 0:
        return None
    last = int(owing[-1])
    return float(last - sums[last] / flows[last + 1])

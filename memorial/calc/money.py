"""The time value of money. Cash flows fall at the end of years 1 to n."""

from memorial.notation.bibliography import BRAGA_2019
from memorial.notation.formula import Formula, formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Ratio, Years

TARIFF = Symbol("T_e", "Tarifa de venda da energia", "R$/MWh", decimals=2)
RATE = Symbol("i", "Taxa de desconto anual", "%", decimals=2)
TERM = Symbol("n_a", "Prazo da análise", "anos", decimals=0)
OPERATION_COST = Symbol("C_om", "Custo anual de operação e manutenção", "R$/ano", decimals=2)
RECOVERY_FACTOR = Symbol("FRC", "Fator de recuperação de capital", digits=6)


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

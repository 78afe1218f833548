"""A loan paid at the end of each year, and how well the cash covers it."""

from dataclasses import dataclass

import numpy as np

from memorial.calc.energy import Array
from memorial.calc.money import recovery_formula
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Ratio, Reais

FINANCED_SHARE = Symbol("f_fin", "Parcela financiada do investimento", "%")
INTEREST = Symbol("j_fin", "Taxa de juros real, ao ano", "%", decimals=2)
LOAN_TERM = Symbol("n_fin", "Prazo do financiamento, com a carência", "anos", decimals=0)
GRACE = Symbol("n_car", "Carência da amortização", "anos", decimals=0)
LOAN = Symbol("D_fin", "Valor financiado", "R$", decimals=0)
OPENING_DEBT = Symbol("D_op", "Dívida no início da operação", "R$", decimals=0)
EQUITY = Symbol("I_pr", "Capital próprio", "R$", decimals=0)
COVERING_CASH = Symbol("F_pior", "Caixa da operação, no ano de menor cobertura", "R$", decimals=0)
SERVICE = Symbol("S_dív", "Serviço da dívida, no ano de menor cobertura", "R$", decimals=0)
COVER = Symbol("ICSD", "Menor índice de cobertura do serviço da dívida", decimals=2)
NEEDED_COVER = Symbol("ICSD_mín", "Índice de cobertura exigido", decimals=2)
NEEDED_DRY_COVER = Symbol("ICSD_mín,P90", "Índice de cobertura exigido na energia P90", decimals=2)
EQUITY_RETURN = Symbol("TIR_ac", "Taxa interna de retorno do acionista", "%", decimals=2)


@formula("Valor financiado", result=LOAN)
def loan(investment: Reais, share: Ratio) -> Reais:
    return investment * share


@formula("Capital próprio", result=EQUITY)
def equity(investment: Reais, financed: Reais) -> Reais:
    return investment - financed


@formula("Índice de cobertura do serviço da dívida", result=COVER)
def cover(cash: Reais, service: Reais) -> Ratio:
    return cash / service


@dataclass(frozen=True)
class Schedule:
    """By year of operation, until the debt is paid."""

    balances: Array  # at the start of the year
    interest: Array
    repaid: Array

    @property
    def service(self) -> Array:
        return self.interest + self.repaid


def opening_debt(drawn: Array, rate: float) -> float:
    """Each year's draw gathers interest until the last, when the plant starts."""
    return float(drawn @ (1 + rate) ** np.arange(len(drawn))[::-1])


def schedule(debt: float, rate: float, term: int, grace: int, *, level: bool) -> Schedule:
    """Interest alone in the years of grace; then level instalments (Price), or else SAC."""
    count = term - grace
    repaid = np.full(count, debt / count)
    if level:
        instalment = debt * recovery_formula(rate)(rate, count)
        repaid = instalment / (1 + rate) ** np.arange(count, 0, -1)
    repaid = np.append(np.zeros(grace), repaid)
    balances = debt - np.append(0, repaid[:-1].cumsum())
    return Schedule(balances, balances * rate, repaid)

"""Mann-Kendall's test of a trend and Pettitt's of a break."""

import numpy as np

from memorial.calc.extremes import Array
from memorial.notation.expression import exp, minimum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Ratio

SIGNIFICANCE = 0.05

YEARS = Symbol("n_anos", "Número de anos completos nos testes de estacionariedade", decimals=0)
SCORE = Symbol("S_MK", "Soma de sinais de Mann-Kendall", decimals=0)
TIES = Symbol("e_MK", "Correção de empates de Mann-Kendall", decimals=0)
CONTINUITY = Symbol("c_MK", "Correção de continuidade de Mann-Kendall", decimals=0)
VARIANCE = Symbol("V_MK", "Variância da soma de Mann-Kendall", decimals=1)
STANDARD_SCORE = Symbol("Z_MK", "Estatística de Mann-Kendall", decimals=3)
TREND_P = Symbol("p_MK", "Valor-p do teste de Mann-Kendall", digits=2)
BREAK_SCORE = Symbol("K_Pt", "Estatística de Pettitt", decimals=0)
BREAK_P = Symbol("p_Pt", "Valor-p do teste de Pettitt", digits=2)


@formula("Variância da soma de sinais", result=VARIANCE)
def score_variance(years: Ratio, ties: Ratio) -> Ratio:
    return (years * (years - 1) * (2 * years + 5) - ties) / 18


@formula("Estatística de Mann-Kendall", result=STANDARD_SCORE)
def standard_score(score: Ratio, continuity: Ratio, variance: Ratio) -> Ratio:
    return (score - continuity) / sqrt(variance)


@formula("Valor-p do teste de Pettitt", result=BREAK_P)
def break_probability(score: Ratio, years: Ratio) -> Ratio:
    return minimum(2 * exp(-6 * score**2 / (years**3 + years**2)), 1)


def _signs(sample: Array) -> Array:
    """At row i and column j, the sign of the j-th value less the i-th."""
    return np.sign(sample - sample[:, np.newaxis])


def kendall_score(sample: Array) -> float:
    return float(np.triu(_signs(sample)).sum())


def tie_correction(sample: Array) -> float:
    sizes = np.unique(sample, return_counts=True)[1]
    return float((sizes * (sizes - 1) * (2 * sizes + 5)).sum())


def two_sided_probability(standard: float) -> float:
    from scipy.special import ndtr

    return float(2 * ndtr(-abs(standard)))


def pettitt_break(sample: Array) -> tuple[float, int]:
    """The statistic, and how many values come before the break."""
    sums = np.abs(_signs(sample).sum(axis=1).cumsum())
    return float(sums.max()), int(sums.argmax()) + 1

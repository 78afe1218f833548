"""Floods by Gumbel's distribution, and low flows by Weibull's."""

import numpy as np
from numpy.typing import NDArray

from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.expression import ln, maximum
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import Flow, Ratio, Years

Array = NDArray[np.float64]

RETURN_PERIOD = Symbol("T_R", "Tempo de retorno", "anos", decimals=0)
SERVICE_LIFE = Symbol("n_obra", "Vida útil da obra, para o risco de cheia", "anos")
FREQUENCY_FACTOR = Symbol("K_T", "Fator de frequência de Gumbel", decimals=3)
MAXIMA_MEAN = Symbol("μ_máx", "Média das vazões máximas anuais", "m³/s")
MAXIMA_DEVIATION = Symbol("s_máx", "Desvio-padrão das vazões máximas anuais", "m³/s")
MINIMA_MEAN = Symbol("μ_mín", "Média das vazões mínimas anuais", "m³/s")
MINIMA_DEVIATION = Symbol("s_mín", "Desvio-padrão das vazões mínimas anuais", "m³/s")
FLOOD = Symbol("Q_cheia", "Vazão de cheia, em média diária", "m³/s")
DROUGHT = Symbol("Q_seca", "Vazão mínima diária, por Gumbel", "m³/s", digits=3)
RISK = Symbol("R_cheia", "Risco de a cheia ocorrer na vida útil", "%", decimals=1)
FIRST_L_MOMENT = Symbol("λ_1", "Média das mínimas anuais de sete dias", "m³/s")
SECOND_L_MOMENT = Symbol("λ_2", "Segundo momento-L das mínimas anuais de sete dias", "m³/s")
WEIBULL_SHAPE = Symbol("k_W", "Parâmetro de forma de Weibull")
WEIBULL_GAMMA = Symbol("Γ_W", "Função gama de 1 + 1/k, na distribuição de Weibull", digits=5)
WEIBULL_SCALE = Symbol("α_W", "Parâmetro de escala de Weibull", "m³/s")
Q7_10 = Symbol("Q_7,10", "Vazão mínima de sete dias, com retorno de dez anos", "m³/s")

RETURN_PERIODS = [
    constant(RETURN_PERIOD, f"{years} anos")
    for years in (2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 5000, 10000)
]


@formula("Fator de frequência de Gumbel", result=FREQUENCY_FACTOR, empirical=True)
def frequency_factor(period: Years) -> Ratio:
    # π/√6 is the standard deviation of the reduced variate, and 0.5772 (Euler's) its mean.
    return (-ln(-ln(1 - 1 / period)) - 0.5772) / 1.28255


@formula("Vazão de cheia (Gumbel)", result=FLOOD, source=VIZONI_2022)
def flood(mean: Flow, factor: Ratio, deviation: Flow) -> Flow:
    return maximum(mean + factor * deviation, 0)


@formula("Vazão mínima (Gumbel)", result=DROUGHT, source=VIZONI_2022)
def drought(mean: Flow, factor: Ratio, deviation: Flow) -> Flow:
    return maximum(mean - factor * deviation, 0)


@formula("Risco na vida útil", result=RISK, empirical=True)
def risk(period: Years, life: Years) -> Ratio:
    return 1 - (1 - 1 / period) ** life


@formula("Parâmetro de forma", result=WEIBULL_SHAPE)
def weibull_shape(first: Flow, second: Flow) -> Ratio:
    return -0.693147 / ln(1 - second / first)


@formula("Parâmetro de escala", result=WEIBULL_SCALE)
def weibull_scale(first: Flow, gamma: Ratio) -> Flow:
    return first / gamma


@formula("Vazão mínima de sete dias e dez anos de retorno", result=Q7_10)
def ten_year_low_flow(scale: Flow, shape: Ratio) -> Flow:
    return scale * 0.1053605 ** (1 / shape)  # −ln(1 − 1/10)


def lowest_week(flows: Array) -> float:
    """The least mean of seven consecutive days that have no gap; NaN if there are none."""
    return float(np.fmin.reduce(np.convolve(flows, np.ones(7), "valid")) / 7)


def l_moments(sample: Array) -> tuple[float, float, float]:
    """The first three, by the unbiased estimators, of three values or more.

    Loading scipy.stats for these sums would cost a report a second and 20 MB.
    """
    ordered, below = np.sort(sample), np.arange(sample.size)
    weight = below / (sample.size - 1)
    b0, b1 = ordered.mean(), (weight * ordered).mean()
    b2 = (weight * (below - 1) / (sample.size - 2) * ordered).mean()
    return float(b0), float(2 * b1 - b0), float(6 * b2 - 6 * b1 + b0)

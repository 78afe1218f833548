"""Four distributions of annual maxima, their standard error, and the peak of a daily mean."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from memorial.calc.extremes import Array, l_moments
from memorial.notation.expression import Value, ln, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Flow, Ratio, Years

SquareKilometres = Annotated[Value, "km²"]

MAXIMUM = Symbol("Q_anual", "Vazão máxima anual", "m³/s")
SAMPLE_SIZE = Symbol("n_máx", "Número de máximas anuais", decimals=0)
SKEW = Symbol("g_máx", "Coeficiente de assimetria das máximas anuais", decimals=3)
LOG_MEAN = Symbol("μ_log", "Média dos logaritmos decimais das máximas, em m³/s", decimals=4)
LOG_DEVIATION = Symbol("s_log", "Desvio-padrão dos logaritmos das máximas", decimals=4)
LOG_SKEW = Symbol("g_log", "Assimetria dos logaritmos das máximas", decimals=3)
EXPONENTIAL_FACTOR = Symbol("K_exp", "Fator de frequência da exponencial", decimals=3)
PEARSON_FACTOR = Symbol("K_P3", "Fator de frequência de Pearson III", decimals=3)
GEV_LOCATION = Symbol("ξ_GEV", "Parâmetro de posição da GEV", "m³/s")
GEV_SCALE = Symbol("α_GEV", "Parâmetro de escala da GEV", "m³/s")
GEV_SHAPE = Symbol("k_GEV", "Parâmetro de forma da GEV")
QUANTILE = Symbol("Q_TR", "Máxima anual com o tempo de retorno dado", "m³/s")
LAW_SKEW = Symbol("γ_dist", "Assimetria teórica da distribuição", decimals=4)
LAW_KURTOSIS = Symbol("κ_dist", "Curtose teórica da distribuição", decimals=1)
QUANTILE_ERROR = Symbol("s_TR", "Erro-padrão da máxima anual estimada", "m³/s", digits=3)
PEAK_ERROR = Symbol("s_pico", "Erro-padrão do pico da cheia", "m³/s", digits=3)
FULLER = Symbol("k_Fuller", "Razão entre o pico e a média diária", decimals=3)
PEAK = Symbol("Q_pico", "Pico da cheia com o tempo de retorno dado", "m³/s")
DESIGN_FLOOD = Symbol("Q_cp", "Cheia de projeto", "m³/s")
UPPER_BOUND = Symbol("Q_sup", "Limite superior do intervalo de confiança de 95 %", "m³/s")
LOWER_BOUND = Symbol("Q_inf", "Limite inferior do intervalo de confiança de 95 %", "m³/s")
INFLOW = Symbol("Q_hidr", "Vazão do hidrograma de cheia", "m³/s")
INTERVAL = Symbol("Δt_hidr", "Intervalo do hidrograma", "h")

_NO_SKEW = 1e-4  # below it, Pearson's is the normal distribution to four decimals
_NO_SHAPE = 1e-6  # at zero the GEV's formulas are 0/0


@formula("Fator de frequência da exponencial", result=EXPONENTIAL_FACTOR, empirical=True)
def exponential_factor(period: Years) -> Ratio:
    return ln(period) - 1


@formula("Máxima anual, pelo fator de frequência", result=QUANTILE)
def quantile(mean: Flow, factor: Ratio, deviation: Flow) -> Flow:
    return mean + factor * deviation


@formula("Máxima anual (log-Pearson III)", result=QUANTILE, empirical=True)
def log_quantile(mean: Ratio, factor: Ratio, deviation: Ratio) -> Flow:
    return 10 ** (mean + factor * deviation)


@formula("Máxima anual (GEV)", result=QUANTILE, empirical=True)
def gev_quantile(location: Flow, scale: Flow, shape: Ratio, period: Years) -> Flow:
    return location + scale / shape * (1 - (-ln(1 - 1 / period)) ** shape)


@formula("Erro-padrão da estimativa", result=QUANTILE_ERROR)
def standard_error(
    deviation: Flow, factor: Ratio, skew: Ratio, kurtosis: Ratio, size: Ratio
) -> Flow:
    return deviation * sqrt((1 + factor * skew + factor**2 * (kurtosis - 1) / 4) / size)


@formula("Fator de pico (Fuller)", result=FULLER, empirical=True)
def fuller(area: SquareKilometres) -> Ratio:
    return 1 + 2.66 / area**0.3


@formula("Pico instantâneo", result=PEAK)
def peak(factor: Ratio, daily: Flow) -> Flow:
    return factor * daily


@formula(UPPER_BOUND.description, result=UPPER_BOUND)
def upper_bound(flow: Flow, error: Flow) -> Flow:
    return flow + 1.96 * error


@formula(LOWER_BOUND.description, result=LOWER_BOUND)
def lower_bound(flow: Flow, error: Flow) -> Flow:
    return flow - 1.96 * error


@dataclass(frozen=True)
class Moments:
    mean: float
    deviation: float
    skew: float


def moments(sample: Array) -> Moments:
    """With the usual corrections for a small sample."""
    size, mean, deviation = sample.size, sample.mean(), sample.std(ddof=1)
    skew = size / ((size - 1) * (size - 2)) * (((sample - mean) / deviation) ** 3).sum()
    return Moments(float(mean), float(deviation), float(skew))


def pearson_factor(skew: float, period: Value) -> Value:
    """From scipy.special, which loads in a fraction of the time of scipy.stats."""
    from scipy.special import gammainccinv, gammaincinv, ndtri

    if abs(skew) < _NO_SKEW:
        return -ndtri(1 / period)
    inverse = gammainccinv if skew > 0 else gammaincinv
    return skew / 2 * inverse(4 / skew**2, 1 / period) - 2 / skew


def gev_parameters(sample: Array) -> tuple[float, float, float]:
    """Location, scale and shape by L-moments, with Hosking's approximation of the shape."""
    from scipy.special import gamma

    mean, second, third = l_moments(sample)
    c = 2 / (3 + third / second) - np.log(2) / np.log(3)
    shape = 7.8590 * c + 2.9554 * c**2
    shape = shape if abs(shape) > _NO_SHAPE else _NO_SHAPE
    scale = second * shape / ((1 - 2**-shape) * gamma(1 + shape))
    return float(mean - scale * (1 - gamma(1 + shape)) / shape), float(scale), float(shape)


def jackknife_error(estimates: Array) -> Value:
    """From one row of estimates for each value that was left out of the sample."""
    return np.sqrt((len(estimates) - 1) * estimates.var(axis=0))

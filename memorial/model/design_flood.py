"""The law of the river's floods, and the flood that the works are designed for."""

from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import extremes
from memorial.calc import flood_frequency as frequency
from memorial.calc.extremes import Array
from memorial.notation import Quantity, Value

# Skewness and kurtosis of the laws that have a formula for their standard error.
SHAPES = {"gumbel": (1.1396, 5.4), "exponencial": (2.0, 9.0)}


@dataclass(frozen=True)
class FloodLaw:
    """A distribution fitted to annual maxima. Return periods are in years, one or an array."""

    distribution: str  # a key of DISTRIBUTIONS
    maxima: Array
    fuller: Quantity | None  # None if the maxima are peaks already

    @property
    def peak_factor(self) -> float:
        return self.fuller.value if self.fuller else 1.0

    def frequency_factor(self, period: Value) -> Value:
        if self.distribution == "log_pearson":
            return frequency.pearson_factor(frequency.moments(np.log10(self.maxima)).skew, period)
        if self.distribution == "exponencial":
            return frequency.exponential_factor(period)
        return extremes.frequency_factor(period)

    def quantile(self, period: Value) -> Value:
        """Of the maxima as they were observed."""
        if self.distribution == "gev":
            location, scale, shape = frequency.gev_parameters(self.maxima)
            return frequency.gev_quantile(location, scale=scale, shape=shape, period=period)
        factor = self.frequency_factor(period)
        if self.distribution == "log_pearson":
            logs = frequency.moments(np.log10(self.maxima))
            return frequency.log_quantile(logs.mean, factor=factor, deviation=logs.deviation)
        sample = frequency.moments(self.maxima)
        return frequency.quantile(sample.mean, factor, deviation=sample.deviation)

    def peak(self, period: Value) -> Value:
        return self.peak_factor * self.quantile(period)

    def error(self, period: Value) -> Value:
        """The standard error of `quantile`."""
        size = self.maxima.size
        if self.distribution not in SHAPES:
            lesser = (replace(self, maxima=np.delete(self.maxima, at)) for at in range(size))
            return frequency.jackknife_error(np.array([law.quantile(period) for law in lesser]))
        skew, kurtosis = SHAPES[self.distribution]
        deviation, factor = self.maxima.std(ddof=1), self.frequency_factor(period)
        return frequency.standard_error(deviation, factor, skew=skew, kurtosis=kurtosis, size=size)


@dataclass(frozen=True)
class FloodHydrograph:
    step: float  # s
    flows: Array


@dataclass(frozen=True)
class DesignFlood:
    """What comes into the reservoir."""

    peak: Quantity
    law: FloodLaw | None  # None if the flood was given and there are no maxima
    hydrograph: FloodHydrograph | None  # its own peak is `peak`

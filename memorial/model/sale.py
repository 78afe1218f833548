"""The energy sold in each year of operation."""

from dataclasses import dataclass

import numpy as np

from memorial.calc.energy import Array
from memorial.model.operation import AnnualEnergy
from memorial.notation import Quantity, compute


def ageing_factors(by_age: dict[float, float], years: int) -> Array:
    """The generation in the middle of each year, over the first scenario's.

    The plant starts at that scenario's age. Past the oldest scenario, it ages no more.
    """
    start, first = next(iter(by_age.items()))
    ages = sorted(by_age)
    energies = np.interp(start + np.arange(0.5, years), ages, [by_age[age] for age in ages])
    return np.asarray(energies / first) if first else np.ones(years)


@dataclass(frozen=True)
class Sale:
    energy: Quantity  # in an average year, with the pipes as they are at the start
    annual: AnnualEnergy | None
    is_assured: bool
    factors: Array  # what ageing leaves of each year's generation

    @property
    def yearly(self) -> Array:
        if self.is_assured or not (self.annual and self.annual.by_age) or all(self.factors == 1):
            return self.energy.value * self.factors
        return self.yearly_at(next(iter(self.annual.by_age.values())))

    def yearly_at(self, generated: float) -> Array:
        """If every year had this generation. A shortfall from the garantia física is not paid."""
        assert self.annual
        net = np.asarray(self.annual.deductions.net(compute, generated * self.factors))
        return np.minimum(net, self.energy.value * self.factors) if self.is_assured else net

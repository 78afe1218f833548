"""Lost energy in money, for the searches and their sensitivity."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from memorial.calc import appraisal
from memorial.calc.circuit import Part
from memorial.calc.energy import Array
from memorial.model.lost_energy import LostEnergy
from memorial.model.site import Site
from memorial.notation import Quantity, Value
from memorial.project.sections.economics import Economics
from memorial.project.sections.prices import Prices


@dataclass(frozen=True)
class Variation:
    """Factors on the project's terms. `use` is on the hours of full load, or on the flows."""

    tariff: float = 1.0
    rate: float = 1.0
    use: float = 1.0
    prices: Mapping[str, float] = field(default_factory=dict)

    def on_price(self, key: str) -> float:
        return self.prices.get(key, 1.0)


AS_GIVEN = Variation()


def needed_price(terms: Economics, key: str) -> Quantity:
    price: Quantity | None = getattr(terms.precos, key)
    if price is None:
        title = str(Prices.model_fields[key].title).lower()
        message = f"falta o {title}, que a otimização usa. Informe economia.precos.{key}."
        raise terms.refusal("precos", message)
    return price


@dataclass(frozen=True)
class Appraiser:
    site: Site
    terms: Economics
    lost: LostEnergy

    @property
    def ages(self) -> Array:
        """Of a new pipe, in the middle of each year of the term."""
        return np.arange(0.5, round(self.terms.prazo.value), dtype=np.float64)

    def discounts(self, varied: Variation = AS_GIVEN) -> Array:
        return appraisal.discounts(self.terms.taxa.value * varied.rate, len(self.ages))

    def yearly(self, parts: Sequence[Part], varied: Variation = AS_GIVEN) -> Array:
        return self.lost.of_parts(parts, self.ages, varied.use)

    def worth(self, yearly: Array, varied: Variation = AS_GIVEN) -> float:
        """The present value of each year's energy."""
        return float(yearly @ self.discounts(varied)) * self.terms.tarifa.value * varied.tariff

    def worth_of_losses(self, losses: Value, varied: Variation = AS_GIVEN) -> Value:
        """For an array of design losses that do not change with age."""
        return self.lost.of_losses(losses, varied.use) * self.worth(np.ones(len(self.ages)), varied)


@dataclass(frozen=True)
class Recovery:
    factor: Quantity  # the capital recovery factor, FRC

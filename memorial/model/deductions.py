"""Outages, electrical losses and own use: one basis for the energy sold and the energy lost."""

from dataclasses import dataclass

from memorial.calc import sold_energy
from memorial.calc.energy import YEAR_HOURS
from memorial.notation import Apply, Quantity, Value, evaluated
from memorial.project.schema import Project
from memorial.project.sections.assured_energy import AssuredEnergy


@dataclass(frozen=True)
class Deductions:
    """From a simulated energy. One from a capacity factor already has its availability."""

    assured: AssuredEnergy | None
    availability: Quantity | None  # None where the outage rates stand for it

    @classmethod
    def of(cls, project: Project) -> "Deductions":
        assured, energy = project.garantia_fisica, project.energia
        has_rates = assured and (assured.given("teif") or assured.given("ip"))
        given = energy.disponibilidade if energy and energy.given("disponibilidade") else None
        return cls(assured, None if has_rates else given)

    @property
    def own_use(self) -> float:
        return self.assured.consumo_interno.value if self.assured else 0.0

    @property
    def delivered(self) -> float:
        """The share of each further kilowatt-hour that is sold."""
        if self.assured:
            return float(self._share(evaluated, self.assured).value)
        return self.availability.value if self.availability else 1.0

    @property
    def deduct_anything(self) -> bool:
        return self.delivered < 1 or self.own_use > 0

    def _share(self, apply: Apply, rates: AssuredEnergy) -> Value:
        if self.availability:
            formula = sold_energy.share_by_availability
            return apply(formula, rates.perdas_conexao, availability=self.availability)
        formula = sold_energy.share_after_outages
        return apply(formula, rates.perdas_conexao, forced=rates.teif, planned=rates.ip)

    def net(self, apply: Apply, generated: Value) -> Value:
        if self.assured:
            share, own_use = self._share(apply, self.assured), self.assured.consumo_interno
            return apply(sold_energy.net_energy, generated, share, own_use, YEAR_HOURS)
        if self.availability:
            return apply(sold_energy.available_energy, generated, self.availability)
        return generated


NO_DEDUCTIONS = Deductions(None, None)

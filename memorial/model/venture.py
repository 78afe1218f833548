"""The cash flow, in today's money: one for the viability, its sensitivity and the alternatives."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from memorial.calc import debt, money, taxes
from memorial.calc.energy import Array
from memorial.calc.solvers import find_root
from memorial.errors import CalculationError
from memorial.notation import Apply, Value, compute
from memorial.project.sections.economics import Economics
from memorial.project.sections.taxes import Taxes

_HIGHEST_TARIFF = 100  # times the levelised cost: taxes that need more leave nothing


def yearly_taxes(apply: Apply, rates: Taxes, revenue: Value) -> list[Value]:
    due = []
    if rates.sobre_receita:
        due.append(apply(taxes.revenue_tax, revenue, rates.sobre_receita, id="sobre_receita"))
    if rates.presumes_profit:
        counted = apply(
            taxes.counted_revenue, revenue, rates.acrescimo_base, threshold=rates.limite_acrescimo
        )
        income = apply(taxes.taxed_income, counted, rates.base_irpj)
        surtax = {"surtax": rates.adicional_irpj, "threshold": rates.limite_adicional}
        due.append(apply(taxes.income_tax, income, rates.irpj, **surtax, id="irpj"))
        due.append(apply(taxes.social_tax, counted, rates.base_csll, rate=rates.csll, id="csll"))
    return due


@dataclass(frozen=True)
class Cover:
    """In the year of operation in which the cash covers the debt least."""

    year: int
    cash: float
    service: float

    @property
    def ratio(self) -> float:
        return float(debt.cover(self.cash, service=self.service))


@dataclass(frozen=True)
class Venture:
    """Year 0 has the first outlay. The plant runs from the year after the last."""

    terms: Economics
    investment: float
    energy: Array  # sold in each year of operation
    tariff: float
    operation: float
    charges: float
    rate: float
    interest: float

    @cached_property
    def outlays(self) -> Array:
        shares = np.array([share.value for share in self.terms.desembolso or ()] or [1.0])
        return np.asarray(self.investment * shares / shares.sum())

    @property
    def revenue(self) -> Array:
        return np.asarray(money.revenue(self.energy, self.tariff))

    @property
    def taxes(self) -> Array:
        rates, nothing = self.terms.tributos, np.zeros(len(self.energy))
        return sum(yearly_taxes(compute, rates, self.revenue), nothing) if rates else nothing

    @cached_property
    def cash(self) -> Array:
        """Of each year of operation, after taxes and before the debt."""
        return self.revenue - self.taxes - self.charges - self.operation

    @property
    def flows(self) -> Array:
        return np.append(-self.outlays, self.cash)

    @cached_property
    def discounts(self) -> Array:
        return np.asarray((1 + self.rate) ** -np.arange(float(len(self.flows))))

    def worth(self, yearly: Value) -> float:
        """In year 0, of an amount in each year of operation."""
        return float(np.sum(yearly * self.discounts[len(self.outlays) :]))

    @property
    def outlays_worth(self) -> float:
        return float(self.outlays @ self.discounts[: len(self.outlays)])

    @property
    def value(self) -> float:
        return self.worth(self.cash) - self.outlays_worth

    @property
    def return_rate(self) -> float | None:
        return money.internal_rate(self.flows)

    @property
    def levelised_cost(self) -> float | None:
        """Before taxes."""
        costs = self.outlays_worth + self.worth(self.operation + self.charges)
        return costs / self.worth(self.energy) if self.energy.any() else None

    def break_even_tariff(self) -> float | None:
        """After taxes."""
        if not (cost := self.levelised_cost):
            return None

        def value_at(times: float) -> float:
            return replace(self, tariff=times * cost).value

        try:
            return cost * find_root(value_at, 0, _HIGHEST_TARIFF)
        except CalculationError:
            return None

    @property
    def drawn(self) -> Array:
        loan = self.terms.financiamento
        return self.outlays * (loan.parcela.value if loan else 0.0)

    @cached_property
    def schedule(self) -> debt.Schedule | None:
        if not ((loan := self.terms.financiamento) and self.investment):
            return None
        owed = debt.opening_debt(self.drawn, self.interest)
        term, grace = int(loan.prazo.value), int(loan.carencia.value)
        return debt.schedule(owed, self.interest, term, grace, level=loan.sistema == "price")

    @property
    def equity_flows(self) -> Array:
        service = self.schedule.service if self.schedule else np.zeros(0)
        service = np.pad(service, (0, len(self.cash) - len(service)))
        return np.append(self.drawn - self.outlays, self.cash - service)

    @property
    def least_cover(self) -> Cover | None:
        if not self.schedule:
            return None
        service = self.schedule.service
        due = np.flatnonzero(service)
        at = int(due[(self.cash[due] / service[due]).round(12).argmin()])
        return Cover(at + 1, float(self.cash[at]), float(service[at]))

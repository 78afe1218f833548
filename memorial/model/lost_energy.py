"""The energy that a part's head loss wastes each year, by a capacity factor or by simulation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from memorial.calc import ageing, appraisal, assured_energy, canal, plant, sizing
from memorial.calc.circuit import Circuit, Part, PipePart, QuadraticPart, merged_parts
from memorial.calc.energy import YEAR_HOURS, Array
from memorial.calc.simulation import PlantModel, aged
from memorial.calc.symbols import EFFICIENCY
from memorial.errors import CalculationError
from memorial.flows.series import FlowSeries
from memorial.model.assured_flows import least_counted_flow, net_monthly_flows
from memorial.model.average_year import idle_months, over_a_year
from memorial.model.canal_reaches import canal_reaches
from memorial.model.deductions import Deductions
from memorial.model.intake_works import intake_parts
from memorial.model.layout import Layout
from memorial.model.machines import machine, pump_units, rated_chain
from memorial.model.operation import candidate_curves, plant_model
from memorial.model.reaches import parts_of
from memorial.model.river import River, within
from memorial.model.site import Site
from memorial.notation import Formula, Quantity, Value, compute, evaluated

# The losses, as shares of the gross head, between which a search interpolates the simulation.
_SAMPLED_LOSSES = np.geomspace(1e-5, 0.9, 40)
SIMULATED_AGES = 6


@dataclass(frozen=True)
class AtDesignFlow:
    """The design loss, for the hours of full load. `use` multiplies those hours."""

    site: Site
    formula: Formula
    factors: tuple[Quantity, ...]  # its arguments after the power and the efficiency

    def of_losses(self, losses: Value, use: float = 1.0) -> Value:
        site = self.site
        water = site.density.value, site.gravity.value, site.design_flow.value
        factors = (each.value for each in self.factors)
        return use * self.formula(canal.lost_power(*water, losses), rated_chain(site), *factors)

    def of_parts(self, parts: Sequence[Part], ages: Array, use: float = 1.0) -> Array:
        loss = float(Circuit(tuple(merged_parts(parts))).loss(self.site.design_flow.value))
        lost = self.of_losses(loss, use) if loss < self.site.gross_head.value else np.inf
        return np.full(len(ages), lost)


def ages_with_time(part: Part) -> bool:
    return isinstance(part, PipePart) and part.corrodes and part.uses_roughness


class Simulated:
    """The energy sold without the part's loss, less that with it. `use` multiplies the flows."""

    def __init__(self, site: Site, series: FlowSeries, others: Sequence[Part]) -> None:
        self.site, self.series, self.others = site, series, merged_parts(others)
        self._bare = _lossless_model(site)
        self.weights = over_a_year(series, idle_months(site.project))
        self.delivered = Deductions.of(site.project).delivered
        # Caches of this study alone: every candidate asks for the same classes and baseline.
        self._classes = cache(self._flow_classes)
        self.baseline = cache(self._baseline)
        self._known = cache(self._lost)
        self._samples = cache(self._sampled)

    @property
    def has_fixed_cap(self) -> bool:
        """Whether a given installed power limits the output, whatever the loss."""
        given = self.site.project.usina.potencia_instalada
        return bool(given) and math.isfinite(self._bare.power_cap)

    def _flow_classes(self, use: float) -> tuple[Array, Array]:
        flows, shares = self.series.values * use, self.weights.shares
        classes, times = appraisal.flow_classes(flows, shares, self._bare.design_flow)
        return classes, times * shares.sum()  # idle months without data take the rest

    def _rated_for(self, parts: Sequence[Part]) -> PlantModel:
        """The plant with the design head, and the power, that these parts leave when new."""
        bare = self._bare
        circuit = Circuit((*self.others, *parts))
        head = float(bare.net_head(circuit.loss(bare.design_flow)))
        if head <= 0:
            raise CalculationError("a perda de carga consome toda a queda bruta")
        curve_for = candidate_curves(machine(self.site.project))
        model = sizing.at_design_flow(
            replace(bare, circuit=circuit), curve_for, bare.design_flow, bare.units
        )
        if self.site.project.usina.potencia_instalada:
            return model
        share = head / bare.gross_head * float(model.curve.at(1.0) / bare.curve.at(1.0))
        return replace(model, power_cap=bare.power_cap * share)

    def _mean_power(self, model: PlantModel, use: float) -> float:
        flows, shares = self._classes(use)
        return float(model.operate(flows).power @ shares)

    def _annual(self, model: PlantModel, use: float) -> float:
        """Before own use, which no head loss changes."""
        return self._mean_power(model, use) * self.delivered * YEAR_HOURS.value

    def _baseline(self, use: float) -> float:
        return self._annual(self._rated_for(()), use)

    def _lost(
        self, parts: tuple[Part, ...], rated: tuple[Part, ...], ages: tuple[float, ...], use: float
    ) -> Array:
        """Simulated at a few ages. The rest follow from their own losses at the design flow."""
        new = self._rated_for(rated)
        alone = replace(new, circuit=Circuit(parts))
        circuits = [aged(alone, age).circuit for age in ages]
        losses = np.array([float(circuit.loss(new.design_flow)) for circuit in circuits])
        spread = np.linspace(losses[0], losses[-1], SIMULATED_AGES)
        chosen = sorted({int(np.abs(losses - loss).argmin()) for loss in spread})
        models = (
            replace(new, circuit=Circuit((*self.others, *circuits[at].parts))) for at in chosen
        )
        lost = np.array([self.baseline(use) - self._annual(model, use) for model in models])
        return np.asarray(losses * np.interp(losses, losses[chosen], lost / losses[chosen]))

    def of_parts(
        self, parts: Sequence[Part], ages: Array, use: float = 1.0, rated: Sequence[Part] = ()
    ) -> Array:
        """With the units that suit the `rated` parts, by default these same ones.

        Infinite if those leave no head at the design flow.
        """
        distinct = ages if any(map(ages_with_time, parts)) else ages[:1]
        # Parts hash, but their protocol is silent.
        frozen: list[Any] = [tuple(merged_parts(each)) for each in (parts, rated or parts)]
        try:
            lost = self._known(*frozen, tuple(distinct), use)
        except CalculationError:
            lost = np.array(np.inf)
        return np.broadcast_to(np.maximum(lost, 0), ages.shape)

    def _sampled(self, use: float) -> tuple[Array, Array]:
        losses = _SAMPLED_LOSSES * self._rated_for(()).design_net_head
        parts = (QuadraticPart(loss, self._bare.design_flow) for loss in losses)
        return losses, np.array([self.of_parts([part], np.zeros(1), use)[0] for part in parts])

    def of_losses(self, losses: Value, use: float = 1.0) -> Value:
        """An estimate for many design losses at once, each varying with the flow's square."""
        sampled, lost = self._samples(use)
        return losses * np.interp(losses, sampled, lost / sampled)


class Assured(Simulated):
    """Where the garantia física is what is sold: every month has the design point's loss."""

    def _mean_power(self, model: PlantModel, use: float) -> float:
        project = self.site.project
        least = model.least_unit_flow if project.bft else 0.0
        least = max(least, least_counted_flow(project, project.turbina))
        flows = assured_energy.usable(self.series.values * use, least)
        loss = min(float(model.circuit.loss(model.design_flow)), model.gross_head)
        efficiency = float(model.curve.at(1.0)) * model.electrical_efficiency
        powers = assured_energy.month_power(
            model.density,
            model.gravity,
            flows,
            head=model.gross_head,
            loss=loss,
            efficiency=efficiency,
            installed=model.power_cap,
        )
        return float(powers @ self.weights.shares)


LostEnergy = AtDesignFlow | Simulated


def _lossless_model(site: Site) -> PlantModel:
    project, head, chain = site.project, site.gross_head, rated_chain(site)
    turbine, flow = machine(project), site.design_flow.value
    if project.bft:
        units = pump_units(evaluated, site, head, Quantity(EFFICIENCY, chain))
        turbine, flow = (
            units.as_turbine(project.bft.rendimento),
            units.count.value * units.flow.value,
        )
    given = project.usina.potencia_instalada
    power = (
        given.value
        if given
        else compute(plant.power, site.density, site.gravity, flow, head, chain)
    )
    return plant_model(site, Circuit(()), turbine, flow=flow, net_head=head.value, installed=power)


def _sized_parts(site: Site, layout: Layout, but: str) -> list[Part]:
    """The rest of the circuit, as far as its sizes are known by now."""
    parts = intake_parts(site)
    for key in ("canal", "canal_fuga"):
        if key != but and (section := getattr(layout, key)):
            parts += [reach.part() for reach in canal_reaches(section) if reach.is_sized]
    for key in ("aducao", "conduto"):
        pipe = getattr(layout, key)
        if key != but and pipe and pipe.is_sized:
            parts += parts_of(site, pipe)
    return parts


def can_value_energy(site: Site, river: River | None) -> bool:
    project, section = site.project, site.project.energia
    basis = river or (section and (section.fator_capacidade or section.horas_por_ano))
    return bool(project.economia and machine(project).has_efficiency and basis)


def lost_energy(
    site: Site, layout: Layout, river: River | None, key: str, fixed: Sequence[Part] = ()
) -> LostEnergy:
    """For the parts of the section `key`, other than those that are `fixed`."""
    project, section = site.project, site.project.energia
    if not machine(project).has_efficiency:
        message = "o valor da energia perdida depende do rendimento. Informe rendimento ou tipo."
        raise project.refusal("turbina", message)
    if river:
        others = [*_sized_parts(site, layout, key), *fixed]
        if project.economia and project.economia.sells_assured and project.garantia_fisica:
            return Assured(site, net_monthly_flows(project.garantia_fisica, river), others)
        series = (
            within(river.available, section.periodo, section, "periodo")
            if section
            else river.available
        )
        return Simulated(site, series, others)
    if section and (factors := section.load_factors):
        return AtDesignFlow(site, appraisal.lost_by_factor, factors)
    if section and section.horas_por_ano:
        return AtDesignFlow(site, appraisal.lost_by_hours, (section.horas_por_ano,))
    raise project.refusal(
        "energia",
        "o valor da energia perdida depende de quanto a usina opera. Informe "
        "energia.fator_capacidade, energia.horas_por_ano ou uma série de vazões.",
    )


def outside_limas_range(parts: Sequence[Part]) -> bool:
    pipes = (part for part in parts if isinstance(part, PipePart) and ages_with_time(part))
    return any(not ageing.is_in_range(pipe.diameter) for pipe in pipes)

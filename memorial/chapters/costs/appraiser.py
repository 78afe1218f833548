"""Lost energy in money: for searches, for their sensitivity, and as steps of a chapter."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from memorial.calc import ageing, appraisal, plant
from memorial.calc.circuit import Part
from memorial.calc.energy import YEAR_HOURS, Array
from memorial.chapters.costs.lost_energy import (
    SIMULATED_AGES,
    AtDesignFlow,
    LostEnergy,
    ages_with_time,
    outside_limas_range,
)
from memorial.chapters.costs.tornado import Outcome, Parameter
from memorial.chapters.costs.valuation import Recovery
from memorial.chapters.powerhouse.machines import machine, rated_efficiency
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.notation.expression import Value
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.sections.economics import Economics
from memorial.project.sections.prices import Prices

COST_COLUMNS = [
    Column("custo_construcao", "Construção", appraisal.BUILD_COST),
    Column("custo_energia", "Energia perdida", appraisal.ENERGY_COST),
    Column("custo_total", "Custo total", appraisal.TOTAL_COST),
]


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
    study: Study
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

    def parameters(
        self, redo: Callable[[Variation], Outcome], prices: Mapping[str, Quantity]
    ) -> list[Parameter]:
        """What the sensitivity varies. `prices` go by the keys that `redo` knows them by."""

        def by_use(factor: float) -> Outcome:
            return redo(Variation(use=factor))

        def by_price(key: str) -> Callable[[float], Outcome]:
            return lambda factor: redo(Variation(prices={key: factor}))

        use = Parameter("Vazões disponíveis", by_use, article="as")
        if isinstance(self.lost, AtDesignFlow):
            given = self.lost.factors[0]
            use = Parameter("Fator de capacidade", by_use, given, highest=1.0)
            if self.lost.formula is appraisal.lost_by_hours:
                highest = max(YEAR_HOURS.value, given.value)
                use = Parameter("Horas de plena carga", by_use, given, highest, "as")
        tariff, rate = self.terms.tarifa, self.terms.taxa
        return [
            Parameter("Tarifa", lambda k: redo(Variation(tariff=k)), tariff, article="a"),
            Parameter("Taxa de desconto", lambda k: redo(Variation(rate=k)), rate, article="a"),
            use,
            *(Parameter(p.symbol.description, by_price(key), p) for key, p in prices.items()),
        ]

    def explain(self, sheet: Sheet, parts: Sequence[Part] = ()) -> None:
        if isinstance(self.lost, AtDesignFlow):
            sheet.say(
                "Sem série de vazões, a energia perdida é a da vazão de projeto, durante as horas "
                "de plena carga. É uma estimativa por excesso, pois a potência perdida cai com o "
                "cubo da vazão."
            )
            return
        sheet.say(
            "A energia perdida é a diferença entre duas simulações da usina com a série de "
            "vazões, sem e com esta perda de carga.{cap}{ageing}",
            cap=" Enquanto a potência instalada limita a geração, a perda não custa energia."
            if self.lost.has_fixed_cap
            else "",
            ageing=sheet.text(
                " Em cada ano do prazo vale a rugosidade que a equação de {lima} dá no meio dele. "
                "Simulam-se até {count} idades, e as demais são interpoladas pela perda de carga.",
                count=SIMULATED_AGES,
                lima=ageing.LIMA_2018,
            )
            if any(map(ages_with_time, parts))
            else "",
        )
        if outside_limas_range(parts):
            sheet.warn(
                "lima_fora_da_faixa",
                "A equação de Lima foi ajustada para diâmetros de 250 a 1.500 mm. Fora dessa "
                "faixa, o envelhecimento usado no estudo econômico é uma extrapolação.",
            )

    def _simulated_energy(self, sheet: Sheet, parts: Sequence[Part]) -> Quantity:
        yearly = self.yearly(parts)
        if not any(map(ages_with_time, parts)):
            energy = sheet.quantity(appraisal.LOST_ENERGY, yearly[0])
            sheet.say("Das simulações resulta {energy:=} por ano.", energy=energy)
            return energy
        discounts = self.discounts()
        energy = sheet.quantity(appraisal.LOST_ENERGY, yearly @ discounts / discounts.sum())
        table = _yearly_table(yearly, yearly * discounts * self.terms.tarifa.value)
        sheet.say(
            "A energia perdida vai de {first}, no primeiro ano, a {last}, no último ({table}, em "
            "apêndice). A perda anual constante de mesmo valor presente é {energy:=}.",
            first=Quantity(appraisal.LOST_ENERGY, yearly[0]),
            last=Quantity(appraisal.LOST_ENERGY, yearly[-1]),
            table=sheet.add(table, to_appendix=True),
            energy=energy,
        )
        return energy

    def _efficiency(self, sheet: Sheet) -> Quantity:
        project, draft = self.study.project, sheet.draft()
        chain = [rated_efficiency(draft, machine(project)), *project.gerador.efficiencies]
        efficiency = draft.step(plant.combined_efficiency, chain)
        sheet.include(draft)
        return efficiency

    def write_costs(
        self, sheet: Sheet, construction: Quantity, power: Quantity, parts: Sequence[Part]
    ) -> list[Quantity]:
        """The steps from the hydraulic power lost to the total. Returns the `COST_COLUMNS`."""
        if isinstance(self.lost, AtDesignFlow):
            energy = sheet.step(
                self.lost.formula, power, self._efficiency(sheet), *self.lost.factors
            )
        else:
            energy = self._simulated_energy(sheet, parts)
        sheet.record("energia_perdida", energy)
        money = self.terms.tarifa, self.study.get(Recovery).factor
        worth = sheet.step(appraisal.energy_cost, energy, *money, id="custo_energia")
        total = sheet.step(appraisal.total_cost, construction, worth, id="custo_total")
        return [construction, worth, total]


def _yearly_table(energies: Iterable[float], worths: Iterable[float]) -> Table:
    columns = [
        Column("ano", "Ano", Symbol("", "Ano", decimals=0)),
        Column("energia_perdida", "Energia perdida", Symbol("", "Energia", "MWh", digits=5)),
        Column("valor_presente", "Valor presente", Symbol("", "Valor", "R$", decimals=0)),
    ]
    pairs = enumerate(zip(energies, worths, strict=True), 1)
    rows: list[list[Cell]] = [
        [year, float(energy), float(worth)] for year, (energy, worth) in pairs
    ]
    return Table("anos", "Energia perdida em cada ano, com o envelhecimento", columns, rows)

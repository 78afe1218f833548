"""Lost energy in money, as steps of a chapter and as the terms that its sensitivity varies."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from memorial.calc import ageing, appraisal, plant
from memorial.calc.circuit import Part
from memorial.calc.energy import YEAR_HOURS
from memorial.calc.sold_energy import DELIVERED_SHARE
from memorial.calc.turbine_types import UNIT_FLOW
from memorial.chapters.powerhouse.machines import rated_efficiency
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.blocks import Record
from memorial.document.tornado import Outcome, Parameter
from memorial.model.appraiser import Appraiser, Recovery, Variation
from memorial.model.lost_energy import (
    SIMULATED_AGES,
    Assured,
    AtDesignFlow,
    ages_with_time,
    outside_limas_range,
)
from memorial.model.machines import head_before_sizing, machine
from memorial.notation import Quantity, Symbol

COST_COLUMNS = [
    Column("custo_construcao", "Construção", appraisal.BUILD_COST),
    Column("custo_energia", "Energia perdida", appraisal.ENERGY_COST),
    Column("custo_total", "Custo total", appraisal.TOTAL_COST),
]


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


def varied_terms(
    appraiser: Appraiser, redo: Callable[[Variation], Outcome], prices: Mapping[str, Quantity]
) -> list[Parameter]:
    """What the sensitivity varies. `prices` go by the keys that `redo` knows them by."""

    def by_use(factor: float) -> Outcome:
        return redo(Variation(use=factor))

    def by_price(key: str) -> Callable[[float], Outcome]:
        return lambda factor: redo(Variation(prices={key: factor}))

    use = Parameter("Vazões disponíveis", by_use, article="as")
    if isinstance(appraiser.lost, AtDesignFlow):
        given = appraiser.lost.factors[0]
        use = Parameter("Fator de capacidade", by_use, given, highest=1.0)
        if appraiser.lost.formula is appraisal.lost_by_hours:
            highest = max(YEAR_HOURS.value, given.value)
            use = Parameter("Horas de plena carga", by_use, given, highest, "as")
    tariff, rate = appraiser.terms.tarifa, appraiser.terms.taxa
    return [
        Parameter("Tarifa", lambda k: redo(Variation(tariff=k)), tariff, article="a"),
        Parameter("Taxa de desconto", lambda k: redo(Variation(rate=k)), rate, article="a"),
        use,
        *(Parameter(p.symbol.description, by_price(key), p) for key, p in prices.items()),
    ]


def explain_loss(appraiser: Appraiser, sheet: Sheet, parts: Sequence[Part] = ()) -> None:
    if isinstance(appraiser.lost, AtDesignFlow):
        sheet.say(
            "Sem série de vazões, a energia perdida é a da vazão de projeto, durante as horas "
            "de plena carga. É uma estimativa por excesso, pois a potência perdida cai com o "
            "cubo da vazão."
        )
        return
    delivered = Quantity(DELIVERED_SHARE, appraiser.lost.delivered)
    sheet.say(
        "A energia perdida é a diferença entre {runs}, sem e com esta perda de carga.{sold}{cap}"
        "{ageing}",
        runs="dois cálculos da garantia física, que é o que se vende"
        if isinstance(appraiser.lost, Assured)
        else "duas simulações da usina com a série de vazões",
        sold=f" Como na energia vendida, só conta a fração entregue, de {delivered}."
        if delivered.value < 1
        else "",
        cap=" Enquanto a potência instalada limita a geração, a perda não custa energia."
        if appraiser.lost.has_fixed_cap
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
    if missing := appraiser.lost.weights.missing:
        sheet.warn(
            "meses_sem_vazao",
            "A série não tem vazões de {months}. A energia perdida foi estimada como se o ano todo "
            "fosse igual aos outros meses: complete a série antes de confiar neste estudo.",
            months=missing,
        )
    if outside_limas_range(parts):
        sheet.warn(
            "lima_fora_da_faixa",
            "A equação de Lima foi ajustada para diâmetros de 250 a 1.500 mm. Fora dessa "
            "faixa, o envelhecimento usado no estudo econômico é uma extrapolação.",
        )


def _simulated_energy(appraiser: Appraiser, sheet: Sheet, parts: Sequence[Part]) -> Quantity:
    yearly = appraiser.yearly(parts)
    if not any(map(ages_with_time, parts)):
        energy = sheet.quantity(appraisal.LOST_ENERGY, yearly[0])
        sheet.say("Das simulações resulta {energy:=} por ano.", energy=energy)
        return energy
    discounts = appraiser.discounts()
    energy = sheet.quantity(appraisal.LOST_ENERGY, yearly @ discounts / discounts.sum())
    table = _yearly_table(yearly, yearly * discounts * appraiser.terms.tarifa.value)
    sheet.say(
        "A energia perdida vai de {first}, no primeiro ano, a {last}, no último ({table}, em "
        "apêndice). A perda anual constante de mesmo valor presente é {energy:=}.",
        first=Quantity(appraisal.LOST_ENERGY, yearly[0]),
        last=Quantity(appraisal.LOST_ENERGY, yearly[-1]),
        table=sheet.add(table, to_appendix=True),
        energy=energy,
    )
    return energy


def _efficiency(appraiser: Appraiser, sheet: Sheet) -> Quantity:
    site, draft = appraiser.site, sheet.draft()
    turbine = machine(site.project)
    unit_flow = Quantity(UNIT_FLOW, site.design_flow.value / turbine.unidades.value)
    head = head_before_sizing(site)
    if turbine.uses_retscreen and not turbine.constant_efficiency and not turbine.curva:
        draft = sheet.draft(index="pré")
        head = head.at(draft.index)
        draft.say("O rendimento usa a queda antes das perdas calculadas, {head:=}.", head=head)
    rated = rated_efficiency(draft, turbine, unit_flow=unit_flow, net_head=head)
    # The turbine's results are those of its own chapter, under the final head.
    draft.blocks[:] = [block for block in draft.blocks if not isinstance(block, Record)]
    chain = [rated, *site.project.gerador.efficiencies]
    efficiency = draft.step(plant.combined_efficiency, chain)
    sheet.include(draft)
    return efficiency


def write_costs(
    appraiser: Appraiser,
    sheet: Sheet,
    construction: Quantity,
    power: Quantity,
    parts: Sequence[Part],
    recovery: Recovery,
) -> list[Quantity]:
    """The steps from the hydraulic power lost to the total. Returns the `COST_COLUMNS`."""
    if isinstance(appraiser.lost, AtDesignFlow):
        energy = sheet.step(
            appraiser.lost.formula, power, _efficiency(appraiser, sheet), *appraiser.lost.factors
        )
    else:
        energy = _simulated_energy(appraiser, sheet, parts)
    sheet.record("energia_perdida", energy)
    money = appraiser.terms.tarifa, recovery.factor
    worth = sheet.step(appraisal.energy_cost, energy, *money, id="custo_energia")
    total = sheet.step(appraisal.total_cost, construction, energy=worth, id="custo_total")
    return [construction, worth, total]

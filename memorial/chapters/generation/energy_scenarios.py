"""One age of the pipes in the energy study: its steps."""

from dataclasses import dataclass

from memorial.calc import ageing, energy
from memorial.calc.circuit import PipePart
from memorial.calc.penstock import total_length
from memorial.calc.simulation import aged
from memorial.document import Sheet
from memorial.errors import CalculationError
from memorial.flows.series import FlowSeries
from memorial.model.layout import Layout
from memorial.model.operation import RatedPlant, Run
from memorial.model.reaches import Reach, reaches_of
from memorial.notation import Quantity, Symbol, format_number
from memorial.project.sections.energy import Scenario


@dataclass
class Outcome:
    age: Quantity
    index: str  # its symbols' subscript, if there are several scenarios
    run: Run
    total: Quantity
    # None with a calendar month missing, unless the engineer named the period.
    annual: Quantity | None = None
    daily: Quantity | None = None
    capacity_factor: Quantity | None = None
    weighted: Quantity | None = None  # the average year's, which may be `annual` itself
    period_power: Quantity | None = None  # in place of `annual`
    diameter: Quantity | None = None  # of the pipe whose roughness is reported
    roughness: Quantity | None = None
    section_loss: Quantity | None = None
    reduction: Quantity | None = None
    unit_reduction: Quantity | None = None
    firm: Quantity | None = None

    @property
    def mean_power(self) -> float:
        """On the same basis as `annual`."""
        if self.annual:
            return self.annual.value / energy.YEAR_HOURS.value
        return self.total.value / float(self.run.seconds.sum())

    @property
    def id(self) -> str:
        return scenario_id(self.age)

    def titled(self, title: str) -> str:
        return f"{title} – {self.name.lower()}" if self.index else title

    @property
    def name(self) -> str:
        return scenario_name(self.age)


def scenario_id(age: Quantity) -> str:
    return f"ano_{format_number(age.value, digits=12).replace(',', '_')}"


def scenario_name(age: Quantity) -> str:
    return f"Ano {age.text().split()[0]}"


def _reaches(layout: Layout, pipes: list[PipePart]) -> list[tuple[Reach, PipePart]]:
    """The model's pipes, each with the reach that holds its inputs as they were typed."""
    sections = layout.aducao, layout.conduto, layout.sifao
    reaches = [reach for section in sections if section for reach in reaches_of(section)]
    # They are in the same order. A siphon into a forebay comes last, and is no pipe of the model.
    return list(zip(reaches, pipes, strict=False))


def _roughness(sheet: Sheet, scenario: Scenario, reach: Reach) -> Quantity:
    new = reach.law_coefficient
    if reach.material.corrodes and scenario.rugosidade and not scenario.rugosidade < new:
        sheet.say("A rugosidade foi informada: {roughness:=}.", roughness=scenario.rugosidade)
        return scenario.rugosidade
    if scenario.rugosidade or not (reach.material.corrodes and scenario.idade.value):
        sheet.say("Vale a rugosidade inicial da tubulação, {roughness:=}.", roughness=new)
        return new
    sheet.say(
        "A rugosidade cresce com a idade segundo uma parábola, cujos coeficientes dependem do "
        "diâmetro.{which}",
        which=f" Cada trecho tem a sua; mostra-se a do {reach.name}." if reach.index else "",
    )
    draft = sheet.draft()
    quadratic, linear, fixed = [
        draft.step(term, reach.diameter)
        for term in (ageing.quadratic_term, ageing.linear_term, ageing.constant_term)
    ]
    age = scenario.idade
    if ageing.is_already_rough(new.value):
        draft.say("A tubulação já é rugosa, e envelhece a partir da sua idade equivalente.")
        start = draft.step(
            ageing.equivalent_age,
            quadratic,
            linear=linear,
            fixed=fixed,
            roughness=new,
            gives=ageing.STARTING_AGE,
        )
        age = draft.step(ageing.curve_age, start, elapsed=age)
    roughness = draft.step(ageing.lima, quadratic, linear=linear, fixed=fixed, age=age, new=new)
    sheet.include(draft)
    return roughness


def _weighted(sheet: Sheet, result: Run, symbol: Symbol, id: str) -> Quantity:
    power = sheet.quantity(energy.WEIGHTED_POWER, result.mean_power)
    sheet.say(
        "Como o período não tem só anos inteiros, a média simples pesaria mais uma estação. "
        "Toma-se a potência média de cada mês do ano, ponderada pelos dias dele: {power:=}.",
        power=power,
    )
    return sheet.step(energy.energy_by_hours, power, energy.YEAR_HOURS, gives=symbol, id=id)


def _annual(sheet: Sheet, outcome: Outcome, *, named_period: bool) -> None:
    result, total = outcome.run, outcome.total
    hours = Quantity(energy.TOTAL_HOURS, float(result.seconds.sum()))
    sheet.say(
        "A soma das energias {steps} é {total:=}, em {hours:=}.",
        steps="diárias" if result.is_daily else "mensais",
        total=total,
        hours=hours,
    )
    weights = result.weights
    if named_period or weights.is_even:
        outcome.annual = sheet.step(
            energy.annual_energy, total, hours, year=energy.YEAR_HOURS, id="energia_anual"
        )
    elif weights.missing:
        outcome.period_power = sheet.step(energy.period_power, total, hours, id="potencia_media")
    else:
        outcome.annual = _weighted(sheet, result, energy.ANNUAL_ENERGY, "energia_anual")
    if named_period and not (weights.is_even or weights.missing):
        symbol = energy.WEIGHTED_ENERGY
        outcome.weighted = _weighted(sheet, result, symbol, "energia_anual_ponderada")
    elif not weights.missing:
        outcome.weighted = outcome.annual


def simulate(
    sheet: Sheet, rated: RatedPlant, scenario: Scenario, available: FlowSeries, *, brief: bool
) -> Outcome:
    """When `brief`, the steps that only repeat the first scenario's are not printed."""
    new = rated.model
    given = scenario.rugosidade.value if scenario.rugosidade else None
    try:
        result = rated.run(available, aged(new, scenario.idade.value, given))
    except CalculationError as error:
        message = f"neste cenário, {error}. Reduza a idade ou a rugosidade."
        raise scenario.refusal("idade", message) from error
    total = sheet.quantity(energy.TOTAL_ENERGY, result.energies.sum(), id="energia_total")
    outcome = Outcome(scenario.idade, sheet.index, result, total)
    if rough := [
        each for each in _reaches(rated.layout, new.circuit.pipes) if each[1].uses_roughness
    ]:
        narrowest, _ = min(rough, key=lambda each: (not each[1].corrodes, each[1].diameter))
        outcome.diameter = narrowest.diameter
        outcome.roughness = sheet.record("rugosidade", _roughness(sheet, scenario, narrowest))
        draft = sheet.draft(index=sheet.index)
        outcome.section_loss = draft.step(
            ageing.section_loss, outcome.diameter, roughness=outcome.roughness, id="reducao_secao"
        )
        sheet.include(draft, shown=scenario.idade.value > 0)
    section = rated.site.project.energia
    _annual(sheet, outcome, named_period=bool(section and section.periodo))
    if annual := outcome.annual:
        draft, installed = sheet.draft(index=sheet.index), rated.design.installed
        outcome.daily = draft.step(energy.daily_energy, annual, id="energia_diaria")
        outcome.capacity_factor = draft.step(
            energy.capacity_factor, annual, installed, energy.YEAR_HOURS, id="fator_capacidade"
        )
        sheet.include(draft, shown=not brief)
    return outcome


def compare(sheet: Sheet, layout: Layout, outcome: Outcome, first: Outcome) -> None:
    if first.total.value == 0:
        return
    sheet.say("A redução é medida em relação ao {name}.", name=first.name.lower())
    before, later = (each.annual or each.total for each in (first, outcome))
    outcome.reduction = sheet.step(energy.reduction, before, later=later, id="reducao")
    if lengths := [reach.length for reach, _ in _reaches(layout, outcome.run.model.circuit.pipes)]:
        draft = sheet.unprinted()
        length = draft.step(total_length, lengths) if len(lengths) > 1 else lengths[0]
        outcome.unit_reduction = sheet.step(
            energy.unit_reduction, outcome.reduction, length, id="pgp"
        )

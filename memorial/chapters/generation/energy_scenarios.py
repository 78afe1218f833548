"""One age of the pipes in the energy study: its steps."""

from dataclasses import dataclass

from memorial.calc import ageing, energy
from memorial.calc.circuit import PipePart
from memorial.calc.energy import aged
from memorial.calc.penstock import total_length
from memorial.document import Sheet
from memorial.errors import CalculationError
from memorial.flows.series import FlowSeries
from memorial.model.layout import Layout
from memorial.model.operation import RatedPlant, Run, run
from memorial.model.reaches import Reach, reaches_of
from memorial.notation import Quantity, format_number
from memorial.project.sections.energy import Scenario


@dataclass
class Outcome:
    age: Quantity
    index: str  # its symbols' subscript, if there are several scenarios
    run: Run
    annual: Quantity
    daily: Quantity
    capacity_factor: Quantity
    diameter: Quantity | None = None  # of the pipe whose roughness is reported
    roughness: Quantity | None = None
    section_loss: Quantity | None = None
    reduction: Quantity | None = None
    unit_reduction: Quantity | None = None
    firm: Quantity | None = None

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
    if scenario.rugosidade:
        sheet.say("A rugosidade foi informada: {roughness:=}.", roughness=scenario.rugosidade)
        return scenario.rugosidade
    if not (reach.material.corrodes and scenario.idade.value):
        sheet.say("Vale a rugosidade da tubulação nova, {roughness:=}.", roughness=new)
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
    roughness = draft.step(
        ageing.lima, quadratic, linear=linear, fixed=fixed, age=scenario.idade, new=new
    )
    sheet.include(draft)
    return roughness


def simulate(
    sheet: Sheet, rated: RatedPlant, scenario: Scenario, available: FlowSeries, *, brief: bool
) -> Outcome:
    """When `brief`, the steps that only repeat the first scenario's are not printed."""
    new = rated.model
    given = scenario.rugosidade.value if scenario.rugosidade else None
    try:
        result = run(aged(new, scenario.idade.value, given), available)
    except CalculationError as error:
        message = f"neste cenário, {error}. Reduza a idade ou a rugosidade."
        raise scenario.refusal("idade", message) from error
    diameter = roughness = section_loss = None
    if rough := [
        each for each in _reaches(rated.layout, new.circuit.pipes) if each[1].uses_roughness
    ]:
        narrowest, _ = min(rough, key=lambda each: (not each[1].corrodes, each[1].diameter))
        diameter = narrowest.diameter
        roughness = sheet.record("rugosidade", _roughness(sheet, scenario, narrowest))
        draft = sheet.draft(index=sheet.index)
        section_loss = draft.step(
            ageing.section_loss, diameter, roughness=roughness, id="reducao_secao"
        )
        sheet.include(draft, shown=scenario.idade.value > 0)
    total = sheet.quantity(energy.TOTAL_ENERGY, result.energies.sum(), id="energia_total")
    hours = Quantity(energy.TOTAL_HOURS, float(result.seconds.sum()))
    sheet.say(
        "A soma das energias {steps} é {total:=}, em {hours:=}.",
        steps="diárias" if available.is_daily else "mensais",
        total=total,
        hours=hours,
    )
    annual = sheet.step(
        energy.annual_energy, total, hours, year=energy.YEAR_HOURS, id="energia_anual"
    )
    draft, installed = sheet.draft(index=sheet.index), rated.design.installed
    daily = draft.step(energy.daily_energy, annual, id="energia_diaria")
    factor = draft.step(
        energy.capacity_factor, annual, installed, energy.YEAR_HOURS, id="fator_capacidade"
    )
    sheet.include(draft, shown=not brief)
    age, index = scenario.idade, sheet.index
    return Outcome(age, index, result, annual, daily, factor, diameter, roughness, section_loss)


def compare(sheet: Sheet, layout: Layout, outcome: Outcome, first: Outcome) -> None:
    if first.annual.value == 0:
        return
    sheet.say("A redução é medida em relação ao {name}.", name=first.name.lower())
    outcome.reduction = sheet.step(
        energy.reduction, first.annual, later=outcome.annual, id="reducao"
    )
    if lengths := [reach.length for reach, _ in _reaches(layout, outcome.run.model.circuit.pipes)]:
        draft = sheet.unprinted()
        length = draft.step(total_length, lengths) if lengths[1:] else lengths[0]
        outcome.unit_reduction = sheet.step(
            energy.unit_reduction, outcome.reduction, length, id="pgp"
        )

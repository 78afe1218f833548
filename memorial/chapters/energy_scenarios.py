"""One age of the pipes in the energy study: its steps and its monthly table."""

from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import ageing, energy
from memorial.calc.circuit import PipePart
from memorial.calc.energy import PlantModel
from memorial.calc.friction import FRICTION, REYNOLDS
from memorial.calc.penstock import TOTAL_LENGTH
from memorial.calc.symbols import DIAMETER, NET_HEAD, ROUGHNESS, TOTAL_LOSS, TURBINE_EFFICIENCY
from memorial.chapters.operation import Run, aged, run
from memorial.document.prose import prose
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.errors import CalculationError
from memorial.flows.series import FlowSeries
from memorial.notation.quantity import Quantity
from memorial.project.sections.energy import Scenario


@dataclass
class Outcome:
    age: Quantity
    run: Run
    annual: Quantity
    daily: Quantity
    capacity_factor: Quantity
    diameter: Quantity | None = None  # of the pipe whose roughness is reported
    roughness: Quantity | None = None
    section_loss: Quantity | None = None
    reduction: Quantity | None = None
    unit_reduction: Quantity | None = None

    @property
    def name(self) -> str:
        return scenario_name(self.age)


def scenario_name(age: Quantity) -> str:
    return f"Ano {age.text().split()[0]}"


def _roughness(sheet: Sheet, scenario: Scenario, pipe: PipePart, diameter: Quantity) -> Quantity:
    new = Quantity(ROUGHNESS, pipe.coefficient)
    if scenario.rugosidade:
        sheet.say("A rugosidade foi informada: {roughness:=}.", roughness=scenario.rugosidade)
        return scenario.rugosidade
    if not (pipe.corrodes and scenario.idade.value):
        sheet.say("Vale a rugosidade da tubulação nova, {roughness:=}.", roughness=new)
        return new
    draft = sheet.draft()
    terms = [
        draft.step(term, diameter)
        for term in (ageing.quadratic_term, ageing.linear_term, ageing.constant_term)
    ]
    roughness = draft.step(ageing.lima, *terms, scenario.idade, new)
    sheet.include(draft)
    return roughness


def simulate(
    sheet: Sheet, scenario: Scenario, new: PlantModel, available: FlowSeries, installed: Quantity
) -> Outcome:
    given = scenario.rugosidade.value if scenario.rugosidade else None
    try:
        result = run(aged(new, scenario.idade.value, given), available)
    except CalculationError as error:
        message = f"neste cenário, {error}. Reduza a idade ou a rugosidade."
        raise scenario.refusal("idade", message) from error
    diameter = roughness = section_loss = None
    if pipes := [pipe for pipe in new.circuit.pipes if pipe.uses_roughness]:
        narrowest = min(pipes, key=lambda pipe: (not pipe.corrodes, pipe.diameter))
        diameter = Quantity(DIAMETER, narrowest.diameter)
        roughness = sheet.record("rugosidade", _roughness(sheet, scenario, narrowest, diameter))
        draft = sheet.draft(index=sheet.index)
        section_loss = draft.step(ageing.section_loss, diameter, roughness, id="reducao_secao")
        sheet.include(draft, shown=scenario.idade.value > 0)
    total = sheet.quantity(energy.TOTAL_ENERGY, result.energies.sum(), id="energia_total")
    hours = Quantity(energy.TOTAL_HOURS, float(result.seconds.sum()))
    sheet.say("A soma das energias mensais é {total:=}, em {hours:=}.", total=total, hours=hours)
    annual = sheet.step(energy.annual_energy, total, hours, energy.YEAR_HOURS, id="energia_anual")
    daily = sheet.step(energy.daily_energy, annual, id="energia_diaria")
    factor = sheet.step(
        energy.capacity_factor, annual, installed, energy.YEAR_HOURS, id="fator_capacidade"
    )
    return Outcome(scenario.idade, result, annual, daily, factor, diameter, roughness, section_loss)


def compare(sheet: Sheet, outcome: Outcome, first: Outcome) -> None:
    if first.annual.value == 0:
        return
    outcome.reduction = sheet.step(energy.reduction, first.annual, outcome.annual, id="reducao")
    if pipes := outcome.run.model.circuit.pipes:
        length = Quantity(TOTAL_LENGTH, sum(pipe.length for pipe in pipes))
        outcome.unit_reduction = sheet.step(
            energy.unit_reduction, outcome.reduction, length, id="pgp"
        )


def monthly_table(outcome: Outcome) -> Table:
    """The columns of Leite's tables 12 to 17."""
    result, model = outcome.run, outcome.run.model
    operation = result.operation
    running = operation.flow > 0
    pipes = model.circuit.pipes
    reynolds = friction = np.full(len(running), np.nan)
    if pipes:
        pipe = max(pipes, key=lambda each: float(each.loss(model.design_flow)))
        flow = np.where(running, operation.flow, np.nan)
        reynolds = pipe.reynolds(flow)
        friction = np.where(running, pipe.friction_factor(np.nan_to_num(flow, nan=1.0)), np.nan)
    numbers = np.column_stack(
        [
            operation.flow,
            reynolds,
            friction,
            operation.loss,
            model.gross_head - operation.loss,
            operation.turbine_efficiency,
            operation.power,
            result.energies,
        ]
    )
    rows: list[list[Cell]] = [
        [date, *(None if np.isnan(value) else value for value in row)]
        for date, row in zip(result.dates, numbers.tolist(), strict=True)
    ]
    power_decimals = int(np.clip(4 - np.floor(np.log10(max(operation.power.max() / 1e3, 1))), 1, 3))
    columns = [
        Column("mes", "Mês"),
        Column("vazao", "Vazão turbinada", energy.TURBINED_FLOW),
        Column("reynolds", "Reynolds", replace(REYNOLDS, decimals=0)),
        Column("fator_atrito", "Fator de atrito", replace(FRICTION, decimals=5)),
        Column("perda", "Perda de carga", TOTAL_LOSS),
        Column("queda_liquida", "Queda líquida", NET_HEAD),
        Column("rendimento", "Rendimento da turbina", TURBINE_EFFICIENCY),
        Column("potencia", "Potência", replace(energy.STEP_POWER, decimals=power_decimals)),
        Column("energia", "Energia", energy.STEP_ENERGY),
    ]
    totals = [
        (each.symbol.description, each)
        for each in (outcome.annual, outcome.daily, outcome.capacity_factor)
    ]
    note = "Reynolds e fator de atrito do trecho de maior perda." if pipes[1:] else ""
    title = f"Energia gerada mês a mês – {outcome.name.lower()}"
    return Table("mensal", title, columns, rows, totals, prose(note))

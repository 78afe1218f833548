"""One age of the pipes in the energy study: its steps."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import ageing, energy, plant
from memorial.calc.circuit import PipePart
from memorial.calc.energy import PlantModel
from memorial.calc.penstock import TOTAL_LENGTH
from memorial.calc.symbols import DIAMETER, NET_HEAD, ROUGHNESS, TOTAL_LOSS, TURBINE_EFFICIENCY
from memorial.chapters.generation.operation import Run, aged, run
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.errors import CalculationError
from memorial.flows.series import FlowSeries
from memorial.notation.months import format_date
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.sections.energy import Scenario

_UNCAPPED_POWER = Symbol("P_d", "Potência disponível, antes do limite da instalada", "kW")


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
    sheet.say(
        "A soma das energias {steps} é {total:=}, em {hours:=}.",
        steps="diárias" if available.is_daily else "mensais",
        total=total,
        hours=hours,
    )
    annual = sheet.step(energy.annual_energy, total, hours, energy.YEAR_HOURS, id="energia_anual")
    daily = sheet.step(energy.daily_energy, annual, id="energia_diaria")
    factor = sheet.step(
        energy.capacity_factor, annual, installed, energy.YEAR_HOURS, id="fator_capacidade"
    )
    return Outcome(
        scenario.idade,
        sheet.index,
        result,
        annual,
        daily,
        factor,
        diameter,
        roughness,
        section_loss,
    )


def compare(sheet: Sheet, outcome: Outcome, first: Outcome) -> None:
    if first.annual.value == 0:
        return
    outcome.reduction = sheet.step(energy.reduction, first.annual, outcome.annual, id="reducao")
    if pipes := outcome.run.model.circuit.pipes:
        length = Quantity(TOTAL_LENGTH, sum(pipe.length for pipe in pipes))
        outcome.unit_reduction = sheet.step(
            energy.unit_reduction, outcome.reduction, length, id="pgp"
        )


def work_one_step(sheet: Sheet, study: Study, outcome: Outcome, installed: Quantity) -> None:
    """Redo the running day or month of median flow in steps, so that any row can be followed."""
    result, operation = outcome.run, outcome.run.operation
    running = np.flatnonzero(operation.flow)
    if not running.size:
        sheet.warn("sem_geracao", "A usina nunca gera: a vazão disponível não basta.")
        return
    at = running[np.argsort(operation.flow[running], kind="stable")[running.size // 2]]
    draft = sheet.draft(index="m")
    flow = Quantity(energy.TURBINED_FLOW, operation.flow[at])
    loss = draft.quantity(TOTAL_LOSS, operation.loss[at])
    turbine = draft.quantity(TURBINE_EFFICIENCY, operation.turbine_efficiency[at])
    draft.say(
        "Como exemplo, toma-se {month}{scenario}, com {flow:=}, {loss:=} e {turbine:=}.",
        month=format_date(result.dates[at]),
        scenario=f", no {outcome.name.lower()}" if outcome.index else "",
        flow=flow,
        loss=loss,
        turbine=turbine,
    )
    head = draft.step(plant.net_head, study.gross_head, loss, symbol=NET_HEAD)
    eta = draft.step(plant.combined_efficiency, [turbine, *study.project.gerador.efficiencies])
    sheet.include(draft)
    capped = operation.power[at] >= result.model.power_cap
    arguments = study.density, study.gravity, flow, head, eta
    power = sheet.step(
        plant.power, *arguments, symbol=_UNCAPPED_POWER if capped else energy.STEP_POWER
    )
    if capped:
        power = sheet.step(energy.capped_power, power, installed)
    if result.is_daily:
        symbol = energy.DAY_ENERGY
        sheet.step(
            energy.step_energy, power, energy.DAY_HOURS, symbol=symbol, title=symbol.description
        )
    else:
        sheet.step(energy.step_energy, power, Quantity(energy.STEP_HOURS, result.seconds[at]))

"""Chapter: energy, by simulation over the flow series or from a capacity factor."""

from dataclasses import dataclass, replace

import numpy as np

from memorial.calc import ageing, energy, plant
from memorial.calc.energy import PlantModel
from memorial.calc.symbols import DIAMETER, NET_HEAD, TOTAL_LOSS, TURBINE_EFFICIENCY
from memorial.chapters.energy_figures import ageing_figure, efficiency_figure, generation_figure
from memorial.chapters.energy_scenarios import (
    Outcome,
    compare,
    monthly_table,
    scenario_name,
    simulate,
)
from memorial.chapters.grids import month_grid
from memorial.chapters.operation import River, plant_model
from memorial.chapters.plant import DesignPower
from memorial.chapters.study import Study
from memorial.document.prose import prose
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.flows.series import FlowSeries
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.months import format_date
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.words import counted
from memorial.project.period import Period
from memorial.project.sections.energy import Energy, Scenario

_NEW_PIPE = constant(ageing.AGE, "0 anos", "tubulação nova")
_MOST_PRINTED_ROWS = 420  # of monthly tables in all; past it, the page gets grids of years
_UNCAPPED_POWER = Symbol("P_d", "Potência disponível no mês", "kW")


@dataclass(frozen=True)
class AnnualEnergy:
    """Of the first scenario. `available` is the simulated series, if there was one."""

    energy: Quantity
    available: FlowSeries | None = None


def _by_factor(sheet: Sheet, study: Study, section: Energy) -> Quantity:
    design, installed = study.find(DesignPower), study.project.usina.potencia_instalada
    powers = [each for each in (design.power if design else None, installed) if each]
    if not powers:
        message = "falta a potência. Informe o rendimento da turbina ou a potência instalada."
        raise section.refusal("", message)
    if section.cenarios or section.periodo:
        key = "cenarios" if section.cenarios else "periodo"
        raise section.refusal(key, "exige uma série de vazões. Informe-a em vazoes.arquivo.")
    power = min(powers, key=lambda each: each.value)
    if section.horas_por_ano:
        sheet.say("Sem série de vazões, a energia é estimada pelas horas de operação no ano.")
        return sheet.step(energy.energy_by_hours, power, section.horas_por_ano)
    if section.fator_capacidade:
        sheet.say("Sem série de vazões, a energia é estimada pelo fator de capacidade informado.")
        factors = section.fator_capacidade, section.disponibilidade
        return sheet.step(energy.energy_by_factor, power, *factors, energy.YEAR_HOURS)
    message = "informe fator_capacidade, horas_por_ano ou uma série de vazões, em vazoes.arquivo."
    raise section.refusal("", message)


def _period_flows(sheet: Sheet, section: Energy, available: FlowSeries) -> FlowSeries:
    whole = Period(available.dates[0], available.dates[-1])
    period = section.periodo or whole
    flows = available.between(period.first, period.last)
    if not flows.known.any():
        raise section.refusal("periodo", f"não há vazões neste período. A série vai de {whole}.")
    sheet.say(
        "A operação é simulada mês a mês, de {period}, pelo método de {source}. Turbina-se a "
        "vazão disponível, até a de projeto; as perdas de carga e o rendimento são recalculados "
        "para essa vazão, e a energia é a potência vezes as horas do mês.",
        period=period,
        source=LEITE_2020,
    )
    if gaps := int((~flows.known).sum()):
        sheet.warn(
            "falhas",
            "O período simulado tem {gaps} sem vazão, de um total de {total}. As falhas ficam "
            "fora das médias, e não são tomadas como zero.",
            gaps=counted(gaps, "mês", "meses"),
            total=len(flows.dates),
        )
    return flows


def _state_rules(sheet: Sheet, study: Study, section: Energy, model: PlantModel) -> None:
    turbine = study.project.turbina
    study.assume(section, "limitar_potencia")
    sheet.assume(turbine.unidades)
    rules = ["A potência é limitada à instalada."] if section.limitar_potencia else []
    if model.units > 1:
        rules.append(f"Das {model.units} unidades, opera o número que dá a maior potência.")
    if turbine.vazao_minima:
        rules.append(f"Cada unidade para abaixo de {turbine.vazao_minima}.")
    if turbine.curva and turbine.curva.carga[0].value:
        rules.append(f"Não há geração com carga menor que {turbine.curva.carga[0]}.")
    if model.head_range[0]:
        low, high = (format_number(100 * bound) for bound in model.head_range)
        rules.append(f"A queda líquida é mantida entre {low} % e {high} % da de projeto.")
    if study.project.usina.perda_carga:
        rules.append("A perda de carga informada varia com o quadrado da vazão.")
    figure = None if turbine.rendimento else efficiency_figure(model, turbine)
    curve = prose(" A {figure} mostra o rendimento da turbina.", figure=figure) if figure else ""
    if rules or figure:
        sheet.say("{rules}{curve}", rules=" ".join(rules), curve=curve)
    if figure:
        sheet.add(figure)
    if unused := [
        k for k in ("fator_capacidade", "disponibilidade", "horas_por_ano") if section.given(k)
    ]:
        template = "Como há série de vazões, a energia vem da simulação e não usa: {keys}."
        sheet.warn("dados_sem_efeito", template, keys=", ".join(unused))


def _warn_of_ageing_limits(sheet: Sheet, model: PlantModel, scenarios: list[Scenario]) -> None:
    by_lima = any(each.idade.value and not each.rugosidade for each in scenarios)
    by_hand = any(each.rugosidade for each in scenarios)
    pipes = model.circuit.pipes
    ageing_pipes = [pipe for pipe in pipes if pipe.uses_roughness and pipe.corrodes]
    if (by_lima and (not pipes or ageing_pipes != pipes)) or (
        by_hand and not (pipes and all(pipe.uses_roughness for pipe in pipes))
    ):
        sheet.warn(
            "sem_envelhecimento",
            "O envelhecimento só altera as perdas calculadas a partir da rugosidade, e a equação "
            "de Lima só vale para aço e ferro fundido. Nos demais casos, a perda não muda.",
        )
    smallest, largest = ageing.DIAMETER_RANGE
    if by_lima and any(not smallest <= pipe.diameter <= largest for pipe in ageing_pipes):
        sheet.warn(
            "lima_fora_da_faixa",
            "A equação de Lima foi ajustada para diâmetros de 250 a 1.500 mm. Há trecho fora "
            "dessa faixa, cuja rugosidade envelhecida é uma extrapolação.",
        )


def _worked_month(sheet: Sheet, study: Study, outcome: Outcome, installed: Quantity) -> None:
    """Redo the running month of median flow in steps, so that any row can be followed."""
    result, operation = outcome.run, outcome.run.operation
    running = np.flatnonzero(operation.flow)
    if not running.size:
        sheet.warn("sem_geracao", "A usina não gera em nenhum mês: a vazão disponível não basta.")
        return
    at = running[np.argsort(operation.flow[running], kind="stable")[running.size // 2]]
    draft = sheet.draft(index="m")
    flow = Quantity(energy.TURBINED_FLOW, operation.flow[at])
    loss = draft.quantity(TOTAL_LOSS, operation.loss[at])
    turbine = draft.quantity(TURBINE_EFFICIENCY, operation.turbine_efficiency[at])
    draft.say(
        "Como exemplo, toma-se {month}, no {name}, com {flow:=}, {loss:=} e {turbine:=}.",
        month=format_date(result.dates[at]),
        name=outcome.name.lower(),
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
    sheet.step(energy.step_energy, power, Quantity(energy.STEP_HOURS, result.seconds[at]))


def _add_monthly_tables(sheet: Sheet, outcome: Outcome, in_full: bool, as_grid: bool) -> None:
    table = replace(monthly_table(outcome), shown=in_full)
    printed = sheet.add(table, to_appendix=True)
    if as_grid:
        title = f"Energia gerada por mês – {outcome.name.lower()}"
        symbol = replace(energy.STEP_ENERGY, unit_text="MWh")
        grid = month_grid("grade", title, outcome.run.dates, outcome.run.energies, symbol)
        printed = sheet.add(grid, to_appendix=True)
    if printed.shown:
        sheet.say("Os valores de cada mês estão na {table}, em apêndice.", table=printed)


def _summaries(outcomes: list[Outcome]) -> list[Table]:
    age = Column("idade", "Idade", ageing.AGE)
    generation: list[list[Cell]] = [
        [
            each.age,
            each.annual,
            each.capacity_factor,
            outcomes[0].annual.value - each.annual.value if each.reduction else None,
            outcomes[0].run.mean_power - each.run.mean_power if each.reduction else None,
            each.reduction,
            each.unit_reduction,
        ]
        for each in outcomes
    ]
    columns = [
        age,
        Column("energia_anual", "Energia anual", energy.ANNUAL_ENERGY),
        Column("fator_capacidade", "Fator de capacidade", energy.CAPACITY_FACTOR),
        Column("energia_perdida", "Energia perdida", Symbol("", "Energia perdida", "MWh")),
        Column("potencia_perdida", "Potência média perdida", Symbol("", "Potência perdida", "kW")),
        Column("reducao", "Redução", energy.REDUCTION),
        Column("pgp", "Redução por metro", energy.UNIT_REDUCTION),
    ]
    sections: list[list[Cell]] = [
        [o.age, o.diameter, o.roughness, o.diameter.value - 2 * o.roughness.value, o.section_loss]
        for o in outcomes
        if o.diameter and o.roughness
    ]
    section_columns = [
        age,
        Column("diametro", "Diâmetro nominal", DIAMETER),
        Column("rugosidade", "Rugosidade", ageing.AGED_ROUGHNESS),
        Column("diametro_livre", "Diâmetro livre", Symbol("", "Diâmetro livre", "mm", decimals=1)),
        Column("reducao_secao", "Redução da seção", ageing.SECTION_LOSS),
    ]
    note = prose("No menor diâmetro que envelhece. As perdas de carga usam o diâmetro nominal.")
    return [
        Table("resumo", "Geração em cada idade da tubulação", columns, generation),
        Table("secao", "Redução da seção de escoamento", section_columns, sections, note=note),
    ][: 1 + bool(sections)]


def _compare_ages(
    sheet: Sheet, model: PlantModel, outcomes: list[Outcome], flows: FlowSeries
) -> None:
    generation = generation_figure(outcomes, flows)
    if len(outcomes) == 1:
        sheet.say("A {figure} mostra a geração ao longo do período.", figure=generation)
        sheet.add(generation)
        return
    sheet.heading("Efeito do envelhecimento")
    tables, by_age = _summaries(outcomes), ageing_figure(model, outcomes, flows)
    sheet.say(
        "A {table} compara os cenários. A {monthly} mostra a geração de cada mês, e a {by_age}, "
        "a evolução com a idade.",
        table=tables[0],
        monthly=generation,
        by_age=by_age,
    )
    for table in tables:
        sheet.add(table)
    sheet.add(generation)
    sheet.add(by_age)
    if (last := outcomes[-1]).reduction:
        sheet.highlight(last.annual, f"Energia anual média no {last.name.lower()}")
        sheet.conclude(
            "No {name}, a energia anual passa a {annual}, com redução de {reduction}.",
            name=last.name.lower(),
            annual=last.annual,
            reduction=last.reduction,
        )


def _simulated(sheet: Sheet, study: Study, section: Energy, river: River) -> AnnualEnergy:
    model, installed = plant_model(study), study.get(DesignPower).installed
    scenarios = section.cenarios or [Scenario.model_construct(idade=_NEW_PIPE)]
    sheet.heading("Método")
    flows = _period_flows(sheet, section, river.available)
    _state_rules(sheet, study, section, model)
    _warn_of_ageing_limits(sheet, model, scenarios)
    in_full = flows.known.sum() * len(scenarios) <= _MOST_PRINTED_ROWS
    outcomes: list[Outcome] = []
    drafts = []
    for scenario in scenarios:
        age = format_number(scenario.idade.value, digits=12)
        draft = sheet.draft(f"ano_{age.replace(',', '_')}", age if scenarios[1:] else "")
        draft.assume(scenario.idade)
        draft.heading(scenario_name(scenario.idade) if scenarios[1:] else "Resultados")
        outcomes.append(simulate(draft, scenario, model, flows, installed))
        if outcomes[1:]:
            compare(draft, outcomes[-1], outcomes[0])
        at_an_end = scenario is scenarios[0] or scenario is scenarios[-1]
        _add_monthly_tables(draft, outcomes[-1], in_full, as_grid=at_an_end and not in_full)
        drafts.append(draft)
    _worked_month(sheet, study, outcomes[0], installed)
    for draft in drafts:
        sheet.include(draft)
    peak = Quantity(energy.STEP_POWER, max(each.run.operation.power.max() for each in outcomes))
    if peak.value > installed.value * (1 + 1e-9):
        sheet.warn(
            "potencia_acima_da_instalada",
            "A simulação não limita a potência, que chega a {peak}, acima da instalada, de "
            "{installed}. A usina real não entregaria toda essa energia.",
            peak=peak,
            installed=installed,
        )
    _report(sheet, outcomes[0].annual, outcomes[0].capacity_factor)
    _compare_ages(sheet, model, outcomes, flows)
    return AnnualEnergy(outcomes[0].annual, flows)


def _report(sheet: Sheet, annual: Quantity, factor: Quantity | None) -> None:
    sheet.highlight(sheet.record("energia_anual", annual))
    if factor:
        sheet.highlight(sheet.record("fator_capacidade", factor))
    sheet.conclude(
        "A energia anual média é de {annual}{factor}.",
        annual=annual,
        factor=f", com fator de capacidade de {factor}" if factor else "",
    )


def write(study: Study) -> None:
    section = study.project.energia
    assert section
    sheet = study.chapter("energia", "Energia")
    if river := study.find(River):
        study.publish(_simulated(sheet, study, section, river))
    else:
        annual = study.publish(AnnualEnergy(_by_factor(sheet, study, section))).energy
        _report(sheet, annual, section.fator_capacidade)

"""Chapter: energy, by simulation over the flow series or from a capacity factor."""

from memorial.calc import ageing, energy
from memorial.calc.energy import PlantModel
from memorial.chapters.generation.energy_figures import ageing_figure, generation_figure
from memorial.chapters.generation.energy_method import (
    period_flows,
    state_rules,
    warn_of_ageing_limits,
    work_one_step,
)
from memorial.chapters.generation.energy_scenarios import (
    Outcome,
    compare,
    scenario_id,
    scenario_name,
    simulate,
)
from memorial.chapters.generation.energy_tables import add_series_tables, age_tables, seasonal_table
from memorial.chapters.generation.firm_energy import write_firm_energy
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.document.prose import prose
from memorial.flows.series import FlowSeries
from memorial.model.machines import DesignPower
from memorial.model.operation import AnnualEnergy, RatedPlant
from memorial.model.river import River
from memorial.notation import Quantity, constant, format_number
from memorial.project.sections.energy import Energy, Scenario

_NEW_PIPE = constant(ageing.AGE, "0 anos", "tubulação nova")
# Past either count of months, the page gets grids of years in place of a row for each month.
_MOST_ROWS_IN_A_TABLE = 240
_MOST_ROWS_IN_ALL = 720


def _by_factor(sheet: Sheet, study: Study, section: Energy, design: DesignPower | None) -> Quantity:
    installed = study.project.usina.potencia_instalada
    powers = [each for each in (design.power if design else None, installed) if each]
    if not powers:
        message = "falta a potência. Informe o rendimento da turbina ou a potência instalada."
        raise section.refusal("", message)
    for key in filter(section.given, ("cenarios", "periodo", "periodo_critico")):
        raise section.refusal(key, "exige uma série de vazões. Informe-a em vazoes.arquivo.")
    power = min(powers) if section.limitar_potencia else powers[0]
    factors = section.load_factors
    if section.horas_por_ano:
        sheet.say(
            "Sem série de vazões, a energia é estimada pelas horas de operação no ano{factors}.",
            factors=", às quais se referem os demais fatores" if factors else "",
        )
        if not factors:
            return sheet.step(energy.energy_by_hours, power, section.horas_por_ano)
    elif factors:
        sheet.say("Sem série de vazões, a energia é estimada pelo fator de capacidade informado.")
        if section.meses:
            sheet.say(
                "A usina só opera em {months}, que somam {hours:=}. O fator de capacidade e a "
                "disponibilidade referem-se a esses meses.",
                months=section.meses,
                hours=factors[-1],
            )
    else:
        message = "informe fator_capacidade, horas_por_ano ou uma série, em vazoes.arquivo."
        raise section.refusal("", message)
    factor, availability, year = factors
    return sheet.step(energy.energy_by_factor, power, factor, availability=availability, year=year)


def _generation(sheet: Sheet, outcomes: list[Outcome], flows: FlowSeries) -> None:
    sheet.heading("Geração ao longo do tempo")
    figure, table = generation_figure(outcomes, flows), seasonal_table(outcomes)
    sheet.show(
        "A {figure} mostra a geração ao longo do período{table}.",
        figure=figure,
        table=prose(", e a {t}, como ela se distribui no ano", t=table) if table else "",
    )
    if table:
        sheet.add(table)


def _compare_ages(
    sheet: Sheet, model: PlantModel, outcomes: list[Outcome], flows: FlowSeries
) -> None:
    sheet.heading("Efeito do envelhecimento")
    tables, by_age = age_tables(outcomes), ageing_figure(model, outcomes, flows)
    sheet.say(
        "A {table} compara os cenários{others}, e a {by_age} mostra a evolução com a idade.",
        table=tables[0],
        others=", todos calculados do mesmo modo" if outcomes[2:] else "",
        by_age=by_age,
    )
    for table in tables:
        sheet.add(table)
    sheet.add(by_age)
    if (last := outcomes[-1]).reduction:
        sheet.highlight(last.annual, f"Energia anual no {last.name.lower()}")
        sheet.conclude(
            "No {name}, a energia anual passa a {annual}, com redução de {reduction}.",
            name=last.name.lower(),
            annual=last.annual,
            reduction=last.reduction,
        )


def _scenarios(
    sheet: Sheet, study: Study, scenarios: list[Scenario], rated: RatedPlant, flows: FlowSeries
) -> list[Outcome]:
    """The first and the last are worked in steps; those between them are only tabulated."""
    installed, months = rated.design.installed, flows.values.size
    in_full = not flows.is_daily and (
        months <= _MOST_ROWS_IN_A_TABLE and months * len(scenarios) <= _MOST_ROWS_IN_ALL
    )
    outcomes: list[Outcome] = []
    for scenario in scenarios:
        first, last = scenario is scenarios[0], scenario is scenarios[-1]
        index = format_number(scenario.idade.value, digits=12) if scenarios[1:] else ""
        draft = sheet.draft(scenario_id(scenario.idade), index)
        draft.assume(scenario.idade)
        draft.heading(scenario_name(scenario.idade) if scenarios[1:] else "Resultados")
        outcomes.append(simulate(draft, rated, scenario, flows, brief=not first))
        if first:
            work_one_step(sheet, study, outcomes[0], rated.design)
        else:
            compare(draft, rated.layout, outcomes[-1], outcomes[0])
        as_grid = first or (last and not flows.is_daily)
        add_series_tables(draft, outcomes[-1], installed, in_full=in_full, as_grid=as_grid)
        sheet.include(draft, shown=first or last)
    return outcomes


def _simulated(
    sheet: Sheet, study: Study, section: Energy, rated: RatedPlant, river: River
) -> AnnualEnergy:
    model, installed = rated.model, rated.design.installed
    scenarios = section.cenarios or [Scenario.model_construct(idade=_NEW_PIPE)]
    sheet.heading("Método")
    flows = period_flows(sheet, section, river.available)
    state_rules(sheet, study, section, rated)
    warn_of_ageing_limits(sheet, model, scenarios)
    outcomes = _scenarios(sheet, study, scenarios, rated, flows)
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
    _generation(sheet, outcomes, flows)
    write_firm_energy(sheet, section, outcomes, river.available)
    if outcomes[1:]:
        _compare_ages(sheet, model, outcomes, flows)
    return AnnualEnergy(outcomes[0].annual, flows, outcomes[0].capacity_factor)


def _report(sheet: Sheet, annual: Quantity, factor: Quantity | None) -> None:
    sheet.highlight(sheet.record("energia_anual", annual))
    if factor:
        sheet.highlight(sheet.record("fator_capacidade", factor))
    sheet.conclude(
        "A energia anual média é de {annual}{factor}.",
        annual=annual,
        factor=f", com fator de capacidade de {factor}" if factor else "",
    )


def write(study: Study, section: Energy, rated: RatedPlant, river: River | None) -> AnnualEnergy:
    sheet = study.chapter("energia", "Energia")
    if river:
        return _simulated(sheet, study, section, rated, river)
    annual = _by_factor(sheet, study, section, rated.known_design)
    factor = None if section.meses or section.horas_por_ano else section.fator_capacidade
    _report(sheet, annual, factor)
    return AnnualEnergy(annual, capacity_factor=factor)

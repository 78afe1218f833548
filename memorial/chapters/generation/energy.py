"""Chapter: energy, by simulation over the flow series or from a capacity factor."""

from memorial.calc import ageing, energy
from memorial.chapters.generation.energy_figures import ageing_figure, generation_figure
from memorial.chapters.generation.energy_method import (
    period_flows,
    state_filled,
    state_rules,
    warn_of_ageing_limits,
    warn_of_low_loads,
    work_one_step,
)
from memorial.chapters.generation.energy_risk import write_power_duration, write_years
from memorial.chapters.generation.energy_scenarios import (
    Outcome,
    compare,
    scenario_id,
    scenario_name,
    simulate,
)
from memorial.chapters.generation.energy_tables import add_series_tables, age_tables, seasonal_table
from memorial.chapters.generation.energy_tailwater import state_tailwater
from memorial.chapters.generation.firm_energy import write_firm_energy
from memorial.chapters.generation.net_energy import write_net_energy
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.document.prose import prose
from memorial.flows.series import Dates, FlowSeries
from memorial.model.deductions import Deductions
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


def _generation(sheet: Sheet, outcomes: list[Outcome], flows: FlowSeries, filled: Dates) -> None:
    sheet.heading("Geração ao longo do tempo")
    figure, table = generation_figure(outcomes, flows, filled), seasonal_table(outcomes)
    sheet.show(
        "A {figure} mostra a geração ao longo do período{table}.",
        figure=figure,
        table=prose(", e a {t}, como ela se distribui no ano", t=table) if table else "",
    )
    if table:
        table.note = prose("Inclui os meses preenchidos." if filled.size else "")
        sheet.add(table)
    if outcomes[0].weighted:
        write_power_duration(sheet, outcomes[0], has_filled=bool(filled.size))


def _compare_ages(
    sheet: Sheet, rated: RatedPlant, outcomes: list[Outcome], flows: FlowSeries
) -> None:
    sheet.heading("Efeito do envelhecimento")
    tables, last = age_tables(outcomes), outcomes[-1]
    by_age = ageing_figure(rated, outcomes, flows) if last.annual else None
    sheet.say(
        "A {table} compara os cenários{others}{by_age}.",
        table=tables[0],
        others=", todos calculados do mesmo modo" if len(outcomes) > 2 else "",
        by_age=prose(", e a {f} mostra a evolução com a idade", f=by_age) if by_age else "",
    )
    for table in tables:
        sheet.add(table)
    if by_age:
        sheet.add(by_age)
    if last.annual and last.reduction:
        sheet.highlight(last.annual, f"Energia anual no {last.name.lower()}")
        sheet.conclude(
            "No {name}, a energia anual passa a {annual}, com redução de {reduction}.",
            name=last.name.lower(),
            annual=last.annual,
            reduction=last.reduction,
        )


def _scenarios(
    sheet: Sheet,
    study: Study,
    scenarios: list[Scenario],
    rated: RatedPlant,
    flows: FlowSeries,
    filled: Dates,
) -> list[Outcome]:
    """The first and the last are worked in steps; those between them are only tabulated."""
    installed, months = rated.design.installed, flows.values.size
    in_full = not flows.is_daily and (
        months <= _MOST_ROWS_IN_A_TABLE and months * len(scenarios) <= _MOST_ROWS_IN_ALL
    )
    outcomes: list[Outcome] = []
    for scenario in scenarios:
        first, last = scenario is scenarios[0], scenario is scenarios[-1]
        index = format_number(scenario.idade.value, digits=12) if len(scenarios) > 1 else ""
        draft = sheet.draft(scenario_id(scenario.idade), index)
        draft.assume(scenario.idade)
        draft.heading(scenario_name(scenario.idade) if len(scenarios) > 1 else "Resultados")
        outcomes.append(simulate(draft, rated, scenario, flows, brief=not first))
        if first:
            work_one_step(sheet, study, outcomes[0], rated)
        else:
            compare(draft, rated.layout, outcomes[-1], outcomes[0])
        as_grid = first or (last and not flows.is_daily)
        add_series_tables(draft, outcomes[-1], installed, filled, in_full=in_full, as_grid=as_grid)
        sheet.include(draft, shown=first or last)
    return outcomes


def _simulated(
    sheet: Sheet, study: Study, section: Energy, rated: RatedPlant, river: River
) -> AnnualEnergy:
    model, installed = rated.model, rated.design.installed
    scenarios = section.cenarios or [Scenario.model_construct(idade=_NEW_PIPE)]
    sheet.heading("Método")
    flows = period_flows(sheet, section, river)
    filled = state_filled(sheet, river, flows)
    state_rules(sheet, study, section, rated)
    state_tailwater(sheet, study, rated)
    warn_of_ageing_limits(sheet, model, scenarios)
    outcomes = _scenarios(sheet, study, scenarios, rated, flows, filled)
    first, deductions = outcomes[0], Deductions.of(study.project)
    warn_of_low_loads(sheet, rated.design.turbine, first.run)
    peak = Quantity(energy.STEP_POWER, max(each.run.operation.power.max() for each in outcomes))
    if peak.value > installed.value * (1 + 1e-9):
        sheet.warn(
            "potencia_acima_da_instalada",
            "A simulação não limita a potência, que chega a {peak}, acima da instalada, de "
            "{installed}. A usina real não entregaria toda essa energia.",
            peak=peak,
            installed=installed,
        )
    _report_simulated(sheet, first)
    net = write_net_energy(sheet, deductions, first.weighted) if first.weighted else None
    _generation(sheet, outcomes, flows, filled)
    exceeded = write_years(sheet, first, rated.idle, filled) if net else None
    write_firm_energy(sheet, section, outcomes, river.available, rated)
    if len(outcomes) > 1:
        _compare_ages(sheet, rated, outcomes, flows)
    annual = first.annual or Quantity(energy.ANNUAL_ENERGY, first.run.annual_energy)
    by_age = {each.age.value: each.run.annual_energy for each in outcomes}
    return AnnualEnergy(annual, net, first.capacity_factor, deductions, exceeded, by_age)


def _report_simulated(sheet: Sheet, first: Outcome) -> None:
    if missing := first.run.weights.missing:
        sheet.warn(
            "meses_sem_vazao",
            "O período simulado não tem vazões de {months}, e não representa um ano inteiro. Não "
            "há energia anual a vender: complete a série.",
            months=missing,
        )
        sheet.unverified("energia_anual", "Energia de um ano médio", f"faltam vazões de {missing}")
        power = first.period_power or Quantity(energy.PERIOD_POWER, first.mean_power)
        sheet.highlight(sheet.record("potencia_media", power))
        sheet.conclude("Nos meses que têm vazão, a potência média é de {power}.", power=power)
        if first.annual and first.capacity_factor:
            sheet.record("energia_anual", first.annual)
            sheet.record("fator_capacidade", first.capacity_factor)
        return
    assert first.annual and first.weighted
    _report(sheet, first.annual, first.capacity_factor)
    if first.weighted is not first.annual:
        sheet.highlight(sheet.record("energia_anual_ponderada", first.weighted))
        sheet.warn(
            "anos_incompletos",
            "O período informado não tem só anos inteiros. A sua média é de {annual} por ano; com "
            "cada mês do ano ponderado pelos seus dias, a energia é de {weighted}, e é desta que "
            "parte a energia vendida.",
            annual=first.annual,
            weighted=first.weighted,
        )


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
    return AnnualEnergy(annual, annual, factor)

"""Chapter: energy, by simulation over the flow series or from a capacity factor."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import ageing, energy
from memorial.calc.energy import PlantModel
from memorial.chapters.generation.energy_figures import (
    ageing_figure,
    efficiency_figure,
    generation_figure,
)
from memorial.chapters.generation.energy_scenarios import (
    Outcome,
    compare,
    scenario_id,
    scenario_name,
    simulate,
    work_one_step,
)
from memorial.chapters.generation.energy_tables import add_series_tables, age_tables, seasonal_table
from memorial.chapters.generation.operation import (
    River,
    design_power,
    plant_model,
    run,
    span_of,
    within,
)
from memorial.chapters.powerhouse.plant import DesignPower
from memorial.chapters.study import Study
from memorial.document.prose import prose
from memorial.document.sheet import Sheet
from memorial.flows.series import FlowSeries
from memorial.notation.bibliography import LEITE_2020
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity, constant
from memorial.notation.words import counted
from memorial.project.sections.energy import Energy, Scenario

_NEW_PIPE = constant(ageing.AGE, "0 anos", "tubulação nova")
_LEAST_CRITICAL_COVER = 0.75  # adopted: with less of the period, its mean would mislead
_MOST_PRINTED_ROWS = 240  # of monthly tables in all; past it, the page gets grids of years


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
    for key in filter(section.given, ("cenarios", "periodo", "periodo_critico")):
        raise section.refusal(key, "exige uma série de vazões. Informe-a em vazoes.arquivo.")
    power = min(powers, key=lambda each: each.value)
    if section.horas_por_ano:
        sheet.say("Sem série de vazões, a energia é estimada pelas horas de operação no ano.")
        return sheet.step(energy.energy_by_hours, power, section.horas_por_ano)
    if section.fator_capacidade:
        sheet.say("Sem série de vazões, a energia é estimada pelo fator de capacidade informado.")
        factors = section.fator_capacidade, section.disponibilidade
        hours = energy.YEAR_HOURS
        if section.meses:
            hours = Quantity(energy.SEASON_HOURS, section.meses.seconds)
            sheet.say(
                "A usina só opera em {months}, que somam {hours:=}. O fator de capacidade e a "
                "disponibilidade referem-se a esses meses.",
                months=section.meses,
                hours=hours,
            )
        return sheet.step(energy.energy_by_factor, power, *factors, hours)
    message = "informe fator_capacidade, horas_por_ano ou uma série de vazões, em vazoes.arquivo."
    raise section.refusal("", message)


def _steps(flows: FlowSeries, count: int) -> str:
    return counted(count, "dia", "dias") if flows.is_daily else counted(count, "mês", "meses")


def _period_flows(sheet: Sheet, section: Energy, available: FlowSeries) -> FlowSeries:
    flows = within(available, section.periodo, section, "periodo")
    sheet.say(
        "A operação é simulada {step} a {step}, de {period}, pelo método de {source}. Turbina-se a "
        "vazão disponível, até a de projeto; as perdas de carga e o rendimento são recalculados "
        "para essa vazão, e a energia é a potência vezes as horas do {step}.",
        step="dia" if flows.is_daily else "mês",
        period=span_of(flows),
        source=LEITE_2020,
    )
    if gaps := int((~flows.known).sum()):
        sheet.warn(
            "falhas",
            "O período simulado tem {gaps} sem vazão, de um total de {total}. As falhas ficam "
            "fora das médias, e não são tomadas como zero.",
            gaps=_steps(flows, gaps),
            total=format_number(len(flows.dates), 0),
        )
    return flows


def _state_rules(sheet: Sheet, study: Study, section: Energy, model: PlantModel) -> None:
    turbine = design_power(study).turbine
    study.assume(section, "limitar_potencia")
    sheet.assume(turbine.unidades)
    rules = ["A potência é limitada à instalada."] if section.limitar_potencia else []
    if section.meses:
        rules.append(f"A usina só opera em {section.meses}.")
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


def _firm_energy(
    sheet: Sheet, section: Energy, outcomes: list[Outcome], available: FlowSeries
) -> None:
    period, given = section.periodo_critico, section.given("periodo_critico")
    flows = available.between(period.first, period.last)
    if flows.known.mean() < _LEAST_CRITICAL_COVER and not given:
        sheet.say(
            "A energia firme não é calculada, pois a série não cobre o período crítico, de "
            "{period}.",
            period=period,
        )
        return
    flows = within(available, period, section, "periodo_critico")
    sheet.heading("Energia firme")
    sheet.say(
        "A energia firme é a geração média no período crítico, de {period}{origin}.",
        period=period,
        origin=""
        if given
        else prose(", o do setor elétrico segundo {s}", s=LEITE_2020.at("tabela 3")),
    )
    hours = Quantity(energy.CRITICAL_HOURS, float(flows.seconds[flows.known].sum()))
    for outcome in outcomes:
        draft = sheet.draft(outcome.id, outcome.index)
        total = draft.quantity(energy.CRITICAL_ENERGY, run(outcome.run.model, flows).energies.sum())
        outcome.firm = draft.step(energy.firm_power, total, hours, id="energia_firme")
        annual = draft.step(
            energy.energy_by_hours,
            outcome.firm,
            energy.YEAR_HOURS,
            symbol=energy.FIRM_ENERGY,
            title=energy.FIRM_ENERGY.description,
            id="energia_firme_anual",
        )
        sheet.include(draft, shown=outcome is outcomes[0])
        if outcome is outcomes[0]:
            sheet.record("energia_firme", outcome.firm)
            sheet.record("energia_firme_anual", annual)
            sheet.conclude("A energia firme é de {firm} médios.", firm=outcome.firm)
    if not flows.known.all():
        sheet.warn(
            "periodo_critico_incompleto",
            "Faltam vazões em {gaps} do período crítico. A energia firme é a média do restante.",
            gaps=_steps(flows, int((~flows.known).sum())),
        )


def _generation(sheet: Sheet, outcomes: list[Outcome], flows: FlowSeries) -> None:
    sheet.heading("Geração ao longo do tempo")
    figure, table = generation_figure(outcomes, flows), seasonal_table(outcomes)
    sheet.say(
        "A {figure} mostra a geração ao longo do período{table}.",
        figure=figure,
        table=prose(", e a {t}, como ela se distribui no ano", t=table) if table else "",
    )
    sheet.add(figure)
    if table:
        sheet.add(table)


def _compare_ages(
    sheet: Sheet, model: PlantModel, outcomes: list[Outcome], flows: FlowSeries
) -> None:
    sheet.heading("Efeito do envelhecimento")
    tables, by_age = age_tables(outcomes), ageing_figure(model, outcomes, flows)
    sheet.say(
        "A {table} compara os cenários, e a {by_age} mostra a evolução com a idade.",
        table=tables[0],
        by_age=by_age,
    )
    for table in tables:
        sheet.add(table)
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
    in_full = np.unique(flows.months[flows.known]).size * len(scenarios) <= _MOST_PRINTED_ROWS
    outcomes: list[Outcome] = []
    drafts = []
    for scenario in scenarios:
        index = format_number(scenario.idade.value, digits=12) if scenarios[1:] else ""
        draft = sheet.draft(scenario_id(scenario.idade), index)
        draft.assume(scenario.idade)
        draft.heading(scenario_name(scenario.idade) if scenarios[1:] else "Resultados")
        outcomes.append(simulate(draft, scenario, model, flows, installed))
        if outcomes[1:]:
            compare(draft, outcomes[-1], outcomes[0])
        at_an_end = scenario is scenarios[0] or scenario is scenarios[-1]
        add_series_tables(draft, outcomes[-1], installed, in_full=in_full, as_grid=at_an_end)
        drafts.append(draft)
    work_one_step(sheet, study, outcomes[0], installed)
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
    _generation(sheet, outcomes, flows)
    _firm_energy(sheet, section, outcomes, river.available)
    if outcomes[1:]:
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
        _report(sheet, annual, None if section.meses else section.fator_capacidade)

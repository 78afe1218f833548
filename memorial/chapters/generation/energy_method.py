"""How the plant is simulated: the period, the rules, and one day or month worked in steps."""

import numpy as np

from memorial.calc import ageing, efficiency, energy, plant
from memorial.calc.simulation import LEAST_LOADS, PlantModel
from memorial.calc.siphon import LEAST_FLOW
from memorial.calc.symbols import NET_HEAD, TOTAL_LOSS, TURBINE_EFFICIENCY
from memorial.chapters.generation.energy_figures import efficiency_figure
from memorial.chapters.generation.energy_scenarios import Outcome
from memorial.chapters.generation.energy_tailwater import worked_gross_head
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.document.prose import prose
from memorial.flows.series import Dates, FlowSeries, counted_steps
from memorial.model.deductions import Deductions
from memorial.model.operation import RatedPlant, Run, least_load
from memorial.model.river import River, span_of, within
from memorial.notation import Quantity, Symbol, constant, counted, format_number, listing
from memorial.notation.bibliography import LEITE_2020, USUAL
from memorial.notation.months import format_date
from memorial.project.sections.energy import Energy, Scenario
from memorial.project.sections.machines import TURBINE_TYPES, Turbine

_UNCAPPED_POWER = Symbol("P_d", "Potência disponível, antes do limite da instalada", "kW")
_LEAST_LOAD = Symbol("", "Menor carga da turbina, em fração da sua vazão de projeto", "%")
_NOTABLE_SHARE = 0.01  # of the energy (adopted)


def period_flows(sheet: Sheet, section: Energy, river: River) -> FlowSeries:
    flows = within(river.available, section.periodo, section, "periodo")
    sheet.say(
        "A operação é simulada {step} a {step}, de {period}, pelo método de {source}. Turbina-se a "
        "vazão disponível, até a de projeto, ou menos, se isso der mais potência; as perdas de "
        "carga e o rendimento são recalculados para essa vazão, e a energia é a potência vezes "
        "as horas do {step}.",
        step="dia" if flows.is_daily else "mês",
        period=span_of(flows),
        source=LEITE_2020,
    )
    if gaps := int((~flows.known).sum()):
        sheet.warn(
            "falhas",
            "O período simulado tem {gaps} sem vazão, de um total de {total}. As falhas ficam "
            "fora das médias, e não são tomadas como zero.",
            gaps=counted_steps(flows, gaps),
            total=format_number(len(flows.dates), 0),
        )
    return flows


def state_filled(sheet: Sheet, river: River, flows: FlowSeries) -> Dates:
    """Returns those of these flows' months that come from a neighbouring station."""
    filled = np.intersect1d(river.filled, flows.months[flows.known])
    if filled.size:
        sheet.say(
            "Em {count} do período, a vazão não foi observada: vem do preenchimento com o posto "
            "vizinho.",
            count=counted(filled.size, "mês", "meses"),
        )
    return filled


def state_rules(sheet: Sheet, study: Study, section: Energy, rated: RatedPlant) -> None:
    turbine, model = rated.design.turbine, rated.model
    study.assume(section, "limitar_potencia")
    sheet.assume(turbine.unidades)
    rules = ["A potência é limitada à instalada."] if section.limitar_potencia else []
    if section.meses:
        rules.append(f"A usina só opera em {section.meses}.")
    if model.units > 1:
        rules.append(f"Das {model.units} unidades, opera o número que dá a maior potência.")
    if turbine.vazao_minima:
        rules.append(f"Cada unidade é desligada abaixo de {turbine.vazao_minima}.")
    if share := least_load(turbine):
        least = constant(_LEAST_LOAD, f"{100 * share:.0f} %", USUAL)
        sheet.assume(least)
        rules.append(f"Cada unidade é desligada abaixo de {least} da sua vazão de projeto.")
    if model.least_flow:
        least = Quantity(LEAST_FLOW, model.least_flow)
        rules.append(f"Abaixo de {least}, o sifão perde a escorva, e a usina não gera.")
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
    if section.given("disponibilidade") and not Deductions.of(study.project).availability:
        sheet.warn(
            "dados_sem_efeito",
            "As paradas são descontadas uma só vez, pelas taxas da garantia física. A "
            "disponibilidade informada não é usada.",
        )
    if unused := [key for key in ("fator_capacidade", "horas_por_ano") if section.given(key)]:
        template = "Como há série de vazões, a energia vem da simulação e não usa: {keys}."
        sheet.warn("dados_sem_efeito", template, keys=listing(unused))
    if model.gross_head > model.greatest_head:
        sheet.warn(
            "queda_acima_da_faixa",
            "A perda de carga de projeto é tão grande que, com pouca vazão, a queda líquida passa "
            "de {head}, o limite da turbina. Nessas vazões, a simulação deixa a usina parada.",
            head=Quantity(NET_HEAD, model.greatest_head),
        )


def warn_of_low_loads(sheet: Sheet, turbine: Turbine, result: Run) -> None:
    """A constant efficiency has no first point at which the unit would stop."""
    usual = LEAST_LOADS.get(turbine.tipo or "")
    if not (usual and turbine.constant_efficiency) or turbine.vazao_minima or not result.mean_power:
        return
    operation = result.operation
    low = operation.flow < usual * result.model.unit_flow
    share = float(operation.power[low] @ result.weights.shares[low]) / result.mean_power
    if share > _NOTABLE_SHARE:
        sheet.warn(
            "sem_vazao_minima",
            "Com rendimento constante e sem vazão mínima, {share} % da energia vêm de cargas "
            "abaixo de {load} %, em que uma turbina {kind} costuma parar. Informe "
            "turbina.vazao_minima.",
            share=format_number(100 * share, digits=2),
            load=format_number(100 * usual),
            kind=TURBINE_TYPES[str(turbine.tipo)],
        )


def warn_of_ageing_limits(sheet: Sheet, model: PlantModel, scenarios: list[Scenario]) -> None:
    by_lima = any(each.idade.value and not each.rugosidade for each in scenarios)
    by_hand = [each.rugosidade for each in scenarios if each.rugosidade]
    pipes = model.circuit.pipes
    ageing_pipes = [pipe for pipe in pipes if pipe.uses_roughness and pipe.corrodes]
    if (by_lima or by_hand) and (not pipes or ageing_pipes != pipes):
        sheet.warn(
            "sem_envelhecimento",
            "Só envelhecem os trechos de aço ou de ferro fundido cuja perda de carga vem da "
            "rugosidade. Nos demais, a perda é a mesma em todos os cenários.",
        )
    if by_hand and any(min(by_hand).value < pipe.coefficient for pipe in ageing_pipes):
        sheet.warn(
            "cenario_mais_liso",
            "Um cenário informa a rugosidade de {given}, menor que a inicial da tubulação. Como o "
            "tempo não alisa um tubo, manteve-se a inicial.",
            given=min(by_hand),
        )
    if by_lima and any(not ageing.is_in_range(pipe.diameter) for pipe in ageing_pipes):
        sheet.warn(
            "lima_fora_da_faixa",
            "A rugosidade futura foi extrapolada: a equação de Lima vale para diâmetros de 250 a "
            "1.500 mm.",
        )


def _turbine_efficiency(sheet: Sheet, turbine: Turbine, result: Run, at: int) -> Quantity:
    model, operation = result.model, result.operation
    if turbine.rendimento:
        return turbine.rendimento
    load = operation.flow[at] / (operation.units[at] * model.unit_flow)
    share = sheet.quantity(efficiency.FLOW_SHARE, load)
    if isinstance(curve := model.curve, efficiency.PowerCurve):
        head_ratio = operation.head[at] / model.design_net_head
        power = sheet.quantity(efficiency.POWER_SHARE, curve.power_share(load, head_ratio))
        sheet.say(
            "Com {share:=} da vazão de projeto, a turbina fornece {power:=} da potência nominal, "
            "fração que depende do próprio rendimento e é resolvida junto com ele.",
            share=share,
            power=power,
        )
        return sheet.step(curve.equation, power)
    if isinstance(curve, efficiency.FlowCurve):
        sheet.say("A turbina recebe {share:=} da sua vazão de projeto.", share=share)
        peak = [turbine.rendimento_maximo] if curve.parameters else []
        return sheet.step(curve.equation, share, *peak)
    found = sheet.quantity(TURBINE_EFFICIENCY, operation.turbine_efficiency[at])
    sheet.say("Com a carga {share:=}, a curva da turbina dá {found:=}.", share=share, found=found)
    return found


def work_one_step(sheet: Sheet, study: Study, outcome: Outcome, rated: RatedPlant) -> None:
    """Redo the running day or month of median flow in steps, so that any row can be followed."""
    result, operation, design = outcome.run, outcome.run.operation, rated.design
    running = np.flatnonzero(operation.flow)
    if not running.size:
        sheet.warn(
            "sem_geracao", "A usina nunca gera: a vazão disponível não basta para uma unidade."
        )
        return
    at = running[np.argsort(operation.flow[running], kind="stable")[running.size // 2]]
    draft = sheet.draft(index="m")
    flow = Quantity(energy.TURBINED_FLOW, operation.flow[at])
    loss = draft.quantity(TOTAL_LOSS, operation.loss[at])
    units = counted(int(operation.units[at]), "unidade", "unidades")
    draft.say(
        "Como exemplo, toma-se {month}{scenario}, quando se turbina {flow:=}{units}, com a perda "
        "de carga {loss:=}.",
        month=format_date(result.dates[at]),
        scenario=f", no {outcome.name.lower()}" if outcome.index else "",
        flow=flow,
        loss=loss,
        units=f" em {units}" if result.model.units > 1 else "",
    )
    gross = study.gross_head
    if rated.tailwater and result.river_flows is not None:
        gross = worked_gross_head(draft, study, rated.tailwater, result.river_flows[at])
    head = draft.step(plant.net_head, gross, loss=loss, symbol=NET_HEAD)
    turbine = _turbine_efficiency(draft, design.turbine, result, int(at))
    eta = draft.step(plant.combined_efficiency, [turbine, *study.project.gerador.efficiencies])
    sheet.include(draft)
    capped = operation.power[at] >= result.model.power_cap
    arguments = study.density, study.gravity, flow, head, eta
    power = sheet.step(
        plant.power, *arguments, symbol=_UNCAPPED_POWER if capped else energy.STEP_POWER
    )
    if capped:
        power = sheet.step(energy.capped_power, power, installed=design.installed)
    if result.is_daily:
        symbol = energy.DAY_ENERGY
        sheet.step(energy.step_energy, power, energy.DAY_HOURS, gives=symbol)
    else:
        sheet.step(energy.step_energy, power, Quantity(energy.STEP_HOURS, result.seconds[at]))

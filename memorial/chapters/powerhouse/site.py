"""The gross head and the design flow, where they follow from other inputs."""

import math
from functools import partial

from memorial.calc import hydrology, net_head, plant, siphon
from memorial.calc.circuit import Circuit
from memorial.calc.symbols import DESIGN_FLOW, EFFICIENCY, GROSS_HEAD, TOTAL_LOSS
from memorial.chapters.frame.remarks import write_remarks
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.errors import CalculationError
from memorial.model.gross_head import loss_under_net_head
from memorial.model.intake_works import capacity_behind_intake
from memorial.model.layout import Layout
from memorial.model.machines import machine, rated_chain, turbine_position
from memorial.model.reaches import parts_of
from memorial.model.river import River, needed_river
from memorial.model.site import Site
from memorial.model.sizes import settled_circuit
from memorial.notation import Quantity, Symbol
from memorial.notation.numbers import spell
from memorial.notation.quantity import Typed
from memorial.project.design_flow import DurationFlow, MeanFlow
from memorial.project.sections.plant import Plant

_MEAN_FACTOR = Symbol("k_Q", "Razão entre a vazão de projeto e a vazão média")
_NAMEPLATE_ROUNDING = 0.05  # of one pump: a power rounded up does not call for another


def _in_whole_pumps(sheet: Sheet, site: Site, flow: Quantity) -> Quantity:
    pumps = site.project.bft
    if not (pumps and pumps.vazao):
        return flow
    units = math.ceil(flow.value / pumps.vazao.value - _NAMEPLATE_ROUNDING)
    return sheet.quantity(DESIGN_FLOW, max(units, 1) * pumps.vazao.value)


def _flow_under_net_head(sheet: Sheet, site: Site, power: Quantity, net: Quantity) -> Quantity:
    efficiency = sheet.quantity(EFFICIENCY, rated_chain(site))
    sheet.say(
        "A vazão de projeto não foi informada. Adota-se a que fornece a potência instalada sob a "
        "queda líquida, com o rendimento do conjunto a plena carga, {efficiency:=}.",
        efficiency=efficiency,
    )
    exact = sheet.step(
        net_head.flow_under_net_head, power, site.density, site.gravity, net, efficiency
    )
    flow = _in_whole_pumps(sheet, site, exact)
    if flow is not exact:
        sheet.say("Com um número inteiro de BFTs, ela passa a {flow}.", flow=flow)
    return flow


def _gross_from_net(sheet: Sheet, site: Site, net: Quantity, river: River | None) -> Quantity:
    section = site.project.usina
    if loss := section.perda_carga:
        sheet.say("A queda bruta é a líquida informada, mais a perda de carga informada.")
        return sheet.step(net_head.gross_from_net, net, loss=loss)
    loss = sheet.quantity(TOTAL_LOSS, loss_under_net_head(site, net.value, river))
    sheet.say(
        "A queda bruta não foi informada. Ela é a líquida, mais as perdas de carga do circuito na "
        "vazão de projeto, {loss:=}, calculadas adiante. As pressões partem da queda bruta.",
        loss=loss,
    )
    gross = sheet.step(net_head.gross_from_net, net, loss=loss)
    sheet.warn(
        "queda_bruta_deduzida",
        "A queda bruta, de {gross}, foi deduzida da líquida e das perdas calculadas. Se a queda "
        "líquida já desconta outras perdas, a bruta e as pressões são maiores: confirme-a com os "
        "níveis de montante e de jusante.",
        gross=gross,
    )
    return gross


def _constant_head(sheet: Sheet, net: Quantity) -> Quantity:
    """There is no pipe, so no pressure is taken from it."""
    sheet.say(
        "Só a queda líquida foi informada, {net:=}, e ela já desconta as perdas de carga. Supõe-se "
        "que seja a mesma em qualquer vazão: nas fórmulas de potência e de energia, ela ocupa o "
        "lugar da queda bruta, sem outra perda. Nenhuma pressão é calculada a partir dela.",
        net=net,
    )
    return net.named(GROSS_HEAD)


def _flow_for_installed_power(
    sheet: Sheet, site: Site, power: Quantity, river: River | None
) -> Quantity:
    project = site.project
    target = power.value / (site.density.value * site.gravity.value * rated_chain(site))
    given_loss = project.usina.perda_carga
    head = site.gross_head.value - (given_loss.value if given_loss else 0)
    flow_through = partial(plant.flow_for_power, gross_head=head, head_times_flow=target)
    try:
        circuit = Circuit(()) if given_loss else settled_circuit(site, river, flow_through)
        flow = sheet.quantity(DESIGN_FLOW, flow_through(circuit))
    except CalculationError as error:
        raise project.usina.refusal(
            "potencia_instalada",
            f"nenhuma vazão fornece {power}, pois a perda de carga consome a queda antes disso. "
            "Reduza a potência ou aumente o diâmetro.",
        ) from error
    flow = _in_whole_pumps(sheet, site, flow)
    sheet.say(
        "A vazão de projeto não foi informada. Adota-se a menor vazão que fornece a potência "
        "instalada, de {power}, consideradas as perdas de carga e os rendimentos. Por "
        "substituições sucessivas, obtém-se {flow:=}; o cálculo da potência, adiante, confirma "
        "esse valor.",
        power=power,
        flow=flow,
    )
    return flow


def _flow_of_siphon(sheet: Sheet, site: Site) -> Quantity:
    project = site.project
    section = project.sifao
    assert section
    if turbine_position(site):
        which = "a de maior potência"
        flow = siphon.optimum_flow(Layout.as_typed(project).circuit(site), site.gross_head.value)
    else:
        which, head = "a máxima do sifão", section.desnivel or site.gross_head
        flow = capacity_behind_intake(site, Circuit(tuple(parts_of(site, section))), head.value)
    found = sheet.quantity(DESIGN_FLOW, flow)
    sheet.say(
        "A vazão de projeto não foi informada. Adota-se {which}, {flow:=}, calculada adiante.",
        which=which,
        flow=found,
    )
    return found


def _flow_of_river(
    sheet: Sheet, section: Plant, wanted: DurationFlow | MeanFlow, river: River | None
) -> Quantity:
    series = needed_river(river, section).series
    values, step = series.values, "diárias" if series.is_daily else "mensais"
    source = f"das vazões {step} do rio no local, antes de qualquer desconto"
    if isinstance(wanted, DurationFlow):
        share, positions = float(wanted.percent) / 100, hydrology.weibull_positions(values.size)
        if not positions[0] <= share <= positions[-1]:
            raise section.refusal("vazao_projeto", f"a série é curta demais para dar a {wanted}.")
        flow = sheet.quantity(DESIGN_FLOW, float(hydrology.duration_flow(values, share)))
        sheet.say(
            "A vazão de projeto é a de {share}\u00a0% de permanência, lida na curva {source}: "
            "{flow:=}.",
            share=spell(wanted.percent),
            source=source,
            flow=flow,
        )
    elif wanted.factor == 1:
        flow = sheet.quantity(DESIGN_FLOW, values.mean())
        sheet.say("A vazão de projeto é a média {source}: {flow:=}.", source=source, flow=flow)
    else:
        typed = Typed(wanted.factor, _MEAN_FACTOR.unit)
        factor = Quantity(_MEAN_FACTOR, typed.value, typed)
        mean = sheet.quantity(hydrology.MEAN_FLOW, values.mean())
        sheet.say("A vazão de projeto é proporcional à média {source}.", source=source)
        flow = sheet.step(net_head.share_of_mean, factor, mean)
    if flow.value <= 0:
        message = f"nesta série, a {wanted} é nula. Escolha uma permanência menor."
        raise section.refusal("vazao_projeto", message)
    return flow


def write(notebook: Notebook, section: Plant, river: River | None) -> Site:
    """Its chapter is that of the inputs, whose table is made last."""
    project = notebook.project
    sheet = notebook.chapter("dados", "Dados e premissas", prefix="usina")
    head, flow, power = section.queda_bruta, section.vazao_projeto, section.potencia_instalada
    write_remarks(sheet, project.remarks)
    for key, total in (("vazao_projeto", flow), ("potencia_instalada", power)):
        if total and not section.given(key):
            sheet.say("Somadas as unidades geradoras, tem-se {total:=}.", total=total)
    if isinstance(flow, DurationFlow | MeanFlow):
        flow = _flow_of_river(sheet, section, flow, river)
    if not head and section.nivel_montante and section.lower_level:
        head = sheet.step(plant.gross_head, section.nivel_montante, downstream=section.lower_level)
    net, site = section.queda_liquida, Site(project, head, None)
    if not flow and power and machine(project).has_efficiency:
        if net:
            flow = _flow_under_net_head(sheet, site, power, net)
        else:
            flow = _flow_for_installed_power(sheet, site, power, river)
    elif not flow and project.sifao:
        flow = _flow_of_siphon(sheet, site)
    if net and not head and not section.has_only_net_head:
        head = _gross_from_net(sheet, Site(project, None, flow), net, river)
    for id, known in (("queda_bruta", head), ("vazao_projeto", flow)):
        if known:
            sheet.highlight(sheet.record(id, known))
    if net and not head:
        head = _constant_head(sheet, net)
    return Site(project, head, flow)

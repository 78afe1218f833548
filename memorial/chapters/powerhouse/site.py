"""The gross head and the design flow, where they follow from other inputs."""

import math
from functools import partial

from memorial.calc import plant, siphon
from memorial.calc.circuit import Circuit
from memorial.calc.symbols import DESIGN_FLOW
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.errors import CalculationError
from memorial.model.layout import Layout
from memorial.model.machines import machine, rated_chain, turbine_position
from memorial.model.reaches import parts_of
from memorial.model.river import River
from memorial.model.site import Site
from memorial.model.sizes import settled_circuit
from memorial.notation import Quantity
from memorial.project.sections.plant import Plant

_NAMEPLATE_ROUNDING = 0.05  # of one pump: a power rounded up does not call for another


def _flow_for_installed_power(
    sheet: Sheet, site: Site, power: Quantity, river: River | None
) -> Quantity:
    project = site.project
    pumps = project.bft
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
    if pumps and pumps.vazao:
        units = math.ceil(flow.value / pumps.vazao.value - _NAMEPLATE_ROUNDING)
        flow = sheet.quantity(DESIGN_FLOW, max(units, 1) * pumps.vazao.value)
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
        flow = siphon.capacity(Circuit(tuple(parts_of(site, section))), head.value)
    found = sheet.quantity(DESIGN_FLOW, flow)
    sheet.say(
        "A vazão de projeto não foi informada. Adota-se {which}, {flow:=}, calculada adiante.",
        which=which,
        flow=found,
    )
    return found


def write(notebook: Notebook, section: Plant, river: River | None) -> Site:
    """Its chapter is that of the inputs, whose table is made last."""
    project = notebook.project
    sheet = notebook.chapter("dados", "Dados e premissas", prefix="usina")
    head, flow, power = section.queda_bruta, section.vazao_projeto, section.potencia_instalada
    if not head and section.nivel_montante and section.lower_level:
        head = sheet.step(plant.gross_head, section.nivel_montante, downstream=section.lower_level)
    if not flow and power and machine(project).has_efficiency:
        flow = _flow_for_installed_power(sheet, Site(project, head, None), power, river)
    elif not flow and project.sifao:
        flow = _flow_of_siphon(sheet, Site(project, head, None))
    for id, known in (("queda_bruta", head), ("vazao_projeto", flow)):
        if known:
            sheet.highlight(sheet.record(id, known))
    return Site(project, head, flow)

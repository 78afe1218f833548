"""The gross head and the design flow, where they follow from other inputs."""

import math
from functools import partial

from memorial.calc import plant
from memorial.calc.circuit import Circuit
from memorial.calc.symbols import DESIGN_FLOW
from memorial.chapters.circuit import circuit_of
from memorial.chapters.pipes.reaches import parts_of
from memorial.chapters.powerhouse.machines import rated_chain, turbine_position
from memorial.chapters.powerhouse.sized_flow import settled_circuit
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.errors import CalculationError
from memorial.notation.quantity import Quantity

_NAMEPLATE_ROUNDING = 0.05  # of one pump: a power rounded up does not call for another


def _flow_for_installed_power(sheet: Sheet, study: Study, power: Quantity) -> Quantity:
    project = study.project
    pumps = project.bft
    target = power.value / (study.density.value * study.gravity.value * rated_chain(study))
    given_loss = project.usina.perda_carga
    head = study.gross_head.value - (given_loss.value if given_loss else 0)
    flow_through = partial(plant.flow_for_power, gross_head=head, head_times_flow=target)
    try:
        circuit = Circuit(()) if given_loss else settled_circuit(study, flow_through)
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


def _flow_of_siphon(sheet: Sheet, study: Study) -> Quantity:
    from memorial.calc import siphon  # late: most plants have none

    project = study.project
    section = project.sifao
    assert section
    if turbine_position(study):
        which = "a de maior potência"
        flow = siphon.optimum_flow(circuit_of(study), study.gross_head.value)
    else:
        which, head = "a máxima do sifão", section.desnivel or study.gross_head
        flow = siphon.capacity(Circuit(tuple(parts_of(study, section))), head.value)
    found = sheet.quantity(DESIGN_FLOW, flow)
    sheet.say(
        "A vazão de projeto não foi informada. Adota-se {which}, {flow:=}, calculada adiante.",
        which=which,
        flow=found,
    )
    return found


def write(study: Study) -> None:
    """Its chapter is that of the inputs, whose table is made last."""
    site = study.project.usina
    sheet = study.chapter("dados", "Dados e premissas", prefix="usina")
    study.known_head, study.known_flow = site.queda_bruta, site.vazao_projeto
    if not site.queda_bruta and site.nivel_montante and site.lower_level:
        study.known_head = sheet.step(plant.gross_head, site.nivel_montante, site.lower_level)
    has_machine = study.project.turbina.has_efficiency or study.project.bft
    if not site.vazao_projeto and site.potencia_instalada and has_machine:
        study.known_flow = _flow_for_installed_power(sheet, study, site.potencia_instalada)
    elif not site.vazao_projeto and study.project.sifao:
        study.known_flow = _flow_of_siphon(sheet, study)
    for id, known in (("queda_bruta", study.known_head), ("vazao_projeto", study.known_flow)):
        if known:
            sheet.highlight(sheet.record(id, known))

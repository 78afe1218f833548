"""Chapter: the generating unit's speed, size, setting, generator and overspeed."""

from memorial.calc import atmosphere, plant, runners
from memorial.chapters.powerhouse.machines import flow_of_each_turbine
from memorial.chapters.study import Study
from memorial.chapters.units.dimensions import SIZE_KEYS, write_dimensions
from memorial.chapters.units.generator import write_generator
from memorial.chapters.units.rejection import Conduit, write_rejection
from memorial.chapters.units.setting import Placement, place, write_setting
from memorial.chapters.units.tailwater import lowest_tailwater, warn_of_flood
from memorial.document import Sheet
from memorial.model.generating_unit import Duty, Speed, choose_poles
from memorial.model.machines import DesignPower
from memorial.model.pipes import Waterway
from memorial.model.pressures import DesignHeads, FormulaHeads, TankSwing
from memorial.model.siphon import SiphonFlow
from memorial.model.tailwater import FloodTailwater, TailwaterCurve
from memorial.notation import Quantity, compute, constant, counted, format_number
from memorial.project.schema import Project
from memorial.project.sections.generating_unit import GeneratingUnit
from memorial.project.sections.machines import TURBINE_TYPES

_DRY_SETTING = constant(
    runners.SETTING, "0 m", "rotor no nível de jusante, para escolher a rotação"
)
_OWN_KEYS = {"sigma": ("francis", "kaplan", "helice"), "tempo_defletor": ("pelton",)} | SIZE_KEYS


def _kind(project: Project, section: GeneratingUnit) -> str:
    if project.bft:
        message = "a central usa BFTs. Apague esta seção ou a seção bft."
        raise project.refusal("unidade_geradora", message)
    if not (kind := project.turbina.tipo):
        raise project.refusal("unidade_geradora", "falta o tipo da turbina. Informe turbina.tipo.")
    for key, kinds in _OWN_KEYS.items():
        if section.given(key) and kind not in kinds:
            message = f"não vale para a turbina {TURBINE_TYPES[kind]}. Apague-o ou mude o tipo."
            raise section.refusal(key, message)
    return kind


def _stated_speed(sheet: Sheet, project: Project) -> Quantity | None:
    generator = project.gerador
    if project.turbina.rotacao:
        return project.turbina.rotacao
    if generator.rendimento_transmissao or not (generator.rotacao or generator.polos):
        return None
    sheet.say("Com acoplamento direto, a turbina tem a rotação do gerador.")
    if generator.rotacao:
        return generator.rotacao.named(plant.SPEED)
    arguments = generator.frequencia, generator.polos
    return sheet.step(plant.synchronous_speed, *arguments, gives=plant.SPEED)


def _chosen_speed(
    sheet: Sheet, project: Project, section: GeneratingUnit, duty: Duty, placement: Placement
) -> Quantity:
    for key in filter(section.given, ("sigma", "rotacao_disparo", "sobrevelocidade", *SIZE_KEYS)):
        message = "o dado do fabricante vale para uma rotação. Informe turbina.rotacao."
        raise section.refusal(key, message)
    frequency, setting = project.gerador.frequencia, placement.setting or _DRY_SETTING
    air = compute(atmosphere.atmospheric_head, project.usina.altitude)
    count = choose_poles(duty, frequency.value, air, setting.value)
    poles = sheet.quantity(plant.WHOLE_POLES, count, id="polos")
    proviso = (
        sheet.text(" e que admita {h} de altura de sucção", h=setting) if duty.runner.sigma else ""
    )
    sheet.say(
        "A rotação não foi informada. Procura-se a maior rotação síncrona que fique na faixa do "
        "tipo{proviso}; se não houver, vale a que mais se aproxima. Resultam {poles} polos.",
        proviso=proviso,
        poles=poles,
    )
    return sheet.step(plant.synchronous_speed, frequency, poles, gives=plant.SPEED)


def _speed(
    sheet: Sheet, project: Project, section: GeneratingUnit, duty: Duty, placement: Placement
) -> Speed:
    sheet.heading("Rotação")
    stated = _stated_speed(sheet, project)
    speed = sheet.record(
        "rotacao", stated or _chosen_speed(sheet, project, section, duty, placement)
    )
    specific = duty.specific_speed(sheet.step, speed)
    low, high = duty.specific_speeds
    span = f"de {format_number(low, digits=3)} a {format_number(high, digits=3)}"
    if duty.kind == "pelton":
        sheet.assume(duty.jets)
        span += f", com {counted(int(duty.jets.value), 'jato', 'jatos')}"
    if low <= specific.value <= high:
        sheet.say("O valor está na faixa do tipo, {span}.", span=span)
    else:
        sheet.warn(
            "rotacao_especifica_fora_da_faixa",
            "Com {specific:=}, a turbina {name} fica fora da sua faixa, {span}, e as estimativas "
            "da unidade são extrapoladas. {change} a rotação, ou reveja o tipo e o número de "
            "unidades.",
            specific=specific,
            name=TURBINE_TYPES[duty.kind],
            span=span,
            change="Aumente" if specific.value < low else "Reduza",
        )
    sheet.highlight(speed)
    return Speed(speed, specific, chosen=not stated)


def _runaway(sheet: Sheet, section: GeneratingUnit, duty: Duty, speed: Quantity) -> Quantity:
    sheet.heading("Disparo")
    if given := section.rotacao_disparo:
        if not speed < given:
            message = f"deve superar a rotação nominal, de {speed}. Confira o valor."
            raise section.refusal("rotacao_disparo", message)
        sheet.say("O fabricante dá {given:=}, a que o gerador deve resistir.", given=given)
        return sheet.record("rotacao_disparo", given)
    sheet.say(
        "Se a carga cai e a água não é cortada, a unidade dispara, e o gerador deve resistir a "
        "essa rotação. A razão adotada é típica; a do fabricante pode diferir em alguns décimos."
    )
    return sheet.step(runners.runaway, duty.runner.runaway_ratio, speed, id="rotacao_disparo")


def write(
    study: Study,
    section: GeneratingUnit,
    design: DesignPower | None,
    way: Waterway | None,
    by_formula: FormulaHeads | None,
    heads: DesignHeads | None,
    tank: TankSwing | None,
    siphon: SiphonFlow | None,
    curve: TailwaterCurve | None,
    flood: FloodTailwater | None,
) -> None:
    project = study.project
    kind = _kind(project, section)
    assert design  # a turbine's type gives an efficiency
    sheet = study.chapter("unidade_geradora", "Unidade geradora")
    units = int(project.turbina.unidades.value)
    sheet.say(
        "A central tem {units} {name}, sob {head} de queda líquida. As estimativas deste capítulo "
        "vêm de estatísticas de máquinas construídas e da prática corrente, cujos textos originais "
        "não foram consultados. Servem ao arranjo e à consulta aos fabricantes, cujos dados as "
        "substituem.",
        units="uma turbina" if units == 1 else f"{units} turbinas",
        name=f"de {TURBINE_TYPES[kind]}" if kind == "fluxo_cruzado" else TURBINE_TYPES[kind],
        head=design.heads.net,
    )
    flow = flow_of_each_turbine(sheet, study)
    duty = Duty(kind, flow, design.heads.net, study.gravity, project.turbina.jatos)
    draft = sheet.draft()
    placement = place(draft, study, lowest_tailwater(draft, study, section, duty, curve))
    speed = _speed(sheet, project, section, duty, placement)
    write_dimensions(sheet, study, section, duty, speed)
    write_setting(sheet, study, section, duty, speed, placement)
    warn_of_flood(sheet, study, curve, flood)
    runaway = _runaway(sheet, section, duty, speed.value)
    masses = write_generator(sheet, study, duty, design.turbine_efficiency, speed.value)
    in_line = siphon.pipe if siphon and siphon.crest.pressure.position else None
    conduit = Conduit(
        way, by_formula.manoeuvre if by_formula else None, heads, tank, way or in_line
    )
    write_rejection(
        sheet, study, section, duty, masses, conduit, speed=speed.value, runaway=runaway
    )
    sheet.unverified(
        "projeto_mecanico",
        "Eixo, mancais, empuxo axial, vibração e estrutura da casa de força",
        "o programa não os calcula; cabem ao fabricante e ao projeto estrutural",
    )

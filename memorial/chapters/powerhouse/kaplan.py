"""Chapter: the main dimensions of a Kaplan or propeller turbine."""

from memorial.calc import kaplan
from memorial.calc.turbine_types import AXIAL
from memorial.chapters.powerhouse.kaplan_sketch import Runner, sketch
from memorial.chapters.powerhouse.machines import flow_of_each_turbine
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.machines import Heads, SpecificSpeed
from memorial.notation import Quantity, format_number
from memorial.notation.bibliography import CHUMA_2023
from memorial.project.sections.kaplan import Kaplan
from memorial.project.sections.machines import TURBINE_TYPES

_FEWEST_BLADES = 2


def _specific_speed(study: Study, found: SpecificSpeed | None) -> Quantity:
    project = study.project
    turbine = project.turbina
    if project.bft:
        raise project.refusal("kaplan", "a central usa BFTs. Apague esta seção ou a seção bft.")
    if turbine.tipo and turbine.tipo not in AXIAL.types:
        message = f"a turbina é {TURBINE_TYPES[turbine.tipo]}. Mude o tipo ou apague esta seção."
        raise project.refusal("kaplan", message)
    if found:
        return found.value
    lacking = "turbina.rotacao" if turbine.has_efficiency else "turbina.tipo e turbina.rotacao"
    raise project.refusal("kaplan", f"as dimensões dependem da rotação. Informe {lacking}.")


def _warn_of_range(sheet: Sheet, specific: Quantity) -> None:
    low, high = AXIAL.specific_speeds
    if not low <= specific.value <= high:
        sheet.warn(
            "rotacao_especifica_fora_da_faixa",
            "Com {specific:=}, a turbina fica fora da faixa adotada para rotores Kaplan e hélice, "
            "de {low} a {high}, e o cubo e o número de pás são extrapolados. {change} a rotação.",
            specific=specific,
            low=format_number(low),
            high=format_number(high),
            change="Aumente" if specific.value < low else "Reduza",
        )


def write(study: Study, section: Kaplan, heads: Heads | None, speed: SpecificSpeed | None) -> None:
    specific = _specific_speed(study, speed)
    assert heads
    name = TURBINE_TYPES[study.project.turbina.tipo or "kaplan"]
    sheet = study.chapter("kaplan", f"Dimensões da turbina {name}")
    sheet.say(
        "O pré-dimensionamento segue {source}, com a queda líquida e a rotação específica "
        "{specific:=}. Serve ao arranjo da casa de força; as dimensões finais são do fabricante.",
        source=CHUMA_2023,
        specific=specific,
    )
    _warn_of_range(sheet, specific)
    sheet.heading("Tubo de sucção e rotor")
    sheet.say(
        "A água deixa o rotor com {share} da queda líquida em energia cinética. Essa velocidade "
        "fixa o diâmetro do tubo de sucção e, com ele, o do rotor.",
        share=section.energia_saida,
    )
    flow = flow_of_each_turbine(sheet, study)
    arguments = study.gravity, section.energia_saida, heads.net
    velocity = sheet.step(kaplan.exit_velocity, *arguments, id="velocidade_saida")
    draft = sheet.step(kaplan.draft_diameter, flow, velocity, id="diametro_succao")
    runner = sheet.step(kaplan.runner_diameter, draft, id="diametro_rotor")
    sheet.highlight(runner)
    if (
        kaplan.hub_diameter(draft.value, specific.value) >= runner.value
        or kaplan.blades(specific.value) < _FEWEST_BLADES
    ):
        sheet.say("Tão longe da faixa, as fórmulas do cubo e das pás não dão um rotor possível.")
        sheet.conclude("A rotação adotada não permite dimensionar um rotor axial.")
        return
    sheet.say("Quanto maior a rotação específica, menor o cubo e menor o número de pás.")
    hub = sheet.step(kaplan.hub_diameter, draft, specific, id="diametro_cubo")
    mean = sheet.step(kaplan.mean_diameter, runner, hub=hub, id="diametro_medio")
    blades = sheet.step(kaplan.blades, specific, id="pas")
    sheet.heading("Entrada do rotor")
    sheet.say("A entrada é calculada para 80 % da vazão, com 10 % da seção ocupada pelas pás.")
    axial = sheet.step(kaplan.axial_velocity, flow, runner, hub=hub, id="velocidade_meridiana")
    inlet = sheet.step(
        kaplan.inlet_velocity, section.razao_velocidades, axial, id="velocidade_entrada"
    )
    width = sheet.step(kaplan.inlet_width, flow, runner, inlet, id="largura_caixa")
    figure = sketch(Runner(draft, runner, hub, mean, width, int(blades.value)))
    sheet.show("A {figure} reúne as dimensões.", figure=figure)
    sheet.conclude(
        "O rotor da turbina {name} tem {runner} de diâmetro, cubo de {hub} e {blades} pás.",
        name=name,
        runner=runner,
        hub=hub,
        blades=blades,
    )

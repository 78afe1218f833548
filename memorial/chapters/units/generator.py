"""The generator's rating, and the inertia of the rotating masses."""

from memorial.calc import plant, rotor
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.generating_unit import Duty, Masses
from memorial.model.states import State
from memorial.notation import Quantity
from memorial.project.sections.machines import Generator


def _powers(
    sheet: Sheet, study: Study, duty: Duty, efficiency: Quantity
) -> tuple[Quantity, Quantity]:
    """At the shaft and at the terminals. A nameplate gives the second."""
    project = study.project
    generator, together = project.gerador, project.turbina.rendimento_conjunto
    water = study.density, study.gravity, duty.flow, duty.head
    symbol = rotor.TERMINAL_POWER if together else rotor.SHAFT_POWER
    if together and project.usina.potencia_instalada:
        symbol = symbol.at("calc")
    shaft = terminals = sheet.step(plant.power, *water, efficiency, gives=symbol)
    if together:
        shaft = sheet.step(rotor.power_before_generator, terminals, rotor.ASSUMED_GENERATOR)
    if installed := project.usina.potencia_instalada:
        terminals = sheet.step(rotor.power_of_each, installed, project.turbina.unidades)
    elif not together:
        chain = [each for each in (generator.rendimento_transmissao, generator.rendimento) if each]
        terminals = sheet.step(rotor.terminal_power, shaft, chain)
    return sheet.record("potencia_eixo", shaft), sheet.record("potencia_gerador", terminals)


def _own_speed(sheet: Sheet, generator: Generator, turbine: Quantity) -> Quantity:
    if generator.rotacao or not generator.polos:
        return generator.rotacao or turbine
    return sheet.step(plant.synchronous_speed, generator.frequencia, generator.polos)


def _inertia(sheet: Sheet, generator: Generator, rating: Quantity, speed: Quantity) -> Quantity:
    if generator.inercia:
        sheet.say("O fabricante dá {inertia:=}.", inertia=generator.inercia)
        own = generator.inercia
    elif generator.gd2:
        own = sheet.step(rotor.inertia_of_effect, generator.gd2)
    else:
        sheet.say(
            "Sem dado do fabricante, estima-se a inércia natural do gerador e despreza-se a da "
            "turbina. É só uma ordem de grandeza, sobretudo em máquinas pequenas, e a "
            "sobrevelocidade depende dela."
        )
        own = sheet.step(rotor.natural_inertia, rating, speed)
    if generator.inercia_volante:
        own = sheet.step(rotor.with_flywheel, own, flywheel=generator.inercia_volante)
    return sheet.record("inercia", own)


def write_generator(
    sheet: Sheet, study: Study, duty: Duty, efficiency: Quantity, turbine_speed: Quantity
) -> Masses:
    generator = study.project.gerador
    sheet.heading("Gerador e inércia")
    sheet.say("A potência aparente do gerador é a ativa dividida pelo fator de potência.")
    shaft, terminals = _powers(sheet, study, duty, efficiency)
    apparent = sheet.step(
        rotor.apparent_power, terminals, generator.fator_potencia, id="potencia_aparente"
    )
    sheet.highlight(apparent, "Potência aparente necessária, por gerador")
    if rating := generator.potencia_aparente:
        title, advice = "Potência aparente do gerador", "Escolha um gerador maior."
        state = State.DESIGN_FLOW
        sheet.check("potencia_aparente", title, rating, "≥", apparent, advice=advice, state=state)
    speed = _own_speed(sheet, generator, turbine_speed)
    inertia = _inertia(sheet, generator, rating or apparent, speed)
    if not generator.gd2 or generator.inercia_volante:
        symbol = rotor.FLYWHEEL_EFFECT.at("ug" if generator.gd2 else "")
        sheet.step(rotor.flywheel_effect, inertia, id="gd2", symbol=symbol)
    else:
        sheet.record("gd2", generator.gd2)
    sheet.say(
        "O tempo de partida é o que o torque nominal leva para acelerar a unidade do repouso."
    )
    time = sheet.step(rotor.starting_time, inertia, speed, shaft, id="tempo_partida")
    sheet.conclude("Cada gerador deve ter ao menos {rating}.", rating=apparent)
    return Masses(inertia, time)

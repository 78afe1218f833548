"""A turbine's specific speed, and the generator that matches its speed."""

import math

from memorial.calc import plant
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.machines import DesignPower, SpecificSpeed
from memorial.notation import Quantity, format_number
from memorial.project.sections.machines import Generator

_SLIP = 0.03  # adopted: an induction generator runs a little off the synchronous speed


def _given_generator(sheet: Sheet, generator: Generator, speed: Quantity) -> None:
    own = generator.rotacao or sheet.step(
        plant.synchronous_speed, generator.frequencia, generator.polos
    )
    sheet.record("/gerador.rotacao", own)
    sheet.record(
        "/gerador.polos", generator.polos or sheet.step(plant.poles, generator.frequencia, own)
    )
    ratio = sheet.step(plant.speed_ratio, own, turbine=speed, id="/gerador.relacao_transmissao")
    if abs(ratio.value - 1) <= _SLIP:
        sheet.say("As rotações coincidem, e o acoplamento pode ser direto.")
    elif generator.rendimento_transmissao:
        sheet.say("A transmissão, cujo rendimento já foi computado, deve ter essa relação.")
    else:
        sheet.warn(
            "/gerador.rotacao_nao_sincrona",
            "O gerador gira a {own} e a turbina, a {speed}: o acoplamento não pode ser direto. "
            "É preciso uma transmissão de relação {ratio}, cuja perda não foi computada.",
            own=own,
            speed=speed,
            ratio=ratio,
        )


def match_generator(sheet: Sheet, generator: Generator, speed: Quantity) -> None:
    if generator.rotacao or generator.polos:
        _given_generator(sheet, generator, speed)
        return
    poles = float(plant.poles(generator.frequencia.value, speed.value))
    symbol = plant.WHOLE_POLES if poles.is_integer() else plant.POLES
    sheet.step(plant.poles, generator.frequencia, speed, id="/gerador.polos", symbol=symbol)
    even = max(2, 2 * round(poles / 2))
    if abs(poles / even - 1) <= _SLIP:
        sheet.say(
            "A rotação permite o acoplamento direto a um gerador de {n} polos{proviso}.",
            n=even,
            proviso="" if round(poles, 2) == even else ", se a turbina se ajustar à rotação dele",
        )
        return
    nearest = sorted({max(2, 2 * whole(poles / 2)) for whole in (math.floor, math.ceil)})
    speeds = [
        f"{format_number(plant.synchronous_speed(generator.frequencia.value, n))} rpm ({n} polos)"
        for n in nearest
    ]
    sheet.warn(
        "/gerador.rotacao_nao_sincrona",
        "A rotação de {speed} não é síncrona, pois não corresponde a um número par de polos. "
        "Adote {speeds}, ou use multiplicador, correia ou conversor de frequência.",
        speed=speed,
        speeds=" ou ".join(speeds),
    )


def write(study: Study, design: DesignPower | None) -> SpecificSpeed | None:
    turbine = study.project.turbina
    if not design or design.pumps or not turbine.rotacao:
        return None
    sheet, head, efficiency = study.continued("usina"), design.heads.net, design.turbine_efficiency
    sheet.heading("Rotação específica")
    sheet.say(
        "A rotação específica caracteriza a forma do rotor: é a de uma turbina semelhante que "
        "forneça 1 cv sob 1 m de queda."
    )
    power = sheet.step(
        plant.metric_horsepower, study.design_flow, head, efficiency, units=turbine.unidades
    )
    arguments = turbine.rotacao, power, head
    specific = sheet.step(plant.specific_speed, *arguments, id="/turbina.rotacao_especifica")
    match_generator(sheet, study.project.gerador, turbine.rotacao)
    return SpecificSpeed(power, specific)

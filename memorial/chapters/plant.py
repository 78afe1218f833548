"""Chapter: net head, power, specific speed and the plant's class."""

from dataclasses import dataclass

from memorial.calc import plant
from memorial.calc.symbols import INSTALLED_POWER, TOTAL_LOSS
from memorial.chapters.machines import rated_efficiency
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.notation.bibliography import ANEEL_2020, COELHO_XAVIER_2015
from memorial.notation.quantity import Quantity, Symbol

_LOSS_SHARE = Symbol("", "Perda de carga, em fração da queda bruta", "%", decimals=1)
_CLASSES = {
    "CGH": "central geradora hidrelétrica (CGH), de até 5\u00a0MW",
    "PCH": "pequena central hidrelétrica (PCH), de mais de 5\u00a0MW e até 30\u00a0MW",
    "UHE": "usina hidrelétrica (UHE), de mais de 30\u00a0MW",
}
_SIZES = {"micro": "microcentral", "mini": "minicentral", "pequena": "pequena central"}
# Adopted: nameplates are rounded, and so is the slip of an induction generator.
_POWER_TOLERANCE = 0.02
_POLE_TOLERANCE = 0.03


@dataclass(frozen=True)
class Heads:
    loss: Quantity
    net: Quantity


@dataclass(frozen=True)
class DesignPower:
    turbine_efficiency: Quantity
    efficiency: Quantity  # of turbine, transmission, generator and transformer
    power: Quantity
    installed: Quantity  # as given, or else the same as `power`


def _total_loss(sheet: Sheet, study: Study) -> Quantity:
    given = study.project.usina.perda_carga
    if given:
        sheet.say("A perda de carga de todo o circuito foi informada: {loss:=}.", loss=given)
        if study.losses:
            sheet.warn(
                "perda_informada",
                "A queda líquida usa a perda de carga informada, de {given}, e não a calculada "
                "para o circuito, de {computed}.",
                given=given,
                computed=Quantity(TOTAL_LOSS, sum(loss.head.value for loss in study.losses)),
            )
        return given
    if not study.losses:
        sheet.warn(
            "sem_perdas",
            "O projeto não descreve o circuito hidráulico nem informa a perda de carga. A queda "
            "líquida foi tomada igual à bruta, o que superestima a potência.",
        )
        return sheet.quantity(TOTAL_LOSS, 0)
    return sheet.step(plant.total_loss, [loss.head for loss in study.losses])


def _heads(sheet: Sheet, study: Study) -> Heads:
    sheet.heading("Queda líquida")
    sheet.say("A queda líquida é a bruta, menos as perdas de carga na vazão de projeto.")
    gross, loss = study.gross_head, sheet.record("perda_carga", _total_loss(sheet, study))
    if loss.value >= gross.value:
        site = study.project.usina
        raise site.refusal(
            "perda_carga" if site.perda_carga else "vazao_projeto",
            f"a perda de carga, de {loss}, consome toda a queda bruta, de {gross}. "
            "Aumente o diâmetro ou reduza a vazão.",
        )
    net = sheet.step(plant.net_head, gross, loss, id="queda_liquida")
    if loss.value:
        share = Quantity(_LOSS_SHARE, loss.value / gross.value)
        sheet.say("As perdas consomem {share} da queda bruta.", share=share)
    if study.project.turbina.tipo == "pelton":
        sheet.say("Por ser Pelton a turbina, a queda bruta é medida até o eixo do injetor.")
    sheet.highlight(net)
    return Heads(loss, net)


def _power(sheet: Sheet, study: Study, head: Quantity) -> DesignPower:
    sheet.heading("Potência")
    project = study.project
    turbine = sheet.record("/turbina.rendimento", rated_efficiency(sheet, project.turbina))
    chain = [turbine, *project.gerador.efficiencies]
    efficiency = sheet.step(plant.combined_efficiency, chain, id="rendimento")
    arguments = study.density, study.gravity, study.design_flow, head, efficiency
    power = sheet.step(plant.power, *arguments, id="potencia")
    sheet.step(plant.overall_efficiency, efficiency, head, study.gross_head, id="rendimento_global")
    if not project.gerador.given("rendimento"):
        sheet.warn(
            "sem_gerador",
            "O rendimento do gerador não foi informado: potência e energia ficam superestimadas.",
        )
    installed = project.usina.potencia_instalada or power.named(INSTALLED_POWER)
    if abs(power.value / installed.value - 1) > _POWER_TOLERANCE:
        sheet.warn(
            "potencia_difere_da_instalada",
            "A potência no ponto de projeto, de {power}, fica {side} da instalada, de "
            "{installed}. Confira a vazão de projeto e os rendimentos.",
            power=power,
            side="acima" if power.value > installed.value else "abaixo",
            installed=installed,
        )
    sheet.highlight(power)
    return DesignPower(turbine, efficiency, power, installed)


def _speed(sheet: Sheet, study: Study, speed: Quantity, head: Quantity, eta: Quantity) -> None:
    sheet.heading("Rotação específica")
    units = study.project.turbina.unidades
    horsepower = sheet.step(plant.metric_horsepower, study.design_flow, head, eta, units)
    sheet.step(plant.specific_speed, speed, horsepower, head, id="/turbina.rotacao_especifica")
    poles = sheet.step(plant.poles, study.project.gerador.frequencia, speed, id="/gerador.polos")
    nearest = max(2, 2 * round(poles.value / 2))
    if abs(poles.value / nearest - 1) > _POLE_TOLERANCE:
        sheet.warn(
            "/gerador.rotacao_nao_sincrona",
            "A rotação de {speed} não é síncrona, pois não corresponde a um número par de polos. "
            "O acoplamento exige multiplicador, correia ou conversor de frequência.",
            speed=speed,
        )


def _classify(sheet: Sheet, installed: Quantity, head: Quantity) -> None:
    sheet.heading("Classificação")
    sheet.record("potencia_instalada", installed)
    regulatory = plant.regulatory_class(installed.value)
    size, head_class = plant.size_and_head_class(installed.value, head.value)
    sheet.record_text("enquadramento", regulatory, "Enquadramento pela potência instalada")
    sheet.say(
        "Com {power} instalados, o aproveitamento se enquadra como {name}, segundo a {source}.",
        power=installed,
        name=_CLASSES[regulatory],
        source=ANEEL_2020,
    )
    if regulatory == "UHE":
        sheet.warn("acima_de_pch", "Os métodos deste memorial foram pensados para CGH e PCH.")
        return
    sheet.record_text("porte", size, "Porte da central")
    sheet.record_text("classe_queda", head_class, "Classe de queda")
    sheet.say(
        "Quanto ao porte e à queda líquida, trata-se de uma {size} de {head} queda, conforme "
        "{source}.",
        size=_SIZES[size],
        head=head_class,
        source=COELHO_XAVIER_2015.at("tabelas 2 e 4"),
    )


def write(study: Study) -> None:
    project = study.project
    needed = study.losses or project.turbina.has_efficiency or project.usina.perda_carga
    if not needed and not (study.known_head and study.known_flow):
        return
    with_power = project.turbina.has_efficiency
    sheet = study.chapter("usina", "Queda líquida e potência" if with_power else "Queda líquida")
    net = study.publish(_heads(sheet, study)).net
    installed = project.usina.potencia_instalada
    if with_power:
        design = study.publish(_power(sheet, study, net))
        installed = design.installed
        if project.turbina.rotacao:
            _speed(sheet, study, project.turbina.rotacao, net, design.turbine_efficiency)
        sheet.conclude(
            "Com a vazão de {flow} e a queda líquida de {head}, a potência no ponto de projeto "
            "é de {power}.",
            flow=study.design_flow,
            head=net,
            power=design.power,
        )
    else:
        sheet.say("A potência não é calculada, pois o rendimento da turbina não foi informado.")
        sheet.conclude("A queda líquida é de {head}.", head=net)
    if installed:
        _classify(sheet, installed, net)

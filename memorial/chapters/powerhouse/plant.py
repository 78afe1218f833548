"""Chapter: net head, power, specific speed and the plant's class."""

from dataclasses import dataclass

from memorial.calc import plant, pump_turbine
from memorial.calc.efficiency import HEAD_RANGES
from memorial.calc.symbols import INSTALLED_POWER, TOTAL_LOSS
from memorial.chapters.powerhouse.machines import pump_units, rated_efficiency
from memorial.chapters.powerhouse.speed import write_speed
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.notation.bibliography import ANEEL_2020, COELHO_XAVIER_2015
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.words import counted
from memorial.project.sections.machines import Turbine

_LOSS_SHARE = Symbol("", "Perda de carga, em fração da queda bruta", "%", decimals=1)
_CLASSES = {
    "CGH": "central geradora hidrelétrica (CGH), de até 5\u00a0MW",
    "PCH": "pequena central hidrelétrica (PCH), de mais de 5\u00a0MW e até 30\u00a0MW",
    "UHE": "usina hidrelétrica (UHE), de mais de 30\u00a0MW",
}
_SIZES = {"micro": "microcentral", "mini": "minicentral", "pequena": "pequena central"}
_POWER_TOLERANCE = 0.02  # adopted: nameplates are rounded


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
    turbine: Turbine  # the project's own, or the one that stands for its pumps
    flow: Quantity  # that the units take: the design flow, less what makes no whole pump

    @property
    def matches_nameplate(self) -> bool:
        return abs(self.power.value / self.installed.value - 1) <= _POWER_TOLERANCE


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


def _state_lower_level(sheet: Sheet, study: Study) -> None:
    site, kind = study.project.usina, study.project.turbina.tipo
    if kind == "pelton" and site.nivel_montante and site.nivel_jusante and not site.cota_injetor:
        sheet.warn(
            "sem_cota_injetor",
            "A queda foi medida até o nível de jusante, mas a turbina Pelton só a aproveita até o "
            "injetor: a potência fica superestimada. Informe cota_injetor.",
        )
    elif kind == "pelton":
        sheet.say("Por ser Pelton a turbina, a queda bruta é medida até o eixo do injetor.")
    elif kind in HEAD_RANGES and site.nivel_montante and site.cota_injetor:
        sheet.warn(
            "injetor_sem_pelton",
            "A queda foi medida até a cota do injetor, mas a turbina é de reação e a aproveita até "
            "o nível de jusante. Confira o tipo de turbina ou apague cota_injetor.",
        )


def _heads(sheet: Sheet, study: Study) -> Heads:
    sheet.heading("Queda líquida")
    sheet.say("A queda líquida é a bruta, menos as perdas de carga na vazão de projeto.")
    gross, loss = study.gross_head, sheet.record("perda_carga", _total_loss(sheet, study))
    if loss.value >= gross.value:
        site, siphon = study.project.usina, study.project.sifao
        if siphon and siphon.desnivel and siphon.desnivel.value >= gross.value:
            message = "é toda a queda bruta, e nada resta para a geração. Reduza-o ou apague-o."
            raise siphon.refusal("desnivel", message)
        raise site.refusal(
            "perda_carga" if site.perda_carga else "vazao_projeto",
            f"a perda de carga, de {loss}, consome toda a queda bruta, de {gross}. "
            "Aumente o diâmetro ou reduza a vazão.",
        )
    net = sheet.step(plant.net_head, gross, loss, id="queda_liquida")
    if loss.value:
        share = Quantity(_LOSS_SHARE, loss.value / gross.value)
        sheet.say("As perdas consomem {share} da queda bruta.", share=share)
    _state_lower_level(sheet, study)
    sheet.highlight(net)
    return Heads(loss, net)


def _turbine_power(sheet: Sheet, study: Study, head: Quantity) -> DesignPower:
    project = study.project
    rated = sheet.record("/turbina.rendimento", rated_efficiency(sheet, project.turbina))
    chain = [rated, *project.gerador.efficiencies]
    efficiency = sheet.step(plant.combined_efficiency, chain, id="rendimento")
    arguments = study.density, study.gravity, study.design_flow, head, efficiency
    power = sheet.step(plant.power, *arguments, id="potencia")
    installed = project.usina.potencia_instalada or power.named(INSTALLED_POWER)
    return DesignPower(rated, efficiency, power, installed, project.turbina, study.design_flow)


def _pump_power(sheet: Sheet, study: Study, head: Quantity) -> DesignPower:
    project = study.project
    assert project.bft
    sheet.say(
        "As máquinas são bombas funcionando como turbinas (BFTs). Sem distribuidor, cada uma opera "
        "com sua vazão inteira ou fica parada; a potência é a das unidades que a vazão de projeto "
        "supre, sob a queda líquida."
    )
    if project.turbina.model_fields_set:
        sheet.warn(
            "/bft.turbina_sem_efeito",
            "Como a central usa BFTs, os dados da turbina não entram na potência nem na energia.",
        )
    rated = sheet.record("/turbina.rendimento", project.bft.rendimento)
    chain = [rated, *project.gerador.efficiencies]
    efficiency = sheet.step(plant.combined_efficiency, chain, id="rendimento")
    units = pump_units(sheet, study, head, efficiency)
    sheet.say("A central soma as unidades; a vazão que não completa mais uma fica sem uso.")
    sheet.highlight(units.count, "Número de BFTs")
    flow = sheet.step(pump_turbine.whole_flow, units.count, units.flow, id="/bft.vazao_turbinada")
    power = sheet.step(pump_turbine.plant_power, units.count, units.power, id="potencia")
    installed = project.usina.potencia_instalada or power.named(INSTALLED_POWER)
    return DesignPower(rated, efficiency, power, installed, units.as_turbine(rated), flow)


def _power(sheet: Sheet, study: Study, head: Quantity) -> DesignPower:
    sheet.heading("Potência")
    project = study.project
    design = (_pump_power if project.bft else _turbine_power)(sheet, study, head)
    efficiency, power, installed = design.efficiency, design.power, design.installed
    sheet.step(plant.overall_efficiency, efficiency, head, study.gross_head, id="rendimento_global")
    if not project.gerador.given("rendimento"):
        sheet.warn(
            "sem_gerador",
            "O rendimento do gerador não foi informado: potência e energia ficam superestimadas.",
        )
    if not design.matches_nameplate:
        sheet.warn(
            "potencia_difere_da_instalada",
            "A potência no ponto de projeto, de {power}, fica {side} da instalada, de "
            "{installed}. Confira a vazão de projeto e os rendimentos.",
            power=power,
            side="acima" if power.value > installed.value else "abaixo",
            installed=installed,
        )
    sheet.highlight(power)
    return design


def _classify(sheet: Sheet, installed: Quantity, head: Quantity | None, which: str) -> None:
    """`which` says whether the head is the net or the gross one."""
    sheet.record("potencia_instalada", installed)
    regulatory = plant.regulatory_class(installed.value)
    size, head_class = plant.size_and_head_class(installed.value, head.value if head else 0)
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
    if not head:
        return
    sheet.record_text("classe_queda", head_class, "Classe de queda")
    sheet.say(
        "Quanto ao porte e à queda {which}, trata-se de uma {size} de {head} queda, conforme "
        "{source}.",
        which=which,
        size=_SIZES[size],
        head=head_class,
        source=COELHO_XAVIER_2015.at("tabelas 2 e 4"),
    )


def _only_drains(study: Study) -> bool:
    """A siphon that leaves no head, or none that is known, is no power plant."""
    if not study.project.sifao:
        return False
    spent = sum(loss.head.value for loss in study.losses)
    return not study.known_head or spent >= study.known_head.value * (1 - 1e-9)


def write(study: Study) -> None:
    project = study.project
    with_power = project.turbina.has_efficiency or bool(project.bft)
    if not with_power and _only_drains(study):
        return
    needed = study.losses or with_power or project.usina.perda_carga
    if not needed and not (study.known_head and study.known_flow):
        if power := project.usina.potencia_instalada:
            _classify(study.chapter("usina", "Classificação"), power, study.known_head, "bruta")
        return
    sheet = study.chapter("usina", "Queda líquida e potência" if with_power else "Queda líquida")
    net = study.publish(_heads(sheet, study)).net
    installed = project.usina.potencia_instalada
    if with_power:
        design = study.publish(_power(sheet, study, net))
        installed = design.installed
        if not project.bft:
            write_speed(sheet, study, net, design.turbine_efficiency)
        sheet.conclude(
            "Com a vazão de {flow} e a queda líquida de {head}, a potência no ponto de projeto "
            "é de {power}{pumps}.",
            flow=design.flow,
            pumps=f", em {counted(int(design.turbine.unidades.value), 'BFT', 'BFTs')}"
            if project.bft
            else "",
            head=net,
            power=design.power,
        )
    else:
        sheet.say("A potência não é calculada, pois o rendimento da turbina não foi informado.")
        sheet.conclude("A queda líquida é de {head}.", head=net)
    if installed:
        sheet.heading("Classificação")
        _classify(sheet, installed, net, "líquida")

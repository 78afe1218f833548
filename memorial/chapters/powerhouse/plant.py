"""Chapter: net head, power, specific speed and the plant's class."""

from memorial.calc import net_head, plant, pump_turbine
from memorial.calc.efficiency import HEAD_RANGES
from memorial.calc.symbols import INSTALLED_POWER, TOTAL_LOSS
from memorial.chapters.powerhouse.machines import flow_of_each_turbine, rated_efficiency
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.losses import Loss, Losses
from memorial.model.machines import DesignPower, Heads, machine, pump_units
from memorial.notation import Quantity, Symbol, counted
from memorial.notation.bibliography import ANEEL_2020, COELHO_XAVIER_2015
from memorial.project.schema import Project

_LOSS_SHARE = Symbol("", "Perda de carga, em fração da queda bruta", "%", decimals=1)
_CLASSES = {
    "CGH": "central geradora hidrelétrica (CGH), de até 5\u00a0MW",
    "PCH": "pequena central hidrelétrica (PCH), de mais de 5\u00a0MW e até 30\u00a0MW",
    "UHE": "usina hidrelétrica (UHE), de mais de 30\u00a0MW",
}
_SIZES = {"micro": "microcentral", "mini": "minicentral", "pequena": "pequena central"}


def _total_loss(sheet: Sheet, study: Study, losses: list[Loss]) -> Quantity:
    given = study.project.usina.perda_carga
    if given:
        if study.project.usina.given("perda_carga"):
            sheet.say("A perda de carga de todo o circuito foi informada: {loss:=}.", loss=given)
        elif net := study.project.usina.queda_liquida:
            sheet.say("A perda de carga é a diferença entre as quedas bruta e líquida informadas.")
            given = sheet.step(net_head.loss_between, study.gross_head, net=net)
        if losses:
            sheet.warn(
                "perda_informada",
                "A queda líquida usa a perda de carga informada, de {given}, e não a calculada "
                "para o circuito, de {computed}.",
                given=given,
                computed=Quantity(TOTAL_LOSS, sum(loss.head.value for loss in losses)),
            )
        return given
    if not losses:
        sheet.warn(
            "sem_perdas",
            "O projeto não descreve o circuito hidráulico nem informa a perda de carga. A queda "
            "líquida foi tomada igual à bruta, o que superestima a potência.",
        )
        return sheet.quantity(TOTAL_LOSS, 0)
    return sheet.step(plant.total_loss, [loss.head for loss in losses])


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


def _heads(sheet: Sheet, study: Study, losses: list[Loss]) -> Heads:
    site = study.project.usina
    if site.has_only_net_head and site.queda_liquida and site.perda_carga:
        sheet.say("A queda líquida foi informada: {net:=}.", net=site.queda_liquida)
        sheet.highlight(sheet.record("queda_liquida", site.queda_liquida))
        return Heads(site.perda_carga, site.queda_liquida)
    sheet.say("A queda líquida é a bruta, menos as perdas de carga na vazão de projeto.")
    gross, loss = study.gross_head, sheet.record("perda_carga", _total_loss(sheet, study, losses))
    if loss.value >= gross.value:
        siphon = study.project.sifao
        if siphon and siphon.desnivel and siphon.desnivel.value >= gross.value:
            message = "é toda a queda bruta, e nada resta para a geração. Reduza-o ou apague-o."
            raise siphon.refusal("desnivel", message)
        raise site.refusal(
            "perda_carga" if site.perda_carga else "vazao_projeto",
            f"a perda de carga, de {loss}, consome toda a queda bruta, de {gross}. "
            "Aumente o diâmetro ou reduza a vazão.",
        )
    net = sheet.step(plant.net_head, gross, loss=loss, id="queda_liquida")
    if loss.value:
        share = Quantity(_LOSS_SHARE, loss.value / gross.value)
        sheet.say("As perdas consomem {share} da queda bruta.", share=share)
    _state_lower_level(sheet, study)
    sheet.highlight(net)
    return Heads(loss, net)


def _includes_generator(project: Project) -> bool:
    return bool(project.turbina.rendimento_conjunto and not project.bft)


def _efficiency(sheet: Sheet, project: Project, rated: Quantity) -> Quantity:
    generator = project.gerador
    chain = [rated, *generator.efficiencies]
    if _includes_generator(project) and generator.given("rendimento"):
        raise generator.refusal(
            "rendimento",
            "já está contido no rendimento do conjunto turbina-gerador. Apague-o, ou informe o "
            "da turbina sozinha em turbina.rendimento.",
        )
    if _includes_generator(project):
        sheet.say("O rendimento informado, {rated:=}, já inclui o do gerador.", rated=rated)
    elif not generator.given("rendimento"):
        chain.append(generator.rendimento)
    return sheet.step(plant.combined_efficiency, chain, id="rendimento")


def _turbine_power(sheet: Sheet, study: Study, heads: Heads) -> DesignPower:
    project = study.project
    flow = flow_of_each_turbine(sheet, study) if project.turbina.uses_retscreen else None
    rated = rated_efficiency(sheet, project.turbina, unit_flow=flow, net_head=heads.net)
    sheet.record("/turbina.rendimento", rated)
    efficiency = _efficiency(sheet, project, rated)
    arguments = study.density, study.gravity, study.design_flow, heads.net, efficiency
    power = sheet.step(plant.power, *arguments, id="potencia")
    installed = project.usina.potencia_instalada or power.named(INSTALLED_POWER)
    return DesignPower(
        rated, efficiency, power, installed, machine(project), study.design_flow, heads
    )


def _pump_power(sheet: Sheet, study: Study, heads: Heads) -> DesignPower:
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
    efficiency = _efficiency(sheet, project, rated)
    units = pump_units(sheet.step, study, heads.net, efficiency)
    sheet.say("A central soma as unidades; a vazão que não completa mais uma fica sem uso.")
    sheet.highlight(units.count, "Número de BFTs")
    flow = sheet.step(pump_turbine.whole_flow, units.count, units.flow, id="/bft.vazao_turbinada")
    power = sheet.step(pump_turbine.plant_power, units.count, units.power, id="potencia")
    installed = project.usina.potencia_instalada or power.named(INSTALLED_POWER)
    return DesignPower(
        rated, efficiency, power, installed, units.as_turbine(rated), flow, heads, units
    )


def _power(sheet: Sheet, study: Study, heads: Heads) -> DesignPower:
    sheet.heading("Potência")
    project = study.project
    design = (_pump_power if project.bft else _turbine_power)(sheet, study, heads)
    efficiency, power, installed = design.efficiency, design.power, design.installed
    if not project.usina.has_only_net_head:
        sheet.step(
            plant.overall_efficiency,
            efficiency,
            heads.net,
            gross_head=study.gross_head,
            id="rendimento_global",
        )
    if not project.gerador.given("rendimento") and not _includes_generator(project):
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


def _only_drains(study: Study, losses: list[Loss]) -> bool:
    """A siphon that leaves no head, or none that is known, is no power plant."""
    if not study.project.sifao:
        return False
    spent = sum(loss.head.value for loss in losses)
    return not study.known_head or spent >= study.known_head.value * (1 - 1e-9)


def write_heads(study: Study, losses: Losses) -> Heads | None:
    project = study.project
    with_power = machine(project).has_efficiency
    if not with_power and _only_drains(study, losses.parts):
        return None
    if losses.parts and not (study.known_head or with_power or project.usina.queda_liquida):
        title = "Queda líquida e potência"
        study.continued("usina").unverified("queda_liquida", title, "Falta a queda bruta.")
        return None
    needed = losses.parts or with_power or project.usina.perda_carga
    if not needed and not (study.known_head and study.known_flow):
        if power := project.usina.potencia_instalada:
            _classify(study.chapter("usina", "Classificação"), power, study.known_head, "bruta")
        return None
    sheet = study.chapter("usina", "Queda líquida e potência" if with_power else "Queda líquida")
    if with_power or project.usina.potencia_instalada:  # other sections follow
        sheet.heading("Queda líquida")
    heads = _heads(sheet, study, losses.parts)
    if not with_power:
        sheet.say("A potência não é calculada, pois o rendimento da turbina não foi informado.")
        sheet.conclude("A queda líquida é de {head}.", head=heads.net)
    return heads


def write_power(study: Study, heads: Heads | None) -> DesignPower | None:
    if not (heads and machine(study.project).has_efficiency):
        return None
    sheet = study.continued("usina")
    design = _power(sheet, study, heads)
    units = counted(int(design.turbine.unidades.value), "BFT", "BFTs")
    sheet.conclude(
        "Com a vazão de {flow} e a queda líquida de {head}, a potência no ponto de projeto é de "
        "{power}{pumps}.",
        flow=design.flow,
        pumps=f", em {units}" if design.pumps else "",
        head=heads.net,
        power=design.power,
    )
    return design


def write_class(study: Study, heads: Heads | None, design: DesignPower | None) -> None:
    installed = design.installed if design else study.project.usina.potencia_instalada
    if heads and installed:
        sheet = study.continued("usina")
        sheet.heading("Classificação")
        _classify(sheet, installed, heads.net, "líquida")

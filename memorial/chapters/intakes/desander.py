"""Chapter: the desander."""

from memorial.calc import desander
from memorial.calc.intake import rounded_up
from memorial.chapters.intakes.drawings import desander_figure
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model import intake_works as works
from memorial.model.losses import DesanderLoss, Loss
from memorial.model.states import ReservoirLevels, State
from memorial.notation import Quantity
from memorial.project.sections.desander import Desander

_LENGTH = "Comprimento do desarenador"
_SAME_VELOCITY = 0.02


def _settling(sheet: Sheet, section: Desander) -> None:
    settling = sheet.record("velocidade_sedimentacao", works.settling_of(section))
    sheet.say(
        "O desarenador retém os grãos a partir de {grain:=}, que descem com {settling:=}, {how}.",
        grain=section.grao,
        settling=settling,
        how="valor informado"
        if section.velocidade_sedimentacao
        else "valor interpolado na tabela de Arkhangelski",
    )
    if section.grao.value > desander.GRAINS[-1] and not section.velocidade_sedimentacao:
        sheet.warn(
            "grao_fora_da_tabela",
            "A tabela de sedimentação vai até 1 mm. Usou-se o valor desse grão, que dá um "
            "desarenador mais longo que o necessário.",
        )


def _cross_section(
    sheet: Sheet, study: Study, section: Desander
) -> tuple[Quantity, Quantity, Quantity]:
    """The depth, the width and the velocity."""
    depth = sheet.record("profundidade", works.basin_depth(study, section))
    sheet.say(
        "Sobre o depósito de areia, no nível mais baixo de operação, {how} {depth:=}{why}.",
        how="tem-se" if section.profundidade else "adota-se",
        depth=depth,
        why=""
        if section.profundidade
        else ", em múltiplos de 10 cm, para "
        + (
            "que a largura informada dê a velocidade desejada"
            if section.largura
            else "uma seção cerca de duas vezes mais larga que funda"
        ),
    )
    velocity = sheet.record("velocidade", works.basin_velocity(sheet.step, study, section))
    if section.largura:
        stated = section.velocidade
        if (
            stated
            and section.profundidade
            and abs(velocity.value / stated.value - 1) > _SAME_VELOCITY
        ):
            template = "Vale a velocidade que a seção dá, de {found}, e não a informada, {stated}."
            sheet.warn("velocidade_divergente", template, found=velocity, stated=stated)
        return depth, sheet.record("largura", section.largura), velocity
    if not section.velocidade:
        sheet.say(
            "Adota-se {velocity:=}, a maior que não arrasta o grão nem lhe tira, pela "
            "turbulência, mais da metade da velocidade de sedimentação.",
            velocity=velocity,
        )
    needed = sheet.step(
        desander.needed_width, study.design_flow, velocity, depth, id="largura_necessaria"
    )
    width = sheet.quantity(desander.WIDTH, rounded_up(needed.value), id="largura")
    sheet.say(
        "Adota-se {width:=} e, a favor da segurança, mantém-se a velocidade acima.", width=width
    )
    return depth, width, velocity


def _length(
    sheet: Sheet, section: Desander, depth: Quantity, velocity: Quantity, state: State
) -> Quantity | None:
    settling, given = works.settling_of(section), section.comprimento
    lag = sheet.step(desander.turbulence, velocity, depth, id="retardo")
    sheet.check(
        "sedimentacao",
        "Sedimentação do grão, apesar da turbulência",
        lag,
        "≤",
        settling,
        advice="O grão não se deposita em comprimento algum. Alargue ou aprofunde o desarenador.",
        state=state,
        sized=_is_sized(section),
    )
    if not lag < settling:
        sheet.unverified("comprimento", _LENGTH, "A turbulência mantém o grão em suspensão.")
        return sheet.record("comprimento", given) if given else None
    needed = sheet.step(
        desander.needed_length,
        depth,
        velocity=velocity,
        settling=settling,
        lag=lag,
        id="comprimento_necessario",
    )
    length = given or sheet.quantity(desander.LENGTH, rounded_up(needed.value, 0.5))
    if not given:
        sheet.say("Em múltiplos de 50 cm, e sem as transições, adota-se {length:=}.", length=length)
    advice = "Alongue ou alargue o desarenador."
    sheet.check(
        "comprimento", _LENGTH, length, "≥", needed, advice=advice, state=state, sized=not given
    )
    return sheet.record("comprimento", length)


def _is_sized(section: Desander) -> bool:
    """Whether the velocity is of the program's choosing."""
    return not (section.velocidade or (section.largura and section.profundidade))


def write(study: Study, section: Desander, levels: ReservoirLevels) -> DesanderLoss:
    sheet = study.chapter("desarenador", "Desarenador")
    state = State.LOWEST_LEVEL if levels.lowest else State.DESIGN_FLOW
    sheet.heading("Seção e comprimento")
    _settling(sheet, section)
    camp = desander.camp_coefficient(section.grao.value)
    scour = sheet.step(desander.scour_velocity, camp, section.grao, id="velocidade_maxima")
    depth, width, velocity = _cross_section(sheet, study, section)
    sheet.check(
        "velocidade",
        "Velocidade no desarenador",
        velocity,
        "≤",
        scour,
        advice="A corrente arrasta a areia depositada. Aumente a seção.",
        state=state,
        sized=_is_sized(section),
    )
    length = _length(sheet, section, depth, velocity, state)
    sheet.heading("Perda de carga e concreto")
    sheet.say("A perda é a das transições de entrada e de saída; o atrito é desprezível.")
    loss = sheet.record("perda_carga", works.basin_loss(sheet.step, study, section, velocity))
    if length:
        sheet.say(
            "As paredes vão do fundo do depósito à borda livre sobre o nível {which}. O volume "
            "não inclui as transições nem a descarga de areia.",
            which="de cheia" if levels.surcharge else "normal",
        )
        swing = filter(None, (levels.depletion, levels.surcharge))
        heights = [section.altura_deposito, depth, *swing, section.borda_livre]
        wall = sheet.step(desander.wall_height, heights, id="altura_paredes")
        sheet.step(
            desander.volume,
            length,
            thickness=section.espessura,
            width=width,
            wall=wall,
            id="volume_concreto",
        )
        figure = desander_figure(section, length, width, depth, wall)
        sheet.show("A {figure} dá as dimensões.", figure=figure)
        sheet.conclude(
            "O desarenador tem {length} de comprimento, {width} de largura e {depth} de "
            "profundidade útil.",
            length=length,
            width=width,
            depth=depth,
        )
    reason = "O programa só verifica a sedimentação."
    sheet.unverified("estrutura", "Estrutura e descarga de areia do desarenador", reason)
    sheet.highlight(length or velocity)
    return DesanderLoss(Loss("Desarenador", loss, length.value if length else 0.0))

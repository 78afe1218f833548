"""Chapter: the surge tank."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import surge_tank as calc
from memorial.calc.water_hammer import NO_PRESSURE, depth_below
from memorial.chapters.pipes.penstock import headrace_statics
from memorial.chapters.study import Study
from memorial.chapters.transients.tank_levels import is_placed, write_levels
from memorial.document import Sheet
from memorial.model.machines import Heads
from memorial.model.pipes import Headrace, Penstock, PipeFlow
from memorial.model.pressures import TankSwing
from memorial.notation import Quantity
from memorial.project.sections.surge_tank import SurgeTank

_LEAST_DEPTH = 0.01


@dataclass(frozen=True)
class _Column:
    """The headrace as one pipe of the same length, inertia and loss."""

    length: Quantity
    velocity: Quantity
    area: Quantity
    loss: Quantity


def _column(sheet: Sheet, study: Study, pipe: PipeFlow) -> _Column:
    velocity = pipe.velocities[0].named(calc.HEADRACE_VELOCITY)
    if pipe.reaches[1:]:
        sheet.say("Os trechos da adução equivalem a um só, de mesma inércia.")
        velocity = sheet.step(calc.mean_velocity, pipe.lengths, pipe.velocities, length=pipe.length)
    area = sheet.step(calc.flow_area, study.design_flow, velocity)
    return _Column(pipe.length, velocity, area, pipe.loss)


def _least_area(
    sheet: Sheet, study: Study, section: SurgeTank, column: _Column, heads: Heads
) -> Quantity | None:
    if not column.loss.value:
        sheet.warn(
            "sem_amortecimento",
            "Sem perda de carga na adução, a área de Thoma é infinita: nenhuma seção é estável.",
        )
        return None
    thoma = sheet.step(
        calc.thoma_area,
        column.velocity,
        study.gravity,
        column.length,
        column.area,
        loss=column.loss,
        net_head=heads.net,
        id="area_thoma",
    )
    return sheet.step(calc.least_area, section.coeficiente_seguranca, thoma, id="area_minima")


def _stable_area(
    sheet: Sheet, study: Study, section: SurgeTank, column: _Column, heads: Heads
) -> Quantity:
    least, area, diameter = (
        _least_area(sheet, study, section, column, heads),
        section.area,
        section.diametro,
    )
    if not area:
        if not diameter:
            if not least:
                message = "sem perda de carga na adução, nenhuma seção é estável. Informe-o."
                raise section.refusal("diametro", message)
            sheet.say("A seção não foi informada: adota-se o menor diâmetro com essa área.")
            diameter = sheet.step(calc.least_diameter, least)
        area = sheet.step(calc.circle_area, sheet.record("diametro", diameter))
    if least and (section.area or section.diametro):
        advice = "Aumente a seção da chaminé."
        sheet.check("thoma", "Estabilidade da chaminé (Thoma)", area, "≥", least, advice=advice)
    return sheet.record("area", area)


def _orifice_loss(sheet: Sheet, study: Study, section: SurgeTank, area: Quantity) -> float:
    orifice = section.diametro_orificio
    if not orifice:
        return 0.0
    sheet.say("O orifício na base freia a água que entra e a que sai, e amortece a oscilação.")
    arguments = study.design_flow, section.coeficiente_descarga, orifice, study.gravity
    loss = sheet.step(calc.orifice_loss, *arguments, id="perda_orificio")
    if calc.circle_area(orifice.value) > area.value:
        raise section.refusal("diametro_orificio", "o orifício é maior que a chaminé. Confira-o.")
    if loss.value > study.gross_head.value:
        raise section.refusal(
            "diametro_orificio",
            f"o orifício perderia {loss}, mais que a queda bruta, e a chaminé não aliviaria o "
            "golpe. Aumente-o.",
        )
    return loss.value


def _depth(
    sheet: Sheet, study: Study, section: SurgeTank, headrace: Headrace, statics: list[Quantity]
) -> Quantity | None:
    """How far the tank's floor lies below the static level, if the project tells."""
    if section.profundidade:
        return section.profundidade
    if section.cota_fundo:
        level = study.project.usina.nivel_montante
        if not level:
            message = "falta usina.nivel_montante, a referência da cota. Ou informe profundidade."
            raise section.refusal("cota_fundo", message)
        title = calc.DEPTH.description
        return sheet.step(
            depth_below, level, elevation=section.cota_fundo, symbol=calc.DEPTH, title=title
        )
    axis = statics[-1]
    if not headrace.depth and (axis.value < _LEAST_DEPTH or not is_placed(study, headrace)):
        return None
    sheet.say("O fundo da chaminé é tomado no topo da adução, por onde o ar entraria.")
    return sheet.step(calc.crown_depth, axis, diameter=headrace.pipe.reaches[-1].reach.diameter)


def _height(
    sheet: Sheet,
    study: Study,
    section: SurgeTank,
    highest: Quantity,
    lowest: Quantity,
    headrace: Headrace,
    statics: list[Quantity],
) -> Quantity:
    sheet.heading("Altura")
    sheet.say(
        "A chaminé deve conter o nível máximo, com borda livre, e conservar uma lâmina de água "
        "sob o mais baixo dos níveis, para que não entre ar nas tubulações."
    )
    top = sheet.step(
        calc.needed_top, highest, freeboard=section.borda_livre, id="altura_sobre_estatico"
    )
    needed = sheet.step(
        calc.needed_depth, lowest, seal=section.lamina_minima, id="profundidade_necessaria"
    )
    depth = _depth(sheet, study, section, headrace, statics)
    if not depth:
        sheet.warn(
            "fundo_nao_informado",
            "O projeto não situa o fundo da chaminé. Para que ela não se esvazie, o fundo e o "
            "topo da adução devem ficar ao menos {needed} abaixo do nível de montante.",
            needed=needed,
        )
    # No floor can lie below the turbine.
    if depth or needed.value > study.gross_head.value:
        title, advice = "Chaminé sem esvaziamento", "Rebaixe o fundo ou aumente a seção da chaminé."
        sheet.check("esvaziamento", title, depth or study.gross_head, "≥", needed, advice=advice)
    floor = depth if depth and depth.value > needed.value else needed
    height = sheet.step(calc.needed_height, top, depth=floor, id="altura_necessaria")
    if section.altura:
        advice = "Eleve o topo ou aumente a seção da chaminé."
        sheet.check("altura", "Altura da chaminé", section.altura, "≥", height, advice=advice)
    return height


def _headrace_crest(
    sheet: Sheet, lowest: Quantity, headrace: Headrace, statics: list[Quantity]
) -> None:
    """The line of head falls straight from the reservoir to the tank, and may cut a high point."""
    if not (headrace.depth and headrace.drops[1:]):
        return
    pipe = headrace.pipe
    ends = np.cumsum([length.value for length in pipe.lengths])[:-1]
    heads = (
        np.array([head.value for head in statics[1:-1]]) + lowest.value * ends / pipe.length.value
    )
    number = int(heads.argmin()) + 1
    sheet.say(
        "Com a chaminé no nível mais baixo, a linha de carga não pode cortar a adução. O vértice "
        "mais desfavorável é o fim do trecho {n}.",
        n=number,
    )
    statics[number], lowest, pipe.lengths[:number], pipe.length
    head = sheet.step(
        calc.drawn_down_head,
        statics[number],
        lowest=lowest,
        upstream=pipe.lengths[:number],
        length=pipe.length,
        id="carga_minima_aducao",
    )
    title, advice = "Pressão mínima na adução", "Rebaixe a adução ou aumente a seção da chaminé."
    sheet.check("pressao_aducao", title, head, "≥", NO_PRESSURE, advice=advice)


def write(
    study: Study, section: SurgeTank, headrace: Headrace, penstock: Penstock | None, heads: Heads
) -> TankSwing:
    sheet, gravity = study.chapter("chamine", "Chaminé de equilíbrio"), study.gravity
    sheet.heading("Estabilidade")
    sheet.say(
        "A chaminé fica no fim da adução e a protege do golpe de aríete. Com seção menor que a "
        "de Thoma, o regulador da turbina amplificaria as oscilações de nível, em vez de elas se "
        "amortecerem."
    )
    column = _column(sheet, study, headrace.pipe)
    area = _stable_area(sheet, study, section, column, heads)
    sheet.heading("Oscilação de massa")
    sheet.say("O período e a amplitude sem perdas dão a escala da oscilação.")
    period = sheet.step(
        calc.period, column.length, area, gravity, headrace=column.area, id="periodo"
    )
    sheet.step(
        calc.free_amplitude,
        column.velocity,
        column.length,
        column.area,
        gravity,
        tank=area,
        id="amplitude_sem_perdas",
    )
    tank = calc.Tank(
        inertia=column.length.value / (gravity.value * column.area.value),
        area=area.value,
        flow=study.design_flow.value,
        headrace_loss=column.loss.value,
        orifice_loss=_orifice_loss(sheet, study, section, area),
    )
    highest, lowest, rise = write_levels(sheet, study, section, tank)
    statics = headrace_statics(sheet, study, headrace, penstock)
    height = _height(sheet, study, section, highest, lowest, headrace, statics)
    _headrace_crest(sheet, lowest, headrace, statics)
    sheet.highlight(highest, "Elevação máxima na chaminé")
    sheet.highlight(height)
    sheet.conclude(
        "Na chaminé, de {area} de seção, o nível varia de {lowest} a {highest} em torno do "
        "estático, com período de {period}. Ela precisa de {height} de altura.",
        area=area,
        lowest=lowest,
        highest=highest,
        period=period,
        height=height,
    )
    return TankSwing(rise, lowest if is_placed(study, headrace) else None)

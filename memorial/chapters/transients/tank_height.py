"""The surge tank's floor and top, and the headrace's pressure when the tank is drawn down."""

import numpy as np

from memorial.calc import least_pressure
from memorial.calc import surge_tank as calc
from memorial.calc.water_hammer import NO_PRESSURE, depth_below
from memorial.chapters.pipes import low_points
from memorial.chapters.study import Study
from memorial.chapters.transients.tank_levels import is_placed
from memorial.document import Sheet
from memorial.model.pipes import Headrace
from memorial.model.spots import spots_of
from memorial.model.surfaces import Surface
from memorial.notation import Quantity
from memorial.project.sections.surge_tank import SurgeTank

_LEAST_DEPTH = 0.01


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


def write_height(
    sheet: Sheet,
    study: Study,
    section: SurgeTank,
    highest: Quantity,
    surface: Surface,
    headrace: Headrace,
    statics: list[Quantity],
) -> Quantity:
    sheet.say(
        "A chaminé deve conter o nível máximo, com borda livre, e conservar uma lâmina de água "
        "sob o mais baixo dos níveis, para que não entre ar nas tubulações."
    )
    top = sheet.step(
        calc.needed_top, highest, freeboard=section.borda_livre, id="altura_sobre_estatico"
    )
    needed = sheet.step(
        calc.needed_depth, surface.fall, seal=section.lamina_minima, id="profundidade_necessaria"
    )
    depth, title = _depth(sheet, study, section, headrace, statics), "Chaminé sem esvaziamento"
    if not depth:
        sheet.warn(
            "fundo_nao_informado",
            "O projeto não situa o fundo da chaminé. Para que ela não se esvazie, o fundo e o "
            "topo da adução devem ficar ao menos {needed} abaixo do nível de montante.",
            needed=needed,
        )
    # No floor can lie below the turbine.
    if depth or (study.known_head and needed.value > study.known_head.value):
        advice, has = "Rebaixe o fundo ou aumente a seção da chaminé.", depth or study.gross_head
        sheet.check("esvaziamento", title, has, "≥", needed, advice=advice, state=surface.state)
    else:
        sheet.unverified("esvaziamento", title, "Falta a cota do fundo, ou o perfil da adução.")
    floor = depth if depth and depth.value > needed.value else needed
    height = sheet.step(calc.needed_height, top, depth=floor, id="altura_necessaria")
    if section.altura:
        title, advice = "Altura da chaminé", "Eleve o topo ou aumente a seção da chaminé."
        state = surface.highest_state
        # The height counts from the floor: without that, it can only be found too short.
        if depth or section.altura < height:
            sheet.check("altura", title, section.altura, "≥", height, advice=advice, state=state)
        else:
            reason = f"Falta a cota do fundo. O topo deve ficar {top} acima do nível de montante."
            sheet.unverified("altura", title, reason)
    return height


def check_headrace(
    sheet: Sheet,
    study: Study,
    headrace: Headrace,
    statics: list[Quantity],
    feed: Surface,
    drop: Quantity,
    state: str,
) -> None:
    """The line of head falls from the inlet to the tank's base, and may cut a high point."""
    title, pipe = "Pressão mínima na adução, com a chaminé rebaixada", headrace.pipe
    if not is_placed(study, headrace):
        sheet.unverified("pressao_aducao", title, "Faltam as cotas ou os desníveis da adução.")
        return
    spots = spots_of(pipe.reaches, statics, study.gravity.value)
    inertia = np.cumsum([0, *(r.reach.length.value * r.velocity.value for r in pipe.reaches)])
    shares = inertia[spots.vertex] / inertia[-1]
    lost = least_pressure.swing_loss(
        shares, drop.value, loss=spots.lost, whole_loss=pipe.loss.value
    )
    heads = low_points.flowing_heads(study, spots, feed.fall.value, lost)
    at = 1 + int(low_points.at_crown(spots, heads)[1:].argmin())  # the inlet feels no swing
    sheet.heading("Pressão na adução")
    sheet.say(
        "Com a menor carga na base da chaminé, a linha piezométrica não pode cortar a adução. O "
        "ponto mais desfavorável fica {place}.",
        place=low_points.place_of(spots, at, feed.name),
    )
    loss = sheet.step(
        least_pressure.swing_loss,
        sheet.quantity(least_pressure.INERTIA_SHARE, shares[at]),
        drop,
        loss=sheet.quantity(least_pressure.LOSS_SO_FAR, spots.lost[at]),
        whole_loss=pipe.loss,
    )
    head = low_points.write_flowing(
        sheet, study, spots, statics, at, feed.fall, loss=loss, id="carga_minima_aducao"
    )
    crown = low_points.write_crown(sheet, spots, at, head)
    advice = "Rebaixe a adução, ou aumente a seção da chaminé ou o orifício."
    sheet.check("pressao_aducao", title, crown, "≥", NO_PRESSURE, advice=advice, state=state)

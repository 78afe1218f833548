"""Chapter: the low-pressure pipe or tunnel that leads to the penstock."""

import numpy as np

from memorial.calc.water_hammer import NO_PRESSURE
from memorial.chapters.pipes.drops import write_drops
from memorial.chapters.pipes.inlets import open_water, write_submergence
from memorial.chapters.pipes.low_points import (
    at_crown,
    flowing_heads,
    place_of,
    write_crown,
    write_flowing,
)
from memorial.chapters.pipes.penstock import headrace_statics
from memorial.chapters.pipes.pipe_losses import write_losses
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.aged_pipes import AGED, added_loss, aged_reaches
from memorial.model.layout import Layout
from memorial.model.losses import LossesAboveInlet
from memorial.model.pipes import Headrace, Penstock, PipeFlow
from memorial.model.profile import (
    feeds_forebay,
    headrace_depth,
    headrace_inlet_is_known,
    joins_penstock,
)
from memorial.model.spots import spots_of
from memorial.model.states import ReservoirLevels
from memorial.model.surfaces import ForebayLevels, HeadraceInlet, Surface
from memorial.notation import Quantity, Symbol, listing
from memorial.project.sections.pipe import Pipe

_LOSS = Symbol("h_ad", "Perda de carga na adução em baixa pressão", "m")


def _list_unverified(sheet: Sheet, study: Study, pipe: PipeFlow) -> None:
    if any(each.reach.material.family == "rock" for each in pipe.reaches):
        title = "Estabilidade, suporte e estanqueidade do túnel"
        sheet.unverified("tunel", title, "Dependem da geologia, de que o programa não trata.")
    if not (study.project.chamine or joins_penstock(study) or feeds_forebay(study)):
        reason = "O programa só calcula o golpe quando há conduto forçado."
        sheet.unverified("golpe_ariete", "Pressão mínima na adução, sob golpe de aríete", reason)


def write(study: Study, layout: Layout) -> Headrace:
    section = layout.aducao
    assert section
    sheet = study.chapter("aducao", "Adução em baixa pressão")
    sheet.say(
        "A adução leva a água, em seção cheia e com pouca pressão, da tomada até {end}. Sua "
        "perda de carga é descontada da queda bruta.",
        end="a chaminé de equilíbrio"
        if study.project.chamine
        else "o conduto forçado"
        if joins_penstock(study)
        else "a câmara de carga"
        if feeds_forebay(study)
        else "a casa de força",
    )
    sheet.heading("Velocidade e perdas de carga")
    pipe = write_losses(sheet, study, section, _LOSS, "na adução")
    sheet.heading("Perfil")
    drops = write_drops(sheet, section, pipe, section.desnivel)
    depth = headrace_depth(sheet.step, study, section, drops)
    if not depth:
        sheet.say("Sem desnível informado, a adução é tomada como horizontal.")
    elif not section.survey:
        sheet.say("A adução termina {depth} abaixo do nível de montante.", depth=depth)
    sheet.highlight(pipe.loss)
    _list_unverified(sheet, study, pipe)
    sheet.conclude(
        "A adução, em {material}, tem {length}. Na vazão de projeto, a velocidade chega a "
        "{velocity} e a perda de carga é de {loss}.",
        material=listing(dict.fromkeys(each.reach.material.name for each in pipe.reaches)),
        length=pipe.length,
        velocity=max(pipe.velocities),
        loss=pipe.loss,
    )
    return Headrace(pipe, drops, depth)


def _check_pressure(
    sheet: Sheet, study: Study, headrace: Headrace, statics: list[Quantity], surface: Surface
) -> None:
    title = "Pressão mínima na adução"
    if not headrace.depth:
        sheet.unverified("pressao_minima", title, "Faltam as cotas ou os desníveis da adução.")
        return
    reaches, state = headrace.pipe.reaches, surface.state
    if added_loss(study, reaches):
        sheet.say("As perdas são aqui as do cenário de envelhecimento de maior rugosidade.")
        reaches, state = aged_reaches(study, reaches), f"{state}, {AGED}"
    spots = spots_of(reaches, statics, study.gravity.value)
    heads = flowing_heads(study, spots, surface.steady.value, spots.lost)
    if not headrace_inlet_is_known(study):
        heads[0] = np.inf
    at = int(at_crown(spots, heads).argmin())
    sheet.say(
        "Em regime, a linha piezométrica não pode cortar a adução. O ponto mais desfavorável "
        "fica {place}.",
        place=place_of(spots, at, surface.name),
    )
    head = write_flowing(
        sheet, study, spots, statics, at, surface.steady, id="pressao_minima_regime"
    )
    crown, advice = write_crown(sheet, spots, at, head), "Rebaixe a adução ou aumente o diâmetro."
    sheet.check("pressao_minima", title, crown, "≥", NO_PRESSURE, advice=advice, state=state)


def write_inlet(
    study: Study,
    section: Pipe,
    headrace: Headrace,
    penstock: Penstock | None,
    reservoir: ReservoirLevels,
    above: LossesAboveInlet,
    forebay: ForebayLevels | None,
) -> HeadraceInlet:
    sheet = study.continued("aducao")
    sheet.heading("Entrada e pressão mínima")
    if forebay and not feeds_forebay(study):
        surface = forebay.surface
    else:
        surface = open_water(sheet, reservoir, above)
    statics = headrace_statics(sheet, study, headrace, penstock)
    static = statics[0] if headrace_inlet_is_known(study) else None
    first = headrace.pipe.reaches[0]
    depth = write_submergence(sheet, study, section, first, surface, static, "da adução")
    _check_pressure(sheet, study, headrace, statics, surface)
    return HeadraceInlet(surface, depth)

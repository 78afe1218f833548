"""Chapter: the low-pressure pipe or tunnel that leads to the penstock."""

from memorial.chapters.pipes.drops import write_drops
from memorial.chapters.pipes.pipe_losses import write_losses
from memorial.chapters.study import Study
from memorial.model.pipes import Headrace
from memorial.model.profile import headrace_depth, joins_penstock
from memorial.notation import Symbol, listing
from memorial.project.sections.pipe import Pipe

_LOSS = Symbol("h_ad", "Perda de carga na adução em baixa pressão", "m")


def write(study: Study, section: Pipe) -> Headrace:
    sheet = study.chapter("aducao", "Adução em baixa pressão")
    sheet.say(
        "A adução leva a água, em seção cheia e com pouca pressão, da tomada até {end}. Sua "
        "perda de carga é descontada da queda bruta.",
        end="a chaminé de equilíbrio"
        if study.project.chamine
        else "o conduto forçado"
        if joins_penstock(study)
        else "a câmara de carga"
        if study.project.camara_carga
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
    sheet.conclude(
        "A adução, em {material}, tem {length}. Na vazão de projeto, a velocidade chega a "
        "{velocity} e a perda de carga é de {loss}.",
        material=listing(dict.fromkeys(each.reach.material.name for each in pipe.reaches)),
        length=pipe.length,
        velocity=max(pipe.velocities),
        loss=pipe.loss,
    )
    return Headrace(pipe, drops, depth)

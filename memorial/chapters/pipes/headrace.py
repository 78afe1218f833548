"""Chapter: the low-pressure pipe or tunnel that leads to the penstock."""

from dataclasses import dataclass

from memorial.calc import penstock
from memorial.calc.circuit import PipePart
from memorial.calc.water_hammer import STATIC_HEAD
from memorial.chapters.pipes.drops import surveyed_depth, write_drops
from memorial.chapters.pipes.pipe_losses import PipeFlow, write_losses
from memorial.chapters.pipes.reaches import parts_of
from memorial.chapters.study import Loss, Study
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.words import listing

_LOSS = Symbol("h_ad", "Perda de carga na adução em baixa pressão", "m")
_TITLE = "Adução em baixa pressão"


@dataclass(frozen=True)
class Headrace:
    pipe: PipeFlow
    drops: list[Quantity]  # of each reach
    depth: Quantity | None  # of its end below the upstream level, if its own keys tell


def joins_penstock(study: Study) -> bool:
    """Whether the headrace leads into the penstock, and not into a forebay or the turbine."""
    project = study.project
    feeds_forebay = project.camara_carga and not (project.canal or project.chamine)
    return bool(project.aducao and project.conduto and not feeds_forebay)


def parts(study: Study) -> list[PipePart]:
    assert study.project.aducao
    return parts_of(study, study.project.aducao)


def write(study: Study) -> None:
    section = study.project.aducao
    assert section
    sheet = study.chapter("aducao", _TITLE)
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
    depth = surveyed_depth(sheet, study, section)
    if not depth and (section.desnivel or any(each.reach.drop for each in pipe.reaches)):
        hidden = sheet.draft()
        depth = hidden.step(penstock.total_drop, drops, symbol=STATIC_HEAD.at("a"))
        sheet.include(hidden, shown=False)
    if not depth:
        sheet.say("Sem desnível informado, a adução é tomada como horizontal.")
    elif depth.value > study.gross_head.value:
        raise section.refusal(
            "perfil" if section.survey else "desnivel",
            f"a adução desce {depth}, mais que a queda bruta, de {study.gross_head}. Confira-a.",
        )
    elif not section.survey:
        sheet.say("A adução termina {depth} abaixo do nível de montante.", depth=depth)
    study.losses.append(Loss(_TITLE, pipe.loss, pipe.length.value))
    study.publish(Headrace(pipe, drops, depth))
    sheet.conclude(
        "A adução, em {material}, tem {length}. Na vazão de projeto, a velocidade chega a "
        "{velocity} e a perda de carga é de {loss}.",
        material=listing(dict.fromkeys(each.reach.material.name for each in pipe.reaches)),
        length=pipe.length,
        velocity=max(pipe.velocities, key=lambda velocity: velocity.value),
        loss=pipe.loss,
    )

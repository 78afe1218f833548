"""The reservoir's levels, from which every structure takes its own."""

from memorial.calc import levels
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.model.flood_passage import SpilledFlood, declared_flood_levels
from memorial.model.states import ReservoirLevels
from memorial.notation import Quantity, listing
from memorial.notation.choices import greatest
from memorial.project.schema import Project
from memorial.project.sections.plant import Plant

_SAME_LEVEL = 0.01  # m


def flood_level(project: Project, spilled: Quantity | None) -> Quantity | None:
    """The highest of the spillway's and those stated, and never under the normal level."""
    known = [*declared_flood_levels(project).values(), *filter(None, [spilled])]
    if not known:
        return None
    return greatest([*known, project.usina.nivel_montante or known[0]]).named(levels.FLOOD_LEVEL)


def refuse_low_floods(project: Project) -> None:
    """The section usina sees to its own."""
    normal = project.usina.nivel_montante
    for section, key in ((project.vertedouro, "nivel_maximo"), (project.barragem, "nivel_cheia")):
        if section and normal and (level := getattr(section, key)) and level < normal:
            raise section.refusal(
                key, f"fica abaixo do nível normal, de {normal}. Confira as cotas."
            )


def _state_flood(sheet: Sheet, project: Project, flood: Quantity, spilled: Quantity | None) -> None:
    known = {f"em {key}": level for key, level in declared_flood_levels(project).items()}
    if spilled:
        known["no cálculo do vertedouro"] = spilled
    if max(known.values()).value - min(known.values()).value > _SAME_LEVEL:
        sheet.warn(
            "nivel_cheia_divergente",
            "O nível de cheia é de {levels}. As estruturas são verificadas com o maior, "
            "{flood}{but}.",
            but="; só o ressalto na bacia parte do nível do vertedouro"
            if spilled and spilled < flood and project.bacia_dissipacao
            else "",
            levels=listing(f"{level} {where}" for where, level in known.items()),
            flood=flood,
        )
    elif spilled:
        sheet.say("O nível de cheia é o do cálculo do vertedouro, adiante: {flood:=}.", flood=flood)


def write(notebook: Notebook, section: Plant, spillway: SpilledFlood | None) -> ReservoirLevels:
    project, spilled = notebook.project, spillway.level if spillway else None
    refuse_low_floods(project)
    normal, lowest = section.nivel_montante, section.nivel_minimo
    flood = flood_level(project, spilled) if normal else None
    sheet = notebook.continued("usina")
    if flood:
        _state_flood(sheet, project, sheet.record("nivel_cheia", flood), spilled)
    return ReservoirLevels(
        normal,
        lowest,
        flood,
        sheet.step(levels.depletion, normal, lowest=lowest, id="deplecao") if lowest else None,
        sheet.step(levels.surcharge, flood, normal=normal, id="sobrelevacao") if flood else None,
    )

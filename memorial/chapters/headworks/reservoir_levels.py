"""The reservoir's levels, from which every structure takes its own."""

from memorial.calc import levels
from memorial.chapters.study import Notebook
from memorial.model.states import ReservoirLevels
from memorial.project.sections.plant import Plant


def write(notebook: Notebook, section: Plant) -> ReservoirLevels:
    normal, lowest, flood = section.nivel_montante, section.nivel_minimo, section.nivel_cheia
    sheet = notebook.continued("usina")
    return ReservoirLevels(
        normal,
        lowest,
        flood,
        sheet.step(levels.depletion, normal, lowest=lowest, id="deplecao") if lowest else None,
        sheet.step(levels.surcharge, flood, normal=normal, id="sobrelevacao") if flood else None,
    )

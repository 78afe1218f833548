"""An opening under the silt that the dam is designed for."""

from memorial.calc.gravity_dam import FOUNDATION
from memorial.document import Sheet
from memorial.notation import Quantity
from memorial.project.schema import Project


def warn_of_silt(sheet: Sheet, project: Project, level: Quantity, what: str) -> None:
    dam = project.barragem
    if not (dam and dam.foundation and dam.altura_sedimentos):
        return
    top = Quantity(FOUNDATION, dam.foundation.value + dam.altura_sedimentos.value)
    if level.value < top.value - 0.005:
        sheet.warn(
            "sob_sedimentos",
            "{what}, na cota {level}, fica abaixo dos sedimentos previstos junto à barragem, que "
            "chegam a {top}. Reveja a cota, ou preveja uma descarga de fundo.",
            what=what,
            level=level,
            top=top,
        )

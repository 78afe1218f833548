"""The constants of the Kaplan or propeller turbine's dimensions."""

from memorial.calc.kaplan import EXIT_SHARE, VELOCITY_RATIO
from memorial.notation.bibliography import CHUMA_2023
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.section import Section


class Kaplan(Section):
    energia_saida: Quantity = measure(
        EXIT_SHARE, "5 %", "60 %", "30 %", CHUMA_2023.quoting("Barrena (2010)")
    )
    razao_velocidades: Quantity = measure(
        VELOCITY_RATIO, "0,6", "0,7", "0,65", "meio da faixa de 0,6 a 0,7"
    )

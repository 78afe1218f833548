"""The closing manoeuvre."""

from memorial.calc.water_hammer import CLOSURE
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.section import Section


class WaterHammer(Section):
    tempo_fechamento: Quantity | None = measure(
        CLOSURE, "0 s", "3600 s", hint="Sem ele, vale a estimativa de Mendiluce."
    )

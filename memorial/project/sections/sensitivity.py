"""The sensitivity analysis."""

from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import measure
from memorial.project.section import Section

_VARIATION = Symbol("", "Variação de cada parâmetro, na análise de sensibilidade", "%")


class Sensitivity(Section):
    variacao: Quantity = measure(
        _VARIATION, "1 %", "90 %", "20 %", USUAL, hint="Para menos e para mais, um de cada vez."
    )

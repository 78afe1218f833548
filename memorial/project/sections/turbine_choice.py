"""The choice of the turbine's type and speed."""

from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.section import Section


class TurbineChoice(Section):
    rendimento: Quantity = measure(
        TURBINE_EFFICIENCY,
        "10 %",
        "100 %",
        "85 %",
        "estimativa para a escolha do tipo",
        hint="Só vale enquanto a seção turbina não der o rendimento.",
    )

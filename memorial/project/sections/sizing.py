"""The installed powers and numbers of units to compare."""

from memorial.calc.plant import UNIT_COUNT
from memorial.calc.symbols import INSTALLED_POWER
from memorial.notation.quantity import Quantity
from memorial.project.fields import measures
from memorial.project.period import Period, period
from memorial.project.section import Faults, Section

_MOST_POWERS = 30
_MOST_COUNTS = 6


class Sizing(Section):
    potencias: list[Quantity] | None = measures(
        INSTALLED_POWER, "10 W", "1000 MW", hint="Sem elas, de 25 % a 200 % da do projeto."
    )
    unidades: list[Quantity] | None = measures(
        UNIT_COUNT, "1", "50", hint="Sem elas, 1, 2, 3 e o número do projeto."
    )
    periodo: Period | None = period("Período simulado", hint="Sem ele, o do estudo de energia.")

    def faults(self) -> Faults:
        if len(self.potencias or ()) > _MOST_POWERS:
            yield "potencias", f"informe no máximo {_MOST_POWERS} potências."
        if len(self.unidades or ()) > _MOST_COUNTS:
            yield "unidades", f"informe no máximo {_MOST_COUNTS} números de unidades."
        if any(count.value % 1 for count in self.unidades or ()):
            yield "unidades", "use números inteiros, separados por ponto e vírgula."

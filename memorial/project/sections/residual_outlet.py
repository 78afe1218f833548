"""The orifice that lets the residual flow through the dam."""

from memorial.calc import intake
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.section import Faults, Section


class ResidualOutlet(Section):
    vazao: Quantity | None = measure(
        intake.RESIDUAL_FLOW,
        "0,1 L/s",
        "500 m³/s",
        hint="Sem ela, vale a maior de vazoes.vazao_remanescente.",
    )
    diametro: Quantity | None = measure(
        intake.BORE, "10 mm", "5000 mm", hint="Sem este valor, o programa o dimensiona."
    )
    cota_eixo: Quantity | None = measure(intake.AXIS, "-100 m", "6000 m")
    carga: Quantity | None = measure(
        intake.AXIS_DEPTH,
        "0,05 m",
        "200 m",
        hint="Em lugar de cota_eixo. Sem as duas, o programa a escolhe.",
    )
    nivel_jusante: Quantity | None = measure(
        intake.OUTLET_LEVEL, "-100 m", "6000 m", hint="Sem ele, vale o da curva_jusante."
    )
    coeficiente: Quantity = measure(
        intake.DISCHARGE_FACTOR, "0,2", "1", "0,61", "valor usual em orifício de borda viva"
    )

    def faults(self) -> Faults:
        yield from self.at_most_one("cota_eixo", "carga")

"""A head loss measured in the field."""

from memorial.calc.calibration import MEASURED_FLOW, MEASURED_LOSS
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, choice, flag, measure
from memorial.project.section import Section

PIPES = {"conduto": "conduto forçado", "aducao": "adução em baixa pressão"}


class Calibration(Section):
    vazao: Quantity = measure(MEASURED_FLOW, "0,1 L/s", "2000 m³/s", REQUIRED)
    perda_medida: Quantity = measure(
        MEASURED_LOSS,
        "1 mm",
        "2000 m",
        REQUIRED,
        hint="Em toda a tubulação, com as singularidades.",
    )
    tubulacao: str | None = choice(
        "Tubulação medida", PIPES, hint="Sem ela, o conduto ou, se não houver, a adução."
    )
    adotar: bool = flag(
        "Adotar a rugosidade aferida",
        False,
        hint="Com sim, ela substitui a da tubulação em todos os capítulos.",
    )

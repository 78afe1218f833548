"""The river's flows."""

from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import REQUIRED, NamedFile, file, measure
from memorial.project.section import Section

_RESIDUAL = Symbol("Q_rem", "Vazão remanescente", "m³/s")
_CONSUMPTIVE = Symbol("Q_uc", "Usos consuntivos", "m³/s")


class Flows(Section):
    arquivo: NamedFile = file("Arquivo de vazões", REQUIRED)
    vazao_remanescente: Quantity = measure(
        _RESIDUAL, "0 m³/s", "10000 m³/s", "0 m³/s", "não informada"
    )
    usos_consuntivos: Quantity = measure(
        _CONSUMPTIVE, "0 m³/s", "10000 m³/s", "0 m³/s", "não informados"
    )

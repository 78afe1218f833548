"""The garantia física."""

from memorial.calc import assured_energy
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.period import Period, period
from memorial.project.section import Section


class AssuredEnergy(Section):
    periodo: Period | None = period("Período da garantia física", hint="Sem ele, toda a série.")
    perdas_conexao: Quantity = measure(
        assured_energy.CONNECTION_LOSS, "0 %", "50 %", "0 %", "não informadas"
    )
    teif: Quantity = measure(assured_energy.FORCED_OUTAGE, "0 %", "50 %", "0 %", "não informada")
    ip: Quantity = measure(assured_energy.PLANNED_OUTAGE, "0 %", "50 %", "0 %", "não informada")
    consumo_interno: Quantity = measure(
        assured_energy.OWN_USE, "0 kW", "50 MW", "0 kW", "não informado", hint="Em potência média."
    )

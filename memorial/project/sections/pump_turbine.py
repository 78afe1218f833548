"""Pumps run as turbines, all alike, each at full flow or stopped."""

from memorial.calc import pump_turbine as pump
from memorial.calc.plant import SPEED
from memorial.calc.symbols import TURBINE_EFFICIENCY
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, measure, section, sections, text
from memorial.project.section import Faults, Section


class CataloguePump(Section):
    modelo: str = text("Modelo", REQUIRED, longest=60)
    vazao: Quantity = measure(pump.PUMP_FLOW, "0,1 L/s", "50 m³/s", REQUIRED)
    altura: Quantity = measure(pump.PUMP_HEAD, "0,1 m", "2000 m", REQUIRED)
    rendimento: Quantity = measure(pump.PUMP_EFFICIENCY, "10 %", "100 %", REQUIRED)
    rotacao: Quantity | None = measure(
        pump.PUMP_SPEED, "20 rpm", "10000 rpm", hint="Sem ela, vale a da BFT."
    )


class ConventionalSet(Section):
    modelo: str = text("Modelo", longest=60)
    custo: Quantity = measure(pump.CONVENTIONAL_COST, "R$ 1", "R$ 1e9", REQUIRED)
    energia_anual: Quantity = measure(pump.CONVENTIONAL_ENERGY, "1 kWh", "1000 GWh", REQUIRED)


class PumpTurbine(Section):
    modelo: str = text("Modelo", longest=60)
    vazao: Quantity | None = measure(
        pump.UNIT_FLOW, "0,1 L/s", "50 m³/s", hint="Como turbina. Sem ela, há uma só unidade."
    )
    rotacao: Quantity = measure(SPEED, "20 rpm", "10000 rpm", REQUIRED)
    rendimento: Quantity = measure(
        TURBINE_EFFICIENCY, "10 %", "100 %", REQUIRED, hint="Toma-se igual ao máximo da bomba."
    )
    ka: Quantity | None = measure(
        pump.HEAD_COEFFICIENT, "0,1", "1,2", hint="Do gráfico de Viana. Sem ele, vale Sharma."
    )
    kq: Quantity | None = measure(pump.FLOW_COEFFICIENT, "0,1", "1,2", hint="Acompanha ka.")
    vazao_estiagem: Quantity | None = measure(
        pump.LOW_FLOW, "0 m³/s", "2000 m³/s", hint="Sem ela, vale a vazão mínima do sifão."
    )
    bombas: list[CataloguePump] = sections(
        "Bomba", 100, hint="Candidatas, cada uma no seu ponto de maior rendimento como bomba."
    )
    custo: Quantity | None = measure(pump.SET_COST, "R$ 1", "R$ 1e9")
    convencional: ConventionalSet | None = section("Conjunto a comparar")

    def faults(self) -> Faults:
        yield from self.all_or_none("ka", "kq")
        if self.convencional and not self.custo:
            yield "custo", "falta o custo da BFT, a comparar com o convencional. Informe-o."

"""The surge tank at the end of the headrace."""

from typing import ClassVar

from memorial.calc import surge_tank as tank
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import measure
from memorial.project.section import Faults, Section

_FLOOR = Symbol("Z_ch", "Cota do fundo da chaminé", "m", decimals=2)


class SurgeTank(Section):
    synonyms: ClassVar = {"orificio": "diametro_orificio", "tempo_partida": "tempo_abertura"}

    diametro: Quantity | None = measure(
        tank.DIAMETER, "0,1 m", "100 m", hint="Sem ele nem a área, adota-se o menor estável."
    )
    area: Quantity | None = measure(tank.AREA, "0,01 m²", "10000 m²")
    diametro_orificio: Quantity | None = measure(
        tank.ORIFICE, "0,02 m", "30 m", hint="Sem ele, a chaminé é simples."
    )
    coeficiente_descarga: Quantity = measure(tank.DISCHARGE, "0,3", "1", "0,7", USUAL)
    tempo_fechamento: Quantity | None = measure(
        tank.REJECTION_TIME,
        "0 s",
        "3600 s",
        hint="Vale o menor entre ele e o do golpe de aríete; sem nenhum, zero.",
    )
    tempo_abertura: Quantity | None = measure(
        tank.ACCEPTANCE_TIME,
        "0 s",
        "3600 s",
        hint="Vale o menor entre ele e o do transitório; sem nenhum, o de fechamento.",
    )
    coeficiente_seguranca: Quantity = measure(tank.THOMA_SAFETY, "1", "5", "1,5", USUAL)
    borda_livre: Quantity = measure(tank.FREEBOARD, "0 m", "20 m", "1,0 m", USUAL)
    lamina_minima: Quantity = measure(tank.SEAL, "0 m", "20 m", "1,0 m", USUAL)
    profundidade: Quantity | None = measure(
        tank.DEPTH, "0,1 m", "500 m", hint="Sem ela nem cota_fundo, vai até o topo da adução."
    )
    cota_fundo: Quantity | None = measure(
        _FLOOR, "-500 m", "6000 m", hint="Exige usina.nivel_montante."
    )
    altura: Quantity | None = measure(tank.HEIGHT, "0,5 m", "1000 m", hint="Do fundo ao topo.")

    def faults(self) -> Faults:
        yield from self.at_most_one("diametro", "area")
        yield from self.at_most_one("profundidade", "cota_fundo")
        if self.given("coeficiente_descarga") and not self.diametro_orificio:
            yield "coeficiente_descarga", "só vale com diametro_orificio. Informe-o ou apague este."

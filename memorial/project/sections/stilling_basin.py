"""The stilling basin. What is given is checked; what is not is sized."""

from typing import ClassVar

from memorial.calc import stilling_basin as basin
from memorial.calc.river_section import FLOOD_LEVEL
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import choice, measure
from memorial.project.section import Faults, Section

_SIZED = "Sem este valor, o programa o dimensiona."
_VOLUME = "Só para o volume de concreto."


class StillingBasin(Section):
    synonyms: ClassVar = {"nivel_jusante_cheia": "nivel_jusante"}

    cota_fundo: Quantity | None = measure(basin.FLOOR, "-200 m", "6000 m", hint=_SIZED)
    comprimento: Quantity | None = measure(basin.LENGTH, "0,5 m", "500 m", hint=_SIZED)
    largura: Quantity | None = measure(
        basin.WIDTH, "0,2 m", "5000 m", hint="Sem ela, vale o comprimento livre da soleira."
    )
    tipo: str | None = choice(
        "Tipo de bacia (USBR)",
        {key: kind.name for key, kind in basin.KINDS.items()},
        synonyms={"1": "i", "2": "ii", "3": "iii", "4": "iv", "lisa": "i", "simples": "i"},
        hint="O tipo I é a laje lisa. Sem ele, escolhe-se pelo número de Froude.",
    )
    coeficiente_velocidade: Quantity = measure(basin.VELOCITY_FACTOR, "0,6", "1", "0,95", USUAL)
    fator_lamina: Quantity | None = measure(
        basin.DEPTH_FACTOR, "1", "1,5", hint="Sem ele, vale o do tipo de bacia."
    )
    fator_comprimento: Quantity | None = measure(
        basin.LENGTH_FACTOR, "2", "8", hint="Sem ele, vale o maior da faixa do tipo de bacia."
    )
    nivel_jusante: Quantity | None = measure(
        FLOOD_LEVEL,
        "-100 m",
        "6000 m",
        hint="Só na falta da seção curva_jusante. As vazões menores ficam sem verificação.",
    )
    borda_livre: Quantity = measure(basin.FREEBOARD, "0 m", "10 m", "1,0 m", USUAL)
    espessura_laje: Quantity | None = measure(basin.SLAB, "0,1 m", "10 m", hint=_VOLUME)
    espessura_muros: Quantity | None = measure(basin.WALL, "0,1 m", "10 m", hint=_VOLUME)

    def faults(self) -> Faults:
        yield from self.all_or_none("espessura_laje", "espessura_muros")

"""The reservoir's curves."""

from memorial.calc import reservoir
from memorial.notation.quantity import Quantity
from memorial.project.curves import paired, rising
from memorial.project.fields import REQUIRED, measure, measures
from memorial.project.section import Faults, Section


class Reservoir(Section):
    cotas: list[Quantity] = measures(
        reservoir.LEVEL, "-100 m", "6000 m", REQUIRED, hint="Do fundo até acima do nível de cheia."
    )
    areas: list[Quantity] = measures(reservoir.AREA, "0 m²", "10000 km²", REQUIRED)
    volume_inicial: Quantity | None = measure(
        reservoir.VOLUME,
        "0 m³",
        "100000 hm³",
        hint="O que há abaixo da primeira cota, se a curva não começa no fundo.",
    )
    vazao_media: Quantity | None = measure(
        reservoir.MEAN_INFLOW,
        "0,1 L/s",
        "500000 m³/s",
        hint="Para o tempo de residência. Sem ela, vale a média da série de vazões.",
    )
    nivel_inicial: Quantity | None = measure(
        reservoir.INITIAL_LEVEL,
        "-100 m",
        "6000 m",
        hint="Para o amortecimento. Sem ele, vale o nível que verte a primeira vazão da cheia.",
    )

    def faults(self) -> Faults:
        yield from paired("areas", self.areas, "cotas", len(self.cotas))
        yield from rising("cotas", self.cotas)
        yield from rising("areas", self.areas, strictly=False)
        if len(self.areas) > 1 and not self.areas[1].value:
            yield "areas", "só a primeira área pode ser nula. Comece a curva no fundo."
        start = self.nivel_inicial
        if start and not min(self.cotas).value <= start.value <= max(self.cotas).value:
            yield "nivel_inicial", "fica fora das cotas da curva. Confira-o ou estenda a curva."

"""The river's level below the dam, from a table or from a surveyed section."""

from typing import ClassVar

from memorial.calc import river_section as river
from memorial.calc.losses import MANNING
from memorial.notation.quantity import Quantity
from memorial.project.curves import paired, rising
from memorial.project.fields import REQUIRED, flag, measure, measures, section
from memorial.project.section import Faults, Section


class RiverSection(Section):
    distancias: list[Quantity] = measures(
        river.DISTANCE, "-20 km", "20 km", REQUIRED, hint="Da margem esquerda para a direita."
    )
    cotas: list[Quantity] = measures(river.GROUND, "-100 m", "6000 m", REQUIRED)
    margens: list[Quantity] | None = measures(
        river.DISTANCE,
        "-20 km",
        "20 km",
        hint="As duas distâncias que separam a calha das planícies de inundação.",
    )
    manning: list[Quantity] = measures(
        MANNING,
        "0,008",
        "0,3",
        REQUIRED,
        hint="Um só valor, ou três: margem esquerda, calha e margem direita.",
    )
    declividade: Quantity = measure(river.SLOPE, "0,000001 m/m", "0,3 m/m", REQUIRED)

    def faults(self) -> Faults:
        yield from paired("cotas", self.cotas, "distancias", len(self.distancias), fewest=3)
        yield from rising("distancias", self.distancias, strictly=False)
        if not min(self.cotas) < min(self.cotas[0], self.cotas[-1]):
            yield "cotas", "as duas pontas da seção devem ficar acima do fundo. Estenda-a."
        if banks := self.margens:
            yield from rising("margens", banks)
            inside = not (min(banks) < self.distancias[0] or self.distancias[-1] < max(banks))
            if len(banks) != 2 or not inside:
                yield "margens", "informe duas distâncias, ambas dentro da seção."
        if len(self.manning) not in ((1, 3) if banks else (1,)):
            yield "manning", "informe um só valor ou, com o campo margens, três."


class Tailwater(Section):
    synonyms: ClassVar = {"niveis": "cotas"}

    cotas: list[Quantity] | None = measures(
        river.LEVEL, "-100 m", "6000 m", hint="Uma para cada vazão. A tabela não é extrapolada."
    )
    vazoes: list[Quantity] | None = measures(river.FLOW, "0 m³/s", "500000 m³/s")
    secao: RiverSection | None = section(
        "Seção do rio", hint="Em lugar da tabela: a curva é calculada pela fórmula de Manning."
    )
    casa_forca: bool = flag(
        "A curva vale também para a casa de força",
        False,
        "a curva é a do pé da barragem",
        hint="Use sim se a usina restitui a água nesse mesmo trecho do rio.",
    )

    def faults(self) -> Faults:
        yield from self.at_most_one("cotas", "secao")
        yield from self.all_or_none("cotas", "vazoes")
        if self.cotas and self.vazoes:
            yield from paired("vazoes", self.vazoes, "cotas", len(self.cotas))
            yield from rising("cotas", self.cotas)
            yield from rising("vazoes", self.vazoes)
        elif not (self.cotas or self.vazoes or self.secao):
            yield "", "falta a curva. Informe cotas e vazoes, ou então a secao do rio."

"""The search for the penstock's economic diameter."""

from itertools import pairwise

from memorial.calc import plates
from memorial.calc.symbols import DIAMETER, WALL
from memorial.notation.bibliography import BRAGA_2019, USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import measure, measures
from memorial.project.section import Faults, Section

_STEP = Symbol("ΔD", "Passo entre os diâmetros pesquisados", "mm")


class EconomicDiameter(Section):
    sobrepressao: Quantity = measure(
        plates.OVERPRESSURE,
        "0 %",
        "500 %",
        "40 %",
        BRAGA_2019.at("seção 5.3"),
        hint="Na turbina, em fração da queda bruta. As chapas cobrem também o golpe calculado.",
    )
    limite_regulacao: Quantity | None = measure(
        plates.REGULATION_LIMIT, "0,1", "1000", hint="Limita L·V/Hb. Braga (2019) usa 15."
    )
    passo: Quantity = measure(_STEP, "5 mm", "500 mm", "25 mm", USUAL)
    chapas: list[Quantity] | None = measures(
        plates.PLATE, "0,5 mm", "300 mm", hint="Sem elas, o aço usa as de 6,35 a 50 mm."
    )
    diametros: list[Quantity] | None = measures(
        DIAMETER, "20 mm", "15 m", hint="Comerciais, crescentes. Substituem o passo."
    )
    espessuras: list[Quantity] | None = measures(
        WALL, "0,5 mm", "1500 mm", hint="Uma para cada diâmetro comercial."
    )
    precos: list[Quantity] | None = measures(
        plates.METRE_PRICE, "0,1 R$/m", "1e6 R$/m", hint="Um para cada diâmetro comercial."
    )

    def faults(self) -> Faults:
        yield from self.at_most_one("passo", "diametros")
        yield from self.at_most_one("chapas", "espessuras")
        sizes = self.diametros or []
        if any(later.value <= earlier.value for earlier, later in pairwise(sizes)):
            yield "diametros", "os diâmetros devem ser crescentes. Reordene-os."
        for key, listed in (("espessuras", self.espessuras), ("precos", self.precos)):
            if listed and len(listed) != len(sizes):
                counts = f"há {len(listed)} valores aqui e {len(sizes)} em diametros"
                yield key, f"{counts}. Informe um para cada diâmetro."

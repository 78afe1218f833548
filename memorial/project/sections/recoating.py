"""Cleaning and recoating the penstock."""

from memorial.calc import recoating
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.section import Faults, Section


class Recoating(Section):
    custo: Quantity | None = measure(recoating.SERVICE_COST, "1 R$", "1e9 R$")
    preco: Quantity | None = measure(
        recoating.PRICE, "0,1 R$/m²", "10000 R$/m²", hint="Por área interna, em lugar do custo."
    )
    parada: Quantity = measure(
        recoating.DOWNTIME, "0 dias", "365 dias", "0 dias", "serviço feito com a usina já parada"
    )
    idade: Quantity = measure(recoating.PRESENT_AGE, "0 anos", "100 anos", "0 anos", "conduto novo")

    def faults(self) -> Faults:
        yield from self.at_most_one("custo", "preco")
        if not (self.custo or self.preco):
            yield "custo", "falta o preço. Informe custo, de cada repintura, ou preco, por m²."

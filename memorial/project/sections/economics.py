"""The terms on which energy and money are valued."""

from memorial.calc.money import OPERATION_COST, RATE, TARIFF, TERM
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, choice, measure, section
from memorial.project.section import Faults, Section
from memorial.project.sections.prices import Prices

_SOLD = {"gerada": "a gerada, menos os descontos", "garantia_fisica": "a garantia física"}


class Economics(Section):
    tarifa: Quantity = measure(TARIFF, "1 R$/MWh", "10000 R$/MWh", REQUIRED)
    taxa: Quantity = measure(RATE, "0 %", "100 %", REQUIRED)
    prazo: Quantity = measure(TERM, "1 ano", "100 anos", REQUIRED)
    custo_operacao: Quantity = measure(
        OPERATION_COST, "0 R$/ano", "1e9 R$/ano", "0 R$/ano", "não informado"
    )
    energia_vendida: str = choice(
        "Energia que se vende",
        _SOLD,
        "gerada",
        "toda a energia entregue é paga",
        synonyms={"simulada": "gerada", "simulacao": "gerada", "liquida": "gerada"},
    )
    precos: Prices = section("Preços unitários", Prices)

    @property
    def sells_assured(self) -> bool:
        return self.energia_vendida == "garantia_fisica"

    def faults(self) -> Faults:
        if self.prazo.value % 1:
            yield "prazo", "os fluxos de caixa são anuais. Use um número inteiro de anos."

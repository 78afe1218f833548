"""The terms on which energy and money are valued."""

from typing import ClassVar

from memorial.calc.money import OPERATION_COST, OUTLAY_SHARE, RATE, TARIFF, TERM
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, choice, flag, measure, measures, section
from memorial.project.section import Faults, Section
from memorial.project.sections.financing import Financing
from memorial.project.sections.prices import Prices
from memorial.project.sections.taxes import Charges, Taxes

_LONGEST_CONSTRUCTION = 15
_SHARES_TOLERANCE = 0.0011  # so that three times 33,3 % will do
_SOLD = {"gerada": "a gerada, menos os descontos", "garantia_fisica": "a garantia física"}


class Economics(Section):
    synonyms: ClassVar = {"desembolsos": "desembolso", "impostos": "tributos"}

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
    envelhecimento: bool = flag(
        "Seguir os cenários de envelhecimento",
        False,
        hint="Com sim, a energia de cada ano é interpolada entre os de energia.cenarios.",
    )
    desembolso: list[Quantity] | None = measures(
        OUTLAY_SHARE, "0 %", "100 %", hint="Como em 40; 60 %. Sem ele, tudo no ano zero."
    )
    tributos: Taxes | None = section("Tributos")
    encargos: Charges | None = section("Encargos do setor elétrico")
    financiamento: Financing | None = section("Financiamento")
    precos: Prices = section("Preços unitários", Prices)

    @property
    def sells_assured(self) -> bool:
        return self.energia_vendida == "garantia_fisica"

    def faults(self) -> Faults:
        if self.prazo.value % 1:
            yield "prazo", "os fluxos de caixa são anuais. Use um número inteiro de anos."
        if self.financiamento and self.financiamento.prazo.value > self.prazo.value:
            message = f"passa do prazo da análise, de {self.prazo}. Reduza-o ou alongue a análise."
            yield self.financiamento.place("prazo"), message
        shares = [share.value for share in self.desembolso or ()]
        if len(shares) > _LONGEST_CONSTRUCTION:
            yield "desembolso", f"informe no máximo {_LONGEST_CONSTRUCTION} anos de construção."
        elif shares and abs(sum(shares) - 1) > _SHARES_TOLERANCE:
            total = Quantity(OUTLAY_SHARE, sum(shares))
            yield "desembolso", f"as parcelas somam {total}, e devem somar 100 %. Corrija-as."

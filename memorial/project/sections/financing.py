"""The loan."""

from typing import ClassVar

from memorial.calc import debt
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, choice, measure
from memorial.project.section import Faults, Section

_SYSTEMS = {"sac": "SAC", "price": "Price"}


class Financing(Section):
    synonyms: ClassVar = {
        "parcela_financiada": "parcela",
        "taxa": "juros",
        "taxa_juros": "juros",
        "icsd_minimo": "icsd_exigido",
    }

    parcela: Quantity = measure(debt.FINANCED_SHARE, "1 %", "100 %", REQUIRED)
    juros: Quantity = measure(debt.INTEREST, "0 %", "50 %", REQUIRED, hint="Acima da inflação.")
    prazo: Quantity = measure(
        debt.LOAN_TERM, "1 ano", "100 anos", REQUIRED, hint="A contar do início da operação."
    )
    carencia: Quantity = measure(
        debt.GRACE, "0 anos", "20 anos", "0 anos", "sem carência", hint="Nela só se pagam juros."
    )
    sistema: str = choice(
        "Sistema de amortização", _SYSTEMS, "sac", USUAL, synonyms={"tabela_price": "price"}
    )
    icsd_exigido: Quantity = measure(debt.NEEDED_COVER, "1", "5", "1,2", USUAL)
    icsd_exigido_p90: Quantity = measure(
        debt.NEEDED_DRY_COVER, "0,5", "5", "1,0", "o caixa de um ano seco paga a dívida"
    )

    def faults(self) -> Faults:
        for key in ("prazo", "carencia"):
            if getattr(self, key).value % 1:
                yield key, "os pagamentos são anuais. Use um número inteiro de anos."
        if self.carencia.value >= self.prazo.value:
            yield "carencia", "a carência faz parte do prazo, e deve ser menor que ele. Reduza-a."

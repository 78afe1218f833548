"""Taxes and sector charges."""

import re
from typing import Any, ClassVar

from memorial.calc import taxes
from memorial.notation.quantity import Quantity, Symbol, parse_typed
from memorial.project.fields import Bounds, Leaf, choice, leaf, measure, scalar, text
from memorial.project.section import Faults, Reading, Section
from memorial.project.tree import Node

DEFAULTS_DATE = "dezembro de 2026"
_ORIGIN = f"lucro presumido em {DEFAULTS_DATE}, a confirmar"
_REGIMES = {"lucro_presumido": "lucro presumido", "isento": "sem IRPJ nem CSLL"}
_DATE_HINT = "Aquela em que valem os valores informados, como dezembro de 2026."
PRESUMED_PROFIT_KEYS = (
    "base_irpj",
    "base_csll",
    "acrescimo_base",
    "limite_acrescimo",
    "irpj",
    "adicional_irpj",
    "limite_adicional",
    "csll",
    "teto_receita",
)


def _rate(symbol: Symbol, default: str) -> Any:
    return measure(symbol, "0 %", "100 %", default, _ORIGIN)


def _threshold(symbol: Symbol, default: str) -> Any:
    return measure(symbol, "0 R$/ano", "1e11 R$/ano", default, _ORIGIN)


class Taxes(Section):
    synonyms: ClassVar = {"pis_cofins": "sobre_receita", "data_base": "data"}

    data: str = text("Data de referência", longest=40, hint=_DATE_HINT)
    sobre_receita: Quantity | None = measure(
        taxes.REVENUE_RATE, "0 %", "50 %", hint="PIS e COFINS, ou os que os substituírem."
    )
    regime: str | None = choice(
        "Regime do IRPJ e da CSLL",
        _REGIMES,
        synonyms={"presumido": "lucro_presumido", "nenhum": "isento"},
    )
    base_irpj: Quantity = _rate(taxes.INCOME_BASE, "8 %")
    base_csll: Quantity = _rate(taxes.SOCIAL_BASE, "12 %")
    acrescimo_base: Quantity = _rate(taxes.BASE_UPLIFT, "10 %")
    limite_acrescimo: Quantity = _threshold(taxes.UPLIFT_THRESHOLD, "5000000 R$/ano")
    irpj: Quantity = _rate(taxes.INCOME_RATE, "15 %")
    adicional_irpj: Quantity = _rate(taxes.SURTAX_RATE, "10 %")
    limite_adicional: Quantity = _threshold(taxes.SURTAX_THRESHOLD, "240000 R$/ano")
    csll: Quantity = _rate(taxes.SOCIAL_RATE, "9 %")
    teto_receita: Quantity = _threshold(taxes.REGIME_CEILING, "78000000 R$/ano")

    @property
    def presumes_profit(self) -> bool:
        return self.regime == "lucro_presumido"

    def faults(self) -> Faults:
        if not (self.sobre_receita or self.regime):
            yield "regime", "não há nenhum tributo. Informe sobre_receita, regime ou os dois."
        elif not self.presumes_profit:
            for key in filter(self.given, PRESUMED_PROFIT_KEYS):
                yield key, "só vale com “regime: lucro presumido”. Informe-o ou apague este campo."


def _price_per_power(symbol: Symbol, period: str, spelling: str) -> Any:
    """The unit may end in its period, as in "R$ 4,50/kW.mês"."""
    bounds = Bounds(symbol, "0 R$/kW", "1000 R$/kW")

    def parse(node: Node, reading: Reading) -> Quantity:
        words = re.sub(rf"(?i)(?<=w)( por | ao | ?[/.·-] ?| ){spelling}$", "", scalar(node))
        return bounds.quantity(parse_typed(words, symbol.unit, reading.style))

    hint = f"Por kW instalado e por {period}."
    return leaf(symbol.description, Leaf(parse, str(bounds), hint=hint))


class Charges(Section):
    synonyms: ClassVar = {
        "tusd": "uso_rede",
        "tust": "uso_rede",
        "tfsee": "fiscalizacao",
        "taxa_fiscalizacao": "fiscalizacao",
        "data_base": "data",
    }

    data: str = text("Data de referência", longest=40, hint=_DATE_HINT)
    uso_rede: Quantity | None = _price_per_power(taxes.WIRE_PRICE, "mês", "m[eê]s")
    fiscalizacao: Quantity | None = _price_per_power(taxes.FEE_PRICE, "ano", "ano")
    outros: Quantity | None = measure(taxes.OTHER_CHARGES, "0 R$/ano", "1e9 R$/ano")

    def faults(self) -> Faults:
        if not (self.uso_rede or self.fiscalizacao or self.outros):
            yield "uso_rede", "não há nenhum encargo. Informe uso_rede, fiscalizacao ou outros."

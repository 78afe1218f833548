"""The design flood: given, or fitted to annual maxima."""

from typing import ClassVar

from memorial.calc import flood_frequency as frequency
from memorial.calc.extremes import RETURN_PERIOD, SERVICE_LIFE
from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.quantity import Quantity
from memorial.project.fields import (
    REQUIRED,
    NamedFile,
    choice,
    file,
    flag,
    measure,
    measures,
    section,
    text,
)
from memorial.project.section import Faults, Section

DISTRIBUTIONS = {
    "gumbel": "Gumbel",
    "exponencial": "exponencial",
    "log_pearson": "log-Pearson III",
    "gev": "GEV",
}
ELETROBRAS = VIZONI_2022.quoting("Eletrobrás (2000)")
_LARGEST = "500000 m³/s"


class Hydrograph(Section):
    intervalo: Quantity = measure(frequency.INTERVAL, "1 min", "10 dias", REQUIRED)
    vazoes: list[Quantity] = measures(frequency.INFLOW, "0 m³/s", _LARGEST, REQUIRED)

    def faults(self) -> Faults:
        if len(self.vazoes) < 3 or not max(self.vazoes).value:
            yield "vazoes", "informe ao menos três vazões, com a subida e a descida da cheia."


class Floods(Section):
    synonyms: ClassVar = {
        "vazao_projeto": "vazao",
        "vazao_cheia": "vazao",
        "maximas_anuais": "maximas",
        "periodo_retorno": "tempo_retorno",
        "tempo_recorrencia": "tempo_retorno",
    }

    vazao: Quantity | None = measure(
        frequency.DESIGN_FLOOD,
        "1 L/s",
        _LARGEST,
        hint="O pico, se já for conhecido. Havendo máximas anuais, é comparado com o ajuste.",
    )
    maximas: list[Quantity] | None = measures(
        frequency.MAXIMUM,
        "1 L/s",
        _LARGEST,
        hint="No local da usina. Sem elas e sem arquivo, vêm da série diária da seção vazoes.",
    )
    arquivo: NamedFile | None = file(
        "Arquivo de máximas anuais",
        hint="CSV ou planilha, com um ano por linha. As vazões são as do local da usina.",
    )
    coluna: str = text("Coluna das máximas", longest=80, hint="O título ou a letra.")
    instantaneas: bool = flag(
        "As máximas são picos instantâneos",
        False,
        "a favor da segurança",
        hint="Se forem médias diárias, o pico vem da fórmula de Fuller, com usina.area_drenagem.",
    )
    distribuicao: str | None = choice(
        "Distribuição de probabilidade",
        DISTRIBUTIONS,
        synonyms={"log_pearson_3": "log_pearson", "lp3": "log_pearson"},
        hint="Sem ela, Gumbel se a assimetria for menor que 1,5; senão, a exponencial.",
    )
    tempo_retorno: Quantity | None = measure(
        RETURN_PERIOD,
        "2 anos",
        "100000 anos",
        hint="Sem ele, 500 anos; com barragem de aterro, 1.000 anos.",
    )
    vida_util: Quantity = measure(SERVICE_LIFE, "1 ano", "500 anos", "50 anos", ELETROBRAS)
    hidrograma: Hydrograph | None = section(
        "Hidrograma da cheia", hint="Com reservatorio e vertedouro, calcula-se o amortecimento."
    )

    def faults(self) -> Faults:
        yield from self.at_most_one("maximas", "arquivo")
        if self.coluna and not self.arquivo:
            yield "coluna", "falta o arquivo de máximas anuais. Informe-o ou apague este campo."

"""The manoeuvres to simulate by the method of characteristics."""

from itertools import pairwise
from typing import ClassVar

from memorial.calc import transient
from memorial.calc.water_hammer import CLOSURE
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import REQUIRED, choice, count, measure, measures, section
from memorial.project.section import Faults, Section

_LAWS = {"vazao": "vazão imposta", "abertura": "abertura imposta"}
_MANOEUVRES = {"fechamento": "fechamento", "abertura": "abertura"}


class OpeningTable(Section):
    synonyms: ClassVar = {"tempos": "tempo", "aberturas": "abertura", "tau": "abertura"}

    tempo: list[Quantity] = measures(
        transient.INSTANT, "0 s", "3600 s", REQUIRED, hint="Crescente."
    )
    abertura: list[Quantity] = measures(
        transient.OPENING, "0 %", "150 %", REQUIRED, hint="Com 100 %, passa a vazão de projeto."
    )

    @property
    def closing_time(self) -> Quantity | None:
        """When it first shuts, if it starts open and ends shut."""
        if self.abertura[-1].value or not self.abertura[0].value:
            return None
        pairs = zip(self.tempo, self.abertura, strict=True)
        return next(time for time, opening in pairs if not opening.value).named(CLOSURE)

    def faults(self) -> Faults:
        if len(self.tempo) != len(self.abertura):
            sizes = f"há {len(self.tempo)} tempos e {len(self.abertura)} aberturas"
            yield "abertura", f"{sizes}. Informe uma abertura para cada tempo."
        elif len(self.tempo) < 2:
            yield "tempo", "a tabela precisa de ao menos dois pontos. Complete-a."
        elif any(later.value <= earlier.value for earlier, later in pairwise(self.tempo)):
            yield "tempo", "os tempos devem ser crescentes. Reordene os pontos."


class Transient(Section):
    lei: str = choice(
        "Lei da manobra",
        _LAWS,
        "vazao",
        "a mesma hipótese da fórmula de Michaud",
        hint="Com vazao, Q = Q₀·τ; com abertura, Q = Q₀·τ·√(H/H₀).",
    )
    manobra: str = choice("Manobra", _MANOEUVRES, "fechamento", "a de maior sobrepressão")
    tempo_fechamento: Quantity | None = measure(
        CLOSURE, "0 s", "3600 s", hint="Sem ele, vale o do golpe de aríete."
    )
    expoente: Quantity = measure(
        transient.EXPONENT, "0,1", "10", "1", "fechamento linear", hint="τ = (1 − t/tf)^expoente."
    )
    tabela: OpeningTable | None = section(
        "Tabela da manobra", hint="Abertura em função do tempo, linear entre os pontos."
    )
    tempo_abertura: Quantity | None = measure(
        transient.OPENING_TIME, "0 s", "3600 s", hint="Simula também a abertura linear."
    )
    duracao: Quantity | None = measure(
        transient.DURATION, "0,01 s", "7200 s", hint="Sem ela, a manobra e mais cinco períodos."
    )
    segmentos: Quantity | None = count(
        transient.CELLS,
        1,
        10000,
        hint="Sem ele, a malha é refinada até as cargas se estabilizarem.",
    )
    sobrepressao_admissivel: Quantity = measure(
        transient.SURGE_LIMIT,
        "1 %",
        "1000 %",
        "40 %",
        f"{USUAL} em anteprojeto",
        hint="Dá o menor tempo de fechamento; se informada, é verificada.",
    )
    carga_admissivel: Quantity | None = measure(
        transient.HEAD_LIMIT, "0,1 m", "5000 m", hint="Em vez de sobrepressao_admissivel."
    )
    governa: str = choice(
        "Origem da carga de dimensionamento",
        {"pior": "a pior entre a fórmula e a simulação", "simulacao": "simulação"},
        "pior",
        "a favor da segurança",
        hint="Com simulacao, simula-se também a rejeição de carga parcial.",
    )

    @property
    def closes(self) -> bool:
        """Whether one of the manoeuvres shuts the turbine from the design flow."""
        if self.tabela:
            return bool(self.tabela.closing_time) and self.tabela.abertura[0].value >= 1
        return self.manobra == "fechamento"

    @property
    def closing_time(self) -> Quantity | None:
        return self.tabela.closing_time if self.tabela else self.tempo_fechamento

    def faults(self) -> Faults:
        yield from self.at_most_one("tabela", "expoente")
        yield from self.at_most_one("tabela", "tempo_fechamento")
        yield from self.at_most_one("sobrepressao_admissivel", "carga_admissivel")
        if self.governa == "simulacao" and not self.closes:
            yield "governa", "a simulação só governa com um fechamento total. Inclua-o."
        if self.manobra == "abertura" and not self.tabela:
            if not self.tempo_abertura:
                yield "tempo_abertura", "falta o tempo da abertura. Informe-o, ou então a tabela."
            if self.given("expoente"):
                yield "expoente", "só vale para o fechamento. Descreva a abertura em tabela."

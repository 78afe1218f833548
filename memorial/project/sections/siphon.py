"""A siphon: a pipe over a dam, into a forebay or with a turbine in the line."""

from typing import Self

from memorial.calc import siphon
from memorial.calc.equivalent_lengths import PIECES
from memorial.calc.symbols import DIAMETER, DROP, LENGTH
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.words import upper_first
from memorial.project.fields import REQUIRED, choice, measure, measures, sections
from memorial.project.section import Faults
from memorial.project.sections.pipe import FITTINGS, Fitting, Pipe, ReachKeys, SurveyPoint

POSITIONS = {"entrada": "na entrada", "saida": "na saída"}
_CANDIDATES = Symbol("", "Diâmetros internos a comparar", "mm", decimals=1)
_MOST_DIAMETERS = 40


class SiphonFitting(Fitting):
    tipo: str = choice(
        "Tipo",
        FITTINGS | {key: piece.name for key, piece in PIECES.items()},
        REQUIRED,
        synonyms={"contracao": "reducao", "registro": "valvula", "outro": "outra"},
        hint="De entrada_normal em diante, as peças têm comprimento equivalente tabelado.",
    )

    @property
    def is_tabulated(self) -> bool:
        return self.tipo in PIECES and not (self.k or self.comprimento_equivalente)

    def general(self) -> Self:
        """Under the type that any pipe knows."""
        if self.tipo not in PIECES:
            return self
        piece = PIECES[self.tipo]
        name = self.descricao or upper_first(piece.name)
        return self.model_copy(update={"tipo": piece.kind, "descricao": name})

    def sized(self, diameter: float) -> Self:
        if not self.is_tabulated:
            return self.general()
        length = PIECES[self.tipo].length(diameter)
        return self.general().model_copy(update={"comprimento_equivalente": length})

    def faults(self) -> Faults:
        yield from Fitting.faults(self.sized(1.0))


class SiphonReach(ReachKeys):
    singularidades: list[SiphonFitting] = sections("Singularidade", 100)  # type: ignore[assignment]


class Siphon(Pipe):
    desnivel: Quantity | None = measure(
        DROP, "0,01 m", "2000 m", hint="Do reservatório à câmara de carga; é todo gasto no sifão."
    )
    singularidades: list[SiphonFitting] = sections("Singularidade", 100)  # type: ignore[assignment]
    trechos: list[SiphonReach] = sections(  # type: ignore[assignment]
        "Trecho", hint=Pipe.model_fields["trechos"].description
    )
    perfil: list[SurveyPoint] = sections("Ponto", hint="Não vale para o sifão.")
    turbina: str = choice(
        "Posição da turbina no sifão", POSITIONS, "saida", "não reduz a pressão na crista"
    )
    velocidade_minima: Quantity | None = measure(
        siphon.LEAST_VELOCITY, "0,05 m/s", "10 m/s", hint="Para arrastar o ar da crista."
    )
    diametros: list[Quantity] | None = measures(_CANDIDATES, "20 mm", "15 m")
    altura_crista: Quantity | None = measure(
        siphon.CREST_HEIGHT, "0 m", "100 m", hint="Até o topo interno do tubo."
    )
    comprimento_ate_crista: Quantity | None = measure(
        siphon.CREST_DISTANCE, "0,01 m", "50 km", hint="Sem ele, vale todo o comprimento."
    )
    deplecao: Quantity = measure(siphon.DEPLETION, "0 m", "100 m", "0 m", "nível constante")
    temperatura_agua: Quantity = measure(siphon.WATER_TEMPERATURE, "0 °C", "50 °C", "20 °C", USUAL)
    folga_cavitacao: Quantity = measure(
        siphon.MARGIN, "0 m", "5 m", "1,5 m", "o ar dissolvido se desprende antes do vapor"
    )
    area_reservatorio: Quantity | None = measure(
        siphon.RESERVOIR_AREA, "1 m²", "5000 km²", hint="Com deplecao, dá o tempo de rebaixamento."
    )
    vazao_afluente: Quantity = measure(
        siphon.INFLOW, "0 m³/s", "2000 m³/s", "0 m³/s", "sem afluência"
    )

    def reaches(self) -> list[ReachKeys]:
        """With each tabulated piece sized for the diameter of its reach."""
        outlets = [
            piece.model_copy(update={"apos_crista": True})
            if piece.general().tipo == "saida"
            else piece
            for piece in self.singularidades
        ]
        return [
            reach.model_copy(update={"singularidades": _sized(reach)})
            for reach in Pipe.reaches(self.model_copy(update={"singularidades": outlets}))
        ]

    def with_diameter(self, diameter: Quantity) -> "Siphon":
        size = {"diametro": diameter.named(DIAMETER), "diametro_externo": None}
        reaches = [reach.model_copy(update=size) for reach in self.trechos]
        return self.model_copy(update=size | {"trechos": reaches})

    def faults(self) -> Faults:
        if self.perfil:
            yield "perfil", "descreva o sifão por comprimento ou trechos, e por altura_crista."
            return
        yield from super().faults()
        for reach in self.trechos:
            if reach.quantidade and reach.pipe_count != self.pipe_count:
                message = "o sifão não se ramifica. Informe quantidade uma só vez, em sifao."
                yield reach.place("quantidade"), message
        if self.desnivel and self.given("turbina"):
            yield (
                "turbina",
                "desnivel é do sifão que deságua em câmara de carga, sem turbina na linha. "
                "Apague um dos dois campos.",
            )
        length = Quantity(LENGTH, sum(r.comprimento.value for r in self.reaches() if r.comprimento))
        crest = self.comprimento_ate_crista
        if crest and 0 < length.value < crest.value * (1 - 1e-9):
            yield "comprimento_ate_crista", f"passa do comprimento do sifão, de {length}. Reduza-o."
        least, most = self.velocidade_minima, self.velocidade_maxima
        if least and most and least.value > most.value:
            yield "velocidade_minima", f"passa da velocidade máxima, de {most}. Reduza-a."
        if len(self.diametros or ()) > _MOST_DIAMETERS:
            yield "diametros", f"compare no máximo {_MOST_DIAMETERS} diâmetros."
        if self.area_reservatorio and not self.deplecao.value:
            yield "deplecao", "falta quanto o nível baixa, para o tempo de rebaixamento. Informe-o."
        if self.given("vazao_afluente") and not self.area_reservatorio:
            yield "vazao_afluente", "só serve ao tempo de rebaixamento. Informe area_reservatorio."


def _sized(reach: ReachKeys) -> list[Fitting]:
    diameter = reach.inner_diameter or 1.0  # a reach without one is refused later
    return [
        piece.sized(diameter) if isinstance(piece, SiphonFitting) else piece
        for piece in reach.singularidades
    ]

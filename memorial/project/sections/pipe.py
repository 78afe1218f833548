"""A pipe: one reach, or several that inherit the pipe's keys."""

from itertools import pairwise
from typing import ClassVar

from memorial.calc import penstock
from memorial.calc.forebay import APPROACHES
from memorial.calc.symbols import DROP, LENGTH
from memorial.notation.quantity import Quantity
from memorial.project.fields import (
    REQUIRED,
    choice,
    leaf,
    measure,
    sections,
)
from memorial.project.section import Faults
from memorial.project.sections.fitting import FITTINGS, Fitting
from memorial.project.sections.reach import FRICTION_METHODS, LAWS, ReachKeys
from memorial.project.sections.survey import STATION_FIELD

__all__ = ["FITTINGS", "FRICTION_METHODS", "LAWS", "Fitting", "Pipe", "ReachKeys", "SurveyPoint"]


class SurveyPoint(ReachKeys):
    synonyms: ClassVar = ReachKeys.synonyms | {
        "distancia": "estaca",
        "elevacao": "cota",
        "terreno": "cota_terreno",
    }

    estaca: Quantity = leaf("Estaca", STATION_FIELD, REQUIRED)
    cota: Quantity = measure(penstock.ELEVATION, "-500 m", "6000 m", REQUIRED)
    cota_terreno: Quantity | None = measure(
        penstock.GROUND, "-500 m", "6000 m", hint="Traça o terreno no desenho do perfil."
    )

    def faults(self) -> Faults:
        for key in ("comprimento", "desnivel"):
            if self.given(key):
                yield key, "no perfil, este valor resulta das estacas e das cotas. Apague-o."

    def reach_to(self, end: "SurveyPoint") -> ReachKeys:
        drop = penstock.surveyed_drop(self.cota.value, downstream=end.cota.value)
        length = float(penstock.surveyed_length(self.estaca.value, end=end.estaca.value, drop=drop))
        sizes = {"comprimento": Quantity(LENGTH, length), "desnivel": Quantity(DROP, drop)}
        return self.model_copy(update=sizes)


def _with_bifurcations(reaches: list[ReachKeys]) -> list[ReachKeys]:
    """Where the pipes multiply there is a bifurcation, whether or not the project lists it."""

    def listed(reach: ReachKeys) -> bool:
        return any(fitting.tipo == "bifurcacao" for fitting in reach.singularidades)

    for at in _splits(reaches):
        if not listed(reaches[at]) and not listed(reaches[at + 1]):
            reaches[at] = reaches[at].with_fitting(Fitting.model_construct(tipo="bifurcacao"))
    return reaches


def _splits(reaches: list[ReachKeys]) -> list[int]:
    return [at for at, (a, b) in enumerate(pairwise(reaches)) if b.pipe_count > a.pipe_count]


class Pipe(ReachKeys):
    trechos: list[ReachKeys] = sections(
        "Trecho",
        hint="De montante para jusante. Herdam os campos da tubulação, menos comprimento e "
        "desnivel, que são totais, e singularidades, que contam uma só vez.",
    )
    perfil: list[SurveyPoint] = sections(
        "Ponto",
        hint="Em vez de trechos: estaca e cota de cada vértice, de montante para jusante. O "
        "diâmetro ou outro campo dado em um ponto vale dali em diante.",
    )
    aproximacao: str = choice(
        "Aproximação da água à entrada da tubulação",
        APPROACHES,
        "assimetrica",
        "a favor da segurança",
        hint="Dá a submergência do conduto ou da adução. Com câmara de carga, vale a dela.",
    )

    @property
    def survey(self) -> list[SurveyPoint]:
        """The points at the reaches' ends, if the reaches come from them."""
        return [] if self.trechos else self.perfil

    @property
    def is_sized(self) -> bool:
        return all(reach.inner_diameter for reach in self.reaches())

    def _own_reaches(self) -> list[ReachKeys]:
        if self.trechos:
            return [reach.heir_of(self) for reach in self.trechos]
        reaches: list[ReachKeys] = []
        for start, end in pairwise(self.perfil):
            reaches.append(start.reach_to(end).heir_of(reaches[-1] if reaches else self))
        for fitting in self.perfil[-1].singularidades:
            reaches[-1] = reaches[-1].with_fitting(fitting)
        return reaches

    def reaches(self) -> list[ReachKeys]:
        """Each reach with what it inherits."""
        if not self.trechos and not self.perfil:
            return [self]
        reaches = self._own_reaches()
        # The pipe's own fittings count once: its outlet in the last reach, the rest in the first.
        for fitting in self.singularidades:
            at = -1 if fitting.tipo == "saida" or fitting.apos_crista else 0
            if fitting.tipo == "bifurcacao":
                at = next(iter(_splits(reaches)), -1)
            reaches[at] = reaches[at].with_fitting(fitting)
        return _with_bifurcations(reaches)

    def _survey_faults(self) -> Faults:
        yield from self.at_most_one("trechos", "perfil")
        if len(self.perfil) == 1:
            yield "perfil", "o perfil precisa de ao menos dois pontos. Informe o outro."
        for start, end in pairwise(self.perfil):
            if end.estaca.value < start.estaca.value:
                yield end.place("estaca"), "as estacas devem crescer para jusante. Reordene-as."
            elif (end.estaca.value, end.cota.value) == (start.estaca.value, start.cota.value):
                yield end.place("estaca"), "este ponto repete o anterior. Apague-o."
        for last in self.perfil[1:][-1:]:
            for key in sorted(
                last.model_fields_set - {"estaca", "cota", "cota_terreno", "singularidades"}
            ):
                yield last.place(key), "nenhum trecho começa no último ponto. Apague este campo."

    def faults(self) -> Faults:
        if survey_faults := list(self._survey_faults()):
            yield from survey_faults
            return
        reaches = self.reaches()
        lengths = [reach.comprimento.value for reach in reaches if reach.comprimento]
        if lengths and self.comprimento and abs(sum(lengths) - self.comprimento.value) > 0.01:
            total = Quantity(LENGTH, sum(lengths))
            yield "comprimento", f"os trechos somam {total}. Corrija-os ou apague este campo."
        for owner in (self, reaches[0]):
            if owner.deflexao_horizontal and owner.deflexao_horizontal.value:
                message = "a deflexão fica entre dois trechos. Informe-a no trecho de jusante."
                yield owner.place("deflexao_horizontal"), message
                break
        for reach in reaches:
            for key, message in reach.reach_faults():
                yield reach.place(key), message

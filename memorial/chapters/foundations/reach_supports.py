"""The saddles of one reach: loads, spacing, the beam, the saddle and the anchors' distance."""

import numpy as np

from memorial.calc import anchors, penstock, supports
from memorial.calc.beam import continuous_beam
from memorial.calc.symbols import DROP
from memorial.chapters.foundations.reach_stresses import Bending, SlidingPipe, write_stresses
from memorial.chapters.foundations.saddle import SaddledPipe, write_saddle
from memorial.chapters.foundations.stability import footing_of, with_shared_keys
from memorial.chapters.foundations.support_figures import beam_figure
from memorial.chapters.study import Study
from memorial.document import Cell, Check, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.document.report import identified
from memorial.model.wall import ReachWall
from memorial.notation import Quantity, Symbol, upper_first
from memorial.project.sections.supports import Supports

_CRITERIA = {
    "eletrobras": "critério da Eletrobrás",
    "flambagem": "flambagem térmica",
    "tensao": "tensão admissível",
    "flecha": "flecha",
    "fabricante": "indicação do fabricante",
}
_FULL, _HEATED = "com o tubo cheio", "na maior variação de temperatura"


class ReachSupports:
    """Writes one reach's sections on its own draft, and gathers its checks."""

    def __init__(
        self, sheet: Sheet, study: Study, section: Supports, wall: ReachWall, drop: Quantity
    ) -> None:
        self.sheet, self.study, self.section, self.wall = sheet, study, section, wall
        self.reach, self.keys = wall.reach, with_shared_keys(section, study.project.ancoragem)
        self.thickness = wall.thickness()
        self.modulus = self.reach.needed("modulo_elasticidade")
        self.checks: list[Check] = []
        self._loads(drop)
        self._spacing()
        self._beam()
        self._anchors()

    def finish(self, held: float, heaviest: "ReachSupports") -> None:
        """With the most pipe that an anchor holds here, and the heaviest reach in it."""
        beam = Bending(self.moment, self.shear, self.section_modulus)
        pipe = SlidingPipe(held, self.slope, heaviest.outer, heaviest.shell, heaviest.load)
        self.checks += write_stresses(self.sheet, self.keys, self.wall, beam, pipe)
        self._saddle()

    @property
    def results(self) -> dict[str, Quantity]:
        records = identified(self.sheet.blocks)
        return {r.id.rpartition(".")[2]: r.value for r in records if isinstance(r.value, Quantity)}

    def _loads(self, drop: Quantity) -> None:
        sheet, reach, study = self.sheet, self.reach, self.study
        sheet.heading("Cargas e seção do tubo")
        sheet.say(
            "O tubo cheio pesa sobre as selas, e só a parcela normal ao eixo o flete.{wall}",
            wall=""
            if reach.wall
            else sheet.text(
                " Sem espessura informada, usa-se a necessária, {e:=}.", e=self.thickness
            ),
        )
        given = reach.keys.diametro_externo
        self.outer = (
            given.at(reach.index)
            if given
            else sheet.step(penstock.outer_diameter, reach.diameter, wall=self.thickness)
        )
        shell = study.gravity, reach.needed("massa_especifica"), reach.diameter
        self.shell = sheet.step(anchors.shell_load, *shell, wall=self.thickness)
        self.load = sheet.step(
            supports.line_load,
            *shell,
            wall=self.thickness,
            water=study.density,
            id="carga_linear",
        )
        self.slope = sheet.step(
            supports.slope_angle,
            drop.named(DROP.at(reach.index)),
            length=reach.length,
            id="inclinacao",
        )
        self.normal = sheet.step(supports.normal_load, self.load, self.slope)
        self.inertia = sheet.step(supports.inertia, self.outer, diameter=reach.diameter)
        self.section_modulus = sheet.step(supports.section_modulus, self.inertia, self.outer)

    def _criteria(self) -> dict[str, Quantity]:
        sheet, reach, section = self.sheet, self.reach, self.section
        spans = {
            "eletrobras": sheet.step(
                supports.guideline_span, self.outer, cap=supports.GUIDELINE_CAP
            ),
            "flambagem": sheet.step(
                supports.buckling_span,
                self.outer,
                diameter=reach.diameter,
                expansion=reach.needed("dilatacao_termica"),
                heat=self.keys.variacao_temperatura,
            ),
        }
        if self.normal.value and self.wall.allowable:
            arguments = self.wall.allowable, self.section_modulus, self.normal
            spans["tensao"] = sheet.step(supports.stress_span, *arguments)
        if self.normal.value:
            stiffness = self.modulus, self.inertia
            spans["flecha"] = sheet.step(
                supports.deflection_span, *stiffness, section.relacao_flecha, self.normal
            )
        if section.espacamento_fabricante:
            spans["fabricante"] = section.espacamento_fabricante
        return {name: sheet.record(f"espacamento_{name}", span) for name, span in spans.items()}

    def _spacing(self) -> None:
        sheet, given = self.sheet, self.section.espacamento
        sheet.heading("Espaçamento entre apoios")
        sheet.say(
            "O vão é limitado pela regra da Eletrobrás, pela flambagem do tubo aquecido, pela "
            "tensão de flexão e pela flecha."
        )
        spans = self._criteria()
        governing = min(spans, key=lambda name: spans[name].value)
        spacing = given or sheet.step(supports.least_span, list(spans.values()))
        sheet.record("espacamento", spacing)
        built = sheet.draft(index=sheet.index)
        self._divide(built, spacing)
        checks = [
            Check(
                f"espacamento_{name}",
                f"Espaçamento entre apoios: {_CRITERIA[name]}",
                given or self.span,
                "≤",
                span,
                "Reduza o espaçamento.",
                shown=False,
                listed=bool(given) and name == governing,
                state=_HEATED if name == "flambagem" else _FULL,
                sized=not given,
            )
            for name, span in spans.items()
        ]
        self.checks += checks
        columns = [
            Column("criterio", "Critério"),
            Column("vao_maximo", "Vão máximo", Symbol("", "Vão máximo", "m")),
            Column("espacamento", "Espaçamento adotado", supports.SPACING),
            Column("atende", "Situação"),
        ]
        rows: list[list[Cell]] = [
            [upper_first(_CRITERIA[name]), check.limit, spacing, check.passes]
            for name, check in zip(spans, checks, strict=True)
        ]
        title = "Critérios de espaçamento entre apoios"
        table = Table("criterios", title, columns, rows, shown=bool(given))
        sheet.say(
            "{compared}O limite mais restritivo é o de {span} ({name}). O trecho é dividido em "
            "vãos iguais, que não passam do espaçamento {how}.",
            compared=prose("A {t} compara os critérios com o espaçamento informado. ", t=table)
            if given
            else "",
            how="informado" if given else "adotado",
            span=spans[governing],
            name=_CRITERIA[governing],
        )
        sheet.add(table)
        sheet.include(built)

    def _divide(self, sheet: Sheet, spacing: Quantity) -> None:
        self.spans = sheet.step(supports.span_count, self.reach.length, spacing=spacing, id="vaos")
        if self.reach.pipes > 1:
            pipes = self.reach.keys.quantidade
            sheet.step(supports.parallel_saddle_count, pipes, spans=self.spans, id="blocos")
        else:
            sheet.step(supports.saddle_count, self.spans, id="blocos")
        self.span = sheet.step(supports.span, self.reach.length, self.spans, id="vao")

    def _beam(self) -> None:
        sheet, spans = self.sheet, int(self.spans.value)
        sheet.heading("Esforços no tubo")
        beam = continuous_beam(spans)
        k_moment, k_shear, k_reaction, k_deflection = (
            sheet.quantity(symbol, np.abs(diagram).max())
            for symbol, diagram in [
                (supports.MOMENT_FACTOR, beam.moment),
                (supports.SHEAR_FACTOR, beam.shear),
                (supports.REACTION_FACTOR, beam.reactions),
                (supports.DEFLECTION_FACTOR, beam.deflection),
            ]
        )
        stiffness = self.modulus.value * self.inertia.value
        figure = beam_figure(beam, spans, self.normal.value, self.span.value, stiffness)
        sheet.say(
            "O tubo trabalha como viga contínua de vãos iguais sobre apoios simples. A equação "
            "dos três momentos dá os diagramas da {figure} e os coeficientes {m:=}, {v:=}, {r:=} "
            "e {d:=}.",
            figure=figure,
            m=k_moment,
            v=k_shear,
            r=k_reaction,
            d=k_deflection,
        )
        loaded = self.normal, self.span
        self.moment = sheet.step(supports.moment, k_moment, *loaded, id="momento_maximo")
        self.k_reaction = k_reaction
        self.shear = sheet.step(supports.shear, k_shear, *loaded, id="cortante_maximo")
        self.reaction = sheet.step(
            supports.reaction, k_reaction, self.load, self.span, id="reacao_maxima"
        )
        sheet.step(
            supports.deflection,
            k_deflection,
            *loaded,
            self.modulus,
            self.inertia,
            id="flecha_maxima",
        )
        sheet.add(figure)

    def _saddle(self) -> None:
        sheet, section = self.sheet, self.section
        sheet.heading("Sela")
        sheet.say(
            "A sela mais carregada recebe a reação normal ao tubo e, no fundo do berço, o atrito, "
            "em um sentido ou no outro. Ela resiste só pelo peso, sobre base horizontal."
        )
        normal = sheet.step(supports.normal_reaction, self.k_reaction, self.normal, self.span)
        friction = self.keys.atrito_apoios
        pipe = SaddledPipe(
            self.outer, self.reach.diameter, self.slope, normal, self.reaction, friction
        )
        concrete, bearing = section.massa_especifica_concreto, section.tensao_admissivel_solo
        footing = footing_of(self.study, self.keys, concrete, bearing)
        self.stability = write_saddle(sheet, pipe, footing, section.sela)
        self.checks += self.stability

    def _anchors(self) -> None:
        sheet, section = self.sheet, self.section
        sheet.heading("Distância entre ancoragens")
        sheet.say("A dilatação do tubo entre duas ancoragens deve caber no curso da junta.")
        self.distance = distance = sheet.step(
            supports.anchor_distance,
            self.keys.dilatacao_junta,
            self.reach.needed("dilatacao_termica"),
            self.keys.variacao_temperatura,
            cap=section.distancia_maxima_ancoragens,
            id="distancia_ancoragens",
        )
        if distance.value > supports.MANUAL_ANCHOR_DISTANCE.value:
            sheet.warn(
                "distancia_ancoragens",
                "A distância entre ancoragens, de {distance}, passa dos {limit} do manual "
                "Eletrobrás/DNAEE.",
                distance=distance,
                limit=supports.MANUAL_ANCHOR_DISTANCE,
            )

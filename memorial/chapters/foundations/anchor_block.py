"""One anchor block: its size, and its stability in each load case."""

from dataclasses import dataclass, replace

from memorial.calc import anchors
from memorial.calc.anchor_sizing import BlockProblem, Load, clears_faces
from memorial.chapters.foundations.anchor_forces import BlockForces, Resultant
from memorial.chapters.foundations.anchor_layout import Anchorage, HeldPipe
from memorial.chapters.study import Study
from memorial.document import Check, Sheet
from memorial.notation import Quantity, Symbol, constant, fold
from memorial.project.sections.anchors import Anchors, BlockSize
from memorial.project.sections.supports import Supports

CHECK_TITLES = {
    "escorregamento": "Segurança ao escorregamento",
    "tombamento": "Segurança ao tombamento",
    "terco_medio": "Excentricidade na base",
    "pressao_solo": "Pressão na fundação",
}
_SIZES = {"comprimento": anchors.LENGTH, "largura": anchors.WIDTH, "altura": anchors.HEIGHT}
_NO_TENSION = constant(Symbol("", "Pressão nula", "kPa"), "0 kPa")
_MIDDLE_THIRD = Quantity(Symbol("", "Limite do terço médio", decimals=4), 1 / 6)
_NEGLIGIBLE = 5.0  # newtons: a force that prints as zero has no factor of safety


@dataclass(frozen=True)
class Stability:
    forces: Resultant
    weight: Quantity
    checks: dict[str, Check]

    @property
    def margin(self) -> float:
        """Of the check that is nearest its limit."""
        return min(check.margin for check in self.checks.values())


class AnchorBlock:
    """Writes its forces, its size and its governing case on a draft."""

    def __init__(
        self, sheet: Sheet, study: Study, section: Anchors, site: Anchorage, pipe: HeldPipe
    ) -> None:
        self.sheet, self.study, self.section, self.site = sheet.draft(site.id), study, section, site
        ground = study.project.apoios or Supports.model_construct()
        self.soil = section.tensao_admissivel_solo or ground.tensao_admissivel_solo
        self.concrete = section.massa_especifica_concreto or ground.massa_especifica_concreto
        self.sheet.heading(f"{site.name}: forças")
        self.forces = forces = BlockForces(self.sheet, study, section, site, pipe)
        self.slopes = [forces.up.slope, forces.down.slope]
        self.outer = max(forces.up.outer, forces.down.outer)
        self.sheet.heading(f"{site.name}: dimensões e estabilidade")
        self.length, self.width, self.height = self.sizes = self._sizes()
        self.embedded = self.sheet.step(
            anchors.embedded_length, self.length, height=self.height, slopes=self.slopes
        )
        self.volume = self.sheet.step(
            anchors.volume,
            self.length,
            width=self.width,
            height=self.height,
            outer=self.outer,
            embedded=self.embedded,
            id="volume",
        )
        self.cases = [self._stability(case) for case in forces.cases]
        self.governing = min(self.cases, key=lambda case: case.margin)
        self.sheet.say(
            "Desenvolve-se o caso de menor folga: tubo {case}.", case=self.governing.forces.in_words
        )
        for case in self.cases:
            self.sheet.include(case.forces.sheet, shown=case is self.governing)
        self.checks = {
            id: min(found, key=lambda check: check.margin)
            for id in CHECK_TITLES
            if (found := [case.checks[id] for case in self.cases if id in case.checks])
        }

    @property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks.values())

    @property
    def clears_faces(self) -> bool:
        slopes = [slope.value for slope in self.slopes]
        return bool(clears_faces(self.length.value, self.height.value, self.outer.value, slopes))

    @property
    def _breadth(self) -> float:
        return max(self.outer.value, self.forces.branches.value * self.forces.down.outer.value)

    def _problem(self) -> BlockProblem:
        section = self.section
        return BlockProblem(
            loads=[
                Load(
                    [each.value for each in case.across], case.vertical.value, case.pipe_load.value
                )
                for case in self.forces.cases
            ],
            slopes=[slope.value for slope in self.slopes],
            outer=self.outer.value,
            breadth=self._breadth,
            cover=section.cobrimento.value,
            density=self.concrete.value,
            gravity=self.study.gravity.value,
            friction=section.atrito_fundacao.value,
            sliding=section.seguranca_escorregamento.value,
            overturning=section.seguranca_tombamento.value,
            bearing=self.soil.value,
        )

    def _given_sizes(self, given: Anchors | BlockSize) -> list[Quantity]:
        for key, least in (("largura", self._breadth), ("altura", self.outer.value)):
            if getattr(given, key).value <= least:
                size = Quantity(anchors.WIDTH, least)
                raise given.refusal(key, f"o bloco não envolve o tubo, de {size}. Aumente-o.")
        return [self.sheet.record(key, getattr(given, key)) for key in _SIZES]

    def _sizes(self) -> list[Quantity]:
        sheet, section = self.sheet, self.section
        named = {fold(name): size for name, size in section.blocos.items()}
        if given := named.get(self.site.id, section if section.comprimento else None):
            sizes, how = self._given_sizes(given), "As dimensões foram informadas:"
        else:
            problem = self._problem()
            found, how = problem.least(), "O menor bloco que atende às verificações tem"
            if found is None:
                how = "Nenhum bloco é estável. Verifica-se o menor que envolve o tubo, com"
                sheet.warn(
                    "sem_solucao",
                    "Há ancoragem em que nenhum bloco de gravidade é estável sobre este terreno. "
                    "Suavize a curva, aproxime as ancoragens, ou preveja tirantes ou estacas.",
                )
            pairs = zip(_SIZES.items(), found or problem.smallest(), strict=True)
            sizes = [sheet.quantity(symbol, size, id) for (id, symbol), size in pairs]
        sheet.say("{how} {c:=}, {b:=} e {h:=}.", how=how, c=sizes[0], b=sizes[1], h=sizes[2])
        return sizes

    def _stability(self, case: Resultant) -> Stability:
        sheet, section, across, vertical = case.sheet, self.section, case.across, case.vertical
        sheet.say(
            "O peso do bloco resiste à resultante, que atua à meia altura. No tombamento, "
            "comparam-se os momentos em torno da aresta da base, divididos por meio lado."
        )
        concrete = self.concrete, self.study.gravity, self.volume
        weight = sheet.step(anchors.weight, *concrete, case.pipe_load, self.embedded)
        sides, checks = self.sizes[: len(across)], []
        pushed = any(abs(force.value) > _NEGLIGIBLE for force in across)
        if pushed:
            factor = sheet.step(
                anchors.sliding, section.atrito_fundacao, weight, vertical=vertical, across=across
            )
            checks.append(
                Check("escorregamento", "", factor, "≥", section.seguranca_escorregamento)
            )
        if pushed or vertical.value < -_NEGLIGIBLE:
            factor = sheet.step(
                anchors.overturning,
                weight,
                vertical=vertical,
                height=self.height,
                across=across,
                sides=sides,
            )
            checks.append(Check("tombamento", "", factor, "≥", section.seguranca_tombamento))
        sheet.say(
            "A base fica toda comprimida se a resultante cai no terço médio, isto é, se a "
            "excentricidade não passa de um sexto do lado."
        )
        mean = sheet.step(
            anchors.mean_bearing, weight, vertical=vertical, length=self.length, width=self.width
        )
        swing = sheet.step(
            anchors.bearing_swing,
            self.height,
            length=self.length,
            width=self.width,
            across=across,
            sides=sides,
        )
        if mean.value > 0:
            offset = sheet.step(anchors.eccentricity, mean, swing=swing)
            checks.append(Check("terco_medio", "", offset, "≤", _MIDDLE_THIRD))
        else:  # the pipe lifts the block, and no resultant meets the base
            least = sheet.step(anchors.least_bearing, mean, swing=swing)
            checks.append(Check("terco_medio", "", least, "≥", _NO_TENSION))
        most = sheet.step(anchors.most_bearing, mean, swing=swing)
        checks.append(Check("pressao_solo", "", most, "≤", self.soil))
        return Stability(case, weight, {check.id: self._titled(check) for check in checks})

    def _titled(self, check: Check) -> Check:
        title = f"{CHECK_TITLES[check.id]} da ancoragem ({self.site.name.lower()})"
        advice = "Alargue a base do bloco." if check.id == "pressao_solo" else "Aumente o bloco."
        return replace(check, id=f"{self.site.id}.{check.id}", title=title, advice=advice)

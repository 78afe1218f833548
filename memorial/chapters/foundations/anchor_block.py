"""One anchor block: its size, and its stability in each load case."""

from dataclasses import replace
from typing import Literal

from memorial.calc import anchors, block_stability
from memorial.chapters.foundations.anchor_forces import BlockForces
from memorial.chapters.foundations.stability import CHECK_TITLES, BlockCases
from memorial.document import Check
from memorial.model.block_search import BlockProblem, Sizes, clears_faces
from memorial.model.block_stability import Body, Footing, stacked
from memorial.notation import Quantity
from memorial.notation.choices import greatest
from memorial.project.sections.anchors import Anchors, BlockSize

_SIZES = {"comprimento": anchors.LENGTH, "largura": anchors.WIDTH, "altura": anchors.HEIGHT}
_HOW = {
    "given": "As dimensões foram informadas:",
    "sized": "O menor bloco que atende às verificações tem",
    "unstable": "Nenhum bloco é estável. Verifica-se o menor que envolve o tubo, com",
}
Origin = Literal["given", "sized", "unstable"]


class AnchorBlock:
    """Goes on with the draft that has its forces."""

    def __init__(
        self, forces: BlockForces, footing: Footing, sizes: list[Quantity], origin: Origin
    ) -> None:
        self.forces, self.site, self.sheet, self.origin = forces, forces.site, forces.sheet, origin
        sheet = self.sheet
        self.slopes = [forces.up.slope, forces.down.slope]
        self.outer = greatest([forces.up.outer, forces.down.outer])
        self.sizes = [sheet.record(id, size) for id, size in zip(_SIZES, sizes, strict=True)]
        self.length, self.width, self.height = c, b, h = self.sizes
        sheet.heading(f"{self.site.name}: dimensões e estabilidade")
        sheet.say(
            "{how} {c:=}, {b:=} e {h:=}. O peso é só o do concreto, pois o tubo embutido já está "
            "nos meios vãos.",
            how=_HOW[origin],
            c=c,
            b=b,
            h=h,
        )
        embedded = sheet.step(anchors.embedded_length, c, height=h, slopes=self.slopes)
        self.volume = sheet.step(
            anchors.volume, c, width=b, height=h, outer=self.outer, embedded=embedded, id="volume"
        )
        self.weight = sheet.step(
            block_stability.weight, footing.concrete, footing.gravity, self.volume
        )
        body = Body(c, b, sheet.step(anchors.lever, h), self.weight)
        self.cases = BlockCases(footing, body, forces.cases, forces.loads, origin != "given")
        self.checks = {id: self._titled(check) for id, check in self.cases.write(sheet).items()}

    @property
    def passes(self) -> bool:
        return all(check.passes for check in self.checks.values())

    @property
    def clears_faces(self) -> bool:
        slopes = [slope.value for slope in self.slopes]
        return bool(clears_faces(self.length.value, self.height.value, self.outer.value, slopes))

    def _titled(self, check: Check) -> Check:
        title = f"{CHECK_TITLES[check.id]} da ancoragem ({self.site.name.lower()})"
        advice = "Alargue a base do bloco." if check.id == "pressao_solo" else "Aumente o bloco."
        return replace(check, id=f"{self.site.id}.{check.id}", title=title, advice=advice)


class BlockSizer:
    """Gives each block its size: the project's, or the least that is stable."""

    def __init__(self, section: Anchors, footing: Footing, named: dict[str, BlockSize]) -> None:
        self.section, self.footing, self.named = section, footing, named
        self.solved: dict[tuple[float, ...], Sizes | None] = {}

    def _problem(self, forces: BlockForces) -> BlockProblem:
        up, down = forces.up, forces.down
        outer = max(up.outer, down.outer).value
        return BlockProblem(
            self.footing,
            stacked(forces.loads),
            [up.slope.value, down.slope.value],
            outer,
            breadth=max(outer, forces.branches.value * down.outer.value),
            cover=self.section.cobrimento.value,
        )

    def _given(self, given: Anchors | BlockSize, problem: BlockProblem) -> list[Quantity]:
        for key, least in (("largura", problem.breadth), ("altura", problem.outer)):
            if getattr(given, key).value <= least:
                size = Quantity(anchors.WIDTH, least)
                raise given.refusal(key, f"o bloco não envolve o tubo, de {size}. Aumente-o.")
        return [getattr(given, key) for key in _SIZES]

    def block(self, forces: BlockForces) -> AnchorBlock | None:
        """None for an end that is left to the structure of the intake or of the powerhouse."""
        site, section, problem = forces.site, self.section, self._problem(forces)
        for_all = section if section.comprimento and not site.is_end else None
        if given := self.named.get(site.id, for_all):
            return AnchorBlock(forces, self.footing, self._given(given, problem), "given")
        if site.is_end and not section.extremidades:
            return None
        if (key := problem.key) not in self.solved:
            self.solved[key] = problem.least()
        found = self.solved[key]
        if site.is_end and not found:
            return None
        pairs = zip(_SIZES.values(), found or problem.smallest(), strict=True)
        sizes = [forces.sheet.quantity(symbol, size) for symbol, size in pairs]
        return AnchorBlock(forces, self.footing, sizes, "sized" if found else "unstable")

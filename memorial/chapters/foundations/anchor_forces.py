"""The forces that the pipe puts on one anchor block, in each load case."""

from dataclasses import dataclass

from memorial.calc import anchors, penstock, supports, wall
from memorial.calc.symbols import DROP, OUTER_DIAMETER
from memorial.chapters.foundations.anchor_layout import Anchorage, HeldPipe
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.notation import Formula, Quantity, Value
from memorial.project.sections.anchors import Anchors

# Each load case: its name, whether the pipe is full, and how friction acts.
_CASES = [
    ("Cheio, dilatação", True, anchors.expanding),
    ("Cheio, contração", True, anchors.contracting),
    ("Vazio, dilatação", False, anchors.expanding),
    ("Vazio, contração", False, anchors.contracting),
]


@dataclass(frozen=True)
class Side:
    """The pipe on one side of a block."""

    slope: Quantity
    outer: Quantity
    span: Quantity
    loads: dict[bool, Quantity]  # its weight by the metre, full and empty


def side_of(sheet: Sheet, study: Study, pipe: HeldPipe, at: int) -> Side:
    """The sheet's index names the side."""
    reach_wall, drop = pipe.walls.reaches[at], pipe.penstock.drops[at]
    reach, index = reach_wall.reach, sheet.index
    thickness = reach_wall.thickness()
    diameter, thickness = reach.diameter.at(index), thickness.at(index)
    slope = sheet.step(
        supports.slope_angle, drop.named(DROP.at(index)), length=reach.length.at(index)
    )
    outer = sheet.step(penstock.outer_diameter, diameter, wall=thickness)
    density = reach.needed("massa_especifica")
    empty = sheet.step(anchors.shell_load, study.gravity, density, diameter, wall=thickness)
    full = sheet.step(
        supports.line_load, study.gravity, density, diameter, wall=thickness, water=study.density
    )
    if saddles := pipe.saddles:
        span = saddles.reaches[at]["vao"].at(index)
    else:
        span = sheet.step(supports.guideline_span, outer, cap=supports.GUIDELINE_CAP)
    return Side(slope, outer, span, {True: full, False: empty})


def _sides_table(up: Side, down: Side) -> Table:
    columns = [
        Column("lado", "Lado (índice)"),
        Column("inclinacao", "Inclinação", supports.SLOPE_ANGLE),
        Column("diametro_externo", "Diâmetro externo", OUTER_DIAMETER),
        Column("peso_vazio", "Peso vazio", anchors.SHELL_LOAD),
        Column("peso_cheio", "Peso cheio", supports.LOAD),
        Column("vao", "Vão", supports.SPAN),
    ]
    rows: list[list[Cell]] = [
        [name, side.slope, side.outer, side.loads[False], side.loads[True], side.span]
        for name, side in (("Montante (m)", up), ("Jusante (j)", down))
    ]
    return Table("", "Tubo de cada lado do bloco", columns, rows)


@dataclass(frozen=True)
class Resultant:
    name: str
    sheet: Sheet  # a draft with this case's steps
    saddles: Quantity  # their friction
    across: list[Quantity]  # R_x and, at a bend in plan, R_y
    vertical: Quantity
    pipe_load: Quantity

    @property
    def in_words(self) -> str:
        return self.name.lower().replace(",", ", em")


class BlockForces:
    """Writes the forces that all cases share on `sheet`, and each case on a draft of its own."""

    def __init__(
        self, sheet: Sheet, study: Study, section: Anchors, site: Anchorage, pipe: HeldPipe
    ) -> None:
        self.sheet, self.study, self.section, self.site = sheet, study, section, site
        self.pipe = pipe
        reaches = pipe.penstock.pipe.reaches
        self.flows = reaches[site.upstream], reaches[site.downstream]
        self.pipes = self.flows[0].reach.pipes
        self.branches = sheet.quantity(anchors.BRANCHES, self.flows[1].reach.pipes / self.pipes)
        self.position = sheet.quantity(anchors.POSITION, site.position, "posicao")
        self.held = sheet.quantity(anchors.HELD_LENGTH, site.held, "comprimento_ancorado")
        self._sides()
        self._water()
        self._pipe()
        self.cases = [self._case(*case) for case in _CASES]
        self.saddles = sheet.record("atrito_selas", self.cases[0].saddles)

    def _sides(self) -> None:
        sheet, site = self.sheet, self.site
        drafts = [sheet.draft(index=index) for index in "mj"]
        self.up, self.down = map(
            side_of, drafts, [self.study] * 2, [self.pipe] * 2, [site.upstream, site.downstream]
        )
        table = _sides_table(self.up, self.down)
        sheet.say(
            "O bloco fica a {x} do início do conduto e ancora {held:=} de tubo. A {table} descreve "
            "o tubo de cada lado.",
            x=self.position,
            held=self.held,
            table=table,
        )
        # The supports' chapter has already shown these formulas.
        sheet.include(drafts[0], shown=not self.study.project.apoios)
        sheet.include(drafts[1], shown=False)
        sheet.add(table)

    def _downstream(self, sheet: Sheet, formula: Formula, *arguments: Value) -> Quantity:
        """A force of the pipe that leaves, or of all its branches."""
        force = sheet.step(formula, *arguments, symbol=formula.result.at("j"))
        if self.branches.value == 1:
            return force
        return sheet.step(
            anchors.over_branches, self.branches, force, symbol=force.symbol.at("j,t")
        )

    def _deflection(self) -> Quantity:
        sheet, site = self.sheet, self.site
        slopes: dict[str, Value] = {"upstream": self.up.slope, "downstream": self.down.slope}
        if not site.is_bend:
            sheet.say("Sem curva, as forças da água nas duas faces têm a mesma direção e se opõem.")
            return sheet.quantity(anchors.DEFLECTION, 0, "deflexao")
        if site.plan_bend:
            return sheet.step(
                anchors.deflection, plan=site.plan_bend.at(""), **slopes, id="deflexao"
            )
        return sheet.step(anchors.vertical_deflection, **slopes, id="deflexao")

    def _water(self) -> None:
        sheet, study, site = self.sheet, self.study, self.site
        pressures, number = self.pipe.heads, site.upstream + 1
        inside = site.upstream == site.downstream
        head = pressures.highest_in(number) if inside else pressures.highest_at_end(number)
        sheet.say(
            "Com o golpe de aríete, a carga {where} chega a {head}.",
            where="no trecho" if inside else "nesse ponto",
            head=head,
        )
        pressure = sheet.step(
            wall.pressure,
            study.density,
            study.gravity,
            head,
            id="pressao",
            symbol=anchors.PRESSURE,
            title="Pressão no bloco",
        )
        arriving, leaving = (
            (
                pressure,
                each.reach.diameter.at(i),
                study.density,
                each.flow.at(i),
                each.velocity.at(i),
            )
            for each, i in zip(self.flows, "mj", strict=True)
        )
        entering = sheet.step(anchors.water_force, *arriving, symbol=anchors.WATER_FORCE.at("m"))
        below = sheet.draft()
        self.water = entering, self._downstream(below, anchors.water_force, *leaving)
        sheet.include(below, shown=entering.value != self.water[1].value)
        if entering.value == self.water[1].value:
            sheet.say("A jusante, a seção é a mesma, e {force:=}.", force=self.water[1])
        self.deflection, bend, reducer = self._deflection(), sheet.draft(), sheet.draft()
        self.thrust = bend.step(anchors.thrust, entering, self.deflection, id="empuxo")
        self.reducer = reducer.step(
            anchors.reducer_force, entering, downstream=self.water[1], id="empuxo_reducao"
        )
        sheet.include(bend, shown=site.is_bend)
        sheet.include(reducer, shown=bool(self.reducer.value))
        if site.is_bend or self.reducer.value:
            sheet.say("Na resultante, o empuxo entra pelas forças da água nas duas faces do bloco.")

    def _pipe(self) -> None:
        sheet, packing = self.sheet, self.section.atrito_junta
        sheet.say("O tubo de montante pesa contra o bloco, e as duas juntas resistem à dilatação.")
        arguments = self.up.loads[False], self.held, self.up.slope
        self.weight = sheet.step(anchors.axial_weight, *arguments, id="peso_axial")
        symbol = anchors.JOINT_FRICTION.at("m")
        self.joints = (
            sheet.step(
                anchors.joint_friction, packing, self.up.outer, symbol=symbol, id="atrito_junta"
            ),
            self._downstream(sheet, anchors.joint_friction, packing, self.down.outer),
        )

    def _case(self, name: str, full: bool, axial: Formula) -> Resultant:
        sheet, up, down = self.sheet.draft(), self.up, self.down
        load, plan = up.loads[full], self.site.plan_bend
        sheet.say("Somam-se as forças ao longo do eixo de cada tubo, positivas contra o bloco.")
        friction = self.section.atrito_apoios, load, self.held, up.slope
        saddles = sheet.step(anchors.saddle_friction, *friction)
        n1 = sheet.step(
            anchors.half_span, load, up.span, up.slope, symbol=anchors.NORMAL_FORCE.at("m")
        )
        n2 = self._downstream(sheet, anchors.half_span, down.loads[full], down.span, down.slope)
        entering, leaving = ([force] if full else [] for force in self.water)
        frictions = [saddles, self.joints[0]]
        a1 = sheet.step(axial, [*entering, self.weight], frictions, symbol=axial.result.at("m"))
        a2 = sheet.step(axial, leaving, [self.joints[1]], symbol=axial.result.at("j"))
        sheet.say("Projetadas na horizontal e na vertical, elas dão a resultante no bloco.")
        both: Value = {"a1": a1, "n1": n1, "s1": up.slope, "a2": a2, "n2": n2, "s2": down.slope}
        if plan:
            across = [
                sheet.step(anchors.turned_force_x, **both, plan=plan.at("")),
                sheet.step(anchors.force_y, a2, n2=n2, s2=down.slope, plan=plan.at("")),
            ]
        else:
            across = [sheet.step(anchors.force_x, **both)]
        return Resultant(name, sheet, saddles, across, sheet.step(anchors.force_z, **both), load)

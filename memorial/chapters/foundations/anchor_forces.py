"""The forces that the pipe puts on one anchor block, in each load case."""

from dataclasses import dataclass
from functools import partial

from memorial.calc import anchors, wall
from memorial.chapters.foundations.anchor_sides import HeldPipe, sides_table
from memorial.chapters.foundations.stability import LoadCase
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.anchor_layout import Anchorage
from memorial.model.block_stability import Load
from memorial.model.states import State
from memorial.notation import Apply, Formula, Quantity, Value, evaluated
from memorial.project.sections.supports import BlockKeys

_LEAST_HEAD = "na carga mínima"
_THERMAL = {"dilatação": anchors.expanding, "contração": anchors.contracting}


@dataclass(frozen=True)
class _Water:
    """One state of the pipe, with the water's force on each face of the block."""

    name: str
    state: str
    full: bool
    entering: Quantity | None = None
    leaving: Quantity | None = None
    steps: Sheet | None = None


_EMPTY = _Water("Vazio", State.EMPTY, full=False)


class BlockForces:
    """Writes on `sheet` the forces that all cases share, and gives the steps of each case."""

    def __init__(
        self, sheet: Sheet, study: Study, keys: BlockKeys, site: Anchorage, pipe: HeldPipe
    ) -> None:
        self.sheet, self.study, self.keys, self.site, self.pipe = sheet, study, keys, site, pipe
        self.up, self.down = pipe.sides(sheet, site)
        self.pipes = self.up.flow.reach.pipes
        self.branches = sheet.quantity(anchors.BRANCHES, self.down.flow.reach.pipes / self.pipes)
        self.position = sheet.quantity(anchors.POSITION, site.position, "posicao")
        held = sum(piece.length for piece in (*site.above, *site.below))
        self.held = sheet.quantity(anchors.HELD_LENGTH, held, "comprimento_ancorado")
        sheet.heading(f"{site.name}: forças")
        sheet.show(
            "O bloco fica a {x} do início do conduto e ancora {held} de tubo aparente. A {table} "
            "descreve o tubo de cada lado.",
            x=self.position,
            held=self.held,
            table=sides_table(self.up, self.down),
        )
        states = {"tomada": self._gate, "casa_forca": self._valve}.get(site.kind, self._water)()
        self._pipe()
        self.cases = [case for water in states for case in self._cases(water, shaken=False)]
        if keys.coeficiente_sismico and keys.coeficiente_sismico.value:
            # An earthquake is not taken together with water hammer.
            steady = [each for each in states if each.state not in (pipe.heads.state, _LEAST_HEAD)]
            self.cases += [case for water in steady for case in self._cases(water, shaken=True)]
        self.loads = [case.load(evaluated) for case in self.cases]

    def _downstream(self, apply: Apply, formula: Formula, *arguments: Value) -> Quantity:
        """A force of the pipe that leaves, or of all its branches."""
        force: Quantity = apply(formula, *arguments, symbol=formula.result.at("j"))
        if self.branches.value != 1:
            force = apply(
                anchors.over_branches, self.branches, force, symbol=force.symbol.at("j,t")
            )
        return force

    def _pressure(self, sheet: Sheet, head: Quantity, id: str = "") -> Quantity:
        arguments = self.study.density, self.study.gravity, head
        title, symbol = "Pressão no bloco", anchors.PRESSURE
        return sheet.step(wall.pressure, *arguments, id=id, symbol=symbol, title=title)

    def _flowing(self, pressure: Quantity, index: str) -> tuple[Quantity, ...]:
        each = (self.up if index == "m" else self.down).flow
        diameter, flow, velocity = (
            q.at(index) for q in (each.reach.diameter, each.flow, each.velocity)
        )
        return pressure, diameter, self.study.density, flow, velocity

    def _still(self, name: str, state: str, head: Quantity) -> _Water:
        """Without the momentum of the flow, which the greatest head already has."""
        draft = self.sheet.draft()
        draft.say("Nesse estado, a carga no bloco é de {head}.", head=head)
        pressure = self._pressure(draft, head)
        arriving, leaving = (s.flow.reach.diameter.at(s.index) for s in (self.up, self.down))
        symbol = anchors.WATER_FORCE.at("m")
        entering = draft.step(anchors.pressure_force, pressure, arriving, symbol=symbol)
        below = None
        if not self.site.is_end:
            below = self._downstream(draft.step, anchors.pressure_force, pressure, leaving)
        return _Water(name, state, True, entering, below, draft)

    def _gate(self) -> list[_Water]:
        sheet, head = self.sheet, self.pipe.heads.highest_at_end(0)
        sheet.say("Com o tubo vazio, a comporta fechada recebe a carga de {head}.", head=head)
        self.thrust = sheet.step(
            anchors.pressure_force,
            self._pressure(sheet, head, "pressao"),
            self.down.flow.reach.diameter,
            gives=anchors.CLOSED_THRUST,
            id="empuxo",
        )
        closed = _Water("Comporta fechada", "com a comporta fechada", False, self.thrust)
        return [_Water("Cheio", "com o tubo cheio", full=True), closed, _EMPTY]

    def _valve(self) -> list[_Water]:
        sheet, number = self.sheet, self.site.upstream + 1
        head = self.pipe.heads.highest_at_end(number)
        sheet.say("Ao fechar, a válvula recebe a carga de {head}, e a passa ao bloco.", head=head)
        flowing = self._flowing(self._pressure(sheet, head, "pressao"), "m")
        self.thrust = sheet.step(
            anchors.water_force, *flowing, gives=anchors.CLOSED_THRUST, id="empuxo"
        )
        return [
            _Water("Válvula fechada", self.pipe.heads.state, True, self.thrust),
            self._still("Em repouso", State.REST, self.pipe.penstock.statics[number]),
            _Water("Válvula aberta", "com a válvula aberta", full=True),
            _EMPTY,
        ]

    def _deflection(self) -> Quantity:
        sheet, site = self.sheet, self.site
        slopes: dict[str, Value] = {"upstream": self.up.slope, "downstream": self.down.slope}
        if not site.is_bend:
            sheet.say("Sem curva, as forças da água nas duas faces têm a mesma direção e se opõem.")
            return sheet.quantity(anchors.DEFLECTION, 0, "deflexao")
        if site.plan_bend:
            plan = site.plan_bend.at("")
            return sheet.step(anchors.deflection, plan=plan, **slopes, id="deflexao")
        return sheet.step(anchors.vertical_deflection, **slopes, id="deflexao")

    def _water(self) -> list[_Water]:
        sheet, site, heads, number = self.sheet, self.site, self.pipe.heads, self.site.upstream + 1
        inside = site.upstream == site.downstream
        head = heads.highest_in(number) if inside else heads.highest_at_end(number)
        sheet.say(
            "Com o golpe de aríete, a carga {where} chega a {head}.",
            where="no trecho" if inside else "nesse ponto",
            head=head,
        )
        pressure, symbol = self._pressure(sheet, head, "pressao"), anchors.WATER_FORCE.at("m")
        entering = sheet.step(anchors.water_force, *self._flowing(pressure, "m"), symbol=symbol)
        below = sheet.draft()
        leaving = self._downstream(below.step, anchors.water_force, *self._flowing(pressure, "j"))
        sheet.include(below, shown=entering.value != leaving.value)
        if entering.value == leaving.value:
            sheet.say("A jusante, a seção é a mesma, e {force:=}.", force=leaving)
        self.deflection, bend, reducer = self._deflection(), sheet.draft(), sheet.draft()
        self.thrust = bend.step(anchors.thrust, entering, self.deflection, id="empuxo")
        self.reducer = reducer.step(
            anchors.reducer_force, entering, downstream=leaving, id="empuxo_reducao"
        )
        sheet.include(bend, shown=site.is_bend)
        sheet.include(reducer, shown=bool(self.reducer.value))
        if not (site.is_bend or self.reducer.value):  # the two faces cancel at any head
            return [_Water("Cheio", "com o tubo cheio", True, entering, leaving), _EMPTY]
        sheet.say("Na resultante, o empuxo entra pelas forças da água nas duas faces do bloco.")
        return [
            _Water("Cheio", heads.state, True, entering, leaving),
            self._still("Em repouso", State.REST, self.pipe.penstock.statics[number]),
            self._still("Carga mínima", _LEAST_HEAD, heads.least_at_end(number)),
            _EMPTY,
        ]

    def _pipe(self) -> None:
        sheet, up, down, packing = self.sheet, self.up, self.down, self.keys.atrito_junta
        if up.exposed or down.exposed:
            sheet.say("O tubo aparente pesa sobre o bloco, e as selas e as juntas lhe dão atrito.")
        self.weights: tuple[list[Quantity], list[Quantity]] = [], []
        self.joints: tuple[list[Quantity], list[Quantity]] = [], []
        self.saddles = sheet.quantity(anchors.SADDLE_FRICTION, 0)
        if up.lengths:
            symbol = anchors.AXIAL_WEIGHT.at("m")
            self.weights[0].append(sheet.step(anchors.axial_weight, *up.held(False), symbol=symbol))
            friction, symbol = self.keys.atrito_apoios, anchors.SADDLE_FRICTION.at("m")
            self.saddles = sheet.step(
                anchors.saddle_friction, friction, *up.held(True), symbol=symbol
            )
        if down.lengths:
            pull = self._downstream(sheet.step, anchors.hanging_weight, *down.held(False))
            self.weights[1].append(pull)
        if up.exposed:
            symbol = anchors.JOINT_FRICTION.at("m")
            self.joints[0].append(
                sheet.step(anchors.joint_friction, packing, up.outer, symbol=symbol)
            )
        if down.exposed:
            force = self._downstream(sheet.step, anchors.joint_friction, packing, down.outer)
            self.joints[1].append(force)
        (weight,) = self.weights[0] or [sheet.quantity(anchors.AXIAL_WEIGHT, 0)]
        (joint,) = self.joints[0] or [sheet.quantity(anchors.JOINT_FRICTION, 0)]
        self.weight, self.joint = (
            sheet.record("peso_axial", weight),
            sheet.record("atrito_junta", joint),
        )
        sheet.record("atrito_selas", self.saddles)

    def _cases(self, water: _Water, *, shaken: bool) -> list[LoadCase]:
        return [
            LoadCase(
                f"{water.name}, {thermal}" + ", sismo" * shaken,
                f"{water.state}, em {thermal}" + f", {State.EARTHQUAKE}" * shaken,
                partial(self._load, water, axial, shaken),
                water.steps,
            )
            for thermal, axial in _THERMAL.items()
        ]

    def _axial(self, water: _Water, axial: Formula, apply: Apply) -> list[Quantity]:
        """Along each pipe's axis, positive against the block."""
        up, down, mu = self.up, self.down, self.keys.atrito_apoios
        frictions = [*self.joints[0]], [*self.joints[1]]
        if up.lengths:
            saddles, symbol = self.saddles, anchors.SADDLE_FRICTION.at("m")
            if not water.full:
                saddles = apply(anchors.saddle_friction, mu, *up.held(False), symbol=symbol)
            frictions[0].append(saddles)
        if down.lengths:
            held = down.held(water.full)
            frictions[1].append(self._downstream(apply, anchors.saddle_friction, mu, *held))
        forces = []
        faces = water.entering, water.leaving
        for index, face, weights, friction in zip(
            "mj", faces, self.weights, frictions, strict=True
        ):
            steady, symbol = [face, *weights] if face else weights, anchors.AXIAL_FORCE.at(index)
            if friction:
                forces.append(apply(axial, steady, friction=friction, symbol=symbol))
            else:  # the soil holds the pipe, or there is none
                forces.append(face or Quantity(symbol, 0))
        return forces

    def _load(self, water: _Water, axial: Formula, shaken: bool, apply: Apply) -> Load:
        up, down, full = self.up, self.down, water.full
        symbol = anchors.NORMAL_FORCE.at("m")
        n1 = apply(anchors.half_span, up.loads[full], up.span, up.slope, symbol=symbol)
        n2 = self._downstream(apply, anchors.half_span, down.loads[full], down.span, down.slope)
        a1, a2 = self._axial(water, axial, apply)
        both: Value = {"a1": a1, "n1": n1, "s1": up.slope, "a2": a2, "n2": n2, "s2": down.slope}
        if plan := self.site.plan_bend:
            across = [
                apply(anchors.turned_force_x, **both, plan=plan.at("")),
                apply(anchors.force_y, a2, n2=n2, s2=down.slope, plan=plan.at("")),
            ]
        else:
            across = [apply(anchors.force_x, **both)]
        vertical = apply(anchors.force_z, **both)
        if not shaken:
            return Load(across, vertical)
        above = apply(anchors.moved_weight, *up.moved(full), symbol=anchors.MOVED_WEIGHT.at("m"))
        below = self._downstream(apply, anchors.moved_weight, *down.moved(full))
        return Load(across, vertical, apply(anchors.both_sides, above, downstream=below))

"""The four checks of a saddle or an anchor block, in each load case."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from memorial.calc import block_stability as block
from memorial.document import Cell, Check, Column, Sheet, Table
from memorial.document.tables import SIZED
from memorial.model.block_stability import Body, Footing, Load, Statics
from memorial.model.site import Site
from memorial.notation import Apply, Quantity, Symbol, constant, evaluated
from memorial.project.sections.supports import BlockKeys

CHECK_TITLES = {
    "escorregamento": "Segurança ao escorregamento",
    "tombamento": "Segurança ao tombamento",
    "terco_medio": "Excentricidade na base",
    "pressao_solo": "Pressão na fundação",
}
CHECK_COLUMNS = [
    Column("escorregamento", "Escorreg.", block.SLIDING),
    Column("tombamento", "Tomb.", block.OVERTURNING),
    Column("excentricidade", "Excentr.", block.ECCENTRICITY),
    Column("pressao_maxima", "Pressão máxima", block.MOST_BEARING),
    Column("atende", "Situação"),
]
_NO_TENSION = constant(Symbol("", "Pressão nula", "kPa"), "0 kPa")
_MIDDLE_THIRD = Quantity(Symbol("", "Limite do terço médio", decimals=4), 1 / 6)
_NEGLIGIBLE = 5.0  # newtons: a force that prints as zero has no factor of safety


def with_shared_keys(own: BlockKeys, other: BlockKeys | None) -> BlockKeys:
    """What only one of `apoios` and `ancoragem` gives holds for both."""
    return own.inheriting(other, set(BlockKeys.model_fields)) if other else own


def footing_of(site: Site, keys: BlockKeys, concrete: Quantity, bearing: Quantity) -> Footing:
    quake = keys.coeficiente_sismico
    return Footing(
        concrete,
        site.gravity,
        keys.atrito_fundacao,
        bearing,
        keys.seguranca_escorregamento,
        keys.seguranca_tombamento,
        quake if quake and quake.value else None,
    )


@dataclass(frozen=True)
class LoadCase:
    name: str  # as in "Cheio, dilatação"
    state: str
    load: Callable[[Apply], Load]  # its steps
    preamble: Sheet | None = None  # a draft with steps that only some cases need


@dataclass(frozen=True)
class Stability:
    case: LoadCase
    load: Load
    checks: dict[str, Check]

    @property
    def margin(self) -> float:
        """Of the check that is nearest its limit."""
        return min(check.margin for check in self.checks.values())


def _checks(statics: Statics, state: str, sized: bool) -> list[Check]:
    def check(id: str, value: Quantity, limit: Quantity, *, at_most: bool = False) -> Check:
        return Check(id, "", value, "≤" if at_most else "≥", limit, state=state, sized=sized)

    apply, footing, load, checks = statics.apply, statics.footing, statics.load, []
    pushed = statics.quake or any(abs(force.value) > _NEGLIGIBLE for force in load.across)
    if pushed:
        checks.append(check("escorregamento", statics.sliding(), footing.sliding))
    if pushed or load.vertical.value < -_NEGLIGIBLE:
        checks.append(check("tombamento", statics.overturning(), footing.overturning))
    mean, swing = statics.mean(), statics.swing()
    if mean.value > 0:
        offset = apply(block.eccentricity, mean, swing=swing)
        checks.append(check("terco_medio", offset, _MIDDLE_THIRD, at_most=True))
    else:  # the pipe lifts the block, and no resultant meets the base
        least = apply(block.least_bearing, mean, swing=swing)
        checks.append(check("terco_medio", least, _NO_TENSION))
    if 0 < mean.value < swing.value:
        most = apply(block.lifted_bearing, mean, offset)
    else:
        most = apply(block.most_bearing, mean, swing=swing)
    return [*checks, check("pressao_solo", most, footing.bearing, at_most=True)]


class BlockCases:
    """Every case is computed. Those that govern a check are written, and the worst is printed."""

    def __init__(
        self, footing: Footing, body: Body, cases: list[LoadCase], loads: list[Load], sized: bool
    ) -> None:
        self.footing, self.body, self.sized = footing, body, sized
        self.all = [self._of(evaluated, *each) for each in zip(cases, loads, strict=True)]
        self.governing = min(self.all, key=lambda each: each.margin)

    def _of(self, apply: Apply, case: LoadCase, load: Load) -> Stability:
        checks = _checks(Statics(apply, self.footing, self.body, load), case.state, self.sized)
        return Stability(case, load, {check.id: check for check in checks})

    def _worst_in(self, id: str) -> Stability | None:
        found = [each for each in (self.governing, *self.all) if id in each.checks]
        return min(found, key=lambda each: each.checks[id].margin, default=None)

    def write(self, sheet: Sheet) -> dict[str, Check]:
        """Gives each check in its worst case, without a title."""
        worst = {id: found for id in CHECK_TITLES if (found := self._worst_in(id))}
        sheet.say("Desenvolve-se o caso de menor folga: {state}.", state=self.governing.case.state)
        written: dict[str, Stability] = {}
        preambles: list[Sheet] = []
        for each in (self.governing, *worst.values()):
            case, shown = each.case, each is self.governing
            if case.name in written:
                continue
            if case.preamble and not any(case.preamble is other for other in preambles):
                preambles.append(case.preamble)
                sheet.include(case.preamble, shown=shown)
            draft = sheet.draft(index=sheet.index)
            load = case.load(draft.step)
            draft.say(
                "No tombamento, comparam-se os momentos em torno da aresta da base, divididos por "
                "meio lado. A base fica toda comprimida se a resultante cai no terço médio, isto "
                "é, se a excentricidade não passa de um sexto do lado."
            )
            written[case.name] = self._of(draft.step, case, load)
            sheet.include(draft, shown=shown)
        return {id: written[each.case.name].checks[id] for id, each in worst.items()}


def verdict_cells(checks: Sequence[Check]) -> list[Cell]:
    """Under `CHECK_COLUMNS`."""
    found = {check.value.symbol.name: check.value for check in checks}
    values: list[Cell] = [found.get(each.symbol.name) for each in CHECK_COLUMNS if each.symbol]
    return [*values, all(check.passes for check in checks)]


def for_the_page(table: Table, sized: Sequence[bool]) -> Table:
    """A copy that says so of each sized row. The data formats keep the table, with its booleans."""
    rows: list[list[Cell]] = [
        [*row[:-1], SIZED if row[-1] and is_sized else row[-1]]
        for row, is_sized in zip(table.data_rows, sized, strict=True)
    ]
    return replace(table, id="", rows=rows, shown=True, dense=True)

"""The buried reaches of a pipe: ovalisation, buckling and flotation."""

from memorial.calc import anchors, penstock
from memorial.calc import buried_pipe as buried
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Check, Column, Sheet, Table
from memorial.model.reaches import Reach
from memorial.model.states import State
from memorial.model.wall import ReachWall
from memorial.notation import Quantity, constant
from memorial.project.sections.burial import Burial

Vacuum = tuple[Quantity, str]  # the greatest inside the pipe, and the state in which it is

_DRY = constant(buried.GROUNDWATER, "0 m", "lençol freático não informado")
_COLUMNS = [
    REACH_COLUMN,
    Column("ovalizacao", "Ovalização", buried.OVALISATION),
    Column("pressao_externa", "Pressão externa", buried.EXTERNAL_PRESSURE),
    Column("pressao_externa_admissivel", "Admissível", buried.ALLOWABLE_PRESSURE),
    Column("flutuacao", "Flutuação", buried.FLOTATION),
]


class _Trench:
    """Writes one reach on its own draft."""

    def __init__(
        self, sheet: Sheet, study: Study, wall: ReachWall, keys: Burial, vacuum: Vacuum, name: str
    ) -> None:
        self.reach, self.study, self.keys, self.name = wall.reach, study, keys, name
        self.sheet, self.thickness = self.reach.draft(sheet), self.reach.wall or wall.required
        self.stiffness = self._stiffness()
        self.checks = [self._ovalisation(), self._buckling(*vacuum), self._flotation()]

    @property
    def results(self) -> list[Quantity]:
        """Under `_COLUMNS`."""
        oval, pressure, floating = self.checks
        return [oval.value, pressure.value, pressure.limit, floating.value]

    def _stiffness(self) -> Quantity:
        sheet, reach = self.sheet, self.reach
        if reach.keys.rigidez:
            return sheet.step(buried.stiffness_by_class, reach.keys.rigidez)
        modulus = reach.needed("modulo_elasticidade")
        return sheet.step(buried.ring_stiffness, modulus, self.thickness, diameter=reach.diameter)

    def _ovalisation(self) -> Check:
        keys = self.keys
        value = self.sheet.step(
            buried.ovalisation,
            keys.peso_especifico_solo,
            keys.cobrimento,
            keys.carga_trafego,
            stiffness=self.stiffness,
            soil=keys.modulo_solo,
            id="ovalizacao",
        )
        limit = buried.LINED_LIMIT if keys.revestido else buried.BARE_LIMIT
        advice = "Compacte melhor o reaterro ou use um tubo mais rígido."
        title = f"Ovalização {self.name}"
        return Check("ovalizacao", title, value, "≤", limit, advice, state=State.EMPTY)

    def _buckling(self, vacuum: Quantity, state: str) -> Check:
        sheet, keys, water = self.sheet, self.keys, self.keys.altura_agua or _DRY
        sheet.say("Contido pelo reaterro, o tubo deve resistir à soma das pressões externas.")
        support = sheet.step(buried.elastic_support, keys.cobrimento)
        buoyancy = sheet.step(buried.buoyancy_factor, water, cover=keys.cobrimento)
        limit = sheet.step(
            buried.allowable_pressure,
            buoyancy,
            support=support,
            soil=keys.modulo_solo,
            stiffness=self.stiffness,
            safety=keys.seguranca_flambagem,
            id="pressao_externa_admissivel",
        )
        value = sheet.step(
            buried.external_pressure,
            buoyancy,
            keys.peso_especifico_solo,
            keys.cobrimento,
            self.study.density,
            self.study.gravity,
            water=water,
            traffic=keys.carga_trafego,
            vacuum=vacuum,
            id="pressao_externa",
        )
        advice = "Compacte melhor o reaterro, aumente a aeração ou use um tubo mais rígido."
        title = f"Flambagem {self.name} sob o solo"
        return Check("pressao_externa", title, value, "≤", limit, advice, state=state)

    def _flotation(self) -> Check:
        sheet, keys, reach, study = self.sheet, self.keys, self.reach, self.study
        sheet.say(
            "Vazio e submerso, o tubo é retido pelo próprio peso e pelo solo sobre ele.{water}",
            water="" if keys.altura_agua else " Supõe-se a vala inundada até a superfície.",
        )
        outer, shell = reach.diameter, []
        if wall := self.thickness:
            outer = sheet.step(penstock.outer_diameter, reach.diameter, wall=wall)
            density = reach.needed("massa_especifica")
            shell = [
                sheet.step(anchors.shell_load, study.gravity, density, reach.diameter, wall=wall)
            ]
        value = sheet.step(
            buried.flotation,
            shell,
            outer,
            keys.peso_especifico_solo,
            cover=keys.cobrimento,
            density=study.density,
            gravity=study.gravity,
            water=keys.altura_agua or keys.cobrimento,
            id="flutuacao",
        )
        title, advice = f"Flutuação {self.name}", "Aumente o cobrimento, ou lastreie o tubo."
        limit = keys.seguranca_flutuacao
        return Check("flutuacao", title, value, "≥", limit, advice, state=State.EMPTY)


def _state_gaps(sheet: Sheet, reaches: list[Reach], checked: int, name: str) -> None:
    if checked < len(reaches):
        sheet.unverified(
            "carga_do_solo",
            f"Parede {name} sob o peso do solo, e sua flutuação",
            "O método vale para tubos flexíveis, de aço ou de plástico, e pede a espessura ou a "
            "classe de rigidez.",
        )
    if any(reach.burial and not reach.burial.altura_agua for reach in reaches):
        sheet.unverified(
            "lencol_freatico",
            f"Pressão do lençol freático sobre a parede {name}",
            "A altura da água sobre o tubo enterrado não foi informada.",
        )
    sheet.unverified(
        "tensao_longitudinal_enterrado",
        f"Tensões longitudinais nos trechos enterrados {name}",
        "O programa não calcula as devidas à temperatura e aos recalques.",
    )


def write_buried(
    sheet: Sheet, study: Study, walls: list[ReachWall], vacuums: dict[int, Vacuum], name: str
) -> None:
    """`vacuums` has the number of each reach whose stiffness is known."""
    reaches = [each.reach for each in walls if each.reach.burial]
    trenches = [
        _Trench(sheet, study, each, keys, vacuums[each.reach.number], name)
        for each in walls
        if (keys := each.reach.burial)
        and each.reach.material.is_flexible
        and each.reach.number in vacuums
    ]
    if reaches:
        _state_gaps(sheet, reaches, len(trenches), name)
    if not trenches:
        return
    sheet.heading("Trechos enterrados" if len(trenches) > 1 else "Trecho enterrado")
    sheet.say("Sem pressão interna, o tubo se ovaliza sob o solo até que o reaterro o contenha.")
    worst = min(trenches, key=lambda each: min(check.margin for check in each.checks))
    sheet.include_one([each.sheet for each in trenches], trenches.index(worst))
    rows: list[list[Cell]] = [[each.reach.number, *each.results] for each in trenches]
    table = Table("enterrados", "Trechos enterrados", _COLUMNS, rows, shown=len(rows) > 1)
    if table.shown:
        sheet.say("Detalhou-se o {name}; a {table} traz todos.", name=worst.reach.name, table=table)
    sheet.add(table)
    by_column = zip(*(each.results for each in trenches), strict=True)
    for column, values, pick in zip(_COLUMNS[1:], by_column, (max, max, min, min), strict=True):
        sheet.record(column.id, pick(values))
    for checks in zip(*(each.checks for each in trenches), strict=True):
        sheet.worst(list(checks))

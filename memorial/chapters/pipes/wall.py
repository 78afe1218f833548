"""Chapter: the walls of the headrace and of the penstock."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from memorial.calc import materials, surge_tank, wall
from memorial.calc.symbols import WALL
from memorial.calc.water_hammer import MAXIMUM_HEAD
from memorial.chapters.pipes.penstock import headrace_statics
from memorial.chapters.pipes.steel_mass import write_steel_mass
from memorial.chapters.pipes.wall_collapse import write_draining
from memorial.chapters.pipes.wall_gaps import state_missing_supports, state_wall_gaps
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Check, Column, Sheet, Table
from memorial.document.reach_drafts import include_reaches
from memorial.model.pipes import Headrace, Penstock, PipeFlow
from memorial.model.pressures import DesignHeads, TankSwing
from memorial.model.profile import gives_whole_drop, joins_penstock
from memorial.model.reaches import Reach
from memorial.model.states import State
from memorial.model.surfaces import FLOOD_RISE, ForebayLevels, HeadraceInlet, Surface
from memorial.model.wall import (
    PenstockWalls,
    ReachWall,
    allowable_stress,
    hoop_formula,
    required_wall,
)
from memorial.notation import Quantity, listing
from memorial.notation.choices import along
from memorial.notation.expression import Value

_THIN_WALL_RATIO = 0.1  # the usual limit of membrane theory: e/D up to 1/10


def _warn_of_strength(sheet: Sheet, reach: Reach) -> None:
    if reach.material.family == "rock":
        sheet.warn(
            "rocha_nao_verificada",
            "No túnel sem revestimento, é a cobertura de rocha que resiste à pressão interna, e "
            "ela não foi verificada.",
        )
        return
    sheet.warn(
        "sem_resistencia",
        "A parede do tubo ({material}) não foi verificada à pressão interna, pois falta a tensão "
        "admissível. Informe-a ou confira a classe de pressão com o fabricante.",
        material=reach.material.name,
    )


def _stresses(sheet: Sheet, result: ReachWall, thickness: Quantity) -> None:
    reach = result.reach
    tube: Value = {"pressure": result.pressure, "diameter": reach.diameter, "wall": thickness}
    sheet.say("Com a espessura adotada, a pressão interna causa as tensões a seguir.")
    result.hoop = sheet.step(wall.hoop_stress, **tube, id="tensao_circunferencial")
    result.inner_hoop = result.hoop
    if (formula := hoop_formula(reach)) is not wall.hoop_stress:
        sheet.say("No tubo plástico, de parede mais espessa, vale a tensão no diâmetro médio.")
        result.hoop = sheet.step(formula, **tube, id="tensao_diametro_medio")
    result.longitudinal = sheet.step(wall.longitudinal_stress, **tube, id="tensao_longitudinal")
    result.combined = sheet.step(
        wall.membrane_von_mises,
        result.hoop,
        longitudinal=result.longitudinal,
        id="tensao_von_mises",
    )
    strength = reach.optional("tensao_escoamento")
    if strength and result.hoop.value > 0:
        result.safety = sheet.step(
            wall.actual_safety, strength, stress=result.hoop, id="coeficiente_seguranca"
        )
    nominal = reach.material.default(materials.YIELD_STRESS)
    if (
        reach.keys.material in materials.STEEL_GRADES
        and strength
        and nominal
        and nominal < strength
    ):
        sheet.warn(
            "escoamento_acima_do_nominal",
            "A tensão de escoamento informada, de {given}, passa dos {nominal} do {steel}.",
            given=strength,
            nominal=nominal,
            steel=reach.material.name,
        )
    if thickness.value > _THIN_WALL_RATIO * reach.diameter.value:
        sheet.warn(
            "parede_espessa",
            "A espessura de {e} passa de um décimo do diâmetro: as fórmulas de parede fina "
            "subestimam a tensão na face interna.",
            e=thickness,
        )


def _reach_wall(sheet: Sheet, study: Study, reach: Reach, head: Quantity, state: str) -> ReachWall:
    head = along(reach.length, head)
    pressure = sheet.step(wall.pressure, study.density, study.gravity, head, id="pressao")
    result = ReachWall(reach, head, state, pressure, allowable_stress(sheet.step, reach))
    if result.allowable:
        sheet.record("tensao_admissivel", result.allowable)
        if reach.material.family == "steel":
            sheet.say(
                "No aço, a espessura desconta a eficiência das soldas, ganha a sobre-espessura "
                "para corrosão e não fica abaixo do mínimo construtivo."
            )
        required = required_wall(sheet.step, reach, pressure, result.allowable)
        result.required = sheet.record("espessura_necessaria", required)
    else:
        _warn_of_strength(sheet, reach)
    if reach.wall:
        _stresses(sheet, result, reach.wall)
    return result


def _table(walls: list[ReachWall]) -> Table:
    columns = [
        REACH_COLUMN,
        Column("carga_maxima", "Carga máxima", MAXIMUM_HEAD),
        Column("pressao", "Pressão", wall.PRESSURE),
        Column("espessura_necessaria", "Espessura necessária", wall.REQUIRED_WALL),
        Column("espessura", "Espessura adotada", WALL),
        Column("tensao_circunferencial", "Tensão circunferencial", wall.HOOP_STRESS),
        Column("pressao_colapso", "Pressão de colapso", wall.COLLAPSE_PRESSURE),
    ]
    rows: list[list[Cell]] = [
        [w.reach.number, w.head, w.pressure, w.required, w.reach.wall, w.hoop, w.collapse]
        for w in walls
    ]
    return Table("paredes", "Parede de cada trecho", columns, rows, shown=len(rows) > 1)


def _check_thickness(
    sheet: Sheet, walls: list[ReachWall], name: str, state: str, sized: bool
) -> None:
    walls = sorted(walls, key=lambda each: each.demand, reverse=True)  # a tie goes to that printed
    title, advice = f"Espessura da parede {name}", "Aumente a espessura."
    checks = [
        Check("espessura", title, w.reach.wall, "≥", w.required, advice, state=state, sized=sized)
        for w in walls
        if w.reach.wall and w.required
    ]
    if checks:
        sheet.worst(checks)


def _record_extremes(sheet: Sheet, walls: list[ReachWall]) -> dict[str, Quantity]:
    extremes = {}
    listed: list[tuple[str, list[Quantity | None], Callable[..., Quantity]]] = [
        ("pressao", [w.pressure for w in walls], max),
        ("tensao_admissivel", [w.allowable for w in walls], min),
        ("espessura_necessaria", [w.required for w in walls], max),
        ("tensao_circunferencial", [w.inner_hoop for w in walls], max),
        ("tensao_diametro_medio", [w.hoop for w in walls if w.hoop is not w.inner_hoop], max),
        ("tensao_longitudinal", [w.longitudinal for w in walls], max),
        ("tensao_von_mises", [w.combined for w in walls], max),
        ("coeficiente_seguranca", [w.safety for w in walls], min),
        ("pressao_colapso", [w.collapse for w in walls], min),
    ]
    for id, values, pick in listed:
        if known := [value for value in values if value]:
            extremes[id] = sheet.record(id, pick(known))
    return extremes


def _write_walls(
    sheet: Sheet,
    study: Study,
    pipe: PipeFlow,
    heads: list[Quantity],
    name: str,
    state: str,
    troughs: Sequence[Quantity],
    sized: bool = False,
) -> list[ReachWall]:
    """The wall of any pipe under each reach's highest head. `name` is as in "do conduto"."""
    reaches = [each.reach for each in pipe.reaches]
    drafts = [reach.draft(sheet) for reach in reaches]
    walls = [
        _reach_wall(draft, study, reach, head, state)
        for draft, reach, head in zip(drafts, reaches, heads, strict=True)
    ]
    for each, trough in zip(walls, troughs, strict=False):  # there may be none
        each.least_head = trough
    worst = max(walls, key=lambda each: each.demand)
    sheet.heading("Pressão interna")
    if len(walls) > 1:
        sheet.say("Detalha-se o {name}, o de menor folga.", name=worst.reach.name)
    include_reaches(sheet, drafts, walls.index(worst))
    _check_thickness(sheet, walls, name, state, sized)
    walls = write_draining(sheet, study, walls, max(each.flow for each in pipe.reaches), name)
    table = _table(walls)
    if table.shown:
        sheet.say("A {table} resume a parede de todos os trechos.", table=table)
    sheet.add(table)
    state_wall_gaps(sheet, walls, name)
    if required := _record_extremes(sheet, walls).get("espessura_necessaria"):
        sheet.highlight(required, f"Parede necessária {name.removesuffix(' forçado')}")
        sheet.conclude(
            "A parede {name} precisa de {required} no ponto mais solicitado.",
            name=name,
            required=required,
        )
    if any(each.required and not each.reach.wall for each in walls):
        sheet.warn(
            "sem_espessura",
            "Onde a espessura {name} não foi informada, calcula-se apenas a necessária. Ao "
            "escolher o tubo, informe-a e refaça o memorial.",
            name=name,
        )
    return walls


def _without_hammer(
    sheet: Sheet,
    study: Study,
    reaches: list[Reach],
    statics: list[Quantity],
    tank: TankSwing | None,
) -> list[Quantity]:
    deepest = [max(ends) for ends in pairwise(statics)]
    if tank:
        sheet.say(
            "A chaminé protege a adução do golpe de aríete. A parede recebe a carga estática no "
            "ponto mais baixo de cada trecho, somada à elevação na chaminé."
        )
        drafts = [reach.draft(sheet) for reach in reaches]
        pairs = zip(drafts, deepest, strict=True)
        heads = [draft.step(surge_tank.design_head, head, rise=tank.rise) for draft, head in pairs]
        highest = max(heads)
        sheet.include_one(drafts, heads.index(highest))
        return heads
    sheet.say("A parede recebe a carga estática no ponto mais baixo de cada trecho.")
    if not study.project.camara_carga:
        sheet.warn(
            "sem_golpe",
            "A parede da adução não inclui o golpe de aríete. Se ela chega à turbina, descreva-a "
            "como conduto forçado.",
        )
        sheet.unverified(
            "golpe_na_parede",
            "Parede da adução sob golpe de aríete",
            "A adução não termina em câmara de carga, chaminé nem conduto forçado.",
        )
    return deepest


def _raised(
    sheet: Sheet, reaches: list[Reach], heads: list[Quantity], surface: Surface
) -> list[Quantity]:
    sheet.say("Soma-se {cause}.", cause=listing(surface.causes))
    drafts = [reach.draft(sheet) for reach in reaches]
    pairs = zip(drafts, heads, strict=True)
    raised = [draft.step(wall.flooded_head, head, surcharge=surface.rise) for draft, head in pairs]
    sheet.include_one(drafts, raised.index(max(raised)))
    return raised


def write_headrace(
    study: Study,
    headrace: Headrace,
    penstock: Penstock | None,
    design: DesignHeads | None,
    tank: TankSwing | None,
    inlet: HeadraceInlet,
    forebay: ForebayLevels | None,
) -> None:
    sheet = study.chapter("parede_aducao", "Parede da adução", prefix="aducao")
    reaches = [each.reach for each in headrace.pipe.reaches]
    if design and design.upstream:
        sheet.say("Sem chaminé, a adução recebe a carga estática e sua parte do golpe de aríete.")
        heads, state = design.peaks[: design.upstream], design.state
    else:
        statics = headrace_statics(sheet, study, headrace, penstock)
        heads = _without_hammer(sheet, study, reaches, statics, tank)
        # A forebay at either end of the pipe lifts its heads, and has the flood in its rise.
        surface = forebay.surface if forebay else inlet.surface
        if surface.rise and surface.rise.value > 0:
            heads = _raised(sheet, reaches, heads, surface)
        state = surface.highest_state
        if not tank and set(surface.causes) <= {FLOOD_RISE}:
            state = state.replace(State.REJECTION, State.REST)
    troughs = design.troughs[: design.upstream] if design else []
    _write_walls(sheet, study, headrace.pipe, heads, "da adução", state, troughs)
    pipe = study.project.conduto
    if not (headrace.depth or (pipe and joins_penstock(study) and gives_whole_drop(pipe))):
        sheet.unverified(
            "carga_na_parede",
            "Parede da adução sob a carga estática real",
            "Sem cotas nem desníveis, a adução foi tomada no nível da água.",
        )
    if any(reach.material.family != "rock" for reach in reaches):
        sheet.unverified(
            "apoios",
            "Apoios e ancoragens da adução",
            "O programa só calcula os do conduto forçado.",
        )


def write_penstock(
    study: Study, penstock: Penstock, design: DesignHeads | None
) -> PenstockWalls | None:
    if not design:  # there is no gross head, and the penstock's chapter says so
        return None
    reaches = [each.reach for each in penstock.pipe.reaches]
    heads = [design.highest_in(reach.number) for reach in reaches]
    sheet = study.chapter("parede", "Parede do conduto forçado", prefix="conduto")
    creeps = any(reach.material.family == "plastic" for reach in reaches)
    sheet.say(
        "A parede é dimensionada no ponto mais carregado, sob a carga estática somada à "
        "sobrepressão{tank}.{creep}",
        tank=" e à elevação na chaminé" if study.project.chamine else "",
        creep=" Como os plásticos sofrem fluência, a tensão admissível não passa da de longa "
        "duração."
        if creeps
        else "",
    )
    typed = study.project.conduto
    sized = bool(typed and not any(keys.espessura for keys in typed.reaches()))
    name = "do conduto forçado"
    troughs = design.troughs[design.upstream :]
    walls = _write_walls(sheet, study, penstock.pipe, heads, name, design.state, troughs, sized)
    if typed and sum(not keys.desnivel for keys in typed.reaches()) > 1:
        sheet.unverified(
            "carga_na_parede",
            "Parede dos trechos do conduto forçado sob a carga estática real",
            "Faltam os desníveis dos trechos; a queda foi repartida pelos comprimentos.",
        )
    state_missing_supports(sheet, study.project, reaches)
    weighed = sheet.draft()
    write_steel_mass(weighed, reaches)
    sheet.include(weighed, shown=bool(study.project.orcamento))
    return PenstockWalls(walls)

"""Chapter: the walls of the headrace and of the penstock."""

from collections.abc import Callable
from itertools import pairwise

from memorial.calc import surge_tank, wall
from memorial.calc.symbols import WALL
from memorial.calc.water_hammer import MAXIMUM_HEAD
from memorial.chapters.pipes.penstock import headrace_statics
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Check, Column, Sheet, Table
from memorial.document.reach_drafts import include_reaches
from memorial.model.pipes import Headrace, Penstock
from memorial.model.pressures import DesignHeads, TankSwing
from memorial.model.reaches import Reach
from memorial.model.wall import PenstockWalls, ReachWall, allowable_stress, required_wall
from memorial.notation import Quantity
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
    sheet.say("Ao esvaziar, o tubo pode ficar sob vácuo, e a pressão externa tende a amassá-lo.")
    reach.needed("modulo_elasticidade"), reach.needed("poisson")
    result.collapse = sheet.step(
        wall.collapse_pressure,
        reach.needed("modulo_elasticidade"),
        reach.needed("poisson"),
        thickness,
        diameter=reach.diameter,
        id="pressao_colapso",
    )
    if thickness.value > _THIN_WALL_RATIO * reach.diameter.value:
        sheet.warn(
            "parede_espessa",
            "A espessura de {e} passa de um décimo do diâmetro: as fórmulas de parede fina "
            "subestimam a tensão na face interna.",
            e=thickness,
        )


def _reach_wall(sheet: Sheet, study: Study, reach: Reach, head: Quantity) -> ReachWall:
    pressure = sheet.step(wall.pressure, study.density, study.gravity, head, id="pressao")
    result = ReachWall(reach, head, pressure, allowable_stress(sheet.step, reach))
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


def _collapse_check(reach: Reach, pressure: Quantity, name: str) -> Check:
    waiver = (
        "A aeração declarada no projeto impede o vácuo; seu dimensionamento é à parte."
        if reach.keys.aeracao
        else "Os enrijecedores declarados no projeto respondem pelo colapso; seu cálculo é à parte."
        if reach.keys.enrijecedores
        else ""
    )
    advice = "Preveja aeração ou anéis enrijecedores, ou aumente a espessura."
    title = f"Colapso {name} sob vácuo total"
    return Check("colapso", title, pressure, "≥", wall.FULL_VACUUM, advice, waiver)


def _checks(sheet: Sheet, walls: list[ReachWall], name: str) -> None:
    walls = sorted(walls, key=lambda each: each.demand, reverse=True)  # a tie goes to that printed
    thickness = [
        Check(
            "espessura",
            f"Espessura da parede {name}",
            w.reach.wall,
            "≥",
            w.required,
            "Aumente a espessura.",
        )
        for w in walls
        if w.reach.wall and w.required
    ]
    collapse = [_collapse_check(w.reach, w.collapse, name) for w in walls if w.collapse]
    for checks in (thickness, collapse):
        if checks:
            sheet.worst(checks)


def _record_extremes(sheet: Sheet, walls: list[ReachWall]) -> dict[str, Quantity]:
    extremes = {}
    listed: list[tuple[str, list[Quantity | None], Callable[..., Quantity]]] = [
        ("pressao", [w.pressure for w in walls], max),
        ("tensao_admissivel", [w.allowable for w in walls], min),
        ("espessura_necessaria", [w.required for w in walls], max),
        ("tensao_circunferencial", [w.hoop for w in walls], max),
        ("tensao_longitudinal", [w.longitudinal for w in walls], max),
        ("tensao_von_mises", [w.combined for w in walls], max),
        ("coeficiente_seguranca", [w.safety for w in walls], min),
        ("pressao_colapso", [w.collapse for w in walls], min),
    ]
    for id, values, pick in listed:
        if known := [value for value in values if value]:
            extremes[id] = sheet.record(id, pick(known))
    return extremes


def write_walls(
    sheet: Sheet, study: Study, reaches: list[Reach], heads: list[Quantity], name: str
) -> list[ReachWall]:
    """The wall of any pipe under each reach's highest head. `name` is as in "do conduto"."""
    drafts = [reach.draft(sheet) for reach in reaches]
    walls = [
        _reach_wall(draft, study, reach, head)
        for draft, reach, head in zip(drafts, reaches, heads, strict=True)
    ]
    worst, table = max(walls, key=lambda each: each.demand), _table(walls)
    if table.shown:
        template = "Detalha-se o {name}, o de menor folga; a {table} traz todos os trechos."
        sheet.say(template, name=worst.reach.name, table=table)
    include_reaches(sheet, drafts, walls.index(worst))
    sheet.add(table)
    _checks(sheet, walls, name)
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
            "Onde a espessura {name} não foi informada, calcula-se apenas a necessária; as "
            "tensões e o colapso não são verificados. Ao escolher o tubo, informe-a e refaça o "
            "memorial.",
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
    return deepest


def write_headrace(
    study: Study,
    headrace: Headrace,
    penstock: Penstock | None,
    design: DesignHeads | None,
    tank: TankSwing | None,
) -> None:
    sheet = study.chapter("parede_aducao", "Parede da adução", prefix="aducao")
    reaches = [each.reach for each in headrace.pipe.reaches]
    if design and design.upstream:
        sheet.say("Sem chaminé, a adução recebe a carga estática e sua parte do golpe de aríete.")
        heads = design.peaks[: design.upstream]
    else:
        statics = headrace_statics(sheet, study, headrace, penstock)
        heads = _without_hammer(sheet, study, reaches, statics, tank)
    write_walls(sheet, study, reaches, heads, "da adução")


def write_penstock(study: Study, penstock: Penstock, design: DesignHeads) -> PenstockWalls:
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
    return PenstockWalls(write_walls(sheet, study, reaches, heads, "do conduto forçado"))

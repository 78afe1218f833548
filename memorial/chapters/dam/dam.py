"""Chapter: the stability of a concrete gravity dam."""

from collections.abc import Sequence
from dataclasses import replace

from memorial.calc import gravity_dam as dam
from memorial.chapters.dam import drawings, geometry, tables
from memorial.chapters.dam.cases import cases_table, load_cases
from memorial.chapters.headworks.freeboard import still_level
from memorial.chapters.study import Notebook
from memorial.document import Check, Sheet
from memorial.model.dam_checks import Assessment, assess
from memorial.model.dam_loads import LoadCase
from memorial.model.dam_stability import GravitySection, Plane
from memorial.model.flood_passage import SpilledFlood
from memorial.model.states import ReservoirLevels
from memorial.model.tailwater import FloodTailwater
from memorial.notation import Quantity, evaluated, listing, lower_first
from memorial.project.schema import Project
from memorial.project.sections.dam import Dam


def _refuse_levels(project: Project, section: Dam) -> None:
    if not (level := still_level(project)):
        message = "falta usina.nivel_montante, o nível normal do reservatório. Informe-o."
        raise section.refusal("", message)
    if (ground := section.foundation) and not ground < level:
        message = f"deve ficar abaixo do nível normal, de {level}. Confira as cotas."
        raise section.refusal("cota_fundacao", message)


def _refuse_misplaced(section: Dam, body: GravitySection, normal: LoadCase) -> None:
    if section.drenos and section.drenos.value >= body.outline.base:
        base = Quantity(dam.BASE, body.outline.base)
        raise section.refusal("drenos", f"ficam fora da base, que tem {base}. Confira a distância.")
    silt = section.altura_sedimentos
    if silt and silt.value > min(body.outline.height, normal.upstream) + 1e-6:
        message = "passa do topo da barragem ou do nível normal. Meça-a a partir da fundação."
        raise section.refusal("altura_sedimentos", message)


def _state_loads(sheet: Sheet, notebook: Notebook, body: GravitySection, normal: LoadCase) -> None:
    section, constants = body.section, notebook.project.constantes
    water = Quantity(dam.WATER_WEIGHT, body.water)
    sheet.assume(constants.gravidade, constants.massa_especifica_agua)
    sheet.say(
        "A água, com {water:=}, pressiona os dois paramentos; seu peso sobre o topo não é contado. "
        "A subpressão varia linearmente entre os dois pés{drains}.",
        water=water,
        drains=", passando pelo valor da linha de drenos" if section.drenos else "",
    )
    depth = Quantity(dam.UPSTREAM_DEPTH, normal.upstream)
    if section.drenos:
        notebook.assume(section, "drenos_no_corpo")
        low = Quantity(dam.DOWNSTREAM_DEPTH, normal.downstream)
        sheet.step(dam.drain_head, depth, downstream=low, title="Carga nos drenos, no caso normal")
    if silt := section.altura_sedimentos:
        if silt.value:
            weight, factor = section.peso_especifico_sedimentos, section.empuxo_sedimentos
            sheet.step(dam.silt_thrust, weight, factor, silt, id="empuxo_sedimentos")
    else:
        sheet.unverified("sedimentos", "Barragem assoreada", "falta barragem.altura_sedimentos")
    sheet.say(
        "No sismo, o peso gera forças de inércia no centro de gravidade, com {across:=} para "
        "jusante e {up:=} para cima, e a água exerce um empuxo a mais, a 0,4 de sua altura.",
        across=section.sismo_horizontal,
        up=section.sismo_vertical,
    )
    sheet.step(dam.westergaard, section.sismo_horizontal, water, depth, depth=depth)
    sheet.say(
        "O contato não resiste à tração, que não é admitida no caso normal. Onde ela aparece, "
        "abre-se uma fissura, com toda a pressão do reservatório, até que a tensão em sua ponta se "
        "anule; os drenos que ela ultrapassa deixam de agir. No sismo, a subpressão continua a do "
        "caso normal. A coesão só age no trecho comprimido."
    )


def _write_case(sheet: Sheet, plane: Plane, friction: Quantity) -> Assessment:
    """The steps are printed for the normal case, and for any that cracks or fails."""
    case = plane.block.case
    draft, table = sheet.draft(case.id), tables.forces_table(plane)
    table.id = f"/{draft.full_id(table.id)}"
    assessed = assess(draft.step, plane, friction)
    for id in ("fissura", "tensao_maxima"):
        if id in assessed.values:
            draft.record(id, assessed.values[id])
    crack, worked = assessed.values["fissura"], case.rank == 0 or bool(plane.crack)
    if not plane.compressed:
        state = "Nenhum comprimento de fissura dá equilíbrio: a base se abre por inteiro."
    else:
        state = f"Há tração, e a fissura chega a {crack}." if plane.crack else ""
    if plane.overhang:
        state += " O tombamento é o da parte em balanço, em torno da borda da base."
    sheet.show(
        "A {table} soma as forças {case}. {state}", table=table, case=case.state, state=state
    )
    sheet.include(draft, shown=worked or not all(check.passes for check in assessed.checks))
    return assessed


def _check_base(sheet: Sheet, assessed: Sequence[Assessment], *, sized: bool) -> None:
    """Every check is exported. Of each kind, the page has the worst and those that fail."""
    every = [(each.plane.block.case, check) for each in assessed for check in each.checks]
    for case, check in every:
        worst = check is min((c for _, c in every if c.id == check.id), key=lambda c: c.margin)
        named = replace(check, id=f"{case.id}.{check.id}", title=f"{check.title} (barragem)")
        sheet.worst([replace(named, state=case.state, sized=sized, shown=worst, listed=worst)])


def _write_joints(
    sheet: Sheet, body: GravitySection, cases: list[LoadCase], friction: Quantity, ground: float
) -> list[Assessment]:
    sheet.heading("Juntas acima da fundação")
    assessed = [assess(evaluated, body.plane(c, y), friction) for y in body.joints for c in cases]
    table = tables.joints_table(assessed, ground)
    own = body.section.atrito_juntas or body.section.coesao_juntas
    sheet.say(
        "O cálculo é repetido em cada mudança de talude, com {strength} ({table}, em apêndice). De "
        "cada verificação, mostra-se a pior.",
        strength="a resistência das juntas" if own else "o atrito e a coesão da fundação",
        table=sheet.add(table, to_appendix=True),
    )
    by_kind: dict[str, list[Check]] = {}
    for each in assessed:
        block = each.plane.block
        state = f"{block.case.state}, na cota {Quantity(dam.FOUNDATION, ground + block.height)}"
        for check in each.checks:
            title = f"{check.title} (juntas da barragem)"
            named = replace(check, id=f"juntas.{check.id}", title=title, state=state)
            by_kind.setdefault(check.id, []).append(named)
    for checks in by_kind.values():
        sheet.worst(checks)
    return assessed


def _conclude(sheet: Sheet, base: Sequence[Assessment], joints: Sequence[Assessment]) -> None:
    def names(assessed: Sequence[Assessment]) -> str:
        return listing(dict.fromkeys(lower_first(a.plane.block.case.title) for a in assessed))

    failing = [a for a in (*base, *joints) if not all(check.passes for check in a.checks)]
    if failing:
        sheet.conclude("A seção não atende aos critérios nestes casos: {x}.", x=names(failing))
    else:
        sheet.conclude("A seção atende aos critérios nos casos calculados: {x}.", x=names(base))
    if sliding := [a.values["deslizamento"] for a in base if "deslizamento" in a.values]:
        sheet.highlight(min(sliding), "Menor segurança da barragem ao deslizamento")


def _list_unverified(
    sheet: Sheet, section: Dam, spilled: SpilledFlood | None, *, overflows: bool
) -> None:
    if not section.tensao_admissivel:
        reason = "falta barragem.tensao_admissivel"
        sheet.unverified("compressao", "Tensão no terreno de fundação da barragem", reason)
    if spilled:
        other = "dos trechos não vertentes" if overflows else "do vertedouro"
        sheet.unverified("outra_secao", f"Estabilidade {other}", "calcula-se uma só seção")


def write(
    notebook: Notebook,
    section: Dam,
    levels: ReservoirLevels,
    spilled: SpilledFlood | None,
    tailwater: FloodTailwater | None,
) -> None:
    project = notebook.project
    _refuse_levels(project, section)
    sheet = notebook.chapter("barragem", "Barragem")
    top, overflows = geometry.write_top(sheet, project, levels.flood, spilled)
    if section.tipo == "aterro" or not section.foundation:
        reason = "o programa calcula só seções de concreto"
        sheet.unverified("estabilidade", "Taludes e percolação da barragem de aterro", reason)
        sheet.highlight(top)
        sheet.conclude("O coroamento fica na cota {top}.", top=top)
        return
    ground, constants = section.foundation.value, project.constantes
    if top.value - ground < 0.1:
        raise section.refusal("cota_fundacao", f"deve ficar abaixo do topo, em {top}.")
    water = constants.massa_especifica_agua.value * constants.gravidade.value
    cases = load_cases(sheet, project, levels.flood, tailwater, overflows=overflows)
    friction = section.atrito or sheet.step(dam.friction, section.angulo_atrito, id="atrito")
    own = spilled if overflows else None
    shape = geometry.write_shape(sheet, section, top.value - ground, own, (cases, friction, water))
    body = GravitySection(section, shape.outline, shape.joints, water)
    _refuse_misplaced(section, body, cases[0])
    sheet.show("A {figure} mostra a seção.", figure=drawings.section_figure(body, cases, ground))
    sheet.add(geometry.vertices_table(body.outline))
    length = section.comprimento or (own.length if own else None)
    geometry.write_weight(sheet, section, body.outline, length)

    sheet.heading("Cargas")
    sheet.show(
        "Verifica-se um metro de barragem, como corpo rígido, nos casos da {table}.",
        table=cases_table(section, cases),
    )
    _state_loads(sheet, notebook, body, cases[0])

    sheet.heading("Estabilidade na fundação")
    sheet.say(
        "As forças são positivas para baixo e para jusante. Os braços e os momentos referem-se ao "
        "pé de jusante, e cada momento conta conforme seu sinal."
    )
    base = [_write_case(sheet, body.plane(case), friction) for case in cases]
    sheet.show(
        "As mesmas equações dão a {table}, e a {figure} mostra os diagramas. De cada verificação, "
        "apresentam-se o pior caso e os que não atendem.",
        table=tables.results_table(base),
        figure=drawings.loads_figure(base),
    )
    _check_base(sheet, base, sized=shape.sized)
    joints = _write_joints(sheet, body, cases, friction, ground) if body.joints else []
    _list_unverified(sheet, section, spilled, overflows=overflows)
    _conclude(sheet, base, joints)

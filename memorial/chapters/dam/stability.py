"""The stability of one gravity section, on its foundation and at its joints."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from memorial.calc import gravity_dam as dam
from memorial.chapters.dam import drawings, tables
from memorial.chapters.dam.crest import write_crest
from memorial.chapters.dam.geometry import Shape
from memorial.chapters.study import Notebook
from memorial.document import Check, Sheet
from memorial.model.dam_checks import Assessment, assess
from memorial.model.dam_loads import LoadCase
from memorial.model.dam_stability import GravitySection, Plane
from memorial.notation import Quantity, evaluated, listing, lower_first
from memorial.project.schema import Project
from memorial.project.sections.dam import Dam


@dataclass(frozen=True)
class Part:
    """How the text names a section."""

    name: str
    of: str


DAM, WEIR = Part("barragem", "da barragem"), Part("vertedouro", "do vertedouro")


def water_weight(project: Project) -> float:
    return project.constantes.massa_especifica_agua.value * project.constantes.gravidade.value


def refuse_misplaced(section: Dam, body: GravitySection, normal: LoadCase) -> None:
    if section.drenos and section.drenos.value >= body.outline.base:
        base = Quantity(dam.BASE, body.outline.base)
        raise section.refusal("drenos", f"ficam fora da base, que tem {base}. Confira a distância.")
    silt = section.altura_sedimentos
    if silt and silt.value > min(body.outline.height, normal.upstream) + 1e-6:
        message = "passa do topo da barragem ou do nível normal. Meça-a a partir da fundação."
        raise section.refusal("altura_sedimentos", message)


def state_loads(sheet: Sheet, notebook: Notebook, body: GravitySection, normal: LoadCase) -> None:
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


def _write_case(sheet: Sheet, part: Part, plane: Plane, friction: Quantity) -> Assessment:
    """The steps are printed for the normal case, and for any that cracks or fails."""
    case = plane.block.case
    draft, table = sheet.draft(case.id), tables.forces_table(plane, part.of)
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
    sheet.include(draft, shown=worked or not assessed.passes)
    return assessed


def _check_base(sheet: Sheet, part: Part, assessed: Sequence[Assessment], *, sized: bool) -> None:
    """Every check is exported. Of each kind, the page has the worst and those that fail."""
    every = [(each.plane.block.case, check) for each in assessed for check in each.checks]
    for case, check in every:
        worst = check is min((c for _, c in every if c.id == check.id), key=lambda c: c.margin)
        named = replace(check, id=f"{case.id}.{check.id}", title=f"{check.title} ({part.name})")
        sheet.worst([replace(named, state=case.state, sized=sized, shown=worst, listed=worst)])


def _write_joints(
    sheet: Sheet,
    part: Part,
    body: GravitySection,
    cases: list[LoadCase],
    friction: Quantity,
    sized: bool,
) -> list[Assessment]:
    assert body.section.foundation
    ground = body.section.foundation.value
    sheet.heading(f"Juntas {part.of} acima da fundação")
    assessed = [assess(evaluated, body.plane(c, y), friction) for y in body.joints for c in cases]
    table = tables.joints_table(assessed, ground)
    table.title += f" {part.of}"
    own = body.section.atrito_juntas or body.section.coesao_juntas
    sheet.say(
        "O cálculo é repetido em cada junta marcada no desenho da seção, com {strength} "
        "({table}, em apêndice). De cada verificação, mostra-se a pior.",
        strength="a resistência das juntas" if own else "o atrito e a coesão da fundação",
        table=sheet.add(table, to_appendix=True),
    )
    by_kind: dict[str, list[Check]] = {}
    for each in assessed:
        block = each.plane.block
        state = f"{block.case.state}, na cota {Quantity(dam.FOUNDATION, ground + block.height)}"
        for check in each.checks:
            title = f"{check.title} (juntas {part.of})"
            named = replace(check, id=f"juntas.{check.id}", title=title, state=state, sized=sized)
            by_kind.setdefault(check.id, []).append(named)
    for checks in by_kind.values():
        sheet.worst(checks)
    return assessed


def _state_gaps(
    sheet: Sheet, part: Part, body: GravitySection, normal: LoadCase, friction: Quantity
) -> None:
    section = body.section
    if not section.tensao_admissivel:
        reason = "falta barragem.tensao_admissivel"
        sheet.unverified("compressao", "Tensão no terreno de fundação da barragem", reason)
    if section.drenos and not section.drenos_no_corpo:
        undrained = assess(evaluated, body.plane(replace(normal, drained=False)), friction)
        if not undrained.passes:
            sheet.unverified(
                f"juntas_sem_drenos_{part.name}",
                f"Juntas {part.of} logo acima da galeria de drenagem",
                "sem os drenos, a base não atende ao caso normal, e eles não sobem pelo corpo "
                "(barragem.drenos_no_corpo)",
            )


def _conclude(
    sheet: Sheet, part: Part, base: Sequence[Assessment], joints: Sequence[Assessment]
) -> None:
    def names(assessed: Sequence[Assessment]) -> str:
        return listing(dict.fromkeys(lower_first(a.plane.block.case.title) for a in assessed))

    failing = [a for a in (*base, *joints) if not a.passes]
    if failing:
        sheet.conclude(
            "A seção {of} não atende aos critérios nestes casos: {x}.", of=part.of, x=names(failing)
        )
    else:
        sheet.conclude(
            "A seção {of} atende aos critérios nos casos calculados: {x}.",
            of=part.of,
            x=names(base),
        )
    if sliding := [a.values["deslizamento"] for a in base if "deslizamento" in a.values]:
        sheet.highlight(min(sliding), f"Menor segurança {part.of} ao deslizamento")


def write_stability(
    sheet: Sheet,
    part: Part,
    body: GravitySection,
    cases: list[LoadCase],
    friction: Quantity,
    shape: Shape,
) -> None:
    base = [_write_case(sheet, part, body.plane(case), friction) for case in cases]
    table, figure = tables.results_table(base), drawings.loads_figure(base, part.of)
    table.title += f" {part.of}"
    sheet.show(
        "As mesmas equações dão a {table}, e a {figure} mostra os diagramas. De cada verificação, "
        "apresentam-se o pior caso e os que não atendem.",
        table=table,
        figure=figure,
    )
    _check_base(sheet, part, base, sized=shape.sized)
    joints = _write_joints(sheet, part, body, cases, friction, shape.sized) if body.joints else []
    _state_gaps(sheet, part, body, cases[0], friction)
    _conclude(sheet, part, base, joints)
    if shape.crest_foot is not None:
        write_crest(sheet, body, cases, friction, shape.crest_foot)

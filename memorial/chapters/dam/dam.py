"""Chapter: the stability of a concrete gravity dam."""

from memorial.calc import gravity_dam as dam
from memorial.chapters.dam import drawings, geometry, overflow
from memorial.chapters.dam.cases import cases_table, load_cases, with_river_at_toe
from memorial.chapters.dam.stability import (
    DAM,
    refuse_misplaced,
    state_loads,
    water_weight,
    write_stability,
)
from memorial.chapters.headworks.freeboard import still_level
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.model.dam_loads import LoadCase
from memorial.model.flood_passage import SpilledFlood
from memorial.model.states import ReservoirLevels
from memorial.model.tailwater import FloodTailwater, TailwaterCurve
from memorial.notation import Quantity
from memorial.project.schema import Project
from memorial.project.sections.dam import Dam


def _refuse_levels(project: Project, section: Dam) -> None:
    if not (level := still_level(project)):
        message = "falta usina.nivel_montante, o nível normal do reservatório. Informe-o."
        raise section.refusal("", message)
    if (ground := section.foundation) and not ground < level:
        message = f"deve ficar abaixo do nível normal, de {level}. Confira as cotas."
        raise section.refusal("cota_fundacao", message)


def _write_concrete(
    sheet: Sheet,
    notebook: Notebook,
    section: Dam,
    top: Quantity,
    cases: list[LoadCase],
    own: SpilledFlood | None,
) -> None:
    """`own` is the spillway, if the section overflows."""
    assert section.foundation
    ground, water = section.foundation.value, water_weight(notebook.project)
    if top.value - ground < 0.1:
        raise section.refusal("cota_fundacao", f"deve ficar abaixo do topo, em {top}.")
    friction = section.atrito or sheet.step(dam.friction, section.angulo_atrito, id="atrito")
    shape = geometry.write_shape(sheet, section, top.value - ground, own, (cases, friction, water))
    body = shape.body(section, water)
    refuse_misplaced(section, body, cases[0])
    sheet.show(
        "A {figure} mostra a seção.", figure=drawings.section_figure(body, cases, ground, DAM.of)
    )
    sheet.add(geometry.vertices_table(body.outline))
    length = section.comprimento or (own.length if own else None)
    geometry.write_weight(sheet, section, body.outline, length)

    sheet.heading("Cargas")
    sheet.show(
        "Verifica-se um metro de barragem, como corpo rígido, nos casos da {table}.",
        table=cases_table(section, cases, DAM.of),
    )
    state_loads(sheet, notebook, body, cases[0])

    sheet.heading("Estabilidade na fundação")
    sheet.say(
        "As forças são positivas para baixo e para jusante. Os braços e os momentos referem-se ao "
        "pé de jusante, e cada momento conta conforme seu sinal."
    )
    write_stability(sheet, DAM, body, cases, friction, shape)


def write(
    notebook: Notebook,
    section: Dam,
    levels: ReservoirLevels,
    spilled: SpilledFlood | None,
    tailwater: FloodTailwater | None,
    curve: TailwaterCurve | None,
) -> None:
    project = notebook.project
    _refuse_levels(project, section)
    sheet = notebook.chapter("barragem", "Barragem")
    top, overflows = geometry.write_top(sheet, project, levels.flood, spilled)
    overflow.refuse_misplaced_key(section, spilled, overflows=overflows)
    if has_concrete := section.tipo == "concreto" or bool(section.cota_fundacao_vertedouro):
        section = with_river_at_toe(sheet, project, curve)
    if spilled and (
        ground := section.foundation if overflows else section.cota_fundacao_vertedouro
    ):
        overflow.warn_of_high_foundation(sheet, project, ground, spilled)
    if section.tipo == "aterro":
        reason = "o programa calcula só seções de concreto"
        sheet.unverified("estabilidade", "Taludes e percolação da barragem de aterro", reason)
        sheet.highlight(top)
        sheet.conclude("O coroamento fica na cota {top}.", top=top)
    else:
        cases = load_cases(sheet, project, section, levels.flood, tailwater, overflows=overflows)
        own = spilled if overflows else None
        _write_concrete(sheet, notebook, section, top, cases, own)
    if has_concrete:
        sheet.unverified(
            "macico",
            "Percolação e planos de fraqueza na fundação da barragem, e tensões térmicas",
            "o programa verifica a seção como corpo rígido, sobre base horizontal",
        )
    if spilled and overflows:
        reason = "a seção informada é a vertente; descreva a das ombreiras, para verificar as duas"
        sheet.unverified("outra_secao", "Estabilidade dos trechos não vertentes", reason)
    elif spilled and section.cota_fundacao_vertedouro:
        overflow.write(sheet, notebook, section, spilled, levels.flood, tailwater)
    elif spilled:
        reason = "falta barragem.cota_fundacao_vertedouro"
        sheet.unverified("outra_secao", "Estabilidade do vertedouro", reason)

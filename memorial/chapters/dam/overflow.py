"""The spillway's own section, checked beside a dam that does not overflow."""

from memorial.calc import gravity_dam as dam
from memorial.calc import spillway
from memorial.calc.outline import area_and_centroid
from memorial.chapters.dam import drawings, geometry
from memorial.chapters.dam.cases import cases_table, load_cases
from memorial.chapters.dam.stability import (
    WEIR,
    refuse_misplaced,
    state_loads,
    water_weight,
    write_stability,
)
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.model.flood_passage import SpilledFlood
from memorial.model.tailwater import FloodTailwater
from memorial.notation import Quantity, evaluated, listing
from memorial.project.schema import Project
from memorial.project.sections.dam import Dam

_KEY = "cota_fundacao_vertedouro"


def refuse_misplaced_key(section: Dam, spilled: SpilledFlood | None, *, overflows: bool) -> None:
    if not (ground := section.cota_fundacao_vertedouro):
        return
    if not spilled:
        raise section.refusal(_KEY, "o projeto não tem a seção vertedouro. Inclua-a ou apague-o.")
    if overflows:
        raise section.refusal(_KEY, "a seção informada já é a do vertedouro. Apague este campo.")
    if spilled.crest.value - ground.value < 0.1:
        raise section.refusal(_KEY, f"deve ficar abaixo da soleira, em {spilled.crest}.")


def warn_of_high_foundation(
    sheet: Sheet, project: Project, ground: Quantity, spilled: SpilledFlood
) -> None:
    """The section that is checked would be shorter than the one that the other chapters use."""
    weir, basin = project.vertedouro, project.bacia_dissipacao
    under = []
    if weir and weir.altura and spilled.crest.value - weir.altura.value < ground.value - 0.01:
        bed = Quantity(dam.FOUNDATION, spilled.crest.value - weir.altura.value)
        under.append(f"do fundo de montante, em {bed}")
    if basin and basin.cota_fundo and basin.cota_fundo < ground:
        under.append(f"do fundo da bacia, em {basin.cota_fundo}")
    if under:
        sheet.warn(
            "fundacao_alta",
            "A fundação do vertedouro, na cota {ground}, fica acima {under}. O que há abaixo dela "
            "não é verificado: confira as cotas.",
            ground=ground,
            under=listing(under),
        )


def _on_its_own_ground(section: Dam, ground: Quantity) -> Dam:
    """The silt lies at one level against both sections."""
    silt = section.altura_sedimentos
    if silt and silt.value and section.foundation:
        silt = Quantity(silt.symbol, max(section.foundation.value + silt.value - ground.value, 0))
    return section.implying(cota_fundacao=ground, altura_sedimentos=silt)


def write(
    chapter: Sheet,
    notebook: Notebook,
    given: Dam,
    spilled: SpilledFlood,
    flood: Quantity | None,
    tailwater: FloodTailwater | None,
) -> None:
    project, ground = notebook.project, given.cota_fundacao_vertedouro
    assert ground
    section, sheet = _on_its_own_ground(given, ground), chapter.draft("vertedouro")
    sheet.heading("Seção do vertedouro")
    shape = geometry.spillways_own(sheet, spilled, spilled.crest.value - ground.value)
    cases = load_cases(sheet, project, section, flood, tailwater, overflows=True)
    body = shape.body(section, water_weight(project))
    refuse_misplaced(section, body, cases[0])
    area = sheet.quantity(dam.AREA, area_and_centroid(body.outline.points)[0], id="area")
    sheet.show(
        "Com {ground:=}, a seção da {figure} tem {base:=} e {area:=}. O concreto, a fundação, os "
        "drenos e o nível dos sedimentos são os informados para a barragem, e os casos estão na "
        "{table}.",
        ground=ground,
        base=sheet.quantity(dam.BASE, body.outline.base, id="base"),
        area=area,
        figure=drawings.section_figure(body, cases, ground.value, WEIR.of),
        table=cases_table(section, cases, WEIR.of),
    )
    sheet.step(spillway.prism, area, spilled.length, gives=dam.WEIR_VOLUME, id="volume_concreto")
    told = section.tipo == "concreto"  # by the dam's own section
    if not told:
        state_loads(sheet, notebook, body, cases[0])
    apply = evaluated if told else sheet.step
    friction = section.atrito or apply(dam.friction, section.angulo_atrito)
    write_stability(sheet, WEIR, body, cases, friction, shape)
    chapter.include(sheet)

"""The dam's section: given, taken from the spillway, or sized. Its freeboard and its concrete."""

import math
from dataclasses import dataclass

from memorial.calc import gravity_dam as dam
from memorial.calc import spillway
from memorial.calc.outline import Outline, area_and_centroid
from memorial.chapters.headworks import freeboard
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.dam_loads import LoadCase
from memorial.model.dam_sizing import SLOPES, least_slope, trapezoid
from memorial.model.dam_stability import GravitySection, with_first_lift
from memorial.model.flood_passage import SpilledFlood
from memorial.notation import Quantity
from memorial.project.schema import Project
from memorial.project.sections.dam import Dam

_SAME_LEVEL = 0.011  # m
# Adopted, in flood heads. Higher up, see crest.py.
_CREST_DEPTH = 2


@dataclass(frozen=True)
class Shape:
    outline: Outline
    joints: list[float]
    sized: bool = False
    crest_foot: float | None = None  # of an ogee: over it there may be no open joint

    def body(self, section: Dam, water: float) -> GravitySection:
        joints = with_first_lift(section, self.outline, self.joints)
        return GravitySection(section, self.outline, joints, water)


def _given_top(section: Dam) -> Quantity | None:
    height = section.secao.outline().height if section.secao else None
    height = section.altura.value if section.altura else height
    if height and section.foundation:
        return Quantity(spillway.TOP, section.foundation.value + height)
    return section.cota_crista


def _overflow_top(sheet: Sheet, project: Project, top: Quantity) -> None:
    sheet.say("A seção é vertente, com o topo na cota {top}: a cheia passa sobre ela.", top=top)
    level, weir = freeboard.still_level(project), project.vertedouro
    assert level
    if top.value < level.value - _SAME_LEVEL:
        reason = (
            "o topo fica abaixo do nível normal, e o que retém a água acima dele não é descrito"
        )
        sheet.unverified("comportas", "Empuxo das comportas sobre a barragem", reason)
    if not (weir and weir.cota_coroamento):
        reason = "a seção é vertente, e falta vertedouro.cota_coroamento"
        sheet.unverified("borda_livre", "Borda livre das ombreiras", reason)


def write_top(
    sheet: Sheet, project: Project, flood: Quantity | None, spilled: SpilledFlood | None
) -> tuple[Quantity, bool]:
    """The top's elevation, and whether the flood is meant to pass over it."""
    section = project.barragem
    assert section
    top, sill = _given_top(section), spilled.crest if spilled else project.usina.nivel_montante
    assert sill
    at_sill = bool(top and abs(top.value - sill.value) < _SAME_LEVEL)
    overflows = section.vertente if section.given("vertente") else at_sill
    if overflows and section.tipo == "concreto":
        if top and spilled and top.value > sill.value + _SAME_LEVEL:
            message = f"o topo, em {top}, fica acima da soleira, em {sill}. Confira as cotas."
            raise section.refusal("vertente", message)
        _overflow_top(sheet, project, top or sill)
        return sheet.record("cota_crista", (top or sill).named(spillway.TOP)), True
    sheet.say("A barragem não pode ser galgada, e o coroamento deve respeitar a borda livre.")
    needed, sized = freeboard.needed_top(sheet, project, flood), not top
    if not top:
        top = sheet.quantity(spillway.TOP, math.ceil(round(20 * needed[0].value, 6)) / 20)
        sheet.say("Adota-se {top:=}.", top=top)
    if flood or top < needed[0]:
        freeboard.check_top(sheet, top, needed, sized=sized)
    if not flood:
        sheet.unverified("borda_livre_cheia", "Borda livre na cheia", "falta o nível de cheia")
    return sheet.record("cota_crista", top), False


def spillways_own(sheet: Sheet, spilled: SpilledFlood, height: float) -> Shape:
    sheet.say(
        "Usa-se o perfil do vertedouro, com o paramento de montante vertical, até a fundação."
    )
    depth = min(max(spilled.ogee.tangent[1], _CREST_DEPTH * spilled.head.value), height)
    foot = height - depth if height - depth > 0.1 else 0.0
    return Shape(spilled.ogee.outline(height), [foot] if foot else [], crest_foot=foot)


def _sized(sheet: Sheet, section: Dam, height: float, slope: float | None) -> Shape:
    found = sheet.quantity(dam.DOWNSTREAM_SLOPE, slope or SLOPES[-1], id="talude_jusante")
    how = (
        "o menor que atende a todas as verificações calculadas é"
        if slope
        else "nenhum atende a todas as verificações; mostra-se o último,"
    )
    sheet.say(
        "O talude de jusante não foi informado. De 0,05 em 0,05, até 3, {how} {slope:=}.",
        how=how,
        slope=found,
    )
    return Shape(trapezoid(section, height, found.value), [], sized=True)


def write_shape(
    sheet: Sheet,
    section: Dam,
    height: float,
    own: SpilledFlood | None,
    loading: tuple[list[LoadCase], Quantity, float],
) -> Shape:
    """`own` is the spillway, if the section overflows. `loading` is what a search needs."""
    if section.secao:
        outline = section.secao.outline()
        return Shape(outline, outline.joints)
    if own and not section.has_widths:
        return spillways_own(sheet, own, height)
    sheet.say(
        "A seção é um trapézio, com crista de {crest:=} e talude de montante {slope:=}{rest}.",
        rest=sheet.text("; o de jusante é {slope:=}", slope=section.talude_jusante)
        if section.talude_jusante
        else "",
        crest=section.largura_crista,
        slope=section.talude_montante,
    )
    if not section.talude_jusante:
        return _sized(sheet, section, height, least_slope(section, height, *loading))
    outline = trapezoid(section, height, section.talude_jusante.value)
    if outline.base < 0.1:
        raise section.refusal("talude_jusante", "a seção fica sem base. Alargue-a.")
    return Shape(outline, [])


def vertices_table(outline: Outline) -> Table:
    columns = [
        Column("vertice", "Vértice"),
        Column("x", "Distância", dam.ABSCISSA),
        Column("y", "Altura", dam.ORDINATE),
    ]
    rows: list[list[Cell]] = [[str(at), x, y] for at, (x, y) in enumerate(outline.points, 1)]
    return Table("vertices", "Vértices da seção", columns, rows, shown=False)


def write_weight(sheet: Sheet, section: Dam, outline: Outline, length: Quantity | None) -> None:
    size, (x, y) = area_and_centroid(outline.points)
    area = sheet.quantity(dam.AREA, size, id="area")
    base = sheet.quantity(dam.BASE, outline.base, id="base")
    sheet.say(
        "A seção tem {height:=}, {base:=} e {area:=}. Seu centro de gravidade fica a {x} do pé de "
        "montante e a {y} da fundação.",
        height=sheet.quantity(dam.HEIGHT, outline.height, id="altura"),
        base=base,
        area=area,
        x=Quantity(dam.ABSCISSA, x),
        y=Quantity(dam.ORDINATE, y),
    )
    sheet.highlight(base)
    sheet.step(dam.weight, section.peso_especifico, area, id="peso")
    if length:
        sheet.say("O volume supõe esta mesma seção em todo o comprimento.")
        sheet.step(spillway.prism, area, length, symbol=dam.VOLUME, id="volume_concreto")

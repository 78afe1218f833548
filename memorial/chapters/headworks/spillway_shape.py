"""The spillway's crest: its coordinates, its concrete and, with no basin, its drawing."""

import numpy as np

from memorial.calc import spillway
from memorial.calc.outline import area_and_centroid
from memorial.chapters.headworks.spillway_drawing import spillway_figure
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import folded
from memorial.document.prose import prose
from memorial.model.flood_passage import SpilledFlood
from memorial.model.states import State
from memorial.notation import Quantity
from memorial.project.schema import Project
from memorial.project.sections.spillway import Spillway


def _design_head(sheet: Sheet, section: Spillway, spilled: SpilledFlood) -> Quantity:
    if not (given := section.carga_projeto):
        head = spilled.head.named(spillway.DESIGN_HEAD)
        sheet.say("O perfil é traçado para a carga máxima, {head:=}.", head=head)
        return head
    sheet.say(
        "O perfil é traçado para a carga informada. Se a da cheia for muito maior, a lâmina tende "
        "a descolar, e a pressão sobre a crista fica negativa."
    )
    least = sheet.step(spillway.least_design_head, spilled.head)
    advice = "Trace o perfil para uma carga maior, ou alongue a soleira."
    title = "Carga de projeto do perfil"
    sheet.check("carga_projeto", title, given, "≥", least, advice=advice, state=State.FLOOD)
    return given


def _coordinates(design_head: Quantity, tangent: Quantity) -> Table:
    abscissas = np.linspace(0, tangent.value, 12)
    drops = spillway.ordinate(abscissas, design_head=design_head.value)
    columns = [Column("x", "Abscissa", spillway.ABSCISSA), Column("y", "Queda", spillway.ORDINATE)]
    rows: list[list[Cell]] = np.transpose([abscissas, drops]).tolist()
    note = prose("A origem é a crista. Depois do último ponto, segue o paramento reto.")
    return Table(
        "perfil", "Coordenadas do perfil da soleira", columns, rows, note=note, shown=False
    )


def _concrete(sheet: Sheet, height: Quantity, spilled: SpilledFlood) -> None:
    size, _ = area_and_centroid(spilled.ogee.outline(height.value).points)
    area = sheet.quantity(spillway.SECTION_AREA, size, id="area")
    sheet.say(
        "Até {height} abaixo da crista, a seção mede {area:=}. O volume não inclui pilares, muros "
        "nem o que ficar abaixo do fundo de montante.",
        height=height,
        area=area,
    )
    sheet.step(spillway.prism, area, spilled.length, id="volume_concreto")


def write_shape(sheet: Sheet, project: Project, spilled: SpilledFlood) -> None:
    section = project.vertedouro
    assert section
    sheet.heading("Perfil da soleira")
    head = sheet.record("carga_projeto", _design_head(sheet, section, spilled))
    x = sheet.step(
        spillway.tangent_point,
        head,
        section.talude_jusante,
        id="tangencia_x",
        symbol=spillway.ABSCISSA.at("T"),
    )
    symbol = spillway.ORDINATE.at("T")
    sheet.step(spillway.ordinate, x, design_head=head, id="tangencia_y", symbol=symbol)
    table = folded(sheet.add(_coordinates(head, x)), 3)
    sheet.show("A mesma equação dá os pontos da {table}.", table=table)
    if section.altura:
        _concrete(sheet, section.altura, spilled)
    if not project.bacia_dissipacao:
        sheet.show("A {figure} mostra a seção.", figure=spillway_figure(spilled, None))
        reason = "falta a seção bacia_dissipacao"
        sheet.unverified("dissipacao", "Dissipação de energia no pé do vertedouro", reason)
    if not project.barragem:
        sheet.unverified("estabilidade", "Estabilidade do vertedouro", "falta a seção barragem")

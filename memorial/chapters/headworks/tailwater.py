"""Chapter: the river's level below the dam."""

import numpy as np

from memorial.calc import river_section as river
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Band, Figure, Guide, Line, Mark, Panel, Points
from memorial.document.grids import even_symbol, folded
from memorial.model.design_flood import DesignFlood
from memorial.model.flood_passage import SpilledFlood
from memorial.model.tailwater import FloodTailwater, TailwaterCurve, parts_of
from memorial.notation import Quantity
from memorial.notation.choices import chosen
from memorial.project.sections.tailwater import RiverSection, Tailwater

_PARTS = {"esq": "margem esquerda", "calha": "calha", "dir": "margem direita"}
_DIP = 0.005  # of the flow: less is lost in the printed digits
_SHARES = np.array([0, 0.01, 0.025, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1])


def _from_table(sheet: Sheet, curve: TailwaterCurve, flow: Quantity) -> Quantity:
    flows, levels = curve.section.vazoes, curve.section.cotas
    assert flows
    assert levels
    at = int(np.clip(np.searchsorted(curve.flows, flow.value), 1, len(flows) - 1))
    return sheet.step(
        river.level_between,
        flow,
        less=chosen(flows[at - 1]).at(at),
        more=flows[at].at(at + 1),
        low=levels[at - 1].at(at),
        high=levels[at].at(at + 1),
        id="nivel_cheia",
    )


def _from_section(sheet: Sheet, section: RiverSection, level: float, flow: Quantity) -> Quantity:
    found = sheet.quantity(river.FLOOD_LEVEL, level, id="nivel_cheia")
    sheet.say(
        "Para {flow:=}, a curva dá {level:=}. Confere-se a vazão nesse nível, com a área e o "
        "perímetro medidos na seção.",
        flow=flow,
        level=found,
    )
    parts, flows = parts_of(section), []
    for (part, manning), key in zip(parts, list(_PARTS) if len(parts) > 1 else [""], strict=True):
        area, perimeter = map(float, river.wetted(part, level))
        if area:
            part_flow = sheet.step(
                river.manning_flow,
                sheet.quantity(river.AREA.at(key), area),
                sheet.quantity(river.PERIMETER.at(key), perimeter),
                section.declividade,
                manning.at(key or "rio"),
                symbol=river.FLOW.at(key),
                title=f"Vazão na {_PARTS[key]} (Manning)" if key else "",
            )
            flows.append(part_flow)
    if len(flows) > 1:
        sheet.step(river.total_flow, flows)
    return found


def _section_panel(section: RiverSection, level: Quantity | None) -> Panel:
    x, z = (np.array([q.value for q in each]) for each in (section.distancias, section.cotas))
    bottom = z.min() - 0.08 * np.ptp(z)
    marks: list[Mark] = [Band(x, [bottom] * x.size, [level.value] * x.size)] if level else []
    marks += [Band(x, [bottom] * x.size, z, fill="soil"), Line(x, z, style=4)]
    marks += [Guide("x", each.value) for each in section.margens or ()]
    return Panel(marks, Axis("Distância (m)"), Axis("Cota (m)", (bottom, z.max())))


def _figure(curve: TailwaterCurve, flood: FloodTailwater | None) -> Figure:
    surveyed = curve.section.secao
    drawn = np.unique(np.linspace(0, curve.flows.size - 1, 120 if surveyed else 500).astype(int))
    marks: list[Mark] = [Line(curve.flows[drawn], curve.levels[drawn], "Curva-chave")]
    if flood:
        marks.append(Points([flood.flow.value], [flood.level.value], "Cheia de projeto"))
    if not surveyed:
        panel = Panel(marks, Axis("Vazão (m³/s)"), Axis("Cota (m)"))
        return Figure("Curva-chave de jusante", [panel], 5.5)
    section = _section_panel(surveyed, flood.level if flood else None)
    panels = [section, Panel(marks, Axis("Vazão (m³/s)"), section.y)]
    return Figure("Seção do rio e curva-chave de jusante", panels, 6, side_by_side=True)


def _table(curve: TailwaterCurve, flood: FloodTailwater | None) -> Table:
    surveyed = curve.section.secao
    flows = _SHARES * (flood.flow.value if flood else curve.flows[-1]) if surveyed else curve.flows
    columns = [
        Column("vazao", "Vazão", even_symbol(river.FLOW, flows[-1])),
        Column("cota", "Nível", river.LEVEL),
    ]
    rows: list[list[Cell]] = np.transpose([flows, curve.level(flows)]).tolist()
    return Table("curva", "Curva-chave de jusante", columns, rows, shown=False)


def _state_method(sheet: Sheet, curve: TailwaterCurve) -> None:
    surveyed = curve.section.secao
    if not surveyed:
        text = "O nível do rio a jusante é interpolado na tabela informada, nunca extrapolado."
    else:
        text = (
            "O nível do rio a jusante é o do regime uniforme na seção levantada, pela fórmula de "
            "Manning, sem remanso de obras ou de rios situados mais abaixo."
        )
        text += " Somam-se as vazões da calha e de cada margem." if surveyed.margens else ""
    sheet.say(text + " A curva vale também para a casa de força." * curve.at_powerhouse)
    if curve.dip > _DIP:
        sheet.warn(
            "vazao_decrescente",
            "Na seção de jusante, a vazão de Manning diminui quando a água se espalha por um "
            "patamar, e a curva-chave fica incerta acima dele. Separe-o da calha com o campo "
            "margens.",
        )


def write(
    notebook: Notebook,
    section: Tailwater,
    curve: TailwaterCurve,
    design: DesignFlood | None,
    spillway: SpilledFlood | None,
) -> FloodTailwater | None:
    sheet = notebook.chapter("curva_jusante", "Curva-chave de jusante")
    _state_method(sheet, curve)
    flow, flood = spillway.flow if spillway else design.peak if design else None, None
    if flow:
        curve.require(flow.value, "a cheia de projeto")
        if section.secao:
            level = _from_section(sheet, section.secao, curve.level(flow.value), flow)
        else:
            level = _from_table(sheet, curve, flow)
        flood = FloodTailwater(flow, level)
        sheet.highlight(level)
        sheet.conclude("Na cheia, com {flow}, o rio chega à cota {level}.", flow=flow, level=level)
    else:
        sheet.highlight(Quantity(river.FLOW, curve.flows[-1]), "Maior vazão da curva de jusante")
    table, figure = sheet.add(_table(curve, flood)), _figure(curve, flood)
    if section.secao:
        sheet.show("A {table} e a {figure} dão a curva.", table=folded(table, 3), figure=figure)
    else:  # the table is on the page already, among the inputs
        sheet.show("A {figure} mostra a curva.", figure=figure)
    return flood

"""The intake, the desander, the residual outlet and the diversion, with their dimensions."""

import numpy as np

from memorial.document.figures import (
    Axis,
    Dimension,
    Figure,
    Label,
    Line,
    Mark,
    Panel,
    Shape,
    rectangle,
)
from memorial.document.prose import prose
from memorial.model.states import ReservoirLevels
from memorial.notation import Quantity
from memorial.project.sections.desander import Desander
from memorial.project.sections.diversion import Diversion
from memorial.project.sections.intake import Intake


def intake_figure(
    section: Intake,
    opening: tuple[Quantity, Quantity],
    sill: Quantity,
    deck: Quantity,
    levels: ReservoirLevels,
) -> Figure:
    (width, height), wall = opening, section.espessura.value
    right, floor, top = width.value, sill.value, sill.value + height.value
    unit = max(deck.value - floor, right / 2) / 8
    marks: list[Mark] = [
        Shape(rectangle(-wall, floor - wall, right + wall, deck.value), "concrete"),
        Shape(rectangle(0, floor, right, top), "water"),
        *(Line([x, x], [floor, top], style=4, width=0.4) for x in np.linspace(0, right, 12)[1:-1]),
        Dimension((0, floor), (right, floor), str(width), -wall - unit),
        Dimension((0, floor), (0, top), str(height), wall + unit),
        Label((right + wall, floor), f"Soleira {sill}", (4, 0)),
        Label((right + wall, deck.value), f"Coroamento {deck}", (4, 0)),
    ]
    named = {"normal": levels.normal, "de cheia": levels.flood, "mínimo": levels.lowest}
    for style, (name, level) in enumerate(named.items()):
        if level:
            across = [-wall - 2 * unit, right + wall + 2 * unit]
            marks.append(Line(across, [level.value] * 2, f"N.A. {name}: {level}", style, width=0.9))
    note = prose("O número de barras é ilustrativo.")
    return Figure("Tomada d’água, vista de montante", [Panel(marks)], 6.5, note=note)


def desander_figure(
    section: Desander, length: Quantity, width: Quantity, depth: Quantity, wall: Quantity
) -> Figure:
    long, wide, thick = length.value, width.value, section.espessura.value
    sand, high = section.altura_deposito.value, wall.value
    gap = thick + max(wide, high) / 8
    across: list[Mark] = [
        Shape(rectangle(-thick, -thick, 0, high), "concrete"),
        Shape(rectangle(wide, -thick, wide + thick, high), "concrete"),
        Shape(rectangle(0, -thick, wide, 0), "concrete"),
        Shape(rectangle(0, sand, wide, sand + depth.value), "water"),
        Shape(rectangle(0, 0, wide, sand), "soil"),
        Dimension((0, 0), (wide, 0), str(width), -gap),
        Dimension((0, sand), (0, sand + depth.value), str(depth), gap),
        Dimension((wide, 0), (wide, high), str(wall), -gap),
        Label((wide / 2, sand + depth.value), "N.A. mais baixo", (0, 2)),
    ]
    gap = thick + max(long, wide) / 12
    plan: list[Mark] = [
        Shape(rectangle(0, -thick, long, wide + thick), "concrete"),
        Shape(rectangle(0, 0, long, wide), "water"),
        Dimension((0, 0), (long, 0), str(length), -gap),
        Dimension((0, 0), (0, wide), str(width), gap),
    ]
    panels = [Panel(plan, title="Planta"), Panel(across, title="Seção transversal")]
    return Figure("Câmara do desarenador", panels, 5, side_by_side=True)


def diversion_figure(
    section: Diversion,
    height: Quantity,
    level: Quantity,
    crest: Quantity,
    tailwater: Quantity | None,
) -> Figure:
    long, inlet, high = section.comprimento.value, section.cota_entrada.value, height.value
    outlet, reach = inlet - section.declividade.value * long, 0.25 * long

    def roof(share: float) -> tuple[float, float]:
        return share * long, inlet + high + share * (outlet - inlet)

    top = max(crest.value, inlet + high)
    marks: list[Mark] = [
        Shape(rectangle(-reach, inlet, 0, level.value), "water", outline=False),
        Shape([(0, inlet), (long, outlet), roof(1), roof(0)], "water"),
        Shape([roof(0), (0, top), (0.12 * long, top), roof(0.3)], "soil"),
        Label((-reach, level.value), f"N.A. {level}", (1, 2)),
        Label((0.12 * long, crest.value), f"Ensecadeira {crest}", (7, 1)),
        Label((0, inlet), f"Entrada {section.cota_entrada}", (0, -3)),
        Label((long / 2, (inlet + outlet + high) / 2), f"Galeria de {section.comprimento}"),
    ]
    if tailwater and tailwater.value > outlet:
        marks += [
            Shape(rectangle(long, outlet, long + reach, tailwater.value), "water", outline=False),
            Label((long + reach, tailwater.value), f"N.A. {tailwater}", (-1, 2)),
        ]
    peak = max(top, level.value, tailwater.value if tailwater else top)
    margin = 0.18 * (peak - outlet)
    along = Axis("Distância da entrada (m)", (-1.1 * reach, long + 1.1 * reach))
    panel = Panel(marks, along, Axis("Cota (m)", (outlet - margin, peak + margin)))
    note = prose("As duas escalas são diferentes, e a forma da ensecadeira é esquemática.")
    return Figure("Perfil da galeria de desvio", [panel], 5.5, note=note)


def gallery_figure(section: Diversion, width: Quantity, height: Quantity) -> Figure:
    wide, high, wall = width.value, height.value, section.espessura.value
    starts = [at * (wide + wall) for at in range(int(section.celulas.value))]
    right = starts[-1] + wide
    gap = wall + max(high, right / 3) / 6
    marks: list[Mark] = [
        Shape(rectangle(-wall, -wall, right + wall, high + wall), "concrete"),
        *(Shape(rectangle(left, 0, left + wide, high), "white") for left in starts),
        Dimension((0, 0), (wide, 0), str(width), -gap),
        Dimension((0, 0), (0, high), str(height), gap),
    ]
    note = prose("Paredes e lajes de {wall}.", wall=section.espessura)
    return Figure("Seção transversal da galeria de desvio", [Panel(marks)], 4, note=note)


def outlet_figure(
    bore: Quantity, depth: Quantity, axis: Quantity | None, tailwater: Quantity | None
) -> Figure:
    """Heights are from the axis."""
    radius, deep = bore.value / 2, depth.value
    unit = max(deep, 3 * radius) / 4
    bottom, top = -radius - unit, max(deep, radius) + unit / 2
    marks: list[Mark] = [
        Shape(rectangle(-5 * unit, bottom, 0, deep), "water", outline=False),
        Shape(rectangle(0, bottom, unit, -radius), "concrete"),
        Shape(rectangle(0, radius, unit, top), "concrete"),
        Line([-3 * unit, 3 * unit], [0, 0], style=4, width=0.4),
        Dimension((0, 0), (0, deep), str(depth), 2 * unit),
        Label((-5 * unit, deep), "N.A. mais baixo", (1, 2)),
        Label((3 * unit, 0), f"Ø {bore}" + (f", eixo na cota {axis}" if axis else ""), (3, 0)),
    ]
    if axis and tailwater and bottom < (river := tailwater.value - axis.value):
        marks.insert(0, Shape(rectangle(unit, bottom, 3 * unit, river), "water", outline=False))
    note = prose("A espessura da parede é esquemática.")
    return Figure("Orifício da descarga remanescente", [Panel(marks)], 4.5, note=note)

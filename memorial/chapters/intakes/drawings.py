"""The intake, the desander and the diversion, with their dimensions."""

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
    named = {"mínimo": levels.lowest, "normal": levels.normal, "de cheia": levels.flood}
    for style, (name, level) in enumerate(named.items()):
        if level:
            across = [-wall - 2 * unit, right + wall + 2 * unit]
            marks.append(Line(across, [level.value] * 2, f"NA {name}: {level}", style, width=0.9))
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
        Label((-reach, level.value), f"NA {level}", (1, 2)),
        Label((0.12 * long, top), f"Ensecadeira {crest}", (5, 0)),
        Label((0, inlet), f"Entrada {section.cota_entrada}", (-1, -3)),
        Label((long / 2, (inlet + outlet + high) / 2), f"Altura {height}"),
    ]
    if tailwater and tailwater.value > outlet:
        marks += [
            Shape(rectangle(long, outlet, long + reach, tailwater.value), "water", outline=False),
            Label((long + reach, tailwater.value), f"NA {tailwater}", (-1, 2)),
        ]
    peak = max(top, level.value, tailwater.value if tailwater else top)
    margin = 0.18 * (peak - outlet)
    along = Axis("Distância da entrada (m)", (-1.1 * reach, long + 1.1 * reach))
    panel = Panel(marks, along, Axis("Cota (m)", (outlet - margin, peak + margin)))
    note = prose("A escala vertical é ampliada, e a forma da ensecadeira é esquemática.")
    return Figure("Perfil da galeria de desvio", [panel], 5.5, note=note)

"""The general profile: the structures, their names in a strip, and every level in a key."""

from itertools import combinations, pairwise

from memorial.chapters.overview.data_sheet import Known
from memorial.chapters.overview.levels import PlantLevels
from memorial.chapters.overview.scheme import PARTS, Scheme
from memorial.chapters.overview.structures import TYPE_SIZE, Structures
from memorial.document.figures import (
    PAGE_POINTS,
    Figure,
    Label,
    Line,
    Mark,
    Panel,
    Shape,
    rectangle,
)
from memorial.document.prose import prose
from memorial.model.site import Site
from memorial.notation import Quantity
from memorial.notation.numbers import format_number

_STRIP, _LINE, _COLUMNS, _GUTTER = 23.0, 11.0, 4, 14.0
_AROUND = 115.0  # the strip, and about what the structures add above and below their levels
_LOWEST, _USUAL, _ALONE = 95.0, 170.0, 290.0  # from the lowest level to the highest
_RIVER = "Rio, ao pé da barragem"
Card = tuple[str, dict[str, str]]  # a part's name, and its values by title


def _name(scheme: Scheme, part: str) -> str:
    return (
        "Canal de\nfuga" if part == "tailwater" and scheme.project.canal_fuga else PARTS[part].name
    )


def _cards(scheme: Scheme, known: Known) -> list[Card]:
    def values(part: str) -> dict[str, str]:
        levels = sorted(scheme.levels.named.get(part, {}).items(), key=lambda each: -each[1])
        return {title: format_number(z, 2) for title, z in levels}

    cards: list[Card] = []
    for part in scheme.spans:
        length = known.get(PARTS[part].length)
        size = {"Comprimento": str(length)} if isinstance(length, Quantity) else {}
        cards.append((_name(scheme, part).replace("\n", " "), values(part) | size))
        cards += [(_RIVER, values("river"))] if part == "dam" else []
    return [card for card in cards if card[1]]


def _height(cards: list[Card]) -> float:
    return _LINE * sum(len(values) + 1.7 for _, values in cards)


def _columns(cards: list[Card]) -> list[list[Card]]:
    """In order, parted so that the tallest column is as short as it can be."""
    cuts = combinations(range(1, len(cards)), min(_COLUMNS, len(cards)) - 1)
    ways = ([cards[a:b] for a, b in pairwise([0, *cut, len(cards)])] for cut in cuts)
    return min(ways, key=lambda columns: sorted(map(_height, columns), reverse=True))


def _key(columns: list[list[Card]], top: float) -> list[Mark]:
    marks: list[Mark] = []
    pitch = (PAGE_POINTS + _GUTTER) / max(len(columns), 3)
    for at, cards in enumerate(columns):
        left, right, y = at * pitch, (at + 1) * pitch - _GUTTER, top
        for name, values in cards:
            y -= 1.5 * _LINE
            marks += [
                Label((left, y), name, (1, 0), size=TYPE_SIZE + 0.5, bold=True),
                Line([left, right], [y - 5.5] * 2, style=0, width=0.5),
            ]
            y -= 0.2 * _LINE
            for title, value in values.items():
                y -= _LINE
                marks += [
                    Label((left, y), title, (1, 0), size=TYPE_SIZE + 0.5),
                    Label((right, y), value, (-1, 0), size=TYPE_SIZE + 0.5),
                ]
    return marks


def _strip(scheme: Scheme, top: float) -> list[Mark]:
    marks: list[Mark] = []
    for part, (left, right) in scheme.spans.items():
        marks += [
            Shape(rectangle(left, top - _STRIP, right, top), "white"),
            Label(((left + right) / 2, top - _STRIP / 2), _name(scheme, part), size=TYPE_SIZE),
        ]
    return marks


def figure(site: Site, levels: PlantLevels, known: Known, room: float) -> Figure:
    """It takes the `room` that the data sheet leaves on its page, in points, or else a page."""
    columns = _columns(_cards(Scheme(site, levels, _USUAL), known))
    key_height = max(map(_height, columns)) + _LINE
    spare = room - key_height - _AROUND
    scheme = Scheme(site, levels, min(spare, _USUAL) if spare >= _LOWEST else _ALONE)
    structures = Structures(scheme)
    base = min(y for _, y in structures.ground) - 9
    ground = Shape([(0, base), *structures.ground, (PAGE_POINTS, base)], "soil", outline=False)
    surface = Line(
        [x for x, _ in structures.ground], [y for _, y in structures.ground], style=4, width=0.5
    )
    foot, top = base - _STRIP - key_height, structures.top + 4
    marks = [ground, surface, *structures.marks, *_strip(scheme, base)]
    marks += _key(columns, base - _STRIP - 3)
    note = prose(
        "Cotas em metros. Esquema sem escala: os níveis estão na ordem certa, e os mais próximos "
        "foram afastados para a leitura. O terreno e as formas são ilustrativos; só os números "
        "escritos são do cálculo."
    )
    panel = Panel(marks, window=(-0.5, foot, PAGE_POINTS + 0.5, top))
    title = "Perfil geral, do reservatório à restituição"
    return Figure(title, [panel], round((top - foot) * 2.54 / 72, 2), note=note)

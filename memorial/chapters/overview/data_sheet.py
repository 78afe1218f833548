"""The *ficha técnica*: the plant's main figures, as the chapters and the project give them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from memorial.chapters.overview.items import GROUPS
from memorial.document.blocks import Block, Chapter, Record
from memorial.document.prose import Prose, Strong, prose
from memorial.document.report import DATA_SHEET, Input
from memorial.document.tables import Cell, Column, Group, Table
from memorial.notation.choices import chosen
from memorial.notation.quantity import Quantity
from memorial.notation.sums import quoted

_FEWEST_NUMBERS = 12  # with fewer, the summary says it all
_LOWEST_TAILWATER = "unidade_geradora.nivel_jusante_minimo"
_PAGE_ROOM, _ROW = 545.0, 12.0  # in points, less titles, captions and notes: see memorial.css
Known = dict[str, Quantity | str]


@dataclass(frozen=True)
class Item:
    title: str
    id: str
    value: Quantity | str


def known_values(records: dict[str, Record], inputs: list[Input]) -> Known:
    given: Known = {i.key: i.quantities[0] if len(i.quantities) == 1 else i.text for i in inputs}
    known = given | {id: record.value for id, record in records.items()}
    if any(key.startswith(("cheias.vazao", "cheias.hidrograma")) for key in given):
        known.pop("cheias.tempo_retorno", None)  # it is the fitted flood's, not the stated one's
    lowest, normal = known.get(_LOWEST_TAILWATER), known.get("usina.nivel_jusante")
    if isinstance(lowest, Quantity) and lowest.root is normal:  # it only stands in for the lowest
        del known[_LOWEST_TAILWATER]
    return known


def _over_reaches(title: str, pattern: str, known: Known) -> list[Item]:
    matches = re.compile(re.escape(pattern).replace(r"\*", r"\d+")).fullmatch
    found = {id: q for id, q in known.items() if isinstance(q, Quantity) and matches(id)}
    if len(found) <= 1:
        return [Item(title, id, quantity) for id, quantity in found.items()]
    least, most = min(found, key=found.__getitem__), max(found, key=found.__getitem__)
    if str(found[least]) == str(found[most]):
        return [Item(title, least, chosen(found[least]))]
    ends = {"menor": least, "maior": most}
    return [Item(f"{title} ({end})", id, chosen(found[id])) for end, id in ends.items()]


def _items(title: str, ids: str, known: Known) -> list[Item]:
    for id in ids.split():
        if id in known:
            return [Item(title, id, known[id])]
        if "*" in id and (found := _over_reaches(title, id, known)):
            return found
    return []


def gather(known: Known) -> dict[str, list[Item]]:
    """By group. Empty for a project too small to need the sheet."""
    groups = {
        group: [item for title, ids in wanted.items() for item in _items(title, ids, known)]
        for group, wanted in GROUPS.items()
    }
    if len(quantities(groups)) < _FEWEST_NUMBERS:
        return {}
    return {group: items for group, items in groups.items() if items}


def quantities(groups: dict[str, list[Item]]) -> list[Quantity]:
    return [i.value for items in groups.values() for i in items if isinstance(i.value, Quantity)]


def _lines(groups: list[tuple[str, list[Item]]]) -> Iterator[list[Cell]]:
    for group, items in groups:
        yield [Prose((Strong(group),)), ""]
        for item in items:
            value = item.value
            yield [item.title, value if isinstance(value, str) else str(quoted(value))]


def _printed(groups: dict[str, list[Item]]) -> Table:
    """In two halves, side by side, parted between two groups."""
    listed = list(groups.items())
    cuts = [
        (list(_lines(listed[:at])), list(_lines(listed[at:]))) for at in range(len(listed), 0, -1)
    ]
    left, right = min(cuts, key=lambda halves: max(map(len, halves)))
    blank: list[Cell] = ["", ""]
    rows = [
        [cell for half in (left, right) for cell in (half[at] if at < len(half) else blank)]
        for at in range(max(len(left), len(right)))
    ]
    columns = [Column("item", "Característica"), Column("valor", "Valor", right=True)]
    levels = any("N.A." in item.title for items in groups.values() for item in items)
    key = " N.A.: nível d’água." if levels else ""
    note = prose("Síntese dos dados e dos resultados deste memorial." + key)
    return Table("", "Características do aproveitamento", columns * 2, rows, note=note)


def room_left(groups: dict[str, list[Item]]) -> float:
    """For a drawing on the sheet's page, in points."""
    return _PAGE_ROOM - _ROW * len(_printed(groups).rows)


def _exported(groups: dict[str, list[Item]]) -> Table:
    columns = [
        Column("grupo", "Grupo"),
        Column("item", "Característica"),
        Column("valor", "Valor", right=True),
        Column("unidade", "Unidade"),
        Column("id", "Identificador"),
    ]
    rows: list[list[Cell] | Group] = [
        [group, i.title, i.value, _unit(i.value), i.id]
        for group, items in groups.items()
        for i in items
    ]
    return Table(DATA_SHEET, "Ficha técnica", columns, rows, shown=False)


def _unit(value: Quantity | str) -> str:
    return value.symbol.unit.text if isinstance(value, Quantity) else ""


def chapter(groups: dict[str, list[Item]], drawings: list[Block]) -> Chapter:
    tables: list[Block] = [_printed(groups), _exported(groups)] if groups else []
    return Chapter(DATA_SHEET, "Ficha técnica", [*tables, *drawings], "front")

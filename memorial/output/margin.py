"""Which blocks get a bar in the margin, because they state a result that changed."""

from collections.abc import Iterable, Sequence

from memorial.document.blocks import Block, Bullets, Check, Paragraph
from memorial.document.prose import Prose
from memorial.document.report import DATA_SHEET, Document, identified
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.notation.quantity import Quantity
from memorial.notation.sums import quoted

INPUT_PREFIX = "entrada:"  # in `Document.changed`, since a key may also be the id of a check


def _states(texts: Iterable[Prose | str], values: set[str]) -> bool:
    """A value in running text is a part of its own, alone or after its equals sign."""
    parts = (part for text in texts for part in (text.parts if isinstance(text, Prose) else [text]))
    return any(isinstance(p, str) and p.removeprefix("\u00a0=\u00a0") in values for p in parts)


def _changed_quantities(document: Document) -> set[Quantity]:
    """A result with no id was not compared: it counts as changed if one of its operands has."""
    verdicts = {
        record.value.root: id in document.changed
        for id, record in document.records.items()
        if isinstance(record.value, Quantity)
    }
    for each in document.inputs:
        for quantity in each.quantities:
            verdicts.setdefault(quantity.root, INPUT_PREFIX + each.key in document.changed)
    for step in document.blocks(Step):
        follows = any(verdicts.get(operand.quantity.root) for operand in step.operands)
        verdicts.setdefault(step.result.root, follows)
    return {quantity for quantity, changed in verdicts.items() if changed}


class Margin:
    def __init__(self, document: Document) -> None:
        self._ids = document.changed
        self._marked: set[int] = set()
        self._summary: set[int] = set()
        self._summary_cells: set[str] = set()
        self._sheet_cells: set[tuple[str, str]] = set()
        if self._ids:
            self._quantities = _changed_quantities(document.whole or document)
            self._find(document)

    def _printed_values(self, blocks: list[Block]) -> set[str]:
        return {
            str(printed)
            for record in identified(blocks)
            if record.id in self._ids and isinstance(record.value, Quantity)
            for printed in (record.value, quoted(record.value))
        }

    def _find(self, document: Document) -> None:
        whole = document.whole or document
        everywhere = self._printed_values([b for each in whole.chapters for b in each.blocks])
        for chapter in document.chapters:
            own = self._printed_values(chapter.blocks)
            values = everywhere if chapter.id == "conclusao" else own
            self._marked |= {id(b) for b in chapter.blocks if self._has_changed(b, values)}
            if chapter.place == "front":
                self._summary |= set(map(id, chapter.blocks))
        self._summary_cells = {c.title for c in whole.checks if self._has_changed(c, set())} | {
            title for title, quantity in document.highlights if quantity.root in self._quantities
        }
        self._sheet_cells = {
            (str(title), str(quoted(value)))
            for table in whole.blocks(Table)
            if table.id == DATA_SHEET
            for _, title, value, *_ in table.data_rows
            if isinstance(value, Quantity) and value.root in self._quantities
        }

    def _has_changed(self, block: Block, values: set[str]) -> bool:
        match block:
            case Step():
                return block.result.root in self._quantities
            case Check():
                sides = {block.value.root, block.limit.root}
                return block.id in self._ids or bool(sides & self._quantities)
            case Table():
                return block.id in self._ids
            case Bullets():
                return _states(block.items, values)
        return isinstance(block, Paragraph) and _states([block.text], values)

    def marks(self, block: Block) -> bool:
        return id(block) in self._marked

    def row_sides(self, table: Table, printed: Sequence[Prose | str]) -> list[str]:
        """The summary is marked row by row; the right half of a table, in the right margin."""
        if id(table) not in self._summary:
            return []
        cells = list(map(str, printed))
        return [
            side
            for side, at in {"left": 0, "right": len(cells) // 2}.items()
            if {cells[at], cells[at].rpartition(" (")[0]} & self._summary_cells  # or with a remark
            or tuple(cells[at : at + 2]) in self._sheet_cells
        ]

    def marks_row(self, table: Table, printed: Sequence[Prose | str]) -> bool:
        return bool(self.row_sides(table, printed))

"""Which blocks get a bar in the margin, because they state a result that changed."""

from collections.abc import Iterable

from memorial.document.blocks import Block, Bullets, Check, Paragraph
from memorial.document.prose import Prose
from memorial.document.report import Document, identified
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.notation.quantity import Quantity


def _states(texts: Iterable[Prose | str], values: set[str]) -> bool:
    """A value in running text is a part of its own, alone or after its equals sign."""
    parts = (part for text in texts for part in (text.parts if isinstance(text, Prose) else [text]))
    return any(isinstance(p, str) and p.removeprefix("\u00a0=\u00a0") in values for p in parts)


class Margin:
    def __init__(self, document: Document) -> None:
        self._changed = document.changed
        self._marked: set[int] = set()
        self._summary: set[int] = set()
        self._summary_cells: set[str] = set()
        if self._changed:
            self._find(document)

    def _values(self, blocks: list[Block]) -> set[str]:
        return {
            str(record.value)
            for record in identified(blocks)
            if record.id in self._changed and isinstance(record.value, Quantity)
        }

    def _find(self, document: Document) -> None:
        everywhere = self._values([b for chapter in document.chapters for b in chapter.blocks])
        for chapter in document.chapters:
            values = everywhere if chapter.id == "conclusao" else self._values(chapter.blocks)
            self._marked |= {id(b) for b in chapter.blocks if self._has_changed(b, values)}
            if chapter.place == "front":
                self._summary |= set(map(id, chapter.blocks))
        self._summary_cells = everywhere | {
            check.title for check in document.checks if check.id in self._changed
        }

    def _has_changed(self, block: Block, values: set[str]) -> bool:
        if isinstance(block, Step | Check | Table):
            return block.id in self._changed
        if isinstance(block, Bullets):
            return _states(block.items, values)
        return isinstance(block, Paragraph) and _states([block.text], values)

    def marks(self, block: Block) -> bool:
        return id(block) in self._marked

    def marks_row(self, table: Table, printed: Iterable[Prose | str]) -> bool:
        """The tables of the summary are marked row by row."""
        return id(table) in self._summary and _states(printed, self._summary_cells)

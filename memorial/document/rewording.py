"""Copies of blocks with some parts of their text replaced."""

from collections.abc import Callable
from dataclasses import replace

from memorial.document.blocks import Block, Bullets, Notice, Paragraph
from memorial.document.figures import Figure
from memorial.document.prose import Part, Prose
from memorial.document.tables import Group, Table

Rewording = Callable[[Part], Part]


def _text(text: Prose, change: Rewording) -> Prose:
    return Prose(tuple(map(change, text.parts)))


def reworded(block: Block, change: Rewording) -> Block:
    """Tables and figures are changed in place, because other blocks refer to them."""
    match block:
        case Paragraph() | Notice():
            return replace(block, text=_text(block.text, change))
        case Bullets():
            return replace(block, items=[_text(item, change) for item in block.items])
        case Table():
            block.rows = [
                row
                if isinstance(row, Group)
                else [_text(cell, change) if isinstance(cell, Prose) else cell for cell in row]
                for row in block.rows
            ]
    if isinstance(block, Table | Figure):
        block.note = _text(block.note, change)
    return block

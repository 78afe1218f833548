"""The references and the list of symbols, gathered from what is printed."""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import groupby

from memorial.document.blocks import Block, Bullets, Chapter, Check, Notice, Paragraph
from memorial.document.figures import Figure
from memorial.document.prose import Part, Prose, Strong, join, prose
from memorial.document.report import blocks_of
from memorial.document.steps import Step
from memorial.document.tables import MISSING, Cell, Column, Table
from memorial.notation.bibliography import Source
from memorial.notation.quantity import Symbol
from memorial.notation.words import fold, lower_first

_ONE_PAGE = 90  # symbols, two to a row
_SEVERAL_PAGES = 250  # symbols, run in


def _printed_parts(block: Block) -> Iterator[Part]:
    """The symbols and citations, among other parts, that a block puts on the page."""
    if isinstance(block, Paragraph | Notice):
        yield from block.text.parts
    elif isinstance(block, Bullets):
        yield from (part for item in block.items for part in item.parts)
    elif isinstance(block, Figure):
        yield from block.note.parts
    elif isinstance(block, Check):
        yield from block.comparison().parts
    elif isinstance(block, Step):
        yield from (block.left.symbol, block.result.symbol, block.source or "")
        yield from (operand.quantity.symbol for operand in block.operands)
    elif isinstance(block, Table):
        texts = [block.note, *(column.subtitle for column in block.columns)]
        texts += [cell for row in block.data_rows for cell in row if isinstance(cell, Prose)]
        yield from (part for text in texts for part in text.parts)


def printed_parts(chapters: list[Chapter]) -> list[Part]:
    return [
        part
        for chapter in chapters
        for block in chapter.printed_blocks
        for part in _printed_parts(block)
    ]


def references(parts: list[Part]) -> Chapter:
    works = {part.work for part in parts if isinstance(part, Source)}
    blocks: list[Block] = [
        Paragraph(Prose((f"{w.authors}. ", Strong(w.title), f". {w.details}.")), "reference")
        for w in sorted(works, key=lambda work: (fold(work.authors), work.title))
    ]
    return Chapter("referencias", "Referências", blocks, "back")


def _side_by_side(ordered: list[Symbol]) -> tuple[list[Column], list[list[Cell]]]:
    cells: list[list[Cell]] = [
        [Prose((s,)), s.description, s.unit_text or MISSING] for s in ordered
    ]
    cells.append(["", "", ""])
    columns = [Column("simbolo", "Símbolo"), Column("nome", "Significado"), Column("un", "Unid.")]
    # In order across, not down: two long columns would interleave when the table changes page.
    return columns * 2, [left + right for left, right in zip(cells[::2], cells[1::2], strict=False)]


def _run_in(ordered: list[Symbol]) -> tuple[list[Column], list[list[Cell]]]:
    """A paragraph for each initial, which takes under half the room."""

    def entry(symbol: Symbol) -> Prose:
        unit = f" ({symbol.unit_text})" if symbol.unit_text else ""
        return Prose((symbol, f":\u00a0{lower_first(symbol.description)}{unit}"))

    rows: list[list[Cell]] = [
        [join([entry(symbol) for symbol in alike], "\u00a0• ")]
        for _, alike in groupby(ordered, lambda symbol: symbol.letters.casefold()[0])
    ]
    return [Column("simbolos", "Símbolo, significado e unidade, em ordem alfabética")], rows


def explained_in_place(chapters: list[Chapter]) -> set[str]:
    """The names of the symbols that an equation defines, and that no other chapter prints."""
    uses = Counter(
        name
        for chapter in chapters
        for name in {part.name for part in printed_parts([chapter]) if isinstance(part, Symbol)}
    )
    defined = {step.left.symbol.name for step in blocks_of(chapters, Step) if step.shown}
    return {name for name in defined if uses[name] == 1}


def symbols(parts: list[Part], explained: Collection[str] = ()) -> Chapter:
    """A list of several pages leaves out those that are `explained` where they appear."""
    found: dict[str, Symbol] = {}
    for part in parts:
        if isinstance(part, Symbol) and part.name:
            known = found.setdefault(part.name, part.at(""))
            # Tabulated values name their case; the shortest description is the general one.
            if len(part.description) < len(known.description):
                found[part.name] = part.at("")
    spared = found.keys() & set(explained) if len(found) > _SEVERAL_PAGES else set()
    found = {name: symbol for name, symbol in found.items() if name not in spared}
    ordered = sorted(found.values(), key=lambda s: (s.letters.casefold(), s.letters, s.subscript))
    columns, rows = (_run_in if len(ordered) > _ONE_PAGE else _side_by_side)(ordered)
    indexed = any(isinstance(part, Symbol) and part.index for part in parts)
    note = "Um índice a mais identifica o trecho, o ponto, a peça ou o cenário." if indexed else ""
    if spared:
        note = f"Omitem-se os que uma equação define e que só aparecem no capítulo dela. {note}"
    table = Table("", "Símbolos e unidades", columns, rows, note=prose(note.strip()), dense=True)
    return Chapter("simbolos", "Símbolos", [table] if found else [], "back")

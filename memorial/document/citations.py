"""A work known only through another is cited in full once, and by its own name after that."""

from memorial.document.blocks import Chapter, Paragraph
from memorial.document.prose import Part
from memorial.document.rewording import reworded
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.notation.bibliography import Source


def cite_once(chapters: list[Chapter]) -> None:
    """Warnings and exported tables keep the full form: the data formats give them alone."""
    seen: set[Source] = set()

    def cited(source: Source) -> Source:
        full = source.in_full
        is_repeated = full in seen
        seen.add(full)
        return full.in_brief if is_repeated else full

    def part_cited(part: Part) -> Part:
        return cited(part) if isinstance(part, Source) else part

    for chapter in chapters:
        for at, block in enumerate(chapter.blocks):
            if isinstance(block, Step) and block.shown and block.source:
                block.citation = cited(block.source)
            elif isinstance(block, Paragraph) or (
                isinstance(block, Table) and block.shown and not block.id
            ):
                chapter.blocks[at] = reworded(block, part_cited)

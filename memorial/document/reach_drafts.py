"""Many reaches on one page: one is printed in full, and each kind of warning is given once."""

from memorial.document.blocks import Notice
from memorial.document.prose import Prose, prose
from memorial.document.sheet import Sheet
from memorial.notation.words import counted


def include_reaches(sheet: Sheet, drafts: list[Sheet], printed: int) -> None:
    """`printed` is a place in `drafts`. Its warnings stand for the others' of the same kind."""
    texts: dict[str, list[Prose]] = {}
    for draft in (drafts[printed], *drafts[:printed], *drafts[printed + 1 :]):
        for block in draft.blocks:
            if isinstance(block, Notice):
                texts.setdefault(block.id, []).append(block.text)
        draft.blocks = [block for block in draft.blocks if not isinstance(block, Notice)]
    sheet.include_one(drafts, printed)
    for id, (first, *rest) in texts.items():
        if any(text != first for text in rest):
            others = counted(len(rest), "trecho", "trechos")
            first = prose("{text} Há caso semelhante em mais {others}.", text=first, others=others)
        sheet.add(Notice(id, first))

"""How tightly to set the contents and the summary, so that neither spills a few lines over."""

from memorial.document.blocks import Bullets, Chapter, Heading, Paragraph
from memorial.document.figures import Figure
from memorial.document.report import DATA_SHEET, Document
from memorial.document.tables import Table

# Estimates, in points, from the sizes in memorial.css.
_ROOM = 665  # on a page, under its title
_ENTRY, _CHAPTER_GAP = 13, 3.5
_TIGHTEST_CONTENTS = 0.78
_CAPTION_AND_HEADER, _HEADING = 52, 32
_ROW, _TIGHT_ROW = 14.2, 11.5
_LEAST_SHARED = 0.3
_LETTERS_IN_A_LINE = 110


def contents_scale(document: Document) -> float:
    """Of the usual line spacing: less than 1 if that brings the contents down by a page."""
    chapters = document.printed_chapters
    headings = sum(isinstance(b, Heading) and bool(b.number) for c in chapters for b in c.blocks)
    pages = (_ENTRY * (len(chapters) + headings) + _CHAPTER_GAP * len(chapters)) / _ROOM
    scale = int(pages) / pages
    return round(scale, 3) if _TIGHTEST_CONTENTS <= scale < 1 else 1


def summary_fit(summary: Chapter) -> str:
    """A class for the style sheet. A `long` summary shares its last page with what follows."""
    fixed, lines = 0.0, 0.0
    for block in summary.printed_blocks:
        if isinstance(block, Table):
            fixed += _CAPTION_AND_HEADER
            lines += 1.1 * len(block.rows)  # about one row in ten wraps
        elif isinstance(block, Bullets):
            lines += sum(len(str(item)) // _LETTERS_IN_A_LINE + 1 for item in block.items)
        elif isinstance(block, Paragraph):
            lines += len(str(block.text)) // _LETTERS_IN_A_LINE + 1
        elif isinstance(block, Figure):
            fixed += _CAPTION_AND_HEADER + block.height_cm * 72 / 2.54
        else:
            fixed += _HEADING
    if summary.id == DATA_SHEET:  # the summary follows on its page, unless little of it is left
        left = _ROOM - (fixed + lines * _TIGHT_ROW) % _ROOM
        return "tight" if left < _LEAST_SHARED * _ROOM else "tight long"
    if fixed + lines * _ROW <= 0.95 * _ROOM:
        return "roomy"
    return "tight" if fixed + lines * _TIGHT_ROW <= 1.07 * _ROOM else "tight long"

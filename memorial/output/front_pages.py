"""How tightly to set the contents and the summary, so that neither spills a few lines over."""

from memorial.document.blocks import Bullets, Chapter, Heading, Paragraph
from memorial.document.figures import Figure
from memorial.document.report import DATA_SHEET, Document
from memorial.document.tables import Table

# Estimates, in points, from the sizes in memorial.css.
_ROOM = 665  # on a page, under its title
_ENTRY, _CHAPTER_GAP = 13, 3.5
_TIGHTEST_CONTENTS, _LOOSEST_CONTENTS = 0.78, 1.15
_CAPTION_AND_HEADER, _HEADING = 52, 32
_ROW, _TIGHT_ROW = 14.2, 11.5
_LETTERS_IN_A_LINE = 110


def _contents_pages(document: Document) -> float:
    chapters = document.printed_chapters
    headings = sum(isinstance(b, Heading) and bool(b.number) for c in chapters for b in c.blocks)
    return (_ENTRY * (len(chapters) + headings) + _CHAPTER_GAP * len(chapters)) / _ROOM


def lists_sections(document: Document) -> bool:
    """The contents keep to one page: those of a long report have the chapters only."""
    return _contents_pages(document) * _TIGHTEST_CONTENTS <= 1


def contents_scale(document: Document) -> float:
    """Of the usual line spacing: less than 1 if that brings the contents down to a page."""
    if lists_sections(document):
        return round(min(1 / _contents_pages(document), 1), 3)
    pages = (_ENTRY + _CHAPTER_GAP) * len(document.printed_chapters) / _ROOM
    return round(min(max(0.97 / pages, _TIGHTEST_CONTENTS), _LOOSEST_CONTENTS), 3)


def summary_fit(summary: Chapter) -> str:
    """A class for the style sheet. A `long` chapter shares its last page with what follows."""
    if summary.id == DATA_SHEET:
        drawn = any(isinstance(block, Figure) for block in summary.printed_blocks)
        return "tight" if drawn else "tight long"
    fixed, lines = 0.0, 0.0
    for block in summary.printed_blocks:
        if isinstance(block, Table):
            fixed += _CAPTION_AND_HEADER
            lines += 1.1 * len(block.rows)  # about one row in ten wraps
        elif isinstance(block, Bullets):
            lines += sum(len(str(item)) // _LETTERS_IN_A_LINE + 1 for item in block.items)
        elif isinstance(block, Paragraph):
            lines += len(str(block.text)) // _LETTERS_IN_A_LINE + 1
        else:
            fixed += _HEADING
    if fixed + lines * _ROW <= 0.95 * _ROOM:
        return "roomy"
    return "tight" if fixed + lines * _TIGHT_ROW <= 1.07 * _ROOM else "tight long"

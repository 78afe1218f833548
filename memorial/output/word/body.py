"""The chapters, block by block."""

from collections.abc import Iterable
from typing import assert_never

from memorial.document.blocks import (
    Block,
    Bullets,
    Chapter,
    Check,
    Heading,
    Notice,
    Paragraph,
    Record,
    Unverified,
)
from memorial.document.figures import Figure, Image, Picture
from memorial.document.prose import Numbered, Prose, Strong, join
from memorial.document.report import Document
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.output.equations import SIZE
from memorial.output.margin import Margin
from memorial.output.math_boxes import layout
from memorial.output.table_layout import PAGE_WIDTH, lay_out
from memorial.output.word import styles
from memorial.output.word.equations import display, equation_lines
from memorial.output.word.package import Package
from memorial.output.word.pages import PAGE_HEIGHT, POINTS_PER_CM, Pages, row_heights
from memorial.output.word.styles import BOLD, KEEP_NEXT, Palette, colour
from memorial.output.word.tables import SHORT_TABLE, data_table
from memorial.output.word.text import LINE_BREAK, TAB, References, run
from memorial.output.word.xml import NOTHING, Xml, paragraph, size, twips, w

_LISTS = {"body": styles.CHAPTER_LIST, "appendix": styles.APPENDIX_LIST}
_CHECK_LOOKS = {
    "passes": ("Atende", styles.GREEN),
    "fails": ("NaoAtende", styles.RED),
    "sized": ("Dimensionado", styles.GREY),
}
_TALLEST_IMAGE = 0.85 * PAGE_HEIGHT
_EQUATION_SCALE = 1.1  # of the height in the PDF


def _drawn(figure: Figure) -> tuple[Image, float]:
    from memorial.output.figures import WIDTH_CM, figure_png  # loads matplotlib

    proportions = round(100 * WIDTH_CM), round(100 * figure.height_cm)
    return Image(figure_png(figure), "image/png", proportions), PAGE_WIDTH


class Body:
    def __init__(
        self, document: Document, package: Package, palette: Palette, pages: Pages
    ) -> None:
        self.content: list[Xml] = []
        self._document, self._package, self._pages = document, package, pages
        self._palette, self._margin = palette, Margin(document)
        self._bar = NOTHING  # beside every paragraph of the block being written
        chapters = document.printed_chapters
        blocks = (block for chapter in chapters for block in chapter.printed_blocks)
        targets: list[Numbered] = [*chapters, *(b for b in blocks if isinstance(b, Numbered))]
        self.references = References(targets)

    def write(self) -> None:
        previous, bar = "front", w("pBdr", self._palette.revision_bar(10))
        for chapter in self._document.printed_chapters:
            first_appendix = chapter.place == "appendix" and previous != "appendix"
            self._chapter(chapter, new_page=previous == "front" or first_appendix)
            for block in chapter.printed_blocks:
                self._bar = bar if self._margin.marks(block) else NOTHING
                self._block(block, chapter)
            self._bar = NOTHING
            previous = chapter.place

    def _add(
        self,
        style: str,
        text: Prose | str,
        content: Iterable[Xml] = (),
        *,
        also: Iterable[Xml] = (),
        keep: bool = False,
        extra_height: float = 0.0,
    ) -> None:
        """A paragraph of the text, or of `content` that is about as long."""
        runs = list(content) or [self.references.prose(text)]
        placing = [*also, self._bar, KEEP_NEXT if keep else NOTHING]
        self.content.append(paragraph(style, *runs, also=placing))
        self._pages.paragraph(style, text, keep=keep, extra=extra_height)

    def _block(self, block: Block, chapter: Chapter) -> None:
        match block:
            case Heading() if block.number:
                self._heading("Heading2", block, styles.numbered(_LISTS[chapter.place], 1))
            case Heading():
                self._heading("Heading3", block)
            case Paragraph(text, style):
                self._add("BodyText" if style == "body" else "Bibliography", text)
            case Bullets(items):
                for item in items:
                    self._add("ListBullet", item)
            case Unverified():
                pass  # the summary and the conclusion list it
            case Notice(_, text):
                self._add("Aviso", join([Strong("Aviso."), text], " "), extra_height=9)
            case Check():
                self._check(block)
            case Step():
                self._step(block)
            case Table():
                self._table(block)
            case Figure():
                self._image(block, *_drawn(block), block.note)
            case Picture():
                self._image(block, block.image, block.width_cm * POINTS_PER_CM, Prose())
            case Record():
                pass
            case _:
                assert_never(block)

    def _chapter(self, chapter: Chapter, *, new_page: bool) -> None:
        layout = [styles.numbered(_LISTS.get(chapter.place, 0))]
        if new_page:
            self._pages.turn()
            layout += [w("pageBreakBefore"), w("spacing", before=0)]
        self._heading("Heading1", chapter, *layout)

    def _heading(self, style: str, heading: Chapter | Heading, *layout: Xml) -> None:
        self._pages.mark(heading)
        title = self.references.bookmark(heading, run(heading.title))
        self._add(style, heading.title, [title], also=layout, keep=True)

    def _check(self, check: Check) -> None:
        style, ink = _CHECK_LOOKS[check.outcome]
        outcome = run(check.verdict, BOLD, colour(ink))
        text = (
            join([check.comparison(), check.remark], ". ") if check.remark else check.comparison()
        )
        title = run(check.title, BOLD), run(check.full_title.removeprefix(check.title))
        content = *title, TAB, outcome, LINE_BREAK, self.references.prose(text)
        self._add(style, text, content, extra_height=22)

    def _step(self, step: Step) -> None:
        ink = colour(styles.INK)
        source = f" – {step.source.label}" if step.source else ""
        title = run(step.title), run(source, colour(styles.GREY), size(8.5))
        number = TAB, run("(", ink), self.references.sequence(step, ink), run(")", ink)
        self._add("Passo", step.title + source, [*title, *number], keep=True)
        members, note = step.members(), step.note()
        lines = equation_lines(members)
        under_sign = styles.EQUATION_INDENT + 1.1 * layout(members[0], SIZE).width
        for at, line in enumerate(lines):
            box = layout(line, SIZE)
            self._add(
                "Equacao",
                "",
                [display(line)],
                also=[w("ind", left=twips(under_sign)) if at else NOTHING],
                keep=bool(note) or at < len(lines) - 1,
                extra_height=max(_EQUATION_SCALE * (box.ascent + box.descent) - 10, 1),
            )
        if note:
            self._add("Nota", note, also=[w("ind", left=twips(styles.EQUATION_INDENT))])

    def _caption(self, block: Table | Figure | Picture) -> None:
        strong = BOLD, colour(self._palette.accent)
        label = run(f"{block.kind}\u00a0", *strong), self.references.sequence(block, *strong)
        title = f" – {block.title}"
        self._add("Caption", block.label + title, [*label, run(title)], keep=True)

    def _table(self, whole: Table) -> None:
        self._caption(whole)
        table = whole.on_paper()
        printed = lay_out(table)
        self.content.append(
            data_table(table, printed, self.references, self._palette, self._margin)
        )
        self._pages.table(row_heights(table, printed), whole=len(printed.rows) <= SHORT_TABLE)
        if table.note:
            self._add("Nota", table.note)
        else:  # a table has no space after it, and two in a row would merge
            gap = w("spacing", before=0, after=0, line=twips(8), lineRule="exact")
            self.content.append(paragraph("Nota", also=[gap]))
            self._pages.place(8)

    def _image(self, block: Figure | Picture, image: Image, width: float, note: Prose) -> None:
        aspect = image.pixels[1] / image.pixels[0]
        width = min(width, PAGE_WIDTH, _TALLEST_IMAGE / aspect)
        self._caption(block)
        picture = self._package.picture(image, width, block.title)
        self._add("Imagem", "", [picture], keep=bool(note), extra_height=width * aspect - 10)
        if note:
            self._add("Nota", note)

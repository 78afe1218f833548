"""Tables, with the PDF's column widths and a header that repeats on every page."""

from collections.abc import Iterable, Sequence

from memorial.document.prose import Prose
from memorial.document.tables import Group, Table, verdict
from memorial.output.margin import Margin
from memorial.output.table_layout import PAGE_WIDTH, PrintedTable
from memorial.output.word import styles
from memorial.output.word.styles import BOLD, KEEP_NEXT, RIGHT, Palette, colour
from memorial.output.word.text import LINE_BREAK, References, run
from memorial.output.word.xml import NOTHING, Xml, paragraph, properties, size, twips, w

SHORT_TABLE = 12  # rows; one up to this is never split
_GUTTER = w("ind", left=twips(10))  # after a right-aligned column
_VERDICTS = {
    verdict(True): (BOLD, colour(styles.GREEN)),
    verdict(False): (BOLD, colour(styles.RED)),
}


def cell(*paragraphs: Xml, span: int = 1, also: Iterable[Xml] = ()) -> Xml:
    spanning = w("gridSpan", val=span) if span > 1 else NOTHING
    return w("tc", properties("tcPr", [spanning, *also]), *paragraphs)


def table_row(cells: Iterable[Xml], *also: Xml) -> Xml:
    return w("tr", w("trPr", w("cantSplit"), *also), *cells)


def table_of(style: str, shares: Sequence[float], rows: Iterable[Xml]) -> Xml:
    widths = [twips(share * PAGE_WIDTH) for share in shares]
    layout = w(
        "tblPr",
        w("tblStyle", val=style),
        w("tblW", w=sum(widths), type="dxa"),
        w("tblLayout", type="fixed"),
        w("tblLook", val="0420"),  # a header row, and bands of rows
    )
    return w("tbl", layout, w("tblGrid", *(w("gridCol", w=width) for width in widths)), *rows)


class _Rows:
    def __init__(
        self, table: Table, font_size: float, references: References, palette: Palette
    ) -> None:
        self.columns, self.references = table.columns, references
        self.size, self.accent = size(font_size), colour(palette.accent)
        self.palette = palette
        rights = [column.aligns_right for column in table.columns]
        self.alignments = [
            RIGHT if own else _GUTTER if before else NOTHING
            for before, own in zip([False, *rights], rights, strict=False)
        ]

    def text(self, content: Xml, *layout: Xml) -> Xml:
        # The paragraph's own mark has the small size too, or it would set the row's height.
        return paragraph("Celula", content, also=[*layout, w("rPr", self.size)])

    def header(self) -> Xml:
        cells = []
        for column, alignment in zip(self.columns, self.alignments, strict=True):
            title = run(column.title, self.size, self.accent, BOLD)
            if column.subtitle:
                subtitle = self.references.prose(column.subtitle, self.size, self.accent)
                title = Xml(title + LINE_BREAK + subtitle)
            bottom = w("vAlign", val="bottom")
            cells.append(cell(self.text(title, alignment, KEEP_NEXT), also=[bottom]))
        return table_row(cells, w("tblHeader"))

    def group(self, group: Group) -> Xml:
        title = run(group.title, self.size, self.accent, BOLD)
        rule = w("tcBorders", styles.border("bottom", styles.RULE, 0.5))
        content = self.text(title, KEEP_NEXT, w("spacing", before=twips(3)))
        return table_row(
            [cell(content, span=len(self.columns), also=[rule, styles.shading("auto")])]
        )

    def data(self, texts: list[str | Prose], keep: Xml, *, revised: bool) -> Xml:
        *others, last = (
            self.text(self.references.prose(t, self.size, *_VERDICTS.get(str(t), ())), side, keep)
            for t, side in zip(texts, self.alignments, strict=True)
        )
        bar = w("tcBorders", self.palette.revision_bar()) if revised else NOTHING
        return table_row([*map(cell, others), cell(last, also=[bar])])

    def total(self, title: str, value: str) -> Xml:
        span, tint = 2 if len(self.columns) > 3 else 1, [styles.shading(self.palette.tint)]
        name = self.text(run(title, self.size, BOLD), KEEP_NEXT)
        number = self.text(run(value, self.size, BOLD), RIGHT, KEEP_NEXT)
        rest = len(self.columns) - span
        return table_row([cell(name, span=rest, also=tint), cell(number, span=span, also=tint)])


def data_table(
    table: Table, printed: PrintedTable, references: References, palette: Palette, margin: Margin
) -> Xml:
    rows = _Rows(table, printed.size, references, palette)
    last = len(printed.rows) - 1
    followed = KEEP_NEXT if table.totals or table.note else NOTHING
    inner = KEEP_NEXT if last < SHORT_TABLE else NOTHING
    body = [
        rows.group(row)
        if isinstance(row, Group)
        else rows.data(row, inner if at < last else followed, revised=margin.marks_row(table, row))
        for at, row in enumerate(printed.rows)
    ]
    totals = [rows.total(title, str(quantity)) for title, quantity in table.totals]
    return table_of("TabelaMemorial", printed.shares, [rows.header(), *body, *totals])

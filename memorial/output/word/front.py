"""What frames the chapters: the cover, the contents, and the running header and footer."""

from collections.abc import Iterator

from memorial.document.blocks import Chapter, Heading
from memorial.document.report import Cover, Document
from memorial.output.fonts import text_width
from memorial.output.front_pages import lists_sections
from memorial.output.word import styles
from memorial.output.word.package import Package
from memorial.output.word.pages import PAGE_HEIGHT, Pages, line_count
from memorial.output.word.styles import BOLD, Palette, colour
from memorial.output.word.tables import cell, table_of, table_row
from memorial.output.word.text import (
    LINE_BREAK,
    TAB,
    References,
    field,
    field_mark,
    field_start,
    run,
)
from memorial.output.word.xml import NOTHING, Xml, element, paragraph, part, size, twips, w

_LOGO_BOX = 170.0, 56.0
_STAMP_ROW = 36.0
_COVER_FIXTURES = 375.0  # the height of all that is on the cover whatever its words
_WATERMARK_WIDTH, _WATERMARK_TALLEST = 480.0, 110.0


def _firm(cover: Cover, package: Package) -> Xml:
    if not cover.logo:
        return paragraph("Empresa", run(cover.firm))
    across, down = cover.logo.pixels
    width = min(_LOGO_BOX[0], _LOGO_BOX[1] * across / down)
    logo = package.picture(cover.logo, width, f"Logotipo {cover.firm}".strip())
    return paragraph("Empresa", run(cover.firm), TAB, logo)


def _revisions(cover: Cover, palette: Palette) -> Xml:
    tint, strong = [styles.shading(palette.tint)], (BOLD, colour(palette.accent))
    titles = (paragraph("Celula", run(t, *strong)) for t in ("Revisão", "Data", "Descrição"))
    rows = [table_row((cell(title, also=tint) for title in titles), w("tblHeader"))]
    for revision in cover.revisions or [("", "", "")]:
        rows.append(table_row(cell(paragraph("Celula", run(text))) for text in revision))
    return table_of("Carimbo", [0.11, 0.19, 0.70], rows)


def _title_block(cover: Cover) -> Xml:
    def box(label: str, text: str = "", span: int = 1, merge: Xml = NOTHING) -> Xml:
        name = paragraph("Celula", run(label, size(7.5), colour(styles.GREY)))
        return cell(name, paragraph("Normal", run(text)), span=span, also=[merge])

    signature = box("Assinatura", span=2, merge=w("vMerge", val="restart"))
    rows = [
        [
            box("Cliente", cover.client, 2),
            box("Documento", cover.code),
            box("Revisão", cover.revision),
        ],
        [box("Responsável técnico", cover.engineer, 2), signature],
        [box("CREA", cover.crea), box("ART", cover.art), box("", span=2, merge=w("vMerge"))],
    ]
    height = w("trHeight", val=twips(_STAMP_ROW))
    return table_of("Carimbo", [0.30, 0.30, 0.27, 0.13], (table_row(r, height) for r in rows))


def cover_page(document: Document, package: Package, palette: Palette) -> list[Xml]:
    cover = document.cover
    words = 35 * line_count(cover.plant, 32) + 20 * line_count(cover.title, 17)
    words += sum(4 + 11 * line_count(text, 9, 315) for _, _, text in cover.revisions)
    room = PAGE_HEIGHT - _COVER_FIXTURES - words - (_LOGO_BOX[1] if cover.logo else 0)
    subtitle = size(12), colour(styles.GREY)
    location = [run(cover.location, *subtitle)]
    if document.alternative:
        location[:0] = run(f"Alternativa: {document.alternative}", *subtitle), LINE_BREAK
    return [
        _firm(cover, package),
        paragraph("Title", run(cover.plant)),
        paragraph("Subtitle", run(cover.title)),
        paragraph("Normal", *location, also=[w("spacing", after=twips(max(room, 12)))]),
        _revisions(cover, palette),
        paragraph("Normal"),
        _title_block(cover),
        paragraph("Nota", run(document.provenance, size(7))),
    ]


def _entries(document: Document) -> Iterator[tuple[str, Chapter | Heading, str, str]]:
    sections = lists_sections(document)
    for chapter in document.printed_chapters:
        yield "TOC1", chapter, chapter.number if chapter.place == "body" else "", chapter.heading
        for block in chapter.printed_blocks:
            if sections and isinstance(block, Heading) and block.number:
                yield "TOC2", block, block.number, block.title


def reserve_contents(document: Document, pages: Pages) -> None:
    pages.turn()
    pages.paragraph("TOCHeading")
    for style, _, _, title in _entries(document):
        pages.paragraph(style, title)


def contents(document: Document, references: References, pages: Pages) -> list[Xml]:
    """A TOC field, holding the entries that Word would make."""
    entries = list(_entries(document))
    lines, depth = [], 2 if lists_sections(document) else 1
    for at, (style, target, number, title) in enumerate(entries):
        name = references.name(target)
        page = field(f"PAGEREF {name} \\h", str(pages.of.get(target, pages.count)))
        lead = (run(number), TAB) if number else ()
        link = w("hyperlink", *lead, run(title), TAB, page, anchor=name)
        start = field_start(f'TOC \\o "1-{depth}" \\h \\z') if at == 0 else NOTHING
        end = field_mark("end") if at == len(entries) - 1 else NOTHING
        lines.append(paragraph(style, start, link, end))
    return [paragraph("TOCHeading", run("Sumário")), *lines]


def _watermark(text: str, number: int) -> Xml:
    """The shape that Word's own watermark command makes, and can remove."""
    if not text:
        return NOTHING
    height = min(_WATERMARK_WIDTH / text_width(text, "bold"), _WATERMARK_TALLEST)
    place = (
        f"position:absolute;width:{height * text_width(text, 'bold'):.0f}pt;height:{height:.0f}pt;"
        "rotation:315;z-index:-251658240;"
        "mso-position-horizontal:center;mso-position-horizontal-relative:margin;"
        "mso-position-vertical:center;mso-position-vertical-relative:margin"
    )
    word_art = element(
        "v:shapetype",
        element("v:path", textpathok="t"),
        element("v:textpath", on="t", fitshape="t"),
        id="_x0000_t136",
        coordsize="21600,21600",
        path="m0,0l21600,0m0,21600l21600,21600e",
        **{"o:spt": 136},
    )
    shape = element(
        "v:shape",
        element("v:fill", opacity=".5"),
        element("v:textpath", style=f'font-family:"{styles.FONT}";font-size:1pt', string=text),
        id=f"PowerPlusWaterMarkObject{number}",
        type="#_x0000_t136",
        style=place,
        fillcolor="#d0d4d9",
        stroked="f",
    )
    return w("r", w("pict", word_art, shape))


def running_parts(document: Document, package: Package, page_count: int) -> list[Xml]:
    """Adds the headers and the footer, and returns the section's references to them."""
    cover = document.cover
    code = " · ".join(filter(None, [cover.code, cover.revision and f"Rev. {cover.revision}"]))
    name = " – ".join(filter(None, [cover.plant, document.alternative]))
    top = paragraph("Header", _watermark(cover.watermark, 1), run(name), TAB, run(code))
    sheet = run("Folha "), field("PAGE", "2"), run(" de "), field("NUMPAGES", str(page_count))
    parts = [
        ("header", "default", part("hdr", top)),
        ("header", "first", part("hdr", paragraph("Normal", _watermark(cover.watermark, 2)))),
        ("footer", "default", part("ftr", paragraph("Footer", run(cover.title), TAB, *sheet))),
    ]
    return [
        element(f"w:{kind}Reference", **{"w:type": use, "r:id": package.add(kind, xml, str(at))})
        for at, (kind, use, xml) in enumerate(parts, 1)
    ]

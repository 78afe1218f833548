"""The document as a Word file, with real styles, fields and equations."""

from memorial.document.report import Document
from memorial.output.table_layout import PAGE_WIDTH
from memorial.output.word import front, styles
from memorial.output.word.body import Body
from memorial.output.word.equations import MATH_FONT
from memorial.output.word.package import Package
from memorial.output.word.pages import BOTTOM, LEFT, PAPER, TOP, Pages
from memorial.output.word.xml import Xml, m, part, twips, w

_EDGE = 40  # from the paper's edge to the header and the footer, in points


def _settings() -> bytes:
    word_2013 = {"name": "compatibilityMode", "uri": "http://schemas.microsoft.com/office/word"}
    return part(
        "settings",
        w("updateFields", val="true"),
        w("compat", w("compatSetting", **word_2013, val=15)),
        m("mathPr", m("mathFont", val=MATH_FONT), m("dispDef"), m("defJc", val="left")),
        w("themeFontLang", val="pt-BR"),
        w("decimalSymbol", val=","),
        w("listSeparator", val=";"),
    )


def _section(running: list[Xml]) -> Xml:
    margins = {"top": TOP, "right": PAPER[0] - LEFT - PAGE_WIDTH, "bottom": BOTTOM, "left": LEFT}
    margins |= {"header": _EDGE, "footer": _EDGE - 6, "gutter": 0}
    return w(
        "sectPr",
        *running,
        w("pgSz", w=twips(PAPER[0]), h=twips(PAPER[1])),
        w("pgMar", **{side: twips(points) for side, points in margins.items()}),
        w("titlePg"),
    )


def render_docx(document: Document) -> bytes:
    cover, package, pages = document.cover, Package(), Pages()
    palette = styles.Palette.of(cover.colour)
    package.add("styles", styles.styles_part(palette))
    package.add("numbering", styles.numbering_part())
    package.add("settings", _settings())
    front.reserve_contents(document, pages)
    body = Body(document, package, palette, pages)
    body.write()
    content = [
        *front.cover_page(document, package, palette),
        *front.contents(document, body.references, pages),
        *body.content,
        _section(front.running_parts(document, package, pages.count)),
    ]
    return package.save(
        part("document", w("body", *content)),
        title=f"{cover.title} – {cover.plant}",
        author=cover.engineer or cover.firm,
        comments=document.provenance,
        language="pt-BR",
    )

"""The Word file, read back by python-docx and laid out by LibreOffice."""

import io
import re
import time
import zipfile
from dataclasses import replace
from functools import cache
from unittest.mock import patch

import docx
import PIL.Image
import pypdfium2
import pytest
from lxml import etree

from memorial.document.blocks import Chapter, Heading
from memorial.document.figures import Figure, Image, Picture
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.notation.markup import Fence, Fraction, Root, Row, Script, Text, linear
from memorial.output.word import render_docx
from tests.support.office import convert, needs_libreoffice, needs_times
from tests.support.projects import EXAMPLES, STEEL_PENSTOCK, calculate, document_of
from tests.support.sampling import COMPLETE, novelties

every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
NAMES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}
# The sequences of wml.xsd in ECMA-376. Word refuses a file that breaks them; LibreOffice does not.
SEQUENCES = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr pBdr shd tabs "
    "spacing ind contextualSpacing jc outlineLvl rPr",
    "rPr": "rStyle rFonts b i caps noProof color spacing sz highlight u vertAlign lang",
    "pBdr": "top left bottom right between bar",
    "tblPr": "tblStyle tblStyleRowBandSize tblW jc tblInd tblBorders tblLayout tblCellMar tblLook",
    "tbl": "tblPr tblGrid tr",
    "tcPr": "tcW gridSpan vMerge tcBorders shd tcMar vAlign",
    "style": "name basedOn next link qFormat pPr rPr tblPr tblStylePr",
    "lvl": "start numFmt pStyle suff lvlText lvlJc pPr rPr",
    "sectPr": "headerReference footerReference pgSz pgMar titlePg",
}
RIGHT_MARGIN = (210 - 20) / 25.4 * 72


def png(width=40, height=20):
    buffer = io.BytesIO()
    PIL.Image.new("RGB", (width, height), "grey").save(buffer, "png")
    return Image(buffer.getvalue(), "image/png", (width, height))


def rendered(document):
    """With blank figures: drawing them is slow, and is tested once."""
    with patch("memorial.output.figures.figure_png", return_value=png().content):
        return render_docx(document)


@cache
def docx_of(path):
    return rendered(document_of(path))


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = [name for name in archive.namelist() if name.endswith(".xml")]
        return {name: etree.fromstring(archive.read(name)) for name in names}


def find(node, path):
    return node.xpath(path, namespaces=NAMES)


def printed(document, kind):
    chapters = document.printed_chapters
    return [block for c in chapters for block in c.printed_blocks if isinstance(block, kind)]


def read_math(node):
    """Office Math back into the notation that it was made from."""

    def child(name):
        return next(map(read_math, find(node, f"m:{name}")), None)

    match etree.QName(node).localname:
        case "r":
            return Text("".join(find(node, "m:t/text()")))
        case "f":
            return Fraction(child("num"), child("den"))
        case "rad":
            return Root(child("e"), linear(child("deg")))
        case "sSub" | "sSup" | "sSubSup":
            return Script(child("e"), child("sub"), child("sup"))
        case "d":
            return Fence(child("e"), "".join(find(node, "m:dPr/*/@m:val")))
    return Row(tuple(map(read_math, node)))


def bare(text):
    """Without blanks, brackets and the root's own sign, which change where a line is broken."""
    return re.sub(r"[\s\u200b()]", "", text)


@every_example
def test_elements_are_in_the_order_of_the_schema(path):
    for root in parts(docx_of(path)).values():
        for tag, sequence in SEQUENCES.items():
            for node in find(root, f"//w:{tag}"):
                places = [sequence.split().index(etree.QName(child).localname) for child in node]
                assert places == sorted(places), etree.tostring(node)


@every_example
def test_every_equation_reads_back_as_the_memorial_prints_it(path):
    found = []
    for line in find(parts(docx_of(path))["word/document.xml"], "//w:body/w:p"):
        if find(line, "w:pPr/w:pStyle[@w:val='Passo']"):
            found.append("")
        for equation in find(line, "m:oMathPara/m:oMath"):
            found[-1] += bare(linear(read_math(equation)))
    steps = printed(document_of(path), Step)
    assert found == [bare("=".join(map(linear, step.members()))) for step in steps]


@every_example
def test_headings_captions_and_tables_are_real(path):
    document, word = document_of(path), docx.Document(io.BytesIO(docx_of(path)))
    styled = [(each.style.name, each.text) for each in word.paragraphs if each.text]
    assert [text for style, text in styled if style == "Heading 1"] == [
        chapter.title for chapter in document.printed_chapters
    ]
    assert [text for style, text in styled if style == "Caption"] == [
        f"{block.label} – {block.title}" for block in printed(document, Table | Figure | Picture)
    ]
    for found, table in zip(word.tables[2:], printed(document, Table), strict=True):
        assert found.rows[0]._tr.xpath("w:trPr/w:tblHeader")
        assert len(found.rows) == 1 + len(table.rows) + len(table.totals)


@every_example
def test_fields_are_closed_and_each_reference_shows_its_target(path):
    body = parts(docx_of(path))["word/document.xml"]
    marks = find(body, "//w:fldChar/@w:fldCharType")
    assert marks.count("begin") == marks.count("separate") == marks.count("end")
    codes = find(body, "//w:instrText")
    assert sum(code.text.startswith(" TOC ") for code in codes) == 1
    numbered = printed(document_of(path), Step | Table | Figure | Picture)
    assert [c.text.split()[1] for c in codes if " SEQ " in c.text] == [b.kind for b in numbered]
    bookmarks = {find(b, "@w:name")[0]: b for b in find(body, "//w:bookmarkStart")}
    assert set(find(body, "//w:hyperlink/@w:anchor")) <= set(bookmarks)
    for code in (code for code in codes if code.text.startswith(" REF ")):
        target = bookmarks[code.text.split()[1]]
        if "\\r" not in code.text:
            assert find(code, "following::w:t[1]/text()") == find(
                target, "following::w:t[1]/text()"
            )


@cache
def branded():
    """A firm's own look, words that look like markup, and a sum too long for one line."""
    reaches = "".join(f"    - comprimento: {100 + n},125 m\n" for n in range(24))
    text = STEEL_PENSTOCK.replace("  comprimento: 1450 m\n", "") + "  trechos:\n" + reaches
    base = calculate(text + "golpe_ariete:\n  tempo_fechamento: 30 s\n")
    cover = replace(base.cover, plant='<w:p/> & "Cia"', colour="#7a1f2b", watermark="RASCUNHO")
    photos = Chapter("fotos", "Fotos", [Heading("Tomada"), Picture("Vista", png(20, 90), 16)])
    return replace(
        base,
        cover=replace(cover, logo=png(), firm="Firma"),
        chapters=[*base.chapters, replace(photos, place="appendix")],
        provenance="memorial 1.0 · SHA-256 abc",
        changed=frozenset({"golpe_ariete.periodo", "conduto.velocidade"}),
    )


def test_the_firms_look_is_carried():
    content = rendered(branded())
    word, xml = docx.Document(io.BytesIO(content)), parts(content)
    assert str(word.styles["Heading 1"].font.color.rgb) == "7A1F2B"
    assert {'<w:p/> & "Cia"', "memorial 1.0 · SHA-256 abc"} <= {p.text for p in word.paragraphs}
    logo, *_, photo = word.inline_shapes
    assert logo.width == 2 * logo.height
    assert photo.height.cm < 24
    assert find(xml["word/styles.xml"], "//w:lang/@w:val") == ["pt-BR"]
    headers = [root for name, root in xml.items() if "header" in name]
    assert [find(root, "//@string") for root in headers] == [["RASCUNHO"]] * 2


def test_only_a_changed_result_has_a_bar():
    body = parts(rendered(branded()))["word/document.xml"]
    titles = find(body, "//w:p[w:pPr/w:pBdr][w:pPr/w:pStyle/@w:val='Passo']/w:r[1]/w:t/text()")
    assert titles == ["Período do conduto", "Número de Allievi"]  # it has no id, and uses V
    marked = find(body, "//w:tr[.//w:tcBorders/w:right]//w:t/text()")
    assert [each.id for each in branded().checks if each.title in marked] == ["conduto.velocidade"]


def test_figures_are_drawn_and_the_same_inputs_give_the_same_bytes():
    first = render_docx(calculate(STEEL_PENSTOCK))
    with zipfile.ZipFile(io.BytesIO(first)) as archive:
        assert PIL.Image.open(archive.open("word/media/image1.png")).width > 1000
    time.sleep(2)  # the step of a zip file's clock
    assert render_docx(calculate(STEEL_PENSTOCK)) == first


@pytest.fixture(scope="module")
def laid_out(tmp_path_factory):
    files = {f"{path.stem}.docx": rendered(novelties(path)) for path in EXAMPLES}
    files["branded.docx"] = rendered(branded())
    paths = convert(files, "pdf", tmp_path_factory.mktemp("writer"))
    return lambda name: [
        page.get_textpage() for page in pypdfium2.PdfDocument(paths[f"{name}.docx"])
    ]


@needs_libreoffice
@needs_times
@pytest.mark.parametrize("name", [*(path.stem for path in EXAMPLES), "branded"])
def test_pages_are_numbered_and_nothing_crosses_the_margin(name, laid_out):
    pages = laid_out(name)
    assert "Assinatura" in pages[0].get_text_range()
    assert "Sumário" in pages[1].get_text_range()
    for number, page in enumerate(pages[1:], 2):
        text = page.get_text_range()
        assert f"Folha {number} de {len(pages)}" in text
        assert "¿" not in text  # LibreOffice's mark for an equation that it cannot read
        assert not page.get_text_bounded(left=RIGHT_MARGIN + 3).strip(), number


@needs_libreoffice
@needs_times
def test_the_contents_forecast_each_chapters_page(laid_out):
    path = COMPLETE
    texts = [page.get_text_range() for page in laid_out(path.stem)]
    entries = docx.Document(io.BytesIO(docx_of(path))).paragraphs
    forecasts = [int(each.text.split("\t")[-1]) for each in entries if each.style.name == "toc 1"]
    for chapter, forecast in zip(document_of(path).printed_chapters, forecasts, strict=True):
        title = f"{chapter.number} {chapter.title}" if chapter.place == "body" else chapter.heading
        pattern = re.compile(rf"^{re.escape(title.split(':')[0][:40])}[^.]*$", re.MULTILINE)
        pages = [number for number, text in enumerate(texts, 1) if pattern.search(text)]
        assert min(abs(page - forecast) for page in pages) <= 1 + forecast // 20, title

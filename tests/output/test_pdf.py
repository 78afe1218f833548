"""The real PDF, read back with PDFium."""

import copy
import re
from dataclasses import replace
from unittest.mock import patch

import pypdfium2
import pypdfium2.raw as pdfium
import pytest

import memorial
from memorial.document.blocks import Heading
from memorial.document.figures import Figure
from memorial.document.steps import Step
from memorial.document.tables import Group, Table
from memorial.notation.markup import Text
from memorial.output import drawing
from memorial.output.figures import figure_svg
from memorial.output.fonts import text_width
from memorial.output.front_pages import lists_sections
from memorial.output.html import render_html
from memorial.output.pdf import html_to_pdf, print_html, render_pdf
from memorial.output.table_layout import PAGE_WIDTH, lay_out
from tests.support.projects import EXAMPLES, ROOT, STEEL_PENSTOCK, calculate, document_of
from tests.support.sampling import COMPLETE, novelties

MM = 72 / 25.4
LEFT, RIGHT, TOP, BOTTOM = 25 * MM, 190 * MM, 25 * MM, 275 * MM


def squeezed(text):
    return re.sub(r"\s", "", text)


def read_page(page):
    text, height = page.get_textpage(), page.get_height()
    letters = [chr(pdfium.FPDFText_GetUnicode(text, at)) for at in range(text.count_chars())]
    boxes = [(each, text.get_charbox(at)) for at, each in enumerate(letters) if each.strip()]
    paths = page.get_objects([pdfium.FPDF_PAGEOBJ_PATH], max_depth=1)
    boxes += [("", path.get_bounds()) for path in paths]
    return {
        "text": squeezed("".join(letters).replace("\x02", "-")),  # a hyphen that ends a line
        "lines": "".join(letters).splitlines(),
        "boxes": [(what, x0, x1, height - y1, height - y0) for what, (x0, y0, x1, y1) in boxes],
    }


def read(pdf):
    """Each page's characters and drawings, in the order in which they were painted."""
    return [read_page(page) for page in pypdfium2.PdfDocument(pdf)]


def assert_inside_margins(pages):
    for number, page in enumerate(pages, 1):
        for text, left, right, top, bottom in page["boxes"]:
            assert left >= LEFT - 2 and right <= RIGHT + 2, (number, text, left, right)
            straddles = top < TOP - 4 < bottom or top < BOTTOM + 4 < bottom
            assert not (text and straddles), (number, text)


def assert_numbers_are_in(pages, document):
    whole = "".join(page["text"] for page in pages)
    lines = "\n".join(line for page in pages for line in page["lines"])
    for table in filter(lambda table: table.shown, document.blocks(Table)):
        for row in lay_out(table).rows:
            for number in re.findall(
                r"\d[\d.,]*\d", "" if isinstance(row, Group) else " ".join(map(str, row))
            ):
                assert number in lines, f"{number} is broken over two lines in {table.title}"
            if not isinstance(row, Group) and not re.search("[⁻⁰⁴-⁹]", "".join(map(str, row))):
                numeric = [str(cell) for cell in row if re.fullmatch(r"[−0-9.,]+", str(cell))]
                assert re.search(".{0,200}?".join(map(re.escape, numeric)), whole), row
    for step in filter(lambda step: step.shown, document.blocks(Step)):
        result = step.members()[-1]
        if isinstance(result, Text) and "⁴" not in result.text:
            assert squeezed(result.text) in whole, step.title


def assert_contents_are_right(pages, document):
    entries = [re.fullmatch(r"(.*?)[ .]{3,}(\d+)", line) for p in pages[:4] for line in p["lines"]]
    entries = [entry for entry in entries if entry]
    headings = [heading for heading in document.blocks(Heading) if heading.number]
    headings = headings if lists_sections(document) else []
    assert all(entry[0] in pages[1]["lines"] for entry in entries)  # they keep to one page
    assert len(entries) == len(document.printed_chapters) + len(headings)
    for entry in entries:
        assert int(entry[2]) > 2
        assert squeezed(entry[1]) in pages[int(entry[2]) - 1]["text"], entry[0]
    for number, page in enumerate(pages[1:], 2):
        assert f"Folha{number}de{len(pages)}" in page["text"]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_numbers_contents_and_margins(path):
    """One test, because rendering is what takes the time."""
    pages, document = read(render_pdf(novelties(path))), novelties(path)
    assert_numbers_are_in(pages, document)
    assert_contents_are_right(pages, document)
    assert_inside_margins(pages)
    if path == COMPLETE:
        summary = next(
            at for at, page in enumerate(pages) if "Principaisresultados" in page["text"]
        )
        texts = [page["text"] for page in pages]
        assert any("Estememorialregistra" in text for text in texts[summary + 1 : summary + 3])


def test_packed_numbers_stand_where_their_cells_would(tmp_path):
    (tmp_path / "vazio.css").write_text("")  # with a firm's styles, every cell is a real one
    document = copy.copy(document_of(ROOT / "inputs" / "ervalia.yaml"))
    document.chapters = [each for each in document.chapters if each.id == "apendice_vazoes"]
    assert 'class="r packed"' in print_html(document)
    assert 'class="r packed"' not in print_html(document, tmp_path)
    packed, apart = (read(render_pdf(document, folder))[-1] for folder in (None, tmp_path))
    assert packed["text"] == apart["text"]
    for one, other in zip(packed["boxes"], apart["boxes"], strict=True):
        assert one[1:] == pytest.approx(other[1:], abs=0.4), one


@pytest.mark.parametrize("is_killed", [False, True])
def test_a_second_process_draws_the_same_figure_or_is_done_without(is_killed):
    figure = document_of(ROOT / "inputs" / "modelo.yaml").blocks(Figure)[0]
    figure = replace(figure, title=f"Nunca desenhada {is_killed}")
    with drawing.in_second_process(), patch.object(drawing, "_draw", wraps=figure_svg) as here:
        if is_killed:
            drawing._second[0].process.kill()
        assert drawing.order(figure)() == figure_svg(figure)
    assert here.called == is_killed


def test_a_figure_that_fails_is_not_left_out_in_silence():
    document = calculate(STEEL_PENSTOCK.replace("355", "354,321"))
    failing = patch("memorial.output.figures.figure_svg", side_effect=ZeroDivisionError)
    with failing, pytest.raises(ZeroDivisionError):
        render_pdf(document)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_no_number_is_wider_than_its_column(path):
    for table in filter(lambda table: table.shown, document_of(path).blocks(Table)):
        printed = lay_out(table)
        for row in (row for row in printed.rows if not isinstance(row, Group)):
            for cell, share in zip(map(str, row), printed.shares, strict=True):
                room = share * printed.width * PAGE_WIDTH - 8  # less the cell's padding
                if re.fullmatch(r"[−0-9.,R$\u00a0]+", cell):
                    assert text_width(cell) * printed.size <= room, (table.title, cell)


def test_a_line_does_not_break_inside_a_unit():
    html = render_html(calculate(STEEL_PENSTOCK))
    assert '<span class="unit">2,4\u00a0m³/s</span>' in html


def test_a_month_is_kept_whole_in_a_sentence_and_left_bare_in_a_table():
    html = render_html(document_of(ROOT / "inputs" / "buritis.yaml"))
    assert 'vai de <span class="unit">jun/1948</span>' in html
    assert "<td>jun/1948</td>" in html


def test_markup_in_a_name_is_printed_as_text_and_long_words_stay_on_the_page():
    name = '<img src="file:///x"> & {{ 7*7 }} $x^2$ ' + "W" * 70
    reaches = "  trechos:\n" + "    - comprimento: 36,25 m\n" * 40
    text = STEEL_PENSTOCK.replace("Teste", f"'{name}'").replace("  comprimento: 1450 m\n", reaches)
    document = calculate(text + "golpe_ariete:\n")
    assert "<img src" not in render_html(document)
    pages = read(render_pdf(document))
    assert squeezed(name) in pages[0]["text"]
    assert_inside_margins(pages)


def test_rendering_opens_no_file_that_the_project_did_not_name(tmp_path):
    sheet = tmp_path / "outside.css"
    sheet.write_text('p::after { content: "LEAKED" }')
    html = f'<link rel="stylesheet" href="{sheet.as_uri()}"><p>texto</p>'
    assert read(html_to_pdf(html))[0]["text"] == "texto"


def test_the_python_api_writes_each_format(tmp_path):
    document = memorial.calculate(memorial.load(ROOT / "inputs" / "modelo.yaml"))
    written = memorial.write(document, tmp_path, ["html", "json"])
    assert [path.name for path in written] == ["modelo.html", "modelo.json"]
    assert "Golpe de aríete" in written[0].read_text(encoding="utf-8")

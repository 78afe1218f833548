"""The real PDF, read back with pdfplumber."""

import io
import re

import pdfplumber
import pytest

import memorial
from memorial.document.blocks import Heading
from memorial.document.steps import Step
from memorial.document.tables import Group, Table
from memorial.notation.markup import Text
from memorial.output.html import render_html
from memorial.output.pdf import html_to_pdf, render_pdf
from memorial.output.table_layout import lay_out
from tests.support.projects import EXAMPLES, ROOT, STEEL_PENSTOCK, calculate, document_of

MM = 72 / 25.4
LEFT, RIGHT, TOP, BOTTOM = 25 * MM, 190 * MM, 25 * MM, 275 * MM
every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


def squeezed(text):
    return re.sub(r"\s", "", text)


def read(pdf):
    """Each page's characters and drawings, in the order in which they were painted."""
    with pdfplumber.open(io.BytesIO(pdf)) as opened:
        return [
            {
                "text": squeezed("".join(char["text"] for char in page.chars)),
                "lines": page.extract_text().splitlines() if number < 3 else [],
                "boxes": [
                    (each.get("text", ""), each["x0"], each["x1"], each["top"], each["bottom"])
                    for each in page.chars + page.lines + page.curves
                ],
            }
            for number, page in enumerate(opened.pages)
        ]


def assert_inside_margins(pages):
    for number, page in enumerate(pages, 1):
        for text, left, right, top, bottom in page["boxes"]:
            if text != " ":
                assert left >= LEFT - 1 and right <= RIGHT + 1, (number, text)
                straddles = top < TOP - 4 < bottom or top < BOTTOM + 4 < bottom
                assert not (text and straddles), (number, text)


def assert_numbers_are_in(pages, document):
    whole = "".join(page["text"] for page in pages)
    for table in filter(lambda table: table.shown, document.blocks(Table)):
        for row in lay_out(table).rows:
            if not isinstance(row, Group) and not re.search("[⁻⁰⁴-⁹]", "".join(map(str, row))):
                numeric = [str(cell) for cell in row if re.fullmatch(r"[−0-9.,]+", str(cell))]
                assert re.search(".{0,200}?".join(map(re.escape, numeric)), whole), row
    for step in filter(lambda step: step.shown, document.blocks(Step)):
        result = step.members()[-1]
        if isinstance(result, Text) and "⁴" not in result.text:
            assert squeezed(result.text) in whole, step.title


def assert_contents_are_right(pages, document):
    entries = [re.fullmatch(r"(.*?)[ .]{3,}(\d+)", line) for p in pages for line in p["lines"]]
    entries = [entry for entry in entries if entry]
    headings = [heading for heading in document.blocks(Heading) if heading.number]
    assert len(entries) == len(document.printed_chapters) + len(headings)
    for entry in entries:
        assert int(entry[2]) > 2
        assert squeezed(entry[1]) in pages[int(entry[2]) - 1]["text"], entry[0]
    for number, page in enumerate(pages[1:], 2):
        assert f"Folha{number}de{len(pages)}" in page["text"]


@every_example
def test_numbers_contents_and_margins(path):
    """One test, because rendering is what takes the time."""
    pages, document = read(render_pdf(document_of(path))), document_of(path)
    assert_numbers_are_in(pages, document)
    assert_contents_are_right(pages, document)
    assert_inside_margins(pages)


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

"""Remembered text never changes a PDF. The expected bytes are WeasyPrint's, with its own fonts."""

import inspect
import os
import re
from random import Random
from unittest.mock import patch

import pytest
import weasyprint
from weasyprint.text import fonts as weasyprint_fonts
from weasyprint.text import line_break

from memorial.output import fonts, shaping
from memorial.output.pdf import html_to_pdf, keeping_fonts, print_html
from tests.support.projects import STEEL_PENSTOCK, calculate, run_command

when_remembering = pytest.mark.skipif(
    weasyprint.VERSION not in shaping.CHECKED_RELEASES,
    reason="this release of WeasyPrint prints without the memory",
)
TEXT = "Queda líquida\tAVATAR: 1.348,42 m, definida pela perda na tubulação – R$ 9.876.543.210,00"
LOOKS = [
    "font-size: 13pt",
    "font-style: italic",
    "font-weight: bold",
    "font-family: monospace",
    "font-kerning: none",
    "font-feature-settings: 'kern' 0, 'liga' 0",
    "font-variation-settings: 'wght' 300",
    "font-variant: small-caps oldstyle-nums no-common-ligatures historical-forms super ruby",
    "font-language-override: 'TRK'",
    "font-stretch: condensed",
    "hyphens: auto",
    "hyphens: auto; hyphenate-character: '='; hyphenate-limit-chars: 4 2",
    "hyphens: auto; hyphenate-limit-zone: calc(30% + 1em)",
    "letter-spacing: 1pt",
    "word-spacing: 4pt",
    "white-space: pre",
    "white-space: pre; tab-size: 3em",
    "word-break: break-all",
    "overflow-wrap: anywhere",
    "direction: rtl",
    "text-align: justify",
    "text-decoration: underline line-through",
    "width: 40mm",
    "white-space: nowrap; overflow: hidden; text-overflow: ellipsis",
    "white-space: nowrap",  # after the same text was cut short
    "line-clamp: 2",
]


@pytest.fixture(autouse=True)
def no_date(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")


def page(looks, face="roman", rules=""):
    source = f'@font-face {{ font-family: F; src: url("{fonts.font_file(face).as_uri()}") }}'
    paragraphs = "".join(f'<p style="{look}">{TEXT}</p>' for look in looks)
    style = f"{source} p {{ font-family: F; width: 27mm }} {rules}"
    return f'<html lang="pt-BR"><style>{style}</style>{paragraphs}'


def assert_each_is_as_if_printed_alone(pages):
    with keeping_fonts():
        for at, html in enumerate(pages):
            alone = weasyprint.HTML(string=html).write_pdf(pdf_variant="pdf/a-3b")
            assert html_to_pdf(html) == alone, at


def test_a_report_and_its_revision():
    texts = STEEL_PENSTOCK, STEEL_PENSTOCK.replace("355", "356")
    assert_each_is_as_if_printed_alone([print_html(calculate(text)) for text in texts])


def test_the_same_words_in_every_look():
    first = "p::first-line { font-weight: bold } p::first-letter { font-size: 20pt }"
    assert_each_is_as_if_printed_alone(
        [page(["", *LOOKS]), page(LOOKS[::-1]), page(LOOKS, rules=first)]
    )


def test_looks_mixed_at_random():
    random = Random(4)
    assert_each_is_as_if_printed_alone(
        [page("; ".join(random.sample(LOOKS, 3)) for _ in range(15)) for _ in range(4)]
    )


def test_a_font_face_that_comes_changes_and_goes():
    without = re.sub(r"@font-face {.*?}", "", page([""]))
    assert_each_is_as_if_printed_alone([without, page([""]), page([""], "italic"), without])


def test_a_full_memory():
    with patch.object(shaping, "MOST_PIECES", 5):
        assert_each_is_as_if_printed_alone([page(LOOKS[:4]), page(LOOKS[2:6])])


@when_remembering
def test_every_property_that_weasyprint_reads_tells_pieces_apart():
    source = inspect.getsource(line_break) + inspect.getsource(weasyprint_fonts)
    read = set(re.findall(r"style\['(\w+)'\]", source))
    assert read - {"line_height"} == set(shaping.PROPERTIES)  # that one is for struts alone


@when_remembering
def test_only_the_text_of_the_last_document_is_spared():
    def pieces_shaped(html):
        setup = line_break.Layout.setup
        with patch.object(line_break.Layout, "setup", autospec=True, side_effect=setup) as calls:
            html_to_pdf(html)
        return calls.call_count

    with keeping_fonts():
        assert pieces_shaped(page([""])) > 0
        assert pieces_shaped(page([""])) == 0
        pieces_shaped(page(["font-size: 20pt"]))
        assert pieces_shaped(page([""])) > 0


def test_the_command_leaves_no_temporary_file(tmp_path):
    temporary = tmp_path / "temporary"
    temporary.mkdir()
    (tmp_path / "p.yaml").write_text(STEEL_PENSTOCK, encoding="utf-8")
    environment = os.environ | {"TMPDIR": str(temporary)}
    assert (
        run_command("gerar", tmp_path / "p.yaml", "--saida", tmp_path, env=environment).returncode
        == 0
    )
    assert not list(temporary.iterdir())

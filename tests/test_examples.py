"""What must hold of every shipped example and every valid case."""

from html.parser import HTMLParser

import pytest

from memorial.output import drawing, html
from memorial.project import reference
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import EXAMPLES, ROOT, VALID_CASES, document_of

every_project = pytest.mark.parametrize(
    "path", EXAMPLES + VALID_CASES, ids=lambda path: f"{path.parent.name}/{path.stem}"
)


@every_project
def test_a_calculator_redoes_every_step(path):
    assert_sound(document_of(path))


@every_project
def test_each_symbol_has_one_meaning(path):
    assert symbols_with_two_meanings(document_of(path)) == {}


class TableText(HTMLParser):
    """The captions and rows of a page's tables, one to a line."""

    def __init__(self):
        super().__init__()
        self.text, self.inside = "", None

    def handle_starttag(self, tag, attributes):
        if "caption" in (dict(attributes).get("class") or "").split():
            self.text, self.inside = self.text + "\n## ", tag
        elif tag in ("td", "th"):
            self.text, self.inside = self.text + "| ", tag
        elif self.inside and not attributes:
            self.text += {"sub": "_", "sup": "^", "span": " "}.get(tag, "")

    def handle_endtag(self, tag):
        if tag == self.inside:
            self.text, self.inside = self.text + ("\n" if tag == "div" else " "), None
        elif tag == "tr":
            self.text += "|\n"

    def handle_data(self, data):
        self.text += data.replace("\u00a0", " ") if self.inside else ""


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_golden_tables(path, golden, monkeypatch):
    monkeypatch.setattr(drawing, "order", lambda figure: str)  # slow, and not under test
    tables = TableText()
    page = html.render_html(document_of(path))
    tables.feed(page[page.index("</header>") :])
    golden(ROOT / "tests" / "golden" / f"{path.stem}.txt", tables.text)


def test_golden_input_reference(golden):
    golden(ROOT / "docs" / "campos.md", reference.markdown())

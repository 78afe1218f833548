"""A partial issue hides no failure, and refers to nothing that it does not print."""

import io
import re
import zipfile
from functools import cache

import pytest

import memorial
from memorial.document.back_matter import printed_parts
from memorial.document.blocks import Chapter, Paragraph
from memorial.document.issue import issued
from memorial.document.prose import Numbered, prose
from memorial.document.report import Issue
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.output.formats import render
from memorial.workflows.build import Job, build
from memorial.workflows.generation import generate
from tests.support.plants import DAM_FOOT
from tests.support.projects import STEEL_PENSTOCK, calculate, refusal

TOO_FAST = DAM_FOOT.replace("2800 mm", "1900 mm")
SHORT, SOME = Issue(short=True), Issue(chapters=("barragem", "energia"))
partial = pytest.mark.parametrize("issue", [SHORT, SOME, Issue(True, ("vertedouro",))])


@cache
def whole(issue):
    document = calculate(TOO_FAST)
    document.issue = issue
    return document


def words(document, id):
    (chapter,) = [each for each in document.printed_chapters if each.id == id]
    texts = [getattr(b, "text", None) or getattr(b, "items", "") for b in chapter.blocks]
    texts += [row for b in chapter.blocks if isinstance(b, Table) for row in b.data_rows]
    return " ".join(" ".join(map(str, t)) if isinstance(t, list) else str(t) for t in texts)


def ids(document):
    return [each.id for each in document.printed_chapters]


@partial
def test_what_fails_or_was_not_verified_stays_in_the_summary_and_the_conclusion(issue):
    document = whole(issue)
    failed = [check for check in document.checks if not check.passes]
    assert "conduto.velocidade" in {check.id for check in failed}
    assert document.unverified
    for id in ("resumo", "conclusao"):
        text = words(issued(document), id)
        assert text.startswith("Emissão parcial.")
        assert all(check.title in text for check in failed)
        assert all(each.description.rstrip(".") in text for each in document.unverified)


@partial
def test_every_reference_is_to_something_printed_and_numbers_have_no_gaps(issue):
    chapters = issued(whole(issue)).printed_chapters
    printed = [*chapters, *(b for c in chapters for b in c.printed_blocks)]
    named = [part for part in printed_parts(chapters) if isinstance(part, Numbered)]
    assert named
    assert all(any(part is each for each in printed) for part in named)
    tables = [int(each.number) for each in printed if isinstance(each, Table)]
    assert tables == list(range(1, len(tables) + 1))


@partial
def test_the_results_stay_whole(issue):
    expected = memorial.results(whole(Issue()))
    assert memorial.results(issued(whole(issue))) == memorial.results(whole(issue)) == expected


def test_the_short_issue_has_drawings_and_checks_but_no_equation():
    short = issued(whole(SHORT))
    assert not short.blocks(Step)
    assert {"ficha_tecnica", "barragem", "conduto"} <= set(ids(short))
    assert "apendice_dados" not in ids(short)
    assert short.checks == [check for check in whole(SHORT).checks if check.shown]


def test_chosen_chapters_come_with_the_frame_and_the_inputs():
    found = set(ids(issued(whole(SOME))))
    assert {"barragem", "energia", "dados", "apendice_dados", "conclusao"} <= found
    assert not found & {"conduto", "vertedouro"}
    assert "“Conduto forçado”" in words(issued(whole(SOME)), "resumo")


def test_a_table_left_out_is_named_in_words():
    document = calculate(STEEL_PENSTOCK)
    table = Table("", "Perdas", [], [])
    pointer = Paragraph(prose("Ver a {table}.", table=table))
    document.chapters += [Chapter("a", "A", [table]), Chapter("b", "B", [pointer])]
    document.issue = Issue(chapters=("b",))
    assert words(issued(document), "b") == "Ver a tabela “Perdas” da emissão completa."


def test_html_and_word_print_the_same_issue(tmp_path):
    document = calculate(STEEL_PENSTOCK)
    document.issue = Issue(chapters=("conduto",))
    html, word = render(document, tmp_path, "html,docx").values()
    for text in (
        html.decode(),
        zipfile.ZipFile(io.BytesIO(word)).read("word/document.xml").decode(),
    ):
        assert text.count("Emissão parcial.") == 2
        assert "Tensão circunferencial</div>" not in text
    anchors = set(re.findall(r'id="([^"]+)"', html.decode()))
    assert set(re.findall(r'<a [^>]*href="#([^"]+)"', html.decode())) <= anchors


@pytest.fixture
def project(tmp_path):
    (tmp_path / "a.yaml").write_text(STEEL_PENSTOCK, encoding="utf-8")
    return tmp_path / "a.yaml"


def test_the_flags_choose_the_issue(project):
    job = Job(project, "a", project.parent, ["json"], short=True, chapters="Conduto forçado,parede")
    assert build(job)[0].issue == Issue(True, ("conduto", "parede"))


def test_an_unknown_chapter_or_issue_is_refused_with_the_options(project):
    with pytest.raises(memorial.InputError, match=r"“barragem” não é uma opção.*conduto"):
        build(Job(project, "a", project.parent, ["json"], chapters="barragem"))
    with pytest.raises(memorial.InputError, match="completa ou resumida"):
        generate([project], project.parent, "json", None, None, None, watching=False, issue="x")


def test_the_project_chooses_the_issue():
    chosen = "documento:\n  emissão: Cliente\n  capítulos: conduto; Conclusão\n"
    assert calculate(STEEL_PENSTOCK + chosen).issue == Issue(True, ("conduto", "conclusao"))
    assert calculate(STEEL_PENSTOCK).issue == Issue()


def test_a_chapter_that_the_project_lacks_is_refused_at_its_line():
    message = refusal(STEEL_PENSTOCK + "documento:\n  capitulos: barragem\n")
    assert ":12" in message or "linha 12" in message
    assert "não tem esse capítulo" in message

"""What the reader is spared: inputs before results, repeated citations, idle digits."""

from functools import cache

import pytest

import memorial
from memorial.calc import plant
from memorial.chapters.contents import PLAN
from memorial.chapters.runner import Calculation
from memorial.document.back_matter import symbols
from memorial.document.blocks import Chapter, Check
from memorial.document.sheet import Sheet
from memorial.document.steps import Step
from memorial.document.summary import summary
from memorial.document.tables import Table
from memorial.notation.expression import Operand
from memorial.notation.markup import linear
from memorial.notation.printing import substituted
from memorial.notation.quantity import Quantity, Symbol
from tests.support.plants import DAM_FOOT
from tests.support.projects import EXAMPLES, ROOT, document_of

RIO_BRANCO = ROOT / "inputs" / "rio-branco-do-sul.yaml"


def plain(text):
    return str(text).replace("\u00a0", " ")


def metres(value, name="x"):
    return Quantity(Symbol(name, "", "m"), value)


def test_the_tables_of_inputs_are_in_an_appendix_that_the_premises_point_to():
    chapters = {each.id: each for each in document_of(RIO_BRANCO).chapters}
    assert not any(isinstance(block, Table) for block in chapters["dados"].blocks)
    assert plain(chapters["dados"].blocks[0].text).startswith("O Apêndice A reúne")
    assert chapters["apendice_dados"].blocks[1].title == "Dados informados"


def test_a_work_known_through_another_is_cited_in_full_once():
    steps = [each for each in document_of(RIO_BRANCO).blocks(Step) if each.shown and each.source]
    full = [each.source.label for each in steps if " apud " in each.source.label]
    assert len(full) == len(set(full))
    assert "Eletrobrás (2000)" in {each.source.label for each in steps}


def test_a_size_chosen_at_its_limit_is_no_inequality():
    def check(value, **options):
        return Check("c", "Altura", metres(value), "≥", metres(2.606, "y"), **options)

    assert plain(check(2.606, sized=True).comparison()) == "x = 2,606 m, no limite mínimo (y)"
    assert check(2.606, sized=True).summary_row()[2] == "no limite"
    assert "≥" in str(check(2.7, sized=True).comparison())
    assert "<" in str(check(2.6058, sized=True).comparison())


def test_only_the_numbers_that_need_more_digits_get_them():
    near, far, scale = (Operand(q, q.symbol.unit) for q in map(metres, (1.23456, 1.23, 1581.8745)))
    result = metres((1.23456 - 1.23) + 1e-9 * 1581.8745)
    line = linear(substituted((near - far) + 1e-9 * scale, result, result.symbol.unit))
    assert "1,2346" in line or "1,23456" in line
    assert line.endswith("1.582")


def test_terms_that_cancel_give_zero():
    step = Step.of(plant.gross_head, metres(0.1 + 0.2), downstream=metres(0.3))
    assert step.result.value == 0


def test_sums_are_rounded_in_a_sentence_unless_that_hides_a_difference():
    sheet, cost = Sheet("a"), Symbol("C", "Custo", "R$", decimals=0)
    sheet.say("{a}", a=Quantity(cost, 69_686_608))
    sheet.say("{a} e {b}", a=Quantity(cost, 1_271_446), b=Quantity(cost, 1_272_000))
    assert [plain(each.text) for each in sheet.blocks] == [
        "R$ 69,7 milhões",
        "R$ 1.271.446 e R$ 1.272.000",
    ]


def test_a_long_list_of_symbols_is_run_in_and_loses_none():
    many = [
        Symbol(f"{letter}_{n}", f"Nome {letter}{n}", "m") for letter in "abc" for n in range(40)
    ]
    (table,) = symbols(many).blocks
    assert len(table.rows) == 3
    assert all(f"nome {s.letters}{s.subscript} (m)" in str(table.rows) for s in many)


def test_a_crowded_summary_keeps_every_failure_and_the_tightest_of_the_rest():
    checks = [Check(f"c{n}", f"C{n}", metres(n), "≥", metres(4.5)) for n in range(40)]
    (table,) = summary([Chapter("a", "A", checks[::-1])], []).blocks
    assert sorted(row[0] for row in table.rows) == [f"C{n}" for n in range(8)]
    assert "outras 32" in str(table.note)


@cache
def chapters_without_a_main_result(path):
    pages = Calculation(PLAN, memorial.load(path)).pages()
    return [page.chapter.id for page in pages[1:] if not page.sheet.highlights]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_chapter_gives_the_terminal_a_main_result(path):
    assert set(chapters_without_a_main_result(path)) <= {"custo_bft"}


def test_so_do_the_headworks_and_the_unit(tmp_path):
    (tmp_path / "a.yaml").write_text(DAM_FOOT, encoding="utf-8")
    assert chapters_without_a_main_result(tmp_path / "a.yaml") == []

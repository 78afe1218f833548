"""What the reader is spared: inputs before results, repeated citations, idle digits."""

from dataclasses import replace
from functools import cache

import pytest

import memorial
from memorial.calc import plant
from memorial.chapters.contents import PLAN
from memorial.chapters.runner import Calculation
from memorial.document.back_matter import explained_in_place, symbols
from memorial.document.blocks import Chapter, Check, Heading
from memorial.document.sheet import Sheet
from memorial.document.steps import Step
from memorial.document.summary import summary
from memorial.document.tables import Column, Table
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


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (0.03834, "m", "0,038 m"),
        (0.9968, "m", "0,997 m"),
        (87.792, "m", "87,79 m"),
        (0.000772, "m", "0,00077 m"),
        (0.9091, "m/s", "0,91 m/s"),
        (0.0193, "m/s", "0,019 m/s"),
        (8.6404, "m³/s", "8,64 m³/s"),
        (0.004378, "m³/s", "0,00438 m³/s"),
        (61_000, "km²", "0,061 km²"),
        (4_665_400, "kW", "4.665 kW"),
        (853.4, "kW", "0,853 kW"),
        (0.0973364, "", "0,0973"),
        (6_031_135, "", "6.030.000"),
    ],
)
def test_a_result_has_the_digits_of_its_unit_and_a_small_one_keeps_some(value, unit, text):
    assert plain(Quantity(Symbol("x", "", unit), value)) == text


@pytest.mark.parametrize("value", [0.9996, 1.0004])
def test_sides_that_differ_never_read_alike(value):
    sides = [Quantity(Symbol("V", "", "m/s"), each) for each in (value, 1.0)]
    assert len(set(Check("c", "Velocidade", sides[0], "≤", sides[1]).printed())) == 2


def test_sides_that_are_equal_are_at_the_limit():
    assert Check("c", "Altura", metres(2), "≥", metres(2)).summary_row()[2] == "no limite"


def test_a_table_prints_millions_in_thousands_and_exports_reais():
    cost = Symbol("", "Custo", "R$", decimals=0)

    def table(value):
        totals = [("Total", Quantity(cost, value))]
        return Table("t", "Custos", [Column("c", "Custo", cost)], [[value]], totals)

    def printed(value):
        (column,), ((_, total),) = table(value).columns, table(value).totals
        return plain(column.subtitle), column.printed(value), plain(total)

    assert printed(69_686_608) == ("(mil R$)", "69.687", "R$ 69.687 mil")
    assert printed(2_512_283) == ("(mil R$)", "2.512,3", "R$ 2.512,3 mil")
    assert printed(205_099) == ("(R$)", "205.099", "R$ 205.099")
    (column,) = table(69_686_608).columns
    assert (column.number(69_686_608), column.unit.text) == (69_686_608, "R$")


def test_a_lone_section_has_no_number():
    lone, two = [Heading("A")], [Heading("B"), Heading("C")]
    replace(document_of(RIO_BRANCO), chapters=[Chapter("a", "A", lone), Chapter("b", "B", two)])
    assert [each.number for each in lone + two] == ["", "2.1", "2.2"]


def test_the_summary_gives_a_result_once():
    loss = metres(1.5)
    (table,) = summary([], [("Perda", loss), ("Maior perda", loss.at(1))]).blocks
    assert table.rows == [["Perda", str(loss), "", ""]]


def test_only_a_list_of_several_pages_leaves_out_the_symbols_explained_in_place():
    many = [Symbol(f"a_{n}", f"Nome {n}.") for n in range(300)]
    assert "nome 7." in str(symbols(many[:200], {"a_7"}).blocks[0].rows)
    rows = str(symbols(many, {"a_7"}).blocks[0].rows)
    assert "nome 7." not in rows
    assert "nome 8." in rows


def test_a_symbol_that_another_chapter_prints_is_not_explained_in_place():
    step = Step.of(plant.gross_head, metres(3), downstream=metres(1))
    own, other = Chapter("a", "A", [step]), Sheet("b")
    other.say("{head:=}", head=step.result)
    assert explained_in_place([own]) == {step.result.symbol.name}
    assert explained_in_place([own, Chapter("b", "B", other.blocks)]) == set()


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


def test_a_column_with_no_number_stays_off_the_paper_and_in_the_data():
    length = Symbol("L", "Comprimento", "m")
    columns = [Column("peca", "Peça"), Column("a", "A", length), Column("b", "B", length)]
    table = Table("t", "T", columns, [["x", None, 1.0], ["y", None, None]])
    assert [column.id for column in table.on_paper().columns] == ["peca", "b"]
    assert table.on_paper().rows == [["x", 1.0], ["y", None]]
    assert len(table.columns) == 3

"""The live workbook. Expected values are the JSON's; LibreOffice does the recalculating."""

import io
import math
import random
import re
import time
from dataclasses import replace
from datetime import datetime
from functools import cache

import openpyxl
import pytest

import memorial
from memorial.document.blocks import Chapter
from memorial.document.steps import Step
from memorial.document.tables import Table, verdict
from memorial.notation.expression import OPERATIONS, Number, Operand, Operation, evaluate
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.units import unit
from memorial.output.workbook import render_xlsx
from memorial.output.workbook.formulas import formula_text
from tests.support.office import convert, needs_libreoffice
from tests.support.projects import EXAMPLES, ROOT, STEEL_PENSTOCK, calculate, document_of

every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
RIO_BRANCO = ROOT / "inputs" / "rio-branco-do-sul.yaml"
# One estimates its closure time from the head; the other has two reaches.
NEW_HEADS = {"rio-branco-do-sul": 25, "modelo": 70}


@cache
def workbook_of(path):
    return render_xlsx(document_of(path))


def opened(content, **options):
    return openpyxl.load_workbook(io.BytesIO(content), **options)


def without_cached_values(content, **inputs):
    """openpyxl saves formulas without their values, which forces a real recalculation."""
    book, buffer = opened(content), io.BytesIO()
    for name, value in inputs.items():
        ((sheet, address),) = book.defined_names[name].destinations
        book[sheet][address] = value
    book.save(buffer)
    return buffer.getvalue()


def rows(sheet):
    """The rows under the header, each by the header's titles."""
    titles, *body = sheet.iter_rows(min_row=3, values_only=True)
    return [dict(zip(titles, row, strict=True)) for row in body]


def close(expected):
    return expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-9, abs=1e-12)


def assert_findings_agree(book, results, prefix=""):
    def wanted(kind):
        return {id: entry for id, entry in results[kind].items() if id.startswith(prefix)}

    values = {row["Identificador"]: row for row in rows(book["Resultados"])}
    for id, entry in wanted("valores").items():
        assert values[id]["Valor"] == close(entry["valor"]), id
        assert (values[id]["Unidade"] or "") == entry["unidade"], id
    checks = {row["Identificador"]: row for row in rows(book["Verificações"])}
    for id, entry in wanted("verificacoes").items():
        assert [checks[id]["Valor"], checks[id]["Limite"]] == close(
            [entry["valor"], entry["limite"]]
        )
        sized = entry["dimensionado"] and entry["atende"]
        assert checks[id]["Situação"] == ("DIMENSIONADO" if sized else verdict(entry["atende"])), id
    sheets = {str(sheet["A2"].value).partition(". ")[0]: sheet for sheet in book}
    for id, table in wanted("tabelas").items():
        if table["linhas"]:
            assert_table_agrees(sheets[id], table["linhas"])


def assert_table_agrees(sheet, expected):
    banners = {merged.min_row for merged in sheet.merged_cells.ranges}
    found = [row for row in sheet.iter_rows(min_row=4) if row[0].row not in banners]
    for row, values in zip(found[: len(expected)], expected, strict=True):
        for cell, value in zip(row, values, strict=False):
            if isinstance(cell.value, datetime):
                assert cell.value.isoformat().startswith(value)
            elif isinstance(value, bool):
                assert cell.value == verdict(value)
            elif isinstance(value, float):
                assert cell.value == close(value), (sheet.title, cell.coordinate)


def random_tree(rng, leaves, depth):
    if depth == 0:
        return rng.choice([*leaves, Number(2), Number(-3), Number(0.25)])
    name = rng.choice(sorted(OPERATIONS))
    count = 3 if name in ("min", "max", "sum") else 2 if name in "+-*/^" else 1
    arguments = [random_tree(rng, leaves, rng.randrange(depth)) for _ in range(count)]
    return Operation(name, (*arguments, *[Number(3)] * (name == "root")))


def is_tame(tree):
    if not isinstance(tree, Operation):
        return True
    return 1e-3 < abs(evaluate(tree)) < 1e4 and all(map(is_tame, tree.arguments))


@cache
def awkward_document():
    """Every operation in random nestings and units, and formulas too long for one cell."""
    rng, base = random.Random(4), calculate(STEEL_PENSTOCK)
    typed = [("25 cm", "m"), ("3 pol", "cm"), ("-0,4 m", "m"), ("0,002 m", "mm")]
    leaves = [Operand(constant(Symbol("x", t, "m"), t), unit(taken)) for t, taken in typed]
    trees = list(filter(is_tame, (random_tree(rng, leaves, 4) for _ in range(900))))
    terms = tuple(rng.choice(leaves) * (1 + n) for n in range(600))
    trees += [2 * Operation("sum", terms), Operation("max", tuple(map(Number, range(600))))]
    model = next(s for s in base.blocks(Step) if s.formula.result_unit.size == 1 and not s.method)
    steps = []
    for at, tree in enumerate(trees):
        result = Quantity(Symbol("y", "Teste"), evaluate(tree))
        steps.append(replace(model, expression=tree, left=result, result=result, id=f"t.{at}"))
    return replace(base, chapters=[Chapter("teste", "Teste", steps)], highlights=[])


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    files = {path.stem: without_cached_values(workbook_of(path)) for path in EXAMPLES}
    for name, head in NEW_HEADS.items():
        content = workbook_of(ROOT / "inputs" / f"{name}.yaml")
        files[f"{name}-queda"] = without_cached_values(content, usina_queda_bruta=head)
    files["vazao"] = without_cached_values(workbook_of(RIO_BRANCO), usina_vazao_projeto=0.7)
    files["awkward"] = without_cached_values(render_xlsx(awkward_document()))
    named = {f"{name}.xlsx": content for name, content in files.items()}
    paths = convert(named, "xlsx", tmp_path_factory.mktemp("calc"))
    return lambda name: openpyxl.load_workbook(paths[f"{name}.xlsx"], data_only=True)


@every_example
def test_cached_values_agree_with_the_json(path):
    book = opened(workbook_of(path), data_only=True)
    assert_findings_agree(book, memorial.results(document_of(path)))


@needs_libreoffice
@every_example
def test_recalculation_agrees_with_the_json_and_with_every_cached_value(path, recalculated):
    book = recalculated(path.stem)
    assert_findings_agree(book, memorial.results(document_of(path)))
    for name in ("Resumo", "Cálculo", "Verificações"):
        cached = opened(workbook_of(path), data_only=True, read_only=True)[name]
        for found, stored in zip(book[name].values, cached.values, strict=False):
            numbers = [(a, b) for a, b in zip(found, stored, strict=False) if b is not None]
            for a, b in numbers:
                assert a == (b if isinstance(b, str) else pytest.approx(b, rel=1e-9, abs=1e-9))


@needs_libreoffice
@pytest.mark.parametrize(("name", "head"), NEW_HEADS.items())
def test_water_hammer_follows_a_new_gross_head(name, head, recalculated):
    path = ROOT / "inputs" / f"{name}.yaml"
    text = re.sub(r"queda_bruta: .*", f"queda_bruta: {head} m", path.read_text(encoding="utf-8"))
    before, after = memorial.results(document_of(path)), memorial.results(calculate(text))
    highest = "golpe_ariete.carga_maxima"
    assert after["valores"][highest]["valor"] > before["valores"][highest]["valor"] + 5
    assert_findings_agree(recalculated(f"{name}-queda"), after, "golpe_ariete.")


@needs_libreoffice
def test_a_new_flow_flips_a_check_and_flags_what_is_stale(recalculated):
    book = recalculated("vazao")
    check = next(
        r for r in rows(book["Verificações"]) if r["Identificador"] == "conduto.velocidade"
    )
    assert check["Valor"] == close(0.7 / (math.pi * 0.2**2))
    assert check["Situação"] == "NÃO ATENDE"
    assert any("DESATUALIZADO" in (row["Observação"] or "") for row in rows(book["Cálculo"]))
    assert any("ENTRADAS ALTERADAS" in (cell.value or "") for cell in book["Resumo"]["A"])


@needs_libreoffice
def test_any_tree_is_translated_faithfully(recalculated):
    document = awkward_document()
    assert len(document.records) > 200
    assert_findings_agree(recalculated("awkward"), memorial.results(document))


def test_no_formula_is_past_the_limits_of_excel():
    cells = [str(cell.value) for cell in opened(render_xlsx(awkward_document()))["Cálculo"]["E"]]
    assert 4000 < max(map(len, cells)) <= 8192
    assert max(text.count(",") for text in cells) < 255


def test_a_minus_sign_is_kept_apart_from_a_power():
    x = Operand(Quantity(Symbol("x", ""), 2), unit(""))
    written = [formula_text(tree, lambda _: ("A1", 1)) for tree in (-(x**2), (-x) ** 2, x**-2)]
    assert written == ["=-(A1^2)", "=(-A1)^2", "=A1^(-2)"]


@every_example
def test_every_step_is_a_formula_and_every_constant_is_marked(path):
    lines = [row for row in rows(opened(workbook_of(path))["Cálculo"]) if row["Natureza"]]
    live = [row for row in lines if str(row["Valor"]).startswith("=")]
    assert len(live) >= len(set(document_of(path).blocks(Step)))
    assert [row for row in lines if row["Natureza"] != "FIXO"] == live


def test_an_iterated_value_is_fixed_and_what_follows_says_so():
    results = rows(opened(workbook_of(RIO_BRANCO))["Resultados"])
    natures = {row["Identificador"]: row["Natureza"] for row in results}
    assert natures["usina.queda_bruta"] == "entrada"
    assert natures["conduto.velocidade"] == "fórmula"
    assert natures["conduto.fator_atrito"] == "FIXO"
    assert natures["conduto.perda"] == "fórmula, usa valor fixo"


def test_inputs_are_named_as_typed_and_defaults_have_their_origin():
    book = opened(workbook_of(RIO_BRANCO))
    inputs = {row["Nome da célula"]: row for row in rows(book["Entradas"])}
    joint, gravity = inputs["apoios_dilatacao_junta"], inputs["adotado_aceleracao_da_gravidade"]
    assert (joint["Valor"], joint["Unidade"]) == (2, "cm")
    assert gravity["Valor"] == 9.81
    assert gravity["Origem"].startswith("adotado: ")
    assert set(book.defined_names) == set(inputs) - {None}


@pytest.mark.parametrize("text", ["=1+1", "+A1", "@SUM(A1)", "{=1+1}", "<r>&</r>", "mailto:a"])
def test_text_stays_text(text):
    fitting = f"  singularidades:\n    - {{tipo: entrada, descricao: '{text}'}}\n"
    document = calculate(STEEL_PENSTOCK.replace("Teste", f"'{text}'") + fitting)
    book = opened(render_xlsx(document))
    for cell in (book["Resumo"]["A1"], book["conduto.singularidades"]["A4"]):
        assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_tables_with_long_like_ids_get_a_sheet_each():
    base = calculate(STEEL_PENSTOCK)
    model = next(table for table in base.blocks(Table) if table.id and table.rows)
    tables = [replace(model, id=f"energia.cenario[de/nome*muito]longo.{n}") for n in range(12)]
    document = replace(base, chapters=[Chapter("teste", "Teste", tables)], highlights=[])
    book = opened(render_xlsx(document), data_only=True)
    assert max(map(len, book.sheetnames)) == 31
    assert_findings_agree(book, memorial.results(document))


def test_same_inputs_give_the_same_bytes():
    first = render_xlsx(calculate(STEEL_PENSTOCK))
    time.sleep(2)  # the step of a zip file's clock
    assert render_xlsx(calculate(STEEL_PENSTOCK)) == first

"""`comparar` and `gerar --anterior`. Expected changes follow from V = 4Q/(πD²) and by hand."""

import json
import math

import pytest

import memorial
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.output.html import render_html
from memorial.output.margin import Margin
from memorial.workflows.changes import add_changes
from memorial.workflows.comparison import Change, as_data, compare
from memorial.workflows.comparison_text import brief_text, full_text
from memorial.workflows.saved import Results, read_revision, results_of
from tests.support.calculator import assert_sound
from tests.support.projects import STEEL_PENSTOCK, calculate, run_command

HALF_FLOW = STEEL_PENSTOCK.replace("2,4 m³/s", "1,2 m³/s")
THIN_WALL = STEEL_PENSTOCK.replace("16 mm", "5 mm")


def changes(before, after):
    return compare(results_of(calculate(before)), results_of(calculate(after)))


def results(**values):
    entries = {id: {"valor": value, "unidade": unit} for id, (value, unit) in values.items()}
    return Results.model_validate({"valores": entries, "verificacoes": {}})


def test_half_the_flow_halves_the_velocity():
    data = as_data(changes(STEEL_PENSTOCK, HALF_FLOW))
    assert list(data["entradas"]) == ["usina.vazao_projeto"]
    velocity = data["valores"]["conduto.velocidade"]
    assert velocity["antes"] == pytest.approx(4 * 2.4 / math.pi)
    assert velocity["depois"] == pytest.approx(4 * 1.2 / math.pi)
    assert velocity["variacao_percentual"] == pytest.approx(-50)
    assert "usina.queda_bruta" not in data["valores"]


def test_a_check_that_flips_is_named():
    assert "(conduto.espessura): ATENDE → NÃO ATENDE" in " ".join(
        full_text(changes(STEEL_PENSTOCK, THIN_WALL)).split()
    )
    assert "→ NÃO ATENDE" in brief_text(calculate(STEEL_PENSTOCK), calculate(THIN_WALL))


def test_a_comment_changes_nothing_and_another_unit_changes_no_result():
    assert "Nenhuma diferença" in full_text(changes(STEEL_PENSTOCK, STEEL_PENSTOCK + "# nota"))
    comparison = changes(STEEL_PENSTOCK, STEEL_PENSTOCK.replace("1000 mm", "100 cm"))
    assert [change.id for change in comparison.inputs] == ["conduto.diametro"]
    assert not comparison.values


@pytest.mark.parametrize(
    ("before", "after", "printed"),
    [
        (100.0, 100.0001, ("100,0000 m", "100,0001 m", "+0,0001 %")),
        (0.0, 2.0, ("0 m", "2,000 m", "–")),
        (-4.0, -2.0, ("−4,000 m", "−2,000 m", "+50,00 %")),
        (None, 2.0, ("–", "2,000 m", "–")),
    ],
)
def test_how_a_change_prints(before, after, printed):
    change = Change("x", "", before, after, "m")
    texts = (*change.printed(), change.printed_percent)
    assert tuple(text.replace("\u00a0", " ") for text in texts) == printed


def test_results_that_come_go_or_change_unit():
    before = results(gone=(1, "m"), same=(2, "m"), doubled=(3, "m"))
    after = results(new=(0, "m"), same=(2000, "mm"), doubled=(6000, "mm"))
    found = {c.id: (c.before, c.after) for c in compare(before, after).values}
    assert found == {"new": (None, 0), "doubled": (3000, 6000), "gone": (1, None)}


def test_alternatives_are_compared_too():
    before, after = results(), results()
    before.alternativas["B"], after.alternativas["B"] = results(x=(1, "")), results(x=(2, ""))
    assert [(c.id, c.percent) for c in compare(before, after).values] == [("B::x", 100)]


def test_the_command_takes_json_saved_by_powershell(tmp_path):
    saved = json.dumps(memorial.results(calculate(STEEL_PENSTOCK)))
    (tmp_path / "a.json").write_text(saved, encoding="utf-16")
    (tmp_path / "b.yaml").write_text(HALF_FLOW, encoding="utf-8")
    run = run_command("comparar", tmp_path / "a.json", tmp_path / "b.yaml", "--json")
    assert run.returncode == 0
    flow = json.loads(run.stdout)["valores"]["usina.vazao_projeto"]
    assert (flow["antes"], flow["depois"]) == (2.4, 1.2)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.json", '{"formato": 1, "valores": {"x": ', "danificados"),
        ("a.json", '{"formato": 2, "valores": {}, "verificacoes": {}}', "formato 1"),
        ("a.json", '{"formato":1,"valores":{"x":{"valor":NaN}},"verificacoes":{}}', "danificados"),
        ("a.pdf", "%PDF-1.7 cortado", "danificado"),
        ("a.docx", "PK\x03\x04", "não guarda os dados"),
    ],
)
def test_what_is_not_a_revision_is_refused(tmp_path, name, content, message):
    (tmp_path / name).write_text(content)
    with pytest.raises(memorial.InputError, match=message):
        read_revision(tmp_path / name)


def test_a_step_with_no_id_is_marked_when_its_operands_change():
    document = calculate(STEEL_PENSTOCK.replace("355 m", "400 m"))
    add_changes(document, results_of(calculate(STEEL_PENSTOCK)))
    margin, earlier = Margin(document), calculate(STEEL_PENSTOCK).blocks(Step)
    pairs = list(zip(earlier, document.blocks(Step), strict=True))
    moved = [new for old, new in pairs if new.result.value != pytest.approx(old.result.value)]
    assert any(not step.id for step in moved)
    assert all(map(margin.marks, moved))


def test_the_report_lists_and_marks_what_changed():
    document = calculate(HALF_FLOW)
    plain, numbers = memorial.results(document), [t.number for t in document.blocks(Table)]
    add_changes(document, results_of(calculate(STEEL_PENSTOCK)))
    margin = Margin(document)
    marked = {step.id: margin.marks(step) for step in document.blocks(Step)}
    assert marked["conduto.trecho_1.velocidade"]
    assert not marked["conduto.relacao_comprimento_queda"]
    rows = document.blocks(Table)[-1].data_rows
    assert ["3,06\u00a0m/s", "1,53\u00a0m/s", "−50,00\u00a0%"] in [row[1:] for row in rows]
    page = render_html(document)
    assert 'class="revised"' in page and 'class="revised-left' in page
    assert memorial.results(document) == plain
    assert [t.number for t in document.blocks(Table)][: len(numbers)] == numbers
    assert_sound(document)


def test_new_failures_lead_and_a_chosen_size_is_no_pass():
    after = {"a": {"atende": True, "dimensionado": True}, "b": {"atende": False}}
    revisions = ({"valores": {}, "verificacoes": checks} for checks in ({}, after))
    lines = full_text(compare(*map(Results.model_validate, revisions))).splitlines()
    assert [line.strip(" -") for line in lines[1:3]] == [
        "(b): – → NÃO ATENDE",
        "(a): – → DIMENSIONADO",
    ]
    assert lines[-1].startswith("Atenção: 1 verificação passou a NÃO ATENDE")

"""The four works in the data sheet, the profile, the budget, Word and the workbook."""

import io

import docx
import pytest
from pytest import approx

from memorial.document.figures import Figure, Label
from memorial.output.word import render_docx
from tests.document.test_data_sheet import levels, sheet_rows
from tests.support.projects import ROOT, calculate, document_of, values
from tests.support.sweep import stale, workbook_of

SIZED, GIVEN = (
    ROOT / "tests" / "cases" / "headworks" / f"{name}.yaml"
    for name in ("captacao", "captacao-dada")
)
WORKS = "desvio", "descarga_remanescente", "tomada_dagua", "desarenador"


def test_the_data_sheet_and_the_profile_show_them():
    document = document_of(GIVEN)
    rows, written = sheet_rows(document), levels(document)
    assert rows["Crista da ensecadeira"][0] == 498.5
    assert rows["Orifício da vazão remanescente"][:2] == [300, "mm"]
    assert written["Tomada d’água"]["Soleira"] == "497,00"
    assert written["Barragem"]["Eixo do orifício"] == "495,00"
    marks = document.blocks(Figure)[0].panels[0].marks
    names = {each.text.split()[0] for each in marks if isinstance(each, Label)}
    assert {"Tomada", "Desarenador"} <= names


def test_their_concrete_feeds_the_budget():
    found = values(document_of(SIZED))
    volume = sum(found.get(f"{work}.volume_concreto", 0) for work in WORKS)
    assert found["orcamento.total"] == approx(2000 * volume)


def test_word_has_their_chapters():
    word = docx.Document(io.BytesIO(render_docx(document_of(GIVEN))))
    headings = " ".join(p.text for p in word.paragraphs if p.style.name == "Heading 1")
    for title in ("Desvio do rio", "vazão remanescente", "Tomada d’água", "Desarenador"):
        assert title in headings


@pytest.mark.parametrize(
    ("path", "key", "factor"),
    [
        (SIZED, "usina.vazao_projeto", "1.6"),  # other sizes
        (GIVEN, "desvio.vazao", "0.6"),  # the inlet comes free
        (GIVEN, "descarga_remanescente.nivel_jusante", "1.003"),  # the orifice is drowned
        (GIVEN, "tomada_dagua.cota_soleira", "1.003"),  # a part of the rack runs dry
        (GIVEN, "desarenador.grao", "4"),  # other entries of both tables
    ],
)
def test_the_workbook_takes_no_choice_for_live(path, key, factor):
    (cell,) = [each for each in workbook_of(path).given if each.key == key]
    assert stale(path, cell, [factor]) == {}


def test_the_trades_names():
    project = """\
    usina: {nome: Teste, nivel_montante: 100 m, vazao_projeto: 4 m³/s}
    captação: {largura da grade: 4 m, altura do vão: 2 m, colmatação: 50 %}
    caixa de areia: {diâmetro da partícula: 1 mm}
    descarga sanitária: {vazão ecológica: 200 L/s}
    galeria de desvio: {cheia de desvio: 8 m³/s, extensão: 30 m, cota do emboque: 90 m}
    """
    found = values(calculate(project))
    assert found["tomada_dagua.velocidade_grade"] == approx(1)
    assert found["desarenador.velocidade_maxima"] == approx(0.44)
    assert (found["descarga_remanescente.vazao"], found["desvio.vazao"]) == approx((0.2, 8))

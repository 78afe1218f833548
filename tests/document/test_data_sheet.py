"""The data sheet and the general profile repeat the chapters' results, and add none."""

import io
from functools import cache
from itertools import pairwise

import openpyxl
import pytest

import memorial
from memorial.chapters.overview.profile import spread
from memorial.document.figures import Figure, Label
from memorial.notation.numbers import format_number
from memorial.output.fonts import text_width
from memorial.output.workbook import render_xlsx
from tests.support import projects
from tests.support.plants import DAM_FOOT, HIGH_HEAD
from tests.support.projects import values

calculate = cache(projects.calculate)
both = pytest.mark.parametrize("text", [DAM_FOOT, HIGH_HEAD], ids=["dam-foot", "high-head"])
WITH_TANK = """\
usina: {nome: Chaminé, nivel_montante: 812 m, nivel_jusante: 692 m, vazao_projeto: 8 m³/s}
aducao: {material: aço, diametro: 2200 mm, espessura: 8 mm, comprimento: 1500 m, desnivel: 14 m}
chamine: {diametro: 7 m}
conduto: {material: aço, diametro: 1700 mm, espessura: 12.5 mm, comprimento: 320 m}
turbina: {rendimento: 90 %}
"""


def sheet_rows(document):
    table = memorial.results(document)["tabelas"]["ficha_tecnica"]
    return {row[1]: row[2:] for row in table["linhas"]}


def level_labels(document):
    marks = document.blocks(Figure)[0].panels[0].marks
    return [each for each in marks if isinstance(each, Label) and each.offset[0]]


def levels(document):
    return dict(label.text.split("  ") for label in level_labels(document))


@both
def test_each_row_is_the_result_that_it_names(text):
    document = calculate(text)
    found, rows = values(document), sheet_rows(document)
    shared = {id: value for value, _, id in rows.values() if id in found}
    assert len(shared) > 15
    assert shared == {id: found[id] for id in shared}
    assert rows["N.A. normal de montante"] == [200, "m", "usina.nivel_montante"]


def test_reaches_that_differ_give_their_least_and_greatest():
    rows = sheet_rows(calculate(HIGH_HEAD))
    assert [rows[f"Diâmetro interno ({end})"][0] for end in ("menor", "maior")] == [900, 1000]
    assert sheet_rows(calculate(DAM_FOOT))["Diâmetro interno"][0] == 2800


def test_a_tiny_project_has_no_sheet():
    document = calculate("usina: {nome: A, queda_bruta: 10 m, vazao_projeto: 1 m³/s}")
    assert document.printed_chapters[0].id == "resumo"
    assert "ficha_tecnica" not in memorial.results(document)["tabelas"]


def test_the_summary_does_not_repeat_the_sheet():
    sheet, summary = calculate(DAM_FOOT).printed_chapters[:2]
    assert "Queda bruta" in {cell for row in sheet.blocks[0].rows for cell in row}
    assert "Queda bruta" not in {cell for row in summary.blocks[0].rows for cell in row}


def test_the_workbook_has_the_sheet_with_live_cells():
    book = openpyxl.load_workbook(io.BytesIO(render_xlsx(calculate(DAM_FOOT))))
    rows = {row[1]: row for row in book["Ficha técnica"].iter_rows(min_row=4, values_only=True)}
    assert book.sheetnames[1] == "Ficha técnica"
    assert rows["N.A. normal de montante"][2::3] == ("=usina_nivel_montante", "entrada")
    assert rows["Queda bruta"][2].startswith("='Cálculo'!")


def test_the_profile_shows_the_levels_of_the_chapters():
    document = calculate(HIGH_HEAD)
    shown, found = levels(document), values(document)
    for title, id in {
        "Crista": "barragem.cota_crista",
        "N.A. de cheia": "vertedouro.nivel_maximo",
        "Rio: N.A. de cheia": "curva_jusante.nivel_cheia",
        "Fundo da bacia": "bacia_dissipacao.cota_fundo",
        "Câmara: N.A. mínimo": "camara_carga.nivel_minimo",
        "Câmara: topo": "camara_carga.cota_topo",
    }.items():
        assert shown[title] == format_number(found[id], 2)
    assert (shown["Injetor"], shown["Conduto: eixo inicial"]) == ("−95,00", "195,00")


def test_the_profile_shows_the_tank():
    document = calculate(WITH_TANK)
    top = 812 + values(document)["chamine.oscilacao_maxima"]
    assert levels(document)["Chaminé: N.A. máximo"] == format_number(top, 2)


@both
def test_no_label_meets_another_or_leaves_the_page(text):
    labels = level_labels(calculate(text))
    for side in (-2, 2):
        heights = sorted(each.at[1] for each in labels if each.offset[0] == side)
        assert min(b - a for a, b in pairwise(heights)) >= 9  # the size of the type
    for label in labels:
        end = label.at[0] + label.offset[0] / 2 * 9 * text_width(label.text)
        assert -33 < end < 430, label.text


def test_crowded_labels_part_evenly_and_others_stay():
    assert spread([0, 50, 50, 50, 100], 10) == pytest.approx([0, 40, 50, 60, 100])


def test_the_normal_tailwater_is_not_passed_off_as_the_lowest():
    assert "N.A. mínimo de jusante" in sheet_rows(calculate(DAM_FOOT))
    unknown = calculate(DAM_FOOT.replace("  nivel_jusante_minimo: 188,20 m\n", ""))
    assert "N.A. mínimo de jusante" not in sheet_rows(unknown)
    assert "Jusante: N.A. mínimo" not in levels(unknown)

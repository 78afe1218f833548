"""The data sheet and the general profile repeat the chapters' results, and add none."""

import io
from functools import cache
from itertools import combinations

import openpyxl
import pytest

import memorial
from memorial.document.figures import Circle, Figure, Label, Line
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


def labels(document):
    return [each for each in document.blocks(Figure)[0].panels[0].marks if isinstance(each, Label)]


def levels(document):
    """The key under the drawing: a part's name in bold, then each title and its value."""
    key, found = iter(each for each in labels(document) if each.offset[0]), {}
    for label in key:
        if label.bold:
            part = found[label.text] = {}
        else:
            part[label.text] = next(key).text
    return found


def box(label):
    lines, (x, y), (dx, dy) = label.text.split("\n"), label.at, label.offset
    width = label.size * max(text_width(line, "bold" if label.bold else "roman") for line in lines)
    height = label.size * len(lines)
    left = x + dx - width * (0 if dx > 0 else 1 if dx < 0 else 0.5)
    bottom = y + dy - height * (0 if dy > 0 else 1 if dy < 0 else 0.5)
    return left, bottom, left + width, bottom + height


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
    for (part, title), id in {
        ("Barragem", "Crista"): "barragem.cota_crista",
        ("Reservatório", "N.A. de cheia"): "vertedouro.nivel_maximo",
        ("Rio, ao pé da barragem", "N.A. de cheia"): "curva_jusante.nivel_cheia",
        ("Rio, ao pé da barragem", "Fundo da bacia"): "bacia_dissipacao.cota_fundo",
        ("Câmara de carga", "N.A. mínimo"): "camara_carga.nivel_minimo",
        ("Câmara de carga", "Topo"): "camara_carga.cota_topo",
    }.items():
        assert shown[part][title] == format_number(found[id], 2)
    assert shown["Casa de força"]["Injetor"] == "−95,00"
    assert shown["Conduto forçado"]["Eixo inicial"] == "195,00"


def test_the_profile_shows_the_tank():
    document = calculate(WITH_TANK)
    top = 812 + values(document)["chamine.oscilacao_maxima"]
    assert levels(document)["Chaminé"]["N.A. máximo"] == format_number(top, 2)


@pytest.mark.parametrize("text", [DAM_FOOT, HIGH_HEAD, WITH_TANK], ids=["dam", "high", "tank"])
def test_no_label_meets_another_or_leaves_the_figure(text):
    document = calculate(text)
    left, bottom, right, top = document.blocks(Figure)[0].panels[0].window
    boxes = list(map(box, labels(document)))
    assert all(left <= b[0] and bottom <= b[1] and b[2] <= right and b[3] <= top for b in boxes)
    for a, b in combinations(boxes, 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_the_normal_tailwater_is_not_passed_off_as_the_lowest():
    assert "N.A. mínimo de jusante" in sheet_rows(calculate(DAM_FOOT))
    unknown = calculate(DAM_FOOT.replace("  nivel_jusante_minimo: 188,20 m\n", ""))
    assert "N.A. mínimo de jusante" not in sheet_rows(unknown)
    assert "N.A. mínimo" not in levels(unknown)["Restituição"]


def test_the_sheet_counts_the_pipes_in_parallel():
    document = projects.document_of(projects.ROOT / "inputs" / "rancharia.yaml")
    assert sheet_rows(document)["Tubos do sifão"][0] == 2
    assert "Tubos em paralelo" not in sheet_rows(calculate(WITH_TANK))


def test_a_runner_with_no_elevation_is_drawn_on_the_pipe_and_not_at_its_limit():
    document = calculate(DAM_FOOT.replace("  cota_rotor: 187,50 m\n", ""))
    assert "unidade_geradora.cota_maxima_rotor" in values(document)
    marks = next(iter(document.blocks(Figure))).panels[0].marks
    (runner,) = [mark for mark in marks if isinstance(mark, Circle)]
    (pipe,) = [mark for mark in marks if isinstance(mark, Line) and mark.width == 3]
    assert set(pipe.y[-3:]) == {runner.centre[1]}

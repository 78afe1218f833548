"""Edits are spliced into the text, and what was not edited keeps its bytes."""

import codecs
import difflib
from functools import reduce

import pytest

from fuzz.saving import data_of, places, trial
from memorial import InputError
from memorial.web.editing import Edit, edited
from memorial.web.saving import content_like, text_of
from memorial.web.values import Values
from tests.support.projects import EXAMPLES

PIPE = """\
# Cabeçalho
usina:
  nome: Teste
  Queda bruta: 62 m            # medida

conduto:
  trechos:   # de montante
    - comprimento: 90 m
      desnivel: 22 m
  # fim do conduto

golpe_ariete:   # estimado
"""


def change(text, action, route, value=""):
    return edited(text, [Edit(action=action, route=route, value=value)])


def difference(before, after):
    lines = difflib.unified_diff(before.split("\n"), after.split("\n"), n=0)
    return [line for line in list(lines)[2:] if not line.startswith("@@")]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_one_edit_changes_one_line(path):
    content = path.read_bytes()
    text = text_of(content)
    found = places(data_of(text))
    values = [route for route, value in found if isinstance(value, str) and "\n" not in value]
    assert values
    for route in values:
        saved = content_like(content, change(text, "set", route, "12,5 m"))
        pairs = zip(content.split(b"\n"), saved.split(b"\n"), strict=True)
        [(old, new)] = [(old, new) for old, new in pairs if old != new]
        assert b"12,5 m" in new
        assert old.partition(b" # ")[2] == new.partition(b" # ")[2]


@pytest.mark.parametrize(
    ("action", "route", "value", "expected"),
    [
        (
            "set",
            ["usina", "queda_bruta"],
            "354,5 m",
            [
                "-  Queda bruta: 62 m            # medida",
                "+  Queda bruta: 354,5 m         # medida",
            ],
        ),
        ("set", ["usina", "rio"], "Rio: #1", ['+  rio: "Rio: #1"']),
        ("set", ["usina", "nome"], "", ["-  nome: Teste"]),
        ("set", ["usina", "rio"], "", []),
        ("set", ["golpe_ariete", "tempo_fechamento"], "6 s", ["+  tempo_fechamento: 6 s"]),
        ("set", ["conduto", "trechos", 0, "desnivel"], "", ["-      desnivel: 22 m"]),
        (
            "insert",
            ["conduto", "trechos", 1],
            [{"comprimento": "5 m"}],
            ["+    - comprimento: 5 m"],
        ),
        ("add", ["conduto"], "", []),
        ("remove", ["golpe_ariete"], "", ["-golpe_ariete:   # estimado", "-"]),
    ],
)
def test_the_lines_that_an_edit_changes(action, route, value, expected):
    assert sorted(difference(PIPE, change(PIPE, action, route, value))) == sorted(expected)


def test_a_paste_over_a_table_gives_what_its_cells_give_one_by_one():
    rows = "".join(f"    - estaca: {n} m     # {n}\n      cota: 9 m\n" for n in range(8))
    text = f"conduto:\n  perfil:\n{rows}    - {{estaca: 9 m, cota: }}\n"
    cells = {"estaca": "1,5 m", "cota": "a: b", "diametro": "1 m", "espessura": ""}
    edits = [
        Edit(action="set", route=["conduto", "perfil", row, key], value=value)
        for row in range(9)
        for key, value in cells.items()
    ]
    after = edited(text, edits)
    assert after == reduce(lambda text, edit: edited(text, [edit]), edits, text)
    row = {key: value for key, value in cells.items() if value}
    assert data_of(after)["conduto"]["perfil"] == [row] * 9


def test_a_new_section_goes_in_the_order_of_the_water():
    text = change(change(PIPE, "add", ["vazoes"]), "add", ["energia"])
    assert list(data_of(text)) == ["usina", "vazoes", "conduto", "golpe_ariete", "energia"]


def test_a_cleared_value_keeps_its_comment():
    assert "  Queda bruta:                 # medida\n" in change(
        PIPE, "set", ["usina", "queda_bruta"]
    )


def test_an_alternative_keeps_its_removals_and_loses_its_empty_sections():
    text = f"{PIPE}alternativas:\n  B:\n    golpe_ariete: ~\n    usina:\n      nome: B\n"
    after = change(text, "set", ["alternativas", "B", "usina", "nome"])
    assert after.endswith("alternativas:\n  B:\n    golpe_ariete: ~\n")


def test_an_edit_through_an_alias_leaves_the_original_alone():
    text = "aducao: &tubo\n  diametro: 0,8 m\n  material: aco\nconduto: *tubo\n"
    data = data_of(change(text, "set", ["conduto", "diametro"], "1 m"))
    assert data["aducao"]["diametro"] == "0,8 m"
    assert data["conduto"] == {"diametro": "1 m", "material": "aco"}
    with pytest.raises(InputError, match="Ver como texto"):
        change(text, "remove", ["aducao"])


def test_a_section_given_by_one_value_keeps_it():
    text = "turbina: Francis\n"
    assert Values(text).data == {"entries": [("turbina", {"entries": [("tipo", "Francis")]})]}
    after = change(text, "set", ["turbina", "rendimento"], "90 %")
    assert after == "turbina:\n  tipo: Francis\n  rendimento: 90 %\n"


def test_two_items_cannot_take_one_name():
    with pytest.raises(InputError, match="já há um item"):
        change("orcamento:\n  tubo:\n  selas:\n", "rename", ["orcamento", "selas"], "Tubo")


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (b"\xff\xfe", "utf-16-le")]
)
@pytest.mark.parametrize("indent", ["  ", "\t"])
def test_a_file_from_notepad_keeps_its_encoding_line_ends_and_tabs(mark, encoding, indent):
    def content(river):
        text = f"usina:\r\n{indent}nome: São\u00a0João\r\n{indent}rio: {river}\r\n"
        return mark + text.encode(encoding)

    before = content("Grande")
    after = change(text_of(before), "set", ["usina", "rio"], "Paraná")
    assert content_like(before, after) == content("Paraná")


@pytest.mark.parametrize("seed", range(25))
def test_random_edits(seed):
    trial(seed, edits=4)

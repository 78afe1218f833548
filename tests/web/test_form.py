"""The form follows from the schema, and each fault finds its field."""

import pytest

from memorial import InputError
from memorial.project.fields import REQUIRED, Leaf, leaf, text
from memorial.project.section import Section
from memorial.web import form as forms
from memorial.web.form import form, kind_name, with_titles
from memorial.web.loading import load_draft
from memorial.web.shapes import PROJECT, section_kinds
from memorial.web.values import Values
from tests.support.projects import STEEL_PENSTOCK


def field(section, name):
    return next(f for f in form()[kind_name(PROJECT.under(section).owner)] if f["name"] == name)


def test_every_field_of_the_schema_is_in_the_form():
    for kind in section_kinds():
        fields = form()[kind_name(kind)]
        assert [each["name"] for each in fields] == [n for n in kind.model_fields if n != "formato"]
        assert all(each["kind"] in form() for each in fields if "kind" in each)
        assert all(each["essential"] for each in fields if each["required"])
        assert not fields or any(each["essential"] for each in fields)


def test_units_defaults_and_origins():
    assert field("usina", "queda_bruta")["unit"] == "m"
    assert field("usina", "potencia_instalada")["unit"] == "kW"
    assert field("usina", "vazao_projeto")["unit"] == "m³/s"
    altitude = field("usina", "altitude")
    assert (altitude["default"], altitude["origin"]) == ("0\u00a0m", "nível do mar")
    assert not altitude["essential"]
    assert field("vazoes", "arquivo")["control"] == "file"
    assert [field("conduto", name)["control"] for name in ("trechos", "material")] == [
        "list",
        "choice",
    ]


def test_a_new_section_with_a_new_kind_of_field_needs_no_code(monkeypatch):
    class Gate(Section):
        marca: str = text("Marca", "genérica")
        a: str = text("A")
        b: str = text("B")
        c: str = text("C")
        d: str = text("D")
        forma: complex = leaf("Forma", Leaf(lambda node, _: complex(node), "a+bj"), REQUIRED)

    monkeypatch.setattr(forms, "section_kinds", lambda: [Gate])
    fields = form.__wrapped__()[kind_name(Gate)]
    assert (fields[-1]["control"], fields[-1]["accepts"]) == ("text", "a+bj")
    assert [each["name"] for each in fields if each["essential"]] == ["a", "b", "c", "forma"]


def test_a_message_names_fields_as_the_form_does():
    plant = PROJECT.under("usina").owner
    assert with_titles("falta queda_bruta.", plant) == "falta “queda bruta”."
    assert with_titles("falta a seção vazoes.", plant) == "falta a seção vazões."
    assert with_titles("não achei queda_bruta.csv", plant) == "não achei queda_bruta.csv"


def test_a_unit_in_the_key_shows_beside_the_number():
    [(_, pipe)] = Values("conduto:\n  Diâmetro (m): 0,8\n").data["entries"]
    assert pipe["entries"] == [("diametro", "0,8 m")]


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("queda_bruta: 355 m", "Queda Bruta: alta", "usina.queda_bruta"),
        ("  nome: Teste\n", "", "usina.nome"),
        (
            "comprimento: 1450 m",
            "Trechos:\n    - comprimento: 5 m\n    - Comprimento: x",
            "conduto.trechos[2].comprimento",
        ),
    ],
)
def test_a_fault_goes_to_its_field_however_the_key_was_spelt(tmp_path, old, new, key):
    path, typed = tmp_path / "usina.yaml", STEEL_PENSTOCK.replace(old, new)
    with pytest.raises(InputError) as caught:
        load_draft(path, typed.encode())
    assert [each["key"] for each in Values(typed).located(caught.value.problems, str(path))] == [
        key
    ]

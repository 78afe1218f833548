"""The project file as people save it, and the messages for what cannot be used."""

import jsonschema
import pytest
import yaml

import memorial
from memorial.project import reference
from tests.support.projects import EXAMPLES, STEEL_PENSTOCK, calculate, refusal, values

BASE = STEEL_PENSTOCK


def changed(old, new):
    assert old in BASE
    return BASE.replace(old, new)


@pytest.mark.parametrize(
    "content",
    [
        BASE.encode("utf-8-sig"),
        BASE.encode("utf-16"),
        BASE.encode("utf-16-le"),
        BASE.encode("utf-16-be"),
        BASE.replace("\n", "\r\n").encode("cp1252"),
        BASE.replace("\n", "\r").encode(),
        BASE.replace("  ", "\u00a0\u00a0").encode(),
        ("---\n" + BASE + "...\n").encode(),
        changed("vazao_projeto", "Vazão de projeto").encode(),
        changed("queda_bruta", "QUEDA-BRUTA").encode(),
        changed("aco", "Aço").encode(),
        changed("1450 m", "1,45 km").encode(),
        changed("2,4 m³/s", "2.4 m3/s").replace("1450 m", "1.450 km").encode(),
        changed("diametro: 1000 mm", "diametro_externo: 1032 mm").encode(),
    ],
)
def test_the_same_project_however_it_was_saved(content):
    assert values(calculate("", {"projeto.yaml": content})) == pytest.approx(
        values(calculate(BASE))
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (changed("espessura", "espesura"), "linha 9: conduto.espesura: campo desconhecido"),
        (changed("espessura", "espesura"), "Você quis dizer espessura?"),
        (BASE + "  Diâmetro: 900 mm\n", "linha 11: conduto.Diâmetro: campo repetido"),
        (changed("355 m", "355"), "linha 3: usina.queda_bruta: falta a unidade. Use m, cm"),
        (changed("355 m", "-355 m"), "linha 3: usina.queda_bruta: −355 m está fora da faixa"),
        (changed("1000 mm", "1000 m"), "linha 8: conduto.diametro: 1.000 m está fora da faixa"),
        (changed("1450 m", "1.450 m").replace("2,4", "2"), "Escreva 1450 ou 1,450"),
        (changed("  nome: Teste\n", ""), "linha 1: usina.nome: falta este campo"),
        (
            "usina:\n  nome: X\nturbina:\n  rendimento: 90 %\n",
            "usina.queda_bruta: falta a queda bruta",
        ),
        (changed("  diametro: 1000 mm\n", ""), "conduto.diametro: falta o diâmetro"),
        (changed("aco", "ferro"), "linha 6: conduto.material: “ferro” não é uma opção"),
        (changed("  material", "\tmaterial"), "Troque a tabulação por espaços"),
        (changed("Teste", "PCH: Teste"), "linha 2: não entendi"),
        (changed("1450 m", "[1450 m, 20 m]"), "esperava um só valor"),
        (changed("1450 m", "100 m"), "não vence o desnível"),
        (changed("1000 mm", "250 mm"), "consome toda a queda bruta"),
        (BASE + "  diametro_externo: 1032 mm\n", "se excluem"),
        (BASE + "  singularidades:\n    - {tipo: entrada, k: 0,78}\n", "vírgula"),
        (BASE + "  singularidades: entrada\n", "esperava uma lista"),
        (BASE + "  formula: manning\n  coeficiente: 140\n", "para Manning"),
        (BASE + "turbina:\n  rendimento: 90\n", "Escreva 90 %"),
        (BASE + "turbina: 90 %\n", "linha 11: turbina: esperava campos"),
        (
            BASE + "vazoes:\n  arquivo: rio.csv\n",
            "linha 12: vazoes.arquivo: arquivo não encontrado",
        ),
        (BASE + "formato: 2\n", "lê o formato 1"),
        (BASE + "---\nusina:\n", "segundo projeto"),
        ("usina:\n  nome: X\napoios:\n", "linha 3: apoios: esta seção depende da seção conduto"),
        ("# só um comentário\n", "está vazio"),
        ("- usina\n", "esperava campos"),
        ("%PDF-1.7\x00\x01", "não é texto"),
    ],
    ids=lambda value: value[:40] if "\n" not in value else "",
)
def test_refusals_name_the_file_the_place_and_the_cause(text, expected):
    message = refusal(text)
    assert expected in message
    assert "projeto.yaml" in message


def test_all_faults_are_reported_at_once_in_the_order_of_the_file():
    text = changed("355 m", "355 kg").replace("espessura", "espesura") + "turbina:\n  tipo: x\n"
    lines = [line.split("linha ")[1].split(":")[0] for line in refusal(text).splitlines()]
    assert lines == ["3", "9", "12"]


def test_a_dot_in_free_text_is_no_evidence_of_a_decimal_point():
    text = changed("2,4 m³/s", "2 m³/s").replace("1450", "1.450") + "documento:\n  codigo: 1.2\n"
    assert "ambíguo" in refusal(text)


def test_defaults_are_listed_as_adopted_only_when_used():
    def adopted(text):
        (chapter,) = [each for each in calculate(text).chapters if each.id == "apendice_dados"]
        return {row[0]: str(row[3]) for row in chapter.blocks[3].data_rows}

    assert adopted(BASE)["Rugosidade absoluta"] == "adotado: Leite (2020, seção 6.1)"
    assert "Tensão de escoamento" not in adopted(BASE)
    assert "Rugosidade absoluta" not in adopted(BASE + "  formula: manning\n")


def test_a_missing_project_file(tmp_path):
    with pytest.raises(memorial.InputError, match="arquivo não encontrado"):
        memorial.load(tmp_path / "usina.yaml")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_json_schema_accepts_each_example(path):
    jsonschema.validate(yaml.safe_load(path.read_bytes()), reference.json_schema())


def test_the_json_schema_rejects_an_unknown_key():
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"usina": {"nome": "X", "queda": "1 m"}}, reference.json_schema())

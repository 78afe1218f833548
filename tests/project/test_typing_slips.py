"""What engineers type and paste: the same result, or the line, the cause and the remedy."""

import json
import textwrap

import pytest

import memorial
from memorial.workflows.saved import read_revision, results_of
from tests.support.projects import STEEL_PENSTOCK, calculate, refusal, values

BASE = f"""{STEEL_PENSTOCK}\
  singularidades:
    - tipo: entrada
      k: 0,5
    - tipo: curva
      angulo: 20°
golpe_ariete:
  tempo_fechamento: 9 s
"""

HARMLESS = {
    "tabs": BASE.replace("  ", "\t"),
    "one tab, then spaces": BASE.replace("\n  ", "\n\t"),
    "a tab on a blank line": BASE.replace("conduto:", "\t\nconduto:"),
    "a tab after the colon": BASE.replace(": ", ":\t"),
    "a space before the colon": BASE.replace(": ", " : "),
    "a chat's fence": f"```yaml\n{BASE}```\n",
    "all indented": textwrap.indent(BASE, "    "),
    "curly quotes": BASE.replace("Teste", "“Teste”").replace("355 m", "‘355 m’"),
    "em spaces": BASE.replace("  ", "\u2003\u2003"),
    "invisible marks": BASE.replace("355", "\u200e355").replace("diametro", "dia\u00admetro"),
    "a page break": BASE.replace("conduto:", "\fconduto:"),
    "comments": BASE.replace("Teste", "Teste # 2").replace("355 m", "355 m #2ª medição"),
}


@pytest.mark.parametrize("slip", HARMLESS)
def test_a_harmless_slip_changes_nothing(slip):
    document = calculate("", {"projeto.yaml": HARMLESS[slip]})
    assert document.cover.plant == "Teste"
    assert values(document) == values(calculate(BASE))


@pytest.mark.parametrize(
    ("old", "new", "line", "remedy"),
    [
        ("  material", "\tmaterial", 6, "Troque a tabulação por espaços"),
        ("nome: ", "nome:", 2, "Falta um espaço depois de “:”"),
        ("diametro: ", "diametro:", 8, "Falta um espaço depois de “:”"),
        ("Teste\n", "Teste\n    rio:Grande\n", 3, "Falta um espaço depois de “:”"),
        ("diametro:", "diametro =", 8, "Troque “=” por “:”"),
        ("conduto:", "conduto", 5, "Falta “:”"),
        ("usina:", "yaml\nusina:", 1, "Falta “:”"),
        ("Teste", "PCH #2", 2, "o texto seria só “PCH”"),
        ("9 s\n", "9 s\nalternativas:\n  Opção #2:\n    usina:\n", 19, "começa um comentário"),
        ("Teste", "!Urgente Teste", 2, "entre aspas"),
        ("Teste", "“PCH: Teste”", 2, "aspas retas"),
        ("Teste", '"Salto" Grande', 2, "o texto todo entre aspas"),
        ("Teste", "[Rascunho] Teste", 2, "o texto todo entre aspas"),
        ("Teste", '"Teste', 2, "Falta fechar as aspas"),
        ("9 s\n", '9 s\nvazoes:\n  arquivo: "C:\\Users\\rio.csv"\n', 19, "use “/”"),
        ("- tipo: curva", "  tipo: curva", 14, "falta o “- ”"),
        ("- tipo: curva", "tipo: curva", 14, "começa com “- ”"),
        ("- tipo", "-tipo", 12, "espaço depois do hífen"),
        ("- tipo", "– tipo", 12, "hífen comum"),
        ("- tipo", "• tipo", 12, "hífen comum"),
        ("  diametro", "   diametro", 8, "Confira o recuo"),
        ("  tempo_fechamento", "tempo_fechamento", 17, "Escreva-o com recuo"),
        ("golpe_ariete:\n", "  golpe_ariete:\n  ", 16, "tire o recuo"),
        ("usina:", "{\\rtf1\\ansi usina:", 1, "texto simples"),
    ],
)
def test_any_other_slip_is_explained_at_its_line(old, new, line, remedy):
    message = refusal("", {"projeto.yaml": BASE.replace(old, new)})
    assert any(f"linha {line}:" in each and remedy in each for each in message.splitlines())


def test_the_remedy_for_a_hash_works():
    assert calculate(BASE.replace("Teste", '"PCH #2"')).cover.plant == "PCH #2"


def test_a_stray_byte_does_not_garble_the_accents_on_its_line():
    content = BASE.replace("Teste", "São João 2").encode().replace(b"o 2", b"o 2\xaa")
    assert calculate("", {"projeto.yaml": content}).cover.plant == "São João 2ª"


@pytest.mark.parametrize("frame", ["{}", "```json\n{}\n```\n"])
def test_saved_results_that_were_sorted_or_pasted(tmp_path, frame):
    document = calculate(BASE)
    text = json.dumps(memorial.results(document), sort_keys=True, indent=2)
    (tmp_path / "usina.json").write_text(frame.format(text))
    assert read_revision(tmp_path / "usina.json") == results_of(document)

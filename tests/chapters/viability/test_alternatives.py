"""Alternatives: laying changes over the base project, and choosing among the results."""

import re
from textwrap import indent

import pytest

import memorial
from memorial.project.merging import MOST_ALTERNATIVES
from tests.support.calculator import assert_sound
from tests.support.projects import ROOT, calculate, document_of, refusal, values, warnings

BASE = """\
usina:
  nome: Teste
  queda_bruta: 50 m
  vazao_projeto: 1 m³/s
turbina:
  rendimento: 90 %
conduto:
  material: aco
  diametro: 700 mm
  espessura: 8 mm
  rugosidade: 0,1 mm
  trechos:
    - comprimento: 100 m
    - comprimento: 60 m
golpe_ariete:
  tempo_fechamento: 8 s
"""
TRAILING = BASE.count("\n")


def project(base=BASE, **changes):
    listed = "".join(f"  {name}:\n{indent(text, '    ')}\n" for name, text in changes.items())
    return f"{base}alternativas:\n{listed}"


@pytest.mark.parametrize(
    ("change", "old", "new"),
    [
        ("Conduto: {Diâmetro Interno: 800 mm}", "700 mm", "800 mm"),
        ("conduto: {diametro_externo: 816 mm}", "diametro: 700 mm", "diametro_externo: 816 mm"),
        ("conduto: {rugosidade: remover}", "  rugosidade: 0,1 mm\n", ""),
        ("conduto:\n  rugosidade:", "  rugosidade: 0,1 mm\n", ""),
        ("golpe_ariete: ~", "golpe_ariete:\n  tempo_fechamento: 8 s\n", ""),
        ("golpe_ariete:\napoios:", "golpe_ariete:", "apoios:\ngolpe_ariete:"),
        ("conduto: {trechos: {2: {comprimento: 70 m}}}", "60 m", "70 m"),
        ("conduto: {trechos: {2: remover}}", "    - comprimento: 60 m\n", ""),
        ("conduto: {trechos: [{comprimento: 60 m}]}", "    - comprimento: 100 m\n", ""),
        (
            "usina: {nivel_montante: 90 m, nivel_jusante: 30 m}",
            "queda_bruta: 50 m",
            "nivel_montante: 90 m\n  nivel_jusante: 30 m",
        ),
    ],
)
def test_an_alternative_equals_the_project_typed_out_in_full(change, old, new):
    document = calculate(project(A=change))
    typed_out = memorial.results(calculate(BASE.replace(old, new)))
    found = memorial.results(document.alternatives["A"])
    for part in ("entradas", "valores", "verificacoes", "tabelas", "avisos"):
        assert found[part] == typed_out[part]
    assert values(calculate(BASE)).items() <= values(document).items()
    assert_sound(document)


def test_the_faults_of_all_alternatives_come_at_once_and_at_their_lines():
    text = project(
        BASE.replace("8 s", "8 kg"),
        A="conduto: {diametro: 3 kg}",
        B="usna: {}",
        C="apoios: remover",
        D="conduto: {trechos: {3: {comprimento: 1 m}}}",
        E="alternativas: {}",
        F="",
    )
    found = re.findall(r"linha (\d+): (\S+):", refusal(text))
    assert [(int(line) - TRAILING, key) for line, key in found] == [
        (0, "golpe_ariete.tempo_fechamento"),
        (3, "alternativas.A.conduto.diametro"),
        (5, "alternativas.B.usna"),
        (7, "alternativas.C.apoios"),
        (9, "alternativas.D.conduto.trechos.3"),
        (11, "alternativas.E.alternativas"),
        (12, "alternativas.F"),
    ]


def test_a_fault_on_a_shared_line_names_each_alternative_that_has_it():
    message = refusal(project(A="conduto: {diametro: 100 mm}", B="conduto: {diametro: 90 mm}"))
    for name in "AB":
        assert f"linha 4: usina.vazao_projeto: na alternativa “{name}”, a perda" in message


def test_a_point_in_an_alternative_takes_its_only_plausible_reading():
    change = "usina: {queda_bruta: 50.500 m}"
    for base in (BASE, BASE.replace("0,1", "0.1")):
        document = calculate(project(base, A=change))
        assert values(document.alternatives["A"])["usina.queda_bruta"] == 50.5


def test_names_become_distinct_file_names():
    names = ["Opção 1/2", "opcao 1+2", "../..", "★"]
    document = calculate(project(**{f'"{n}"': "usina: {queda_bruta: 60 m}" for n in names}))
    assert [
        each.name.removeprefix("projeto-").lower() for each in document.alternatives.values()
    ] == ["opcao-1-2", "2-opcao-1-2", "arquivo", "2-arquivo"]
    assert [each.alternative for each in document.alternatives.values()] == names


def test_too_many_alternatives_or_a_repeated_name_are_refused():
    many = {f"A{n}": "apoios:" for n in range(MOST_ALTERNATIVES + 1)}
    assert "limite de 100 alternativas" in refusal(project(**many))
    assert "já há uma alternativa" in refusal(project(A="apoios:") + "comparacao: {nome_base: a}")


def test_the_best_is_named_with_the_checks_that_it_fails():
    sound = BASE.replace("  trechos", "  aeracao: sim\n  tensao_escoamento: 250 MPa\n  trechos")
    thin = "usina: {queda_bruta: 60 m}\nconduto: {espessura: 3 mm}"
    document = calculate(project(sound, Fina=thin, Larga="conduto: {diametro: 900 mm}"))
    assert values(document)["alternativas.melhor"] == "Fina"
    assert values(document)["alternativas.criterio"] == "maior potência"
    (notice,) = [str(n.text) for n in document.notices if n.id == "alternativas.melhor_nao_atende"]
    assert "espessura" in notice
    assert "a melhor é “Larga”" in notice
    failed = memorial.results(document)["tabelas"]["alternativas.nao_atendidas"]["linhas"]
    assert {row[0] for row in failed} == {"Fina"}


def test_the_criterion_can_be_chosen():
    path = ROOT / "inputs" / "rio-branco-alternativas.yaml"
    assert values(document_of(path))["alternativas.melhor"] == "3ª localização"
    text = path.read_text("utf-8").replace("comparacao:", "comparacao:\n  criterio: investimento")
    assert values(calculate(text))["alternativas.melhor"] == "2ª localização"
    assert "nenhuma alternativa tem" in refusal(
        project(A="apoios:") + "comparacao: {criterio: vpl}"
    )


def test_a_new_material_that_keeps_the_old_ones_properties_is_warned_of():
    id = "alternativas.propriedades_herdadas"
    assert id in warnings(calculate(project(A="conduto: {material: pvc}")))
    assert id not in warnings(calculate(project(A="conduto: {material: pvc, rugosidade: remover}")))


def test_a_file_that_only_an_alternative_names_belongs_to_the_project():
    flows = (ROOT / "inputs" / "vazoes" / "perimbo.csv").read_bytes()
    document = calculate(project(A="vazoes: {arquivo: rio.csv}"), {"rio.csv": flows})
    assert "rio.csv" in document.named_files

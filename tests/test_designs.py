"""The fictitious examples are sound designs. Those from the studies keep their data and faults."""

import math

import pytest

import memorial
from memorial.workflows.examples import catalogue, start_project
from tests.support.projects import EXAMPLES, ROOT, document_of, values, warnings

WHOLE = ["pch-completa", "pelton-alta-queda", "kaplan-pe-de-barragem"]
FICTITIOUS = [*WHOLE, "ancoragem", "conduto-economico", "estudo-energetico", "modelo", "serra-alta"]

# Each failed check, with the word by which the file's opening comment names it.
STUDIES = {
    "afericao": {},
    "buritis": {},
    "canal-de-braga": {},
    "ervalia": {},
    # 0,2651 m³/s in 250 mm is 5,4 m/s, over the 4,5 m/s of PVC.
    "getulio-flores": {"sifao.velocidade": "velocidade", "sifao.cavitacao": "cavitação"},
    "kaplan": {},
    "perimbo": {},
    # 0,51 m³/s in 600 mm is 1,804 m/s, over the study's own 1,8 m/s.
    "rancharia": {"sifao.velocidade": "velocidade"},
    # 5 × 2,4 × 1,9 m holds 52 s of 0,4378 m³/s, and not 60 s.
    "rio-branco-alternativas": {
        "camara_carga.autonomia": "autonomia",
        "camara_carga.submergencia": "submergência",
    },
    "rio-branco-do-sul": {},
}


def example(name):
    return document_of(ROOT / "inputs" / f"{name}.yaml")


def opening_comment(name):
    return next(each["about"] for each in catalogue() if each["name"] == name)


def failures(name):
    """Of the project itself, and then of each alternative."""
    found = memorial.results(example(name))
    return [
        {id for id, check in each["verificacoes"].items() if not check["atende"]}
        for each in [found, *found.get("alternativas", {}).values()]
    ]


def test_every_example_is_of_one_kind():
    assert sorted([*FICTITIOUS, *STUDIES]) == sorted(path.stem for path in EXAMPLES)


@pytest.mark.parametrize("name", FICTITIOUS)
def test_a_fictitious_example_says_so_and_meets_every_check(name):
    assert "fictíci" in opening_comment(name)
    assert failures(name) == [set()]


@pytest.mark.parametrize("name", STUDIES)
def test_a_study_fails_only_what_its_comment_names(name):
    comment = opening_comment(name).lower()
    assert all(failed == set(STUDIES[name]) for failed in failures(name))
    assert all(word in comment for word in STUDIES[name].values())
    assert ("não" in comment and "atend" in comment) == bool(STUDIES[name])


@pytest.mark.parametrize("name", WHOLE)
def test_a_whole_design_is_checked_from_the_dam_to_the_debt(name):
    found = memorial.results(example(name))
    checked = {id.partition(".")[0] for id in found["verificacoes"]}
    works = "vertedouro bacia_dissipacao barragem desvio descarga_remanescente tomada_dagua"
    plant = "conduto transitorio apoios ancoragem unidade_geradora economia"
    assert checked >= {*works.split(), *plant.split()}
    lacking = [each for each in found["nao_verificados"] if "falta" in each["motivo"].lower()]
    assert lacking == []


@pytest.mark.parametrize("name", WHOLE)
def test_a_whole_design_pays_and_has_a_usual_capacity_factor(name):
    found = values(example(name))
    assert found["economia.vpl"] > 0
    assert found["energia.p90"] < found["energia.p50"]
    assert 45 < found["energia.fator_capacidade"] < 75


@pytest.mark.parametrize("name", WHOLE)
def test_a_whole_design_starts_a_project_with_flows_that_say_they_are_made_up(name, tmp_path):
    project = memorial.load(start_project(tmp_path, name))
    assert not project.documento.responsavel.nome
    series = list(tmp_path.rglob("*.csv"))
    assert series
    assert all(path.read_text("utf-8").startswith("SÉRIE FICTÍCIA") for path in series)


def test_the_data_sheet_names_the_span_of_an_extended_series():
    document = example("pelton-alta-queda")
    assert values(document)["vazoes.periodo"] == "jan/1991 a dez/2022"
    assert values(document)["vazoes.periodo_observado"] == "jan/2011 a dez/2022"
    assert "vazoes.serie_mensal" not in warnings(document)  # its floods have their own maxima


@pytest.mark.parametrize("name", WHOLE)
def test_a_whole_design_warns_only_of_what_its_signer_must_confirm(name):
    inherent = {"comporta_necessaria", "transborda_na_cheia", "abaixo_da_cheia"}
    found = {id.rpartition(".")[2] for id in warnings(example(name))}
    assert {id for id in found if not id.startswith("confirmar")} <= inherent


def test_the_budget_weighs_the_penstock_and_measures_its_saddles():
    found = values(example("pch-completa"))
    reaches = [  # pipes, bore, plate, run and drop, from the profile
        (1, 1.9, 0.008, 70, 12),
        (1, 1.9, 0.008, 83, 46),
        (1, 1.9, 0.0095, 67, 26.5),
        (2, 1.3, 0.0095, 12, 0),
    ]
    steel = sum(n * math.pi * (d + e) * e * math.hypot(x, z) for n, d, e, x, z in reaches)
    assert found["conduto.massa_aco"] == pytest.approx(7850 * steel)
    assert found["apoios.volume_selas"] == pytest.approx(found["apoios.blocos"] * 1.1 * 3.2 * 3.0)

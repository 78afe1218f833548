"""Surveyed profiles, parallel pipes and branches, and random pressure circuits."""

import math
import random

import pytest

import memorial
from memorial.chapters.contents import PLAN
from memorial.chapters.runner import Calculation
from memorial.model.operation import RatedPlant
from memorial.model.pipes import Penstock
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import ROOT, calculate, refusal, values, warnings

SITE = "usina: {nome: Teste, queda_bruta: 80 m, vazao_projeto: 2 m³/s}\n"
PIPE = "conduto:\n  material: aco\n  diametro: 1 m\n  espessura: 8 mm\n  fator_atrito: 0,02\n"
SURVEY = """\
  perfil:
    - {estaca: 0, cota: 580 m}
    - {estaca: 6+0, cota: 530 m, diametro: 900 mm}
    - {estaca: 160 m, cota: 500 m}
    - {estaca: E8 + 12.5, cota: 500 m}
"""
BRANCHED = """\
  trechos:
    - {comprimento: 200 m}
    - {comprimento: 20 m, quantidade: 2, diametro: 700 mm}
turbina: {unidades: 2, rendimento: 90 %}
"""


def kinetic(flow, diameter):
    return (4 * flow / (math.pi * diameter**2)) ** 2 / (2 * 9.81)


def test_a_survey_gives_the_same_as_its_reaches():
    reaches = """\
  trechos:
    - {comprimento: 130 m, desnivel: 50 m}
    - {comprimento: 50 m, desnivel: 30 m, diametro: 900 mm}
    - {comprimento: 12.5 m, desnivel: 0 m, diametro: 900 mm}
"""
    surveyed, listed = (values(calculate(SITE + PIPE + each)) for each in (SURVEY, reaches))
    assert surveyed == pytest.approx(listed)


def test_with_the_upstream_level_the_pressures_follow_the_elevations():
    def with_level(level):
        return calculate(SITE.replace("Teste", f"Teste, nivel_montante: {level}") + PIPE + SURVEY)

    assert values(with_level("583 m"))["golpe_ariete.carga_maxima"] == pytest.approx(83 + 0.4 * 80)
    assert "conduto.perfil_difere_da_queda" in warnings(with_level("900 m"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("6+0", "120", "120+0, em estacas de 20 m, ou 120 m"),
        ("6+0", "0+120", "a estaca tem 20 m"),
        ("160 m", "100 m", "devem crescer"),
        ("E8 + 12.5", "8+0", "repete o anterior"),
        ("580 m", "620 m", "mais que a queda bruta"),
        ("580 m", "580 m, deflexao_horizontal: 10°", "entre dois trechos"),
        ("12.5,", "12.5, diametro: 1 m,", "último ponto"),
        ("530 m", "530 m, comprimento: 9 m", "resulta das estacas"),
        ("Teste", "Teste, nivel_montante: 570 m", "acima do nível de montante"),
    ],
)
def test_an_impossible_survey_is_refused(old, new, message):
    assert message in refusal((SITE + PIPE + SURVEY).replace(old, new))


@pytest.mark.parametrize(
    ("headrace", "message"),
    [
        ("comprimento: 10 m, desnivel: 12 m", "maior que o comprimento"),
        ("comprimento: 900 m, desnivel: 90 m", "mais que a queda bruta"),
        ("comprimento: 900 m, desnivel: 9 m", "com o da adução"),
    ],
)
def test_an_impossible_headrace_is_refused(headrace, message):
    text = f"aducao: {{material: concreto, diametro: 1 m, {headrace}}}\n"
    assert message in refusal(SITE + text + PIPE + SURVEY)


def test_parallel_pipes_are_each_a_pipe_with_its_share_of_the_flow():
    rest = "  comprimento: 300 m\ngolpe_ariete: {tempo_fechamento: 4 s}\ntransitorio:\n"
    single = values(calculate(SITE + PIPE + rest))
    triple = values(calculate(SITE.replace("2 m³", "6 m³") + PIPE + "  quantidade: 3\n" + rest))
    for id in ("conduto.perda", "conduto.pressao", "transitorio.carga_maxima"):
        assert triple[id] == pytest.approx(single[id])


def test_a_bifurcation_loses_more_with_one_branch_running():
    found, branch = values(calculate(SITE + PIPE + BRANCHED)), 0.02 * 20 / 0.7 * kinetic(1, 0.7)
    assert found["conduto.perda"] == pytest.approx((4 + 0.25) * kinetic(2, 1) + branch)
    assert found["conduto.uma_unidade.perda"] == pytest.approx((4 + 1.2) * kinetic(1, 1) + branch)


def test_the_circuit_agrees_with_the_steps_for_any_number_of_units():
    project = memorial.load(ROOT / "inputs" / "serra-alta.yaml")
    done, found = Calculation(PLAN, project), values(memorial.calculate(project))
    circuit = done.result(RatedPlant).model.circuit
    assert circuit.with_units(2, 2).loss(8) == pytest.approx(found["usina.perda_carga"])
    penstock = sum(part.loss(4) for part in circuit.with_units(1, 2).parts[1:])
    assert penstock == pytest.approx(found["conduto.uma_unidade.perda"])
    assert [bend and bend.value for bend in done.result(Penstock).bends] == [None, 18, None, None]


def random_circuit(seed):
    draw = random.Random(seed)

    def reaches(count, longest, drop):
        listed = [
            f"{{comprimento: {draw.randint(drop + 1, longest)} m, "
            f"diametro: {draw.randint(900, 1500)} mm"
            + draw.choice(["}", f", desnivel: {draw.randint(0, drop)} m}}"])
            for _ in range(count - 1)
        ]
        last = f"{{comprimento: {longest} m, diametro: 1 m, quantidade: {draw.randint(1, 3)}}}"
        return f"trechos: [{', '.join([*listed, last])}]"

    material = draw.choice(["concreto", "rocha", "aco, espessura: 8 mm"])
    headrace = f"aducao: {{material: {material}, {reaches(draw.randint(1, 3), 300, 5)}}}\n"
    tank = draw.choice(["", "chamine:\n", "chamine: {area: 9 m², diametro_orificio: 60 cm}\n"])
    law = draw.choice(
        ["lei: abertura", "expoente: 2", "tempo_abertura: 0 s", "manobra: fechamento"]
    )
    return (
        SITE
        + draw.choice(["", headrace + tank, headrace + tank])
        + f"conduto: {{material: aco, espessura: 9 mm, {reaches(draw.randint(1, 4), 200, 20)}}}\n"
        + f"turbina: {{unidades: {draw.randint(1, 3)}, rendimento: 90 %}}\n"
        + f"golpe_ariete: {{tempo_fechamento: {draw.choice([1, 3, 8])} s}}\n"
        + draw.choice(["", f"transitorio: {{{law}}}\n"])
    )


@pytest.mark.parametrize("seed", range(12))
def test_random_circuits_are_sound(seed):
    document = calculate(random_circuit(seed))
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}
    found = values(document)
    assert found["conduto.carga_dimensionamento"] >= found["golpe_ariete.carga_maxima"]
    assert found["conduto.carga_dimensionamento"] >= found.get("transitorio.carga_maxima", 0)

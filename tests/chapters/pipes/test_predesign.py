"""Projects that leave things out, as a first study or a textbook problem does."""

import math

import pytest
from pytest import approx

from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import STEEL_PENSTOCK, calculate, refusal, values, verdicts, warnings

G = 9.81
NO_WALL = STEEL_PENSTOCK.replace("  espessura: 16 mm\n", "")
TANK = """\
usina: {nome: Teste, queda_bruta: 100 m, vazao_projeto: 2 m³/s}
aducao: {comprimento: 500 m, diametro: 1.5 m, fator_atrito: 0}
chamine: {diametro: 3 m}
"""
LOW_DAM = """\
usina: {nome: Teste, queda_bruta: 30 m, vazao_projeto: 2 m³/s}
conduto: {material: aco, comprimento: 22 m, diametro: 1 m}
"""


@pytest.mark.parametrize("seconds", [1, 10])
def test_without_a_wall_the_required_one_gives_the_celerity_and_the_weight(seconds):
    rest = f"golpe_ariete: {{tempo_fechamento: {seconds} s}}\napoios:\nancoragem:\n"
    document = calculate(NO_WALL + rest)
    found, velocity = values(document), 2.4 / (math.pi / 4)
    wall = found["conduto.espessura_necessaria"]
    celerity = 9900 / math.sqrt(48.3 + 0.5 * 1000 / wall)
    surge = celerity * velocity / G if seconds == 1 else 2 * 1450 * velocity / (G * 10)
    assert found["golpe_ariete.celeridade"] == approx(celerity, rel=2e-4)
    assert wall == approx(G * (355 + surge) / (2 * 380 / 1.7 * 0.8) + 1, rel=2e-4)
    steel = 7850 * math.pi * (1 + wall / 1000) * wall / 1000
    assert found["apoios.carga_linear"] == approx(G * (steel + 1000 * math.pi / 4) / 1000)
    assert "conduto.sem_espessura" in warnings(document)
    assert "conduto.espessura" not in verdicts(document)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_a_wall_that_cannot_be_found_leaves_an_assumed_celerity_and_no_weight():
    concrete = NO_WALL.replace("aco", "concreto").replace("  tensao_escoamento: 380 MPa\n", "")
    assert "golpe_ariete.celeridade_admitida" in warnings(calculate(concrete + "golpe_ariete:\n"))
    assert "falta a espessura" in refusal(concrete + "apoios:\n")


def test_pipes_in_series_need_no_material():
    # The heads are those of a plain characteristics grid (110 + 100 cells), written apart.
    document = calculate("""\
        usina: {nome: Teste, queda_bruta: 67.7 m, vazao_projeto: 1 m³/s}
        conduto:
          trechos:
            - {comprimento: 550 m, diametro: 0.75 m, celeridade: 1100 m/s, fator_atrito: 0.01}
            - {comprimento: 450 m, diametro: 0.6 m, celeridade: 900 m/s, fator_atrito: 0.012}
        transitorio:
          lei: abertura
          duracao: 10 s
          tabela: {tempo: 0; 1; 2; 3; 4; 5; 6 s, abertura: 100; 90; 70; 50; 30; 10; 0 %}
        """)
    heads = [values(document)[f"transitorio.carga_{end}"] for end in ("maxima", "minima")]
    assert heads == approx([165.99, 12.06], abs=0.02)
    assert "conduto.velocidade" not in verdicts(document)
    assert_sound(document)


def test_a_wall_needs_its_material():
    assert "material" in refusal(STEEL_PENSTOCK.replace("material: aco", "fator_atrito: 0,02"))


def test_a_frictionless_headrace_swings_by_the_closed_form_and_has_no_stable_tank():
    document = calculate(TANK)
    amplitude = 2 * math.sqrt(500 / (G * math.pi * 0.75**2 * math.pi * 1.5**2))
    assert values(document)["chamine.oscilacao_maxima"] == approx(amplitude, rel=1e-4)
    assert {"chamine.sem_amortecimento", "aducao.fator_atrito_subestimado"} <= warnings(document)
    assert_sound(document)
    assert "nenhuma seção é estável" in refusal(TANK.replace("{diametro: 3 m}", ""))


def test_a_penstock_through_a_dam_may_be_shorter_than_the_head():
    document = calculate(LOW_DAM)
    assert values(document)["golpe_ariete.carga_maxima"] == approx(1.4 * 30)
    assert "conduto.desnivel_admitido" in warnings(document)
    assert_sound(document)


def test_a_penstock_longer_than_the_head_is_not_called_short():
    assert "conduto.desnivel_admitido" not in warnings(calculate(STEEL_PENSTOCK))


def test_a_headrace_of_unknown_drop_may_take_what_a_short_penstock_leaves():
    document = calculate(TANK + "conduto: {material: aco, comprimento: 20 m, diametro: 1 m}\n")
    assert "chamine.fundo_nao_informado" in warnings(document)
    assert "chamine.esvaziamento" not in verdicts(document)


@pytest.mark.parametrize("text", [LOW_DAM.replace("30 m", "90 m"), LOW_DAM + "apoios:\n"])
def test_a_far_shorter_penstock_or_one_whose_slope_matters_is_refused(text):
    assert "não vence o desnível" in refusal(text)

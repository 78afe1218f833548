"""Pumps as turbines, the choice of the turbine and the Kaplan's dimensions."""

import math
import random

import numpy as np
import pytest
from pytest import approx

import memorial
from memorial.calc import plant
from memorial.calc.turbine_types import FAMILIES
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import (
    ROOT,
    calculate,
    document_of,
    refusal,
    values,
    warnings,
)
from tests.support.tables import table_rows

G = 9.81
UNIT_POWER = G * 0.03 * 5 * 0.75 * 0.8


def pumps(*keys, flow="vazao_projeto: 0,1 m³/s", speed=1200, rest=""):
    lines = "".join(f"  {key}\n" for key in keys)
    return f"""\
usina:
  nome: Teste
  queda_bruta: 6 m
  perda_carga: 1 m
  {flow}
bft:
  vazao: 30 L/s
  rotacao: {speed} rpm
  rendimento: 75 %
{lines}gerador:
  rendimento: 80 %
{rest}"""


def turbine(head, flow, *keys, rest="escolha_turbina:"):
    return f"""\
usina: {{nome: Teste, queda_bruta: {head} m, vazao_projeto: {flow} L/s, perda_carga: 0 m}}
turbina: {{{", ".join(keys)}}}
{rest}
"""


def test_rancharia_against_vizoni():
    document = document_of(ROOT / "inputs/rancharia.yaml")
    found = values(document)
    assert (found["bft.unidades_estiagem"], found["bft.unidades"]) == (14, 31)  # table 11
    assert found["usina.potencia"] == approx(31 * G * 0.0324 * 5 * 0.78 * 0.8)
    assert found["bft.custo_kwh_convencional"] == approx(0.74, abs=0.005)  # section 4
    assert found["bft.custo_kwh"] == approx(2.00, abs=0.011)
    assert "gerador.rotacao_nao_sincrona" in warnings(document)


def test_vizonis_shaft_power_follows_from_5_1_metres():
    assert plant.power(1000, G, 0.0324, 5.1, 0.78) == approx(1264.4, abs=0.05)


def test_the_plant_is_its_whole_units():
    found = values(calculate(pumps()))
    assert found["bft.unidades"] == 3
    assert found["usina.potencia"] == found["usina.potencia_instalada"] == approx(3 * UNIT_POWER)


def test_the_installed_power_gives_whole_units():
    assert values(calculate(pumps(flow="potencia_instalada: 3,54 kW")))["bft.unidades"] == 4


def test_sharma_is_the_default_beside_the_other_correlations():
    document = calculate(pumps())
    assert values(document)["bft.altura_bomba"] == approx(5 * 0.75**1.2)
    assert values(document)["bft.vazao_bomba"] == approx(0.03 * 0.75**0.8)
    rows = {row["metodo"]: (row["ka"], row["kq"]) for row in table_rows(document, "bft.metodos")}
    assert rows["Stepanoff"] == approx((0.75, math.sqrt(0.75)))
    assert rows["Childs"] == approx((0.75, 0.75))


@pytest.mark.parametrize(("speed", "warns"), [(200, True), (1200, False), (1800, True)])
def test_vianas_range(speed, warns):
    found = warnings(calculate(pumps(speed=speed)))
    assert ("bft.rotacao_especifica_fora_da_faixa" in found) is warns


def test_catalogue_pumps_are_ranked_at_the_turbines_speed():
    far = "- {modelo: A, vazao: 10 L/s, altura: 3 m, rendimento: 70 %}"
    exact = "- {modelo: B, vazao: 36 L/s, altura: 14 m, rendimento: 70 %, rotacao: 2400 rpm}"
    keys = "ka: 0,7", "kq: 0,6", "bombas:", far
    document = calculate(pumps(*keys, exact))
    best, other = table_rows(document, "bft.bombas")
    assert (best["modelo"], best["queda"], best["vazao"]) == ("B", approx(5), approx(0.03))
    assert other["desvio"] == approx(100 * math.hypot(3 / 3.5 - 1, 10 / 18 - 1))
    assert "bft.nenhuma_bomba_adequada" not in warnings(document)
    assert "bft.nenhuma_bomba_adequada" in warnings(calculate(pumps(*keys)))
    assert_sound(document)


def test_whole_units_month_by_month_give_the_energy():
    flows = [0.2, 0.09, 0.089, 0.06, 0.059, 0.03, 0.029, 0, 0.04, 0.07, 0.1, 0.5]
    units = [3, 3, 2, 2, 1, 1, 0, 0, 1, 2, 3, 3]
    days = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    header = "ano;jan;fev;mar;abr;mai;jun;jul;ago;set;out;nov;dez\n"
    series = header + ";".join(["2021", *map(str, flows)]).replace(".", ",")
    siphon = "sifao: {material: pvc, comprimento: 20 m, diametro: 300 mm, desnivel: 1 m}"
    text = pumps(rest=f"{siphon}\nvazoes: {{arquivo: q.csv}}\nenergia:\n")
    document = calculate(text.replace("perda_carga: 1 m", ""), {"q.csv": series})
    assert [row["unidades"] for row in table_rows(document, "bft.mensal")] == units
    expected = UNIT_POWER * 24 * np.dot(units, days) / 1000
    assert values(document)["energia.energia_anual"] == approx(expected)
    assert_sound(document)


@pytest.mark.parametrize(
    ("keys", "warns"),
    [
        ("", False),
        ("polos: 6", False),
        ("polos: 4", True),
        ("rotacao: 1800 rpm", True),
        ("polos: 4\n  rendimento_transmissao: 95 %", False),
    ],
)
def test_the_generators_speed_must_match(keys, warns):
    found = warnings(calculate(pumps(rest=f"  {keys}")))
    assert ("gerador.rotacao_nao_sincrona" in found) is warns


@pytest.mark.parametrize(
    ("text", "place"),
    [
        (pumps("ka: 0,7"), "bft.kq"),
        (pumps(flow="vazao_projeto: 20 L/s"), "bft.vazao"),
        (pumps(flow="vazao_projeto: 100 m³/s"), "bft.vazao"),
        (pumps("vazao_estiagem: 1 m³/s"), "bft.vazao_estiagem"),
        (pumps("custo: R$ 5000"), "bft.custo"),
        (pumps(rest="  polos: 5"), "gerador.polos"),
        (pumps(rest="  polos: 4\n  rotacao: 1200 rpm"), "gerador.rotacao"),
        (turbine(9, 150, "tipo: kaplan", rest="kaplan:"), "kaplan"),
        (turbine(9, 150, "tipo: pelton", "rotacao: 900 rpm", rest="kaplan:"), "kaplan"),
    ],
)
def test_contradictions_are_refused_at_their_key(text, place):
    assert f"{place}: " in refusal(text)


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.name)
def test_each_envelope_is_convex(family):
    assert all(family.covers(*corner) for corner in family.envelope)


@pytest.mark.parametrize("name", ["ervalia", "buritis", "perimbo"])
def test_leites_plants_lie_in_their_own_turbines_field(name):
    project = memorial.load(ROOT / "inputs" / f"{name}.yaml")
    family = next(each for each in FAMILIES if project.turbina.tipo in each.types)
    flow = project.usina.vazao_projeto.value / project.turbina.unidades.value
    assert family.covers(flow, project.usina.queda_bruta.value)


def test_synchronous_speeds_and_their_specific_speeds():
    document = calculate(turbine(16, 6000, "rendimento: 90 %", "unidades: 2"))
    rows = {row["polos"]: row for row in table_rows(document, "escolha_turbina.rotacoes")}
    assert rows[10]["rotacao_especifica"] == approx(720 * math.sqrt(576) / 32)
    assert rows[10]["tipos"] == "Kaplan ou hélice"
    assert rows[6]["tipos"] is None  # 900 is past 2700/√16


def test_a_type_or_a_site_outside_the_fields_warns():
    wrong = warnings(calculate(turbine(5, 1000, "tipo: pelton", "rotacao: 600 rpm")))
    assert {"escolha_turbina.tipo_fora_do_campo", "escolha_turbina.rotacao_fora_da_faixa"} <= wrong
    assert "escolha_turbina.fora_dos_campos" in warnings(calculate(turbine(1, 2)))


def test_kaplan_dimensions_are_those_of_one_unit():
    keys = "rendimento: 90 %", "unidades: 2", "rotacao: 720 rpm"
    found = values(calculate(turbine(16, 6000, *keys, rest="kaplan:")))
    draft = math.sqrt(4 * 3 / math.pi / math.sqrt(0.6 * G * 16))
    runner, hub = 0.98 * draft, draft * (0.25 + 94.64 / 540)
    assert found["kaplan.diametro_medio"] == approx(500 * (runner + hub))
    # Chuma's equations 20 and 21 together: the flow cancels.
    assert found["kaplan.largura_caixa"] == approx(1000 * (runner**2 - hub**2) / (2.34 * runner))
    assert found["kaplan.pas"] == 6


@pytest.mark.parametrize(("speed", "possible"), [(120, False), (360, True), (3600, False)])
def test_a_kaplan_outside_its_range_warns_and_prints_no_impossible_runner(speed, possible):
    keys = "rendimento: 90 %", f"rotacao: {speed} rpm"
    document = calculate(turbine(16, 3000, *keys, rest="kaplan:"))
    assert "kaplan.rotacao_especifica_fora_da_faixa" in warnings(document)
    assert ("kaplan.pas" in values(document)) is possible


@pytest.mark.parametrize("seed", range(15))
def test_random_turbines_are_sound(seed):
    draw = random.Random(seed)
    head, flow = (round(10 ** draw.uniform(0, top)) for top in (2.7, 4.7))
    keys = "tipo: helice", f"rotacao: {draw.randint(100, 3600)} rpm", f"unidades: {seed % 3 + 1}"
    document = calculate(turbine(head, flow, *keys, rest="kaplan:\nescolha_turbina:"))
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_a_part_of_a_year_gives_no_cost_per_kwh():
    rest = "vazoes: {arquivo: rio.csv}\nenergia:\n"
    series = "Data,Vazao\n" + "".join(f"1990-{month:02}-01,0.2\n" for month in range(1, 8))
    document = calculate(pumps("custo: R$ 5000", rest=rest), {"rio.csv": series})
    assert values(document)["bft.custo_total"] == 15000
    assert "bft.custo_kwh" not in values(document)
    assert "bft.sem_energia_anual" in warnings(document)

"""Throttling, least flows, ageing and the measured roughness, against fluids and scipy."""

import math

import numpy as np
import pytest
from fluids.friction import Colebrook
from scipy.optimize import brentq

from memorial.calc import ageing
from memorial.calc.circuit import Circuit, QuadraticPart
from memorial.calc.efficiency import PointCurve
from memorial.calc.simulation import PlantModel
from memorial.calc.sizing import flow_for, resized
from tests.chapters.generation.test_unbiased_energy import RATES, months
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, refusal, values, warnings
from tests.support.tables import table_rows

STEADY = months(lambda year, month: 2.4)
CONSTANT = PointCurve((0.0, 1.0), (1.0, 1.0))
ECONOMICS = "economia: {tarifa: 200 R$/MWh, taxa: 10 %, prazo: 12 anos}\n"


def plant(pipe="material: aco", usina=""):
    return f"""\
usina: {{nome: Teste, queda_bruta: 100 m, vazao_projeto: 2400 L/s{usina}}}
conduto: {{comprimento: 1200 m, diametro: 1000 mm, {pipe}}}
turbina: {{rendimento: 90 %}}
vazoes: {{arquivo: rio.csv}}
"""


def lima(age):
    """Leite (2020), equations 4 to 7, for 1000 mm."""
    log = math.log(1000)
    return 0.0006 * (log - 1) * age**2 + (0.0076 * log + 0.0355) * age + 0.1264 - 0.0612 * log


def loss(roughness):
    velocity = 2.4 / (math.pi / 4)
    return Colebrook(velocity * 1e6, roughness / 1000) * 1200 * velocity**2 / 19.62


def mwh(head):
    return 9.81 * 2.4 * head * 0.9 * 8.76


def model(design_loss, curve=CONSTANT):
    return PlantModel(90, 1, 30, Circuit((QuadraticPart(design_loss, 1),)), curve, 1, 1000, 10)


@pytest.mark.parametrize("design_loss", [20, 30.2, 45, 89, 400])
def test_the_plant_is_throttled_where_a_third_of_the_head_is_lost(design_loss):
    available = np.linspace(0.05, 1.5, 30)
    flows = np.minimum(available, min(math.sqrt(30 / design_loss), 1))
    operation = model(design_loss).operate(available)
    assert operation.flow == pytest.approx(flows, rel=1e-5)
    assert operation.head == pytest.approx(90 - design_loss * flows**2, rel=1e-5)
    assert operation.power == pytest.approx(1e4 * flows * (90 - design_loss * flows**2))


@pytest.mark.parametrize("seed", range(8))
def test_more_water_never_gives_less_power(seed):
    chance = np.random.default_rng(seed)
    curve = PointCurve((0.1, 0.4, 0.7, 1.0), tuple(chance.uniform(0.3, 0.95, 4)))
    power = model(chance.uniform(0, 80), curve).operate(np.linspace(0, 1.2, 500)).power
    assert np.diff(power).min() > -1e-6 * power.max()


def test_resized_units_take_the_curve_of_their_own_size():
    def curve_for(unit_flow, net_head):
        return PointCurve((0.0, 1.0), (0.5 + unit_flow / 10,) * 2)

    # Two units of 1 m³/s have 60 %, under 90 − 2,5 × 2² m.
    flow = flow_for(model(2.5), curve_for, 1e4 * 2 * 80 * 0.6, 2)
    assert flow == pytest.approx(2)
    larger = resized(model(2.5), curve_for, math.inf, flow, 2)
    assert larger.operate(np.array([3.0])).power == pytest.approx(1e4 * 2 * 80 * 0.6)


def test_a_power_that_leaves_too_little_head_for_the_curve_is_left_out():
    project = """
        usina: {nome: Teste, queda_bruta: 12 m, vazao_projeto: 5 m³/s, perda_carga: 1 m}
        turbina: {tipo: francis, modelo_curva: retscreen}
        vazoes: {arquivo: rio.csv}
        motorizacao: {potencias: 200; 800 kW, unidades: 1}
    """
    document = calculate(project, STEADY)
    assert [row["potencia"] for row in table_rows(document, "motorizacao.resultados")] == [200]
    assert "motorizacao.potencia_inalcancavel" in warnings(document)


@pytest.mark.parametrize(("kind", "least"), [("francis", 0.4), ("kaplan", 0.2), ("pelton", 0.1)])
def test_each_type_stops_at_its_least_load(kind, least):
    project = plant().replace("rendimento: 90 %", f"tipo: {kind}, unidades: 2") + "energia:\n"
    files = months(lambda year, month: round(1.2 * least + (0 if month % 2 else -0.001), 3))
    rows = table_rows(calculate(project, files), "energia.ano_0.mensal")
    assert [row["potencia"] > 0 for row in rows] == [True, False] * 12


def test_a_constant_efficiency_at_loads_that_the_type_cannot_take_is_warned_of():
    project = plant().replace("90 %", "90 %, tipo: francis") + "energia:\n"
    assert "energia.sem_vazao_minima" in warnings(calculate(project, months(lambda y, m: m / 4)))
    assert "energia.sem_vazao_minima" not in warnings(calculate(project, STEADY))


def test_a_siphon_does_not_generate_below_its_least_velocity():
    """Two pipes of 500 mm at 1 m/s take 0,3927 m³/s."""
    project = """
        usina: {nome: Teste, queda_bruta: 6 m, vazao_projeto: 600 L/s}
        sifao:
          {material: aco, comprimento: 30 m, diametro: 500 mm, quantidade: 2,
           velocidade_minima: 1 m/s}
        turbina: {rendimento: 80 %}
        vazoes: {arquivo: rio.csv}
        energia:
        garantia_fisica:
    """
    document = calculate(project, months(lambda year, month: 0.393 if month % 2 else 0.392))
    rows = table_rows(document, "energia.ano_0.mensal")
    assert [row["potencia"] > 0 for row in rows] == [True, False] * 12
    assert table_rows(document, "garantia_fisica.mensal")[0]["fev"] == 0


@pytest.mark.parametrize(
    ("pipe", "own", "warning"),
    [
        ("material: prfv", 0.03, "sem_envelhecimento"),
        ("material: rocha, rugosidade: 20 mm", 20, "sem_envelhecimento"),
        ("material: aco, rugosidade: 8 mm", 8, "cenario_mais_liso"),
    ],
)
def test_a_scenario_neither_smooths_a_pipe_nor_corrodes_plastic(pipe, own, warning):
    keys = "energia: {cenarios: [{idade: 0 anos}, {idade: 30 anos, rugosidade: 5 mm}]}\n"
    document = calculate(plant(pipe) + keys, STEADY)
    found = values(document)
    assert found["energia.ano_30.rugosidade"] == pytest.approx(own)
    assert found["energia.ano_30.energia_anual"] == pytest.approx(mwh(100 - loss(own)))
    assert f"energia.{warning}" in warnings(document)


def test_a_rough_pipe_ages_on_from_its_equivalent_age():
    keys = "energia: {cenarios: [{idade: 0 anos}, {idade: 10 anos}]}\n"
    document = calculate(plant("material: aco, rugosidade: 4 mm") + keys, STEADY)
    later = lima(brentq(lambda age: lima(age) - 4, 0, 100) + 10)
    assert values(document)["energia.ano_10.rugosidade"] == pytest.approx(later)
    assert values(document)["energia.ano_10.energia_anual"] == pytest.approx(mwh(100 - loss(later)))
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}
    assert ageing.starting_age(1.0, 0.3e-3) == 0
    assert lima(ageing.starting_age(1.0, 0.31e-3)) == pytest.approx(0.31)


def test_recoating_returns_a_rough_pipe_to_new():
    project = plant("material: aco, rugosidade: 4 mm", ", potencia_instalada: 3 MW")
    document = calculate(project + ECONOMICS + "repintura: {custo: R$ 1000}\n", STEADY)
    start = brentq(lambda age: lima(age) - 4, 0, 100)
    saved = [loss(lima(start + t + 0.5)) - loss(max(lima(t + 0.5), 0.05)) for t in range(12)]
    gain = sum(200 * mwh(head) / 1.1**year for year, head in enumerate(saved, 1)) - 1000
    once = table_rows(document, "repintura.intervalos")[11]
    assert (once["repinturas"], once["ganho"]) == (1, pytest.approx(gain, rel=1e-6))
    assert_sound(document)


@pytest.mark.parametrize("sold", ["gerada", "garantia_fisica"])
def test_lost_energy_is_valued_as_the_energy_sold(sold):
    """Half of the design flow, for half of the year; there is a second record of the other half."""
    terms = ECONOMICS.replace("}", f", energia_vendida: {sold}, precos: {{aco: 20 R$/kg}}}}")
    project = plant("material: aco, fator_atrito: 0.02") + terms + RATES + "diametro_economico:\n"
    files = months(lambda year, month: 2.4 if month <= 6 else 1.2 if year == 1990 else None)
    found = values(calculate(project, files))
    velocity = 2.4 / (math.pi / 4 * (found["diametro_economico.diametro"] / 1000) ** 2)
    head = 0.02 * 1200e3 / found["diametro_economico.diametro"] * velocity**2 / 19.62
    time = (181 + 184 * (1 / 8 if sold == "gerada" else 1 / 2)) / 365
    lost = mwh(head) * time * 0.98 * 0.99 * 0.96
    assert found["diametro_economico.energia_perdida"] == pytest.approx(lost)


MEASURED = "afericao: {vazao: 2400 L/s, perda_medida: 17 m, adotar: sim}\n"


@pytest.mark.parametrize(
    "pipe",
    [
        "material: aco",
        "material: aco, formula: manning, coeficiente: 0.012",
        "material: aco, trechos: [{comprimento: 900 m, fator_atrito: eck},"
        " {comprimento: 300 m, diametro: 900 mm, singularidades: [{tipo: outra, k: 1}]}]",
    ],
)
def test_an_adopted_roughness_gives_the_measured_loss_everywhere(pipe):
    document = calculate(plant(pipe) + MEASURED + "energia:\n", STEADY)
    assert values(document)["usina.perda_carga"] == pytest.approx(17)
    assert values(document)["energia.energia_anual"] == pytest.approx(mwh(83))
    assert "afericao.rugosidade_nao_adotada" not in warnings(document)
    assert_sound(document)


@pytest.mark.parametrize(("measured", "warns"), [(17, True), (round(loss(0.05), 1), False)])
def test_a_measurement_that_differs_and_is_not_adopted_is_warned_of(measured, warns):
    keys = f"afericao: {{vazao: 2400 L/s, perda_medida: {measured} m}}\n"
    document = calculate(plant() + keys, STEADY)
    assert values(document)["usina.perda_carga"] == pytest.approx(loss(0.05))
    assert ("afericao.rugosidade_nao_adotada" in warnings(document)) == warns


def test_what_cannot_be_adopted_is_said():
    smoother = calculate(plant() + MEASURED.replace("17 m", "1 m"), STEADY)
    assert "afericao.rugosidade_nao_adotada" in warnings(smoother)
    unsized = plant().replace("diametro: 1000 mm, ", "") + MEASURED
    assert "afericao.adotar" in refusal(unsized, STEADY)


def test_an_adopted_roughness_reaches_the_headrace():
    document = calculate(plant().replace("conduto:", "aducao:") + MEASURED, STEADY)
    assert values(document)["aducao.perda"] == pytest.approx(17)
    assert values(document)["usina.perda_carga"] == pytest.approx(17)
    assert "afericao.rugosidade_nao_adotada" not in warnings(document)

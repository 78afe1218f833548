"""The energy simulation, against a month-by-month one written apart, with fluids and scipy."""

import calendar
import math
import random
from functools import cache

import numpy as np
import pytest
from fluids.friction import Colebrook
from scipy.optimize import brentq, minimize_scalar

from memorial.calc import efficiency
from tests.chapters.river.test_hydrology import river, text_of
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, values, warnings
from tests.support.tables import table_rows

# Leite (2020): equations 10, 11 and 13, from the cubic term down, and table 2.
CUBICS = {
    "pelton": (5e-5, -0.0122, 0.8814, 70.823),
    "francis": (8e-5, -0.022, 1.9685, 34.946),
    "kaplan": (1e-4, -0.0231, 1.6943, 52.914),
}
HEAD_RANGES = {"francis": (0.65, 1.25), "kaplan": (0.5, 1.5), "helice": (0.5, 1.5)}
MONTHS = [(year, month) for year in (1951, 1952) for month in range(1, 13)]
HEAD, FLOW = 100, 1.2


def turbine_efficiency(kind, load, head_ratio):
    if kind == "helice":
        return max(0.9 * (1 - 1.25 * (1 - load) ** 1.13), 0)
    if kind == "banki":
        return max(0.79 - 0.15 * (1 - load) - 1.37 * (1 - load) ** 14, 0)

    def curve(share):
        return np.polyval(CUBICS[kind], 100 * min(share, 1)) / 100

    return brentq(lambda eta: curve(load * head_ratio * eta / curve(1)) - eta, 0.1, 1)


def loss(reaches, flow, age):
    lost = 0
    for material, length, diameter, roughness in reaches:
        log = math.log(diameter)
        lima = 0.0006 * (log - 1) * age**2 + (0.0076 * log + 0.0355) * age + 0.1264 - 0.0612 * log
        roughness = max(lima, roughness) if material == "aco" else roughness
        velocity = flow / (math.pi * diameter**2 / 4e6)
        factor = Colebrook(velocity * diameter * 1e3, roughness / diameter)
        lost += (factor * length * 1e3 / diameter + 0.5) * velocity**2 / 19.62
    return lost


def output(reaches, kind, rated_flow, age, flow):
    design_head, head = HEAD - loss(reaches, FLOW, 0), HEAD - loss(reaches, flow, age)
    eta = turbine_efficiency(kind, min(flow / rated_flow, 1), head / design_head)
    return 9.81 * flow * head * eta * 0.95


@cache
def best_flow(reaches, kind, rated_flow, age):
    low = (HEAD - loss(reaches, FLOW, 0)) * HEAD_RANGES.get(kind, (0, 0))[0]
    most = rated_flow
    if HEAD - loss(reaches, most, age) < low:
        most = brentq(lambda q: HEAD - loss(reaches, q, age) - low, 0.01, most)

    def less(flow):
        return -output(reaches, kind, rated_flow, age, flow)

    peak = minimize_scalar(less, bounds=(most / 2, most), options={"xatol": 1e-8})
    return min(peak.x, most, key=less)


def power(reaches, kind, units, available, age):
    high = (HEAD - loss(reaches, FLOW, 0)) * HEAD_RANGES.get(kind, (0, math.inf))[1]
    options = [0]
    for running in range(1, units + 1):
        rated_flow = running * FLOW / units
        flow = min(available, best_flow(tuple(reaches), kind, rated_flow, age))
        if flow >= 0.1 * running and HEAD - loss(reaches, flow, age) <= high:
            options.append(min(output(reaches, kind, rated_flow, age, flow), 750))
    return max(options)


def monthly_file(flows):
    rows = (f"{year}-{month:02}-01,{q}" for (year, month), q in zip(MONTHS, flows, strict=True))
    return {"rio.csv": "\n".join(["Data,Vazao", *rows])}


def project(reaches, kind, units):
    listed = "".join(
        f"\n            - {{material: {material}, comprimento: {length} m, diametro: {diameter} mm,"
        f" rugosidade: {roughness} mm, singularidades: [{{tipo: outra, k: 0.5}}]}}"
        for material, length, diameter, roughness in reaches
    )
    return f"""
        usina:
          nome: Teste
          queda_bruta: {HEAD} m
          vazao_projeto: {FLOW} m³/s
          potencia_instalada: 750 kW
        conduto:
          trechos:{listed}
        turbina: {{tipo: {kind}, unidades: {units}, vazao_minima: 100 L/s}}
        gerador: {{rendimento: 95 %}}
        vazoes: {{arquivo: rio.csv, vazao_remanescente: 50 L/s}}
        energia:
          cenarios: [{{idade: 0 anos}}, {{idade: 2 anos}}, {{idade: 60 anos}}]
    """


@pytest.mark.parametrize("units", [1, 3])
@pytest.mark.parametrize("kind", ["pelton", "francis", "kaplan", "helice", "banki"])
def test_each_month_of_several_reaches_units_and_ages(kind, units):
    chance = random.Random(f"{kind}{units}")
    # At sixty years the narrow reach gives its most power short of the design flow.
    reaches = [("pvc", 300, 800, 0.01), ("aco", 500, 700, 0.05), ("aco", 350, 520, 0.05)]
    flows = [round(chance.uniform(0, 1.8), 2) for _ in MONTHS]
    document = calculate(project(reaches, kind, units), monthly_file(flows))
    hours = [24 * calendar.monthrange(*month)[1] for month in MONTHS]
    for age in (0, 2, 60):
        powers = [power(reaches, kind, units, flow - 0.05, age) for flow in flows]
        rows = table_rows(document, f"energia.ano_{age}.mensal")
        assert [row["potencia"] for row in rows] == pytest.approx(powers, rel=1e-6)
        annual = np.average(powers, weights=hours) * 8.76
        assert values(document)[f"energia.ano_{age}.energia_anual"] == pytest.approx(annual)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}
    assert "ε = 0,05 mm" in text_of(document)


@pytest.mark.parametrize("kind", CUBICS)
def test_a_curve_in_power_is_within_its_stated_error(kind):
    loads = np.random.default_rng(1).uniform(0, 1.2, 200)
    exact = [turbine_efficiency(kind, load, 1) for load in loads]
    found = efficiency.PowerCurve(efficiency.BY_POWER[kind]).at(loads)
    assert found == pytest.approx(exact, rel=0, abs=1e-7)


def test_a_long_daily_series_loses_no_day():
    plant = """
        usina: {nome: Teste, queda_bruta: 10 m, vazao_projeto: 5 m³/s, perda_carga: 0 m}
        turbina: {rendimento: 100 %}
        vazoes: {arquivo: rio.csv}
        energia:
    """
    years = range(1950, 1990)
    document = calculate(plant, river(lambda day: 1 + day.year % 7, years))
    powers = [row["potencia"] for row in table_rows(document, "energia.ano_0.anual")]
    assert powers == pytest.approx([98.1 * min(1 + year % 7, 5) for year in years])


def test_a_head_above_the_turbine_s_range_stops_it_with_a_warning():
    document = calculate(
        project([("pvc", 1200, 520, 0.01)], "francis", 1), monthly_file([0.35, 2] * 12)
    )
    rows = table_rows(document, "energia.ano_0.mensal")
    assert [row["potencia"] > 0 for row in rows] == [False, True] * 12
    assert "energia.queda_acima_da_faixa" in warnings(document)


def test_garantia_fisica_warns_that_pumps_take_whole_flows_even_if_deductions_hide_it():
    pumps = """
        usina: {nome: Teste, queda_bruta: 10 m, vazao_projeto: 300 L/s, perda_carga: 0 m}
        bft: {vazao: 100 L/s, rotacao: 1200 rpm, rendimento: 80 %}
        vazoes: {arquivo: rio.csv}
        energia:
        garantia_fisica: {teif: 20 %}
    """
    for flow, warns in ((0.24, True), (0.2, False)):
        document = calculate(pumps, monthly_file([flow] * 24))
        found = values(document)
        assert found["energia.energia_anual"] == pytest.approx(9.81 * 0.2 * 10 * 0.8 * 8.76)
        assert found["garantia_fisica.valor"] == pytest.approx(9.81 * flow * 10 * 0.8 * 0.8)
        assert ("garantia_fisica.acima_da_geracao_simulada" in warnings(document)) == warns


def test_the_flow_for_a_power_is_found_beside_a_gauging_and_a_diameter_to_choose():
    document = calculate("""
        usina: {nome: Teste, queda_bruta: 50 m, potencia_instalada: 400 kW}
        flutuador: {percurso: 10 m, largura: 2 m, tempos: 10 s, profundidades: 1; 1 m}
        conduto: {material: aco, comprimento: 200 m}
        turbina: {rendimento: 85 %}
        economia: {tarifa: R$ 250/MWh, taxa: 10 %, prazo: 30 anos, precos: {aco: R$ 20/kg}}
        diametro_economico:
        energia: {fator_capacidade: 60 %}
    """)
    assert values(document)["usina.potencia"] == pytest.approx(400)

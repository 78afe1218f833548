"""The surge tank against closed forms and scipy, and what it does to the pipes."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from memorial.calc.surge_tank import Tank
from tests.support.projects import calculate, refusal, values, verdicts, warnings

G = 9.81
INERTIA, AREA, FLOW = 2000 / (G * 7), 50, 15
AMPLITUDE = FLOW * math.sqrt(INERTIA / AREA)
PIPES = """\
usina: {nome: Teste, queda_bruta: 120 m, vazao_projeto: 15 m³/s}
golpe_ariete: {tempo_fechamento: 10 s}
conduto: {material: aco, comprimento: 200 m, diametro: 2500 mm, espessura: 16 mm}
aducao:
  material: aco
  diametro: 3 m
  espessura: 10 mm
  comprimento: 2000 m
  desnivel: 20 m
"""
WITH_TANK = PIPES + "chamine:\n  diametro: 8 m\n"


def test_a_frictionless_tank_gives_the_closed_form_amplitude():
    tank = Tank(INERTIA, AREA, FLOW, 0)
    run = tank.oscillation(1, 0, 0)
    wave = AMPLITUDE * np.sin(run.times / math.sqrt(INERTIA * AREA))
    assert run.levels == pytest.approx(wave, abs=1e-5)
    assert tank.oscillation(0, 1, 0).levels.min() == pytest.approx(-AMPLITUDE, rel=1e-4)


def test_a_linear_rejection_shrinks_it_by_the_cardinal_sine():
    tank = Tank(INERTIA, AREA, FLOW, 0)
    highest = tank.oscillation(1, 0, 60).levels.max()
    assert highest == pytest.approx(AMPLITUDE * np.sinc(60 / tank.period), rel=1e-4)


@pytest.mark.parametrize("loss", [0.5, 3, 40])
def test_an_instant_rejection_with_friction_gives_the_exact_integral(loss):
    # With k = 2h/Y₀², the first integral of the equations is 1 − k·z = exp(−k·(z + h)).
    k = 2 * loss / AMPLITUDE**2
    exact = brentq(lambda z: 1 - k * z - math.exp(-k * (z + loss)), 0, 2 / k)
    highest = Tank(INERTIA, AREA, FLOW, loss).oscillation(1, 0, 0).levels.max()
    assert highest == pytest.approx(exact, rel=2e-4)


@pytest.mark.parametrize(("start", "end"), [(1, 0), (0, 1)])
def test_an_orifice_agrees_with_scipy(start, end):
    def rates(time, state):
        level, flow = state
        entering = flow - FLOW * np.interp(time, [0, 20], [start, end])
        losses = (3 * flow * abs(flow) + 12 * entering * abs(entering)) / FLOW**2
        return entering / AREA, -(level + losses) / INERTIA

    run = Tank(INERTIA, AREA, FLOW, 3, 12).oscillation(start, end, 20)
    span, state = (0, run.times[-1]), (-3 * start, FLOW * start)
    expected = solve_ivp(rates, span, state, t_eval=run.times, rtol=1e-9, atol=1e-9)
    assert run.levels == pytest.approx(expected.y[0], abs=1e-4)


def test_without_a_tank_the_hammer_runs_through_both_pipes():
    headrace, penstock = 2000 * 15 / (math.pi * 1.5**2), 200 * 15 / (math.pi * 1.25**2)
    surge = 2 * (headrace + penstock) / (G * 10)
    found = values(calculate(PIPES))
    assert found["golpe_ariete.sobrepressao"] == pytest.approx(surge)
    assert found["aducao.pressao"] == pytest.approx((20 + surge * 2000 / 2200) * G / 1000)
    assert found["conduto.trecho_1.desnivel"] == pytest.approx(100)
    with_tank = values(calculate(WITH_TANK))
    assert with_tank["golpe_ariete.sobrepressao"] == pytest.approx(2 * penstock / (G * 10))


@pytest.mark.parametrize("extra", ["", "transitorio: {lei: abertura}\n"])
def test_the_highest_level_adds_to_the_pressure_in_both_pipes(extra):
    found = values(calculate(WITH_TANK + extra))
    rise, hammer = found["chamine.oscilacao_maxima"], found["golpe_ariete.carga_maxima"]
    assert found["aducao.pressao"] == pytest.approx((20 + rise) * G / 1000)
    assert found["conduto.pressao"] == pytest.approx((hammer + rise) * G / 1000)


def test_a_tank_without_a_size_gets_the_least_stable_one():
    found = values(calculate(PIPES + "chamine:\n"))
    diameter, least = found["chamine.diametro"], 1.5 * found["chamine.area_thoma"]
    assert math.pi * (diameter - 0.1) ** 2 / 4 < least <= math.pi * diameter**2 / 4


@pytest.mark.parametrize(
    ("old", "new", "check"),
    [
        ("desnivel: 20 m", "desnivel: 9 m", "esvaziamento"),
        ("8 m\n", "8 m\n  profundidade: 5 m\n", "esvaziamento"),
        ("8 m\n", "8 m\n  altura: 25 m\n", "altura"),
        ("8 m\n", "3 m\n", "thoma"),
        (
            "comprimento: 2000 m",
            "trechos: [{comprimento: 1900 m, desnivel: 4 m}, {comprimento: 100 m}]",
            "pressao_aducao",
        ),
    ],
)
def test_a_tank_that_does_not_serve_fails_its_check(old, new, check):
    assert verdicts(calculate(WITH_TANK + "  altura: 35 m\n"))[f"chamine.{check}"]
    assert not verdicts(calculate(WITH_TANK.replace(old, new)))[f"chamine.{check}"]


def test_the_orifice_loses_the_velocity_head_of_its_contracted_jet():
    # 15/(0.6 × π × 1.5²/4) = 14.147 m/s, and 14.147²/19.62
    keys = "  diametro_orificio: 1,5 m\n  coeficiente_descarga: 0,6\n"
    assert values(calculate(WITH_TANK + keys))["chamine.perda_orificio"] == pytest.approx(
        10.2008, 1e-4
    )


def test_the_seal_lies_under_the_lowest_level_and_the_freeboard_over_the_highest():
    found = values(calculate(WITH_TANK + "  lamina_minima: 2,5 m\n  borda_livre: 0,7 m\n"))
    lowest = min(found["chamine.oscilacao_minima"], found["chamine.oscilacao_abertura"])
    top = found["chamine.oscilacao_maxima"] + 0.7
    assert found["chamine.profundidade_necessaria"] == pytest.approx(2.5 - lowest)
    assert found["chamine.altura_necessaria"] == pytest.approx(top + 20 - 1.5)


def test_a_sudden_opening_draws_the_whole_flow_through_the_orifice():
    keys = "  diametro_orificio: 1,1 m\n  coeficiente_descarga: 0,7\n  tempo_abertura: 0 s\n"
    document = calculate(WITH_TANK + keys)
    jet = 15 / (0.7 * math.pi * 1.1**2 / 4)
    assert values(document)["chamine.carga_minima_base"] == pytest.approx(-(jet**2) / (2 * G), 1e-3)
    found = verdicts(document)
    assert found["chamine.esvaziamento"]
    assert not found["chamine.pressao_conduto"]
    assert not found["chamine.pressao_aducao"]


def test_the_tank_spans_from_the_lowest_level_to_the_flood():
    plant = WITH_TANK.replace("queda_bruta: 120 m", "nivel_montante: 620 m, nivel_jusante: 500 m")
    normal = values(calculate(plant))
    both = values(
        calculate(plant.replace("620 m", "620 m, nivel_minimo: 617 m, nivel_cheia: 622 m"))
    )
    gains = {
        "chamine.altura_sobre_estatico": 2,
        "chamine.profundidade_necessaria": 3,
        "conduto.carga_dimensionamento": 2,
        "chamine.carga_minima_conduto": -3,
        "aducao.pressao": 2 * G / 1000,
    }
    assert {id: both[id] - normal[id] for id in gains} == pytest.approx(gains)
    net = normal["usina.queda_liquida"]
    assert both["chamine.area_thoma"] == pytest.approx(
        normal["chamine.area_thoma"] * net / (net - 3)
    )


def test_the_drawdown_is_taken_from_the_penstocks_lowest_head():
    crest = "trechos: [{comprimento: 100 m, desnivel: -6 m}, {comprimento: 110 m}]"
    document = calculate(WITH_TANK.replace("comprimento: 200 m", crest))
    found = values(document)
    drawdown = min(found["chamine.oscilacao_minima"], found["chamine.oscilacao_abertura"])
    michaud = 2 * 210 * 15 / (math.pi * 1.25**2) / (G * 10)
    assert found["chamine.carga_minima_conduto"] == pytest.approx(14 - michaud / 2.1 + drawdown)
    assert not verdicts(document)["golpe_ariete.pressao_minima"]
    assert not verdicts(document)["chamine.pressao_conduto"]


def test_an_unknown_floor_is_a_warning_and_not_a_pass():
    document = calculate(WITH_TANK.replace("  desnivel: 20 m\n", ""))
    assert "chamine.fundo_nao_informado" in warnings(document)
    assert "chamine.esvaziamento" not in verdicts(document)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("diametro_orificio: 9 m", "maior que a chaminé"),
        ("diametro_orificio: 0,1 m", "mais que a queda bruta"),
        ("cota_fundo: 100 m", "nivel_montante"),
    ],
)
def test_an_impossible_tank_is_refused(keys, message):
    assert message in refusal(f"{WITH_TANK}  {keys}\n")

"""The net head as an input. Expected values are closed forms."""

import math

import pytest
from pytest import approx

from tests.support.projects import calculate, refusal, values, warnings

PLANT = "usina:\n  nome: Teste\n  queda_liquida: 80 m\n"
FLOW = "  vazao_projeto: 2 m³/s\n"
TURBINE = "turbina:\n  rendimento: 90 %\n"
PIPE = """conduto:
  material: aco
  comprimento: 500 m
  diametro: 800 mm
  espessura: 8 mm
  fator_atrito: 0,02
"""
PIPE_LOSS = 0.02 * 500 / 0.8 * (2 / (math.pi * 0.4**2)) ** 2 / (2 * 9.81)


def test_alone_it_gives_the_flow_and_claims_no_gross_head():
    document = calculate(PLANT + "  potencia_instalada: 1500 kW\n" + TURBINE)
    found = values(document)
    assert found["usina.vazao_projeto"] == approx(1500 / (9.81 * 80 * 0.9))
    assert found["usina.queda_liquida"] == approx(80)
    assert not {"usina.queda_bruta", "usina.perda_carga", "usina.rendimento_global"} & found.keys()
    assert "usina.sem_perdas" not in warnings(document)


@pytest.mark.parametrize(
    "other",
    ["queda_bruta: 83 m", "perda_carga: 3 m", "nivel_montante: 183 m\n  nivel_jusante: 100 m"],
)
def test_two_of_the_heads_and_the_loss_give_the_third(other):
    found = values(calculate(f"{PLANT}{FLOW}  {other}\n{TURBINE}"))
    heads = [found[f"usina.{id}"] for id in ("queda_bruta", "perda_carga", "queda_liquida")]
    assert heads == approx([83, 3, 80])


def test_with_a_circuit_the_pressures_are_those_of_the_gross_head():
    document = calculate(PLANT + FLOW + PIPE)
    found = values(document)
    assert found["usina.queda_bruta"] == approx(80 + PIPE_LOSS)
    assert found["usina.queda_liquida"] == approx(80)
    assert "usina.queda_bruta_deduzida" in warnings(document)
    gross = PLANT.replace("queda_liquida: 80", f"queda_bruta: {80 + PIPE_LOSS:.9f}")
    highest = "golpe_ariete.carga_maxima"
    assert found[highest] == approx(values(calculate(gross + FLOW + PIPE))[highest])


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ("queda_bruta: 79 m", "passa da queda bruta"),
        ("queda_bruta: 83 m\n  perda_carga: 1 m", "dá 82"),
    ],
)
def test_heads_that_disagree_are_refused(other, message):
    assert message in refusal(f"{PLANT}{FLOW}  {other}\n")


def test_losses_and_a_surge_tank_need_no_head():
    plant = "usina:\n  nome: Teste\n" + FLOW
    document = calculate(plant + PIPE)
    assert values(document)["conduto.perda"] == approx(PIPE_LOSS)
    assert "conduto.espessura" not in {check.id for check in document.checks}
    tank = PIPE.replace("conduto", "aducao") + "chamine:\n  diametro: 3 m\n"
    assert values(calculate(plant + tank))["aducao.perda"] == approx(PIPE_LOSS)

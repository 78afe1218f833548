"""What needs no gross head is computed without one, and the rest is listed."""

import math

import pytest

from memorial.document.blocks import Unverified
from tests.support.calculator import assert_sound
from tests.support.projects import calculate, refusal, values

SITE = "usina: {nome: Teste, vazao_projeto: 2 m³/s}\n"
PIPE = "{material: aco, comprimento: 500 m, diametro: 1 m, fator_atrito: 0.02}\n"
SPEED = 8 / math.pi


def unverified(document):
    assert_sound(document)
    return {each.id for each in document.blocks(Unverified)}


def test_a_penstock_gives_its_loss_and_its_surge():
    document = calculate(f"{SITE}conduto: {PIPE}golpe_ariete: {{tempo_fechamento: 10 s}}")
    assert values(document)["conduto.perda"] == pytest.approx(10 * SPEED**2 / 19.62)
    assert values(document)["golpe_ariete.sobrepressao"] == pytest.approx(100 * SPEED / 9.81)
    assert {"conduto.pressoes", "usina.queda_liquida"} <= unverified(document)


@pytest.mark.parametrize("more", ["", f"conduto: {PIPE}camara_carga:\ntransitorio:\n"])
def test_a_tank_gives_its_swing_but_not_its_stability(more):
    document = calculate(f"{SITE}aducao: {PIPE}{more}chamine: {{diametro: 3 m}}")
    period = math.tau * math.sqrt(500 * 9 / 9.81)
    assert values(document)["chamine.periodo"] == pytest.approx(period)
    assert "chamine.thoma" in unverified(document)


def test_a_tank_cannot_be_sized():
    assert "queda bruta" in refusal(f"{SITE}aducao: {PIPE}chamine:")

"""The plant's head, class and speed, and its energy without a flow series."""

import pytest

from tests.support.calculator import assert_sound
from tests.support.projects import calculate, values, warnings

NAME = "usina:\n  nome: Teste\n"
LEVELS = NAME + "  vazao_projeto: 1 m³/s\n  nivel_montante: 300 m\n  nivel_jusante: 100 m\n"


@pytest.mark.parametrize(
    ("power", "regulatory", "size", "head"),
    [  # REN ANEEL 875/2020; Coelho & Xavier (2015), tables 2 and 4, for 18 m
        ("100 kW", "CGH", "micro", "média"),
        ("101 kW", "CGH", "mini", "baixa"),
        ("5 MW", "CGH", "pequena", "baixa"),
        ("5001 kW", "PCH", "pequena", "baixa"),
    ],
)
def test_the_installed_power_alone_classes_the_plant(power, regulatory, size, head):
    project = f"{NAME}  potencia_instalada: {power}\n"
    found = values(calculate(project))
    assert (found["usina.enquadramento"], found["usina.porte"]) == (regulatory, size)
    assert "usina.classe_queda" not in found
    assert values(calculate(project + "  queda_bruta: 18 m\n"))["usina.classe_queda"] == head


@pytest.mark.parametrize(
    ("kind", "nozzle", "head", "warning"),
    [
        ("pelton", True, 197, None),
        ("pelton", False, 200, "usina.sem_cota_injetor"),
        ("francis", True, 197, "usina.injetor_sem_pelton"),
        ("francis", False, 200, None),
    ],
)
def test_only_a_pelton_s_head_ends_at_its_nozzle(kind, nozzle, head, warning):
    document = calculate(LEVELS + "  cota_injetor: 103 m\n" * nozzle + f"turbina:\n  tipo: {kind}")
    assert values(document)["usina.queda_bruta"] == head
    assert {id for id in warnings(document) if "injetor" in id} == {warning} - {None}


@pytest.mark.parametrize(
    ("keys", "megawatt_hours"),
    [
        ("horas_por_ano: 4000 h", 400),
        ("horas_por_ano: 4000 h, disponibilidade: 90 %", 360),
        ("horas_por_ano: 4000 h, disponibilidade: 90 %, fator_capacidade: 50 %", 180),
        ("disponibilidade: 90 %, fator_capacidade: 50 %", 394.2),
    ],
)
def test_energy_without_a_series(keys, megawatt_hours):
    document = calculate(f"{NAME}  potencia_instalada: 100 kW\nenergia: {{{keys}}}\n")
    assert values(document)["energia.energia_anual"] == pytest.approx(megawatt_hours)
    assert_sound(document)


def test_a_turbine_in_a_siphon_whose_loss_is_given_as_zero_has_no_optimum():
    document = calculate("""
        usina: {nome: Teste, queda_bruta: 9 m, vazao_projeto: 100 L/s, perda_carga: 0 m}
        sifao: {material: pvc, comprimento: 25 m, diametro: 250 mm}
        turbina: {rendimento: 100 %}
    """)
    assert values(document)["usina.potencia"] == pytest.approx(9.81 * 0.1 * 9)
    assert "sifao.vazao_otima" not in values(document)

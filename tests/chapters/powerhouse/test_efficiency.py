"""The ways of giving a turbine's efficiency, and the warnings about the machine."""

import pytest
from pytest import approx

from tests.support.calculator import assert_sound
from tests.support.projects import calculate, refusal, values, warnings


def project(turbine, *, head=20, size="vazao_projeto: 10 m³/s", rest=""):
    return f"usina: {{nome: T, queda_liquida: {head} m, {size}}}\nturbina: {{{turbine}}}\n{rest}"


def test_one_efficiency_for_turbine_and_generator():
    document = calculate(project("rendimento_conjunto: 80 %"))
    assert values(document)["usina.potencia"] == approx(9.81 * 10 * 20 * 0.8)
    assert "usina.sem_gerador" not in warnings(document)
    assert "usina.sem_gerador" in warnings(calculate(project("rendimento: 80 %")))


def test_the_generator_is_not_counted_twice():
    text = project("rendimento_conjunto: 80 %", rest="gerador: {rendimento: 95 %}")
    assert "gerador.rendimento" in refusal(text)


def test_retscreen_takes_the_size_of_one_unit():
    keys = "tipo: francis, modelo_curva: retscreen, unidades: 3"
    document = calculate(project(keys, size="vazao_projeto: 30 m³/s"))
    assert values(document)["turbina.rendimento"] == approx(81.878, abs=1e-3)  # by hand
    assert_sound(document)


@pytest.mark.parametrize("kind", ["francis", "kaplan", "helice"])
def test_retscreen_gives_the_flow_of_an_installed_power(kind):
    keys = f"tipo: {kind}, modelo_curva: retscreen, unidades: 2"
    document = calculate(project(keys, size="potencia_instalada: 900 kW"))
    assert values(document)["usina.potencia"] == approx(900)
    assert_sound(document)


@pytest.mark.parametrize(
    ("keys", "head", "expected"),
    [
        ("tipo: francis", 20, {"rendimento_incerto"}),  # 91.8 % against 81.9 %
        ("tipo: francis", 100, set()),
        ("tipo: francis, rendimento: 92 %", 20, set()),
        ("tipo: kaplan, rendimento: 90 %", 300, {"tipo_fora_do_campo"}),
        ("tipo: pelton, modelo_curva: retscreen", 300, {"modelo_sem_efeito"}),
        (
            "tipo: francis, modelo_curva: retscreen",
            9,
            {"modelo_fora_da_faixa", "tipo_fora_do_campo", "rendimento_incerto"},
        ),
    ],
)
def test_warnings_about_the_turbine(keys, head, expected):
    found = warnings(calculate(project(keys, head=head)))
    assert {id.removeprefix("turbina.") for id in found if id.startswith("turbina.")} == expected


def test_retscreen_is_refused_where_it_gives_no_efficiency():
    text = project("tipo: francis, modelo_curva: retscreen", head=1, size="vazao_projeto: 10 L/s")
    assert "turbina.modelo_curva" in refusal(text)


def test_a_turbine_without_its_unit_is_not_verified():
    listed = {each.id for each in calculate(project("tipo: kaplan")).unverified}
    assert {"turbina.cavitacao", "turbina.sobrevelocidade"} <= listed

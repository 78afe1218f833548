"""Behaviour of the plant, penstock, water hammer and support chapters, against closed forms."""

import math

import pytest
from pytest import approx

from tests.support.calculator import assert_sound
from tests.support.projects import STEEL_PENSTOCK, calculate, refusal, values, verdicts, warnings

MACHINES = "turbina:\n  rendimento: 90 %\ngerador:\n  rendimento: 95 %\n"
VELOCITY = 2.4 / (math.pi / 4)


def test_splitting_a_pipe_into_equal_reaches_changes_nothing():
    whole = STEEL_PENSTOCK + "golpe_ariete:\n  tempo_fechamento: 8 s\n"
    reaches = "  trechos:\n" + "    - comprimento: 290 m\n" * 5
    one, five = (
        values(calculate(whole)),
        calculate(whole.replace("  comprimento: 1450 m\n", reaches)),
    )
    shared = [id for id in one if ".trecho_" not in id]
    assert {id: values(five)[id] for id in shared} == approx({id: one[id] for id in shared})
    assert_sound(five)


def test_the_design_flow_follows_from_the_installed_power():
    text = STEEL_PENSTOCK.replace("vazao_projeto: 2,4 m³/s", "potencia_instalada: 7 MW") + MACHINES
    found = values(calculate(text))
    assert 9.81 * found["usina.vazao_projeto"] * found["usina.queda_liquida"] * 0.855 == approx(
        7000
    )
    assert "nenhuma vazão fornece" in refusal(text.replace("7 MW", "90 MW"))


@pytest.mark.parametrize(
    ("power", "regulatory", "size"),
    [
        ("100 kW", "CGH", "micro"),
        ("1 MW", "CGH", "mini"),
        ("5 MW", "CGH", "pequena"),
        ("5001 kW", "PCH", "pequena"),
        ("30 MW", "PCH", "pequena"),
    ],
)
def test_classes_by_ren_875_and_coelho_xavier_table_4(power, regulatory, size):
    found = values(
        calculate(STEEL_PENSTOCK.replace("usina:", f"usina:\n  potencia_instalada: {power}"))
    )
    assert (found["usina.enquadramento"], found["usina.porte"]) == (regulatory, size)


def test_without_a_manoeuvre_the_surge_is_assumed_and_said_to_be():
    document = calculate(STEEL_PENSTOCK)
    assert values(document)["golpe_ariete.sobrepressao"] == approx(0.4 * 355)
    assert "golpe_ariete.sobrepressao_admitida" in warnings(document)


def test_a_high_point_fails_the_least_pressure_though_the_turbine_passes():
    reaches = """\
  trechos:
    - {comprimento: 1000 m, desnivel: 20 m}
    - {comprimento: 450 m, desnivel: 335 m}
"""
    text = STEEL_PENSTOCK.replace("  comprimento: 1450 m\n", reaches)
    document = calculate(text + "golpe_ariete:\n  tempo_fechamento: 10 s\n")
    (check,) = [check for check in document.checks if check.id == "golpe_ariete.pressao_minima"]
    michaud = 2 * 1450 * VELOCITY / (9.81 * 10)
    assert check.value.value == approx(20 - michaud * 1000 / 1450 - 0.5)  # at the crown
    assert values(document)["golpe_ariete.carga_minima"] > 0
    assert not check.passes


def test_an_air_vent_answers_the_collapse_check():
    thin = STEEL_PENSTOCK.replace("16 mm", "5 mm")
    assert not verdicts(calculate(thin))["conduto.colapso"]
    assert verdicts(calculate(thin + "  aeracao: sim\n"))["conduto.colapso"]


def test_a_surge_tank_is_indicated_for_a_long_pipe_under_a_low_head():
    assert "conduto.chamine_indicada" not in warnings(calculate(STEEL_PENSTOCK))
    assert "conduto.chamine_indicada" in warnings(
        calculate(STEEL_PENSTOCK.replace("355 m", "40 m"))
    )


def test_a_vertical_pipe_does_not_bend():
    document = calculate(STEEL_PENSTOCK.replace("1450 m", "355 m") + "apoios:\n")
    assert values(document)["apoios.momento_maximo"] == 0
    assert_sound(document)


def test_an_equivalent_length_is_as_much_more_pipe():
    fitting = "  singularidades:\n    - {tipo: valvula, comprimento_equivalente: 50 m}\n"
    longer = values(calculate(STEEL_PENSTOCK.replace("1450 m", "1500 m")))
    assert values(calculate(STEEL_PENSTOCK + fitting))["conduto.perda"] == approx(
        longer["conduto.perda"]
    )


@pytest.mark.parametrize(("keys", "listed"), [("", 0), ("  espacamento: 4 m\n", 1)])
def test_a_crowded_summary_keeps_only_a_spacing_check_that_could_fail(keys, listed):
    document = calculate(f"{STEEL_PENSTOCK}apoios:\n{keys}")
    checks = [check for check in document.checks if check.id.startswith("apoios.espacamento")]
    assert (len(checks), sum(check.essential for check in checks)) == (4, listed)


def test_many_reaches_give_each_kind_of_warning_once():
    reaches = "".join(f"    - {{comprimento: 100 m, diametro: {800 + n} mm}}\n" for n in range(9))
    pipe = f"  formula: hazen_williams\n  trechos:\n{reaches}"
    document = calculate(STEEL_PENSTOCK.replace("  comprimento: 1450 m\n", pipe))
    (notice,) = [each for each in document.notices if each.id.endswith("fora_da_faixa")]
    assert "em mais 8" in str(notice.text)

"""Inlets, least pressures and the one design head, against hand calculations."""

import math

import pytest

from memorial.document.blocks import Unverified
from memorial.document.figures import Figure, Line
from tests.support.calculator import assert_sound
from tests.support.projects import calculate, refusal, values, verdicts, warnings

G = 9.81
SPEED = 2 / (math.pi / 4)
VELOCITY_HEAD = SPEED**2 / (2 * G)
PLANT = """\
usina: {nome: Teste, nivel_montante: 600 m, nivel_jusante: 500 m, vazao_projeto: 2 m³/s}
conduto:
  material: aco
  diametro: 1000 mm
  espessura: 10 mm
  celeridade: 1000 m/s
  fator_atrito: 0,02
  trechos:
    - {comprimento: 300 m, desnivel: 2 m, singularidades: [{tipo: entrada, k: 0.5}]}
    - {comprimento: 200 m, desnivel: 94 m}
golpe_ariete: {tempo_fechamento: 60 s}
"""
UNPLACED = """\
usina: {nome: Teste, queda_bruta: 100 m, vazao_projeto: 2 m³/s}
conduto: {material: aco, diametro: 1000 mm, celeridade: 1000 m/s, comprimento: 500 m}
"""


def with_levels(keys):
    return PLANT.replace("500 m,", f"500 m, {keys},", 1)


def check(document, id):
    return next(each for each in document.checks if each.id == id)


def unverified(document):
    return {each.id for each in document.blocks(Unverified)}


def test_steady_flow_takes_the_losses_and_the_velocity_head_at_the_crown():
    document = calculate(PLANT)
    axis = 6 - (0.5 + 0.02 * 300 + 1) * VELOCITY_HEAD
    assert values(document)["conduto.pressao_minima_regime"] == pytest.approx(
        min(axis, 4 - 1.5 * VELOCITY_HEAD)
    )
    rough = check(calculate(PLANT.replace("0,02", "0,055")), "golpe_ariete.pressao_minima")
    assert rough.value.value == pytest.approx(6 - 18 * VELOCITY_HEAD - 0.5)
    assert (rough.passes, rough.state) == (False, "na vazão de projeto")
    assert_sound(document)


def test_the_inlet_is_checked_at_the_lowest_level():
    assert verdicts(calculate(PLANT))["conduto.submergencia"]
    inlet = check(calculate(with_levels("nivel_minimo: 598 m")), "conduto.submergencia")
    assert (inlet.value.value, inlet.limit.value) == pytest.approx((1.5, 0.7245 * SPEED))
    assert (inlet.passes, inlet.state) == (False, "no nível mínimo")


def test_an_inlet_that_is_not_placed_gets_its_depth_and_no_verdict():
    document = calculate(UNPLACED)
    assert "conduto.submergencia" not in verdicts(document)
    assert {"conduto.submergencia", "golpe_ariete.pressao_tracado"} <= unverified(document)
    depth = 0.7245 * SPEED + 0.5
    assert values(document)["conduto.profundidade_entrada"] == pytest.approx(depth)
    assert drawn(document, "Eixo da tubulação").y[0] == pytest.approx(100 - depth)


def drawn(document, label):
    marks = [m for f in document.blocks(Figure) for panel in f.panels for m in panel.marks]
    return next(m for m in marks if isinstance(m, Line) and m.label == label)


def test_the_ground_is_drawn_at_its_elevations():
    points = "{estaca: 0, cota: 595 m, terreno: 601 m}, "
    points += "{estaca: 300 m, cota: 500 m, cota_terreno: 503 m}"
    text = PLANT[: PLANT.index("  trechos")] + f"  perfil: [{points}]"
    ground = drawn(calculate(text), "Terreno")
    assert [*ground.x, *ground.y] == pytest.approx([0, 300, 601, 503])


def test_a_rapid_closure_is_tested_where_the_surge_becomes_whole():
    document = calculate(UNPLACED + "golpe_ariete: {tempo_fechamento: 0.4 s}")
    least = check(document, "golpe_ariete.pressao_minima")
    assert least.value.value == pytest.approx(40 - 1000 * SPEED / G)  # at c·t/2 = 200 m
    assert_sound(document)


def test_a_simulated_opening_can_govern_the_least_pressure():
    text = PLANT + "transitorio: {manobra: abertura, tempo_abertura: 10 s, segmentos: 10}"
    least = check(calculate(text), "golpe_ariete.pressao_minima")
    assert (least.passes, least.state) == (False, "na tomada de carga simulada")
    assert verdicts(calculate(PLANT))["golpe_ariete.pressao_minima"]


def test_the_flood_raises_the_design_head_and_its_limit_sees_it():
    simulated = "transitorio: {manobra: abertura, tempo_abertura: 90 s, "
    simulated += "segmentos: 2, carga_admissivel: 106 m}"
    assert verdicts(calculate(PLANT + simulated))["transitorio.carga_admissivel"]
    limit = check(
        calculate(with_levels("nivel_cheia: 603 m") + simulated), "transitorio.carga_admissivel"
    )
    assert limit.value.value == pytest.approx(103 + 2 * 500 * SPEED / (G * 60))
    assert not limit.passes
    assert "cheia" in limit.state


def test_allievi_gives_eshas_example():
    # ESHA (2004), example 5.9, prints 25.65 m, from a rounded N = 0.070.
    found = values(
        calculate(
            "usina: {nome: Teste, queda_bruta: 84.9350 m, vazao_projeto: 3 m³/s}\n"
            "conduto: {material: aco, diametro: 1000 mm, espessura: 5.0 mm, comprimento: 173 m}\n"
            "golpe_ariete: {tempo_fechamento: 3 s}"
        )
    )
    up, down = (found[f"golpe_ariete.{id}_allievi"] for id in ("sobrepressao", "subpressao"))
    assert up == pytest.approx(25.65, rel=3e-3)
    # They are the roots of z² = N(1 + z), with z = ΔH/H.
    number = (173 * 12 / math.pi / (G * 84.935 * 3)) ** 2
    assert (up + down, up * down) == pytest.approx((number * 84.935, -number * 84.935**2))


@pytest.mark.parametrize(
    ("keys", "surge"),
    [
        ("sobrepressao: 35 %", 35),
        ("sobrepressao: 22 m", 22),
        ("sobrepressao: 30 mca, tempo_fechamento: 60 s", 30),
        ("sobrepressao: 5 m, tempo_fechamento: 10 s", 100 * SPEED / G),
    ],
)
def test_a_given_surge_stands_unless_the_closure_gives_more(keys, surge):
    document = calculate(f"{UNPLACED}golpe_ariete: {{{keys}}}")
    assert values(document)["conduto.carga_dimensionamento"] == pytest.approx(100 + surge)
    assert ("golpe_ariete.sobrepressao" in unverified(document)) == ("tempo" not in keys)
    assert ("golpe_ariete.sobrepressao_superada" in warnings(document)) == ("5 m" in keys)
    assert_sound(document)


SMOOTH = (
    UNPLACED.replace("500 m", "500 m, fator_atrito: 0") + "golpe_ariete: {tempo_fechamento: 10 s}\n"
)


def test_the_shortest_closure_keeps_the_formula_within_the_limit_too():
    found = values(
        calculate(SMOOTH + "transitorio: {lei: abertura, segmentos: 10, carga_admissivel: 130 m}")
    )
    assert found["transitorio.tempo_fechamento_minimo"] == pytest.approx(
        1000 * SPEED / (G * 30), abs=0.011
    )


def test_a_chosen_simulation_also_rejects_from_part_load():
    keys = "lei: abertura, segmentos: 10, governa: simulação, carga_admissivel: 130 m"
    document = calculate(f"{SMOOTH}transitorio: {{{keys}}}")
    found = values(document)
    # A tenth of the opening shuts in the period of 1 s: Joukowsky, on a tenth of the velocity.
    assert found["conduto.carga_dimensionamento"] == pytest.approx(100 + 100 * SPEED / G, 1e-3)
    assert found["transitorio.fechamento.carga_maxima"] < 116
    assert found["transitorio.tempo_fechamento_minimo"] == pytest.approx(
        1000 * SPEED / (G * 30), 5e-3
    )
    assert_sound(document)


def test_a_simulation_without_a_closure_cannot_govern():
    keys = "manobra: abertura, tempo_abertura: 9 s, governa: simulacao"
    assert "fechamento total" in refusal(f"{SMOOTH}transitorio: {{{keys}}}")


def test_a_valve_at_the_turbine_takes_no_pressure_from_the_inlet():
    valve = PLANT.replace("94 m}", "94 m, singularidades: [{tipo: valvula, k: 20}]}")
    ids = "conduto.pressao_minima_regime"
    assert values(calculate(valve))[ids] == pytest.approx(values(calculate(PLANT))[ids])
    bend = values(calculate(valve.replace("valvula, k: 20", "curva, k: 2")))[ids]
    assert bend == pytest.approx(6 - 9.5 * VELOCITY_HEAD)

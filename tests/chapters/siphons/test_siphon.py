"""The siphon, alone and with a turbine in its line."""

import math
import random

import pytest
from pytest import approx

import memorial
from memorial.calc import siphon
from memorial.calc.equivalent_lengths import PIECES
from memorial.document.figures import Figure
from memorial.document.tables import Table
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import (
    ROOT,
    calculate,
    document_of,
    refusal,
    values,
    verdicts,
    warnings,
)
from tests.support.tables import table_rows

G = 9.81
MACHINE = "turbina:\n  rendimento: 80 %\ngerador:\n  rendimento: 100 %\n"
# With a fixed friction factor the loss is (0.02·40/0.2 + 1.5)·V²/2g, so all has a closed form.
AREA = math.pi * 0.2**2 / 4
RESISTANCE = 5.5 / (2 * G * AREA**2)
KINETIC = (0.05 / AREA) ** 2 / (2 * G)


def project(*keys, flow="0,05 m³/s", plant="", rest=""):
    lines = "".join(f"  {key}\n" for key in keys)
    return f"""\
usina:
  nome: Teste
  queda_bruta: 6 m
  {f"vazao_projeto: {flow}" if flow else ""}
  {plant}
sifao:
  material: pvc
  comprimento: 40 m
  diametro: 200 mm
  fator_atrito: 0,02
  singularidades:
    - tipo: entrada
    - tipo: saida
{lines}{rest}"""


CREST = "altura_crista: 2 m", "comprimento_ate_crista: 10 m"
CREST_HEAD = 10.33 - 2 - (1 + 0.5 + 0.02 * 10 / 0.2) * KINETIC


def test_capacity_priming_and_crest_by_closed_form():
    found = values(calculate(project(*CREST, "quantidade: 2", flow="0,1 m³/s")))
    assert found["sifao.vazao_maxima"] == approx(2 * math.sqrt(6 / RESISTANCE))
    assert found["sifao.volume_escorva"] == approx(2 * AREA * 40)
    assert found["sifao.pressao_crista"] == approx(CREST_HEAD)
    assert found["sifao.vacuo"] == approx(G * (2 + 6 * 2.5 / 5.5))  # at its capacity


@pytest.mark.parametrize(("celsius", "pascals"), [(10, 1228.2), (20, 2339.3), (40, 7384.9)])
def test_vapour_pressure_against_the_steam_tables(celsius, pascals):
    assert siphon.vapour_pressure(celsius) == approx(pascals, rel=2e-3)


@pytest.mark.parametrize(("above", "passes"), [(-0.01, True), (0.01, False)])
def test_the_highest_crest_is_where_the_check_turns(above, passes):
    keys = "comprimento_ate_crista: 10 m", "deplecao: 1 m", "temperatura_agua: 30 °C"
    unchecked = calculate(project(*keys, plant="altitude: 900 m"))
    assert "sifao.sem_crista" in warnings(unchecked)
    height = f"{values(unchecked)['sifao.altura_maxima_crista'] + above:.4f}".replace(".", ",")
    document = calculate(project(*keys, f"altura_crista: {height} m", plant="altitude: 900 m"))
    assert verdicts(document)["sifao.cavitacao"] is passes


def test_the_crest_is_checked_at_the_lowest_level():
    document = calculate(project(*CREST, "deplecao: 5,5 m"))
    assert values(document)["sifao.pressao_crista"] == approx(CREST_HEAD - 5.5)
    assert "sifao.vazao_no_nivel_minimo" in warnings(document)


def test_a_crest_above_the_atmosphere_breaks_the_column():
    document = calculate(project("altura_crista: 11 m"))
    assert not verdicts(document)["sifao.cavitacao"]
    assert "sifao.coluna_rompida" in warnings(document)
    assert values(document)["sifao.vacuo"] == approx(G * 10.33 - 2.339, rel=1e-4)


def test_the_crest_in_a_later_reach_counts_the_reaches_before_it():
    reaches = "trechos: [{comprimento: 8 m, diametro: 400 mm}, {comprimento: 32 m}]"
    found = values(calculate(project(*CREST, reaches)))
    wide = (0.5 + 0.02 * 8 / 0.4) * KINETIC / 16
    assert found["sifao.pressao_crista"] == approx(10.33 - 2 - wide - (1 + 0.2) * KINETIC)


def test_a_turbine_at_the_inlet_takes_its_head_before_the_crest():
    document = calculate(project(*CREST, "turbina: entrada", rest=MACHINE))
    net = 6 - 5.5 * KINETIC
    assert values(document)["sifao.pressao_crista"] == approx(CREST_HEAD - net)
    inlet, outlet = table_rows(document, "sifao.posicoes")
    assert outlet["pressao_crista"] == approx(CREST_HEAD)
    assert inlet["thoma"] == approx((10.33 - 0.2384 - 6) / net, rel=1e-4)


@pytest.mark.parametrize("crest", [CREST, ()])
def test_the_table_of_positions_explains_its_dashes(crest):
    document = calculate(project(*crest, "turbina: entrada", rest=MACHINE))
    (table,) = (each for each in document.blocks(Table) if each.id == "sifao.posicoes")
    assert (None in table.rows[0]) == ("altura da crista" in str(table.note)) == (not crest)


@pytest.mark.parametrize(("wall", "passes"), [(2, False), (6, True)])
def test_collapse_under_the_crests_vacuum(wall, passes):
    document = calculate(project(*CREST, f"espessura: {wall} mm", "aeracao: sim"))
    assert values(document)["sifao.pressao_colapso"] == approx(6e6 / 0.84 * (wall / 200) ** 3)
    assert verdicts(document)["sifao.colapso"] is passes


@pytest.mark.parametrize(
    ("keys", "flow", "most"), [((), "0,2 m³/s", "0,145"), (["desnivel: 1 m"], "60 L/s", "0,0593")]
)
def test_a_flow_that_cannot_pass_is_refused_with_the_one_that_can(keys, flow, most):
    message = refusal(project(*keys, flow=flow))
    assert "usina.vazao_projeto" in message
    assert f"vazão máxima é de {most} m³/s" in message


def test_a_forebay_costs_the_whole_drop():
    document = calculate(project("desnivel: 1 m", rest=MACHINE))
    assert values(document)["usina.queda_liquida"] == 5
    assert "sifao.vazao_otima" not in values(document)


def test_a_siphon_that_only_drains_needs_no_flow_and_has_no_plant():
    found = values(calculate(project(flow="")))
    assert found["usina.vazao_projeto"] == approx(math.sqrt(6 / RESISTANCE))
    assert "usina.queda_liquida" not in found


def test_power_peaks_where_a_third_of_the_head_is_lost():
    best = math.sqrt(2 / RESISTANCE)
    document = calculate(project(flow="", rest=MACHINE))
    found = values(document)
    assert found["sifao.vazao_otima"] == found["usina.vazao_projeto"] == approx(best)
    assert found["sifao.potencia_maxima"] == approx(G * best * 4 * 0.8)
    assert "sifao.vazao_acima_da_otima" not in warnings(document)


def test_diameters_by_head_and_by_velocity():
    keys = "diametros: 25; 100; 600 mm", "velocidade_minima: 2,5 m/s"
    narrow, middle, wide = table_rows(calculate(project(*keys)), "sifao.diametros")
    assert narrow["vazao_maxima"] is None
    assert middle["velocidade"] == approx(math.sqrt(2 * G * 6 / 9.5))
    assert wide["vazao_maxima"] == approx(4.5 * 9 * AREA)


@pytest.mark.parametrize("inflow", [0, 0.03, 0.102])
def test_free_drawdown_by_closed_form(inflow):
    keys = "area_reservatorio: 1 ha", "deplecao: 3 m", f"vazao_afluente: {inflow * 1000:.0f} L/s"
    first, last = math.sqrt(6 / RESISTANCE), math.sqrt(3 / RESISTANCE)
    integral = first - last + inflow * math.log((first - inflow) / (last - inflow))
    found = values(calculate(project(*keys, flow="")))
    assert found["sifao.tempo_rebaixamento"] == approx(2e4 * RESISTANCE * integral / 3600, rel=1e-5)


def test_drawdown_is_held_to_the_design_flow_while_the_head_allows():
    found = values(calculate(project("area_reservatorio: 1 ha", "deplecao: 5,5 m")))
    held = (6 - RESISTANCE * 0.05**2) / 0.05
    falling = 2 * RESISTANCE * (0.05 - math.sqrt(0.5 / RESISTANCE))
    assert found["sifao.tempo_rebaixamento"] == approx(1e4 * (held + falling) / 3600, rel=1e-5)


def test_an_inflow_that_the_siphon_cannot_beat():
    keys = "area_reservatorio: 1 ha", "deplecao: 1 m", "vazao_afluente: 60 L/s"
    assert "sifao.nao_rebaixa" in warnings(calculate(project(*keys)))


@pytest.mark.parametrize(("diameter", "metres"), [(0.25, 65), (0.225, 58.5), (0.7, 180)])
def test_tabulated_lengths_interpolate_and_scale(diameter, metres):
    assert PIECES["valvula_de_pe"].length(diameter).value == approx(metres)


def test_a_tabulated_piece_outside_the_table_warns():
    text = project().replace("tipo: saida", "tipo: saida de canalização")
    assert not {"sifao.sem_perda_saida", "sifao.comprimento_equivalente_fora_da_faixa"} & warnings(
        calculate(text)
    )
    wide = calculate(text.replace("200 mm", "500 mm"))
    assert "sifao.comprimento_equivalente_fora_da_faixa" in warnings(wide)


def test_the_power_chain_of_chuma_table_5():
    document = document_of(ROOT / "tests/cases/siphon/cadeia-de-potencia.yaml")
    rows = table_rows(document, "sifao.cadeia")
    assert [row["potencia"] for row in rows] == approx([23.403, 19.625, 17.663, 13.777], rel=1e-3)
    assert [row["perda"] for row in rows[1:]] == approx([3.777, 1.963, 3.886], rel=2e-3)


def test_a_season_runs_for_its_calendar_hours():
    season = "energia: {meses: novembro a abril, fator_capacidade: 100 %}"
    found = values(calculate(project(rest=MACHINE + season)))
    power = G * 0.05 * (6 - 5.5 * KINETIC) * 0.8
    assert found["energia.energia_anual"] == approx(power * 181 * 24 / 1000)


def test_getulio_flores_says_that_less_water_gives_more():
    document = document_of(ROOT / "inputs/getulio-flores.yaml")
    notices = {notice.id: str(notice.text).replace("\u00a0", " ") for notice in document.notices}
    assert "gera só 1,51 kW. Com menos água, 0,159 m³/s" in notices["sifao.vazao_acima_da_otima"]
    assert "sifao.sem_perda_saida" in notices


def test_the_drawn_piezometric_line_agrees_with_the_crests_head():
    (figure,) = calculate(project(*CREST)).blocks(Figure)
    line = next(
        m for m in figure.panels[0].marks if getattr(m, "label", "") == "Linha piezométrica"
    )
    at_crest = line.y[0] + (line.y[1] - line.y[0]) * 10 / 40
    assert 10.33 + at_crest - 2 == approx(CREST_HEAD)


@pytest.mark.parametrize(
    ("keys", "place"),
    [
        (["desnivel: 1 m", "turbina: saida"], "sifao.turbina"),
        (["desnivel: 7 m"], "sifao.desnivel"),
        (["desnivel: 6 m"], "sifao.desnivel"),
        (["desnivel: 1 m", "deplecao: 1 m"], "sifao.deplecao"),
        (["comprimento_ate_crista: 41 m"], "sifao.comprimento_ate_crista"),
        (["area_reservatorio: 1 ha"], "sifao.deplecao"),
        (["trechos: [{comprimento: 9 m}, {comprimento: 31 m, quantidade: 2}]"], "quantidade"),
    ],
)
def test_contradictions_are_refused_at_their_key(keys, place):
    assert f"{place}: " in refusal(project(*keys, rest=MACHINE))


def random_siphon(seed):
    draw = random.Random(seed)
    optional = [
        f"altura_crista: {draw.randint(0, 9)} m",
        f"comprimento_ate_crista: {draw.randint(1, 40)} m",
        f"espessura: {draw.randint(2, 12)} mm",
        f"quantidade: {draw.randint(1, 3)}",
        "deplecao: 0,5 m\n  area_reservatorio: 3 ha",
        "diametros: 50; 150; 900 mm",
        "velocidade_minima: 0,8 m/s",
        "trechos: [{comprimento: 15 m, diametro: 250 mm}, {comprimento: 25 m}]",
        draw.choice(["desnivel: 2 m", "turbina: entrada", "turbina: saida"]),
    ]
    keys = [key for key in optional if draw.random() < 0.6]
    text = project(*keys, flow=f"{draw.randint(1, 150)} L/s", rest=draw.choice(["", MACHINE]))
    text = text.replace("fator_atrito: 0,02", draw.choice(["", "formula: manning"]))
    return text.replace("tipo: entrada", f"tipo: {draw.choice(list(PIECES))}")


def test_random_siphons_are_sound_or_refused():
    refused = []
    for seed in range(25):
        try:
            document = calculate(random_siphon(seed))
        except memorial.InputError as error:
            refused.append(str(error))
            continue
        assert_sound(document)
        assert symbols_with_two_meanings(document) == {}
    assert all("vazão máxima" in message for message in refused)
    assert len(refused) <= 12

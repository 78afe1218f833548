"""Uniform flow in canals, their quantities, and the optimal section."""

import math

import numpy as np
import pytest
from pytest import approx

from memorial.calc import canal
from memorial.document.figures import Figure, Shape
from memorial.output.figures import figure_svg
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, refusal, values, verdicts, warnings
from tests.support.sizing import (
    BY_FACTOR,
    BY_SERIES,
    GROUND,
    annuity,
    economics,
    monthly_file,
    plant,
    prose_of,
)
from tests.support.tables import table_rows

ROCK = "comprimento: 1300 m, revestimento: rocha"
BRAGA = f"{ROCK}, base: 2 m, profundidade: 2.6 m"
SEARCH = f"{ROCK}, {GROUND}, otimizar: {{}}"


def project(keys, rest="", **site):
    return f"{plant(**site)}canal: {{{keys}}}\n{rest}"


def priced(keys, **terms):
    return project(keys, BY_FACTOR + economics(**terms))


def test_critical_depth_of_a_rectangle_has_its_closed_form():
    found = values(calculate(project(f"{BRAGA}, talude: 0")))
    assert found["canal.profundidade_critica"] == approx(((4.1 / 2) ** 2 / 9.81) ** (1 / 3))
    assert found["canal.froude"] == approx(4.1 / 5.2 / math.sqrt(9.81 * 2.6))


def test_kutter_is_mannings_reciprocal_at_a_radius_of_one_metre():
    assert canal.kutter(0.035, 1.0, np.array([1e-5, 1e-2])) == approx(1 / 0.035)


def test_kutter_with_the_numbers_of_coelho_and_xavier():
    """Their equation 66 prints 18,81, which needs the root of the radius."""
    assert canal.kutter(0.035, 0.21445, 0.0134) == approx(18.81, abs=0.01)


@pytest.mark.parametrize("law", ["manning", "kutter"])
def test_the_slope_of_a_depth_gives_that_depth_back(law):
    slope = values(calculate(project(f"{BRAGA}, formula: {law}")))["canal.declividade"]
    document = calculate(project(f"{ROCK}, base: 2 m, formula: {law}, declividade: {slope:.12f}"))
    assert values(document)["canal.profundidade"] == approx(2.6)
    assert_sound(document)


def test_both_canals_and_every_reach_enter_the_net_head():
    reaches = (
        "[{comprimento: 400 m, declividade: 1 m/km}, {comprimento: 100 m, declividade: 2 m/km}]"
    )
    tailrace = "canal_fuga: {comprimento: 50 m, n: 0.02, base: 4 m, declividade: 1 m/km}"
    document = calculate(project(f"revestimento: rocha, base: 3 m, trechos: {reaches}", tailrace))
    assert values(document)["usina.queda_liquida"] == approx(67 - 0.4 - 0.2 - 0.05)
    assert "canal_fuga.sem_velocidade_maxima" in warnings(document)
    assert_sound(document)


@pytest.mark.parametrize(
    ("given", "share"), [("profundidade: 2.6 m", 0.25), ("declividade: 1 m/km", 1)]
)
def test_the_loss_at_half_the_flow(given, share):
    text = project(f"{ROCK}, base: 2 m, {given}", BY_SERIES)
    found = values(calculate(text, monthly_file([2.05] * 12)))
    power = 9.81 * 2.05 * (67 - share * found["canal.perda"]) * 0.9
    assert found["energia.energia_anual"] == approx(power * 8.76)


@pytest.mark.parametrize(
    ("rim", "passes"),
    [
        ("altura: 2 m", False),
        ("altura: 3 m", True),
        ("altura: 3 m, borda_livre: 1 m", False),
        ("profundidade: 1.5 m, borda_livre: 0.3 m", False),
        ("profundidade: 2.7 m", True),
    ],
)
def test_a_canal_that_overflows_or_lacks_freeboard_fails(rim, passes):
    document = calculate(project(f"{ROCK}, base: 2 m, declividade: 0.5 m/km, {rim}"))
    assert verdicts(document)["canal.borda_livre"] is passes
    assert_sound(document)


def test_a_steep_canal_is_too_fast_and_supercritical():
    document = calculate(
        project("comprimento: 90 m, revestimento: concreto, base: 2 m, declividade: 2 %")
    )
    assert not verdicts(document)["canal.velocidade"]
    assert "canal.regime_torrencial" in warnings(document)


def test_linings_of_bragas_figure_5_15():
    keys = f"comprimento: 1300 m, base: 2 m, profundidade: 2.6 m, {GROUND}, talude: 0.25"
    shotcrete = values(calculate(project(f"{keys}, revestimento: concreto_projetado")))
    assert shotcrete["canal.volume_concreto"] == approx(857.36, abs=0.01)
    liner = values(calculate(project(f"{keys}, revestimento: manta")))
    assert liner["canal.area_manta"] == approx(12248.07, abs=0.01)
    assert liner["canal.volume_rocha"] == 0


def test_a_canal_in_soil_is_no_steeper_than_the_soil():
    ground = "terreno: {declividade: 0 %, talude_solo: 2}"
    keys = "comprimento: 10 m, revestimento: manta, talude: 0.25, base: 2 m, profundidade: 1 m"
    document = calculate(project(f"{keys}, {ground}"))
    assert values(document)["canal.volume_solo"] == approx((2 + 2 * 2) * 2 * 10)
    assert "canal.talude_em_solo" in warnings(document)


def test_a_reach_changes_only_what_it_gives_and_soil_never_inherits_a_rock_slope():
    shared = "revestimento: rocha, talude: 0.25, base: 2 m, profundidade: 1 m"
    reach = "comprimento: 10 m, revestimento: manta, terreno: {declividade: 20 %}"
    keys = f"{shared}, terreno: {{berma_acesso: 5 m}}, trechos: [{{{reach}}}]"
    platform = 2 + 2 * 1.5 * 2 + 5
    area = (2 + 1.5 * 2) * 2 + platform**2 * 0.2 / (2 * (1 - 0.2 * 1.5))
    assert values(calculate(project(keys)))["canal.area_solo"] == approx(area)


@pytest.mark.parametrize("flow", [0.01, 137])
def test_figures_draw_at_both_corners_of_the_search(flow):
    document = calculate(project(SEARCH, BY_FACTOR + economics(), flow=flow))
    assert "canal.otimo_no_limite" in warnings(document)
    assert all("<path" in figure_svg(figure) for figure in list(document.blocks(Figure))[:3])


def test_the_drawn_excavation_has_the_computed_areas():
    document = calculate(project(f"{BRAGA}, terreno: {{declividade: 40 %, espessura_solo: 3 m}}"))
    (figure,) = [each for each in document.blocks(Figure) if each.title == "Escavação do canal"]
    shapes = [mark for mark in figure.panels[0].marks if isinstance(mark, Shape)]
    for shape, id in zip(shapes, ("canal.area_rocha", "canal.area_solo"), strict=True):
        x, y = np.transpose(shape.points)
        assert abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 == approx(values(document)[id])


@pytest.mark.parametrize("seed", range(9))
def test_no_neighbour_of_the_optimum_is_cheaper(seed):
    random = np.random.default_rng(seed)
    lining = ["rocha", "concreto_projetado", "manta"][seed % 3]
    law = random.choice(["manning", "chezy"])
    length = random.integers(50, 3000)
    keys = f"comprimento: {length} m, revestimento: {lining}, formula: {law}, {GROUND}"
    simulated = seed >= 6
    flow = random.uniform(1, 30)
    rest = (BY_SERIES if simulated else BY_FACTOR) + economics(random.integers(100, 900), seed * 2)
    files = monthly_file(random.uniform(0.2, 1.5, 24) * flow)
    document = calculate(project(f"{keys}, otimizar: {{}}", rest, flow=flow), files)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}
    best = values(document)
    assert best["canal.custo_total"] == approx(best["canal.otimo.custo_total"])
    for wider, deeper in [(-1, 0), (1, 0), (0, -1), (0, 1), (1, -1), (-1, 1)]:
        base, depth = best["canal.base"] + wider / 10, best["canal.profundidade"] + deeper / 10
        if min(base, depth) > 0.49 and max(base, depth) < 10.51:
            sized = f"{keys}, base: {base:.1f} m, profundidade: {depth:.1f} m"
            other = calculate(project(sized, rest, flow=flow), files)
            dearer = values(other)["canal.custo_total"] >= best["canal.custo_total"]
            assert dearer or not verdicts(other)["canal.velocidade"]


def test_a_higher_tariff_never_shrinks_the_section():
    found = [values(calculate(priced(SEARCH, tariff=t))) for t in (20, 100, 220, 600, 3000)]
    areas = [each["canal.area"] for each in found]
    assert areas == sorted(areas)
    assert areas[0] < areas[-1]


@pytest.mark.parametrize("rate", [0, 12])
def test_the_lost_energy_in_present_value(rate):
    found = values(calculate(priced(SEARCH, rate=rate)))
    yearly = 9.81 * 4.1 * found["canal.perda"] * 0.9 * 0.55 * 8.76 * 220
    assert found["canal.custo_energia"] == approx(yearly * annuity(rate / 100))


def test_each_sensitivity_case_and_lining_is_the_optimum_of_that_project():
    document = calculate(priced(SEARCH))
    cases = {row["caso"]: row for row in table_rows(document, "canal.sensibilidade")}
    linings = {row["revestimento"]: row for row in table_rows(document, "canal.revestimentos")}
    for row, text in [
        (cases["Tarifa +20 %"], priced(SEARCH, tariff=264)),
        (cases["Taxa de desconto −20 %"], priced(SEARCH, rate=9.6)),
        (cases["Fator de capacidade −20 %"], priced(SEARCH).replace("55 %", "44 %")),
        (cases["Preço da escavação em rocha +20 %"], priced(SEARCH).replace("45 R$", "54 R$")),
        (linings["Solo com manta"], priced(SEARCH).replace("to: rocha", "to: manta")),
    ]:
        found = values(calculate(text))
        for column in ("custo_total", "base", "profundidade"):
            assert row[column] == approx(found[f"canal.{column}"])


def test_only_an_optimum_on_the_edge_warns():
    assert "canal.otimo_no_limite" in warnings(
        calculate(priced(f"{ROCK}, {GROUND}, otimizar: {{base_minima: 6 m}}"))
    )
    inside = project(SEARCH, BY_FACTOR + economics(), flow=30)
    assert "canal.otimo_no_limite" not in warnings(calculate(inside))


def test_given_sizes_are_kept():
    assert values(calculate(priced(f"{SEARCH}, base: 3.33 m")))["canal.base"] == 3.33
    found = values(calculate(priced(f"{SEARCH}, base: 5 m, profundidade: 4 m")))
    assert (found["canal.base"], found["canal.profundidade"]) == (5, 4)
    assert found["canal.otimo.custo_total"] < found["canal.custo_total"]


def test_reaches_are_optimised_apart_and_summed():
    reaches = (
        "[{comprimento: 1300 m}, {comprimento: 200 m, revestimento: manta}, "
        "{comprimento: 100 m, base: 3 m, profundidade: 2 m}]"
    )
    document = calculate(
        priced(f"revestimento: rocha, {GROUND}, otimizar: {{}}, trechos: {reaches}")
    )
    found, alone = values(document), values(calculate(priced(SEARCH)))
    assert found["canal.trecho_1.custo_total"] == approx(alone["canal.custo_total"])
    for id in ("volume_solo", "volume_rocha", "area_manta", "custo_total", "perda"):
        assert found[f"canal.{id}"] == approx(sum(found[f"canal.trecho_{n}.{id}"] for n in "123"))
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (project(SEARCH, BY_FACTOR + economics(), flow=900), "nenhuma seção é viável"),
        (priced(SEARCH, prices="escavacao_solo: 12 R$/m³"), "economia.precos.escavacao_rocha"),
        (project(SEARCH, BY_FACTOR), "depende da seção economia"),
        (project(SEARCH, economics()), "energia.fator_capacidade"),
        (priced(f"{ROCK}, otimizar: {{}}"), "precisa do terreno"),
        (project(f"{ROCK}, base: 2 m"), "profundidade ou declividade"),
        (project(f"{BRAGA}, terreno: {{declividade: 70 %, espessura_solo: 1 m}}"), "não o alcança"),
        (project(f"{ROCK}, base: 0.2 m, profundidade: 0.2 m"), "consome toda a queda"),
    ],
    ids=lambda value: value[:24].partition("\n")[0],
)
def test_refusals(text, message):
    assert message in refusal(text)


@pytest.mark.parametrize(("tariff", "held"), [(5, True), (220, False)])
def test_the_report_says_when_the_velocity_limit_sets_the_section(tariff, held):
    document = calculate(priced(SEARCH, tariff=tariff))
    assert (values(document)["canal.velocidade"] > 0.95) == held
    assert ("Sem o limite de velocidade" in prose_of(document, "canal")) == held


@pytest.mark.parametrize(("soil", "too_thin"), [(1, True), (6, False)])
def test_a_cheaper_canal_in_soil_is_set_against_the_soil_that_there_is(soil, too_thin):
    text = prose_of(calculate(priced(SEARCH.replace("solo: 2 m", f"solo: {soil} m"))), "canal")
    assert "O projeto mantém o canal em rocha sem revestimento" in text
    assert (f"a capa de solo tem {soil} m" in text) == too_thin


def test_the_sensitivity_states_the_range_of_its_table():
    document = calculate(priced(SEARCH))
    depths = [row["profundidade"] for row in table_rows(document, "canal.sensibilidade")]
    stated = f"a lâmina vai de {min(depths):.2f} m a {max(depths):.2f} m".replace(".", ",")
    assert stated in prose_of(document, "canal")


@pytest.mark.parametrize("installed", ["", ", potencia_instalada: 2200 kW"])
def test_the_simulated_loss_is_what_the_energy_chapter_gains_without_the_canal(installed):
    files = monthly_file(np.random.default_rng(3).uniform(0.5, 7, 36))
    site = plant().replace("m³/s}", f"m³/s{installed}}}")
    site = site.replace("rendimento: 90 %", "tipo: francis, unidades: 2")
    rest = BY_SERIES + economics()
    bare = values(calculate(site + rest, files))
    found = values(calculate(f"{site}canal: {{{BRAGA}, {GROUND}}}\n{rest}", files))
    gained = bare["energia.energia_anual"] - found["energia.energia_anual"]
    assert found["canal.energia_perdida"] == approx(gained, rel=1e-6)


def test_alternatives_set_the_total_costs_of_their_linings_side_by_side():
    other = "alternativas: {Manta: {canal: {revestimento: manta}}}\n"
    document = calculate(priced(SEARCH) + other)
    rock, _, liner = (row["custo_total"] for row in table_rows(document, "canal.revestimentos"))
    compared = [row["canal_custo"] for row in table_rows(document, "alternativas.comparacao")]
    assert compared == approx([rock, liner])


def test_a_plant_that_runs_for_a_season_loses_energy_only_then():
    seasonal = "energia: {fator_capacidade: 55 %, meses: outubro a março}\n"
    found = values(calculate(project(f"{BRAGA}, {GROUND}", seasonal + economics())))
    hours = (31 + 30 + 31 + 31 + 28 + 31) * 24
    lost = found["canal.potencia_perdida"] * 0.9 * 0.55 * hours / 1000
    assert found["canal.energia_perdida"] == approx(lost)

"""The forebay and the energy line."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import memorial
from memorial.calc.forebay import RESERVE_DEPTH
from memorial.document.blocks import Unverified
from memorial.document.steps import Step
from tests.support.calculator import assert_sound
from tests.support.projects import ROOT, calculate, refusal, values, verdicts, warnings
from tests.support.sizing import prose_of

RIO_BRANCO = (ROOT / "tests" / "cases" / "circuit" / "camara-de-carga.yaml").read_text("utf-8")
SITE = "usina: {nome: Teste, queda_bruta: 80 m, vazao_projeto: 2 m³/s}\n"


def test_weir_walls_and_useful_autonomy_by_hand():
    document = calculate(RIO_BRANCO)
    found = values(document)
    # 8/1.51 × 2.4^1.5 × 1.9^0.75/√0.4378, and, on the 5 m that fit, 1.9 + (0.4378/7.55)^(2/3) + 0.4
    assert found["camara_carga.comprimento_vertedouro"] == pytest.approx(48.179, abs=1e-3)
    assert found["camara_carga.altura"] == pytest.approx(2.4498, abs=1e-4)
    assert found["camara_carga.autonomia_util"] == 0  # it needs 0.4 + 1.596 + 0.019 m of water
    assert not verdicts(document)["camara_carga.submergencia"]
    assert "camara_carga.vertedouro_longo" in warnings(document)


def test_a_symmetric_approach_and_a_short_creager_weir():
    extra = "  aproximacao: simétrica\n  vertedouro: Creager\n  comprimento_vertedouro: 2 m\n"
    found = values(calculate(RIO_BRANCO + extra))
    assert found["camara_carga.submergencia"] == pytest.approx(1.59637 * 0.5434 / 0.7245, 1e-4)
    # 12 m² × (1.9 − 0.4 − 1.1973 − 0.0189)/0.4378, and 1.9 + (0.4378/4.4)^(2/3) + 0.4
    assert found["camara_carga.autonomia_util"] == pytest.approx(7.778, abs=2e-3)
    assert found["camara_carga.altura"] == pytest.approx(2.5147, abs=1e-4)


@settings(max_examples=20)
@given(
    st.integers(30, 9000),
    st.integers(1, 3),
    st.sampled_from(["", "largura: 1 m", "comprimento: 40 m", "comprimento: 40 m, largura: 1 m"]),
)
def test_a_sized_forebay_meets_every_check(litres, pipes, fixed):
    diameter = round(24 * (litres / pipes) ** 0.5)
    document = calculate(
        SITE.replace("2 m³/s", f"{litres} L/s")
        + f"conduto: {{material: aco, comprimento: 200 m, diametro: {diameter} mm, "
        + f"quantidade: {pipes}}}\ncamara_carga: {{{fixed}}}"
    )
    own = [passes for id, passes in verdicts(document).items() if id.startswith("camara_carga")]
    assert own == [True] * 4
    assert_sound(document)


def test_without_a_pipe_the_depth_is_needed_and_submergence_is_not_checked():
    assert "falta a profundidade" in refusal(SITE + "camara_carga:")
    document = calculate(SITE + "camara_carga: {profundidade: 2 m}")
    assert "camara_carga.sem_conduto" in warnings(document)
    assert values(document)["camara_carga.volume"] >= 120


@pytest.mark.parametrize("given_loss", ["", ", perda_carga: 9 m"])
def test_the_energy_line_runs_from_level_to_level(given_loss):
    canal = "{comprimento: 500 m, revestimento: rocha, base: 3 m, declividade: 1 m/km}"
    document = calculate(
        SITE.replace(
            "queda_bruta: 80 m", f"nivel_montante: 580 m, nivel_jusante: 500 m{given_loss}"
        )
        + f"canal: {canal}\ncanal_fuga: {canal.replace('500', '100')}\n"
        + "conduto: {material: aco, comprimento: 200 m, diametro: 900 mm}"
    )
    rows = memorial.results(document)["tabelas"]["linha_energia.circuito"]["linhas"]
    loss = values(document)["conduto.perda"]
    assert [row[0] for row in rows][1:] == ["Conduto forçado", "Turbina", "Canal de fuga"]
    assert [row[-1] for row in rows] == pytest.approx([579.5, 579.5 - loss, 500.1, 500])
    assert_sound(document)


@pytest.mark.parametrize(("extra", "diameter"), [("", 0.9), ("chamine:\n", 1.4)])
def test_the_inlet_is_that_of_the_pipe_which_the_forebay_feeds(extra, diameter):
    document = calculate(
        f"{SITE}{extra}camara_carga:\n"
        "aducao: {material: aco, comprimento: 300 m, diametro: 1400 mm}\n"
        "conduto: {material: aco, comprimento: 200 m, diametro: 900 mm}"
    )
    gordon = 0.7245 * 8 / (math.pi * diameter**2) * diameter**0.5
    assert values(document)["camara_carga.submergencia"] == pytest.approx(gordon)


def test_a_short_reserve_is_explained_with_the_depth_that_would_give_it():
    # 2.0153 m of least depth, plus 0.4378 × 60/(5 × 2.4)
    short = calculate(RIO_BRANCO)
    depths = [s.result for s in short.blocks(Step) if s.result.symbol == RESERVE_DEPTH]
    assert [depth.value for depth in depths] == [pytest.approx(4.2043, abs=1e-4)]
    assert "controle de nível" in prose_of(short, "camara_carga")
    deep = calculate(RIO_BRANCO.replace("1,9 m", "4,21 m"))
    assert values(deep)["camara_carga.autonomia_util"] >= 60
    assert "controle de nível" not in prose_of(deep, "camara_carga")


@pytest.mark.parametrize(("freeboard", "spills"), [("0,40", True), ("0,45", False)])
def test_a_rise_past_the_canals_freeboard_is_warned_of(freeboard, spills):
    # Over a weir of 1 m the level rises by (0.4378/1.51)^(2/3) = 0.438 m.
    canal = "canal:\n  comprimento: 50 m\n  revestimento: concreto\n  base: 1 m\n"
    canal += f"  profundidade: 1 m\n  borda_livre: {freeboard} m\n"
    document = calculate(f"{RIO_BRANCO}  comprimento_vertedouro: 1 m\n{canal}")
    assert ("camara_carga.canal_transborda" in warnings(document)) == spills


LONG_CANAL = """\
usina: {nome: Teste, nivel_montante: 580 m, nivel_jusante: 500 m, vazao_projeto: 2 m³/s}
canal:
  revestimento: concreto
  base: 2 m
  declividade: 1 m/km
  trechos: [{comprimento: 1500 m, altura: 1.2 m}, {comprimento: 500 m, altura: 3.5 m}]
"""
CHAMBER = "camara_carga: {comprimento: 20 m, largura: 2 m, profundidade: 4 m}\n"


def test_the_levels_follow_from_the_losses_the_crest_and_the_reservoir():
    text = LONG_CANAL.replace("500 m,", "500 m, nivel_minimo: 579.6 m,", 1)
    document = calculate(text + CHAMBER.replace("}", ", cota_vertedouro: 578.3 m}"))
    expected = {
        "nivel_normal": 578,
        "nivel_repouso": 578.3,
        "nivel_minimo": 577.6 - 2 / (7 * 2 * 3.6**0.5),
        "nivel_maximo": 578.3 + (2 / (1.51 * 20)) ** (2 / 3),
        "cota_fundo": 574,
        "cota_topo": 578.7 + (2 / (1.51 * 20)) ** (2 / 3),
        "autonomia": 20 * 2 * 3.6 / 2,
    }
    assert {id: values(document)[f"camara_carga.{id}"] for id in expected} == pytest.approx(
        expected
    )
    assert "camara_carga.comporta_necessaria" in warnings(document)
    assert_sound(document)


@pytest.mark.parametrize(("crest", "holds"), [(578.5, True), (579, False)])
def test_the_rim_must_clear_the_weir_all_along_the_canal(crest, holds):
    # The first reach runs 0.81 m deep and ends at 578.5 m, so its rim ends at 578.89 m.
    document = calculate(LONG_CANAL + CHAMBER.replace("}", f", cota_vertedouro: {crest} m}}"))
    assert verdicts(document)["canal.borda_parada"] == holds


def test_a_canal_with_no_weir_is_not_verified_at_rest():
    document = calculate(LONG_CANAL)
    assert "canal.repouso" in {each.id for each in document.blocks(Unverified)}
    assert "canal.transborda_em_repouso" in warnings(document)


def test_a_canal_that_the_lowest_level_leaves_dry_fails():
    text = LONG_CANAL.replace("500 m,", "500 m, nivel_minimo: 579 m,", 1)
    assert not verdicts(calculate(text))["canal.nivel_minimo"]


def test_a_sized_chamber_allows_for_the_depletion_and_is_shown_as_sized():
    text = LONG_CANAL + "camara_carga:\nconduto: {material: aco, comprimento: 200 m, diametro: 1 m}"
    lowered = calculate(text.replace("500 m,", "500 m, nivel_minimo: 579.5 m,", 1))
    depth = values(calculate(text))["camara_carga.profundidade"]
    assert values(lowered)["camara_carga.profundidade"] == pytest.approx(depth + 0.5)
    assert {c.outcome for c in lowered.checks if c.id.startswith("camara_carga")} == {"sized"}
    assert_sound(lowered)


def test_a_crest_on_another_datum_is_refused():
    chamber = CHAMBER.replace("}", ", cota_vertedouro: 58 m}")
    assert "longe demais" in refusal(LONG_CANAL + chamber)
    assert "nivel_montante" in refusal(SITE + chamber)


def test_the_flow_that_still_arrives_at_shutdown_raises_the_water_upstream():
    document = calculate(LONG_CANAL + CHAMBER.replace("}", ", cota_vertedouro: 578.7 m}"))
    found = values(document)
    assert found["camara_carga.nivel_maximo"] < 578.88  # the first reach's rim
    # Direct-step method, up the 500 m of the second reach.
    depth, x = found["camara_carga.nivel_maximo"] - 578 + found["canal.trecho_2.profundidade"], 0
    while x < 500:
        area = 2 * depth
        friction = (0.015 * 2 / area) ** 2 / (area / (2 + 2 * depth)) ** (4 / 3)
        x += 1e-4 * (1 - 1 / (9.81 * depth**3)) / (0.001 - friction)
        depth -= 1e-4
    assert found["canal.folga_parada"] == pytest.approx(1.2 - depth, abs=1e-3)
    assert not verdicts(document)["canal.borda_parada"]
    assert_sound(document)


@pytest.mark.parametrize(("height", "room"), [(3.2, 0.39), (2.2, -0.61)])
def test_the_flood_is_set_against_the_lowest_rim(height, room):
    text = LONG_CANAL.replace("500 m,", "500 m, nivel_cheia: 580.5 m,", 1)
    text = text.replace("1.2 m", f"{height} m").replace("3.5 m", "5 m")
    document = calculate(text + CHAMBER.replace("}", ", altura: 8 m}"))
    # The first reach ends at 578.5 m and runs 0.81 m deep.
    assert values(document)["camara_carga.folga_cheia"] == pytest.approx(room, abs=0.01)
    assert_sound(document)
    for each in (document, calculate(text)):
        assert ("canal.cheia" in {gap.id for gap in each.unverified}) == (room < 0)


def test_walls_under_the_flood_depend_on_the_gate():
    plant = LONG_CANAL.partition("canal:")[0].replace("500 m,", "500 m, nivel_cheia: 582 m,")
    document = calculate(plant + CHAMBER.replace("}", ", altura: 5 m}"))
    assert values(document)["camara_carga.folga_cheia"] == pytest.approx(-1)
    assert "camara_carga.cheia" in {gap.id for gap in document.unverified}


def test_a_drawn_down_canal_states_the_flow_that_it_carries():
    document = calculate(LONG_CANAL.replace("500 m,", "500 m, nivel_minimo: 579.7 m,", 1))
    depth = values(document)["canal.trecho_1.profundidade"] - 0.3
    manning = 2 * depth * (depth / (1 + depth)) ** (2 / 3) * 0.001**0.5 / 0.015
    assert values(document)["canal.vazao_nivel_minimo"] == pytest.approx(manning)
    assert "canal.vazao_no_nivel_minimo" in warnings(document)


def test_a_shallow_reach_downstream_runs_dry_too():
    canal = LONG_CANAL.replace("{comprimento: 1500 m,", "{base: 1 m, comprimento: 1500 m,")
    document = calculate(canal.replace("500 m,", "500 m, nivel_minimo: 579.1 m,", 1))
    assert values(document)["canal.trecho_1.profundidade"] > 0.9
    assert not verdicts(document)["canal.nivel_minimo"]


def test_the_backwater_does_not_pass_the_reservoir():
    text = LONG_CANAL.replace("1500 m, altura: 1.2 m", "100 m, altura: 1.2 m")
    found = values(calculate(text + CHAMBER.replace("}", ", cota_vertedouro: 579.83 m}")))
    rim = 579.9 - found["canal.trecho_1.profundidade"] + 1.2
    assert found["camara_carga.nivel_maximo"] < 580
    assert found["canal.folga_parada"] == pytest.approx(rim - 580)


def with_low_pipe(chamber):
    """The axis is 80 − 73 = 7 m under the water, and the invert 7.5 m."""
    pipe = "{material: aço, comprimento: 200 m, desnivel: 73 m, diametro: 1 m, espessura: 8 mm}"
    document = calculate(f"{SITE}conduto: {pipe}\ncamara_carga: {{{chamber}}}\n")
    assert_sound(document)
    return document


def test_a_sized_floor_goes_down_to_the_pipes_invert():
    document = with_low_pipe("")
    assert values(document)["camara_carga.profundidade"] == pytest.approx(7.5)
    assert all(verdicts(document).values())
    # The flow needs only 0.3 + 1 + 1.85 m and the drawdown.
    assert "camara_carga.tubo_profundo" in warnings(document)
    assert "camara_carga.vertedouro_longo" not in warnings(document)


@pytest.mark.parametrize(("depth", "clears"), [("7,4", False), ("7,5", True)])
def test_a_given_floor_is_checked_against_the_pipes_invert(depth, clears):
    found = verdicts(with_low_pipe(f"profundidade: '{depth} m'"))
    assert found["camara_carga.submergencia"]
    assert found["camara_carga.soleira"] is clears


def test_water_under_the_pipes_invert_is_no_reserve():
    shallow, deep = (
        values(with_low_pipe(f"comprimento: 10 m, largura: 4 m, profundidade: '{depth} m'"))
        for depth in ("7,5", "12")
    )
    # Only the start-up's drawdown, of under 3 cm, differs: 40 m² × 0.01 m/2 m³/s is 0.2 s.
    useful = "camara_carga.autonomia_util"
    assert deep[useful] == pytest.approx(shallow[useful], abs=0.2)

"""The forebay and the energy line."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import memorial
from memorial.calc.forebay import RESERVE_DEPTH
from memorial.document.steps import Step
from tests.support.calculator import assert_sound
from tests.support.projects import ROOT, calculate, refusal, values, verdicts, warnings
from tests.support.sizing import prose_of

RIO_BRANCO = (ROOT / "tests" / "cases" / "circuit" / "camara-de-carga.yaml").read_text("utf-8")
SITE = "usina: {nome: Teste, queda_bruta: 80 m, vazao_projeto: 2 m³/s}\n"


def test_weir_walls_and_useful_autonomy_by_hand():
    document = calculate(RIO_BRANCO)
    found = values(document)
    # 8/1.51 × 2.4^1.5 × 1.9^0.75/√0.4378, and 1.9 + 0.0331 + 0.4
    assert found["camara_carga.comprimento_vertedouro"] == pytest.approx(48.179, abs=1e-3)
    assert found["camara_carga.altura"] == pytest.approx(2.3331, abs=1e-4)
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

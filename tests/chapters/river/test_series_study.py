"""Gaps, exclusions, shares, filling and stationarity, against closed forms and scipy."""

from datetime import date

import numpy as np
import pytest
from scipy import stats

from memorial.calc import stationarity
from memorial.document import Table
from memorial.document.figures import Figure
from memorial.flows.series import FlowSeries
from memorial.model.floods import annual_maxima
from memorial.model.flow_extension import filled
from tests.chapters.river.test_hydrology import PROJECT, river, stepped
from tests.support.calculator import assert_sound
from tests.support.projects import calculate, refusal, values, warnings
from tests.support.tables import table_rows

FILLING = PROJECT + "  preenchimento:\n    arquivo: vizinho.csv\n"
NEIGHBOUR = np.random.default_rng(2).lognormal(2, 0.6, 144).round(3)


def monthly(flows, first="1990-01"):
    months = np.datetime64(first) + np.arange(len(flows)).astype("timedelta64[M]")
    return "Mes,Q\n" + "".join(f"{m},{q}\n" for m, q in zip(months, flows, strict=True))


def stations(site, neighbour=NEIGHBOUR):
    return {"rio.csv": monthly(site), "vizinho.csv": monthly(neighbour)}


def printed(document, kind, title):
    chapters = [*document.chapters]
    blocks = (block for chapter in chapters for block in chapter.printed_blocks)
    return next(block for block in blocks if isinstance(block, kind) and title in block.title)


def test_a_year_with_gaps_counts_only_above_the_complete_years_mean():
    days = np.arange("1990", "1995-02", dtype="datetime64[D]")
    peaks = np.array([10, 30, 21, 20, np.nan, 5])[days.astype("datetime64[Y]").astype(int) - 20]
    peaks[np.isin(days, np.array(["1992-08-01", "1993-08-01"], "datetime64[D]"))] = np.nan
    found = annual_maxima(FlowSeries(days, peaks))
    assert found.by_year == {1990: 10, 1991: 30, 1992: 21}
    assert (found.incomplete, found.left_out) == ([1992], [1993, 1994, 1995])


def test_the_record_flood_survives_a_missing_day_and_zero_minima_leave_the_page():
    document = calculate(PROJECT, river(lambda d: None if d == date(1999, 6, 1) else stepped(d)))
    assert values(document)["vazoes.media_maximas"] == 145
    assert table_rows(document, "vazoes.extremos")[-1]["minima"] is None
    assert table_rows(document, "vazoes.cheias")[-1]["vazao_minima"] == 0
    assert "vazao_minima" not in [each.id for each in printed(document, Table, "Cheias").columns]
    assert_sound(document)


def test_a_drought_in_a_year_with_gaps_is_not_hidden():
    document = calculate(PROJECT + "  excluir: 01/06/1990\n", river(stepped))
    assert values(document)["vazoes.dias_validos"] == 3651
    assert "vazoes.estiagem_em_ano_com_falha" in warnings(document)


def test_gaps_in_the_dry_season_tilt_the_mean():
    files = river(lambda day: 10 if day.month <= 6 else 2, [1990, 1991])
    assert "vazoes.media_enviesada" not in warnings(calculate(PROJECT, files))
    document = calculate(PROJECT + "  excluir: jul/1990 a dez/1990\n", files)
    found = values(document)
    assert found["vazoes.media"] == pytest.approx((362 * 10 + 184 * 2) / 546)
    assert found["vazoes.media_ponderada"] == pytest.approx((181 * 10 + 184 * 2) / 365)
    assert found["vazoes.q95_ponderada"] == 2
    assert "vazoes.media_enviesada" in warnings(document)


def test_five_wet_months_are_not_a_year():
    assert "vazoes.ano_incompleto" in warnings(calculate(PROJECT, {"rio.csv": monthly([9] * 5)}))


def test_exclusions_of_years_months_and_days():
    keys = "  excluir:\n    - 1990\n    - 31/01/1991 a 01/02/1991; 12/1991\n    - 1950\n"
    document = calculate(PROJECT + keys, {"rio.csv": monthly(range(1, 25))})
    assert values(document)["vazoes.media"] == np.mean(range(15, 24))
    assert "vazoes.exclusao_sem_efeito" in warnings(document)


def test_durations_of_the_engineer_s_choice_on_a_column_with_no_dates():
    keys = "  inicio: jan/1990\n  permanencias: Q35; 97,5 %\n"
    found = values(calculate(PROJECT + keys, {"rio.csv": "\n".join(map(str, range(1, 100)))}))
    assert (found["vazoes.q35"], found["vazoes.q97_5"]) == pytest.approx((65, 2.5))


@pytest.mark.parametrize(
    ("typed", "share", "id"),
    [
        ("50 % da Q7,10", 0.5, "q7_10"),
        ("0,7 x Q95", 0.7, "q95"),
        ("Q97", 1, "q97"),
        ("10% da vazão média", 0.1, "media"),
        ("12,5 % QMLT", 0.125, "media"),
    ],
)
def test_a_residual_flow_as_a_share(typed, share, id):
    files = river(stepped, range(1990, 1994))
    document = calculate(f"{PROJECT}  vazao_remanescente: {typed}\n", files)
    found = values(document)
    assert found["vazoes.vazao_remanescente"] == pytest.approx(share * found[f"vazoes.{id}"])
    assert_sound(document)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("vazao_remanescente: 50 % da Q7,10", "série diária"),
        ("vazao_remanescente: 10 %", "10 % da Q95"),
        ("vazao_remanescente: 50 Q95", "fora da faixa"),
        ("permanencias: 0,35", "Q35"),
        ("excluir: 1990 a 1991", "não sobra"),
        ("excluir: 1991 a 1990", "termina antes"),
        ("excluir: 31/02/1990", "não entendi"),
        ("inicio: 1990", "jan/1990"),
        ("preenchimento:", "posto vizinho"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(f"{PROJECT}  {keys}\n", {"rio.csv": monthly(range(1, 25))})


def test_an_exact_power_law_is_recovered_and_its_months_are_marked():
    site = 3 * NEIGHBOUR**0.8
    document = calculate(FILLING + "  fator: 0,5\n", stations(site[:100]))
    found = values(document)
    expected = {"r2": 1, "expoente": 0.8, "coeficiente": 1.5, "meses": 44, "media": site.mean() / 2}
    assert {id: found[f"vazoes.preenchimento.{id}"] for id in expected} == pytest.approx(expected)
    assert found["vazoes.media"] == pytest.approx(site.mean() / 2)
    grid = printed(document, Table, "mensais no local")
    assert sum("†" in str(cell) for row in grid.rows for cell in row) == 44
    for title in ("Hidrograma", "posto vizinho", "médias anuais"):
        marks = printed(document, Figure, title).panels[0].marks
        assert any("preenchidos" in mark.label for mark in marks)
    assert_sound(document)


@pytest.mark.parametrize("method", ["move", "regressão"])
def test_the_line_follows_scipy_and_weak_evidence_warns(method):
    site = NEIGHBOUR[:40] * np.random.default_rng(3).lognormal(0, 0.6, 40)
    fit = stats.linregress(np.log(NEIGHBOUR[:40]), np.log(site))
    document = calculate(f"{FILLING}    metodo: {method}\n", stations(site))
    found, slope = values(document), fit.slope / fit.rvalue if method == "move" else fit.slope
    assert found["vazoes.preenchimento.r2"] == pytest.approx(fit.rvalue**2)
    first = table_rows(document, "vazoes.preenchimento.meses_preenchidos")[0]["vazao"]
    ratio = NEIGHBOUR[40] / stats.gmean(NEIGHBOUR[:40])
    assert first == pytest.approx(stats.gmean(site) * ratio**slope)
    assert {"vazoes.correlacao_baixa", "vazoes.poucos_meses_comuns"} <= warnings(document)


def test_stations_with_nothing_in_common():
    assert "poucos meses em comum com o posto vizinho: 11" in refusal(
        FILLING, stations(NEIGHBOUR[:11])
    )
    for site in (1 / NEIGHBOUR[:70], [2] * 70):
        document = calculate(FILLING, stations(site))
        assert values(document)["vazoes.preenchimento.meses"] == 0
        assert "vazoes.correlacao_baixa" in warnings(document)


def test_filled_days_follow_the_neighbour_s():
    days = np.arange("1990-01", "1990-04", dtype="datetime64[D]")
    site, neighbour = FlowSeries(days[59:], np.ones(31)), FlowSeries(days, np.arange(1.0, 91))
    series = filled(site, neighbour, np.array(["1990-01"], "datetime64[M]"), np.array([32.0]))
    expected = [*range(2, 64, 2), *[np.nan] * 28, *[1] * 31]
    assert series.flows == pytest.approx(expected, nan_ok=True)


def test_floods_and_low_flows_keep_to_the_observed_days():
    own = river(stepped, range(1990, 1995))
    alone = values(calculate(PROJECT, own))
    found = values(calculate(FILLING, own | {"vizinho.csv": river(stepped)["rio.csv"]}))
    assert found["vazoes.preenchimento.meses"] == 60
    for id in ("vazoes.media_maximas", "vazoes.q7_10"):
        assert found[id] == alone[id]


def test_a_step_against_the_closed_forms():
    """Six low years and six high: S = K = 36, and two ties of six leave a variance of 156."""
    document = calculate(PROJECT, {"rio.csv": monthly([4] * 72 + [6] * 72)})
    found = values(document)
    assert found["vazoes.mann_kendall_z"] == pytest.approx(35 / 156**0.5)
    assert found["vazoes.mann_kendall_p"] == pytest.approx(2 * stats.norm.sf(35 / 156**0.5))
    assert found["vazoes.pettitt_p"] == pytest.approx(2 * np.exp(-7776 / 1872))
    assert found["vazoes.pettitt_ano"] == "1995"
    assert "vazoes.serie_nao_estacionaria" in warnings(document)
    assert_sound(document)


def test_alternating_years_are_stationary():
    document = calculate(PROJECT, {"rio.csv": monthly(np.repeat([4, 6] * 6, 12))})
    assert values(document)["vazoes.pettitt_p"] == 1
    assert "vazoes.serie_nao_estacionaria" not in warnings(document)


@pytest.mark.parametrize("seed", range(5))
def test_both_statistics_follow_scipy_on_samples_with_ties(seed):
    sample = np.random.default_rng(seed).integers(0, 12, 30).astype(float)
    variance = stationarity.score_variance(30, stationarity.tie_correction(sample))
    z = stationarity.standard_score(stationarity.kendall_score(sample), 0, variance)
    tau = stats.kendalltau(range(30), sample, method="asymptotic")
    assert stationarity.two_sided_probability(z) == pytest.approx(tau.pvalue)
    assert z * tau.statistic > 0
    splits = [
        abs(2 * stats.mannwhitneyu(sample[:n], sample[n:]).statistic - n * (30 - n))
        for n in range(1, 30)
    ]
    assert stationarity.pettitt_break(sample) == (max(splits), np.argmax(splits) + 1)

"""The hydrological study, against closed forms, scipy and Vizoni (2022)."""

from datetime import date, timedelta

import numpy as np
import pytest
from scipy import stats

from memorial.calc import extremes
from memorial.flows.series import FlowSeries
from tests.support.calculator import assert_sound
from tests.support.projects import calculate, refusal, values, warnings
from tests.support.tables import table_rows

PROJECT = "usina:\n  nome: Teste\n  area_drenagem: 100 km²\nvazoes:\n  arquivo: rio.csv\n"


def river(flow_on, years=range(1990, 2000)):
    """A file with the flow that the function gives for each day; None is a gap."""
    first = date(years[0], 1, 1)
    days = (first + timedelta(n) for n in range((date(years[-1] + 1, 1, 1) - first).days))
    lines = (f"{day},{flow}" for day in days if (flow := flow_on(day)) is not None)
    return {"rio.csv": "\n".join(["Data,Vazao", *lines])}


def text_of(document):
    blocks = (block for chapter in document.chapters for block in chapter.printed_blocks)
    return "\n".join(str(getattr(block, "text", "")) for block in blocks).replace("\u00a0", " ")


def stepped(day):
    """Each year has one flood of 100 to 190 m³/s, and one dry week of 1 to 10 m³/s."""
    if (day.month, day.day) == (2, 1):
        return 100 + 10 * (day.year - 1990)
    return day.year - 1989 if day.month == 8 and day.day <= 7 else 20


@pytest.fixture(scope="module")
def study():
    return calculate(PROJECT, river(stepped))


def test_floods_follow_scipy_s_gumbel_with_the_sample_s_moments(study):
    scale = np.std(range(100, 200, 10), ddof=1) * np.sqrt(6) / np.pi
    fitted = stats.gumbel_r(145 - np.euler_gamma * scale, scale)
    rows = table_rows(study, "vazoes.cheias")
    assert (rows[0]["tempo_retorno"], rows[-1]["tempo_retorno"]) == (2, 10000)
    for row in rows:
        assert row["vazao"] == pytest.approx(fitted.isf(1 / row["tempo_retorno"]), rel=1e-5)
    assert rows[-1]["vazao_minima"] == 0 < rows[0]["vazao_minima"]


def test_q7_10_follows_scipy_s_weibull(study):
    shape = -np.log(2) / np.log(1 - (11 / 6) / 5.5)  # for 1 to n, λ2 = (n + 1)/6
    fitted = stats.weibull_min(shape, scale=5.5 / stats.weibull_min(shape).mean())
    assert values(study)["vazoes.q7_10"] == pytest.approx(fitted.ppf(0.1), rel=1e-5)


def test_vizoni_table_5_is_one_gumbel_line_and_its_risk_is_9_5_percent():
    ten, fifty, hundred, last = (extremes.frequency_factor(t) for t in (10, 50, 100, 500))
    for formula, sign, printed in (
        (extremes.flood, 1, (2.17, 2.74, 2.98, 3.53)),
        (extremes.drought, -1, (0.34, 0.20, 0.14, 0.01)),
    ):
        deviation = sign * (printed[3] - printed[0]) / (last - ten)
        mean = printed[0] - sign * ten * deviation
        found = [formula(mean, factor, deviation) for factor in (fifty, hundred)]
        assert found == pytest.approx(printed[1:3], abs=0.007)
    assert extremes.risk(500, 50) == pytest.approx(0.095, abs=5e-4)


def test_durations_follow_numpy_s_weibull_quantiles():
    sample = np.random.default_rng(1).lognormal(2, 1, 365).round(2)
    days = iter(sample)
    found = values(calculate(PROJECT, river(lambda day: next(days), [1990])))
    for share in (5, 50, 95):
        expected = np.quantile(sample, 1 - share / 100, method="weibull")
        assert found[f"vazoes.q{share}"] == pytest.approx(expected)


def test_a_year_with_a_gap_and_a_small_peak_is_left_out_and_named():
    files = river(lambda day: None if day == date(1990, 6, 1) else stepped(day))
    document = calculate(PROJECT, files)
    found = values(document)
    assert (found["vazoes.meses_completos"], found["vazoes.media_maximas"]) == (119, 150)
    assert "ficam de fora os dados de 1990." in text_of(document)
    assert "vazoes.falhas" in warnings(document)


def test_water_years_group_the_maxima():
    document = calculate(PROJECT + "  inicio_ano_hidrologico: out\n", river(stepped))
    first, *rest = table_rows(document, "vazoes.extremos")
    assert (first["ano"], first["maxima"], len(rest)) == ("1990/91", 110, 8)


@pytest.mark.parametrize(
    "keys",
    [
        "area_drenagem_posto: 400 km²",
        "fator_transposicao: 0,25",
        "medicoes:\n    local: 1; 3 m³/s\n    posto: 5; 10 m³/s",
    ],
)
def test_statistics_follow_the_transposition(study, keys):
    found = values(calculate(f"{PROJECT}  {keys}\n", river(stepped)))
    for id in ("vazoes.media", "vazoes.q95", "vazoes.q7_10"):
        assert found[id] == pytest.approx(values(study)[id] / 4)


@pytest.mark.parametrize(
    ("typed", "factor", "warns"),
    [("1,2", 1.2, False), ("6,08 %", 0.0608, False), ("6,08", 6.08, True)],
)
def test_a_bare_factor_multiplies(typed, factor, warns):
    files = {"rio.csv": "jan/1990;1\nfev/1990;1"}
    document = calculate(f"{PROJECT}  fator_transposicao: {typed}\n", files)
    assert values(document)["vazoes.media"] == pytest.approx(factor)
    assert values(document)["vazoes.fator_transposicao"] == pytest.approx(100 * factor)
    assert ("vazoes.fator_muito_alto" in warnings(document)) == warns


def test_monthly_data_give_no_extremes():
    document = calculate(PROJECT, {"rio.csv": "jan/1990;1\nfev/1990;2\nmar/1990;6"})
    assert values(document)["vazoes.media"] == 3
    assert "vazoes.q7_10" not in values(document)
    assert "vazoes.serie_mensal" in warnings(document)


def test_a_study_of_energy_alone_is_told_of_the_extremes_without_a_warning():
    plant = (
        "  queda_bruta: 9 m\n  vazao_projeto: 1 m³/s\nturbina:\n  tipo: kaplan\nenergia:\nvazoes:"
    )
    project, files = PROJECT.replace("vazoes:", plant), {"rio.csv": "jan/1990;1\nfev/1990;2"}
    document = calculate(project, files)
    assert "vazoes.serie_mensal" not in warnings(document)
    assert "não são válidas" in text_of(document)
    assert "vazoes.serie_mensal" in warnings(calculate(project + "  vida_util: 30 anos\n", files))


@pytest.mark.parametrize(("flow", "q7_10"), [(lambda day: 3, 3), (lambda day: day.month % 2, 0)])
def test_constant_and_intermittent_rivers(flow, q7_10):
    document = calculate(PROJECT, river(flow, range(1990, 1994)))
    assert values(document)["vazoes.q7_10"] == pytest.approx(q7_10)
    assert_sound(document)


def test_monthly_means_need_every_day():
    days = np.arange("1990-01-02", "1990-04-01", dtype="datetime64[D]")
    means = FlowSeries(days, np.arange(2.0, 91)).monthly()
    assert means.flows == pytest.approx([np.nan, 45.5, 75], nan_ok=True)


def test_float_gauging_of_a_triangular_section():
    project = """
        usina:
          nome: Teste
        flutuador:
          percurso: 10 m
          largura: 4 m
          tempos: 10; 40 s
          profundidades: 0; 50; 100; 50; 0 cm
    """
    document = calculate(project)
    assert values(document)["flutuador.vazao"] == pytest.approx(2 * 0.8 * (1 + 0.25) / 2)
    assert_sound(document)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("vazao_remanescente: 1; 2 m³/s", "ou doze"),
        ("fator: 2 %\n  area_drenagem_posto: 9 km²", "se excluem"),
        ("periodo: 1950 a 1960", "A série vai de jan/1990 a dez/1990"),
        ("medicoes:\n    local: 1 m³/s\n    posto: 1; 2 m³/s", "mesma ordem"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(f"{PROJECT}  {keys}\n", river(stepped, [1990]))

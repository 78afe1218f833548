"""Daily energy, firm energy, garantia física, sizing and calibration, against closed forms."""

import math
import random
from datetime import date

import pytest
from fluids.friction import Colebrook

from tests.chapters.river.test_hydrology import river
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import STEEL_PENSTOCK, calculate, refusal, values, warnings
from tests.support.tables import table_rows

KW_PER_FLOW = 9.81 * 50 * 0.8
PLANT = """\
usina:
  nome: Teste
  queda_bruta: 50 m
  vazao_projeto: 10 m³/s
  perda_carga: 0 m
turbina:
  rendimento: 80 %
  vazao_minima: 2 m³/s
"""
FLOWS = PLANT + "vazoes:\n  arquivo: rio.csv\n"


def mean_flow(document):
    """The turbined flow that would give the annual energy."""
    return values(document)["energia.energia_anual"] * 1000 / 8760 / KW_PER_FLOW


def test_days_are_capped_stopped_and_summed_by_month_and_year():
    files = river(lambda day: {1: 30, 2: 1}.get(day.day, 5), [1990])
    document = calculate(FLOWS + "energia:\n", files)
    assert mean_flow(document) == pytest.approx((12 * 10 + 341 * 5) / 365)
    february = table_rows(document, "energia.ano_0.mensal")[1]
    assert february["energia"] == pytest.approx((10 + 26 * 5) * 24 * KW_PER_FLOW)
    (year,) = table_rows(document, "energia.ano_0.anual")
    assert year["energia"] == pytest.approx(values(document)["energia.energia_anual"])


def test_gaps_are_not_droughts():
    gaps = {(1990, 3), (1990, 4), (1992, 5), (1992, 6)}
    files = river(
        lambda day: None if (day.year, day.month) in gaps or day.year == 1991 else 5, [1990, 1992]
    )
    document = calculate(FLOWS + "energia:\n", files)
    assert mean_flow(document) == pytest.approx(5)
    assert [row["horas"] for row in table_rows(document, "energia.ano_0.anual")] == [7296, 7320]
    assert "energia.falhas" in warnings(document)


def test_residual_flow_and_uses_by_month():
    keys = f"  vazao_remanescente: 3; {'0; ' * 10}1 m³/s\n  usos_consuntivos: 500 L/s\nenergia:\n"
    document = calculate(FLOWS + keys, river(lambda day: 6, [1990]))
    assert mean_flow(document) == pytest.approx(5.5 - 4 * 31 / 365)


@pytest.mark.parametrize("months", ["nov a abr", "jan-abr; novembro e dezembro", "[11, 12, 1 a 4]"])
def test_a_seasonal_plant_with_and_without_a_series(months):
    season = f"energia:\n  meses: {months}\n"
    simulated = calculate(FLOWS + season, river(lambda day: 5, [1990]))
    estimated = calculate(PLANT + season + "  fator_capacidade: 50 %\n")
    assert [mean_flow(simulated), mean_flow(estimated)] == pytest.approx([5 * 181 / 365] * 2)


def test_firm_energy_is_the_mean_of_the_critical_period():
    def flow(day):
        return 4 if date(1948, 6, 1) <= day <= date(1956, 11, 30) else 9

    document = calculate(FLOWS + "energia:\n  periodo: 1957\n", river(flow, [1948, 1957]))
    assert values(document)["energia.energia_firme"] == pytest.approx(4 * KW_PER_FLOW)
    assert mean_flow(document) == pytest.approx(9)
    later = calculate(FLOWS + "energia:\n", river(flow, [1956]))
    assert "energia.energia_firme" not in values(later)


def test_garantia_fisica_by_hand():
    def flow(day):
        """February's mean is 8 m³/s, but all of it comes in one week."""
        return {1: 30, 2: 32 * (day.day <= 7), 3: 2.5}.get(day.month, 6)

    keys = "  vazao_remanescente: 1 m³/s\ngarantia_fisica:\n  perdas_conexao: 2 %\n  teif: 1 %\n"
    document = calculate(FLOWS + keys + "  ip: 4 %\n  consumo_interno: 9 kW\n", river(flow, [1990]))
    found, net = values(document), KW_PER_FLOW * 0.98 * 0.99 * 0.96
    assert found["garantia_fisica.valor"] == pytest.approx((10 + 7 + 0 + 9 * 5) / 12 * net - 9)
    assert found["garantia_fisica.valor_diario"] == pytest.approx((380 + 275 * 5) / 365 * net - 9)
    assert "garantia_fisica.serie_curta" in warnings(document)
    assert "garantia_fisica.anos_incompletos" not in warnings(document)


def test_garantia_fisica_leaves_out_an_incomplete_month():
    files = river(lambda day: 5 if day.month != 6 else 9 if day.day > 1 else None, [1990])
    document = calculate(FLOWS + "garantia_fisica:\n", files)
    assert values(document)["garantia_fisica.valor"] == pytest.approx(5 * KW_PER_FLOW)
    assert "garantia_fisica.anos_incompletos" in warnings(document)


def test_sizing_by_hand():
    """The river has 12 m³/s for 73 days, a fifth of the year, and 1,5 m³/s for the rest."""
    files = river(lambda day: 12 if day < date(1990, 3, 15) else 1.5, [1990])
    keys = "motorizacao:\n  potencias: 3924; 1962 kW\n  unidades: 1; 2\n"
    rows = table_rows(calculate(FLOWS + keys, files), "motorizacao.resultados")
    assert [row["vazao"] for row in rows] == pytest.approx([5, 10, 5, 10])
    # Only the single large unit, which stops below 2 m³/s, misses the dry season.
    assert [row["fator_capacidade"] for row in rows] == pytest.approx([44, 20, 44, 32])
    assert [row["fator_incremental"] for row in rows[1::2]] == pytest.approx([-4, 20])


def test_sizing_compares_round_powers_by_default():
    document = calculate(FLOWS + "motorizacao:\n  unidades: 1\n", river(lambda day: 5, [1990]))
    powers = [row["potencia"] for row in table_rows(document, "motorizacao.resultados")]
    assert powers == pytest.approx([980, 2000, 2900, 3924, 4900, 5900, 6900, 7800])


def test_sizing_reports_a_power_that_the_waterway_cannot_give():
    project = (
        FLOWS.replace("0 m\nturbina", "10 m\nturbina") + "motorizacao:\n  potencias: 1; 9 MW\n"
    )
    document = calculate(project, river(lambda day: 5, [1990]))
    assert {row["potencia"] for row in table_rows(document, "motorizacao.resultados")} == {1000}
    assert "motorizacao.potencia_inalcancavel" in warnings(document)


def test_studies_that_need_a_series_say_so():
    project = PLANT + "vazoes:\n  medicoes:\n    local: 1 m³/s\n    posto: 2 m³/s\n"
    for section in ("garantia_fisica", "motorizacao"):
        assert "vazoes.arquivo" in refusal(f"{project}{section}:\n")


def test_calibration_recovers_the_roughness_and_age_behind_a_loss():
    log = math.log(1000)  # Leite (2020), equations 4 to 7, at 30 years
    roughness = 0.0006 * (log - 1) * 900 + (0.0076 * log + 0.0355) * 30 + 0.1264 - 0.0612 * log
    velocity = 2 / (math.pi / 4)
    loss = Colebrook(velocity * 1e6, roughness / 1000) * 1450 * velocity**2 / 19.62
    keys = f"afericao:\n  vazao: 2 m³/s\n  perda_medida: {loss:.7f} m\n".replace(".", ",")
    found = values(calculate(STEEL_PENSTOCK + keys))
    assert found["afericao.rugosidade"] == pytest.approx(roughness, rel=1e-5)
    assert found["afericao.idade_equivalente"] == pytest.approx(30, rel=1e-5)


def test_a_loss_below_a_smooth_pipe_s_gives_no_roughness():
    document = calculate(STEEL_PENSTOCK + "afericao:\n  vazao: 2 m³/s\n  perda_medida: 1 m\n")
    assert "afericao.rugosidade" not in values(document)
    assert "afericao.sem_rugosidade" in warnings(document)


@pytest.mark.parametrize("seed", range(8))
def test_random_studies_are_sound(seed):
    chance = random.Random(seed)
    size, gaps = 10 ** chance.uniform(-1.5, 1.5), chance.choice([0, 0.001, 0.02])
    files = river(
        lambda day: (
            None if chance.random() < gaps else round(size * chance.lognormvariate(0, 1), 4)
        ),
        range(1950, 1951 + seed),
    )
    project = f"""
        usina:
          nome: Teste
          queda_bruta: {chance.randint(20, 200)} m
          vazao_projeto: {size * 1000:.0f} L/s
        conduto:
          material: aco
          comprimento: 400 m
          diametro: {800 * size**0.5:.0f} mm
        turbina:
          tipo: {chance.choice(["pelton", "francis", "kaplan", "helice", "banki"])}
          unidades: {chance.randint(1, 4)}
        vazoes:
          arquivo: rio.csv
          vazao_remanescente: {size * 100:.0f} L/s
        afericao:
          vazao: {size * 1000:.0f} L/s
          perda_medida: 9 m
        energia:
          cenarios: [{{idade: 0 anos}}, {{idade: 15 anos}}]
        garantia_fisica:
        motorizacao:
    """
    document = calculate(project, files)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}
    found, rows = values(document), table_rows(document, "motorizacao.resultados")
    assert 0 < found["energia.ano_15.energia_anual"] < found["energia.energia_anual"]
    assert found["energia.energia_anual"] in [pytest.approx(row["energia_anual"]) for row in rows]

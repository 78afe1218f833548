"""Gaps, part years, deductions and the spread of the years, against sums done by hand."""

import calendar
import random

import numpy as np
import pytest

from memorial.calc import assured_energy, energy, sold_energy
from memorial.document import Table
from memorial.document.grids import add_grid, month_grid
from memorial.document.sheet import Sheet
from tests.chapters.river.test_hydrology import text_of
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, values, warnings
from tests.support.tables import table_rows

KW_PER_FLOW = 9.81 * 50 * 0.8
MWH_PER_FLOW = KW_PER_FLOW * 8.76
DAYS = np.array(calendar.mdays[1:])
PLANT = """\
usina: {nome: Teste, queda_bruta: 50 m, vazao_projeto: 10 m³/s, perda_carga: 0 m}
turbina: {rendimento: 80 %}
vazoes: {arquivo: rio.csv}
"""
MONEY = """\
economia: {tarifa: 200 R$/MWh, taxa: 10 %, prazo: 20 anos}
orcamento: {obra: {preco: R$ 1000000}}
"""
RATES = "garantia_fisica: {perdas_conexao: 2 %, teif: 1 %, ip: 4 %, consumo_interno: 10 kW}\n"


def months(flow_in, years=(1990, 1991)):
    """A monthly file, with the flow that the function gives for a year and a month."""
    steps = [(year, month) for year in years for month in range(1, 13)]
    rows = (f"{y}-{m:02}-01,{q}" for y, m in steps if (q := flow_in(y, m)) is not None)
    return {"rio.csv": "\n".join(["Data,Vazao", *rows])}


def dry_season_gaps(year, month):
    """10 m³/s up to June and 2 m³/s from July, which only 1990 recorded."""
    return 10 if month <= 6 else 2 if year == 1990 else None


TRUE_FLOW = (181 * 10 + 184 * 2) / 365


@pytest.mark.parametrize("seed", range(6))
def test_no_pattern_of_gaps_changes_the_energy_of_a_river_that_repeats(seed):
    chance = random.Random(seed)
    season = [round(chance.uniform(0.5, 10), 2) for _ in range(12)]
    kept = [chance.randrange(1990, 1996) for _ in range(12)]
    files = months(
        lambda y, m: season[m - 1] if y == kept[m - 1] or chance.random() < m / 14 else None,
        range(1990, 1996),
    )
    document = calculate(PLANT + "energia:\nmotorizacao: {unidades: 1}\n" + RATES, files)
    found, flow = values(document), season @ DAYS / 365
    assert found["energia.energia_anual"] == pytest.approx(flow * MWH_PER_FLOW)
    net = flow * KW_PER_FLOW * 0.98 * 0.99 * 0.96 - 10
    assert found["garantia_fisica.valor_ponderado"] == pytest.approx(net)
    assert found["energia.energia_liquida"] == pytest.approx(net * 8.76)
    sized = table_rows(document, "motorizacao.resultados")[3]
    assert sized["energia_anual"] == pytest.approx(flow * MWH_PER_FLOW)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_a_named_period_keeps_its_mean_but_the_weighted_energy_is_sold():
    project = PLANT + "energia: {periodo: jan/1990 a jun/1991}\n" + MONEY
    document = calculate(project, months(dry_season_gaps))
    found = values(document)
    assert found["energia.energia_anual"] == pytest.approx((362 * 10 + 368) / 546 * MWH_PER_FLOW)
    assert found["energia.energia_anual_ponderada"] == pytest.approx(TRUE_FLOW * MWH_PER_FLOW)
    assert found["economia.receita_anual"] == pytest.approx(TRUE_FLOW * MWH_PER_FLOW * 200)
    assert "energia.anos_incompletos" in warnings(document)
    assert_sound(document)


def test_five_wet_months_are_no_year():
    keys = "energia: {cenarios: [{idade: 0 anos}, {idade: 9 anos}]}\nmotorizacao:\nsensibilidade:\n"
    files = months(lambda year, month: 8 if month <= 5 else None)
    document = calculate(PLANT + keys + RATES + MONEY, files)
    found = values(document)
    assert found["energia.potencia_media"] == pytest.approx(8 * KW_PER_FLOW)
    assert not [id for id in found if "energia_anual" in id or id == "economia.vpl"]
    chapters = "energia", "garantia_fisica", "motorizacao"
    assert {f"{each}.meses_sem_vazao" for each in chapters} <= warnings(document)
    assert "junho a dezembro" in text_of(document)
    assert_sound(document)


def test_a_seasonal_plant_needs_no_data_for_its_idle_months():
    files = months(lambda year, month: 8 if month <= 5 else None, range(1985, 1995))
    found = values(calculate(PLANT + "energia: {meses: jan a mai}\n", files))
    assert found["energia.energia_anual"] == pytest.approx(8 * 151 / 365 * MWH_PER_FLOW)
    assert found["energia.p90"] == pytest.approx(8 * 151 / 365 * MWH_PER_FLOW)
    assert found["energia.tempo_parada"] == pytest.approx(100 * 214 / 365)


def test_gaps_do_not_raise_the_firm_energy():
    project = PLANT + "energia: {periodo_critico: 1990 a 1991}\n"
    found = values(calculate(project, months(dry_season_gaps)))
    assert found["energia.energia_firme"] == pytest.approx(TRUE_FLOW * KW_PER_FLOW)
    wet = calculate(project.replace("1990 a ", ""), months(dry_season_gaps))
    assert "energia.energia_firme" not in values(wet)
    assert "energia.periodo_critico_incompleto" in warnings(wet)


def test_the_sector_s_critical_period_starts_in_june_1949():
    files = months(lambda y, m: 3 if (1949, 6) <= (y, m) <= (1956, 11) else 9, range(1948, 1958))
    found = values(calculate(PLANT + "energia: {periodo_critico: setor elétrico}\n", files))
    assert found["energia.energia_firme"] == pytest.approx(3 * KW_PER_FLOW)


@pytest.mark.parametrize(
    ("keys", "share", "own_use"),
    [
        ("energia:\n", 1, 0),
        ("energia: {disponibilidade: 90 %}\n", 0.9, 0),
        ("energia: {disponibilidade: 90 %}\n" + RATES, 0.98 * 0.99 * 0.96, 10),
        ("energia: {disponibilidade: 90 %}\ngarantia_fisica: {perdas_conexao: 2 %}\n", 0.882, 0),
    ],
)
def test_outages_are_deducted_once(keys, share, own_use):
    document = calculate(PLANT + keys + MONEY, months(lambda year, month: 5))
    sold = (5 * KW_PER_FLOW * share - own_use) * 8.76
    assert values(document)["economia.receita_anual"] == pytest.approx(sold * 200)
    assert ("nada se descontou" in text_of(document)) == (share == 1)
    assert_sound(document)


def test_own_use_never_makes_the_energy_negative():
    assert sold_energy.net_energy(100.0, 0.9, own_use=1.0, year=3600.0) == 0


def test_p50_and_p90_are_quantiles_of_the_complete_years():
    """Nineteen years of 1,0 to 10,0 m³/s: the 10th and the 18th are at 50 and 90 %."""
    common = [year for year in range(1981, 2006) if year % 4]
    flows = dict(zip(common, np.random.default_rng(1).permutation(19) / 2 + 1, strict=True))
    files = months(lambda y, m: flows.get(y, None if m == 8 else 0.1), range(1981, 2006))
    document = calculate(PLANT + "energia:\n", files)
    assert values(document)["energia.p50"] == pytest.approx(5.5 * MWH_PER_FLOW)
    assert values(document)["energia.p90"] == pytest.approx(1.5 * MWH_PER_FLOW)
    assert "energia.p90_com_poucos_anos" not in warnings(document)
    assert energy.exceeded_energy(np.arange(1.0, 15), 0.9) == pytest.approx(1.5)


def test_few_years_give_a_warned_p90_or_none():
    few = calculate(PLANT + "energia:\n", months(lambda y, m: y - 1988, range(1989, 1995)))
    assert values(few)["energia.p90"] == pytest.approx(MWH_PER_FLOW)
    assert "energia.p90_com_poucos_anos" in warnings(few)
    assert "energia.p90" not in values(calculate(PLANT + "energia:\n", months(dry_season_gaps)))


def test_the_power_duration_curve_is_not_tilted_by_gaps():
    document = calculate(PLANT + "energia:\n", months(dry_season_gaps))
    curve = {r["permanencia"]: r["potencia"] for r in table_rows(document, "energia.permanencia")}
    assert [curve[40], curve[50]] == pytest.approx([10 * KW_PER_FLOW, 2 * KW_PER_FLOW])


@pytest.mark.parametrize(("flow", "warns"), [(9.9, True), (10, False)])
def test_a_design_flow_that_was_never_seen(flow, warns):
    document = calculate(PLANT, months(lambda year, month: flow if month == 3 else 1))
    assert ("energia.vazao_acima_das_medidas" in warnings(document)) == warns


def test_a_design_flow_above_the_float_gauging():
    document = calculate("""
        usina: {nome: Teste, queda_bruta: 50 m, vazao_projeto: 3 m³/s}
        flutuador: {percurso: 10 m, largura: 2 m, tempos: 10 s, profundidades: 1; 1 m}
    """)
    assert "energia.vazao_acima_das_medidas" in warnings(document)


def test_the_request_lists_each_unit():
    keys = "gerador: {rendimento: 95 %, fator_potencia: 0.8}\ngarantia_fisica:\n"
    project = PLANT.replace("80 %}", "80 %, unidades: 2}") + keys
    found = values(calculate(project, months(lambda year, month: 5)))
    assert found["garantia_fisica.unidade.potencia_turbina"] == pytest.approx(1962)
    assert found["garantia_fisica.unidade.potencia_aparente"] == pytest.approx(1962 * 0.95 / 0.8)


def test_the_figures_drawn_from_a_mean_power():
    assert assured_energy.assured_share(300.0, installed=400.0) == pytest.approx(0.75)
    assert assured_energy.monthly_excess(127.0, daily=100.0) == pytest.approx(0.27)
    assert assured_energy.assured_energy(2000.0, 3600.0) == pytest.approx(7.2e6)
    assert energy.daily_energy(730.0) == pytest.approx(2)
    assert energy.unit_reduction(0.05, 250.0) == pytest.approx(2e-4)


def test_a_grid_marks_filled_months_on_the_page_and_keeps_the_numbers_for_the_data():
    dates = np.arange("1990-01", "1991-01", dtype="datetime64[M]")
    sheet = Sheet("energia")
    grid = month_grid("grade", "Potência", dates, np.full(12, 5e5), energy.STEP_POWER)
    printed = add_grid(sheet, grid, dates[[2]])
    assert printed.rows[0][2:4] == [5e5, "500,0†"]
    (data,) = [table for table in sheet.appendix if isinstance(table, Table) and table.id]
    assert (data.rows[0][3], data.shown) == (5e5, False)


def test_filled_months_are_marked_in_the_tables():
    def flow(year, month):
        return 4 + month / 2

    files = months(flow, range(1991, 1997))
    files["vizinho.csv"] = months(flow, range(1990, 1997))["rio.csv"]
    project = PLANT.replace("rio.csv", "rio.csv, preenchimento: {arquivo: vizinho.csv}")
    document = calculate(project + "energia:\ngarantia_fisica:\n", files)
    marks = [row["preenchido"] for row in table_rows(document, "energia.ano_0.mensal")]
    assert [bool(mark) for mark in marks] == [True] * 12 + [False] * 72
    years = table_rows(document, "energia.ano_0.anual")
    assert [row["meses_preenchidos"] for row in years] == [12] + [0] * 6
    assert_sound(document)

"""Taxes, construction, debt and ageing in the cash flow, against a ledger kept apart."""

import random

import numpy as np
import pytest
from scipy.optimize import brentq

from memorial.calc import money
from memorial.notation import Quantity, constant
from memorial.notation.sums import quoted
from tests.chapters.generation.test_operating_rules import STEADY, lima, loss, mwh, plant
from tests.chapters.generation.test_unbiased_energy import MWH_PER_FLOW, PLANT, RATES, months
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, refusal, values, verdicts, warnings
from tests.support.tables import table_rows

# 16 MW for 5000 h give 80.000 MWh a year.
BY_HOURS = "usina: {nome: Teste, potencia_instalada: 16 MW}\nenergia: {horas_por_ano: 5000 h}\n"
TAXES = "tributos: {sobre_receita: 3.65 %, regime: lucro presumido, data: março de 2027}"


def terms(*keys, tariff=250, investment=10**8, term=30):
    listed = "".join(f"  {key}\n" for key in keys)
    return (
        f"economia:\n  tarifa: {tariff} R$/MWh\n  taxa: 10 %\n  prazo: {term} anos\n{listed}"
        f"orcamento: {{obra: {{preco: R$ {investment}}}}}\n"
    )


def loan(share=60, rest=""):
    return f"financiamento: {{parcela: {share} %, juros: 8 %, prazo: 16 anos{rest}}}"


def taxes_on(revenue):
    counted = min(revenue, 5e6) + 1.1 * max(revenue - 5e6, 0)
    income = 0.08 * counted
    return 0.0365 * revenue + 0.15 * income + max(0.1 * income - 24000, 0) + 0.0108 * counted


def worth(flows, rate):
    return sum(flow / (1 + rate) ** year for year, flow in enumerate(flows))


def debt_service(draws, grace, system):
    balance = 0
    for draw in draws:
        balance = balance * 1.08 + draw
    count, payments = 16 - grace, []
    instalment, repayment = balance * 0.08 / (1 - 1.08**-count), balance / count
    for year in range(16):
        interest = 0.08 * balance
        due = (
            interest if year < grace else instalment if system == "price" else interest + repayment
        )
        balance += interest - due
        payments.append(due)
    assert balance == pytest.approx(0, abs=1e-3)
    return payments


@pytest.mark.parametrize("seed", range(12))
def test_random_ventures_agree_with_the_ledger(seed):
    chance = random.Random(seed)
    tariff = (30, 55, 250, 400)[seed % 4]  # below and above each threshold of the taxes
    shares = ([100], [40, 60], [20, 50, 30])[seed % 3]
    investment = chance.randint(2, 5) * 80000 * tariff
    grace, system = chance.choice([0, 2]), chance.choice(["sac", "price"])
    keys = (
        TAXES,
        "custo_operacao: R$ 100000/ano",
        "encargos: {tusd: R$ 1.5/kW.mês, fiscalizacao: 3 R$/kW por ano, outros: R$ 7000/ano}",
        f"desembolso: {'; '.join(map(str, shares))} %",
        loan(60, f", carencia: {grace} anos, sistema: {system}"),
    )
    project = BY_HOURS + terms(*keys, tariff=tariff, investment=investment) + "sensibilidade:\n"
    document = calculate(project)
    found, costs = values(document), 100000 + 16000 * (18 + 3) + 7000
    outlays = [investment * share / 100 for share in shares]

    def flows(price):
        return [-each for each in outlays] + [80000 * price - taxes_on(80000 * price) - costs] * 30

    cash, service = flows(tariff)[-1], debt_service([0.6 * o for o in outlays], grace, system)
    equity = [-0.4 * each for each in outlays] + [cash - due for due in service] + [cash] * 14
    assert found["economia.tributos_anuais"] == pytest.approx(taxes_on(80000 * tariff))
    assert found["economia.fluxo_anual"] == pytest.approx(cash)
    assert found["economia.vpl"] == pytest.approx(worth(flows(tariff), 0.1))
    assert found["economia.icsd_minimo"] == pytest.approx(cash / max(service))
    assert found["economia.valor_financiado"] == pytest.approx(0.6 * investment)
    assert found["economia.capital_proprio"] == pytest.approx(0.4 * investment)
    for id, series in (("tir", flows(tariff)), ("tir_acionista", equity)):
        rate = brentq(lambda rate, series=series: worth(series, rate), 0, 5)
        assert found[f"economia.{id}"] == pytest.approx(100 * rate)
    assert worth(flows(found["economia.tarifa_equilibrio"]), 0.1) == pytest.approx(0, abs=1)
    untaxed = flows(0)[: len(shares)] + [80000 * found["economia.custo_nivelado"] - costs] * 30
    assert worth(untaxed, 0.1) == pytest.approx(0, abs=1)
    assert found["economia.payback_simples"] == pytest.approx(len(shares) - 1 + investment / cash)
    cases = {row["caso"]: row for row in table_rows(document, "sensibilidade.vpl")}
    lower = cases["Tarifa −20 %"]
    assert lower["vpl"] == pytest.approx(worth(flows(0.8 * tariff), 0.1))
    assert lower["icsd"] == pytest.approx(flows(0.8 * tariff)[-1] / max(service))
    for id in ("vpl", "tir", "custo_nivelado", "tir_acionista"):
        assert cases["Caso de referência"][id] == pytest.approx(found[f"economia.{id}"])
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_every_rate_is_printed_with_its_date_to_be_confirmed():
    document = calculate(BY_HOURS + terms(TAXES, "encargos: {uso_rede: 4 R$/kW}"))
    rows = table_rows(document, "economia.tributos")
    dates = ["março de 2027", *["dezembro de 2026"] * 9, "não informada"]
    assert [row["data"] for row in rows] == dates
    assert {row["situacao"] for row in rows} == {"a confirmar"}
    assert "economia.confirmar_tributos" in warnings(document)
    assert "economia.acima_do_lucro_presumido" not in warnings(document)
    assert "economia.acima_do_lucro_presumido" in warnings(
        calculate(BY_HOURS + terms(TAXES, tariff=1000))
    )


@pytest.mark.parametrize(("tariff", "passes"), [(129, True), (128, False)])
def test_the_cover_is_checked_in_its_worst_year(tariff, passes):
    """The first instalment, of R$ 8.550.000, needs 128,25 R$/MWh for a cover of 1,2."""
    document = calculate(BY_HOURS + terms(loan(), tariff=tariff))
    assert verdicts(document) == {"economia.icsd": passes}
    unverified = {each.id for each in document.unverified}
    assert {"economia.icsd_p90", "economia.icsd_com_despesas"} <= unverified


def varied_years(flows):
    common = [year for year in range(1981, 2006) if year % 4]
    by_year = dict(zip(common, flows, strict=True))
    return months(lambda year, month: by_year.get(year), range(1981, 2006))


def test_a_dry_year_fails_a_debt_that_the_mean_covers():
    project = PLANT + "energia: {disponibilidade: 90 %}\n" + terms(loan(), investment=3 * 10**7)
    document = calculate(project, varied_years(np.arange(19) / 2 + 1))
    per_flow = 0.9 * MWH_PER_FLOW * 250 / (18e6 / 16 + 18e6 * 0.08)
    assert values(document)["economia.icsd_p50"] == pytest.approx(5.5 * per_flow)
    assert values(document)["economia.icsd_p90"] == pytest.approx(1.5 * per_flow)
    assert verdicts(document) == {"economia.icsd": True, "economia.icsd_p90": False}
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}


def test_a_few_wet_years_do_not_hide_that_most_fail_the_cover():
    project = PLANT + "energia:\n" + terms(loan(), investment=3 * 10**7)
    document = calculate(project, varied_years([3] * 12 + [10] * 7))
    assert values(document)["economia.icsd_minimo"] > 1.2
    assert not verdicts(document)["economia.icsd"]


def test_the_garantia_fisica_may_be_what_is_sold():
    project = PLANT + RATES + terms("energia_vendida: garantia física")
    files = months(lambda year, month: 9 if month == 2 else 3)
    sold = 3.5 * MWH_PER_FLOW * 0.98 * 0.99 * 0.96 - 87.6
    assert values(calculate(project, files))["economia.receita_anual"] == pytest.approx(sold * 250)


def test_the_cash_flow_follows_the_scenarios_only_on_request():
    energy = "energia: {cenarios: [{idade: 0 anos}, {idade: 20 anos}], disponibilidade: 90 %}\n"
    new, old = (0.9 * mwh(100 - loss(roughness)) for roughness in (0.05, lima(20)))
    for key, end in (("envelhecimento: não", new), ("envelhecimento: sim", old)):
        document = calculate(plant() + energy + terms(key, investment=10**7, term=25), STEADY)
        sold = [new + (end - new) * min((year + 0.5) / 20, 1) for year in range(25)]
        flows = [-1e7] + [250 * each for each in sold]
        assert values(document)["economia.vpl"] == pytest.approx(worth(flows, 0.1))
        assert ("economia.cenarios_curtos" in warnings(document)) == (end == old)
        assert_sound(document)


def test_alternatives_are_ranked_on_the_same_cash_flow():
    others = "alternativas:\n  Mais dívida: {economia: {financiamento: {parcela: 80 %}}}\n"
    project = BY_HOURS + terms(TAXES, loan()) + others + "comparacao: {criterio: tir_acionista}\n"
    document = calculate(project)
    rows = table_rows(document, "alternativas.comparacao")
    cash = 2e7 - taxes_on(2e7)
    assert [row["icsd"] for row in rows] == pytest.approx([cash / 8.55e6, cash / 11.4e6])
    assert values(document)["alternativas.melhor"] == "Mais dívida"


def test_the_budget_is_summed_by_accounts():
    document = calculate(
        BY_HOURS
        + """orcamento:
  barragem: {conta: 12, preco: R$ 600}
  turbina: {conta: turbinas e geradores, preco: R$ 300}
  conduto: {conta: 12.19.34, preco: R$ 100}
  outros: {preco: 10 %}
"""
    )
    rows = table_rows(document, "orcamento.contas")
    assert [(row["conta"], row["custo"]) for row in rows] == [("12", 700), ("13", 300), (None, 100)]
    assert_sound(document)


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("desembolso: 40; 50 %", "somam 90"),
        (loan().replace("16", "31"), "passa do prazo da análise"),
        (loan(60, ", carencia: 16 anos"), "faz parte do prazo"),
        ("tributos: {regime: lucro real}", "não é uma opção"),
        ("tributos: {sobre_receita: 3 %, irpj: 15 %}", "só vale com"),
        ("encargos: {uso_rede: 50 R$/kW.ano}", "não serve aqui"),
        ("envelhecimento: sim", "energia.cenarios"),
        ("energia_vendida: garantia_fisica", "falta a seção garantia_fisica"),
    ],
)
def test_faulty_terms_are_refused(key, message):
    assert message in refusal(BY_HOURS + terms(key))


def test_a_venture_that_never_pays_or_has_no_shareholder_says_so():
    keys = "custo_operacao: R$ 30000000/ano", "desembolso: 50; 50 %", loan(100)
    document = calculate(BY_HOURS + terms(*keys) + "sensibilidade:\n")
    expected = {"sem_tir", "sem_payback", "sem_tir_acionista", "vpl_negativo"}
    assert {f"economia.{id}" for id in expected} <= warnings(document)
    assert_sound(document)


def test_rates_and_paybacks_of_uneven_flows():
    assert money.internal_rate(np.array([-100.0, 0, 121])) == pytest.approx(0.1)
    assert money.internal_rate(np.array([-100.0, 50])) == pytest.approx(-0.5)
    # (1 − 1,1x)(1 − 1,5x)(1 − 2x) has three roots.
    assert money.internal_rate(-np.poly([1.1, 1.5, 2])) is None
    assert money.payback_of(np.array([-100.0, 120, -50, 40, 10])) == pytest.approx(2.75)
    assert money.payback_of(np.array([-100.0, 120, -50])) is None


@pytest.mark.parametrize(
    ("amount", "text"),
    [
        (69686608, "R$ 69,7 milhões"),
        (-1368200, "−R$ 1,37 milhão"),
        (999700, "R$ 1,00 milhão"),
        (351356.4, "R$ 351 mil"),
        (2.5e9, "R$ 2,50 bilhões"),
        (9876.4, "R$ 9.876"),
    ],
)
def test_sums_are_quoted_as_an_engineer_would(amount, text):
    assert str(quoted(Quantity(money.INVESTMENT, amount))).replace("\u00a0", " ") == text


def test_a_typed_sum_is_quoted_as_typed():
    typed = constant(money.INVESTMENT, "R$ 1.234.567,89")
    assert str(quoted(typed)) == "R$\u00a01.234.567,89"


@pytest.mark.parametrize(("years", "warns"), [(4, True), (5, False)])
def test_revenue_from_a_few_years_of_flows_warns(years, warns):
    files = months(lambda *_: 3, years=range(1990, 1990 + years))
    project = PLANT + "energia:\n" + terms()
    assert ("economia.serie_curta" in warnings(calculate(project, files))) == warns

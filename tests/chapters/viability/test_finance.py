"""The budget, the indicators of viability and their sensitivity."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import memorial
from memorial.calc import budget, money
from tests.calc.test_dimensions import assert_consistent
from tests.support.calculator import assert_sound
from tests.support.projects import calculate, refusal, values, warnings

# 100 kW for 5000 h give 500 MWh a year, which at R$ 200/MWh is R$ 100.000.
PLANT = """\
usina: {nome: Teste, potencia_instalada: 100 kW}
energia: {horas_por_ano: 5000 h}
"""


def venture(investment=500000, rate=10, term=20, operation=0):
    return PLANT + (
        f"economia: {{tarifa: 200 R$/MWh, taxa: {rate} %, prazo: {term} anos, "
        f"custo_operacao: {operation} R$/ano}}\n"
        f"orcamento:\n  obra:\n    preco: R$ {investment}\n"
    )


def items(*pairs):
    lines = [
        f"  item{n}:\n    preco: {price}\n" + (f"    quantidade: {amount}\n" if amount else "")
        for n, (amount, price) in enumerate(pairs, 1)
    ]
    return PLANT + "orcamento:\n" + "".join(lines)


def discounted(investment, flow, rate, term):
    return sum(flow / (1 + rate) ** year for year in range(1, term + 1)) - investment


def rows(document, id):
    return memorial.results(document)["tabelas"][id]["linhas"]


def test_indicators_against_the_annuity_tables():
    # The present value of 1 a year, at 10 % for 20 years, is 8.513564.
    document = calculate(venture())
    found = values(document)
    assert found["economia.vpl"] == pytest.approx(351356.4, abs=0.1)
    assert found["economia.custo_nivelado"] == pytest.approx(1000 / 8.513564)
    assert found["economia.payback_simples"] == pytest.approx(5)
    assert found["economia.payback_descontado"] == pytest.approx(7.272541)  # ln 2 / ln 1.1
    assert found["orcamento.custo_por_kw"] == pytest.approx(5000)
    assert rows(document, "economia.fluxo_caixa")[-1][-1] == pytest.approx(351356.4, abs=0.1)


@given(st.integers(1000, 10**8), st.integers(0, 40), st.integers(1, 100), st.integers(0, 99000))
def test_the_present_value_at_the_rate_of_return_is_zero(investment, rate, term, operation):
    document = calculate(venture(investment, rate, term, operation) + "sensibilidade:\n")
    found, flow = values(document), 100000 - operation
    at_return_rate = discounted(investment, flow, found["economia.tir"] / 100, term)
    assert at_return_rate == pytest.approx(0, abs=1e-6 * investment)
    expected = discounted(investment, flow, rate / 100, term)
    assert found["economia.vpl"] == pytest.approx(expected, abs=1e-4)
    assert_sound(document)


def test_a_zero_rate_adds_the_flows_up():
    found = values(calculate(venture(rate=0)))
    assert found["economia.vpl"] == pytest.approx(1500000)
    assert found["economia.custo_nivelado"] == pytest.approx(50)
    assert found["economia.payback_descontado"] == pytest.approx(5)


def test_flows_that_only_return_the_investment_yield_nothing():
    assert values(calculate(venture(term=5)))["economia.tir"] == 0
    assert money.return_rate(100, 110, 1) == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("project", "warned", "absent"),
    [
        (venture(operation=120000), {"sem_tir", "sem_payback"}, {"tir", "payback_simples"}),
        (venture(operation=100000), {"sem_tir", "sem_payback"}, {"tir", "payback_simples"}),
        (venture(investment=0), {"sem_tir"}, {"tir"}),
        (venture(rate=20), {"sem_payback", "vpl_negativo"}, {"payback_descontado"}),
        (venture(term=6), {"sem_payback", "vpl_negativo"}, set()),
        (venture().replace("energia: {horas_por_ano: 5000 h}\n", ""), {"sem_energia"}, {"vpl"}),
    ],
)
def test_what_does_not_exist_is_said(project, warned, absent):
    document = calculate(project + ("sensibilidade:\n" if "energia" in project else ""))
    assert {f"economia.{id}" for id in warned} <= warnings(document)
    assert not {f"economia.{id}" for id in absent} & values(document).keys()
    assert_sound(document)


@pytest.mark.parametrize(
    ("amount", "price", "cost"),
    [
        ("1,5 km", "R$ 10,00/m", 15000),
        ("500 kg", "R$ 8.000,00 por t", 4000),
        ("2000 L", "450 R$/m3", 900),
        ("3 un", "R$ 20,00/un", 60),
        ("4 peças", "R$ 25,00 cada", 100),
        ("12", "30 reais", 360),
        ("usina.potencia_instalada", "R$ 3.000,00/kW", 300000),
        ("Energia.Energia_Anual", "R$ 0,10/kWh", 50000),
        ("R$ 1.000,00", "15 %", 150),
    ],
)
def test_quantities_and_prices_as_people_type_them(amount, price, cost):
    document = calculate(items((amount, price)))
    assert values(document)["orcamento.total"] == pytest.approx(cost)
    assert_sound(document)


@pytest.mark.parametrize("price_unit", budget.MEASURED_IN)
def test_each_kind_of_item_has_the_dimension_of_money(price_unit):
    assert_consistent(budget.item_cost(price_unit))


@pytest.mark.parametrize(
    ("amount", "price", "message"),
    [
        ("energia.energia_anuall", "R$ 1/MWh", "Você quis dizer energia.energia_anual"),
        ("economia.vpl", "10 %", "linha 6: orcamento.item1.quantidade: resultado desconhecido"),
        ("usina.potencia_instalada", "R$ 5/m", "está em kW, mas o preço em R$/m pede"),
        ("10 m", "R$ 5,00", "pede uma contagem"),
        ("10", "R$ 5/m³", "não tem unidade"),
        ("", "R$ 5/m³", "falta a quantidade"),
        ("", "5", "falta a unidade"),
        ("", "R$ 5/ano", "não serve aqui"),
        ("", "R$ -5", "entre zero e"),
        ("", "R$ 1.500", "ambíguo"),
        ("", "10 %", "itens anteriores"),
        ("", "usina.potencia_instalada", "não é um preço"),
        ("3 m", "", "orcamento.item1.preco: falta este campo"),
    ],
)
def test_a_faulty_item_is_refused(amount, price, message):
    assert message in refusal(items((amount, price)))


def test_a_budget_written_as_a_list_is_refused():
    assert "um nome por linha" in refusal(PLANT + "orcamento:\n  - preco: R$ 5\n")


def test_a_computed_quantity_prints_with_digits_enough():
    project = "usina: {nome: T, queda_bruta: 37 m, vazao_projeto: 1234 L/s}\n"
    project += "turbina: {rendimento: 87 %}\norcamento:\n  a:\n    preco: R$ 3210/kW\n"
    (row,) = rows(calculate(project + "    quantidade: usina.potencia\n"), "orcamento.itens")
    # The cost prints in thousands of reais, with one decimal.
    assert float(row[2].split()[0].replace(",", ".")) * 3210 == pytest.approx(row[4], abs=50)


def test_sensitivity_redoes_the_present_value_and_percentages_follow_their_items():
    extra = "  eventuais:\n    preco: 10 %\nsensibilidade: {variacao: 50 %}\n"
    found = {row[0]: row[2] for row in rows(calculate(venture() + extra), "sensibilidade.vpl")}
    assert found["Caso de referência"] == pytest.approx(discounted(550000, 1e5, 0.1, 20))
    assert found["Tarifa −50 %"] == pytest.approx(discounted(550000, 5e4, 0.1, 20))
    assert found["Taxa de desconto +50 %"] == pytest.approx(discounted(550000, 1e5, 0.15, 20))
    assert found["Preço de “Obra” +50 %"] == pytest.approx(discounted(825000, 1e5, 0.1, 20))
    assert found["Preço de “Eventuais” +50 %"] == pytest.approx(discounted(575000, 1e5, 0.1, 20))


def test_the_capacity_factor_is_not_raised_past_the_whole():
    project = venture().replace("horas_por_ano: 5000 h", "fator_capacidade: 90 %")
    found = {r[0]: r[1:3] for r in rows(calculate(project + "sensibilidade:"), "sensibilidade.vpl")}
    expected = ["100,00 %", pytest.approx(discounted(500000, 876 * 200, 0.1, 20))]
    assert found["Fator de capacidade +11,1 %"] == expected


def test_a_term_in_fractions_of_a_year_and_nothing_to_vary_are_refused():
    assert "inteiro de anos" in refusal(venture(term="2.5"))
    assert "não há o que variar" in refusal(venture().partition("orcamento")[0] + "sensibilidade:")

"""The loan, its cover in average and in dry years, and the shareholder's return."""

from dataclasses import replace

import numpy as np

from memorial.calc import debt, money
from memorial.calc.energy import Array
from memorial.calc.sold_energy import SOLD_ENERGY
from memorial.chapters.viability.cash_flow import amounts, yearly_table
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.sale import Sale
from memorial.model.venture import Venture
from memorial.notation import Quantity, Symbol, counted, listing
from memorial.notation.sums import quoted
from memorial.project.sections.economics import Economics
from memorial.project.sections.financing import Financing

_ADVICE = "Reduza a parcela financiada ou alongue o prazo."
_COVER_COLUMNS = [
    Column("caso", "Energia"),
    Column("energia", "Vendida no ano", SOLD_ENERGY),
    Column("ano", "Pior ano da operação", Symbol("", "Ano", decimals=0)),
    Column("caixa", "Caixa", debt.COVERING_CASH),
    Column("servico", "Serviço da dívida", debt.SERVICE),
    Column("icsd", "Cobertura", debt.COVER),
]


def _table(venture: Venture, schedule: debt.Schedule) -> Table:
    def placed(values: Array) -> Array:
        before, after = len(venture.outlays), len(venture.cash) - len(values)
        return np.pad(values, (before, after), constant_values=np.nan)

    service = np.where(schedule.service > 0, schedule.service, np.nan)
    series = {
        amounts("saldo", "Saldo no início do ano"): placed(schedule.balances),
        amounts("juros", "Juros"): placed(schedule.interest),
        amounts("amortizacao", "Amortização"): placed(schedule.repaid),
        Column("icsd", "Cobertura", debt.COVER): placed(venture.cash[: len(service)] / service),
        amounts("fluxo_acionista", "Fluxo do acionista"): venture.equity_flows,
    }
    return yearly_table("financiamento", "Dívida e fluxo de caixa do acionista", series)


def _least_cover(sheet: Sheet, venture: Venture, name: str, id: str) -> tuple[Quantity, list[Cell]]:
    worst = venture.least_cover
    assert worst
    cash = sheet.quantity(debt.COVERING_CASH, worst.cash)
    service = sheet.quantity(debt.SERVICE, worst.service)
    ratio = sheet.step(debt.cover, cash, service=service, id=id)
    return ratio, [name, float(venture.energy[worst.year - 1]), worst.year, cash, service, ratio]


def _write_cover(sheet: Sheet, loan: Financing, venture: Venture, sale: Sale) -> Quantity:
    sheet.say(
        "O índice de cobertura divide o caixa do ano (a receita, menos os tributos, os encargos e "
        "a operação) pelo serviço da dívida (os juros e a amortização). Vale o do pior ano."
    )
    name = "Garantia física" if sale.is_assured else "Média"
    mean, row = _least_cover(sheet, venture, name, "icsd_minimo")
    rows, lowest, dry = [row], mean, None
    if exceeded := sale.annual and sale.annual.exceeded:
        ratios = []
        for name, generated in (("P50", exceeded.p50), ("P90", exceeded.p90)):
            case = replace(venture, energy=sale.yearly_at(generated.value))
            id = f"icsd_{name.lower()}"
            ratio, row = _least_cover(sheet.unprinted(index=name), case, name, id)
            ratios.append(ratio)
            rows.append(row)
        lowest, dry = min(mean, ratios[0]), ratios[1]
    table = Table("cobertura", "Menor cobertura da dívida em cada energia", _COVER_COLUMNS, rows)
    if dry:
        template = "A {table} refaz a conta como se todos os anos tivessem a energia P50, ou a P90."
        sheet.show(template, table=table)
    basis = "P50" if lowest is not mean else "vendida"
    title, state = "Cobertura do serviço da dívida", "no pior ano, com a energia "
    sheet.check("icsd", title, lowest, "≥", loan.icsd_exigido, advice=_ADVICE, state=state + basis)
    title += " em ano seco"
    if dry:
        needed = loan.icsd_exigido_p90
        sheet.check("icsd_p90", title, dry, "≥", needed, advice=_ADVICE, state=state + "P90")
        sheet.highlight(dry, "Menor ICSD, com a energia P90")
    else:
        reason = "a energia P90 exige a seção energia e cinco anos completos de vazões"
        sheet.unverified("icsd_p90", title, reason)
    sheet.highlight(mean, "Menor ICSD")
    return mean


def _state_missing_costs(sheet: Sheet, terms: Economics) -> None:
    given = {"o custo de operação": terms.given("custo_operacao"), "os tributos": terms.tributos}
    if missing := [name for name in given if not given[name]]:
        sheet.unverified(
            "icsd_com_despesas",
            "Cobertura da dívida com todas as despesas",
            f"o projeto não informa {listing(missing, 'nem')}",
        )


def _write_return(sheet: Sheet, venture: Venture) -> Quantity | None:
    if (found := money.internal_rate(venture.equity_flows)) is None:
        sheet.warn(
            "sem_tir_acionista",
            "Não há taxa interna de retorno do acionista: não existe uma só taxa que anule o seu "
            "fluxo de caixa.",
        )
        return None
    rate = sheet.quantity(debt.EQUITY_RETURN, found, id="tir_acionista")
    sheet.say(
        "O acionista entra com o capital próprio e recebe o que sobra depois da dívida. A taxa que "
        "anula o valor presente desse fluxo, achada por iteração, é {rate:=} ao ano.",
        rate=rate,
    )
    sheet.highlight(rate)
    return rate


def write_financing(
    sheet: Sheet, loan: Financing, venture: Venture, sale: Sale, investment: Quantity
) -> None:
    if not (schedule := venture.schedule):
        return
    sheet.heading("Financiamento e retorno do acionista")
    sheet.assume(loan.carencia)
    grace = counted(int(loan.carencia.value), "ano", "anos")
    sheet.say(
        "Financiam-se {share} de cada desembolso, a juros reais de {interest} ao ano, para pagar "
        "em {term} de operação, {system}{grace}. A {table}, em apêndice, dá cada ano.",
        share=loan.parcela,
        interest=loan.juros,
        term=counted(int(loan.prazo.value), "ano", "anos"),
        system="em prestações iguais (Price)"
        if loan.sistema == "price"
        else "com amortizações iguais (SAC)",
        grace=f". Na carência, de {grace}, só se pagam juros" * bool(loan.carencia.value),
        table=sheet.add(_table(venture, schedule), to_appendix=True),
    )
    financed = sheet.step(debt.loan, investment, loan.parcela, id="valor_financiado")
    sheet.step(debt.equity, investment, financed=financed, id="capital_proprio")
    if len(venture.outlays) > 1:
        owed = sheet.quantity(debt.OPENING_DEBT, schedule.balances[0], id="divida_inicial")
        template = "Os juros da construção somam-se à dívida, que chega a {owed:=}."
        sheet.say(template, owed=quoted(owed))
    cover = _write_cover(sheet, loan, venture, sale)
    _state_missing_costs(sheet, venture.terms)
    rate = _write_return(sheet, venture)
    sheet.conclude(
        "Com {financed} financiados, o menor índice de cobertura da dívida é {cover}{rate}.",
        financed=quoted(financed),
        cover=cover,
        rate=f", e o retorno do acionista, de {rate} ao ano" if rate else "",
    )

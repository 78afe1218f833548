"""Chapter: whether the energy pays for the investment."""

from dataclasses import dataclass

import numpy as np

from memorial.calc import money
from memorial.chapters.study import Study
from memorial.chapters.viability.budget import Budget
from memorial.document import Column, Sheet, Table
from memorial.document.figures import Axis, Bars, Figure, Guide, Line, Mark, Panel, money_scale
from memorial.model.appraiser import Recovery
from memorial.model.operation import AnnualEnergy
from memorial.notation import Quantity, Symbol
from memorial.project.sections.economics import Economics

_AMOUNT = Symbol("", "Valor", "R$", decimals=0)
_YEAR = Symbol("", "Ano", decimals=0)


@dataclass(frozen=True)
class Appraisal:
    investment: Quantity
    energy: Quantity
    flow: Quantity
    value: Quantity  # the net present value


def _present_value(
    sheet: Sheet, study: Study, investment: Quantity, energy: Quantity, recovery: Quantity
) -> Appraisal:
    terms = study.project.economia
    assert terms
    sheet.heading("Valor presente líquido e custo da energia")
    sheet.say(
        "O investimento é feito no ano zero. No fim de cada um dos {term} seguintes, entra a "
        "receita da energia e sai o custo de operação, ambos constantes, em moeda de hoje. Não "
        "se consideram tributos, financiamento nem valor residual.{ageing}",
        term=terms.prazo,
        ageing=" A energia de todos os anos é a do primeiro cenário de envelhecimento."
        if study.project.energia and study.project.energia.cenarios[1:]
        else "",
    )
    revenue = sheet.step(money.revenue, energy, terms.tarifa, id="receita_anual")
    flow = sheet.step(money.cash_flow, revenue, operation=terms.custo_operacao, id="fluxo_anual")
    value = sheet.step(money.net_present_value, flow, recovery, investment=investment, id="vpl")
    if not terms.given("custo_operacao"):
        sheet.warn(
            "sem_custo_de_operacao",
            "O custo de operação e manutenção não foi informado, o que superestima o retorno.",
        )
    if value.value < 0:
        template = "O valor presente líquido é negativo: à taxa de {rate}, o projeto não se paga."
        sheet.warn("vpl_negativo", template, rate=terms.taxa)
    if energy.value:
        sheet.say("O custo nivelado é a tarifa que anularia o valor presente líquido.")
        sheet.step(
            money.levelised_cost,
            investment,
            recovery,
            operation=terms.custo_operacao,
            energy=energy,
            id="custo_nivelado",
        )
    return Appraisal(investment, energy, flow, value)


def _paybacks(sheet: Sheet, terms: Economics, plan: Appraisal) -> Quantity:
    """Returns the simple one."""
    sheet.say(
        "O tempo de retorno é aquele em que o fluxo acumulado repõe o investimento: sem juros, "
        "no simples, e a valor presente, no descontado."
    )
    simple = sheet.step(money.payback, plan.investment, flow=plan.flow, id="payback_simples")
    rate, discounted = terms.taxa, None
    if not rate.value:
        sheet.say("Com taxa nula, o tempo de retorno descontado é igual ao simples.")
        discounted = sheet.record("payback_descontado", simple.named(money.DISCOUNTED_PAYBACK))
    elif rate.value * simple.value < 1:
        discounted = sheet.step(
            money.discounted_payback, rate, plan.investment, flow=plan.flow, id="payback_descontado"
        )
    if discounted is None:
        sheet.warn(
            "sem_payback",
            "Não há tempo de retorno descontado: os juros consomem todo o fluxo anual.",
        )
    elif discounted.value > terms.prazo.value:
        sheet.warn(
            "sem_payback",
            "O investimento não retorna no prazo de {term}: o tempo de retorno descontado é de "
            "{years}.",
            term=terms.prazo,
            years=discounted,
        )
    return simple


def _return_rate(sheet: Sheet, terms: Economics, plan: Appraisal) -> Quantity | None:
    sheet.heading("Tempo de retorno e taxa interna de retorno")
    found = money.return_rate(plan.investment.value, plan.flow.value, terms.prazo.value)
    if plan.flow.value <= 0:
        sheet.warn("sem_payback", "Não há tempo de retorno: a receita não supera o custo anual.")
    if found is None:
        why = "o fluxo anual não é positivo" if plan.flow.value <= 0 else "o investimento é nulo"
        sheet.warn("sem_tir", "Não há taxa interna de retorno, pois {why}.", why=why)
        return None
    simple, rate = _paybacks(sheet, terms, plan), sheet.quantity(money.RETURN_RATE, found)
    if not found:
        sheet.say("Os fluxos somam o próprio investimento: a taxa interna de retorno é nula.")
        return sheet.record("tir", rate)
    sheet.say(
        "A taxa interna de retorno anula o valor presente líquido. Com fluxos iguais, é a taxa à "
        "qual o fator de valor presente da série iguala o tempo de retorno simples."
    )
    arguments = money.annuity_factor, rate, terms.prazo
    return sheet.solved(
        *arguments, unknown=rate, equals=simple, method="iteração de Brent", id="tir"
    )


def _cash_flow(sheet: Sheet, terms: Economics, plan: Appraisal) -> None:
    years = np.arange(int(terms.prazo.value) + 1)
    flows = np.where(years, plan.flow.value, -plan.investment.value)
    present = flows / (1 + terms.taxa.value) ** years
    series = {
        ("fluxo", "Fluxo do ano"): flows,
        ("acumulado", "Acumulado"): flows.cumsum(),
        ("valor_presente", "Valor presente do fluxo"): present,
        ("acumulado_descontado", "Acumulado a valor presente"): present.cumsum(),
    }
    columns = [Column("ano", "Ano", _YEAR), *(Column(*names, _AMOUNT) for names in series)]
    rows = np.column_stack([years, *series.values()]).tolist()
    table = sheet.add(Table("fluxo_caixa", "Fluxo de caixa", columns, rows), to_appendix=True)
    scale, unit = money_scale(float(np.abs(flows.cumsum()).max()))
    marks: list[Mark] = [
        Bars(years, flows / scale, "Fluxo do ano", style=1),
        Line(years, present.cumsum() / scale, "Acumulado a valor presente", style=0),
        Line(years, flows.cumsum() / scale, "Acumulado sem desconto", style=2),
        Guide("y", 0),
    ]
    panel = Panel(marks, Axis("Ano", years=True), Axis(f"Valor ({unit})"))
    figure = Figure("Fluxo de caixa", [panel], 6.0)
    sheet.say(
        "A {figure} mostra o fluxo de caixa, cujos valores estão na {table}, em apêndice. O "
        "acumulado a valor presente termina no valor presente líquido.",
        figure=figure,
        table=table,
    )
    sheet.add(figure)


def write(
    study: Study,
    section: Economics,
    recovery: Recovery,
    budget: Budget | None,
    annual: AnnualEnergy | None,
) -> Appraisal | None:
    """Without a budget, the economic terms serve only the sizing chapters."""
    if budget is None:
        return None
    sheet = study.chapter("economia", "Viabilidade econômica")
    if annual is None or annual.net is None:
        template = "A viabilidade não foi calculada, pois falta a energia. Inclua a seção energia."
        sheet.warn("sem_energia", template)
        return None
    plan = _present_value(sheet, study, budget.total, annual.net, recovery.factor)
    rate = _return_rate(sheet, section, plan)
    _cash_flow(sheet, section, plan)
    for result in filter(None, [plan.value, rate]):
        sheet.highlight(result)
    sheet.conclude(
        "À taxa de {discount} ao ano, o investimento {verdict} no prazo de {term}: o valor "
        "presente líquido é de {value}{rate}.",
        discount=section.taxa,
        verdict="se paga" if plan.value.value >= 0 else "não se paga",
        term=section.prazo,
        value=plan.value,
        rate=f", e a taxa interna de retorno, de {rate} ao ano" if rate else "",
    )
    return plan

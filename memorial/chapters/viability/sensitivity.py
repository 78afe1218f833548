"""Chapter: sensitivity of the net present value. Each optimum has its own, in its chapter."""

from dataclasses import replace
from functools import partial

from memorial.calc import debt, money
from memorial.chapters.study import Earlier, Study
from memorial.chapters.viability.budget import Budget, Line
from memorial.chapters.viability.finance import Appraisal
from memorial.document import Column, Sheet, Table
from memorial.document.report import blocks_of
from memorial.document.tornado import Outcome, Parameter, Swing, add_sensitivity
from memorial.model.operation import AnnualEnergy, AssuredSale
from memorial.model.venture import Venture
from memorial.notation import Quantity, listing
from memorial.notation.sums import quoted

_MOST_ITEMS = 3  # of the budget that are varied one by one
_COLUMNS = [
    Column("vpl", "Valor presente líquido", money.NET_PRESENT_VALUE),
    Column("tir", "Taxa interna", money.RETURN_RATE),
    Column("custo_nivelado", "Custo nivelado", money.LEVELISED_COST),
]
_LOAN_COLUMNS = [
    Column("tir_acionista", "Taxa do acionista", debt.EQUITY_RETURN),
    Column("icsd", "Menor cobertura", debt.COVER),
]


def _outcome(venture: Venture) -> Outcome:
    project = [venture.value, venture.return_rate, venture.levelised_cost]
    if cover := venture.least_cover:
        return [*project, money.internal_rate(venture.equity_flows), cover.ratio]
    return project


def _scaled(venture: Venture, name: str, factor: float) -> Outcome:
    return _outcome(replace(venture, **{name: getattr(venture, name) * factor}))


def _repriced(venture: Venture, budget: Budget, line: Line, factor: float) -> Outcome:
    return _outcome(replace(venture, investment=budget.total_with(line, factor)))


def _parameters(plan: Appraisal, budget: Budget) -> list[Parameter]:
    venture, terms, sale = plan.venture, plan.venture.terms, plan.sale
    varied = [
        ("a", "Tarifa", "tariff", terms.tarifa),
        ("a", "Taxa de desconto", "rate", terms.taxa),
        ("o", "Custo de operação", "operation", terms.custo_operacao),
        ("o", "Investimento", "investment", plan.investment),
    ]
    if terms.financiamento:
        varied.append(("a", "Taxa de juros", "interest", terms.financiamento.juros))
    parameters = [
        Parameter(title, partial(_scaled, venture, name), value, article=article)
        for article, title, name, value in varied
        if value.value
    ]
    energy = partial(_scaled, venture, "energy")
    sells_all = sale.annual and sale.annual.energy.value == sale.energy.value
    if sells_all and sale.annual and (factor := sale.annual.capacity_factor):
        parameters.append(Parameter("Fator de capacidade", energy, factor, max(1, factor.value)))
    else:
        title = "Energia anual" if sells_all else "Energia vendida"
        parameters.append(Parameter(title, energy, sale.energy, article="a"))
    priced = [line for line in budget.lines if line.cost.value]
    dearest = sorted(priced, key=lambda line: -line.cost.value)[:_MOST_ITEMS]
    return parameters + [
        Parameter(f"Preço de “{line.title}”", partial(_repriced, venture, budget, line), line.price)
        for line in (dearest if len(priced) > 1 else [])
    ]


def _conclude(sheet: Sheet, plan: Appraisal, swings: list[Swing]) -> None:
    ends = [[case.outcome[0] or 0 for case in (swing.down, swing.up)] for swing in swings]
    pays = plan.venture.value >= 0
    reversing = [
        swing.parameter.phrase
        for swing, pair in zip(swings, ends, strict=True)
        if any((end >= 0) != pays for end in pair)
    ]
    low, high = (
        quoted(Quantity(money.NET_PRESENT_VALUE, pick(map(pick, ends)))) for pick in (min, max)
    )
    template = "Nas variações estudadas, o valor presente líquido vai de {low} a {high}, e {sign}."
    sign = f"continua {'positivo' if pays else 'negativo'} quando se varia um parâmetro de cada vez"
    if reversing:
        sign = f"muda de sinal quando se varia {listing(reversing, 'ou')}"
    sheet.say(template, low=low, high=high, sign=sign)
    sheet.highlight(low, "Menor valor presente líquido, na sensibilidade")
    sheet.conclude(template, low=low, high=high, sign=sign)


def write(
    study: Study,
    plan: Appraisal | None,
    budget: Budget | None,
    annual: AnnualEnergy | None,
    assured: AssuredSale | None,
    earlier: Earlier,
) -> None:
    project = study.project
    if budget and (annual or assured) and not plan:
        return  # there is no energy to sell, as the viability says
    if not (plan and budget):
        tables = blocks_of(earlier.chapters, Table)
        if not any(table.id.endswith(".sensibilidade") for table in tables):
            message = "não há o que variar. Inclua orcamento e energia, ou uma otimização."
            raise project.refusal("sensibilidade", message)
        return
    sheet = study.chapter("sensibilidade", "Sensibilidade do valor presente líquido")
    sheet.say(
        "A análise mantém as dimensões e as quantidades do projeto. Variam o investimento inteiro "
        "e, um a um, os preços dos itens de maior custo.{loan}",
        loan=" Os juros não alteram o valor presente líquido, que é anterior à dívida."
        * bool(plan.venture.schedule),
    )
    subject, followed = "do valor presente líquido", {"tir": "a taxa interna de retorno"}
    columns = _COLUMNS + _LOAN_COLUMNS * bool(plan.venture.schedule)
    followed["icsd"] = "a menor cobertura da dívida"
    base, parameters = _outcome(plan.venture), _parameters(plan, budget)
    swings = add_sensitivity(
        sheet, project.variation, "vpl", subject, columns, base, parameters, followed
    )
    _conclude(sheet, plan, swings)

"""Chapter: sensitivity of the net present value. Each optimum has its own, in its chapter."""

from dataclasses import dataclass, replace
from functools import partial

from memorial.calc import money
from memorial.chapters.study import Earlier, Study
from memorial.chapters.viability.budget import Budget, Line
from memorial.chapters.viability.finance import Appraisal
from memorial.document import Column, Sheet, Table
from memorial.document.report import blocks_of
from memorial.document.tornado import Outcome, Parameter, Swing, add_sensitivity
from memorial.model.operation import AnnualEnergy
from memorial.notation import Quantity, listing
from memorial.project.sections.economics import Economics

_MOST_ITEMS = 3  # of the budget that are varied one by one
_COLUMNS = [
    Column("vpl", "Valor presente líquido", money.NET_PRESENT_VALUE),
    Column("tir", "Taxa interna", money.RETURN_RATE),
    Column("custo_nivelado", "Custo nivelado", money.LEVELISED_COST),
]


@dataclass(frozen=True)
class _Venture:
    investment: float
    energy: float
    tariff: float
    operation: float
    rate: float
    term: float

    def outcome(self) -> Outcome:
        recovery = money.recovery_formula(self.rate)(self.rate, self.term)
        flow = money.cash_flow(money.revenue(self.energy, self.tariff), operation=self.operation)
        return [
            money.net_present_value(flow, recovery, investment=self.investment),
            money.return_rate(self.investment, flow, self.term),
            money.levelised_cost(
                self.investment, recovery, operation=self.operation, energy=self.energy
            )
            if self.energy
            else None,
        ]

    def scaled(self, name: str, factor: float) -> Outcome:
        return replace(self, **{name: getattr(self, name) * factor}).outcome()

    def repriced(self, budget: Budget, line: Line, factor: float) -> Outcome:
        return replace(self, investment=budget.total_with(line, factor)).outcome()


def _parameters(
    terms: Economics, plan: Appraisal, budget: Budget, annual: AnnualEnergy, venture: _Venture
) -> list[Parameter]:
    varied = [
        ("a", "Tarifa", "tariff", terms.tarifa),
        ("a", "Taxa de desconto", "rate", terms.taxa),
        ("o", "Custo de operação", "operation", terms.custo_operacao),
        ("o", "Investimento", "investment", plan.investment),
    ]
    parameters = [
        Parameter(title, partial(venture.scaled, name), value, article=article)
        for article, title, name, value in varied
        if value.value
    ]
    energy = partial(venture.scaled, "energy")
    if factor := annual.capacity_factor:
        parameters.append(Parameter("Fator de capacidade", energy, factor, max(1, factor.value)))
    else:
        parameters.append(Parameter("Energia anual", energy, plan.energy, article="a"))
    priced = [line for line in budget.lines if line.cost.value]
    dearest = sorted(priced, key=lambda line: -line.cost.value)[:_MOST_ITEMS] if priced[1:] else []
    return parameters + [
        Parameter(f"Preço de “{line.title}”", partial(venture.repriced, budget, line), line.price)
        for line in dearest
    ]


def _conclude(sheet: Sheet, plan: Appraisal, swings: list[Swing]) -> None:
    ends = [[case.outcome[0] or 0 for case in (swing.down, swing.up)] for swing in swings]
    pays = plan.value.value >= 0
    reversing = [
        swing.parameter.phrase
        for swing, pair in zip(swings, ends, strict=True)
        if any((end >= 0) != pays for end in pair)
    ]
    low, high = (Quantity(money.NET_PRESENT_VALUE, pick(map(pick, ends))) for pick in (min, max))
    template = "Nas variações estudadas, o valor presente líquido vai de {low} a {high}, e {sign}."
    sign = "é sempre " + ("positivo" if pays else "negativo")
    if reversing:
        sign = f"muda de sinal quando se varia {listing(reversing, 'ou')}"
    sheet.say(template, low=low, high=high, sign=sign)
    sheet.conclude(template, low=low, high=high, sign=sign)


def write(
    study: Study,
    plan: Appraisal | None,
    budget: Budget | None,
    annual: AnnualEnergy | None,
    earlier: Earlier,
) -> None:
    project = study.project
    terms = project.economia
    assert terms
    if budget and annual and not plan:
        return  # there is no energy to sell, as the viability says
    if not (plan and budget and annual):
        tables = blocks_of(earlier.chapters, Table)
        if not any(table.id.endswith(".sensibilidade") for table in tables):
            message = "não há o que variar. Inclua orcamento e energia, ou uma otimização."
            raise project.refusal("sensibilidade", message)
        return
    sheet = study.chapter("sensibilidade", "Sensibilidade do valor presente líquido")
    given = plan.investment, plan.energy, terms.tarifa, terms.custo_operacao, terms.taxa
    venture = _Venture(*(each.value for each in (*given, terms.prazo)))
    sheet.say(
        "A análise mantém as dimensões e as quantidades do projeto. Variam o investimento inteiro "
        "e, um a um, os preços dos itens de maior custo."
    )
    parameters = _parameters(terms, plan, budget, annual, venture)
    subject = "do valor presente líquido"
    base, followed = venture.outcome(), {"tir": "a taxa interna de retorno"}
    swings = add_sensitivity(
        sheet, project.variation, "vpl", subject, _COLUMNS, base, parameters, followed
    )
    _conclude(sheet, plan, swings)

"""Chapter: whether the energy pays for the investment."""

from dataclasses import dataclass

from memorial.calc import money, taxes
from memorial.chapters.study import Study
from memorial.chapters.viability import indicators
from memorial.chapters.viability.budget import Budget
from memorial.chapters.viability.cash_flow import flow_table, write_cash_flow
from memorial.chapters.viability.financing import write_financing
from memorial.chapters.viability.indicators import Year
from memorial.chapters.viability.sale import write_sale
from memorial.chapters.viability.taxes import write_charges, write_rates, write_taxes
from memorial.document import Sheet
from memorial.model.appraiser import Recovery
from memorial.model.machines import DesignPower
from memorial.model.operation import AnnualEnergy, AssuredSale
from memorial.model.sale import Sale
from memorial.model.venture import Venture
from memorial.notation import Quantity, listing
from memorial.notation.sums import quoted
from memorial.project.sections.economics import Economics


@dataclass(frozen=True)
class Appraisal:
    venture: Venture
    sale: Sale
    investment: Quantity


def _year(sheet: Sheet, terms: Economics, energy: Quantity, installed: Quantity | None) -> Year:
    revenue = sheet.step(money.revenue, energy, terms.tarifa, id="receita_anual")
    write_rates(sheet, terms)
    due = write_taxes(sheet, terms.tributos, revenue) if terms.tributos else None
    costs = terms.custo_operacao
    if terms.encargos:
        charges = write_charges(sheet, terms.encargos, installed)
        costs = sheet.step(taxes.sum_of, [costs, charges], gives=money.YEARLY_COSTS)
    if due:
        flow = sheet.step(money.taxed_flow, revenue, taxes=due, operation=costs, id="fluxo_anual")
    else:
        flow = sheet.step(money.cash_flow, revenue, operation=costs, id="fluxo_anual")
    if not terms.given("custo_operacao"):
        sheet.warn(
            "sem_custo_de_operacao",
            "O custo de operação e manutenção não foi informado, o que superestima o retorno.",
        )
    return Year(energy, costs, flow)


def _state_premises(sheet: Sheet, terms: Economics, venture: Venture) -> None:
    outlays = "O investimento é feito no ano zero"
    if len(venture.outlays) > 1:
        parts = (
            f"{share} no ano {year} ({quoted(Quantity(money.INVESTMENT, float(amount)))})"
            for year, (share, amount) in enumerate(
                zip(terms.desembolso or (), venture.outlays, strict=True)
            )
        )
        outlays = f"O investimento é desembolsado ao longo da construção: {listing(parts)}"
    given = {"tributos": terms.tributos, "encargos": terms.encargos, "reposições": None}
    sheet.say(
        "{outlays}. No fim de cada um dos {term} seguintes entra o fluxo anual, em moeda de hoje e "
        "antes de qualquer financiamento. Não se consideram {left_out}.",
        outlays=outlays,
        term=terms.prazo,
        left_out=listing([*(name for name in given if not given[name]), "valor residual"], "nem"),
    )


def _conclude(sheet: Sheet, terms: Economics, value: Quantity, rate: Quantity | None) -> None:
    if value.value < 0:
        template = "O valor presente líquido é negativo: à taxa de {rate}, o projeto não se paga."
        sheet.warn("vpl_negativo", template, rate=terms.taxa)
    for result in filter(None, [quoted(value), rate]):
        sheet.highlight(result)
    sheet.conclude(
        "À taxa de {discount} ao ano e {taxes} dos tributos, o investimento {verdict} no prazo de "
        "{term}: o valor presente líquido é de {value}{rate}.",
        discount=terms.taxa,
        taxes="depois" if terms.tributos else "antes",
        verdict="se paga" if value.value >= 0 else "não se paga",
        term=terms.prazo,
        value=quoted(value),
        rate=f", e a taxa interna de retorno, de {rate} ao ano" if rate else "",
    )


def write(
    study: Study,
    section: Economics,
    recovery: Recovery,
    budget: Budget | None,
    design: DesignPower | None,
    annual: AnnualEnergy | None,
    assured: AssuredSale | None,
) -> Appraisal | None:
    """Without a budget, the economic terms serve only the sizing chapters."""
    if budget is None:
        for key in filter(section.given, ("tributos", "encargos", "financiamento", "desembolso")):
            raise section.refusal(key, "o fluxo de caixa depende da seção orcamento. Inclua-a.")
        return None
    sheet = study.chapter("economia", "Viabilidade econômica")
    if not (sale := write_sale(sheet, study, section, annual, assured)):
        return None
    installed = design.installed if design else study.project.usina.potencia_instalada
    year, loan = _year(sheet, section, sale.energy, installed), section.financiamento
    venture = Venture(
        section,
        investment=budget.total.value,
        energy=sale.yearly,
        tariff=section.tarifa.value,
        operation=section.custo_operacao.value,
        charges=year.costs.value - section.custo_operacao.value,
        rate=section.taxa.value,
        interest=loan.juros.value if loan else 0.0,
    )
    sheet.heading("Valor presente líquido e custo da energia")
    _state_premises(sheet, section, venture)
    table, even = flow_table(venture), len(venture.outlays) == 1 and all(sale.factors == 1)
    if even:
        value = indicators.even_value(sheet, venture, budget.total, year, recovery.factor)
    else:
        value = indicators.uneven_value(sheet, venture, table)
    sheet.heading("Tempo de retorno e taxa interna de retorno")
    if even:
        rate = indicators.even_return(sheet, section, budget.total, year.flow)
    else:
        rate = indicators.uneven_return(sheet, venture)
    write_cash_flow(sheet, venture, table)
    _conclude(sheet, section, value, rate)
    if loan:
        study.assume(loan, "sistema")
        write_financing(sheet, loan, venture, sale, budget.total)
    return Appraisal(venture, sale, budget.total)

"""Present value, levelised cost, paybacks and rate of return: in closed form, or year by year."""

from dataclasses import dataclass

from memorial.calc import money
from memorial.document import Sheet, Table
from memorial.document.prose import join, prose
from memorial.model.venture import Venture
from memorial.notation import Quantity
from memorial.notation.sums import quoted
from memorial.project.sections.economics import Economics


@dataclass(frozen=True)
class Year:
    """The first of operation, before any ageing."""

    energy: Quantity
    costs: Quantity  # operation and charges
    flow: Quantity


def _break_even(sheet: Sheet, venture: Venture) -> None:
    if not venture.taxes.any():
        sheet.say("O custo nivelado é a tarifa que anularia o valor presente líquido.")
    elif (found := venture.break_even_tariff()) is not None:
        sheet.say(
            "O custo nivelado não inclui os tributos. Com eles, a tarifa que anula o valor "
            "presente líquido, achada por iteração, é {tariff:=}.",
            tariff=sheet.quantity(money.BREAK_EVEN_TARIFF, found, id="tarifa_equilibrio"),
        )


def even_value(
    sheet: Sheet, venture: Venture, investment: Quantity, year: Year, recovery: Quantity
) -> Quantity:
    value = sheet.step(
        money.net_present_value, year.flow, recovery, investment=investment, id="vpl"
    )
    if year.energy.value:
        sheet.step(
            money.levelised_cost,
            investment,
            recovery,
            operation=year.costs,
            energy=year.energy,
            id="custo_nivelado",
        )
        _break_even(sheet, venture)
    return value


def uneven_value(sheet: Sheet, venture: Venture, table: Table) -> Quantity:
    outlays = sheet.quantity(money.OUTLAYS_WORTH, venture.outlays_worth, id="valor_presente_obra")
    cash = sheet.quantity(money.CASH_WORTH, venture.worth(venture.cash))
    sheet.say(
        "Os fluxos diferem de um ano a outro ({table}, em apêndice). Trazidos ao ano zero, os "
        "desembolsos somam {outlays:=}, e os fluxos da operação, {cash:=}.",
        table=table,
        outlays=quoted(outlays),
        cash=quoted(cash),
    )
    value = sheet.step(money.value_of_flows, cash, outlays=outlays, id="vpl")
    if venture.energy.any():
        yearly = venture.operation + venture.charges
        costs = sheet.quantity(money.COSTS_WORTH, venture.worth(yearly))
        energy = sheet.quantity(money.ENERGY_WORTH, venture.worth(venture.energy))
        sheet.say(
            "Do mesmo modo, a operação e os encargos somam {costs:=}, e a energia, {energy:=}.",
            costs=quoted(costs),
            energy=energy,
        )
        sheet.step(money.cost_of_flows, outlays, costs=costs, energy=energy, id="custo_nivelado")
        _break_even(sheet, venture)
    return value


def _paybacks(sheet: Sheet, terms: Economics, investment: Quantity, flow: Quantity) -> Quantity:
    """Returns the simple one."""
    sheet.say(
        "O tempo de retorno é aquele em que o fluxo acumulado repõe o investimento: sem juros, "
        "no simples, e a valor presente, no descontado."
    )
    simple = sheet.step(money.payback, investment, flow=flow, id="payback_simples")
    rate, discounted = terms.taxa, None
    if not rate.value:
        sheet.say("Com taxa nula, o tempo de retorno descontado é igual ao simples.")
        discounted = sheet.record("payback_descontado", simple.named(money.DISCOUNTED_PAYBACK))
    elif rate.value * simple.value < 1:
        discounted = sheet.step(
            money.discounted_payback, rate, investment, flow=flow, id="payback_descontado"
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


def even_return(
    sheet: Sheet, terms: Economics, investment: Quantity, flow: Quantity
) -> Quantity | None:
    found = money.return_rate(investment.value, flow.value, terms.prazo.value)
    if flow.value <= 0:
        sheet.warn("sem_payback", "Não há tempo de retorno: a receita não supera o custo anual.")
    if found is None:
        why = "o fluxo anual não é positivo" if flow.value <= 0 else "o investimento é nulo"
        sheet.warn("sem_tir", "Não há taxa interna de retorno, pois {why}.", why=why)
        return None
    simple = _paybacks(sheet, terms, investment, flow)
    rate = sheet.quantity(money.RETURN_RATE, found)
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


def uneven_return(sheet: Sheet, venture: Venture) -> Quantity | None:
    present = venture.flows * venture.discounts
    paybacks = [
        prose("em {years:=}, {how}", years=sheet.quantity(symbol, years, id=id), how=how)
        for id, symbol, flows, how in (
            ("payback_simples", money.PAYBACK, venture.flows, "sem desconto"),
            ("payback_descontado", money.DISCOUNTED_PAYBACK, present, "a valor presente"),
        )
        if (years := money.payback_of(flows)) is not None
    ]
    if paybacks:
        template = "A contar do ano zero, o fluxo acumulado repõe o investimento {when}."
        sheet.say(template, when=join([*paybacks], ", e "))
    if venture.value < 0:
        template = "A valor presente, o investimento não retorna em {term} de operação."
        sheet.warn("sem_payback", template, term=venture.terms.prazo)
    if (found := venture.return_rate) is None:
        template = "Não há taxa interna de retorno: não existe uma só taxa que anule estes fluxos."
        sheet.warn("sem_tir", template)
        return None
    rate = sheet.quantity(money.RETURN_RATE, found, id="tir")
    sheet.say("A taxa que anula o valor presente líquido, achada por iteração, é {r:=}.", r=rate)
    return rate

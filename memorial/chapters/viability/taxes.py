"""The taxes and the charges of one year, and the rates that the engineer must confirm."""

from memorial.calc import taxes
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.venture import yearly_taxes
from memorial.notation import Quantity, Symbol, listing
from memorial.notation.sums import quoted
from memorial.project.sections.economics import Economics
from memorial.project.sections.taxes import DEFAULTS_DATE, PRESUMED_PROFIT_KEYS, Charges, Taxes

_COLUMNS = [
    Column("tributo", "Tributo ou encargo"),
    Column("simbolo", "Símbolo"),
    Column("valor", "Valor", right=True),
    Column("data", "Data de referência"),
    Column("situacao", "Situação"),
]


def _rows(section: Taxes | Charges, keys: tuple[str, ...]) -> list[list[Cell]]:
    return [
        [
            rate.symbol.description,
            prose("{symbol}", symbol=rate.symbol),
            rate,
            DEFAULTS_DATE if rate.origin else section.data or "não informada",
            "a confirmar",
        ]
        for key in keys
        if (rate := getattr(section, key))
    ]


def write_rates(sheet: Sheet, terms: Economics) -> None:
    rates, charges = terms.tributos, terms.encargos
    if not (rates or charges):
        return
    rows: list[list[Cell]] = []
    if rates:
        rows += _rows(rates, ("sobre_receita", *PRESUMED_PROFIT_KEYS * rates.presumes_profit))
    if charges:
        rows += _rows(charges, ("uso_rede", "fiscalizacao", "outros"))
    if rows:
        sheet.show(
            "Os tributos e os encargos seguem a {table}, e valem por todo o prazo.",
            table=Table("tributos", "Tributos e encargos, a confirmar", _COLUMNS, rows, dense=True),
        )
    left_out = {
        "os tributos sobre a receita": rates and rates.sobre_receita,
        "o IRPJ e a CSLL": rates and rates.regime,
        "o uso da rede": charges and charges.uso_rede,
        "a taxa de fiscalização": charges and charges.fiscalizacao,
    }
    missing = listing(name for name, given in left_out.items() if not given)
    sheet.warn(
        "confirmar_tributos",
        "Os tributos e os encargos mudam com a legislação: confirme cada um, na data da análise."
        "{missing}",
        missing=f" Ficaram fora do fluxo de caixa, por falta de dado: {missing}." * bool(missing),
    )


def write_taxes(sheet: Sheet, rates: Taxes, revenue: Quantity) -> Quantity | None:
    if rates.presumes_profit and revenue.value > rates.teto_receita.value:
        sheet.warn(
            "acima_do_lucro_presumido",
            "A receita, de {revenue}, passa do teto do lucro presumido, de {ceiling}. O lucro real "
            "não é calculado neste memorial.",
            revenue=quoted(revenue),
            ceiling=rates.teto_receita,
        )
    if not (due := yearly_taxes(sheet.step, rates, revenue)):
        return None
    return _sum(sheet, due, taxes.TAXES, "tributos_anuais")


def write_charges(sheet: Sheet, charges: Charges, installed: Quantity | None) -> Quantity:
    due = []
    for key, formula in (("uso_rede", taxes.wire_charge), ("fiscalizacao", taxes.fee)):
        if price := getattr(charges, key):
            assert installed  # there is no energy without a power
            due.append(sheet.step(formula, price, installed, id=key))
    due += [charges.outros] if charges.outros else []
    return _sum(sheet, due, taxes.CHARGES, "encargos_anuais")


def _sum(sheet: Sheet, amounts: list[Quantity], symbol: Symbol, id: str) -> Quantity:
    if len(amounts) == 1:
        return sheet.record(id, amounts[0])
    return sheet.step(taxes.sum_of, amounts, gives=symbol, id=id)

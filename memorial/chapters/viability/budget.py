"""Chapter: the budget, whose quantities may be results of the chapters before it."""

import difflib
from dataclasses import dataclass, replace

from memorial.calc import budget
from memorial.calc.budget import ACCOUNT_COST, ACCOUNTS, ITEM_COST, MEASURED_IN, SUBTOTAL
from memorial.chapters.study import Earlier, Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.document.report import records_of
from memorial.model.layout import Layout
from memorial.model.machines import DesignPower
from memorial.notation import Quantity, Symbol, constant, fold, listing, upper_first
from memorial.notation.numbers import spell
from memorial.notation.sums import decimals_of_thousands, quoted
from memorial.notation.units import unit
from memorial.project.schema import Project
from memorial.project.sections.budget import BudgetItem, mismatch
from memorial.project.walk import entries

_SHARE = Symbol("", "Parcela do investimento", "%", decimals=1)
_ONE = constant(budget.amount_symbol("R$"), "1")


@dataclass(frozen=True)
class Line:
    id: str
    title: str
    amount: Quantity
    price: Quantity
    cost: Quantity
    basis: str  # the results that give the quantity or the price, in words
    follows: tuple[int, ...]  # the earlier lines to whose sum this one is proportional
    account: str | None


@dataclass(frozen=True)
class Budget:
    lines: list[Line]
    total: Quantity

    def total_with(self, changed: Line, factor: float) -> float:
        """With one line's price multiplied, and the percentages on it following suit."""
        costs: list[float] = []
        for line in self.lines:
            before = sum(self.lines[at].cost.value for at in line.follows)
            growth = sum(costs[at] for at in line.follows) / before if before else 1
            costs.append(line.cost.value * growth * (factor if line is changed else 1))
        return sum(costs)


def _nameable(project: Project, layout: Layout, earlier: Earlier) -> dict[str, Quantity | str]:
    """The project's numbers by their keys, and the results so far by their ids."""
    built = project.model_copy(update={key: each for key, each in vars(layout).items() if each})
    given = {e.key: e.value for e in entries(built) if isinstance(e.value, Quantity)}
    records = records_of(earlier.chapters)
    return given | {id: record.value for id, record in records.items()}


def _look_up(item: BudgetItem, key: str, known: dict[str, Quantity | str]) -> Quantity | None:
    name = getattr(item, key)
    if not isinstance(name, str):
        return name if isinstance(name, Quantity) else None
    found = known.get(name)
    if isinstance(found, Quantity) and found.value >= 0:
        return found
    if found is not None:
        raise item.refusal(key, f"o resultado {name} vale “{found}” e não serve ao orçamento.")
    guesses = difflib.get_close_matches(name, list(known), n=3)
    raise item.refusal(
        key,
        f"resultado desconhecido: {name} não existe entre os calculados antes deste item. "
        + (f"Você quis dizer {listing(guesses, 'ou')}? " if guesses else "")
        + "Os nomes aparecem em: memorial calcular --json.",
    )


def _price(item: BudgetItem, known: dict[str, Quantity | str]) -> Quantity:
    price = _look_up(item, "preco", known)
    assert price
    if price.symbol.unit_text not in MEASURED_IN:
        raise item.refusal("preco", f"{item.preco} vale {price}, que não é um preço. Troque-o.")
    return price.named(budget.price_symbol(price.symbol.unit_text))


def _line(
    sheet: Sheet, name: str, item: BudgetItem, known: dict[str, Quantity | str], above: list[Line]
) -> Line:
    price, amount = _price(item, known), _look_up(item, "quantidade", known)
    if why := mismatch(amount, price):
        raise item.refusal("quantidade", why)
    names = [each for each in (item.quantidade, item.preco) if isinstance(each, str)]
    cited = [known[name] for name in names]
    basis = [each.symbol.description for each in cited if isinstance(each, Quantity)]
    draft, per = sheet.unprinted(fold(name), str(len(above) + 1)), price.symbol.unit_text
    follows = tuple(at for at, line in enumerate(above) if line.id in names)
    if amount is None and per == "%":
        if not above:
            message = "a porcentagem incide sobre os itens anteriores. Ponha este depois deles."
            raise item.refusal("preco", message)
        costs = [line.cost for line in above]
        amount = draft.step(budget.total_cost, costs, gives=SUBTOTAL)
        basis, follows = [*basis, "Soma dos itens anteriores"], tuple(range(len(above)))
    amount = amount or _ONE
    cost = draft.step(budget.item_cost(per), amount, price.at(draft.index), id="custo")
    title = item.descricao or upper_first(name.replace("_", " "))
    id = draft.full_id("custo")
    return Line(id, title, amount, price, cost, "; ".join(basis), follows, item.conta)


def _factors(line: Line, last_digit: float) -> tuple[str, str]:
    """The quantity and the price, with digits enough for their product to give the cost."""
    per = line.price.symbol.unit
    measure = unit(MEASURED_IN[per.text])
    for extra in range(14):
        amount, price = line.amount.rounded(measure, extra), line.price.rounded(per, extra)
        amount = line.amount.rounded(measure) if amount == line.amount.rounded(measure) else amount
        price = line.price.rounded(per) if price == line.price.rounded(per) else price
        if abs(float(amount * price) * measure.size * per.size - line.cost.value) < last_digit / 2:
            break
    return measure.attach(spell(amount)), per.attach(spell(price))


def _table(lines: list[Line], total: Quantity) -> Table:
    columns = [
        Column("item", "Item"),
        Column("origem", "Origem"),
        Column("quantidade", "Quantidade", right=True),
        Column("preco", "Preço unitário", right=True),
        Column("custo", "Custo", replace(ITEM_COST, name="")),
        Column("parcela", "Parcela", _SHARE),
    ]
    decimals = decimals_of_thousands(
        max(abs(each.value) for each in (total, *(line.cost for line in lines)))
    )
    last_digit = 1 if decimals is None else 1000 / 10**decimals
    rows: list[list[Cell]] = [
        [
            line.title,
            line.basis or "Informado",
            *_factors(line, last_digit),
            line.cost,
            line.cost.value / total.value if total.value else None,
        ]
        for line in lines
    ]
    if any(line.account for line in lines):
        columns.insert(1, Column("conta", "Conta"))
        for row, line in zip(rows, lines, strict=True):
            row.insert(1, line.account)
    note = prose("Os custos são mostrados arredondados, mas somados sem arredondamento.")
    return Table("itens", "Orçamento", columns, rows, [("Investimento", total)], note)


def _write_accounts(sheet: Sheet, lines: list[Line], total: Quantity) -> None:
    rows: list[list[Cell]] = []
    for number, name in (*ACCOUNTS.items(), (None, "Sem conta")):
        if costs := [line.cost for line in lines if line.account == number]:
            steps = sheet.unprinted(index=number or "s")
            id = f"conta_{number}" if number else "sem_conta"
            cost = steps.step(budget.total_cost, costs, gives=ACCOUNT_COST, id=id)
            rows.append([number, name, cost, cost.value / total.value if total.value else None])
    columns = [
        Column("conta", "Conta"),
        Column("descricao", "Descrição"),
        Column("custo", "Custo", replace(ACCOUNT_COST, name="")),
        Column("parcela", "Parcela", _SHARE),
    ]
    table = Table("contas", "Orçamento por contas", columns, rows, [("Investimento", total)])
    sheet.show("A {table} soma os itens de cada conta.", table=table)


def write(study: Study, layout: Layout, design: DesignPower | None, earlier: Earlier) -> Budget:
    known = _nameable(study.project, layout, earlier)
    sheet = study.chapter("orcamento", "Orçamento")
    lines: list[Line] = []
    for name, item in study.project.orcamento.items():
        lines.append(_line(sheet, name, item, known, lines))
        known[lines[-1].id] = lines[-1].cost
    if not lines:
        raise study.project.refusal("orcamento", "não há nenhum item. Inclua um ou apague a seção.")
    total = sheet.step(budget.total_cost, [line.cost for line in lines], id="total", shown=False)
    table = _table(lines, total)
    linked = " Onde a origem cita uma grandeza, o valor vem do cálculo e acompanha o projeto."
    sheet.show(
        "Na {table}, o custo de cada item é a quantidade vezes o preço unitário, e a soma dá o "
        "investimento, {total:=}.{linked}",
        table=table,
        total=quoted(total),
        linked=linked if any(line.basis for line in lines) else "",
    )
    if any(line.account for line in lines):
        _write_accounts(sheet, lines, total)
    power = design.installed if design else study.project.usina.potencia_instalada
    unit_cost = power and sheet.step(budget.cost_per_power, total, power, id="custo_por_kw")
    sheet.highlight(quoted(total))
    sheet.conclude(
        "O investimento orçado é de {total}{each}.",
        total=quoted(total),
        each=f", ou {unit_cost} instalado" if unit_cost else "",
    )
    return Budget(lines, total)

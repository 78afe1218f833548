"""A canal's quantities and costs."""

from dataclasses import dataclass

from memorial.calc import appraisal, canal, excavation
from memorial.calc.symbols import LENGTH
from memorial.chapters.canals.canal_figures import excavation_figure
from memorial.chapters.canals.canal_flow import CanalFlow
from memorial.chapters.costs.appraisal_steps import COST_COLUMNS, explain_loss, write_costs
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.appraiser import Appraiser, Recovery
from memorial.model.canal_take_off import ITEMS, take_off
from memorial.notation import Quantity, listing


@dataclass(frozen=True)
class _Works:
    flow: CanalFlow
    amounts: dict[str, Quantity]
    costs: list[Quantity]  # the `COST_COLUMNS`, as far as the project gives their terms


def _construction(sheet: Sheet, study: Study, amounts: dict[str, Quantity]) -> Quantity | None:
    terms = study.project.economia
    if not (terms and terms.given("precos")):
        return None
    if missing := [key for key in amounts if not getattr(terms.precos, key)]:
        template = "O custo do canal não foi calculado. Em economia.precos, falta: {keys}."
        sheet.warn("sem_preco", template, keys=listing(missing))
        return None
    prices = [getattr(terms.precos, key) for key in amounts]
    if "manta" in amounts:
        pairs = [each for pair in zip(amounts.values(), prices, strict=True) for each in pair]
        return sheet.step(excavation.cost_with_liner, *pairs, id="custo_construcao")
    volumes = list(amounts.values())
    return sheet.step(excavation.cost_of_volumes, volumes, prices, id="custo_construcao")


def _reach_works(
    sheet: Sheet,
    study: Study,
    flow: CanalFlow,
    appraiser: Appraiser | None,
    recovery: Recovery | None,
) -> _Works:
    amounts = take_off(sheet.step, flow.reach, flow.base, flow.height, sheet.say)
    for key, item in ITEMS.items():
        sheet.record(item.id, amounts.get(key) or sheet.quantity(item.amount, 0))
    construction = _construction(sheet, study, amounts)
    if not (construction and appraiser and recovery):
        return _Works(flow, amounts, [construction] if construction else [])
    explain_loss(appraiser, sheet)
    costs = write_costs(
        appraiser, sheet, construction, flow.lost_power, [flow.reach.part()], recovery
    )
    return _Works(flow, amounts, costs)


def _tables(works: list[_Works]) -> list[Table]:
    used = {key: item for key, item in ITEMS.items() if any(key in w.amounts for w in works)}
    columns = [
        REACH_COLUMN,
        Column("comprimento", "Extensão", LENGTH),
        Column("altura", "Altura", canal.HEIGHT),
    ]
    columns += [Column(item.id, item.title, item.amount) for item in used.values()]
    amounts: list[list[Cell]] = [
        [w.flow.reach.number, w.flow.reach.length, w.flow.height, *map(w.amounts.get, used)]
        for w in works
    ]
    tables = [Table("quantitativos", "Quantitativos do canal por trecho", columns, amounts)]
    if known := min(len(each.costs) for each in works):
        costs: list[list[Cell]] = [[w.flow.reach.number, *w.costs[:known]] for w in works]
        title = "Custos do canal por trecho"
        tables.append(Table("custos", title, [REACH_COLUMN, *COST_COLUMNS[:known]], costs))
    return tables


def _totals(sheet: Sheet, works: list[_Works]) -> list[Quantity]:
    """Of the whole canal. The steps go to the data formats; the tables print their results."""
    draft, (quantities, *costs) = sheet.unprinted(), _tables(works)
    amounts = []
    for key, item in ITEMS.items():
        if terms := [each.amounts[key] for each in works if key in each.amounts]:
            amounts.append(draft.step(item.total, terms, id=item.id, symbol=item.amount))
        else:
            draft.quantity(item.amount, 0, id=item.id)
    sums = [
        draft.step(appraisal.sum_of_costs, list(terms), id=column.id, symbol=column.symbol)
        for column, *terms in zip(COST_COLUMNS, *(each.costs for each in works), strict=False)
    ]
    sheet.say(
        "A {table} reúne os quantitativos de todos os trechos{costs}.",
        table=quantities,
        costs=prose(", e a {table}, os custos", table=costs[0]) if costs else "",
    )
    for table, totals in zip([quantities, *costs], (amounts, sums), strict=False):
        table.totals = [(each.symbol.description, each) for each in totals]
        sheet.add(table)
    return sums


def write_works(
    sheet: Sheet,
    study: Study,
    flows: list[CanalFlow],
    appraiser: Appraiser | None,
    name: str,
    recovery: Recovery | None,
) -> None:
    """For the reaches that describe their ground. The one that loses most prints in full."""
    dug = [flow for flow in flows if flow.reach.keys.terreno]
    drafts = [flow.reach.draft(sheet) for flow in dug]
    works = [
        _reach_works(d, study, flow, appraiser, recovery)
        for d, flow in zip(drafts, dug, strict=True)
    ]
    shown = max(works, key=lambda each: each.flow.loss.value)
    figure = excavation_figure(shown.flow)
    sheet.heading("Quantitativos e custos" if shown.costs else "Quantitativos")
    sheet.show(
        "O canal é cortado em uma encosta de declividade constante, com a borda do lado do vale "
        "no topo {ground} ({figure}). Escavam-se a própria seção e a cunha que abre a plataforma"
        "{cover}.{reach}",
        cover="" if shown.flow.reach.in_soil else ", depois de removido o solo que as cobre",
        ground="do terreno" if shown.flow.reach.in_soil else "da rocha, sob a capa de solo",
        figure=figure,
        reach=f" Detalha-se o trecho {shown.flow.reach.number}." if flows[1:] else "",
    )
    sheet.include_one(drafts, works.index(shown))
    costs = _totals(sheet, works) if flows[1:] else shown.costs
    if len(dug) < len(flows):
        template = "Os quantitativos e os custos do {name} não incluem os trechos sem terreno."
        sheet.warn("quantitativos_parciais", template, name=name)
    if costs:
        sheet.conclude(
            "A construção do {name} é estimada em {cost}"
            + ("; com a energia perdida, o custo total é de {total}." if costs[1:] else "."),
            name=name,
            cost=costs[0],
            total=costs[-1],
        )

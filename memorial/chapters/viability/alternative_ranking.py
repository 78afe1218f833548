"""The figures by which alternatives are compared, and the choice of the best."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from memorial.document import Cell, Check, Column, Notice, Sheet, Table
from memorial.document.blocks import Chapter, Unverified
from memorial.document.prose import Prose, prose
from memorial.document.report import blocks_of, records_of
from memorial.notation import Quantity, Symbol, counted, listing, lower_first
from memorial.notation.sums import quoted
from memorial.project.sections.comparison import CRITERIA, Comparison

_OPTIONS_ACROSS = 4
_COUNT = Symbol("", "Contagem", decimals=0)
_TIE = 1e-9


@dataclass(frozen=True)
class Measure:
    """`result` is a pattern of ids; of several that match, `pick` takes one."""

    id: str
    title: str
    result: str
    pick: Callable[..., Quantity] = max


_MEASURES = [
    Measure("queda_bruta", "Queda bruta", r"usina\.queda_bruta"),
    Measure("vazao_projeto", "Vazão de projeto", r"usina\.vazao_projeto"),
    Measure("canal_comprimento", "Comprimento do canal", r"canal\.comprimento"),
    Measure("canal_base", "Maior base do canal", r"canal\.(trecho_\d+\.)?base"),
    Measure("aducao_comprimento", "Comprimento da adução", r"aducao\.comprimento"),
    Measure("comprimento", "Comprimento do conduto", r"conduto\.comprimento"),
    Measure("diametro", "Menor diâmetro do conduto", r"conduto\.trecho_\d+\.diametro", min),
    Measure("velocidade", "Maior velocidade no conduto", r"conduto\.trecho_\d+\.velocidade"),
    Measure("perda_carga", "Perda de carga", r"usina\.perda_carga"),
    Measure("queda_liquida", "Queda líquida", r"usina\.queda_liquida"),
    Measure("potencia", "Potência", r"usina\.potencia"),
    Measure("sobrepressao", "Sobrepressão do golpe de aríete", r"golpe_ariete\.sobrepressao"),
    Measure("blocos_apoio", "Blocos de apoio", r"apoios\.blocos"),
    Measure("concreto_ancoragem", "Concreto das ancoragens intermediárias", r"ancoragem\.volume"),
    Measure("energia", "Energia anual", r"energia\.energia_anual"),
    Measure("energia_p90", "Energia anual P90", r"energia\.p90"),
    Measure("energia_vendida", "Energia vendida", r"economia\.energia_vendida"),
    Measure("canal_custo", "Canal: construção e energia perdida", r"canal\.custo_total"),
    Measure(
        "conduto_custo",
        "Conduto econômico: construção e energia perdida",
        r"diametro_economico\.custo_total",
    ),
    Measure("investimento", "Investimento", r"orcamento\.total"),
    Measure("vpl", "Valor presente líquido", r"economia\.vpl"),
    Measure("tir", "Taxa interna de retorno", r"economia\.tir"),
    Measure("payback_descontado", "Tempo de retorno descontado", r"economia\.payback_descontado"),
    Measure("custo_nivelado", "Custo nivelado da energia", r"economia\.custo_nivelado"),
    Measure("icsd", "Menor cobertura da dívida", r"economia\.icsd_minimo"),
    Measure("tir_acionista", "Taxa de retorno do acionista", r"economia\.tir_acionista"),
]
_LOWER_IS_BETTER = ("custo_nivelado", "investimento")


@dataclass(frozen=True)
class Option:
    """The base project or an alternative."""

    name: str
    measures: dict[str, Quantity]
    failed: list[Check]
    warnings: int
    unverified: int


def option_of(name: str, chapters: list[Chapter]) -> Option:
    results = [(id, record.value) for id, record in records_of(chapters).items()]
    measures = {}
    for measure in _MEASURES:
        matches = re.compile(measure.result).fullmatch
        if found := [value for id, value in results if isinstance(value, Quantity) and matches(id)]:
            measures[measure.id] = measure.pick(found)
    failed = [check for check in blocks_of(chapters, Check) if not check.passes]
    warnings = {each.text for each in blocks_of(chapters, Notice)}
    unverified = {each.id for each in blocks_of(chapters, Unverified)}
    return Option(name, measures, failed, len(warnings), len(unverified))


def comparison_tables(options: list[Option]) -> list[Table]:
    """First the one for the data formats, a row for each option; then those of the page."""
    columns = []
    for measure in _MEASURES:
        if found := [each.measures[measure.id] for each in options if measure.id in each.measures]:
            symbol = replace(found[0].symbol, name="", index="")
            columns.append(Column(measure.id, measure.title, symbol))
    rows: list[list[Cell]] = [
        [
            o.name,
            *(o.measures.get(column.id) for column in columns),
            len(o.failed),
            o.warnings,
            o.unverified,
        ]
        for o in options
    ]
    columns.append(Column("nao_atendidas", "Verificações não atendidas", _COUNT))
    columns.append(Column("avisos", "Avisos", _COUNT))
    columns.append(Column("nao_verificados", "Itens não verificados", _COUNT))
    title = "Comparação das alternativas"
    tables = [
        Table("comparacao", title, [Column("alternativa", "Opção"), *columns], rows, shown=False)
    ]
    for start in range(0, len(rows), _OPTIONS_ACROSS):
        across = rows[start : start + _OPTIONS_ACROSS]
        heads = [Column("grandeza", "Grandeza"), Column("unidade", "Unidade")]
        heads += [Column("", str(row[0]), right=True) for row in across]
        lines: list[list[Cell]] = [
            [column.title, column.printed_unit, *(column.printed(row[at]) for row in across)]
            for at, column in enumerate(tables[0].columns[1:], 1)
        ]
        tables.append(Table("", title + (" (continuação)" if start else ""), heads, lines))
    return tables


def _criterion(settings: Comparison, options: list[Option]) -> str | None:
    if settings.criterio is None:
        return next((id for id in CRITERIA if all(id in o.measures for o in options)), None)
    if not any(settings.criterio in option.measures for option in options):
        message = "nenhuma alternativa tem este resultado. Complete os dados ou mude o critério."
        raise settings.refusal("criterio", message)
    return settings.criterio


def _best(options: list[Option], criterion: str) -> list[Option]:
    """Those that tie for the first place, the one with the fewest failed checks first."""
    sign = -1 if criterion in _LOWER_IS_BETTER else 1
    scored = [(sign * o.measures[criterion].value, o) for o in options if criterion in o.measures]
    top = max((score for score, _ in scored), default=0)
    tied = [option for score, option in scored if top - score <= _TIE * abs(top)]
    return sorted(tied, key=lambda option: len(option.failed))


def _reservation(best: Option, options: list[Option], criterion: str) -> Prose:
    sound = _best([option for option in options if not option.failed], criterion)
    return prose(
        "A opção “{name}” não atende a {count}: {titles}. {way_out}",
        name=best.name,
        count=counted(len(best.failed), "verificação", "verificações"),
        titles="; ".join(lower_first(check.title) for check in best.failed),
        way_out=f"Entre as que atendem a todas as feitas, a melhor é “{sound[0].name}”, com "
        f"{quoted(sound[0].measures[criterion])}."
        if sound
        else "Nenhuma das opções classificadas atende a todas.",
    )


def choose(sheet: Sheet, settings: Comparison, options: list[Option]) -> None:
    criterion = _criterion(settings, options)
    if criterion is None:
        sheet.say("As opções não têm em comum um resultado que permita classificá-las.")
        return
    best, *tied = _best(options, criterion)
    sheet.record_text("criterio", CRITERIA[criterion], "Critério de escolha entre as alternativas")
    sheet.record_text("melhor", best.name, "Melhor alternativa")
    unranked = [f"“{option.name}”" for option in options if criterion not in option.measures]
    verdict = prose(
        "Pelo critério de {criterion}, a melhor opção é “{name}”, com {value}{tie}.{unranked}",
        criterion=CRITERIA[criterion],
        name=best.name,
        value=quoted(best.measures[criterion]),
        tie=f", em empate com {listing(f'“{option.name}”' for option in tied)}" if tied else "",
        unranked=f" Sem esse resultado, não se classificou {listing(unranked, 'nem')}."
        if unranked
        else "",
    )
    title = next(measure.title for measure in _MEASURES if measure.id == criterion)
    sheet.highlight(quoted(best.measures[criterion]), f"{title} da melhor opção, “{best.name}”")
    sheet.say("{verdict}", verdict=verdict)
    reservation = _reservation(best, options, criterion) if best.failed else Prose()
    if reservation:
        sheet.warn("melhor_nao_atende", "{text}", text=reservation)
    sheet.conclude("{a}{gap}{b}", a=verdict, gap=" " if reservation else "", b=reservation)

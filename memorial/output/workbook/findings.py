"""The sheets that gather what was found: the summary, the checks and the results by id."""

from memorial.document.blocks import Check, Record
from memorial.document.report import Document
from memorial.document.tables import SIZED, verdict
from memorial.notation.quantity import Quantity
from memorial.output.workbook.calculation import CalculationSheet
from memorial.output.workbook.grid import (
    BOLD,
    CENTRED,
    FAILS,
    FIXED,
    INPUT,
    MUTED,
    PASSES,
    RIGHT,
    Book,
    Entry,
    Grid,
    Link,
    Live,
    digits,
)
from memorial.output.workbook.inputs import InputSheet, symbol_of

_CHECK_COLUMNS = {
    "Verificação": 48,
    "Valor": 13,
    "Relação": 9,
    "Limite": 13,
    "Unidade": 10,
    "Folga": 10,
    "Situação": 16,
    "Natureza": 24,
    "Identificador": 36,
    "Se passar do limite": 50,
}
_RESULT_COLUMNS = {
    "Identificador": 46,
    "Grandeza": 52,
    "Valor": 16,
    "Unidade": 10,
    "No memorial": 16,
    "Natureza": 24,
}
_UNCHANGED = "As entradas são as do memorial."
_CHANGED = (
    "ENTRADAS ALTERADAS. Os valores fixos, os avisos, a escolha entre fórmulas e o trecho que "
    "governa cada verificação continuam os do memorial. Confirme com o programa."
)


def write_checks(book: Book, checks: list[Check], calculation: CalculationSheet) -> Live:
    """Returns the count of those that fail, for the summary."""
    grid = Grid(book, "Verificações", "Verificações", list(_CHECK_COLUMNS.values()))
    grid.banner("A folga é a distância até o limite, em relação a ele; é negativa além do limite.")
    grid.header(list(_CHECK_COLUMNS))
    for check in checks:
        grid.add(_check_row(check, grid, calculation))
    grid.highlight(f"G1:G{grid.row}", verdict(True), PASSES)
    grid.highlight(f"G1:G{grid.row}", verdict(False), FAILS)
    failed = sum(not check.passes for check in checks)
    return Live(f"=COUNTIF('{grid.name}'!G1:G{grid.row},\"{verdict(False)}\")", failed)


def _check_row(check: Check, grid: Grid, calculation: CalculationSheet) -> list[Entry]:
    unit, row = check.value.symbol.unit, grid.row + 1
    excess = f"B{row}-D{row}" if check.relation == "≥" else f"D{row}-B{row}"
    margin = Live(f"=({excess})/IF(D{row}=0,1,ABS(D{row}))", check.margin)
    if not check.limit.value:  # there is nothing to be relative to
        margin = Live(margin.formula, unit.from_base(check.margin))
    met = SIZED if check.sized else verdict(True)
    situation = Live(f'=IF(F{row}>=-1E-9,"{met}","{verdict(False)}")', check.verdict)
    homes = calculation.home(check.value), calculation.home(check.limit)
    stale = any(home.fixed or home.follows_fixed for home in homes)
    return [
        check.full_title,
        (calculation.link(check.value, unit, grid), digits(check.value)),
        (check.relation, CENTRED),
        (calculation.link(check.limit, unit, grid), digits(check.limit, unit)),
        unit.text,
        (margin, {"num_format": "0.0%" if check.limit.value else '"–";"–"'}),
        (situation, BOLD | CENTRED),
        ("fórmula, usa valor fixo" if stale else "fórmula", MUTED),
        (check.id, MUTED),
        (check.advice, MUTED),
    ]


def _linked(quantity: Quantity, grid: Grid, calculation: CalculationSheet) -> list[Entry]:
    """The value, its unit, what the memorial has, and whether it follows the inputs."""
    unit, home = quantity.symbol.unit, calculation.home(quantity)
    live = calculation.link(quantity, unit, grid)
    return [
        (live, digits(quantity) | BOLD | (FIXED if home.fixed else {})),
        unit.text,
        (live.value, digits(quantity) | MUTED),
        (home.nature, FIXED if home.fixed else MUTED),
    ]


def write_results(book: Book, document: Document, calculation: CalculationSheet) -> None:
    grid = Grid(book, "Resultados", "Resultados", list(_RESULT_COLUMNS.values()))
    grid.banner("Os identificadores são os dos resultados em JSON.")
    grid.header(list(_RESULT_COLUMNS))
    top = grid.row - 1
    for id, record in document.records.items():
        if isinstance(record.value, Quantity):
            grid.add([id, record.description, *_linked(record.value, grid, calculation)])
        else:
            grid.add([id, record.description, _fixed(record), None, None, ("FIXO", FIXED)])
    grid.sheet.autofilter(top, 0, grid.row - 1, len(_RESULT_COLUMNS) - 1)


def _fixed(record: Record | None) -> Entry:
    if record is None:
        return None
    if isinstance(record.value, str):
        return record.value, FIXED | RIGHT
    return record.value.symbol.unit.from_base(record.value.value), FIXED | digits(record.value)


def write_alternatives(book: Book, alternatives: dict[str, Document]) -> None:
    records = [document.records for document in alternatives.values()]
    grid = Grid(book, "Alternativas", "Alternativas", [46, 52, 10, *[18] * len(records)])
    grid.banner("Valores fixos: cada alternativa é um cálculo à parte.")
    grid.header(["Identificador", "Grandeza", "Unidade", *((n, RIGHT) for n in alternatives)])
    for id, record in {id: record for each in records for id, record in each.items()}.items():
        unit = record.value.symbol.unit.text if isinstance(record.value, Quantity) else ""
        grid.add([id, record.description, unit, *(_fixed(each.get(id)) for each in records)])


class SummarySheet:
    """It comes first in the workbook, but is filled last."""

    def __init__(self, book: Book) -> None:
        cover = book.cover
        self.grid = Grid(book, "Resumo", cover.plant, [52, 11, 16, 10, 16, 24])
        self.grid.sheet.set_portrait()
        revision = f"Rev. {cover.revision}" if cover.revision else ""
        for line in (
            [cover.title, cover.code, revision, cover.watermark],
            [cover.location, cover.firm, cover.client, cover.engineer],
        ):
            if any(line):
                self.grid.banner(" · ".join(filter(None, line)))

    def write_findings(
        self, document: Document, inputs: InputSheet, calculation: CalculationSheet, failed: Live
    ) -> None:
        grid = self.grid
        if document.alternative:
            grid.banner(f"Alternativa: {document.alternative}")
        if document.provenance:
            grid.banner(document.provenance)
        grid.banner(inputs.warning(_UNCHANGED, _CHANGED), BOLD | PASSES)
        grid.sheet.set_row(grid.row - 1, 32)
        grid.highlight(f"A{grid.row}", _CHANGED.partition(".")[0], FAILS)
        grid.skip()
        titles = ["Principais resultados", "Símbolo", "Valor", "Unidade", "No memorial", "Natureza"]
        grid.header(titles, frozen=False)
        for title, quantity in document.highlights:
            grid.add([title, symbol_of(quantity), *_linked(quantity, grid, calculation)])
        title = f"Verificações não atendidas, de um total de {len(document.checks)}"
        grid.add([title, None, (failed, BOLD), None, (failed.value, MUTED)])
        if document.unverified:
            grid.skip()
            grid.group("O que não foi verificado")
            for each in document.unverified:
                grid.banner(str(each), {})
        if notices := dict.fromkeys(notice.text for notice in document.notices):
            grid.skip()
            grid.group("Avisos do memorial")
            for text in notices:
                grid.banner(text, {})

    def write_guide(self, tables: list[Link]) -> None:
        grid = self.grid
        grid.skip()
        grid.group("Como ler")
        grid.add(["Entrada: pode ser alterada, na aba Entradas", None, (12.5, INPUT)])
        grid.add(["Fórmula: acompanha as entradas", None, 12.5])
        grid.add(
            [
                "Valor fixo: vem de iteração, simulação, série, tabela ou escolha",
                None,
                (12.5, FIXED),
            ]
        )
        if tables:
            grid.skip()
            grid.group("Tabelas")
        for link in tables:
            grid.banner(link, {})

"""The document as a live workbook: inputs in named cells, and each step a formula over them."""

import io

from xlsxwriter import Workbook

from memorial.document.report import DATA_SHEET, Document
from memorial.document.tables import Table
from memorial.output.formats import NO_DATE
from memorial.output.workbook import findings
from memorial.output.workbook.calculation import CalculationSheet
from memorial.output.workbook.cells import Homes
from memorial.output.workbook.grid import Book
from memorial.output.workbook.inputs import InputSheet
from memorial.output.workbook.tables import DataSheet, write_table


def _fill(book: Book, document: Document) -> None:
    homes = Homes()
    summary = findings.SummarySheet(book)
    tables = [table for table in document.blocks(Table) if table.id and table.rows]
    data_sheets = [DataSheet(book, table) for table in tables if table.id == DATA_SHEET]
    inputs = InputSheet(book, homes)
    inputs.add_given(document.inputs)
    calculation = CalculationSheet(book, homes, inputs)
    calculation.write(document)
    failed = findings.write_checks(book, document.checks, calculation)
    findings.write_results(book, document, calculation)
    if document.alternatives:
        findings.write_alternatives(book, document.alternatives)
    for sheet in data_sheets:
        sheet.write(calculation)
    links = [write_table(book, table, calculation) for table in tables if table.id != DATA_SHEET]
    for default in document.adopted:
        calculation.known_home(default)
    summary.write_findings(document, inputs, calculation, failed)
    summary.write_guide(links)
    inputs.finish()


def render_xlsx(document: Document) -> bytes:
    cover, buffer = document.cover, io.BytesIO()
    with Workbook(buffer, {"in_memory": True}) as workbook:
        workbook.set_properties(
            {
                "title": f"{cover.title} – {cover.plant}",
                "author": cover.engineer or cover.firm,
                "comments": document.provenance,
                "created": NO_DATE,
            }
        )
        _fill(Book(workbook, cover), document)
    return buffer.getvalue()

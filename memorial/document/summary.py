"""The summary and the verdicts, gathered from the chapters' blocks."""

from memorial.document.blocks import (
    Block,
    Bullets,
    Chapter,
    Check,
    Heading,
    Notice,
    Paragraph,
    for_summary,
)
from memorial.document.prose import Prose, Strong, prose
from memorial.document.report import blocks_of
from memorial.document.tables import Cell, Column, Table
from memorial.notation.quantity import Quantity
from memorial.notation.words import counted


def _results_table(highlights: list[tuple[str, Quantity]]) -> Table:
    """In two halves, side by side, to leave the page's room to the checks."""
    half = (len(highlights) + 1) // 2
    cells: list[list[Cell]] = [[title, str(quantity)] for title, quantity in highlights]
    cells.append(["", ""])
    rows = [cells[at] + cells[half + at] for at in range(half)]
    columns = [Column("grandeza", "Grandeza"), Column("valor", "Valor", right=True)]
    return Table("", "Principais resultados", columns * 2, rows)


def _checks_table(checks: list[Check]) -> Table:
    columns = [
        Column("verificacao", "Verificação"),
        Column("valor", "Valor", right=True),
        Column("limite", "Limite", right=True),
        Column("situacao", "Situação"),
    ]
    listed = for_summary(checks)
    rows: list[list[Cell]] = [[*check.summary_row(), check.passes] for check in listed]
    note = (
        f"Entre verificações semelhantes, lista-se a que governa. Há {len(checks)} ao todo; "
        "as não listadas são atendidas e constam dos capítulos."
    )
    return Table("", "Verificações", columns, rows, note=prose(note if listed != checks else ""))


def summary(body: list[Chapter], highlights: list[tuple[str, Quantity]]) -> Chapter:
    blocks: list[Block] = [_results_table(highlights)] if highlights else []
    if checks := list(blocks_of(body, Check)):
        blocks.append(_checks_table(checks))
    if notices := list(dict.fromkeys(notice.text for notice in blocks_of(body, Notice))):
        blocks += [Heading("Avisos"), Bullets(notices)]
    return Chapter("resumo", "Resumo", blocks, "front")


def verdicts(checks: list[Check]) -> list[Block]:
    failed = [check for check in checks if not check.passes]
    if not failed:
        whole = "Todas as verificações são atendidas."
        text = whole if checks[1:] else "A única verificação feita é atendida."
        return [Paragraph(Prose((Strong(text),)))] if checks else []
    count = counted(len(failed), "não é atendida", "não são atendidas")
    text = (
        f"Das {len(checks)} verificações, {count}."
        if checks[1:]
        else "A única verificação não é atendida."
    )
    lead = Prose((Strong(text), " O projeto deve ser revisto:"))
    items = [
        prose("{title}: {how}. {advice}", title=c.title, how=c.comparison(), advice=c.advice)
        for c in failed
    ]
    return [Paragraph(lead), Bullets(items)]

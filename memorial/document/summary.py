"""The summary and the verdicts, gathered from the chapters' blocks."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from memorial.document.blocks import (
    Block,
    Bullets,
    Chapter,
    Check,
    Heading,
    Notice,
    Paragraph,
    Unverified,
    for_summary,
)
from memorial.document.prose import Prose, Strong, prose
from memorial.document.report import blocks_of
from memorial.document.tables import Cell, Column, Table
from memorial.notation.quantity import Quantity
from memorial.notation.words import counted

_ROOM_FOR_CHECKS, _TIGHTEST = 26, 3


def _results_table(highlights: list[tuple[str, Quantity]], note: str) -> Table:
    """In two halves, side by side, to leave the page's room to the checks."""
    half = (len(highlights) + 1) // 2
    cells: list[list[Cell]] = [[title, str(quantity)] for title, quantity in highlights]
    cells.append(["", ""])
    rows = [cells[at] + cells[half + at] for at in range(half)]
    columns = [Column("grandeza", "Grandeza"), Column("valor", "Valor", right=True)]
    return Table("", "Principais resultados", columns * 2, rows, note=prose(note))


def _governing(body: list[Chapter]) -> list[Check]:
    """Every check that fails, and of each chapter at least the one nearest to its limit."""
    checks = list(blocks_of(body, Check))
    listed = set(map(id, for_summary(checks)))
    most = _TIGHTEST if len(listed) > _ROOM_FOR_CHECKS else None
    kept = {id(check) for check in checks if not check.passes}
    for chapter in body:
        met = sorted((c for c in blocks_of([chapter], Check) if c.passes), key=lambda c: c.margin)
        kept |= set(map(id, [check for check in met if id(check) in listed][:most] or met[:1]))
    return [check for check in checks if id(check) in kept]


def _checks_table(body: list[Chapter]) -> Table:
    columns = [
        Column("verificacao", "Verificação"),
        Column("estado", "Estado que governa"),
        Column("valor", "Valor", right=True),
        Column("limite", "Limite", right=True),
        Column("situacao", "Situação"),
    ]
    checks, listed, rows = list(blocks_of(body, Check)), _governing(body), []
    for check in listed:
        title, value, limit = check.summary_row()
        outcome = check.verdict if check.outcome == "sized" else check.passes
        row: list[Cell] = [title, str(check.state) or None, value, limit, outcome]
        rows.append(row)
    note = (
        f"Listam-se as que governam. As outras {len(checks) - len(listed)} são atendidas, ou "
        "resultam de dimensionamento, e constam dos capítulos."
        if len(checks) > len(listed) + 1
        else "Listam-se as que governam. A outra é atendida, ou resulta de dimensionamento."
    )
    return Table("", "Verificações", columns, rows, note=prose(note if listed != checks else ""))


def unverified_in(body: list[Chapter]) -> list[Unverified]:
    return list(dict.fromkeys(blocks_of(body, Unverified)))


def _left_by_chapter(body: list[Chapter]) -> list[Prose]:
    first_in: dict[str, str] = {}
    for chapter in body:
        for each in blocks_of([chapter], Unverified):
            first_in.setdefault(each.description.rstrip("."), chapter.title)
    return [
        Prose((Strong(f"{title}."), "".join(f" {item}." for item in items)))
        for title, items in groupby(first_in, first_in.__getitem__)
    ]


def summary(
    body: list[Chapter], highlights: list[tuple[str, Quantity]], stated: Iterable[Quantity] = ()
) -> Chapter:
    """`stated` are the values that the data sheet gives, just before."""
    known = {quantity.root for quantity in stated}
    note = "Os demais estão na ficha técnica." * any(q.root in known for _, q in highlights)
    fresh = []
    for title, quantity in highlights:  # two chapters may put forward the same result
        if quantity.root not in known:
            known.add(quantity.root)
            fresh.append((title, quantity))
    checks = _checks_table(body)
    results = replace(_results_table(fresh, note), dense=len(checks.rows) > _ROOM_FOR_CHECKS)
    blocks: list[Block] = [table for table in (results, checks) if table.rows]
    if left := _left_by_chapter(body):
        blocks += [
            Heading("O que não foi verificado (os motivos estão na conclusão)"),
            Bullets(left),
        ]
    if notices := list(dict.fromkeys(notice.text for notice in blocks_of(body, Notice))):
        blocks += [Heading("Avisos"), Bullets(notices)]
    return Chapter("resumo", "Resumo", blocks, "front")


def _tally(checks: list[Check]) -> Prose:
    """A size that the program chose is not counted as a check that was met."""
    made = [check for check in checks if check.outcome != "sized"]
    failed, sized = sum(not check.passes for check in made), len(checks) - len(made)
    if len(made) > 1 and failed:
        count = counted(failed, "não é atendida", "não são atendidas")
        text = f"Das {len(made)} verificações feitas, {count}."
    elif len(made) > 1:
        text = f"As {len(made)} verificações feitas são atendidas."
    elif made:
        text = f"A única verificação feita {'não é' if failed else 'é'} atendida."
    else:
        text = "Nenhuma verificação foi feita."
    chosen = counted(sized, "condição foi usada", "condições foram usadas")
    rest = f" Além disso, {chosen} para escolher dimensões." if sized else ""
    return Prose((Strong(text), rest + (" O projeto deve ser revisto:" if failed else "")))


def verdicts(body: list[Chapter]) -> list[Block]:
    """What the checks found, never without what was left unchecked."""
    checks, left = list(blocks_of(body, Check)), unverified_in(body)
    blocks: list[Block] = [Paragraph(_tally(checks))] if checks or left else []
    template = "{title}: {how}. {advice}"
    if failed := [check for check in checks if not check.passes]:
        blocks.append(
            Bullets(
                [
                    prose(template, title=c.full_title, how=c.comparison(), advice=c.advice)
                    for c in failed
                ]
            )
        )
    if left:
        lead = Strong("Não foi verificado neste memorial"), ", e cabe ao responsável técnico:"
        blocks += [Paragraph(Prose(lead)), Bullets([Prose((str(each),)) for each in left])]
    return blocks

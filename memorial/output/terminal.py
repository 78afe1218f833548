"""Results in the terminal, as plain aligned text."""

import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Sequence

from memorial.document.blocks import for_summary
from memorial.document.report import Document
from memorial.errors import Problem


def harmless(text: str) -> str:
    """Without the control characters by which a file's text could command the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", "?", text).replace(
        "\u00a0", " "
    )


def say(text: str, *, error: bool = False) -> None:
    print(harmless(text), file=sys.stderr if error else sys.stdout, flush=True)


def complain(problems: Iterable[Problem]) -> None:
    for problem in problems:
        say(f"Erro: {problem}", error=True)


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def wrapped(text: str, first: str = "  - ") -> str:
    width = max(shutil.get_terminal_size().columns - 1, 40)
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=" " * len(first))


def checks_text(document: Document) -> str:
    rows = [[c.verdict, c.full_title, *c.summary_row()[1:]] for c in for_summary(document.checks)]
    lines = ["Verificações", *aligned(rows)] if rows else ["Este projeto não tem verificações."]
    lines += [wrapped(f"{c.title}: {c.remark}") for c in document.checks if c.remark]
    if document.unverified:
        lines += ["", "Não verificado", *(wrapped(str(each)) for each in document.unverified)]
    if document.notices:
        lines += ["", "Avisos", *(wrapped(str(notice.text)) for notice in document.notices)]
    return "\n".join(lines)


def summary_text(document: Document) -> str:
    results = aligned([[title, str(quantity)] for title, quantity in document.highlights])
    title = " – ".join(filter(None, [document.cover.plant, document.alternative]))
    return "\n".join([title, "", "Resultados", *results, "", checks_text(document)])

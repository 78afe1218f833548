"""A comparison in the terminal: whole for `comparar`, and in brief while watching."""

from collections.abc import Iterator

from memorial.document.report import Document
from memorial.document.tables import MISSING
from memorial.notation.words import counted, shortened
from memorial.output.terminal import aligned, wrapped
from memorial.workflows.comparison import Change, Comparison

_LONGEST_CELL = 60


def _cut(text: str) -> str:
    return shortened(" ".join(text.split()), _LONGEST_CELL)


def _section(title: str, lines: list[str]) -> list[str]:
    return ["", title, *lines] if lines else []


def _input_lines(comparison: Comparison) -> Iterator[str]:
    for change in comparison.inputs + comparison.printed_files:
        before, after = change.printed()
        yield wrapped(f"{change.id}: {before} → {after}")


def _without_lone_reaches(changes: list[Change]) -> list[Change]:
    """A pipe of one reach has each result twice: as the pipe's, and as the reach's."""
    sides = {change.id: (change.before, change.after) for change in changes}

    def repeats(change: Change) -> bool:
        pipe, reach, result = change.id.partition(".trecho_1.")
        alone = reach and not any(id.startswith(f"{pipe}.trecho_2.") for id in sides)
        return bool(alone) and sides.get(f"{pipe}.{result}") == sides[change.id]

    return [change for change in changes if not repeats(change)]


def _value_lines(changes: list[Change]) -> list[str]:
    rows = [[c.id, *map(_cut, c.printed()), c.printed_percent, c.description] for c in changes]
    return aligned([["Resultado", "Antes", "Depois", "Variação", ""], *rows]) if rows else []


def _check_lines(changes: list[Change]) -> Iterator[str]:
    for change in changes:
        before, after = change.printed()
        yield wrapped(f"{change.description} ({change.id}): {before} → {after}")


def _notice_lines(changes: list[Change]) -> Iterator[str]:
    for change in changes:
        yield wrapped(f"{'Novo' if change.after else 'Retirado'}: {change.description}")


def full_text(comparison: Comparison) -> str:
    tables = [wrapped(f"{change.description} ({change.id})") for change in comparison.tables]
    lines = [
        *_section("Dados alterados", list(_input_lines(comparison))),
        *_section("Verificações que mudaram de situação", list(_check_lines(comparison.checks))),
        *_section("Resultados alterados", _value_lines(_without_lone_reaches(comparison.values))),
        *_section("Tabelas alteradas", tables),
        *_section("Avisos", list(_notice_lines(comparison.notices))),
        *_section("O que não foi verificado", list(_notice_lines(comparison.unverified))),
    ]
    if not lines:
        lines = ["", "Nenhuma diferença nos dados, nos resultados ou nas verificações."]
    elif not comparison.checks:
        lines += ["", "Nenhuma verificação mudou de situação."]
    elif failed := sum(change.after is False for change in comparison.checks):
        which = counted(failed, "verificação passou", "verificações passaram")
        lines += ["", f"Atenção: {which} a NÃO ATENDE. Veja a lista no início."]
    old, new = comparison.before.versao, comparison.after.versao
    if old and new and old != new:
        lines += ["", f"Calculados com versões diferentes do programa: {old} e {new}."]
    return "\n".join(lines[1:])


def _headlines(document: Document) -> dict[object, tuple[str, str]]:
    """The title and the text of each main result and check, as the summary prints them."""
    found: dict[object, tuple[str, str]] = {
        (title,): (title, str(quantity)) for title, quantity in document.highlights
    }
    for check in document.checks:
        value, limit = check.printed()
        numbers = f" ({value}; limite {limit})" if check.essential else ""
        found[check.id] = check.title, check.verdict + numbers
    return found


def brief_text(before: Document, after: Document) -> str:
    old, new = _headlines(before), _headlines(after)
    lines = []
    for key, (title, _) in (old | new).items():
        was, now = (side[key][1] if key in side else MISSING for side in (old, new))
        if was != now:
            lines.append(f"  {title}: {was} → {now}")
    lines = lines or ["  Os principais resultados e as verificações não mudaram."]
    known = {notice.id for notice in before.notices}
    lines += [wrapped(str(n.text), "  Novo aviso: ") for n in after.notices if n.id not in known]
    return "\n".join(lines)

"""What changed between the results of two revisions."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from memorial.document.tables import MISSING, SIZED, verdict
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.units import unit
from memorial.output.results import RESULTS_FORMAT
from memorial.workflows.saved import Origin, Results, Verdict

T = TypeVar("T")
Side = float | str | bool | None  # None where a revision does not have the item
_NOISE = 1e-9  # relative; below it, two machines may differ on the same inputs
_DIGEST_SHOWN = 12


@dataclass(frozen=True)
class Change:
    id: str  # "name::id" inside an alternative
    description: str
    before: Side
    after: Side
    unit: str = ""

    @property
    def percent(self) -> float | None:
        """Relative to the size of the earlier value, so that a rise is always positive."""
        if isinstance(self.before, float) and isinstance(self.after, float) and self.before:
            percent = 100 * (self.after - self.before) / abs(self.before)
            return percent if math.isfinite(percent) else None
        return None

    @property
    def printed_percent(self) -> str:
        if self.percent is None:
            return MISSING
        size = format_number(abs(self.percent), 2) if abs(self.percent) >= 0.1 else ""
        size = size or format_number(abs(self.percent), digits=2)
        return f"{'+' if self.percent > 0 else '−'}{size}\u00a0%"

    def printed(self, symbol: Symbol | None = None) -> tuple[str, str]:
        """Before and after, as the symbol prints but with digits enough to tell them apart."""
        symbol = symbol or Symbol("", "", self.unit)
        for extra in range(12):
            before, after = (_printed(side, symbol, extra) for side in (self.before, self.after))
            if before != after:
                break
        return before, after


@dataclass(frozen=True)
class CheckChange(Change):
    """Its sides say whether the check is met, which a size that the program chose always is."""

    sized: tuple[bool, bool] = (False, False)

    def printed(self, symbol: Symbol | None = None) -> tuple[str, str]:
        before, after = super().printed()
        return SIZED if self.sized[0] else before, SIZED if self.sized[1] else after


def _printed(side: Side, symbol: Symbol, extra_digits: int) -> str:
    if isinstance(side, bool):
        return verdict(side)
    if isinstance(side, float):
        return Quantity(symbol, side * symbol.unit.size).text(extra_digits)
    return MISSING if side is None else side


@dataclass
class Comparison:
    before: Origin
    after: Origin
    inputs: list[Change] = field(default_factory=list)
    files: list[Change] = field(default_factory=list)
    values: list[Change] = field(default_factory=list)
    checks: list[Change] = field(default_factory=list)
    tables: list[Change] = field(default_factory=list)
    notices: list[Change] = field(default_factory=list)
    unverified: list[Change] = field(default_factory=list)

    @property
    def groups(self) -> dict[str, list[Change]]:
        """By their names in the JSON."""
        return {
            "entradas": self.inputs,
            "arquivos": self.files,
            "valores": self.values,
            "verificacoes": self.checks,
            "tabelas": self.tables,
            "avisos": self.notices,
            "nao_verificados": self.unverified,
        }

    @property
    def printed_files(self) -> list[Change]:
        def brief(side: Side) -> str:
            return f"SHA-256 {str(side)[:_DIGEST_SHOWN]}…"

        return [replace(c, before=brief(c.before), after=brief(c.after)) for c in self.files]


def _same(one: object, other: object) -> bool:
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_NOISE, abs_tol=1e-15)
    return one == other


def _pairs(
    before: Mapping[str, T], after: Mapping[str, T], key: Callable[[T], object]
) -> Iterator[tuple[str, T, T | None, T | None]]:
    """The id, the latest item, and the two sides of each item that differs."""
    for id in dict.fromkeys([*after, *before]):
        old, new = before.get(id), after.get(id)
        if old is None or new is None or not _same(key(old), key(new)):
            yield id, after[id] if id in after else before[id], old, new


def _value_changes(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[Change]:
    for id, item, old, new in _pairs(before, after, lambda each: [each.valor, each.unidade]):
        earlier = old and old.valor
        if old and isinstance(earlier, float) and old.unidade != item.unidade:
            was, now = unit(old.unidade), unit(item.unidade)
            if was.dimension != now.dimension:
                earlier = was.attach(format_number(earlier))
            elif _same(earlier := now.from_base(earlier * was.size), item.valor):
                continue
        yield Change(id, item.descricao, earlier, new and new.valor, item.unidade)


def _check_changes(before: Mapping[str, Verdict], after: Mapping[str, Verdict]) -> list[Change]:
    """Those that now fail come first."""

    def is_sized(check: Verdict | None) -> bool:
        return bool(check and check.atende and check.dimensionado)

    changes: list[Change] = [
        CheckChange(
            id,
            item.descricao,
            old.atende if old else None,
            new.atende if new else None,
            sized=(is_sized(old), is_sized(new)),
        )
        for id, item, old, new in _pairs(before, after, lambda each: each.atende)
    ]
    return sorted(changes, key=lambda change: change.after is not False)


def _findings(results: Results, part: str) -> dict[str, Any]:
    """One part of the results, with that of the alternatives under "name::id"."""
    found: dict[str, Any] = {}
    for prefix, each in [("", results), *((f"{n}::", r) for n, r in results.alternativas.items())]:
        items = getattr(each, part)
        if part == "avisos":
            items = {notice.id: notice.mensagem for notice in items}
        elif part == "nao_verificados":
            items = {each.id: each.descricao for each in items}
        found |= {prefix + id: item for id, item in items.items()}
    return found


def _file_changes(before: Origin, after: Origin) -> list[Change]:
    """Files of one name with other content. A new name is already a changed input."""
    old = {each.nome: each.sha256 for each in before.arquivos[1:]}
    return [
        Change(each.nome, f"Conteúdo de {each.nome}", old[each.nome], each.sha256)
        for each in after.arquivos[1:]
        if old.get(each.nome, each.sha256) != each.sha256
    ]


def compare(before: Results, after: Results) -> Comparison:
    def both(part: str) -> tuple[dict[str, Any], dict[str, Any]]:
        return _findings(before, part), _findings(after, part)

    return Comparison(
        before.origem,
        after.origem,
        inputs=list(_value_changes(before.entradas, after.entradas)),
        files=_file_changes(before.origem, after.origem),
        values=list(_value_changes(*both("valores"))),
        checks=_check_changes(*both("verificacoes")),
        tables=[
            Change(id, item.titulo, old and len(old.linhas), new and len(new.linhas))
            for id, item, old, new in _pairs(*both("tabelas"), lambda each: each.linhas)
        ],
        notices=[
            Change(id, message, old, new)
            for id, message, old, new in _pairs(*both("avisos"), lambda each: None)
        ],
        unverified=[
            Change(id, description, old, new)
            for id, description, old, new in _pairs(*both("nao_verificados"), lambda each: None)
        ],
    )


def as_data(comparison: Comparison) -> dict[str, Any]:
    """What `comparar --json` prints."""

    def entry(change: Change, group: str) -> dict[str, Any]:
        numbers = {"unidade": change.unit, "variacao_percentual": change.percent}
        sides = {"descricao": change.description, "antes": change.before, "depois": change.after}
        return sides | (numbers if group == "valores" else {})

    return {
        "formato": RESULTS_FORMAT,
        "antes": comparison.before.model_dump(),
        "depois": comparison.after.model_dump(),
        **{
            group: {change.id: entry(change, group) for change in changes}
            for group, changes in comparison.groups.items()
        },
    }

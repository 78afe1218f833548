"""One-at-a-time sensitivity of any result, as a table and a tornado chart."""

import math
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from memorial.document.figures import Axis, Bars, Figure, Guide, Panel, money_scale
from memorial.document.prose import prose
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity
from memorial.notation.sums import quoted
from memorial.notation.words import listing, lower_first

# One value in base units for each column, or None where there is no answer.
Outcome = Sequence[float | None]
_LABEL_WIDTH = 44


@dataclass(frozen=True)
class Parameter:
    """`outcome` redoes the calculation with this parameter multiplied by a factor."""

    title: str
    outcome: Callable[[float], Outcome]
    value: Quantity | None = None  # prints beside each case
    highest: float = math.inf  # of `value`, as 100 % is of a capacity factor
    article: str = "o"

    @property
    def phrase(self) -> str:
        """As it reads within a sentence."""
        return f"{self.article} {lower_first(self.title)}"


@dataclass(frozen=True)
class Case:
    factor: float
    outcome: Outcome


@dataclass(frozen=True)
class Swing:
    parameter: Parameter
    down: Case
    up: Case

    @property
    def span(self) -> float:
        """Of the first column."""
        ends = [case.outcome[0] for case in (self.down, self.up) if case.outcome[0] is not None]
        return max(ends, default=0) - min(ends, default=0)


def _swing(parameter: Parameter, variation: float) -> Swing:
    value = parameter.value.value if parameter.value else 0
    factors = 1 - variation, min(1 + variation, parameter.highest / value if value else math.inf)
    return Swing(parameter, *(Case(factor, parameter.outcome(factor)) for factor in factors))


def _signed(change: float) -> str:
    return f"{'−' if change < 0 else '+'}{format_number(100 * abs(change), digits=3)}\u00a0%"


def _row(parameter: Parameter, case: Case) -> list[Cell]:
    given = parameter.value
    varied = str(quoted(Quantity(given.symbol, given.value * case.factor))) if given else None
    return [f"{parameter.title} {_signed(case.factor - 1)}", varied, *case.outcome]


def _table(
    id: str, title: str, columns: Sequence[Column], base: Outcome, swings: list[Swing]
) -> Table:
    rows: list[list[Cell]] = [["Caso de referência", None, *base]]
    rows += [_row(swing.parameter, case) for swing in swings for case in (swing.down, swing.up)]
    heads = [Column("caso", "Caso"), Column("valor", "Valor do parâmetro", right=True), *columns]
    unanswered = any(cell is None for row in rows for cell in row[2:])
    note = prose("O traço indica que o resultado não existe nesse caso." if unanswered else "")
    return Table(id, title, heads, rows, note=note)


def _ranges(columns: Sequence[Column], table: Table, followed: Mapping[str, str]) -> str:
    clauses = []
    for at, column in enumerate(columns, -len(columns)):
        cells = [cell for row in table.data_rows if isinstance(cell := row[at], int | float)]
        if column.id in followed and column.symbol and cells:
            low, high = (str(quoted(Quantity(column.symbol, pick(cells)))) for pick in (min, max))
            span = f"continua em {low}" if low == high else f"vai de {low} a {high}"
            clauses.append(f"{followed[column.id]} {span}")
    return f" Nesses casos, {'; '.join(clauses)}." if clauses else ""


def _short(title: str) -> str:
    return textwrap.fill(title, _LABEL_WIDTH, max_lines=2, placeholder="…")


def _figure(
    title: str, column: Column, base: float, swings: list[Swing], variation: float
) -> Figure:
    sides = [[swing.down.outcome[0] for swing in swings], [swing.up.outcome[0] for swing in swings]]
    ends = [[column.unit.from_base(base if end is None else end) for end in side] for side in sides]
    centre = column.unit.from_base(base)
    largest = max(abs(end) for side in ends for end in side)
    scale, unit = money_scale(largest) if column.unit.text == "R$" else (1, column.unit.text)
    reach = max(abs(end - centre) for side in ends for end in side) or abs(centre) / 10 or 1
    # Each side has its own half of the row: both may fall on one side of the reference.
    marks = [
        Bars(
            [at + shift for at in range(len(swings))],
            [(end - centre) / scale for end in side],
            f"Parâmetro {_signed(change)}",
            width=0.36,
            start=centre / scale,
            horizontal=True,
        )
        for side, change, shift in zip(ends, (-variation, variation), (-0.18, 0.18), strict=True)
    ]
    x = Axis(
        f"{column.title} ({unit})" if unit else column.title,
        ((centre - 1.1 * reach) / scale, (centre + 1.1 * reach) / scale),
    )
    ticks = [(at, _short(swing.parameter.title)) for at, swing in enumerate(swings)]
    y = Axis(limits=(-0.6, len(swings) - 0.4), ticks=ticks, inverted=True)
    panel = Panel([*marks, Guide("x", centre / scale)], x, y)
    note = prose("As barras partem do caso de referência, marcado pela linha pontilhada.")
    row_cm = 0.9 if any("\n" in label for _, label in ticks) else 0.6
    return Figure(title, [panel], height_cm=2.0 + row_cm * len(swings), note=note)


def add_sensitivity(
    sheet: Sheet,
    variation: Quantity,
    id: str,
    subject: str,
    columns: Sequence[Column],
    base: Outcome,
    parameters: Sequence[Parameter],
    followed: Mapping[str, str],
) -> list[Swing]:
    """Write the paragraph, the table and the chart, which shows the first column.

    `subject` follows "Sensibilidade", as in "do diâmetro ótimo". `followed` names, by their ids,
    the columns whose range the paragraph states. Returns the widest swing first.
    """
    swings = [_swing(parameter, variation.value) for parameter in parameters]
    swings.sort(key=lambda swing: -swing.span)
    assert base[0] is not None
    title = f"Sensibilidade {subject}"
    table = _table(id, title, columns, base, swings)
    figure = _figure(f"{title}: diagrama de tornado", columns[0], base[0], swings, variation.value)
    first = [s.parameter.phrase for s in swings if math.isclose(s.span, swings[0].span)]
    sheet.show(
        "Varia-se um parâmetro de cada vez, em {variation} para menos e para mais, e refaz-se o "
        "cálculo ({table} e {figure}).{ranges}{widest}",
        variation=variation,
        table=table,
        figure=figure,
        widest=f" O maior efeito é o de variar {listing(first, 'ou')}." if swings[0].span else "",
        ranges=_ranges(columns, table, followed),
    )
    return swings

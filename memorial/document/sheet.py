"""The sheet that a chapter writes on. Writing a step is what computes it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from memorial.document.blocks import (
    Block,
    Bullets,
    Check,
    Heading,
    Notice,
    Paragraph,
    Record,
    Relation,
    Unverified,
)
from memorial.document.figures import Figure
from memorial.document.prose import Prose, prose
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.errors import CalculationError
from memorial.notation.bibliography import Origin
from memorial.notation.choices import chosen
from memorial.notation.expression import Value
from memorial.notation.formula import Formula
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.sums import quoted
from memorial.notation.words import lower_first

B = TypeVar("B", bound=Block)
_RESIDUAL = 1e-6


@dataclass
class Sheet:
    """Ids are relative to `prefix`; one that starts with "/" is taken whole.

    Templates are those of `prose`: users' words go in as values, never in the template.
    """

    prefix: str
    index: str = ""  # subscript of the results, on the sheet of one reach among several
    blocks: list[Block] = field(default_factory=list)
    appendix: list[Block] = field(default_factory=list)
    adopted: list[Quantity] = field(default_factory=list)
    choices: list[tuple[str, str, Origin]] = field(default_factory=list)  # defaults in words
    highlights: list[tuple[str, Quantity]] = field(default_factory=list)
    conclusions: list[Prose] = field(default_factory=list)
    prints: bool = True

    def full_id(self, id: str) -> str:
        return id.removeprefix("/") if id[:1] in ("", "/") else f"{self.prefix}.{id}"

    def _chapter_id(self, id: str) -> str:
        return id[1:] if id.startswith("/") else f"{self.prefix.partition('.')[0]}.{id}"

    def add(self, block: B, *, to_appendix: bool = False) -> B:
        """Place a table, a figure or a step that was made beforehand."""
        if isinstance(block, Table):
            block.id = self.full_id(block.id)
            self.assume(*(cell for row in block.data_rows for cell in row))
        elif isinstance(block, Step):
            self.assume(*(operand.quantity for operand in block.operands))
        (self.appendix if to_appendix else self.blocks).append(block)
        return block

    def assume(self, *values: object) -> None:
        """List the defaults among these in the table of inputs. Every block does so by itself."""
        self.adopted += [v.root for v in values if isinstance(v, Quantity) and v.origin]

    def text(self, template: str, /, **values: object) -> Prose:
        self.assume(*values.values())
        return prose(template, **values)

    def heading(self, title: str) -> Heading:
        return self.add(Heading(title))

    def say(self, template: str, /, **values: object) -> None:
        self.add(Paragraph(self._quoting(template, values)))

    def _quoting(self, template: str, values: dict[str, object]) -> Prose:
        """Sums of money are rounded, unless two that differ would then read alike."""
        self.assume(*values.values())
        exact = {name: each for name, each in values.items() if isinstance(each, Quantity)}
        rounded = {name: quoted(each) for name, each in exact.items()}
        apart = len(set(map(str, rounded.values()))) >= len(set(map(str, exact.values())))
        return prose(template, **(values | rounded if apart else values))

    def show(self, template: str, /, **values: object) -> None:
        """Say it, and then place the tables and figures that it names, in the order given."""
        self.say(template, **values)
        for value in values.values():
            if isinstance(value, Table | Figure):
                self.add(value)

    def bullets(self, items: list[Prose]) -> None:
        self.add(Bullets(items))

    def warn(self, id: str, template: str, /, **values: object) -> None:
        """A warning's id has the chapter's prefix alone, whichever reach raises it."""
        self.add(Notice(self._chapter_id(id), self.text(template, **values)))

    def conclude(self, template: str, /, **values: object) -> None:
        """A sentence for the conclusion."""
        self.conclusions.append(self._quoting(template, values))

    def highlight(self, quantity: Quantity, title: str = "") -> None:
        """A key result, for the summary and the terminal."""
        title = title or quantity.symbol.description
        self.highlights.append((title, quoted(self._as_picked(quantity))))

    def _as_picked(self, quantity: Quantity) -> Quantity:
        """One reach's value that stands for the whole was picked among the others'."""
        index = quantity.symbol.index
        return chosen(quantity) if index and index != self.index else quantity

    def step(
        self,
        formula: Formula,
        *arguments: Value,
        id: str = "",
        symbol: Symbol | None = None,
        title: str = "",
        gives: Symbol | None = None,
        shown: bool = True,
        **named: Value,
    ) -> Quantity:
        """`symbol` renames the result. `gives` does too, and titles the step with its meaning."""
        symbol = gives or symbol or formula.result
        title = gives.description if gives else title
        if self.index and not symbol.index:
            symbol = symbol.at(self.index)
        step = Step.of(formula, *arguments, symbol=symbol, **named)
        step.id, step.title, step.shown = (
            self.full_id(id),
            title or step.title,
            shown and self.prints,
        )
        return self.add(step).result

    def solved(
        self,
        formula: Formula,
        *arguments: Value,
        unknown: Quantity,
        equals: Quantity,
        method: str,
        id: str = "",
        title: str = "",
        **named: Value,
    ) -> Quantity:
        """Show that `unknown`, found by `method`, makes the formula give `equals`."""
        step = Step.of(formula, *arguments, **named)
        if not math.isclose(step.left.value, equals.value, rel_tol=_RESIDUAL, abs_tol=1e-9):
            raise CalculationError(f"{lower_first(step.title)}: a iteração não convergiu")
        step.left = Quantity(equals.symbol, step.left.value, parent=equals.root)
        step.result, step.method = unknown, method
        step.id, step.title = self.full_id(id), title or step.title
        return self.add(step).result

    def quantity(self, symbol: Symbol, value: float, id: str = "") -> Quantity:
        """A result of a search, a simulation or a count. Say in words where it came from."""
        if not math.isfinite(value):
            raise CalculationError(f"{lower_first(symbol.description)}: o resultado não é finito")
        quantity = Quantity(symbol, float(value)).at(self.index)
        return self.record(id, quantity) if id else quantity

    def record(self, id: str, quantity: Quantity) -> Quantity:
        self.assume(quantity)
        self.add(Record(self.full_id(id), self._as_picked(quantity), quantity.symbol.description))
        return quantity

    def record_text(self, id: str, text: str, description: str) -> None:
        self.add(Record(self.full_id(id), text, description))

    def check(
        self,
        id: str,
        title: str,
        value: Quantity,
        relation: Relation,
        limit: Quantity,
        *,
        advice: str = "",
        state: str = "",
        sized: bool = False,
    ) -> Check:
        return self.worst(
            [Check(id, title, value, relation, limit, advice, state=state, sized=sized)]
        )

    def unverified(self, id: str, description: str, reason: str) -> None:
        """For the summary and the conclusion. Its id is formed as a warning's is."""
        self.add(Unverified(self._chapter_id(id), description, reason))

    def worst(self, checks: list[Check]) -> Check:
        """Of one check made on several reaches, state the one that governs."""
        for check in checks:
            self.assume(check.value, check.limit)
        worst = min(
            checks, key=lambda check: (check.passes, check.passes and check.sized, check.margin)
        )
        shown = worst.shown or not worst.passes
        reach = worst.value.symbol.index
        title = worst.title
        if len(checks) > 1:
            title += f" (trecho {reach})" if reach.isdigit() else ""
            worst = replace(worst, value=chosen(worst.value), limit=chosen(worst.limit))
        return self.add(replace(worst, id=self.full_id(worst.id), title=title, shown=shown))

    def draft(self, id: str = "", index: str = "") -> "Sheet":
        """A sheet to work on apart, and to `include` once it is known whether to print it."""
        return Sheet(self.full_id(id) or self.prefix, index)

    def unprinted(self, id: str = "", index: str = "") -> "Sheet":
        """A view of this sheet whose steps are exported, but are on the page only in a table."""
        return replace(self, prefix=self.full_id(id) or self.prefix, index=index, prints=False)

    def include(self, draft: "Sheet", *, shown: bool = True) -> None:
        """When not shown, only the draft's results, checks and warnings remain."""
        for block in draft.blocks:
            if isinstance(block, Step | Table):
                block.shown = block.shown and shown
            if isinstance(block, Notice) and block in self.blocks:
                continue
            if shown or isinstance(block, Step | Table | Record | Notice | Unverified | Check):
                self.blocks.append(block)
        self.append(replace(draft, blocks=[]))

    def include_one(self, drafts: Sequence["Sheet"], printed: int) -> None:
        """Of like drafts, print the one at this place."""
        for at, draft in enumerate(drafts):
            self.include(draft, shown=at == printed)

    def append(self, other: "Sheet") -> None:
        """All that another sheet holds, as it stands."""
        self.blocks += other.blocks
        self.appendix += other.appendix
        self.adopted += other.adopted
        self.choices += other.choices
        self.highlights += other.highlights
        self.conclusions += other.conclusions

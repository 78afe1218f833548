"""The blocks that a chapter is made of, besides steps, tables and figures."""

from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

from memorial.document.figures import Figure, Picture
from memorial.document.prose import Numbered, Prose, prose
from memorial.document.steps import Step
from memorial.document.tables import SIZED, Table, verdict
from memorial.notation.numbers import spell
from memorial.notation.quantity import Quantity
from memorial.notation.words import upper_first

Relation = Literal["≤", "≥"]
_NOISE = 1e-9
_ROOM_FOR_CHECKS = 16


@dataclass(eq=False)
class Heading(Numbered):
    kind = "seção"

    title: str


@dataclass(frozen=True)
class Paragraph:
    text: Prose
    style: Literal["body", "reference"] = "body"
    by_engineer: bool = False


@dataclass(frozen=True)
class Bullets:
    items: list[Prose]
    by_engineer: bool = False


@dataclass(frozen=True)
class Record:
    """A result for the data formats. The page has it in a sentence, a table or a step."""

    id: str
    value: Quantity | str
    description: str


@dataclass(frozen=True)
class Notice:
    """A warning: the calculation went on, but the engineer should know."""

    id: str
    text: Prose


@dataclass(frozen=True)
class Unverified:
    """What was not checked, for lack of data or because the program does not do it."""

    id: str
    description: str
    reason: str

    def __str__(self) -> str:
        return f"{self.description.rstrip('.')}. {upper_first(self.reason).rstrip('.')}."


@dataclass(frozen=True)
class Check:
    """A value against its limit.

    One that is not `shown` is in its chapter only as a row of a table. One that is not `listed`
    stays out of a crowded summary while it passes, because another check stands for it there.
    """

    id: str
    title: str
    value: Quantity
    relation: Relation
    limit: Quantity
    advice: str = ""
    _: KW_ONLY
    shown: bool = True
    listed: bool = True
    state: str = ""  # of the plant, in which the check is worst
    sized: bool = False  # the program chose the size that meets it

    @property
    def margin(self) -> float:
        """What is left to the limit, relative to it. It is negative past the limit."""
        excess = (self.value.value - self.limit.value) / (abs(self.limit.value) or 1)
        return excess if self.relation == "≥" else -excess

    @property
    def passes(self) -> bool:
        return self.margin >= -_NOISE

    @property
    def outcome(self) -> Literal["passes", "fails", "sized"]:
        return "fails" if not self.passes else "sized" if self.sized else "passes"

    @property
    def verdict(self) -> str:
        return SIZED if self.outcome == "sized" else verdict(self.passes)

    @property
    def essential(self) -> bool:
        return (self.listed and not self.sized) or not self.passes

    @property
    def remark(self) -> str:
        return "" if self.passes else self.advice

    def printed(self) -> tuple[str, str]:
        """The value and the limit in one unit, with digits enough to tell them apart."""
        unit = self.value.symbol.unit
        for extra in range(12):
            value, limit = self.value.rounded(unit, extra), self.limit.rounded(unit, extra)
            bears_out = (value >= limit if self.relation == "≥" else value <= limit) == self.passes
            if bears_out and (value != limit or self.is_at_limit):
                break
        return unit.attach(spell(value)), unit.attach(spell(limit))

    @property
    def is_at_limit(self) -> bool:
        """The sides are equal, or were sized to be, so an inequality would say nothing."""
        value, limit = (side.rounded(self.value.symbol.unit) for side in (self.value, self.limit))
        return value == limit and (self.outcome == "sized" or abs(self.margin) <= _NOISE)

    @property
    def full_title(self) -> str:
        return f"{self.title}, {self.state}" if self.state else self.title

    def summary_row(self) -> tuple[str, str, str]:
        """Title, value and limit."""
        value, limit = self.printed()
        bound = "no limite" if self.is_at_limit else f"{self.relation}\u00a0{limit}"
        return self.title, value, bound

    def comparison(self) -> Prose:
        value, limit = self.printed()
        if self.is_at_limit:
            return prose(
                ("{a} = " if self.value.symbol.name else "")
                + "{value}, no limite {side}"
                + (" ({b})" if self.limit.symbol.name else ""),
                a=self.value.symbol,
                value=value,
                side="máximo" if self.relation == "≤" else "mínimo",
                b=self.limit.symbol,
            )
        sign = self.relation if self.passes else {"≤": ">", "≥": "<"}[self.relation]
        return prose(
            "{a} = {value} {sign} " + ("{b} = {limit}" if self.limit.symbol.name else "{limit}"),
            a=self.value.symbol,
            value=value,
            sign=sign,
            b=self.limit.symbol,
            limit=limit,
        )


def for_summary(checks: list[Check]) -> list[Check]:
    """Every check if the page has room, or else the essential ones."""
    if len(checks) <= _ROOM_FOR_CHECKS:
        return checks
    return [check for check in checks if check.essential]


Block = (
    Heading
    | Paragraph
    | Bullets
    | Record
    | Notice
    | Unverified
    | Check
    | Step
    | Table
    | Figure
    | Picture
)


@dataclass(eq=False)
class Chapter(Numbered):
    kind = "capítulo"

    id: str
    title: str
    blocks: list[Block] = field(default_factory=list)
    place: Literal["front", "body", "back", "appendix"] = "body"

    @property
    def label(self) -> str:
        return f"Apêndice\u00a0{self.number}" if self.place == "appendix" else super().label

    @property
    def anchor(self) -> str:
        return f"chapter-{self.id}"

    @property
    def printed_blocks(self) -> list[Block]:
        return [
            b
            for b in self.blocks
            if not isinstance(b, Record | Unverified) and getattr(b, "shown", True)
        ]

    @property
    def heading(self) -> str:
        if self.place == "appendix":
            return f"Apêndice {self.number} – {self.title}"
        return self.title

"""For a screen: where each operand came from, and which inputs govern a check."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from memorial.document.blocks import Chapter, Check, Record
from memorial.document.report import Document, Input
from memorial.document.steps import Step
from memorial.notation.quantity import Quantity, Symbol

_MOST_GOVERNING = 8
_INPUTS_CHAPTER = "apendice_dados"


@dataclass(frozen=True)
class Link:
    words: str = ""
    anchor: str = ""
    field: str = ""  # the key of an input, which a form can go to


class Links:
    """`defaults` are the fields that the project leaves blank, if a form can go to them."""

    def __init__(self, document: Document, defaults: Iterable[Input] = ()) -> None:
        self._fields: dict[Quantity, list[Input]] = {}
        for each in (*document.inputs, *defaults):
            for quantity in each.quantities:
                self._fields.setdefault(quantity.root, []).append(each)
        self._titles = Counter(each.title for each in document.inputs)
        self._steps: dict[Quantity, Step] = {}
        self._origins: dict[Quantity, Link] = {}
        self._places: dict[int, str] = {}
        self._checks: dict[str, Check] = {}
        chapters = document.printed_chapters
        self._inputs = next((c.anchor for c in chapters if c.id == _INPUTS_CHAPTER), "")
        for chapter in chapters:
            self._index(chapter)

    def _index(self, chapter: Chapter) -> None:
        somewhere = Link(f"cap.\u00a0{chapter.number}", chapter.anchor)
        for block in chapter.blocks:
            if isinstance(block, Step):
                here = Link(f"eq.\u00a0{block.number}", block.anchor) if block.shown else somewhere
                if self._steps.setdefault(block.result.root, block) is block:
                    self._origins[block.result.root] = here
            elif isinstance(block, Record) and isinstance(block.value, Quantity):
                self._origins.setdefault(block.value.root, somewhere)
            elif isinstance(block, Check):
                self._places[id(block)] = f"check-{block.id}" if block.shown else chapter.anchor
                self._checks.setdefault(block.summary_row()[0], block)

    def _field(self, quantity: Quantity, near: str) -> Input | None:
        """Two sections of one kind share their defaults: `near` is an id in the one meant."""
        fields = self._fields.get(quantity.root, [])
        section = near.partition(".")[0]
        own = (each for each in fields if each.key.partition(".")[0] == section)
        return next(own, fields[0] if fields else None)

    def origin(self, quantity: Quantity, near: str = "") -> Link:
        field = self._field(quantity, near)
        if field or quantity.origin:
            words = "adotado" if quantity.origin else "dado"
            return Link(words, self._inputs, field.key if field else "")
        return self._origins.get(quantity.root, Link())

    def operands(self, step: Step) -> list[tuple[Symbol, Link]]:
        quantities = {each.quantity.symbol: each.quantity for each in step.operands}
        found = ((s, self.origin(q, step.id)) for s, q in quantities.items() if s.name)
        return [(symbol, link) for symbol, link in found if link.anchor not in ("", step.anchor)]

    def governing(self, check: Check) -> list[Input]:
        """For one that fails: the inputs that its steps lead back to, the nearest first."""
        if check.passes:
            return []
        found: dict[str, Input] = {}
        pending = [check.value.root, check.limit.root]
        seen = set(pending)
        for quantity in pending:
            if field := self._field(quantity, check.id):
                found.setdefault(field.key, field)
            elif step := self._steps.get(quantity):
                roots = dict.fromkeys(operand.quantity.root for operand in step.operands)
                pending += [root for root in roots if root not in seen]
                seen.update(roots)
        # Nobody mends a design by changing gravity.
        fields = [each for each in found.values() if not each.key.startswith("constantes.")]
        fields.sort(key=lambda each: any(quantity.origin for quantity in each.quantities))
        return fields[:_MOST_GOVERNING]

    def name(self, field: Input) -> str:
        """Its title, with the number of its reach or item if other inputs have that title."""
        numbers = re.findall(r"\[(\d+)]", field.key) if self._titles[field.title] > 1 else []
        return f"{field.title} (nº\u00a0{'.'.join(numbers)})" if numbers else field.title

    def to_field(self, field: Input) -> Link:
        return Link(self.name(field), self._inputs, field.key)

    def place(self, check: Check) -> str:
        return self._places.get(id(check), "")

    def place_of_row(self, title: object) -> str:
        """The anchor of the check that a row of the summary stands for, if it does."""
        check = self._checks.get(str(title))
        return self.place(check) if check else ""

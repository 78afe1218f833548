"""The form's edits, made to the project's text. Each is read back before it is accepted."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any, Literal

import yaml
from pydantic import BaseModel, Field, JsonValue

from memorial.errors import InputError, Problem
from memorial.files import decode
from memorial.notation.words import fold
from memorial.project.slips import tidy
from memorial.project.tree import DEEPEST_NESTING, parse_tree
from memorial.web.outline import Member, Span, outline
from memorial.web.shapes import ALTERNATIVES, PROJECT, Route, Shape, key_of
from memorial.web.splicing import Splicer, Value, in_brackets

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_TOO_INTRICATE = (
    "não foi possível fazer esta alteração pelo formulário. Faça-a em “Ver como texto”."
)


class Edit(BaseModel):
    """`set` with an empty value clears a field; `add` makes even an empty section present.

    `insert` takes a list of items, and a route that ends in the place of the first.
    """

    action: Literal["set", "add", "insert", "remove", "rename"]
    route: list[str | int] = Field(min_length=1, max_length=DEEPEST_NESTING)
    value: JsonValue = ""


def normalised(text: str) -> str:
    """As the program reads it."""
    return tidy(decode(text.encode(errors="replace")))


def _cleaned(value: JsonValue) -> Value:
    if isinstance(value, dict):
        return {str(_cleaned(key)): _cleaned(each) for key, each in value.items()} or ""
    if isinstance(value, list):
        return list(map(_cleaned, value)) or ""
    lines = _CONTROL.sub(" ", normalised(_CONTROL.sub(" ", str(value or "")))).split("\n")
    return "\n".join(line.strip() for line in lines).strip()


def _nested(route: Route, value: Value) -> Value:
    for step in reversed(route):
        value = [value] if isinstance(step, int) else {step: value}
    return value


def _reads_as(text: str, data: object) -> bool:
    with suppress(yaml.YAMLError, KeyError):
        return bool(outline(text).data() == data)
    return False


@dataclass(frozen=True)
class _Stop:
    """A member on the way to the edited place."""

    parent: Span
    at: int

    @property
    def member(self) -> Member:
        return self.parent.members[self.at]

    @property
    def key(self) -> str | int:
        return self.at if self.parent.kind == "list" else self.member.key


def _place_of(step: str | int, span: Span, shape: Shape) -> int | None:
    if isinstance(step, int):
        return step if span.kind == "list" and 0 <= step < len(span.members) else None
    names = [shape.name_of(each.key) for each in span.members if span.kind == "mapping"]
    return names.index(step) if step in names else None


class _Editor:
    """Makes one edit twice: to the text, and to the data that the text must then give."""

    def __init__(self, text: str, route: Route) -> None:
        self.text, self.route = text, route
        self.span = outline(text)
        self.shape, self.trail = PROJECT, list[_Stop]()
        for step in route:
            if (at := _place_of(step, self.span, self.shape)) is None:
                break
            self.trail.append(_Stop(self.span, at))
            self.span, self.shape = self.span.members[at].value, self.shape.under(step)
        self.rest = route[len(self.trail) :]

    @cached_property
    def expected(self) -> dict[str, Any]:
        return {"": outline(self.text).data()}

    def slot(self, depth: int) -> tuple[Any, str | int]:
        """The container and the key of the expected data, so many stops down the trail."""
        container: Any = self.expected
        key: str | int = ""
        for stop in self.trail[:depth]:
            container, key = container[key], stop.key
        return container, key

    def _checked(self, splice: Callable[[Splicer], str]) -> str:
        for one_line in (False, True):
            text = splice(Splicer(self.text, one_line))
            if _reads_as(text, self.expected[""]):
                return text
        raise self.refusal(_TOO_INTRICATE)

    def refusal(self, message: str) -> InputError:
        return InputError(Problem(message, key=key_of(self.route)))

    def without_alias(self) -> str:
        """What the alias at the end of the trail stands for is written out, to be changed alone."""
        copy = in_brackets(self.span.data(follow_aliases=True))
        return Splicer(self.text).spliced(self.span.start, self.span.end, copy)

    def replace(self, value: Value) -> str:
        if not self.trail:
            raise self.refusal(_TOO_INTRICATE)
        if self.span.data() == value:
            return self.text
        container, key = self.slot(len(self.trail))
        container[key], last = value, self.trail[-1]
        return self._checked(lambda splicer: splicer.replace(last.parent, last.member, value))

    def _add(self, at: int, values: list[Value] | dict[str, Value]) -> str:
        if self.span.kind != ("list" if isinstance(values, list) else "mapping"):
            if self.span.members:
                raise self.refusal(_TOO_INTRICATE)
            return self.replace(values)
        container, key = self.slot(len(self.trail))
        if isinstance(values, list):
            items = container[key] or []
            container[key] = [*items[:at], *values, *items[at:]]
        else:
            container[key] = (container[key] or {}) | values
        return self._checked(lambda splicer: splicer.insert(self.span, at, values))

    def _place_for(self, step: str | int) -> int:
        """After the last key that comes before it in the schema, or else at the end."""
        names, members = self.shape.names, self.span.members
        before = names[: names.index(step)] if isinstance(step, str) and step in names else []
        places = [n for n, each in enumerate(members, 1) if self.shape.name_of(each.key) in before]
        return max(places, default=len(members))

    def put(self, value: Value) -> str:
        if not self.rest:
            return self.replace(value)
        nested = _nested(self.rest, value)
        assert isinstance(nested, list | dict)
        return self._add(self._place_for(self.rest[0]), nested)

    def insert(self, items: list[Value]) -> str:
        if len(self.rest) > 1:
            return _Editor(self.text, self.route[:-1]).put(items)
        owner = _Editor(self.text, self.route[:-1])
        return owner._add(min(int(self.route[-1]), len(owner.span.members)), items)

    def clear(self) -> str:
        """The key stays if its line has something else to keep. Left blank, it counts as absent."""
        if self.rest:
            return self.text
        last, splicer = self.trail[-1], Splicer(self.text)
        stays = splicer.comment(last.member) or splicer.shares_line(last.member) or self.span.anchor
        return self.replace("") if stays and self.route[0] != ALTERNATIVES else self.remove()

    def remove(self) -> str:
        if self.rest:
            return self.text
        # An empty list says nothing, and neither does an alternative's empty section.
        while len(self.trail) > 1 and len((parent := self.trail[-1].parent).members) == 1:
            if parent.kind != "list" and not (self.route[0] == ALTERNATIVES and self.trail[3:]):
                break
            self.trail.pop()
        last = self.trail[-1]
        container, key = self.slot(len(self.trail) - 1)
        del container[key][last.key]
        container[key] = container[key] or ""
        return self._checked(lambda splicer: splicer.remove(last.parent, last.at))

    def rename(self, name: str) -> str:
        if self.rest or not name or self.trail[-1].parent.kind != "mapping":
            raise self.refusal("o item precisa de um nome.")
        last = self.trail[-1]
        others = (each for each in last.parent.members if each is not last.member)
        if fold(name) in (fold(each.key) for each in others):
            raise self.refusal(f"já há um item chamado “{name}”. Escolha outro nome.")
        container, key = self.slot(len(self.trail))
        container[name] = container.pop(key)
        return self._checked(lambda splicer: splicer.rename(last.parent, last.member, name))


def _apply(text: str, edit: Edit) -> str:
    editor, value = _Editor(text, edit.route), _cleaned(edit.value)
    if editor.span.target and editor.rest:
        return _apply(editor.without_alias(), edit)
    if editor.rest and editor.span.kind == "scalar":
        lone = editor.shape.spelt_out(editor.span.text)
        if lone:
            return _apply(editor.replace(dict(lone)), edit)
    match edit.action:
        case "remove":
            return editor.remove()
        case "rename":
            return editor.rename(" ".join(str(value).split()))
        case "insert" if isinstance(value, list) and isinstance(edit.route[-1], int):
            return editor.insert(value)
        case "set":
            return editor.clear() if value == "" else editor.put(value)
        case "add":
            return editor.put(value) if editor.rest or editor.span.data() in ("", None) else text
    raise editor.refusal(_TOO_INTRICATE)


def _overwritten(text: str, edits: list[Edit]) -> tuple[str, list[Edit]]:
    """The text with the first edits made in one pass, and the others. For a paste over a table.

    Reading the text back after each of hundreds of cells would take many seconds.
    """
    depth = len(edits[0].route)
    cells = list(takewhile(lambda each: each.action == "set" and len(each.route) == depth, edits))
    if len({tuple(each.route) for each in cells}) < len(cells):
        return text, edits
    found = [(_Editor(text, each.route), _cleaned(each.value), each) for each in cells]
    new, expected, made = text, {"": outline(text).data()}, set()
    # From the end, so that the places of the others stay where they are.
    for editor, value, edit in sorted(found, key=lambda each: -each[0].span.start):
        if value and isinstance(value, str) and not editor.rest and editor.span.kind == "scalar":
            editor.expected, last = expected, editor.trail[-1]
            container, key = editor.slot(depth)
            container[key] = value
            new = Splicer(new).replace(last.parent, last.member, value)
            made.add(id(edit))
    if not _reads_as(new, expected[""]):
        return text, edits
    return new, [edit for edit in edits if id(edit) not in made]


def edited(text: str, edits: list[Edit]) -> str:
    """The text after all the edits. Raises InputError rather than spoil it."""
    if edits:
        parse_tree(text, "")  # refuses what is too deep or too large
    if len(edits) > 1:
        text, edits = _overwritten(text, edits)
    for edit in edits:
        text = _apply(text, edit)
    return text

"""Where each key and value of a YAML text starts and ends."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate
from typing import Any, Literal

import yaml

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_UP_TO_DASH = re.compile(r"(?:\s|#.*|[&!]\S*)*+-")
_UP_TO_COLON = re.compile(r"\s*:?")


@dataclass
class Span:
    kind: Literal["scalar", "alias", "list", "mapping"]
    start: int
    end: int
    text: str | None = ""  # of a scalar; None is YAML's `~`
    anchor: str = ""
    bracketed: bool = False
    members: list["Member"] = field(default_factory=list)
    target: "Span | None" = None  # what an alias stands for

    def data(self, *, follow_aliases: bool = False) -> Any:
        """An empty list or mapping is an empty value, as the project reads it."""
        if self.target:
            return self.target.data(follow_aliases=True) if follow_aliases else (self.anchor,)
        values = [each.value.data(follow_aliases=follow_aliases) for each in self.members]
        if not values:
            return self.text
        if self.kind == "list":
            return values
        return {each.key: value for each, value in zip(self.members, values, strict=True)}


@dataclass
class Member:
    """A key or a dash, from `start` to just after its mark, and the value that it introduces."""

    key: str
    start: int
    key_end: int
    mark_end: int
    value: Span

    @property
    def end(self) -> int:
        return max(self.mark_end, self.value.end)


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text
        self.events = yaml.parse(text, _Loader)
        self.lines = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
        self.anchors: dict[str, Span] = {}

    def offset(self, mark: Any) -> int:
        return min(self.lines[mark.line] + int(mark.column), len(self.text))

    def span(self, event: Any) -> Span:
        start, end = self.offset(event.start_mark), self.offset(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            name = str(event.anchor)
            return Span("alias", start, end, anchor=name, target=self.anchors[name])
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in ("~", "null")
            end = start + len(self.text[start:end].rstrip())  # “|” takes the blank lines after it
            span = Span("scalar", start, end, None if is_null else event.value.strip())
        else:
            is_list = isinstance(event, yaml.SequenceStartEvent)
            span = Span("list" if is_list else "mapping", start, start)
            span.bracketed = bool(event.flow_style)
            self.fill(span)
        if event.anchor:
            span.anchor, self.anchors[event.anchor] = event.anchor, span
        return span

    def fill(self, span: Span) -> None:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            first = self.span(event)
            if span.kind == "mapping":
                colon = _UP_TO_COLON.match(self.text, first.end)
                assert colon
                value = self.span(next(self.events))
                member = Member(first.text or "", first.start, first.end, colon.end(), value)
            elif not span.bracketed and (dash := _UP_TO_DASH.match(self.text, span.end)):
                member = Member("", dash.end() - 1, dash.end(), dash.end(), first)
            else:
                member = Member("", first.start, first.start, first.start, first)
            span.members.append(member)
            span.end = member.end
        if span.bracketed:
            span.end = self.offset(event.end_mark)


@lru_cache(maxsize=4)  # the text that one edit gives is the one that the next starts from
def outline(text: str) -> Span:
    """Of the first document that holds anything. Raises YAMLError, or KeyError for an alias."""
    reader = _Reader(text)
    starts = (event for event in reader.events if isinstance(event, yaml.DocumentStartEvent))
    documents = [reader.span(next(reader.events)) for _ in starts]
    return next((each for each in documents if each.members), Span("scalar", 0, 0))

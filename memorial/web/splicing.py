"""Cutting and inserting YAML text, so that comments and layout around it stay as they are."""

import json
import re
from dataclasses import dataclass

from memorial.web.outline import Member, Span

Value = str | None | list["Value"] | dict[str, "Value"]
_INDENT = 2
_NEEDS_QUOTES = re.compile(r"""^(?!-[\d,.])[-?:,\[\]{}#&*!|>'"%@`“‘~]|: |:$| #|\n|^null$|^\.\.\.""")
_ALIGNED_COMMENT = re.compile(r" {4,}(?=#)")


def _scalar(text: str | None, bracketed: bool = False) -> str:
    if text is None:
        return "~"
    if _NEEDS_QUOTES.search(text) or (bracketed and re.search(r"[,\[\]{}:?]|^$", text)):
        return json.dumps(text, ensure_ascii=False)
    return text


def in_brackets(value: Value) -> str:
    if isinstance(value, dict):
        pairs = (f"{_scalar(key, True)}: {in_brackets(each)}" for key, each in value.items())
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(in_brackets, value)) + "]"
    return _scalar(value, True)


@dataclass(frozen=True)
class Splicer:
    """Each method gives the whole new text. With `one_line`, no value takes further lines."""

    text: str
    one_line: bool = False

    def spliced(self, start: int, end: int, new: str) -> str:
        return self.text[:start] + new + self.text[end:]

    def _line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def _line_end(self, at: int) -> int:
        return found if (found := self.text.find("\n", at)) >= 0 else len(self.text)

    def _column(self, member: Member) -> int:
        return member.start - self._line_start(member.start)

    def _after_mark(self, value: Value, column: int, *, dash: bool = False) -> str:
        """What follows the colon of a key, or the dash, that stands at this column."""
        if value in ("", [], {}):
            return ""
        margin = "\n" + " " * (column + _INDENT)
        if isinstance(value, dict | list):
            if self.one_line:
                return f" {in_brackets(value)}"
            lines = margin.join(self._members(value, column + _INDENT))
            return (" " if dash else margin) + lines
        if value and "\n" in value and not self.one_line:
            return " |" + "".join(margin + line if line else "\n" for line in value.split("\n"))
        return f" {_scalar(value)}"

    def _members(self, values: list[Value] | dict[str, Value], column: int) -> list[str]:
        if isinstance(values, list):
            return ["-" + self._after_mark(each, column, dash=True) for each in values]
        return [f"{_scalar(key)}:{self._after_mark(each, column)}" for key, each in values.items()]

    def comment(self, member: Member) -> str:
        """That on the line of its key, or else the one after its value, with the spaces before."""
        for at in (member.mark_end, member.end):
            if found := re.match(r"(?: +[|>][-+\d]*)?( +#.*)", self.text[at : self._line_end(at)]):
                return found[1]
        return ""

    def shares_line(self, member: Member) -> bool:
        """As the first key of a list's item does, with the dash."""
        return bool(self.text[self._line_start(member.start) : member.start].strip())

    def replace(self, parent: Span, member: Member, value: Value) -> str:
        old = member.value
        anchor = f" &{old.anchor}" if old.anchor and not old.target else ""
        if parent.bracketed:
            gap = " " if parent.kind == "mapping" else ""
            new = gap + f"{anchor} {in_brackets(value)}".lstrip()
            return self.spliced(member.mark_end, member.end, new)
        new = anchor + self._after_mark(value, self._column(member), dash=parent.kind == "list")
        was = self.text[member.mark_end : member.end]
        if "\n" in was or "\n" in new:
            first, line_break, rest = new.partition("\n")
            new = first + self.comment(member) + line_break + rest
            return self.spliced(member.mark_end, self._line_end(member.end), new)
        if was and new:  # values may be set in a column
            new = " " * (len(was) - len(was.lstrip())) + new.lstrip()
        end = member.end
        if gap_found := _ALIGNED_COMMENT.match(self.text, end):
            end = gap_found.end()
            new = f"{new}  ".ljust(end - member.mark_end)
        return self.spliced(member.mark_end, end, new)

    def rename(self, parent: Span, member: Member, name: str) -> str:
        return self.spliced(member.start, member.key_end, _scalar(name, parent.bracketed))

    def insert(self, parent: Span, at: int, values: list[Value] | dict[str, Value]) -> str:
        """The new members take the place `at` among those of the parent."""
        members = parent.members
        if parent.bracketed:
            new = in_brackets(values)[1:-1]
            if at:
                return self.spliced(members[at - 1].end, members[at - 1].end, f", {new}")
            start = members[0].start if members else parent.end - 1
            return self.spliced(start, start, f"{new}, " if members else new)
        column = self._column(members[0])
        margin = "\n" + " " * column
        new = margin.join(self._members(values, column))
        if not at:
            return self.spliced(members[0].start, members[0].start, new + margin)
        end = self._line_end(members[at - 1].end)
        # Comments set further in than the new member belong to the one before it.
        while own := re.compile(rf"\n {{{column + 1},}}#.*").match(self.text, end):
            end = own.end()
        is_section = column == 0 and parent.kind == "mapping" and "\n\n" in self.text
        return self.spliced(end, end, "\n" * is_section + margin + new)

    def remove(self, parent: Span, at: int) -> str:
        member = parent.members[at]
        following = parent.members[at + 1] if at + 1 < len(parent.members) else None
        if parent.bracketed:
            if following:
                return self.spliced(member.start, following.start, "")
            if at:
                return self.spliced(parent.members[at - 1].end, member.end, "")
            return self.spliced(member.start, parent.end - 1, "")
        end = self._line_end(member.end)
        if self.shares_line(member):
            if following and not self.text[end : following.start].strip():
                return self.spliced(member.start, following.start, "")
            return self.spliced(len(self.text[: member.start].rstrip()), end, "")
        start = self._line_start(member.start)
        if self.text[:start].endswith("\n\n") and self.text[end + 1 : end + 2] in ("\n", ""):
            start -= 1  # one blank line is enough between its neighbours
        return self.spliced(start, end + 1, "")

"""Runs of text, fields, bookmarks and cross-references."""

import re

from memorial.document.blocks import Chapter, Heading
from memorial.document.prose import Numbered, Part, Prose, Strong
from memorial.notation.bibliography import Source
from memorial.notation.quantity import Symbol
from memorial.output.fonts import LOWERED, SUPERSCRIPT_RUN
from memorial.output.word.styles import BOLD, ITALIC
from memorial.output.word.xml import NOTHING, Xml, concat, element, properties, w

TAB, LINE_BREAK = w("r", w("tab")), w("r", w("br"))
_KEEP_SPACES = {"xml:space": "preserve"}
_RAISED, _LOWERED = w("vertAlign", val="superscript"), w("vertAlign", val="subscript")


def _run(text: str, *looks: Xml) -> Xml:
    content = element("w:t", text, **_KEEP_SPACES)
    return w("r", properties("rPr", looks), content) if text else NOTHING


def run(text: str, *looks: Xml) -> Xml:
    """Superscript digits, which many fonts lack, become raised ordinary ones."""
    pieces = enumerate(re.split(SUPERSCRIPT_RUN, text))
    return concat(
        _run(piece.translate(LOWERED), *looks, _RAISED) if at % 2 else _run(piece, *looks)
        for at, piece in pieces
    )


def field_mark(kind: str, *looks: Xml) -> Xml:
    return w("r", properties("rPr", looks), w("fldChar", fldCharType=kind))


def field_start(code: str, *looks: Xml) -> Xml:
    instruction = element("w:instrText", f" {code} ", **_KEEP_SPACES)
    marks = field_mark("begin", *looks), field_mark("separate", *looks)
    return concat([marks[0], w("r", properties("rPr", looks), instruction), marks[1]])


def field(code: str, result: str, *looks: Xml) -> Xml:
    """A field that already shows its result."""
    return concat([field_start(code, *looks), run(result, *looks), field_mark("end", *looks)])


class References:
    """A bookmark for each numbered thing that is printed, and text that refers to them."""

    def __init__(self, targets: list[Numbered]) -> None:
        self._ids = {target: at for at, target in enumerate(targets, 1)}

    def name(self, target: Numbered) -> str:
        return f"_Ref9{self._ids[target]:08d}"

    def bookmark(self, target: Numbered, content: Xml) -> Xml:
        id = self._ids[target]
        start = w("bookmarkStart", id=id, name=self.name(target))
        return concat([start, content, w("bookmarkEnd", id=id)])

    def sequence(self, target: Numbered, *looks: Xml) -> Xml:
        """The number of an equation, a table or a figure, which Word renumbers."""
        return self.bookmark(target, field(f"SEQ {target.kind} \\* ARABIC", target.number, *looks))

    def prose(self, text: Prose | str, *looks: Xml) -> Xml:
        parts = text.parts if isinstance(text, Prose) else (text,)
        return concat(self._part(part, looks) for part in parts)

    def _part(self, part: Part, looks: tuple[Xml, ...]) -> Xml:
        if isinstance(part, Symbol):
            letters = run(part.letters, *looks, ITALIC)
            return concat([letters, run(part.subscript, *looks, _LOWERED)])
        if isinstance(part, Strong):
            return run(part.text, *looks, BOLD)
        if isinstance(part, Numbered) and part in self._ids:
            return self._reference(part, looks)
        return run(part.label if isinstance(part, Source | Numbered) else part, *looks)

    def _reference(self, target: Numbered, looks: tuple[Xml, ...]) -> Xml:
        if isinstance(target, Chapter) and target.place != "body":
            return w("hyperlink", run(target.label, *looks), anchor=self.name(target))
        switch = "\\r" if isinstance(target, Chapter | Heading) else "\\* MERGEFORMAT"
        number = field(f"REF {self.name(target)} \\h {switch}", target.number, *looks)
        return concat([run(f"{target.kind}\u00a0", *looks), number])

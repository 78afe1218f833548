"""YAML as a tree of text, lists and mappings in which every node knows its place."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import yaml

from memorial.errors import InputError, Problem
from memorial.notation.words import fold
from memorial.project.slips import swallowed_field, syntax_problem, tidy

# Far above any real project. An alias counts as every node that it stands for.
DEEPEST_NESTING = 20
MOST_NODES = 50_000

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class Place:
    file: str = ""
    line: int | None = None
    key: str = ""

    def under(self, key: str) -> "Place":
        return replace(self, key=f"{self.key}.{key}" if self.key else key)

    def problem(self, message: str) -> Problem:
        return Problem(message, self.file, self.line, self.key)


class Text(str):
    place = Place()


class Null(Text):
    """YAML's `~` or `null`. It reads as empty, but an alternative tells the two apart."""


class Items(list["Node"]):
    place = Place()


class Entries(dict[str, "Node"]):
    place = Place()


Node = Text | Items | Entries


def text_at(place: Place, words: str) -> Text:
    text = Text(words)
    text.place = place
    return text


def items_at(place: Place, nodes: list[Node]) -> Items:
    items = Items(nodes)
    items.place = place
    return items


def entries_at(place: Place, nodes: Mapping[str, Node]) -> Entries:
    entries = Entries(nodes)
    entries.place = place
    return entries


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.events = yaml.parse(text, _Loader)
        self.lines = text.split("\n")
        self.file = file
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0
        self.problems: list[Problem] = []

    def node(self, event: Any, key: str, depth: int, key_line: int | None = None) -> Node:
        place = Place(self.file, key_line or event.start_mark.line + 1, key)
        before = self.count
        self.count += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                message = f"a referência *{event.anchor} não foi definida. Se é texto, use aspas."
                raise InputError(place.problem(message))
            self.count += self.anchors[event.anchor][1]
        if depth > DEEPEST_NESTING or self.count > MOST_NODES:
            limits = f"{DEEPEST_NESTING} níveis de recuo ou de {MOST_NODES // 1000} mil valores"
            message = f"o projeto passa do limite de {limits}. Simplifique-o."
            raise InputError(replace(place, key="").problem(message))
        node: Node
        if isinstance(event, yaml.AliasEvent):
            return self.anchors[str(event.anchor)][0]
        if isinstance(event, yaml.ScalarEvent):
            node = Text(event.value.strip()) if event.style else self.unquoted(event, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.items(place, depth)
        else:
            node = self.entries(place, depth)
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def unquoted(self, event: Any, place: Place) -> Text:
        """Reports where YAML would drop a part of the text, or add the next line to it."""
        text, end = event.value.strip(), event.end_mark
        if joined := swallowed_field(self.lines, event.start_mark.line, end.line, self.file):
            raise InputError(joined)
        after = "".join(self.lines[end.line : end.line + 1])[end.column : end.column + 3]
        if re.fullmatch(" #[0-9]", after) and re.match(r"(?!R\$)[^\W\d]|“", text):
            message = (
                f"sem aspas, “#” começa um comentário, e o texto seria só “{text[:40]}”. Ponha-o "
                "entre aspas retas ou, se é mesmo um comentário, deixe um espaço depois de “#”."
            )
            self.problems.append(place.problem(message))
        if event.tag and event.tag.startswith("!"):
            self.problems.append(place.problem("o texto começa por “!”. Ponha-o entre aspas."))
        if curly := re.fullmatch("“([^“”]*)”|‘([^‘’]*)’", text):  # from a word processor
            return Text((curly[1] or curly[2] or "").strip())
        return Null() if text in ("~", "null") else Text(text)

    def refuse_split_number(self, event: Any, place: Place) -> None:
        """Between brackets, YAML would cut 40,7 into two values."""
        line, column = event.start_mark.line, event.start_mark.column
        around = self.lines[line][max(column - 2, 0) : column + 1] if line < len(self.lines) else ""
        if re.fullmatch(r"[0-9],[0-9]", around):
            message = (
                "entre colchetes ou chaves, a vírgula separa valores e não pode ser decimal. "
                "Tire os colchetes e separe os números com ponto e vírgula: 40,7; 37,35 s."
            )
            raise InputError(replace(place, line=line + 1).problem(message))

    def items(self, place: Place, depth: int) -> Items:
        items = Items()
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.refuse_split_number(event, place)
            items.append(self.node(event, f"{place.key}[{len(items) + 1}]", depth + 1))
        return items

    def entries(self, place: Place, depth: int) -> Entries:
        entries = Entries()
        first_lines: dict[str, int | None] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            self.refuse_split_number(event, place)
            key = self.node(event, place.key, depth + 1)
            if not isinstance(key, Text):
                raise InputError(key.place.problem("esperava o nome de um campo antes de “:”."))
            here = key.place.under(key)
            value = self.node(next(self.events), here.key, depth + 1, here.line)
            if fold(key) in first_lines:
                first = first_lines[fold(key)]
                message = f"campo repetido; ele já aparece na linha {first}. Mantenha só um."
                if place.key.endswith("]"):
                    message += " Se aqui começa outro item da lista, falta o “- ” antes dele."
                self.problems.append(here.problem(message))
            else:
                first_lines[fold(key)] = here.line
                entries[str(key)] = value
        return entries

    def root(self) -> Node:
        documents = [
            self.node(next(self.events), "", 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        filled = [document for document in documents if document]
        if len(filled) > 1:
            message = "a linha “---” começa um segundo projeto. Apague-a ou use outro arquivo."
            raise InputError(filled[1].place.problem(message))
        if not filled:
            message = "o arquivo está vazio. Comece por um exemplo: memorial novo PASTA."
            raise InputError(Problem(message, self.file))
        return filled[0]


def parse_tree(text: str, file: str) -> tuple[Node, list[Problem]]:
    """The tree, and the faults that do not prevent reading the rest of it."""
    text = tidy(text)
    try:
        builder = _Builder(text, file)
        return builder.root(), builder.problems
    except yaml.YAMLError as error:
        raise InputError(syntax_problem(error, text, file)) from error

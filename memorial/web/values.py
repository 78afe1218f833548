"""What a project's text holds, under the schema's names, and the field that each fault is about."""

import re
from collections.abc import Iterable
from typing import Any

from memorial.errors import InputError, Problem
from memorial.notation.words import upper_first
from memorial.project.naming import split_unit
from memorial.project.tree import Entries, Items, Node, Null, parse_tree
from memorial.web.form import has_unit, with_titles
from memorial.web.shapes import ALTERNATIVES, PROJECT, Route, Shape, key_of

_BARE = re.compile(r"[-\d.,; ]+")


class Values:
    """`data` is None for a text that cannot be read as sections at all.

    A mapping is `{"entries": [[name, value], ...]}`: JavaScript would reorder names like "2".
    """

    def __init__(self, text: str) -> None:
        self._places: dict[str, tuple[Route, Shape]] = {}  # by the key as it was typed
        try:
            self.tree: Node | None = parse_tree(text, "")[0]
        except InputError:
            self.tree = None
        is_readable = isinstance(self.tree, Entries)
        self.data = self._read(self.tree, [], PROJECT, "") if self.tree and is_readable else None

    def _read(self, node: Node, route: Route, shape: Shape, typed: str) -> Any:
        self._places[typed] = route, shape
        if isinstance(node, Items):
            return [
                self._read(item, [*route, at], shape.under(at), f"{typed}[{at + 1}]")
                for at, item in enumerate(node)
            ]
        if lone := shape.spelt_out(node):
            self._places[typed] = [*route, *lone], shape
            return {"entries": list(lone.items())}
        if not isinstance(node, Entries):
            return "remover" if isinstance(node, Null) and route[0] == ALTERNATIVES else str(node)
        entries: dict[str, Any] = {}
        for key, value in node.items():
            name = shape.name_of(key) if shape.name_of(key) not in entries else key
            below = f"{typed}.{key}" if typed else key
            entries[name] = self._read(value, [*route, name], shape.under(name), below)
            # The unit may be in the key, as in "Diâmetro (m): 0,8", which the form does not show.
            unit = split_unit(key)[1]
            if unit and _BARE.fullmatch(str(entries[name])) and has_unit(shape.owner, name):
                entries[name] += f" {unit}"
        return {"entries": list(entries.items())}

    def _located(self, problem: Problem, file: str) -> dict[str, Any]:
        # The key of a missing field continues that of the nearest place that the text has.
        cuts = [len(problem.key), *(m.start() for m in re.finditer(r"[.\[]", problem.key)), 0]
        cut = max(cut for cut in cuts if not cut or problem.key[:cut] in self._places)
        route, shape = self._places.get(problem.key[:cut], ([], PROJECT))
        if shape.owner is None:
            shape = PROJECT
            for step in route[:-1]:
                shape = shape.under(step)
        is_here = problem.file in ("", file)
        message = problem.message if is_here else str(problem)
        if len(route) == 2 and route[0] == ALTERNATIVES and "com recuo" in message:
            message = "escolha um dado que esta alternativa muda."
        return {
            "key": key_of(route) + problem.key[cut:] if is_here else "",
            "line": problem.line if is_here else None,
            "message": upper_first(with_titles(message, shape.owner)) if is_here else message,
        }

    def located(self, problems: Iterable[Problem], file: str) -> list[dict[str, Any]]:
        return [self._located(problem, file) for problem in problems]

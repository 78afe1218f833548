"""Keys written under one section that have their home in another."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import product
from pathlib import Path
from typing import get_origin

from memorial.errors import Problem
from memorial.project.fields import leaf_of
from memorial.project.naming import names_of, split_names, split_unit
from memorial.project.schema import Project
from memorial.project.section import Reading, Section, section_class
from memorial.project.sections.plant import Plant
from memorial.project.trade_values import split_multiple
from memorial.project.tree import Entries, Node, Null, entries_at, text_at
from memorial.project.vocabulary.rules import FIRST_HOMES, HEADINGS, INVESTMENT, STRAYS
from memorial.project.vocabulary.spelling import gist, words_of

_MOST_MOVED = 100  # far above what people write under one section; looking for a home is slow
_TOTALS = "potencia_instalada", "vazao_projeto"
_TOO_GENERAL = {"tipo", "modelo", "numero", "unidade", "material", "periodo", "custo", "preco"}


@cache
def _sections() -> dict[str, type[Section]]:
    """Those that hold keys, rather than items with the engineer's own names."""
    return {
        name: owner
        for name, field in Project.model_fields.items()
        if (owner := section_class(Project, name)) and get_origin(field.annotation) is not dict
    }


def homes_of(key: str) -> list[tuple[str, str]]:
    """Each section and field that the key may stand for.

    A key that ends in a section's name, as "diâmetro do conduto" does, is that section's.
    """
    words = words_of(split_unit(key)[0])
    for at in range(1, len(words)):
        section = Project.field_for(" ".join(words[at:])) or ""
        owner = _sections().get(section)
        if owner and (name := owner.field_for(key) or owner.field_for(" ".join(words[:at]))):
            return [(section, name)]
    named = ((s, names_of(owner).by_words(words)) for s, owner in _sections().items())
    return [(section, name) for section, name in named if name]


def parts_with(section: str, key: str) -> list[str]:
    """The section's own parts that know the key, as `enterrado` knows a pipe's cover."""
    owner = _sections().get(Project.field_for(section) or "")
    parts = {name: section_class(owner, name) for name in owner.model_fields} if owner else {}
    return [name for name, part in parts.items() if part and part.field_for(key)]


def _only_home(key: str, is_present: Callable[[str], object]) -> tuple[str, str] | None:
    if names_of(Plant).doubt(key) or gist(key) in _TOO_GENERAL:
        return None
    homes = homes_of(key)
    if len(homes) > 1:
        homes = [home for home in homes if ".".join(home) in FIRST_HOMES]
    if len(homes) > 1:  # the first that the project has, or else the last
        homes.sort(key=lambda home: FIRST_HOMES.index(".".join(home)))
        return next((home for home in homes if is_present(home[0])), homes[-1])
    return homes[0] if len(homes) == 1 else None


def _units_in(node: Node) -> float | None:
    kind = leaf_of(_sections()["turbina"], "unidades")
    try:
        return kind.parse(node, Reading(Path())).value if kind else None
    except ValueError:  # reported when the section is read
        return None


class _Mover:
    """Works on its own copy of the tree's first two levels."""

    def __init__(self, tree: Entries, problems: list[Problem]) -> None:
        self.problems = problems
        self.tree = entries_at(tree.place, {k: self._copy(node) for k, node in tree.items()})

    @staticmethod
    def _copy(node: Node) -> Node:
        return entries_at(node.place, node) if isinstance(node, Entries) else node

    def key_of(self, section: str) -> str | None:
        return next((key for key in self.tree if Project.field_for(key) == section), None)

    def entries_of(self, section: str) -> Entries:
        node = self.tree.get(self.key_of(section) or "")
        return node if isinstance(node, Entries) else Entries()

    def put(self, section: str, key: str, value: Node) -> None:
        at = self.key_of(section) or section
        node = self.tree.get(at)
        if node is None or (node == "" and not isinstance(node, Null)):
            place = replace(value.place, key=section) if node is None else node.place
            node = self.tree[at] = entries_at(place, {})
        elif section == "turbina" and isinstance(node, str) and node[:1].isalpha():
            node = self.tree[at] = entries_at(node.place, {"tipo": node})
        if not isinstance(node, Entries):
            message = f"este campo é da seção {section}, que não tem campos. Escreva-o sob ela."
            self.problems.append(value.place.problem(message))
        elif key in node:
            message = f"campo repetido; ele já aparece na linha {node[key].place.line}."
            self.problems.append(value.place.problem(f"{message} Mantenha só um."))
        else:
            node[key] = value

    def open_headings(self) -> None:
        headings = set(map(gist, split_names(HEADINGS)))
        for at, node in list(self.tree.items()):
            if gist(at) in headings and isinstance(node, Entries) and len(node) <= _MOST_MOVED:
                del self.tree[at]
                for key, value in node.items():
                    self.put("usina", key, value)

    def send_strays_home(self) -> None:
        """A section that held nothing else goes too: it was only a heading."""
        for section, homes in STRAYS.items():
            node, owner = self.entries_of(section), _sections()[section]
            strays = [k for k in node if not (owner.field_for(k) or names_of(owner).doubt(k))]
            for key, home in product(strays[:_MOST_MOVED], homes.split()):
                target, name = home.split(".")
                if key in node and _sections()[target].field_for(key) == name:
                    self.put(target, key, node.pop(key))
            if strays and not node:
                del self.tree[self.key_of(section) or ""]

    def budget_investment(self) -> None:
        terms, names = self.entries_of("economia"), set(map(gist, split_names(INVESTMENT)))
        for key, value in list(terms.items()):
            is_total = gist(key) in names and not _sections()["economia"].field_for(key)
            if is_total and isinstance(value, str) and not self.key_of("orcamento"):
                item: dict[str, Node] = {"preco": terms.pop(key)}
                if re.search("/ ?[kM]W$", value, re.IGNORECASE):
                    item["quantidade"] = text_at(value.place, "usina.potencia_instalada")
                self.put("orcamento", "Investimento", entries_at(value.place, item))

    def send_keys_home(self) -> None:
        plant = self.entries_of("usina")
        for key in [key for key in plant if not Plant.field_for(key)][:_MOST_MOVED]:
            if Project.field_for(key) == "turbina" and isinstance(plant[key], str):
                self.put("turbina", "tipo", plant.pop(key))
            elif home := _only_home(key, self.key_of):
                section, name = home
                known = _sections()[section].field_for(key) == name  # its words may say more
                unit = split_unit(key)[1]
                spelt = key if known else f"{name} ({unit})" if unit else name
                self.put(section, spelt, plant.pop(key))

    def count_units(self) -> None:
        """A total such as "2 x 750 kW" also says how many units there are."""
        under_turbine = self.entries_of("turbina")
        for key, value in list(under_turbine.items())[:_MOST_MOVED]:
            is_total = isinstance(value, str) and split_multiple(value)
            if is_total and Plant.field_for(key) in _TOTALS:
                self.put("usina", key, under_turbine.pop(key))
        for key, value in list(self.entries_of("usina").items()):
            multiple = isinstance(value, str) and split_multiple(value)
            if not multiple or Plant.field_for(key) not in _TOTALS:
                continue
            turbine, owner = self.entries_of("turbina"), _sections()["turbina"]
            given = [node for k, node in turbine.items() if owner.field_for(k) == "unidades"]
            if not given and not self.key_of("bft"):
                self.put("turbina", "unidades", text_at(value.place, str(multiple[0])))
            elif given and _units_in(given[0]) not in (None, multiple[0]):
                message = f"a linha {given[0].place.line} dá outro número de unidades."
                self.problems.append(value.place.problem(f"{message} Corrija uma das duas."))


def rehomed(tree: Entries, problems: list[Problem]) -> Entries:
    mover = _Mover(tree, problems)
    mover.open_headings()
    mover.send_strays_home()
    mover.budget_investment()
    mover.send_keys_home()
    mover.count_units()
    return mover.tree

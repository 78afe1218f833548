"""The tree as the schema expects it, from the tree as it was typed.

This runs on the base project and on each alternative's changes, before they are merged. Nodes keep
their places, so a fault is reported under the key that the engineer wrote.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import get_origin

from memorial.errors import Problem
from memorial.project.fields import leaf_of
from memorial.project.homes import rehomed
from memorial.project.naming import listed_for, names_of, split_names, split_unit
from memorial.project.schema import Project
from memorial.project.section import Reading, Section, section_class
from memorial.project.sections.canal import CanalKeys
from memorial.project.sections.fitting import FITTINGS, Fitting
from memorial.project.sections.reach import ReachKeys
from memorial.project.trade_values import OUTER
from memorial.project.tree import Entries, Items, Node, Text, entries_at, items_at, text_at
from memorial.project.vocabulary.rules import LAW_WORDS, LONE_VALUE, ONLY_KIND, OPTIONS, SHAPE
from memorial.project.vocabulary.spelling import gist, words_of

_BEND = re.compile(r"curva (?:de )?([0-9][0-9,.]* ?(?:[°º]|graus))", re.IGNORECASE)
_NUMBERED = re.compile(r"(.*[^\W\d_])[ _-]?([0-9]{1,3})")
_MOST_SECTIONS = 100  # more than exist: the file will be refused, and should be so quickly
_SHAPE_KEYS = set(map(gist, split_names(SHAPE)))

# The key and the value to read, and the other fields that they set.
Meanings = tuple[str, Node, dict[str, str]]


def _option(owner: type[Section], name: str, value: Node) -> Node:
    """The trade's name for an option gives way to an option of the field that is so called."""
    kind = leaf_of(owner, name)
    if isinstance(value, str) and gist(value) not in map(gist, (kind and kind.labels) or ()):
        for target, names in listed_for(owner, OPTIONS):
            field, option = target.split(": ")
            if field == name and gist(value) in map(gist, split_names(names)):
                return text_at(value.place, option)
    return value


def _is_symbol(owner: type[Section], name: str, value: Node, unit: str) -> bool:
    """As "n" is in "Coeficiente de Manning (n)", though it is also a unit."""
    kind = leaf_of(owner, name)
    is_letter = len(unit) == 1 and unit.isalpha()
    return bool(kind and is_letter and not kind.may_hold(_with_unit(value, unit), Reading(Path())))


def _with_unit(value: Node, unit: str) -> Node:
    """The unit in a key, as in "Queda bruta (m)", serves the numbers that have none."""
    if isinstance(value, Items):
        return items_at(value.place, [_with_unit(item, unit) for item in value])
    if isinstance(value, str) and value[-1:].isdigit() and not re.search("[a-df-wyz$]", value):
        return text_at(value.place, f"{value} {unit}")
    return value


def _spelt_out(owner: type[Section], value: Node) -> Node:
    """A section given by one value, as in "turbina: Francis"."""
    name = LONE_VALUE.get(owner.__name__)
    if not name or not isinstance(value, str) or gist(value) in ("", "remover"):
        return value
    kind = leaf_of(owner, name)
    is_option = kind and kind.labels
    if ":" in value[2:] or (is_option and not value[0].isalpha()):
        return value
    return entries_at(value.place, {name: value})


def _in_order(numbered: Entries, owner: type[Section], name: str) -> list[Node] | None:
    """The items of a list, if they are named 1, 2, 3… or "trecho 1", "trecho 2"…"""
    items = [_numbered(owner, key) or (name, key) for key in numbered]
    in_order = items == [(name, str(number)) for number in range(1, len(items) + 1)]
    return list(numbered.values()) if in_order else None


def _numbered(owner: type[Section], key: str) -> tuple[str, str] | None:
    """As in ("trechos", "2") for "Trecho 2"."""
    match = _NUMBERED.fullmatch(key[:80])
    name = match and owner.field_for(match[1])
    if match and name and get_origin(owner.model_fields[name].annotation) is list:
        return (name, str(int(match[2]))) if section_class(owner, name) else None
    return None


def _with_lists(owner: type[Section], node: Entries) -> Entries:
    """Keys such as "trecho 1" and "trecho 2" go under `trechos`, by their numbers."""
    result, given = entries_at(node.place, {}), {owner.field_for(key) for key in node}
    for key, value in node.items():
        item = _numbered(owner, key)
        if item and item[0] not in given:
            items = result.setdefault(item[0], entries_at(value.place, {}))
            assert isinstance(items, Entries)
            items[key if item[1] in items else item[1]] = value
        else:
            result[key] = value
    return result


def _goes_without_saying(
    owner: type[Section], key: str, value: Node, given: set[str | None]
) -> bool:
    """As "seção: circular" is of a pipe."""
    if not isinstance(value, str) or owner.field_for(key):
        return False
    if gist(key) == "tipo":
        return gist(value) in map(gist, split_names(ONLY_KIND.get(owner.__name__, "")))
    if gist(key) not in _SHAPE_KEYS:
        return False
    if issubclass(owner, CanalKeys):
        return gist(value) == ("trapezoidal" if "talude" in given else "retangular")
    return gist(value) == "circular" and "diametro" in owner.model_fields


def _pipe_meanings(name: str, key: str, value: Text) -> Meanings:
    friction, words = leaf_of(ReachKeys, "fator_atrito"), words_of(key)
    methods = friction.labels if friction and friction.labels else {}
    if name == "formula" and gist(value) in map(gist, [*methods, *methods.values()]):
        return key, text_at(value.place, "darcy"), {"fator_atrito": value}
    if name == "coeficiente":
        law = next(filter(None, map(LAW_WORDS.get, words)), None)
        return key, value, {"formula": law} if law else {}
    if name == "diametro" and OUTER.match(value):
        return "diametro_externo", value, {}
    if name == "diametro" and {"dn", "nominal"} & set(words) and value[0].isdigit():
        return key, text_at(value.place, f"DN {value}"), {}
    return key, value, {}


def _fitting_meanings(key: str, value: Text, given: set[str | None]) -> Meanings:
    """A kind's default coefficient is for one variety, so another must bring its own."""
    if bend := _BEND.fullmatch(value):
        return key, text_at(value.place, "curva"), {"angulo": bend[1]}
    kind, *variety = words_of(value)
    if kind in FITTINGS and variety and given & {"k", "comprimento_equivalente"}:
        return key, text_at(value.place, kind), {"descricao": value}
    return key, value, {}


def _meanings(owner: type[Section], key: str, value: Node, given: set[str | None]) -> Meanings:
    name = owner.field_for(key)
    if name and isinstance(value, Text) and gist(value) not in ("", "remover"):
        if issubclass(owner, ReachKeys):
            return _pipe_meanings(name, key, value)
        if owner is Fitting and name == "tipo":
            return _fitting_meanings(key, value, given)
    return key, value, {}


def _mistyped_section(owner: type[Section], key: str, value: Node) -> str | None:
    """It will be refused, but the faults inside it are reported too."""
    is_section = owner is Project and isinstance(value, Entries) and len(value) > 0
    return names_of(owner).mistyped(key) if is_section else None


@dataclass(frozen=True)
class _Rewriter:
    is_change: bool  # in an alternative, a number names one item of the base project's list

    def field(self, owner: type[Section], name: str, value: Node) -> Node:
        inner = section_class(owner, name)
        if inner is None:
            return _option(owner, name, value)
        container = get_origin(owner.model_fields[name].annotation)
        if container is list and isinstance(value, Entries) and not self.is_change:
            items = _in_order(value, owner, name)
            value = items_at(value.place, items) if items else value
        if container not in (list, dict):
            return self.section(inner, value)
        if isinstance(value, Items):
            return items_at(value.place, [self.section(inner, each) for each in value])
        if isinstance(value, Entries):
            return entries_at(value.place, {k: self.section(inner, v) for k, v in value.items()})
        return value

    def section(self, owner: type[Section], node: Node) -> Node:
        node = _spelt_out(owner, node)
        if not isinstance(node, Entries):
            return node
        node, result = _with_lists(owner, node), entries_at(node.place, {})
        given = {owner.field_for(key) for key, value in node.items() if value != ""}
        for key, value in node.items():
            bare, unit = split_unit(key)
            name = owner.field_for(key)
            if unit and name and bare not in node and bare not in result:
                key = bare
                value = value if _is_symbol(owner, name, value, unit) else _with_unit(value, unit)
            if _goes_without_saying(owner, key, value, given):
                if issubclass(owner, CanalKeys) and "talude" not in given:
                    result["talude"] = text_at(value.place, "0")
                continue
            meant, value, others = _meanings(owner, key, value, given)
            if not (name := owner.field_for(meant)) and not self.is_change:
                name = _mistyped_section(owner, meant, value)
            if name:
                value = self.field(owner, name, value)
            result[key if meant in node else meant] = value
            for other in others.keys() - given:
                result[other] = text_at(value.place, others[other])
        return result


def rewritten(tree: Node, problems: list[Problem], *, is_change: bool = False) -> Node:
    if not isinstance(tree, Entries) or len(tree) > _MOST_SECTIONS:
        return tree
    result = _Rewriter(is_change).section(Project, rehomed(tree, problems))
    assert isinstance(result, Entries)
    for key, listed in result.items():
        is_listing = Project.field_for(key) == "alternativas" and not is_change
        if is_listing and isinstance(listed, Entries):
            changes = {k: rewritten(v, problems, is_change=True) for k, v in listed.items()}
            result[key] = entries_at(listed.place, changes)
    return result

"""The tree as the schema expects it, from the tree as it was typed.

This runs on the base project and on each alternative's changes, before they are merged. Nodes keep
their places, so a fault is reported under the key that the engineer wrote.
"""

import re
from typing import get_origin

from memorial.errors import Problem
from memorial.project.fields import leaf_of
from memorial.project.homes import rehomed
from memorial.project.naming import listed_for, names_of, split_names, split_unit
from memorial.project.schema import Project
from memorial.project.section import Section, section_class
from memorial.project.sections.fitting import Fitting
from memorial.project.sections.reach import ReachKeys
from memorial.project.trade_values import OUTER
from memorial.project.tree import Entries, Items, Node, Text, entries_at, items_at, text_at
from memorial.project.vocabulary.rules import IMPLIED, LONE_VALUE, OPTIONS
from memorial.project.vocabulary.spelling import gist, words_of

_BEND = re.compile(r"curva (?:de )?([0-9][0-9,.]* ?(?:[°º]|graus))", re.IGNORECASE)


def _option(owner: type[Section], name: str, value: Node) -> Node:
    if isinstance(value, str):
        for target, names in listed_for(owner, OPTIONS):
            field, option = target.split(": ")
            if field == name and gist(value) in map(gist, split_names(names)):
                return text_at(value.place, option)
    return value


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


def _inner(owner: type[Section], name: str, value: Node) -> Node:
    inner = section_class(owner, name)
    if inner is None:
        return _option(owner, name, value)
    container = get_origin(owner.model_fields[name].annotation)
    if isinstance(value, Items):
        return items_at(value.place, [_section(inner, _spelt_out(inner, each)) for each in value])
    if isinstance(value, Entries) and container in (list, dict):  # by name, or by number
        return entries_at(value.place, {k: _section(inner, each) for k, each in value.items()})
    return value if container in (list, dict) else _section(inner, _spelt_out(inner, value))


def _meanings(owner: type[Section], key: str, value: Node) -> tuple[str, Node, dict[str, str]]:
    """The key and value to read, and the other fields that they set."""
    name = owner.field_for(key)
    words = words_of(key)
    implied = dict(sets.split(": ") for word, sets in listed_for(owner, IMPLIED) if word in words)
    if not name or not isinstance(value, Text) or gist(value) in ("", "remover"):
        return key, value, {}
    if issubclass(owner, ReachKeys):
        friction = leaf_of(owner, "fator_atrito")
        methods = friction.labels if friction and friction.labels else {}
        if name == "formula" and gist(value) in map(gist, [*methods, *methods.values()]):
            return key, text_at(value.place, "darcy"), {"fator_atrito": value}
        if name == "diametro" and OUTER.match(value):
            return "diametro_externo", value, {}
        if words in (("dn",), ("diametro", "nominal")) and value[0].isdigit():
            return key, text_at(value.place, f"DN {value}"), {}
    if owner is Fitting and name == "tipo" and (bend := _BEND.fullmatch(value)):
        return key, text_at(value.place, "curva"), {"angulo": bend[1]}
    return key, value, implied


def _mistyped_section(owner: type[Section], key: str, value: Node) -> str | None:
    """It will be refused, but the faults inside it are reported too."""
    is_section = owner is Project and isinstance(value, Entries) and len(value) > 0
    return names_of(owner).mistyped(key) if is_section else None


def _section(owner: type[Section], node: Node) -> Node:
    if not isinstance(node, Entries):
        return node
    result = entries_at(node.place, {})
    given = {owner.field_for(key) for key in node}
    for key, value in node.items():
        bare, unit = split_unit(key)
        if unit and owner.field_for(key) and bare not in node and bare not in result:
            key, value = bare, _with_unit(value, unit)
        meant, value, others = _meanings(owner, key, value)
        if name := owner.field_for(meant) or _mistyped_section(owner, meant, value):
            value = _inner(owner, name, value)
        result[key if meant in node else meant] = value
        for other in others.keys() - given:
            result[other] = text_at(value.place, others[other])
    return result


def rewritten(tree: Node, problems: list[Problem]) -> Node:
    if not isinstance(tree, Entries):
        return tree
    result = _section(Project, rehomed(tree, problems))
    assert isinstance(result, Entries)
    for key, listed in result.items():
        if Project.field_for(key) == "alternativas" and isinstance(listed, Entries):
            changes = {name: rewritten(each, problems) for name, each in listed.items()}
            result[key] = entries_at(listed.place, changes)
    return result

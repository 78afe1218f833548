"""The examples and cases, changed at random in ways that the schema may well allow."""

import copy
import re
from functools import cache

import yaml

from memorial.files import decode
from memorial.project.fields import leaf_of
from memorial.project.schema import Project
from memorial.project.section import section_class
from tests.support.projects import EXAMPLES, VALID_CASES

_RANGE = re.compile(r"\bde ((?:R\$ )?-?[0-9].*?) a ((?:R\$ )?-?[0-9][^(]*)")
_NUMBER = re.compile(r"[0-9]+(?:,[0-9]+)?")


@cache
def _sample(path):
    """As plain text, with the files of flows named by their whole paths."""
    project = yaml.load(decode(path.read_bytes()), yaml.BaseLoader)
    flows = project.get("vazoes") or {}
    for section in (flows, flows.get("preenchimento") or {}, project.get("cheias") or {}):
        if "arquivo" in section:
            section["arquivo"] = str(path.parent / section["arquivo"])
    return project


def sample(random):
    return copy.deepcopy(_sample(random.choice([*EXAMPLES, *EXAMPLES, *VALID_CASES])))


def _sections(data, owner):
    """Each mapping of the project, with its class in the schema."""
    yield data, owner
    for key in data.keys() & owner.model_fields.keys():
        if inner := section_class(owner, key):
            data[key] = data[key] or {}
    for key, value in data.items():
        if inner := key in owner.model_fields and section_class(owner, key):
            by_name = getattr(owner.model_fields[key].annotation, "__origin__", None) is dict
            items = value if isinstance(value, list) else value.values() if by_name else [value]
            for item in items:
                yield from _sections(item, inner) if isinstance(item, dict) else ()


def _extremes(owner, key):
    """Both ends of a field's range, or each of its options."""
    kind = leaf_of(owner, key) if key in owner.model_fields else None
    if kind and (found := _RANGE.search(kind.accepts)):
        return [found[1], found[2].strip()]
    if kind and kind.accepts == "sim ou não":
        return ["sim", "não"]
    return list(kind.labels or []) if kind else []


def _drop(random, project):
    data, _ = random.choice(list(_sections(project, Project)))
    if data:
        del data[random.choice(list(data))]


def _drop_section(random, project):
    if names := [name for name in project if name != "usina"]:
        del project[random.choice(names)]


def _to_extreme(random, project):
    only_given = random.random() < 0.5
    options = [
        (data, key, value)
        for data, owner in _sections(project, Project)
        if owner is not Project
        for key in (data if only_given else owner.model_fields)
        for value in _extremes(owner, key)
    ]
    if options:
        data, key, value = random.choice(options)
        data[key] = value


def _scale(random, project):
    options = [
        (data, key)
        for data, owner in _sections(project, Project)
        for key, value in data.items()
        if isinstance(value, str) and _extremes(owner, key) and _NUMBER.match(value)
    ]
    if options:
        data, key = random.choice(options)
        factor = random.choice([0.01, 0.1, 0.5, 2, 10, 100])
        data[key] = _NUMBER.sub(
            lambda found: f"{float(found[0].replace(',', '.')) * factor:.6g}".replace(".", ","),
            data[key],
        )


def _borrow(random, project):
    other = sample(random)
    names = [name for name in other if name not in project] or list(other)
    for name in random.sample(names, random.randint(1, min(3, len(names)))):
        project[name] = other[name]


def mutate(random, project):
    changes = [_drop, _drop_section, _to_extreme, _to_extreme, _to_extreme, _scale, _borrow]
    for change in random.choices(changes, k=random.choice([1, 1, 2, 3])):
        change(random, project)
    return project


@cache
def extreme_cases():
    """Each field at each end of its range, in the shortest sample that has the field or section."""
    chosen = {}
    for path in sorted([*EXAMPLES, *VALID_CASES], key=lambda path: len(str(_sample(path)))):
        for at, (data, owner) in enumerate(_sections(copy.deepcopy(_sample(path)), Project)):
            for key in owner.model_fields:
                for value in _extremes(owner, key):
                    has_key, _ = chosen.get((owner, key, value), (None, None))
                    if has_key is None or (key in data and not has_key):
                        chosen[owner, key, value] = key in data, (path, at, key, value)
    return [case for _, case in chosen.values()]


def at_extreme(number):
    path, at, key, value = extreme_cases()[number % len(extreme_cases())]
    project = copy.deepcopy(_sample(path))
    list(_sections(project, Project))[at][0][key] = value
    return project

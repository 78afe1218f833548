"""The input reference, from the schema: for `campos`, the JSON Schema and the manual."""

import inspect
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, get_origin

from memorial.errors import InputError, Problem
from memorial.notation.bibliography import Source
from memorial.notation.words import listing
from memorial.project.fields import leaf_of, pick
from memorial.project.naming import trade_names
from memorial.project.schema import Project
from memorial.project.section import Section, section_class
from memorial.project.walk import describe

_MAIN_PIPE = "conduto"  # where the keys that all pipes share are listed
_MOST_NAMED = 8  # of the keys that a nested section shares with the one around it
_UNITS = re.compile(r" \(em ([^()]+ ou [^()]+)\)")  # as `Bounds` lists them


@dataclass(frozen=True)
class Key:
    name: str
    description: str
    accepts: str
    default: str
    names: tuple[str, ...] = ()  # the trade's, besides the key and the title

    @property
    def meaning(self) -> str:
        return self.description + _also(self.names)


@dataclass(frozen=True)
class Group:
    name: str
    description: str
    keys: list[Key]
    names: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return self.description + _also(self.names)


def _also(names: Sequence[str]) -> str:
    return f" Outros nomes: {'; '.join(names)}." if names else ""


def _default(owner: type[Section], name: str) -> str:
    field, kind = owner.model_fields[name], leaf_of(owner, name)
    if field.is_required():
        return "obrigatório"
    value = field.get_default(call_default_factory=True)
    if kind is None or value in (None, "", []):
        return ""
    origin = kind.origin.label if isinstance(kind.origin, Source) else kind.origin
    return describe(owner, name, value) + (f" — {origin}" if origin else "")


def _definer(owner: type[Section], name: str) -> type:
    return next(base for base in owner.__mro__ if name in inspect.get_annotations(base))


def _inherited(owner: type[Section], listed: Sequence[type[Section]]) -> list[str]:
    """Its fields that one of the listed sections also has, with the same definition."""
    return [
        name
        for name in owner.model_fields
        if any(issubclass(other, _definer(owner, name)) for other in listed)
    ]


def _within(owner: type[Section]) -> list[type[Section]]:
    """The class, and that of every section in it."""
    found = [owner]
    for outer in found:
        inner = (section_class(outer, name) for name in outer.model_fields)
        found += dict.fromkeys(each for each in inner if each and each not in found)
    return found


def _inner_prefix(owner: type[Section], name: str) -> str:
    container: Any = get_origin(owner.model_fields[name].annotation)
    return name + {list: "[].", dict: ".NOME."}.get(container, ".")


def _nested(owner: type[Section], name: str, inner: type[Section], same: list[str]) -> str:
    """What a key that holds keys accepts. `same` are those of them that stand elsewhere."""
    container = "lista" if get_origin(owner.model_fields[name].annotation) is list else "seção"
    if not same:
        return container
    which = listing(same) if len(same) <= _MOST_NAMED else "os mesmos campos"
    more = len(same) < len(inner.model_fields)
    return f"{container} com {which}" + (", mais os seguintes" if more else "")


def _keys(owner: type[Section], prefix: str, listed: list[type[Section]]) -> Iterator[Key]:
    """Its keys, less those of the sections already `listed`, to which it adds itself."""
    inherited = _inherited(owner, listed)
    listed.append(owner)
    for name, field in owner.model_fields.items():
        if name in inherited:
            continue
        kind, inner = leaf_of(owner, name), section_class(owner, name)
        hint = kind.hint if kind else field.description
        meaning = " ".join(filter(None, [f"{field.title}.", hint]))
        if kind or inner is None:
            accepts = kind.accepts if kind else "nomes, cada um com seções do projeto"
        else:
            accepts = _nested(owner, name, inner, _inherited(inner, listed))
        names = tuple(trade_names(owner, name))
        yield Key(prefix + name, meaning, accepts, _default(owner, name), names)
        if inner and not kind:
            yield from _keys(inner, prefix + _inner_prefix(owner, name), listed)


def _group(name: str, *, alone: bool) -> Group:
    """Unless it stands `alone`, it leaves out the keys that another section lists."""
    field, inner = Project.model_fields[name], section_class(Project, name)
    title = " ".join(filter(None, [f"{field.title}.", field.description if inner else ""]))
    if inner is None:
        return Group(name, title, [key for key in _keys(Project, "", []) if key.name == name])
    kinds = {key: section_class(Project, key) for key in (_MAIN_PIPE, *Project.model_fields)}
    first, base = next(
        (key, each) for key, each in kinds.items() if each and issubclass(inner, each)
    )
    if alone or first == name:
        keys = list(_keys(inner, "", []))
    else:
        keys = list(_keys(inner, "", _within(base)))
        title += (
            f" Tem os campos de {first}{', com estes acréscimos e diferenças' if keys else ''}."
        )
    return Group(name, title, keys, tuple(trade_names(Project, name)))


def _brief(group: Group) -> Group:
    keys = [replace(key, accepts=_UNITS.sub("", key.accepts), names=()) for key in group.keys]
    return replace(group, keys=keys, names=())


def groups(only: str | None = None) -> list[Group]:
    """Every section in brief; or the one named, with the units and other names of each key."""
    if only is None:
        return [_brief(_group(name, alone=False)) for name in Project.model_fields]
    try:
        wanted = Project.field_for(only) or pick(only, {key: key for key in Project.model_fields})
    except ValueError as error:
        raise InputError(Problem(str(error))) from error
    return [_group(wanted, alone=True)]


def interchangeable_units() -> list[str]:
    """The lists of units that the brief reference leaves out of its keys, each once."""
    keys = (key for name in Project.model_fields for key in _group(name, alone=False).keys)
    return list(dict.fromkeys(units for key in keys for units in _UNITS.findall(key.accepts)))


def _paths(owner: type[Section]) -> Iterator[str]:
    for name in owner.model_fields:
        yield name
        inner = section_class(owner, name)
        if inner and not leaf_of(owner, name):
            yield from (_inner_prefix(owner, name) + path for path in _paths(inner))


def key_paths() -> Iterator[str]:
    """Every key in every place where it may stand, as in `conduto.trechos[].diametro`."""
    for name in Project.model_fields:
        inner = section_class(Project, name)
        yield from (f"{name}.{path}" for path in (_paths(inner) if inner else [name]))


def section_classes() -> list[type[Section]]:
    """The project's own, and that of every section in it."""
    return _within(Project)


def json_schema() -> dict[str, Any]:
    """For editors. The program itself also takes the names that each key lists in `x-nomes`."""
    schema = Project.model_json_schema()
    for definition in [schema, *schema["$defs"].values()]:
        definition.pop("description", None)  # the English docstring
    for owner in section_classes():
        definition = schema if owner is Project else schema["$defs"].get(owner.__name__, {})
        for name, described in definition.get("properties", {}).items():
            if names := trade_names(owner, name):
                described["x-nomes"] = names
                described["description"] = (described.get("description", "") + _also(names)).strip()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def markdown() -> str:
    sections = groups()
    lines = [
        "# Campos do arquivo de projeto",
        "",
        "Esta página é gerada pelo programa. `memorial campos SECAO` mostra também os outros nomes",
        "de cada campo. As faixas são adotadas para acusar erros de digitação e de unidade,",
        "e não vêm de norma. Cada valor pode vir em qualquer das [unidades](#unidades) da sua",
        "grandeza, e `[]` indica os itens de uma lista.",
        "",
        " · ".join(f"[{group.name}](#{group.name})" for group in sections),
    ]
    for group in sections:
        lines += ["", f"## `{group.name}`", "", group.description]
        if group.keys:
            lines += ["", "| Campo | Significado | Aceita | Padrão |", "|---|---|---|---|"]
        for key in group.keys:
            lines.append(f"| `{key.name}` | {key.description} | {key.accepts} | {key.default} |")
    lines += ["", "## Unidades", "", *(f"- {units}" for units in interchangeable_units())]
    return "\n".join(lines).replace("\u00a0", " ") + "\n"

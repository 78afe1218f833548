"""The input reference, from the schema: for `campos`, the JSON Schema and the manual."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from memorial.errors import InputError, Problem
from memorial.notation.bibliography import Source
from memorial.project.fields import leaf_of, pick
from memorial.project.schema import Project
from memorial.project.section import Section, section_class
from memorial.project.walk import describe


@dataclass(frozen=True)
class Key:
    name: str
    meaning: str
    accepts: str
    default: str


@dataclass(frozen=True)
class Group:
    name: str
    title: str
    keys: list[Key]


def _default(owner: type[Section], name: str) -> str:
    field, kind = owner.model_fields[name], leaf_of(owner, name)
    if field.is_required():
        return "obrigatório"
    value = field.get_default(call_default_factory=True)
    if kind is None or value in (None, "", []):
        return ""
    origin = kind.origin.label if isinstance(kind.origin, Source) else kind.origin
    return describe(owner, name, value) + (f" — {origin}" if origin else "")


def _keys(owner: type[Section], prefix: str, parents: list[type[Section]]) -> Iterator[Key]:
    for name, field in owner.model_fields.items():
        kind, inner = leaf_of(owner, name), section_class(owner, name)
        hint = kind.hint if kind else field.description
        meaning = " ".join(filter(None, [f"{field.title}.", hint]))
        if kind or inner is None:
            accepts = kind.accepts if kind else "nomes, cada um com seções do projeto"
            yield Key(prefix + name, meaning, accepts, _default(owner, name))
            continue
        container: Any = getattr(field.annotation, "__origin__", None)
        is_list = container is list
        repeats = any(issubclass(parent, inner) for parent in [*parents, owner])
        accepts = ("lista" if is_list else "seção") + (" com os campos acima" if repeats else "")
        yield Key(prefix + name, meaning, accepts, _default(owner, name))
        if not repeats:
            item = {list: "[]", dict: ".NOME"}.get(container, "")
            yield from _keys(inner, f"{prefix}{name}{item}.", [*parents, owner])


def groups(only: str | None = None) -> list[Group]:
    """The keys of each section, or of the one named."""
    found, first_of = [], dict[type[Section], str]()
    for name, field in Project.model_fields.items():
        inner = section_class(Project, name)
        if inner is None:
            keys = [key for key in _keys(Project, "", []) if key.name == name]
        elif first_of.setdefault(inner, name) != name and only is None:
            keys = [Key(name, f"Os mesmos campos de {first_of[inner]}.", "seção", "")]
        else:
            keys = list(_keys(inner, "", []))
        title = " ".join(filter(None, [f"{field.title}.", field.description if inner else ""]))
        found.append(Group(name, title, keys))
    if only is None:
        return found
    try:
        wanted = pick(only, {group.name: group.name for group in found})
    except ValueError as error:
        raise InputError(Problem(str(error))) from error
    return [group for group in found if group.name == wanted]


def json_schema() -> dict[str, Any]:
    """For editors. The program itself is more lenient about how keys are spelt."""
    schema = Project.model_json_schema()
    for definition in [schema, *schema["$defs"].values()]:
        definition.pop("description", None)  # the English docstring
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def markdown() -> str:
    lines = [
        "# Campos do arquivo de projeto",
        "",
        "Esta página é gerada a partir do esquema do programa; `memorial campos` mostra o mesmo.",
        "As faixas são limites de plausibilidade adotados para acusar erros de digitação e de",
        "unidade, e não limites de norma.",
    ]
    for group in groups():
        lines += ["", f"## `{group.name}`", "", group.title, ""]
        lines += ["| Campo | Significado | Aceita | Padrão |", "|---|---|---|---|"]
        lines += [f"| `{k.name}` | {k.meaning} | {k.accepts} | {k.default} |" for k in group.keys]
    return "\n".join(lines).replace("\u00a0", " ") + "\n"

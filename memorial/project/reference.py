"""The input reference, from the schema: for `campos`, the JSON Schema and the manual."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from memorial.errors import InputError, Problem
from memorial.notation.bibliography import Source
from memorial.project.fields import leaf_of, pick
from memorial.project.naming import trade_names
from memorial.project.schema import Project
from memorial.project.section import Section, section_class
from memorial.project.walk import describe

_MAIN_PIPE = "conduto"  # where the keys that all pipes share are listed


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


def _shared(owner: type[Section], others: Sequence[type[Section]]) -> set[str]:
    """The fields that it has from a base of one of the others, or from one of them."""
    bases = [base for base in owner.__mro__ if any(issubclass(other, base) for other in others)]
    return {name for base in bases if issubclass(base, Section) for name in base.model_fields}


def _keys(
    owner: type[Section], prefix: str, listed: list[type[Section]], *, once: bool
) -> Iterator[Key]:
    """`listed` are the sections whose keys stand elsewhere; with `once`, they are not repeated."""
    shared = _shared(owner, listed)
    for name, field in owner.model_fields.items():
        if once and name in shared:
            continue
        kind, inner = leaf_of(owner, name), section_class(owner, name)
        hint = kind.hint if kind else field.description
        meaning = " ".join(filter(None, [f"{field.title}.", hint]))
        names = () if name in shared else tuple(trade_names(owner, name))
        if kind or inner is None:
            accepts = kind.accepts if kind else "nomes, cada um com seções do projeto"
            yield Key(prefix + name, meaning, accepts, _default(owner, name), names)
            continue
        container: Any = getattr(field.annotation, "__origin__", None)
        around = [*listed, owner]
        repeats = any(issubclass(parent, inner) for parent in around)
        accepts = "lista" if container is list else "seção"
        if repeats or _shared(inner, around):
            accepts += " com os campos acima" + ("" if repeats else " e os seguintes")
        yield Key(prefix + name, meaning, accepts, _default(owner, name), names)
        if not repeats:
            item = {list: "[]", dict: ".NOME"}.get(container, "")
            yield from _keys(inner, f"{prefix}{name}{item}.", around, once=once)


def _group(name: str, *, once: bool) -> Group:
    field, inner = Project.model_fields[name], section_class(Project, name)
    title = " ".join(filter(None, [f"{field.title}.", field.description if inner else ""]))
    if inner is None:
        return Group(name, title, [k for k in _keys(Project, "", [], once=True) if k.name == name])
    kinds = {key: section_class(Project, key) for key in (_MAIN_PIPE, *Project.model_fields)}
    first, base = next(
        (key, each) for key, each in kinds.items() if each and issubclass(inner, each)
    )
    if once and first != name:
        keys = list(_keys(inner, "", [base], once=True))
        words = f"Os mesmos campos de {first}{', e os seguintes' if keys else ''}."
        keys.insert(0, Key(name, words, "seção", ""))
    else:
        keys = list(_keys(inner, "", [], once=once))
    return Group(name, title, keys, tuple(trade_names(Project, name)))


def groups(only: str | None = None) -> list[Group]:
    """The keys of each section, none of them twice; or every key of the one named."""
    if only is None:
        return [_group(name, once=True) for name in Project.model_fields]
    try:
        wanted = Project.field_for(only) or pick(only, {key: key for key in Project.model_fields})
    except ValueError as error:
        raise InputError(Problem(str(error))) from error
    return [_group(wanted, once=False)]


def section_classes() -> list[type[Section]]:
    """The project's own, and that of every section in it."""
    found: list[type[Section]] = [Project]
    for owner in found:
        inner = (section_class(owner, name) for name in owner.model_fields)
        found += dict.fromkeys(each for each in inner if each and each not in found)
    return found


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
    lines = [
        "# Campos do arquivo de projeto",
        "",
        "Esta página é gerada a partir do esquema do programa; `memorial campos` mostra o mesmo,",
        "com os outros nomes pelos quais cada campo atende.",
        "As faixas são limites de plausibilidade adotados para acusar erros de digitação e de",
        "unidade, e não limites de norma.",
    ]
    for group in groups():
        lines += ["", f"## `{group.name}`", "", group.description, ""]
        lines += ["| Campo | Significado | Aceita | Padrão |", "|---|---|---|---|"]
        for key in group.keys:
            lines.append(f"| `{key.name}` | {key.description} | {key.accepts} | {key.default} |")
    return "\n".join(lines).replace("\u00a0", " ") + "\n"

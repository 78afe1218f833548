"""Every value that a project gives, in the order of the schema."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from memorial.notation.quantity import Quantity
from memorial.project.fields import NamedFile, leaf_of
from memorial.project.section import Section


@dataclass(frozen=True)
class Entry:
    key: str  # as in "conduto.trechos[2].diametro"
    title: str
    value: Any
    text: str
    within: tuple[str, ...]  # titles of the sections around it, as in ("Conduto", "Trecho 2")
    in_list: bool


def describe(owner: type[Section], name: str, value: Any) -> str:
    """A field's value in words, with numbers as they were typed."""
    kind = leaf_of(owner, name)
    if isinstance(value, bool):
        return "sim" if value else "não"
    if isinstance(value, Quantity):
        return str(value.typed or value)
    if isinstance(value, list):
        texts = [describe(owner, name, item) for item in value]
        if isinstance(value[0], list):
            return " | ".join(texts)
        units = {text.rpartition("\u00a0")[2] for text in texts}
        if len(units) == 1 and "\u00a0" in texts[0]:
            texts[:-1] = [text.rpartition("\u00a0")[0] for text in texts[:-1]]
        return "; ".join(texts)
    return kind.labels.get(value, str(value)) if kind and kind.labels else str(value)


def entries(
    section: Section, prefix: str = "", within: tuple[str, ...] = (), in_list: bool = False
) -> Iterator[Entry]:
    owner = type(section)
    for name, field in owner.model_fields.items():
        value, key, title = getattr(section, name), prefix + name, field.title or name
        if not section.given(name) or name == "alternativas":  # each is a project of its own
            continue
        if leaf_of(owner, name):
            yield Entry(key, title, value, describe(owner, name, value), within, in_list)
        elif isinstance(value, Section):
            yield from entries(value, f"{key}.", (*within, title), in_list)
        elif isinstance(value, dict):
            for label, item in value.items():
                yield from entries(item, f"{key}.{label}.", (*within, title, label), True)
        else:
            for number, item in enumerate(value, 1):
                yield from entries(item, f"{key}[{number}].", (*within, f"{title} {number}"), True)


def named_files(section: Section) -> list[NamedFile]:
    """Those of a project's alternatives too, each once."""
    projects = [section, *getattr(section, "variants", {}).values()]
    values = (entry.value for project in projects for entry in entries(project))
    return list(dict.fromkeys(value for value in values if isinstance(value, NamedFile)))

"""What the page shows first: the results, the checks, and what was not checked."""

from collections.abc import Iterator
from typing import Any

from memorial.document.blocks import Check
from memorial.document.report import Document, Input
from memorial.notation.quantity import Quantity
from memorial.output.links import Links
from memorial.project.schema import Project
from memorial.project.section import Section


def default_fields(section: Section, prefix: str = "") -> Iterator[Input]:
    """The fields left to their defaults: they too govern a check, and can be filled in."""
    for name, field in type(section).model_fields.items():
        value = getattr(section, name)
        if isinstance(value, Section):
            yield from default_fields(value, f"{prefix}{name}.")
        elif isinstance(value, Quantity) and not section.given(name):
            yield Input(prefix + name, field.title or name, str(value.typed or value), (value,))


def _check(check: Check, links: Links, project: Project) -> dict[str, Any]:
    _, value, limit = check.summary_row()
    name = check.id.partition(".")[0]
    has_section = name in Project.model_fields and project.given(name)
    return {
        "id": check.id,
        "title": check.title,
        "state": check.state,
        "value": value,
        "limit": limit,
        "outcome": check.outcome,
        "verdict": check.verdict,
        "remark": check.remark,
        "anchor": links.place(check),
        "fields": [[each.key, links.name(each), each.text] for each in links.governing(check)],
        # A simulation or a search leaves no steps to follow back.
        "section": [name, Project.model_fields[name].title] if has_section else None,
    }


def findings(document: Document, links: Links, project: Project) -> dict[str, Any]:
    return {
        "plant": document.cover.plant,
        "results": [
            {"title": title, "value": str(quantity), "anchor": links.origin(quantity).anchor}
            for title, quantity in document.highlights
        ],
        "checks": [_check(check, links, project) for check in document.checks],
        "unverified": list(map(str, document.unverified)),
        "notices": list(dict.fromkeys(str(notice.text) for notice in document.notices)),
    }

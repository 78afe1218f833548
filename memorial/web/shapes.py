"""What the schema expects at each place of a project file, and the names of those places."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_origin

from memorial.notation.words import fold
from memorial.project.fields import leaf_of
from memorial.project.schema import Project
from memorial.project.section import Section, section_class
from memorial.project.vocabulary.rules import LONE_VALUE

# Fields by the schema's names, items by their place from 0, named items by their names.
Route = Sequence[str | int]
ALTERNATIVES = "alternativas"


@dataclass(frozen=True)
class Shape:
    """One section of the kind `owner`, or several. A plain value has no owner."""

    owner: type[Section] | None = None
    holds: Literal["fields", "list", "named"] = "fields"

    @property
    def names(self) -> list[str]:
        return list(self.owner.model_fields) if self.owner and self.holds == "fields" else []

    def name_of(self, key: str) -> str:
        """The field that a typed key stands for. Any other key is its own name."""
        return (self.owner.field_for(key) if self.owner and self.holds == "fields" else None) or key

    def spelt_out(self, value: object) -> dict[str, str] | None:
        """A section given by one value, as in "turbina: Francis", with that value's key."""
        name = LONE_VALUE.get(self.owner.__name__) if self.owner and self.holds == "fields" else ""
        is_lone = isinstance(value, str) and fold(value) not in ("", "remover")
        return {name: str(value)} if name and is_lone else None

    def under(self, step: str | int) -> "Shape":
        if self.holds != "fields":
            return Shape(self.owner)
        if self.owner and isinstance(step, str) and step in self.owner.model_fields:
            return shape_of(self.owner, step)
        return Shape()


PROJECT = Shape(Project)


@cache
def shape_of(owner: type[Section], name: str) -> Shape:
    if (owner, name) == (Project, ALTERNATIVES):
        return Shape(Project, "named")
    if leaf_of(owner, name):
        return Shape()
    origins = {get_origin(each) for each in types_in(owner.model_fields[name].annotation)}
    inner = section_class(owner, name)
    if inner and origins & {list, dict}:
        return Shape(inner, "list" if list in origins else "named")
    return Shape(inner)


def types_in(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from types_in(argument)


@cache
def section_kinds() -> list[type[Section]]:
    kinds: list[type[Section]] = [Project]
    for owner in kinds:
        inner = dict.fromkeys(shape_of(owner, name).owner for name in owner.model_fields)
        kinds += [kind for kind in inner if kind and kind not in kinds]
    return kinds


def key_of(route: Route) -> str:
    """As messages and `Document.inputs` spell it: "conduto.trechos[2].diametro"."""
    steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in route)
    return "".join(steps).removeprefix(".")

"""The base of every section: lenient keys, places for messages, and rules across fields."""

import difflib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, PrivateAttr, ValidationInfo, model_validator

from memorial.errors import InputError, Problem
from memorial.notation.parsing import NumberStyle
from memorial.notation.words import fold, listing
from memorial.project.tree import Entries, Place

# What a broken rule points at (a key, "" for the whole section, or any place), and its message.
Faults = Iterator[tuple[str | Place, str]]
_MOST_GUESSES = 100  # they are slow, and only so many faults are shown
_CONNECTIVES = re.compile("_d[aeo]s?_")  # "vazão de projeto" is vazao_projeto


@dataclass
class Reading:
    """What the validation of one file shares."""

    folder: Path
    style: NumberStyle = field(default_factory=NumberStyle)
    problems: list[Problem] = field(default_factory=list)
    misspelt: set[str] = field(default_factory=set)


def nearest(word: str, options: list[str]) -> str | None:
    return next(iter(difflib.get_close_matches(fold(word), options, n=1)), None)


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, extra="forbid")

    synonyms: ClassVar[dict[str, str]] = {}
    _places: dict[str, Place] = PrivateAttr(default_factory=dict)

    def faults(self) -> Faults:
        """Rules across fields. They run once every field is valid by itself."""
        yield from ()

    def completed(self) -> Self:
        """With the values that follow from those given."""
        return self

    def implying(self, **values: object) -> Self:
        """A copy with these values, which do not count as given."""
        copy = self.model_copy(update=values)
        copy.model_fields_set.intersection_update(self.model_fields_set)
        return copy

    @classmethod
    def field_for(cls, key: str) -> str | None:
        """The name of the field that a key stands for, however it was spelt."""
        spelt = fold(key) if fold(key) in cls.model_fields else _CONNECTIVES.sub("_", fold(key))
        name = cls.synonyms.get(spelt, spelt)
        return name if name in cls.model_fields else None

    def given(self, key: str) -> bool:
        return key in self.model_fields_set

    def place(self, key: str | Place = "") -> Place:
        if isinstance(key, Place):
            return key
        whole = self._places.get("", Place())
        return self._places.get(key) or (whole.under(key) if key else whole)

    def refusal(self, key: str, message: str) -> InputError:
        """For a fault that only the calculation can find."""
        return InputError(self.place(key).problem(message))

    def at_most_one(self, *keys: str) -> Faults:
        present = [key for key in keys if self.given(key)]
        if len(present) > 1:
            yield present[-1], f"{listing(present)} se excluem. Informe só um deles."

    def all_or_none(self, *keys: str) -> Faults:
        present = [key for key in keys if self.given(key)]
        for key in keys:
            if present and key not in present:
                yield key, f"falta este campo, que acompanha {listing(present)}. Informe-o."

    def inheriting(self, parent: "Section", keys: set[str]) -> Self:
        """A copy with the parent's value for each of the keys that only the parent gives."""
        taken = (keys & parent.model_fields_set) - self.model_fields_set
        copy = self.model_copy(update={key: getattr(parent, key) for key in taken})
        copy._places = self._places | {key: parent.place(key) for key in taken}
        return copy

    @classmethod
    def _known_entries(cls, node: Entries, reading: Reading) -> Entries:
        known = Entries()
        known.place = node.place
        names = list(cls.model_fields)
        for key, value in node.items():
            name = cls.field_for(key) or ""
            if name in known:
                message = f"campo repetido, pois equivale a {name}. Mantenha só um."
                reading.problems.append(value.place.problem(message))
            elif name not in names:
                guess = nearest(key, names) if len(reading.problems) < _MOST_GUESSES else None
                remedy = f"Você quis dizer {guess}?" if guess else f"Use {listing(names, 'ou')}."
                reading.problems.append(value.place.problem(f"campo desconhecido. {remedy}"))
                reading.misspelt.add(node.place.under(guess or "").key)
            elif value != "" or _holds_section(cls, name):
                known[name] = value
        return known

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, node: Any, validate: Callable[[Any], Self], info: ValidationInfo) -> Self:
        reading = info.context
        if not isinstance(reading, Reading):
            return validate(node)
        if node == "":  # an empty section still turns its chapter on
            place, node = node.place, Entries()
            node.place = place
        if not isinstance(node, Entries):
            example = next(iter(cls.model_fields), "campo")
            raise ValueError(
                f"esperava campos, um por linha e com recuo, como “{example}: …”. "
                "Depois de “:” vai um espaço."
            )
        problems_before = len(reading.problems)
        known = cls._known_entries(node, reading)
        keys_are_sound = len(reading.problems) == problems_before
        section = validate(known)
        section._places = {"": node.place} | {name: value.place for name, value in known.items()}
        if keys_are_sound:
            reading.problems += [section.place(key).problem(why) for key, why in section.faults()]
        return section.completed()


def section_class(owner: type[Section], name: str) -> type[Section] | None:
    """The kind of section that a field holds: alone, in a list or by name."""
    pending = [owner.model_fields[name].annotation]
    for annotation in pending:
        if isinstance(annotation, type) and issubclass(annotation, Section):
            return annotation
        pending.extend(getattr(annotation, "__args__", ()))
    return None


def _holds_section(owner: type[Section], name: str) -> bool:
    container = getattr(owner.model_fields[name].annotation, "__origin__", None)
    return section_class(owner, name) is not None and container not in (list, dict)

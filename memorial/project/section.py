"""The base of every section: lenient keys, places for messages, and rules across fields."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, PrivateAttr, ValidationInfo, model_validator

from memorial.errors import InputError, Problem
from memorial.notation.parsing import NumberStyle
from memorial.notation.words import listing
from memorial.project.naming import names_of
from memorial.project.remarks import Remark
from memorial.project.tree import Entries, Node, Place, entries_at
from memorial.project.vocabulary.spelling import closeness, words_of

# What a broken rule points at (a key, "" for the whole section, or any place), and its message.
Faults = Iterator[tuple[str | Place, str]]
_MOST_GUESSES = 100  # they are slow, and only so many faults are shown


@dataclass
class Reading:
    """What the validation of one file shares."""

    folder: Path
    style: NumberStyle = field(default_factory=NumberStyle)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    homes_of: Callable[[str], object] = lambda key: None  # the sections that know a key


def nearest(word: str, options: list[str]) -> str | None:
    """The option that is a slip of typing away."""
    close = {option: closeness(words_of(word), words_of(option)) for option in options}
    return max(filter(close.get, close), key=close.__getitem__, default=None)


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
        return key if key in cls.model_fields else names_of(cls).field(key)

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
    def _guess(cls, key: str, value: Node, reading: Reading) -> str | None:
        """The field that a mistyped key stands for, if its value is of that field's kind.

        Another section's name is no slip: "vazão sanitária" is one letter from "vazão unitária".
        """
        name = names_of(cls).mistyped(key) if len(reading.problems) < _MOST_GUESSES else None
        if name and reading.homes_of(key):
            return None
        for kind in cls.model_fields[name].metadata if name else ():
            if hasattr(kind, "may_hold") and not kind.may_hold(value, reading):
                return None
        return name

    @classmethod
    def _known_entries(cls, node: Entries, reading: Reading) -> Entries:
        """A mistyped key is refused, but read as the right one, to find the faults under it."""
        known = entries_at(node.place, {})
        named = {key: cls.field_for(key) for key in node}
        for key, value in node.items():
            name = named[key]
            if name is None and (advice := names_of(cls).doubt(key)):
                reading.problems.append(value.place.problem(advice))
            elif name is None:
                name = cls._guess(key, value, reading)
                names = listing(cls.model_fields, "ou")
                remedy = f"Você quis dizer {name}?" if name else f"Use {names}."
                reading.problems.append(value.place.problem(f"campo desconhecido. {remedy}"))
                name = None if name in named.values() else name
            elif name in known:
                message = f"campo repetido, pois equivale a {name}. Mantenha só um."
                reading.problems.append(value.place.problem(message))
            if name and name not in known and (value != "" or _holds_section(cls, name)):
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
        known = cls._known_entries(node, reading)
        read = {id(value) for value in known.values()}
        all_were_read = all(id(value) in read or value == "" for value in node.values())
        section = validate(known)
        section._places = {"": node.place} | {name: value.place for name, value in known.items()}
        if all_were_read:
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

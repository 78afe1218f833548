"""From a key as it was typed to a section's field."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from pydantic import BaseModel

from memorial.notation.units import is_unit
from memorial.notation.words import fold
from memorial.project.vocabulary import NAMES
from memorial.project.vocabulary.rules import COMPUTED, DOUBTFUL
from memorial.project.vocabulary.spelling import closeness, gist, singular, words_of

_BRACKETED = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]{1,40})[)\]]")
_SYMBOL = re.compile(r"[^\W\d](?:_\w{1,4}|[^\W\d])?")  # as in "Queda bruta (Hb)"


def split_names(names: str) -> list[str]:
    return [name.strip() for name in names.split(";") if name.strip()]


def listed_for(owner: type, table: dict[str, dict[str, str]]) -> Iterator[tuple[str, str]]:
    """A table's entries for the class and for its bases."""
    for each in owner.__mro__:
        yield from table.get(each.__name__, {}).items()


def trade_names(owner: type[BaseModel], field: str) -> list[str]:
    """Besides its key and its title."""
    listed = [n for key, ns in listed_for(owner, NAMES) if key == field for n in split_names(ns)]
    own = [name for name, key in getattr(owner, "synonyms", {}).items() if key == field]
    unique = {gist(name): name for name in own + listed}
    return list(unique.values())


def split_unit(key: str) -> tuple[str, str]:
    """As in ("Queda bruta", "m") for a spreadsheet's "Queda bruta (m)"."""
    match = _BRACKETED.fullmatch(key.strip()[:200])
    return (match[1], match[2].strip()) if match and is_unit(match[2]) else (key, "")


def _unshared(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    fields: dict[str, set[str]] = {}
    for spelling, field in pairs:
        fields.setdefault(spelling, set()).add(field)
    return {spelling: each.pop() for spelling, each in fields.items() if len(each) == 1}


class Names:
    """Those of one kind of section. A name that two fields share stands for neither."""

    def __init__(self, owner: type[BaseModel]) -> None:
        self.fields = owner.model_fields
        self.synonyms: dict[str, str] = getattr(owner, "synonyms", {})
        self.all = [
            (name, key)
            for key, field in self.fields.items()
            for name in (key, field.title or key, *trade_names(owner, key))
        ]
        self.by_gist = _unshared((gist(name), key) for name, key in self.all)
        self.by_gist |= _unshared((gist(name), key) for name, key in self.synonyms.items())
        self.by_gist |= _unshared((gist(key), key) for key in self.fields)
        self.by_stems = _unshared(("".join(singular(words_of(n))), key) for n, key in self.all)
        subjects = " ".join(names for key, names in listed_for(owner, NAMES) if not key)
        self.subjects = set(singular(words_of(subjects)))
        self.field = lru_cache(maxsize=32768)(self._field)
        self.doubtful = {
            gist(name): f"este nome tem mais de um sentido. {advice}"
            for names, advice in listed_for(owner, DOUBTFUL)
            for name in split_names(names)
        }
        self.computed = {
            gist(name): f"este valor é calculado pelo programa. Apague-o. {advice}".strip()
            for advice, names in listed_for(owner, COMPUTED)
            for name in split_names(names)
        }

    def by_words(self, words: tuple[str, ...]) -> str | None:
        """The field that has this very name."""
        if "".join(words) in self.doubtful:
            return None
        return self.by_gist.get("".join(words)) or self.by_stems.get("".join(singular(words)))

    def _readings(self, key: str) -> Iterator[tuple[str, ...]]:
        """Its words, then with fewer and fewer of the section's own at the end."""
        words = words_of(key)
        yield words
        while len(words) > 1 and singular(words)[-1] in self.subjects:
            words = words[:-1]
            yield words

    def _field(self, key: str) -> str | None:
        if fold(key) in self.fields:
            return fold(key)
        key = split_unit(key)[0]
        if found := next(filter(None, map(self.by_words, self._readings(key))), None):
            return found
        match = _BRACKETED.fullmatch(key.strip()[:200])
        if match and (found := self.field(match[1])):
            other = self.by_words(words_of(match[2]))
            if other == found or (other is None and _SYMBOL.fullmatch(match[2])):
                return found
        return None

    def doubt(self, key: str) -> str:
        """Why a name that is known, but is no field's, is refused."""
        gists = map("".join, self._readings(split_unit(key)[0]))
        return next(filter(None, (self.doubtful.get(g) or self.computed.get(g) for g in gists)), "")

    def mistyped(self, key: str) -> str | None:
        """The one field that has a name a slip of typing away."""
        readings = list(self._readings(split_unit(key)[0]))
        close = {f for n, f in self.all if any(closeness(w, words_of(n)) for w in readings)}
        keys = {f for f in close if closeness(readings[0], words_of(f))}
        return next((each.pop() for each in (close, keys) if len(each) == 1), None)


@cache
def names_of(owner: type[BaseModel]) -> Names:
    return Names(owner)

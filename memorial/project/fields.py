"""Kinds of field. Each reads the text as typed, and describes itself for the input reference."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import Field
from pydantic_core import core_schema

from memorial.notation.bibliography import Origin
from memorial.notation.parsing import NumberStyle, parse_number
from memorial.notation.quantity import Quantity, Symbol, Typed, WrongUnit, constant
from memorial.notation.units import Unit, units_like
from memorial.notation.words import fold, listing
from memorial.project.remarks import Remark
from memorial.project.section import Reading, Section, nearest
from memorial.project.trade_values import understand
from memorial.project.tree import Entries, Items, Node, Place
from memorial.project.vocabulary.spelling import gist

REQUIRED: Any = ...
LONGEST_LIST = 500
LONGEST_LINE = 200

_NUMBER_WORDS = {
    word: str(number)
    for number, words in enumerate(["um uma", "dois duas", "tres", "quatro", "cinco", "seis"], 1)
    for word in words.split()
}
_COUNTED = re.compile(r"\s+(un|unid|unidades?|turbinas?|m[áa]quinas?|polos|jatos?|condutos?)\.?$")

Parser = Callable[[Node, Reading], Any]


@dataclass(frozen=True)
class Leaf:
    """A field that is not a section. `parse` raises ValueError with the message to show."""

    parse: Parser
    accepts: str
    origin: Origin | None = None
    hint: str = ""
    labels: Mapping[str, str] | None = None  # how a choice prints

    def _trial(self, node: Node, reading: Reading, style: NumberStyle) -> ValueError | None:
        try:
            self.parse(node, Reading(reading.folder, style))
        except ValueError as error:
            return error
        finally:
            reading.style.learn(style)
        return None

    def _read_either_way(self, node: Node, reading: Reading) -> Any:
        """For a value with a number such as 1.450."""
        decimal, grouped = NumberStyle(point_is_decimal=True), NumberStyle(point_groups=True)
        faults = [self._trial(node, reading, style) for style in (decimal, grouped)]
        if any(faults):
            as_decimal = bool(faults[1]) and (not faults[0] or reading.style.point_is_decimal)
            value = self.parse(node, replace(reading, style=decimal if as_decimal else grouped))
            reading.style.plausible_readings.add("decimal" if as_decimal else "grouped")
            return value
        value = self.parse(node, reading)
        digits = decimal.ambiguous[0]
        taken = digits.replace(".", "," if reading.style.point_is_decimal else "")
        role = "decimais" if reading.style.point_is_decimal else "milhares"
        text = (
            f"{digits} foi lido como {taken}: pelos outros números do arquivo, o ponto separa "
            f"{role}. Para não deixar dúvida, escreva {taken}."
        )
        reading.remarks.append(Remark(text, node.place, "numero_ambiguo"))
        return value

    def read(self, node: Node, reading: Reading) -> Any:
        """As `parse`, but 1.450 takes its only plausible reading, or else that of the file."""
        style = NumberStyle()
        try:
            return self.parse(node, replace(reading, style=style))
        except ValueError:
            if not style.ambiguous:
                raise
        finally:
            reading.style.learn(style)
        return self._read_either_way(node, reading)

    def may_hold(self, node: Node, reading: Reading) -> bool:
        """False for a value of another dimension."""
        if node == "":
            return True
        fault = self._trial(node, Reading(reading.folder), NumberStyle(point_is_decimal=True))
        return not isinstance(fault and (fault.__cause__ or fault), WrongUnit)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda node, info: self.read(node, info.context)
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {
            "type": ["string", "number", "boolean", "array", "null"],
            "description": " ".join(filter(None, [f"Aceita: {self.accepts}.", self.hint])),
            **({"examples": list(self.labels)} if self.labels else {}),
        }


def leaf(title: str, kind: Leaf, default: Any = None) -> Any:
    # A factory, because the JSON Schema would try to serialise a plain default.
    field: Any = (
        Field(title=title)
        if default is REQUIRED
        else Field(title=title, default_factory=lambda: default)
    )
    field.metadata.append(kind)
    return field


def leaf_of(owner: type[Section], name: str) -> Leaf | None:
    return next((m for m in owner.model_fields[name].metadata if isinstance(m, Leaf)), None)


def scalar(node: Node) -> str:
    if isinstance(node, Items | Entries):
        raise ValueError("esperava um só valor, na mesma linha do campo.")
    return str(node)


@dataclass(frozen=True)
class Bounds:
    """What is physically plausible for a quantity, as in `Bounds(LENGTH, "0,1 m", "50 km")`."""

    symbol: Symbol
    low: str
    high: str

    def __str__(self) -> str:
        units = [unit.text for unit in units_like(self.symbol.unit) if unit.text]
        in_units = f" (em {listing(units, 'ou')})" if self.symbol.unit_text and units[1:] else ""
        return f"de {self.low} a {self.high}{in_units}"

    def quantity(self, typed: Typed) -> Quantity:
        low, high = (constant(self.symbol, bound).value for bound in (self.low, self.high))
        if not low <= typed.value <= high:
            raise ValueError(
                f"{typed} está fora da faixa plausível, de {self.low} a {self.high}. "
                "Confira o número e a unidade."
            )
        return Quantity(self.symbol, typed.value, typed)

    def typed(self, text: str, node: Node, reading: Reading, implied: Unit | None = None) -> Typed:
        """The text is the node's, or a part of it."""
        found = understand(text, self.symbol, reading.style, implied)
        if found.remark:
            reading.remarks.append(Remark(found.remark, getattr(node, "place", Place())))
        return found.typed

    def parse(self, node: Node, reading: Reading) -> Quantity:
        return self.quantity(self.typed(scalar(node), node, reading))

    def parse_list(self, node: Node, reading: Reading) -> list[Quantity]:
        texts = [scalar(item) for item in node] if isinstance(node, Items) else [scalar(node)]
        texts = [part for text in texts for part in text.rstrip("; ").split(";")]
        if not 0 < len(texts) <= LONGEST_LIST:
            raise ValueError(f"a lista deve ter de 1 a {LONGEST_LIST} números.")
        try:
            last = self.typed(texts[-1], node, reading)
            return [self.quantity(self.typed(text, node, reading, last.unit)) for text in texts]
        except ValueError as error:
            advice = "Em uma lista, separe os números com ponto e vírgula."
            raise ValueError(f"{error} {advice}") from error


def measure(
    symbol: Symbol,
    low: str,
    high: str,
    default: str | None = None,
    origin: Origin | None = None,
    *,
    hint: str = "",
) -> Any:
    """A Quantity between two plausible bounds. A default needs its origin."""
    bounds = Bounds(symbol, low, high)
    value = constant(symbol, default, origin) if isinstance(default, str) else default
    return leaf(symbol.description, Leaf(bounds.parse, str(bounds), origin, hint), value)


def measures(symbol: Symbol, low: str, high: str, default: Any = None, *, hint: str = "") -> Any:
    """A list of Quantity: "40,7; 37,35 s", or a YAML list."""
    bounds = Bounds(symbol, low, high)
    kind = Leaf(bounds.parse_list, f"lista com ponto e vírgula, {bounds}", hint=hint)
    return leaf(symbol.description, kind, default)


def count(
    symbol: Symbol,
    low: int,
    high: int,
    default: str | None = None,
    origin: Origin | None = None,
    *,
    hint: str = "",
) -> Any:
    """A Quantity that is a whole number."""

    def parse(node: Node, reading: Reading) -> Quantity:
        digits = _COUNTED.sub("", " ".join(scalar(node).lower().split()))
        number = parse_number(_NUMBER_WORDS.get(fold(digits), digits), reading.style)
        if not low <= number <= high or number % 1:
            raise ValueError(f"use um número inteiro de {low} a {high}.")
        return constant(symbol, str(int(number)))

    value = constant(symbol, default, origin) if isinstance(default, str) else default
    return leaf(symbol.description, Leaf(parse, f"inteiro de {low} a {high}", origin, hint), value)


def pick(text: str, labels: Mapping[str, str], synonyms: Mapping[str, str] | None = None) -> str:
    """The option that the text names, by its key, its label or a synonym."""
    known = {fold(label): key for key, label in labels.items()} | {key: key for key in labels}
    known |= synonyms or {}
    if fold(text) in known:
        return known[fold(text)]
    if len(same := {key for name, key in known.items() if gist(name) == gist(text)}) == 1:
        return same.pop()
    guess = nearest(text, list(labels))
    question = f" Você quis dizer {guess}?" if guess else ""
    raise ValueError(f"“{text[:40]}” não é uma opção. Use {listing(labels, 'ou')}.{question}")


def choice(
    title: str,
    labels: Mapping[str, str],
    default: str | None = None,
    origin: Origin | None = None,
    *,
    synonyms: Mapping[str, str] | None = None,
    hint: str = "",
) -> Any:
    """One of the keys of `labels`, whose values are how each prints."""

    def parse(node: Node, reading: Reading) -> str:
        return pick(scalar(node), labels, synonyms)

    return leaf(title, Leaf(parse, listing(labels, "ou"), origin, hint, labels), default)


def flag(title: str, default: bool, origin: Origin | None = None, *, hint: str = "") -> Any:
    def parse(node: Node, reading: Reading) -> bool:
        synonyms = dict.fromkeys(["s", "true", "yes", "verdadeiro"], "sim")
        synonyms |= dict.fromkeys(["n", "false", "no", "falso"], "nao")
        return pick(scalar(node), {"sim": "sim", "nao": "não"}, synonyms) == "sim"

    return leaf(title, Leaf(parse, "sim ou não", origin, hint), default)


def text(title: str, default: Any = "", *, longest: int = LONGEST_LINE, hint: str = "") -> Any:
    """One line of the engineer's own words."""

    def parse(node: Node, reading: Reading) -> str:
        words = " ".join(scalar(node).split())
        if len(words) > longest:
            raise ValueError(f"o texto passa do limite de {longest} caracteres. Encurte-o.")
        if re.search(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", words):
            raise ValueError("o texto contém um caractere de controle. Digite-o de novo.")
        return words

    return leaf(title, Leaf(parse, "texto", hint=hint), default)


@dataclass(frozen=True)
class NamedFile:
    """A file that the project names."""

    name: str
    path: Path

    def __str__(self) -> str:
        return self.name


def file(title: str, default: Any = None, *, hint: str = "") -> Any:
    """A NamedFile, which must exist."""

    def parse(node: Node, reading: Reading) -> NamedFile:
        name = scalar(node).replace("\\", "/")
        try:
            found = (reading.folder / name).is_file()
        except OSError:
            found = False
        if not found:
            raise ValueError(
                f"arquivo não encontrado: {name[:LONGEST_LINE]}. "
                "O caminho conta a partir da pasta do arquivo de projeto."
            )
        return NamedFile(name, reading.folder / name)

    return leaf(title, Leaf(parse, "caminho relativo ao projeto", hint=hint), default)


def section(title: str, default: Any = None, *, hint: str | None = None) -> Any:
    """A nested section. With its class as the default, an absent one reads as empty."""
    if isinstance(default, type) and issubclass(default, Section):
        return Field(title=title, description=hint, default_factory=default.model_construct)
    return Field(default, title=title, description=hint)


def sections(title: str, longest: int = LONGEST_LIST, *, hint: str | None = None) -> Any:
    """A list of sections. The title names one item: "Trecho"."""
    return Field(title=title, description=hint, default_factory=list, max_length=longest)

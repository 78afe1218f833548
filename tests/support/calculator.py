"""A reviewer with a calculator, who sees only the printed characters of a step."""

import json
import math
import re

import memorial
from memorial.document.back_matter import printed_parts
from memorial.document.blocks import Check
from memorial.document.prose import Numbered
from memorial.document.steps import Step
from memorial.document.tables import Table
from memorial.notation.markup import linear
from memorial.notation.quantity import Symbol

KEYS = {
    "π": math.pi,
    "log": math.log10,
    "ln": math.log,
    "exp": math.exp,
    "sen": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tg": lambda x: math.tan(math.radians(x)),
    "arcsen": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctg": lambda x: math.degrees(math.atan(x)),
    "mín": lambda *xs: min(xs),
    "máx": lambda *xs: max(xs),
    "ceil": lambda x: math.ceil(round(x, 9)),
    "floor": lambda x: math.floor(round(x, 9)),
    "abs": abs,
}
SPELLINGS = {
    ".": "", ",": ".", ";": ",", "×": "*", "−": "-", "^": "**", "°": "", "[": "(", "]": ")",
    "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")",
}  # fmt: skip
RESULT = re.compile(r"(−?)(?:R\$\s)?(−?[0-9.]+(?:,([0-9]+))?)(?: × 10\^\((−?[0-9]+)\))?")

SCALES = {"milh": 1e6, "bilh": 1e9}


def key_in(line):
    python = re.sub(r"\|([^|]*)\|", r"abs(\1)", line.translate(str.maketrans(SPELLINGS)))
    return eval(python, {"__builtins__": {}}, KEYS)


def read_result(text):
    """A printed result, and one unit of its last digit."""
    sign, digits, decimals, power = RESULT.match(text).groups()
    scale = 10.0 ** key_in(power or "0")
    scale *= next((size for word, size in SCALES.items() if word in text), 1)
    return key_in(sign + digits) * scale, 10.0 ** -len(decimals or "") * scale


def assert_steps_redo(document):
    for step in document.blocks(Step):
        members = [linear(member) for member in step.members()]
        line = linear(step.substituted())
        converted = step.formula.result_unit.size != step.left.symbol.unit.size
        printed, last_digit = read_result(members[-2 if converted else -1])
        assert abs(key_in(line) - printed) <= last_digit, " = ".join(members)
        final, last_digit = read_result(members[-1])
        exact = step.left.symbol.unit.from_base(step.left.value)
        assert abs(final - exact) <= last_digit * 0.500001, " = ".join(members)


def assert_sound(document):
    """What must hold of every report: it can be redone, exported and cross-referred."""
    assert_steps_redo(document)
    json.dumps(memorial.results(document), allow_nan=False)
    for kind in (Check, Table):
        ids = [block.id for block in document.blocks(kind) if block.id]
        assert len(ids) == len(set(ids)), ids
    for part in printed_parts(document.chapters):
        assert not isinstance(part, Numbered) or part.number, f"dangling reference to {part}"


def symbols_with_two_meanings(document):
    meanings = {}
    for part in printed_parts(document.chapters):
        if isinstance(part, Symbol) and part.name and part.name != "K":  # K names its fitting
            meanings.setdefault(part.name, set()).add(part.description)
    return {name: found for name, found in meanings.items() if len(found) > 1}

"""Change one input in the workbook and in the project, and compare what each then gives.

The workbook is recalculated here, from the text of its own formulas.
"""

import io
import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

import openpyxl
import yaml

import memorial
from memorial.notation.numbers import plain
from memorial.output.workbook import render_xlsx
from tests.support.projects import calculate, document_of

SMALL, LARGE = ("1.02", "0.98"), ("1.6", "0.6")  # the second serves if the first is refused
_FOLLOWING = ("fórmula", "entrada")
_FUNCTIONS = {
    **{
        name.upper(): getattr(math, name) for name in ("sqrt", "exp", "log10", "radians", "degrees")
    },
    **{name.upper(): getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    "LN": math.log,
    "ABS": abs,
    "INT": math.floor,
    "ROUND": round,
    "MIN": lambda *values: min(values),
    "MAX": lambda *values: max(values),
    "PI": lambda: math.pi,
}
_REFERENCE = re.compile(r"(?:'([^']+)'!)?(?<![\w.])(E\d+|[a-z]\w*)")


@cache
def _compiled(formula, sheet):
    code = _REFERENCE.sub(lambda m: f"read({m[1] or sheet!r}, {m[2]!r})", formula[1:])
    return compile(code.replace("^", "**"), sheet, "eval")


def _rows(sheet):
    titles, *body = sheet.iter_rows(min_row=3, values_only=True)
    return [dict(zip(titles, row, strict=False)) for row in body]


@dataclass(frozen=True)
class Cell:
    """An input that the project gives."""

    name: str
    key: str
    place: int | None  # in a list
    value: float
    unit: str


class Workbook:
    def __init__(self, document):
        book = openpyxl.load_workbook(io.BytesIO(render_xlsx(document)), read_only=True)
        inputs = [row for row in _rows(book["Entradas"]) if row.get("Nome da célula")]
        self.inputs = {row["Nome da célula"]: row["Valor"] for row in inputs}
        self.given = [_cell(row) for row in inputs if row["Origem"].startswith("informado em ")]
        self.steps = {
            f"E{at}": row.get("Valor") for at, row in enumerate(_rows(book["Cálculo"]), 4)
        }
        self.results, self.checks = _rows(book["Resultados"]), _rows(book["Verificações"])

    def following(self, **changed):
        """Each result and side of a check that claims to follow the inputs, recalculated."""
        inputs = self.inputs | changed

        def value(content, sheet):
            if not isinstance(content, str):
                return content
            try:
                return eval(_compiled(content, sheet), {"read": read, **_FUNCTIONS})
            except (ArithmeticError, ValueError, TypeError):
                return math.nan

        @cache
        def read(sheet, name):
            return inputs[name] if name in inputs else value(self.steps[name], "Cálculo")

        wanted = [("valores", row, "Valor") for row in self.results]
        wanted += [
            ("verificacoes", row, side) for row in self.checks for side in ("Valor", "Limite")
        ]
        return {
            (kind, row["Identificador"], side.lower()): value(row[side], "")
            for kind, row, side in wanted
            if row["Natureza"] in _FOLLOWING
        }


def _cell(row):
    place = re.search(r" \((\d+)\)$", row["Dado"])
    key = row["Origem"].removeprefix("informado em ")
    return Cell(
        row["Nome da célula"], key, place and int(place[1]) - 1, row["Valor"], row["Unidade"]
    )


@cache
def workbook_of(path):
    return Workbook(document_of(path))


def _typed(number, unit):
    digits = plain(number).replace(".", "")
    return f"R$ {digits}{unit[2:]}" if (unit or "").startswith("R$") else f"{digits} {unit or ''}"


def _refilled(node, texts):
    """A list, or a list of lists, in its own shape."""
    if isinstance(node, list):
        return [_refilled(each, texts) for each in node]
    return "; ".join(next(texts) for _ in node.split(";"))


def _changed_project(path, cell, number):
    """Raises LookupError for a key that the file spells otherwise."""
    tree = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    tree.pop("alternativas", None)
    tree.pop("comparacao", None)
    *way, last = re.findall(r"[^.\[\]]+", cell.key)
    owner = tree
    for name in way:
        owner = owner[int(name) - 1] if isinstance(owner, list) else owner[name]
    if cell.place is None:
        owner[last] = owner[last] and _typed(number, cell.unit)
    else:
        fellows = [each for each in workbook_of(path).given if each.key == cell.key]
        texts = (_typed(number if c == cell else Decimal(repr(c.value)), c.unit) for c in fellows)
        owner[last] = _refilled(owner[last], texts)
    text = yaml.dump(tree, allow_unicode=True, sort_keys=False)
    for name, file in document_of(path).named_files.items():
        text = text.replace(name, file.resolve().as_posix())
    return text


def stale(path, cell, factors):
    """What the workbook gets wrong after the change. None if the program takes no such change."""
    old = Decimal(repr(cell.value))
    for number in [*(old * Decimal(factor) for factor in factors), old + 1]:
        try:
            true = memorial.results(calculate(_changed_project(path, cell, number)))
        except (memorial.InputError, LookupError):
            continue
        found = workbook_of(path).following(**{cell.name: float(number)})
        return {
            id: (value, true[kind][id][side])
            for (kind, id, side), value in found.items()
            if id in true[kind]
            and not math.isclose(value, true[kind][id][side], rel_tol=1e-7, abs_tol=1e-9)
        }
    return None

"""The sheet of inputs: a named cell for each number that was given or adopted."""

import re
from collections import Counter
from collections.abc import Iterable

from memorial.document.prose import Prose, prose
from memorial.document.report import Input
from memorial.notation.quantity import Quantity
from memorial.notation.words import fold
from memorial.output.workbook.cells import Home, Homes, original
from memorial.output.workbook.grid import INPUT, MUTED, RIGHT, Book, Grid, Live

_COLUMNS = {
    "Dado": 50,
    "Símbolo": 10,
    "Valor": 20,
    "Unidade": 10,
    "No memorial": 14,
    "Nome da célula": 46,
    "Origem": 56,
    "Efeito": 24,
}
_LONGEST_NAME = 200
_NOTE = (
    "Altere as células amarelas, na unidade indicada. As fórmulas as chamam pelo nome. Textos e "
    "escolhas são só informativos."
)


def symbol_of(quantity: Quantity) -> Prose:
    return Prose((quantity.symbol,) if quantity.symbol.name else ())


class InputSheet:
    def __init__(self, book: Book, homes: Homes) -> None:
        self.grid = Grid(book, "Entradas", "Dados de entrada", list(_COLUMNS.values()))
        self.grid.banner(_NOTE)
        self.grid.header(list(_COLUMNS))
        self._homes, self._first_row = homes, self.grid.row + 1
        self._names: Counter[str] = Counter()
        self._rows: dict[Home, int] = {}
        self._defaults: dict[object, Home] = {}

    def add_given(self, inputs: Iterable[Input]) -> None:
        section = ""
        for each in inputs:
            owner, _, field = each.key.partition(".")
            if not field or owner == "documento":
                continue
            if owner != section:
                self.grid.group(section := owner)
            if not each.quantities:
                text = (each.text, RIGHT)
                self.grid.add([each.title, None, text, None, None, None, _given(each)])
            for number, quantity in enumerate(each.quantities, 1):
                suffix = f" ({number})" if each.quantities[1:] else ""
                self._add(quantity, each.title + suffix, each.key + suffix, _given(each))

    def adopt(self, quantity: Quantity) -> Home:
        """A default or a constant. Equal ones share a cell, as they share a row of the memorial."""
        quantity = original(quantity)
        symbol, origin = quantity.symbol.at(""), quantity.origin
        key = symbol, quantity.value, origin
        if not self._defaults:
            self.grid.group("Valores adotados e constantes")
        if key not in self._defaults:
            source = prose("adotado: {origin}", origin=origin) if origin else "constante do método"
            name = f"{'adotado' if origin else 'constante'} {symbol.description}"
            self._defaults[key] = self._add(quantity, symbol.description, name, source)
        return self._homes.settle(quantity, self._defaults[key])

    def _name(self, words: str) -> str:
        """Words joined by "_" can never be read as a cell's address."""
        name = re.sub(r"[^a-z0-9]+", "_", fold(words)).strip("_")[:_LONGEST_NAME]
        self._names[name] += 1
        return name if self._names[name] == 1 else f"{name}__{self._names[name]}"

    def _add(self, quantity: Quantity, title: str, words: str, source: str | Prose) -> Home:
        unit = quantity.typed.unit if quantity.typed else quantity.symbol.unit
        value = float(quantity.typed.number) if quantity.typed else unit.from_base(quantity.value)
        home = Home(self._name(words), unit)
        cells = (value, INPUT), unit.text, (value, MUTED), (home.address, MUTED)
        row = self._rows[home] = self.grid.add([title, symbol_of(quantity), *cells, source])
        self.grid.book.workbook.define_name(home.address, f"={self.grid.name}!$C${row}")
        self._homes.settle(quantity, home)
        return home

    def finish(self) -> None:
        """Say which inputs are read by no formula, now that all formulas are written."""
        for home, row in self._rows.items():
            if not home.used:
                self.grid.amend(row, len(_COLUMNS) - 1, "nenhuma fórmula o usa")

    def warning(self, unchanged: str, changed: str) -> Live:
        """One of two texts, by whether any input differs from the memorial's."""
        now, then = (f"{self.grid.name}!{c}{self._first_row}:{c}{self.grid.row + 1}" for c in "CE")
        count = f"SUMPRODUCT(ISNUMBER({then})*({now}<>{then}))"
        return Live(f'=IF({count}=0,"{unchanged}","{changed}")', unchanged)


def _given(entry: Input) -> str:
    return f"informado em {entry.key}"

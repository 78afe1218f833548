"""The sheet of calculation: every step as a live formula, in the order of the memorial."""

from dataclasses import dataclass, replace

from memorial.document.blocks import Block, Check, Heading, Record
from memorial.document.prose import Prose, join, prose
from memorial.document.report import Document
from memorial.document.steps import Step
from memorial.notation.choices import Chosen, LookedUp
from memorial.notation.expression import Expr, Operand, Operation, evaluate, operands
from memorial.notation.quantity import Quantity, Symbol
from memorial.notation.units import Unit
from memorial.output.workbook import formulas
from memorial.output.workbook.cells import Home, Homes, original
from memorial.output.workbook.grid import (
    BOLD,
    CENTRED,
    FAILS,
    FIXED,
    MUTED,
    Book,
    Entry,
    Grid,
    Live,
    digits,
)
from memorial.output.workbook.inputs import InputSheet, symbol_of
from memorial.output.workbook.notation import one_line

_COLUMNS = {
    "Eq.": 6,
    "Grandeza": 52,
    "Símbolo": 11,
    "Expressão": 50,
    "Valor": 15,
    "Unidade": 10,
    "No memorial": 14,
    "Natureza": 24,
    "Observação": 46,
}
_VALUE = "E"
_NOTE = (
    "Cada valor é uma fórmula sobre as entradas e as linhas acima. As linhas sem número de equação "
    "aparecem no memorial só em tabelas ou no texto. Um valor FIXO não acompanha as entradas; uma "
    "fórmula que usa valor fixo depende de um deles, ou de uma escolha feita pelo programa."
)
_NO_CLOSED_FORM = "Determinado pelo programa; ver o memorial."
_LOOKED_UP = "Tirado de tabela ou de série, conforme as entradas."
_SOLVED, _STALE = "A solução fixa satisfaz a equação.", "DESATUALIZADO: refaça a iteração."
_RESIDUAL = "1E-5*ABS({0})+1E-9"


@dataclass(frozen=True)
class _Label:
    title: str
    number: str = ""
    expression: str | Prose = ""
    remark: str | Prose | Live = ""


class CalculationSheet:
    """Gives every quantity a cell: an input's, a formula's, or else a fixed one."""

    def __init__(self, book: Book, homes: Homes, inputs: InputSheet) -> None:
        self.grid = Grid(book, "Cálculo", "Cálculo passo a passo", list(_COLUMNS.values()))
        self.grid.banner(_NOTE)
        self.grid.header(list(_COLUMNS))
        self._homes, self._inputs = homes, inputs
        self._waiting: dict[Quantity, Step] = {}
        self._written: set[Step] = set()
        self._headings: dict[str, str] = {}  # written only once a row comes under them

    def write(self, document: Document) -> None:
        self._waiting = {original(step.result): step for step in document.blocks(Step)}
        for chapter in document.chapters:
            self._headings = {"chapter": f"{chapter.number} {chapter.title}".strip()}
            for block in chapter.blocks:
                self._add_block(block)
        self._headings = {"chapter": "Outros valores"}
        self.grid.highlight("I1:I1048576", _STALE.partition(":")[0], FAILS)

    def home(self, quantity: Quantity) -> Home:
        if not self._homes.find(quantity) and (step := self._waiting.pop(original(quantity), None)):
            self._add_step(step)
        return self.known_home(quantity) or self._add_fixed(quantity, remark=_NO_CLOSED_FORM)

    def known_home(self, quantity: Quantity) -> Home | None:
        """The cell of a quantity that has one, or that belongs among the inputs."""
        home, entry = self._homes.find(quantity), original(quantity)
        if not home and isinstance(entry, LookedUp):
            origin = prose(" Origem: {origin}.", origin=entry.origin) if entry.origin else ""
            return self._add_fixed(entry, join([_LOOKED_UP, origin]))
        if not home and entry.typed:
            home = self._inputs.adopt(quantity)
        if not (home and isinstance(quantity, Chosen)) or home.fixed:
            return home
        home.used = True
        return replace(home, follows_fixed=True)  # the cell is live, but the pick of it is not

    def link(self, quantity: Quantity, unit: Unit, sheet: Grid) -> Live:
        """For a cell of another sheet that shows the quantity in `unit`."""
        formula = self._formula(Operand(quantity, unit), 1, sheet)
        return Live(formula, unit.from_base(quantity.value))

    def _formula(self, expression: Expr, factor: float, sheet: Grid) -> str:
        def locate(operand: Operand) -> tuple[str, float]:
            home = self.home(operand.quantity)
            home.used = home.used or sheet is self.grid
            return home.seen_from(sheet.name), home.unit.size / operand.unit.size

        return formulas.formula_text(expression, locate, factor)

    def _add_block(self, block: Block) -> None:
        if isinstance(block, Heading):
            self._headings["section"] = f"{block.number} {block.title}".strip()
        elif isinstance(block, Step):
            self._add_step(block)
        elif isinstance(block, Record) and isinstance(block.value, Quantity):
            self.home(block.value)
        elif isinstance(block, Check):
            self.home(block.value).used = self.home(block.limit).used = True

    def _add_step(self, step: Step) -> None:
        if step in self._written:
            return
        self._written.add(step)
        source = step.source.label if step.source else ""
        label = _Label(step.title, step.number, one_line(step.expression), source)
        if step.method:
            self._add_solved(step, label)
        else:
            home = self._add_formula(step.left, step.expression, step.formula.result_unit, label)
            self._homes.settle(step.result, home)

    def _add_solved(self, step: Step, label: _Label) -> None:
        """The unknown is fixed. Its equation is live, and tells when the unknown is out of date."""
        if not self._homes.find(step.result):
            self._add_fixed(step.result, f"Solução por {step.method}.")
        target = Operand(step.left.root, step.left.symbol.unit)
        wanted = f"({self._formula(target, 1, self.grid)[1:]})"
        own = f"INDEX({_VALUE}:{_VALUE},ROW())"
        test = f"ABS({own}-{wanted})<={_RESIDUAL.format(wanted)}"
        verdict = Live(f'=IF({test},"{_SOLVED}","{_STALE}")', _SOLVED)
        label = _Label(f"{label.title}: conferência", label.number, label.expression, verdict)
        self._add_formula(step.left, step.expression, step.formula.result_unit, label)

    def _add_fixed(self, quantity: Quantity, remark: str | Prose) -> Home:
        label = _Label(quantity.symbol.description, remark=remark)
        return self._homes.settle(quantity, self._add_row(quantity, label))

    def _add_formula(self, result: Quantity, expression: Expr, unit: Unit, label: _Label) -> Home:
        factor = unit.size / result.symbol.unit.size
        text = self._formula(expression, factor, self.grid)
        if len(text) > formulas.LONGEST_FORMULA or formulas.has_too_many_arguments(expression):
            assert isinstance(expression, Operation)
            parts = (self._set_apart(part, label.title) for part in formulas.halves(expression))
            text = self._formula(Operation(expression.name, tuple(parts)), factor, self.grid)
        sources = [self.home(operand.quantity) for operand in operands(expression)]
        follows_fixed = any(source.fixed or source.follows_fixed for source in sources)
        return self._add_row(result, label, text, follows_fixed)

    def _set_apart(self, part: Expr, title: str) -> Expr:
        """Move a part of a formula that is too long to a row of its own."""
        if not isinstance(part, Operation):
            return part
        quantity = Quantity(Symbol("", title), evaluate(part))
        label = _Label(title, remark="Parte de uma fórmula longa.")
        self._homes.settle(quantity, self._add_formula(quantity, part, quantity.symbol.unit, label))
        return Operand(quantity, quantity.symbol.unit)

    def _add_row(
        self, quantity: Quantity, label: _Label, formula: str = "", follows_fixed: bool = False
    ) -> Home:
        self._write_headings()
        unit, shown = quantity.symbol.unit, digits(quantity)
        value = unit.from_base(quantity.value)
        address = f"{_VALUE}{self.grid.row + 1}"
        home = Home(address, unit, self.grid.name, not formula, follows_fixed)
        entries: list[Entry] = [
            (f"({label.number})" if label.number else "", CENTRED),
            label.title,
            symbol_of(quantity),
            label.expression,
            (Live(formula, value), shown | BOLD) if formula else (value, shown | BOLD | FIXED),
            unit.text,
            (value, shown | MUTED),
            (home.nature, MUTED if formula else FIXED | BOLD),
            (label.remark, MUTED),
        ]
        self.grid.add(entries, None if formula else {"bg_color": "#fdf0e0"})
        return home

    def _write_headings(self) -> None:
        if title := self._headings.pop("chapter", ""):
            self.grid.group(title)
        if title := self._headings.pop("section", ""):
            self.grid.banner(title, self.grid.accent)

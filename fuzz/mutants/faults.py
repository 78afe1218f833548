"""The faults that can be put into memorial/calc, and where."""

import ast
import sys
from dataclasses import dataclass
from importlib.machinery import SourceFileLoader
from pathlib import Path

ROOT = Path(__file__).parents[2]
CALC = ROOT / "memorial" / "calc"
OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
RELATIONS = {ast.Lt: ast.Gt, ast.Gt: ast.Lt, ast.LtE: ast.GtE, ast.GtE: ast.LtE}
PAIRS = {"sin": "cos", "minimum": "maximum", "min": "max", "ceil": "floor", "ln": "log10"}
FUNCTIONS = PAIRS | {second: first for first, second in PAIRS.items()}


def mutated(node):
    """The node with one fault, or None if it takes none."""
    match node:
        case ast.BinOp(left, op, right) if type(op) in OPERATORS:
            return ast.BinOp(left, OPERATORS[type(op)](), right)
        case ast.UnaryOp(ast.USub(), operand) if not isinstance(operand, ast.Constant):
            return operand
        case ast.Compare(left, [op], others) if type(op) in RELATIONS:
            return ast.Compare(left, [RELATIONS[type(op)]()], others)
        case ast.Call(ast.Name(name), arguments, keywords) if name in FUNCTIONS:
            if name not in ("min", "max"):  # the other one may not be imported there
                module = "__import__('memorial.notation.expression').notation.expression."
            else:
                module = ""
            return ast.Call(
                ast.parse(module + FUNCTIONS[name], mode="eval").body, arguments, keywords
            )
        case ast.Constant(value) if type(value) in (int, float):
            return ast.Constant(value + 1 if isinstance(value, int) else 1.1 * value or 0.1)
    return None


@dataclass(frozen=True)
class Mutant:
    path: Path
    node: ast.AST
    lines: range  # of its statement; empty outside a function, where any caller may feel it

    @property
    def place(self):
        return f"{self.path.name}:{self.node.lineno}:{self.node.col_offset}"

    def source(self):
        lines = self.path.read_bytes().splitlines(keepends=True)
        node = self.node
        before = b"".join(lines[: node.lineno - 1]) + lines[node.lineno - 1][: node.col_offset]
        after = lines[node.end_lineno - 1][node.end_col_offset :] + b"".join(
            lines[node.end_lineno :]
        )
        return before + f"({ast.unparse(mutated(node))})".encode() + after

    def install(self):
        """In this process only. Nothing is written to the source or its cache."""
        assert "memorial" not in sys.modules
        original = SourceFileLoader.get_code

        def get_code(loader, name):
            if Path(loader.path) == self.path:
                return compile(self.source(), loader.path, "exec")
            return original(loader, name)

        SourceFileLoader.get_code = get_code

    def __str__(self):
        before, after = (ast.unparse(each) for each in (self.node, mutated(self.node)))
        after = after.rpartition("expression.")[2]
        return f"{self.place} {before[:60]} -> {after[:60]}"


def sites(node, lines=range(0), in_function=False):
    """Each node that takes a fault. A symbol's digits and a message's words are not computed."""
    if isinstance(node, ast.Call) and "Symbol" in ast.unparse(node.func):
        return
    if in_function and isinstance(node, ast.stmt):
        lines = range(node.lineno, node.end_lineno + 1)
    if mutated(node):
        yield node, lines
    for child in ast.iter_child_nodes(node):
        yield from sites(child, lines, in_function or isinstance(node, ast.FunctionDef))


def mutants():
    """Of the functions' bodies, and of the numbers and tables at the top of each module."""
    paths = sorted(CALC.rglob("*.py"))
    return [Mutant(path, *site) for path in paths for site in sites(ast.parse(path.read_bytes()))]

"""Put one fault at a time into memorial/calc, and see whether the tests notice.

The golden files are left out: they notice any change, and prove nothing right. A mutant that
survives counts only if it changes a number of some example or case. Needs fork, so not Windows.
"""

import argparse
import ast
import importlib
import json
import math
import os
import pickle
import signal
import sys
import tempfile
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import partial
from importlib.machinery import SourceFileLoader
from pathlib import Path
from random import Random

import coverage
import pytest

ROOT = Path(__file__).parents[1]
TESTS = ["tests/calc", "tests/model", "tests/chapters", "tests/test_cases.py"]
OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
RELATIONS = {ast.Lt: ast.Gt, ast.Gt: ast.Lt, ast.LtE: ast.GtE, ast.GtE: ast.LtE}
PAIRS = {"sin": "cos", "minimum": "maximum", "min": "max", "ceil": "floor", "ln": "log10"}
FUNCTIONS = PAIRS | {second: first for first, second in PAIRS.items()}
LONGEST = 600  # seconds; a mutant that loops for ever is caught
NOTICED = 1e-4  # a smaller relative change is that of a tolerance or a grid, and prints the same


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
        original = SourceFileLoader.get_code

        def get_code(loader, name):
            if Path(loader.path) == self.path:
                return compile(self.source(), loader.path, "exec")
            return original(loader, name)

        SourceFileLoader.get_code = get_code

    def __str__(self):
        before, after = (ast.unparse(each)[:70] for each in (self.node, mutated(self.node)))
        return (
            f"{self.path.name}:{self.node.lineno}: {before} -> {after.rpartition('expression.')[2]}"
        )


def mutants():
    """Of the functions' bodies, and of the numbers and tables at the top of each module."""
    for path in sorted((ROOT / "memorial" / "calc").rglob("*.py")):
        tree = ast.parse(path.read_bytes())
        symbols = (
            n for n in ast.walk(tree) if isinstance(n, ast.Call) and "Symbol" in ast.unparse(n.func)
        )
        digits = {inner for call in symbols for inner in ast.walk(call)}
        yield from (Mutant(path, n) for n in ast.walk(tree) if n not in digits and mutated(n))


def apart(job, mutant=None):
    """The job's result from a process of its own, or None if that died."""
    with tempfile.TemporaryFile() as file:
        if not (child := os.fork()):
            try:
                signal.alarm(LONGEST if mutant else 0)
                for stream in (1, 2):
                    os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
                if mutant:
                    mutant.install()
                pickle.dump(job(), file)
                file.flush()
            finally:
                os._exit(0)
        os.waitpid(child, 0)
        file.seek(0)
        return pickle.loads(content) if (content := file.read()) else None


class Survey:
    """A pytest plugin that notes the lines that each test runs, and how long it takes."""

    def __init__(self):
        self.tracer = coverage.Coverage(data_file=None, include=[str(ROOT / "memorial/calc/*")])
        self.seconds, self.failed, self.file = Counter(), [], None

    def pytest_runtest_logstart(self, nodeid, location):
        if location[0] != self.file:  # or a file would get no credit for a document that it shares
            importlib.import_module("tests.support.projects").document_of.cache_clear()
        self.file = location[0]
        self.tracer.switch_context(nodeid)

    def pytest_runtest_logreport(self, report):
        self.seconds[report.nodeid] += report.duration
        self.failed += [report.nodeid] if report.failed else []


def survey():
    plugin, tests_at = Survey(), defaultdict(set)
    plugin.tracer.start()
    pytest.main([*TESTS, "-p", "no:cacheprovider"], plugins=[plugin])
    plugin.tracer.stop()
    data = plugin.tracer.get_data()
    for path in data.measured_files():
        for line, tests in data.contexts_by_lineno(path).items():
            for place in ((Path(path), line), (Path(path), None)):
                tests_at[place] |= set(tests) - {""}
    return tests_at, plugin.seconds, plugin.failed


class InOrder:
    """A pytest plugin that runs first the quickest of the tests that reach the fault."""

    def __init__(self, reaching, seconds):
        self.reaching, self.seconds = reaching, seconds

    def pytest_collection_modifyitems(self, items):
        items.sort(key=lambda each: (each.nodeid not in self.reaching, self.seconds[each.nodeid]))


def survives(mutant, tests_at, seconds):
    node = mutant.node
    lines = range(node.lineno, node.end_lineno + 1)
    reaching = set().union(*(tests_at[mutant.path, line] for line in lines))
    reaching = reaching or tests_at[mutant.path, None]
    files = sorted({test.partition("::")[0] for test in reaching}) or TESTS
    arguments = [*files, "-x", "--tb=no", "-p", "no:cacheprovider"]
    return apart(lambda: int(pytest.main(arguments, [InOrder(reaching, seconds)])), mutant) == 0


def numbers():
    import memorial
    from tests.support.projects import EXAMPLES, VALID_CASES, document_of

    found = []
    for path in EXAMPLES + VALID_CASES:
        json.loads(json.dumps(memorial.results(document_of(path))), parse_float=found.append)
    return [float(each) for each in found]


def differ(ours, theirs):
    close = partial(math.isclose, rel_tol=NOTICED, abs_tol=1e-9)
    return theirs is None or len(ours) != len(theirs) or not all(map(close, ours, theirs))


def main():
    parser = argparse.ArgumentParser(prog="python -m fuzz.mutants", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=150)
    options = parser.parse_args()
    os.chdir(ROOT)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    for name in ("scipy.stats", "scipy.integrate", "pandas", "fluids", "pint", "pydantic", "yaml"):
        importlib.import_module(name)  # once, rather than in every child
    tests_at, seconds, failed = apart(survey)
    if failed:
        sys.exit(f"These fail with no fault put in: {', '.join(failed)}")
    sound, tally = apart(numbers), Counter()
    for mutant in Random(options.seed).sample(list(mutants()), options.count):
        outcome = "caught"
        if survives(mutant, tests_at, seconds):
            outcome = "ESCAPED" if differ(sound, apart(numbers, mutant)) else "no change"
        tally[outcome] += 1
        print(f"{outcome:9} {mutant}", flush=True)
    share = tally["caught"] / (tally["caught"] + tally["ESCAPED"])
    print(f"{dict(tally)}: {share:.1%} of those that change a number were caught")
    sys.exit(share < 0.95)


if __name__ == "__main__":
    main()

"""What each test and project does with no fault put in: its lines, its time and its numbers."""

import ast
import hashlib
import importlib
import json
import pickle
import re
import time
from collections import defaultdict
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import coverage
import pytest

from fuzz.mutants.faults import CALC, ROOT
from fuzz.mutants.processes import apart

KEPT = ROOT / ".pytest_cache" / "mutants"
DIRECT = ("tests/calc/", "tests/model/")
TESTS = (*DIRECT, "tests/chapters/", "tests/test_cases.py")
PYTEST = ["--tb=no", "-q", "--assert=plain", "--capture=no", "-p", "no:cacheprovider"]


@dataclass
class Run:
    """A test or a project, with no fault put in."""

    seconds: float = 0.0
    lines: dict = field(default_factory=dict)  # by the module's path
    failed: bool = False
    numbers: list = field(default_factory=list)

    def reaches(self, mutant):
        lines = self.lines.get(str(mutant.path), ())
        return any(line in mutant.lines for line in lines) if mutant.lines else bool(lines)


class Survey:
    """Notes the lines that each test or project runs. It is a pytest plugin too."""

    def __init__(self):
        self.tracer = coverage.Coverage(data_file=None, include=[f"{CALC}/*"], config_file=False)
        self.runs, self.file = defaultdict(Run), None
        self.tracer.start()

    def enter(self, name):
        self.tracer.switch_context(name)

    def pytest_collectreport(self, report):
        if report.failed:
            self.runs[report.nodeid].failed = True

    def pytest_runtest_logstart(self, nodeid, location):
        if location[0] != self.file:  # or a file would get no credit for a document that it shares
            importlib.import_module("tests.support.projects").document_of.cache_clear()
        self.file = location[0]
        self.enter(nodeid)

    def pytest_runtest_logreport(self, report):
        self.runs[report.nodeid].seconds += report.duration
        self.runs[report.nodeid].failed |= report.failed

    def finish(self):
        self.tracer.stop()
        data = self.tracer.get_data()
        for path in data.measured_files():
            for line, names in data.contexts_by_lineno(path).items():
                for name in filter(None, names):
                    self.runs[name].lines.setdefault(path, []).append(line)
        return dict(self.runs)


def survey_tests(files):
    survey = Survey()
    pytest.main([*files, *PYTEST, "--continue-on-collection-errors"], [survey])
    return survey.finish()


def numbers(project):
    """Every number and verdict of the project's JSON."""
    import memorial

    def leaves(tree):
        if isinstance(tree, dict | list):
            for branch in tree.values() if isinstance(tree, dict) else tree:
                yield from leaves(branch)
        elif isinstance(tree, int | float):
            yield float(tree)

    results = memorial.results(memorial.calculate(memorial.load(Path(project))))
    return list(leaves(json.loads(json.dumps(results))))


def survey_projects():
    from tests.support.projects import EXAMPLES, VALID_CASES

    survey = Survey()
    for project in map(str, EXAMPLES + VALID_CASES):
        survey.enter(project)
        run, start = survey.runs[project], time.process_time()
        try:
            run.numbers = numbers(project)
        except Exception:
            run.failed = True
        run.seconds = time.process_time() - start
    return survey.finish()


def digest(*patterns):
    paths = sorted(path for each in patterns for path in ROOT.glob(each) if path.is_file())
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()


def surveyed():
    """The sound runs of the tests and of the projects, kept from before where nothing changed."""
    program = digest("memorial/**/*.py", "inputs/**/*", "tests/cases/**/*", "tests/support/*.py")
    store = KEPT / f"{program[:16]}.pickle"
    projects, kept = pickle.loads(store.read_bytes()) if store.exists() else (None, {})
    projects = projects or apart(survey_projects)
    files = (path.relative_to(ROOT).as_posix() for path in ROOT.glob("tests/**/test_*.py"))
    keys = {file: (file, digest(file)) for file in sorted(files) if file.startswith(TESTS)}
    if stale := [file for file, key in keys.items() if key not in kept]:
        runs = apart(partial(survey_tests, stale))
        for file in stale:
            kept[keys[file]] = {id: run for id, run in runs.items() if file_of(id) == file}
    KEPT.mkdir(parents=True, exist_ok=True)
    store.write_bytes(pickle.dumps((projects, kept)))
    tests = {id: run for key in keys.values() for id, run in kept[key].items()}
    for name, run in (tests | projects).items():
        if run.failed:
            print(f"left out, as it fails with no fault put in: {name}")
    timed = clock_readers(keys)
    return (
        {id: run for id, run in tests.items() if not run.failed and id.split("[")[0] not in timed},
        {name: run for name, run in projects.items() if not run.failed},
    )


def file_of(test):
    return test.partition("::")[0]


def clock_readers(files):
    return {
        f"{file}::{node.name}"
        for file in files
        for node in ast.parse((ROOT / file).read_bytes()).body
        if isinstance(node, ast.FunctionDef)
        and re.search(r"perf_counter|monotonic|process_time|time\.time", ast.unparse(node))
    }

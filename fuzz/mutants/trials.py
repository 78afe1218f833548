"""What one fault does to the projects' numbers, and which test notices it."""

import math
import sys
from functools import partial

import pytest

from fuzz.mutants.processes import Endless, apart, wind_clock
from fuzz.mutants.survey import DIRECT, PYTEST, file_of, numbers

NOTICED = 1e-4  # a smaller relative change is that of a tolerance or a grid, and prints the same


def quickest_first(runs, mutant):
    return sorted(runs, key=lambda name: (not runs[name].reaches(mutant), runs[name].seconds))


def effect(mutant, projects):
    """What the fault does to the first project that feels it: "changes", "breaks" or nothing."""
    close = partial(math.isclose, rel_tol=NOTICED, abs_tol=1e-9)

    def compare():
        for name in names:
            wind_clock()
            try:
                sound, found = projects[name].numbers, numbers(name)
            except (Exception, Endless):
                return "breaks"
            if len(sound) != len(found) or not all(map(close, sound, found)):
                return "changes"
        return None

    names = quickest_first(projects, mutant) if mutant else list(projects)
    if mutant and mutant.lines and any(run.reaches(mutant) for run in projects.values()):
        names = [name for name in names if projects[name].reaches(mutant)]
    return apart(compare, mutant)


class FirstFailure:
    """A pytest plugin that runs the given tests in their order, until one fails."""

    def __init__(self, tests):
        self.tests, self.failure = tests, None

    def pytest_collection_modifyitems(self, items):
        by_id = {item.nodeid: item for item in items}
        items[:] = [by_id[id] for id in self.tests if id in by_id]

    def pytest_runtest_logstart(self):
        wind_clock()

    def pytest_runtest_logreport(self, report):
        if report.failed and not self.failure:
            self.failure = report.nodeid

    pytest_collectreport = pytest_runtest_logreport

    def run(self):
        status = pytest.main([*sorted(set(map(file_of, self.tests))), "-x", *PYTEST], [self])
        if status and not self.failure:
            raise RuntimeError(f"pytest ended with {status!r}")
        return self.failure


def killer(mutant, tests, direct_only):
    """A test that fails with the fault, if any. Files are collected in rounds: that is the cost."""
    order = quickest_first(tests, mutant)
    reaching = [id for id in order if tests[id].reaches(mutant)]
    # The first test of a file may compute what the others assert on.
    files = set(map(file_of, reaching))
    order = [id for id in order if file_of(id) in files or not (mutant.lines and files)]
    direct = [id for id in order if id.startswith(DIRECT)]
    others = [] if direct_only else [id for id in order if not id.startswith(DIRECT)]
    for batch in filter(None, (direct, others[:10], others[10:])):
        if failure := apart(FirstFailure(batch).run, mutant):
            return failure
    return None


def confirm(killers):
    """The survey saw them pass in one order; they must pass in any, or the catch was chance."""
    if killers and (failure := apart(FirstFailure(sorted(killers)).run)):
        sys.exit(f"{failure} fails with no fault put in, so this run proves nothing")

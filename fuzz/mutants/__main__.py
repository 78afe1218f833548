"""The command: draws a sample, tries each mutant and gives the figure."""

import argparse
import gc
import importlib
import os
import sys
from collections import Counter
from random import Random

import fuzz.mutants
from fuzz.mutants.faults import ROOT, mutants
from fuzz.mutants.survey import KEPT, surveyed
from fuzz.mutants.trials import confirm, effect, killer

LIBRARIES = "scipy.stats scipy.integrate pandas fluids pint pydantic yaml hypothesis.strategies"
EFFECTS = {
    "changes": "Move a number or a verdict",
    "breaks": "Stop a project",
    None: "Felt by no project, and left out of the figure",
}


def main():
    parser = argparse.ArgumentParser(
        prog="python -m fuzz.mutants",
        description=fuzz.mutants.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=150)
    parser.add_argument("--only", nargs="+", default=[""], metavar="MODULE.py[:LINE]")
    options = parser.parse_args()
    places = tuple(f"{each}:" if each else "" for each in options.only)
    pool = [each for each in mutants() if f"{each.place}:".startswith(places)]
    if not pool:
        parser.error("no fault can be put in there")
    os.chdir(ROOT)
    os.environ |= {"OPENBLAS_NUM_THREADS": "1", "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    for name in LIBRARIES.split():
        importlib.import_module(name)  # once, rather than in every child
    sys.pycache_prefix, sys.dont_write_bytecode = str(KEPT), False  # or each child compiles it all
    tests, projects = surveyed()
    sample = Random(options.seed).sample(pool, min(options.count, len(pool)))
    print(f"{len(sample)} of {len(pool)} mutants, {len(tests)} tests, {len(projects)} projects")
    gc.freeze()
    if effect(None, projects):
        sys.exit("the numbers move with no fault put in, so this run proves nothing")
    tally, killers = Counter(), set()
    for mutant in sample:
        change = effect(mutant, projects)
        test = killer(mutant, tests, direct_only=not change)
        outcome = "caught" if test else "ESCAPED" if change else "idle"
        tally[change, bool(test)] += 1
        killers |= {test} & tests.keys()
        print(f"{outcome:8}{change or '':8}{mutant}  {test or ''}", flush=True)
    confirm(killers)
    for change, words in EFFECTS.items():
        print(f"{words}: {tally[change, True]} caught, {tally[change, False]} not")
    caught = tally["changes", True] + tally["breaks", True]
    felt = caught + tally["changes", False] + tally["breaks", False]
    print(f"Caught: {caught} of {felt}" + (f", {caught / felt:.1%}" if felt else ""))
    sys.exit(caught < 0.95 * felt)


if __name__ == "__main__":
    main()

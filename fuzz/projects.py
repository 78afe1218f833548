"""Random and mutated projects, for as long as asked. Each new failure is shrunk and saved."""

import argparse
import copy
import re
import signal
import tempfile
import time
import traceback
import warnings
from collections import Counter
from itertools import count
from pathlib import Path

from tests.support.trials import KINDS, draw, trial, write_project

_PATIENCE = 15  # seconds of CPU for one project
_SHRINKING = 5  # and for making one failure smaller


def _too_slow(*_):
    raise TimeoutError


def signature(error):
    """The same for two failures of one cause."""
    frames = traceback.extract_tb(error.__traceback__)
    if isinstance(error, AssertionError):
        return f"{frames[-1].name}: {re.sub('[0-9]+', '', str(error))[:45]}"
    own = [f for f in frames if re.search("memorial.(chapters|output|project|flows)", f.filename)]
    frame = (own or frames)[-1]
    line = "" if isinstance(error, TimeoutError) else frame.name
    return f"{type(error).__name__} {Path(frame.filename).name} {line}"


def attempt(project, files, folder, formats):
    """A document, None for a refusal, or the exception."""
    signal.setitimer(signal.ITIMER_VIRTUAL, _PATIENCE)
    try:
        with warnings.catch_warnings(action="error"):
            return trial(write_project(project, files, folder), formats)
    except Exception as error:
        return error
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def shrink(project, fails):
    """Drop every section, and then every key, that the failure does not need."""
    deadline = time.process_time() + _SHRINKING
    project = copy.deepcopy(project)
    pending = [project]
    for data in pending:
        for key in reversed(list(data)):
            if time.process_time() > deadline:
                return project
            before = dict(data)
            del data[key]
            if not fails(project):
                data.clear()
                data.update(before)
        pending += [value for value in data.values() if isinstance(value, dict)]
    return project


def save(error, project, files, folder, formats):
    def fails(smaller):
        outcome = attempt(smaller, files, folder, formats)
        return isinstance(outcome, Exception) and signature(outcome) == signature(error)

    folder.mkdir(parents=True, exist_ok=True)
    smallest = project if isinstance(error, TimeoutError) else shrink(project, fails)
    write_project(smallest, files, folder)
    (folder / "failure.txt").write_text("".join(traceback.format_exception(error)), "utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=300)
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=KINDS[1:])
    parser.add_argument("--render-every", type=int, default=8, help="HTML; DOCX and xlsx less")
    parser.add_argument("--findings", type=Path, default=Path("out/fuzz"))
    options = parser.parse_args()
    signal.signal(signal.SIGVTALRM, _too_slow)
    deadline, tally, failures = time.monotonic() + options.seconds, Counter(), Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for seed, kind in ((n, k) for n in count(options.first_seed) for k in options.kinds):
            if time.monotonic() > deadline:
                break
            formats = ["html"] * (seed % options.render_every == 0)
            formats += ["docx", "xlsx"] * (seed % (5 * options.render_every) == 0)
            project, files = draw(kind, seed)
            outcome = attempt(project, files, Path(scratch), formats)
            failed = isinstance(outcome, Exception)
            tally[kind, "failed" if failed else "report" if outcome else "refused"] += 1
            if failed:
                failures[signature(outcome)] += 1
                if failures[signature(outcome)] == 1:
                    print(f"{kind}-{seed}: {signature(outcome)}: {outcome}"[:400], flush=True)
                    save(outcome, project, files, options.findings / f"{kind}-{seed}", formats)
    for name, times in [*sorted(tally.items()), *failures.most_common()]:
        print(times, name)
    raise SystemExit(bool(failures))


if __name__ == "__main__":
    main()

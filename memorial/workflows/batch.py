"""Building many projects, one to a core."""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass, field
from multiprocessing import active_children, get_context
from pathlib import Path

from memorial.errors import Problem
from memorial.files import replace_files
from memorial.workflows.build import Job, as_input_error, build, warnings_of
from memorial.workflows.plants import plant_column

_MOST_WORKERS = 61  # all that Windows allows


@dataclass(frozen=True)
class Outcome:
    written: list[Path] = field(default_factory=list)
    warning: str = ""
    column: dict[str, str] = field(default_factory=dict)  # of the table of plants
    problems: tuple[Problem, ...] = ()


def attempt(job: Job) -> Outcome:
    try:
        document, contents = build(job)
        replace_files(contents)
        return Outcome(list(contents), warnings_of(job, document), plant_column(document))
    except Exception as error:
        return Outcome(problems=as_input_error(error, job.project).problems)


def cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return min(len(allowed(0)) if allowed else os.cpu_count() or 1, _MOST_WORKERS)


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _in_workers(jobs: dict[int, Job]) -> Iterator[tuple[int, Outcome]]:
    """As they finish. Those that were waiting when a worker died are left out."""
    others = set(active_children())
    pool = ProcessPoolExecutor(
        min(cores(), len(jobs)), get_context("spawn"), _leave_interrupts_to_the_parent
    )
    try:
        futures = {pool.submit(attempt, job): at for at, job in jobs.items()}
        for future in as_completed(futures):
            if not isinstance(future.exception(), BrokenProcessPool):
                yield futures[future], future.result()
    finally:
        # Nothing is left for them to do, and on Windows one may hang as it unloads Pango.
        for worker in set(active_children()) - others:
            worker.terminate()
        pool.shutdown(cancel_futures=True)


@contextmanager
def _progress(total: int) -> Iterator[Callable[[], None]]:
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = "Gerando", BarColumn(), MofNCompleteColumn(" de "), TimeElapsedColumn()
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, refresh_per_second=2) as bar:
        task = bar.add_task("", total=total)
        yield lambda: bar.advance(task)


def build_all(jobs: list[Job]) -> list[Outcome]:
    """In the order of the jobs. One that fails does not stop the others."""
    if len(jobs) == 1:
        return [attempt(jobs[0])]
    outcomes: dict[int, Outcome] = {}
    with _progress(len(jobs)) as advance:
        for at, outcome in _in_workers(dict(enumerate(jobs))):
            outcomes[at] = outcome
            advance()
        # A worker that is killed takes the whole pool with it, so the rest run one by one.
        for at, job in enumerate(jobs):
            if at not in outcomes:
                message = "o processo foi interrompido, talvez por falta de memória. Tente de novo."
                killed = Outcome(problems=(Problem(message, str(job.project)),))
                outcomes[at] = dict(_in_workers({at: job})).get(at, killed)
                advance()
    return [outcomes[at] for at in range(len(jobs))]

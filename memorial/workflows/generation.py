"""What `gerar` does with its options."""

import gc
from contextlib import nullcontext
from pathlib import Path

from memorial.errors import InputError, Problem
from memorial.notation.words import counted
from memorial.output.drawing import in_second_process
from memorial.output.formats import known_formats
from memorial.output.templates import check_folder
from memorial.output.terminal import complain, say
from memorial.project.fields import pick
from memorial.project.sections.issue import ISSUE_SYNONYMS, ISSUES
from memorial.workflows.batch import Outcome, build_all, cores
from memorial.workflows.build import Job, output_names
from memorial.workflows.plants import plants_text
from memorial.workflows.saved import read_revision
from memorial.workflows.watch import watch


def _report(outcomes: list[Outcome]) -> None:
    for outcome in outcomes:
        for path in outcome.written:
            say(f"Gravado: {path}")
        if outcome.warning:
            say(outcome.warning)
    columns = [outcome.column for outcome in outcomes if outcome.column]
    if columns and outcomes[1:]:
        say(f"\n{plants_text(columns)}\n")
    complain(problem for outcome in outcomes for problem in outcome.problems)
    if (failed := len(outcomes) - len(columns)) and outcomes[1:]:
        count = counted(failed, "projeto não foi gerado", "projetos não foram gerados")
        say(f"{count}, de um total de {len(outcomes)}.", error=True)


def _is_short(issue: str) -> bool:
    try:
        return pick(issue, ISSUES, ISSUE_SYNONYMS) == "resumida"
    except ValueError as error:
        raise InputError(Problem(f"em --emissao, {error}")) from error


def generate(
    projects: list[Path],
    folder: Path,
    formats: str,
    alternative: str | None,
    previous: Path | None,
    templates: Path | None,
    *,
    watching: bool,
    issue: str | None = None,
    chapters: str | None = None,
) -> bool:
    """Whether every project was written."""
    wanted, names = known_formats(formats), output_names(projects)
    if previous and len(names) > 1:
        raise InputError(Problem("--anterior vale para um só projeto. Gere um de cada vez."))
    if templates:
        check_folder(templates)
    earlier = read_revision(previous) if previous else None  # once: the output may replace it
    short = None if issue is None else _is_short(issue)
    jobs = [
        Job(p, name, folder, wanted, alternative, earlier, templates, short, chapters)
        for p, name in names.items()
    ]
    has_spare_core = cores() > 1 and (watching or len(jobs) == 1)
    with in_second_process() if has_spare_core and "pdf" in wanted else nullcontext():
        if watching:
            watch(jobs)
            return True
        if len(jobs) == 1:
            gc.disable()  # the process is about to end: sweeping up after the layout is lost time
        outcomes = build_all(jobs)
    _report(outcomes)
    return not any(outcome.problems for outcome in outcomes)

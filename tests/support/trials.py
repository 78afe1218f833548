"""A trial: a drawn project must give a finite, self-consistent report or a clean refusal."""

import re
from dataclasses import replace
from random import Random

import pytest
import yaml

import memorial
from memorial.chapters.contents import PLAN
from memorial.chapters.runner import Calculation
from memorial.document.issue import subjects_of
from memorial.document.steps import Step
from memorial.model.machines import Heads
from memorial.model.operation import RatedPlant
from memorial.output.equations import LINE_WIDTH, typeset
from memorial.output.formats import render
from memorial.output.terminal import summary_text
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.mutations import at_extreme, mutate, sample
from tests.support.random_projects import random_project
from tests.support.random_works import random_design

KINDS = ("core", "whole", "mutant", "whole-mutant", "extreme", "design", "design-mutant")
_LEAKED = re.compile(
    r".{0,60}(?:\b(?:nan|inf|NaN|Infinity|None)\b|\{[a-z_]+\}|object at 0x).{0,60}"
)


def draw(kind, seed):
    """A project as plain data, and the files that it names."""
    random = Random(seed)
    if kind == "extreme":
        return at_extreme(seed), {}
    if kind == "mutant":
        return mutate(random, sample(random)), {}
    if kind.startswith("design"):
        project, files = random_design(random)
    else:
        project, files = random_project(random, whole=kind != "core")
    return mutate(random, project) if kind.endswith("-mutant") else project, files


def write_project(project, files, folder):
    text = yaml.safe_dump(project, allow_unicode=True, sort_keys=False)
    for name, content in (files | {"projeto.yaml": text}).items():
        (folder / name).write_text(content, encoding="utf-8")
    return folder / "projeto.yaml"


def assert_model_agrees(project):
    """The circuit that simulations use must lose what the printed steps say."""
    done = Calculation(PLAN, project)
    plant = done.result(RatedPlant)
    modelled = plant.layout.circuit(plant.site).loss(plant.site.design_flow.value)
    assert modelled == pytest.approx(done.result(Heads).loss.value, rel=1e-6)


def assert_consistent(document):
    assert_sound(document)
    assert not (twice := symbols_with_two_meanings(document)), f"two meanings: {twice}"
    for step in filter(lambda step: step.shown, document.blocks(Step)):
        assert typeset(step.members()).width <= LINE_WIDTH, f"too wide: {step.title}"
    assert not (found := _LEAKED.search(summary_text(document))), f"leaked: {found[0]}"


def partial_issue(document):
    """Short or full, of all chapters or of a few, drawn from the project's own text."""
    random = Random(document.project_file.read_bytes())
    ids = [chapter.id for chapter in subjects_of(document.printed_chapters)]
    chosen = random.sample(ids, min(random.choice([0, 0, 1, 3]), len(ids)))
    return replace(document.issue, short=random.random() < 0.3, chapters=tuple(chosen))


def trial(path, formats=()):
    """The document, or None if the project was refused with a place and a cause."""
    try:
        document = memorial.calculate(memorial.load(path))
    except memorial.InputError as error:
        assert all(problem.file and problem.message for problem in error.problems), "no place"
        assert not (found := _LEAKED.search(str(error))), f"leaked: {found[0]}"
        return None
    assert_consistent(document)
    document.issue = partial_issue(document)
    failed = [check.title for check in document.checks if not check.passes]
    for name, content in (render(document, path.parent, formats) if formats else {}).items():
        if name.suffix == ".html":
            words = re.sub(r"(?s)<(style|script).*?</\1>|<[^>]*>", " ", content.decode())
            assert not (found := _LEAKED.search(words)), f"leaked: {found[0]}"
            assert not failed or "NÃO ATENDE" in words.replace("\u00a0", " "), "failure hidden"
    return document

"""Whole random projects: each gives a finite, self-consistent report or a clean refusal."""

import random

import pytest

import memorial
from memorial.chapters.assembly import run_chapters
from memorial.chapters.circuit import circuit_of
from memorial.chapters.powerhouse.plant import Heads
from memorial.document.steps import Step
from memorial.output.equations import LINE_WIDTH, typeset
from tests.support.calculator import assert_sound
from tests.support.random_projects import write_random_project

SEEDS = range(120)


def outcome(seed, folder):
    """The document, or None if the project was refused with a place and a cause."""
    path = write_random_project(random.Random(seed), folder)
    try:
        return memorial.calculate(memorial.load(path))
    except memorial.InputError as error:
        assert all(problem.file and problem.message for problem in error.problems)
        return None


def assert_consistent(document):
    assert_sound(document)
    for step in filter(lambda step: step.shown, document.blocks(Step)):
        assert typeset(step.members()).width <= LINE_WIDTH, step.title
    study = run_chapters(memorial.load(document.project_file))
    # The model that simulations use must agree with the printed steps.
    modelled = circuit_of(study).loss(study.design_flow.value)
    assert modelled == pytest.approx(study.get(Heads).loss.value, rel=1e-6)


@pytest.mark.parametrize("seeds", [SEEDS[at::6] for at in range(6)], ids=str)
def test_a_sound_report_or_a_clean_refusal(seeds, tmp_path):
    reports = 0
    for seed in seeds:
        print("seed", seed)
        if document := outcome(seed, tmp_path):
            assert_consistent(document)
            reports += 1
    assert reports >= len(seeds) / 2

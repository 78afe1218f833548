"""A quick slice of the random projects. `python -m fuzz.projects` runs many more."""

import pytest

import memorial
from memorial.project.schema import Project
from tests.support.trials import assert_model_agrees, draw, trial, write_project

SLICES = {"core": 12, "whole": 14, "mutant": 14, "design": 8}


@pytest.mark.parametrize("kind", SLICES)
def test_a_sound_report_or_a_clean_refusal(kind, tmp_path):
    reports = 0
    for seed in range(SLICES[kind]):
        print("seed", seed)
        path = write_project(*draw(kind, seed), tmp_path)
        if trial(path, formats=["html", "docx", "xlsx"] * ((kind, seed) == ("whole", 1))):
            reports += 1
            if kind == "core":
                assert_model_agrees(memorial.load(path))
    assert reports >= SLICES[kind] / 3


def test_the_draws_reach_every_section_that_calculates():
    drawn = {name for seed in range(150) for name in draw("design", seed)[0]}
    assert set(Project.model_fields) - drawn == {"formato", "comparacao", "constantes", "documento"}

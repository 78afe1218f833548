"""The order of calculation follows from the signatures, whatever the order of reading."""

from graphlib import CycleError
from random import Random

import pytest

import memorial
from memorial.chapters.contents import CONTENTS, PLAN
from memorial.chapters.runner import Calculation, Plan
from memorial.chapters.study import Earlier
from memorial.model.pressures import DesignHeads, TankSwing
from memorial.model.wall import PenstockWalls
from memorial.project.schema import Project
from memorial.project.section import section_class
from tests.support.projects import ROOT


def tank() -> TankSwing | None:
    return None


def tank_from_heads(heads: DesignHeads) -> TankSwing: ...


def heads_from_tank(tank: TankSwing) -> DesignHeads: ...


@pytest.fixture(scope="module")
def project():
    return memorial.load(ROOT / "inputs" / "serra-alta.yaml")


@pytest.mark.parametrize("seed", range(3))
def test_shuffling_the_contents_changes_no_design_head(project, seed):
    def heads(plan):
        return [
            each.head.value for each in Calculation(plan, project).result(PenstockWalls).reaches
        ]

    # What names earlier results, as the budget does, has to stay after them.
    at = next(n for n, task in enumerate(PLAN.tasks) if Earlier in task.takes.values())
    assert heads(Plan(Random(seed).sample(CONTENTS[:at], at) + CONTENTS[at:])) == heads(PLAN)


def test_a_second_producer_is_rejected():
    with pytest.raises(TypeError, match="two chapters give TankSwing"):
        Plan([*CONTENTS, ("usina", tank)])


def test_a_need_that_nothing_gives_is_rejected():
    with pytest.raises(TypeError, match="no chapter gives TankSwing"):
        Plan([("usina", heads_from_tank)])


def test_a_cycle_is_rejected():
    with pytest.raises(CycleError):
        Plan([("usina", heads_from_tank), ("usina", tank_from_heads)])


def test_a_chapter_is_never_skipped_in_silence_for_lack_of_a_result(project):
    with pytest.raises(memorial.InputError, match="faltam dados"):
        Calculation(Plan([("usina", tank), ("conduto", heads_from_tank)]), project)


def test_each_section_has_the_type_that_its_chapter_declares():
    for task in (task for task in PLAN.tasks if "section" in task.takes):
        assert section_class(Project, task.key) is task.takes["section"], task.function

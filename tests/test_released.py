"""The promises of a release: its projects and results still open, and its names still exist.

Files under released/ are never edited. A release that adds names or a format adds a folder.
"""

import json
from pathlib import Path

import pytest

import memorial
from memorial.workflows.comparison import as_data, compare
from memorial.workflows.saved import read_revision
from tests.support.projects import document_of
from tests.support.promises import interface_names, result_names

RELEASED = Path(__file__).parent / "released"


def each(pattern):
    paths = sorted(RELEASED.glob(pattern))
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}/{p.name}")


def lines(path):
    return set(path.read_text(encoding="utf-8").splitlines())


@each("*/*.yaml")
def test_a_released_project_gives_every_id_in_its_unit(path):
    found = result_names(memorial.results(document_of(path)))
    assert lines(path.with_suffix(".ids.txt")) - set(found) == set()


@each("*/interface.txt")
def test_released_commands_flags_keys_and_python_names_remain(path):
    assert lines(path) - set(interface_names()) == set()


@each("*/*.json")
def test_saved_results_open_whole(path):
    saved = json.loads(path.read_bytes())
    other = path.with_name("modelo.yaml")
    changes = as_data(compare(read_revision(path), read_revision(other)))["valores"]
    gone = set(saved["valores"]) - set(document_of(other).records)
    assert gone
    assert {id: changes[id]["antes"] for id in gone} == {
        id: saved["valores"][id]["valor"] for id in gone
    }

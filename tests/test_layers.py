"""Imports only point down the list of layers in docs/architecture.md."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter

import pytest

from tests.support.projects import ROOT

BASE = {"errors", "files", "resources", "version"}
ORDER = ["notation", "calc", "flows", "project", "document", "model", "chapters"]
ALLOWED = {layer: set(ORDER[: at + 1]) for at, layer in enumerate(ORDER)}
ALLOWED["document"] = {"document", "notation"}
ALLOWED["output"] = {"output", "document", "notation"}


def imported_modules(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        if isinstance(node, ast.ImportFrom):
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        yield from (name.split(".")[1:] for name in names if name.startswith("memorial."))


@pytest.mark.parametrize("layer", ALLOWED)
def test_imports_point_down(layer):
    paths = list((ROOT / "memorial" / layer).rglob("*.py"))
    assert paths
    for path in paths:
        assert {names[0] for names in imported_modules(path)} <= ALLOWED[layer] | BASE, path


def test_the_chapter_folders_form_no_cycle():
    needs = {}
    for path in (ROOT / "memorial" / "chapters").glob("*/*.py"):
        if path.parent.name == "contents":
            continue
        used = {names[1] for names in imported_modules(path) if names[0] == "chapters"}
        assert not used & {"assembly", "contents", "runner"}, path
        needs.setdefault(path.parent.name, set()).update(used - {path.parent.name})
    assert needs["canals"]
    TopologicalSorter(needs).prepare()


def test_the_model_writes_on_no_sheet():
    for path in (ROOT / "memorial" / "model").glob("*.py"):
        assert "Sheet(" not in path.read_text(encoding="utf-8"), path


def test_calcular_loads_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "memorial", "calcular"]
    run = subprocess.run(
        [*command, "inputs/rio-branco-do-sul.yaml"], cwd=ROOT, capture_output=True, text=True
    )
    loaded = {line.rpartition("|")[2].strip().split(".")[0] for line in run.stderr.splitlines()}
    assert run.returncode == 0
    assert "numpy" in loaded
    assert not loaded & {"weasyprint", "matplotlib", "pandas", "scipy"}

"""The installed program, away from the checkout. Dependencies come from this environment."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support.projects import ROOT

SHIPPED = ["pyproject.toml", "README.md", "memorial", "templates", "styles", "inputs"]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    folder = tmp_path / "source"
    folder.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    return folder


def wheel(source):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", source)
    return next((source / "dist").glob("*.whl"))


def git_address(source):
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "test"]):
        run("git", *arguments, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("requirement", [wheel, git_address])
def test_novo_then_gerar(requirement, source, tmp_path):
    site = tmp_path / "site"
    install = "install", "--no-deps", "--no-index", "--no-build-isolation", "--target", site
    run(sys.executable, "-m", "pip", *install, requirement(source))
    shutil.rmtree(source)
    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(site)}}
    where = "from memorial.resources import TEMPLATES; print(TEMPLATES)"
    assert run(sys.executable, "-c", where, **options).startswith(str(site))
    run(site / "bin" / "memorial", "novo", "usina", **options)
    run(site / "bin" / "memorial", "gerar", "usina/projeto.yaml", **options)
    assert (tmp_path / "out" / "projeto.pdf").read_bytes().startswith(b"%PDF")

"""Killed runs, full disks, locked files, odd paths and odd consoles."""

import errno
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import memorial
from memorial.files import replace_files
from tests.support.projects import ROOT, STEEL_PENSTOCK, run_command

unix = pytest.mark.skipif(os.name != "posix", reason="needs Unix signals and limits")
EARLIER = {"usina.html": b"earlier page", "usina.json": b"earlier results"}


@pytest.fixture
def project(tmp_path):
    (tmp_path / "usina.yaml").write_text(STEEL_PENSTOCK, encoding="utf-8")
    return tmp_path / "usina.yaml"


@pytest.fixture
def out(tmp_path):
    (tmp_path / "out").mkdir()
    for name, content in EARLIER.items():
        (tmp_path / "out" / name).write_bytes(content)
    return tmp_path / "out"


def held(folder, pattern="*"):
    return {path.name: path.read_bytes() for path in folder.glob(pattern) if path.is_file()}


def run_after(setup, *arguments):
    """The real program, once `setup` has arranged its mishap."""
    code = f"import os, signal\nfrom memorial.__main__ import main\n{setup}\nmain()"
    command = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, cwd=ROOT, encoding="utf-8", timeout=600)


def generate_after(setup, project, out):
    return run_after(setup, "gerar", project, "--saida", out, "--formato", "json,xlsx")


@unix
def test_a_run_killed_while_writing_leaves_earlier_output_whole(project, out, monkeypatch):
    kill = "os.fsync = lambda _: os.kill(os.getpid(), signal.SIGKILL)"
    assert generate_after(kill, project, out).returncode == -signal.SIGKILL
    assert held(out, "usina.*") == EARLIER
    assert held(out, ".*.tmp")
    tomorrow = time.time() + 86400
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    replace_files({out / "usina.json": b"new"})
    assert held(out) == EARLIER | {"usina.json": b"new"}  # the draft was swept away


@unix
def test_a_full_disk_leaves_earlier_output_whole(project, out):
    full = "import resource\nresource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))"
    run = generate_after(full, project, out)
    assert (run.returncode, held(out)) == (2, EARLIER)
    assert "não foi possível gravar" in run.stderr


@unix
@pytest.mark.parametrize("when", ["os.fsync", "import builtins\nbuiltins.__build_class__"])
def test_ctrl_c_while_writing_or_starting_prints_no_traceback(project, out, when):
    setup = (
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"  # a background job ignores it
        f"{when} = lambda *_, **__: signal.raise_signal(signal.SIGINT)"
    )
    run = generate_after(setup, project, out)
    assert (run.returncode, held(out)) == (130, EARLIER)
    assert "Traceback" not in run.stderr


def test_a_target_that_is_a_folder_replaces_no_format(out):
    (out / "usina.pdf").mkdir()
    with pytest.raises(memorial.InputError, match=r"usina\.pdf"):
        replace_files({out / name: b"new" for name in [*EARLIER, "usina.pdf"]})
    assert held(out) == EARLIER


@pytest.mark.parametrize("mishap", [PermissionError(errno.EACCES, ""), KeyboardInterrupt()])
def test_a_rename_that_fails_puts_back_those_before_it(out, monkeypatch, mishap):
    rename = Path.replace

    def locked(draft, target):
        if target.suffix == ".json" and draft.read_bytes() == b"new":
            raise mishap
        return rename(draft, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises((memorial.InputError, KeyboardInterrupt)):
        replace_files({out / name: b"new" for name in ["usina.docx", *EARLIER]})
    assert held(out) == EARLIER


def test_paths_with_spaces_accents_and_signs(tmp_path):
    folder = tmp_path / "Área de Trabalho" / "PCH São João #2 (100%)"
    (folder / "séries").mkdir(parents=True)
    (folder / "séries" / "vazões do rio.csv").write_text("Data;Q\njan/1990;2\nfev/1990;3\n")
    project = folder / "revisão 1.0.yaml"
    flows = "vazoes:\n  arquivo: séries\\vazões do rio.csv\n"
    project.write_text(STEEL_PENSTOCK + flows, encoding="cp1252")
    run = run_command("gerar", project, "--saida", folder / "saída", "--formato", "json,xlsx")
    assert run.returncode == 0, run.stderr
    assert set(held(folder / "saída")) == {"revisão 1.0.json", "revisão 1.0.xlsx"}


@pytest.mark.parametrize(
    ("encoding", "word"), [("cp1252", "Verificações"), ("cp850", "Verificações"), ("ascii", "coes")]
)
def test_a_console_that_is_not_utf_8(project, encoding, word):
    options = {"env": os.environ | {"PYTHONIOENCODING": encoding}, "encoding": encoding}
    run = run_command("calcular", project, **options)
    assert (run.returncode, word in run.stdout, "?" in run.stdout) == (0, True, False)
    assert ">=" in run.stdout


def test_errors_and_json_on_an_ascii_console(project):
    options = {"env": os.environ | {"PYTHONIOENCODING": "ascii"}}
    results = json.loads(run_command("calcular", project, "--json", **options).stdout)
    assert results["valores"]["usina.vazao_projeto"]["unidade"] == "m³/s"
    run = run_command("calcular", project.with_name("não há.yaml"), **options)
    assert (run.returncode, "nao ha.yaml: arquivo nao encontrado" in run.stderr) == (2, True)


@unix
@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_closed_pipe_is_silent(project, options):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "memorial", "calcular", project, *options]
    run = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, cwd=ROOT, timeout=600)
    os.close(writing)
    assert run.stderr == b""

"""Other programs to compare with. None is a dependency, and each may have its own environment."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

PYTHONS = "MEMORIAL_PEERS"  # the variable that lists their interpreters, as PATH lists folders
_RUNS = Path(__file__).with_name("peer_runs.py")
_REQUIREMENTS = {
    "HydroGenerate": "HydroGenerate==1.4.1",
    "tsnet": "tsnet==0.3.1 numpy==1.26.4 wntr==1.3.2 pandas==2.3.3 six",
    "rthym_moc": "rthym-moc==0.4.1",
    "pandas": "pandas",
}


def python_with(module: str) -> str | None:
    """An interpreter that has the module. If none has, says so and how to get one."""
    probe = f"import importlib.util as u, sys; sys.exit(not u.find_spec({module!r}))"
    for python in filter(None, [sys.executable, *os.environ.get(PYTHONS, "").split(os.pathsep)]):
        if subprocess.run([python, "-I", "-c", probe], check=False).returncode == 0:
            return python
    folder = f".venv-{module}"
    print(
        f"SKIPPED: {module} is not installed. Run `python3.11 -m venv {folder} && {folder}/bin/pip "
        f"install {_REQUIREMENTS[module]}` and add `--peer {folder}/bin/python`.",
        flush=True,
    )
    return None


def run_peer(module: str, case: Any) -> dict[str, float] | None:
    """What its function in peer_runs.py returns for the case, or None if it is not installed."""
    python = python_with(module)
    if python is None:
        return None
    with tempfile.TemporaryDirectory() as folder:  # TSNet writes files where it runs
        command, given = [python, "-I", str(_RUNS), module], json.dumps(case)
        done = subprocess.run(
            command, input=given, cwd=folder, check=True, stdout=subprocess.PIPE, text=True
        )
    return json.loads(done.stdout.splitlines()[-1])

"""Time for each page of the complete plant, against release 1.0 with its own complete plant."""

import compileall
import subprocess
import tempfile
from pathlib import Path

from benchmarks.timing import MEMORIAL, ROOT, costs_in_turns, report

RELEASE = "90c0a5e"


def _unpack_release(folder: Path) -> bool:
    archive = subprocess.run(
        ["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False
    )
    if archive.returncode:
        return False
    subprocess.run(["tar", "-x", "-C", str(folder)], input=archive.stdout, check=True)
    compileall.compile_dir(folder / "memorial", quiet=1)
    return True


def _gerar(tree: Path, out: Path) -> list[str]:
    """`python -m` takes the package from the folder that it starts in."""
    command = [*MEMORIAL, "gerar", "inputs/pch-completa.yaml", "--saida", str(out)]
    return ["sh", "-c", 'cd "$0" && exec "$@"', str(tree), *command]


def _pages(out: Path) -> int:
    from pypdf import PdfReader  # after the runs: a child's peak memory starts from its parent's

    return len(PdfReader(out / "pch-completa.pdf").pages)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        release = Path(name)
        if not _unpack_release(release):
            print(f"skipped: this copy's git history lacks commit {RELEASE}")
            return
        outs = release / "today", release / "released"
        ours, old = costs_in_turns([_gerar(ROOT, outs[0]), _gerar(release, outs[1])], repeats=3)
        our_pages, old_pages = map(_pages, outs)
    print(f"today, {our_pages} pages: {ours}\nrelease 1.0, {old_pages} pages: {old}")
    ratio = (ours.seconds / our_pages) / (old.seconds / old_pages)
    report("time for each page / release 1.0", ratio, at_most=1.1)
    report("peak memory in MB", ours.megabytes, at_most=500)


if __name__ == "__main__":
    main()

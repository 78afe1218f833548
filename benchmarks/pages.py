"""Time for each page of the complete plant, against release 1.0 with its own complete plant."""

import compileall
import statistics
import subprocess
import tempfile
from pathlib import Path

from benchmarks.timing import MEMORIAL, ROOT, costs_in_turns, report

RELEASE = "90c0a5e"
_PAIRS = 9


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
        commands = [_gerar(ROOT, outs[0]), _gerar(release, outs[1])]
        # A machine's speed drifts over such long runs, so each is set against its neighbour.
        pairs = [costs_in_turns(commands, repeats=1) for _ in range(_PAIRS)]
        our_pages, old_pages = map(_pages, outs)
    ratios = [(ours.seconds / our_pages) / (old.seconds / old_pages) for ours, old in pairs]
    for (ours, old), ratio in zip(pairs, ratios, strict=True):
        print(f"{our_pages} pages: {ours}; release 1.0, {old_pages} pages: {old}; {ratio:.2f}")
    report("time for each page / release 1.0", statistics.median(ratios), at_most=1.1)
    report("peak memory in MB", max(ours.megabytes for ours, _ in pairs), at_most=500)


if __name__ == "__main__":
    main()

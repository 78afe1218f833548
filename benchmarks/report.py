"""What `gerar` adds to WeasyPrint's own time on the finished HTML, and its memory."""

import sys
import tempfile
from pathlib import Path

from benchmarks.timing import MEMORIAL, ROOT, costs_in_turns, process_cost, report

# In a process of its own: a child's peak memory starts from its parent's.
WRITE_HTML = """\
import pathlib, sys, memorial
from memorial.output.pdf import print_html
html = print_html(memorial.calculate(memorial.load(sys.argv[1])))
pathlib.Path(sys.argv[2]).write_text(html, encoding="utf-8")
"""
WEASYPRINT_ALONE = "import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])"


def against_weasyprint(example: str, megabytes: float, repeats: int) -> None:
    project = str(ROOT / "inputs" / f"{example}.yaml")
    with tempfile.TemporaryDirectory() as folder:
        page = str(Path(folder, "page.html"))
        process_cost([sys.executable, "-c", WRITE_HTML, project, page], repeats=1)
        commands = [
            [*MEMORIAL, "gerar", project, "--saida", folder],
            [sys.executable, "-c", WEASYPRINT_ALONE, page, f"{page}.pdf"],
        ]
        ours, alone = costs_in_turns(commands, repeats)
    print(f"{example}, gerar: {ours}\n{example}, WeasyPrint alone: {alone}")
    report(f"{example}, gerar / WeasyPrint alone", ours.seconds / alone.seconds, at_most=1.25)
    report(f"{example}, peak memory in MB", ours.megabytes, at_most=megabytes)


def main() -> None:
    against_weasyprint("ervalia", megabytes=300, repeats=3)
    against_weasyprint("pch-completa", megabytes=500, repeats=2)


if __name__ == "__main__":
    main()

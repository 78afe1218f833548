"""What `gerar` adds to WeasyPrint's own time, and how quickly `calcular` answers."""

import sys
import tempfile
from pathlib import Path

import memorial
from benchmarks.timing import MEMORIAL, ROOT, process_cost, report
from memorial.output.pdf import print_html

WEASYPRINT_ALONE = "import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])"


def against_weasyprint(example: str, megabytes: float) -> None:
    project = ROOT / "inputs" / f"{example}.yaml"
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "page.html")
        page.write_text(print_html(memorial.calculate(memorial.load(project))), encoding="utf-8")
        alone = process_cost([sys.executable, "-c", WEASYPRINT_ALONE, str(page), f"{page}.pdf"])
        ours = process_cost([*MEMORIAL, "gerar", str(project), "--saida", folder])
    print(f"{example}: gerar {ours.seconds:.2f} s, WeasyPrint alone {alone.seconds:.2f} s")
    report("  gerar / WeasyPrint alone", ours.seconds / alone.seconds, at_most=1.25)
    report("  peak memory, MB", ours.megabytes, at_most=megabytes)


def against_pandas() -> None:
    ours = process_cost([*MEMORIAL, "calcular", "inputs/rio-branco-do-sul.yaml"], repeats=9)
    pandas = process_cost([sys.executable, "-c", "import pandas"], repeats=9)
    print(f"calcular {ours.seconds:.2f} s, import pandas {pandas.seconds:.2f} s")
    report("  calcular / import pandas", ours.seconds / pandas.seconds, at_most=1)


def main() -> None:
    against_weasyprint("ervalia", megabytes=300)
    against_pandas()


if __name__ == "__main__":
    main()

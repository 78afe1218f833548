"""From an edit in the page to the updated checks, and to the whole preview, against `gerar`.

The requests are the page's own, to a real server. The browser's drawing is not counted.
"""

import re
import statistics
import tempfile
import time
from pathlib import Path

import httpx

from benchmarks.timing import MEMORIAL, process_cost, report
from memorial.workflows.examples import start_project
from tests.web.serving import served

_EDITS = 5


class Page:
    def __init__(self, client: httpx.Client, project: str) -> None:
        self.client, self.project = client, project
        self.text = self.ask("read")["text"]
        self.versions: list[str] = []
        self.drawn: set[str] = set()

    def ask(self, action: str, **message: object):
        answer = self.client.post(f"api/{action}", json={"project": self.project, **message})
        return answer.raise_for_status().json()

    def edit(self, route: list[str], value: str) -> tuple[float, float, float]:
        """Seconds until the checks, until the chapters, and until the last figure that changed."""
        start = time.perf_counter()
        edits = [{"action": "set", "route": route, "value": value}]
        self.text = self.ask("edit", text=self.text, edits=edits)["text"]
        found = self.ask("findings", text=self.text)
        assert "problems" not in found, found
        checks = time.perf_counter() - start
        parts = self.ask("parts", number=found["number"], known=self.versions)["parts"]
        self.versions = [part["version"] for part in parts]
        chapters = time.perf_counter() - start
        names = set(re.findall(r'data-figure="(\w+)"', "".join(part["html"] for part in parts)))
        for name in names - self.drawn:
            assert self.ask("figure", name=name)
        self.drawn |= names
        return checks, chapters, time.perf_counter() - start


def against_gerar(example: str, key: str, metres: int, target: float) -> None:
    """The edit is of the head, on which nearly every result depends, and never repeats a value."""
    with tempfile.TemporaryDirectory() as folder:
        project = start_project(Path(folder), example)
        cold = process_cost([*MEMORIAL, "gerar", str(project), "--saida", folder], repeats=2)
        with served(folder) as address, httpx.Client(base_url=address, trust_env=False) as client:
            client.timeout = 120
            page = Page(client, project.name)
            times = [page.edit(["usina", key], f"{metres},{n} m") for n in range(_EDITS + 1)]
    checks, chapters, figures = map(statistics.median, zip(*times[1:], strict=True))
    print(f"{example}, gerar: {cold}")
    print(
        f"{example}, edit to checks: {checks * 1000:.0f} ms; to chapters: {chapters * 1000:.0f} ms;"
        f" to every figure: {figures * 1000:.0f} ms"
    )
    report(f"{example}, checks / gerar", checks / cold.seconds, at_most=target)
    report(f"{example}, whole preview / gerar", chapters / cold.seconds, at_most=2 * target)
    # The page draws only the figures near the screen; this is the cost of scrolling past them all.
    print(f"{example}, with every changed figure redrawn / gerar: {figures / cold.seconds:.3g}")


def main() -> None:
    against_gerar("ervalia", "queda_bruta", 355, target=0.05)
    against_gerar("pch-completa", "nivel_montante", 742, target=0.1)


if __name__ == "__main__":
    main()

"""The process that makes one file. It reads a pickled order, and writes its stages and its end.

Making a PDF changes the garbage collector and the environment, which a server must keep.
"""

import gc
import logging
import pickle
import re
import sys
from collections.abc import Callable
from contextlib import nullcontext

from memorial import calculate
from memorial.document.report import Document
from memorial.notation.words import upper_first
from memorial.output.drawing import in_second_process
from memorial.output.formats import render
from memorial.web.exports import Order, Product, Stage
from memorial.web.loading import load_draft
from memorial.workflows.build import Job, as_input_error, warnings_of

_BLOCKS_ON_A_PAGE = 9  # about; it only paces the progress bar


class _Pages(logging.Handler):
    """WeasyPrint logs each page that it lays out."""

    def __init__(self, tell: Callable[[Stage], None], expected: float) -> None:
        super().__init__()
        self.tell, self.expected, self.last = tell, expected, 0

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if (page := re.search(r"Page (\d+)", message)) and int(page[1]) > self.last:
            self.last = int(page[1])
            share = 0.4 + 0.45 * min(self.last / self.expected, 1)
            self.tell(Stage(f"Compondo a folha {self.last}", share))
        elif "Creating PDF" in message:
            self.tell(Stage("Gravando as folhas", 0.9))


def _warnings(job: Job, document: Document) -> list[str]:
    """Those of `gerar`, without the advice on what to type in the file."""
    lines = warnings_of(job, document).replace(f"Aviso: {job.project}: ", "").splitlines()
    advice = "Informe o responsável técnico em “Documento”, ou marque “Rascunho”."
    return [upper_first(re.sub(r"Preencha documento\..*", advice, line)) for line in lines]


def _make(order: Order, tell: Callable[[Stage], None]) -> Product:
    tell(Stage("Calculando", 0.1))
    document = calculate(load_draft(order.project, order.content))
    tell(Stage("Montando o documento", 0.3))
    blocks = sum(len(chapter.printed_blocks) for chapter in document.chapters)
    progress = logging.getLogger("weasyprint.progress")
    progress.setLevel(logging.INFO)
    progress.addHandler(_Pages(tell, 3 + blocks / _BLOCKS_ON_A_PAGE))
    nowhere = order.project  # as a folder: the file goes to the browser, over no other
    job = Job(order.project, document.name, nowhere, [order.format])
    [(path, content)] = render(document, job.folder, job.formats).items()
    return Product(path.name, content, _warnings(job, document))


def main() -> None:
    gc.disable()  # the process ends with the file
    answers, sys.stdout = sys.stdout.buffer, sys.stderr

    def tell(answer: Stage | Product | str) -> None:
        pickle.dump(answer, answers)
        answers.flush()

    order: Order = pickle.load(sys.stdin.buffer)
    try:
        with in_second_process() if order.format == "pdf" else nullcontext():
            product = _make(order, tell)
        tell(product)
    except Exception as error:
        tell(str(as_input_error(error, order.project)))


if __name__ == "__main__":
    main()

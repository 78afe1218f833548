"""Figures as SVG, remembered, and drawn by a second process while this one prepares the pages.

That process runs this module: it answers each pickled figure on its input with the pickled SVG,
and ends when its input does.
"""

import gc
import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from memorial.document.figures import Figure

_MOST_REMEMBERED = 200  # while watching, most saves leave most figures as they were


class _SecondProcess:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )
        self.queue = ThreadPoolExecutor(1)

    def draw(self, content: bytes) -> str | None:
        """None after any failure: the figure is then drawn here, where its fault can be told."""
        assert self.process.stdin and self.process.stdout
        try:
            self.process.stdin.write(content)
            self.process.stdin.flush()
            svg: str = pickle.load(self.process.stdout)
        except Exception:
            self.process.kill()
            return None
        return svg

    def close(self) -> None:
        self.process.kill()
        self.queue.shutdown()
        with suppress(OSError), self.process:
            pass  # leaving the block closes its pipes and waits for it


_second: list[_SecondProcess] = []
_remembered: dict[bytes, Callable[[], str]] = {}


@contextmanager
def in_second_process() -> Iterator[None]:
    """Enter early: matplotlib then loads while the project is read and calculated."""
    with suppress(OSError):
        _second.append(_SecondProcess())
    try:
        yield
    finally:
        while _second:
            _second.pop().close()


def pickled(figure: "Figure") -> bytes:
    """All that its drawing depends on."""
    from memorial.document.prose import Prose

    return pickle.dumps(replace(figure, note=Prose()))


def order(figure: "Figure") -> Callable[[], str]:
    """Start on the figure, if there is a second process. Call the result to get the SVG."""
    content = pickled(figure)
    if content in _remembered:
        return _remembered[content]
    pending = _second[0].queue.submit(_second[0].draw, content) if _second else None

    @cache
    def svg() -> str:
        return (pending and pending.result()) or _draw(pickle.loads(content))

    if len(_remembered) >= _MOST_REMEMBERED:
        del _remembered[next(iter(_remembered))]
    _remembered[content] = svg
    return svg


def _draw(figure: "Figure") -> str:
    from memorial.output.figures import figure_svg  # loads matplotlib

    return figure_svg(figure)


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the first process to handle
    gc.set_threshold(200_000)
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    from memorial.output.figures import figure_svg

    with suppress(EOFError):
        while True:
            pickle.dump(figure_svg(pickle.load(sys.stdin.buffer)), answers)
            answers.flush()


if __name__ == "__main__":
    _serve()

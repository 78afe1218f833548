"""Failures that the engineer can put right. The command line turns them into status 2."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One fault, in Portuguese, with its remedy and as much of its place as is known."""

    message: str
    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.file, f"linha {self.line}" if self.line else ""]))
        return ": ".join(filter(None, [place, self.key, self.message]))


class InputError(Exception):
    """The project, a file that it names or the output folder cannot be used."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class CalculationError(ArithmeticError):
    """A calculation has no finite answer. It stops the run: it never becomes 0 or NaN."""

"""Runs the chapters in the order that their signatures ask for, and binds them as they are read.

A parameter's type names the result that it needs, and the return type the one that it gives.
`None` means that the project has no such part. `section` is the section that turns the chapter on.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from graphlib import TopologicalSorter
from types import NoneType
from typing import TypeVar, get_args, get_type_hints

from memorial.chapters.study import Earlier, Notebook, Page, Study
from memorial.document import Sheet
from memorial.errors import CalculationError
from memorial.model.site import Site
from memorial.project.schema import Project

T = TypeVar("T")
Entry = tuple[str, Callable[..., object]]


class Task:
    """A function that runs when the project has the section `key`."""

    def __init__(self, key: str, function: Callable[..., object]) -> None:
        self.key, self.function = key, function
        kinds = {name: get_args(h) or (h,) for name, h in get_type_hints(function).items()}
        self.gives: type = kinds.pop("return")[0]
        self.takes: dict[str, type] = {name: each[0] for name, each in kinds.items()}
        self.optional = {name for name, each in kinds.items() if NoneType in each}


class Plan:
    """Raises TypeError for a result with no producer or with two, and CycleError for a cycle."""

    def __init__(self, contents: Sequence[Entry]) -> None:
        self.tasks = [Task(*each) for each in contents]
        self.producers: dict[type, Task] = {}
        for task in (task for task in self.tasks if task.gives is not NoneType):
            if self.producers.setdefault(task.gives, task) is not task:
                raise TypeError(f"two chapters give {task.gives.__name__}")
        self.needs = {task: self._needs(task) for task in self.tasks}
        TopologicalSorter(self.needs).prepare()

    def _needs(self, task: Task) -> list[Task]:
        kinds = {kind: None for name, kind in task.takes.items() if name != "section"}
        needed = self.tasks[: self.tasks.index(task)] if Earlier in kinds else []
        for kind in (kind for kind in kinds if kind not in (Notebook, Earlier)):
            if not (producer := self.producers.get(Site if kind is Study else kind)):
                raise TypeError(f"no chapter gives {kind.__name__}")
            needed.append(producer)
        return needed


class Calculation:
    """One project taken through a plan."""

    def __init__(self, plan: Plan, project: Project) -> None:
        self.plan, self.project = plan, project
        self._results: dict[Task, object] = {}
        self._pages: dict[Task, list[Page]] = {task: [] for task in plan.tasks}
        for task in plan.tasks:
            self._run(task)

    def result(self, kind: type[T]) -> T | None:
        found = self._results[self.plan.producers[kind]]
        return found if isinstance(found, kind) else None

    def _argument(self, task: Task, name: str) -> object:
        kind, pages = task.takes[name], self._pages[task]
        if name == "section":
            return getattr(self.project, task.key)
        if kind is Notebook:
            return Notebook(self.project, pages=pages)
        if kind is Study and (site := self.result(Site)):
            return Study(self.project, site.known_head, site.known_flow, pages=pages)
        if kind is Earlier:
            before = self.plan.tasks[: self.plan.tasks.index(task)]
            return Earlier([page.chapter for each in before for page in self._pages[each]])
        if (found := self.result(kind)) is None and name not in task.optional:
            message = "faltam dados de que esta seção depende. Confira a queda bruta e a vazão."
            raise self.project.refusal(task.key, message)
        return found

    def _run(self, task: Task) -> None:
        if task in self._results or not self.project.given(task.key):
            self._results.setdefault(task, None)
            return
        for needed in self.plan.needs[task]:
            self._run(needed)
        try:
            self._results[task] = task.function(**{n: self._argument(task, n) for n in task.takes})
        except CalculationError as error:
            message = f"o cálculo parou: {error}. Confira os valores e as unidades."
            raise self.project.refusal(task.key, message) from error

    def pages(self) -> list[Page]:
        """In the order of reading, each chapter with its continuations."""
        bound: list[Page] = []
        for page in (page for pages in self._pages.values() for page in pages):
            if page.chapter.id:
                sheet = Sheet(page.sheet.prefix)
                bound.append(Page(replace(page.chapter, blocks=sheet.blocks), sheet))
            bound[-1].sheet.append(page.sheet)
        return bound

"""Rebuilding whenever a project, or anything that it uses, changes.

The few files are polled by path. Unlike the system's notifications, that also follows saves by
renaming, network drives, links, and files or folders that do not exist yet.
"""

import gc
import re
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from memorial.document.report import Document
from memorial.errors import InputError
from memorial.files import LockedFileError, decode, read_bytes, replace_files
from memorial.output.templates import own_files, shipped_files
from memorial.output.terminal import complain, say
from memorial.project.loading import LARGEST_FILE
from memorial.project.tree import Entries, Items, Node, parse_tree
from memorial.workflows.build import Job, as_input_error, build, warnings_of
from memorial.workflows.comparison_text import brief_text

_INTERVAL = 0.025  # seconds between looks; a save is over when two looks agree
_OUTPUT = re.compile(r"\.(pdf|docx|xlsx|json)$|~$")
Stamps = dict[Path, tuple[int, ...] | None]


def _stamps(paths: Iterable[Path]) -> Stamps:
    stamps: Stamps = dict.fromkeys(paths)
    for path in stamps:
        with suppress(OSError, ValueError):
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
    return stamps


def _file_names(node: Node) -> Iterator[str]:
    if isinstance(node, Items | Entries):
        for child in node.values() if isinstance(node, Entries) else node:
            yield from _file_names(child)
    elif re.search(r"\.[A-Za-z]\w{1,4}$", node):
        yield node.replace("\\", "/")


def _mentioned_files(project: Path) -> list[Path]:
    """Read off the text, so that a project refused for a missing file still waits for it."""
    try:
        tree, _ = parse_tree(decode(read_bytes(project, LARGEST_FILE)), str(project))
    except InputError:
        return []
    return [project.parent / name for name in _file_names(tree)]


class Watched:
    """One project, with the state of its files when it was last built."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.last_good: Document | None = None
        self.unwritten: dict[Path, bytes] = {}
        self.shipped = list(shipped_files().values())
        self.inputs: list[Path] = []
        self.built_from: Stamps = {}
        self.last_seen: Stamps = {}

    def _templates(self) -> list[Path]:
        """The firm's folder may also be the output's, which must not set off another build."""
        output = self.job.folder.resolve() / self.job.name
        return self.shipped + [
            path
            for path in own_files(self.job.templates).values()
            if not _OUTPUT.search(path.name) and path.resolve() != Path(f"{output}.html")
        ]

    def poll(self) -> None:
        now = _stamps([self.job.project, *self.inputs, *self._templates()])
        settled, self.last_seen = now == self.last_seen, now
        if now != self.built_from:
            if settled:
                self._rebuild(now)
        elif self.unwritten:
            with suppress(InputError):  # it was reported when it first failed
                self._write()

    def _write(self) -> None:
        contents, self.unwritten = self.unwritten, {}
        try:
            replace_files(contents)
        except LockedFileError:
            self.unwritten = contents
            raise
        for path in contents:
            say(f"Gravado: {path}")

    def _rebuild(self, now: Stamps) -> None:
        # Every stamp is older than the reading, so a save during the build is not missed.
        project = self.job.project
        named = self.last_good.named_files.values() if self.last_good else []
        self.inputs = [*_mentioned_files(project), *named]
        self.built_from = _stamps([*self.inputs, *self._templates()]) | {project: now[project]}
        say(f"[{time.strftime('%H:%M:%S')}] {project}")
        gc.disable()  # the garbage can wait until the engineer has the new file
        try:
            document, self.unwritten = build(self.job)
            self._report(document)
            self._write()
        except LockedFileError as error:
            complain(error.problems)
            say("A gravação será feita assim que o arquivo for liberado.")
        except Exception as error:
            complain(as_input_error(error, project).problems)
            say("Nada foi gravado; a saída anterior continua como estava.")
        finally:
            gc.enable()
        say("Observando. Para encerrar, tecle Ctrl+C.")

    def _report(self, document: Document) -> None:
        before, self.last_good = self.last_good, document
        if before:
            say(brief_text(before, document))
        warning = warnings_of(self.job, document)
        if warning and not (before and warning == warnings_of(self.job, before)):
            say(warning)
        unmentioned = [path for path in document.named_files.values() if path not in self.inputs]
        self.inputs += unmentioned
        self.built_from |= _stamps(unmentioned)


def watch(jobs: list[Job]) -> None:
    """Until interrupted."""

    for job in jobs:
        read_bytes(job.project, LARGEST_FILE)  # a mistyped name is refused, not waited for
    projects = [Watched(job) for job in jobs]
    with suppress(KeyboardInterrupt):
        while True:
            for project in projects:
                project.poll()
            time.sleep(_INTERVAL)

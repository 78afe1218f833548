"""The opened folder: all that the page may read or write, with the files that a project named."""

import os
import re
import stat
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, lru_cache
from itertools import chain, count, islice
from pathlib import Path
from threading import Lock

from memorial.errors import InputError, Problem
from memorial.files import create_files, digest, portable_name, read_bytes, replace_files
from memorial.notation.words import listing
from memorial.project.loading import LARGEST_FILE
from memorial.project.naming import names_of
from memorial.project.rewriting import rewritten
from memorial.project.section import Section
from memorial.project.tree import Entries, Items, Node, Place, parse_tree
from memorial.web.form import holds_file
from memorial.web.saving import content_like, text_of
from memorial.web.shapes import section_kinds
from memorial.workflows.examples import example_names, start_project

Stamp = tuple[int, ...]
_PROJECT_SUFFIXES = (".yaml", ".yml")
_DATA_SUFFIXES = ("csv", "txt", "tsv", "dat", "prn", "xlsx", "xlsm", "xlsb", "xls", "ods", "zip")
_UPLOAD_SUFFIXES = (*_DATA_SUFFIXES, "png", "jpg", "jpeg")
_MOST_LISTED = 200
_OUTSIDE = "o arquivo fica fora da pasta aberta. Traga-o com o botão “Escolher”, que o copia."


class ChangedOnDiskError(Exception):
    """The file is no longer the one that the edits started from."""


def stamp(path: Path) -> Stamp:
    with suppress(OSError, ValueError):
        status = path.stat()
        return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
    return ()


@cache
def _kinds_with_files() -> list[type[Section]]:
    return [kind for kind in section_kinds() if any(holds_file(kind, n) for n in kind.model_fields)]


@lru_cache(maxsize=4096)
def _is_file_key(key: str) -> bool:
    """A mistyped key counts: its value is tried as that of the right one."""
    names = ((k, k.field_for(key) or names_of(k).mistyped(key)) for k in _kinds_with_files())
    return any(name and holds_file(kind, name) for kind, name in names)


def _file_names(node: Node) -> Iterator[tuple[str, Place]]:
    if isinstance(node, Items):
        for item in node:
            yield from _file_names(item)
    elif isinstance(node, Entries):
        for key, value in node.items():
            if isinstance(value, str) and value and _is_file_key(key):
                yield value.replace("\\", "/"), value.place
            yield from _file_names(value)


@lru_cache(maxsize=16)
def _files_named(project: Path, text: str) -> list[tuple[Path, Place]]:
    """Read off the text, because validating it would already look for them."""
    try:
        tree, _ = parse_tree(text, str(project))
    except InputError:
        return []
    return [(project.parent / name, place) for name, place in _file_names(rewritten(tree, []))]


class Folder:
    def __init__(self, target: Path) -> None:
        """`target` is the folder, or a project in it."""
        if not target.is_dir():
            read_bytes(target, LARGEST_FILE)
        self.first = "" if target.is_dir() else target.name
        self.root = Path(os.path.realpath(target.parent if self.first else target))
        self._named: set[Path] = set()
        self._contents: dict[Path, bytes] = {}
        self._writing = Lock()

    def _holds(self, path: Path) -> bool:
        """By its name first: even resolving a network path would contact that machine."""
        if "\0" in str(path) or not Path(os.path.normpath(path)).is_relative_to(self.root):
            return False
        return Path(os.path.realpath(path)).is_relative_to(self.root)

    def allows(self, path: Path) -> bool:
        return path in self._named or self._holds(path)

    def project(self, name: str) -> Path:
        path = self.root / name
        if (name and name == self.first) or (
            path.suffix.lower() in _PROJECT_SUFFIXES and self._holds(path)
        ):
            return path
        raise InputError(Problem("este não é um projeto da pasta aberta."))

    def projects(self) -> list[str]:
        """Those of the folder and of the folders directly in it."""
        found = chain(self.root.glob("[!.]*.y*ml"), self.root.glob("[!.]*/[!.]*.y*ml"))
        names = {self.first} - {""}
        for path in islice(found, _MOST_LISTED):
            name = path.relative_to(self.root).as_posix()
            with suppress(InputError):
                if "usina" in text_of(read_bytes(self.project(name), LARGEST_FILE)).casefold():
                    names.add(name)
        return sorted(names, key=str.casefold)

    def start(self, example: str) -> str:
        """Copy an example to a new folder of its own, and give the project's name."""
        if example not in example_names():
            raise InputError(Problem("este exemplo não existe."))
        names = chain([example], (f"{example}-{number}" for number in count(2)))
        with self._writing:
            home = next(self.root / name for name in names if not os.path.lexists(self.root / name))
            return start_project(home, example).relative_to(self.root).as_posix()

    def read(self, project: Path) -> tuple[str, str]:
        """The text and its version, which is empty if a file that was open has vanished."""
        if project in self._contents and not project.exists():
            return text_of(self._contents[project]), ""
        content = self._contents[project] = read_bytes(project, LARGEST_FILE)
        text = text_of(content)
        self._named |= {path for path, _ in _files_named(project, text)}
        return text, digest(content)

    def content(self, project: Path, text: str) -> bytes:
        """What saving the text would write. Refuses one that names a file out of reach."""
        if project not in self._contents:
            self.read(project)
        named = _files_named(project, text)
        if outside := [place.problem(_OUTSIDE) for path, place in named if not self.allows(path)]:
            raise InputError(outside)
        content = content_like(self._contents[project], text)
        if len(content) > LARGEST_FILE:
            raise InputError(Problem("o projeto passa do limite de 1 MB. Simplifique-o."))
        return content

    def check(self, paths: list[Path]) -> None:
        if not all(map(self.allows, paths)):
            raise InputError(Problem(_OUTSIDE))

    def files_version(self, project: Path, text: str) -> str:
        """Changes whenever a file that the text names does."""
        stamps = [stamp(path) for path, _ in _files_named(project, text) if self.allows(path)]
        return digest(repr(stamps).encode())

    def save(self, project: Path, text: str, version: str) -> str:
        """Only over the `version` that the page knows. Gives the new one."""
        with self._writing:
            if self.read(project)[1] != version:
                raise ChangedOnDiskError
            content = self.content(project, text)
            if digest(content) != version:
                target = Path(os.path.realpath(project))  # a link stays a link
                mode = stat.S_IMODE(target.stat().st_mode) if version else None
                replace_files({target: content})
                if mode is not None:
                    with suppress(OSError):  # some drives have no permissions
                        target.chmod(mode)
            self._contents[project] = content
            return digest(content)

    def receive(self, project: Path, name: str, content: bytes) -> str:
        """Keep a dropped file beside the project, over nothing. Gives the name that it got."""
        stem, _, suffix = re.split(r"[/\\]", name)[-1].rpartition(".")
        if suffix.lower() not in _UPLOAD_SUFFIXES:
            accepted = listing(_UPLOAD_SUFFIXES, "ou")
            raise InputError(Problem(f"este tipo de arquivo não é aceito. Use {accepted}."))
        stem = portable_name(stem).replace(".", "-")
        names = chain([f"{stem}.{suffix}"], (f"{stem}-{number}.{suffix}" for number in count(2)))
        paths = (project.parent / each for each in names)
        with self._writing:
            self.read(project)
            path = next(p for p in paths if not os.path.lexists(p) or self._is_copy(p, content))
            if not path.exists():
                create_files(self.root, {path: content})
        return path.name

    def _is_copy(self, path: Path, content: bytes) -> bool:
        with suppress(InputError):
            return self._holds(path) and read_bytes(path, len(content)) == content
        return False

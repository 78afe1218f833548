"""Reading users' files and replacing output safely."""

import codecs
import errno
import hashlib
import os
import re
import shutil
import time
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from itertools import chain, count
from pathlib import Path
from typing import Any, TypeVar

from memorial.errors import InputError, Problem

T = TypeVar("T")
MEBIBYTE = 1 << 20
# Windows opens a device for these, whatever their extension.
DEVICE_NAME = r"(?i:CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|COM[0-9¹²³]|LPT[0-9¹²³]) *(?:[./]|$)"
_PATIENCE = (0.05, 0.1, 0.2, 0.4)  # seconds; a virus scanner or an indexer soon lets a file go
_DRAFT_LIFE = 3600  # seconds; an older draft was left by a run that was killed

_REASONS = {
    errno.ENOENT: "o caminho não existe",
    errno.EACCES: "acesso negado",
    errno.EPERM: "acesso negado",
    errno.EROFS: "o disco é somente de leitura",
    errno.ENOSPC: "o disco está cheio",
    errno.EFBIG: "o arquivo excede o tamanho permitido no disco",
    errno.EISDIR: "o caminho é uma pasta",
    errno.ENOTDIR: "parte do caminho é um arquivo, e não uma pasta",
    errno.EEXIST: "já existe um arquivo com esse nome",
    errno.ENAMETOOLONG: "o nome é longo demais",
}
# What web pages, chats and word processors leave in pasted text.
_ODD_SPACE = re.compile("[\x85\u00a0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\f\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_remembered: ContextVar[dict[Hashable, Any] | None] = ContextVar("remembered", default=None)


class LockedFileError(InputError):
    """An output file cannot be replaced for now, as when a viewer holds it open."""


def reason(error: OSError) -> str:
    return _REASONS.get(error.errno or 0, f"erro {error.errno} do sistema")


@contextmanager
def reading_once() -> Iterator[None]:
    """Within this, a file keeps the content that it had when it was first read."""
    known = _remembered.get()
    token = _remembered.set({} if known is None else known)
    try:
        yield
    finally:
        _remembered.reset(token)


def once(key: Hashable, make: Callable[[], T]) -> T:
    """What is made from a file, kept for as long as `reading_once` keeps the file."""
    known = _remembered.get()
    if known is None:
        return make()
    if key not in known:
        known[key] = make()
    made: T = known[key]
    return made


def _read(path: Path, most: int) -> bytes:
    try:
        if not path.is_file():
            what = "não é um arquivo" if path.exists() else "arquivo não encontrado"
            raise InputError(Problem(f"{what}. Confira o nome e a pasta.", str(path)))
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size  # asking for `most` would reserve all of it
            content = file.read(min(most, size + 1))
            return content + file.read(most - len(content)) if len(content) > size else content
    except OSError as error:
        message = f"não foi possível ler o arquivo: {reason(error)}."
        raise InputError(Problem(message, str(path))) from error


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    known = _remembered.get()
    content: bytes = known[path] if known and path in known else _read(path, limit + 1)
    if len(content) > limit:
        message = f"o arquivo passa do limite de {limit // MEBIBYTE} MB. Confira se é o certo."
        raise InputError(Problem(message, str(path)))
    if known is not None:
        known[path] = content
    return content


def was_read(path: Path) -> bool:
    """Since `reading_once` was entered."""
    return path in (_remembered.get() or {})


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def fingerprint(contents: Iterable[bytes]) -> str:
    """One SHA-256 for several files: that of their own digests, one to a line."""
    return digest("".join(f"{digest(content)}\n" for content in contents).encode())


def _marked_encoding(content: bytes) -> str | None:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    start = content[:400]
    # UTF-16 without a mark: in Latin text every other byte is zero.
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > 0.4 * len(start) and 0 not in start[1 - offset :: 2]:
            return encoding
    return None


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        mixed = line.decode("utf-8", "surrogateescape")
        if not re.search("[À-ÿ]", mixed):
            return line.decode("cp1252", errors="replace")
        # UTF-8 after all, but for some stray bytes.
        return re.sub(
            "[\udc80-\udcff]",
            lambda stray: stray[0].encode(errors="surrogateescape").decode("cp1252", "replace"),
            mixed,
        )


def decode(content: bytes) -> str:
    """Text saved as UTF-8, UTF-16 or Windows-1252, with plain spaces and line ends."""
    if encoding := _marked_encoding(content):
        text = content.decode(encoding, errors="replace")
    else:
        # Line by line, because a file edited on two machines may mix the two encodings.
        lines = content.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True)
        text = "".join(map(_decode_line, lines))
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text))
    return unicodedata.normalize("NFC", text)


def portable_name(text: str) -> str:
    """A file name that every system accepts: "2ª localização" gives "2a-localizacao"."""
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    name = re.sub(r"[^\w.]+", "-", letters)[-100:].strip("-.") or "arquivo"
    return f"arquivo-{name}" if re.match(DEVICE_NAME, name) else name


def unused_name(name: str, taken: Iterable[str]) -> str:
    """The name, numbered if need be. Case is ignored, as it is on Windows and macOS."""
    used = {each.casefold() for each in taken}
    options = chain([name], (f"{number}-{name}" for number in count(2)))
    return next(option for option in options if option.casefold() not in used)


def _locked(path: Path) -> LockedFileError:
    message = (
        "o arquivo está aberto em outro programa, ou protegido contra gravação, e ficou como "
        "estava. Feche-o no visualizador ou escolha outra pasta de saída."
    )
    return LockedFileError(Problem(message, str(path)))


def _check_replaceable(path: Path) -> None:
    try:
        if path.exists():
            path.open("r+b").close()
    except PermissionError as error:
        raise _locked(path) from error


def _replace(draft: Path, path: Path) -> None:
    """A viewer that shares writing passes the check above, and still forbids the renaming."""
    for pause in _PATIENCE:
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(pause)
    raise _locked(path)


def _sweep(folder: Path) -> None:
    with suppress(OSError):
        for draft in folder.glob(".memorial-*.tmp"):
            if time.time() - draft.stat().st_ctime > _DRAFT_LIFE:
                draft.unlink()


@contextmanager
def _undoable(path: Path, spare: Path) -> Iterator[None]:
    """If the block fails, the path gets back the file that it had, or none."""
    existed = os.path.lexists(path)
    with suppress(OSError):  # FAT and some network drives have no hard links
        # On Windows, a link to a file that a viewer holds could not be removed.
        (shutil.copyfile if os.name == "nt" else os.link)(path, spare)
    try:
        yield
    except BaseException:
        with suppress(OSError):
            if existed:
                spare.replace(path)
            else:
                path.unlink()
        raise
    finally:
        with suppress(OSError):
            spare.unlink()


def replace_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its target before renaming any, so a failure spoils none."""
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path in contents:
            _check_replaceable(path)
        for number, (path, content) in enumerate(contents.items()):
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = path.with_name(f".memorial-{os.getpid()}-{number}.tmp")
            with drafts[path].open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        with ExitStack() as renamed:
            for path, draft in drafts.items():
                renamed.enter_context(_undoable(path, draft.with_suffix(".old.tmp")))
                _replace(draft, path)
        _sweep(path.parent)
    except OSError as error:
        message = (
            f"não foi possível gravar o arquivo: {reason(error)}. "
            "Escolha outra pasta de saída ou, se o arquivo estiver aberto, feche-o."
        )
        raise InputError(Problem(message, str(path))) from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def create_files(folder: Path, contents: Mapping[Path, bytes]) -> None:
    """Write all of them or none, only inside the folder, and over nothing."""
    for path in contents:
        if os.path.lexists(path):
            raise InputError(Problem("o arquivo já existe. Escolha outra pasta.", str(path)))
        if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
            message = "um atalho leva este caminho para fora da pasta. Escolha outra pasta."
            raise InputError(Problem(message, str(path)))
    created: list[Path] = []
    new_folders = {each for path in contents for each in path.parents if not os.path.lexists(each)}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as file:
                created.append(path)
                file.write(content)
    except OSError as error:
        for each in created:
            each.unlink()
        for each in sorted(new_folders, reverse=True):
            with suppress(OSError):
                each.rmdir()
        message = f"não foi possível gravar o arquivo: {reason(error)}. Escolha outra pasta."
        raise InputError(Problem(message, str(path))) from error

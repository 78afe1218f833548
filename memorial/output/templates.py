"""Finding and filling the templates: the firm's own, where it has them, or the program's."""

import base64
import mimetypes
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from jinja2.sandbox import SandboxedEnvironment

from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE, decode, read_bytes
from memorial.notation.words import listing
from memorial.resources import STYLES, TEMPLATES

_SHIPPED_PREFIX = "padrao/"  # by which an override reaches the file that it replaces
_LARGEST_FILE = 10 * MEBIBYTE
Filters = dict[str, Callable[..., object]]
Values = dict[str, Any]


class _Compiled(jinja2.BytecodeCache):
    """Jinja compiles a template again only when its text differs from the one kept here."""

    def __init__(self) -> None:
        self.code: dict[tuple[str, bool], bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self.code.get((bucket.key, bucket.environment.sandboxed), b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self.code[bucket.key, bucket.environment.sandboxed] = bucket.bytecode_to_string()


_compiled = _Compiled()


def data_address(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _files_in(*folders: Path) -> dict[str, Path]:
    paths = (path for folder in folders for path in sorted(folder.glob("[!.]*")))
    return {path.name: path for path in paths if path.is_file()}


def shipped_files() -> dict[str, Path]:
    return _files_in(TEMPLATES, STYLES)


def own_files(folder: Path | None) -> dict[str, Path]:
    """The firm's files by name, side by side or in subfolders like the program's."""
    return _files_in(folder / STYLES.name, folder / TEMPLATES.name, folder) if folder else {}


def check_folder(folder: Path) -> None:
    shipped = shipped_files()
    if not folder.is_dir():
        raise InputError(Problem("pasta de modelos não encontrada. Confira o nome.", str(folder)))
    if not any(name in shipped or name.endswith(".css") for name in own_files(folder)):
        names = listing([*(name for name in shipped if name.endswith(".html")), "um .css"], "ou")
        raise InputError(Problem(f"a pasta não tem modelos. Ponha nela {names}.", str(folder)))


def _fault(error: Exception, own: dict[str, Path], folder: Path) -> Problem:
    """Jinja puts the template's file and line in the traceback."""
    paths = set(map(str, own.values()))
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename in paths]
    file, line = (frames[-1].filename, frames[-1].lineno) if frames else (str(folder), None)
    cause = getattr(error, "message", None) or str(error)
    if isinstance(error, jinja2.TemplateNotFound):
        cause = f"o arquivo {error.name} não está na pasta de modelos"
    return Problem(f"erro no modelo: {cause.rstrip('.')}. Corrija-o.", file, line)


def environment_with(own: dict[str, Path], filters: Filters, values: Values) -> jinja2.Environment:
    """The program's templates, under the firm's `own`."""
    shipped = shipped_files()
    paths = shipped | {_SHIPPED_PREFIX + name: path for name, path in shipped.items()} | own

    def content(name: str) -> bytes:
        if name not in paths:
            raise jinja2.TemplateNotFound(name)
        return read_bytes(paths[name], _LARGEST_FILE)

    def embed(name: str) -> str:
        return data_address(content(name), mimetypes.guess_type(name)[0] or "")

    # The sandbox is slower, and only other people's templates need it.
    environment = (SandboxedEnvironment if own else jinja2.Environment)(
        loader=jinja2.FunctionLoader(lambda name: (decode(content(name)), str(paths[name]), None)),
        bytecode_cache=_compiled,
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= filters
    extra_styles = sorted(name for name in own.keys() - shipped.keys() if name.endswith(".css"))
    environment.globals |= values | {"embed": embed, "extra_styles": extra_styles}
    return environment


def fill_templates(folder: Path | None, filters: Filters, values: Values) -> str:
    if folder:
        check_folder(folder)
    own = own_files(folder)
    environment = environment_with(own, filters, values)
    try:
        return environment.get_template("memorial.html").render()
    except Exception as error:
        if folder is None or isinstance(error, InputError):
            raise
        raise InputError(_fault(error, own, folder)) from error

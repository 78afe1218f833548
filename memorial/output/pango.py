"""Loading WeasyPrint, and what its Pango needs on Windows."""

import contextlib
import io
import os
import sys
import tempfile
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from memorial.errors import InputError, Problem

# Where WeasyPrint itself looks, unless WEASYPRINT_DLL_DIRECTORIES says otherwise.
_USUAL_FOLDERS = (
    r"C:\msys64\ucrt64\bin;C:\msys64\mingw64\bin;C:\Program Files\GTK3-Runtime Win64\bin"
)
_WHEELS = ("gstreamer_libs", "gstreamer_ext_runtime")
_NO_PANGO = """\
para gerar PDF falta a biblioteca Pango. Instale-a:
  Debian e Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS: brew install weasyprint
  Windows: reinstale o memorial com pip, que a traz; ou, no MSYS2 (UCRT64),
    pacman -S mingw-w64-ucrt-x86_64-pango
Enquanto isso, memorial calcular e memorial gerar --formato html funcionam."""


@cache
def _offer_the_wheels_pango() -> None:
    """One that is already installed is preferred."""
    if sys.platform == "win32":
        folders = os.environ.get("WEASYPRINT_DLL_DIRECTORIES", _USUAL_FOLDERS).split(";")
        if any(any(Path(each).glob("*pango-1.0-0.dll")) for each in folders if each):
            return
        for spec in filter(None, map(find_spec, _WHEELS)):
            for package in spec.submodule_search_locations or ():
                if (folder := Path(package, "bin")).is_dir():
                    # The first finds a library's dependencies; the second, the library by name.
                    os.add_dll_directory(str(folder))
                    os.environ["PATH"] = f"{folder}{os.pathsep}{os.environ.get('PATH', '')}"


def load_weasyprint() -> ModuleType:
    _offer_the_wheels_pango()
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice, in English
            import weasyprint
    except OSError as error:
        raise InputError(Problem(_NO_PANGO)) from error
    module: ModuleType = weasyprint
    return module


def _plain_temporary_folder() -> str:
    """WeasyPrint names its copies of the fonts in the code page, and Fontconfig reads UTF-8."""
    usual = tempfile.gettempdir()
    if sys.platform != "win32" or usual.isascii():
        return usual
    for name in ("PROGRAMDATA", "PUBLIC"):
        if (folder := os.environ.get(name, "")) and folder.isascii():
            with contextlib.suppress(OSError):
                Path(tempfile.mkdtemp(dir=folder)).rmdir()
                return folder
    message = f"a pasta temporária, {usual}, tem acento, e as fontes do PDF não seriam lidas dela."
    raise InputError(Problem(f"{message} Aponte a variável TEMP para uma pasta sem acentos."))


@contextlib.contextmanager
def folder_for_fonts() -> Iterator[None]:
    """WeasyPrint copies its fonts to the temporary folder; this one goes away with all of them."""
    before = tempfile.tempdir
    with tempfile.TemporaryDirectory(
        prefix="memorial-", dir=_plain_temporary_folder(), ignore_cleanup_errors=True
    ) as folder:
        tempfile.tempdir = folder
        try:
            yield
        finally:
            tempfile.tempdir = before

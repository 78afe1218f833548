"""Calculation reports for Brazilian small hydropower plants.

document = memorial.calculate(memorial.load("usina.yaml"))
memorial.results(document)["valores"]["usina.potencia"]
memorial.table(document, "conduto.trechos")
memorial.write(document, "out", "pdf,json")
"""

from importlib import import_module
from typing import TYPE_CHECKING

from memorial.errors import InputError
from memorial.version import __version__

# Imported on first use, so that the command line can set the process up before numpy loads.
if TYPE_CHECKING:
    from memorial.chapters.assembly import calculate
    from memorial.output.formats import write
    from memorial.output.frames import table
    from memorial.output.results import results
    from memorial.project.loading import load
else:
    _MODULES = {
        "calculate": "chapters.assembly",
        "write": "output.formats",
        "results": "output.results",
        "table": "output.frames",
        "load": "project.loading",
    }

    def __getattr__(name):
        if name not in _MODULES:
            raise AttributeError(f"module 'memorial' has no attribute {name!r}")
        return getattr(import_module(f"memorial.{_MODULES[name]}"), name)

    def __dir__():
        return [*globals(), *_MODULES]


__all__ = ["InputError", "__version__", "calculate", "load", "results", "table", "write"]

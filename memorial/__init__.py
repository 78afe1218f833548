"""Calculation reports for Brazilian small hydropower plants.

document = memorial.calculate(memorial.load("usina.yaml"))
memorial.results(document)["valores"]["usina.potencia"]
memorial.write(document, "out", "pdf,json")
"""

from memorial.chapters.assembly import calculate
from memorial.errors import InputError
from memorial.output.formats import write
from memorial.output.results import results
from memorial.project.loading import load
from memorial.version import __version__

__all__ = ["InputError", "__version__", "calculate", "load", "results", "write"]

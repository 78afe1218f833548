"""Limits on sizes that multiply. Each may be allowed alone, and together they would take hours.

Totals are over the base project and all its alternatives, and are checked before any calculation.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from memorial.errors import InputError, Problem
from memorial.files import MEBIBYTE
from memorial.flows.limits import YEARS
from memorial.flows.record import Selection
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity
from memorial.project.schema import Project
from memorial.project.walk import named_files

MOST_STRETCHES = 2500
MOST_SEGMENTS = 20_000
MOST_SEARCHED_UNITS = 400  # a search for the diameter simulates each about a thousand times
MOST_EVALUATIONS = 1e9  # of a reach's loss at one flow
MOST_BYTES_READ = 256 * MEBIBYTE
_LONGEST_SERIES = 366 * len(YEARS)
_USUAL_POWERS, _USUAL_COUNTS = 10, (1, 2, 3)  # of `motorizacao`, when it lists none
_SEARCH_RUNS = 10  # what a search over diameters or years costs, in simulations
_MACHINE_WORK = 3  # what the turbines cost in a simulation, in reaches
_USUAL_ANCHOR_DISTANCE = 80.0  # in metres

Source = tuple[Path, Selection]


def _reaches(project: Project) -> int:
    parts = project.canal, project.aducao, project.conduto, project.sifao, project.canal_fuga
    return sum(len(part.reaches()) for part in parts if part)


def _anchors(project: Project) -> float:
    """About how many stand on straight pipe."""
    if not (project.ancoragem and project.conduto):
        return 0
    given = project.ancoragem.distancia_maxima or (
        project.apoios and project.apoios.distancia_maxima_ancoragens
    )
    length = sum(each.comprimento.value for each in project.conduto.reaches() if each.comprimento)
    return length // (given.value if given else _USUAL_ANCHOR_DISTANCE)


def _segments(project: Project) -> float:
    given = project.transitorio and project.transitorio.segmentos
    return given.value if given else 0


def _units(project: Project) -> float:
    pump, design = project.bft and project.bft.vazao, project.usina.vazao_projeto
    if pump and isinstance(design, Quantity):
        return design.value // pump.value
    return project.turbina.unidades.value


def _runs(project: Project) -> float:
    """How often the series is gone through: once for each number of units that may run."""
    units = _units(project)
    searches = bool(project.diametro_economico) + bool(project.repintura)
    scenarios = len(project.energia.cenarios) if project.energia else 0
    runs = units * (1 + scenarios + _SEARCH_RUNS * searches)
    if sizing := project.motorizacao:
        counts = [each.value for each in sizing.unidades or ()] or [*_USUAL_COUNTS, units]
        runs += (len(sizing.potencias or ()) or _USUAL_POWERS) * sum(counts)
    return runs


def _sources(project: Project) -> list[Source]:
    """The station, and the neighbour that may extend its series."""
    files = [project.vazoes, project.vazoes.preenchimento] if project.vazoes else []
    return [(each.arquivo.path, each.selection) for each in files if each and each.arquivo]


def _all_sources(options: list[Project]) -> set[Source]:
    return {source for each in options for source in _sources(each)}


def _evaluations(options: list[Project], steps_of: Callable[[Source], int]) -> float:
    steps = {source: steps_of(source) for source in _all_sources(options)}
    return sum(
        (_reaches(each) + _MACHINE_WORK) * _runs(each) * steps[source]
        for each in options
        for source in _sources(each)
    )


def _steps(source: Source) -> int:
    from memorial.flows.reader import read_flows

    with suppress(InputError):  # the hydrology chapter will report it
        return read_flows(*source).series.values.size
    return 0


def _bytes_read(project: Project, options: list[Project]) -> int:
    """A flow file counts once for each series that is taken from it."""
    series = [path for path, _ in _all_sources(options)]
    others = {each.path for each in named_files(project)} - set(series)
    total = 0
    for path in [*series, *others]:
        with suppress(OSError):
            total += path.stat().st_size
    return total


def _excesses(project: Project) -> Iterator[tuple[str, str]]:
    """Each limit that is passed, and the remedy."""
    options = [project, *project.variants.values()]
    if sum(_reaches(each) + _anchors(each) for each in options) > MOST_STRETCHES:
        limit = f"{format_number(MOST_STRETCHES, 0)} trechos e blocos de ancoragem"
        yield limit, "Junte trechos semelhantes ou espace mais os blocos"
    if sum(map(_segments, options)) > MOST_SEGMENTS:
        limit = f"{format_number(MOST_SEGMENTS, 0)} segmentos do transitório"
        yield limit, "Reduza ou apague transitorio.segmentos"
    searched = [each for each in options if each.diametro_economico and _sources(each)]
    if sum(map(_units, searched)) > MOST_SEARCHED_UNITS:
        limit = f"{MOST_SEARCHED_UNITS} unidades geradoras na busca do diâmetro econômico"
        yield limit, "Use menos unidades, ou informe o diâmetro e apague diametro_economico"
    if _bytes_read(project, options) > MOST_BYTES_READ:
        yield f"{MOST_BYTES_READ // MEBIBYTE} MB de arquivos a ler", "Use arquivos menores"
    # The files are read here only if the longest possible series would be too much.
    elif all(
        _evaluations(options, steps) > MOST_EVALUATIONS
        for steps in (lambda _: _LONGEST_SERIES, _steps)
    ):
        limit = "um bilhão de cálculos de perda de carga (trechos × vazões × simulações)"
        yield limit, "Use menos trechos, cenários ou potências, ou um arquivo de vazões mensais"


def check_workload(project: Project) -> None:
    subject = "somadas as alternativas, o projeto" if project.variants else "o projeto"
    or_else = ", ou reparta as alternativas entre vários arquivos" if project.variants else ""
    problems = [
        Problem(f"{subject} passa do limite de {limit}. {remedy}{or_else}.", str(project.path))
        for limit, remedy in _excesses(project)
    ]
    if problems:
        raise InputError(problems)

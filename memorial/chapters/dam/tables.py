"""The dam's tables: forces that a reviewer can add up, and results by case and by plane."""

from collections.abc import Sequence

from memorial.calc import gravity_dam as dam
from memorial.document import Cell, Column, Table
from memorial.document.prose import prose
from memorial.model.dam_checks import Assessment
from memorial.model.dam_loads import Balance, Force
from memorial.model.dam_stability import Plane
from memorial.notation import Symbol, lower_first

_FORCE = Symbol("", "Força", "kN/m", decimals=1)
_MOMENT = Symbol("", "Momento", "kN·m/m", decimals=1)
_FORCE_COLUMNS = [
    Column("forca", "Força"),
    Column("vertical", "Vertical", _FORCE),
    Column("horizontal", "Horizontal", _FORCE),
    Column("braco", "Braço", Symbol("", "Braço", "m", decimals=3)),
    Column("estabilizante", "Momento estabilizante", _MOMENT),
    Column("tombamento", "Momento de tombamento", _MOMENT),
]
_RESULT_COLUMNS = [
    Column("flutuacao", "Flutuação", dam.FLOTATION),
    Column("tombamento", "Tombam.", dam.TIPPING),
    Column("deslizamento", "Deslizam.", dam.SLIDING),
    Column("tensao_montante", "Mont.", dam.HEEL_STRESS),
    Column("tensao_jusante", "Jus.", dam.TOE_STRESS),
    Column("fissura", "Fissura", dam.CRACK),
    Column("tensao_maxima", "Máxima", dam.PEAK_STRESS),
]
_CASE, _VERDICT = Column("caso", "Caso"), Column("atende", "Situação")
_NOTE = (
    "As tensões nos dois pés são as lineares, com a compressão positiva; a máxima e os "
    "coeficientes contam com a fissura. O traço indica que não há a solicitação ou, na tensão "
    "máxima, que não há equilíbrio."
)


def _force_row(force: Force, name: str = "") -> list[Cell]:
    size = [force.size, None] if force.vertical else [None, force.size]
    moment = [force.moment, None] if force.moment >= 0 else [None, -force.moment]
    return [name or force.name, *size, force.arm, *moment]


def _sum_row(name: str, balance: Balance) -> list[Cell]:
    return [name, balance.normal, balance.shear, None, balance.resisting, balance.overturning]


def forces_table(plane: Plane, of: str) -> Table:
    rows = [*map(_force_row, plane.intact.forces), _sum_row("Soma", plane.intact)]
    note = ""
    if plane.final is not plane.intact:
        rows.append(_force_row(plane.final.uplift, "Subpressão com a fissura"))
        rows.append(_sum_row("Soma com a fissura", plane.final))
        note = "Na segunda soma, a subpressão com a fissura substitui a primeira."
    title = f"Forças e momentos na seção {of}: {lower_first(plane.block.case.title)}"
    return Table("forcas", title, _FORCE_COLUMNS, rows, note=prose(note), dense=True)


def _results(each: Assessment) -> list[Cell]:
    values: list[Cell] = [each.values.get(column.id) for column in _RESULT_COLUMNS]
    return [*values, each.passes]


def results_table(assessed: Sequence[Assessment]) -> Table:
    rows = [[each.plane.block.case.title, *_results(each)] for each in assessed]
    columns, title = [_CASE, *_RESULT_COLUMNS, _VERDICT], "Estabilidade no contato com a fundação"
    return Table("estabilidade", title, columns, rows, note=prose(_NOTE), dense=True)


def joints_table(assessed: Sequence[Assessment], ground: float) -> Table:
    level = Column("cota", "Cota", Symbol("", "Cota", "m", decimals=2))
    rows = [
        [ground + each.plane.block.height, each.plane.block.case.title, *_results(each)]
        for each in assessed
    ]
    columns = [level, _CASE, *_RESULT_COLUMNS, _VERDICT]
    return Table("juntas", "Estabilidade nas juntas", columns, rows, dense=True)

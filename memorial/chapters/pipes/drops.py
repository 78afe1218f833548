"""A pipe's vertical alignment: each reach's drop, and the static head at its ends."""

from memorial.calc import penstock, water_hammer
from memorial.calc.symbols import DROP, LENGTH
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.pipes import PipeFlow
from memorial.model.profile import shared_drops
from memorial.notation import Quantity, Symbol
from memorial.notation.choices import along
from memorial.project.sections.pipe import Pipe

_FREE_DROP = Symbol("Δz_r", "Desnível a repartir entre os trechos", "m", decimals=2)
_FREE_LENGTH = Symbol("L_r", "Comprimento dos trechos sem desnível informado", "m", decimals=2)


def _survey_table(section: Pipe, pipe: PipeFlow) -> Table:
    columns = [
        Column("ponto", "Ponto", Symbol("", "Ponto", decimals=0)),
        Column("estaca", "Estaca", penstock.STATION),
        Column("cota", "Cota", penstock.ELEVATION),
        Column("deflexao_horizontal", "Deflexão em planta", penstock.PLAN_BEND),
        Column("desnivel", "Desnível", DROP),
        Column("comprimento", "Comprimento", LENGTH),
    ]
    arriving: list[list[Cell]] = [[None, None]]
    arriving += [[each.reach.drop, each.reach.length] for each in pipe.reaches]
    rows: list[list[Cell]] = [
        [n, point.estaca, point.cota, point.deflexao_horizontal, *sizes]
        for n, (point, sizes) in enumerate(zip(section.survey, arriving, strict=True), 1)
    ]
    return Table(
        "levantamento", "Perfil levantado, e o trecho que chega a cada ponto", columns, rows
    )


def _describe(sheet: Sheet, section: Pipe, pipe: PipeFlow) -> None:
    if section.survey:
        table = _survey_table(section, pipe)
        sheet.show(
            "Os trechos ligam em linha reta os pontos do perfil levantado ({table}). As curvas "
            "só entram na perda de carga quando listadas entre as singularidades.",
            table=table,
        )


def write_drops(
    sheet: Sheet, section: Pipe, pipe: PipeFlow, whole: Quantity | None
) -> list[Quantity]:
    """The steps of `shared_drops`."""
    shared_drops(section, whole.value if whole else None)  # refuses what is impossible
    _describe(sheet, section, pipe)
    reaches = [each.reach for each in pipe.reaches]
    given = [reach.drop for reach in reaches if reach.drop]
    free = [reach.length for reach in reaches if not reach.drop]
    left, length, hidden = whole, pipe.length, sheet.unprinted()
    if whole and given and free:
        left = hidden.step(penstock.remaining_drop, whole, drops=given, symbol=_FREE_DROP)
        length = hidden.step(penstock.total_length, free, symbol=_FREE_LENGTH)
    drops = []
    for reach in reaches:
        draft, own = reach.draft(sheet), reach.drop
        if not own and left and len(reaches) > 1:
            own = draft.step(
                penstock.proportional_drop, left, length=reach.length, whole_length=length
            )
        own = own or (left.named(DROP) if left else draft.quantity(DROP, 0))
        drops.append(draft.record("desnivel", along(reach.length, own)))
        sheet.include(draft, shown=False)
    if free and left:
        sheet.say(
            "{where} declividade uniforme: {drop} de desnível em {length} de tubulação.",
            where="Nos trechos sem desnível informado, admite-se" if given else "Admite-se",
            drop=left,
            length=length,
        )
    return drops


def static_heads(
    sheet: Sheet, at_end: Quantity, drops: list[Quantity], mark: str
) -> list[Quantity]:
    """At each end of a reach, from upstream. They are found going up from the pipe's end."""
    heads, hidden = [at_end], sheet.unprinted()
    for number in reversed(range(len(drops))):
        symbol = water_hammer.STATIC_HEAD.at(f"{mark}{number}")
        heads.append(
            hidden.step(water_hammer.head_above, heads[-1], drop=drops[number], symbol=symbol)
        )
    return heads[::-1]

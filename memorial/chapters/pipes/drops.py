"""A pipe's vertical alignment: each reach's drop, and the static head at its ends."""

from memorial.calc import penstock, water_hammer
from memorial.calc.symbols import DROP, LENGTH
from memorial.chapters.pipes.pipe_losses import PipeFlow
from memorial.chapters.study import Study
from memorial.document.sheet import Sheet
from memorial.document.tables import Cell, Column, Table
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.sections.pipe import Pipe, SurveyPoint
from memorial.project.sections.reach import ReachKeys

_FREE_DROP = Symbol("Δz_r", "Desnível a repartir entre os trechos", "m", decimals=2)
_FREE_LENGTH = Symbol("L_r", "Comprimento dos trechos sem desnível informado", "m", decimals=2)
_TOLERANCE = 0.01


def given_drop(section: Pipe) -> float:
    """The sum of the drops that the reaches give."""
    return sum(keys.desnivel.value for keys in section.reaches() if keys.desnivel)


def _length(keys: ReachKeys) -> float:
    assert keys.comprimento
    return keys.comprimento.value


def free_length(section: Pipe) -> float:
    """Of the reaches that give no drop."""
    return sum(_length(keys) for keys in section.reaches() if not keys.desnivel)


def shared_drops(section: Pipe, whole: float | None) -> list[float]:
    """A reach that gives no drop takes its share, by length, of what the others leave of `whole`.

    Without `whole` it is level.
    """
    reaches, given = section.reaches(), given_drop(section)
    free = [keys for keys in reaches if not keys.desnivel]
    left, length = 0 if whole is None else whole - given, free_length(section)
    if not free and section.desnivel and abs(section.desnivel.value - given) > _TOLERANCE:
        message = f"os trechos somam {Quantity(DROP, given)}. Corrija-os ou apague este campo."
        raise section.refusal("desnivel", message)
    if free and abs(left) > length * (1 + 1e-9):
        raise free[0].refusal(
            "comprimento",
            f"um comprimento de {Quantity(LENGTH, length)} não vence o desnível de "
            f"{Quantity(DROP, left)}. Corrija o comprimento ou informe o desnivel de cada trecho.",
        )
    return [k.desnivel.value if k.desnivel else left * _length(k) / length for k in reaches]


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
        for n, (point, sizes) in enumerate(zip(section.survey, arriving, strict=True))
    ]
    return Table(
        "levantamento", "Perfil levantado, e o trecho que chega a cada ponto", columns, rows
    )


def _describe(sheet: Sheet, section: Pipe, pipe: PipeFlow) -> None:
    if section.survey:
        table = _survey_table(section, pipe)
        sheet.say(
            "Os trechos ligam em linha reta os pontos do perfil levantado ({table}). As curvas "
            "só entram na perda de carga quando listadas entre as singularidades.",
            table=table,
        )
        sheet.add(table)


def write_drops(
    sheet: Sheet, section: Pipe, pipe: PipeFlow, whole: Quantity | None
) -> list[Quantity]:
    """The steps of `shared_drops`."""
    shared_drops(section, whole.value if whole else None)  # refuses what is impossible
    _describe(sheet, section, pipe)
    reaches = [each.reach for each in pipe.reaches]
    given = [reach.drop for reach in reaches if reach.drop]
    free = [reach.length for reach in reaches if not reach.drop]
    left, length, hidden = whole, pipe.length, sheet.draft()
    if whole and given and free:
        left = hidden.step(penstock.remaining_drop, whole, given, symbol=_FREE_DROP)
        length = hidden.step(penstock.total_length, free, symbol=_FREE_LENGTH)
    sheet.include(hidden, shown=False)
    drops = []
    for reach in reaches:
        draft, own = reach.draft(sheet), reach.drop
        if not own and left and reaches[1:]:
            own = draft.step(penstock.proportional_drop, left, reach.length, length)
        own = own or (left.named(DROP) if left else draft.quantity(DROP, 0))
        drops.append(draft.record("desnivel", own))
        sheet.include(draft, shown=False)
    if free and left:
        sheet.say(
            "{where} declividade uniforme: {drop} de desnível em {length} de tubulação.",
            where="Nos trechos sem desnível informado, admite-se" if given else "Admite-se",
            drop=left,
            length=length,
        )
    return drops


def surveyed_depth(sheet: Sheet, study: Study, section: Pipe) -> Quantity | None:
    """The static head at the pipe's end, if its elevation and the upstream level are known."""
    level = study.project.usina.nivel_montante
    if not (section.survey and level):
        return None
    first: SurveyPoint = section.survey[0]
    if first.cota.value > level.value:
        raise first.refusal(
            "cota",
            f"a tubulação começa acima do nível de montante, de {level}. Confira se as cotas "
            "têm a mesma referência.",
        )
    title = "Carga estática no fim do perfil"
    return sheet.step(water_hammer.depth_below, level, section.survey[-1].cota, title=title)


def static_heads(
    sheet: Sheet, at_end: Quantity, drops: list[Quantity], mark: str
) -> list[Quantity]:
    """At each end of a reach, from upstream. They are found going up from the pipe's end."""
    heads, hidden = [at_end], sheet.draft()
    for number in reversed(range(len(drops))):
        symbol = water_hammer.STATIC_HEAD.at(f"{mark}{number}")
        heads.append(hidden.step(water_hammer.head_above, heads[-1], drops[number], symbol=symbol))
    sheet.include(hidden, shown=False)
    return heads[::-1]

"""Chapter: the saddles of an exposed penstock."""

from memorial.calc import supports
from memorial.chapters.foundations.reach_supports import ReachSupports
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Column, Sheet, Table
from memorial.document.reach_drafts import include_reaches
from memorial.model.pipes import Penstock
from memorial.model.wall import PenstockSupports, PenstockWalls
from memorial.notation import Quantity, counted
from memorial.project.sections.supports import Supports

_SUMMED = ("vaos", "blocos")
_LEAST = ("espacamento", "distancia_ancoragens")  # prefixes; of the rest, the greatest governs


def _table(results: list[dict[str, Quantity]]) -> Table:
    columns = [
        Column("carga_linear", "Peso", supports.LOAD),
        Column("vao", "Vão", supports.SPAN),
        Column("blocos", "Selas", supports.SADDLE_COUNT),
        Column("momento_maximo", "Momento", supports.MOMENT),
        Column("tensao_von_mises", "Tensão", supports.TOTAL_STRESS),
        Column("sela_altura", "Altura", supports.SADDLE_HEIGHT),
        Column("sela_largura", "Largura", supports.SADDLE_WIDTH),
        Column("sela_comprimento", "Compr.", supports.SADDLE_LENGTH),
        Column("distancia_ancoragens", "Ancoragens", supports.ANCHOR_DISTANCE),
    ]
    rows: list[list[Cell]] = [
        [number, *(each[column.id] for column in columns)] for number, each in enumerate(results, 1)
    ]
    columns.insert(0, REACH_COLUMN)
    return Table("trechos", "Apoios de cada trecho", columns, rows, shown=len(rows) > 1)


def _record_whole_pipe(sheet: Sheet, results: list[dict[str, Quantity]]) -> dict[str, Quantity]:
    whole = {}
    for id in dict.fromkeys(id for each in results for id in each):
        values = [each[id] for each in results if id in each]
        pick = min if id.startswith(_LEAST) else max
        value = pick(values)
        if id in _SUMMED and values[1:]:
            draft, symbol = sheet.draft(), value.symbol.at("")
            title = f"{symbol.description} em todo o conduto"
            value = draft.step(supports.total_count, values, symbol=symbol, title=title)
            sheet.include(draft, shown=id == "blocos")
        whole[id] = sheet.record(id, value)
    return whole


def write(
    study: Study, section: Supports, penstock: Penstock, walls: PenstockWalls
) -> PenstockSupports:
    sheet = study.chapter("apoios", "Blocos de apoio")
    pairs = zip(walls.reaches, penstock.drops, strict=True)
    reaches = [ReachSupports(w.reach.draft(sheet), study, section, w, drop) for w, drop in pairs]
    results = [each.results for each in reaches]
    worst = max(reaches, key=lambda each: each.results["tensao_von_mises"].value)
    table = _table(results)
    sheet.say("O conduto é aparente e repousa sobre selas de concreto, nas quais pode deslizar.")
    if table.shown:
        template = "Detalha-se o {name}, o de maior tensão; a {table} traz todos os trechos."
        sheet.say(template, name=worst.reach.name, table=table)
    include_reaches(sheet, [each.sheet for each in reaches], reaches.index(worst))
    sheet.heading("Resultados e verificações")
    sheet.add(table)
    whole = _record_whole_pipe(sheet, results)
    sheet.say(
        "A contagem de selas não inclui os apoios nas pontas {of}, nem desconta as selas que "
        "derem lugar a blocos de ancoragem.",
        of="dos trechos" if table.shown else "do conduto",
    )
    checks = [check for each in reaches for check in each.checks]
    for id in dict.fromkeys(check.id for check in checks):
        sheet.worst([check for check in checks if check.id == id])
    sheet.highlight(whole["vao"], "Maior vão entre apoios" if table.shown else "Vão entre apoios")
    sheet.highlight(whole["blocos"])
    sheet.conclude(
        "O conduto se apoia em {saddles}, com vãos de até {span}. As ancoragens, com junta de "
        "dilatação, devem ficar a no máximo {distance} uma da outra.",
        saddles=counted(int(whole["blocos"].value), "sela", "selas"),
        span=whole["vao"],
        distance=whole["distancia_ancoragens"],
    )
    return PenstockSupports(results)

"""Chapter: the saddles of an exposed penstock."""

from dataclasses import replace

from memorial.calc import supports
from memorial.chapters.foundations.reach_supports import ReachSupports
from memorial.chapters.foundations.stability import CHECK_COLUMNS, for_the_page, verdict_cells
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Column, Sheet, Table
from memorial.document.reach_drafts import include_reaches
from memorial.model.anchor_layout import Route
from memorial.model.pipes import Penstock
from memorial.model.wall import PenstockSupports, PenstockWalls
from memorial.notation import Quantity, counted
from memorial.project.sections.supports import Supports

_SUMMED = ("vaos", "blocos")
# Prefixes of the results whose least value governs; of the rest, the greatest does.
_LEAST = ("espacamento", "distancia_ancoragens", "escorregamento", "tombamento")
_SPAN_COLUMNS = [
    Column("carga_linear", "Peso", supports.LOAD),
    Column("vao", "Vão", supports.SPAN),
    Column("blocos", "Selas", supports.SADDLE_COUNT),
    Column("momento_maximo", "Momento", supports.MOMENT),
    Column("tensao_von_mises", "Tensão", supports.TOTAL_STRESS),
]
_USUAL_COLUMNS = [
    Column("sela_altura", "Altura", supports.SADDLE_HEIGHT),
    Column("sela_largura", "Largura", supports.SADDLE_WIDTH),
    Column("sela_comprimento", "Compr.", supports.SADDLE_LENGTH),
]
_BUILT_COLUMNS = [
    Column("sela_adotada_altura", "Altura", supports.BUILT_HEIGHT),
    Column("sela_adotada_largura", "Largura", supports.BUILT_WIDTH),
    Column("sela_adotada_comprimento", "Compr.", supports.BUILT_LENGTH),
]
_DISTANCE_COLUMN = Column("distancia_ancoragens", "Ancoragens", supports.ANCHOR_DISTANCE)


def _tables(
    reaches: list[ReachSupports], results: list[dict[str, Quantity]], shown: bool
) -> tuple[Table, Table, Table]:
    """The spans, the saddles to build, and for the data formats the spans with the usual saddle."""

    def rows(columns: list[Column]) -> list[list[Cell]]:
        pairs = zip(reaches, results, strict=True)
        return [[each.reach.number, *(found[c.id] for c in columns)] for each, found in pairs]

    spans = [*_SPAN_COLUMNS, _DISTANCE_COLUMN]
    usual = [*_SPAN_COLUMNS, *_USUAL_COLUMNS, _DISTANCE_COLUMN]
    built = [
        row + verdict_cells(each.stability)
        for row, each in zip(rows(_BUILT_COLUMNS), reaches, strict=True)
    ]
    columns = [REACH_COLUMN, *_BUILT_COLUMNS, *CHECK_COLUMNS]
    return (
        Table("", "Apoios de cada trecho", [REACH_COLUMN, *spans], rows(spans), shown=shown),
        Table("selas", "Dimensões e estabilidade das selas", columns, built, shown=False),
        Table("trechos", "Apoios e sela usual", [REACH_COLUMN, *usual], rows(usual), shown=False),
    )


def _record_whole_pipe(sheet: Sheet, results: list[dict[str, Quantity]]) -> dict[str, Quantity]:
    whole = {}
    for id in dict.fromkeys(id for each in results for id in each):
        values = [each[id] for each in results if id in each]
        pick = min if id.startswith(_LEAST) else max
        value = pick(values)
        if id in _SUMMED and len(values) > 1:
            draft, symbol = sheet.draft(), value.symbol.at("")
            title = f"{symbol.description} em todo o conduto"
            value = draft.step(supports.total_count, values, symbol=symbol, title=title)
            sheet.include(draft, shown=id == "blocos")
        whole[id] = sheet.record(id, value)
    return whole


def _exposed_reaches(
    sheet: Sheet, study: Study, section: Supports, penstock: Penstock, walls: PenstockWalls
) -> list[ReachSupports]:
    reaches = {
        at: ReachSupports(wall.reach.draft(sheet), study, section, wall, drop)
        for at, (wall, drop) in enumerate(zip(walls.reaches, penstock.drops, strict=True))
        if not wall.reach.burial
    }
    route = Route(study.project, penstock, {at: r.distance.value for at, r in reaches.items()})
    for stretch in route.stretches:
        if not stretch.buried:
            within, held = [reaches[at] for at in stretch.reaches], route.longest_held(stretch)
            heaviest = max(within, key=lambda each: each.load)
            for each in within:
                each.finish(held, heaviest)
    return list(reaches.values())


def _state_gaps(sheet: Sheet, reaches: list[ReachSupports]) -> None:
    if not all(each.wall.allowable for each in reaches):
        reason = "Falta a tensão admissível do material."
        sheet.unverified("tensao_combinada", "Tensão combinada no tubo aparente", reason)
    sheet.unverified(
        "tensoes_locais",
        "Tensões locais do tubo sobre as selas, armadura das selas e vento",
        "O programa trata o tubo como viga, e a sela como corpo rígido.",
    )


def write(
    study: Study, section: Supports, penstock: Penstock, walls: PenstockWalls
) -> PenstockSupports:
    sheet = study.chapter("apoios", "Blocos de apoio")
    reaches = _exposed_reaches(sheet, study, section, penstock, walls)
    if not reaches:
        sheet.say("O conduto é todo enterrado, e não tem selas.")
        sheet.quantity(supports.SADDLE_COUNT, 0, "blocos")
        return PenstockSupports([{} for _ in walls.reaches])
    results, several = [each.results for each in reaches], len(walls.reaches) > 1
    fails = [not all(check.passes for check in each.checks) for each in reaches]
    worst = max(
        range(len(reaches)), key=lambda at: (fails[at], results[at]["tensao_von_mises"].value)
    )
    spans, saddles, data = _tables(reaches, results, len(reaches) > 1)
    built = replace(for_the_page(saddles, [not section.sela] * len(reaches)), shown=spans.shown)
    sheet.say(
        "{where} repousa sobre selas de concreto, nas quais pode deslizar.",
        where="O conduto é aparente e"
        if len(reaches) == len(walls.reaches)
        else "Onde é aparente, o conduto",
    )
    if spans.shown:
        sheet.say(
            "Detalha-se o {name}, {why}; a {spans} e a {saddles} trazem todos os trechos.",
            name=reaches[worst].reach.name,
            why="que não atende às verificações" if fails[worst] else "o de maior tensão",
            spans=spans,
            saddles=built,
        )
    include_reaches(sheet, [each.sheet for each in reaches], worst)
    sheet.heading("Resultados e verificações")
    for table in (spans, built, saddles, data):
        sheet.add(table)
    whole = _record_whole_pipe(sheet, results)
    sheet.say(
        "A contagem de selas não inclui os apoios nas pontas {of}, nem desconta as selas que "
        "derem lugar a blocos de ancoragem.",
        of="dos trechos" if several else "do conduto",
    )
    counts, volumes = ([each[id] for each in results] for id in ("blocos", "sela_volume"))
    sheet.step(supports.saddles_volume, counts, volumes, id="volume_selas")
    checks = [check for each in reaches for check in each.checks]
    for id in dict.fromkeys(check.id for check in checks):
        sheet.worst([check for check in checks if check.id == id])
    _state_gaps(sheet, reaches)
    sheet.highlight(whole["vao"], "Maior vão entre apoios" if spans.shown else "Vão entre apoios")
    sheet.highlight(whole["blocos"])
    sheet.conclude(
        "O conduto se apoia em {saddles}, com vãos de até {span}. As ancoragens, com junta de "
        "dilatação, devem ficar a no máximo {distance} uma da outra.",
        saddles=counted(int(whole["blocos"].value), "sela", "selas"),
        span=whole["vao"],
        distance=whole["distancia_ancoragens"],
    )
    by_number = {each.reach.number: found for each, found in zip(reaches, results, strict=True)}
    return PenstockSupports([by_number.get(wall.reach.number, {}) for wall in walls.reaches])

"""The tables of the anchor blocks."""

from memorial.calc import anchors
from memorial.calc import block_stability as stability
from memorial.chapters.foundations.anchor_block import AnchorBlock
from memorial.chapters.foundations.anchor_forces import BlockForces
from memorial.chapters.foundations.stability import CHECK_COLUMNS, for_the_page, verdict_cells
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.notation import Quantity

_PIPE_COLUMNS = [
    Column("peso_axial", "Peso axial", anchors.AXIAL_WEIGHT),
    Column("atrito_selas", "Atrito nas selas", anchors.SADDLE_FRICTION),
    Column("atrito_junta", "Atrito na junta", anchors.JOINT_FRICTION),
]
_PLACE_COLUMNS = [
    Column("bloco", "Bloco"),
    Column("posicao", "Posição", anchors.POSITION),
    Column("comprimento_ancorado", "Tubo ancorado", anchors.HELD_LENGTH),
]
_UPSTREAM = prose("Com o tubo cheio. O peso e os atritos são os do tubo de montante.")


def cases_table(block: AnchorBlock) -> Table:
    across = [
        Column("longitudinal", "Longit.", stability.FORCE_X),
        Column("transversal", "Transv.", stability.FORCE_Y),
    ]
    columns = [
        Column("caso", "Caso"),
        *across[: len(block.cases.governing.load.across)],
        Column("vertical", "Vertical", stability.FORCE_Z),
        Column("peso", "Peso", stability.WEIGHT),
        *CHECK_COLUMNS,
    ]
    rows: list[list[Cell]] = [
        [
            each.case.name,
            *each.load.across,
            each.load.vertical,
            block.weight,
            *verdict_cells(list(each.checks.values())),
        ]
        for each in block.cases.all
    ]
    return Table("casos", f"{block.site.name}: casos de carga", columns, rows, shown=False)


def _row(forces: BlockForces, *thrusts: Quantity) -> list[Cell]:
    place: list[Cell] = [forces.site.name, forces.position, forces.held]
    return [*place, *thrusts, forces.weight, forces.saddles, forces.joint]


def forces_table(blocks: list[BlockForces]) -> Table:
    columns = [
        *_PLACE_COLUMNS,
        Column("deflexao", "Deflexão", anchors.DEFLECTION),
        Column("empuxo", "Empuxo na curva", anchors.THRUST),
        Column("empuxo_reducao", "Mudança de seção", anchors.REDUCER_FORCE),
        *_PIPE_COLUMNS,
    ]
    rows = [_row(each, each.deflection, each.thrust, each.reducer) for each in blocks]
    return Table("forcas", "Forças em cada bloco de ancoragem", columns, rows, note=_UPSTREAM)


def end_forces_table(ends: list[BlockForces]) -> Table:
    columns = [*_PLACE_COLUMNS, Column("empuxo", "Empuxo", anchors.CLOSED_THRUST), *_PIPE_COLUMNS]
    rows = [_row(each, each.thrust) for each in ends]
    title = "Forças nas extremidades do conduto"
    return Table("forcas_extremidades", title, columns, rows, note=_UPSTREAM)


def blocks_table(
    sheet: Sheet, id: str, title: str, blocks: list[AnchorBlock], volume: Quantity
) -> Table:
    """Exports the table, and gives the one to show."""
    columns = [
        Column("bloco", "Bloco"),
        Column("comprimento", "Compr.", anchors.LENGTH),
        Column("largura", "Largura", anchors.WIDTH),
        Column("altura", "Altura", anchors.HEIGHT),
        Column("volume", "Concreto", anchors.VOLUME),
        *CHECK_COLUMNS,
    ]
    rows: list[list[Cell]] = [
        [each.site.name, *each.sizes, each.volume, *verdict_cells(list(each.checks.values()))]
        for each in blocks
    ]
    parallel = any(each.forces.pipes > 1 for each in blocks)
    note = prose(
        "Cada verificação traz o pior dos casos de carga."
        + " Onde há tubos em paralelo, a linha é de um bloco, e o total conta todos." * parallel
    )
    totals = [("Volume total de concreto", volume)]
    data = sheet.add(Table(id, title, columns, rows, totals, note, shown=False))
    return for_the_page(data, [each.origin != "given" for each in blocks])

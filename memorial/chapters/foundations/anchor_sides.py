"""The pipe on each side of an anchor block."""

from dataclasses import dataclass

from memorial.calc import anchors, penstock, supports
from memorial.calc.symbols import DROP, OUTER_DIAMETER
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.anchor_layout import Anchorage, Piece
from memorial.model.pipes import Penstock, ReachFlow
from memorial.model.pressures import DesignHeads
from memorial.model.wall import PenstockSupports, PenstockWalls, ReachWall
from memorial.notation import Quantity


@dataclass(frozen=True)
class ReachLoads:
    sheet: Sheet  # a draft with its steps
    slope: Quantity
    outer: Quantity
    span: Quantity | None  # None where it is buried
    loads: dict[bool, Quantity]  # its weight by the metre, full and empty


def _reach_loads(
    sheet: Sheet, study: Study, wall: ReachWall, drop: Quantity, span: Quantity | None
) -> ReachLoads:
    reach, thickness = wall.reach, wall.thickness()
    slope = sheet.step(supports.slope_angle, drop.named(DROP.at(reach.index)), length=reach.length)
    outer = sheet.step(penstock.outer_diameter, reach.diameter, wall=thickness)
    shell = study.gravity, reach.needed("massa_especifica"), reach.diameter
    empty = sheet.step(anchors.shell_load, *shell, wall=thickness)
    full = sheet.step(supports.line_load, *shell, wall=thickness, water=study.density)
    if not (span or reach.burial):
        span = sheet.step(supports.guideline_span, outer, cap=supports.GUIDELINE_CAP)
    return ReachLoads(sheet, slope, outer, span, {True: full, False: empty})


@dataclass(frozen=True)
class Side:
    index: str  # "m" upstream, "j" downstream
    flow: ReachFlow
    slope: Quantity
    outer: Quantity
    span: Quantity
    loads: dict[bool, Quantity]
    exposed: bool  # it lies on saddles, and has a joint
    reaches: list[ReachLoads]  # of the pipe that the block holds on this side
    lengths: list[Quantity]  # held in each of those

    def held(self, full: bool) -> tuple[list[Quantity], list[Quantity], list[Quantity]]:
        """The load, the length and the slope of each piece."""
        loads = [each.loads[full] for each in self.reaches]
        slopes = [each.slope for each in self.reaches]
        if len(self.reaches) == 1:
            loads, slopes = [loads[0].at(self.index)], [slopes[0].at(self.index)]
        return loads, self.lengths, slopes

    def moved(self, full: bool) -> tuple[list[Quantity], list[Quantity]]:
        """What an earthquake moves with the block: the pipe that it holds, or half a span."""
        if sum(each.value for each in self.lengths) > self.span.value / 2:
            return self.held(full)[:2]
        return [self.loads[full]], [
            Quantity(anchors.HELD_LENGTH.at(self.index), self.span.value / 2)
        ]


class HeldPipe:
    """What the blocks hold."""

    def __init__(
        self,
        sheet: Sheet,
        study: Study,
        pipe: Penstock,
        walls: PenstockWalls,
        heads: DesignHeads,
        saddles: PenstockSupports | None,
    ) -> None:
        self.penstock, self.heads = pipe, heads
        self.reaches = [
            _reach_loads(
                sheet.draft(index=wall.reach.index),
                study,
                wall,
                drop,
                saddles.reaches[at].get("vao") if saddles else None,
            )
            for at, (wall, drop) in enumerate(zip(walls.reaches, pipe.drops, strict=True))
        ]

    def _side(
        self, sheet: Sheet, index: str, at: int, pieces: tuple[Piece, ...], ends: bool
    ) -> Side:
        own, flows = self.reaches[at], self.penstock.pipe.reaches
        span = None if ends else own.span
        indices = [flows[p.reach].reach.index if len(pieces) > 1 else index for p in pieces]
        return Side(
            index,
            flows[at],
            own.slope.at(index),
            own.outer.at(index),
            # With no span to carry, the pipe counts for half a diameter, which any block embeds.
            (span or own.outer).named(supports.SPAN.at(index)),
            {full: load.at(index) for full, load in own.loads.items()},
            span is not None,
            [self.reaches[piece.reach] for piece in pieces],
            [
                sheet.quantity(anchors.HELD_LENGTH.at(name), piece.length)
                for name, piece in zip(indices, pieces, strict=True)
            ],
        )

    def sides(self, sheet: Sheet, site: Anchorage) -> tuple[Side, Side]:
        return (
            self._side(sheet, "m", site.upstream, site.above, site.kind == "tomada"),
            self._side(sheet, "j", site.downstream, site.below, site.kind == "casa_forca"),
        )


def sides_table(up: Side, down: Side) -> Table:
    columns = [
        Column("lado", "Lado (índice)"),
        Column("inclinacao", "Inclinação", supports.SLOPE_ANGLE),
        Column("diametro_externo", "Diâmetro externo", OUTER_DIAMETER),
        Column("peso_vazio", "Peso vazio", anchors.SHELL_LOAD),
        Column("peso_cheio", "Peso cheio", supports.LOAD),
        Column("vao", "Vão", supports.SPAN),
        Column("ancorado", "Até a junta", anchors.HELD_LENGTH),
    ]
    rows: list[list[Cell]] = [
        [
            name,
            side.slope,
            side.outer,
            side.loads[False],
            side.loads[True],
            side.span,
            float(sum(each.value for each in side.lengths)) if side.exposed else None,
        ]
        for name, side in (("Montante (m)", up), ("Jusante (j)", down))
    ]
    note = "" if up.exposed and down.exposed else "Do lado sem selas, toma-se um diâmetro como vão."
    return Table("", "Tubo de cada lado do bloco", columns, rows, note=prose(note))

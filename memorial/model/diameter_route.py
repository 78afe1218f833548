"""The penstock before it is sized, and the project's pipe once it is."""

from dataclasses import dataclass
from itertools import accumulate, groupby

from memorial.calc.circuit import PipePart
from memorial.calc.penstock import ELEVATION, STATION
from memorial.calc.symbols import DIAMETER, DROP, LENGTH
from memorial.calc.water_hammer import highest_heads
from memorial.model.profile import joins_penstock, planned_drops, surveyed_depth
from memorial.model.reaches import Reach, reaches_of
from memorial.model.site import Site
from memorial.model.wall import allowable_stress
from memorial.notation import Apply, Quantity, evaluated
from memorial.notation.choices import chosen
from memorial.project.sections.pipe import Pipe, ReachKeys


@dataclass(frozen=True)
class Leg:
    """A reach of the project, with the heads that its wall must hold."""

    reach: Reach  # if it is free, its diameter is a stand-in
    free: bool
    part: PipePart
    start: float  # from the penstock's own start
    statics: tuple[float, float]  # at its ends
    heads: tuple[float, float]  # likewise, with the overpressure
    allowable: float | None
    fixed_wall: Quantity | None


@dataclass(frozen=True)
class Stretch:
    """The part of a leg that has one plate. `span` is in shares of the leg's length."""

    leg: Leg
    span: tuple[float, float]
    diameter: float
    wall: Quantity
    metre_price: Quantity | None

    @property
    def share(self) -> float:
        return self.span[1] - self.span[0]

    @property
    def length(self) -> float:
        return self.share * self.leg.part.length

    @property
    def positions(self) -> list[float]:
        return [self.leg.start + at * self.leg.part.length for at in self.span]

    @property
    def heads(self) -> list[float]:
        first, last = self.leg.heads
        return [first + at * (last - first) for at in self.span]


def head_at_turbine(apply: Apply, site: Site, pipe: Pipe) -> Quantity:
    return surveyed_depth(apply, site, pipe) or site.gross_head


def _design_heads(site: Site, pipe: Pipe, ends: list[float], overpressure: float) -> list[float]:
    headrace = site.project.aducao
    before = 0.0
    if headrace and joins_penstock(site) and not site.project.chamine:
        before = sum(reach.length.value for reach in reaches_of(headrace))
    at_turbine = head_at_turbine(evaluated, site, pipe).value
    above = list(accumulate(reversed(planned_drops(site, pipe)), initial=0.0))[::-1]
    statics, positions = [at_turbine - up for up in above], [before + x for x in ends]
    return highest_heads(statics, positions, overpressure * site.gross_head.value, positions[-1])


def legs_of(site: Site, pipe: Pipe, overpressure: float) -> list[Leg]:
    """The reaches without a diameter are free. If all have one, all are, for comparison."""
    listed, compared = pipe.reaches(), pipe.is_sized
    stand_in = {"diametro": Quantity(DIAMETER, 1.0)}
    filled = [keys if keys.inner_diameter else keys.model_copy(update=stand_in) for keys in listed]
    reaches = reaches_of(pipe.model_copy(update={"trechos": filled, "singularidades": []}))
    ends = list(accumulate((reach.length.value for reach in reaches), initial=0.0))
    statics, heads = (_design_heads(site, pipe, ends, share) for share in (0, overpressure))
    legs = []
    for at, (keys, reach) in enumerate(zip(listed, reaches, strict=True)):
        allowable = allowable_stress(evaluated, reach)
        legs.append(
            Leg(
                reach,
                free=compared or not keys.inner_diameter,
                part=reach.part(site),
                start=ends[at],
                statics=(statics[at], statics[at + 1]),
                heads=(heads[at], heads[at + 1]),
                allowable=allowable.value if allowable else None,
                # A wall given with a diameter belongs to that diameter alone.
                fixed_wall=None if compared and allowable else keys.espessura,
            )
        )
    return legs


def _pieces(
    keys: ReachKeys, stretches: list[Stretch], main: Quantity, after_split: bool
) -> list[ReachKeys]:
    """One reach for each plate. Its bend and its fittings stay at the end where they were."""
    at_outlet = ("saida",) if after_split else ("saida", "bifurcacao")
    pieces = []
    for stretch in stretches:
        first, last = stretch is stretches[0], stretch is stretches[-1]
        update: dict[str, object] = {
            "diametro": main
            if stretch.diameter == main.value
            else Quantity(DIAMETER, stretch.diameter),
            "espessura": stretch.wall,
            "deflexao_horizontal": keys.deflexao_horizontal if first else None,
            "singularidades": [
                each for each in keys.singularidades if (last if each.tipo in at_outlet else first)
            ],
        }
        if not (first and last):
            update["comprimento"] = Quantity(LENGTH, stretch.length)
            if keys.desnivel:
                update["desnivel"] = Quantity(DROP, keys.desnivel.value * stretch.share)
        elif keys.comprimento:  # other loads would cut it into several plates
            update["comprimento"] = chosen(keys.comprimento)
        pieces.append(keys.model_copy(update=update))
    return pieces


def _on_survey(pipe: Pipe, piece: ReachKeys, number: int, share: float) -> ReachKeys:
    """The piece as a point of the survey, that far along the reach of this number."""
    start, end = pipe.survey[number - 1 : number + 1]
    if not share:
        return piece
    station = start.estaca.value + share * (end.estaca.value - start.estaca.value)
    level = start.cota.value + share * (end.cota.value - start.cota.value)
    place = {"estaca": Quantity(STATION, station), "cota": Quantity(ELEVATION, level)}
    return piece.model_copy(update=place)


def sized_pipe(pipe: Pipe, stretches: list[Stretch], main: Quantity) -> Pipe:
    """The project's pipe with these diameters and plates."""
    by_number = {n: list(own) for n, own in groupby(stretches, lambda s: s.leg.reach.number)}
    listed, reaches = pipe.reaches(), []
    for number, keys in enumerate(listed, 1):
        own = by_number.get(number)
        if not own:  # it keeps its wall, or its lack of one, whatever comes before it
            reaches.append(keys.model_copy(update={"espessura": keys.espessura}))
            continue
        pieces = _pieces(
            keys, own, main, number > 1 and listed[number - 2].pipe_count < keys.pipe_count
        )
        if pipe.survey:
            pairs = zip(pieces, own, strict=True)
            pieces = [_on_survey(pipe, piece, number, s.span[0]) for piece, s in pairs]
        reaches += pieces
    if pipe.survey:
        outlet = pipe.survey[-1].model_copy(update={"singularidades": []})
        return pipe.model_copy(update={"perfil": [*reaches, outlet], "singularidades": []})
    return pipe.model_copy(update={"trechos": reaches, "singularidades": []})

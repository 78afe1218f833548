"""One reach's saddle: its size, and its stability under the pipe's weight and friction."""

from dataclasses import dataclass, replace
from functools import partial

from memorial.calc import block_stability, supports
from memorial.chapters.foundations.stability import CHECK_TITLES, BlockCases, LoadCase
from memorial.chapters.foundations.support_figures import saddle_figure
from memorial.document import Check, Sheet
from memorial.model.block_search import least_saddle
from memorial.model.block_stability import Body, Footing, Load, stacked
from memorial.model.states import State
from memorial.notation import Apply, Formula, Quantity, evaluated
from memorial.project.sections.supports import SaddleSize

_SIZES = {
    "comprimento": supports.BUILT_LENGTH,
    "largura": supports.BUILT_WIDTH,
    "altura": supports.BUILT_HEIGHT,
}
_DRAGS = {"montante": supports.upstream_drag, "jusante": supports.downstream_drag}


@dataclass(frozen=True)
class SaddledPipe:
    outer: Quantity
    inner: Quantity
    slope: Quantity
    normal: Quantity  # the greatest reaction across the axis
    weight: Quantity  # of the pipe that one saddle carries
    friction: Quantity  # the coefficient


def _load(pipe: SaddledPipe, drag: Formula, shaken: bool, apply: Apply) -> Load:
    friction = apply(drag, pipe.friction, pipe.normal)
    forces = {"normal": pipe.normal, "drag": friction, "slope": pipe.slope}
    across, vertical = apply(supports.saddle_x, **forces), apply(supports.saddle_z, **forces)
    return Load([across], vertical, pipe.weight if shaken else None)


def _cases(pipe: SaddledPipe, footing: Footing) -> list[LoadCase]:
    """Every force grows with the pipe's weight, so the empty pipe is never the worse."""
    cases = []
    for shaken in (False, True) if footing.quake else (False,):
        for side, drag in _DRAGS.items():
            state = f"com o tubo cheio deslizando para {side}" + f", {State.EARTHQUAKE}" * shaken
            cases.append(LoadCase(state, state, partial(_load, pipe, drag, shaken)))
    return cases


def _sizes(
    sheet: Sheet, pipe: SaddledPipe, footing: Footing, loads: list[Load], given: SaddleSize | None
) -> list[Quantity]:
    height = sheet.step(supports.saddle_height, pipe.outer, id="sela_altura")
    width = sheet.step(supports.saddle_width, pipe.outer, id="sela_largura")
    length = sheet.step(supports.saddle_length, pipe.outer, id="sela_comprimento")
    usual = length.value, width.value, height.value
    if given:
        how = "Verifica-se a sela informada, com"
        sizes = [getattr(given, key).at(sheet.index) for key in _SIZES]
    else:
        found = least_saddle(footing, stacked(loads), usual, pipe.outer.value)
        if found and found != usual:
            how = "Essa sela não é estável. A menor sela estável, de mesma altura, tem"
            pairs = zip(_SIZES.values(), found, strict=True)
            sizes = [sheet.quantity(symbol, size) for symbol, size in pairs]
        else:
            how = (
                "Essa sela é estável, e adota-se"
                if found
                else "Nem essa sela nem outra maior é estável. Verifica-se a usual, com"
            )
            named = zip((length, width, height), _SIZES.values(), strict=True)
            sizes = [size.named(symbol.at(sheet.index)) for size, symbol in named]
    for key, size in zip(_SIZES, sizes, strict=True):
        sheet.record(f"sela_adotada_{key}", size)
    figure = saddle_figure(pipe.outer, pipe.inner, *reversed(sizes))
    template = "{how} {c:=}, {b:=} e {h:=} ({figure})."
    sheet.show(template, how=how, c=sizes[0], b=sizes[1], h=sizes[2], figure=figure)
    return sizes


def write_saddle(
    sheet: Sheet, pipe: SaddledPipe, footing: Footing, given: SaddleSize | None
) -> list[Check]:
    sheet.say("A sela usual tem dimensões proporcionais ao diâmetro externo do tubo.")
    cases = _cases(pipe, footing)
    loads = [case.load(evaluated) for case in cases]
    length, width, height = _sizes(sheet, pipe, footing, loads, given)
    volume = sheet.step(
        supports.saddle_volume, length, width=width, height=height, id="sela_volume"
    )
    weight = sheet.step(block_stability.weight, footing.concrete, footing.gravity, volume)
    body = Body(length, width, height, weight)
    checks = BlockCases(footing, body, cases, loads, sized=not given).write(sheet)
    for id in ("escorregamento", "tombamento", "pressao_solo"):
        if id in checks:
            sheet.record(id, checks[id].value)
    advice = "Aumente a base da sela, ou reduza o espaçamento ou o atrito."
    return [
        replace(check, title=f"{CHECK_TITLES[id]} da sela", advice=advice)
        for id, check in checks.items()
    ]

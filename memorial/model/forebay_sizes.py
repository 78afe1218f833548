"""The forebay's dimensions: one sequence for its chapter and for the penstock's search."""

from dataclasses import dataclass

from memorial.calc import forebay, losses, surfaces
from memorial.calc.symbols import DIAMETER
from memorial.model.site import Site
from memorial.notation import Apply, Quantity, Symbol, compute, evaluated
from memorial.project.sections.forebay import Forebay


@dataclass(frozen=True)
class Mouth:
    """Of the pipes that the forebay feeds."""

    diameter: Quantity
    submergence: Quantity
    pipes: int


def _adopt(apply: Apply, needs: list[Quantity], symbol: Symbol, title: str) -> Quantity:
    size: Quantity = apply(forebay.rounded_up, needs, step=forebay.STEP, symbol=symbol, title=title)
    return size


def _needs(apply: Apply, section: Forebay, flow: Quantity, other: Quantity) -> list[Quantity]:
    """What the velocity and, if the length is fixed, the autonomy ask of the width or the depth."""
    needs = [apply(forebay.side_for_velocity, flow, section.velocidade_maxima, other)]
    if length := section.comprimento:
        time = section.autonomia_minima
        needs.append(apply(forebay.side_for_autonomy, flow, time, length, second=other))
    return needs


def _width(
    apply: Apply, section: Forebay, flow: Quantity, depth: Quantity, mouth: Mouth | None
) -> Quantity:
    needs = _needs(apply, section, flow, depth)
    if not section.comprimento:
        needs.append(apply(forebay.compact_width, flow, section.autonomia_minima, depth))
    if mouth:
        pipes = Quantity(forebay.INLET_COUNT, mouth.pipes)
        needs.append(apply(forebay.width_for_pipes, pipes, mouth.diameter))
    return _adopt(apply, needs, forebay.WIDTH, "Largura adotada")


def lowered(apply: Apply, depth: Quantity, lowering: Quantity | None) -> Quantity:
    if not lowering:
        return depth
    low: Quantity = apply(forebay.low_depth, depth, lowering=lowering, least=forebay.STEP)
    return low


def cross_section(
    apply: Apply, section: Forebay, flow: Quantity, mouth: Mouth | None, lowering: Quantity | None
) -> tuple[Quantity, Quantity, Quantity]:
    """The width, the depth at the normal level, and the depth at the lowest steady one.

    A pipe that leaves lower than the flow needs deepens the chamber afterwards.
    """
    if given := section.profundidade:
        low = lowered(apply, given, lowering)
        return section.largura or _width(apply, section, flow, low, mouth), given, low
    if not mouth:
        message = "falta a profundidade. Informe-a, ou descreva o conduto, que a determina."
        raise section.refusal("profundidade", message)
    trial = apply(
        forebay.trial_depth, section.folga, diameter=mouth.diameter, submergence=mouth.submergence
    )
    width = section.largura or _width(apply, section, flow, trial, mouth)
    needs = [apply(forebay.depth_with_drawdown, trial, flow, width=width)]
    needs += _needs(apply, section, flow, width) if section.largura else []
    symbol = forebay.LOW_DEPTH.at("nec") if lowering else forebay.DEPTH
    depth = _adopt(apply, needs, symbol, f"Profundidade {'exigida' if lowering else 'adotada'}")
    if lowering:
        depth = apply(forebay.normal_depth, depth, lowering=lowering, step=forebay.STEP)
    return width, depth, lowered(apply, depth, lowering)


def built_length(
    apply: Apply,
    section: Forebay,
    flow: Quantity,
    *,
    width: Quantity,
    low: Quantity,
    least: Quantity | None = None,
) -> Quantity:
    if section.comprimento:
        return section.comprimento
    time = section.autonomia_minima
    stored = apply(forebay.side_for_autonomy, flow, time, first=width, second=low)
    return _adopt(apply, [stored, *filter(None, [least])], forebay.LENGTH, "Comprimento adotado")


def greatest_rise(site: Site, section: Forebay, *, diameter: float, pipes: int) -> float:
    """Over the reservoir's normal level, at shutdown, for a search that has not placed the forebay.

    It leaves out the losses upstream, and the length and depth that the pipe asks for: all of
    them would lower it.
    """
    flow, plant = site.design_flow, site.project.usina
    bore = Quantity(DIAMETER, diameter)
    coefficient = forebay.SUBMERGENCE_COEFFICIENTS[section.aproximacao]
    speed = losses.velocity(flow.value / pipes, diameter)
    mouth = Mouth(bore, evaluated(forebay.submergence, coefficient, speed, bore), pipes)
    crest, lowering = 0.0, None
    if normal := plant.nivel_montante:
        if section.cota_vertedouro:
            crest = section.cota_vertedouro.value - normal.value
        if plant.nivel_minimo:
            lowering = Quantity(surfaces.LOWERING, normal.value - plant.nivel_minimo.value)
    width, depth, low = cross_section(evaluated, section, flow, mouth, lowering)
    length = built_length(evaluated, section, flow, width=width, low=low)
    weir = min(length, section.comprimento_vertedouro or length)
    head = compute(forebay.weir_head, flow, forebay.WEIR_COEFFICIENTS[section.vertedouro], weir)
    rise = compute(forebay.rise, flow, width, depth=depth)
    return float(surfaces.spilling_level(crest, rise=rise, weir_head=head))

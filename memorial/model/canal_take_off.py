"""The amounts of a canal's works, for one section or for a grid of them."""

from collections.abc import Callable
from dataclasses import dataclass

from memorial.calc import excavation
from memorial.model.canal_reaches import CanalReach
from memorial.notation import Apply, Formula, Symbol, Value


@dataclass(frozen=True)
class Item:
    id: str
    title: str
    amount: Symbol
    total: Formula = excavation.sum_of_volumes


# By the key of its price.
ITEMS = {
    "escavacao_rocha": Item("volume_rocha", "Rocha", excavation.ROCK_VOLUME),
    "escavacao_solo": Item("volume_solo", "Solo", excavation.SOIL_VOLUME),
    "concreto_projetado": Item("volume_concreto", "Concreto", excavation.SHOTCRETE_VOLUME),
    "manta": Item("area_manta", "Manta", excavation.LINER_AREA, excavation.sum_of_areas),
}


def _silent(words: str) -> None:
    """A search prints nothing."""


def _overburden(apply: Apply, reach: CanalReach, width: Value) -> Value:
    ground = reach.keys.terreno
    assert ground
    hillside = apply(excavation.ground_angle, ground.declividade)
    cut = apply(excavation.soil_angle, ground.talude_solo)
    cover = apply(excavation.normal_thickness, ground.espessura_solo, hillside)
    return apply(
        excavation.overburden_area,
        cover,
        width=width,
        berm=ground.berma_transicao,
        ground=hillside,
        soil=cut,
        id="area_solo",
    )


def take_off(
    apply: Apply,
    reach: CanalReach,
    base: Value,
    height: Value,
    say: Callable[[str], None] = _silent,
) -> dict[str, Value]:
    """The amount of each item, by the key of its price."""
    ground, side, length = reach.keys.terreno, reach.side, reach.length
    assert ground
    platform = apply(excavation.platform, base, side, height=height, berm=ground.berma_acesso)
    width = apply(excavation.cut_width, platform, ground.declividade, side)
    cut = excavation.cut_area, base, side, height, platform, ground.declividade, width
    if reach.in_soil:
        areas = {"escavacao_solo": apply(*cut, id="area_solo", symbol=excavation.SOIL_AREA)}
    else:
        areas = {"escavacao_rocha": apply(*cut, id="area_rocha")}
        if ground.espessura_solo and ground.espessura_solo.value:
            say("A capa de solo sai de cima do corte e das bermas, com um talude de cada lado.")
            areas["escavacao_solo"] = _overburden(apply, reach, width)
    say("A seção é constante, e as quantidades são proporcionais ao comprimento.")
    amounts = {}
    for key, area in areas.items():
        symbol = ITEMS[key].amount
        amounts[key] = apply(
            excavation.volume, area, length, symbol=symbol, title=symbol.description
        )
    shown = reach.keys.revestimento in ("manta", "concreto_projetado")
    lined = apply(
        excavation.lined_perimeter, base, side, height=height, id="perimetro_revestido", shown=shown
    )
    if reach.keys.revestimento == "manta":
        amounts["manta"] = apply(excavation.liner_area, lined, length=length)
    elif reach.keys.revestimento == "concreto_projetado":
        thickness = reach.keys.espessura_concreto
        amounts["concreto_projetado"] = apply(
            excavation.shotcrete_volume, lined, thickness=thickness, length=length
        )
    return amounts

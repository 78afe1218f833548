"""The forebay's levels, its side weir and its walls, and the canal's rim at shutdown."""

from dataclasses import dataclass

from memorial.calc import forebay, surfaces
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.losses import HeadraceCanal
from memorial.model.states import ReservoirLevels, State
from memorial.model.surfaces import ForebayLevels, Surface
from memorial.notation import Quantity, Symbol
from memorial.notation.choices import chosen
from memorial.project.sections.forebay import Forebay

_SAME_LEVEL = 0.01  # elevations are typed to the centimetre
_FARTHEST_CREST = 15.0  # adopted: further than this from the water, it is another datum


@dataclass(frozen=True)
class SteadyLevels:
    reservoir: Quantity
    normal: Quantity
    crest: Quantity
    at_rest: Quantity
    low: Quantity  # the lowest at the design flow
    lowering: Quantity | None  # from the normal level down to that
    state: str  # of the plant at that level


def _id(study: Study, id: str) -> str:
    """Heights from the reservoir's level are not exported as elevations."""
    return id if study.project.usina.nivel_montante else ""


def _crest(sheet: Sheet, section: Forebay, normal: Quantity, levels: ReservoirLevels) -> Quantity:
    crest, top = section.cota_vertedouro, levels.flood or levels.normal
    if not crest:
        sheet.say("A crista do vertedouro lateral fica no nível normal da câmara.")
        return Quantity(surfaces.CREST, normal.value, parent=normal.root)
    if not top:
        message = "falta usina.nivel_montante, a referência da cota. Informe-o."
        raise section.refusal("cota_vertedouro", message)
    if not normal.value - _FARTHEST_CREST < crest.value < top.value + _FARTHEST_CREST:
        message = f"fica longe demais do nível da câmara, de {normal}. Confira a referência."
        raise section.refusal("cota_vertedouro", message)
    if crest.value < normal.value - _SAME_LEVEL:
        sheet.warn(
            "crista_baixa",
            "A crista do vertedouro lateral, em {crest}, fica abaixo do nível normal da câmara, "
            "{normal}. A água não passa dela, e a queda líquida não desconta essa diferença.",
            crest=crest,
            normal=normal,
        )
    return crest


def _gate(sheet: Sheet, crest: Quantity, reservoir: Quantity, levels: ReservoirLevels) -> None:
    top = levels.flood or reservoir
    if crest.value >= top.value - _SAME_LEVEL:
        return
    sheet.warn(
        "comporta_necessaria",
        "A crista do vertedouro lateral fica {gap} abaixo do nível {which} do reservatório. A "
        "tomada d’água precisa de uma comporta de controle, que limite a vazão à de projeto.",
        gap=Quantity(surfaces.FALL, top.value - crest.value),
        which="de cheia" if levels.flood else "normal",
    )
    reason = "Os níveis da câmara de carga supõem que ela limite a vazão à de projeto."
    sheet.unverified("comporta", "Comporta de controle na tomada d’água", reason)


def write_steady(
    sheet: Sheet, study: Study, section: Forebay, levels: ReservoirLevels, losses: list[Quantity]
) -> SteadyLevels:
    sheet.heading("Níveis em regime")
    reservoir = levels.normal or surfaces.DATUM
    sheet.say(
        "Na vazão de projeto, o nível da câmara é o do reservatório{losses}.{datum}",
        losses=", menos as perdas de carga até ela" if losses else "",
        datum="" if levels.normal else " Sem a sua cota, os níveis são contados a partir dele.",
    )
    normal = Quantity(surfaces.NORMAL, reservoir.value, parent=reservoir.root)
    if losses:
        normal = sheet.step(surfaces.level_after_losses, reservoir, losses=losses)
    crest = _crest(sheet, section, normal, levels)
    if levels.normal:
        sheet.record("nivel_normal", normal)
        sheet.record("cota_vertedouro", crest)
    at_rest = sheet.step(
        surfaces.level_under_crest,
        reservoir,
        crest=crest,
        id=_id(study, "nivel_repouso"),
        shown=bool(section.cota_vertedouro),
    )
    _gate(sheet, crest, reservoir, levels)
    low, state = normal, ""
    if levels.depletion and levels.depletion.value:
        sheet.say("Com o reservatório no nível mínimo, a câmara baixa outro tanto.")
        low = sheet.step(surfaces.level_below, normal, depth=levels.depletion, gives=surfaces.LOW)
        state = f", {State.LOWEST_LEVEL}"
    if crest.value < low.value:
        low, state = crest, ""
    lowering = None
    if low is not normal:
        lowering = sheet.step(surfaces.fall_to, normal, lower=low, gives=surfaces.LOWERING)
    return SteadyLevels(reservoir, normal, crest, at_rest, low, lowering, state)


def _weir_head(
    sheet: Sheet, study: Study, section: Forebay, sizes: tuple[Quantity, ...]
) -> Quantity:
    (length, width, depth), flow = sizes, study.design_flow
    study.assume(section, "vertedouro")
    coefficient = forebay.WEIR_COEFFICIENTS[section.vertedouro]
    needed = sheet.step(
        forebay.weir_length, coefficient, width, depth=depth, flow=flow, id="comprimento_vertedouro"
    )
    weir = section.comprimento_vertedouro or needed
    if weir.value > length.value:
        sheet.warn(
            "vertedouro_longo",
            "O vertedouro lateral, de {weir}, não cabe na câmara de carga. Os níveis e as paredes "
            "foram calculados com um de {length}, o comprimento dela.",
            weir=weir,
            length=length,
        )
        weir = length.named(forebay.WEIR_LENGTH)
    weir = sheet.record("comprimento_vertedouro_adotado", chosen(weir))
    return sheet.step(forebay.weir_head, flow, coefficient, weir, id="lamina_vertedouro")


def _walls(sheet: Sheet, section: Forebay, highest: Quantity, floor: Quantity) -> Quantity:
    given = section.altura
    needed = sheet.step(
        forebay.wall_height,
        highest,
        floor=floor,
        freeboard=section.borda_livre,
        id="altura_necessaria" if given else "",
        symbol=forebay.NEEDED_WALLS if given else None,
    )
    if given:
        title, advice = "Paredes da câmara de carga", "Alteie as paredes ou alongue o vertedouro."
        sheet.check("paredes", title, given, "≥", needed, advice=advice, state=State.REJECTION)
    return sheet.record("altura", given or needed)


def _check_rim(sheet: Sheet, canal: HeadraceCanal, normal: Quantity, highest: Quantity) -> None:
    """A reach's rim is lowest at its downstream end."""
    rims = canal.rims
    heights = [[*(r.loss for r in rims[at + 1 :]), rim.freeboard] for at, rim in enumerate(rims)]
    lowest = min(heights, key=lambda each: sum(height.value for height in each))
    sheet.say(
        "Esse nível avança pelo canal, cuja borda é mais baixa no fim{where}.",
        where=f" do trecho {heights.index(lowest) + 1}" if len(rims) > 1 else "",
    )
    rim = sheet.step(surfaces.rim_level, normal, heights=lowest)
    room = sheet.step(
        surfaces.fall_to, rim, lower=highest, gives=surfaces.RIM_ROOM, id="/canal.folga_parada"
    )
    check = sheet.check(
        "/canal.borda_parada",
        "Borda do canal de adução na parada da usina",
        room,
        "≥",
        surfaces.NO_ROOM,
        advice="O canal transborda. Alteie as bordas, ou rebaixe ou alongue o vertedouro lateral.",
        state=State.REJECTION,
    )
    if not check.passes:
        template = "Na parada, a água da câmara de carga passa {excess} da borda do canal."
        sheet.warn("canal_transborda", template, excess=Quantity(room.symbol, -room.value))


def _table(levels: ForebayLevels, has_datum: bool) -> Table:
    level = Symbol("", "Cota" if has_datum else "Altura", "m", decimals=2)
    named = {
        "Topo das paredes": levels.top,
        "Nível máximo, na parada": levels.highest,
        "Crista do vertedouro lateral": levels.crest,
        "Nível em repouso": levels.at_rest,
        "Nível normal, na vazão de projeto": levels.normal,
        "Nível mínimo, na partida": levels.lowest,
        "Fundo": levels.floor,
    }
    rows: list[list[Cell]] = [[name, each] for name, each in named.items()]
    columns = [Column("nivel", "Nível"), Column("cota", level.description, level)]
    return Table("niveis", "Níveis da câmara de carga", columns, rows)


def write_extremes(
    sheet: Sheet,
    study: Study,
    section: Forebay,
    steady: SteadyLevels,
    sizes: tuple[Quantity, ...],
    drawdown: Quantity,
    reservoir: ReservoirLevels,
    canal: HeadraceCanal | None,
) -> tuple[ForebayLevels, Quantity]:
    """Also gives the height of the walls. `sizes` are the length, the width and the depth."""
    lowest = sheet.step(
        surfaces.level_below, steady.low, depth=drawdown, id=_id(study, "nivel_minimo")
    )
    fall = sheet.step(surfaces.fall_to, steady.reservoir, lower=lowest, shown=False)
    sheet.heading("Parada brusca e vertedouro lateral")
    sheet.say(
        "Na parada, toda a vazão sai pelo vertedouro lateral. Sobre a crista, vale a maior entre "
        "a elevação da parada e a lâmina de um vertedouro que caiba na câmara."
    )
    _, width, depth = sizes
    rise = sheet.step(forebay.rise, study.design_flow, width, depth=depth, id="elevacao")
    head = _weir_head(sheet, study, section, sizes)
    highest = sheet.step(
        surfaces.spilling_level,
        steady.crest,
        rise=rise,
        weir_head=head,
        id=_id(study, "nivel_maximo"),
    )
    floor = sheet.step(
        surfaces.level_below,
        steady.normal,
        depth=depth,
        gives=surfaces.FLOOR,
        id=_id(study, "cota_fundo"),
    )
    walls = _walls(sheet, section, highest, floor)
    top = sheet.step(
        surfaces.level_above, floor, height=walls, id=_id(study, "cota_topo"), shown=False
    )
    if canal:
        _check_rim(sheet, canal, steady.normal, highest)
    state = f"{State.ACCEPTANCE}{steady.state}"
    surface = Surface("câmara de carga", reservoir.surcharge, fall, fall, fall, state)
    held = steady.reservoir, steady.normal, steady.crest, steady.at_rest
    levels = ForebayLevels(*held, lowest, highest, floor, top, surface)
    sheet.show("A {table} reúne os níveis.", table=_table(levels, bool(reservoir.normal)))
    return levels, walls

"""The canal's rim and the forebay's walls, at shutdown and in the reservoir's flood."""

from memorial.calc import surfaces
from memorial.document import Sheet
from memorial.model.backwater import rises_at_ends
from memorial.model.canal_reaches import CanalReach
from memorial.model.losses import HeadraceCanal
from memorial.model.site import Site
from memorial.model.states import ReservoirLevels, State
from memorial.model.surfaces import ForebayLevels
from memorial.notation import Quantity


def _heights(canal: HeadraceCanal) -> list[list[Quantity]]:
    """What sets each reach's rim over the canal's last level, at its end, where it is lowest."""
    rims = canal.rims
    return [[*(r.loss for r in rims[at + 1 :]), rim.freeboard] for at, rim in enumerate(rims)]


def _total(heights: list[Quantity]) -> float:
    return sum(each.value for each in heights)


def check_rim(
    sheet: Sheet,
    site: Site,
    canal: HeadraceCanal,
    reaches: list[CanalReach],
    levels: ForebayLevels,
    reservoir: ReservoirLevels,
) -> None:
    heights, rise = _heights(canal), levels.highest.value - levels.normal.value
    # The flow slackens before the backwater passes the level that drives it.
    source = (reservoir.flood or levels.reservoir).value - levels.normal.value
    waters = [
        max(rise, min(_total(each[:-1]) + backwater, source))
        for each, backwater in zip(heights, rises_at_ends(site, reaches, rise), strict=True)
    ]
    at = min(range(len(heights)), key=lambda at: _total(heights[at]) - waters[at])
    sheet.say(
        "O nível máximo avança pelo canal, cuja borda tem a menor folga no fim{where}.",
        where=f" do trecho {at + 1}" if len(heights) > 1 else "",
    )
    water = levels.highest
    if waters[at] > rise:
        water = sheet.quantity(surfaces.BACKWATER, levels.normal.value + waters[at])
        sheet.say(
            "Como a vazão de projeto continua a chegar, a superfície sobe para montante: a "
            "curva de remanso, limitada ao nível do reservatório, dá ali {water:=}.",
            water=water,
        )
    rim = sheet.step(surfaces.rim_level, levels.normal, heights=heights[at])
    room = sheet.step(
        surfaces.fall_to, rim, lower=water, gives=surfaces.RIM_ROOM, id="/canal.folga_parada"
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


def write_flood(
    sheet: Sheet, reservoir: ReservoirLevels, levels: ForebayLevels, canal: HeadraceCanal | None
) -> None:
    """Downstream of the intake the water cannot stand above the flood, whatever the gate does."""
    if not (reservoir.flood and reservoir.surcharge and reservoir.surcharge.value):
        return
    what, edge = "das paredes da câmara de carga", levels.top
    sheet.heading("Cheia no reservatório")
    sheet.say(
        "Sem contar com a comporta da tomada, a água pode chegar ao nível da cheia, {flood}.",
        flood=reservoir.flood,
    )
    lowest = min(_heights(canal), key=_total) if canal else []
    if lowest and levels.normal.value + _total(lowest) < edge.value:
        what = "da borda do canal"
        edge = sheet.step(
            surfaces.rim_level, levels.normal, heights=lowest, gives=surfaces.LOWEST_RIM
        )
    room = sheet.step(
        surfaces.fall_to, edge, lower=reservoir.flood, gives=surfaces.FLOOD_ROOM, id="folga_cheia"
    )
    if room.value >= 0:
        sheet.say("Esse nível fica abaixo {what}, e nada transborda.", what=what)
        return
    excess = Quantity(room.symbol, -room.value)
    sheet.warn(
        "transborda_na_cheia",
        "O nível da cheia fica {excess} acima {what}. Só a comporta da tomada impede que a água "
        "transborde.",
        excess=excess,
        what=what,
    )
    sheet.unverified(
        "/canal.cheia" if canal else "cheia",
        f"{'Borda do canal e paredes' if canal else 'Paredes'} da câmara de carga na cheia",
        f"O reservatório fica {excess} acima {what}, e a comporta da tomada não é calculada.",
    )

"""How high the dam and the spillway's walls must stand."""

from memorial.calc import spillway
from memorial.document import Sheet
from memorial.model.states import State
from memorial.notation import Quantity, Symbol, constant
from memorial.notation.choices import greatest
from memorial.project.schema import Project

_NORMAL_LEVEL = "no nível normal"


def is_embankment(project: Project) -> bool:
    return bool(project.barragem and project.barragem.tipo == "aterro")


def _freeboard(project: Project, key: str, symbol: Symbol, concrete: str, earth: str) -> Quantity:
    """The dam and the spillway share it: the greater of those given."""
    sections = filter(None, [project.barragem, project.vertedouro])
    given: list[Quantity] = [getattr(each, key) for each in sections if each.given(key)]
    text, kind = (earth, "aterro") if is_embankment(project) else (concrete, "concreto")
    return max(given, default=constant(symbol, text, f"valor usual em barragem de {kind}"))


def still_level(project: Project) -> Quantity | None:
    """With no flood, the reservoir can still fill to a crest that is above its normal level."""
    normal = project.usina.nivel_montante
    crest = project.vertedouro.cota_soleira if project.vertedouro else None
    return greatest([normal, crest]) if normal and crest else normal


def needed_top(sheet: Sheet, project: Project, flood: Quantity | None) -> tuple[Quantity, str]:
    """The least elevation, and the state that asks for it."""
    normal = still_level(project)
    assert normal
    calm = _freeboard(project, "borda_livre_normal", spillway.NORMAL_FREEBOARD, "1,5 m", "3,0 m")
    if not flood:
        top = sheet.step(spillway.top_over, normal, freeboard=calm, id="cota_coroamento_minima")
        return top, _NORMAL_LEVEL
    high = _freeboard(project, "borda_livre_cheia", spillway.FLOOD_FREEBOARD, "0,5 m", "1,0 m")
    top = sheet.step(
        spillway.needed_top,
        normal,
        over_normal=calm,
        flood=flood,
        over_flood=high,
        id="cota_coroamento_minima",
    )
    return top, State.FLOOD if top.value > normal.value + calm.value else _NORMAL_LEVEL


def check_top(sheet: Sheet, top: Quantity, needed: tuple[Quantity, str], *, sized: bool) -> None:
    advice = "Alteie o coroamento ou alongue o vertedouro."
    title = "Cota da crista da barragem" if sheet.prefix == "barragem" else "Cota das ombreiras"
    sheet.check(
        "borda_livre", title, top, "≥", needed[0], advice=advice, state=needed[1], sized=sized
    )

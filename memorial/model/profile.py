"""The pipes' vertical alignment. It needs no diameter, so it serves before they are sized."""

from memorial.calc import penstock, water_hammer
from memorial.calc.symbols import DROP, LENGTH
from memorial.calc.water_hammer import STATIC_HEAD
from memorial.model.site import Site
from memorial.notation import Apply, Quantity, evaluated
from memorial.notation.choices import chosen
from memorial.project.sections.pipe import Pipe, SurveyPoint
from memorial.project.sections.reach import ReachKeys

_TOLERANCE = 0.01
_SURVEY_TOLERANCE = 1.001
_DEEPEST_INTAKE = 30.0  # adopted: the head that a small dam, and the draft tube, may add


def feeds_forebay(site: Site) -> bool:
    """Whether the headrace ends in the forebay. With a canal or a tank, it starts there."""
    project = site.project
    return bool(project.aducao and project.camara_carga and not (project.canal or project.chamine))


def joins_penstock(site: Site) -> bool:
    """Whether the headrace leads into the penstock, and not into a forebay or the turbine."""
    return bool(site.project.aducao and site.project.conduto and not feeds_forebay(site))


def gives_drops(section: Pipe) -> bool:
    """Whether the project tells anything of the pipe's alignment."""
    return bool(section.desnivel or any(keys.desnivel for keys in section.reaches()))


def gives_whole_drop(section: Pipe) -> bool:
    return bool(section.desnivel or not free_length(section))


def has_elevations(site: Site, section: Pipe) -> bool:
    return bool(section.survey and site.project.usina.nivel_montante)


def headrace_inlet_is_known(site: Site) -> bool:
    """Its drop alone does not place it: the depth of one of its ends is needed too."""
    headrace, pipe = site.project.aducao, site.project.conduto
    if not headrace:
        return False
    hangs = pipe and site.known_head and joins_penstock(site) and gives_whole_drop(pipe)
    return has_elevations(site, headrace) or bool(hangs and gives_drops(headrace))


def given_drop(section: Pipe) -> float:
    """The sum of the drops that the reaches give."""
    return sum(keys.desnivel.value for keys in section.reaches() if keys.desnivel)


def _length(keys: ReachKeys) -> float:
    assert keys.comprimento
    return keys.comprimento.value


def free_length(section: Pipe) -> float:
    """Of the reaches that give no drop."""
    return sum(_length(keys) for keys in section.reaches() if not keys.desnivel)


def shared_drops(section: Pipe, whole: float | None) -> list[float]:
    """A reach that gives no drop takes its share, by length, of what the others leave of `whole`.

    Without `whole` it is level.
    """
    reaches, given = section.reaches(), given_drop(section)
    free = [keys for keys in reaches if not keys.desnivel]
    left, length = 0 if whole is None else whole - given, free_length(section)
    if not free and section.desnivel and abs(section.desnivel.value - given) > _TOLERANCE:
        message = f"os trechos somam {Quantity(DROP, given)}. Corrija-os ou apague este campo."
        raise section.refusal("desnivel", message)
    if free and abs(left) > length * (1 + 1e-9):
        raise free[0].refusal(
            "comprimento",
            f"um comprimento de {Quantity(LENGTH, length)} não vence o desnível de "
            f"{Quantity(DROP, left)}. Corrija o comprimento ou informe o desnivel de cada trecho.",
        )
    return [k.desnivel.value if k.desnivel else left * _length(k) / length for k in reaches]


def surveyed_depth(apply: Apply, site: Site, section: Pipe) -> Quantity | None:
    """The static head at the pipe's end, if its elevation and the upstream level are known."""
    level = site.project.usina.nivel_montante
    if not (section.survey and level):
        return None
    first: SurveyPoint = section.survey[0]
    if first.cota.value > level.value:
        raise first.refusal(
            "cota",
            f"a tubulação começa acima do nível de montante, de {level}. Confira se as cotas "
            "têm a mesma referência.",
        )
    title = "Carga estática no fim do perfil"
    depth: Quantity = apply(
        water_hammer.depth_below, level, elevation=section.survey[-1].cota, title=title
    )
    return depth


def headrace_depth(
    apply: Apply, site: Site, section: Pipe, drops: list[Quantity]
) -> Quantity | None:
    """Of its end below the upstream level, if its own keys tell."""
    depth = surveyed_depth(apply, site, section)
    if not depth and gives_drops(section):
        depth = apply(penstock.total_drop, drops, symbol=STATIC_HEAD.at("a"), shown=False)
    if depth and site.known_head and depth.value > site.gross_head.value:
        raise section.refusal(
            "perfil" if section.survey else "desnivel",
            f"a adução desce {depth}, mais que a queda bruta, de {site.gross_head}. Confira-a.",
        )
    return depth


def _spanned(site: Site, section: Pipe, head: Quantity, depth: Quantity | None) -> Quantity:
    """The head, or else as much of it as the pipe can span.

    Supports and anchors depend on the slope, so with them nothing is presumed.
    """
    project, length = site.project, free_length(section)
    spanned, beyond = given_drop(section) + length, _DEEPEST_INTAKE
    if project.aducao and joins_penstock(site) and not depth:
        beyond += sum(map(_length, project.aducao.reaches()))
    if project.apoios or project.ancoragem or not length:
        return head
    return Quantity(DROP, spanned) if 0 < head.value - spanned <= beyond else chosen(head)


def penstock_drop(
    apply: Apply, site: Site, section: Pipe, depth: Quantity | None
) -> tuple[Quantity, Quantity]:
    """The pipe's drop, and what a headrace that ends at `depth` leaves of the gross head."""
    available = site.gross_head
    if depth:
        available = apply(penstock.remaining_drop, available, drops=[depth], shown=False)
    whole = section.desnivel or _spanned(site, section, available, depth)
    drop = max(given_drop(section), whole.value)
    if drop > available.value * _SURVEY_TOLERANCE and not has_elevations(site, section):
        total = Quantity(DROP, drop + (depth.value if depth else 0))
        raise section.refusal(
            "trechos" if section.trechos else "perfil" if section.perfil else "desnivel",
            f"o desnível{', com o da adução,' if depth else ''} soma {total}, mais que a queda "
            f"bruta, de {site.gross_head}. Confira-o.",
        )
    return whole, available


def planned_drops(site: Site, section: Pipe) -> list[float]:
    """Of each of the penstock's reaches."""
    depth = None
    if (headrace := site.project.aducao) and joins_penstock(site):
        drops = shared_drops(headrace, headrace.desnivel.value if headrace.desnivel else None)
        depth = headrace_depth(evaluated, site, headrace, [Quantity(DROP, each) for each in drops])
    return shared_drops(section, penstock_drop(evaluated, site, section, depth)[0].value)

"""Where the anchor blocks and the expansion joints stand, told."""

from memorial.calc import anchors, supports
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.anchor_layout import Anchorage, Route
from memorial.model.pipes import Penstock
from memorial.model.reaches import Reach
from memorial.model.wall import PenstockSupports
from memorial.notation import Quantity, counted, listing
from memorial.project.sections.anchors import Anchors
from memorial.project.sections.supports import BlockKeys, Supports

_MOST_NAMED = 12  # items that a message lists


def some_of(names: list[str]) -> str:
    return listing(names[:_MOST_NAMED] + ["outros"] * (len(names) > _MOST_NAMED))


def _distances(
    sheet: Sheet,
    section: Anchors,
    keys: BlockKeys,
    reaches: list[Reach],
    saddles: PenstockSupports | None,
) -> dict[int, Quantity]:
    """The longest that each exposed reach may run between two anchors."""
    exposed = {at: reach for at, reach in enumerate(reaches) if not reach.burial}
    if section.distancia_maxima:
        return dict.fromkeys(exposed, section.distancia_maxima)
    if saddles or not exposed:
        return {at: saddles.reaches[at]["distancia_ancoragens"] for at in exposed if saddles}
    drafts = [sheet.draft() for _ in exposed]
    distances = [
        draft.step(
            supports.anchor_distance,
            keys.dilatacao_junta,
            reach.needed("dilatacao_termica"),
            keys.variacao_temperatura,
            cap=Supports.model_construct().distancia_maxima_ancoragens,
        )
        for draft, reach in zip(drafts, exposed.values(), strict=True)
    ]
    sheet.include_one(drafts, distances.index(min(distances)))
    return dict(zip(exposed, distances, strict=True))


def _check_travel(sheet: Sheet, keys: BlockKeys, route: Route, reaches: list[Reach]) -> None:
    """For runs that the engineer's own distance set, and not the joints' travel."""
    runs = [
        (max(reaches[at].needed("dilatacao_termica") for at in stretch.reaches), stretch.run)
        for stretch in route.stretches
        if not stretch.buried
    ]
    expansion, run = max(runs, key=lambda each: each[0].value * each[1])
    length = sheet.quantity(anchors.RUN, run)
    sheet.say("A junta mais solicitada absorve a dilatação de {length:=} de tubo.", length=length)
    needed = sheet.step(
        anchors.joint_movement, expansion, keys.variacao_temperatura, length, id="curso_necessario"
    )
    if keys.given("dilatacao_junta"):
        sheet.check(
            "curso_junta",
            "Curso da junta de dilatação",
            needed,
            "≤",
            keys.dilatacao_junta,
            advice="Aproxime as ancoragens ou use uma junta de maior curso.",
            state="na maior variação de temperatura",
        )
    else:
        reason = f"Ele não foi informado, e deve ser de ao menos {needed}."
        sheet.unverified("curso_junta", "Curso das juntas de dilatação", reason)


def _state_joints(sheet: Sheet, route: Route) -> None:
    if not route.joints:
        sheet.say(
            "No tubo aparente, há uma junta de dilatação logo a jusante de cada bloco, de modo "
            "que ele segura o tubo que vem de montante."
        )
        return
    sheet.say(
        "As juntas de dilatação ficam nas posições informadas, e cada bloco segura o tubo até a "
        "junta mais próxima de cada lado."
    )
    runs = [run for each in route.stretches if not each.buried for run in route.runs(each)]
    if bare := [str(Quantity(anchors.POSITION, run.start)) for run in runs if not run.joint]:
        sheet.warn(
            "junta_admitida",
            "O cálculo supõe uma junta de dilatação entre cada duas ancoragens. Onde ela não foi "
            "informada, admitiu-se uma logo após o bloco de montante: a {places} do início.",
            places=some_of(bare),
        )
        sheet.unverified(
            "tubo_sem_junta",
            "Esforço térmico no tubo e nos blocos, onde não houver junta de dilatação",
            "O programa não calcula o tubo preso entre duas ancoragens.",
        )


def write_sites(
    sheet: Sheet,
    study: Study,
    section: Anchors,
    keys: BlockKeys,
    penstock: Penstock,
    saddles: PenstockSupports | None,
) -> list[Anchorage]:
    """With the two ends."""
    reaches = [each.reach for each in penstock.pipe.reaches]
    sheet.say(
        "O conduto é ancorado nas extremidades, em cada curva e em cada mudança de seção. Nas "
        "retas aparentes, blocos igualmente espaçados limitam a dilatação em cada junta.{buried}",
        buried=" As retas enterradas são presas pelo solo, e só têm bloco onde o tubo aflora."
        if any(reach.burial for reach in reaches)
        else "",
    )
    distances = _distances(sheet, section, keys, reaches, saddles)
    route = Route(study.project, penstock, {at: each.value for at, each in distances.items()})
    sites = route.sites()
    count, bends = len(sites) - 2, sum(site.is_bend for site in sites)
    sheet.say(
        "{opening} {result}.",
        opening=sheet.text(
            "Com a distância máxima de {d} entre ancoragens,", d=min(distances.values())
        )
        if distances
        else "Assim,",
        result=f"há {counted(count, 'ponto', 'pontos')} de ancoragem entre as extremidades: "
        f"{bends or 'nenhum'} em curva e {count - bends or 'nenhum'} em trecho reto"
        if count
        else "o conduto dispensa blocos intermediários",
    )
    if distances:
        _state_joints(sheet, route)
        if section.distancia_maxima or (saddles and _differ(section, study.project.apoios)):
            _check_travel(sheet, keys, route, reaches)
    elif route.joints:
        raise section.refusal("juntas", "o conduto é todo enterrado. Apague este campo.")
    return sites


def _differ(section: Anchors, other: Supports | None) -> bool:
    """Whether the two sections each give their own joint or temperature."""
    keys = ("dilatacao_junta", "variacao_temperatura")
    return any(section.given(key) and other and other.given(key) for key in keys)

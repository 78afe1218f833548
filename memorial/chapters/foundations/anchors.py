"""Chapter: the anchor blocks of the penstock."""

from dataclasses import replace

from memorial.calc import anchors
from memorial.chapters.foundations import anchor_tables as tables
from memorial.chapters.foundations.anchor_block import AnchorBlock, BlockSizer
from memorial.chapters.foundations.anchor_figure import block_figure
from memorial.chapters.foundations.anchor_forces import BlockForces
from memorial.chapters.foundations.anchor_sides import HeldPipe
from memorial.chapters.foundations.anchor_sites import some_of, write_sites
from memorial.chapters.foundations.stability import (
    CHECK_TITLES,
    footing_of,
    for_the_page,
    with_shared_keys,
)
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model import block_search
from memorial.model.anchor_layout import Anchorage
from memorial.model.block_stability import Footing
from memorial.model.pipes import Penstock
from memorial.model.pressures import DesignHeads
from memorial.model.wall import PenstockSupports, PenstockWalls
from memorial.notation import Quantity, counted, fold, format_number
from memorial.project.sections.anchors import Anchors, BlockSize
from memorial.project.sections.supports import Supports

_SAME_BEND = 5.0  # degrees; adopted, as a fitting's angle is often a round figure
_END_NAMES = {
    "casa_de_forca": "casa_forca",
    "tomada_dagua": "tomada",
    "tomada_d'agua": "tomada",
    "tomada_d’agua": "tomada",
    "tomada_de_agua": "tomada",
}


def _named_sizes(section: Anchors, sites: list[Anchorage]) -> dict[str, BlockSize]:
    ids = {fold(site.name): site.id for site in sites} | {site.id: site.id for site in sites}
    named: dict[str, BlockSize] = {}
    for name, size in section.blocos.items():
        id = ids.get(fold(name)) or _END_NAMES.get(fold(name))
        if id is None:
            known = some_of([site.id for site in (*sites[1:-1], sites[0], sites[-1])])
            raise size.refusal("", f"este bloco não existe. O conduto tem: {known}.")
        named[id] = size
    return named


def _state_method(
    sheet: Sheet, section: Anchors, footing: Footing, blocks: list[AnchorBlock]
) -> None:
    sheet.say(
        "Examinam-se o tubo cheio, na carga máxima, em repouso e na carga mínima, e o tubo vazio, "
        "pois a pressão tanto pode deslocar o bloco como firmá-lo. Cada estado é tomado em "
        "dilatação e em contração, que invertem o sentido dos atritos. As forças axiais são "
        "positivas contra o bloco."
    )
    sheet.say(
        "O bloco é um prisma de base horizontal, com o eixo do tubo no centro, e resiste só pelo "
        "peso: não se contam o empuxo passivo do terreno nem a subpressão. Não deve escorregar "
        "nem tombar; a resultante deve cair no terço médio da base, que fica assim toda "
        "comprimida; e a pressão não deve passar da admissível."
    )
    if footing.quake:
        sheet.say(
            "O sismo, com {k:=}, é uma força horizontal na pior direção, proporcional ao peso do "
            "bloco e do tubo que ele segura. Não se soma ao golpe de aríete, e os fatores de "
            "segurança são os mesmos.",
            k=footing.quake,
        )
    if any(block.origin != "given" for block in blocks):
        sheet.say(
            "As dimensões que faltam são buscadas em passos de {step}\u00a0m, com cobrimento de "
            "{cover}. Preferem-se blocos compactos, em que um lado da base não passa de {plan} "
            "vezes o outro, nem de {flat} vezes a altura, e o tubo atravessa as faces verticais.",
            step=format_number(block_search.STEP, 2),
            cover=section.cobrimento,
            plan=block_search.PLAN_RATIO,
            flat=block_search.FLATNESS,
        )
    if any(block.forces.pipes > 1 for block in blocks):
        sheet.say("Onde há tubos em paralelo, cada um tem o seu bloco, e o total soma todos.")


def _warn(sheet: Sheet, blocks: list[AnchorBlock]) -> None:
    if cut := [block.site.name.lower() for block in blocks if not block.clears_faces]:
        sheet.warn(
            "tubo_ingreme",
            "Pela inclinação, o tubo corta o topo ou a base do prisma de ancoragem em: {names}. "
            "Ajuste a forma do bloco ao terreno, mantendo o peso, e verifique-a.",
            names=some_of(cut),
        )
    if any(block.origin == "unstable" for block in blocks):
        sheet.warn(
            "sem_solucao",
            "Há ancoragem em que nenhum bloco de gravidade é estável sobre este terreno. "
            "Suavize a curva, aproxime as ancoragens, ou preveja tirantes ou estacas.",
        )


def _add_checks(sheet: Sheet, blocks: list[AnchorBlock]) -> None:
    """Every block's checks are results; the page and the summary state those that govern."""
    for id in CHECK_TITLES:
        checks = [block.checks[id] for block in blocks if id in block.checks]
        worst = min(checks, key=lambda c: (c.passes, c.passes and c.sized, c.margin), default=None)
        for check in checks:
            sheet.worst([replace(check, shown=check is worst, listed=check is worst)])


def _detail(sheet: Sheet, study: Study, pipe: HeldPipe, blocks: list[AnchorBlock]) -> None:
    worst = max(
        blocks, key=lambda b: (not b.passes, not b.site.is_end, b.volume.value), default=None
    )
    if worst and len(blocks) > 1:
        largest = "o de maior volume" if worst.site.is_end else "o maior dos intermediários"
        sheet.say(
            "Detalha-se o {name}, {why}; o cálculo é o mesmo para todos.",
            name=worst.site.name.lower(),
            why=largest if worst.passes else "que não atende às verificações",
        )
    # The supports' chapter has already shown these formulas.
    printed = worst.site.upstream if worst and not study.project.apoios else -1
    sheet.include_one([each.sheet for each in pipe.reaches], printed)
    for block in blocks:
        table = block.sheet.add(tables.cases_table(block))
        if block is worst:
            template = "A {table} traz todos os casos, e a {figure} mostra o bloco com as forças."
            sized = [block.origin != "given"] * len(table.rows)
            block.sheet.show(template, table=for_the_page(table, sized), figure=block_figure(block))
        sheet.include(block.sheet, shown=block is worst)


def _volume(sheet: Sheet, blocks: list[AnchorBlock], id: str) -> Quantity:
    symbol = anchors.TOTAL_VOLUME if id == "volume" else anchors.END_VOLUME
    if not blocks:
        return sheet.quantity(symbol, 0, id)
    counts, volumes = [b.forces.pipes for b in blocks], [b.volume for b in blocks]
    return sheet.step(anchors.total_volume, counts, volumes, id=id, gives=symbol, shown=False)


def _between_ends(sheet: Sheet, blocks: list[AnchorBlock]) -> None:
    count = sheet.quantity(anchors.COUNT, sum(block.forces.pipes for block in blocks), "blocos")
    volume = _volume(sheet, blocks, "volume")
    if not blocks:
        sheet.conclude("O conduto só precisa ser ancorado nas extremidades.")
        return
    title = "Dimensões e estabilidade dos blocos"
    sheet.show(
        "A {forces} reúne as forças nos blocos intermediários, e a {stability}, as dimensões e a "
        "estabilidade.",
        forces=tables.forces_table([block.forces for block in blocks]),
        stability=tables.blocks_table(sheet, "estabilidade", title, blocks, volume),
    )
    sheet.highlight(volume, "Concreto das ancoragens intermediárias")
    sheet.conclude(
        "Entre as extremidades, a ancoragem do conduto exige {blocks}, com {volume} de concreto.",
        blocks=counted(int(count.value), "bloco", "blocos"),
        volume=volume,
    )


def _ends(
    sheet: Sheet, section: Anchors, ends: list[BlockForces], blocks: list[AnchorBlock]
) -> None:
    sheet.show(
        "Na tomada, o bloco recebe o empuxo da comporta fechada, com o tubo vazio; na casa de "
        "força, o da válvula fechada, sob a carga máxima ({table}).",
        table=tables.end_forces_table(ends),
    )
    volume = _volume(sheet, blocks, "volume_extremidades")
    if blocks:
        sheet.highlight(volume, "Concreto das ancoragens das extremidades")
        title = "Dimensões e estabilidade dos blocos das extremidades"
        sheet.show(
            "A {table} trata cada um como bloco isolado. Se ele fizer parte da estrutura da "
            "tomada ou da casa de força, cabe a ela resistir a essas forças.",
            table=tables.blocks_table(sheet, "extremidades", title, blocks, volume),
        )
    sheet.highlight(ends[-1].thrust, "Empuxo da válvula fechada")
    sheet.conclude("A válvula fechada empurra a ancoragem com {force}.", force=ends[-1].thrust)
    for end in ends:
        if not any(block.forces is end for block in blocks):
            sheet.include(end.sheet, shown=False)
            why = (
                "Nenhum bloco de gravidade isolado é estável"
                if section.extremidades
                else "O projeto não pede o bloco"
            )
            sheet.unverified(
                end.site.id,
                f"Ancoragem do conduto ({end.site.name.lower()})",
                f"{why}: a estrutura deve resistir ao empuxo de {end.thrust} e às forças do tubo.",
            )


def _state_gaps(sheet: Sheet, penstock: Penstock, footing: Footing) -> None:
    reaches = [each.reach for each in penstock.pipe.reaches]
    sheet.unverified(
        "armadura_e_encosta",
        "Armadura dos blocos de ancoragem, subpressão"
        + (" e estabilidade da encosta" if footing.quake else ", estabilidade da encosta e sismo"),
        "O programa verifica cada bloco como corpo rígido, em terreno drenado"
        + ("." if footing.quake else ", e o coeficiente sísmico não foi informado."),
    )
    if penstock.statics[0].value < reaches[0].diameter.value / 2:
        sheet.unverified(
            "empuxo_da_comporta",
            "Bloco da tomada sob o empuxo real da comporta",
            "Pelos dados do projeto, o conduto começa no nível da água.",
        )
    if any(reach.burial for reach in reaches):
        sheet.unverified(
            "tubo_enterrado",
            "Empuxo de terra e esforço térmico do tubo enterrado sobre os blocos",
            "Do lado enterrado, só se conta a força da água.",
        )


def _state_loose_bends(sheet: Sheet, penstock: Penstock, anchored: list[BlockForces]) -> None:
    """A bend among the fittings only loses head: blocks stand where the alignment turns."""
    listed = [
        fitting.angulo.value if fitting.angulo else 0.0
        for each in penstock.pipe.reaches
        for fitting in each.reach.fittings
        if fitting.tipo == "curva"
    ]
    turns = sorted((each.deflection.value for each in anchored), reverse=True)
    pairs = zip(sorted(listed, reverse=True), turns, strict=False)
    if len(listed) > len(turns) or any(angle > turn + _SAME_BEND for angle, turn in pairs):
        sheet.unverified(
            "curvas_sem_bloco",
            "Ancoragem das curvas que só constam das singularidades",
            "Elas são mais numerosas ou mais fechadas que as do traçado, em que ficam os blocos. "
            "Descreva-as com os desníveis e a deflexão horizontal dos trechos.",
        )


def write(
    study: Study,
    section: Anchors,
    penstock: Penstock,
    walls: PenstockWalls,
    heads: DesignHeads,
    saddles: PenstockSupports | None,
) -> None:
    sheet = study.chapter("ancoragem", "Blocos de ancoragem")
    keys = with_shared_keys(section, study.project.apoios)
    ground = study.project.apoios or Supports.model_construct()
    concrete = section.massa_especifica_concreto or ground.massa_especifica_concreto
    bearing = section.tensao_admissivel_solo or ground.tensao_admissivel_solo
    footing = footing_of(study, keys, concrete, bearing)
    sheet.heading("Posição dos blocos e método")
    sites = write_sites(sheet, study, section, keys, penstock, saddles)
    pipe = HeldPipe(sheet, study, penstock, walls, heads, saddles)
    sizer = BlockSizer(section, footing, _named_sizes(section, sites))
    forces = [BlockForces(sheet.draft(site.id), study, keys, site, pipe) for site in sites]
    blocks = [block for each in forces if (block := sizer.block(each))]
    if blocks:
        _state_method(sheet, section, footing, blocks)
    _warn(sheet, blocks)
    _detail(sheet, study, pipe, blocks)
    sheet.heading("Resultados e verificações")
    _between_ends(sheet, [block for block in blocks if not block.site.is_end])
    _ends(sheet, section, [forces[0], forces[-1]], [b for b in blocks if b.site.is_end])
    if blocks:
        sheet.say("Cada verificação é apresentada no bloco em que tem a menor folga.")
    _add_checks(sheet, blocks)
    _state_gaps(sheet, penstock, footing)
    _state_loose_bends(sheet, penstock, [each for each in forces if each.site.is_bend])

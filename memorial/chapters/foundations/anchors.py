"""Chapter: the anchor blocks of the penstock."""

from dataclasses import replace

from memorial.calc import anchor_sizing, anchors, supports
from memorial.chapters.foundations.anchor_block import CHECK_TITLES, AnchorBlock
from memorial.chapters.foundations.anchor_figure import block_figure
from memorial.chapters.foundations.anchor_layout import Anchorage, HeldPipe, layout
from memorial.chapters.study import Study
from memorial.document import Cell, Check, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.pipes import Penstock
from memorial.model.pressures import DesignHeads
from memorial.model.wall import PenstockSupports, PenstockWalls
from memorial.notation import Quantity, counted, fold, format_number, listing
from memorial.project.sections.anchors import Anchors
from memorial.project.sections.supports import Supports

_MOST_NAMED = 12  # blocks that a message lists
_CHECK_COLUMNS = [
    Column("escorregamento", "Escorreg.", anchors.SLIDING),
    Column("tombamento", "Tomb.", anchors.OVERTURNING),
    Column("excentricidade", "Excentr.", anchors.ECCENTRICITY),
    Column("pressao_maxima", "Pressão máxima", anchors.MOST_BEARING),
    Column("atende", "Situação"),
]


def _some_of(names: list[str]) -> str:
    return listing(names[:_MOST_NAMED] + ["outros"] * bool(names[_MOST_NAMED:]))


def _distances(sheet: Sheet, section: Anchors, pipe: HeldPipe) -> list[Quantity]:
    """The longest that each reach may run between two anchors."""
    reaches = [each.reach for each in pipe.penstock.pipe.reaches]
    if section.distancia_maxima:
        return [section.distancia_maxima] * len(reaches)
    if saddles := pipe.saddles:
        return [each["distancia_ancoragens"] for each in saddles.reaches]
    usual, drafts = Supports.model_construct(), [sheet.draft() for _ in reaches]
    distances = [
        draft.step(
            supports.anchor_distance,
            usual.dilatacao_junta,
            reach.needed("dilatacao_termica"),
            usual.variacao_temperatura,
            cap=usual.distancia_maxima_ancoragens,
        )
        for draft, reach in zip(drafts, reaches, strict=True)
    ]
    shortest = min(distances)
    sheet.include_one(drafts, distances.index(shortest))
    return distances


def _sites(sheet: Sheet, study: Study, section: Anchors, pipe: HeldPipe) -> list[Anchorage]:
    sheet.heading("Posição dos blocos e método")
    sheet.say(
        "O conduto é ancorado em cada curva e em cada mudança de seção. Nos trechos retos, "
        "blocos intermediários, igualmente espaçados, limitam a dilatação em cada junta. A tomada "
        "d’água e a casa de força ancoram as extremidades, e não são dimensionadas aqui."
    )
    distances = _distances(sheet, section, pipe)
    sites = layout(study, pipe.penstock, [each.value for each in distances])
    ids = [site.id for site in sites]
    for name, size in section.blocos.items():
        if fold(name) not in ids:
            known = _some_of(ids)
            raise size.refusal("", f"este bloco não existe. O conduto tem: {known or 'nenhum'}.")
    bends = sum(site.is_bend for site in sites)
    sheet.say(
        "Com a distância máxima de {distance} entre ancoragens, {result}.",
        distance=min(distances),
        result=f"há {counted(len(sites), 'ponto', 'pontos')} de ancoragem: {bends or 'nenhum'} em "
        f"curva e {len(sites) - bends or 'nenhum'} em trecho reto"
        if sites
        else "o conduto dispensa blocos intermediários",
    )
    return sites


def _state_method(sheet: Sheet, section: Anchors, blocks: list[AnchorBlock]) -> None:
    sheet.say(
        "Há uma junta de dilatação logo a jusante de cada bloco, de modo que ele segura o tubo "
        "que vem de montante. Examinam-se quatro casos: o tubo cheio, sob golpe de aríete, e o "
        "vazio, cada um em dilatação e em contração, que invertem o sentido dos atritos."
    )
    sheet.say(
        "O bloco é um prisma de base horizontal, com o eixo do tubo no centro, e resiste só pelo "
        "peso: não se contam o empuxo passivo do terreno nem a subpressão. Não deve escorregar "
        "nem tombar; a resultante deve cair no terço médio da base, que fica assim toda "
        "comprimida; e a pressão não deve passar da admissível."
    )
    if not section.comprimento:
        sheet.say(
            "As dimensões que faltam são buscadas em passos de {step}\u00a0m, com cobrimento de "
            "{cover}. Preferem-se blocos compactos, em que um lado da base não passa de {plan} "
            "vezes o outro, nem de {flat} vezes a altura, e o tubo atravessa as faces verticais.",
            step=format_number(anchor_sizing.STEP, 2),
            cover=section.cobrimento,
            plan=anchor_sizing.PLAN_RATIO,
            flat=anchor_sizing.FLATNESS,
        )
    if any(block.forces.pipes > 1 for block in blocks):
        sheet.say("Onde há tubos em paralelo, cada um tem o seu bloco, e o total soma todos.")
    if cut := [block.site.name.lower() for block in blocks if not block.clears_faces]:
        sheet.warn(
            "tubo_ingreme",
            "Pela inclinação, o tubo corta o topo ou a base do prisma de ancoragem em: {names}. "
            "Ajuste a forma do bloco ao terreno, mantendo o peso, e verifique-a.",
            names=_some_of(cut),
        )


def _verdict_cells(checks: dict[str, Check]) -> list[Cell]:
    found = {check.value.symbol: check.value for check in checks.values()}
    values: list[Cell] = [found.get(column.symbol) for column in _CHECK_COLUMNS if column.symbol]
    return [*values, all(check.passes for check in checks.values())]


def _cases_table(block: AnchorBlock) -> Table:
    forces = [anchors.FORCE_X, anchors.FORCE_Y][: len(block.governing.forces.across)]
    names = [("longitudinal", "Longit."), ("transversal", "Transv.")]
    columns = [
        Column("caso", "Caso"),
        *(Column(*name, symbol) for name, symbol in zip(names, forces, strict=False)),
        Column("vertical", "Vertical", anchors.FORCE_Z),
        Column("peso", "Peso", anchors.WEIGHT),
        *_CHECK_COLUMNS,
    ]
    rows: list[list[Cell]] = [
        [c.forces.name, *c.forces.across, c.forces.vertical, c.weight, *_verdict_cells(c.checks)]
        for c in block.cases
    ]
    return Table("casos", f"{block.site.name}: os quatro casos de carga", columns, rows)


def _forces_table(blocks: list[AnchorBlock]) -> Table:
    columns = [
        Column("bloco", "Bloco"),
        Column("posicao", "Posição", anchors.POSITION),
        Column("comprimento_ancorado", "Tubo ancorado", anchors.HELD_LENGTH),
        Column("deflexao", "Deflexão", anchors.DEFLECTION),
        Column("empuxo", "Empuxo na curva", anchors.THRUST),
        Column("empuxo_reducao", "Mudança de seção", anchors.REDUCER_FORCE),
        Column("peso_axial", "Peso axial", anchors.AXIAL_WEIGHT),
        Column("atrito_selas", "Atrito nas selas", anchors.SADDLE_FRICTION),
        Column("atrito_junta", "Atrito na junta", anchors.JOINT_FRICTION),
    ]
    rows: list[list[Cell]] = [
        [
            f.site.name,
            f.position,
            f.held,
            f.deflection,
            f.thrust,
            f.reducer,
            f.weight,
            f.saddles,
            f.joints[0],
        ]
        for f in (block.forces for block in blocks)
    ]
    note = prose("Com o tubo cheio. O atrito na junta é o do tubo de montante.")
    return Table("forcas", "Forças em cada bloco de ancoragem", columns, rows, note=note)


def _blocks_table(blocks: list[AnchorBlock], volume: Quantity) -> Table:
    columns = [
        Column("bloco", "Bloco"),
        Column("comprimento", "Compr.", anchors.LENGTH),
        Column("largura", "Largura", anchors.WIDTH),
        Column("altura", "Altura", anchors.HEIGHT),
        Column("volume", "Concreto", anchors.VOLUME),
        *_CHECK_COLUMNS,
    ]
    rows: list[list[Cell]] = [
        [block.site.name, *block.sizes, block.volume, *_verdict_cells(block.checks)]
        for block in blocks
    ]
    note = prose("Cada verificação traz o pior dos quatro casos de carga.")
    title, totals = "Dimensões e estabilidade dos blocos", [("Volume total de concreto", volume)]
    return Table("estabilidade", title, columns, rows, totals, note)


def _add_checks(sheet: Sheet, blocks: list[AnchorBlock]) -> None:
    """Every block's checks are results; the page and the summary state those that govern."""
    for id in CHECK_TITLES:
        checks = [block.checks[id] for block in blocks if id in block.checks]
        worst = min(checks, key=lambda check: check.margin, default=None)
        for check in checks:
            sheet.worst([replace(check, shown=check is worst, listed=check is worst)])


def _detail(sheet: Sheet, blocks: list[AnchorBlock]) -> None:
    worst = max(blocks, key=lambda block: (not block.passes, block.volume.value))
    if blocks[1:]:
        sheet.say(
            "Detalha-se o {name}, {why}; os demais seguem o mesmo cálculo.",
            name=worst.site.name.lower(),
            why="o de maior volume" if worst.passes else "que não atende às verificações",
        )
    for block in blocks:
        table = _cases_table(block)
        if block is worst:
            figure = block_figure(block)
            template = "A {table} traz os quatro casos, e a {figure} mostra o bloco com as forças."
            block.sheet.show(template, table=table, figure=figure)
        else:
            block.sheet.add(table)
        sheet.include(block.sheet, shown=block is worst)


def write(
    study: Study,
    section: Anchors,
    penstock: Penstock,
    walls: PenstockWalls,
    heads: DesignHeads,
    saddles: PenstockSupports | None,
) -> None:
    pipe = HeldPipe(penstock, walls, heads, saddles)
    sheet = study.chapter("ancoragem", "Blocos de ancoragem")
    blocks = [
        AnchorBlock(sheet, study, section, site, pipe)
        for site in _sites(sheet, study, section, pipe)
    ]
    count = sheet.quantity(anchors.COUNT, sum(block.forces.pipes for block in blocks), "blocos")
    if not blocks:
        sheet.quantity(anchors.TOTAL_VOLUME, 0, "volume")
        sheet.conclude("O conduto, reto e curto, só precisa ser ancorado nas extremidades.")
        return
    _state_method(sheet, section, blocks)
    _detail(sheet, blocks)
    counts, volumes = [b.forces.pipes for b in blocks], [b.volume for b in blocks]
    volume = sheet.step(anchors.total_volume, counts, volumes, id="volume", shown=False)
    sheet.heading("Resultados e verificações")
    forces, stability = _forces_table(blocks), _blocks_table(blocks, volume)
    sheet.show(
        "A {forces} reúne as forças, e a {stability}, as dimensões e a estabilidade. Em seguida, "
        "cada verificação é apresentada no bloco em que tem a menor folga.",
        forces=forces,
        stability=stability,
    )
    _add_checks(sheet, blocks)
    sheet.highlight(volume, "Concreto das ancoragens")
    sheet.conclude(
        "A ancoragem do conduto exige {blocks}, com {volume} de concreto.",
        blocks=counted(int(count.value), "bloco", "blocos"),
        volume=volume,
    )

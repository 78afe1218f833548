"""Chapters: the headrace canal and the tailrace."""

from dataclasses import dataclass, replace
from itertools import accumulate

from memorial.calc import canal, losses, penstock, surfaces
from memorial.calc.symbols import LENGTH, VELOCITY
from memorial.chapters.canals.canal_figures import section_figure
from memorial.chapters.canals.canal_flow import CanalFlow, canal_flow
from memorial.chapters.canals.canal_optimum import write_linings, write_search, write_sensitivity
from memorial.chapters.canals.canal_works import write_works
from memorial.chapters.study import Study
from memorial.document import REACH_COLUMN, Cell, Check, Column, Sheet, Table
from memorial.document.figures import Figure
from memorial.document.prose import prose
from memorial.model.appraiser import Recovery
from memorial.model.canal_reaches import CanalReach, canal_reaches
from memorial.model.losses import CanalRim, DesanderLoss, HeadraceCanal, IntakeLoss, Loss, Tailrace
from memorial.model.sizes import CanalSizes, Sizes
from memorial.model.states import ReservoirLevels, State
from memorial.notation import Quantity, Symbol, listing, upper_first
from memorial.project.sections.canal import LAWS


@dataclass(frozen=True)
class Role:
    """Which of the two canals it is."""

    name: str
    loss: Symbol


HEADRACE = Role("canal de adução", Symbol("h_ca", "Perda de carga no canal de adução", "m"))


TAILRACE = Role("canal de fuga", Symbol("h_cf", "Perda de carga no canal de fuga", "m"))


def _reach_table(flows: list[CanalFlow]) -> Table:
    columns = [
        REACH_COLUMN,
        Column("revestimento", "Seção em"),
        Column("comprimento", "Extensão", LENGTH),
        Column("base", "Base", canal.BASE),
        Column("profundidade", "Lâmina", canal.DEPTH),
        Column("velocidade", "Velocidade", VELOCITY),
        Column("froude", "Froude", canal.FROUDE),
        Column("declividade", "Declividade", canal.SLOPE),
        Column("perda", "Perda", canal.LOSS),
    ]
    rows: list[list[Cell]] = [
        [
            *(f.reach.number, f.reach.lining_name, f.reach.length),
            *(f.base, f.depth, f.velocity, f.froude, f.slope, f.loss),
        ]
        for f in flows
    ]
    title = "Escoamento no canal por trecho, na vazão de projeto"
    return Table("trechos", title, columns, rows, shown=len(rows) > 1)


def _checks(sheet: Sheet, flows: list[CanalFlow], name: str) -> None:
    speeds, rims = [], []
    for flow in flows:
        keys = flow.reach.keys
        if limit := flow.reach.velocity_limit:
            advice = "Amplie a seção, reduza a declividade ou mude o revestimento."
            check = Check("velocidade", f"Velocidade no {name}", flow.velocity, "≤", limit, advice)
            sized = not (flow.base.typed and (flow.depth.typed or keys.declividade))
            speeds.append(replace(check, state=State.DESIGN_FLOW, sized=sized))
        if flow.spare:
            brimful = keys.altura and not keys.given("borda_livre")
            least = surfaces.NO_ROOM if brimful else keys.borda_livre
            advice = "O canal transborda. " if flow.spare.value < 0 else ""
            advice += "Alteie as bordas ou amplie a seção."
            check = Check("borda_livre", f"Borda livre do {name}", flow.spare, "≥", least, advice)
            rims.append(replace(check, state=State.DESIGN_FLOW))
    for checks in (speeds, rims):
        if checks:
            sheet.worst(checks)
    if len(speeds) < len(flows):
        sheet.warn(
            "sem_velocidade_maxima",
            "Onde faltam o revestimento e a velocidade máxima do {name}, a velocidade não é "
            "verificada.",
            name=name,
        )
        reason = "Faltam o revestimento e a velocidade máxima."
        sheet.unverified("velocidade", f"Velocidade no {name}", reason)
    sheet.unverified(
        "estabilidade",
        f"Taludes, revestimento, infiltração, remanso e ondas no {name}",
        "O programa só calcula o escoamento uniforme.",
    )


def _totals(sheet: Sheet, study: Study, role: Role, flows: list[CanalFlow]) -> Loss:
    length, loss = flows[0].reach.length, flows[0].loss
    if len(flows) > 1:
        lengths = [flow.reach.length for flow in flows]
        length = sheet.step(penstock.total_length, lengths, id="comprimento", symbol=canal.LENGTH)
        terms = [flow.loss for flow in flows]
        loss = sheet.step(losses.sum_of_losses, terms, id="perda", gives=role.loss)
        sheet.record("velocidade", max(f.velocity for f in flows))
        water = study.density, study.gravity, study.design_flow
        sheet.step(canal.lost_power, *water, loss, id="potencia_perdida")
    return Loss(upper_first(role.name), loss, length.value)


def _explain(
    sheet: Sheet, flows: list[CanalFlow], worst: CanalFlow, table: Table, figure: Figure
) -> None:
    laws = listing(dict.fromkeys(LAWS[flow.reach.keys.formula] for flow in flows), "ou de")
    sheet.say(
        "Admite-se regime uniforme, em que o fundo e a linha de energia são paralelos, com a "
        "perda de carga pela fórmula de {laws}.{reaches} A {figure} mostra a seção.",
        laws=laws,
        figure=figure,
        reaches=prose(
            " Detalha-se o trecho {n}, o de maior perda; a {table} traz o mesmo cálculo para "
            "todos. As perdas nas transições não são computadas.",
            n=worst.reach.number,
            table=table,
        )
        if table.shown
        else "",
    )


def _other_flows(sheet: Sheet, flows: list[CanalFlow]) -> None:
    rules = {
        False: "a profundidade fixada se mantenha, e que a perda caia com a vazão",
        True: "a lâmina baixe onde a declividade é fixada, perdendo-se sempre o desnível do fundo",
    }
    used = dict.fromkeys(rules[bool(flow.reach.keys.declividade)] for flow in flows)
    sheet.say("Abaixo da vazão de projeto, admite-se que {rules}.", rules="; e que ".join(used))


def _hydraulics(
    sheet: Sheet, study: Study, role: Role, reaches: list[CanalReach]
) -> tuple[list[CanalFlow], Loss]:
    sheet.heading("Escoamento e perda de carga")
    drafts = [reach.draft(sheet) for reach in reaches]
    loss_symbol = canal.LOSS if len(reaches) > 1 else role.loss
    flows = [
        canal_flow(draft, study, reach, loss_symbol)
        for draft, reach in zip(drafts, reaches, strict=True)
    ]
    worst, table = max(flows, key=lambda flow: flow.loss.value), _reach_table(flows)
    figure = section_figure(worst, role.name)
    _explain(sheet, flows, worst, table, figure)
    sheet.include_one(drafts, flows.index(worst))
    sheet.add(table)
    loss = _totals(sheet, study, role, flows)
    _checks(sheet, flows, role.name)
    if study.project.vazoes:
        _other_flows(sheet, flows)
    sheet.add(figure)
    sheet.highlight(loss.head)
    sheet.conclude(
        "O {name} tem {length}, {size}. Na vazão de projeto, a velocidade chega a {velocity} e a "
        "perda de carga é de {loss}.",
        name=role.name,
        length=Quantity(LENGTH, loss.length) if len(flows) > 1 else worst.reach.length,
        size=f"em {len(flows)} trechos"
        if len(flows) > 1
        else f"com {worst.base} de base e {worst.depth} de lâmina d’água",
        velocity=max(flow.velocity for flow in flows),
        loss=loss.head,
    )
    return flows, loss


def _write(
    sheet: Sheet, study: Study, role: Role, sizes: CanalSizes, recovery: Recovery | None
) -> tuple[list[CanalFlow], Loss]:
    if sizes.optima:
        write_search(sheet, sizes.optima)
    flows, loss = _hydraulics(sheet, study, role, canal_reaches(sizes.built))
    if any(flow.reach.keys.terreno for flow in flows):
        write_works(sheet, study, flows, sizes.appraiser, role.name, recovery)
    if sizes.optima:
        write_linings(sheet, sizes.optima)
        write_sensitivity(sheet, sizes.optima)
    return flows, loss


def _overflow(rims: list[CanalRim], lost_before: float) -> float:
    """How far the reservoir's normal level stands over the lowest rim."""
    falls = accumulate(rim.loss.value for rim in rims)
    return lost_before + max(
        fall - rim.freeboard.value for fall, rim in zip(falls, rims, strict=True)
    )


def _at_rest(sheet: Sheet, over: float) -> None:
    """With no weir, the water would level with the reservoir."""
    reason = "O projeto não tem câmara de carga com vertedouro"
    if over > 0:
        excess = Quantity(surfaces.RIM_ROOM, over)
        reason += f"; nivelada com o reservatório, a água passaria {excess} da borda"
        sheet.warn(
            "transborda_em_repouso",
            "Com a usina parada, a água se nivela com o reservatório e passa {excess} da borda do "
            "canal. Preveja um vertedouro lateral e uma comporta na tomada, ou alteie as bordas.",
            excess=excess,
        )
    sheet.unverified("repouso", "Borda do canal de adução com a usina parada", f"{reason}.")


def _in_flood(sheet: Sheet, over: float) -> None:
    """Of a canal with no forebay, whose water levels with the reservoir."""
    excess = Quantity(surfaces.RIM_ROOM, over)
    if excess.value <= 0:
        sheet.say("Mesmo nivelada com a cheia do reservatório, a água fica abaixo da borda.")
        return
    sheet.unverified(
        "cheia",
        "Borda do canal de adução na cheia",
        f"O reservatório fica {excess} acima da borda, e só a comporta da tomada, que não é "
        "calculada, impede que o canal transborde.",
    )


def _drawn_down(sheet: Sheet, flows: list[CanalFlow], depletion: Quantity) -> None:
    """The forebay falls only as much as the reservoir if the flow falls to this one."""
    shallowest = min(flows, key=lambda flow: flow.depth.value)
    if depletion.value >= shallowest.depth.value:
        needed = [depletion, shallowest.critical]
        sheet.check(
            "nivel_minimo",
            "Lâmina do canal diante da depleção do reservatório",
            shallowest.depth,
            "≥",
            sheet.step(surfaces.total_fall, needed, gives=canal.FED_DEPTH),
            advice="No nível mínimo, o canal fica seco. Aprofunde-o ou reduza a depleção.",
            state=State.LOWEST_LEVEL,
        )
        return
    carried = min(
        flow.reach.channel(flow.base.value).uniform_flow(
            flow.depth.value - depletion.value, flow.slope.value
        )
        for flow in flows
    )
    most = sheet.quantity(canal.LOW_FLOW, carried, "vazao_nivel_minimo")
    sheet.warn(
        "vazao_no_nivel_minimo",
        "Com o reservatório no nível mínimo, a lâmina baixa {depletion}, e o canal conduz {most} "
        "em regime uniforme. Se a turbina tomar mais que isso, a água no fim do canal baixa além "
        "do calculado: preveja controle de nível.",
        depletion=depletion,
        most=most,
    )
    sheet.unverified(
        "capacidade",
        "Canal de adução com a vazão de projeto, no nível mínimo",
        f"Os níveis a jusante dele supõem que a vazão seja então limitada a {most}.",
    )


def write_headrace(
    study: Study,
    sizes: Sizes,
    recovery: Recovery | None,
    reservoir: ReservoirLevels,
    intake: IntakeLoss | None,
    desander: DesanderLoss | None,
) -> HeadraceCanal:
    sheet = study.chapter("canal", "Canal de adução")
    flows, loss = _write(sheet, study, HEADRACE, sizes.canals["canal"], recovery)
    rims = [CanalRim(flow.loss, flow.spare or flow.reach.keys.borda_livre) for flow in flows]
    if not study.project.camara_carga:
        over = _overflow(rims, sum(each.loss.head.value for each in (intake, desander) if each))
        _at_rest(sheet, over)
        if reservoir.surcharge and reservoir.surcharge.value:
            _in_flood(sheet, over + reservoir.surcharge.value)
    if reservoir.depletion and reservoir.depletion.value:
        _drawn_down(sheet, flows, reservoir.depletion)
    return HeadraceCanal(loss, rims)


def write_tailrace(study: Study, sizes: Sizes, recovery: Recovery | None) -> Tailrace:
    sheet = study.chapter("canal_fuga", "Canal de fuga")
    _, loss = _write(sheet, study, TAILRACE, sizes.canals["canal_fuga"], recovery)
    reason = "O programa só calcula o canal na vazão de projeto, sem o remanso do rio."
    sheet.unverified("cheia", "Borda do canal de fuga na cheia", reason)
    if study.project.turbina.tipo == "pelton":
        sheet.warn(
            "turbina_pelton",
            "A perda no canal de fuga foi descontada da queda, a favor da segurança. Na turbina "
            "Pelton, ela só reduz a folga sob o rotor, que deve ser verificada à parte.",
        )
    return Tailrace(loss)

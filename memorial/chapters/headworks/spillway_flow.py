"""The spillway's discharge on the page: its steps, its rating curve and the routed flood."""

import numpy as np

from memorial.calc import flood_frequency, reservoir, spillway
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Line, Mark, Panel, Points, thinned
from memorial.document.grids import even_symbol, folded
from memorial.model.design_flood import DesignFlood
from memorial.model.flood_passage import Passage, Routing
from memorial.model.storage import Storage
from memorial.model.weir import Weir
from memorial.notation import Quantity, Symbol
from memorial.project.schema import Project

_TIME = Symbol("", "Tempo", "h", decimals=2)
_STEP = Symbol("", "Passo", "min", digits=3)
_RATIO = Symbol("", "Razão", decimals=2)
# Adopted: past these shares of the head and of the length, the formulas are rough.
_DEEP_DROWNING = 0.7
_STRONG_CONTRACTION = 0.2


def _routing_table(routing: Routing, every: int) -> Table:
    flow = even_symbol(spillway.FLOW, routing.inflows.max())
    columns = [
        Column("tempo", "Tempo", _TIME),
        Column("afluente", "Vazão afluente", flow),
        Column("efluente", "Vazão vertida", flow),
        Column("nivel", "Nível", spillway.LEVEL),
    ]
    times = routing.step * np.arange(routing.inflows.size)
    values = np.transpose([times, routing.inflows, routing.outflows, routing.levels])
    rows: list[list[Cell]] = values[::every].tolist()
    return Table("amortecimento", "Passagem da cheia pelo reservatório", columns, rows, dense=True)


def _routing_figure(routing: Routing) -> Figure:
    hours = routing.step * np.arange(routing.inflows.size) / 3600
    flows = [
        Line(*thinned(hours, routing.inflows), "Vazão afluente"),
        Line(*thinned(hours, routing.outflows), "Vazão vertida"),
    ]
    levels, time = Line(*thinned(hours, routing.levels), style=2), Axis("Tempo (h)")
    panels = [
        Panel(flows, time, Axis("Vazão (m³/s)", (0, None))),
        Panel([levels], time, Axis("Nível (m)")),
    ]
    return Figure("Amortecimento da cheia no reservatório", panels, 8)


def _warn_of_routing(sheet: Sheet, storage: Storage, passage: Passage, normal: Quantity) -> None:
    if passage.still_rising:
        sheet.warn(
            "hidrograma_incompleto",
            "O hidrograma termina com o reservatório ainda subindo. Supôs-se que a última vazão "
            "persiste até ser toda vertida. Estenda-o até o fim da cheia.",
        )
    if (start := storage.section.nivel_inicial) and start < normal:
        reason = f"o amortecimento parte da cota {start}, abaixo do nível normal"
        sheet.unverified("reservatorio_cheio", "Cheia que encontra o reservatório cheio", reason)


def state_routing(
    sheet: Sheet,
    flood: DesignFlood,
    storage: Storage | None,
    passage: Passage,
    head: Quantity,
    normal: Quantity,
) -> None:
    """Where the head came from."""
    routing, inflow = passage.routing, flood.hydrograph
    if not (routing and inflow and storage):
        why = "Sem a curva do reservatório" if inflow else "Sem um hidrograma"
        sheet.say(
            "{why}, não se conta com o amortecimento. A carga que escoa {peak:=}, obtida pelo "
            "método de Brent e conferida a seguir, é {head:=}.",
            why="Por ser o reservatório muito pequeno" if inflow and storage else why,
            peak=flood.peak,
            head=head,
        )
        return
    table = _routing_table(routing, round(inflow.step / routing.step))
    sheet.show(
        "O hidrograma é propagado pelo método de Puls: a cada passo, de {step}, o volume do "
        "reservatório cresce da diferença entre as médias das vazões afluente e vertida. Parte-se "
        "de {start:=}. O pico de {peak} leva a carga a {head:=} ({figure} e, em apêndice, {rows}).",
        step=Quantity(_STEP, routing.step),
        start=sheet.quantity(reservoir.INITIAL_LEVEL, routing.levels[0], id="nivel_inicial"),
        peak=flood.peak.named(flood_frequency.DESIGN_FLOOD),
        head=head,
        figure=_routing_figure(routing),
        rows=sheet.text("{table}", table=sheet.add(table, to_appendix=True)),
    )
    _warn_of_routing(sheet, storage, passage, normal)


def _coefficient(sheet: Sheet, project: Project, weir: Weir, head: Quantity) -> Quantity:
    factor = sheet.quantity(spillway.TABLE_FACTOR, weir.factor(head.value))
    if weir.height:
        ratio = Quantity(_RATIO, weir.height / weir.design_head)
        column = sheet.text("{p}/{hd} = {r}", p=spillway.HEIGHT, hd=spillway.DESIGN_HEAD, r=ratio)
    else:
        column = sheet.text("na falta da altura da soleira, a coluna dos menores valores")
    sheet.say(
        "O coeficiente de descarga é interpolado na tabela do perfil WES de paramento vertical "
        "(a do programa HYCOM, que a atribui à norma chinesa DL/T 5166). Com {h}/{hd} = {ratio} "
        "e{comma} {column}, obtém-se {factor:=}.",
        h=spillway.HEAD,
        hd=spillway.DESIGN_HEAD,
        ratio=Quantity(_RATIO, head.value / weir.design_head),
        comma="" if weir.height else ",",
        column=column,
        factor=factor,
    )
    return sheet.step(spillway.coefficient, factor, project.constantes.gravidade)


def discharge_steps(
    sheet: Sheet,
    project: Project,
    weir: Weir,
    sizes: tuple[Quantity, Quantity, Quantity],
    tailwater: Quantity | None,
) -> Quantity:
    """`sizes` are the crest, its length and the head. `tailwater` is one that drowns the crest."""
    section, (crest, length, head) = project.vertedouro, sizes
    assert section
    if weir.contraction:
        length = sheet.step(
            spillway.effective_length,
            length,
            section.pilares,
            pier=section.kp,
            abutment=section.ka,
            head=head,
        )
    sheet.record("comprimento_efetivo", length.named(spillway.EFFECTIVE_LENGTH))
    coefficient = section.coeficiente or _coefficient(sheet, project, weir, head)
    sheet.record("coeficiente", coefficient)
    if not tailwater:
        return sheet.step(spillway.free_flow, coefficient, length, head=head, id="vazao")
    factor = sheet.step(spillway.drowning, tailwater, crest=crest, head=head, id="afogamento")
    return sheet.step(
        spillway.drowned_flow, factor, coefficient=coefficient, length=length, head=head, id="vazao"
    )


def warn_of_range(sheet: Sheet, passage: Passage, tailwater: Quantity | None) -> None:
    weir, head = passage.weir, passage.head
    low = weir.height and weir.height / weir.design_head < spillway.HEIGHT_RATIOS[0]
    inside = spillway.HEAD_RATIOS[0] <= head / weir.design_head <= spillway.HEAD_RATIOS[-1]
    if not weir.coefficient and (low or not inside):
        sheet.warn(
            "fora_da_tabela",
            "A tabela do coeficiente de descarga vale para cargas de 0,4 a 1,2 vez a de projeto e "
            "para soleiras com altura de ao menos 0,2 vez essa carga. O vertedouro está fora dessa "
            "faixa, e usou-se o valor da borda da tabela.",
        )
    if tailwater and tailwater.value - weir.crest > _DEEP_DROWNING * head:
        sheet.warn(
            "muito_afogado",
            "O nível de jusante cobre mais de 70 % da carga sobre a soleira. A vazão fica muito "
            "sensível a ele, e a correção do afogamento é só aproximada.",
        )
    if 2 * weir.contraction * head > _STRONG_CONTRACTION * weir.length:
        sheet.warn(
            "contracao_forte",
            "As contrações tiram mais de 20 % do comprimento da soleira. Em vãos tão estreitos, a "
            "fórmula do comprimento efetivo é só aproximada.",
        )


def show_rating(sheet: Sheet, passage: Passage) -> None:
    weir = passage.weir
    heads = passage.head * np.arange(1, 41) / 40
    flows = weir.flow(heads)
    columns = [
        Column("carga", "Carga", spillway.HEAD),
        Column("nivel", "Nível", spillway.LEVEL),
        Column("vazao", "Vazão", even_symbol(spillway.FLOW, passage.flow)),
    ]
    rows: list[list[Cell]] = np.transpose([heads, weir.crest + heads, flows])[3::4].tolist()
    marks: list[Mark] = [
        Line([0, *flows], weir.crest + np.append(0, heads), "Curva de descarga"),
        Points([passage.flow], [weir.crest + passage.head], "Nível máximo"),
    ]
    panel = Panel(marks, Axis("Vazão (m³/s)"), Axis("Nível (m)"))
    table = sheet.add(Table("curva", "Curva de descarga do vertedouro", columns, rows, shown=False))
    held = " Nas cargas abaixo de 0,4 vez a de projeto, mantém-se o coeficiente dessa carga."
    sheet.show(
        "A {table} e a {figure} repetem o cálculo para as cargas menores.{held}",
        table=folded(table, 2),
        figure=Figure("Curva de descarga do vertedouro", [panel], 5.5),
        held="" if weir.coefficient else held,
    )

"""What a siphon can pass: its capacity, other diameters, and the reservoir's drawdown."""

from dataclasses import replace

from memorial.calc import siphon
from memorial.calc.circuit import Circuit
from memorial.calc.penstock import PIPE_COUNT
from memorial.calc.symbols import DIAMETER, VELOCITY
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.machines import turbine_position
from memorial.model.reaches import reaches_of
from memorial.model.siphon import Drive
from memorial.notation import Quantity, Symbol, constant
from memorial.notation.expression import ceil
from memorial.project.sections.siphon import Siphon

_ONE_PIPE = constant(PIPE_COUNT, "1")
_FLOW = Symbol("", "Vazão", "m³/s", digits=3)
_FREE_TIME = Symbol("t_reb,livre", "Tempo de rebaixamento com o sifão todo aberto", "h")


def pipe_count(section: Siphon) -> Quantity:
    return section.quantidade or _ONE_PIPE


def write_capacity(sheet: Sheet, study: Study, drive: Drive, *, with_turbine: bool) -> Quantity:
    section, head = study.project.sifao, drive.head
    assert section
    sheet.heading("Capacidade")
    most = sheet.quantity(siphon.CAPACITY, drive.capacity(), id="vazao_maxima")
    each = Quantity(_FLOW, most.value / pipe_count(section).value)
    sheet.say(
        "A vazão máxima é aquela cuja perda de carga iguala {what}, de {head}. Resolvendo por "
        "iteração as mesmas equações de perda, obtém-se {most:=}{each}. Esse limite não "
        "considera a cavitação na crista.{idle}",
        what="o desnível" if section.desnivel else "a queda bruta",
        head=head,
        most=most,
        each=f", ou {each} por tubo" if each.value < most.value else "",
        idle=" Com essa vazão, não sobraria queda alguma para a turbina." if with_turbine else "",
    )
    if not with_turbine:
        sheet.highlight(most)
    if drive.depletion.value:
        flow = drive.capacity(drive.depletion.value)
        lowest = sheet.quantity(siphon.CAPACITY.at("dep"), flow, id="vazao_maxima_nivel_minimo")
        if flow < study.design_flow.value:
            sheet.warn(
                "vazao_no_nivel_minimo",
                "Com o reservatório no nível mínimo, {depletion} abaixo do normal, o sifão conduz "
                "no máximo {lowest}, menos que a vazão de projeto.",
                depletion=drive.depletion,
                lowest=lowest,
            )
        else:
            sheet.say("No nível mínimo do reservatório, ela cai para {lowest}.", lowest=lowest)
    return most


def _candidate(study: Study, section: Siphon, head: float, diameter: Quantity) -> list[Cell]:
    reaches = reaches_of(section.with_diameter(diameter))
    circuit = Circuit(tuple(reach.part(study, pipes=1) for reach in reaches))
    area = siphon.flow_at_velocity(1, 1, diameter.value)
    fastest = min(reach.needed("velocidade_maxima").value for reach in reaches)
    by_head = siphon.capacity(circuit, head)
    flow = min(by_head, fastest * area)
    least = section.velocidade_minima.value * area if section.velocidade_minima else None
    if least and least > flow * (1 + 1e-9):
        return [diameter, None, None, None, None, None, "não atinge a velocidade mínima"]
    pipes = float(ceil(study.design_flow.value / flow))
    limit = "perda de carga" if flow == by_head else "velocidade"
    return [diameter, least, flow, flow / area, float(circuit.loss(flow)), pipes, limit]


def write_diameters(sheet: Sheet, study: Study, section: Siphon, drive: Drive) -> None:
    if not section.diametros:
        return
    head = drive.head
    if drive.feed:
        head = Quantity(siphon.OWN_DROP, head.value - drive.feed_loss)
    columns = [
        Column("diametro", "Diâmetro", DIAMETER),
        Column("vazao_minima", "Vazão mínima", _FLOW),
        Column("vazao_maxima", "Vazão máxima", _FLOW),
        Column("velocidade", "Velocidade", replace(VELOCITY, decimals=2)),
        Column("perda", "Perda de carga", replace(siphon.SIPHON_LOSS, decimals=2)),
        Column("tubos", "Tubos necessários", Symbol("", "Tubos", decimals=0)),
        Column("limite", "Limitada por"),
    ]
    rows = [_candidate(study, section, head.value, each) for each in section.diametros]
    if not section.velocidade_minima:
        del columns[1]
        rows = [[diameter, *rest] for diameter, _, *rest in rows]
    note = prose(
        "A velocidade e a perda são as da vazão máxima; os tubos, os que a vazão de projeto exige. "
        "Os coeficientes e os comprimentos equivalentes informados não mudam com o diâmetro."
    )
    table = Table("diametros", "Vazão de um tubo, por diâmetro", columns, rows, note=note)
    sheet.show(
        "A {table} dá, para cada diâmetro candidato, a maior vazão de um tubo que respeita os "
        "limites de velocidade sem perder mais que {head}.",
        table=table,
        head=head,
    )


def write_drawdown(sheet: Sheet, study: Study, circuit: Circuit, head: Quantity) -> None:
    section = study.project.sifao
    if not (section and section.area_reservatorio):
        return
    sheet.heading("Rebaixamento do reservatório")
    area, depth, inflow = section.area_reservatorio, section.deplecao, section.vazao_afluente
    flow = study.design_flow
    last = Quantity(_FLOW, min(siphon.capacity(circuit, head.value - depth.value), flow.value))
    if last.value <= inflow.value:
        sheet.warn(
            "nao_rebaixa",
            "O sifão não leva o reservatório ao nível mínimo: ali ele retiraria {last}, e a "
            "afluência é de {inflow}.",
            last=last,
            inflow=inflow,
        )
        return
    sheet.say(
        "Calcula-se o tempo para o nível baixar {depth}, com o espelho d’água constante, de "
        "{area}, afluência de {inflow} e o nível de jusante fixo.",
        depth=depth,
        area=area.typed,
        inflow=inflow,
    )
    arguments = circuit, head.value, depth.value, area.value, inflow.value
    seconds, free = siphon.drawdown_time(*arguments, flow.value), siphon.drawdown_time(*arguments)
    id = "tempo_rebaixamento"
    if last.value == flow.value:
        time = sheet.step(siphon.steady_drawdown, area, depth, flow, inflow=inflow, id=id)
    else:
        time = sheet.quantity(siphon.DRAWDOWN_TIME, seconds, id=id)
        sheet.say(
            "A vazão é a de projeto enquanto o desnível a permite, e depois cai até {last}. A "
            "integração numérica do balanço de volumes dá {time:=}.",
            last=last,
            time=time,
        )
    if free < seconds * 0.999:
        sheet.say(
            "Com o sifão todo aberto, sem máquina nem registro que contenha a vazão, o tempo "
            "seria de {free}{proviso}.",
            proviso="; a pressão na crista não foi verificada para essa vazão maior"
            if turbine_position(study)
            else "",
            free=sheet.quantity(_FREE_TIME, free, id=f"{id}_livre"),
        )
    days = Quantity(Symbol("", "", "dias", decimals=1), time.value)
    sheet.conclude(
        "O reservatório baixa {depth} em {time} ({days}).", depth=depth, time=time, days=days
    )

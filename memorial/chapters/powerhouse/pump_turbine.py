"""Chapter: choosing a pump to run as a turbine, and how many run."""

from memorial.calc import plant
from memorial.calc import pump_turbine as pump
from memorial.chapters.powerhouse.pump_units import write_units
from memorial.chapters.powerhouse.speed import match_generator
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.prose import prose
from memorial.model.machines import DesignPower
from memorial.model.river import River
from memorial.model.siphon import SiphonFlow
from memorial.notation import Quantity, Symbol
from memorial.project.sections.pump_turbine import CataloguePump, PumpTurbine

_GREATEST_MISMATCH = 0.10  # adopted: a pump has no guide vanes to follow the site
_REVERSE_POWER = Symbol("P_eixo,rev", "Potência no eixo da bomba como turbina", "kW")
_HOURLY_FLOW = Symbol("", "Vazão", "m³/h")


def _specific_speed(
    sheet: Sheet, study: Study, section: PumpTurbine, flow: Quantity, net: Quantity
) -> None:
    arguments = section.rotacao, flow, study.gravity, net
    speed = sheet.step(pump.specific_speed, *arguments, id="rotacao_especifica")
    low, high = pump.VIANA_RANGE
    if low <= speed.value <= high:
        sheet.say("O valor está na faixa do método de Viana, de {a} a {b}.", a=low, b=high)
        return
    sheet.warn(
        "rotacao_especifica_fora_da_faixa",
        "A rotação específica da BFT, {speed:=}, está fora da faixa do método de Viana, de {low} "
        "a {high}, e o ponto da bomba é incerto. {change} a rotação ou a vazão de cada unidade.",
        speed=speed,
        low=low,
        high=high,
        change="Aumente" if speed.value < low else "Reduza",
    )


def _coefficients(
    sheet: Sheet, section: PumpTurbine, efficiency: Quantity
) -> tuple[Quantity, Quantity]:
    if section.ka and section.kq:
        return section.ka, section.kq
    return sheet.step(pump.sharma_head, efficiency), sheet.step(pump.sharma_flow, efficiency)


def _methods_table(sheet: Sheet, section: PumpTurbine, head: Quantity, flow: Quantity) -> Table:
    draft, eta = sheet.unprinted(), section.rendimento
    methods = {"Viana": (section.ka, section.kq)} if section.ka else {}
    for name, (of_head, of_flow) in pump.CORRELATIONS.items():
        methods[name] = (
            draft.step(pump.correlated, eta, exponent=of_head),
            draft.step(pump.correlated, eta, exponent=of_flow, symbol=pump.FLOW_COEFFICIENT),
        )
    rows: list[list[Cell]] = []
    for name, (ka, kq) in methods.items():
        pumped = draft.step(pump.pump_flow, kq, flow)
        rows.append([name, ka, kq, draft.step(pump.pump_head, ka, head), pumped, pumped])
    columns = [
        Column("metodo", "Método"),
        Column("ka", "Coeficiente de altura", pump.HEAD_COEFFICIENT),
        Column("kq", "Coeficiente de vazão", pump.FLOW_COEFFICIENT),
        Column("altura_bomba", "Altura", pump.PUMP_HEAD),
        Column("vazao_bomba", "Vazão", pump.PUMP_FLOW),
        Column("vazao_horaria", "Vazão horária", _HOURLY_FLOW),
    ]
    note = prose(
        "Nas correlações, {ka} e {kq} são o rendimento elevado a 1,2 e 0,8 (Sharma), a 1 e 0,5 "
        "(Stepanoff) e a 1 e 1 (Childs).",
        ka=pump.HEAD_COEFFICIENT,
        kq=pump.FLOW_COEFFICIENT,
    )
    return Table("metodos", "Ponto da bomba por método", columns, rows, note=note)


def _duty_point(
    sheet: Sheet, study: Study, section: PumpTurbine, flow: Quantity, net: Quantity
) -> None:
    sheet.heading("Ponto da bomba")
    sheet.say(
        "Os catálogos trazem o desempenho como bomba. Como turbina, na mesma rotação e com o mesmo "
        "rendimento, a máquina pede mais queda e mais vazão; por isso se procura uma bomba cujo "
        "ponto de maior rendimento fique abaixo do ponto do aproveitamento."
    )
    _specific_speed(sheet, study, section, flow, net)
    if section.ka:
        template = "Do gráfico de {source}, o projeto informa {ka:=} e {kq:=}."
        sheet.say(template, source=pump.VIANA, ka=section.ka, kq=section.kq)
    else:
        sheet.say("Na falta dos coeficientes do gráfico de Viana, usa-se a correlação de Sharma.")
    ka, kq = map(sheet.record, ("ka", "kq"), _coefficients(sheet, section, section.rendimento))
    head = sheet.step(pump.pump_head, ka, net, id="altura_bomba")
    pumped = sheet.step(pump.pump_flow, kq, flow, id="vazao_bomba")
    table = _methods_table(sheet, section, net, flow)
    sheet.show(
        "A {table} compara os métodos. A diferença entre eles indica a incerteza da previsão, que "
        "só um ensaio da máquina como turbina elimina.",
        table=table,
    )
    sheet.highlight(head, "Altura da bomba a procurar")
    sheet.highlight(pumped, "Vazão da bomba a procurar")
    sheet.conclude(
        "A bomba a usar como turbina deve ter seu maior rendimento com {head} e {flow}, a {speed}.",
        head=head,
        flow=pumped,
        speed=section.rotacao,
    )


def _reversed(
    sheet: Sheet,
    study: Study,
    section: PumpTurbine,
    candidate: CataloguePump,
    wanted: Quantity,
    net: Quantity,
) -> tuple[Quantity, list[Cell]]:
    """The pump's mismatch, and its row."""
    ka, kq = _coefficients(sheet, section, candidate.rendimento)
    rated = candidate.rotacao or section.rotacao.named(pump.PUMP_SPEED)
    head = sheet.step(pump.reverse_head, candidate.altura, ka, section.rotacao, catalogue=rated)
    flow = sheet.step(pump.reverse_flow, candidate.vazao, kq, section.rotacao, catalogue=rated)
    mismatch = sheet.step(pump.mismatch, head, site_head=net, flow=flow, site_flow=wanted)
    arguments = study.density, study.gravity, flow, head, candidate.rendimento
    power = sheet.step(plant.power, *arguments, symbol=_REVERSE_POWER, title="Potência no eixo")
    return mismatch, [candidate.modelo, head, flow, power, mismatch]


def _rank(
    sheet: Sheet, study: Study, section: PumpTurbine, wanted: Quantity, net: Quantity
) -> None:
    sheet.heading("Bombas candidatas")
    found = []
    for number, candidate in enumerate(section.bombas, 1):
        draft = sheet.draft(index=str(number) if len(section.bombas) > 1 else "")
        found.append((*_reversed(draft, study, section, candidate, wanted, net), draft))
    found.sort(key=lambda each: each[0].value)
    mismatch, (name, *_), best = found[0]
    columns = [
        Column("modelo", "Modelo"),
        Column("queda", "Queda", pump.REVERSE_HEAD),
        Column("vazao", "Vazão", pump.REVERSE_FLOW),
        Column("potencia", "Potência no eixo", _REVERSE_POWER),
        Column("desvio", "Desvio", pump.MISMATCH),
    ]
    title = f"Bombas candidatas como turbinas, a {section.rotacao}, da mais à menos adequada"
    table = Table("bombas", title, columns, [row for _, row, _ in found])
    sheet.say(
        "O ponto de catálogo de cada bomba é levado à rotação da BFT pelas leis de semelhança e "
        "convertido no de turbina {how}. A {table} as ordena pelo desvio em relação à queda "
        "líquida e à vazão de cada unidade. Detalha-se a mais próxima, {name}.",
        how="pelos coeficientes informados" if section.ka else "pela correlação de Sharma",
        table=table,
        name=name,
    )
    for _, _, draft in found:
        sheet.include(draft, shown=draft is best)
    sheet.add(table)
    sheet.record_text("bomba_indicada", str(name), "Bomba mais próxima do ponto de projeto")
    sheet.conclude(
        "Das candidatas, a mais próxima é {name}, com desvio de {d}.", name=name, d=mismatch
    )
    if mismatch.value > _GREATEST_MISMATCH:
        sheet.warn(
            "nenhuma_bomba_adequada",
            "A melhor bomba candidata se desvia {mismatch} do ponto de projeto, mais que os 10 % "
            "adotados como limite. Com ela, a potência calculada não se confirma.",
            mismatch=mismatch,
        )


def write(
    study: Study,
    section: PumpTurbine,
    design: DesignPower,
    river: River | None,
    siphon: SiphonFlow | None,
) -> None:
    assert design.pumps
    wanted, net = design.pumps.flow, design.heads.net
    sheet = study.chapter("bft", "Bomba funcionando como turbina")
    _duty_point(sheet, study, section, wanted, net)
    if section.bombas:
        _rank(sheet, study, section, wanted, net)
    sheet.heading("Gerador")
    sheet.say("O acoplamento direto exige que a rotação síncrona do gerador seja a da BFT.")
    match_generator(sheet, study.project.gerador, section.rotacao)
    write_units(sheet, study, design, river, siphon)

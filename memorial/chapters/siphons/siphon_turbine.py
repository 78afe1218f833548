"""Chapter: a turbine in the siphon's own line."""

from dataclasses import replace

import numpy as np

from memorial.calc import plant, siphon
from memorial.calc.circuit import Circuit
from memorial.calc.symbols import DIAMETER
from memorial.chapters.siphons.crest_states import crest_pressure
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Step, Table
from memorial.document.figures import Axis, Bars, Figure, Label, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.layout import Layout
from memorial.model.machines import DesignPower, Heads, turbine_position
from memorial.model.reaches import parts_of
from memorial.model.siphon import SiphonFlow
from memorial.notation import Quantity, Symbol, Value, constant, format_number, upper_first
from memorial.project.sections.siphon import POSITIONS

_POWER = Symbol("", "Potência", "kW")
_STAGES = {
    "Bruta": None,
    "Hidráulica": "circuito hidráulico",
    "No eixo": "turbina",
    "Elétrica": "gerador e acessórios",
}
_AT_TAILWATER = constant(siphon.SUCTION_HEIGHT, "0 m")
_PAST_OPTIMUM = 1.001  # so that the optimum, typed back as printed, raises no warning


def _chain_figure(powers: list[Quantity], losses: list[Quantity]) -> Figure:
    rows = np.arange(len(powers))
    kept, lost = (np.array([each.value for each in side]) / 1000 for side in (powers, losses))
    marks: list[Mark] = [
        Bars(rows, kept, "Potência que resta", horizontal=True, width=0.6),
        Bars(rows[1:], lost, "Perda na etapa", start=kept[1:], horizontal=True, width=0.6),
        *(Label((kept[n], n + 1), f"−{loss}", (4, 0)) for n, loss in enumerate(losses)),
    ]
    ticks = [(n, f"{name}: {powers[n]}") for n, name in enumerate(_STAGES)]
    axes = Axis("Potência (kW)", (0, 1.16 * kept[0])), Axis(ticks=ticks, inverted=True)
    return Figure("Da potência bruta à elétrica", [Panel(marks, *axes)], height_cm=5.0)


def _chain_table(sheet: Sheet, study: Study, powers: list[Quantity], design: DesignPower) -> None:
    draft = sheet.unprinted()
    shares = [draft.step(siphon.gross_share, power, gross=powers[0]) for power in powers]
    water = study.density, study.gravity, design.flow, design.heads.loss
    generator = study.project.gerador
    losses = [
        draft.step(siphon.water_power, *water, symbol=siphon.STAGE_LOSS),
        draft.step(siphon.stage_loss, powers[1], [design.turbine_efficiency]),
        draft.step(siphon.stage_loss, powers[2], generator.efficiencies or [generator.rendimento]),
    ]
    columns = [
        Column("etapa", "Potência"),
        Column("potencia", "Valor", _POWER),
        Column("fracao", "Fração da bruta", replace(siphon.GROSS_SHARE, name="")),
        Column("perda", "Perda na etapa", _POWER),
        Column("local", "Onde se perde"),
    ]
    rows: list[list[Cell]] = [
        [name, powers[n], shares[n], losses[n - 1] if n else None, place]
        for n, (name, place) in enumerate(_STAGES.items())
    ]
    table = Table("cadeia", "Cadeia de potência na vazão de projeto", columns, rows)
    if design.turbine.rendimento_conjunto:
        table.note = prose("A perda do gerador está contada com a da turbina.")
    figure = _chain_figure(powers, losses)
    sheet.show(
        "Chegam aos terminais {share} da potência bruta ({table} e {figure}).",
        share=shares[-1],
        table=table,
        figure=figure,
    )


def _chain(sheet: Sheet, study: Study, design: DesignPower) -> None:
    sheet.heading("Da potência bruta à elétrica")
    sheet.say("A potência da queda bruta se reduz no sifão, na turbina e no gerador.")
    water = study.density, study.gravity, design.flow
    gross = sheet.step(
        siphon.water_power, *water, study.gross_head, id="potencia_bruta", title="Potência bruta"
    )
    hydraulic = sheet.step(
        siphon.water_power,
        *water,
        design.heads.net,
        id="potencia_hidraulica",
        gives=siphon.HYDRAULIC_POWER,
    )
    shaft = sheet.step(siphon.shaft_power, hydraulic, design.turbine_efficiency, id="potencia_eixo")
    _chain_table(sheet, study, [gross, hydraulic, shaft, design.power], design)


def _power_at(study: Study, circuit: Circuit, flow: Value, design: DesignPower) -> Value:
    head = study.gross_head.value - circuit.loss(flow)
    efficiency = design.efficiency.value
    return plant.power(study.density.value, study.gravity.value, flow, head, efficiency)


def _power_figure(
    study: Study, circuit: Circuit, best: Quantity, peak: Quantity, design: DesignPower
) -> Figure:
    most = siphon.capacity(circuit, study.gross_head.value)
    flows = np.linspace(most / 1000, most, 120)
    chosen, top = (design.flow.value, design.power.value / 1000), (best.value, peak.value / 1000)
    marks: list[Mark] = [
        Line(flows, _power_at(study, circuit, flows, design) / 1000, style=0),
        Points(chosen[:1], chosen[1:], f"Projeto: {design.power}, com {design.flow}", 1, 8),
        Points(top[:1], top[1:], f"Máximo: {peak}, com {best}", 2, 8),
    ]
    axes = Axis("Vazão (m³/s)", (0, None)), Axis("Potência elétrica (kW)", (0, 1.1 * top[1]))
    return Figure("Potência em função da vazão", [Panel(marks, *axes)], height_cm=5.5)


def _compare_with_optimum(
    sheet: Sheet, design: DesignPower, best: Quantity, peak: Quantity
) -> None:
    values = {"flow": design.flow, "power": design.power, "best": best, "peak": peak}
    if design.flow.value > best.value * _PAST_OPTIMUM:
        sheet.warn(
            "vazao_acima_da_otima",
            "A vazão de projeto, de {flow}, passa da ótima e gera só {power}. Com menos água, "
            "{best}, o mesmo sifão gera {peak}. Reduza a vazão ou aumente o diâmetro.",
            **values,
        )
        sheet.conclude(
            "A vazão de projeto é excessiva para este sifão: com {best}, em vez de {flow}, a "
            "potência sobe de {power} para {peak}, ou {times} vezes.",
            times=format_number(peak.value / design.power.value, digits=3),
            **values,
        )
    else:
        sheet.say("A vazão de projeto não passa da ótima: nenhuma vazão menor gera mais.")
        sheet.conclude("O sifão permite gerar no máximo {peak}, com {best}.", **values)


def _optimum(sheet: Sheet, study: Study, design: DesignPower, circuit: Circuit) -> None:
    sheet.heading("Potência em função da vazão")
    flow = siphon.optimum_flow(circuit, study.gross_head.value)
    best = sheet.quantity(siphon.OPTIMUM_FLOW, flow, id="vazao_otima")
    loss = sheet.quantity(siphon.OPTIMUM_LOSS, float(circuit.loss(flow)))
    sheet.say(
        "A perda de carga cresce mais depressa que a vazão. Por isso a potência tem um máximo, "
        "além do qual mais água gera menos. Mantido o rendimento de projeto, como se a máquina "
        "fosse escolhida para cada vazão, a busca numérica encontra o máximo em {best:=}, com "
        "{loss:=}.",
        best=best,
        loss=loss,
    )
    head = sheet.step(plant.net_head, study.gross_head, loss=loss, symbol=siphon.OPTIMUM_HEAD)
    peak = sheet.step(
        plant.power,
        *(study.density, study.gravity, best, head, design.efficiency),
        id="potencia_maxima",
        gives=siphon.PEAK_POWER,
    )
    sheet.highlight(peak)
    sheet.highlight(best)
    figure = _power_figure(study, circuit, best, peak, design)
    sheet.show("A {figure} situa o ponto de projeto nessa curva.", figure=figure)
    _compare_with_optimum(sheet, design, best, peak)


def _by_diameter(sheet: Sheet, study: Study, design: DesignPower, whole: Circuit) -> None:
    section = study.project.sifao
    if not (section and section.diametros) or study.project.usina.perda_carga:
        return
    own = parts_of(study, section)
    others = [part for part in whole.parts if part not in own]
    rows: list[list[Cell]] = []
    for diameter in section.diametros:
        circuit = Circuit((*others, *parts_of(study, section.with_diameter(diameter))))
        best = siphon.optimum_flow(circuit, study.gross_head.value)
        power, peak = (
            float(_power_at(study, circuit, q, design)) for q in (design.flow.value, best)
        )
        rows.append([diameter, power if power > 0 else None, best, peak])
    columns = [
        Column("diametro", "Diâmetro", DIAMETER),
        Column("potencia", "Potência na vazão de projeto", _POWER),
        Column("vazao_otima", "Vazão ótima", siphon.OPTIMUM_FLOW),
        Column("potencia_maxima", "Potência máxima", siphon.PEAK_POWER),
    ]
    note = prose("Sem limite de velocidade. O traço indica que o sifão não conduz a vazão.")
    table = Table("potencias", "Potência com cada diâmetro candidato", columns, rows, note=note)
    sheet.show("A {table} mostra quanto se geraria com outros diâmetros de sifão.", table=table)


def _position_row(
    sheet: Sheet, study: Study, position: str, found: SiphonFlow, heads: Heads
) -> list[Cell]:
    crest, pressure = found.crest, found.crest.pressure
    draft = sheet.draft(position, "ent" if position == "entrada" else "saí")
    if position != pressure.position:
        pressure = crest_pressure(draft, study, found.pipe, found.drive, crest, position)
    else:
        draft.record("altura_maxima_crista", pressure.highest)
        if pressure.head and pressure.design_head:
            draft.record("pressao_crista", pressure.design_head)
            draft.record("pressao_minima_crista", pressure.head)
    height = study.gross_head if position == "entrada" else _AT_TAILWATER
    thoma = draft.step(
        siphon.thoma,
        crest.atmospheric,
        vapour=crest.vapour,
        height=height,
        head=heads.net,
        id="thoma",
    )
    for step in draft.blocks:
        if isinstance(step, Step):
            step.title += f" (turbina {POSITIONS[position]})"
    sheet.include(draft)
    verdict = pressure.head.value >= crest.least.value if pressure.head else None
    pressures = pressure.design_head, pressure.head
    return [upper_first(POSITIONS[position]), pressure.highest, *pressures, verdict, thoma]


def _positions(sheet: Sheet, study: Study, adopted: str, found: SiphonFlow, heads: Heads) -> None:
    sheet.heading("Posição da turbina")
    sheet.say(
        "A potência é a mesma com a turbina na entrada ou na saída, pois a queda e as perdas não "
        "mudam. A pressão muda: na entrada, a turbina retira sua carga antes da crista e trabalha "
        "sob sucção, à altura do reservatório; na saída, fica no nível de jusante."
    )
    columns = [
        Column("posicao", "Turbina"),
        Column("altura_maxima_crista", "Maior altura da crista", siphon.HIGHEST_CREST),
        Column("pressao_crista", "Pressão na vazão de projeto", siphon.CREST_HEAD),
        Column("pressao_minima_crista", "Menor pressão", siphon.LOWEST_CREST_HEAD),
        Column("cavitacao", "Cavitação na crista"),
        Column("thoma", "Coeficiente de Thoma", siphon.THOMA),
    ]
    rows = [_position_row(sheet, study, position, found, heads) for position in POSITIONS]
    table = Table("posicoes", "Turbina na entrada e na saída do sifão", columns, rows)
    if not found.crest.pressure.head:
        table.note = prose("O traço indica o que depende da altura da crista, não informada.")
    sheet.show(
        "A {table} compara as posições; o projeto tem a turbina {where}. A cavitação no rotor não "
        "é verificada aqui: o coeficiente de Thoma disponível deve superar o que o fabricante "
        "exigir.",
        table=table,
        where=POSITIONS[adopted],
    )


def write(
    study: Study, layout: Layout, found: SiphonFlow, heads: Heads | None, design: DesignPower | None
) -> None:
    if not (heads and (position := turbine_position(study))):
        return
    sheet = study.chapter("turbina_sifao", "Turbina no sifão", prefix="sifao")
    if design:
        circuit = layout.circuit(study)
        _chain(sheet, study, design)
        if heads.loss.value:  # a loss given as zero leaves the power no peak
            _optimum(sheet, study, design, circuit)
        _by_diameter(sheet, study, design, circuit)
    _positions(sheet, study, position, found, heads)

"""Chapter: the stilling basin."""

import math

import numpy as np

from memorial.calc import river_section, spillway
from memorial.calc import stilling_basin as basin
from memorial.chapters.headworks.spillway_drawing import DrawnBasin, spillway_figure
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Line, Panel
from memorial.document.grids import even_symbol
from memorial.model.flood_passage import SpilledFlood
from memorial.model.jump import LEAST_SHARE, BasinProblem, Jumps, Sweep
from memorial.model.states import State
from memorial.model.tailwater import FloodTailwater, TailwaterCurve
from memorial.notation import Quantity, Symbol, constant, format_number
from memorial.notation.choices import least
from memorial.project.sections.stilling_basin import StillingBasin

_LEAST_FROUDE = 1.7  # under it the jump is a train of waves
_SAME_LEVEL = 0.01  # m
_DROWNED = 1.5  # adopted: the depth at the flood, over the one needed


def _factor(given: Quantity | None, symbol: Symbol, value: float, kind: basin.Kind) -> Quantity:
    return given or constant(symbol, format_number(value, 2), f"valor usual da bacia {kind.name}")


def _tailwater(
    sheet: Sheet, section: StillingBasin, flood: FloodTailwater | None
) -> Quantity | None:
    given = section.nivel_jusante
    if flood and given and abs(given.value - flood.level.value) > _SAME_LEVEL:
        sheet.warn(
            "nivel_jusante_divergente",
            "A bacia usa o nível de jusante da curva, de {curve}, e não o informado, de {given}.",
            curve=flood.level,
            given=given,
        )
    return flood.level if flood else given


def _floor(sheet: Sheet, problem: BasinProblem, spilled: SpilledFlood, bed: float) -> Quantity:
    section = problem.section
    if section.cota_fundo:
        return section.cota_fundo
    if math.isnan(bed):
        message = "falta o nível de jusante. Inclua a seção curva_jusante, ou informe cota_fundo."
        raise section.refusal("", message)
    start = min(bed, spilled.crest.value - 0.1)
    floor = sheet.quantity(basin.FLOOR, problem.highest_floor(start))
    sheet.say(
        "A cota do fundo não foi informada. Rebaixá-lo aumenta a lâmina, mas também a energia do "
        "jato; por tentativas, de 5 em 5 cm, a cota mais alta que contém o ressalto é {floor:=}.",
        floor=floor,
    )
    return floor


def _jump_steps(
    sheet: Sheet, notebook: Notebook, spilled: SpilledFlood, sizes: list[Quantity], fast: float
) -> tuple[Quantity, Quantity]:
    """The two depths, from the floor and the width."""
    section, gravity = notebook.project.bacia_dissipacao, notebook.project.constantes.gravidade
    assert section
    floor, width = sizes
    flow = sheet.step(basin.unit_flow, spilled.flow, width, id="vazao_especifica")
    energy = sheet.step(
        basin.over_floor, spilled.level, floor=floor, gives=basin.ENERGY, id="energia"
    )
    depth = sheet.solved(
        basin.energy,
        unknown := sheet.quantity(basin.FAST_DEPTH, fast),
        flow,
        gravity,
        section.coeficiente_velocidade,
        unknown=unknown,
        equals=energy,
        method="cálculo da raiz supercrítica",
        id="altura_rapida",
    )
    velocity = sheet.step(basin.velocity, flow, depth, id="velocidade")
    froude = sheet.step(basin.froude, velocity, gravity, depth, id="froude")
    return depth, sheet.step(basin.conjugate_depth, depth, froude, id="altura_conjugada")


def _state_kind(sheet: Sheet, section: StillingBasin, jumps: Jumps) -> basin.Kind:
    kind = basin.KINDS[jumps.kind]
    sheet.record_text("tipo", kind.name, "Tipo de bacia")
    sheet.say(
        "Na classificação do USBR, usa-se o tipo IV com Froude de 2,5 a 4,5; acima disso, o tipo "
        "III até 18 m/s e o tipo II em velocidades maiores. O tipo I serve a qualquer ressalto. "
        "{how} a bacia {name}, {fittings}.",
        how="Foi informada" if section.tipo else "Adota-se",
        name=kind.name,
        fittings=kind.fittings,
    )
    if jumps.kind not in jumps.suited:
        sheet.warn(
            "tipo_fora_da_faixa",
            "A bacia {name} está fora de sua faixa de Froude ou de velocidade, e seus fatores de "
            "lâmina e de comprimento podem não bastar. A indicada é a {suited}.",
            name=kind.name,
            suited=basin.KINDS[jumps.suited[0]].name,
        )
    if jumps.froude[-1] < _LEAST_FROUDE:
        sheet.warn(
            "ressalto_ondulado",
            "Com Froude abaixo de 1,7, o ressalto é ondulado e dissipa pouca energia. O leito e as "
            "margens a jusante podem precisar de proteção.",
        )
    return kind


def _show_sweep(sheet: Sheet, sweep: Sweep, jumps: Jumps) -> None:
    flows = sweep.flows
    spaced = np.searchsorted(flows, flows[-1] * np.array([0, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1]))
    columns = [
        Column("vazao", "Vazão", even_symbol(spillway.FLOW, flows[-1])),
        Column("nivel", "Nível de montante", spillway.LEVEL),
        Column("altura_rapida", "Altura rápida", basin.FAST_DEPTH),
        Column("froude", "Froude", basin.FROUDE),
        Column("altura_conjugada", "Altura conjugada", basin.CONJUGATE),
        Column("lamina_necessaria", "Lâmina necessária", basin.NEEDED_DEPTH),
        Column("lamina", "Lâmina de jusante", basin.DEPTH),
    ]
    values = [flows, sweep.upstream, jumps.fast, jumps.froude, jumps.conjugate, jumps.needed]
    kept = np.union1d(spaced, [jumps.worst])
    rows: list[list[Cell]] = np.transpose([*values, jumps.depths])[kept].tolist()
    lines = [
        Line(flows, jumps.depths, "Lâmina de jusante"),
        Line(flows, jumps.needed, "Necessária"),
    ]
    panel = Panel(lines, Axis("Vazão (m³/s)", (0, None)), Axis("Altura sobre o fundo (m)"))
    sheet.show(
        "A maior vazão nem sempre é a pior. O cálculo é repetido de {least} até a cheia ({table} e "
        "{figure}), e verifica-se a vazão mais desfavorável.",
        least=Quantity(spillway.FLOW, flows[0]),
        table=Table("ressalto", "O ressalto em cada vazão", columns, rows),
        figure=Figure("Lâmina de jusante e lâmina necessária", [panel], 5.5),
    )


def _check_depth(sheet: Sheet, section: StillingBasin, sweep: Sweep, jumps: Jumps) -> None:
    if np.isnan(sweep.downstream).any():
        sheet.unverified("lamina", "Ressalto contido na bacia", "falta a seção curva_jusante")
        return
    if sweep.flows.size > 1:
        _show_sweep(sheet, sweep, jumps)
    least = Quantity(spillway.FLOW, sweep.flows[0])
    if least.value > 1.001 * LEAST_SHARE * sweep.flows[-1]:
        reason = f"falta o nível de jusante nas vazões abaixo de {least}"
        sheet.unverified("vazoes_menores", "Ressalto nas vazões menores", reason)
    at = jumps.worst
    lesser = f"com {Quantity(spillway.FLOW, sweep.flows[at])} no vertedouro"
    sheet.check(
        "lamina",
        "Ressalto contido na bacia",
        sheet.quantity(basin.DEPTH, jumps.depths[at]),
        "≥",
        sheet.quantity(basin.NEEDED_DEPTH, jumps.needed[at]),
        advice="O ressalto é varrido para fora da bacia. Rebaixe o fundo ou alongue a soleira.",
        state=State.FLOOD if at == sweep.flows.size - 1 else lesser,
        sized=not section.cota_fundo,
    )


def _length(
    sheet: Sheet, section: StillingBasin, kind: basin.Kind, conjugate: Quantity
) -> Quantity:
    factor = _factor(section.fator_comprimento, basin.LENGTH_FACTOR, kind.length, kind)
    needed = sheet.step(
        basin.times_conjugate,
        factor,
        conjugate,
        gives=basin.NEEDED_LENGTH,
        id="comprimento_necessario",
    )
    length = section.comprimento or sheet.quantity(basin.LENGTH, math.ceil(10 * needed.value) / 10)
    sheet.check(
        "comprimento",
        "Comprimento da bacia",
        sheet.record("comprimento", length),
        "≥",
        needed,
        advice="Alongue a bacia.",
        state=State.FLOOD,
        sized=not section.comprimento,
    )
    return length


def _problem(
    sheet: Sheet, notebook: Notebook, section: StillingBasin, spilled: SpilledFlood, sweep: Sweep
) -> tuple[BasinProblem, Quantity]:
    """With the width that the jet has."""
    built = sheet.record("largura", section.largura or spilled.length.named(basin.WIDTH))
    width = least([built, spilled.length])
    sheet.say(
        "A energia do jato é dissipada por um ressalto hidráulico, em bacia retangular de fundo "
        "horizontal. O ressalto só fica nela se o rio cobrir o fundo com lâmina bastante.{wide}",
        wide=" O jato não se alarga além do comprimento da soleira." if width < built else "",
    )
    gravity = notebook.project.constantes.gravidade
    return BasinProblem(section, sweep, width.value, gravity.value), width


def write(
    notebook: Notebook,
    section: StillingBasin,
    spilled: SpilledFlood | None,
    curve: TailwaterCurve | None,
    flood: FloodTailwater | None,
) -> None:
    if not spilled:
        raise section.refusal(
            "", "esta seção depende da seção vertedouro. Inclua-a ou apague esta."
        )
    sheet = notebook.chapter("bacia_dissipacao", "Bacia de dissipação")
    tailwater = _tailwater(sheet, section, flood)
    if tailwater and not tailwater < spilled.level:
        message = f"deve ficar abaixo do nível do reservatório, de {spilled.level}. Confira-o."
        raise section.refusal("nivel_jusante", message)
    sweep = Sweep.of(spilled, curve, tailwater.value if tailwater else math.nan)
    problem, width = _problem(sheet, notebook, section, spilled, sweep)
    lowest = curve.levels[0] if curve else sweep.downstream[0]
    floor = sheet.record("cota_fundo", _floor(sheet, problem, spilled, lowest))
    if not (jumps := problem.jumps(floor.value) if floor < spilled.crest else None):
        message = "o fundo fica alto demais para que se forme um ressalto. Rebaixe-o ou apague-o."
        raise section.refusal("cota_fundo", message)
    fast, conjugate = _jump_steps(sheet, notebook, spilled, [floor, width], jumps.fast[-1])
    kind = _state_kind(sheet, section, jumps)
    factor = _factor(section.fator_lamina, basin.DEPTH_FACTOR, kind.depth, kind)
    needed = depth = sheet.step(
        basin.times_conjugate, factor, conjugate, gives=basin.NEEDED_DEPTH, id="lamina_necessaria"
    )
    if tailwater:
        level = tailwater.named(river_section.FLOOD_LEVEL)
        depth = sheet.step(basin.over_floor, level, floor=floor, gives=basin.DEPTH, id="lamina")
    _check_depth(sheet, section, sweep, jumps)
    if depth.value > _DROWNED * needed.value:
        sheet.warn(
            "ressalto_afogado",
            "Na cheia, a lâmina de jusante, de {depth}, passa de uma vez e meia a necessária. O "
            "ressalto afogado dissipa menos e é mais longo que o calculado: eleve o fundo da "
            "bacia, ou estude outro dissipador.",
            depth=depth,
        )
    sheet.heading("Dimensões")
    length = _length(sheet, section, kind, conjugate)
    wall = sheet.step(
        basin.wall_height, depth, needed=needed, freeboard=section.borda_livre, id="altura_muros"
    )
    if section.espessura_laje:
        sheet.step(
            basin.concrete,
            length,
            width=section.largura or width,
            slab=section.espessura_laje,
            height=wall,
            wall=section.espessura_muros,
            id="volume_concreto",
        )
    bed = curve.levels[0] if curve and not curve.flows[0] else None
    drawn = DrawnBasin(floor, length, fast, conjugate, tailwater, bed, wall)
    sheet.show("A {figure} mostra o conjunto.", figure=spillway_figure(spilled, drawn))
    description = "Subpressão na laje da bacia, seus muros e a erosão a jusante"
    sheet.unverified("estrutura", description, "o programa calcula só o ressalto")
    sheet.highlight(floor)
    sheet.highlight(length)
    sheet.conclude(
        "A bacia {name} tem {length} de comprimento e o fundo na cota {floor}.",
        name=kind.name,
        length=length,
        floor=floor,
    )

"""Chapter: water hammer simulated by the method of characteristics."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from memorial.calc import atmosphere, least_pressure, transient
from memorial.calc import characteristics as moc
from memorial.calc import water_hammer as hammer
from memorial.chapters.pipes import low_points
from memorial.chapters.study import Study
from memorial.chapters.transients import transient_figures as figures
from memorial.chapters.transients.manoeuvres import Simulation, line_of, simulate, strokes_of
from memorial.document import Cell, Column, Sheet, Table
from memorial.model.pipes import Waterway
from memorial.model.pressures import Envelope, FormulaHeads, Manoeuvre, Pressures, SimulatedHeads
from memorial.model.spots import spots_of
from memorial.model.surge import closing_law
from memorial.notation import Quantity, Symbol
from memorial.project.sections.transient import Transient

_UNSETTLED = 0.002
_ADJUSTMENT = Symbol("", "Ajuste das celeridades à malha", "%", decimals=1)
_LAWS = {
    "vazao": "A vazão na turbina é imposta: é a de projeto multiplicada pela abertura relativa "
    "{tau}.",
    "abertura": "A turbina se comporta como um orifício: a vazão é proporcional à abertura "
    "relativa {tau} e à raiz quadrada da carga.",
}


def _envelope(way: Waterway, line: moc.Line, runs: list[moc.Run]) -> Envelope:
    ends = [position.value for position in way.positions]
    x = np.unique(np.concatenate([ends, *(run.positions[1:-1] for run in runs)]))
    axis = line.head - np.interp(x, ends, [head.value for head in way.statics])
    highest = np.max([np.interp(x, run.positions, run.highest) for run in runs], axis=0)
    lowest = np.min([np.interp(x, run.positions, run.lowest) for run in runs], axis=0)
    return Envelope(x, highest - axis, lowest - axis, np.searchsorted(x, ends).tolist())


def _grid(sheet: Sheet, line: moc.Line, period: Quantity, first: Simulation) -> None:
    cells = sheet.quantity(transient.CELLS, first.run.cells, "segmentos")
    sheet.quantity(_ADJUSTMENT, 0, "ajuste_celeridade")
    sheet.say(
        "A malha tem {cells:=} segmentos, que a onda percorre em tempos iguais; por isso, "
        "nenhuma celeridade é ajustada.{junctions}{change}",
        cells=cells,
        junctions=" O segmento que contém uma junção recebe a inércia e a perda de carga das "
        "partes que o formam."
        if line.misfit(first.run.cells) > 1e-6
        else "",
        change="" if first.change is None else _grid_change(sheet, first.change),
    )
    sheet.step(transient.time_step, period, cells, id="passo_tempo")


def _grid_change(sheet: Sheet, change: float) -> str:
    share = sheet.quantity(transient.GRID_CHANGE, change, "variacao_malha")
    size = f"de {share}" if share.rounded() else "menor que 0,01\u00a0%"
    return f" Com metade dos segmentos, a diferença nas cargas extremas da turbina é {size}."


def _manoeuvre_table(sheet: Sheet, simulations: list[Simulation], datum: float) -> Table:
    columns = [
        Column("manobra", "Manobra"),
        Column("segmentos", "Segmentos", transient.CELLS),
        Column("carga_inicial", "Carga inicial", Symbol("", "Carga inicial", "m", decimals=2)),
        Column("carga_maxima", "Carga máxima", transient.HIGHEST),
        Column("instante_maxima", "Instante", transient.INSTANT),
        Column("carga_minima", "Carga mínima", transient.LOWEST),
        Column("instante_minima", "Instante", transient.INSTANT),
    ]
    rows: list[list[Cell]] = []
    for each in simulations:
        heads, name = each.run.valve_heads - datum, each.stroke.id
        rows.append([each.stroke.title, each.run.cells, heads[0]])
        for symbol, head, id in (
            (transient.HIGHEST, heads.max(), "carga_maxima"),
            (transient.LOWEST, heads.min(), "carga_minima"),
        ):
            first = np.isclose(heads, head, rtol=0, atol=1e-6).argmax()
            rows[-1] += [sheet.quantity(symbol, head, f"{name}.{id}"), each.run.times[first]]
        if each.change and each.change > _UNSETTLED:
            sheet.warn(
                "malha_insuficiente",
                "As cargas extremas ({name}) ainda mudam {share} ao refinar a malha. Tome-as "
                "com essa incerteza, ou informe mais segmentos.",
                name=each.stroke.title.lower(),
                share=Quantity(transient.GRID_CHANGE, each.change),
            )
    return Table("manobras", "Cargas simuladas na turbina", columns, rows)


def _compare(
    sheet: Sheet, way: Waterway, by_formula: FormulaHeads, highest: Quantity, chosen: bool
) -> None:
    manoeuvre = by_formula.manoeuvre
    assert manoeuvre
    surge = sheet.step(transient.surge, highest, static=way.statics[-1], id="sobrepressao")
    sheet.step(transient.surge_ratio, surge, by_formula=manoeuvre.surge, id="razao_formula")
    sheet.say(
        "A fórmula de {name} dá {formula:=}, e a simulação, {surge:=}. {which}",
        name="Michaud" if manoeuvre.is_slow else "Allievi-Joukowsky",
        formula=manoeuvre.surge,
        surge=surge,
        which="Por escolha do projetista, a carga de dimensionamento é a simulada, incluída a "
        "rejeição de carga parcial."
        if chosen
        else "Em cada ponto, a carga de dimensionamento é a pior das duas.",
    )
    sheet.highlight(surge)
    sheet.conclude("Na simulação do transitório, a sobrepressão chega a {surge}.", surge=surge)


def _governing(
    sheet: Sheet, way: Waterway, hand: Pressures, envelope: Envelope, highest: Quantity
) -> Pressures:
    """At each point, the worse of the simulation and of `hand`."""
    hidden = sheet.unprinted()

    def worse(by_formula: Quantity, simulated: Quantity) -> Quantity:
        symbol = hammer.MAXIMUM_HEAD.at(by_formula.symbol.index)
        return hidden.step(transient.governing_head, by_formula, simulated=simulated, symbol=symbol)

    heads = [Quantity(transient.HIGHEST, float(envelope.highest[at])) for at in envelope.ends[:-1]]
    ends = [worse(*pair) for pair in zip(hand.ends, [*heads, highest], strict=True)]
    peaks = []
    for peak, at_end, (start, end) in zip(
        hand.peaks, ends[1:], pairwise(envelope.ends), strict=True
    ):
        simulated = Quantity(transient.HIGHEST, float(envelope.highest[start : end + 1].max()))
        inside = max(peak.value, simulated.value) > at_end.value
        peaks.append(worse(peak, simulated) if inside else at_end)
    return Pressures(ends, peaks, way.upstream)


def _without_formula(sheet: Sheet, way: Waterway, given: Quantity | None) -> Pressures:
    """What the simulation must still cover when it is chosen: rest, and a surge that is given."""
    ends = way.statics
    if given:
        ends = []
        for static, x in zip(way.statics, way.positions, strict=True):
            hidden = sheet.unprinted(index=static.symbol.index)
            surge = hidden.step(hammer.surge_at, given, position=x, full_surge_position=way.length)
            ends.append(hidden.step(hammer.maximum_head, static, surge=surge))
    return Pressures(ends, [max(pair) for pair in pairwise(ends)], way.upstream)


def _envelope_table(way: Waterway, envelope: Envelope, hand: Pressures, worse: Pressures) -> Table:
    columns = [
        Column("ponto", "Ponto"),
        Column("distancia", "Distância", hammer.POSITION),
        Column("carga_minima", "Mínima simulada", transient.LOWEST),
        Column("carga_maxima", "Máxima simulada", transient.HIGHEST),
        Column("carga_formula", "Máxima pela fórmula", replace(hammer.MAXIMUM_HEAD, name="")),
        Column("carga_adotada", "Máxima adotada", hammer.MAXIMUM_HEAD),
    ]
    rows: list[list[Cell]] = [
        [
            way.end_name(n),
            way.positions[n],
            envelope.lowest[at],
            envelope.highest[at],
            hand.ends[n],
            worse.ends[n],
        ]
        for n, at in enumerate(envelope.ends)
    ]
    return Table("envoltorias", "Cargas de pressão extremas no transitório", columns, rows)


def _vapour(
    sheet: Sheet, study: Study, way: Waterway, envelope: Envelope, runs: list[tuple[str, Envelope]]
) -> float:
    """Check the lowest pressure head. Gives the one at which the water boils."""
    at = int(envelope.lowest.argmin())
    sheet.quantity(transient.LOWEST.at("p"), envelope.lowest[at], "pressao_minima")
    sheet.quantity(hammer.POSITION, envelope.positions[at], "posicao_pressao_minima")
    spots = spots_of(way.reaches, way.statics, study.gravity.value, envelope.positions)
    heads = np.interp(spots.position, envelope.positions, envelope.lowest)
    falls = low_points.falls(way, spots)
    spot = int(low_points.at_crown(spots, heads - falls).argmin())
    lowest, x = sheet.quantity(transient.LOWEST.at("p"), heads[spot]), spots.position[spot]
    place = low_points.place_of(spots, spot, way.origin)
    fall = low_points.fall_at(sheet, way, falls[spot])
    sheet.say(
        "O ponto mais desfavorável fica {place}, com a carga {lowest:=}. Somada à "
        "atmosférica, ela deve superar a pressão de vapor, ou a coluna de água se rompe.",
        lowest=lowest,
        place=place,
    )
    air = sheet.step(atmosphere.atmospheric_head, study.project.usina.altitude)
    if fall.value:
        lowest = sheet.step(least_pressure.lowered_head, lowest, fall=fall)
    absolute = sheet.step(transient.absolute_head, air, lowest=lowest, id="carga_absoluta_minima")
    crown = low_points.write_crown(sheet, spots, spot, absolute)
    tank = "alargue a chaminé" if study.project.chamine else "preveja uma chaminé"
    advice = f"Torne a manobra mais lenta, rebaixe o traçado ou {tank}."
    title, vapour = "Pressão de vapor no transitório", atmosphere.VAPOUR
    state = min(runs, key=lambda each: np.interp(x, each[1].positions, each[1].lowest))[0]
    check = sheet.check("pressao_vapor", title, crown, "≥", vapour, advice=advice, state=state)
    if not check.passes:
        sheet.warn(
            "separacao_coluna",
            "A simulação atinge a pressão de vapor. A separação da coluna de água não é "
            "modelada: daí em diante os resultados não valem, e o choque do reencontro das "
            "colunas pode superar a carga máxima calculada.",
        )
    elif round(lowest.value, 2) < 0:
        sheet.warn(
            "subpressao",
            "No transitório, a pressão cai abaixo da atmosférica ({lowest}, {place}). "
            "Confira a aeração e a resistência ao colapso.",
            lowest=lowest,
            place=place,
        )
    return vapour.value - air.value


def _method(
    sheet: Sheet,
    study: Study,
    section: Transient,
    line: moc.Line,
    manoeuvre: Manoeuvre,
    way: Waterway,
) -> list[Simulation]:
    sheet.heading("Modelo e malha")
    sheet.say(
        "As equações do escoamento transitório são resolvidas pelo método das características, "
        "desde a {origin}, de nível constante, até a turbina. O atrito é o do regime permanente, "
        "proporcional ao quadrado da vazão, e inclui as perdas localizadas de cada trecho. "
        + _LAWS[section.lei]
        + " Simula-se:",
        origin=way.origin,
        tau=transient.OPENING,
    )
    strokes = strokes_of(sheet, study, section, manoeuvre)
    sheet.bullets([stroke.description for stroke in strokes])
    simulations = [simulate(sheet, section, line, stroke) for stroke in strokes]
    _grid(sheet, line, manoeuvre.period, simulations[0])
    return simulations


def write(
    study: Study, section: Transient, way: Waterway, by_formula: FormulaHeads | None
) -> SimulatedHeads | None:
    if not by_formula:
        return None
    hand, manoeuvre = by_formula.pressures, by_formula.manoeuvre
    assert manoeuvre
    sheet = study.chapter("transitorio", "Transitório hidráulico")
    line = line_of(study, way, manoeuvre.celerities)
    if (loss := sum(each.loss for each in way.reaches)) >= line.head:
        message = f"a perda de carga calculada, de {Quantity(hammer.SURGE, loss)}, consome a queda."
        raise section.refusal("", f"{message} Aumente o diâmetro ou reduza a vazão.")
    simulations = _method(sheet, study, section, line, manoeuvre, way)
    envelope, datum = (
        _envelope(way, line, [s.run for s in simulations]),
        line.head - way.statics[-1].value,
    )

    sheet.heading("Carga na turbina")
    table = _manoeuvre_table(sheet, simulations, datum)
    figure = figures.history(simulations, datum, hand.ends[-1])
    sheet.show(
        "A {t} traz os extremos da carga na turbina, e a {f}, sua evolução.", t=table, f=figure
    )
    highest = sheet.quantity(transient.HIGHEST, envelope.highest[-1], "carga_maxima")
    sheet.quantity(transient.LOWEST, envelope.lowest[-1], "carga_minima")
    chosen = section.governa == "simulacao"
    _compare(sheet, way, by_formula, highest, chosen)

    sheet.heading("Envoltórias e pressão de vapor")
    runs = [(each.stroke.state, _envelope(way, line, [each.run])) for each in simulations]
    suction = _vapour(sheet, study, way, envelope, runs)
    least = _without_formula(sheet, way, by_formula.given) if chosen else hand
    worse = _governing(sheet, way, least, envelope, highest)
    table = _envelope_table(way, envelope, hand, worse)
    heads = envelope.highest, envelope.lowest
    figure = figures.envelopes(study, way, envelope.positions, heads, suction)
    sheet.show(
        "A {t} traz os extremos a partir do nível estático, e a {f}, a partir dos níveis extremos.",
        t=table,
        f=figure,
    )
    return SimulatedHeads(worse, envelope, runs, line, closing_law(section))

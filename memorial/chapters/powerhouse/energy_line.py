"""Chapter: the energy line of the whole circuit, at the design flow."""

from dataclasses import replace
from itertools import accumulate

from memorial.calc import plant
from memorial.calc.energy_line import ENERGY_LEVEL, level_after
from memorial.calc.symbols import LENGTH
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Guide, Label, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.losses import Loss, Losses
from memorial.model.machines import Heads
from memorial.notation import Quantity, Symbol, lower_first

_BESIDE_THE_PENSTOCK = "tomada_dagua", "desarenador", "canal", "aducao", "canal_fuga"
_FALL = Symbol("", "Carga consumida", "m", decimals=3)
_SHARE = Symbol("", "Parcela da queda bruta", "%", decimals=2)


def _turbine(sheet: Sheet, study: Study, losses: Losses, heads: Heads) -> Loss:
    """It takes whatever head the calculated losses leave."""
    if not study.project.usina.perda_carga:
        return Loss("Turbina", heads.net)
    draft = sheet.unprinted(index="calc")
    loss = draft.step(plant.total_loss, [each.head for each in losses.parts])
    head = draft.step(plant.net_head, study.gross_head, loss=loss)
    sheet.say("Aqui se usam as perdas calculadas de cada parte, e não a perda total informada.")
    return Loss("Turbina", head)


def _table(parts: list[Loss], levels: list[Quantity], gross: float, datum: str) -> Table:
    columns = [
        Column("parte", "Parte do circuito"),
        Column("comprimento", "Comprimento", LENGTH),
        Column("carga", "Carga consumida", _FALL),
        Column("parcela", "Parcela da queda bruta", _SHARE),
        Column("nivel_inicial", "Energia no início", replace(ENERGY_LEVEL, name="")),
        Column("nivel_final", "Energia no fim", replace(ENERGY_LEVEL, name="")),
    ]
    rows: list[list[Cell]] = [
        [part.title, part.length or None, part.head, part.head.value / gross, start, end]
        for part, start, end in zip(parts, levels, levels[1:], strict=False)
    ]
    return Table("circuito", "Linha de energia do circuito", columns, rows, note=prose(datum))


def _figure(parts: list[Loss], turbine: Loss, levels: list[Quantity], vertical: str) -> Figure:
    x = list(accumulate((part.length for part in parts), initial=0.0))
    z = [level.value for level in levels]
    lost = list(accumulate((0 if p is turbine else p.head.value for p in parts), initial=0.0))
    at = parts.index(turbine)
    side = -5 if x[at] > x[-1] / 2 else 5
    whole: list[Mark] = [
        Line(x, z, style=0, width=1.8),
        Points(x, z, style=0, size=4),
        Label((x[at], (z[at] + z[at + 1]) / 2), f"Turbina: {turbine.head}", (side, 0)),
    ]
    detail: list[Mark] = [Guide("x", end) for end in x[1:-1]]
    for n, part in enumerate(parts):
        if part is not turbine:
            label = f"{part.title}: {part.head}"
            detail.append(Line(x[n : n + 2], lost[n : n + 2], label, width=1.8))
    distance = Axis("Distância ao longo do circuito (m)")
    panels = [
        Panel(whole, distance, Axis(vertical)),
        Panel(detail, distance, Axis("Perda acumulada (m)", inverted=True)),
    ]
    note = prose("Dentro de cada parte, a perda é desenhada como se fosse uniforme.")
    return Figure("Linha de energia e perdas acumuladas", panels, height_cm=8, note=note)


def write(study: Study, losses: Losses, heads: Heads | None) -> None:
    if not (heads and any(map(study.project.given, _BESIDE_THE_PENSTOCK))):
        return
    sheet = study.chapter("linha_energia", "Linha de energia")
    turbine, surface = _turbine(sheet, study, losses, heads), study.project.usina.nivel_montante
    parts = [*losses.upstream, turbine, *losses.downstream]
    top = (surface or study.gross_head).named(ENERGY_LEVEL.at(0))
    levels, draft = [replace(top, typed=None)], sheet.unprinted()  # with the decimals of the others
    for n, part in enumerate(parts, 1):
        levels.append(
            draft.step(level_after, levels[-1], fall=part.head, symbol=ENERGY_LEVEL.at(n))
        )
    datum = "" if surface else "Os níveis são alturas sobre o ponto final da queda bruta."
    table = _table(parts, levels, study.gross_head.value, datum)
    figure = _figure(parts, turbine, levels, "Cota (m)" if surface else "Altura (m)")
    worst = max(losses.parts, key=lambda part: part.head.value)
    sheet.highlight(worst.head, f"Maior perda de carga ({lower_first(worst.title)})")
    sheet.show(
        "A {table} e a {figure} acompanham a energia da água, na vazão de projeto, da tomada à "
        "restituição: cada parte consome a sua perda de carga, e a turbina recebe o restante.",
        table=table,
        figure=figure,
    )
    if len(losses.parts) > 1:
        template = "A parte do circuito com maior perda de carga ({part}) consome {loss}."
        sheet.conclude(template, loss=worst.head, part=lower_first(worst.title))

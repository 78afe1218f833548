"""The chosen penstock's walls, masses and construction cost, as steps and a table."""

from dataclasses import dataclass
from typing import Any

from memorial.calc import appraisal, plates, wall
from memorial.calc.symbols import DIAMETER, LENGTH, WALL
from memorial.document import REACH_COLUMN, Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Line, Panel
from memorial.document.prose import prose
from memorial.model.diameter_route import Stretch, head_at_turbine
from memorial.model.diameter_search import Candidate, DiameterSearch
from memorial.model.wall import allowable_stress
from memorial.notation import Quantity, Symbol
from memorial.notation.choices import chosen


@dataclass(frozen=True)
class _Weighed:
    stretch: Stretch
    draft: Sheet
    diameter: Quantity
    length: Quantity
    mass: Quantity
    cost: Quantity


def _state_walls(sheet: Sheet, search: DiameterSearch, pipe: Candidate) -> None:
    section, legs, theoretical = search.section, search.free, False
    if section.espessuras or all(leg.fixed_wall for leg in legs):
        how = "A espessura é a informada, e descartam-se os diâmetros em que ela não resiste."
    elif section.chapas or any(leg.reach.material.family == "steel" for leg in legs):
        sizes = [each.text().split()[0] for each in section.chapas or plates.STEEL_PLATES]
        how = (
            "Usa-se em cada ponto a chapa mais fina que resiste a essa carga e, no aço, atende à "
            f"espessura mínima construtiva, entre as de {'; '.join(sizes)}\u00a0mm."
        )
    else:
        how = "Cada trecho tem a espessura que o seu ponto mais carregado exige."
        theoretical = True
    sheet.say(
        "A carga na parede é a estática, mais uma sobrepressão que cresce linearmente até {share} "
        "da queda bruta, na turbina. {how} O colapso sob vácuo é verificado à parte.",
        share=section.sobrepressao,
        how=how,
    )
    site = search.site
    assert site.project.conduto
    static = head_at_turbine(sheet.step, site, site.project.conduto)
    share, last = section.sobrepressao, pipe.stretches[-1].leg
    excess = last.heads[1] - last.statics[1]
    if excess > share.value * site.gross_head.value + 1e-6:
        quantity = sheet.quantity(plates.EXCESS_HEAD, excess)
        sheet.say(
            "As chapas cobrem também as cargas com que a parede é verificada: o golpe de aríete "
            "de cada diâmetro e, se houver, a cheia e a elevação na chaminé. No diâmetro "
            "econômico, o acréscimo sobre a carga estática chega assim a {excess:=}.",
            excess=quantity,
        )
        sheet.step(plates.raised_head, static, excess=quantity, id="carga_maxima")
    else:
        share = chosen(share)
        sheet.step(plates.design_head, static, share, gross_head=site.gross_head, id="carga_maxima")
    if theoretical:
        sheet.warn(
            "espessura_teorica",
            "No diâmetro econômico, a parede é a mínima que resiste à pressão interna. Os tubos "
            "comerciais costumam ser mais espessos e mais caros: informe os diâmetros e as "
            "espessuras do catálogo.",
        )
    if len({leg.reach.keys.material for leg in legs}) > 1 and search.price:
        sheet.warn(
            "preco_unico",
            "Os trechos otimizados são de materiais diferentes, mas o preço por massa é um só. "
            "Informe o diâmetro dos trechos a que ele não se aplica.",
        )


def _first_plate(sheet: Sheet, search: DiameterSearch, first: _Weighed) -> None:
    reach = first.stretch.leg.reach
    if reach.material.family != "steel" or not (allowable := allowable_stress(sheet.step, reach)):
        return
    keys, site = reach.keys, search.site
    sheet.step(wall.handling_wall, first.diameter)
    sheet.step(
        plates.welded_capacity,
        allowable,
        keys.eficiencia_solda,
        first.stretch.wall.at(first.draft.index),
        corrosion=keys.sobre_espessura,
        density=site.density,
        gravity=site.gravity,
        diameter=first.diameter,
        title="Maior carga que a primeira chapa suporta",
    )


def _weigh(sheet: Sheet, search: DiameterSearch, stretch: Stretch, diameter: Quantity) -> _Weighed:
    reach = stretch.leg.reach
    length = Quantity(LENGTH, stretch.length) if stretch.share < 1 else chosen(reach.length)
    length, pipes = length.at(sheet.index), reach.keys.quantidade
    density, plate = reach.needed("massa_especifica"), stretch.wall.at(sheet.index)
    if reach.pipes > 1:
        mass = sheet.step(plates.parallel_mass, pipes, density, diameter, wall=plate, length=length)
    else:
        mass = sheet.step(plates.mass, density, diameter, wall=plate, length=length)
    pricing: tuple[Any, ...]
    if stretch.metre_price:
        pricing = plates.cost_by_length, pipes or 1, length, stretch.metre_price
    else:
        pricing = plates.cost_by_mass, mass, search.price
    cost = sheet.step(*pricing, title="Custo do trecho" if sheet.index else "")
    return _Weighed(stretch, sheet, diameter, length, mass, cost)


def _branch_diameters(
    sheet: Sheet, search: DiameterSearch, pipe: Candidate, main: Quantity
) -> dict[int, Quantity]:
    """By the number of pipes side by side."""
    trunk = search.free[0].reach
    diameters = {trunk.pipes: main}
    for stretch in pipe.stretches:
        reach = stretch.leg.reach
        if reach.pipes in diameters:
            continue
        symbol = DIAMETER.at(f"{reach.pipes}r")
        pipes, branches = (
            r.keys.quantidade.at(r.index) if r.keys.quantidade else 1 for r in (trunk, reach)
        )
        diameter = sheet.step(plates.branch_diameter, main, pipes, branches=branches, symbol=symbol)
        if search.section.diametros:
            diameter = Quantity(symbol, stretch.diameter)
            sheet.say("Entre os diâmetros comerciais, adota-se {d:=}.", d=diameter)
        diameters[reach.pipes] = diameter
    return diameters


def _table(weighed: list[_Weighed], totals: list[Quantity]) -> Table:
    whole = Symbol("", "", decimals=0)
    distance = Symbol("", "Distância", "m", decimals=2)
    columns = [
        REACH_COLUMN,
        Column("inicio", "Início", distance),
        Column("comprimento", "Extensão", LENGTH),
        Column("tubulacoes", "Tubos", whole),
        Column("diametro", "Diâmetro", DIAMETER),
        Column("carga_maxima", "Carga máxima", plates.DESIGN_HEAD),
        Column("espessura", "Espessura", WALL),
        Column("massa", "Massa", plates.MASS),
        Column("custo", "Custo", appraisal.BUILD_COST),
    ]
    rows: list[list[Cell]] = [
        [
            *(number, w.stretch.positions[0], w.length, w.stretch.leg.reach.pipes, w.diameter),
            *(max(w.stretch.heads), w.stretch.wall, w.mass, w.cost),
        ]
        for number, w in enumerate(weighed, 1)
    ]
    named = [(each.symbol.description, each) for each in totals]
    title = "Espessuras, massas e custos ao longo do conduto"
    return Table("trechos", title, columns, rows, named, shown=len(rows) > 1)


def _plates_figure(search: DiameterSearch, stretches: list[Stretch]) -> Figure:
    x = [position for each in stretches for position in each.positions]
    needed = []
    for each in stretches:
        # The capacity is linear in the wall, so two of them give the wall for any head.
        bare, unit = (search.capacity(each.leg, each.diameter, wall) for wall in (0, 1e-3))
        needed += [max(head - bare, 0) / (unit - bare) for head in each.heads]
    adopted = [each.wall.value * 1e3 for each in stretches for _ in each.span]
    marks = [Line(x, adopted, "Adotada", width=1.8), Line(x, needed, "Exigida pela pressão")]
    axes = Axis("Distância ao longo do conduto (m)"), Axis("Espessura (mm)", (0, None))
    return Figure("Escalonamento das chapas", [Panel(marks, *axes)], 5.0)


def write_stretches(
    sheet: Sheet, search: DiameterSearch, pipe: Candidate, main: Quantity
) -> Quantity:
    """Returns the construction cost."""
    _state_walls(sheet, search, pipe)
    diameters, several = _branch_diameters(sheet, search, pipe, main), len(pipe.stretches) > 1
    weighed = [
        _weigh(
            sheet.draft(index=str(n) if several else ""), search, s, diameters[s.leg.reach.pipes]
        )
        for n, s in enumerate(pipe.stretches, 1)
    ]
    _first_plate(sheet, search, weighed[0])
    sums = sheet.draft()
    mass = sums.step(plates.total_mass, [each.mass for each in weighed], id="massa")
    cost = sums.step(appraisal.sum_of_costs, [each.cost for each in weighed], id="custo_construcao")
    table = _table(weighed, [mass, cost])
    stepped = any(each.share < 1 for each in pipe.stretches)
    figure = _plates_figure(search, pipe.stretches) if stepped else None
    if several:
        sheet.say(
            "{change}Detalha-se o primeiro trecho, com {length:=}; a {table} traz todos.",
            length=weighed[0].length,
            change=prose(
                "Cada chapa vai até onde a carga, que varia linearmente ao longo do tubo, alcança "
                "a que ela suporta ({figure}). ",
                figure=figure,
            )
            if figure
            else "",
            table=table,
        )
    else:
        sheet.say("Todo o conduto tem {wall:=}.", wall=pipe.stretches[0].wall)
    for each in weighed:
        sheet.include(each.draft, shown=each is weighed[0])
    sheet.include(sums, shown=False)
    sheet.add(table)
    if figure:
        sheet.add(figure)
    sheet.record("espessura", max(each.wall for each in pipe.stretches))
    return cost

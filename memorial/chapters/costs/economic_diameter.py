"""Chapter: the penstock diameter of least total cost."""

from memorial.calc import canal, losses, penstock, plates
from memorial.calc.appraisal import TOTAL_COST
from memorial.calc.symbols import DIAMETER, VELOCITY
from memorial.chapters.costs.appraisal_steps import (
    COST_COLUMNS,
    explain_loss,
    varied_terms,
    write_costs,
)
from memorial.chapters.costs.diameter_stretches import write_stretches
from memorial.chapters.study import Study
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points, money_scale
from memorial.document.tornado import Outcome, Parameter, add_sensitivity
from memorial.model.appraiser import Recovery, Variation
from memorial.model.diameter_search import Costed, DiameterSearch
from memorial.model.sizes import EconomicPipe, Sizes
from memorial.model.states import State
from memorial.notation import Quantity, Symbol, listing
from memorial.notation.bibliography import BRAGA_2019, COELHO_XAVIER_2015

_LOSS = Symbol("h_ec", "Perda de carga no conduto de diâmetro econômico", "m")
_EXCESS = Symbol("", "Acréscimo sobre o menor custo total", "%", decimals=1)
_NEIGHBOURS = 3  # printed on each side of the optimum


def _explain(sheet: Sheet, search: DiameterSearch) -> None:
    section, free = search.section, search.free
    limits = dict.fromkeys(str(leg.reach.needed("velocidade_maxima")) for leg in free)
    sheet.say(
        "Um conduto mais largo custa mais, mas perde menos energia. Como em {first} e {second}, "
        "procura-se o diâmetro de menor custo total, soma da construção com o valor presente da "
        "energia perdida. Comparam-se {which} cuja velocidade não passa de {limits}{regulation}.",
        first=COELHO_XAVIER_2015,
        second=BRAGA_2019,
        which="os diâmetros comerciais informados"
        if section.diametros
        else sheet.text("os diâmetros múltiplos de {step}", step=section.passo),
        limits=listing(limits, "ou"),
        regulation=f" e cujo índice de regulação não passa de {section.limite_regulacao}"
        if section.limite_regulacao
        else "",
    )
    if len(free) < len(search.legs):
        sheet.say(
            "Os trechos de diâmetro informado ficam como estão, e não entram nas massas nem nos "
            "custos deste capítulo."
        )


def _row(each: Costed, best: Costed) -> list[Cell]:
    pipe = each.pipe
    costs = each.construction, each.energy, each.total
    return [pipe.diameter, pipe.velocity, pipe.loss, pipe.mass, *costs, each.total / best.total - 1]


def _tables(scanned: list[Costed], best: Costed) -> tuple[Table, Table]:
    """The optimum's neighbours, for the page, and all the candidates, for the data formats."""
    columns = [
        Column("diametro", "Diâmetro", DIAMETER),
        Column("velocidade", "Velocidade", VELOCITY),
        Column("perda", "Perda", _LOSS),
        Column("massa", "Massa", plates.TOTAL_MASS),
        *COST_COLUMNS,
        Column("acrescimo", "Acréscimo", _EXCESS),
    ]
    rows, at = [_row(each, best) for each in scanned], scanned.index(best)
    near = rows[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS + 1]
    return (
        Table("", "Custos dos diâmetros vizinhos ao econômico", columns, near),
        Table("diametros", "Custos dos diâmetros pesquisados", columns, rows, shown=False),
    )


def _curves(scanned: list[Costed], best: Costed, bondschu: float) -> Figure:
    near = [each for each in scanned if each.total <= 3 * best.total]
    scale, unit = money_scale(max(each.total for each in near))
    sizes = [each.pipe.diameter * 1e3 for each in near]
    marks: list[Mark] = [
        Line(sizes, [each.total / scale for each in near], "Total", 0, width=1.9),
        Line(sizes, [each.construction / scale for each in near], "Construção", 1),
        Line(sizes, [each.energy / scale for each in near], "Energia perdida", 2),
        Points([best.pipe.diameter * 1e3], [best.total / scale], "Diâmetro econômico", 0, 7),
    ]
    if sizes[0] / 1.5 <= bondschu * 1e3 <= sizes[-1] * 1.5:
        marks.append(Guide("x", bondschu * 1e3, "Bondschu"))
    axes = Axis("Diâmetro interno (mm)"), Axis(f"Custo ({unit})", (0, None))
    return Figure("Custos do conduto forçado em função do diâmetro", [Panel(marks, *axes)], 6.0)


def _state_bounds(sheet: Sheet, search: DiameterSearch, best: Costed) -> None:
    """Say so when the optimum has no feasible neighbour on one side."""
    sizes = search.diameters()
    at = sizes.index(best.pipe.diameter)
    for side, neighbour in (("menor", at - 1), ("maior", at + 1)):
        if not 0 <= neighbour < len(sizes):
            template = (
                "O diâmetro econômico é o {side} dos pesquisados. Pode haver outro mais barato."
            )
            sheet.warn("otimo_no_limite", template, side=side)
        elif isinstance(why := search.costed(sizes[neighbour]), str):
            sheet.say("Ele é o {side} diâmetro viável: no seguinte, {why}.", side=side, why=why)


def _flow_in(sheet: Sheet, study: Study, pipes: Quantity | None) -> Quantity:
    if pipes and pipes.value > 1:
        return sheet.step(losses.flow_per_pipe, study.design_flow, pipes)
    return study.design_flow


def _write_search(sheet: Sheet, study: Study, found: EconomicPipe) -> Quantity:
    search, scanned, best, draft = found.search, found.scanned, found.best, sheet.draft()
    diameter = sheet.record("diametro", found.diameter)
    flow = _flow_in(draft, study, search.free[0].reach.keys.quantidade)
    draft.step(losses.velocity, flow, diameter, id="velocidade")
    bondschu = draft.step(penstock.bondschu, flow, study.gross_head, id="diametro_bondschu")
    (near, every), figure = _tables(scanned, best), _curves(scanned, best, bondschu.value)
    sheet.say(
        "O menor custo total é o de {diameter:=} ({figure} e {table}). A fórmula de Bondschu, que "
        "não leva em conta os preços, dá {bondschu}.",
        diameter=diameter,
        figure=figure,
        table=near,
        bondschu=bondschu,
    )
    _state_bounds(sheet, search, best)
    for block in (figure, near, every):
        sheet.add(block)
    sheet.include(draft, shown=False)
    return diameter


def _check_regulation(sheet: Sheet, search: DiameterSearch, diameter: float) -> None:
    """It is checked on the pipe that will be built, which a given diameter may fail."""
    limit, study = search.section.limite_regulacao, search.site
    if not (limit and study.project.conduto):
        return
    given = study.project.conduto.is_sized
    parts = [leg.part for leg in search.legs] if given else search.all_parts(diameter)
    speeds = [
        Quantity(VELOCITY, float(part.velocity(study.design_flow.value))).at(leg.reach.index)
        for leg, part in zip(search.legs, parts, strict=True)
    ]
    lengths = [leg.reach.length for leg in search.legs]
    index = sheet.step(
        plates.regulation, lengths, speeds, gross_head=study.gross_head, id="regulacao"
    )
    title = "Regulação da turbina (L·V/Hb)"
    advice, state = "Aumente o diâmetro.", State.DESIGN_FLOW
    sheet.check("regulacao", title, index, "≤", limit, advice=advice, state=state, sized=not given)


def _write_costs(
    sheet: Sheet, search: DiameterSearch, best: Costed, built: Quantity, recovery: Recovery
) -> Quantity:
    study = search.site
    loss = sheet.quantity(_LOSS, best.pipe.loss, id="perda")
    sheet.say(
        "Com as fórmulas e as singularidades do capítulo do conduto forçado, a perda de carga "
        "nesse diâmetro é {loss:=}, na vazão de projeto.",
        loss=loss,
    )
    water = study.density, study.gravity, study.design_flow
    power = sheet.step(canal.lost_power, *water, loss, id="potencia_perdida")
    explain_loss(search.appraiser, sheet, best.pipe.parts)
    return write_costs(search.appraiser, sheet, built, power, best.pipe.parts, recovery)[-1]


def _compare_given(sheet: Sheet, search: DiameterSearch, best: Costed) -> None:
    sheet.say("O projeto informa o diâmetro, que é mantido: o econômico serve só de comparação.")
    given = search.free[0].reach.diameter
    uniform = search.all_parts(given.value) == [leg.part for leg in search.legs]
    if uniform and isinstance(own := search.costed(given.value), Costed):
        sheet.say(
            "Pelos mesmos critérios, o diâmetro informado, de {given}, tem custo total de {total}, "
            "contra {least} do econômico.",
            given=given,
            total=sheet.quantity(TOTAL_COST, own.total, id="custo_informado"),
            least=Quantity(TOTAL_COST, best.total),
        )


def _write_sensitivity(sheet: Sheet, search: DiameterSearch) -> None:
    def redo(varied: Variation) -> Outcome:
        best = search.best(varied)
        return [best.total, best.pipe.diameter, best.pipe.mass] if best else [None] * 3

    parameters = varied_terms(search.appraiser, redo, {})
    title = "Preço do conduto"
    parameters.append(
        Parameter(title, lambda k: redo(Variation(prices={"conduto": k})), search.price)
    )
    columns = [
        COST_COLUMNS[-1],
        Column("diametro", "Diâmetro", DIAMETER),
        Column("massa", "Massa", plates.TOTAL_MASS),
    ]
    sheet.heading("Sensibilidade do diâmetro econômico")
    subject, base = "do diâmetro econômico", redo(Variation())
    followed = {"diametro": "o diâmetro econômico"}
    variation = search.site.project.variation
    add_sensitivity(sheet, variation, "sensibilidade", subject, columns, base, parameters, followed)


def write(study: Study, sizes: Sizes, recovery: Recovery) -> None:
    pipe = study.project.conduto
    assert pipe
    assert sizes.penstock
    search, best = sizes.penstock.search, sizes.penstock.best
    sheet = study.chapter("diametro_economico", "Diâmetro econômico do conduto forçado")
    sheet.heading("Busca do diâmetro")
    _explain(sheet, search)
    diameter = _write_search(sheet, study, sizes.penstock)
    _check_regulation(sheet, search, diameter.value)
    if pipe.is_sized:
        _compare_given(sheet, search, best)
    else:
        sheet.say("Os capítulos seguintes usam esse diâmetro e as espessuras definidas adiante.")
    sheet.heading("Espessuras e custo de construção")
    construction = write_stretches(sheet, search, best.pipe, diameter)
    sheet.heading("Energia perdida e custo total")
    total = _write_costs(sheet, search, best, construction, recovery)
    _write_sensitivity(sheet, search)
    sheet.highlight(diameter, "Diâmetro econômico do conduto forçado")
    sheet.conclude(
        "O diâmetro econômico do conduto forçado é de {diameter}, com construção estimada em "
        "{construction} e custo total, incluída a energia perdida, de {total}. {outcome}",
        diameter=diameter,
        construction=construction,
        total=total,
        outcome="O projeto mantém o diâmetro informado." if pipe.is_sized else "Ele é o adotado.",
    )

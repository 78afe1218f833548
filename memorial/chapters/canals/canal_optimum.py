"""The sections of a canal's chapter that choose its section and test that choice."""

import numpy as np

from memorial.calc import appraisal, canal
from memorial.calc.symbols import VELOCITY
from memorial.chapters.costs.appraisal_steps import COST_COLUMNS, varied_terms
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Band, Contours, Figure, Mark, Panel, Points, money_scale
from memorial.document.prose import prose
from memorial.document.tornado import Outcome, add_sensitivity
from memorial.model.appraiser import Variation
from memorial.model.canal_reaches import CanalReach
from memorial.model.canal_search import SPAN, STEP, Choice, Optimum, SectionGrid
from memorial.notation import Quantity, counted, format_number, listing, upper_first
from memorial.notation.bibliography import BRAGA_2019

_SIZE_COLUMNS = [Column("base", "Base", canal.BASE), Column("profundidade", "Lâmina", canal.DEPTH)]
_COMPARED = [key for key, lining in canal.LININGS.items() if lining.ground]
_MAP_LEVELS = np.array([1.02, 1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 3])  # times the least cost


def _warn_of_edges(sheet: Sheet, optimum: Optimum) -> None:
    grid, choice = optimum.grid, optimum.choice
    edges, remedies = [], []
    for name, axis, value in (
        ("base", grid.bases, choice.base),
        ("profundidade", grid.depths, choice.depth),
    ):
        if len(axis) > 1 and value in (axis[0], axis[-1]):
            edges.append(f"a {'menor' if value == axis[0] else 'maior'} {name}")
            remedies.append(f"{'reduza' if value == axis[0] else 'aumente'} a {name} mínima")
    if edges:
        sheet.warn(
            "otimo_no_limite",
            "A seção ótima{where} está no limite da busca, pois tem {edges} entre as "
            "pesquisadas. Pode haver outra mais barata: se a obra permitir, {remedies}.",
            where=optimum.where,
            edges=listing(edges),
            remedies=listing(remedies),
        )


def _cost_map(optimum: Optimum) -> Figure:
    grid, choice = optimum.grid, optimum.choice
    scale, unit = money_scale(choice.total)
    columns = grid.bases <= max(2.2 * choice.base, grid.bases[0] + 1.5 * choice.depth, 1.5)
    rows = grid.depths <= max(2 * choice.depth, grid.depths[0] + 1)
    bases, depths = grid.bases[columns], grid.depths[rows]
    totals = np.where(grid.feasible, grid.costs()[1], np.nan)[np.ix_(rows, columns)] / scale
    levels = sorted({float(f"{level:.3g}") for level in _MAP_LEVELS * choice.total / scale})
    assert grid.reach.velocity_limit
    least_area = grid.appraiser.site.design_flow.value / grid.reach.velocity_limit.value
    side = grid.reach.side.value
    least_depth = 2 * least_area / (bases + np.sqrt(bases**2 + 4 * side * least_area))
    marks: list[Mark] = [
        Contours(bases, depths, totals, levels),
        Points([choice.base], [choice.depth], "Seção ótima", style=1, size=8),
    ]
    if least_depth.max() > depths[0]:
        label = f"Velocidade acima de {grid.reach.velocity_limit}"
        marks.insert(0, Band(bases, 0 * bases, least_depth, label, "warning"))
    margin = (bases[-1] - bases[0]) / 60
    x = Axis("Largura da base (m)", (bases[0] - margin, bases[-1]))
    y = Axis("Profundidade da água (m)", (depths[0], depths[-1]))
    note = prose(f"Curvas de igual custo total, em {unit}, em torno da seção ótima.")
    return Figure(f"Custo total das seções{optimum.where}", [Panel(marks, x, y)], 7.0, note=note)


def _state(sheet: Sheet, optimum: Optimum) -> None:
    reach, choice = optimum.grid.reach, optimum.choice
    draft = reach.draft(sheet)
    assert reach.keys.otimizar
    draft.assume(reach.keys.otimizar.base_minima, reach.keys.otimizar.profundidade_minima)
    base = draft.record("otimo.base", optimum.base)
    depth = draft.record("otimo.profundidade", optimum.depth)
    total = draft.quantity(appraisal.TOTAL_COST, choice.total, id="otimo.custo_total")
    draft.say(
        "Das {count} pesquisadas{where}, {feasible} à velocidade máxima, de {limit}. A de menor "
        "custo total, {total}, tem {base} de base e {depth} de lâmina d’água{outcome}.{bound}",
        count=counted(optimum.grid.feasible.size, "seção", "seções"),
        where=f" para o trecho {reach.number}" if reach.index else "",
        feasible=counted(int(optimum.grid.feasible.sum()), "atende", "atendem"),
        limit=reach.velocity_limit,
        total=total,
        base=base,
        depth=depth,
        outcome=". Ela serve só de comparação, pois o projeto informa a seção"
        if reach.is_sized
        else ", e é a adotada",
        bound=" Sem o limite de velocidade, uma seção menor sairia mais barata."
        if optimum.grid.is_held_by_velocity
        else "",
    )
    _warn_of_edges(draft, optimum)
    sheet.include(draft)


def _dearest(optima: list[Optimum]) -> Optimum:
    return max(optima, key=lambda each: each.choice.total)


def write_search(sheet: Sheet, optima: list[Optimum]) -> None:
    sheet.heading("Seção ótima")
    sheet.say(
        "Uma seção maior custa mais para escavar, mas perde menos energia. Pelo método de "
        "{source}, procura-se a de menor custo total, soma da construção com o valor presente da "
        "energia perdida. As dimensões não fixadas variam de {step} em {step}, até {span} acima "
        "das mínimas.",
        source=BRAGA_2019,
        step=f"{format_number(STEP)}\u00a0m",
        span=f"{format_number(SPAN)}\u00a0m",
    )
    for optimum in optima:
        _state(sheet, optimum)
    if mapped := [each for each in optima if min(each.grid.feasible.shape) > 1]:
        figure = _cost_map(_dearest(mapped))
        sheet.show("A {figure} mostra como o custo varia com as dimensões.", figure=figure)


def _with_lining(optimum: Optimum, lining: str) -> Choice | str:
    """The optimum under that lining's own n, velocity limit and slope, or why there is none."""
    reach, appraiser = optimum.grid.reach, optimum.grid.appraiser
    if lining == reach.keys.revestimento:
        return optimum.choice
    other = reach.changed(revestimento=lining, coeficiente=None, velocidade_maxima=None)
    if other.in_soil != reach.in_soil:
        other = other.changed(talude=None)
    ground = other.keys.terreno
    assert ground
    if not (other.in_soil or ground.espessura_solo):
        return "falta a espessura do solo"
    grid = SectionGrid(appraiser, other)
    if missing := [key for key in grid.amounts if not getattr(appraiser.terms.precos, key)]:
        return f"falta informar {listing(missing)} em economia.precos"
    return grid.best() or "nenhuma seção é viável"


def _verdict(reach: CanalReach, choices: dict[str, Choice]) -> str:
    """Which lining is cheapest, and why the project's own stays if it is another."""
    key = min(choices, key=lambda key: choices[key].total)
    if key == reach.keys.revestimento:
        return " O revestimento adotado é o de menor custo total." if len(choices) > 1 else ""
    lining, why = canal.LININGS[key], ""
    soil = reach.keys.terreno and reach.keys.terreno.espessura_solo
    height = Quantity(
        canal.HEIGHT, canal.height(choices[key].depth, freeboard=reach.keys.borda_livre.value)
    )
    if lining.ground == "soil" and soil and soil.value < height.value:
        why = f", mas ele teria {height} de altura, e a capa de solo tem {soil}"
    return (
        f" O menor custo total é o do canal em {lining.name}{why}. O projeto mantém o canal em "
        f"{reach.lining_name}."
    )


def write_linings(sheet: Sheet, optima: list[Optimum]) -> None:
    rows: list[list[Cell]] = []
    gaps: dict[str, None] = {}
    for optimum in optima:
        reach, choices = optimum.grid.reach, {}
        for key in _COMPARED:
            found, name = _with_lining(optimum, key), canal.LININGS[key].name
            if isinstance(found, str):
                gaps[f"{name} ({found})"] = None
                continue
            choices[key] = found
            label = f"Trecho {reach.number}: {name}" if reach.index else upper_first(name)
            sizes = found.base, found.depth, found.velocity
            rows.append([label, *sizes, found.construction, found.energy, found.total])
    columns = [Column("revestimento", "Canal em"), *_SIZE_COLUMNS]
    columns += [Column("velocidade", "Velocidade", VELOCITY), *COST_COLUMNS]
    note = prose("Não entram na comparação: {gaps}.", gaps=listing(gaps)) if gaps else prose("")
    table = Table("revestimentos", "Seção ótima de cada revestimento", columns, rows, note=note)
    sheet.heading("Comparação entre revestimentos")
    sheet.show(
        "A {table} repete a busca para cada revestimento, com o coeficiente de Manning, a "
        "velocidade máxima e o talude próprios dele. A escolha depende também da geologia: o "
        "canal em solo supõe a rocha abaixo do fundo, e os demais, logo sob a capa de solo."
        "{verdict}",
        table=table,
        verdict="" if reach.index else _verdict(reach, choices),
    )


def write_sensitivity(sheet: Sheet, optima: list[Optimum]) -> None:
    detailed, appraiser = _dearest(optima), optima[0].grid.appraiser

    def outcome(choices: list[Choice | None]) -> Outcome:
        found = [each for each in choices if each]
        if len(found) < len(choices):
            return [None] * 3
        own = found[optima.index(detailed)]
        return [sum(each.total for each in found), own.base, own.depth]

    def redo(varied: Variation) -> Outcome:
        return outcome([each.grid.best(varied) for each in optima])

    prices = {key: price for each in optima for key, price in each.grid.prices.items()}
    sheet.heading("Sensibilidade da seção ótima")
    if optima[1:]:
        template = "O custo é o de todos os trechos otimizados; as dimensões são as{where}."
        sheet.say(template, where=detailed.where)
    add_sensitivity(
        sheet,
        appraiser.site.project.variation,
        "sensibilidade",
        "da seção ótima",
        [COST_COLUMNS[-1], *_SIZE_COLUMNS],
        outcome([each.choice for each in optima]),
        varied_terms(appraiser, redo, prices),
        {"base": "a base ótima", "profundidade": "a lâmina"},
    )

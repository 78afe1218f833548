"""Chapter: a flow measured with a float."""

from memorial.calc import hydrology
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import folded
from memorial.notation import Formula, Quantity, counted
from memorial.notation.bibliography import VIZONI_2022
from memorial.notation.numbers import spell
from memorial.project.sections.gauging import FloatGauging

_USUAL_COEFFICIENTS = (0.8, 0.9)


def _mean(sheet: Sheet, formula: Formula, terms: list[Quantity], id: str) -> Quantity:
    if len(terms) == 1:
        return sheet.record(id, terms[0])
    return sheet.step(formula, terms, id=id)


def _area(sheet: Sheet, section: FloatGauging) -> Quantity:
    sheet.heading("Área molhada")
    count = len(section.profundidades)
    widths = section.largura * (count // len(section.largura))
    drafts = [sheet.draft(index=str(number) * (count > 1)) for number in range(1, count + 1)]
    rows: list[list[Cell]] = []
    areas = []
    for draft, width, depths in zip(drafts, widths, section.profundidades, strict=True):
        verticals = [depth.at(number) for number, depth in enumerate(depths, 1)]
        areas.append(draft.step(hydrology.trapezoid_area, width, depths=verticals))
        typed = "; ".join(spell(depth.rounded()) for depth in depths)
        rows.append([str(len(areas)), width, typed, areas[-1]])
    columns = [
        Column("secao", "Seção"),
        Column("largura", "Largura", hydrology.GAUGED_WIDTH),
        Column("profundidades", "Profundidades (m)"),
        Column("area", "Área", hydrology.GAUGED_AREA),
    ]
    table = Table("secoes", "Seções de medição", columns, rows)
    sheet.say(
        "As profundidades foram medidas em verticais igualmente espaçadas, de uma margem à outra, "
        "em {sections} ({table}).{example}",
        sections=counted(count, "seção", "seções"),
        table=table,
        example=" Mostra-se o cálculo da primeira." * (count > 1),
    )
    sheet.include_one(drafts, 0)
    sheet.add(table)
    return _mean(sheet, hydrology.mean_area, areas, "area")


def _velocity(sheet: Sheet, section: FloatGauging) -> Quantity:
    sheet.heading("Velocidade e vazão")
    count = len(section.tempos)
    drafts = [sheet.draft(index=str(number) * (count > 1)) for number in range(1, count + 1)]
    velocities = [
        draft.step(
            hydrology.float_velocity, section.coeficiente, section.percurso, time.at(draft.index)
        )
        for draft, time in zip(drafts, section.tempos, strict=True)
    ]
    columns = [
        Column("lancamento", "N.º"),
        Column("tempo", "Tempo", hydrology.FLOAT_TIME),
        Column("velocidade", "Velocidade", hydrology.FLOAT_VELOCITY),
    ]
    rows: list[list[Cell]] = [[str(n + 1), section.tempos[n], velocities[n]] for n in range(count)]
    table = Table("lancamentos", "Lançamentos do flutuador", columns, rows, shown=False)
    printed = folded(table, 3)
    sheet.say(
        "O flutuador foi cronometrado {runs} ({table}). Como a água corre mais depressa na "
        "superfície, a velocidade dele é multiplicada por {coefficient:=}.",
        runs=counted(count, "vez", "vezes"),
        table=printed,
        coefficient=section.coeficiente,
    )
    sheet.include_one(drafts, 0)
    sheet.add(table)
    sheet.add(printed)
    return _mean(sheet, hydrology.mean_velocity, velocities, "velocidade")


def write(notebook: Notebook, section: FloatGauging) -> None:
    sheet = notebook.chapter("flutuador", "Medição de vazão com flutuador")
    sheet.say(
        "A vazão é o produto da área molhada média pela velocidade média da água, como em "
        "{source}. O método serve para uma avaliação preliminar e vale para o dia da medição.",
        source=VIZONI_2022,
    )
    area, velocity = _area(sheet, section), _velocity(sheet, section)
    flow = sheet.step(hydrology.gauged_flow, area, velocity, id="vazao")
    if not _USUAL_COEFFICIENTS[0] <= section.coeficiente.value <= _USUAL_COEFFICIENTS[1]:
        sheet.warn(
            "coeficiente_fora_da_faixa",
            "O coeficiente do flutuador, {coefficient}, está fora da faixa usual, de 0,80 a 0,90.",
            coefficient=section.coeficiente,
        )
    sheet.highlight(flow)
    sheet.conclude("A vazão medida com o flutuador foi de {flow}.", flow=flow)

"""The tables of the energy study: by month, by year and by age of the pipes."""

from dataclasses import replace

import numpy as np

from memorial.calc import ageing, energy
from memorial.calc.friction import FRICTION, REYNOLDS
from memorial.calc.symbols import DIAMETER, NET_HEAD, TOTAL_LOSS, TURBINE_EFFICIENCY
from memorial.chapters.generation.energy_scenarios import Outcome
from memorial.chapters.generation.energy_tailwater import with_tailwater
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.grids import add_grid, cells, even_symbol, month_grid, season_table
from memorial.document.prose import prose
from memorial.flows.series import Dates
from memorial.notation import Quantity, Symbol
from memorial.notation.months import MONTH_SECONDS, calendar_months

_ENERGY = Symbol("", "Energia", "MWh")
_POWER = Symbol("", "Potência média", "kW")
_HOURS = Symbol("", "Horas com dado", "h", decimals=0)
_COUNT = Symbol("", "Meses", decimals=0)


def _totals(outcome: Outcome) -> list[tuple[str, Quantity]]:
    results = outcome.annual, outcome.daily, outcome.capacity_factor
    return [(each.symbol.description, each) for each in results if each]


def _turbined(design_flow: float) -> Symbol:
    """With the decimals that a small plant's flows need."""
    return replace(energy.TURBINED_FLOW, decimals=3 if design_flow >= 0.5 else 5)


def _monthly_steps(outcome: Outcome) -> Table:
    """The columns of Leite's tables 12 to 17."""
    result, model = outcome.run, outcome.run.model
    operation = result.operation
    running = operation.flow > 0
    pipes = model.circuit.pipes
    reynolds, friction = np.full((2, len(running)), np.nan)
    if pipes:
        pipe = max(pipes, key=lambda each: float(each.loss(model.design_flow)))
        for units in np.unique(operation.units[running]):
            steps, open_pipe = operation.units == units, pipe.with_units(int(units), model.units)
            reynolds[steps] = open_pipe.reynolds(operation.flow[steps])
            friction[steps] = open_pipe.friction_factor(operation.flow[steps])
    numbers = np.column_stack(
        [
            operation.flow,
            reynolds,
            friction,
            operation.loss,
            operation.head,
            operation.turbine_efficiency,
            operation.power,
            result.energies,
        ]
    )
    rows: list[list[Cell]] = [
        [date, *cells(row)] for date, row in zip(result.dates, numbers, strict=True)
    ]
    power_decimals = int(np.clip(4 - np.floor(np.log10(max(operation.power.max() / 1e3, 1))), 1, 3))
    columns = [
        Column("mes", "Mês"),
        Column("vazao", "Vazão turbinada", _turbined(model.design_flow)),
        Column("reynolds", "Reynolds", replace(REYNOLDS, decimals=0)),
        Column("fator_atrito", "Fator de atrito", replace(FRICTION, decimals=5)),
        Column("perda", "Perda de carga", TOTAL_LOSS),
        Column("queda_liquida", "Queda líquida", NET_HEAD),
        Column("rendimento", "Rendimento da turbina", TURBINE_EFFICIENCY),
        Column("potencia", "Potência", replace(energy.STEP_POWER, decimals=power_decimals)),
        Column("energia", "Energia", energy.STEP_ENERGY),
    ]
    note = "Reynolds e fator de atrito do trecho de maior perda." if len(pipes) > 1 else ""
    title = outcome.titled("Energia gerada mês a mês")
    return Table("mensal", title, columns, rows, _totals(outcome), prose(note))


def _monthly_sums(outcome: Outcome) -> Table:
    months = outcome.run.totals("M")
    numbers = [months.seconds, months.volumes / months.seconds, months.powers, months.energies]
    columns = [
        Column("mes", "Mês"),
        Column("horas", "Horas com dado", _HOURS),
        Column("vazao", "Vazão turbinada média", _turbined(outcome.run.model.design_flow)),
        Column("potencia", "Potência média", even_symbol(_POWER, months.powers.max())),
        Column("energia", "Energia", energy.STEP_ENERGY),
    ]
    rows = [[d, *cells(row)] for d, row in zip(months.dates, np.transpose(numbers), strict=True)]
    title = outcome.titled("Energia gerada mês a mês")
    return Table("mensal", title, columns, rows, _totals(outcome))


def _yearly(outcome: Outcome, installed: Quantity) -> Table:
    years = outcome.run.totals("Y")
    numbers = [years.seconds, years.energies, years.powers, years.powers / installed.value]
    columns = [
        Column("ano", "Ano"),
        Column("horas", "Horas com dado", _HOURS),
        Column("energia", "Energia", even_symbol(_ENERGY, years.energies.max())),
        Column("potencia", "Potência média", even_symbol(_POWER, years.powers.max())),
        Column("fator_capacidade", "Fator de capacidade", energy.CAPACITY_FACTOR),
    ]
    rows = [[d, *cells(row)] for d, row in zip(years.dates, np.transpose(numbers), strict=True)]
    return Table("anual", outcome.titled("Energia gerada ano a ano"), columns, rows)


def _with_filled(table: Table, filled: Dates) -> Table:
    """One more column, for the months whose flow comes from a neighbouring station."""
    dates = np.array([row[0] for row in table.data_rows])
    counts = (filled.astype(dates.dtype) == dates[:, np.newaxis]).sum(axis=1).tolist()
    if not any(counts):
        return table
    column, added = Column("meses_preenchidos", "Meses preenchidos", _COUNT), counts
    if dates.dtype == filled.dtype:
        column = Column("preenchido", "Preenchido")
        added = ["sim" if count else "" for count in counts]
    rows = [[*row, cell] for row, cell in zip(table.data_rows, added, strict=True)]
    return replace(table, columns=[*table.columns, column], rows=rows)


def add_series_tables(
    sheet: Sheet,
    outcome: Outcome,
    installed: Quantity,
    filled: Dates,
    *,
    in_full: bool,
    as_grid: bool,
) -> None:
    """The data formats always get the rows. The page gets them, or a grid, or neither."""
    monthly = _monthly_sums(outcome) if outcome.run.is_daily else _monthly_steps(outcome)
    tables = [
        sheet.add(replace(_with_filled(table, filled), shown=in_full), to_appendix=True)
        for table in (with_tailwater(monthly, outcome.run), _yearly(outcome, installed))
    ]
    if in_full:
        template = "Em apêndice, a {months} dá os valores de cada mês, e a {years}, os de cada ano."
        sheet.say(template, months=tables[0], years=tables[1])
    elif as_grid:
        months = outcome.run.totals("M")
        title = outcome.titled("Energia gerada por mês e por ano")
        grid = month_grid("grade", title, months.dates, months.energies, _ENERGY, "Total")
        if np.any(np.diff(outcome.run.dates).astype(int) > 1):
            grid.note = prose("Onde há falhas, somam-se apenas os dias e os meses que têm dado.")
        grid = add_grid(sheet, grid, filled)
        sheet.say("Os valores de cada mês e de cada ano estão na {grid}, em apêndice.", grid=grid)


def seasonal_table(outcomes: list[Outcome]) -> Table | None:
    """None if some month of the year has no data."""
    months = calendar_months(outcomes[0].run.dates)
    seconds = np.bincount(months, outcomes[0].run.seconds, minlength=12)
    if not seconds.all():
        return None
    rows = {
        each.name if len(outcomes) > 1 else "Média": np.bincount(months, each.run.energies)
        / seconds
        * MONTH_SECONDS
        for each in outcomes
    }
    return season_table("sazonalidade", "Energia média em cada mês do ano", rows, _ENERGY)


def age_tables(outcomes: list[Outcome]) -> list[Table]:
    age = Column("idade", "Idade", ageing.AGE)
    first, year = outcomes[0].mean_power, energy.YEAR_HOURS.value
    generation: list[list[Cell]] = [
        [
            each.age,
            each.annual,
            each.capacity_factor,
            (first - each.mean_power) * year if each.reduction and each.annual else None,
            first - each.mean_power if each.reduction else None,
            each.reduction,
            each.unit_reduction,
            *([each.firm] if each.firm else []),
        ]
        for each in outcomes
    ]
    columns = [
        age,
        Column("energia_anual", "Energia anual", energy.ANNUAL_ENERGY),
        Column("fator_capacidade", "Fator de capacidade", energy.CAPACITY_FACTOR),
        Column("energia_perdida", "Energia perdida", Symbol("", "Energia perdida", "MWh")),
        Column("potencia_perdida", "Potência média perdida", Symbol("", "Potência perdida", "kW")),
        Column("reducao", "Redução", energy.REDUCTION),
        Column("pgp", "Redução por metro", energy.UNIT_REDUCTION),
        *(
            [Column("energia_firme", "Energia firme", energy.FIRM_POWER)]
            if outcomes[0].firm
            else []
        ),
    ]
    sections: list[list[Cell]] = [
        [o.age, o.diameter, o.roughness, o.diameter.value - 2 * o.roughness.value, o.section_loss]
        for o in outcomes
        if o.diameter and o.roughness
    ]
    section_columns = [
        age,
        Column("diametro", "Diâmetro nominal", DIAMETER),
        Column("rugosidade", "Rugosidade", ageing.AGED_ROUGHNESS),
        Column("diametro_livre", "Diâmetro livre", Symbol("", "Diâmetro livre", "mm", decimals=1)),
        Column("reducao_secao", "Redução da seção", ageing.SECTION_LOSS),
    ]
    note = prose("No menor diâmetro que envelhece. As perdas de carga usam o diâmetro nominal.")
    return [
        Table("resumo", "Geração em cada idade da tubulação", columns, generation),
        Table("secao", "Redução da seção de escoamento", section_columns, sections, note=note),
    ][: 1 + bool(sections)]

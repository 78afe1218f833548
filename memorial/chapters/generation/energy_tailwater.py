"""The tailwater's part in the energy study: the rule, the worked step and the tables' column."""

from dataclasses import replace

import numpy as np

from memorial.calc import energy
from memorial.calc.river_section import FLOW
from memorial.chapters.study import Study
from memorial.document import Column, Sheet, Table
from memorial.document.grids import cells
from memorial.model.operation import RatedPlant, Run
from memorial.model.plant_tailwater import PlantTailwater, is_impulse
from memorial.notation import Quantity

_NOTABLE_GAP = 0.02  # adopted: of the gross head, between the curve and the design's level


def state_tailwater(sheet: Sheet, study: Study, rated: RatedPlant) -> None:
    if not (tailwater := rated.tailwater):
        if rated.curve and rated.curve.at_powerhouse and is_impulse(study):
            sheet.say("A queda termina no injetor, e a curva de jusante não a altera.")
        if rated.drowning_flow is not None:
            sheet.say(
                "Com mais de {flow} no rio, o nível de jusante alcança o injetor, e a usina para.",
                flow=sheet.quantity(FLOW, rated.drowning_flow),
            )
        return
    sheet.say(
        "A queda bruta varia com o nível de jusante, lido na sua curva para toda a vazão do rio, "
        "turbinada ou não. A de projeto, {gross:=}, corresponde a {level:=}.",
        gross=study.gross_head,
        level=tailwater.reference.named(energy.DESIGN_TAILWATER),
    )
    level = float(tailwater.curve.level(study.design_flow.value))
    if abs(level - tailwater.reference.value) > _NOTABLE_GAP * study.gross_head.value:
        sheet.warn(
            "jusante_divergente",
            "Na vazão de projeto, a curva de jusante dá {found}, mas a queda bruta de projeto foi "
            "medida até {stated}. A energia segue a curva: confira as cotas.",
            found=sheet.quantity(energy.STEP_TAILWATER, level),
            stated=tailwater.reference,
        )


def worked_gross_head(
    sheet: Sheet, study: Study, tailwater: PlantTailwater, river_flow: float
) -> Quantity:
    level = sheet.quantity(energy.STEP_TAILWATER, tailwater.curve.level(river_flow))
    sheet.say(
        "O rio leva então {flow}, e a curva de jusante dá {level:=}.",
        flow=sheet.quantity(FLOW, river_flow),
        level=level,
    )
    design = tailwater.reference.named(energy.DESIGN_TAILWATER)
    return sheet.step(energy.step_gross_head, study.gross_head, design=design, level=level)


def with_tailwater(table: Table, result: Run) -> Table:
    """One more column, after the flow's, in a table with a row for each month."""
    if result.levels is None:
        return table
    _, month = np.unique(result.dates.astype("datetime64[M]"), return_inverse=True)
    counts = np.bincount(month, ~np.isnan(result.levels))
    means = np.bincount(month, np.nan_to_num(result.levels)) / np.where(counts, counts, np.nan)
    at = 1 + [column.id for column in table.columns].index("vazao")
    title = "Nível de jusante médio" if result.is_daily else "Nível de jusante"
    column = Column("nivel_jusante", title, energy.STEP_TAILWATER)
    pairs = zip(table.data_rows, cells(means), strict=True)
    rows = [[*row[:at], level, *row[at:]] for row, level in pairs]
    return replace(table, columns=[*table.columns[:at], column, *table.columns[at:]], rows=rows)

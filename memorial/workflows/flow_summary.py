"""What a flow file holds, in a few lines of plain text: the answer of `memorial vazoes`."""

from pathlib import Path

from memorial.calc.hydrology import duration_flow
from memorial.errors import InputError, Problem
from memorial.flows.dates import parse_start
from memorial.flows.labels import parse_flow_unit
from memorial.flows.reader import read_flows
from memorial.flows.record import Selection, gap_summary
from memorial.flows.screening import screen
from memorial.flows.series import counted_steps
from memorial.notation.months import format_date
from memorial.notation.numbers import format_number
from memorial.notation.words import upper_first


def _flow(value: float) -> str:
    return f"{format_number(float(value), digits=5)} m³/s"


def summarise(
    path: Path,
    *,
    station: str | None = None,
    sheet: str | None = None,
    column: str | None = None,
    unit: str | None = None,
    start: str | None = None,
) -> str:
    try:
        flow_unit = parse_flow_unit(unit) if unit else None
    except ValueError as error:
        raise InputError(Problem(str(error), key="unidade")) from error
    try:
        first = parse_start(start) if start else None
    except ValueError as error:
        raise InputError(Problem(str(error), key="inicio")) from error
    record = read_flows(path, Selection(station or "", sheet or "", column or "", flow_unit, first))
    record.log.warnings.update(screen(record.series))
    series, values = record.series, record.series.values
    facts = {
        "Conteúdo": upper_first(record.origin),
        "Passo": "diário" if series.is_daily else "mensal",
        "Período": f"{format_date(series.dates[0])} a {format_date(series.dates[-1])}",
        "Com dado": counted_steps(series, values.size),
        "Meses completos": format_number(record.complete_months, 0),
        "Anos completos": str(len(series.complete_years())),
        "Falhas": gap_summary(series) or "nenhuma",
        "Vazão média": _flow(values.mean()),
        "Q95": _flow(duration_flow(values, 0.95)),
        "Mínima": _flow(values.min()),
        "Máxima": _flow(values.max()),
    }
    lines = [f"{name + ':':<17}{text}" for name, text in facts.items()]
    for title, items in (("Notas", record.log.notes), ("Avisos", record.log.warnings.values())):
        if items:
            lines += ["", f"{title}:", *(f"  - {item}" for item in items)]
    return "\n".join(lines)

"""ANA's HidroWeb exports, and other tables with a row for each month and a column for each day."""

import re
from calendar import monthrange
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date
from functools import partial

from memorial.flows import labels
from memorial.flows.dates import DateColumns, settle, stamp_of, unreadable_date
from memorial.flows.numbers import NumberReader, is_gap, is_number, whole_number
from memorial.flows.readings import Reading, flow_of, series_of, stray_row
from memorial.flows.record import Candidate, FlowRecord, Log, Selection, some
from memorial.flows.table import Row, Table, cell_at, filled_width, key_of
from memorial.notation.months import format_date, month_of
from memorial.notation.words import counted

_DAY = re.compile(r"(vazao|cota|chuva|dia|d|q|)([0-9]{1,2})")
_DATE_TITLES = ("data", "datahora", "datahoradado")  # of the site, and of its two web services
_FEWEST_DAYS = 20  # with fewer such titles, the row is not this header
_LEVELS = {1: "brutos", 2: "consistidos"}
_MEASURES = {"cota": "cotas (níveis d’água)", "chuva": "chuvas"}
_STATUSES = {2: "estimado", 3: "duvidoso", 4: "régua seca"}


@dataclass(frozen=True)
class _Header:
    row: int
    keys: list[str]
    days: dict[int, int]  # the column of each day
    official: bool

    def column(self, key: str) -> int | None:
        return self.keys.index(key) if key in self.keys else None

    def whole(self, row: Row, key: str) -> int | None:
        at = self.column(key)
        return None if at is None else whole_number(cell_at(row, at))


@dataclass(frozen=True)
class _Month:
    row: int
    level: int
    days: list[Reading]
    mean: Reading | None


def _find_header(table: Table) -> _Header | None:
    for at, row in enumerate(table.head):
        if len(row) < _FEWEST_DAYS:
            continue
        keys = [key_of(cell).replace("_", "") for cell in row]  # "Vazao_01" is "Vazao01"
        titles = [(m[1], int(m[2]), c) for c, key in enumerate(keys) if (m := _DAY.fullmatch(key))]
        numbers = [day for _, day, _ in titles]
        prefix = titles[-1][0] if titles else ""
        if len(titles) < _FEWEST_DAYS or not (prefix or numbers[:20] == list(range(1, 21))):
            continue
        if prefix in _MEASURES:
            raise labels.not_flows(table, _MEASURES[prefix], at)
        return _Header(at, keys, {day: c for _, day, c in titles}, prefix == "vazao")
    return None


def _date_columns(table: Table, header: _Header) -> DateColumns:
    if missing := [f"Vazao{day:02d}" for day in range(1, 32) if day not in header.days]:
        message = f"o cabeçalho está danificado, pois falta a coluna {some(missing)}."
        raise table.fault(f"{message} Corrija-o ou baixe o arquivo de novo.", header.row)
    for title in _DATE_TITLES:
        if (at := header.column(title)) is not None:
            return DateColumns(at, numeric=True)
    if header.column("estacaocodigo") is not None:
        message = "o cabeçalho está danificado, pois falta a coluna Data. Corrija-o."
        raise table.fault(message, header.row)
    return DateColumns.split_in(table.head[header.row]) or DateColumns(0)


def _check_alignment(table: Table, header: _Header, rows: list[int]) -> None:
    titles = table.head[header.row]
    width = filled_width(titles)
    for at in rows if table.separator else ():
        row = table.rows[at]
        if not width <= len(row) <= len(titles) + 1 or filled_width(row) > width:
            raise table.misaligned(at, f"a linha tem {len(row)} campos, e o cabeçalho, {width}")
    # Shifted rows may have the right length, but then their codes and days are out of range.
    codes = [c for c, key in enumerate(header.keys) if re.fullmatch("diam..ima|.*status", key)]
    shifted = [
        at
        for at in rows
        for cells in [{cell_at(table.rows[at], c) for c in codes}]
        if any(is_number(cell) and whole_number(cell) not in range(32) for cell in cells)
    ]
    if shifted and (table.separator == "," or 2 * len(shifted) > len(rows)):
        raise table.misaligned(shifted[0], "há vazões nas colunas de dia e de status")


def _name(day: date) -> str:
    return format_date(month_of(day.year, day.month))


def _months(table: Table, header: _Header, rows: list[int], log: Log) -> dict[date, list[_Month]]:
    """The rows that have any value, by month."""
    columns = _date_columns(table, header)
    stamps = {at: columns.stamp(table.rows[at]) for at in rows}
    dated = [(at, stamp) for at, stamp in stamps.items() if stamp]
    undated = [at for at, stamp in stamps.items() if not stamp]
    kept = [at for at, _ in dated]
    stray = stray_row(table, undated, kept or rows, list(header.days.values()), log)
    _check_alignment(table, header, kept if stray is None else [stray, *kept])
    if stray is not None:
        raise unreadable_date(table, stray, columns.first)
    months: dict[date, list[_Month]] = defaultdict(list)
    impossible, mean_at = [], header.column("media")
    for at, when in zip(kept, settle(table, dated, log, monthly=True), strict=True):
        row, first, length = (
            table.rows[at],
            when.replace(day=1),
            monthrange(*when.timetuple()[:2])[1],
        )
        cells = [(day, c) for day, c in header.days.items() if not is_gap(cell_at(row, c))]
        days = [Reading(first.replace(day=d), row[c], at, c) for d, c in cells if 0 < d <= length]
        impossible += [at] * (len(days) < len(cells))
        mean = None
        if mean_at is not None and not is_gap(cell_at(row, mean_at)):
            mean = Reading(first, row[mean_at], at, mean_at)
        if days or mean:
            level = header.whole(row, "nivelconsistencia") or 0
            months[first].append(_Month(at, level, days, mean))
    if impossible:
        log.warnings["dias_inexistentes"] = (
            "Há valores em dias que o mês não tem, como 31 de abril, e eles ficaram de fora "
            f"({some(map(table.spot, impossible))}). Confira o alinhamento das colunas."
        )
    return months


def _choose(
    table: Table, months: dict[date, list[_Month]], reader: NumberReader, log: Log
) -> list[_Month]:
    """Level 2 over level 1; among repeats, the fullest row, then the first."""

    def flows(month: _Month) -> dict[date, float]:
        return {day.day: flow_of(table, reader, day, 1e-9) for day in month.days}

    chosen, replaced, repeated, differing = [], 0, 0, []
    for first, rows in sorted(months.items()):
        best = max(rows, key=lambda month: (month.level, len(month.days)))
        rivals = [month for month in rows if month is not best and month.level == best.level]
        replaced += len(rows) > len(rivals) + 1
        repeated += bool(rivals)
        if any(flows(rival) != flows(best) for rival in rivals):
            differing.append(f"{_name(first)} ({table.spot(best.row)})")
        chosen.append(best)
    levels = Counter(_LEVELS[month.level] for month in chosen if month.level in _LEVELS)
    if levels:
        counts = (f"{name} em {counted(n, 'mês', 'meses')}" for name, n in sorted(levels.items()))
        log.notes.append(f"Os dados são {some(counts)}.")
    if replaced:
        both = counted(replaced, "mês", "meses")
        log.notes.append(f"Onde há dados brutos e consistidos ({both}), valem os consistidos.")
    if repeated:
        log.notes.append(
            f"Em {counted(repeated, 'mês', 'meses')} há linhas repetidas; vale a mais completa "
            "e, no empate, a primeira."
        )
    if differing:
        log.warnings["meses_repetidos"] = (
            "Há meses repetidos no arquivo, com vazões diferentes. Valeu a linha mais completa ou, "
            f"no empate, a primeira: {some(differing)}."
        )
    return chosen


def _report_statuses(table: Table, header: _Header, days: list[Reading], log: Log) -> None:
    columns = {day: header.column(f"vazao{day:02d}status") for day in header.days}
    cells = [cell_at(table.rows[d.row], at) for d in days if (at := columns[d.day.day]) is not None]
    codes = {cell: whole_number(cell) for cell in set(cells)}
    found = [codes[cell] for cell in cells]
    if counts := [
        f"“{name}” em {counted(found.count(code), 'dia', 'dias')}"
        for code, name in _STATUSES.items()
        if code in found
    ]:
        log.notes.append(f"Todos os valores contam, inclusive os de status {some(counts)}.")


def _read(table: Table, header: _Header, rows: list[int], wanted: Selection) -> FlowRecord:
    log = Log()
    months = _months(table, header, rows, log)
    cells = (day.cell for rows in months.values() for month in rows for day in month.days)
    means = [month.mean.cell for rows in months.values() for month in rows if month.mean]
    reader = NumberReader.of([*cells, *means], never_grouped=header.official)
    chosen = _choose(table, months, reader, log)
    above = labels.titles_above(table, header.row + 1)
    texts = ["m³/s"] if header.official else [above, labels.remarks(table, rows)]
    scale = labels.flow_unit(table, texts, wanted.unit, log).size
    build = partial(series_of, table, log=log, scale=scale, reader=reader)
    days = [day for month in chosen for day in month.days]
    stated = [month.mean for month in chosen if month.mean and not month.days]
    _report_statuses(table, header, days, log)
    stated_means = build(stated, monthly=True) if stated else None
    if stated:
        use = "só na tabela de médias mensais" if days else "como vazão mensal"
        log.warnings["meses_so_com_media"] = (
            f"Em {counted(len(stated), 'mês', 'meses')} o arquivo traz só a média, sem as vazões "
            f"diárias ({some(_name(mean.day) for mean in stated)}). Ela entra {use}, e o mês não "
            "conta como completo."
        )
    series = stated_means if stated_means and not days else build(days, monthly=False)
    layout = "exportação do HidroWeb (ANA)" if header.official else "tabela de meses por dias"
    return FlowRecord(series, layout, log, stated_means=stated_means)


def find(table: Table, wanted: Selection) -> list[Candidate]:
    header = _find_header(table)
    if header is None:
        return []
    if not header.official:
        labels.require_flows(table, header.row, wanted)
    columns = [at for at, key in enumerate(header.keys) if labels.names_station(key)]
    preamble = re.search(r"Esta\S+o: ?([0-9]+)", labels.titles_above(table, header.row))
    stations: dict[str, list[int]] = {}
    station, titles = "", table.head[header.row][:_FEWEST_DAYS]
    for at, row in enumerate(table.rows[header.row + 1 :], header.row + 1):
        # Files joined end to end repeat their preamble and header.
        if filled_width(row) and row[:_FEWEST_DAYS] != titles:
            label = labels.station_label(row, columns)
            if label.isdigit() or (not header.official and any(map(stamp_of, row[:5]))):
                station = label
            stations.setdefault(station, []).append(at)
    unnamed = stations.pop("", [])
    first = next(iter(stations), preamble[1] if preamble else "")
    stations[first] = unnamed + stations.get(first, [])
    return [
        Candidate(table.name, station, partial(_read, table, header, rows, wanted))
        for station, rows in stations.items()
    ]

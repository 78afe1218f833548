"""What the words of a title or a header say about the numbers under them."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from memorial.errors import Problem
from memorial.flows.numbers import is_number
from memorial.flows.record import Log, NotFlowsError, Selection, some
from memorial.flows.table import Cell, Row, Table, cell_text, key_of, row_text
from memorial.notation.units import Unit, find_unit, unit
from memorial.notation.words import fold

_FLOW = re.compile(
    r"vaz(?!i[oa]|amento|ante)|descarga|afluen|defluen|flow|discharge|caudal|m3_?s|_l_s"
    r"|(^|_)q(_|$|m[e3ail]|nat|obs|sim|calc|est|afl|def|dia|rio|inc|tur|ver|tot|[0-9])"
)
_STAGE = re.compile(r"(^|_)(cotas?|nivel|niveis|regua|stage|level|cm)(_|$|[0-9])")
_RAIN = re.compile(r"chuva|precip|pluvio|(^|_)rain(fall)?(_|$)|(^|_)mm(_|$)")
_ENERGY = re.compile(r"(^|_)([kmg]wh|mw_?med(ios?)?)(_|$)")
# Told only from a column's own title: above a table, these words may describe the plant.
_OTHER_COLUMN = re.compile(
    r"(^|_)(volume|vol|temp|temperatura|temperature|tm(ax|in|ed|ean)|evap[a-z]*|et[opr0]|pet|prec"
    r"|prcp|ppt|geracao|potencia|altura|velocidade|bateria|battery|tensao|voltagem|pressao|pressure"
    r"|umidade|vento|radiacao|insolacao|ph|turbidez|condutividade|oxigenio|sedimentos?|area|largura"
    r"|profundidade|latitude|longitude|lat|lon|altitude|precos?|tarifa|armazenamento|sinal)(_|$)"
    r"|(^|_)([km]w|h?m3|m|km2|m2|volts?|mb|mbar|hpa|kpa|ntu|mg_l|m_s|t_dia)$|^(p|t|h|na|n_a|data)$"
)
_OTHER_COLUMN_UNIT = re.compile(r"(?i)[(\[] ?(%|v|[°º] ?c|r\$.*) ?[)\]]")
_SHORT_UNIT = re.compile(r"[(\[](h|ppm|kg|t|ha|km|[mµu]g/[lL]|[mµu]S/cm|W/m.|m/s)[)\]]")
_OF_FLOWS = re.compile(r"solid|sediment|(^|_)(data|dia|hora|erro|cota|nivel)_(d[ae]_)?(vaz|q_|q$)")
_WEATHER = re.compile(r"evapora|evapotransp|temperatura")
_CALENDAR = re.compile(
    r"ano|mes|dia|year|month|day|hora|hour|minuto|minute|n|no|id|item|indice|index|ordem|unnamed_0"
)
_UNIT_TITLES = ("unidade", "unid", "un", "unit", "units", "unidade_de_medida")
_EXTREMES = re.compile(r"(vazoes|descargas)_(maxim|minim)|^(vazao|descarga|q)_?(max|min)")
_SUMMARY = re.compile(
    r"(^|_)(med|medias?|medio|mediana|mlt|q?m[ai][xn](im[ao]s?)?|total|totais|soma|desvio|desv|dp"
    r"|desvpad|cv|anual|mean|average|sum|std|q[0-9]{1,2}|amplitude|variancia|contagem)(_|$)"
)
_STATION = re.compile(
    r"((cod|codigo|id|nom|nome|num|numero|n|no)_?(d[aoe]_)?)?"
    r"(posto|estacao|usina|reservatorio|aproveitamento|station|site)(_?(codigo|id|nome|code))?"
    r"|cod|codigo|prefixo"
)
_QUALIFIER = re.compile(
    r"status|consistencia|flag|qualidade|quality|(^|_)(qc|qual|cd|observacao|observacoes)$"
)
_UNITS = {
    "m³/s": r"m_?3_?(por_)?s(eg|egundo)?",
    "L/s": r"(l|lts?|litros?|dm_?3)_(por_)?s(eg|egundo)?|lps|(q|vazao)_ls",
    "m³/h": r"m_?3_?(por_)?h(r|ora)?",
    "L/min": r"(l|lts?|litros?|dm_?3)_(por_)?min(uto)?|lpm",
    "m³/dia": r"m_?3_?(por_)?d(ia)?",
}
_OTHER_UNIT = re.compile(
    r"(^|_)(cfs|ft3|[hc]m3|gpm|s_(1_)?(km_?2|ha)|m3_(mes|min|ano)|(l|litros?)_(h|hora|dia))(_|$)"
    r"|(^|_)(mil|milhoes|x?10_?[36]|x?1_?000)_(de_)?(m3|l)_"  # a multiple
    r"|(vazao|vazoes|flow|discharge|descarga|caudal|defluvio|(^|_)q[a-z]{0,4})"  # by area
    r"_([a-z]+_){0,2}(mmd?|especificas?|spec)(_|$)"
)
# "Vazão sanitária: 50 L/s" says nothing of the table's unit.
_AMOUNT = re.compile(r"(?i)(?<![\w^-])(?!1\.?000|10[³⁶])[0-9][0-9.,]{0,20} ?(l|m[3³])/\S+")


def names_flow(text: Cell) -> bool:
    return bool(_FLOW.search(key_of(text)))


def names_summary(text: Cell) -> bool:
    return isinstance(text, str) and bool(_SUMMARY.search(key_of(text)))


def names_station(text: Cell) -> bool:
    return bool(_STATION.fullmatch(key_of(text)))


def names_calendar(text: Cell) -> bool:
    """A part of a date, or a count of rows."""
    return bool(_CALENDAR.fullmatch(key_of(text)))


def names_unit(text: Cell) -> bool:
    return key_of(text) in _UNIT_TITLES


def names_qualifier(text: Cell) -> bool:
    return bool(_QUALIFIER.search(key_of(text)))


def other_measure(text: str) -> str:
    """What the words announce in place of flows, if anything."""
    key = key_of(re.sub(r"(?i)(dd\W)?mm\W(aa|yy)|(aa|yy|hh)\Wmm", "", text))
    if _FLOW.search(key):
        return ""
    if _ENERGY.search(key):
        return "energia"
    if _WEATHER.search(key):
        return "evaporação ou temperatura"
    return "chuvas" if _RAIN.search(key) else "cotas (níveis d’água)" * bool(_STAGE.search(key))


def column_measure(title: str) -> str:
    """Likewise, for the title of one column."""
    key = key_of(title)
    if names_flow(title):
        other = _OTHER_COLUMN_UNIT.search(title) or _OF_FLOWS.search(key)
    else:
        other = _OTHER_COLUMN_UNIT.search(title) or _OTHER_COLUMN.search(key)
        other = other or _SHORT_UNIT.search(title) or _QUALIFIER.search(key)
    return other_measure(title) or (f"“{title}”" if other and not stated_units(title) else "")


def not_flows(table: Table, measure: str, row: int, remedy: str = "") -> NotFlowsError:
    message = f"os dados são de {measure}, e não de vazões. Use o arquivo de vazões do posto"
    return NotFlowsError(Problem(f"{message}{remedy}.", table.place, row + 1))


def titles_above(table: Table, row: int) -> str:
    return " ".join(filter(None, map(row_text, table.head[:row])))


def remarks(table: Table, rows: Iterable[int]) -> str:
    """The rows that hold only words, such as a row of units or a footnote."""
    words = (row for at in rows if not any(map(is_number, row := table.rows[at])))
    return " ".join(dict.fromkeys(row_text(list(dict.fromkeys(row))) for row in islice(words, 50)))


def require_flows(table: Table, header: int, wanted: Selection) -> None:
    """Refuse a grid whose titles announce something else, unless a flow's unit was given."""
    titles = [row_text(row) for row in table.head[: header + 1]] + [table.name]
    if not wanted.unit and not any(map(names_flow, titles)):
        for measure in filter(None, map(other_measure, titles)):
            raise not_flows(table, measure, header, " ou, se o título engana, informe a unidade")


def _words(text: str) -> str:
    return "_".join(re.findall("[a-z0-9]+", fold(_AMOUNT.sub("", text[:20_000]))))


def stated_units(text: str) -> list[str]:
    key = _words(text)
    return [name for name, how in _UNITS.items() if re.search(f"(^|_)({how})(_|$)", key)]


def flow_unit(table: Table, texts: Sequence[str], given: Unit | None, log: Log) -> Unit:
    """The given unit, or the one in the first of the texts that states any, or else m³/s."""
    stated: list[str] = []
    if _EXTREMES.search("_".join(map(_words, texts))):
        log.warnings["vazoes_extremas"] = (
            "O título fala em vazões máximas ou mínimas, mas os valores foram usados como vazões "
            "médias. Confira se o arquivo é o certo."
        )
    for text in texts:
        if _OTHER_UNIT.search(_words(text)) and not given:
            raise table.fault(
                f"o título “{cell_text(text, 120)}” indica uma unidade que não é aceita. Converta "
                "os valores para m³/s ou, se o título estiver errado, informe a unidade."
            )
        if stated := stated_units(text):
            break
    if stated[1:] and not given:
        raise table.fault(f"o título cita {some(stated)}. Diga qual vale, em unidade.")
    if given and stated and given.text not in stated:
        log.warnings["unidade_divergente"] = (
            f"O arquivo indica vazões em {stated[0]}, mas elas foram lidas em {given.text}, "
            "como informado. Confira a unidade."
        )
    chosen = given or unit(stated[0] if stated else "m³/s")
    if chosen.size != 1:
        log.notes.append(f"As vazões foram convertidas de {chosen.text} para m³/s.")
    elif not given and not stated:
        log.notes.append("O arquivo não indica a unidade; as vazões foram lidas em m³/s.")
    return chosen


def station_label(row: Row, columns: Iterable[int]) -> str:
    return " ".join(cell_text(row[at]) for at in columns if at < len(row) and row[at] != "")


def parse_flow_unit(text: str) -> Unit:
    if found := find_unit(text, unit("m³/s")):
        return found
    raise ValueError(f"“{cell_text(text)}” não é unidade de vazão. Use {some(_UNITS, 9, 'ou')}.")

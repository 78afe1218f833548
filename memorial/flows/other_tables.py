"""A station's other tables, which have numbers and even dates but are no series of flows."""

import re

from memorial.errors import Problem
from memorial.flows.numbers import is_number
from memorial.flows.record import NotFlowsError
from memorial.flows.table import Table, key_of

_SECTION = "um perfil transversal (a seção do rio)"
_RATING = "uma curva-chave (a relação entre cota e vazão)"
_STATION_CODE = re.compile("estacaocodigo|codigoestacao|codestacao")
# By the start of a column's title, in ANA's tables.
_OF_ANA = {
    _SECTION: re.compile("numlevantamento|numverticais"),
    _RATING: re.compile("coefa$|coefh0|numerocurva|tipocurva|periodovalidade|tabelacotavazao"),
    "uma tabela de sedimentos (medições avulsas)": re.compile("concentracaomat"),
    "uma tabela de qualidade da água (medições avulsas)": re.compile("tempamostra|numamostra"),
    "um resumo de descarga (medições avulsas)": re.compile("areamolhada|velmedia"),
}
# By two titles side by side, in a table that has no dates.
_STAGE = "cota|nivel|leitura|regua|altura|h(cm|m)?$"
_FLOW = "vaz|descarga|q(m3s|ls)?$"
_OF_ANYONE = {
    _SECTION: ("dist|abscissa|estaca$|x(m)?$", f"{_STAGE}|prof|elev|[yz](m)?$"),
    "uma curva de permanência": ("perman|exced|frequencia|probabilidade", _FLOW),
    _RATING: (_STAGE, _FLOW),
}
_MOST_TITLES = 100


def _headers(table: Table) -> list[tuple[int, list[str]]]:
    rows = ((at, row[:_MOST_TITLES]) for at, row in enumerate(table.head) if len(row) > 1)
    return [
        (at, [key_of(cell).replace("_", "") for cell in row])
        for at, row in rows
        if not any(map(is_number, row))
    ]


def _refusal(table: Table, what: str, row: int) -> NotFlowsError:
    remedy = "Use o arquivo de vazões diárias ou mensais do posto."
    message = f"os dados são de {what}, e não de uma série de vazões com datas. {remedy}"
    return NotFlowsError(Problem(message, table.place, row + 1))


def refuse_those_of_ana(table: Table) -> None:
    for at, keys in _headers(table):
        if any(map(_STATION_CODE.fullmatch, keys)):
            for what, title in _OF_ANA.items():
                if any(map(title.match, keys)):
                    raise _refusal(table, what, at)


def refuse_undated(table: Table) -> None:
    for at, keys in _headers(table):
        for what, titles in _OF_ANYONE.items():
            if all(any(re.match(title, key) for key in keys) for title in titles):
                raise _refusal(table, what, at)

"""Several plants side by side, after table 18 of Leite (2020)."""

import re
import shutil

from memorial.document.report import Document
from memorial.document.tables import MISSING
from memorial.output.terminal import aligned

_ROWS = {
    "usina.queda_bruta": "Queda bruta",
    "usina.vazao_projeto": "Vazão de projeto",
    "usina.queda_liquida": "Queda líquida",
    "usina.potencia": "Potência calculada",
    "usina.potencia_instalada": "Potência instalada",
    "conduto.comprimento": "Comprimento do conduto",
    "conduto.diametro": "Diâmetro do conduto",
    "energia.energia_anual": "Energia anual",
    "energia.fator_capacidade": "Fator de capacidade",
}
_AGED_ROWS = {
    "energia_anual": "Energia anual no último cenário",
    "fator_capacidade": "Fator de capacidade nele",
    "reducao": "Redução da geração",
    "pgp": "Redução por metro de conduto",
}
_PLANT, _FILE, _SCENARIO, _CHECKS = "Usina", "Arquivo", "Último cenário", "Verificações atendidas"
_UNVERIFIED = "Itens não verificados"
_ORDER = [_PLANT, _FILE, *_ROWS.values(), _SCENARIO, *_AGED_ROWS.values(), _CHECKS, _UNVERIFIED]


def plant_column(document: Document) -> dict[str, str]:
    records = document.records
    column = {_PLANT: document.cover.plant, _FILE: document.name}
    titles = dict(_ROWS)
    aged = [match[1] for id in records if (match := re.fullmatch(r"energia\.(.+)\.reducao", id))]
    if aged:
        column[_SCENARIO] = aged[-1].replace("_", " ")
        titles |= {f"energia.{aged[-1]}.{id}": title for id, title in _AGED_ROWS.items()}
    column |= {title: str(records[id].value) for id, title in titles.items() if id in records}
    if document.unverified:
        column[_UNVERIFIED] = str(len(document.unverified))
    if checks := [check for check in document.checks if check.outcome != "sized"]:
        column[_CHECKS] = f"{sum(check.passes for check in checks)} de {len(checks)}"
    return column


def _side_by_side(columns: list[dict[str, str]]) -> str:
    titles = [title for title in _ORDER if any(title in column for column in columns)]
    return "\n".join(
        aligned([[t, *(column.get(t, MISSING) for column in columns)] for t in titles])
    )


def plants_text(columns: list[dict[str, str]]) -> str:
    """In as many blocks as the width of the terminal asks for."""
    room = shutil.get_terminal_size((100, 24)).columns - max(map(len, _ORDER)) - 3
    blocks: list[list[dict[str, str]]] = []
    left = 0
    for column in columns:
        width = 2 + max(map(len, column.values()))
        if width > left:
            blocks.append([])
            left = room
        blocks[-1].append(column)
        left -= width
    return "Resumo das usinas\n" + "\n\n".join(map(_side_by_side, blocks))

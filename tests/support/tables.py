"""A document's tables, as the JSON gives them."""

import memorial


def table_rows(document, id):
    """Each row as a dictionary, by column id."""
    table = memorial.results(document)["tabelas"][id]
    names = [column["id"] for column in table["colunas"]]
    return [dict(zip(names, row, strict=True)) for row in table["linhas"]]

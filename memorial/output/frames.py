"""Result tables as pandas DataFrames."""

from typing import TYPE_CHECKING

from memorial.document.report import Document
from memorial.document.tables import Table
from memorial.output.results import table_data

if TYPE_CHECKING:
    from pandas import DataFrame


def table(document: Document, id: str) -> "DataFrame":
    """The table of this id in `results`, unrounded. `attrs` has its title and its columns' units.

    Raises KeyError, which lists the ids, if the document has no such table.
    """
    import pandas as pd

    tables = {each.id: each for each in document.blocks(Table) if each.id}
    if id not in tables:
        raise KeyError(f"no table {id!r}; there are: {', '.join(tables)}")
    data = table_data(tables[id])
    units = {column["id"]: column["unidade"] for column in data["colunas"]}
    frame = pd.DataFrame(data["linhas"], columns=[column["id"] for column in data["colunas"]])
    frame.attrs = {"titulo": data["titulo"], "unidades": units}
    return frame

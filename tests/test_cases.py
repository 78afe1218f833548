"""Each NAME.yaml under cases/ against NAME.expected.tsv, whose rows name their origin."""

import csv
import re
import unicodedata

import pytest

import memorial
from tests.support.projects import CASES, document_of

SIZES = {"mm": 1e-3, "%": 1e-2, "kW": 1e3, "MW": 1e6, "kWh": 1e3, "MWh": 1e6}
LISTS = {
    "fails": lambda r: [
        f"{id} {c['descricao']}" for id, c in r["verificacoes"].items() if not c["atende"]
    ],
    "warns": lambda r: [f"{each['id']} {each['mensagem']}" for each in r["avisos"]],
    "unchecked": lambda r: [f"{each['id']} {each['descricao']}" for each in r["nao_verificados"]],
}


def plain(text):
    return unicodedata.normalize("NFKD", text.lower()).encode("ascii", "ignore").decode()


def found(results, name):
    """The value and unit of a result, or of a cell named as table[row].column."""
    cell = re.fullmatch(r"(.+)\[(.+)\]\.(\w+)", name)
    if not cell:
        return results["valores"][name]["valor"], results["valores"][name]["unidade"]
    table = results["tabelas"][cell[1]]
    at = [column["id"] for column in table["colunas"]].index(cell[3])
    (row,) = [
        row
        for row in table["linhas"]
        if (row[0] if isinstance(row[0], str) else f"{row[0]:g}") == cell[2]
    ]
    return row[at], table["colunas"][at]["unidade"]


def assert_row(results, row):
    alternative, _, name = row["id"].rpartition("::")
    results = results["alternativas"][alternative] if alternative else results
    kind, _, subject = name.partition(":")
    if kind in LISTS:
        texts = map(plain, LISTS[kind](results))
        assert any(re.search(row["value"], text) for text in texts), row
    elif kind == "check":
        assert results["verificacoes"][subject]["atende"] == (row["value"] == "pass"), row
    elif kind == "warning":
        assert (subject in [w["id"] for w in results["avisos"]]) == (row["value"] == "yes"), row
    elif kind == "rows":
        assert len(results["tabelas"][subject]["linhas"]) == int(row["value"]), row
    else:
        value, unit = found(results, name)
        value *= SIZES.get(unit, 1) / SIZES.get(row["unit"], 1)
        expected, tolerance = float(row["value"]), row["tolerance"]
        if tolerance in ("<=", ">="):
            assert value <= expected if tolerance == "<=" else value >= expected, row
            return
        margin = abs(expected) * float(tolerance[:-1]) / 100 if "%" in tolerance else tolerance
        assert value == pytest.approx(expected, abs=float(margin) + 1e-12), row


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.parent.name}/{case.stem}")
def test_case(case):
    with case.with_suffix(".expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    assert rows
    if rows[0]["id"] != "refusal":
        results = memorial.results(document_of(case))
        for row in rows:
            assert_row(results, row)
        return
    with pytest.raises(memorial.InputError) as caught:
        document_of(case)
    message = plain(str(caught.value).replace(str(case), ""))
    for row in rows:
        assert re.search(row["value"], message), message

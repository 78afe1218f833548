"""Small projects of the works in the river, and what their tests read off a document."""

import yaml

import memorial
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate


def text(level="100 m", usina=None, **sections):
    plant = {"nome": "Barramento", "nivel_montante": level, **(usina or {})}
    project = {"usina": {key: value for key, value in plant.items() if value}, **sections}
    return yaml.safe_dump(project, allow_unicode=True, sort_keys=False, width=10_000)


def sound(level="100 m", files=None, **sections):
    """The document, which must pass the calculator test."""
    document = calculate(text(level, **sections), files)
    assert_sound(document)
    assert symbols_with_two_meanings(document) == {}
    return document


def check(document, id):
    return next(each for each in document.checks if each.id == id)


def unverified(document):
    return {each["id"] for each in memorial.results(document)["nao_verificados"]}


def rows(document, id):
    table = memorial.results(document)["tabelas"][id]
    ids = [column["id"] for column in table["colunas"]]
    return [dict(zip(ids, row, strict=True)) for row in table["linhas"]]

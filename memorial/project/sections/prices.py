"""Unit prices for the economic sizing. None has a default: they age too quickly."""

from typing import ClassVar

from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import measure
from memorial.project.section import Section

_SOIL = Symbol("c_so", "Preço da escavação em solo", "R$/m³", decimals=2)
_ROCK = Symbol("c_ro", "Preço da escavação em rocha", "R$/m³", decimals=2)
_SHOTCRETE = Symbol("c_cp", "Preço do concreto projetado", "R$/m³", decimals=2)
_LINER = Symbol("c_ma", "Preço da manta", "R$/m²", decimals=2)
_PIPE = Symbol("c_tu", "Preço do conduto, por massa", "R$/kg", decimals=2)


class Prices(Section):
    synonyms: ClassVar = {"aco": "conduto"}

    escavacao_solo: Quantity | None = measure(_SOIL, "0,01 R$/m³", "10000 R$/m³")
    escavacao_rocha: Quantity | None = measure(_ROCK, "0,01 R$/m³", "10000 R$/m³")
    concreto_projetado: Quantity | None = measure(_SHOTCRETE, "1 R$/m³", "100000 R$/m³")
    manta: Quantity | None = measure(_LINER, "0,1 R$/m²", "10000 R$/m²")
    conduto: Quantity | None = measure(_PIPE, "0,05 R$/kg", "1000 R$/kg", hint="Já montado.")

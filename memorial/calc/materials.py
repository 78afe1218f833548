"""Default properties of pipe materials, each with its origin. The project may override any."""

import re
from dataclasses import dataclass, replace
from typing import Literal

from memorial.calc.losses import HAZEN_WILLIAMS, MANNING, SCOBEY
from memorial.calc.symbols import ROUGHNESS
from memorial.notation.bibliography import (
    COELHO_XAVIER_2015,
    ELETROBRAS_2000,
    GOMES_1999,
    LEITE_2020,
    SCHREIBER_1977,
    USUAL,
    Origin,
)
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.words import fold

ALLIEVI_K = Symbol("k", "Coeficiente do material na fórmula de Allievi")
ELASTIC_MODULUS = Symbol("E", "Módulo de elasticidade", "GPa")
POISSON = Symbol("μ", "Coeficiente de Poisson")
EXPANSION = Symbol("α", "Coeficiente de dilatação térmica", "1/°C")
PIPE_DENSITY = Symbol("ρ_m", "Massa específica do material", "kg/m³")
YIELD_STRESS = Symbol("σ_e", "Tensão de escoamento", "MPa")
STRESS_LIMIT = Symbol("σ_ld", "Tensão admissível de longa duração", "MPa")
VELOCITY_LIMIT = Symbol("V_máx", "Velocidade máxima admissível", "m/s")

_MELO = COELHO_XAVIER_2015.quoting("Melo (1996)")
_AFLON = COELHO_XAVIER_2015.quoting("Aflon (2015)")
_FROM_MODULUS = "k = 10¹⁰/E, com E em kgf/m²"
_AS_STEEL = "igual ao do aço"


@dataclass(frozen=True)
class Material:
    name: str
    family: Literal["steel", "iron", "plastic", "cement", "rock", "unknown"]
    defaults: dict[Symbol, tuple[str, Origin]]

    @property
    def corrodes(self) -> bool:
        return self.family in ("steel", "iron")

    @property
    def is_flexible(self) -> bool:
        """Buried, it leans on the soil at its sides."""
        return self.family in ("steel", "plastic")

    def default(self, symbol: Symbol) -> Quantity | None:
        if symbol not in self.defaults:
            return None
        text, origin = self.defaults[symbol]
        return constant(symbol, text, f"{origin} para {self.name}" if origin == USUAL else origin)


UNKNOWN = Material("material não informado", "unknown", {})
# Where a source gives a range, the default is its less favourable end.
MATERIALS = {
    "aco": Material(
        "aço",
        "steel",
        {
            ROUGHNESS: ("0,05 mm", LEITE_2020.at("seção 6.1")),
            HAZEN_WILLIAMS: ("120", USUAL),
            MANNING: ("0,012", GOMES_1999),
            SCOBEY: ("0,32", ELETROBRAS_2000),
            ALLIEVI_K: ("0,5", GOMES_1999),
            ELASTIC_MODULUS: ("206 GPa", USUAL),
            POISSON: ("0,3", USUAL),
            EXPANSION: ("1,2e-5 1/°C", SCHREIBER_1977),
            PIPE_DENSITY: ("7850 kg/m³", USUAL),
            YIELD_STRESS: ("2110 kgf/cm²", ELETROBRAS_2000.at("aço ASTM A283 C")),
            VELOCITY_LIMIT: ("5,0 m/s", ELETROBRAS_2000),
        },
    ),
    "ferro_fundido": Material(
        "ferro fundido",
        "iron",
        {
            ROUGHNESS: ("0,25 mm", USUAL),
            HAZEN_WILLIAMS: ("130", USUAL),
            MANNING: ("0,017", GOMES_1999),
            SCOBEY: ("0,32", _AS_STEEL),
            ALLIEVI_K: ("1,0", GOMES_1999),
            ELASTIC_MODULUS: ("100 GPa", USUAL),
            POISSON: ("0,25", USUAL),
            EXPANSION: ("1,1e-5 1/°C", USUAL),
            PIPE_DENSITY: ("7200 kg/m³", USUAL),
            YIELD_STRESS: ("130 MPa", USUAL),
            VELOCITY_LIMIT: ("4,0 m/s", _MELO),
        },
    ),
    "concreto": Material(
        "concreto",
        "cement",
        {
            ROUGHNESS: ("0,5 mm", USUAL),
            HAZEN_WILLIAMS: ("120", USUAL),
            MANNING: ("0,014", GOMES_1999),
            SCOBEY: ("0,38", ELETROBRAS_2000),
            ALLIEVI_K: ("5,0", GOMES_1999),
            ELASTIC_MODULUS: ("25 GPa", USUAL),
            POISSON: ("0,2", USUAL),
            EXPANSION: ("1,0e-5 1/°C", USUAL),
            PIPE_DENSITY: ("2500 kg/m³", USUAL),
            VELOCITY_LIMIT: ("3,0 m/s", ELETROBRAS_2000),
        },
    ),
    # An unlined tunnel. It has no wall to design.
    "rocha": Material(
        "rocha sem revestimento",
        "rock",
        {
            ROUGHNESS: ("200 mm", USUAL),
            MANNING: ("0,035", USUAL),
            VELOCITY_LIMIT: ("2,0 m/s", USUAL),
        },
    ),
    "cimento_amianto": Material(
        "cimento-amianto",
        "cement",
        {
            ROUGHNESS: ("0,05 mm", USUAL),
            HAZEN_WILLIAMS: ("140", USUAL),
            MANNING: ("0,012", GOMES_1999),
            SCOBEY: ("0,34", ELETROBRAS_2000),
            ALLIEVI_K: ("4,4", GOMES_1999),
            ELASTIC_MODULUS: ("23 GPa", USUAL),
            POISSON: ("0,2", USUAL),
            EXPANSION: ("1,0e-5 1/°C", USUAL),
            PIPE_DENSITY: ("2000 kg/m³", USUAL),
            VELOCITY_LIMIT: ("4,5 m/s", _MELO),
        },
    ),
    "pvc": Material(
        "PVC",
        "plastic",
        {
            ROUGHNESS: ("0,01 mm", COELHO_XAVIER_2015.at("apêndice B")),
            HAZEN_WILLIAMS: ("140", USUAL),
            MANNING: ("0,010", GOMES_1999),
            ALLIEVI_K: ("18", GOMES_1999),
            ELASTIC_MODULUS: ("3,0 GPa", USUAL),
            POISSON: ("0,4", USUAL),
            EXPANSION: ("8e-5 1/°C", USUAL),
            PIPE_DENSITY: ("1400 kg/m³", COELHO_XAVIER_2015),
            YIELD_STRESS: ("44,8 MPa", COELHO_XAVIER_2015),
            STRESS_LIMIT: ("10 MPa", USUAL),
            VELOCITY_LIMIT: ("4,5 m/s", _MELO),
        },
    ),
    "pead": Material(
        "PEAD",
        "plastic",
        {
            ROUGHNESS: ("0,01 mm", USUAL),
            HAZEN_WILLIAMS: ("140", USUAL),
            MANNING: ("0,009", GOMES_1999),
            ALLIEVI_K: ("98", _FROM_MODULUS),
            ELASTIC_MODULUS: ("1,0 GPa", USUAL),
            POISSON: ("0,45", USUAL),
            EXPANSION: ("2,0e-4 1/°C", _AFLON),
            PIPE_DENSITY: ("955 kg/m³", USUAL),
            YIELD_STRESS: ("20 MPa", USUAL),
            STRESS_LIMIT: ("6,3 MPa", USUAL),
            VELOCITY_LIMIT: ("4,5 m/s", _MELO),
        },
    ),
    # A laminate's strength is its maker's to state, so there is no default.
    "prfv": Material(
        "PRFV",
        "plastic",
        {
            ROUGHNESS: ("0,03 mm", USUAL),
            HAZEN_WILLIAMS: ("140", USUAL),
            MANNING: ("0,009", USUAL),
            ALLIEVI_K: ("9,8", _FROM_MODULUS),
            ELASTIC_MODULUS: ("10 GPa", USUAL),
            POISSON: ("0,3", USUAL),
            EXPANSION: ("3e-5 1/°C", USUAL),
            PIPE_DENSITY: ("1900 kg/m³", USUAL),
            VELOCITY_LIMIT: ("4,5 m/s", _MELO),
        },
    ),
}


def _steel(grade: str, yield_stress: str) -> Material:
    steel, origin = MATERIALS["aco"], f"valor nominal do aço {grade}"
    defaults = steel.defaults | {YIELD_STRESS: (yield_stress, origin)}
    return replace(steel, name=f"aço {grade}", defaults=defaults)


# Adopted: the nominal yield stresses by which the trade knows them. The standards were not opened.
STEEL_GRADES = {
    "a36": _steel("ASTM A36", "250 MPa"),
    "a283_c": _steel("ASTM A283 C", "205 MPa"),
    "a516_70": _steel("ASTM A516-70", "260 MPa"),
    "a572_50": _steel("ASTM A572-50", "345 MPa"),
    "a588": _steel("ASTM A588", "345 MPa"),
    "sac_300": _steel("SAC 300", "300 MPa"),
    "sac_350": _steel("SAC 350", "350 MPa"),
}
# Every value of the key `material`.
NAMED_MATERIALS = {
    **MATERIALS,
    "concreto_armado": replace(MATERIALS["concreto"], name="concreto armado"),
    **STEEL_GRADES,
}
_AROUND_A_GRADE = re.compile("aco|carbono|estrutural|patinavel|astm|usi|grade|grau|gr|[^a-z0-9]")


def steel_grade(text: str) -> str | None:
    """The key of the grade that "aço ASTM A-36" or "A 572 Gr. 50" names."""
    bare = _AROUND_A_GRADE.sub("", fold(text))
    return next((key for key in STEEL_GRADES if key.replace("_", "") == bare), None)

"""The free spillway. A length that is given is checked; one that is not is sized."""

from typing import Any, ClassVar

from memorial.calc import spillway
from memorial.calc.levels import FLOOD_LEVEL
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import count, measure
from memorial.project.section import Faults, Section

_SQUARE = "cantos vivos, a favor da segurança"


def freeboard(symbol: Symbol, concrete: str, embankment: str) -> Any:
    hint = f"Sem ela, {concrete} em barragem de concreto e {embankment} em barragem de aterro."
    return measure(symbol, "0 m", "20 m", hint=hint)


class Spillway(Section):
    synonyms: ClassVar = {
        "largura": "comprimento",
        "cota_crista": "cota_soleira",
        "nivel_cheia": "nivel_maximo",
        "coeficiente_descarga": "coeficiente",
    }

    comprimento: Quantity | None = measure(
        spillway.LENGTH,
        "0,2 m",
        "5000 m",
        hint="Sem os pilares. Sem este valor, é dimensionado para o nível de cheia.",
    )
    cota_soleira: Quantity | None = measure(
        spillway.CREST, "-100 m", "6000 m", hint="Sem ela, vale o nível normal."
    )
    nivel_maximo: Quantity | None = measure(
        FLOOD_LEVEL,
        "-100 m",
        "6000 m",
        hint="O que a cheia não deve passar. Equivale a usina.nivel_cheia.",
    )
    altura: Quantity | None = measure(
        spillway.HEIGHT, "0,1 m", "200 m", hint="Sem ela, vale o menor coeficiente da tabela."
    )
    carga_projeto: Quantity | None = measure(
        spillway.DESIGN_HEAD, "0,05 m", "40 m", hint="Sem ela, vale a carga da cheia."
    )
    coeficiente: Quantity | None = measure(
        spillway.COEFFICIENT, "1,2", "2,4", hint="Sem ele, vem da tabela do perfil WES."
    )
    pilares: Quantity = count(spillway.PIERS, 0, 200, "0", "soleira sem pilares")
    kp: Quantity = measure(spillway.PIER_FACTOR, "0", "0,2", "0,02", _SQUARE)
    ka: Quantity = measure(spillway.ABUTMENT_FACTOR, "0", "0,5", "0,2", _SQUARE)
    talude_jusante: Quantity = measure(spillway.FACE_SLOPE, "0,3", "3", "0,75", USUAL)
    cota_coroamento: Quantity | None = measure(
        spillway.TOP,
        "-100 m",
        "6000 m",
        hint="Dos muros e das ombreiras que não podem ser galgados, para verificar a borda livre.",
    )
    borda_livre_normal: Quantity | None = freeboard(spillway.NORMAL_FREEBOARD, "1,5 m", "3 m")
    borda_livre_cheia: Quantity | None = freeboard(spillway.FLOOD_FREEBOARD, "0,5 m", "1 m")

    def faults(self) -> Faults:
        for key in ("nivel_maximo", "cota_coroamento"):
            level = getattr(self, key)
            if level and self.cota_soleira and not self.cota_soleira < level:
                yield key, f"deve ficar acima da soleira, de {self.cota_soleira}. Confira as cotas."

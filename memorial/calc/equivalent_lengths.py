"""Equivalent lengths of common fittings, by diameter."""

from dataclasses import dataclass

import numpy as np

from memorial.notation.bibliography import CHUMA_2023
from memorial.notation.choices import looked_up
from memorial.notation.numbers import format_number
from memorial.notation.quantity import Quantity, Symbol, constant

SOURCE = CHUMA_2023.at("tabela 3").quoting("Carvalho (2017)")
DIAMETERS = (0.05, 0.063, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35)


@dataclass(frozen=True)
class Piece:
    name: str
    kind: str  # the general type of fitting that it is
    lengths: tuple[float, ...]  # in metres, one for each of DIAMETERS

    def length(self, diameter: float) -> Quantity:
        """Linear between the table's diameters, and in proportion to the diameter outside it."""
        nearest = float(np.clip(diameter, DIAMETERS[0], DIAMETERS[-1]))
        metres = float(np.interp(nearest, DIAMETERS, self.lengths)) * diameter / nearest
        symbol = Symbol("", f"Comprimento equivalente de {self.name}", "m")
        return looked_up(constant(symbol, f"{format_number(metres, 2)} m", SOURCE))


PIECES = {
    "entrada_normal": Piece(
        "entrada normal", "entrada", (0.7, 0.9, 1.1, 1.6, 2.0, 2.5, 3.5, 4.5, 5.5, 6.2)
    ),
    "entrada_de_borda": Piece(
        "entrada de Borda", "entrada", (1.5, 1.9, 2.2, 3.2, 4.0, 5.0, 6.0, 7.5, 9.0, 11.0)
    ),
    "valvula_de_pe": Piece(
        "válvula de pé com crivo", "valvula", (14, 17, 20, 23, 30, 39, 52, 65, 78, 90)
    ),
    "cotovelo_90_longo": Piece(
        "cotovelo de 90° de raio longo", "curva", (1.1, 1.3, 1.6, 2.1, 2.7, 3.4, 4.3, 5.5, 6.1, 7.3)
    ),
    "cotovelo_90_medio": Piece(
        "cotovelo de 90° de raio médio", "curva", (1.4, 1.7, 2.1, 2.8, 3.7, 4.3, 5.5, 6.7, 7.9, 9.5)
    ),
    "cotovelo_90_curto": Piece(
        "cotovelo de 90° de raio curto", "curva", (1.7, 2, 2.5, 3.4, 4.2, 4.9, 6.4, 7.9, 9.5, 10.5)
    ),
    "cotovelo_45": Piece(
        "cotovelo de 45°", "curva", (0.8, 0.9, 1.2, 1.5, 1.9, 2.3, 3.0, 3.8, 4.6, 5.3)
    ),
    "curva_90_longa": Piece(
        "curva de 90° com R/D = 1,5", "curva", (0.6, 0.8, 1.0, 1.3, 1.6, 1.9, 2.4, 3.0, 3.6, 4.4)
    ),
    "curva_90_curta": Piece(
        "curva de 90° com R/D = 1", "curva", (0.9, 1.0, 1.3, 1.6, 2.1, 2.5, 3.3, 4.1, 4.8, 5.4)
    ),
    "curva_45": Piece("curva de 45°", "curva", (0.4, 0.5, 0.6, 0.7, 0.9, 1.1, 1.5, 1.8, 2.2, 2.5)),
    "registro_de_gaveta": Piece(
        "registro de gaveta aberto", "valvula", (0.4, 0.4, 0.5, 0.7, 0.9, 1.1, 1.4, 1.7, 2.1, 2.4)
    ),
    "registro_de_globo": Piece(
        "registro de globo aberto", "valvula", (17.4, 21, 26, 34, 43, 51, 67, 85, 102, 120)
    ),
    "registro_de_angulo": Piece(
        "registro de ângulo aberto", "valvula", (8.5, 10, 13, 17, 21, 26, 34, 43, 51, 60)
    ),
    "te_passagem_direta": Piece(
        "tê de passagem direta", "outra", (1.1, 1.3, 1.6, 2.1, 2.7, 3.4, 4.3, 5.5, 6.1, 7.3)
    ),
    "te_saida_lateral": Piece(
        "tê de saída lateral", "outra", (3.5, 4.3, 5.2, 6.7, 8.4, 10, 13, 16, 19, 22)
    ),
    "retencao_leve": Piece(
        "válvula de retenção leve", "valvula", (4.2, 5.2, 6.3, 8.4, 10.4, 12.5, 16, 20, 24, 28)
    ),
    "retencao_pesada": Piece(
        "válvula de retenção pesada", "valvula", (6.4, 8.1, 9.7, 12.9, 16.1, 19.3, 25, 32, 38, 45)
    ),
    "saida_de_canalizacao": Piece(
        "saída de canalização", "saida", (1.5, 1.9, 2.2, 3.2, 4.0, 5.0, 6.0, 7.5, 9.0, 11.0)
    ),
}

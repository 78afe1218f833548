"""A penstock's wall in commercial plates, stepped along its profile, and its mass."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from memorial.calc.appraisal import BUILD_COST
from memorial.calc.penstock import length_times_velocity
from memorial.calc.symbols import DIAMETER
from memorial.notation.bibliography import BRAGA_2019
from memorial.notation.expression import PI, Value, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Density,
    Kilograms,
    Metres,
    Millimetres,
    Pascals,
    Ratio,
    Reais,
    Velocity,
)

PLATE = Symbol("e_ch", "Espessura comercial", "mm", decimals=2)
PLATE_HEAD = Symbol("H_ch", "Maior carga que a chapa suporta", "m", decimals=2)
DESIGN_HEAD = Symbol("H_ec", "Carga na parede, com a sobrepressão admitida", "m", decimals=2)
EXCESS_HEAD = Symbol("ΔH_ec", "Acréscimo sobre a carga estática, no diâmetro econômico", "m", 2)
OVERPRESSURE = Symbol("s_dim", "Sobrepressão admitida no diâmetro econômico", "%")
REGULATION = Symbol("k_reg", "Índice de regulação, em m/s")
REGULATION_LIMIT = Symbol("k_reg,máx", "Maior índice de regulação, em m/s")
MASS = Symbol("M_tu", "Massa de um trecho do conduto", "kg", decimals=0)
TOTAL_MASS = Symbol("M_tot", "Massa total do conduto", "kg", decimals=0)
METRE_PRICE = Symbol("c_lin", "Preço do tubo, por metro", "R$/m", decimals=2)

STEEL_PLATES = [
    constant(PLATE, f"{size} mm")
    for size in "6,35 8 9,5 12,5 16 19 22,4 25 31,5 37,5 44,5 50".split()  # noqa: SIM905
]
_NEGLIGIBLE = 1e-10  # of a head or of a reach: binary noise must not add a plate or a stretch


@formula("Carga de dimensionamento na turbina", result=DESIGN_HEAD)
def design_head(static: Metres, overpressure: Ratio, gross_head: Metres) -> Metres:
    return static + overpressure * gross_head


@formula("Carga de dimensionamento na turbina", result=DESIGN_HEAD)
def raised_head(static: Metres, excess: Metres) -> Metres:
    return static + excess


@formula("Maior carga que a chapa suporta", result=PLATE_HEAD)
def welded_capacity(
    allowable: Pascals,
    weld: Ratio,
    wall: Millimetres,
    corrosion: Millimetres,
    density: Density,
    gravity: Acceleration,
    diameter: Millimetres,
) -> Metres:
    return 2 * allowable * weld * (wall - corrosion) / (density * gravity * diameter)


@formula("Diâmetro dos ramais, para a mesma velocidade", result=DIAMETER)
def branch_diameter(diameter: Millimetres, pipes: Ratio, branches: Ratio) -> Millimetres:
    return diameter * sqrt(pipes / branches)


@formula(
    "Índice de regulação", result=REGULATION, source=BRAGA_2019.at("seção 5.3"), empirical=True
)
def regulation(lengths: list[Metres], velocities: list[Velocity], gross_head: Metres) -> Ratio:
    return length_times_velocity(lengths, velocities) / gross_head


@formula("Massa do trecho", result=MASS)
def mass(density: Density, diameter: Metres, wall: Metres, length: Metres) -> Kilograms:
    return density * PI * (diameter + wall) * wall * length


@formula("Massa do trecho, em todas as tubulações", result=MASS)
def parallel_mass(
    pipes: Ratio, density: Density, diameter: Metres, wall: Metres, length: Metres
) -> Kilograms:
    return pipes * density * PI * (diameter + wall) * wall * length


@formula("Massa total", result=TOTAL_MASS)
def total_mass(masses: list[Kilograms]) -> Kilograms:
    return total(masses)


@formula("Custo de construção", result=BUILD_COST)
def cost_by_mass(mass: Kilograms, price: Annotated[Value, "R$/kg"]) -> Reais:
    return mass * price


@formula("Custo de construção", result=BUILD_COST)
def cost_by_length(pipes: Ratio, length: Metres, price: Annotated[Value, "R$/m"]) -> Reais:
    return pipes * length * price


def stepped(
    capacities: Sequence[float], first_head: float, last_head: float
) -> list[tuple[float, float, int]] | None:
    """Where each plate starts and ends, as shares of a reach whose head varies linearly.

    `capacities` are the plates' greatest heads, ascending. Returns None if none holds.
    """
    rise = last_head - first_head
    changes = ((capacity - first_head) / rise for capacity in capacities) if rise else ()
    cuts = sorted({0.0, 1.0, *(at for at in changes if _NEGLIGIBLE < at < 1 - _NEGLIGIBLE)})
    stretches = []
    for start, end in pairwise(cuts):
        head = first_head + rise * (start + end) / 2
        stretches.append((start, end, bisect_left(capacities, head * (1 - _NEGLIGIBLE))))
    return stretches if all(plate < len(capacities) for *_, plate in stretches) else None

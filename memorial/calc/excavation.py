"""Earthworks and lining of a canal cut in a hillside (Braga, figures 5-11 and 5-13)."""

from typing import Annotated

from memorial.calc.appraisal import BUILD_COST
from memorial.notation.bibliography import BRAGA_2019
from memorial.notation.expression import Value, atan, cos, sqrt, tan, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import CubicMetres, Degrees, Metres, Ratio, Reais, Slope, SquareMetres

GROUND_SLOPE = Symbol("i_t", "Declividade transversal do terreno", "m/m")
SOIL_THICKNESS = Symbol("e_so", "Espessura da camada de solo", "m", decimals=2)
SOIL_SLOPE = Symbol("m_so", "Talude de corte em solo (horizontal por vertical)")
ACCESS_BERM = Symbol("b_ac", "Largura da berma de acesso", "m", decimals=2)
TRANSITION_BERM = Symbol("b_tr", "Largura das bermas de transição", "m", decimals=2)
SHOTCRETE_THICKNESS = Symbol("e_cp", "Espessura do concreto projetado", "cm")
PLATFORM = Symbol("W_e", "Largura da plataforma do canal", "m", decimals=2)
CUT_WIDTH = Symbol("x_e", "Largura do corte, em planta", "m", decimals=2)
GROUND_ANGLE = Symbol("α_t", "Inclinação do terreno", "°")
SOIL_ANGLE = Symbol("β_so", "Inclinação do talude em solo", "°")
NORMAL_THICKNESS = Symbol("e_n", "Espessura do solo, normal ao terreno", "m", decimals=3)
ROCK_AREA = Symbol("A_ro", "Área de escavação em rocha", "m²", decimals=2)
SOIL_AREA = Symbol("A_so", "Área de escavação em solo", "m²", decimals=2)
ROCK_VOLUME = Symbol("Vol_ro", "Volume de escavação em rocha", "m³", decimals=0)
SOIL_VOLUME = Symbol("Vol_so", "Volume de escavação em solo", "m³", decimals=0)
LINED_PERIMETER = Symbol("P_rev", "Perímetro do fundo e dos taludes", "m", decimals=2)
LINER_AREA = Symbol("A_ma", "Área de manta", "m²", decimals=1)
SHOTCRETE_VOLUME = Symbol("Vol_cp", "Volume de concreto projetado", "m³", decimals=1)

_PerVolume = Annotated[Value, "R$/m³"]
_PerArea = Annotated[Value, "R$/m²"]
_SOURCE = BRAGA_2019.at("seção 5.4")


@formula("Largura da plataforma, com a berma de acesso", result=PLATFORM)
def platform(base: Metres, side: Ratio, height: Metres, berm: Metres) -> Metres:
    return base + 2 * side * height + berm


@formula("Largura do corte, até encontrar a encosta", result=CUT_WIDTH)
def cut_width(platform: Metres, ground: Slope, side: Ratio) -> Metres:
    return platform / (1 - ground * side)


@formula("Área da seção e da cunha sobre a plataforma", result=ROCK_AREA, source=_SOURCE)
def cut_area(
    base: Metres, side: Ratio, height: Metres, platform: Metres, ground: Slope, width: Metres
) -> SquareMetres:
    return (base + side * height) * height + platform * ground * width / 2


@formula("Inclinação do terreno", result=GROUND_ANGLE)
def ground_angle(ground: Slope) -> Degrees:
    return atan(ground)


@formula("Inclinação do talude em solo", result=SOIL_ANGLE)
def soil_angle(side: Ratio) -> Degrees:
    return atan(1 / side)


@formula("Espessura do solo, normal ao terreno", result=NORMAL_THICKNESS)
def normal_thickness(thickness: Metres, ground: Degrees) -> Metres:
    return thickness * cos(ground)


@formula("Área da capa de solo removida", result=SOIL_AREA, source=_SOURCE)
def overburden_area(
    thickness: Metres, width: Metres, berm: Metres, ground: Degrees, soil: Degrees
) -> SquareMetres:
    ends = thickness**2 / 2 * (1 / tan(soil - ground) + 1 / tan(soil + ground))
    return thickness * (width + 2 * berm) / cos(ground) + ends


@formula("Volume de escavação", result=ROCK_VOLUME)
def volume(area: SquareMetres, length: Metres) -> CubicMetres:
    return area * length


@formula("Perímetro do fundo e dos taludes", result=LINED_PERIMETER)
def lined_perimeter(base: Metres, side: Ratio, height: Metres) -> Metres:
    return base + 2 * height * sqrt(1 + side**2)


@formula("Área de manta", result=LINER_AREA)
def liner_area(perimeter: Metres, length: Metres) -> SquareMetres:
    return perimeter * length


@formula("Volume de concreto projetado", result=SHOTCRETE_VOLUME)
def shotcrete_volume(perimeter: Metres, thickness: Metres, length: Metres) -> CubicMetres:
    return perimeter * thickness * length


@formula("Soma dos trechos", result=ROCK_VOLUME)
def sum_of_volumes(volumes: list[CubicMetres]) -> CubicMetres:
    return total(volumes)


@formula("Soma dos trechos", result=LINER_AREA)
def sum_of_areas(areas: list[SquareMetres]) -> SquareMetres:
    return total(areas)


@formula("Custo de construção", result=BUILD_COST)
def cost_of_volumes(volumes: list[CubicMetres], prices: list[_PerVolume]) -> Reais:
    return total(volume * price for volume, price in zip(volumes, prices, strict=True))


@formula("Custo de construção", result=BUILD_COST)
def cost_with_liner(
    volume: CubicMetres, price: _PerVolume, area: SquareMetres, liner_price: _PerArea
) -> Reais:
    return volume * price + area * liner_price

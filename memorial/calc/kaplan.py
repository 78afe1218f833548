"""Main dimensions of a Kaplan or propeller turbine, after Chuma (2023), sections 3.11 to 3.17."""

from memorial.notation.bibliography import CHUMA_2023
from memorial.notation.expression import PI, floor, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Acceleration, Flow, Metres, Millimetres, Ratio, Velocity

EXIT_SHARE = Symbol("K_suc", "Fração da queda que sai do rotor como energia cinética", "%")
VELOCITY_RATIO = Symbol("r_Cm", "Razão entre as velocidades de entrada e de saída do rotor")
EXIT_VELOCITY = Symbol("C_suc", "Velocidade na entrada do tubo de sucção", "m/s")
DRAFT_DIAMETER = Symbol("D_suc", "Diâmetro do tubo de sucção", "mm", decimals=1)
RUNNER_DIAMETER = Symbol("D_rot", "Diâmetro externo do rotor", "mm", decimals=1)
HUB_DIAMETER = Symbol("D_cubo", "Diâmetro do cubo", "mm", decimals=1)
MEAN_DIAMETER = Symbol("D_m,rot", "Diâmetro médio do rotor", "mm", decimals=1)
AXIAL_VELOCITY = Symbol("C_m1", "Velocidade meridiana na saída do rotor", "m/s")
INLET_VELOCITY = Symbol("C_m0", "Velocidade meridiana na entrada", "m/s")
INLET_WIDTH = Symbol("B_0", "Altura do distribuidor", "mm", decimals=1)
BLADES = Symbol("Z_pás", "Número de pás", decimals=0)


@formula("Velocidade de saída", result=EXIT_VELOCITY, source=CHUMA_2023.at("seção 3.12"))
def exit_velocity(gravity: Acceleration, share: Ratio, head: Metres) -> Velocity:
    return sqrt(2 * gravity * share * head)


@formula("Diâmetro do tubo de sucção", result=DRAFT_DIAMETER, source=CHUMA_2023.at("seção 3.11"))
def draft_diameter(flow: Flow, velocity: Velocity) -> Metres:
    return sqrt(4 * flow / (PI * velocity))


@formula("Diâmetro externo do rotor", result=RUNNER_DIAMETER, source=CHUMA_2023.at("seção 3.13"))
def runner_diameter(draft: Millimetres) -> Millimetres:
    return 0.98 * draft


@formula("Diâmetro do cubo", result=HUB_DIAMETER, source=CHUMA_2023.at("seção 3.14"))
def hub_diameter(draft: Millimetres, specific_speed: Ratio) -> Millimetres:
    return draft * (0.25 + 94.64 / specific_speed)


@formula("Diâmetro médio do rotor", result=MEAN_DIAMETER, source=CHUMA_2023.at("seção 3.15"))
def mean_diameter(runner: Millimetres, hub: Millimetres) -> Millimetres:
    return hub + (runner - hub) / 2


@formula("Velocidade meridiana na saída", result=AXIAL_VELOCITY, source=CHUMA_2023.at("seção 3.16"))
def axial_velocity(flow: Flow, runner: Metres, hub: Metres) -> Velocity:
    return 0.8 * flow / (PI * (runner**2 - hub**2) / 4)


@formula("Velocidade meridiana na entrada", result=INLET_VELOCITY)
def inlet_velocity(ratio: Ratio, axial: Velocity) -> Velocity:
    return ratio * axial


@formula("Altura do distribuidor", result=INLET_WIDTH, source=CHUMA_2023.at("seção 3.16"))
def inlet_width(flow: Flow, runner: Metres, velocity: Velocity) -> Metres:
    return 0.8 * flow / (0.9 * runner * PI * velocity)


@formula(
    "Número de pás, no inteiro mais próximo", result=BLADES, source=CHUMA_2023.at("seção 3.17")
)
def blades(specific_speed: Ratio) -> Ratio:
    return floor((2170 - 1.2 * specific_speed) / 250 + 0.5)

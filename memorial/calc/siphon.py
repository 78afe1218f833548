"""A siphon: capacity, pressure at the crest, priming, drawdown and the flow of greatest power."""

import math
from dataclasses import dataclass

import numpy as np

from memorial.calc.atmosphere import VAPOUR_HEAD
from memorial.calc.circuit import Circuit
from memorial.calc.solvers import find_root
from memorial.notation.expression import PI, Value, exp, maximum, root, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    Celsius,
    CubicMetres,
    Density,
    Flow,
    Kilopascals,
    Kilowatts,
    Metres,
    Millimetres,
    Pascals,
    Ratio,
    Seconds,
    SquareMetres,
    Velocity,
    Watts,
)

SIPHON_LOSS = Symbol("h_sif", "Perda de carga no sifão", "m")
FED_LOSS = Symbol("h_sif,t", "Perda de carga do reservatório ao fim do sifão", "m")
OWN_DROP = Symbol("Δz_sif,ef", "Desnível que resta para o sifão", "m")
CAPACITY = Symbol("Q_sif", "Vazão máxima do sifão", "m³/s")
LEAST_VELOCITY = Symbol("V_mín,sif", "Velocidade mínima no sifão", "m/s")
LEAST_FLOW = Symbol("Q_mín,sif", "Vazão do sifão na velocidade mínima", "m³/s")
CREST_HEIGHT = Symbol("z_cr", "Altura da crista sobre o nível normal", "m", decimals=2)
HIGHEST_CREST = Symbol("z_cr,máx", "Maior altura admissível da crista", "m", decimals=2)
CREST_DISTANCE = Symbol("L_cr", "Comprimento de tubo até a crista", "m", decimals=2)
DEPLETION = Symbol("Δz_dep", "Depleção do reservatório até o nível mínimo", "m", decimals=2)
WATER_TEMPERATURE = Symbol("T_ág", "Temperatura da água no sifão", "°C")
MARGIN = Symbol("H_folga", "Folga sobre a pressão de vapor", "m", decimals=2)
VAPOUR_PRESSURE = Symbol("p_vap", "Pressão de vapor da água", "kPa")
LEAST_HEAD = Symbol("H_cr,mín", "Menor pressão absoluta admitida na crista", "m", decimals=2)
UPSTREAM_FRICTION = Symbol("h_f,cr", "Perda de carga distribuída até a crista", "m")
UPSTREAM_LOSS = Symbol("h_cr", "Perda de carga até a crista", "m")
TURBINE_HEAD = Symbol("H_turb", "Carga retirada pela turbina no nível mínimo", "m", decimals=2)
CREST_HEAD = Symbol("H_cr", "Pressão absoluta na crista", "m", decimals=2)
LOWEST_CREST_HEAD = Symbol("H_cr,pior", "Menor pressão absoluta na crista", "m", decimals=2)
FREE_FLOW = Symbol("Q_livre", "Vazão do sifão todo aberto, no nível mais desfavorável", "m³/s")
FREE_VELOCITY = Symbol("V_livre", "Velocidade na crista, com o sifão todo aberto", "m/s")
FREE_LOSS = Symbol("h_cr,livre", "Perda de carga até a crista, com o sifão todo aberto", "m")
FLOOD_FALL = Symbol("Δz_cheia", "Descida do nível na cheia, negativa", "m", decimals=2)
FASTEST = Symbol("V_aberto", "Velocidade no sifão todo aberto", "m/s")
SLOWEST = Symbol("V_dep", "Velocidade no sifão, no nível mínimo", "m/s")
VACUUM = Symbol("p_vác", "Vácuo na crista", "kPa")
VACUUM_WALL = Symbol("e_vác", "Espessura em que o tubo colapsa sob esse vácuo", "mm", decimals=2)
PRIMING_VOLUME = Symbol("V_esc", "Volume de escorva", "m³")
RESERVOIR_AREA = Symbol("A_res", "Área média do espelho d’água", "m²")
INFLOW = Symbol("Q_afl,res", "Vazão afluente durante o rebaixamento", "m³/s")
DRAWDOWN_TIME = Symbol("t_reb", "Tempo de rebaixamento do reservatório", "h")
OPTIMUM_FLOW = Symbol("Q_ót", "Vazão de maior potência", "m³/s")
OPTIMUM_LOSS = Symbol("h_ót", "Perda de carga na vazão de maior potência", "m", decimals=3)
OPTIMUM_HEAD = Symbol("H_ót", "Queda líquida na vazão de maior potência", "m", decimals=2)
PEAK_POWER = Symbol("P_ót", "Maior potência que o sifão permite", "kW")
GROSS_POWER = Symbol("P_bruta", "Potência bruta", "kW")
HYDRAULIC_POWER = Symbol("P_hid", "Potência hidráulica na turbina", "kW")
SHAFT_POWER = Symbol("P_eixo", "Potência no eixo", "kW")
STAGE_LOSS = Symbol("ΔP_etapa", "Potência perdida na etapa", "kW")
GROSS_SHARE = Symbol("r_bruta", "Fração da potência bruta", "%", decimals=1)
SUCTION_HEIGHT = Symbol("z_suc", "Altura da turbina sobre o nível de jusante", "m", decimals=2)
THOMA = Symbol("σ_Th", "Coeficiente de cavitação de Thoma disponível", digits=3)

_TRICKLE = 1e-9  # m³/s: no loss formula takes a flow of zero


@formula("Vazão na velocidade mínima", result=LEAST_FLOW)
def flow_at_velocity(pipes: Ratio, velocity: Velocity, diameter: Metres) -> Flow:
    return pipes * velocity * (PI * diameter**2 / 4)


@formula("Pressão de vapor (fórmula de Tetens)", result=VAPOUR_PRESSURE, empirical=True)
def vapour_pressure(temperature: Celsius) -> Kilopascals:
    return 0.6108 * exp(17.27 * temperature / (temperature + 237.3))


@formula("Pressão de vapor, em coluna d’água", result=VAPOUR_HEAD)
def vapour_head(pressure: Pascals, density: Density, gravity: Acceleration) -> Metres:
    return pressure / (density * gravity)


@formula("Menor pressão absoluta admitida", result=LEAST_HEAD)
def least_head(vapour: Metres, margin: Metres) -> Metres:
    return vapour + margin


@formula("Perda de carga distribuída até a crista", result=UPSTREAM_FRICTION)
def friction_up_to(loss: Metres, distance: Metres, length: Metres) -> Metres:
    return loss * (distance / length)


@formula("Desnível que resta para o sifão", result=OWN_DROP)
def own_drop(drop: Metres, losses: list[Metres]) -> Metres:
    return drop - total(losses)


@formula("Carga retirada pela turbina", result=TURBINE_HEAD)
def turbine_head(gross_head: Metres, depletion: Metres, loss: Metres) -> Metres:
    return maximum(gross_head - depletion - loss, 0)


@formula("Pressão absoluta na crista", result=CREST_HEAD)
def crest_head(
    atmospheric: Metres,
    height: Metres,
    velocity: Velocity,
    gravity: Acceleration,
    drops: list[Metres],
) -> Metres:
    """`drops` is whatever lowers the energy line before the crest."""
    return atmospheric - height - velocity**2 / (2 * gravity) - total(drops)


@formula("Maior altura admissível da crista", result=HIGHEST_CREST)
def highest_crest(
    atmospheric: Metres,
    least: Metres,
    velocity: Velocity,
    gravity: Acceleration,
    drops: list[Metres],
) -> Metres:
    return atmospheric - least - velocity**2 / (2 * gravity) - total(drops)


@formula("Pressão absoluta na crista, com vazão nula", result=LOWEST_CREST_HEAD)
def hanging_head(atmospheric: Metres, height: Metres, gross_head: Metres) -> Metres:
    """Behind a shut turbine at the inlet, the column hangs from the crest down to the tailwater."""
    return atmospheric - height - gross_head


@formula("Maior altura admissível da crista, com vazão nula", result=HIGHEST_CREST)
def highest_hanging_crest(atmospheric: Metres, least: Metres, gross_head: Metres) -> Metres:
    return atmospheric - least - gross_head


@formula("Velocidade na crista, com o sifão todo aberto", result=FREE_VELOCITY)
def velocity_at_flow(velocity: Velocity, flow: Flow, design_flow: Flow) -> Velocity:
    return velocity * (flow / design_flow)


@formula("Vácuo na crista", result=VACUUM)
def vacuum(
    density: Density, gravity: Acceleration, atmospheric: Metres, absolute: Metres
) -> Pascals:
    return density * gravity * (atmospheric - absolute)


@formula("Espessura em que o tubo colapsa", result=VACUUM_WALL)
def collapsing_wall(
    vacuum: Pascals, modulus: Pascals, poisson: Ratio, diameter: Millimetres
) -> Millimetres:
    return diameter * root(vacuum * (1 - poisson**2) / (2 * modulus), 3)


@formula("Volume de escorva", result=PRIMING_VOLUME)
def priming_volume(pipes: Ratio, diameters: list[Metres], lengths: list[Metres]) -> CubicMetres:
    volumes = (PI * d**2 / 4 * length for d, length in zip(diameters, lengths, strict=True))
    return pipes * total(volumes)


@formula("Tempo de rebaixamento, com vazão constante", result=DRAWDOWN_TIME)
def steady_drawdown(area: SquareMetres, depth: Metres, flow: Flow, inflow: Flow) -> Seconds:
    return area * depth / (flow - inflow)


@formula("Potência da água", result=GROSS_POWER)
def water_power(density: Density, gravity: Acceleration, flow: Flow, head: Metres) -> Watts:
    return density * gravity * flow * head


@formula("Potência no eixo", result=SHAFT_POWER)
def shaft_power(hydraulic: Kilowatts, efficiency: Ratio) -> Kilowatts:
    return hydraulic * efficiency


@formula("Potência perdida na etapa", result=STAGE_LOSS)
def stage_loss(power: Kilowatts, efficiencies: list[Ratio]) -> Kilowatts:
    return power * (1 - math.prod(efficiencies[1:], start=efficiencies[0]))


@formula("Fração da potência bruta", result=GROSS_SHARE)
def gross_share(power: Kilowatts, gross: Kilowatts) -> Ratio:
    return power / gross


@formula("Coeficiente de cavitação de Thoma disponível", result=THOMA)
def thoma(atmospheric: Metres, vapour: Metres, height: Metres, head: Metres) -> Ratio:
    return (atmospheric - vapour - height) / head


@dataclass(frozen=True)
class SpentDrop:
    """A siphon into a forebay costs its whole drop at any flow, and more past its capacity."""

    drop: float
    pipe: Circuit

    def loss(self, flow: Value) -> Value:
        return np.maximum(self.drop, self.pipe.loss(flow))


def capacity(circuit: Circuit, head: float) -> float:
    """The flow whose loss equals the head."""
    if head <= circuit.loss(_TRICKLE):
        return 0.0
    high = 1.0
    while circuit.loss(high) < head and high < 1e9:
        high *= 4
    return find_root(lambda flow: float(circuit.loss(flow)) - head, _TRICKLE, high)


def optimum_flow(circuit: Circuit, head: float) -> float:
    """The flow at which flow × net head stops growing."""

    def product(flow: float) -> float:
        return flow * (head - float(circuit.loss(flow)))

    most = capacity(circuit, head)
    return find_root(lambda q: product(q * 1.0001) - product(q * 0.9999), 1e-3 * most, most)


def drawdown_time(
    circuit: Circuit, head: float, depth: float, area: float, inflow: float, most: float = np.inf
) -> float:
    """∫ A/(Q − inflow) dz as the level falls by `depth`, with the flow held to `most`."""
    # Geometric steps of the net outflow, which may end close to zero.
    first, last = (min(capacity(circuit, each), most) for each in (head, head - depth))
    flows = inflow + np.geomspace(first - inflow, last - inflow, 2001)
    fallen = np.clip(head - circuit.loss(flows), 0, depth)
    throttled = fallen[0] / (first - inflow)
    mean_outflows = np.sqrt((flows[1:] - inflow) * (flows[:-1] - inflow))
    return area * float(throttled + np.sum(np.diff(fallen) / mean_outflows))

"""Anchor blocks: the forces of the pipe, and the stability of a prism of concrete.

x is horizontal, along the pipe that arrives; y is across it, to the right; z points down.
An expansion joint lies just downstream of each block, so a block holds the pipe above it.
"""

from memorial.notation.expression import PI, acos, cos, maximum, minimum, sin, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    CubicMetres,
    Degrees,
    Density,
    Flow,
    Kilonewtons,
    KilonewtonsPerMetre,
    Kilopascals,
    Metres,
    Newtons,
    NewtonsPerMetre,
    Pascals,
    Ratio,
    Velocity,
)


def _force(name: str, description: str) -> Symbol:
    return Symbol(name, description, "kN", decimals=2)


DEFLECTION = Symbol("θ_b", "Deflexão do conduto no bloco de ancoragem", "°", decimals=2)
POSITION = Symbol("x_b", "Posição do bloco de ancoragem ao longo do conduto", "m", decimals=2)
HELD_LENGTH = Symbol("L_anc", "Comprimento de tubo que o bloco ancora", "m", decimals=2)
PRESSURE = Symbol("p_b", "Pressão no bloco de ancoragem, com o golpe de aríete", "kPa")
SHELL_LOAD = Symbol("w_t", "Peso do tubo vazio, por metro", "kN/m")
WATER_FORCE = Symbol(
    "F_ág", "Força da água em uma seção: pressão e quantidade de movimento", "kN", digits=5
)
THRUST = _force("F_curva", "Empuxo da água na curva")
REDUCER_FORCE = _force("F_red", "Empuxo da água na mudança de seção")
AXIAL_WEIGHT = _force("F_peso", "Peso do tubo na direção do eixo")
SADDLE_FRICTION = _force("F_sela", "Atrito do tubo nas selas")
JOINT_FRICTION = _force("F_junta", "Atrito na junta de dilatação")
NORMAL_FORCE = _force("F_vão", "Peso de meio vão, normal ao eixo do tubo")
AXIAL_FORCE = _force("F_ax", "Força axial do tubo contra o bloco")
FORCE_X = _force("R_x", "Resultante horizontal no bloco, ao longo do tubo de montante")
FORCE_Y = _force("R_y", "Resultante horizontal no bloco, transversal ao tubo de montante")
FORCE_Z = _force("R_z", "Resultante vertical no bloco, positiva para baixo")
BRANCHES = Symbol("n_ram", "Tubos a jusante do bloco para cada tubo a montante")
SADDLE_COEFFICIENT = Symbol("μ_sela", "Coeficiente de atrito entre o tubo e a sela")
JOINT_LOAD = Symbol("f_junta", "Atrito da junta de dilatação, por metro de perímetro", "kN/m")
BASE_COEFFICIENT = Symbol("μ_fund", "Coeficiente de atrito entre o bloco e a fundação")
LENGTH = Symbol("C_b", "Comprimento do bloco de ancoragem", "m", decimals=2)
WIDTH = Symbol("B_b", "Largura do bloco de ancoragem", "m", decimals=2)
HEIGHT = Symbol("A_b", "Altura do bloco de ancoragem", "m", decimals=2)
EMBEDDED = Symbol("l_emb", "Comprimento de tubo embutido no bloco", "m", decimals=3)
VOLUME = Symbol("Vol_b", "Volume de concreto do bloco de ancoragem", "m³", decimals=2)
TOTAL_VOLUME = Symbol("Vol_anc", "Volume de concreto das ancoragens", "m³", decimals=2)
COUNT = Symbol("n_anc", "Número de blocos de ancoragem", decimals=0)
WEIGHT = Symbol("G_b", "Peso do bloco, com o tubo embutido", "kN", digits=5)
SLIDING = Symbol("FS_esc", "Fator de segurança ao escorregamento", decimals=2)
OVERTURNING = Symbol("FS_tomb", "Fator de segurança ao tombamento", decimals=2)
MEAN_BEARING = Symbol("σ_b,méd", "Pressão média na base do bloco", "kPa", decimals=1)
BEARING_SWING = Symbol("Δσ_b", "Variação da pressão na base do bloco", "kPa", decimals=1)
LEAST_BEARING = Symbol("σ_b,mín", "Pressão mínima na base do bloco", "kPa", decimals=1)
ECCENTRICITY = Symbol(
    "e_rel", "Excentricidade da resultante, em fração do lado da base", decimals=4
)
MOST_BEARING = Symbol("σ_b,máx", "Pressão máxima na base do bloco", "kPa", decimals=1)


@formula("Deflexão", result=DEFLECTION)
def vertical_deflection(upstream: Degrees, downstream: Degrees) -> Degrees:
    return abs(downstream - upstream)


@formula("Deflexão, com a curva em planta", result=DEFLECTION)
def deflection(upstream: Degrees, downstream: Degrees, plan: Degrees) -> Degrees:
    return acos(cos(upstream) * cos(downstream) * cos(plan) + sin(upstream) * sin(downstream))


@formula("Força da água na seção", result=WATER_FORCE)
def water_force(
    pressure: Pascals, diameter: Metres, density: Density, flow: Flow, velocity: Velocity
) -> Newtons:
    return pressure * (PI * diameter**2 / 4) + density * flow * velocity


@formula("Empuxo na curva", result=THRUST)
def thrust(force: Kilonewtons, deflection: Degrees) -> Kilonewtons:
    return 2 * force * sin(deflection / 2)


@formula("Empuxo na mudança de seção", result=REDUCER_FORCE)
def reducer_force(upstream: Kilonewtons, downstream: Kilonewtons) -> Kilonewtons:
    return upstream - downstream


@formula("Soma dos ramais", result=AXIAL_FORCE)
def over_branches(branches: Ratio, force: Kilonewtons) -> Kilonewtons:
    return branches * force


@formula("Peso do tubo vazio, por metro", result=SHELL_LOAD)
def shell_load(
    gravity: Acceleration, density: Density, diameter: Metres, wall: Metres
) -> NewtonsPerMetre:
    return gravity * density * PI * (diameter + wall) * wall


@formula("Peso do tubo na direção do eixo", result=AXIAL_WEIGHT)
def axial_weight(load: KilonewtonsPerMetre, length: Metres, slope: Degrees) -> Kilonewtons:
    return load * length * sin(slope)


@formula("Atrito nas selas", result=SADDLE_FRICTION)
def saddle_friction(
    coefficient: Ratio, load: KilonewtonsPerMetre, length: Metres, slope: Degrees
) -> Kilonewtons:
    return coefficient * load * length * cos(slope)


@formula("Atrito na junta", result=JOINT_FRICTION)
def joint_friction(load: KilonewtonsPerMetre, outer: Metres) -> Kilonewtons:
    return load * PI * outer


@formula("Peso de meio vão", result=NORMAL_FORCE)
def half_span(load: KilonewtonsPerMetre, span: Metres, slope: Degrees) -> Kilonewtons:
    return load * (span / 2) * cos(slope)


@formula("Força axial na dilatação", result=AXIAL_FORCE)
def expanding(steady: list[Kilonewtons], friction: list[Kilonewtons]) -> Kilonewtons:
    return total(steady + friction)


@formula("Força axial na contração", result=AXIAL_FORCE)
def contracting(steady: list[Kilonewtons], friction: list[Kilonewtons]) -> Kilonewtons:
    return total(steady) - total(friction) if steady else -total(friction)


# Each side of the block brings an axial force, the weight of half a span, and its slope.
@formula("Resultante longitudinal", result=FORCE_X)
def force_x(
    a1: Kilonewtons, n1: Kilonewtons, s1: Degrees, a2: Kilonewtons, n2: Kilonewtons, s2: Degrees
) -> Kilonewtons:
    return a1 * cos(s1) - n1 * sin(s1) - a2 * cos(s2) - n2 * sin(s2)


@formula("Resultante longitudinal", result=FORCE_X)
def turned_force_x(
    a1: Kilonewtons,
    n1: Kilonewtons,
    s1: Degrees,
    a2: Kilonewtons,
    n2: Kilonewtons,
    s2: Degrees,
    plan: Degrees,
) -> Kilonewtons:
    return a1 * cos(s1) - n1 * sin(s1) - (a2 * cos(s2) + n2 * sin(s2)) * cos(plan)


@formula("Resultante transversal", result=FORCE_Y)
def force_y(a2: Kilonewtons, n2: Kilonewtons, s2: Degrees, plan: Degrees) -> Kilonewtons:
    return -(a2 * cos(s2) + n2 * sin(s2)) * sin(plan)


@formula("Resultante vertical", result=FORCE_Z)
def force_z(
    a1: Kilonewtons, n1: Kilonewtons, s1: Degrees, a2: Kilonewtons, n2: Kilonewtons, s2: Degrees
) -> Kilonewtons:
    return a1 * sin(s1) + n1 * cos(s1) - a2 * sin(s2) + n2 * cos(s2)


@formula("Comprimento de tubo embutido", result=EMBEDDED)
def embedded_length(length: Metres, height: Metres, slopes: list[Degrees]) -> Metres:
    """From the block's centre, each side runs to an end face, or else to the top or the base."""
    return total(0.5 / maximum(cos(s) / length, abs(sin(s)) / height) for s in slopes)


@formula("Volume de concreto", result=VOLUME)
def volume(
    length: Metres, width: Metres, height: Metres, outer: Metres, embedded: Metres
) -> CubicMetres:
    return length * width * height - PI * outer**2 / 4 * embedded


@formula("Volume de concreto das ancoragens", result=TOTAL_VOLUME)
def total_volume(counts: list[Ratio], volumes: list[CubicMetres]) -> CubicMetres:
    return total(count * each for count, each in zip(counts, volumes, strict=True))


@formula("Peso do bloco, com o tubo embutido", result=WEIGHT)
def weight(
    density: Density,
    gravity: Acceleration,
    volume: CubicMetres,
    load: NewtonsPerMetre,
    embedded: Metres,
) -> Newtons:
    return density * gravity * volume + load * embedded


# `across` holds R_x and, at a bend in plan, R_y; `sides`, the block's size along each.
@formula("Segurança ao escorregamento", result=SLIDING)
def sliding(
    coefficient: Ratio, weight: Kilonewtons, vertical: Kilonewtons, across: list[Kilonewtons]
) -> Ratio:
    push = sqrt(total(each**2 for each in across)) if across[1:] else abs(across[0])
    return coefficient * (weight + vertical) / push


@formula("Segurança ao tombamento", result=OVERTURNING)
def overturning(
    weight: Kilonewtons,
    vertical: Kilonewtons,
    height: Metres,
    across: list[Kilonewtons],
    sides: list[Metres],
) -> Ratio:
    """Moments about the worse edge, over half the side. An uplift counts as overturning."""
    tilts = [abs(force) * height / side for force, side in zip(across, sides, strict=True)]
    worse = maximum(*tilts) if tilts[1:] else tilts[0]
    return (weight + maximum(vertical, 0)) / (worse - minimum(vertical, 0))


@formula("Pressão média na base", result=MEAN_BEARING)
def mean_bearing(
    weight: Kilonewtons, vertical: Kilonewtons, length: Metres, width: Metres
) -> Kilopascals:
    return (weight + vertical) / (length * width)


@formula("Variação da pressão na base", result=BEARING_SWING)
def bearing_swing(
    height: Metres, length: Metres, width: Metres, across: list[Kilonewtons], sides: list[Metres]
) -> Kilopascals:
    """M/W about each axis, with the forces at half the height."""
    tilts = total(abs(force) / side for force, side in zip(across, sides, strict=True))
    return 3 * height / (length * width) * tilts


@formula("Pressão mínima na base", result=LEAST_BEARING)
def least_bearing(mean: Kilopascals, swing: Kilopascals) -> Kilopascals:
    return mean - swing


@formula("Excentricidade relativa", result=ECCENTRICITY)
def eccentricity(mean: Kilopascals, swing: Kilopascals) -> Ratio:
    """Summed over the two directions, so that the kern is where it is at most a sixth."""
    return swing / (6 * mean)


@formula("Pressão máxima na base", result=MOST_BEARING)
def most_bearing(mean: Kilopascals, swing: Kilopascals) -> Kilopascals:
    return mean + swing

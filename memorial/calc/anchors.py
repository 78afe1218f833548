"""Anchor blocks: the forces of the pipe, and the block's concrete.

x is horizontal, along the pipe that arrives; y is across it, to the right; z points down.
A block holds the pipe on each side as far as an expansion joint. Lists have one item for each
reach in that length.
"""

from memorial.calc.block_stability import FORCE_X, FORCE_Y, FORCE_Z
from memorial.calc.block_stability import force_symbol as _force
from memorial.notation.expression import PI, acos, cos, maximum, sin, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import (
    Acceleration,
    Celsius,
    CubicMetres,
    Degrees,
    Density,
    Flow,
    Kilonewtons,
    KilonewtonsPerMetre,
    Metres,
    Newtons,
    NewtonsPerMetre,
    Pascals,
    PerCelsius,
    Ratio,
    Velocity,
)

DEFLECTION = Symbol("θ_b", "Deflexão do conduto no bloco de ancoragem", "°", decimals=2)
POSITION = Symbol("x_b", "Posição do bloco de ancoragem ao longo do conduto", "m", decimals=2)
HELD_LENGTH = Symbol("L_anc", "Comprimento de tubo que o bloco ancora", "m", decimals=2)
PRESSURE = Symbol("p_b", "Pressão no bloco de ancoragem", "kPa")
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
CLOSED_THRUST = _force("F_fech", "Empuxo na comporta ou na válvula fechada")
MOVED_WEIGHT = _force("G_tubo", "Peso do tubo que o sismo move com o bloco")
RUN = Symbol("L_junta", "Comprimento de tubo entre duas ancoragens", "m", decimals=2)
MOVEMENT = Symbol("Δ_a,nec", "Curso necessário da junta de dilatação", "cm", decimals=2)
LEVER = Symbol("z_b", "Altura do eixo do tubo sobre a base do bloco", "m", decimals=3)
BRANCHES = Symbol("n_ram", "Tubos a jusante do bloco para cada tubo a montante")
SADDLE_COEFFICIENT = Symbol("μ_sela", "Coeficiente de atrito entre o tubo e a sela")
JOINT_LOAD = Symbol("f_junta", "Atrito da junta de dilatação, por metro de perímetro", "kN/m")
LENGTH = Symbol("C_b", "Comprimento do bloco de ancoragem", "m", decimals=2)
WIDTH = Symbol("B_b", "Largura do bloco de ancoragem", "m", decimals=2)
HEIGHT = Symbol("A_b", "Altura do bloco de ancoragem", "m", decimals=2)
EMBEDDED = Symbol("l_emb", "Comprimento de tubo embutido no bloco", "m", decimals=3)
VOLUME = Symbol("Vol_b", "Volume de concreto do bloco de ancoragem", "m³", decimals=1)
TOTAL_VOLUME = Symbol("Vol_anc", "Volume de concreto das ancoragens", "m³", decimals=1)
COUNT = Symbol("n_anc", "Número de blocos de ancoragem", decimals=0)
END_VOLUME = Symbol("Vol_ext", "Volume de concreto dos blocos das extremidades", "m³", decimals=1)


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


@formula("Força da água parada na seção", result=WATER_FORCE)
def pressure_force(pressure: Pascals, diameter: Metres) -> Newtons:
    return pressure * (PI * diameter**2 / 4)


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
def axial_weight(
    loads: list[KilonewtonsPerMetre], lengths: list[Metres], slopes: list[Degrees]
) -> Kilonewtons:
    return total(w * x * sin(s) for w, x, s in zip(loads, lengths, slopes, strict=True))


@formula("Peso do tubo de jusante, que puxa o bloco", result=AXIAL_WEIGHT)
def hanging_weight(
    loads: list[KilonewtonsPerMetre], lengths: list[Metres], slopes: list[Degrees]
) -> Kilonewtons:
    return -total(w * x * sin(s) for w, x, s in zip(loads, lengths, slopes, strict=True))


@formula("Atrito nas selas", result=SADDLE_FRICTION)
def saddle_friction(
    coefficient: Ratio,
    loads: list[KilonewtonsPerMetre],
    lengths: list[Metres],
    slopes: list[Degrees],
) -> Kilonewtons:
    pieces = zip(loads, lengths, slopes, strict=True)
    return coefficient * total(w * x * cos(s) for w, x, s in pieces)


@formula("Peso do tubo que o sismo move", result=MOVED_WEIGHT)
def moved_weight(loads: list[KilonewtonsPerMetre], lengths: list[Metres]) -> Kilonewtons:
    return total(w * x for w, x in zip(loads, lengths, strict=True))


@formula("Soma dos dois lados", result=MOVED_WEIGHT)
def both_sides(upstream: Kilonewtons, downstream: Kilonewtons) -> Kilonewtons:
    return upstream + downstream


@formula("Curso necessário da junta", result=MOVEMENT)
def joint_movement(expansion: PerCelsius, heat: Celsius, length: Metres) -> Metres:
    return expansion * heat * length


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


@formula("Altura do eixo do tubo", result=LEVER)
def lever(height: Metres) -> Metres:
    return height / 2

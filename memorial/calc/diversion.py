"""A box gallery under inlet and outlet control, by the equations of the FHWA's HDS-5."""

from memorial.notation.expression import maximum, minimum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol
from memorial.notation.values import Acceleration, CubicMetres, Flow, Metres, Ratio, Slope, Velocity

FLOW = Symbol("Q_dv", "Vazão de desvio", "m³/s")
DURATION = Symbol("t_dv", "Duração do desvio", "anos")
RISK = Symbol("R_dv", "Risco de a vazão de desvio ser superada durante a obra", "%", decimals=1)
CELLS = Symbol("n_dv", "Número de células da galeria", decimals=0)
WIDTH = Symbol("B_dv", "Largura de cada célula da galeria", "m", decimals=2)
HEIGHT = Symbol("D_dv", "Altura da galeria", "m", decimals=2)
LENGTH = Symbol("L_dv", "Comprimento da galeria", "m", decimals=2)
SLOPE = Symbol("S_dv", "Declividade da galeria", "m/m")
INVERT = Symbol("z_dv", "Cota do fundo na entrada da galeria", "m", decimals=2)
VELOCITY = Symbol("V_dv", "Velocidade na galeria cheia", "m/s")
RADIUS = Symbol("R_h,dv", "Raio hidráulico da galeria cheia", "m")
CRITICAL = Symbol("y_c,dv", "Profundidade crítica na galeria", "m")
INTENSITY = Symbol("x_dv", "Vazão relativa da galeria")
INLET_HEAD = Symbol("H_dv,ent", "Carga a montante, com controle na entrada", "m", decimals=3)
OUTLET_HEAD = Symbol("H_dv,saí", "Carga a montante, com controle na saída", "m", decimals=3)
TAILWATER = Symbol("NA_dv,jus", "Nível de jusante durante o desvio", "m", decimals=2)
OUTLET_DEPTH = Symbol("y_dv", "Altura piezométrica na saída da galeria", "m", decimals=3)
LEVEL = Symbol("NA_dv", "Nível de montante durante o desvio", "m", decimals=2)
FREEBOARD = Symbol("BL_dv", "Borda livre da ensecadeira", "m", decimals=2)
COFFERDAM = Symbol("z_ens", "Cota da crista da ensecadeira de montante", "m", decimals=2)
NEEDED_COFFERDAM = Symbol("z_ens,nec", "Cota necessária da ensecadeira", "m", decimals=2)
THICKNESS = Symbol("e_dv", "Espessura das paredes e das lajes da galeria", "m", decimals=2)
VOLUME = Symbol("Vol_dv", "Volume de concreto da galeria de desvio", "m³", decimals=1)

FREE_UP_TO, SUBMERGED_FROM = 3.5, 4.0  # of the relative flow


@formula(VELOCITY.description, result=VELOCITY)
def velocity(flow: Flow, cells: Ratio, width: Metres, height: Metres) -> Velocity:
    return flow / (cells * width * height)


@formula(RADIUS.description, result=RADIUS)
def radius(width: Metres, height: Metres) -> Metres:
    return width * height / (2 * (width + height))


@formula(CRITICAL.description, result=CRITICAL)
def critical_depth(velocity: Velocity, height: Metres, gravity: Acceleration) -> Metres:
    return minimum(((velocity * height) ** 2 / gravity) ** (1 / 3), height)


@formula(INTENSITY.description, result=INTENSITY, empirical=True)
def intensity(velocity: Velocity, height: Metres) -> Ratio:
    return 1.811 * velocity / sqrt(height)


@formula("Carga a montante, com a entrada livre", result=INLET_HEAD)
def free_inlet(critical: Metres, height: Metres, intensity: Ratio, slope: Slope) -> Metres:
    return 1.5 * critical + height * (0.061 * intensity**0.75 - slope / 2)


@formula("Carga a montante, com a entrada submersa", result=INLET_HEAD)
def submerged_inlet(height: Metres, intensity: Ratio, slope: Slope) -> Metres:
    return height * (0.0423 * intensity**2 + 0.82 - slope / 2)


# The line between the two equations: they give 1.2434 at 3.5, and 1.4968 at 4.
@formula("Carga a montante, entre a entrada livre e a submersa", result=INLET_HEAD)
def transition_inlet(height: Metres, intensity: Ratio, slope: Slope) -> Metres:
    return height * (1.2434 + 0.5068 * (intensity - 3.5) - slope / 2)


@formula(OUTLET_DEPTH.description, result=OUTLET_DEPTH)
def free_outlet(critical: Metres, height: Metres) -> Metres:
    return (critical + height) / 2


@formula(OUTLET_DEPTH.description, result=OUTLET_DEPTH)
def backed_outlet(
    critical: Metres,
    height: Metres,
    tailwater: Metres,
    invert: Metres,
    slope: Slope,
    length: Metres,
) -> Metres:
    return maximum((critical + height) / 2, tailwater - invert + slope * length)


@formula(OUTLET_HEAD.description, result=OUTLET_HEAD, empirical=True)
def outlet_head(
    depth: Metres,
    manning: Ratio,
    length: Metres,
    radius: Metres,
    velocity: Velocity,
    slope: Slope,
    gravity: Acceleration,
) -> Metres:
    return (
        depth
        + (1.5 + 2 * gravity * manning**2 * length / radius ** (4 / 3))
        * (velocity**2 / (2 * gravity))
        - slope * length
    )


@formula(LEVEL.description, result=LEVEL)
def level(invert: Metres, inlet: Metres, outlet: Metres) -> Metres:
    return invert + maximum(inlet, outlet)


@formula(VOLUME.description, result=VOLUME)
def volume(
    length: Metres, thickness: Metres, cells: Ratio, width: Metres, height: Metres
) -> CubicMetres:
    return length * thickness * (2 * cells * width + (cells + 1) * (height + 2 * thickness))

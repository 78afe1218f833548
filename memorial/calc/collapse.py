"""What keeps a thin pipe round under a vacuum: an air vent, or stiffening rings."""

from memorial.calc.wall import COLLAPSE_PRESSURE
from memorial.notation.bibliography import USUAL
from memorial.notation.expression import PI, ceil, maximum, minimum, sqrt
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Density,
    Flow,
    Kilopascals,
    Metres,
    MetresToTheFourth,
    Millimetres,
    Pascals,
    Ratio,
)

FREE_COLLAPSE = Symbol("p_c,liso", "Pressão externa de colapso do tubo sem anéis", "kPa")
RING_COLLAPSE = Symbol("p_c,anel", "Pressão externa de colapso entre dois anéis", "kPa")
RING_SPACING = Symbol("L_anel", "Espaçamento entre anéis enrijecedores", "m", decimals=2)
RING_INERTIA = Symbol("I_anel", "Momento de inércia da seção de um anel enrijecedor", "cm⁴")
NEEDED_INERTIA = Symbol("I_anel,nec", "Momento de inércia necessário em cada anel", "cm⁴")
STIFFNESS_CLASS = Symbol("SN", "Classe de rigidez do tubo", "Pa")
VENT = Symbol("D_ar", "Diâmetro do tubo de aeração", "m", decimals=3)
NEEDED_VENT = Symbol("D_ar,nec", "Diâmetro necessário do tubo de aeração", "m", decimals=3)
ALLOWED_DROP = Symbol("Δp_ar,adm", "Depressão admitida na entrada de ar", "kPa")
RUNNING_VACUUM = Symbol("p_op", "Vácuo no tubo, sob a menor carga em operação", "kPa")
VENT_DROP = Symbol("Δp_ar", "Depressão no tubo, com a aeração", "kPa")
NEEDED_COLLAPSE = Symbol("p_c,nec", "Pressão de colapso exigida, com a aeração", "kPa")
DISCHARGE = Symbol("C_ar", "Coeficiente de descarga da aeração")
VENT_SAFETY = Symbol("S_ar", "Coeficiente de segurança ao colapso, com a aeração")
RING_SAFETY = Symbol("S_anel", "Coeficiente de segurança dos anéis enrijecedores")
AIR_DENSITY = constant(Symbol("ρ_ar", "Massa específica do ar", "kg/m³"), "1,2 kg/m³", USUAL)
# Air reaches the speed of sound near this drop, and a greater one admits no more of it.
CHOKING_DROP = constant(
    Symbol("Δp_ar,máx", "Maior depressão na entrada de ar", "kPa"), "48 kPa", USUAL
)


@formula("Pressão externa de colapso, pela classe de rigidez", result=COLLAPSE_PRESSURE)
def collapse_by_class(stiffness: Pascals) -> Pascals:
    """A free ring buckles at 3EI/r³, and SN is EI/D³."""
    return 24 * stiffness


@formula("Pressão de colapso entre dois anéis", result=RING_COLLAPSE)
def between_rings(
    modulus: Pascals, poisson: Ratio, wall: Metres, diameter: Metres, spacing: Metres
) -> Pascals:
    slenderness = spacing / diameter - 0.45 * sqrt(wall / diameter)
    return 2.42 * modulus * (wall / diameter) ** 2.5 / ((1 - poisson**2) ** 0.75 * slenderness)


@formula("Espaçamento entre anéis", result=RING_SPACING)
def ring_spacing(
    modulus: Pascals,
    poisson: Ratio,
    wall: Metres,
    diameter: Metres,
    safety: Ratio,
    vacuum: Pascals,
) -> Metres:
    strength = 2.42 * modulus * (wall / diameter) ** 2.5
    return diameter * (
        strength / ((1 - poisson**2) ** 0.75 * safety * vacuum) + 0.45 * sqrt(wall / diameter)
    )


@formula("Pressão externa de colapso", result=COLLAPSE_PRESSURE)
def stiffened(between: Kilopascals, free: Kilopascals) -> Kilopascals:
    return maximum(between, free)


@formula("Momento de inércia necessário em cada anel", result=NEEDED_INERTIA)
def ring_inertia(
    safety: Ratio, vacuum: Pascals, diameter: Metres, spacing: Metres, modulus: Pascals
) -> MetresToTheFourth:
    return safety * vacuum * (diameter / 2) ** 3 * spacing / (3 * modulus)


@formula("Depressão admitida", result=ALLOWED_DROP)
def allowed_drop(collapse: Kilopascals, safety: Ratio, choking: Kilopascals) -> Kilopascals:
    return minimum(collapse / safety, choking)


@formula("Diâmetro necessário do tubo de aeração", result=NEEDED_VENT)
def vent_diameter(flow: Flow, discharge: Ratio, air: Density, drop: Pascals) -> Metres:
    return sqrt(4 * flow / (PI * discharge) * sqrt(air / (2 * drop)))


@formula("Diâmetro interno adotado para a aeração", result=VENT, empirical=True)
def adopted_vent(needed: Millimetres) -> Millimetres:
    """Rounded up, so that a vent built to the printed figure is enough."""
    return ceil(needed)


@formula("Depressão no tubo, com a aeração", result=VENT_DROP)
def vent_drop(flow: Flow, discharge: Ratio, air: Density, vent: Metres) -> Pascals:
    return air / 2 * (4 * flow / (PI * discharge * vent**2)) ** 2


@formula("Vácuo em operação", result=RUNNING_VACUUM)
def running_vacuum(
    density: Density, gravity: Acceleration, head: Metres, full_vacuum: Pascals
) -> Pascals:
    return minimum(density * gravity * abs(head), full_vacuum)


@formula("Pressão de colapso exigida", result=NEEDED_COLLAPSE)
def needed_collapse(safety: Ratio, drop: Kilopascals, full_vacuum: Kilopascals) -> Kilopascals:
    """However small the vent, the pipe is no worse off than without one."""
    return minimum(safety * drop, full_vacuum)

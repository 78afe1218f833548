"""Support blocks of an exposed pipe: loads, spacing, forces, the saddle and the anchors."""

from memorial.calc.block_stability import FORCE_X, FORCE_Z, force_symbol
from memorial.notation.bibliography import (
    COELHO_XAVIER_2015,
    ELETROBRAS_2000,
    SCHREIBER_1977,
)
from memorial.notation.expression import (
    PI,
    asin,
    ceil,
    cos,
    maximum,
    minimum,
    root,
    sin,
    sqrt,
    total,
)
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import (
    Acceleration,
    Celsius,
    CubicMetres,
    Degrees,
    Density,
    KilonewtonMetres,
    Kilonewtons,
    KilonewtonsPerMetre,
    Megapascals,
    Metres,
    MetresToTheFourth,
    NewtonMetres,
    Newtons,
    NewtonsPerMetre,
    Pascals,
    PerCelsius,
    Ratio,
)

LOAD = Symbol("w", "Peso do tubo cheio, por metro", "kN/m")
NORMAL_LOAD = Symbol("w_n", "Parcela do peso normal ao eixo do tubo", "kN/m")
SLOPE_ANGLE = Symbol("θ", "Inclinação do conduto", "°", decimals=2)
INERTIA = Symbol("I", "Momento de inércia da seção do tubo", "m⁴")
SECTION_MODULUS = Symbol("W", "Módulo resistente da seção do tubo", "m³")
SPACING = Symbol("l_adot", "Espaçamento máximo adotado entre apoios", "m")
GUIDELINE_SPAN = Symbol("l_E", "Vão máximo pelo critério da Eletrobrás", "m")
BUCKLING_SPAN = Symbol("l_T", "Vão máximo pela flambagem térmica", "m")
STRESS_SPAN = Symbol("l_σ", "Vão máximo pela tensão admissível", "m")
DEFLECTION_SPAN = Symbol("l_δ", "Vão máximo pela flecha", "m")
MAKER_SPAN = Symbol("l_F", "Vão máximo indicado pelo fabricante", "m")
SPAN_COUNT = Symbol("n_v", "Número de vãos", decimals=0)
SADDLE_COUNT = Symbol("n_s", "Número de selas", decimals=0)
SPAN = Symbol("l", "Vão entre apoios", "m")
MOMENT_FACTOR = Symbol("k_M", "Coeficiente do momento fletor máximo")
SHEAR_FACTOR = Symbol("k_V", "Coeficiente do esforço cortante máximo")
REACTION_FACTOR = Symbol("k_R", "Coeficiente da reação máxima")
DEFLECTION_FACTOR = Symbol("k_δ", "Coeficiente da flecha máxima")
MOMENT = Symbol("M", "Momento fletor máximo", "kN·m")
SHEAR = Symbol("F_v", "Esforço cortante máximo", "kN")
REACTION = Symbol("R", "Reação vertical máxima em um apoio", "kN")
DEFLECTION = Symbol("δ", "Flecha máxima", "mm", digits=3)
DEFLECTION_RATIO = Symbol("r_δ", "Menor relação entre o vão e a flecha")
BENDING_STRESS = Symbol("σ_f", "Tensão de flexão", "MPa")
SHEAR_STRESS = Symbol("τ", "Tensão média de cisalhamento", "MPa")
AXIAL_STRESS = Symbol("σ_x", "Tensão longitudinal total, na fibra mais desfavorável", "MPa")
TOTAL_STRESS = Symbol("σ_vm,f", "Tensão combinada de von Mises, com a flexão", "MPa")
CLOSED_STRESS = Symbol("σ_vm,fech", "Tensão de von Mises no tubo fechado, com a flexão", "MPa")
JOINTED_STRESS = Symbol("σ_vm,junta", "Tensão de von Mises no tubo com juntas", "MPa")
AXIAL_PUSH = force_symbol("F_comp", "Maior compressão axial no tubo com juntas")
COMPRESSION = Symbol("σ_x,c", "Tensão longitudinal na fibra mais comprimida", "MPa")
NORMAL_REACTION = force_symbol("R_n", "Reação máxima em uma sela, normal ao eixo do tubo")
DRAG = force_symbol("F_at", "Atrito do tubo em uma sela, positivo para jusante")
BUILT_HEIGHT = Symbol("A_sela", "Altura da sela adotada", "m", decimals=3)
BUILT_WIDTH = Symbol("B_sela", "Largura da sela adotada", "m", decimals=3)
BUILT_LENGTH = Symbol("C_sela", "Comprimento da sela adotada", "m", decimals=3)
ALL_SADDLES_VOLUME = Symbol("Vol_selas", "Volume de concreto das selas", "m³")
SADDLE_VOLUME = Symbol("Vol_sela", "Volume de concreto de uma sela", "m³", decimals=2)
SADDLE_HEIGHT = Symbol("A_s", "Altura da sela usual", "m", decimals=3)
SADDLE_WIDTH = Symbol("B_s", "Largura da sela usual", "m", decimals=3)
SADDLE_LENGTH = Symbol("C_s", "Comprimento da sela usual", "m", decimals=3)
CONCRETE_DENSITY = Symbol("ρ_c", "Massa específica do concreto", "kg/m³")
TEMPERATURE_RANGE = Symbol("ΔT", "Variação de temperatura", "°C")
JOINT_TRAVEL = Symbol("Δ_a", "Curso da junta de dilatação", "cm")
ANCHOR_DISTANCE = Symbol("L_a", "Distância máxima entre blocos de ancoragem", "m", decimals=1)
GUIDELINE_CAP = constant(Symbol("l_máx", "Maior vão entre selas", "m"), "5 m", ELETROBRAS_2000)
MANUAL_ANCHOR_DISTANCE = constant(
    Symbol("L_a,DNAEE", "Distância entre ancoragens no manual Eletrobrás/DNAEE", "m"),
    "70 m",
    COELHO_XAVIER_2015.at("seção 2.15.1"),
)
_AFLON = COELHO_XAVIER_2015.quoting("Aflon (2015)")


@formula("Peso do tubo e da água, por metro", result=LOAD)
def line_load(
    gravity: Acceleration, pipe: Density, diameter: Metres, wall: Metres, water: Density
) -> NewtonsPerMetre:
    return gravity * (pipe * PI * (diameter + wall) * wall + water * (PI * diameter**2 / 4))


@formula("Inclinação do conduto", result=SLOPE_ANGLE)
def slope_angle(drop: Metres, length: Metres) -> Degrees:
    return asin(drop / length)


@formula("Parcela do peso que flete o tubo", result=NORMAL_LOAD)
def normal_load(load: KilonewtonsPerMetre, angle: Degrees) -> KilonewtonsPerMetre:
    return load * cos(angle)


@formula("Momento de inércia", result=INERTIA)
def inertia(outer: Metres, diameter: Metres) -> MetresToTheFourth:
    return PI * (outer**4 - diameter**4) / 64


@formula("Módulo resistente", result=SECTION_MODULUS)
def section_modulus(inertia: MetresToTheFourth, outer: Metres) -> CubicMetres:
    return 2 * inertia / outer


@formula("Vão máximo pelo critério da Eletrobrás", result=GUIDELINE_SPAN, source=ELETROBRAS_2000)
def guideline_span(outer: Metres, cap: Metres) -> Metres:
    return minimum(6 * outer, cap)


@formula("Vão máximo pela flambagem térmica", result=BUCKLING_SPAN, source=_AFLON)
def buckling_span(outer: Metres, diameter: Metres, expansion: PerCelsius, heat: Celsius) -> Metres:
    return 0.357 * (PI * sqrt((outer**2 + diameter**2) / (expansion * heat)))


@formula("Vão máximo pela tensão admissível, em viga biapoiada", result=STRESS_SPAN)
def stress_span(allowable: Pascals, modulus: CubicMetres, load: NewtonsPerMetre) -> Metres:
    return sqrt(8 * allowable * modulus / load)


@formula("Vão máximo pela flecha, em viga biapoiada", result=DEFLECTION_SPAN)
def deflection_span(
    modulus: Pascals, inertia: MetresToTheFourth, ratio: Ratio, load: NewtonsPerMetre
) -> Metres:
    return root(384 * modulus * inertia / (5 * ratio * load), 3)


@formula("Espaçamento máximo adotado", result=SPACING)
def least_span(spans: list[Metres]) -> Metres:
    return minimum(*spans)


@formula("Número de vãos", result=SPAN_COUNT)
def span_count(length: Metres, spacing: Metres) -> Ratio:
    return ceil(length / spacing)


@formula("Número de selas", result=SADDLE_COUNT)
def saddle_count(spans: Ratio) -> Ratio:
    return spans - 1


@formula("Número de selas, em todos os tubos", result=SADDLE_COUNT)
def parallel_saddle_count(pipes: Ratio, spans: Ratio) -> Ratio:
    return pipes * (spans - 1)


@formula("Total do conduto", result=SADDLE_COUNT)
def total_count(counts: list[Ratio]) -> Ratio:
    return total(counts)


@formula("Vão efetivo", result=SPAN)
def span(length: Metres, spans: Ratio) -> Metres:
    return length / spans


@formula("Momento fletor máximo", result=MOMENT)
def moment(factor: Ratio, load: KilonewtonsPerMetre, span: Metres) -> KilonewtonMetres:
    return factor * load * span**2


@formula("Esforço cortante máximo", result=SHEAR)
def shear(factor: Ratio, load: KilonewtonsPerMetre, span: Metres) -> Kilonewtons:
    return factor * load * span


@formula("Reação vertical máxima, com todo o peso", result=REACTION)
def reaction(factor: Ratio, load: KilonewtonsPerMetre, span: Metres) -> Kilonewtons:
    return factor * load * span


@formula("Flecha máxima", result=DEFLECTION)
def deflection(
    factor: Ratio, load: NewtonsPerMetre, span: Metres, modulus: Pascals, inertia: MetresToTheFourth
) -> Metres:
    return factor * (load * span**4 / (modulus * inertia))


@formula("Tensão de flexão", result=BENDING_STRESS)
def bending_stress(moment: NewtonMetres, modulus: CubicMetres) -> Pascals:
    return moment / modulus


@formula("Tensão média de cisalhamento", result=SHEAR_STRESS)
def shear_stress(force: Newtons, diameter: Metres, wall: Metres) -> Pascals:
    return force / (PI * (diameter + wall) * wall)


@formula("Tensão longitudinal total", result=AXIAL_STRESS)
def axial_stress(longitudinal: Megapascals, bending: Megapascals) -> Megapascals:
    """With the longitudinal stress at half the hoop stress, both fibres give one von Mises."""
    return longitudinal + bending


@formula("Tensão combinada (von Mises)", result=TOTAL_STRESS)
def von_mises(hoop: Megapascals, axial: Megapascals, shear: Megapascals) -> Megapascals:
    return sqrt(hoop**2 + axial**2 - hoop * axial + 3 * shear**2)


@formula("Compressão axial: peso e atritos", result=AXIAL_PUSH)
def axial_push(
    shell: KilonewtonsPerMetre,
    load: KilonewtonsPerMetre,
    friction: Ratio,
    slope: Degrees,
    length: Metres,
    joint: Kilonewtons,
) -> Kilonewtons:
    """At the anchor, while the pipe expands. The water's weight along the axis is pressure."""
    return (shell * abs(sin(slope)) + friction * load * cos(slope)) * length + joint


@formula("Tensão longitudinal de compressão", result=COMPRESSION)
def compression(force: Newtons, diameter: Metres, wall: Metres, bending: Pascals) -> Pascals:
    return -(force / (PI * (diameter + wall) * wall) + bending)


@formula("Tensão combinada: a pior das duas", result=TOTAL_STRESS)
def worse_stress(closed: Megapascals, jointed: Megapascals) -> Megapascals:
    return maximum(closed, jointed)


@formula("Reação normal ao eixo", result=NORMAL_REACTION)
def normal_reaction(factor: Ratio, load: KilonewtonsPerMetre, span: Metres) -> Kilonewtons:
    return factor * load * span


@formula("Atrito na sela", result=DRAG)
def downstream_drag(friction: Ratio, normal: Kilonewtons) -> Kilonewtons:
    return friction * normal


@formula("Atrito na sela", result=DRAG)
def upstream_drag(friction: Ratio, normal: Kilonewtons) -> Kilonewtons:
    return -(friction * normal)


@formula("Resultante horizontal", result=FORCE_X)
def saddle_x(normal: Kilonewtons, drag: Kilonewtons, slope: Degrees) -> Kilonewtons:
    return drag * cos(slope) - normal * sin(slope)


@formula("Resultante vertical", result=FORCE_Z)
def saddle_z(normal: Kilonewtons, drag: Kilonewtons, slope: Degrees) -> Kilonewtons:
    return normal * cos(slope) + drag * sin(slope)


@formula("Volume da sela", result=SADDLE_VOLUME)
def saddle_volume(length: Metres, width: Metres, height: Metres) -> CubicMetres:
    return length * width * height


@formula(ALL_SADDLES_VOLUME.description, result=ALL_SADDLES_VOLUME)
def saddles_volume(counts: list[Ratio], volumes: list[CubicMetres]) -> CubicMetres:
    return total([count * volume for count, volume in zip(counts, volumes, strict=True)])


@formula("Altura da sela", result=SADDLE_HEIGHT, source=ELETROBRAS_2000)
def saddle_height(outer: Metres) -> Metres:
    return 1.2 * outer


@formula("Largura da sela", result=SADDLE_WIDTH, source=ELETROBRAS_2000)
def saddle_width(outer: Metres) -> Metres:
    return 1.6 * outer


@formula("Comprimento da sela", result=SADDLE_LENGTH, source=ELETROBRAS_2000)
def saddle_length(outer: Metres) -> Metres:
    return 1.7 * outer


@formula("Distância máxima entre ancoragens", result=ANCHOR_DISTANCE, source=SCHREIBER_1977)
def anchor_distance(travel: Metres, expansion: PerCelsius, heat: Celsius, cap: Metres) -> Metres:
    return minimum(travel / (expansion * heat), cap)

"""The forebay: its store of water, its levels at start-up and shutdown, and its side weir."""

from memorial.notation.bibliography import COELHO_XAVIER_2015, SCHREIBER_1977
from memorial.notation.expression import ceil, maximum, sqrt, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import CubicMetres, Flow, Metres, Ratio, Seconds, Velocity

LENGTH = Symbol("L_cc", "Comprimento da câmara de carga", "m", decimals=2)
WIDTH = Symbol("b_cc", "Largura da câmara de carga", "m", decimals=2)
DEPTH = Symbol("h_cc", "Profundidade da água na câmara de carga", "m", decimals=2)
LOW_DEPTH = Symbol("h_cc,reg", "Profundidade da câmara no menor nível em regime", "m", decimals=2)
NEEDED_WALLS = Symbol("H_cc,nec", "Altura necessária das paredes da câmara", "m", decimals=2)
TRIAL_DEPTH = Symbol("h_cc,0", "Profundidade da câmara sem a depleção", "m", decimals=3)
LEAST_DEPTH = Symbol("h_cc,mín", "Profundidade mínima da câmara de carga", "m", decimals=3)
LEAST_LENGTH = Symbol("L_cc,mín", "Comprimento mínimo da câmara de carga", "m", decimals=2)
RESERVE_DEPTH = Symbol(
    "h_cc,útil", "Profundidade com que a autonomia mínima é útil", "m", decimals=2
)
DRAWN_DEPTH = Symbol("h_cc,1", "Profundidade da câmara com a depleção", "m", decimals=3)
SILL_DEPTH = Symbol("h_cc,sol", "Profundidade da soleira do tubo na câmara", "m", decimals=2)
AXIS_DEPTH = Symbol("H_cc,eixo", "Eixo do tubo, sob o nível de montante", "m", decimals=2)
DEEPENED = Symbol("h_cc,tubo", "Profundidade da câmara, rebaixada até o tubo", "m", decimals=2)
LEDGE = Symbol("a_sol", "Altura da soleira do tubo sobre o fundo da câmara", "m", decimals=2)
RAISED_LEAST = Symbol("h_cc,mín,sol", "Profundidade mínima, com a soleira alta", "m", decimals=3)
STORAGE_SIDE = Symbol("d_aut", "Dimensão da câmara que dá a autonomia", "m", decimals=2)
SLOW_SIDE = Symbol("d_vel", "Dimensão da câmara que limita a velocidade", "m", decimals=2)
COMPACT_WIDTH = Symbol("b_aut", "Largura da câmara que dá a autonomia", "m", decimals=2)
PIPES_WIDTH = Symbol("b_tubos", "Largura da câmara que comporta os tubos", "m", decimals=2)
WALL_HEIGHT = Symbol("H_cc", "Altura das paredes da câmara de carga", "m", decimals=2)
VOLUME = Symbol("Vol_cc", "Volume da câmara de carga", "m³", decimals=1)
AUTONOMY = Symbol("t_cc", "Autonomia da câmara de carga", "s", decimals=1)
USEFUL_AUTONOMY = Symbol("t_cc,útil", "Autonomia útil da câmara de carga", "s", decimals=1)
LEAST_AUTONOMY = Symbol("t_cc,mín", "Autonomia mínima da câmara de carga", "s")
VELOCITY = Symbol("V_cc", "Velocidade na câmara de carga", "m/s", digits=3)
VELOCITY_LIMIT = Symbol("V_cc,máx", "Velocidade máxima na câmara de carga", "m/s")
DRAWDOWN = Symbol("h_dep", "Depleção na partida brusca", "m", digits=3)
RISE = Symbol("h_ele", "Elevação na parada brusca", "m", digits=3)
SUBMERGENCE = Symbol("h_sub", "Submergência mínima da entrada do tubo", "m", decimals=3)
SPARE_DEPTH = Symbol("a_1", "Folga na profundidade da câmara de carga", "m")
FREEBOARD = Symbol("a_4", "Borda livre da câmara de carga", "m")
WEIR_LENGTH = Symbol("L_ex", "Comprimento do vertedouro lateral", "m", decimals=2)
NEEDED_WEIR = Symbol("L_ex,nec", "Comprimento necessário do vertedouro lateral", "m", decimals=2)
WEIR_HEAD = Symbol("h_ex", "Lâmina sobre o vertedouro lateral", "m", digits=3)
INLET_COUNT = Symbol("n_cc", "Número de tubos que saem da câmara de carga", decimals=0)

_WEIR = Symbol("k_ex", "Coeficiente de descarga do vertedouro lateral")
_GORDON = Symbol("k_sub", "Coeficiente de submergência")
WEIR_COEFFICIENTS = {
    "parede_espessa": constant(_WEIR, "1,51", SCHREIBER_1977),
    "creager": constant(_WEIR, "2,20", SCHREIBER_1977),
}
APPROACHES = {"assimetrica": "assimétrica", "simetrica": "simétrica"}
SUBMERGENCE_COEFFICIENTS = {
    "assimetrica": constant(_GORDON, "0,7245", "critério de Gordon, aproximação assimétrica"),
    "simetrica": constant(_GORDON, "0,5434", "critério de Gordon, aproximação simétrica"),
}
STEP = constant(Symbol("a_cc", "Módulo das dimensões da câmara de carga", "m"), "0,10 m")


@formula("Submergência mínima (Gordon)", result=SUBMERGENCE, empirical=True)
def submergence(coefficient: Ratio, velocity: Velocity, diameter: Metres) -> Metres:
    return coefficient * velocity * sqrt(diameter)


@formula("Profundidade sem a depleção", result=TRIAL_DEPTH)
def trial_depth(spare: Metres, diameter: Metres, submergence: Metres) -> Metres:
    return spare + diameter + submergence


@formula("Profundidade da soleira do tubo, no nível normal da câmara", result=SILL_DEPTH)
def sill_depth(axis: Metres, diameter: Metres, losses: list[Metres]) -> Metres:
    """`axis` is measured from the reservoir's level, and `losses` lead down to the forebay's."""
    invert = axis + diameter / 2
    return invert - total(losses) if losses else invert


@formula("Dimensão adotada", result=LENGTH)
def rounded_up(needs: list[Metres], step: Metres) -> Metres:
    return step * ceil((maximum(*needs) if len(needs) > 1 else needs[0]) / step)


@formula("Dimensão que limita a velocidade", result=SLOW_SIDE)
def side_for_velocity(flow: Flow, limit: Velocity, other: Metres) -> Metres:
    return flow / (limit * other)


@formula("Dimensão que dá a autonomia", result=STORAGE_SIDE)
def side_for_autonomy(flow: Flow, time: Seconds, first: Metres, second: Metres) -> Metres:
    return flow * time / (first * second)


@formula("Largura que dá a autonomia, com o triplo dela em comprimento", result=COMPACT_WIDTH)
def compact_width(flow: Flow, time: Seconds, depth: Metres) -> Metres:
    return sqrt(flow * time / (3 * depth))


@formula("Largura para os tubos, com dois diâmetros para cada um", result=PIPES_WIDTH)
def width_for_pipes(pipes: Ratio, diameter: Metres) -> Metres:
    return 2 * pipes * diameter


@formula("Profundidade com a depleção", result=DRAWN_DEPTH, empirical=True)
def depth_with_drawdown(trial: Metres, flow: Flow, width: Metres) -> Metres:
    """The drawdown is that of the trial depth, which the final one can only lessen."""
    return trial + flow / (7 * width * sqrt(trial))


@formula("Comprimento mínimo", result=LEAST_LENGTH, source=SCHREIBER_1977, empirical=True)
def least_length(
    depth: Metres, head: Metres, flows: list[Flow], lengths: list[Metres], diameters: list[Metres]
) -> Metres:
    reaches = zip(flows, lengths, diameters, strict=True)
    return 0.304 * sqrt(depth) / head * total(q * length / d**2 for q, length, d in reaches)


@formula("Volume de água", result=VOLUME)
def volume(length: Metres, width: Metres, depth: Metres) -> CubicMetres:
    return length * width * depth


@formula("Autonomia", result=AUTONOMY)
def autonomy(volume: CubicMetres, flow: Flow) -> Seconds:
    return volume / flow


@formula("Autonomia útil", result=USEFUL_AUTONOMY)
def useful_autonomy(
    length: Metres, width: Metres, depth: Metres, least: Metres, flow: Flow
) -> Seconds:
    return length * width * maximum(depth - least, 0) / flow


@formula("Profundidade com que a autonomia mínima seria toda útil", result=RESERVE_DEPTH)
def depth_for_reserve(
    least: Metres, flow: Flow, time: Seconds, length: Metres, width: Metres
) -> Metres:
    return least + flow * time / (length * width)


@formula("Velocidade na câmara", result=VELOCITY)
def velocity(flow: Flow, width: Metres, depth: Metres) -> Velocity:
    return flow / (width * depth)


@formula("Depleção na partida brusca", result=DRAWDOWN, source=SCHREIBER_1977, empirical=True)
def drawdown(flow: Flow, width: Metres, depth: Metres) -> Metres:
    return flow / (7 * width * sqrt(depth))


@formula("Profundidade mínima", result=LEAST_DEPTH)
def least_depth(diameter: Metres, submergence: Metres, drawdown: Metres) -> Metres:
    return diameter + submergence + drawdown


@formula("Altura da soleira sobre o fundo", result=LEDGE)
def ledge(depth: Metres, sill: Metres) -> Metres:
    return depth - sill


@formula("Profundidade mínima, com a soleira acima do fundo", result=RAISED_LEAST)
def raised_least_depth(least: Metres, ledge: Metres) -> Metres:
    return least + ledge


@formula("Elevação na parada brusca", result=RISE, source=SCHREIBER_1977, empirical=True)
def rise(flow: Flow, width: Metres, depth: Metres) -> Metres:
    return 0.25 * flow / (width * sqrt(depth))


@formula("Comprimento do vertedouro", result=NEEDED_WEIR, source=SCHREIBER_1977, empirical=True)
def weir_length(coefficient: Ratio, width: Metres, depth: Metres, flow: Flow) -> Metres:
    return 8 / coefficient * (width**1.5 * depth**0.75 / sqrt(flow))


@formula("Lâmina sobre o vertedouro", result=WEIR_HEAD, empirical=True)
def weir_head(flow: Flow, coefficient: Ratio, length: Metres) -> Metres:
    return (flow / (coefficient * length)) ** (2 / 3)


@formula("Altura das paredes", result=WALL_HEIGHT, source=COELHO_XAVIER_2015.at("equação 15"))
def wall_height(highest: Metres, floor: Metres, freeboard: Metres) -> Metres:
    return highest - floor + freeboard


@formula("Profundidade no menor nível em regime", result=LOW_DEPTH)
def low_depth(depth: Metres, lowering: Metres, least: Metres) -> Metres:
    """A chamber that would run dry keeps `least`, so that its checks fail with finite numbers."""
    return maximum(depth - lowering, least)


@formula("Profundidade no nível normal", result=DEPTH)
def normal_depth(low: Metres, lowering: Metres, step: Metres) -> Metres:
    return step * ceil((low + lowering) / step)

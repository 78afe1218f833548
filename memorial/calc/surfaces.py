"""The free surfaces that feed the pipes, and the cover that they leave over an inlet."""

from memorial.notation.expression import maximum, minimum, total
from memorial.notation.formula import formula
from memorial.notation.quantity import Symbol, constant
from memorial.notation.values import Metres

FALL = Symbol("d_NA", "Rebaixamento da água sob o nível de montante", "m", decimals=2)
HEAD_FALL = Symbol("d_H", "Rebaixamento da carga sob o nível de montante", "m", decimals=2)
STEADY_FALL = Symbol("d_reg", "Rebaixamento da água em regime permanente", "m", decimals=2)
RISE = Symbol("s_NA", "Elevação da água sobre o nível de montante", "m", decimals=2)
COVER = Symbol("h_ent", "Lâmina sobre a geratriz superior da entrada", "m", decimals=2)
INLET_DEPTH = Symbol(
    "H_ent,nec", "Profundidade necessária do eixo da entrada, sob o nível de montante", "m", 2
)
NORMAL = Symbol("NA_cc", "Nível normal da câmara de carga", "m", decimals=2)
AT_REST = Symbol("NA_cc,rep", "Nível da câmara de carga em repouso", "m", decimals=2)
LOW = Symbol("NA_cc,reg", "Menor nível da câmara de carga em regime", "m", decimals=2)
LOWEST = Symbol("NA_cc,mín", "Nível mínimo da câmara de carga", "m", decimals=2)
HIGHEST = Symbol("NA_cc,máx", "Nível máximo da câmara de carga", "m", decimals=2)
CREST = Symbol("Z_ex", "Cota da crista do vertedouro lateral", "m", decimals=2)
FLOOR = Symbol("Z_cc,fundo", "Cota do fundo da câmara de carga", "m", decimals=2)
TOP = Symbol("Z_cc,topo", "Cota do topo das paredes da câmara de carga", "m", decimals=2)
LOWERING = Symbol("d_cc", "Rebaixamento da câmara de carga sob o seu nível normal", "m", 2)
RIM = Symbol("Z_borda", "Cota da borda do canal", "m", decimals=2)
RIM_ROOM = Symbol("y_par", "Folga da borda do canal na parada", "m", decimals=2)
FOREBAY_RISE = Symbol("s_cc", "Elevação da câmara de carga sobre o nível de montante", "m", 2)
BACKWATER = Symbol("NA_rem", "Nível do remanso no fim do trecho", "m", decimals=2)
LOWEST_RIM = Symbol("Z_borda,mín", "Menor cota da borda do canal", "m", decimals=2)
FLOOD_ROOM = Symbol("y_cheia", "Folga sobre o nível da cheia", "m", decimals=2)
NO_FALL = constant(FALL, "0 m")
NO_ROOM = constant(Symbol("", "Água até a borda", "m"), "0 m")
DATUM = constant(Symbol("NA_ref", "Nível de montante, tomado como origem", "m"), "0 m")


@formula("Rebaixamento até o nível mais baixo", result=FALL)
def total_fall(falls: list[Metres]) -> Metres:
    return total(falls)


@formula("Rebaixamento até o nível mais baixo", result=FALL)
def fall_to(upper: Metres, lower: Metres) -> Metres:
    return upper - lower


@formula("Rebaixamento máximo", result=FALL)
def swing_fall(fall: Metres, swing: Metres) -> Metres:
    return fall + abs(swing)


@formula("Elevação máxima, a partir do nível mais alto a montante", result=RISE)
def swing_rise(surcharge: Metres, swing: Metres) -> Metres:
    return surcharge + swing


@formula("Lâmina sobre a entrada", result=COVER)
def cover(static: Metres, fall: Metres, diameter: Metres) -> Metres:
    return static - fall - diameter / 2


@formula("Profundidade necessária do eixo da entrada", result=INLET_DEPTH)
def inlet_depth(fall: Metres, submergence: Metres, diameter: Metres) -> Metres:
    return fall + submergence + diameter / 2


@formula("Nível normal da câmara", result=NORMAL)
def level_after_losses(level: Metres, losses: list[Metres]) -> Metres:
    return level - total(losses)


@formula("Nível em repouso", result=AT_REST)
def level_under_crest(level: Metres, crest: Metres) -> Metres:
    return minimum(level, crest)


@formula("Nível mínimo", result=LOWEST)
def level_below(level: Metres, depth: Metres) -> Metres:
    return level - depth


@formula("Cota do topo das paredes", result=TOP)
def level_above(level: Metres, height: Metres) -> Metres:
    return level + height


@formula("Nível máximo, na parada", result=HIGHEST)
def spilling_level(crest: Metres, rise: Metres, weir_head: Metres) -> Metres:
    return crest + maximum(rise, weir_head)


@formula("Cota da borda no fim do trecho", result=RIM)
def rim_level(level: Metres, heights: list[Metres]) -> Metres:
    return level + total(heights)

"""Symbols that several subjects share. Within a report, a symbol has one meaning."""

from memorial.notation.quantity import Symbol

GRAVITY = Symbol("g", "Aceleração da gravidade", "m/s²")
WATER_DENSITY = Symbol("ρ", "Massa específica da água", "kg/m³")
VISCOSITY = Symbol("ν", "Viscosidade cinemática da água", "m²/s")

GROSS_HEAD = Symbol("H_b", "Queda bruta", "m", decimals=2)
NET_HEAD = Symbol("H_n", "Queda líquida", "m", decimals=2)
TOTAL_LOSS = Symbol("h_t", "Perda de carga total", "m", decimals=3)
DESIGN_FLOW = Symbol("Q", "Vazão de projeto", "m³/s")

LENGTH = Symbol("L", "Comprimento", "m", decimals=2)
DROP = Symbol("Δz", "Desnível", "m", decimals=2)
DIAMETER = Symbol("D", "Diâmetro interno", "mm", decimals=1)
OUTER_DIAMETER = Symbol("D_e", "Diâmetro externo", "mm", decimals=1)
WALL = Symbol("e", "Espessura da parede", "mm", decimals=2)
VELOCITY = Symbol("V", "Velocidade da água", "m/s")
ROUGHNESS = Symbol("ε", "Rugosidade absoluta", "mm", digits=3)

TURBINE_EFFICIENCY = Symbol("η_t", "Rendimento da turbina", "%", decimals=2)
EFFICIENCY = Symbol("η", "Rendimento do conjunto", "%", decimals=2)
POWER = Symbol("P", "Potência no ponto de projeto", "kW")
INSTALLED_POWER = Symbol("P_inst", "Potência instalada", "kW")

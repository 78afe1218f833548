"""A turbine's specific speed, size and setting, by statistics of built machines.

The correlations are those of ESHA (2004), whose text was not at hand: other programs quote them.
"""

from dataclasses import dataclass

from memorial.notation.bibliography import USUAL, Source, Work
from memorial.notation.expression import sqrt
from memorial.notation.formula import Formula, formula
from memorial.notation.quantity import Quantity, Symbol, constant
from memorial.notation.values import Acceleration, Flow, Metres, Ratio, Rpm, Velocity

ESHA_2004 = Source(
    "ESHA (2004)",
    Work(
        "EUROPEAN SMALL HYDROPOWER ASSOCIATION (ESHA)",
        "Guide on how to develop a small hydropower plant",
        "2004. Conhecido por meio de programas que o citam; o original não foi consultado",
    ),
)

SPECIFIC_SPEED = Symbol("n_QE", "Rotação específica adimensional", digits=3)
JETS = Symbol("n_jat", "Número de jatos da turbina Pelton", decimals=0)
OUTLET = Symbol("D_saí", "Diâmetro de saída do rotor Francis", "m", digits=3)
INLET = Symbol("D_ent", "Diâmetro de entrada do rotor Francis", "m", digits=3)
RUNNER = Symbol("D_turb", "Diâmetro do rotor da turbina", "m", digits=3)
HUB = Symbol("D_cb", "Diâmetro do cubo da turbina", "m", digits=3)
BUCKET = Symbol("B_concha", "Largura da concha", "m", digits=3)
NOZZLE = Symbol("D_inj", "Diâmetro do injetor", "m", digits=3)
WIDTH = Symbol("B_turb", "Largura do rotor de fluxo cruzado", "m", digits=3)
SIGMA = Symbol("σ_turb", "Coeficiente de cavitação exigido pela turbina", digits=3)
HIGHEST_SETTING = Symbol("H_s,máx", "Maior altura de sucção admissível", "m", decimals=2)
SETTING = Symbol("H_s", "Altura de sucção", "m", decimals=2)
RUNNER_LEVEL = Symbol("z_rotor", "Cota do rotor", "m", decimals=2)
HIGHEST_LEVEL = Symbol("z_rotor,máx", "Cota mais alta admissível para o rotor", "m", decimals=2)
LOWEST_TAILWATER = Symbol("NA_j,mín", "Nível mínimo de jusante", "m", decimals=2)
TAILWATER_FLOW = Symbol("Q_jus,mín", "Vazão que dá o nível mínimo de jusante", "m³/s")
GREATEST_HEAD = Symbol("H_n,máx", "Queda líquida com o nível mínimo de jusante", "m", decimals=2)
RUNAWAY = Symbol("N_disp", "Rotação de disparo", "rpm")
_RUNAWAY_RATIO = Symbol("k_disp", "Razão entre a rotação de disparo e a nominal")
EXIT_VELOCITY = constant(
    Symbol("V_suc", "Velocidade na saída do tubo de sucção", "m/s"), "2 m/s", USUAL
)


@formula(SPECIFIC_SPEED.description, result=SPECIFIC_SPEED, source=ESHA_2004, empirical=True)
def specific_speed(speed: Rpm, flow: Flow, gravity: Acceleration, head: Metres) -> Ratio:
    return speed * sqrt(flow) / (60 * (gravity * head) ** 0.75)


@formula(OUTLET.description, result=OUTLET, source=ESHA_2004, empirical=True)
def francis_outlet(specific: Ratio, head: Metres, speed: Rpm) -> Metres:
    return 84.5 * (0.31 + 2.488 * specific) * sqrt(head) / speed


@formula(INLET.description, result=INLET, source=ESHA_2004)
def francis_inlet(specific: Ratio, outlet: Metres) -> Metres:
    return (0.4 + 0.095 / specific) * outlet


@formula("Diâmetro externo do rotor", result=RUNNER, source=ESHA_2004, empirical=True)
def axial_tip(specific: Ratio, head: Metres, speed: Rpm) -> Metres:
    return 84.5 * (0.79 + 1.602 * specific) * sqrt(head) / speed


@formula("Diâmetro do cubo", result=HUB, source=ESHA_2004)
def axial_hub(specific: Ratio, tip: Metres) -> Metres:
    return (0.25 + 0.0951 / specific) * tip


@formula("Diâmetro do rotor, no eixo dos jatos", result=RUNNER, source=ESHA_2004, empirical=True)
def pelton_pitch(head: Metres, speed: Rpm) -> Metres:
    return 40.8 * sqrt(head) / speed


@formula(BUCKET.description, result=BUCKET, source=ESHA_2004, empirical=True)
def pelton_bucket(flow: Flow, jets: Ratio, head: Metres) -> Metres:
    return 1.68 * sqrt(flow / (jets * sqrt(head)))


@formula(NOZZLE.description, result=NOZZLE, source=ESHA_2004)
def pelton_nozzle(flow: Flow, jets: Ratio, gravity: Acceleration, head: Metres) -> Metres:
    return 1.178 * sqrt(flow / (jets * sqrt(gravity * head)))


@formula("Diâmetro do rotor", result=RUNNER, empirical=True)
def cross_flow_diameter(head: Metres, speed: Rpm) -> Metres:
    return 39.85 * sqrt(head) / speed


@formula("Largura do rotor, com jato de um décimo do diâmetro", result=WIDTH)
def cross_flow_width(flow: Flow, gravity: Acceleration, head: Metres, diameter: Metres) -> Metres:
    return flow / (0.98 * sqrt(2 * gravity * head) * 0.1 * diameter)


@formula("Coeficiente de cavitação (Francis)", result=SIGMA, source=ESHA_2004)
def francis_sigma(
    specific: Ratio, velocity: Velocity, gravity: Acceleration, head: Metres
) -> Ratio:
    return 1.2715 * specific**1.41 + velocity**2 / (2 * gravity * head)


@formula("Coeficiente de cavitação (turbina axial)", result=SIGMA, source=ESHA_2004)
def axial_sigma(specific: Ratio, velocity: Velocity, gravity: Acceleration, head: Metres) -> Ratio:
    return 1.5241 * specific**1.46 + velocity**2 / (2 * gravity * head)


@formula(HIGHEST_SETTING.description, result=HIGHEST_SETTING, source=ESHA_2004)
def highest_setting(
    velocity: Velocity,
    gravity: Acceleration,
    sigma: Ratio,
    atmospheric: Metres,
    vapour: Metres,
    head: Metres,
) -> Metres:
    return atmospheric - vapour + velocity**2 / (2 * gravity) - sigma * head


@formula(GREATEST_HEAD.description, result=GREATEST_HEAD)
def greatest_head(head: Metres, design: Metres, lowest: Metres) -> Metres:
    return head + design - lowest


@formula(SETTING.description, result=SETTING)
def setting(runner: Metres, tailwater: Metres) -> Metres:
    return runner - tailwater


@formula(HIGHEST_LEVEL.description, result=HIGHEST_LEVEL)
def highest_level(tailwater: Metres, setting: Metres) -> Metres:
    return tailwater + setting


@formula(RUNAWAY.description, result=RUNAWAY)
def runaway(ratio: Ratio, speed: Rpm) -> Rpm:
    return ratio * speed


@dataclass(frozen=True)
class RunnerType:
    specific_speeds: tuple[float, float]  # a Pelton's are for one jet
    runaway_ratio: Quantity
    sigma: Formula | None = None  # an impulse runner turns in the air

    def range_with(self, jets: float) -> tuple[float, float]:
        low, high = self.specific_speeds
        return low * jets**0.5, high * jets**0.5


def _ratio(text: str) -> Quantity:
    return constant(_RUNAWAY_RATIO, text, f"{USUAL} para o tipo de turbina")


_AXIAL = RunnerType((0.19, 1.55), _ratio("3,0"), axial_sigma)
TYPES = {
    "francis": RunnerType((0.05, 0.33), _ratio("2,2"), francis_sigma),
    "kaplan": _AXIAL,
    "helice": _AXIAL,
    "pelton": RunnerType((0.005, 0.025), _ratio("1,9")),
    # Adopted: it keeps the runner's width between 0.25 and 3.6 diameters.
    "fluxo_cruzado": RunnerType((0.04, 0.15), _ratio("1,9")),
}

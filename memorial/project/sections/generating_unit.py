"""The generating unit's limits, and the maker's figures that replace its estimates."""

from memorial.calc import rotor, runners
from memorial.calc.water_hammer import CLOSURE
from memorial.notation.bibliography import USUAL
from memorial.notation.quantity import Quantity
from memorial.project.fields import measure
from memorial.project.section import Section

_MAKERS = "Do fabricante; substitui a estimativa."
_SIZE = "10 mm", "15 m"


class GeneratingUnit(Section):
    nivel_jusante_minimo: Quantity | None = measure(
        runners.LOWEST_TAILWATER, "-100 m", "6000 m", hint="Com uma só unidade, em carga mínima."
    )
    sobrevelocidade_admissivel: Quantity = measure(
        rotor.OVERSPEED_LIMIT, "5 %", "250 %", "60 %", USUAL
    )
    sobrepressao_admissivel: Quantity = measure(
        rotor.RISE_LIMIT,
        "1 %",
        "1000 %",
        "40 %",
        f"{USUAL} em anteprojeto",
        hint="Limita a janela de fechamento; se informada, é verificada. Sem ela, vale o limite "
        "informado em transitorio.",
    )
    tempo_fechamento: Quantity | None = measure(
        CLOSURE, "0,1 s", "3600 s", hint="Só quando o golpe de aríete não é calculado."
    )
    tempo_defletor: Quantity | None = measure(
        rotor.DEFLECTOR_TIME, "0,1 s", "60 s", hint="Da turbina Pelton."
    )
    diametro_saida: Quantity | None = measure(runners.OUTLET, *_SIZE, hint=_MAKERS)
    diametro_entrada: Quantity | None = measure(runners.INLET, *_SIZE, hint=_MAKERS)
    diametro_rotor: Quantity | None = measure(runners.RUNNER, *_SIZE, hint=_MAKERS)
    diametro_cubo: Quantity | None = measure(runners.HUB, *_SIZE, hint=_MAKERS)
    largura_concha: Quantity | None = measure(runners.BUCKET, *_SIZE, hint=_MAKERS)
    diametro_injetor: Quantity | None = measure(runners.NOZZLE, "2 mm", "2 m", hint=_MAKERS)
    largura_rotor: Quantity | None = measure(runners.WIDTH, *_SIZE, hint=_MAKERS)
    sigma: Quantity | None = measure(runners.SIGMA, "0,005", "10", hint=_MAKERS)
    rotacao_disparo: Quantity | None = measure(runners.RUNAWAY, "20 rpm", "30000 rpm", hint=_MAKERS)
    sobrevelocidade: Quantity | None = measure(rotor.OVERSPEED, "1 %", "250 %", hint=_MAKERS)

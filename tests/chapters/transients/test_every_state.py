"""Random plants: a plain second calculation finds no failure that the program passed."""

import math
import random
from collections import Counter
from functools import cache

import pytest

from tests.support import plain_hydraulics as plain
from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, values, verdicts

PLANTS = 90
TOLERANCE = 0.03  # metres: the plain integrations are coarse
CHECKS = [
    *("conduto.submergencia", "aducao.submergencia", "aducao.pressao_minima"),
    *("golpe_ariete.pressao_minima", "transitorio.carga_admissivel", "canal.borda_parada"),
    *("camara_carga.paredes", "camara_carga.submergencia"),
    *("chamine.esvaziamento", "chamine.altura", "chamine.pressao_aducao"),
]


def random_plant(seed):
    rng = random.Random(seed)

    def pick(low, high):
        return round(rng.uniform(low, high), 2)

    flow, head = pick(1, 8), pick(60, 200)

    def bore(low, high):
        return round(math.sqrt(4 * flow / (math.pi * pick(low, high))), 2)

    canal = forebay = headrace = tank = None
    if rng.random() < 0.6:
        side = round(math.sqrt(flow), 2)
        canal = {
            "length": pick(300, 2500),
            "base": side,
            "depth": side,
            "freeboard": pick(0.2, 1.2),
        }
    if rng.random() < 0.7:
        depth = pick(3, 6)
        forebay = {"length": pick(8, 30), "width": pick(2, 5), "depth": depth}
        forebay |= {"walls": round(depth + pick(0.4, 1.8), 2), "crest": rng.choice([None, 800])}
    start = 800 - pick(2, 11)
    if rng.random() < 0.45:
        length, end = pick(300, 900), round(start - pick(0, 14), 2)
        crest = round(length / 2, 2), round(start + pick(-4, 5), 2)
        headrace, start = (
            plain.Pipe([(0, round(start, 2)), crest, (length, end)], bore(1.5, 2.5)),
            end,
        )
        tank = {"diameter": pick(3, 6), "orifice": bore(3, 11), "opening": pick(4, 30)}
        tank["height"] = pick(10, 26)
    run = pick(60, 300)
    knee = run, round(start - pick(0, 0.45) * head, 2)
    points = [(0, round(start, 2)), knee, (round(run + pick(100, 300), 2), round(800 - head, 2))]
    return plain.Plant(
        flow,
        800,
        800 - rng.choice([0, pick(0.2, 0.9)]),
        800 + rng.choice([0, pick(0.5, 3)]),
        plain.Pipe(points, bore(2, 4)),
        rng.choice([pick(0.3, 1), pick(5, 25), pick(5, 25), pick(5, 25)]),
        rng.choice([None, None, pick(3, 15)]),
        round(head * pick(1.05, 1.4), 2),
        canal,
        forebay,
        headrace,
        tank,
    )


def pipe_text(pipe):
    points = ", ".join(f"{{estaca: {x:.2f} m, cota: {z:.2f} m}}" for x, z in pipe.points)
    return (
        f"{{material: aco, diametro: {pipe.diameter} m, fator_atrito: {plain.FRICTION}, "
        f"celeridade: 1000 m/s, singularidades: [{{tipo: entrada, k: 0.5}}], perfil: [{points}]}}"
    )


def project_text(plant):
    levels = f"nivel_montante: 800 m, nivel_jusante: {plant.penstock.points[-1][1]} m"
    levels += f", nivel_minimo: {plant.lowest:.2f} m" * (plant.lowest < 800)
    levels += f", nivel_cheia: {plant.flood:.2f} m" * (plant.flood > 800)
    lines = [
        f"usina: {{nome: Teste, vazao_projeto: {plant.flow} m³/s, {levels}}}",
        f"conduto: {pipe_text(plant.penstock)}",
        f"golpe_ariete: {{tempo_fechamento: {plant.closure} s}}",
    ]
    if plant.canal:
        lines.append(
            "canal: {{revestimento: concreto, comprimento: {length} m, base: {base} m, "
            "profundidade: {depth} m, borda_livre: {freeboard} m}}".format(**plant.canal)
        )
    if box := plant.forebay:
        lines.append(
            "camara_carga: {{comprimento: {length} m, largura: {width} m, profundidade: {depth} m, "
            "altura: {walls} m{weir}}}".format(
                **box, weir=", cota_vertedouro: 800 m" * bool(box["crest"])
            )
        )
    if plant.tank:
        lines.append(f"aducao: {pipe_text(plant.headrace)}")
        lines.append(
            "chamine: {{diametro: {diameter} m, diametro_orificio: {orifice} m, "
            "tempo_abertura: {opening} s, altura: {height} m}}".format(**plant.tank)
        )
    if plant.opening:
        lines.append(
            f"transitorio: {{manobra: abertura, tempo_abertura: {plant.opening} s, "
            f"segmentos: 20, carga_admissivel: {plant.limit} m}}"
        )
    return "\n".join(lines)


@cache
def trial(seed):
    plant = random_plant(seed)
    document = calculate(project_text(plant))
    if seed % 6 == 0:
        assert_sound(document)
        assert not symbols_with_two_meanings(document)
    return verdicts(document), values(document), *plain.margins(plant)


@pytest.mark.parametrize("seed", range(PLANTS))
def test_no_check_passes_where_the_plain_calculation_fails(seed):
    passes, found, margins, design = trial(seed)
    assert {id: left for id, left in margins.items() if passes[id] and left < -TOLERANCE} == {}
    # Nor is safety bought with false alarms. The headrace's check also takes the velocity head.
    assert {id: left for id, left in margins.items() if not passes[id] and left > 1} == {}
    assert found["conduto.carga_dimensionamento"] >= design - TOLERANCE


@pytest.mark.parametrize("check", CHECKS)
def test_the_plants_both_meet_and_fail_each_check(check):
    seen = Counter(trial(seed)[0].get(check) for seed in range(PLANTS))
    assert min(seen[True], seen[False]) >= 2, seen

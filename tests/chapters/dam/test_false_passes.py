"""Random sections and levels, against a second statics."""

import random
from collections import Counter

from tests.support.calculator import assert_sound
from tests.support.plain_dam import least_ratios
from tests.support.projects import calculate, verdicts

SLICING_ERROR = 0.01
GROUND = 300


def random_dam(draw):
    def between(low, high):
        return round(draw.uniform(low, high), 2)

    height = between(2, 30)
    base, crest = between(0.5 * height, 1.4 * height), between(0.08 * height, 0.3 * height)
    batter = draw.choice([0, between(0, 0.15 * height)])
    brink = round(batter + crest, 2)
    points = [(0, 0), (base, 0)]
    points += [(brink, between(0.55 * height, 0.95 * height))] * draw.randint(0, 1)
    points += [(brink, height), (batter, height)]
    points += [(batter, between(0.2 * height, 0.5 * height))] * draw.randint(0, 1)
    level = draw.choice([height, between(0.6 * height, height)])
    tail = draw.choice([0, between(0, 0.25 * level)])
    return {
        "points": points,
        "concrete": between(21, 25),
        "friction": between(0.5, 1.1),
        "cohesion": draw.choice([0, between(0, 600)]),
        "bearing": between(20 * height, 70 * height),
        "drains": draw.choice([None, between(0.1 * base, 0.4 * base)]),
        "silt": draw.choice([0, between(0, 0.6 * level)]),
        "level": level,
        "tail": tail,
        "flood": between(level, 1.3 * level),
        "flood_tail": between(tail, 0.7 * level),
    }


def project(dam):
    x, y = ("; ".join(f"{each:.2f}" for each in axis) for axis in zip(*dam["points"], strict=True))
    drains = f"drenos: {dam['drains']:.2f} m" if dam["drains"] else ""
    return f"""
        usina:
          nome: Sorteada
          nivel_montante: {GROUND + dam["level"]:.2f} m
          nivel_cheia: {GROUND + dam["flood"]:.2f} m
        barragem:
          cota_fundacao: {GROUND} m
          secao:
            x: {x} m
            y: {y} m
          peso_especifico: {dam["concrete"]:.2f} kN/m³
          atrito: {dam["friction"]:.2f}
          coesao: {dam["cohesion"]:.2f} kPa
          tensao_admissivel: {dam["bearing"]:.2f} kPa
          altura_sedimentos: {dam["silt"]:.2f} m
          nivel_jusante: {GROUND + dam["tail"]:.2f} m
          nivel_jusante_cheia: {GROUND + dam["flood_tail"]:.2f} m
          {drains}
        """.replace(".", ",")


def test_the_second_statics_finds_no_failure_that_the_program_passed():
    draw, seen, sound = random.Random(16), Counter(), Counter()
    for number in range(120):
        dam = random_dam(draw)
        document = calculate(project(dam))
        found, ratios = verdicts(document), least_ratios(dam)
        for id, ratio in ratios.items():
            criterion = id.rpartition(".")[2]
            if ratio < 1 - SLICING_ERROR:
                # With no equilibrium there is no stress to check, and the crack's check fails.
                stand_in = found.get(id.replace("compressao", "fissura"))
                assert found.get(id, stand_in) is False, (id, ratio, dam)
                seen[criterion, "fails"] += 1
                seen[id.split(".")[1], "fails"] += 1
            elif ratio > 1 + SLICING_ERROR:
                # The crack's check alone may be missing: it is made only where there is a crack.
                assert id in found or criterion == "fissura", (id, dam)
                assert id not in found or found[id], (id, ratio, dam)
                seen[criterion, "passes"] += 1
        sound[all(passes for id, passes in found.items() if "borda" not in id)] += 1
        if number % 10 == 0:
            assert_sound(document)
    for criterion in ("flutuacao", "tombamento", "deslizamento", "tracao", "fissura", "compressao"):
        assert min(seen[criterion, "fails"], seen[criterion, "passes"]) >= 3, seen
    for case in ("normal", "cheia", "sismo", "drenos_inoperantes", "construcao", "juntas"):
        assert seen[case, "fails"], seen
    assert min(sound[True], sound[False]) >= 20, sound

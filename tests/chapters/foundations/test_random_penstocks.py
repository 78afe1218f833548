"""Seeded random penstocks: a check that the program passes must hold by plain statics too."""

import random
from collections import Counter
from functools import cache

import numpy as np
import pytest

import memorial
from tests.chapters.foundations import plain_statics as plain
from tests.support.calculator import assert_sound
from tests.support.projects import calculate

SEEDS = range(30)
STABILITY = ("escorregamento", "tombamento", "terco_medio", "pressao_solo")
SIDES = ("comprimento", "largura", "altura")


def random_plant(chance):
    diameter, reaches = chance.randrange(5, 14) / 10, []
    for at, grade in enumerate(chance.sample(range(-10, 70, 8), chance.randint(2, 3))):
        length = 10 * chance.randint(3, 9)
        diameter = round(diameter - chance.choice([0, 0, 0.1]), 1)
        turn = chance.choice([0, chance.randint(-50, 50)]) if at else 0
        wall = chance.choice([0.0065, 0.008, 0.0125])
        reaches.append(plain.Reach(length, length * grade / 100, diameter, wall, turn))
    return plain.Plant(
        head=round(sum(abs(each.drop) for each in reaches) + chance.choice([10, 60, 200]), 1),
        flow=round(chance.uniform(1, 3.5) * reaches[-1].area, 2),
        closure=chance.randint(3, 12),
        reaches=reaches,
        strength=chance.choice([120e6, 205e6, 345e6]),
        spacing=chance.choice([3, 5, 8]),
        distance=chance.choice([40, 100]),
        joint=chance.choice([0, 0, 0.5, 0.9]),
        saddle_friction=chance.choice([0.1, 0.25, 0.5]),
        base_friction=chance.choice([0.4, 0.5, 0.65]),
        soil=chance.choice([90e3, 150e3, 400e3]),
        quake=chance.choice([0, 0, 0.1]),
    )


def metres(value):
    return f'"{value:.5f} m"'.replace(".", ",")


def number(value):
    return f'"{value:g}"'.replace(".", ",")


def box(sizes):
    return ", ".join(f"{key}: {metres(size)}" for key, size in zip(SIDES, sizes, strict=True))


def joints(plant):
    start = 0
    for reach in plant.reaches:
        runs = plant.runs(reach)
        yield from (start + (run + plant.joint) * reach.length / runs for run in range(runs))
        start += reach.length


def project(plant, saddle, blocks):
    reaches = "".join(
        f"    - {{comprimento: {metres(r.length)}, desnivel: {metres(r.drop)}, espessura: "
        f"{metres(r.wall)}, diametro: {metres(r.diameter)}, deflexao_horizontal: {r.turn}°}}\n"
        for r in plant.reaches
    )
    given = ", ".join(f"{id}: {{{box(sizes)}}}" for id, sizes in blocks.items())
    return f"""\
usina: {{nome: Teste, queda_bruta: {metres(plant.head)}, vazao_projeto: {plant.flow * 1e3:.0f} l/s}}
conduto:
  material: aço
  tensao_escoamento: {plant.strength / 1e6:.0f} MPa
  trechos:
{reaches}golpe_ariete: {{tempo_fechamento: {plant.closure} s}}
apoios:
  espacamento: {plant.spacing} m
  tensao_admissivel_solo: {plant.soil / 1e3:.0f} kPa
  atrito_fundacao: {number(plant.base_friction)}
  {f"sela: {{{box(saddle)}}}" if saddle else ""}
ancoragem:
  distancia_maxima: {plant.distance} m
  atrito_apoios: {number(plant.saddle_friction)}
  coeficiente_sismico: {number(plant.quake)}
  {f"juntas: [{', '.join(map(metres, joints(plant)))}]" if plant.joint else ""}
  {f"blocos: {{{given}}}" if given else ""}
"""


@cache
def trial(seed):
    """About half of the saddles and blocks are given, and the program sizes the rest."""
    chance = random.Random(seed)
    plant = random_plant(chance)
    outer = plant.reaches[0].outer
    saddle = [
        round(outer * chance.uniform(*each), 2) for each in ((0.6, 2.6), (1.2, 2.5), (0.8, 2))
    ]
    blocks = {
        block.id: [round(outer + chance.uniform(0.3, 4), 1) for _ in SIDES]
        for block in plain.blocks(plant)
        if chance.random() < 0.6
    }
    document = calculate(project(plant, chance.choice([None, saddle]), blocks))
    return plant, document, memorial.results(document)


@cache
def verdicts(seed):
    """Each check's id, whether the program passed it, and whether plain statics does."""
    plant, _, results = trial(seed)
    values = {id: entry["valor"] for id, entry in results["valores"].items()}
    places = range(len(plant.reaches))
    stress = max(plain.combined_stress(plant, at) for at in places)
    holds = {
        "conduto.espessura": not any(plain.wall_fails(plant, at) for at in places),
        "apoios.tensao_combinada": stress <= plant.strength / 1.7,
    }
    failed = set()
    for at, reach in enumerate(plant.reaches, 1):
        sizes = [values[f"apoios.trecho_{at}.sela_adotada_{side}"] for side in SIDES]
        failed |= plain.saddle_failures(plant, reach, *sizes)
    holds |= {f"apoios.{id}": id not in failed for id in STABILITY}
    unverified = {each["id"] for each in results["nao_verificados"]}
    for block in plain.blocks(plant):
        if (name := f"ancoragem.{block.id}") not in unverified:
            sizes = [values[f"{name}.{side}"] for side in SIDES]
            failed = plain.anchor_failures(plant, block, *sizes)
            holds |= {f"{name}.{id}": id not in failed for id in STABILITY}
    return [(id, results["verificacoes"][id]["atende"], ok) for id, ok in holds.items()]


@pytest.mark.parametrize("seed", SEEDS)
def test_nothing_that_fails_by_plain_statics_is_passed(seed):
    assert [id for id, passed, holds in verdicts(seed) if passed and not holds] == []


def test_every_kind_of_check_both_passes_and_fails_and_few_fail_needlessly():
    found = [each for seed in SEEDS for each in verdicts(seed)]
    kinds = Counter((id.split(".")[0], id.split(".")[-1], passed, ok) for id, passed, ok in found)
    assert len({kind[:2] for kind in kinds}) == 10
    for chapter, check, *_ in list(kinds):
        assert kinds[chapter, check, True, True] > 1, (chapter, check)
        assert kinds[chapter, check, False, False] > 1, (chapter, check)
    assert sum(holds and not passed for _, passed, holds in found) < 0.03 * len(found)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_resultant_on_every_block_is_that_of_vector_statics(seed):
    plant, _, results = trial(seed)
    compared = 0
    for block in plain.blocks(plant):
        table = results["tabelas"].get(f"ancoragem.{block.id}.casos", {"colunas": [], "linhas": []})
        loads = plain.anchor_loads(plant, block)
        for cells in table["linhas"]:
            row = dict(zip((column["id"] for column in table["colunas"]), cells, strict=True))
            if row["caso"] in loads:
                force = [row["longitudinal"], row.get("transversal", 0), row["vertical"]]
                assert 1e3 * np.array(force) == pytest.approx(loads[row["caso"]][0], abs=1)
                compared += 1
    assert compared >= 12


@pytest.mark.parametrize("seed", SEEDS[:4])
def test_the_report_can_be_redone(seed):
    assert_sound(trial(seed)[1])

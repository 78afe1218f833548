"""Any mix of the works in the river is either refused in words or gives a sound report."""

import random
from collections import Counter

import memorial
from tests.support.headworks import sound
from tests.support.projects import values


def random_works(draw):
    def maybe(**keys):
        return {key: value for key, value in keys.items() if draw.random() < 0.5}

    def metres(*sizes):
        return "; ".join(f"{size:.2f}" for size in sizes) + " m"

    def about(size):
        return size * draw.uniform(0.5, 1.5)

    height, flood = 10 ** draw.uniform(0, 1.4), 10 ** draw.uniform(0.3, 3)
    bed, width = 700 - height, about(flood / 4 + 2)
    wave = "; ".join(f"{flood * share:.2f}" for share in (draw.choice([0, 0.1]), 1, 0.5, 0.1))
    area = about(10 ** draw.uniform(3, 6.5))
    table = {"cotas": metres(bed, bed + about(4)), "vazoes": f"0; {1.2 * flood:.2f} m³/s"}
    survey = {
        "distancias": metres(0, 3, 3 + width, 6 + width),
        "cotas": metres(bed + 9, bed, bed + about(0.3), bed + 9),
        "manning": "0,035",
        "declividade": "0,003",
    }
    works = maybe(
        reservatorio={"cotas": metres(bed, 700, 712), "areas": f"0; {area:.0f}; {3 * area:.0f} m²"},
        bacia_dissipacao=maybe(cota_fundo=metres(bed - about(1)), largura=metres(about(width))),
        barragem={"cota_fundacao": metres(bed - 0.5)}
        | maybe(vertente="sim", drenos="0,5 m", coesao="150 kPa", altura_sedimentos="0,5 m"),
    )
    spillway = maybe(
        comprimento=metres(width),
        nivel_maximo=metres(700.5 + about(2)),
        altura=metres(height),
        carga_projeto=metres(about(2)),
        pilares="1",
        cota_soleira=metres(700 + draw.uniform(-1, 0.4)),
    )
    hydrograph = maybe(hidrograma={"intervalo": "2 h", "vazoes": f"{wave} m³/s"})
    return works | {
        "cheias": {"vazao": f"{flood:.2f} m³/s", **hydrograph},
        "vertedouro": spillway,
        "curva_jusante": draw.choice([table, {"secao": survey}]),
    }


def test_one_flood_level_and_one_flow():
    draw, outcomes, count = random.Random(9), Counter(), 25
    for _ in range(count):
        works = random_works(draw)
        try:
            document = sound("700 m", **works)
        except memorial.InputError as error:
            assert "o cálculo parou" not in str(error), works
            outcomes[str(error).split(": ", 1)[1][:70]] += 1
            continue
        outcomes["sound"] += 1
        found = values(document)
        assert found["usina.nivel_cheia"] >= found["vertedouro.nivel_maximo"]
        assert found["vertedouro.vazao"] <= 1.001 * found["cheias.vazao_projeto"], works
        sized = [each for each in document.checks if each.sized and "barragem" not in each.id]
        assert all(each.passes for each in sized), works
    assert outcomes["sound"] > 0.7 * count, outcomes

"""Anchor blocks, against vector statics and a search by brute force."""

import cProfile
import itertools
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import memorial
from memorial.document.tables import SIZED, Table
from memorial.model.block_search import BlockProblem
from memorial.model.block_stability import Footing, Load, stacked
from memorial.notation import Quantity, Symbol
from tests.support.calculator import assert_sound
from tests.support.projects import calculate, refusal, values, verdicts, warnings


def penstock(reaches, anchors="", head=80):
    listed = "".join(f"    - {{{reach}}}\n" for reach in reaches)
    return (
        f"usina: {{nome: Teste, queda_bruta: {head} m, vazao_projeto: 2 m³/s}}\n"
        f"conduto:\n  material: aco\n  diametro: 900 mm\n  espessura: 8 mm\n  trechos:\n{listed}"
        f"ancoragem: {{{anchors}}}\n"
    )


BENT = ["comprimento: 50 m, desnivel: 10 m", "comprimento: 50 m, desnivel: 30 m"]
BURIED = "enterrado: {cobrimento: 1 m}"


def rows(document, id):
    return memorial.results(document)["tabelas"][f"ancoragem.{id}"]["linhas"]


def test_a_straight_anchor_has_no_bend_thrust():
    found = values(calculate(penstock(["comprimento: 200 m"])))
    # 2 cm/(1.2e-5 × 30) = 55.6 m between anchors, so four parts of 50 m.
    assert found["ancoragem.blocos"] == 3
    assert [found[f"ancoragem.reto_{n}.posicao"] for n in (1, 2, 3)] == [50, 100, 150]
    assert found["ancoragem.reto_2.empuxo"] == found["ancoragem.reto_2.empuxo_reducao"] == 0
    shell = 9.81 * 7.850 * math.pi * 0.908 * 0.008
    assert found["ancoragem.reto_2.peso_axial"] == pytest.approx(shell * 50 * 0.4)


def test_reaches_in_line_need_no_block_unless_the_section_changes():
    reaches = ["comprimento: 20 m, desnivel: 5 m"] * 2
    assert values(calculate(penstock(reaches)))["ancoragem.volume"] == 0
    found = values(calculate(penstock([reaches[0], reaches[1] + ", diametro: 600 mm"])))
    # 75 m of static head, and half of the surge of 0.4 × 80 m.
    areas = np.pi / 4 * np.array([0.81, 0.36])
    forces = 9.81 * (75 + 16) * areas + 4 / areas
    assert found["ancoragem.reto_1.empuxo_reducao"] == pytest.approx(forces[0] - forces[1])


def direction(slope, plan):
    return np.array([np.cos(slope) * np.cos(plan), np.cos(slope) * np.sin(plan), np.sin(slope)])


@pytest.mark.parametrize("branches", [1, 2])
def test_resultant_and_stability_by_vector_statics(branches):
    turned = f"{BENT[1]}, deflexao_horizontal: 40°, quantidade: {branches}"
    given_block = "comprimento: 5 m, largura: 4 m, altura: 3 m"
    document = calculate(penstock([BENT[0], turned], given_block))
    s1, s2, plan = math.asin(0.2), math.asin(0.6), math.radians(40)
    u1, u2, down = direction(s1, 0), direction(s2, plan), np.array([0, 0, 1])
    area = math.pi * 0.81 / 4
    shell = 9.81 * 7.850 * math.pi * 0.908 * 0.008
    full, joint = shell + 9.81 * area, 7.5 * math.pi * 0.916
    # The bend takes the share of the surge, 0.4 × 80 m, that the trunk has of ΣLV.
    push = 9.81 * (50 + 32 / (1 + 1 / branches)) * area
    arriving = push + 4 / area + shell * 10 + 0.5 * full * 50 * math.cos(s1) + joint
    leaving = branches * (push + 4 / branches**2 / area + joint)
    spans = (down - u1 * u1[2]) + branches * (down - u2 * u2[2])
    force = arriving * u1 - leaving * u2 + 2.5 * full * spans
    inside = 2.5 / math.cos(s1) + 1.5 / 0.6
    weight = 2.4 * 9.81 * (60 - math.pi * 0.916**2 / 4 * inside)
    normal = weight + force[2]
    bending = abs(force[0]) * 1.5 / (4 * 25 / 6) + abs(force[1]) * 1.5 / (5 * 16 / 6)
    assert force[2] < 0  # a crest lifts the block
    tilting = [
        weight * a / (abs(f) * 1.5 - force[2] * a) for f, a in zip(force[:2], (2.5, 2), strict=True)
    ]
    expected = [*force, weight, 0.5 * normal / math.hypot(*force[:2]), min(tilting)]
    offset = 1.5 * (abs(force[0]) / 5 + abs(force[1]) / 4) / normal
    # Past the middle third, the pressure is a triangle three times as long as the way to the edge.
    triangle = 2 * normal / (20 * 3 * (0.5 - offset))
    expected += [offset, normal / 20 + bending if offset <= 1 / 6 else triangle]
    assert rows(document, "bloco_1.casos")[0][1:-1] == pytest.approx(expected)
    angle = math.degrees(math.acos(u1 @ u2))
    assert values(document)["ancoragem.bloco_1.deflexao"] == pytest.approx(angle)


@pytest.mark.parametrize("across", [[40e3], [25e3, -30e3]])
def test_no_smaller_block_is_stable(across):
    def known(*numbers):
        return [Quantity(Symbol("", ""), each) for each in numbers]

    loads = [Load(across, -20e3), Load([-force / 2 for force in across], 30e3)]
    columns = stacked([Load(known(*each.across), *known(each.vertical)) for each in loads])
    footing = Footing(*known(2400, 9.81, 0.5, 150e3, 1.5, 1.5), quake=None)
    problem = BlockProblem(footing, columns, [0, 0], 0.5, 0.5, 0.3)

    def concrete(c, b, h):
        return c * (b * h - math.pi / 16)

    def stable(c, b, h, load):
        x, y = (*map(abs, load.across), 0)[:2]
        weight = 2400 * 9.81 * concrete(c, b, h)
        normal, lift = weight + load.vertical, max(-load.vertical, 0)
        off_centre = 6 * (x / c + y / b) * h / 2 / normal
        return (
            0.5 * normal >= 1.5 * math.hypot(x, y)
            and normal + lift >= 1.5 * (lift + max(x / c, y / b) * h)
            and off_centre <= 1
            and normal / (c * b) * (1 + off_centre) <= 150e3
        )

    least = min(
        concrete(c / 10, b / 10, h / 10)
        for c, b, h in itertools.product(range(11, 45), repeat=3)
        if max(c, b) <= min(2 * min(c, b), 3 * h)
        and all(stable(c / 10, b / 10, h / 10, load) for load in loads)
    )
    assert concrete(*problem.least()) == pytest.approx(least)


@settings(max_examples=8)
@given(st.integers(-10, 50), st.integers(0, 50), st.integers(-60, 60), st.integers(600, 1200))
def test_sized_blocks_meet_every_check(first, second, plan, diameter):
    turned = f"deflexao_horizontal: {plan}°, diametro: {diameter} mm"
    reaches = [
        f"comprimento: 60 m, desnivel: {first} m",
        f"comprimento: 50 m, desnivel: {second} m, {turned}",
    ]
    document = calculate(penstock(reaches, "tensao_admissivel_solo: 500 kPa", head=100))
    own = [passes for id, passes in verdicts(document).items() if id.startswith("ancoragem")]
    assert own
    assert all(own)
    assert_sound(document)


def test_a_vertical_shaft_has_nothing_to_slide_it():
    document = calculate(penstock(["comprimento: 80 m, desnivel: 80 m"]))
    assert "ancoragem.reto_1.escorregamento" not in verdicts(document)
    assert verdicts(document)["ancoragem.reto_1.pressao_solo"]
    assert "ancoragem.tubo_ingreme" in warnings(document)
    assert_sound(document)


def test_a_given_block_that_is_too_light_fails_and_reaches_the_summary():
    light = "blocos: {Bloco 1: {comprimento: 1 m, largura: 1 m, altura: 1 m}}"
    document = calculate(penstock(BENT, f"distancia_maxima: 10 m, {light}"))
    own = [check for check in document.checks if check.id.startswith("ancoragem")]
    assert len(own) == 4 * (9 + 2)
    assert len([check for check in own if check.essential]) == 4
    assert {check.id.split(".")[1] for check in own if not check.passes} == {"bloco_1"}
    assert not verdicts(document)["ancoragem.bloco_1.tombamento"]
    assert_sound(document)


def test_ground_that_bears_no_block_fails_the_check():
    document = calculate(penstock(BENT, "tensao_admissivel_solo: 15 kPa"))
    assert "ancoragem.sem_solucao" in warnings(document)
    assert not verdicts(document)["ancoragem.bloco_1.pressao_solo"]


@pytest.mark.parametrize(
    ("reaches", "anchors", "message"),
    [
        (BENT, "comprimento: 2 m, largura: 80 cm, altura: 2 m", "não envolve o tubo"),
        (BENT, "comprimento: 2 m", "falta este campo"),
        (BENT, "blocos: {bloco_2: {comprimento: 2 m, largura: 2 m, altura: 2 m}}", "tem: bloco_1"),
        (BENT, "juntas: 120 m", "além do fim do conduto"),
        (BENT, "juntas: 10; 20 m", "só cabe uma junta"),
        ([BENT[0], f"{BENT[1]}, {BURIED}"], "juntas: 70 m", "é enterrado"),
        (["comprimento: 2 km"], "distancia_maxima: 1 m", "mais de 1000 blocos"),
    ],
)
def test_refusals(reaches, anchors, message):
    assert message in refusal(penstock(reaches, anchors))


def test_a_large_steep_pipe_on_ordinary_ground_still_gets_a_stable_block():
    document = calculate(penstock(["comprimento: 100 m, desnivel: 60 m, diametro: 3 m"]))
    assert all(ok for id, ok in verdicts(document).items() if id.startswith("ancoragem"))
    assert "ancoragem.tubo_ingreme" in warnings(document)


def checks(document):
    return {check.id.removeprefix("ancoragem."): check for check in document.checks}


def unverified(document):
    return {each.id.removeprefix("ancoragem.") for each in document.unverified}


def test_pressure_holds_a_concave_bend_down_so_the_least_head_governs():
    reaches = ["comprimento: 200 m, desnivel: 50 m", "comprimento: 20 m, desnivel: 0 m"]
    document = calculate(penstock(reaches, "comprimento: 4 m, largura: 2 m, altura: 2 m"))
    sliding = checks(document)["bloco_1.escorregamento"]
    assert (sliding.outcome, sliding.state) == ("fails", "na carga mínima, em contração")
    factors = {row[0]: row[4] for row in rows(document, "bloco_1.casos")}
    assert sliding.value.value < factors["Em repouso, contração"] < factors["Cheio, contração"]


def test_the_ends_take_a_closed_gate_and_valve_and_stay_out_of_the_counts():
    document = calculate(penstock(BENT))
    found, area = values(document), math.pi * 0.81 / 4
    assert found["ancoragem.casa_forca.empuxo"] == pytest.approx(9.81 * 112 * area + 4 / area)
    assert found["ancoragem.tomada.empuxo"] == pytest.approx(9.81 * 40 * area)
    assert (found["ancoragem.blocos"], len(rows(document, "estabilidade"))) == (1, 1)
    assert found["ancoragem.volume"] == found["ancoragem.bloco_1.volume"]
    ends = found["ancoragem.tomada.volume"] + found["ancoragem.casa_forca.volume"]
    assert found["ancoragem.volume_extremidades"] == pytest.approx(ends)
    assert checks(document)["casa_forca.escorregamento"].outcome == "sized"


def test_a_given_end_block_is_checked_and_one_left_out_is_unverified():
    block = "blocos: {Casa de força: {comprimento: 3 m, largura: 3 m, altura: 2 m}}"
    document = calculate(penstock(BENT, f"extremidades: não, {block}"))
    assert checks(document)["casa_forca.escorregamento"].outcome == "fails"
    assert unverified(document) & {"tomada", "casa_forca"} == {"tomada"}
    assert_sound(document)


def test_a_block_holds_each_reach_of_a_straight_with_its_own_weight():
    reaches = [
        "comprimento: 30 m, desnivel: 6 m, espessura: 20 mm",
        "comprimento: 20 m, desnivel: 4 m",
    ]
    document = calculate(penstock([*reaches, BENT[1]]))
    steel = 30 * 0.920 * 0.020 + 20 * 0.908 * 0.008
    weight = 9.81 * 7.850 * math.pi * steel * 0.2
    assert values(document)["ancoragem.bloco_1.peso_axial"] == pytest.approx(weight)
    assert_sound(document)


def test_a_run_without_a_listed_joint_is_said_to_be_assumed():
    document = calculate(penstock(BENT, "juntas: 20 m"))
    assert values(document)["ancoragem.bloco_1.comprimento_ancorado"] == 30
    assert values(document)["ancoragem.casa_forca.comprimento_ancorado"] == 50
    assert "ancoragem.junta_admitida" in warnings(document)
    assert "tubo_sem_junta" in unverified(document)


@pytest.mark.parametrize(("travel", "passes"), [(3, False), (4, True)])
def test_a_given_distance_must_fit_the_joints_travel(travel, passes):
    anchors = f"distancia_maxima: 100 m, dilatacao_junta: {travel} cm"
    check = checks(calculate(penstock(["comprimento: 200 m"], anchors)))["curso_junta"]
    assert (check.value.value, check.passes) == (pytest.approx(1.2e-5 * 30 * 100), passes)


def test_a_buried_straight_has_no_anchors_and_the_soil_takes_its_weight():
    reaches = [f"comprimento: 300 m, desnivel: {drop} m, {BURIED}" for drop in (10, 30)]
    document = calculate(penstock([*reaches, "comprimento: 100 m, desnivel: 10 m"]) + "apoios:\n")
    found = values(document)
    assert [row[:2] for row in rows(document, "forcas")] == [
        ["Bloco 1", 300],
        ["Bloco reto 1", 600],
        ["Bloco reto 2", 650],
    ]
    assert found["ancoragem.bloco_1.peso_axial"] == found["ancoragem.bloco_1.atrito_junta"] == 0
    assert found["apoios.blocos"] == 19
    assert "tubo_enterrado" in unverified(document)
    assert_sound(document)


def test_ten_times_the_blocks_take_at_most_twelve_times_the_work():
    def calls(blocks):
        """Counted, since a busy machine would blur a timing."""
        reaches = [f"comprimento: 20 m, desnivel: {at % 2} m" for at in range(blocks)]
        profile = cProfile.Profile()
        profile.runcall(calculate, penstock(reaches, "tensao_admissivel_solo: 15 kPa"))
        return sum(each.callcount for each in profile.getstats())

    calls(2)  # builds the schema
    assert calls(40) < 12 * calls(4)


@pytest.mark.parametrize("block", ["", "comprimento: 9 m, largura: 9 m, altura: 5 m"])
def test_no_printed_table_calls_a_sized_block_checked(block):
    document = calculate(penstock(BENT, block) + "apoios:\n")
    printed = [table for table in document.blocks(Table) if table.shown]
    verdicts = [row[-1] for t in printed if t.columns[-1].id == "atende" for row in t.data_rows]
    assert SIZED in verdicts  # the saddles
    assert any(cell is True for cell in verdicts) == bool(block)


@pytest.mark.parametrize(
    ("angles", "loose"), [([25], False), ([45], True), ([25, 10], True), ([], False)]
)
def test_a_bend_that_is_only_a_fitting_is_listed_as_not_anchored(angles, loose):
    # The alignment turns once, by asin 0.6 − asin 0.2 = 25.3°.
    bends = ", ".join(f"{{tipo: curva, angulo: {angle}°}}" for angle in angles)
    reach = BENT[1] + f", singularidades: [{bends}]" * bool(bends)
    document = calculate(penstock([BENT[0], reach]))
    assert ("ancoragem.curvas_sem_bloco" in {each.id for each in document.unverified}) == loose

"""The air vent, the rings, buried reaches, steels by name, and what the wall leaves unverified."""

import math

import pytest
from pytest import approx

from tests.support.calculator import assert_sound, symbols_with_two_meanings
from tests.support.projects import calculate, refusal, values, verdicts, warnings

THIN = "material: aço", "diametro: 1900 mm", "espessura: 8 mm"
FREE = 2 * 206e9 / 0.91 * (8 / 1900) ** 3  # its collapse pressure, 33.8 kPa
TRENCH = "cobrimento: 4 m, peso_especifico_solo: 18 kN/m³, modulo_solo: 6900 kPa"
METRE = "material: aço", "diametro: 1000 mm", "espessura: 8 mm"


def pipe(*keys, rest=""):
    lines = "".join(f"  {key}\n" for key in ("comprimento: 150 m", *keys))
    return f"usina: {{nome: T, queda_bruta: 60 m, vazao_projeto: 9 m³/s}}\nconduto:\n{lines}{rest}"


def check(document, id):
    return next(each for each in document.checks if each.id == id)


def unverified(document):
    return {each.id for each in document.unverified}


def orifice(drop, flow=9):
    """Torricelli's, for air."""
    return math.sqrt(4 / math.pi * flow / (0.55 * math.sqrt(2 * drop / 1.2)))


def test_a_declared_vent_is_sized_for_a_fifth_of_the_collapse_pressure():
    document = calculate(pipe(*THIN, "aeracao: sim"))
    assert values(document)["conduto.diametro_aeracao"] == approx(
        math.ceil(1e3 * orifice(FREE / 5)) / 1e3
    )
    collapse = check(document, "conduto.colapso")
    assert (collapse.outcome, collapse.state) == ("sized", "no esvaziamento")
    assert collapse.passes
    assert_sound(document)


def test_the_drop_across_the_vent_stops_at_48_kpa_and_each_pipe_has_its_own():
    found = values(calculate(pipe(*THIN[:2], "espessura: 25 mm", "aeracao: sim", "quantidade: 2")))
    assert found["conduto.diametro_aeracao"] == approx(math.ceil(1e3 * orifice(48e3, 4.5)) / 1e3)


@pytest.mark.parametrize(("diameter", "passes"), [(150, False), (440, False), (450, True)])
def test_a_given_vent_is_checked(diameter, passes):
    document = calculate(pipe(*THIN, f"diametro_aeracao: {diameter} mm"))
    assert verdicts(document)["conduto.colapso"] == verdicts(document)["conduto.aeracao"] == passes
    needed = min(FREE * (orifice(FREE / 5) / diameter * 1e3) ** 4, 101_325)
    assert check(document, "conduto.colapso").limit.value == approx(needed)


def test_the_weakest_reach_sizes_the_vent_and_one_without_a_vent_gets_no_credit():
    reaches = "trechos: [{comprimento: 75 m, espessura: 10 mm}, {comprimento: 75 m%s}]"
    document = calculate(pipe(*THIN, "aeracao: sim", reaches % ""))
    assert values(document)["conduto.diametro_aeracao"] == approx(
        math.ceil(1e3 * orifice(FREE / 5)) / 1e3
    )
    unvented = calculate(pipe(*THIN, "aeracao: sim", reaches % ", aeracao: não"))
    assert not verdicts(unvented)["conduto.colapso"]


def windenburg(spacing):
    ratio = 8 / 1900
    return 2.42 * 206e9 * ratio**2.5 / 0.91**0.75 / (spacing / 1.9 - 0.45 * math.sqrt(ratio))


def test_declared_rings_are_spaced_for_twice_the_vacuum():
    document = calculate(pipe(*THIN, "enrijecedores: sim"))
    spacing = values(document)["conduto.espacamento_enrijecedores"]
    assert windenburg(spacing) == approx(2 * 101_325)
    inertia = 2 * 101_325 * 0.95**3 * spacing / (3 * 206e9)
    assert values(document)["conduto.inercia_enrijecedores"] == approx(1e8 * inertia)
    assert check(document, "conduto.colapso").outcome == "sized"
    assert "conduto.secao_enrijecedores" in unverified(document)
    assert_sound(document)


@pytest.mark.parametrize(("spacing", "passes"), [(4, True), (10, True), (15, False), (100, False)])
def test_given_rings_are_checked_and_never_weaken_the_tube(spacing, passes):
    document = calculate(pipe(*THIN, f"espacamento_enrijecedores: {spacing} m"))
    expected = max(windenburg(spacing), FREE)
    assert values(document)["conduto.pressao_colapso"] == approx(expected / 1e3)
    assert verdicts(document)["conduto.colapso"] == passes
    assert ("conduto.folga_dos_aneis" in warnings(document)) == (spacing == 10)


@pytest.mark.parametrize(("inertia", "passes"), [(100, False), (120, True)])
def test_a_ring_needs_its_inertia(inertia, passes):
    rings = "espacamento_enrijecedores: 4 m", f"inercia_enrijecedores: {inertia} cm⁴"
    assert verdicts(calculate(pipe(*THIN, *rings)))["conduto.enrijecedores"] == passes


@pytest.mark.parametrize(("rings", "outcome"), [("", "fails"), ("enrijecedores: sim", "sized")])
def test_rings_are_sized_for_a_siphons_vacuum(rings, outcome):
    document = calculate(
        "usina: {nome: T, queda_bruta: 6 m, vazao_projeto: 1 m³/s}\n"
        f"sifao: {{material: aço, diametro: 1 m, espessura: 2 mm, comprimento: 30 m, {rings}}}"
    )
    collapse = check(document, "sifao.colapso")
    assert collapse.outcome == outcome
    assert (collapse.value.value == approx(2 * collapse.limit.value)) == bool(rings)


def test_a_buried_steel_pipe_by_iowa_and_the_buckling_formula():
    keys = f"enterrado: {{{TRENCH}, altura_agua: 2 m, carga_trafego: 20 kPa}}"
    document = calculate(pipe(*METRE, keys))
    found, stiffness = values(document), 206e9 * 0.008**3 / 12
    assert found["conduto.ovalizacao"] == approx(10 * 128e3 / (8 * stiffness + 0.061 * 6.9e6))
    allowed = math.sqrt(32 * 0.835 * 6.9e6 * stiffness / (1 + 4 * math.exp(-0.852))) / 2.5
    assert found["conduto.pressao_externa_admissivel"] == approx(allowed / 1e3)
    assert found["conduto.pressao_externa"] == approx(0.835 * 72 + 2 * 9.81 + 20 + 101.325)
    holding = 9.81 * 7.85 * math.pi * 1.008 * 0.008 + 1.016 * (2 * 18 + 2 * (18 - 9.81))
    assert found["conduto.flutuacao"] == approx(holding / (9.81 * math.pi * 1.016**2 / 4))
    assert "conduto.lencol_freatico" not in unverified(document)
    assert not symbols_with_two_meanings(document)
    assert_sound(document)


@pytest.mark.parametrize(
    ("trench", "failing"),
    [
        (TRENCH, set()),
        (f"{TRENCH}, revestido: sim, carga_trafego: 50 kPa", {"ovalizacao"}),
        (f"{TRENCH}, altura_agua: 15 m", {"pressao_externa"}),
        ("cobrimento: 60 cm, modulo_solo: 6900 kPa", {"flutuacao"}),
        ("cobrimento: 60 cm, modulo_solo: 6900 kPa, altura_agua: 0 m", set()),
    ],
)
def test_each_check_of_a_buried_pipe_can_fail(trench, failing):
    found = verdicts(calculate(pipe(*METRE, f"enterrado: {{{trench}}}")))
    ids = ("ovalizacao", "pressao_externa", "flutuacao")
    assert {id for id in ids if not found[f"conduto.{id}"]} == failing


@pytest.mark.parametrize("stiffness", ["SN 5000", "5.000 N/m²", "5 kPa"])
def test_buried_grp_needs_only_its_stiffness_class_and_a_vent_eases_it(stiffness):
    keys = "material: PRFV", "diametro: 1 m", f"rigidez: {stiffness}", f"enterrado: {{{TRENCH}}}"
    found = values(calculate(pipe(*keys, "aeracao: sim")))
    assert found["conduto.ovalizacao"] == approx(10 * 108e3 / (40e3 + 0.061 * 6.9e6))
    assert found["conduto.pressao_externa"] == approx(72 + 3 * 40 / 5, abs=0.1)  # a rounded vent


@pytest.mark.parametrize(
    ("name", "strength"),
    [
        ("A36", 250),
        ("aço ASTM A-36", 250),
        ("A283 C", 205),
        ("ASTM A 283 grau C", 205),
        ("A516-70", 260),
        ("A572 Gr. 50", 345),
        ("A588", 345),
        ("USI-SAC 300", 300),
        ("SAC350", 350),
    ],
)
def test_a_steel_by_name_as_the_material_or_as_the_yield_stress(name, strength):
    for keys in ([f"material: {name}"], ["material: aço", f"tensao_escoamento: {name}"]):
        found = values(calculate(pipe(*keys, *THIN[1:])))
        assert found["conduto.tensao_admissivel"] == approx(strength / 1.7)


def test_a_reachs_own_steel_outranks_the_pipes_yield_stress():
    reaches = "trechos: [{comprimento: 75 m}, {comprimento: 75 m, material: A36}]"
    found = values(calculate(pipe(*THIN, "tensao_escoamento: 345 MPa", reaches)))
    assert found["conduto.trecho_2.tensao_admissivel"] == approx(250 / 1.7)
    overrated = calculate(pipe("material: A36", *THIN[1:], "tensao_escoamento: 400 MPa"))
    assert "conduto.escoamento_acima_do_nominal" in warnings(overrated)


@pytest.mark.parametrize(
    ("keys", "ids"),
    [
        (["material: aço"], {"espessura", "colapso", "apoios", "ancoragem"}),
        (["material: rocha"], {"cobertura_de_rocha"}),
        (["material: concreto armado", "espessura: 20 cm"], {"resistencia_da_parede", "armadura"}),
        (
            ["material: concreto", "espessura: 20 cm", "enterrado: {cobrimento: 1 m}"],
            {"carga_do_solo"},
        ),
        (["material: aço", "singularidades: [{tipo: bifurcacao}]"], {"bifurcacao"}),
    ],
)
def test_what_is_not_verified_is_listed(keys, ids):
    assert {f"conduto.{id}" for id in ids} <= unverified(calculate(pipe("diametro: 2 m", *keys)))


def test_a_headraces_wall_takes_the_flood_level():
    document = calculate(
        "usina: {nome: T, nivel_montante: 100 m, nivel_jusante: 40 m, nivel_cheia: 103 m, "
        "vazao_projeto: 2 m³/s}\n"
        "aducao: {material: aço, diametro: 1 m, espessura: 8 mm, comprimento: 90 m, desnivel: 9 m}"
    )
    assert values(document)["aducao.pressao"] == approx(9.81e-3 * 12)
    assert "cheia" in check(document, "aducao.espessura").state


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (["material: aço", "tensao_escoamento: A999"], "não é um aço conhecido"),
        (["material: pvc", "tensao_escoamento: A36"], "só vale com material: aço"),
        (["material: aço", "rigidez: SN 5000"], "só vale para PRFV"),
        (["material: aço", "aeracao: não", "diametro_aeracao: 20 cm"], "contradiz"),
        (["material: aço", "inercia_enrijecedores: 90 cm⁴"], "informe também"),
        (["material: aço", "espacamento_enrijecedores: 10 cm"], "próximos demais"),
        (["material: aço", "enterrado: {modulo_solo: 3 MPa}"], "cobrimento"),
    ],
)
def test_refusals(keys, message):
    assert message in refusal(pipe(*THIN[1:], *keys))


@pytest.mark.parametrize(("lined", "limit"), [("não", 0.05), ("sim", 0.03)])
def test_the_limit_of_ovalisation(lined, limit):
    document = calculate(pipe(*METRE, f"enterrado: {{{TRENCH}, revestido: {lined}}}"))
    assert check(document, "conduto.ovalizacao").limit.value == approx(limit)


def test_a_penstocks_wall_is_worst_in_a_rejection_during_the_flood():
    levels = "nivel_montante: 100 m, nivel_jusante: 40 m, nivel_cheia: 103 m"
    document = calculate(pipe(*METRE).replace("queda_bruta: 60 m", levels))
    assert values(document)["conduto.pressao"] == approx(9.81e-3 * (1.4 * 60 + 3))
    assert check(document, "conduto.espessura").state == "na rejeição de carga, na cheia de projeto"


def test_under_a_surge_tank_the_flood_adds_to_the_headraces_head_once():
    def pressure(flood):
        text = pipe(*METRE, rest="chamine: {diametro: 8 m}\n").replace(
            "queda_bruta: 60 m", f"nivel_montante: 100 m, nivel_jusante: 40 m{flood}"
        )
        text += "aducao: {material: aço, diametro: 2 m, comprimento: 900 m, desnivel: 20 m}"
        return values(calculate(text))["aducao.pressao"]

    assert pressure(", nivel_cheia: 103 m") - pressure("") == approx(9.81e-3 * 3)


def test_an_alternative_in_another_plastic_is_warned_of_the_stiffness_that_it_keeps():
    document = calculate(
        "usina: {nome: Teste, queda_bruta: 50 m, vazao_projeto: 1 m³/s}\n"
        "conduto: {material: prfv, comprimento: 200 m, diametro: 800 mm, rigidez: SN 5000}\n"
        "alternativas: {PEAD: {conduto: {material: pead}}}\n"
    )
    assert any(id.endswith(".propriedades_herdadas") for id in warnings(document))


def plastic(head, wall):
    return calculate(f"""\
        usina: {{nome: Teste, queda_bruta: {head} m, vazao_projeto: 100 L/s}}
        conduto:
          material: pead
          comprimento: 400 m
          diametro: 300 mm
          espessura: {wall} mm
          tensao_admissivel: 8 MPa
    """)


@pytest.mark.parametrize(("head", "holds"), [(72, True), (75, False)])
def test_a_plastic_wall_is_rated_by_its_mean_diameter(head, holds):
    """SDR 17 at 8 MPa is the PN 10 class: p = 2σ/(SDR − 1) = 1 MPa. By the bore, 1.067 MPa."""
    document = plastic(head, 20)
    found, pressure = values(document), 9.81e-3 * 1.4 * head
    assert found["conduto.tensao_circunferencial"] < 8
    assert found["conduto.tensao_diametro_medio"] == pytest.approx(8 * pressure)
    assert verdicts(document)["conduto.espessura"] is holds
    assert_sound(document)

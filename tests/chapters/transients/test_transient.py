"""The method of characteristics against closed forms, and the chapter that reports it."""

import math
import random

import numpy as np
import pytest

from memorial.calc import characteristics as moc
from tests.support.calculator import assert_sound
from tests.support.projects import STEEL_PENSTOCK, calculate, refusal, values, verdicts, warnings

G = 9.81
SMOOTH = moc.Line([moc.Segment(1200, 1000, 0.5, 0)], 200, 1, G)  # V = 2 m/s, period 2,4 s
SERIES = moc.Line([moc.Segment(700, 1100, 0.6, 4), moc.Segment(433, 870, 0.35, 7)], 200, 1, G)
CLOSING = STEEL_PENSTOCK + "golpe_ariete:\n  tempo_fechamento: 6 s\ntransitorio:\n"


def peak(line, valve, duration):
    return moc.settled_run(line, valve, duration)[0].highest[-1]


@pytest.mark.parametrize("by_orifice", [False, True])
@pytest.mark.parametrize("opening", [1, 0.4, 0])
def test_no_manoeuvre_gives_no_transient(opening, by_orifice):
    run = moc.simulate(SERIES, moc.tabulated([0, 1], [opening] * 2, by_orifice), 10, 37)
    assert run.highest == pytest.approx(run.lowest, abs=1e-9)
    if opening == 1:
        assert run.valve_heads == pytest.approx(200 - 11)


@pytest.mark.parametrize("by_orifice", [False, True])
def test_instant_closure_gives_joukowsky(by_orifice):
    run, _ = moc.settled_run(SMOOTH, moc.closing(0, 1, by_orifice), 10)
    assert run.highest[1:] == pytest.approx(200 + 1000 * 2 / G)
    assert run.lowest[1:] == pytest.approx(200 - 1000 * 2 / G)


@pytest.mark.parametrize("time", [3, 7.7, 40])
def test_frictionless_linear_closure_gives_michaud(time):
    surge = peak(SMOOTH, moc.closing(time, 1, False), time + 10) - 200
    assert surge == pytest.approx(2 * 1200 * 2 / (G * time))


def allievi_chain(opening, periods):
    """Allievi's interlocking equations for SMOOTH: the head at the end of each period."""
    rho, zeta, heads = 1000 * 2 / (2 * G * 200), 1, []
    for n in range(1, periods + 1):
        before, now = opening((n - 1) * 2.4), opening(n * 2.4)
        zeta = -rho * now + math.sqrt((rho * now) ** 2 + 2 - zeta**2 + 2 * rho * before * zeta)
        heads.append(200 * zeta**2)
    return heads


@pytest.mark.parametrize("openings", [(1, 0.3, 0), (0, 0.2, 1), (0.5, 0.9, 0.2)])
def test_an_orifice_follows_allievis_chain(openings):
    run = moc.simulate(SMOOTH, moc.tabulated([0, 5, 11], openings, True), 15, 20)
    expected = allievi_chain(lambda time: np.interp(time, [0, 5, 11], openings), 6)
    assert run.valve_heads[40::40] == pytest.approx(expected)


def test_a_junction_passes_on_the_share_that_the_impedances_give():
    line = moc.Line([moc.Segment(900, 900, 1, 0), moc.Segment(300, 1200, 0.4, 0)], 500, 1, G)
    run = moc.simulate(line, moc.closing(0, 1, False), 0.7, moc.first_grid(line, 0.7))
    wide, narrow = 900 / (G * 1), 1200 / (G * 0.4)
    assert np.interp(800, run.positions, run.highest) - 500 == pytest.approx(
        narrow * 2 * wide / (wide + narrow)
    )


def test_a_closure_that_ends_abruptly_is_caught_at_its_end():
    # The flow falls most in the last period: ΔH = B·Q·(√(T/t) − (√(2T/t) − √(T/t))) for t = 2T.
    surge = peak(SMOOTH, moc.closing(4.7999, 0.5, False), 4.81) - 200
    assert surge == pytest.approx(1000 * 2 / G * (2 * math.sqrt(0.5) - 1), rel=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_halving_the_grid_moves_the_peak_by_under_two_thousandths(seed):
    draw = random.Random(seed).uniform
    segments = [
        moc.Segment(10 ** draw(0, 3), draw(400, 1300), draw(0.3, 0.8), draw(0, 3))
        for _ in range(1 + seed % 4)
    ]
    line = moc.Line(segments, 200, 1, G)
    time = line.travel_time * draw(1, 12)
    valve, duration = moc.closing(time, draw(0.6, 2), seed % 2), time + 10 * line.travel_time
    run, _ = moc.settled_run(line, valve, duration)
    finer = moc.simulate(line, valve, duration, 2 * run.cells)
    assert finer.highest[-1] == pytest.approx(run.highest[-1], rel=0.002)


def test_a_very_short_reach_changes_neither_the_effort_nor_the_result():
    stub = moc.Line([*SMOOTH.segments, moc.Segment(0.05, 1400, 0.2, 0)], 200, 1, G)
    plain, run = (moc.settled_run(line, moc.closing(6, 1, False), 20)[0] for line in (SMOOTH, stub))
    assert run.cells <= 2 * plain.cells
    assert run.highest[-1] == pytest.approx(plain.highest[-1], rel=1e-3)


def test_the_shortest_closure_inverts_michaud():
    def search(limit):
        return moc.shortest_closure(SMOOTH, lambda time: moc.closing(time, 1, False), limit, 600)

    assert search(250) == pytest.approx(2 * 1200 * 2 / (G * 50), rel=2e-3)
    assert search(200 + 1000 * 2 / G + 1) == 0
    assert search(200.01) is None


def test_the_worse_result_governs_the_wall():
    for keys, winner in (("lei: abertura", "golpe_ariete"), ("expoente: 2", "transitorio")):
        found = values(calculate(f"{CLOSING}  {keys}\n"))
        heads = {name: found[f"{name}.carga_maxima"] for name in ("golpe_ariete", "transitorio")}
        assert max(heads, key=heads.get) == winner
        assert found["conduto.pressao"] == pytest.approx(heads[winner] * G / 1000)


def test_a_table_of_the_linear_law_gives_the_same_as_the_law():
    table = "transitorio:\n  tabela:\n    tempo: 0; 1,5; 6 s\n    abertura: 1; 0,75; 0\n"
    tabled, linear = values(calculate(STEEL_PENSTOCK + table)), values(calculate(CLOSING))
    for id in ("carga_maxima", "carga_minima", "tempo_fechamento_minimo"):
        assert tabled[f"transitorio.{id}"] == pytest.approx(linear[f"transitorio.{id}"])


def test_an_opening_lowers_the_head_by_michaud_and_little_friction():
    found = values(calculate(CLOSING + "  manobra: abertura\n  tempo_abertura: 20 s\n"))
    michaud = 2 * 1450 * (2.4 / (math.pi / 4)) / (G * 20)
    assert michaud < 355 - found["transitorio.carga_minima"] < michaud + found["conduto.perda"]


def test_the_shortest_closure_just_keeps_the_limit():
    limited = CLOSING + "  lei: abertura\n  carga_admissivel: 420 m\n"
    document = calculate(limited)
    time = values(document)["transitorio.tempo_fechamento_minimo"]
    assert not verdicts(document)["transitorio.carga_admissivel"]
    for seconds, holds in ((time, True), (time - 0.05, False)):
        again = calculate(limited.replace("6 s", f"{seconds:.2f} s".replace(".", ",")))
        assert verdicts(again)["transitorio.carga_admissivel"] == holds


def test_reaching_vapour_pressure_fails_and_says_what_is_not_modelled():
    document = calculate(CLOSING.replace("6 s", "0,5 s"))
    assert not verdicts(document)["transitorio.pressao_vapor"]
    assert "transitorio.separacao_coluna" in warnings(document)
    assert_sound(document)


def test_a_given_grid_is_used_and_an_endless_run_is_refused():
    found = values(calculate(CLOSING + "  segmentos: 5\n"))
    assert found["transitorio.passo_tempo"] == pytest.approx(found["golpe_ariete.periodo"] * 100)
    assert "passos demais" in refusal(CLOSING + "  segmentos: 9000\n  duracao: 1 h\n")


def test_a_duration_that_stops_before_the_manoeuvre_is_flagged():
    assert "transitorio.duracao_curta" in warnings(calculate(CLOSING + "  duracao: 2 s\n"))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("tabela: {tempo: 0; 2; 1 s, abertura: 100; 50; 0 %}", "crescentes"),
        ("tabela: {tempo: 0; 2 s, abertura: 100; 50; 0 %}", "uma abertura para cada tempo"),
        ("manobra: abertura", "falta o tempo da abertura"),
    ],
)
def test_an_impossible_manoeuvre_is_refused(keys, message):
    assert message in refusal(f"{CLOSING}  {keys}\n")

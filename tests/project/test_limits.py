"""Input past a limit of docs/limites.md is refused quickly, and under a cap on memory."""

import json
import os
import struct
import subprocess
import sys
import zipfile
import zlib
from datetime import date, timedelta

import pytest

import memorial
from tests.support.projects import ROOT, STEEL_PENSTOCK

resource = pytest.importorskip("resource", reason="the memory cap needs a Unix")
MEMORY_CAP = 1 << 30
CPU_SECONDS = 10
# One process for all, as starting it takes longer than most refusals.
RUNNER = f"""
import json, resource, sys, time
from pathlib import Path
resource.setrlimit(resource.RLIMIT_AS, ({MEMORY_CAP}, {MEMORY_CAP}))
resource.setrlimit(resource.RLIMIT_CPU, (120, 120))
from memorial.workflows.saved import read_revision
for path in sys.argv[1:]:
    start, outcome = time.process_time(), "accepted"
    try:
        read_revision(Path(path))
    except Exception as error:
        outcome = f"{{type(error).__name__}}: {{error}}"
    print(json.dumps([outcome[:2000], time.process_time() - start]), flush=True)
"""
BASE = STEEL_PENSTOCK + "turbina:\n  rendimento: 90 %\ngerador:\n  rendimento: 95 %\n"
HAMMER = "golpe_ariete:\n  tempo_fechamento: 5 s\ntransitorio:\n"


def in_pipe(lines):
    return BASE.replace("  comprimento: 1450 m\n", lines)


def reaches(count, fittings=0):
    own = "      singularidades:\n" * bool(fittings) + "        - tipo: entrada\n" * fittings
    return in_pipe("  trechos:\n" + f"    - comprimento: 10 m\n{own}" * count)


def alternatives(count, change="usina: {{nome: U{0}}}"):
    return "alternativas:\n" + "".join(f"  A{n}:\n    {change.format(n)}\n" for n in range(count))


def flows(name):
    return f"vazoes:\n  arquivo: {name}\n"


def sizing(counts):
    powers = "; ".join(str(3000 + 100 * n) for n in range(30))
    return f"motorizacao:\n  potencias: {powers} kW\n  unidades: {counts}\n"


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))
CASES = {
    "project size": (BASE + "#" * (1 << 20), "limite de 1 MB"),
    "nesting": ("usina: " + "[" * 500, "20 níveis"),
    "aliases": (LAUGHS, "50 mil valores"),
    "an alias inside itself": ("usina: &a [*a]", "não foi definida"),
    "values": ("usina:\n" + "- x\n" * 200_000, "50 mil valores"),
    "a long number": (BASE.replace("355", "3" * 900_000), "esperava um número"),
    "a long key": (BASE + "x" * 900_000 + ": 1", "não entendi"),
    "blanks in a value": (BASE.replace("355 m", "355" + " " * 900_000 + "x"), "não serve"),
    "blanks in a period": (BASE + "energia:\n  periodo: a" + " " * 900_000 + "x", "o período"),
    "unknown keys": (BASE + "".join(f"campo{n}: 1\n" for n in range(20_000)), "desconhecido"),
    "a list of numbers": (BASE + "motorizacao:\n  potencias: " + "1;" * 400_000, "1 a 500"),
    "reaches": (reaches(501), "limite de 500 itens"),
    "fittings": (reaches(1, 101), "limite de 100 itens"),
    "alternatives": (BASE + alternatives(101), "100 alternativas"),
    "transient steps": (BASE + HAMMER + "  segmentos: 10000\n  duracao: 2 h\n", "passos demais"),
    "flow file size": (BASE + flows("large.csv"), "limite de 64 MB"),
    "flow rows": (BASE + flows("rows.csv"), "1.500.000 linhas"),
    "unpacked size": (BASE + flows("bomb.zip"), "256 MB depois de descompactado"),
    "image size": (BASE + "documento:\n  logotipo: large.csv\n", "limite de 20 MB"),
    "image pixels": (BASE + "documento:\n  logotipo: wide.png\n", "60 megapixels"),
    "saved results": (None, "limite de"),
    "alternatives × values": (reaches(100, 50) + alternatives(100), "200 mil valores"),
    "alternatives × reaches": (reaches(100) + alternatives(30), "2.500 trechos"),
    "alternatives × anchors": (
        BASE + "ancoragem:\n  distancia_maxima: 2 m\n" + alternatives(10),
        "blocos de ancoragem",
    ),
    "alternatives × segments": (
        BASE + HAMMER + "  segmentos: 5000\n" + alternatives(10),
        "20.000 segmentos",
    ),
    "alternatives × stations": (
        BASE + flows("rows.csv") + alternatives(100, "vazoes: {{posto: P{0}}}"),
        "256 MB de arquivos",
    ),
    "pumps × diameters": (
        BASE.replace("turbina:", "bft:\n  vazao: 5 L/s\n  rotacao: 1750 rpm")
        + flows("daily.csv")
        + "diametro_economico:\neconomia:\n  tarifa: 200 R$/MWh\n  taxa: 10 %\n  prazo: 30 anos\n",
        "400 unidades geradoras",
    ),
    "reaches × days × simulations": (
        reaches(400) + flows("daily.csv") + sizing("1; 2; 3; 4; 5; 6"),
        "um bilhão de cálculos",
    ),
    "reaches × a neighbour's days × simulations": (
        reaches(400)
        + flows("short.csv")
        + "  preenchimento:\n    arquivo: daily.csv\n"
        + sizing("1; 2; 3; 4; 5; 6"),
        "um bilhão de cálculos",
    ),
}


def png_header(width, height):
    def chunk(kind, data):
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    size = struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", size) + chunk(b"IDAT", b"")


def write_days(path, count):
    days = (date(1990, 1, 1) + timedelta(n) for n in range(count))
    path.write_text("Data;Q\n" + "".join(f"{day};2,5\n" for day in days))


def write_files(folder):
    for name in ("large.csv", "large.json"):
        with (folder / name).open("wb") as file:
            file.truncate(2 * MEMORY_CAP if name.endswith("json") else 65 << 20)  # takes no disk
    (folder / "rows.csv").write_bytes(b"1;2\n" * 1_600_000)
    (folder / "wide.png").write_bytes(png_header(30_000, 30_000))
    write_days(folder / "daily.csv", 5000)
    write_days(folder / "short.csv", 100)
    with zipfile.ZipFile(folder / "bomb.zip", "w") as archive:
        archive.writestr("a.csv", "0")
        archive.filelist[0].file_size = 2 * MEMORY_CAP


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    write_files(folder)
    paths = []
    for number, (text, _) in enumerate(CASES.values()):
        paths.append(folder / (f"{number}.yaml" if text else "large.json"))
        if text:
            paths[-1].write_text(text, encoding="utf-8")
    # Each BLAS thread reserves address space that it never uses.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", RUNNER, *paths]
    run = subprocess.run(command, capture_output=True, cwd=ROOT, env=environment, timeout=900)
    return dict(zip(CASES, map(json.loads, run.stdout.splitlines()), strict=False))


@pytest.mark.parametrize("case", CASES)
def test_refused_quickly_under_a_memory_cap(outcomes, case):
    outcome, seconds = outcomes[case]
    assert outcome.startswith("InputError")
    assert CASES[case][1] in outcome
    assert seconds < CPU_SECONDS


def test_the_same_study_is_accepted_with_a_shorter_series(tmp_path):
    write_days(tmp_path / "daily.csv", 1000)
    (tmp_path / "usina.yaml").write_text(CASES["reaches × days × simulations"][0], "utf-8")
    assert len(memorial.load(tmp_path / "usina.yaml").conduto.trechos) == 400

"""Each parser with its sample inputs. A target returns, or raises InputError; all else is a bug."""

import io
import json
import math
import zipfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
from pypdf import PdfWriter

import memorial
from memorial.flows.maxima import read_maxima
from memorial.flows.record import Log
from memorial.notation.parsing import NumberStyle
from memorial.notation.quantity import parse_typed
from memorial.notation.units import unit
from memorial.output.results import RESULTS_ATTACHMENT, render_json, to_json
from memorial.workflows.comparison import as_data, compare
from memorial.workflows.comparison_text import full_text
from memorial.workflows.extraction import extract
from memorial.workflows.flow_summary import summarise
from memorial.workflows.saved import read_revision, results_of
from tests.support.projects import EXAMPLES, STEEL_PENSTOCK, calculate

_MONTHS = "Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez"
_TWELVE = ";".join(f"{month},5" for month in range(1, 13))


@cache
def _scratch():
    return TemporaryDirectory()


def _file(name, content):
    path = Path(_scratch().name, name)
    path.write_bytes(content)
    return path


@cache
def _document():
    return calculate(STEEL_PENSTOCK)


def quantities(content):
    """What is accepted must read back, as it prints, to the same value."""
    for like in map(unit, ("m", "m³/s", "%", "R$/MWh", "MPa", "")):
        typed = None
        with suppress(ValueError):
            typed = parse_typed(content.decode(errors="replace"), like, NumberStyle())
        if typed and 1e-90 < typed.value < 1e90:  # the field's bounds refuse the rest
            printed = str(typed).replace("\u00a0", " ")
            if "," not in printed:
                printed = printed.replace(".", "")
            again = parse_typed(printed, like, NumberStyle())
            assert math.isclose(again.value, typed.value), printed


def quantity_samples():
    texts = '1.234,5 m|437,8 l/s|R$ 1.220,00/MWh|1 1/2"|1,2 x 10^-3 km|−4e2 mca|90 %|1 200 kgf/cm²'
    return [text.encode() for text in texts.split("|")]


def project(content):
    memorial.load(_file("projeto.yaml", content))


def project_samples():
    lines = (path.read_bytes().splitlines(keepends=True) for path in EXAMPLES)
    return [b"".join(line for line in each if not line.startswith(b"#")) for each in lines]


def flows(content):
    assert " nan " not in summarise(_file("dados", content)).partition("Passo:")[2][:200].lower()


def undated_flows(content):
    summary = summarise(_file("dados", content), start="jan/1990")
    assert " nan " not in summary.partition("Passo:")[2][:200].lower()


def undated_samples():
    texts = "Vazão\n(L/s)\n4,5\n-\n3,25\n7\nMédia 4,9\n", "N;Q\n1;4,5\n2;3\n3;7\n", "1.5\n2\n\n3\n"
    return [text.encode() for text in texts]


def maxima(content):
    found = read_maxima(_file("maximas.csv", content), "", Log())
    assert all(math.isfinite(flow) and flow > 0 for flow in found), found


def maxima_samples():
    texts = "Ano;Máxima (m³/s)\n1990;62,5\n1991;\n1992;124\nMédia;93\n", "62.5\n124\n104\n"
    return [text.encode() for text in texts]


def _workbook(rows):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(buffer)
    return buffer


def _stored(members):
    """A zip that is not compressed, so that a change reaches what it holds."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def flow_samples():
    days = ";".join(f"Vazao{day:02}" for day in range(1, 32))
    texts = [
        f"Vazões (L/s)\nAno;{_MONTHS}\n1990;{_TWELVE}\n1991;{_TWELVE}\nMédia;{_TWELVE}\n",
        f"1990\nDia;{_MONTHS}\n1;{_TWELVE}\n2;{_TWELVE}\n",
        "Mês;1990;1991\n" + "".join(f"{month};1,5;2\n" for month in _MONTHS.split(";")),
        "Posto;Data;Hora;Vazão\nA;13/01/1990;07:00;1,5\nA;13/01/1990;17:00;2\nA;14/01/1990;7:00;3",
        "Ano,Mês,Dia,Q\n1990,1,30,1.5\n1990,1,31,2.5\n1990,2,1,\n",
        "".join(f"12345000 1990 01 {day} 07 00 1,5\n" for day in range(11, 18)),
        f"Ano 1990\nÁrea;12\nDia;{_MONTHS.replace(';', ';;')};\n"
        f"{';Cota;Q' * 12}\n1{';9;2,5' * 12}\n",
        "Data;Q;Data;Q\n13/01/1990;1,5;13/02/1990;2\n14/01/1990;2,5;14/02/1990;3\n",
        '{"items": [{"codigoestacao": "1", "Data_Hora_Dado": "1990-01-01", "Vazao_01": "2.5"}]}',
        '<?xml version="1.0"?><a><b id="1"><DataHora>1990-01-01 07:00</DataHora><Vazao>2.5</Vazao>'
        "</b><b><DataHora>1990-01-02 07:00</DataHora><Vazao /></b></a>",
        "jan/90 1,5\nfev/90 2,5\nmar/90 -\n",
        "".join(f"  1 {year}" + "   178" * 12 + "\n" for year in (1931, 1932)),
        f"EstacaoCodigo;NivelConsistencia;Data;Media;{days}\n"
        + "".join(f"1;{n};01/0{n}/1990;2" + ";2,5" * 31 + "\n" for n in (1, 2)),
    ]
    samples = [text.encode() for text in texts]
    sheet = _workbook([["Ano", *_MONTHS.split(";")], [1990, *range(12)]])
    return [*samples, _stored({"a.csv": samples[0]}), sheet.getvalue()]


def _compare_with(path):
    comparison = compare(read_revision(path), results_of(_document()))
    full_text(comparison).encode()
    to_json(as_data(comparison))


def results(content):
    _compare_with(_file("anterior.json", content))


def results_samples():
    data = memorial.results(_document())
    for part in ("entradas", "valores", "verificacoes", "tabelas"):
        data[part] = dict(list(data[part].items())[:2])
    return [json.dumps(data, ensure_ascii=False).encode()]


def pdf(content):
    with TemporaryDirectory() as folder:
        extract(_file("anterior.pdf", content), Path(folder)).report().encode()


def pdf_samples():
    writer, buffer = PdfWriter(), io.BytesIO()
    writer.add_blank_page(10, 10)
    origin = json.loads(render_json(_document()))["origem"]
    data = {"formato": 1, "origem": origin, "valores": {}, "verificacoes": {}}
    for name, content in (_document().sources | {RESULTS_ATTACHMENT: to_json(data)}).items():
        writer.add_attachment(name, content)
    writer.write(buffer)
    return [buffer.getvalue()]


TARGETS = {
    "quantities": (quantities, quantity_samples),
    "project": (project, project_samples),
    "flows": (flows, flow_samples),
    "undated": (undated_flows, undated_samples),
    "maxima": (maxima, maxima_samples),
    "results": (results, results_samples),
    "pdf": (pdf, pdf_samples),
}

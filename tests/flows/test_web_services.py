"""JSON and XML in the shapes of ANA's web services, with invented flows."""

import json

import pytest

from memorial.flows import web_services
from tests.flows.support import DAILY, DAYS, daily, flows, read, refusal


def months(prefix="Vazao", level="2"):
    """Fields that would be empty are left out, as the services do."""
    return [
        {"EstacaoCodigo": "12345000", "NivelConsistencia": level}
        | {"DataHora": f"1990-0{month}-01 00:00:00", "DataIns": "2019-12-03 00:00:00"}
        | {f"{prefix}{d.day:02d}": f"{DAILY[str(d)]:.3f}" for d in DAYS if d.month == month}
        for month in (2, 1)
    ]


def telemetry(station="12345000"):
    return [
        {"codigoestacao": station, "Data_Atualizacao": "2024-09-13 00:55:04.273"}
        | {"Data_Hora_Medicao": f"{day} {hour}:00:00.0", "Bateria": "12.6", "Cota_Adotada": None}
        | {"Vazao_Adotada": f"{flow + change:.2f}", "Vazao_Adotada_Status": "0"}
        for day, flow in DAILY.items()
        for hour, change in (("07", 0.25), ("17", -0.25))
    ]


def as_json(records):
    return json.dumps({"status": "OK", "code": 200, "items": records}, indent=1)


def as_xml(records):
    rows = "".join(
        f'<Serie diffgr:id="S{n}" msdata:rowOrder="{n}">'
        + "".join(f"<{k}>{v} </{k}>" if v else f"<{k} />" for k, v in record.items())
        + "</Serie>\n"
        for n, record in enumerate(records)
    )
    schema = '<xs:schema><xs:element name="DataHora" type="xs:string" minOccurs="0"/></xs:schema>'
    return (
        f'<?xml version="1.0" encoding="utf-8"?>\n<DataTable xmlns="http://MRCS/">{schema}'
        f'<diffgr:diffgram><DocumentElement xmlns="">{rows}</DocumentElement></diffgr:diffgram>'
        "</DataTable>"
    )


both = pytest.mark.parametrize("written", [as_json, as_xml])


@both
@pytest.mark.parametrize("records", [months(), months("Vazao_"), months()[1:], telemetry()])
def test_series_and_telemetry(written, records):
    expected = dict(list(DAILY.items())[:31]) if len(records) == 1 else DAILY
    assert flows(written(records)) == expected
    assert read(written(records).encode("utf-16")).station == "12345000"


@both
def test_consisted_records_prevail(written):
    raw = [record | {"Vazao01": "99"} for record in months(level="1")]
    assert flows(written(raw + months())) == DAILY


@both
def test_refusals_name_their_cause(written):
    assert "cotas" in refusal(written(months("Cota")))
    assert "nenhum valor" in refusal(written([]))
    assert "danificado ou incompleto" in refusal(written(months())[:-30])
    assert "em posto: 1 ou 2" in refusal(written(telemetry("1") + telemetry("2")))
    faulty = [months()[0], months()[1] | {"Vazao07": "-3"}]
    assert "registro 2, campo Vazao07: a vazão é negativa" in refusal(written(faulty))
    dry = [record | {"Vazao_Adotada": None} for record in telemetry()]
    assert "nenhum valor de vazão" in refusal(written(dry))


def test_answers_saved_one_after_another():
    assert flows("\n".join(as_json([record]) for record in months())) == DAILY


def test_the_station_and_the_unit_may_stand_around_the_records():
    days = [{"data": day, "valor": 1000 * flow} for day, flow in DAILY.items()]
    text = json.dumps([{"posto": name, "unidade": "L/s", "dados": days} for name in "AB"])
    assert "A ou B" in refusal(text)
    assert flows(text, station="B") == pytest.approx(DAILY)
    for row in (
        '<d data="{}" unidade="L/s" vazao="{}"/>',
        '<d><data>{}</data><vazao unidade="L/s">{}</vazao></d>',
    ):
        rows = "".join(row.format(day, 1000 * flow) for day, flow in DAILY.items())
        assert flows(f"<serie>{rows}</serie>") == pytest.approx(DAILY)


@pytest.mark.parametrize("entity", ['"1.5"', 'SYSTEM "outro.txt"'])
def test_entities_are_refused(entity):
    assert "DOCTYPE" in refusal(f"<!DOCTYPE a [<!ENTITY e {entity}>]><a><b>&e;</b></a>")


def test_limits_and_pages(monkeypatch):
    assert "níveis" in refusal("<a>" * 5000)
    assert "níveis" in refusal('{"a":' * 100_000)
    assert "HTML" in refusal("<!DOCTYPE html><html><body>Erro</body></html>")
    assert "se repete" in refusal('[{"data": "1990-01-01", "vazao": 1, "vazao": 2}]')
    monkeypatch.setattr(web_services, "MOST_FIELDS", 50)
    assert "50 campos" in refusal(as_xml(months()))


def test_a_title_between_angle_brackets_is_no_xml():
    assert flows(daily("<Posto A>\nData;Q", "{d};{n},5")) == DAILY

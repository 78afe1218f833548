"""Small flow files, read from their content."""

import tempfile
from datetime import date, timedelta
from pathlib import Path

import pytest

from memorial.errors import InputError
from memorial.flows.reader import read_flows
from memorial.flows.record import Selection

DAYS = [date(1990, 1, 1) + timedelta(n) for n in range(40)]
DAILY = {str(day): n + 0.5 for n, day in enumerate(DAYS)}


def read(content, **wanted):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "dados")
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_flows(path, Selection(**wanted))


def refusal(content, **wanted):
    with pytest.raises(InputError) as caught:
        read(content, **wanted)
    return str(caught.value)


def flows(content, **wanted):
    series = read(content, **wanted).series
    return dict(zip(map(str, series.dates[series.known]), series.values.tolist(), strict=True))


def daily(header, line):
    """`n` counts the days from 0, and `x` is a number that is no flow."""
    lines = [line.format(d=day, n=n, x=100 + n * 7 % 13) for n, day in enumerate(DAYS)]
    return "\n".join([header] * bool(header) + lines) + "\n"

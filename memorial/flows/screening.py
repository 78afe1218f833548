"""Signs that a series holds something other than measured flows. Every limit is adopted."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from memorial.flows.series import Dates, FlowSeries, counted_steps
from memorial.notation.months import calendar_months, format_date
from memorial.notation.numbers import format_number

# A gauge read to the centimetre can hold one value for weeks in a drought.
_LONGEST_RUN = {True: 45, False: 6}  # days, months
# A little under 10 and well under 1,000, for the river itself moves between two readings.
_TENFOLD, _THOUSANDFOLD = np.log(7), np.log(300)
# Where more of the steps than this are abrupt, that is the river's nature.
_RARE = 0.01
_FEW = 4
_DEVIATIONS = 3.5
_WINDOW = 12  # months on each side of a change of level
_REMEDY = "Confira os dados e, se for o caso, retire o período com vazoes.excluir."


def _flow(value: float) -> str:
    return f"{format_number(float(value), digits=4)} m³/s"


def _runs(series: FlowSeries) -> list[str]:
    """The longest first."""
    starts = np.flatnonzero(np.diff(series.flows, prepend=np.nan) != 0)
    lengths = np.diff(starts, append=series.flows.size)
    long = lengths >= _LONGEST_RUN[series.is_daily]
    return [
        f"{_flow(series.flows[at])} em {counted_steps(series, length)} seguidos, de "
        f"{format_date(series.dates[at])} a {format_date(series.dates[at + length - 1])}"
        for length, at in sorted(zip(lengths[long].tolist(), starts[long], strict=True))[::-1]
    ]


def _flowing(series: FlowSeries) -> tuple[Dates, np.ndarray]:
    flowing = series.flows > 0
    return series.dates[flowing], series.flows[flowing]


def _anomalies(months: Dates, flows: np.ndarray) -> np.ndarray:
    """The logarithms, less what is usual in each month of the year if there are years to tell."""
    logs, calendar = np.log(flows), calendar_months(months)
    if months.size >= 3 * 12:
        for month in np.unique(calendar):
            logs[calendar == month] -= np.median(logs[calendar == month])
    return np.asarray(logs)


def _unusual(anomalies: np.ndarray) -> float:
    """The least change that stands out from the river's own, from one month to the next."""
    deviation = 1.4826 * np.median(np.abs(np.diff(anomalies)))  # unmoved by the jumps themselves
    return float(np.clip(_DEVIATIONS * deviation, _TENFOLD, _THOUSANDFOLD))


def _abrupt_steps(series: FlowSeries) -> list[str]:
    """A river may rise tenfold in a day, but seldom falls so; nor does one month stand alone."""
    dates, flows = _flowing(series)
    if flows.size < 3:
        return []
    steps, adjacent = np.diff(np.log(flows)), np.diff(dates).astype(int) == 1
    if series.is_daily:
        tenfold = adjacent & (steps < -_TENFOLD)
    else:
        odd = np.diff(anomalies := _anomalies(dates, flows))
        large = adjacent & (np.abs(odd) > _unusual(anomalies))
        tenfold = np.append(large[:-1] & large[1:] & (odd[:-1] * odd[1:] < 0), False)
    most = max(_FEW, _RARE * steps.size)
    kinds = [each for each in (tenfold, np.abs(steps) > _THOUSANDFOLD) if each.sum() <= most]
    found = {int(at) for kind in kinds for at in np.flatnonzero(kind)}
    return [
        f"de {_flow(flows[at])} para {_flow(flows[at + 1])} em {format_date(dates[at + 1])}"
        for at in sorted(found, key=lambda at: -abs(steps[at]))
    ]


def _level_changes(series: FlowSeries) -> list[str]:
    """Between each twelve months and the next twelve, which share the same seasons."""
    months, flows = _flowing(series.monthly())
    if flows.size < 2 * _WINDOW:
        return []
    anomalies = _anomalies(months, flows)
    levels = sliding_window_view(anomalies, _WINDOW).mean(axis=1)
    changes = levels[_WINDOW:] - levels[:-_WINDOW]
    found: list[str] = []
    unusual = _unusual(anomalies)
    while abs(change := changes[at := int(np.abs(changes).argmax())]) > unusual:
        found.append(
            f"as vazões ficam cerca de {format_number(float(np.exp(abs(change))), digits=2)} vezes "
            f"{'maiores' if change > 0 else 'menores'} a partir de "
            f"{format_date(months[at + _WINDOW])}"
        )
        near = changes[max(at - _WINDOW, 0) : at + _WINDOW]
        near[near * change > 0] = 0
    return found


def screen(series: FlowSeries) -> dict[str, str]:
    """Warnings by id."""
    warnings = {}
    if runs := _runs(series):
        warnings["valores_repetidos"] = (
            f"A vazão fica constante, com valores idênticos repetidos: {_listed(runs)}. Isso "
            f"costuma indicar falha preenchida com um valor fixo, ou sensor parado. {_REMEDY}"
        )
    if jumps := _level_changes(series) + _abrupt_steps(series):
        warnings["saltos"] = (
            f"Há saltos na série de vazões: {_listed(jumps)}. Um fator de 10 ou de 1.000 costuma "
            f"indicar vírgula fora do lugar ou troca de unidade. {_REMEDY}"
        )
    return warnings


def _listed(items: list[str]) -> str:
    return "; ".join(items[:3]) + f"; e mais {len(items) - 3}" * (len(items) > 3)

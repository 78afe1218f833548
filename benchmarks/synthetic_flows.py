"""A seeded, seasonal river that exists nowhere. Run it to rewrite the examples' series."""

import numpy as np

from benchmarks.timing import ROOT
from memorial.flows.series import FlowSeries

_NOTICE = "SÉRIE FICTÍCIA, gerada por computador só para os exemplos. Não a use em projeto."


def synthetic_river(first_year: int, years: int, seed: int = 1976) -> FlowSeries:
    """Random storms, most of them in summer, drained by a quick and a slow linear reservoir."""
    random = np.random.default_rng(seed)
    start = np.datetime64(f"{first_year}", "Y")
    dates = np.arange(start - 1, start + years, dtype="datetime64[D]")  # a year to warm up
    wet = 1 + 0.85 * np.cos(2 * np.pi * (dates.astype(int) - 10) / 365.2425)
    year = (dates.astype("datetime64[Y]") - (start - 1)).astype(int)
    rain = (random.random(dates.size) < 0.25 * wet) * random.exponential(1, dates.size)
    rain *= random.lognormal(0, 0.17, years + 1)[year]
    quick, slow = (np.exp(-np.arange(700) / days) / days for days in (3, 72))
    flows = np.convolve(rain, 0.30 * quick + 0.70 * slow)[: dates.size][dates >= start]
    return FlowSeries(dates[dates >= start], 9 * flows / flows.mean())


def _cells(flows: np.ndarray) -> list[str]:
    return [f"{flow:.3g}".replace(".", ",") for flow in flows]


def _save(name: str, lines: list[str]) -> None:
    path = ROOT / "inputs" / "vazoes" / f"ficticia-{name}.csv"
    path.write_text("\n".join([_NOTICE, *lines]) + "\n", encoding="utf-8")


def _daily(river: FlowSeries) -> list[str]:
    lines = [
        "Vazões médias diárias (m³/s)",
        ";".join(["Data", *(f"Dia{day:02d}" for day in range(1, 32))]),
    ]
    for month in np.unique(river.months):
        flows = _cells(river.flows[river.months == month])
        lines.append(";".join([f"{month.item():%m/%Y}", *flows, *[""] * (31 - len(flows))]))
    return lines


def _monthly_means(river: FlowSeries) -> np.ndarray:
    means = [river.flows[river.months == month].mean() for month in np.unique(river.months)]
    return np.reshape(means, (-1, 12))


def _monthly(first_year: int, means: np.ndarray) -> list[str]:
    rows = [";".join([str(year), *_cells(row)]) for year, row in enumerate(means, first_year)]
    header = "Ano;Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez"
    return ["Vazões médias mensais (m³/s)", header, *rows]


def main() -> None:
    _save("diaria", _daily(synthetic_river(1976, 30)))
    _save("planicie", _monthly(1991, 5.4 * _monthly_means(synthetic_river(1991, 32, seed=1))))
    # A mountain stream gauged for twelve years, and the larger neighbour that extends it.
    neighbour = _monthly_means(synthetic_river(1991, 32, seed=10))
    scatter = np.random.default_rng(10).lognormal(0, 0.09, (12, 12))
    _save("serra-vizinho", _monthly(1991, 0.6 * neighbour))
    _save("serra", _monthly(2011, 0.125 * neighbour[-12:] ** 1.05 * scatter))


if __name__ == "__main__":
    main()

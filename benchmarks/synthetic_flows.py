"""A seeded, seasonal river that exists nowhere. Run it to rewrite the examples' daily series."""

import numpy as np

from benchmarks.timing import ROOT
from memorial.flows.series import FlowSeries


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


def main() -> None:
    river = synthetic_river(1976, 30)
    lines = [
        "SÉRIE FICTÍCIA, gerada por computador só para os exemplos. Não a use em projeto.",
        "Vazões médias diárias (m³/s)",
        ";".join(["Data", *(f"Dia{day:02d}" for day in range(1, 32))]),
    ]
    for month in np.unique(river.months):
        flows = [f"{flow:.3g}".replace(".", ",") for flow in river.flows[river.months == month]]
        lines.append(";".join([f"{month.item():%m/%Y}", *flows, *[""] * (31 - len(flows))]))
    path = ROOT / "inputs" / "vazoes" / "ficticia-diaria.csv"
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()

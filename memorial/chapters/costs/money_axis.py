"""Sums of money on a chart's axis."""


def money_scale(largest: float) -> tuple[float, str]:
    """The divisor that keeps the ticks short, and the unit that it leaves."""
    if largest >= 2e6:
        return 1e6, "milhões de R$"
    return (1e3, "mil R$") if largest >= 1e4 else (1.0, "R$")

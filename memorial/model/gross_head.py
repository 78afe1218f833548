"""The circuit's loss when the project gives the net head, from which the gross one follows."""

from dataclasses import replace

from memorial.calc.symbols import GROSS_HEAD
from memorial.model.river import River
from memorial.model.site import Site
from memorial.model.sizes import size_waterway
from memorial.notation import Quantity

_MOST_ROUNDS = 8


def loss_under_net_head(site: Site, net_head: float, river: River | None) -> float:
    """Sizes chosen by cost depend on the gross head, so repeat until the loss stays the same."""
    flow, loss = site.design_flow.value, 0.0
    for _ in range(_MOST_ROUNDS):
        trial = replace(site, known_head=Quantity(GROSS_HEAD, net_head + loss))
        before, loss = loss, float(size_waterway(trial, river).layout.circuit(trial).loss(flow))
        if abs(loss - before) < 1e-9:
            return loss
    raise site.project.usina.refusal(
        "queda_liquida",
        "as dimensões econômicas e a queda bruta não convergem. Informe a queda bruta.",
    )

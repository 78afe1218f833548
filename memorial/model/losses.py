"""Each part's head loss at the design flow."""

from dataclasses import dataclass

from memorial.model.pipes import Headrace, Penstock
from memorial.model.siphon import SiphonFlow
from memorial.notation import Quantity


@dataclass(frozen=True)
class Loss:
    title: str
    head: Quantity
    length: float = 0.0  # along the waterway


@dataclass(frozen=True)
class HeadraceCanal:
    loss: Loss
    freeboard: Quantity  # where it meets the forebay


@dataclass(frozen=True)
class Tailrace:
    loss: Loss


@dataclass(frozen=True)
class Losses:
    upstream: list[Loss]  # of the turbine, in the water's order
    downstream: list[Loss]

    @property
    def parts(self) -> list[Loss]:
        return self.upstream + self.downstream


def gather(
    canal: HeadraceCanal | None,
    headrace: Headrace | None,
    penstock: Penstock | None,
    siphon: SiphonFlow | None,
    tailrace: Tailrace | None,
) -> Losses:
    parts = [canal.loss] if canal else []
    for title, each in (("Adução em baixa pressão", headrace), ("Conduto forçado", penstock)):
        parts += [Loss(title, each.pipe.loss, each.pipe.length.value)] if each else []
    parts += [Loss("Sifão", siphon.spent, siphon.pipe.length.value)] if siphon else []
    return Losses(parts, [tailrace.loss] if tailrace else [])

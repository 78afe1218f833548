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
class IntakeLoss:
    loss: Loss


@dataclass(frozen=True)
class DesanderLoss:
    loss: Loss


@dataclass(frozen=True)
class CanalRim:
    """One reach, at the design flow."""

    loss: Quantity
    freeboard: Quantity


@dataclass(frozen=True)
class HeadraceCanal:
    loss: Loss
    rims: list[CanalRim]


@dataclass(frozen=True)
class LossesAboveInlet:
    """From the reservoir to the first pipe's inlet, in the water's order."""

    parts: list[Loss]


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


def _in_siphon(siphon: SiphonFlow) -> Loss:
    return Loss("Sifão", siphon.spent, siphon.pipe.length.value)


def above_inlet(
    intake: IntakeLoss | None,
    desander: DesanderLoss | None,
    siphon: SiphonFlow | None,
    canal: HeadraceCanal | None,
) -> LossesAboveInlet:
    """The net head, the forebay's levels and the pipes' least heads all start from this list."""
    parts = [each.loss for each in (intake, desander) if each]
    parts += [_in_siphon(siphon)] if siphon and siphon.feeds_open_water else []
    return LossesAboveInlet(parts + ([canal.loss] if canal else []))


def gather(
    above: LossesAboveInlet,
    headrace: Headrace | None,
    penstock: Penstock | None,
    siphon: SiphonFlow | None,
    tailrace: Tailrace | None,
) -> Losses:
    parts = list(above.parts)
    for title, each in (("Adução em baixa pressão", headrace), ("Conduto forçado", penstock)):
        parts += [Loss(title, each.pipe.loss, each.pipe.length.value)] if each else []
    parts += [_in_siphon(siphon)] if siphon and not siphon.feeds_open_water else []
    return Losses(parts, [tailrace.loss] if tailrace else [])

"""Kinds of field that only the river's flows have."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from memorial.calc import hydrology
from memorial.flows.dates import parse_date, parse_start
from memorial.flows.labels import parse_flow_unit
from memorial.notation.months import format_date
from memorial.notation.parsing import NumberStyle, parse_number
from memorial.notation.quantity import Quantity, Symbol, constant, parse_typed
from memorial.notation.words import fold
from memorial.project.fields import LONGEST_LIST, Bounds, Leaf, leaf, scalar
from memorial.project.section import Reading
from memorial.project.tree import Items, Node

_DURATIONS = Bounds(hydrology.DURATION, "0,1 %", "99,9 %")
_SHARES = Bounds(hydrology.RESIDUAL_SHARE, "0 %", "200 %")
_MOST_DURATIONS = 20
_SHARE_OF = re.compile(
    r"(?i)(?:([0-9][0-9.,]*) ?(%?) ?(?:d[aeo] |[x×*·] ?)?)?(?:(?:a )?vaz[aã]o )?"
    r"(?:(q[_ ]?7[,._/ -]{0,2}10)|q[_ ]?([0-9][0-9.,]*) ?%?"
    r"|(?:q[_ ]?)?(?:mlt|m[eé]d(?:ia)?)(?: de longo (?:termo|prazo))?|qm)"
)
_SHARE_EXAMPLES = "50 % da Q7,10, 10 % da Q95 ou 10 % da média"


@dataclass(frozen=True)
class FlowShare:
    """A share of one of the river's own flows: of a duration's, of Q7,10, or else of the mean."""

    share: Quantity
    duration: Quantity | None = None
    of_low_flow: bool = False

    def __str__(self) -> str:
        name = f"Q{hydrology.duration_name(self.duration.value)}" if self.duration else ""
        return f"{self.share} da {name or ('Q7,10' if self.of_low_flow else 'vazão média')}"


@dataclass(frozen=True)
class Span:
    """From the start of a year, month or day to the end of another."""

    first: np.datetime64
    last: np.datetime64

    def __str__(self) -> str:
        return " a ".join(dict.fromkeys(map(format_date, (self.first, self.last))))


def _texts(node: Node, most: int) -> list[str]:
    items = [scalar(item) for item in node] if isinstance(node, Items) else [scalar(node)]
    texts = [" ".join(part.split()) for item in items for part in item.split(";") if part.strip()]
    if not 0 < len(texts) <= most:
        raise ValueError(f"a lista deve ter de 1 a {most} itens.")
    return texts


def _percent(bounds: Bounds, number: str) -> Quantity:
    return bounds.quantity(parse_typed(f"{number} %", bounds.symbol.unit, NumberStyle()))


def _share(text: str) -> FlowShare | None:
    if not (match := _SHARE_OF.fullmatch(" ".join(text[:100].split()))):
        return None
    number, percent, low, duration = match.groups()
    if number and not percent:  # "0,5 Q95" is half of it
        number = f"{parse_number(number, NumberStyle()).scaleb(2):f}".replace(".", ",")
    share = _percent(_SHARES, number or "100")
    return FlowShare(share, _percent(_DURATIONS, duration) if duration else None, bool(low))


def seasonal(symbol: Symbol, origin: str, *, shares: bool = False) -> Any:
    bounds = Bounds(symbol, "0 m³/s", "10000 m³/s")

    def parse(node: Node, reading: Reading) -> Quantity | list[Quantity] | FlowShare:
        if isinstance(node, str) and ";" not in node:
            if shares and (share := _share(node)):
                return share
            if shares and ("%" in node or re.search("(^|_)q|media", fold(node))):
                raise ValueError(f"não entendi a fração. Escreva como em {_SHARE_EXAMPLES}.")
            return bounds.parse(node, reading)
        flows = bounds.parse_list(node, reading)
        if len(flows) not in (1, 12):
            raise ValueError(
                f"há {len(flows)} vazões. Informe uma, ou doze, de janeiro a dezembro."
            )
        return flows if len(flows) > 1 else flows[0]

    hint = "Uma só vazão, ou doze, de janeiro a dezembro, com ponto e vírgula."
    hint += f" Ou uma fração, como {_SHARE_EXAMPLES}." * shares
    default = constant(symbol, "0 m³/s", origin)
    return leaf(symbol.description, Leaf(parse, str(bounds), origin, hint), default)


def durations(title: str) -> Any:
    def one(text: str) -> Quantity:
        match = re.fullmatch(r"(?i)(?:q[_ ]?)?([0-9]{1,3}(?:[.,][0-9]{1,2})?) ?(%?)", text)
        if not match or (match[1].startswith("0") and not match[2]):
            raise ValueError(f"não entendi “{text[:40]}”. Escreva como em Q35; Q97,5 ou 35 %.")
        return _percent(_DURATIONS, match[1])

    def parse(node: Node, reading: Reading) -> list[Quantity]:
        texts = _texts(node, _MOST_DURATIONS)
        return [one(part) for text in texts for part in re.split(", | e |,(?=[Qq])", text)]

    accepts = f"lista com ponto e vírgula, {_DURATIONS}"
    return leaf(title, Leaf(parse, accepts, hint="Como Q35; Q97,5. Somam-se às usuais."))


def spans(title: str) -> Any:
    examples = "1987; mar/1990 a jun/1992; 05/01/2001 a 20/01/2001"

    def one(text: str) -> Span:
        separator = r" (?:a|à|até|ate|-|–) |(?<=[0-9]{4})[-–](?=[0-9]{4}|[a-z])"
        parts = re.split(separator, text.lower().removeprefix("de "), maxsplit=1)
        first, last = parse_date(parts[0]), parse_date(parts[-1])
        if first is None or last is None:
            raise ValueError(f"não entendi o período “{text[:40]}”. Escreva como em {examples}.")
        if first.astype(last.dtype) > last:
            raise ValueError(f"o período “{text[:40]}” termina antes de começar. Inverta as datas.")
        return Span(first, last)

    def parse(node: Node, reading: Reading) -> list[Span]:
        texts = _texts(node, LONGEST_LIST)
        return [one(part) for text in texts for part in re.split(", | e ", text)]

    hint = "Viram falhas, como se o arquivo não os tivesse."
    return leaf(title, Leaf(parse, f"anos, meses ou dias, como {examples}", hint=hint))


def flow_unit(title: str) -> Any:
    kind = Leaf(
        lambda node, _: parse_flow_unit(scalar(node)).text,
        "m³/s, L/s, m³/h, L/min ou m³/dia",
        hint="Sem ela, vale a do cabeçalho do arquivo ou, na falta dela, m³/s.",
    )
    return leaf(title, kind)


def start(title: str) -> Any:
    kind = Leaf(
        lambda node, _: Span(*[parse_start(scalar(node))] * 2),
        "um mês (jan/1990), para vazões mensais, ou um dia (01/01/1990), para diárias",
        hint="Só para uma coluna de vazões sem datas.",
    )
    return leaf(title, kind)

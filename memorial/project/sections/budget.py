"""An item of the budget. Its quantity and its price may each name a result of the calculation."""

import re
from collections.abc import Callable
from contextlib import suppress

from memorial.calc.budget import ACCOUNTS, MEASURED_IN, amount_symbol, price_symbol
from memorial.notation.parsing import split_number
from memorial.notation.quantity import Quantity, Symbol, parse_typed
from memorial.notation.units import unit
from memorial.notation.words import fold, listing
from memorial.project.fields import LONGEST_LINE, REQUIRED, Leaf, Parser, leaf, pick, scalar, text
from memorial.project.section import Faults, Reading, Section
from memorial.project.tree import Node

_LARGEST = 1e11
_PIECES = re.compile(
    r"(?<=[0-9$\s/])\s*(?:/|por\s)?\s*"
    r"(?:un|und|unid|unidades?|pç|pc|pe[çc]as?|cj|conjuntos?|vb|verbas?|blocos?|cada)\.?$",
    re.IGNORECASE,
)


def _in_any_unit(words: str, symbols: list[Symbol], reading: Reading) -> Quantity | None:
    """Under the symbol of the unit as typed, or else of another unit of its dimension."""
    readings = []
    for symbol in symbols:
        with suppress(ValueError):
            typed = parse_typed(words, symbol.unit, reading.style)
            # A bare number is no percentage, nor a yearly cost an investment.
            if typed.unit == symbol.unit or typed.unit.text not in ("", "%", "R$/ano"):
                readings.append((typed.unit != symbol.unit, Quantity(symbol, typed.value, typed)))
    return min(readings, key=lambda each: each[0])[1] if readings else None


def _parser(symbol_for: Callable[[str], Symbol], remedy: str) -> Parser:
    """Reads a result's id, or a number in the unit of any kind of price or quantity."""

    def parse(node: Node, reading: Reading) -> Quantity | str:
        words = scalar(node)
        if words[0].isalpha() and not words.upper().startswith("R$"):
            if len(words) > LONGEST_LINE or not words.isprintable():
                raise ValueError("este não pode ser o nome de um resultado. Digite-o de novo.")
            return fold(words)
        words = _PIECES.sub("", words[:LONGEST_LINE])
        number, rest = split_number(re.sub(r"^[Rr]\$", "", words), reading.style)
        if not 0 <= number <= _LARGEST:
            raise ValueError("o valor deve ficar entre zero e 100 bilhões. Confira o número.")
        if quantity := _in_any_unit(words, list(map(symbol_for, MEASURED_IN)), reading):
            return quantity
        fault = f"a unidade “{rest[:20]}” não serve aqui" if rest else "falta a unidade"
        raise ValueError(f"{fault}. {remedy}")

    return parse


_PRICE_UNITS = listing(MEASURED_IN, "ou")
_AMOUNT = Leaf(
    _parser(
        amount_symbol,
        "Use a unidade do preço ou, para peças, meses e outras contagens, escreva só o número.",
    ),
    "um número, na unidade do preço, ou o nome de um resultado ou de um dado",
    hint="Por exemplo: 12 m³, conduto.comprimento ou apoios.blocos. Sem ela, vale 1.",
)
_PRICE = Leaf(
    _parser(price_symbol, f"Use {_PRICE_UNITS}; o preço de cada peça vai só em R$."),
    f"um valor em {_PRICE_UNITS}, ou o nome de um resultado ou de um dado",
    hint="Em %, incide sobre a quantidade, em R$, ou, sem ela, sobre a soma dos itens anteriores.",
)


def _parse_account(node: Node, reading: Reading) -> str:
    """A sub-account, as in 12.17, counts under its account."""
    words = scalar(node)
    numbered = re.fullmatch(r"(1[0-7])(\.[0-9.]*)?", words)
    return numbered[1] if numbered else pick(words, ACCOUNTS, {"indiretos": "17"})


_ACCOUNT = Leaf(
    _parse_account,
    listing((f"{number} ({name.lower()})" for number, name in ACCOUNTS.items()), "ou"),
    labels=ACCOUNTS,
)


def mismatch(amount: Quantity | None, price: Quantity) -> str:
    """Why this quantity cannot multiply this price, or nothing if it can."""
    per = price.symbol.unit_text
    wanted = unit(MEASURED_IN[per])
    if amount is None:
        missing = wanted.text not in ("", "R$")
        return f"falta a quantidade, pois o preço é em {per}. Informe-a." if missing else ""
    own = amount.symbol.unit
    if own.dimension == wanted.dimension and own.text not in ("%", "R$/ano"):
        return ""
    return (
        f"a quantidade {f'está em {own.text}' if own.text else 'não tem unidade'}, mas o preço "
        f"em {per} pede {f'uma unidade como {wanted.text}' if wanted.text else 'uma contagem'}. "
        "Corrija a unidade de um dos dois."
    )


class BudgetItem(Section):
    descricao: str = text("Descrição", hint="Sem ela, vale o nome do item.")
    conta: str | None = leaf("Conta", _ACCOUNT)
    quantidade: Quantity | str | None = leaf("Quantidade", _AMOUNT)
    preco: Quantity | str = leaf("Preço unitário", _PRICE, REQUIRED)

    def faults(self) -> Faults:
        if isinstance(self.preco, str) or isinstance(self.quantidade, str):
            return  # only the calculation knows a result's unit
        if why := mismatch(self.quantidade, self.preco):
            yield "quantidade", why

"""Pieces of the projects that the tests of canals and of economic sizing put together."""

import numpy as np

from memorial.document.blocks import Paragraph

PRICES = (
    "escavacao_solo: 12 R$/m³, escavacao_rocha: 45 R$/m³, concreto_projetado: 1200 R$/m³, "
    "manta: 50 R$/m², conduto: 15 R$/kg"
)
GROUND = "terreno: {declividade: 10 %, espessura_solo: 2 m}"
BY_FACTOR = "energia: {fator_capacidade: 55 %}\n"
BY_SERIES = "vazoes: {arquivo: vazoes.csv}\nenergia:\n"


def plant(head=67, flow=4.1):
    site = f"usina: {{nome: Teste, queda_bruta: {head} m, vazao_projeto: {flow:.2f} m³/s}}"
    return f"{site}\nturbina: {{rendimento: 90 %}}\n"


def economics(tariff=220, rate=12, term=30, prices=PRICES):
    terms = f"tarifa: {tariff} R$/MWh, taxa: {rate} %, prazo: {term} anos"
    return f"economia: {{{terms}, precos: {{{prices}}}}}\n"


def annuity(rate=0.12, term=30):
    return sum((1 + rate) ** -year for year in range(1, term + 1))


def monthly_file(flows):
    """Whole years of monthly flows, from 2001."""
    years = np.reshape(flows, (-1, 12))
    rows = [";".join([str(2001 + n), *(f"{q:.2f}" for q in row)]) for n, row in enumerate(years)]
    header = "ano;jan;fev;mar;abr;mai;jun;jul;ago;set;out;nov;dez"
    return {"vazoes.csv": "\n".join([header, *rows]).replace(".", ",")}


def prose_of(document, chapter):
    """The paragraphs of the chapter of this id, as one text."""
    blocks = next(each for each in document.chapters if each.id == chapter).blocks
    paragraphs = (str(block.text) for block in blocks if isinstance(block, Paragraph))
    return " ".join(paragraphs).replace("\u00a0", " ")

"""Which energy is sold, and whether it falls as the pipes age."""

import numpy as np

from memorial.calc.ageing import AGE
from memorial.calc.energy import Array
from memorial.calc.sold_energy import SOLD_ENERGY
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.operation import AnnualEnergy, AssuredSale
from memorial.model.sale import Sale, ageing_factors
from memorial.notation import Quantity
from memorial.project.sections.economics import Economics

_SHORTFALL_TOLERANCE = 1.02  # adopted: the two energies weigh the months differently


def _factors(sheet: Sheet, terms: Economics, annual: AnnualEnergy | None) -> Array:
    years, by_age = int(terms.prazo.value), annual.by_age if annual else {}
    if not terms.envelhecimento:
        if len(by_age) > 1:
            sheet.say("A energia de todos os anos é a do primeiro cenário de envelhecimento.")
        return np.ones(years)
    start = next(iter(by_age), 0.0)
    if (oldest := max(by_age, default=0.0)) <= start:
        message = "exige, em energia.cenarios, um cenário mais velho que o primeiro. Inclua-o."
        raise terms.refusal("envelhecimento", message)
    sheet.say(
        "A geração cai com o envelhecimento. A usina parte da idade do primeiro cenário, e cada "
        "ano tem a energia da idade que ela alcança no meio dele, interpolada entre os cenários. "
        "As equações a seguir são as do ponto de partida."
    )
    if oldest < start + years - 0.5:
        sheet.warn(
            "cenarios_curtos",
            "O último cenário é o de {oldest}, e o fluxo de caixa vai até a idade de {end}. Depois "
            "dele a energia deixa de cair, o que superestima o retorno: inclua outro cenário.",
            oldest=Quantity(AGE, oldest),
            end=Quantity(AGE, start + years),
        )
    return ageing_factors(by_age, years)


def _basis(study: Study, annual: AnnualEnergy) -> str:
    section = study.project.energia
    if annual.deductions.deduct_anything:
        return "a energia líquida, já descontadas as paradas e as perdas informadas"
    if section and section.disponibilidade.value < 1 and not annual.by_age:
        return "a energia anual, que já desconta a indisponibilidade informada"
    return "toda a energia gerada, sem desconto de paradas, perdas até a conexão ou consumo interno"


def write_sale(
    sheet: Sheet,
    study: Study,
    terms: Economics,
    annual: AnnualEnergy | None,
    assured: AssuredSale | None,
) -> Sale | None:
    if terms.sells_assured:
        if not assured:
            raise terms.refusal("energia_vendida", "falta a seção garantia_fisica. Inclua-a.")
        energy, basis = assured.energy, "a garantia física"
    elif annual:
        energy, basis = annual.net, _basis(study, annual)
    else:
        template = "A viabilidade não foi calculada, pois falta a energia. Inclua a seção energia."
        sheet.warn("sem_energia", template)
        return None
    if energy is None:
        sheet.warn(
            "sem_energia",
            "A viabilidade não foi calculada: sem vazões de todos os meses do ano, não há energia "
            "anual a vender.",
        )
        return None
    sheet.heading("Receita e fluxo anual")
    if assured:
        study.assume(terms, "energia_vendida")
    sold = sheet.record("energia_vendida", energy.named(SOLD_ENERGY))
    sheet.say("Vende-se {basis}: {sold:=} por ano.", basis=basis, sold=sold)
    if annual and annual.by_age and not annual.exceeded:
        sheet.warn(
            "serie_curta",
            "A receita de todo o prazo vem de menos de cinco anos completos de vazões, que podem "
            "ter sido mais úmidos que a média. Estenda a série.",
        )
    if annual and annual.net and sold.value > annual.net.value * _SHORTFALL_TOLERANCE:
        sheet.warn(
            "venda_acima_da_geracao",
            "Vendem-se {sold} por ano, mas a usina entrega, em média, {net}. O fluxo de caixa não "
            "inclui a compra da diferença.",
            sold=sold,
            net=annual.net,
        )
    return Sale(sold, annual, terms.sells_assured, _factors(sheet, terms, annual))

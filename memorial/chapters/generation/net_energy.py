"""The simulated energy, less outages, electrical losses and own use."""

from memorial.calc.sold_energy import NET_ENERGY
from memorial.document import Sheet
from memorial.model.deductions import Deductions
from memorial.notation import Quantity


def write_net_energy(sheet: Sheet, deductions: Deductions, generated: Quantity) -> Quantity:
    if not deductions.deduct_anything:
        sheet.say(
            "Dessa energia nada se descontou: o projeto não informa paradas, perdas elétricas até "
            "a conexão nem consumo interno."
        )
        return sheet.record("energia_liquida", generated.named(NET_ENERGY))
    sheet.heading("Energia líquida")
    sheet.say(
        "A simulação supõe a usina sempre disponível. Para chegar à energia que se pode vender, "
        "{what}.",
        what="descontam-se as perdas elétricas até a conexão, as paradas e o consumo interno"
        if deductions.assured
        else "aplica-se a disponibilidade informada",
    )
    net = sheet.record("energia_liquida", deductions.net(sheet.step, generated))
    sheet.highlight(net, "Energia anual líquida")
    sheet.conclude("Feitos os descontos, restam {net} por ano para vender.", net=net)
    return net

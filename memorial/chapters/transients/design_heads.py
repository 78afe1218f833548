"""The extreme pressure heads, for which walls and anchor blocks are designed."""

from memorial.calc import surge_tank
from memorial.chapters.study import Study
from memorial.chapters.transients.least_heads import write_least
from memorial.document import Sheet
from memorial.model.pipes import Waterway
from memorial.model.pressures import DesignHeads, FormulaHeads, Pressures, SimulatedHeads
from memorial.notation import Quantity, listing

_TITLE = "Carga de dimensionamento na turbina"


def _raised(sheet: Sheet, pressures: Pressures, rise: Quantity) -> Pressures:
    def raised(head: Quantity) -> Quantity:
        if head is pressures.ends[-1]:
            return sheet.step(surge_tank.design_head, head, rise=rise, title=_TITLE)
        hidden = sheet.unprinted(index=head.symbol.index)
        return hidden.step(surge_tank.design_head, head, rise=rise)

    return pressures.changed(raised)


def write(
    study: Study,
    way: Waterway,
    by_formula: FormulaHeads | None,
    simulated: SimulatedHeads | None,
) -> DesignHeads | None:
    """The transient gives the greatest heads when there is one. None without a gross head."""
    if not by_formula:
        return None
    sheet, pressures = study.continued("conduto"), (simulated or by_formula).pressures
    sheet.heading("Carga de dimensionamento")
    if rise := way.surface.rise:
        sheet.say(
            "À carga do golpe soma-se, em todo o conduto, {causes}: {rise:=}.{safe}",
            causes=listing(way.surface.causes, "com"),
            rise=rise,
            safe=" A soma fica a favor da segurança, pois os máximos não são simultâneos."
            if study.project.chamine
            else "",
        )
        pressures = _raised(sheet, pressures, rise)
    head = sheet.record("carga_dimensionamento", pressures.ends[-1])
    what = (
        "A parede e os blocos são calculados" if study.project.ancoragem else "A parede é calculada"
    )
    sheet.say("{what} para {head:=}, na turbina.", what=what, head=head)
    sheet.highlight(head, _TITLE)
    state = way.surface.highest_state
    sheet.conclude(
        "A carga de dimensionamento na turbina é de {head}, {when}.", head=head, when=state
    )
    ends, troughs = write_least(sheet, study, way, by_formula, simulated)
    highest = pressures.ends, pressures.peaks, pressures.upstream
    return DesignHeads(*highest, min(troughs), ends, troughs, state)

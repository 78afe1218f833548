"""The water that feeds a pipe, and the submergence of the pipe's inlet."""

from memorial.calc import forebay, surfaces
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.model.losses import LossesAboveInlet
from memorial.model.pipes import ReachFlow
from memorial.model.states import ReservoirLevels, State
from memorial.model.surfaces import FLOOD_RISE, Surface
from memorial.notation import Quantity, listing
from memorial.project.sections.forebay import Forebay
from memorial.project.sections.pipe import Pipe

_FOREBAY = "câmara de carga"


def open_water(sheet: Sheet, reservoir: ReservoirLevels, above: LossesAboveInlet) -> Surface:
    """At an inlet with no forebay: the reservoir, less what is lost on the way from it."""
    depleted = reservoir.depletion if reservoir.depletion and reservoir.depletion.value else None
    falls = [*filter(None, [depleted]), *(part.head for part in above.parts)]
    fall = surfaces.NO_FALL
    if falls:
        causes = ["a depleção do reservatório"] * bool(depleted)
        causes += ["as perdas de carga a montante"] * bool(above.parts)
        sheet.say("Do nível de montante, descontam-se na entrada {what}.", what=listing(causes))
        fall = sheet.step(surfaces.total_fall, falls)
    state = State.LOWEST_LEVEL if depleted else State.DESIGN_FLOW
    flood = (FLOOD_RISE,) if reservoir.surcharge else ()
    return Surface("tomada d’água", reservoir.surcharge, fall, fall, fall, state, flood)


def write_submergence(
    sheet: Sheet,
    study: Study,
    section: Pipe,
    first: ReachFlow,
    surface: Surface,
    static: Quantity | None,
    name: str,
) -> Quantity:
    """Gives the depth that the axis needs. `static` is the one it has; `name` is "do conduto"."""
    chamber = study.project.camara_carga
    owner: Forebay | Pipe = chamber if chamber and surface.name == _FOREBAY else section
    study.assume(owner, "aproximacao")
    sheet.say(
        "Para que não se formem vórtices, a geratriz superior da entrada deve ficar submersa no "
        "nível mais baixo da {origin}{fall}.",
        origin=surface.name,
        fall=sheet.text(", {fall:=} abaixo do de montante", fall=surface.fall)
        if surface.fall.value
        else "",
    )
    diameter, title = first.reach.diameter, f"Submergência da entrada {name}"
    needed = sheet.step(
        forebay.submergence,
        forebay.SUBMERGENCE_COEFFICIENTS[owner.aproximacao],
        first.velocity,
        diameter,
        id="submergencia",
        shown=owner is section,
    )
    depth = sheet.step(
        surfaces.inlet_depth,
        surface.fall,
        submergence=needed,
        diameter=diameter,
        id="profundidade_entrada",
        shown=not static,
    )
    if not static:
        reason = (
            f"O projeto não situa a entrada. O seu eixo deve ficar ao menos {depth} abaixo do "
            "nível de montante."
        )
        sheet.unverified("submergencia", title, reason)
        return depth
    cover = sheet.step(
        surfaces.cover, static, fall=surface.fall, diameter=diameter, id="lamina_entrada"
    )
    advice = "A entrada fica fora da água. " if cover.value < 0 else ""
    advice += f"Leve o eixo da entrada a {depth} abaixo do nível de montante, ou alargue-a."
    sheet.check("submergencia", title, cover, "≥", needed, advice=advice, state=surface.state)
    return depth

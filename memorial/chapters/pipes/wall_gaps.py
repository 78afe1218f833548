"""What is not verified of a pipe's wall, and of what holds the pipe."""

from memorial.document import Sheet
from memorial.model.reaches import Reach
from memorial.model.wall import ReachWall
from memorial.notation import listing
from memorial.project.schema import Project

_MOST_NAMED = 8  # reaches that a description lists


def _where(reaches: list[Reach], among: int) -> str:
    if len(reaches) == among:
        return ""
    if len(reaches) > _MOST_NAMED:
        return f" ({len(reaches)} trechos)"
    numbers = listing(str(reach.number) for reach in reaches)
    return f" ({'trechos' if len(reaches) > 1 else 'trecho'} {numbers})"


def state_wall_gaps(sheet: Sheet, walls: list[ReachWall], name: str) -> None:
    def gap(id: str, description: str, reason: str, reaches: list[Reach]) -> None:
        if reaches:
            sheet.unverified(id, description + _where(reaches, len(walls)), reason)

    reaches = [each.reach for each in walls]
    lined = [each for each in walls if each.reach.material.family != "rock"]
    gap(
        "cobertura_de_rocha",
        f"Cobertura de rocha e estabilidade da parede {name}",
        "O programa não verifica o maciço de um túnel sem revestimento.",
        [reach for reach in reaches if reach.material.family == "rock"],
    )
    gap(
        "resistencia_da_parede",
        f"Parede {name} sob pressão interna",
        "Falta a tensão admissível do material.",
        [each.reach for each in lined if not each.allowable],
    )
    gap(
        "espessura",
        f"Espessura da parede {name}",
        "Ela não foi informada, e o memorial dá apenas a necessária.",
        [each.reach for each in lined if each.required and not each.reach.wall],
    )
    gap(
        "colapso",
        f"Colapso da parede {name} sob vácuo",
        "Falta a espessura.",
        [each.reach for each in lined if not each.collapse],
    )
    gap(
        "armadura",
        f"Armadura e fissuração da parede {name}",
        "O programa não dimensiona o concreto armado.",
        [reach for reach in reaches if str(reach.keys.material).startswith("concreto")],
    )
    if any(fitting.tipo == "bifurcacao" for reach in reaches for fitting in reach.fittings):
        sheet.unverified(
            "bifurcacao",
            f"Chapas e reforços da bifurcação {name}",
            "O programa só verifica a parede dos trechos cilíndricos.",
        )


def state_missing_supports(sheet: Sheet, project: Project, reaches: list[Reach]) -> None:
    """Of the penstock, when the project leaves out a section that would verify them."""
    piped = [reach for reach in reaches if reach.material.family != "rock"]
    if not project.apoios and any(not reach.burial for reach in piped):
        sheet.unverified(
            "apoios",
            "Selas do conduto forçado, e tensão combinada com a flexão e o atrito",
            "O projeto não tem a seção apoios.",
        )
    if not project.ancoragem and piped:
        sheet.unverified(
            "ancoragem",
            "Blocos de ancoragem do conduto forçado",
            "O projeto não tem a seção ancoragem.",
        )

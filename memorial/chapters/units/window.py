"""The closing times that spare both the pipe and the rotor, or the flywheel that would give one."""

import math

import numpy as np

from memorial.calc import rotor
from memorial.chapters.study import Study
from memorial.document import Sheet
from memorial.document.figures import Axis, Band, Figure, Line, Mark, Panel, Points
from memorial.document.prose import prose
from memorial.model.generating_unit import Duty, Masses, Rejection
from memorial.model.pressures import Manoeuvre
from memorial.notation import Quantity
from memorial.project.sections.generating_unit import GeneratingUnit

_LEAST_EXTRA = 0.005  # m: less would print as zero
_INDEX = "jan"


def _chart(
    rejection: Rejection, manoeuvre: Manoeuvre, gross: float, window: tuple[float, float] | None
) -> Figure:
    closure, period = manoeuvre.closure.value, manoeuvre.period.value
    edges = [*(window or ()), rejection.shortest_closure() or 0]
    end = 1.4 * max(closure, 2 * period, *filter(math.isfinite, edges))
    times = np.unique([*np.linspace(0, end, 120), period, period * 1.0001])
    rises = 100 / gross * np.array([rejection.rise(time) for time in times])
    speeds = 100 * np.array([rejection.overspeed(time) for time in times])
    limits = 100 * rejection.allowed_rise / gross, 100 * rejection.allowed_overspeed
    chosen = 100 * rejection.rise(closure) / gross, 100 * rejection.overspeed(closure)
    top = 1.1 * max(*limits, *chosen, speeds.max(), min(rises.max(), 2 * max(limits)))
    marks: list[Mark] = []
    if window:
        span = [window[0], min(window[1], end)]
        marks.append(Band(span, [0, 0], [top, top], "Janela que atende aos dois limites"))
    marks += [
        Line(times, rises, "Sobrepressão, sobre a queda bruta", style=0, width=1.8),
        Line([0, end], [limits[0]] * 2, "Limite da sobrepressão", style=0, width=0.7),
        Line(times, speeds, "Sobrevelocidade", style=1, width=1.8),
        Line([0, end], [limits[1]] * 2, "Limite da sobrevelocidade", style=1, width=0.7),
        Points([closure] * 2, chosen, f"Projeto: {manoeuvre.closure}", style=2, size=7),
    ]
    axes = Axis("Tempo de fechamento (s)", (0, end)), Axis("Acréscimo (%)", (0, top))
    note = prose(
        "As curvas são as das fórmulas. Ao mudar o tempo de fechamento, recalcule o memorial."
    )
    title = "Sobrepressão e sobrevelocidade em função do tempo de fechamento"
    return Figure(title, [Panel(marks, *axes)], 7.5, note=note)


def _state_window(sheet: Sheet, window: tuple[float, float], closure: Quantity) -> None:
    first = sheet.quantity(rotor.SHORTEST, window[0], id="tempo_fechamento_minimo")
    span = f"de {first} ou mais" if first.value else "de qualquer duração"
    if math.isfinite(window[1]):
        last = sheet.quantity(rotor.LONGEST, window[1], id="tempo_fechamento_maximo")
        span = f"de {first} a {last}" if first.value else f"de até {last}"
    sheet.say(
        "A busca numérica mostra que atendem aos dois limites os fechamentos {span}.", span=span
    )
    sheet.conclude("Fechamentos {span} limitam a sobrepressão e a sobrevelocidade.", span=span)
    if not window[0] * (1 - 1e-9) <= closure.value <= window[1] * (1 + 1e-9):
        sheet.warn(
            "fechamento_fora_da_janela",
            "O fechamento em {closure} fica fora da janela, {span}, que atende aos limites de "
            "sobrepressão e de sobrevelocidade.",
            closure=closure,
            span=span,
        )


def _open_window(
    sheet: Sheet, section: GeneratingUnit, duty: Duty, masses: Masses, rejection: Rejection
) -> None:
    shortest = rejection.shortest_closure()
    if shortest is None or section.tempo_defletor:
        sheet.warn(
            "sem_janela",
            "Nenhum tempo de fechamento atende ao limite de {limit}.",
            limit="sobrepressão: reveja o limite ou o circuito"
            if shortest is None
            else "sobrevelocidade: é preciso um defletor mais rápido ou um volante",
        )
        return
    time = sheet.quantity(rotor.SHORTEST, shortest, id="tempo_fechamento_minimo")
    rise = sheet.quantity(rotor.RISE.at(_INDEX), rejection.rise(shortest))
    sheet.say(
        "Pela busca numérica, o fechamento mais rápido que o conduto admite leva {time:=}, com "
        "{rise:=}. Mesmo com ele, a sobrevelocidade passa do limite. O menor volante é o que "
        "atende nesse tempo.",
        time=time,
        rise=rise,
    )
    draft = sheet.draft(index=_INDEX)
    share = draft.step(rotor.rise_share, rise, head=duty.head)
    needed = draft.step(
        rotor.needed_time, time, share=share, limit=section.sobrevelocidade_admissivel
    )
    added = draft.step(
        rotor.added_inertia,
        masses.inertia,
        needed=needed,
        starting=masses.starting_time,
        id="volante_minimo",
    )
    sheet.include(draft)
    sheet.warn(
        "sem_janela",
        "Nenhum tempo de fechamento atende aos limites de sobrepressão e de sobrevelocidade. É "
        "preciso acrescentar ao menos {added} em volante e fechar em {time}, ou então prever "
        "válvula de alívio ou chaminé de equilíbrio.",
        added=added,
        time=time,
    )


def write_window(
    sheet: Sheet,
    study: Study,
    section: GeneratingUnit,
    duty: Duty,
    masses: Masses,
    rejection: Rejection,
    manoeuvre: Manoeuvre,
    extra: float,
) -> None:
    """`extra` is what the design head has beyond the formula's surge."""
    sheet.heading("Janela do tempo de fechamento")
    window = rejection.window()
    sheet.assume(section.sobrevelocidade_admissivel)
    sheet.show(
        "Fechar devagar poupa o conduto{rotor}. A {figure} repete o cálculo para outros "
        "tempos.{extra}",
        rotor="; com o defletor, o rotor pouco depende disso"
        if section.tempo_defletor
        else ", mas deixa o rotor acelerar",
        figure=_chart(rejection, manoeuvre, study.gross_head.value, window),
        extra=f" Em todos se somam os {Quantity(rotor.RISE, extra)} em que a carga de "
        "dimensionamento supera a da fórmula do golpe de aríete."
        if extra > _LEAST_EXTRA
        else "",
    )
    if rejection.quickest is None:
        sheet.say("Nenhum desses tempos atende à pressão mínima no conduto: reveja o traçado.")
    elif rejection.quickest and rejection.quickest == rejection.shortest_closure():
        sheet.say(
            "Fechamentos em menos de {time} ficam excluídos, pois causam subpressão no conduto.",
            time=Quantity(rotor.SHORTEST, rejection.quickest),
        )
    if window:
        _state_window(sheet, window, manoeuvre.closure)
    else:
        _open_window(sheet, section, duty, masses, rejection)

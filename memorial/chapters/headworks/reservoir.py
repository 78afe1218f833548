"""Chapter: the reservoir's curves, its volumes and its residence time."""

import numpy as np

from memorial.calc import reservoir
from memorial.chapters.study import Notebook
from memorial.document import Cell, Column, Sheet, Table
from memorial.document.figures import Axis, Figure, Guide, Line, Mark, Panel, Points
from memorial.document.grids import even_symbol
from memorial.flows.series import FlowSeries
from memorial.model.river import River
from memorial.model.states import ReservoirLevels
from memorial.model.storage import Storage
from memorial.notation import Quantity, Symbol
from memorial.notation.choices import chosen
from memorial.notation.months import calendar_months
from memorial.project.sections.reservoir import Reservoir

_NAMES = {"mín": "mínimo", "normal": "normal", "cheia": "de cheia"}
_SUFFIXES = {"mín": "_minimo", "normal": "", "cheia": "_cheia"}
_DAYS = np.array([31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


def _table(storage: Storage) -> Table:
    columns = [
        Column("cota", "Cota", reservoir.LEVEL),
        Column("area", "Área", even_symbol(reservoir.AREA, storage.areas[-1])),
        Column("volume", "Volume", even_symbol(reservoir.VOLUME, storage.volumes[-1])),
    ]
    rows: list[list[Cell]] = np.transpose([storage.levels, storage.areas, storage.volumes]).tolist()
    return Table("curva", "Cota, área e volume do reservatório", columns, rows)


def _figure(storage: Storage, known: dict[str, Quantity]) -> Figure:
    levels = np.union1d(storage.levels, np.linspace(storage.levels[0], storage.levels[-1], 60))
    panels = []
    for curve, name in ((storage.area, "Área (km²)"), (storage.volume, "Volume (hm³)")):
        marks: list[Mark] = [
            Line(curve(levels) / 1e6, levels, style=0),
            Points(curve(storage.levels) / 1e6, storage.levels, style=0, size=4),
            *(
                Line([0, curve(levels[-1]) / 1e6], [z.value] * 2, f"Nível {_NAMES[key]}", at, 0.8)
                for at, (key, z) in enumerate(known.items(), 1)
                if len(known) > 1
            ),
            *(
                Guide("y", z.value, f"Nível {_NAMES[k]}")
                for k, z in known.items()
                if len(known) < 2
            ),
        ]
        panels.append(Panel(marks, Axis(name, (0, None)), Axis("Cota (m)")))
    return Figure("Curvas do reservatório", panels, 6, side_by_side=True)


def _at_level(sheet: Sheet, storage: Storage, key: str, level: Quantity) -> list[Quantity]:
    """Area and volume."""
    at, section = int(storage.layer(level.value)), storage.section
    worked = key == "normal" and level.value not in storage.levels
    low, high = chosen(section.cotas[at]).at(at + 1), section.cotas[at + 1].at(at + 2)
    lower, upper = section.areas[at].at(at + 1), section.areas[at + 1].at(at + 2)
    area = sheet.step(
        reservoir.area_between,
        level,
        low=low,
        high=high,
        lower=lower,
        upper=upper,
        id=f"area{_SUFFIXES[key]}",
        symbol=reservoir.AREA.at(key),
        shown=worked,
    )
    volume = sheet.step(
        reservoir.volume_up_to,
        sheet.quantity(reservoir.VOLUME.at(at + 1), storage.volumes[at]),
        low,
        high=level,
        lower=lower,
        upper=area,
        id=f"volume{_SUFFIXES[key]}",
        symbol=reservoir.VOLUME.at(key),
        shown=worked,
    )
    if not worked:
        sheet.say("No nível {name}, {a:=} e {v:=}.", name=_NAMES[key], a=area, v=volume)
    return [area, volume]


def _mean_flow(series: FlowSeries) -> float | None:
    """Each calendar month by its days, so that gaps do not tilt it. None if one is missing."""
    months = calendar_months(series.months[series.known])
    counts = np.bincount(months, minlength=12)
    if not counts.all():
        return None
    return float(np.average(np.bincount(months, series.values) / counts, weights=_DAYS))


def _residence(sheet: Sheet, section: Reservoir, volume: Quantity, river: River | None) -> None:
    flow = section.vazao_media
    if not flow and river and (mean := _mean_flow(river.series)):
        flow = sheet.quantity(reservoir.MEAN_INFLOW, mean, id="vazao_media")
        sheet.say("Com cada mês do ano ponderado por seus dias, a série dá {flow:=}.", flow=flow)
    if not flow:
        sheet.say("Sem a vazão média do rio, o tempo de residência não foi calculado.")
        return
    time = sheet.step(reservoir.residence_time, volume, flow, id="tempo_residencia")
    hours = Quantity(Symbol("", "", "h"), time.value)
    sheet.conclude(
        "O tempo de residência é de {time}{hours}.",
        time=time,
        hours=f" ({hours})" if time.value < time.symbol.unit.size else "",
    )


def _levels_on_curve(
    sheet: Sheet, storage: Storage, levels: ReservoirLevels
) -> dict[str, Quantity]:
    known = {}
    for key, level in (("normal", levels.normal), ("mín", levels.lowest), ("cheia", levels.flood)):
        if level and storage.holds(level.value):
            known[key] = level
        elif level:
            sheet.warn(
                f"nivel{_SUFFIXES[key]}_fora_da_curva",
                "O nível {name}, de {level}, fica fora da curva do reservatório, que não é "
                "extrapolada. A área e o volume nesse nível não foram calculados.",
                name=_NAMES[key],
                level=level,
            )
    return known


def write(
    notebook: Notebook,
    section: Reservoir,
    storage: Storage,
    levels: ReservoirLevels,
    river: River | None,
) -> None:
    sheet = notebook.chapter("reservatorio", "Reservatório")
    known = _levels_on_curve(sheet, storage, levels)
    sheet.show(
        "Entre duas cotas, o reservatório é um tronco de cone, no qual a raiz da área varia "
        "linearmente. A {table} e a {figure} dão as curvas.",
        table=_table(storage),
        figure=_figure(storage, known),
    )
    from_bottom = bool(section.volume_inicial) or not storage.areas[0]
    if not from_bottom:
        sheet.warn(
            "curva_sem_fundo",
            "A curva do reservatório não começa no fundo. Os volumes contam-se a partir da cota "
            "{first}, e o tempo de residência só é calculado com o volume_inicial.",
            first=section.cotas[0],
        )
    found = {key: _at_level(sheet, storage, key, level) for key, level in known.items()}
    if "normal" not in found:
        whole = sheet.quantity(reservoir.VOLUME, storage.volumes[-1])
        sheet.highlight(whole, "Volume do reservatório, até a última cota da curva")
        return
    area, volume = found["normal"]
    sheet.highlight(area, "Área do reservatório no nível normal")
    sheet.conclude("No nível normal, o espelho d’água tem {area}.", area=area)
    if "mín" in found:
        sheet.step(reservoir.live_volume, volume, lowest=found["mín"][1], id="volume_util")
    if from_bottom:
        sheet.conclude("O volume é de {volume}.", volume=volume)
        _residence(sheet, section, volume, river)

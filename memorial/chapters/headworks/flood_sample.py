"""The annual maxima that the flood's law is fitted to, and where they came from."""

import numpy as np

from memorial.calc.extremes import Array
from memorial.chapters.study import Notebook
from memorial.document import Sheet
from memorial.flows.maxima import read_maxima
from memorial.flows.record import Log
from memorial.model.floods import annual_maxima
from memorial.model.river import River
from memorial.notation import listing
from memorial.project.sections.floods import Floods

# Adopted: the fewest years that give a fit at all, and the fewest that give one without a warning.
_FEWEST_YEARS = 5
_ADVISED_YEARS = 20


def _has_fit(maxima: Array) -> bool:
    return np.unique(maxima).size >= _FEWEST_YEARS


def _lacking(notebook: Notebook, section: Floods, maxima: Array) -> tuple[str, str] | None:
    """The key to point at and the reason, if these maxima give no peak."""
    if not _has_fit(maxima):
        key = next(filter(section.given, ("maximas", "arquivo")), "")
        return key, f"o ajuste exige ao menos {_FEWEST_YEARS} máximas anuais diferentes"
    if not section.instantaneas and not notebook.project.usina.area_drenagem:
        return "instantaneas", (
            "falta usina.area_drenagem, que converte as médias diárias em picos (se as máximas já "
            "são picos, use instantaneas: sim)"
        )
    return None


def _from_series(sheet: Sheet, notebook: Notebook, section: Floods, river: River) -> Array:
    flows = notebook.project.vazoes
    assert flows
    found = annual_maxima(river.observed, flows.first_month)
    if _lacking(notebook, section, found.values):
        return found.values
    text = f"As máximas são as maiores vazões diárias de {len(found.by_year)} anos da série."
    if found.incomplete:
        text += (
            " Contam os anos incompletos cuja máxima supera a média das dos anos completos: "
            f"{listing(map(flows.year_name, found.incomplete))}."
        )
    if found.left_out:
        years = listing(map(flows.year_name, found.left_out))
        text += f" Ficam de fora, por estarem incompletos: {years}."
    sheet.say(text)
    if section.instantaneas:
        sheet.warn(
            "serie_como_picos",
            "As vazões da série diária foram tomadas como picos instantâneos, conforme informado. "
            "Se são médias diárias, a cheia está subestimada.",
        )
    return found.values


def _maxima(sheet: Sheet, notebook: Notebook, section: Floods, river: River | None) -> Array | None:
    if section.maximas:
        return np.array([each.value for each in section.maximas])
    if section.arquivo:
        log = Log()
        maxima = read_maxima(section.arquivo.path, section.coluna, log)
        notes = " ".join(log.notes)
        sheet.say("As máximas vêm do arquivo {name}. {notes}", name=section.arquivo, notes=notes)
        return maxima
    if river and river.observed.is_daily:
        return _from_series(sheet, notebook, section, river)
    return None


def sample(sheet: Sheet, notebook: Notebook, section: Floods, river: River | None) -> Array | None:
    """None if the flood was given and there is nothing to test it against."""
    maxima = _maxima(sheet, notebook, section, river)
    none = "", "faltam máximas anuais, ou uma série diária (médias mensais não servem)"
    if lack := none if maxima is None else _lacking(notebook, section, maxima):
        key, reason = lack
        if key in ("maximas", "arquivo") or not (section.vazao or section.hidrograma):
            remedy = "Complete os dados, ou informe a cheia em vazao."
            raise section.refusal(key, f"{reason}. {remedy}")
        sheet.unverified("vazao", "Tempo de retorno da cheia informada", reason)
        return None
    assert maxima is not None
    if maxima.size < _ADVISED_YEARS:
        sheet.warn(
            "serie_curta",
            "A cheia de projeto vem de apenas {count} máximas anuais, menos que as {advised} "
            "adotadas como referência, e é muito incerta.",
            count=maxima.size,
            advised=_ADVISED_YEARS,
        )
    return maxima

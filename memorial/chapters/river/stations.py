"""A station's file as the project asks for it, and the account of its reading."""

from dataclasses import replace

from memorial.document import Sheet
from memorial.document.prose import prose
from memorial.flows.reader import read_flows
from memorial.flows.record import FlowRecord, Log
from memorial.flows.series import counted_steps
from memorial.model.river import span_of
from memorial.notation.words import listing
from memorial.project.sections.flows import FlowFile


def read_station(section: FlowFile) -> FlowRecord:
    """Without the periods that the project excludes."""
    assert section.arquivo
    record = read_flows(section.arquivo.path, section.selection)
    if not section.excluir:
        return record
    whole, series, stated = record.series, record.series, record.stated_means
    for span in section.excluir:
        series = series.without(span.first, span.last)
        stated = stated and stated.without(span.first, span.last)
    if not series.known.any():
        message = f"não sobra nenhuma vazão, pois a série vai de {span_of(whole)}. Exclua menos."
        raise section.refusal("excluir", message)
    idle = [
        s for s in section.excluir if (whole.without(s.first, s.last).known == whole.known).all()
    ]
    if idle:
        record.log.warnings["exclusao_sem_efeito"] = (
            f"Não há vazões a excluir em {listing(map(str, idle))}. Confira as datas: a série vai "
            f"de {span_of(whole)}."
        )
    record.log.notes.append(
        f"Por indicação do projeto, ficam de fora os dados de {listing(map(str, section.excluir))} "
        f"({counted_steps(whole, whole.values.size - series.values.size)})."
    )
    return replace(record, series=series.trimmed(), stated_means=stated)


def report_log(sheet: Sheet, log: Log, *, of_neighbour: bool = False) -> None:
    if log.notes:
        sheet.bullets([prose("{note}", note=note) for note in log.notes])
    for id, text in log.warnings.items():
        if of_neighbour:
            text = text.replace("vazoes.excluir", "vazoes.preenchimento.excluir")
            sheet.warn(f"vizinho_{id}", "Posto vizinho. {text}", text=text)
        else:
            sheet.warn(id, "{text}", text=text)

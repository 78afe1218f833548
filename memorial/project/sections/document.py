"""What identifies the report: title, code, people and revisions."""

from memorial.project.fields import REQUIRED, section, sections, text
from memorial.project.section import Section


class Engineer(Section):
    nome: str = text("Nome do responsável técnico", longest=80)
    crea: str = text("Registro no CREA", longest=40)
    art: str = text("Número da ART", longest=40)


class Revision(Section):
    revisao: str = text("Número ou letra da revisão", REQUIRED, longest=8)
    data: str = text("Data", longest=30)
    descricao: str = text("Descrição")


class DocumentSettings(Section):
    titulo: str = text("Título", "Memorial de cálculo", longest=120)
    codigo: str = text("Código do documento", longest=40)
    empresa: str = text("Empresa que emite o memorial", longest=80)
    cliente: str = text("Cliente", longest=120)
    responsavel: Engineer = section("Responsável técnico", Engineer)
    revisoes: list[Revision] = sections("Revisão", 50, hint="A última é a vigente.")

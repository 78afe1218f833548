"""How the alternatives are compared."""

from memorial.project.fields import choice, text
from memorial.project.section import Section

LONGEST_NAME = 60
CRITERIA = {
    "vpl": "maior valor presente líquido",
    "tir": "maior taxa interna de retorno",
    "custo_nivelado": "menor custo nivelado da energia",
    "investimento": "menor investimento",
    "energia": "maior energia anual",
    "potencia": "maior potência",
    "queda_liquida": "maior queda líquida",
    "tir_acionista": "maior taxa interna de retorno do acionista",
}


class Comparison(Section):
    nome_base: str = text("Nome do projeto-base", "Projeto-base", longest=LONGEST_NAME)
    criterio: str | None = choice(
        "Critério de escolha",
        CRITERIA,
        hint="Sem ele, vale o primeiro da lista que se possa calcular em todas as alternativas.",
    )

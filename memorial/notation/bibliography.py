"""Works that the report cites, as data. A subject's own sources may live beside its formulas."""

from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Work:
    """An entry of the reference list (ABNT NBR 6023), whose title prints in bold."""

    authors: str
    title: str
    details: str


@dataclass(frozen=True)
class Source:
    """A citation in the text, and the work that was read for it."""

    label: str
    work: Work
    full_label: str = field(default="", compare=False)  # of a citation in brief

    @property
    def in_brief(self) -> "Source":
        """Without the work through which it is known."""
        return replace(self, label=self.label.partition(" apud ")[0], full_label=self.label)

    @property
    def in_full(self) -> "Source":
        return Source(self.full_label or self.label, self.work)

    def at(self, place: str) -> "Source":
        """As in "Leite (2020, tabela 2)"."""
        return replace(self, label=f"{self.label.removesuffix(')')}, {place})")

    def quoting(self, original: str) -> "Source":
        """A work known only through this one."""
        return replace(self, label=f"{original} apud {self.label}")


LEITE_2020 = Source(
    "Leite (2020)",
    Work(
        "LEITE, Carlos Raldieres",
        "Perda de capacidade de geração em centrais hidrelétricas por efeito da evolução temporal "
        "da rugosidade do circuito hidráulico da instalação",
        "2020. Dissertação (Mestrado em Engenharia Mecânica) – Universidade Federal de Itajubá, "
        "Itajubá, 2020",
    ),
)
COELHO_XAVIER_2015 = Source(
    "Coelho e Xavier (2015)",
    Work(
        "COELHO, Felipe Durães; XAVIER, Jorge Antonio",
        "Revitalização da câmara de carga e do conduto forçado da usina hidrelétrica de "
        "Rio Branco do Sul",
        "2015. Trabalho de Conclusão de Curso (Engenharia Elétrica) – Universidade Tecnológica "
        "Federal do Paraná, Curitiba, 2015",
    ),
)
BRAGA_2019 = Source(
    "Braga (2019)",
    Work(
        "BRAGA, Matheus Brito",
        "Análise custo-benefício em seções de canais de adução e condutos forçados em "
        "aproveitamentos hidrelétricos",
        "2019. Monografia de Projeto Final (Engenharia Civil) – Universidade de Brasília, "
        "Brasília, 2019",
    ),
)
VIZONI_2022 = Source(
    "Vizoni (2022)",
    Work(
        "VIZONI, Lucas Fuzeto",
        "Estudo da viabilidade de um aproveitamento hidrelétrico de bombas funcionando como "
        "turbina na barragem do Balneário de Rancharia/SP",
        "2022. Trabalho de Conclusão de Curso (Engenharia de Energia) – Universidade Federal da "
        "Grande Dourados, Dourados, 2022",
    ),
)
CHUMA_2023 = Source(
    "Chuma (2023)",
    Work(
        "CHUMA, Wilerson Alves",
        "Geração de energia hidrelétrica através de sifão em barragens",
        "2023. Trabalho de Conclusão de Curso (Engenharia Elétrica) – Universidade Federal do "
        "Pampa, Alegrete, 2023",
    ),
)
ANEEL_2020 = Source(
    "ANEEL (2020)",
    Work(
        "AGÊNCIA NACIONAL DE ENERGIA ELÉTRICA (ANEEL)",
        "Resolução Normativa nº 875/2020",
        "Alterada pela Resolução Normativa nº 1.070/2023. Brasília: ANEEL, 2020",
    ),
)

ELETROBRAS_2000 = COELHO_XAVIER_2015.quoting("Eletrobrás (2000)")
GOMES_1999 = COELHO_XAVIER_2015.quoting("Gomes (1999)")
SCHREIBER_1977 = COELHO_XAVIER_2015.quoting("Schreiber (1977)")

# Where a default or a limit comes from: a citation, or a plain statement such as USUAL.
Origin = Source | str
USUAL = "valor usual"

"""The rest of a basic design, drawn around a random plant: its river works, unit and finance."""

from tests.support.random_projects import WholeSite, typed


def _levels(*levels):
    return "; ".join(typed(level, digits=7) for level in levels) + " m"


class BasicDesign(WholeSite):
    def __init__(self, random):
        super().__init__(random)
        self.flood = self.flow * self.spread(5, 60)
        self.height = min(self.spread(2, 25), self.head)
        self.normal = float(typed(300 + self.head, digits=6).replace(",", "."))
        self.bed = self.normal - self.height
        self.width = self.flood / self.spread(1, 10) + 2

    def maybe(self, chance=0.3, **ranges):
        """Some of the keys, each within its (low, high, unit)."""
        return self.some(chance, **{key: self.amount(*each) for key, each in ranges.items()})

    def near(self, level, below, above):
        return _levels(level + self.random.uniform(-below, above))

    def floods(self):
        maxima = self.amounts(self.one(6, 25), self.flood / 8, self.flood / 2, "m³/s")
        shares = self.one(0, 0.1), 0.6, 1, 0.5, self.one(0.1, 0.9)
        wave = "; ".join(typed(self.flood * share) for share in shares) + " m³/s"
        fitted = {"maximas": maxima, "instantaneas": "sim"}
        fitted |= self.some(distribuicao=self.one("gumbel", "exponencial", "log_pearson", "gev"))
        given = {"vazao": typed(self.flood, "m³/s")}
        hydrograph = {"intervalo": self.amount(0.2, 24, "h"), "vazoes": wave}
        return self.one(fitted, given, fitted | given) | self.some(0.3, hidrograma=hydrograph)

    def tailwater(self):
        bed, depth = self.bed, self.height * self.spread(0.2, 1.5)
        table = {
            "cotas": _levels(bed, bed + depth / 3, bed + depth),
            "vazoes": f"0; {typed(self.flood / 2)}; {typed(4 * self.flood)} m³/s",
        }
        survey = {
            "distancias": _levels(0, 3, 3 + self.width, 6 + self.width),
            "cotas": _levels(bed + 15, bed, bed + 0.2, bed + 15),
            "manning": self.amount(0.025, 0.06),
            "declividade": self.amount(0.002, 0.03),
        }
        at_the_foot = self.some(0.7 * (self.height == self.head), casa_forca="sim")
        return self.one(table, {"secao": survey}) | at_the_foot

    def dam(self):
        ground = {"cota_fundacao": self.near(self.bed, 2, 0)}
        weir = self.some(cota_fundacao_vertedouro=self.near(self.bed, 2, 0))
        top = self.height + self.spread(2, 6)
        vertices = {
            "x": _levels(0, top * self.spread(0.5, 1.2) + 2, 2, 2, 0),
            "y": _levels(0, 0, 0.8 * top, top, top),
        }
        shape = self.one(
            weir,
            weir | {"secao": vertices},
            weir | {"altura": _levels(top), "talude_jusante": self.amount(0.4, 1)},
            weir | {"tipo": "aterro"},
            {"vertente": "sim"},
        )
        strength = {"coesao": (20, 500, "kPa"), "tensao_admissivel": (0.2, 3, "MPa")}
        loads = {"drenos": (0.2, 1, "m"), "altura_sedimentos": (0.1, self.height / 2, "m")}
        return ground | shape | self.maybe(0.5, **strength, **loads, comprimento=(5, 200, "m"))

    def river_works(self):
        area, side = self.spread(1e3, 3e6), self.flood**0.4
        spillway = self.some(comprimento=_levels(self.width), altura=_levels(self.height))
        spillway |= self.some(0.2, nivel_maximo=self.near(self.normal + 2, 1, 2), pilares=2)
        spillway |= self.some(0.3, cota_coroamento=self.near(self.normal + 3, 2, 2))
        basin = self.some(0.3, cota_fundo=self.near(self.bed, 3, 0))
        basin |= self.maybe(comprimento=(3, 40, "m"))
        basin |= self.one({}, {"espessura_laje": "0,8 m", "espessura_muros": "0,5 m"})
        diversion = {
            "vazao": typed(self.flood / 3, "m³/s"),
            "comprimento": self.amount(5, 80, "m"),
            "cota_entrada": self.near(self.bed, 0, 0.5),
            **self.some(
                0.3, celulas=3, cota_ensecadeira=self.near(self.normal, self.height / 2, 2)
            ),
            **self.maybe(largura=(side / 3, side, "m"), altura=(side / 3, side, "m")),
        }
        lake = {
            "cotas": _levels(self.bed, self.normal, self.normal + 15),
            "areas": f"0; {typed(area)}; {typed(4 * area)} m²",
        }
        works = {"cheias": self.floods(), "vertedouro": spillway, "curva_jusante": self.tailwater()}
        return works | self.some(
            reservatorio=lake, bacia_dissipacao=basin, barragem=self.dam(), desvio=diversion
        )

    def intake_works(self):
        side = self.flow**0.5
        intake = self.maybe(largura=(side, 2 * side, "m"), altura=(side, 2 * side, "m"))
        intake |= self.some(0.3, cota_soleira=self.near(self.normal, 3 * side, 0), obstrucao="25 %")
        desander = self.maybe(
            grao=(0.1, 2, "mm"),
            largura=(side, 5 * side, "m"),
            profundidade=(side, 3 * side, "m"),
            comprimento=(5, 80, "m"),
        )
        outlet = {"vazao": typed(self.flow / 15, "m³/s"), **self.maybe(diametro=(50, 900, "mm"))}
        outlet |= self.some(cota_eixo=self.near(self.normal - 0.3, self.height / 2, 0))
        return self.some(tomada_dagua=intake, desarenador=desander, descarga_remanescente=outlet)

    def add_unit(self, project):
        turbine = project["turbina"]
        unit = self.maybe(sobrevelocidade_admissivel=(30, 90, "%"))
        if turbine["tipo"] == "pelton":
            turbine |= self.some(jatos=self.random.randint(1, 6))
            unit |= self.maybe(0.7, tempo_defletor=(0.5, 4, "s"))
        elif turbine["tipo"] != "fluxo_cruzado":
            turbine |= self.one({}, {"altura_succao": self.near(0, 5, 4)})
            unit |= self.some(0.3, nivel_jusante_minimo=self.near(299.9, 1, 0))
        project["gerador"] |= self.maybe(
            inercia=(1, 1e5, "kg·m²"),
            inercia_volante=(1, 1e4, "kg·m²"),
            potencia_aparente=(10, 3e4, "kVA"),
        )
        project["unidade_geradora"] = unit

    def finance(self, project):
        term = int(project["economia"]["prazo"].split()[0])
        debt = {
            "parcela": self.amount(10, 100, "%"),
            "juros": self.one("0 %", *[self.amount(2, 20, "%")] * 4),
            "prazo": f"{self.random.randint(1, term)} anos",
            **self.some(0.3, carencia="1 ano", sistema="price"),
        }
        taxes = {"regime": self.one("lucro presumido", "isento"), "data": "dezembro de 2026"}
        charges = self.maybe(0.7, uso_rede=(1, 20, "R$/kW"), fiscalizacao=(1, 9, "R$/kW"))
        return self.some(
            desembolso=self.one("100 %", "40; 60 %", "0; 25; 75 %"),
            tributos=taxes | self.maybe(0.7, sobre_receita=(1, 28, "%")),
            encargos=charges | {"data": "dezembro de 2026"},
            financiamento=debt,
            **self.some("cenarios" in project["energia"], envelhecimento="sim"),
            **self.some("garantia_fisica" in project, energia_vendida="garantia física"),
        )

    def neighbours_flows(self):
        """Seasonal, like no drawn series: their correlation may have either sign."""
        rows = [
            ";".join([str(year), *(self.amount(month, 2 * month) for month in range(1, 13))])
            for year in range(1984, 1996)
        ]
        return "\n".join(["Ano;Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez", *rows])

    def project(self):
        project = super().project()
        plant = project["usina"]
        plant.pop("queda_bruta", None)
        plant |= {"nivel_montante": _levels(self.normal), "nivel_jusante": "300 m"}
        plant |= self.some(0.3, nivel_minimo=self.near(self.normal - 0.05, 0.3, 0))
        project |= self.one({}, self.river_works(), self.river_works()) | self.intake_works()
        if "turbina" in project and self.random.random() < 0.7:
            self.add_unit(project)
        if "vazoes" in project:
            filling = {"arquivo": "vizinho.csv", **self.some(metodo="regressao")}
            project["vazoes"] |= self.some(0.6, preenchimento=filling)
            project["vazoes"] |= self.some(0.2, excluir="1991", vazao_remanescente="30 % da Q95")
        if "orcamento" in project:
            project["economia"] |= self.finance(project)
        return project


def random_design(random):
    """A project as plain data, and the files that it names."""
    site = BasicDesign(random)
    flows = site.daily_flows() if random.random() < 0.3 else site.monthly_flows()
    return site.project(), {"vazoes.csv": flows, "vizinho.csv": site.neighbours_flows()}

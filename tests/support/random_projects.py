"""Plausible projects drawn at random, from micro plants to the largest PCH.

`Site` draws the core (penstock, machines, energy); `WholeSite` adds every other section.
"""

import calendar
import math

from memorial.calc.materials import MATERIALS
from memorial.project.sections.machines import TURBINE_TYPES
from memorial.project.sections.pipe import FRICTION_METHODS


def typed(value, unit="", digits=4):
    return f"{float(f'{value:.{digits}g}'):.10f}".rstrip("0").rstrip(".").replace(".", ",") + (
        f" {unit}" if unit else ""
    )


class Site:
    def __init__(self, random):
        self.random = random
        self.head = self.spread(4, 600)
        self.flow = min(self.spread(0.03, 40), 3000 / self.head)
        self.diameter = math.sqrt(4 * self.flow / (math.pi * random.uniform(1, 4.5)))

    def spread(self, low, high):
        return math.exp(self.random.uniform(math.log(low), math.log(high)))

    def some(self, chance=0.5, **keys):
        return {key: value for key, value in keys.items() if self.random.random() < chance}

    def fittings(self):
        rack = {"tipo": "grade", "espessura_barra": "8 mm", "espacamento": "25 mm"}
        kinds = [
            {"tipo": "entrada"},
            {"tipo": "curva", "angulo": typed(self.random.uniform(3, 80), "°")},
            {"tipo": "valvula", "comprimento_equivalente": typed(self.spread(0.5, 20), "m")},
            {"tipo": "outra", "k": typed(self.spread(0.01, 1)), "quantidade": 2},
            {**rack, "area": typed(2 * self.flow, "m²")},
        ]
        return self.random.sample(kinds, self.random.randint(1, 3))

    def pipe(self, length):
        random = self.random
        law = random.choice(
            [{"fator_atrito": name} for name in [*FRICTION_METHODS, "0,015"]]
            + [{"formula": name} for name in ("hazen-williams", "manning")] * 2
            + [{"formula": "scobey", "coeficiente": "0,34"}]
        )
        count = random.choice([1, 1, 2, 5])
        reaches = [
            {
                "comprimento": typed(length / count * random.uniform(1, 1.5), "m", 6),
                **self.some(diametro=typed(1e3 * self.diameter * random.uniform(0.9, 1.2), "mm")),
                **self.some(singularidades=self.fittings()),
            }
            for _ in range(count)
        ]
        return {
            "material": random.choice(["aco", "aco", *MATERIALS]),
            "diametro": typed(self.diameter, "m"),
            "espessura": typed(1e3 * self.diameter * self.spread(0.006, 0.08), "mm", 3),
            **law,
            **({"trechos": reaches} if count > 1 else reaches[0]),
            **self.some(0.2, quantidade=2, aeracao="sim"),
        }

    def turbine(self):
        curve = {"carga": "15; 40; 75; 100 %", "rendimento": "55; 82; 91; 89 %"}
        efficiency = self.random.choice([{}, {"rendimento": "88 %"}, {"curva": curve}])
        return {
            "tipo": self.random.choice(list(TURBINE_TYPES)),
            **efficiency,
            **self.some(
                unidades=self.random.randint(1, 3),
                vazao_minima=typed(0.1 * self.flow, "m³/s"),
                rotacao=typed(self.spread(200, 1800), "rpm", 3),
            ),
        }

    def monthly_flows(self):
        def cell():
            gap = self.random.random() < 0.03
            return "" if gap else typed(self.flow * self.spread(0.05, 3), digits=2)

        rows = [";".join([str(year), *(cell() for _ in range(12))]) for year in range(1990, 1994)]
        return "\n".join(["Ano;Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez", *rows])

    def energy(self):
        if self.random.random() < 0.4:
            return {"energia": {"fator_capacidade": "55 %"}}
        ages = [{"idade": f"{age} anos"} for age in (0, self.random.randint(1, 60))]
        return {
            "vazoes": {
                "arquivo": "vazoes.csv",
                "vazao_remanescente": typed(self.flow / 20, "m³/s"),
            },
            "energia": self.some(cenarios=ages, limitar_potencia="não"),
        }

    def project(self):
        closure = self.some(0.7, tempo_fechamento=typed(self.spread(0.05, 30), "s"))
        return {
            "usina": {
                "nome": "Sorteada",
                "queda_bruta": typed(self.head, "m", 5),
                "vazao_projeto": typed(self.flow, "m³/s"),
            },
            "conduto": self.pipe(self.head * self.spread(1.05, 9)),
            "turbina": self.turbine(),
            "gerador": {"rendimento": "95 %"},
            **self.energy(),
            **self.some(
                0.7,
                golpe_ariete=closure,
                apoios=self.some(0.3, espacamento=typed(self.spread(1, 8), "m")),
            ),
        }


class WholeSite(Site):
    def amount(self, low, high, unit="", digits=3):
        return typed(self.spread(low, high), unit, digits)

    def amounts(self, count, low, high, unit):
        numbers = sorted(self.spread(low, high) for _ in range(count))
        return "; ".join(dict.fromkeys(typed(each, digits=3) for each in numbers)) + f" {unit}"

    def one(self, *options):
        return self.random.choice(options)

    def daily_flows(self):
        rows = ["Data;Vazão"]
        for year in range(1990, 1990 + self.one(1, 3, 12)):
            for month in range(1, 13):
                level = self.flow * self.spread(0.2, 2.5)
                rows += [
                    f"{day:02}/{month:02}/{year};{typed(level * self.spread(0.7, 1.4), digits=2)}"
                    for day in range(1, calendar.monthrange(year, month)[1] + 1)
                    if self.random.random() > 0.002
                ]
        return "\n".join(rows)

    def sloping_pipe(self, drop, slope):
        """A pipe whose reaches state their drops, as transients and anchors need."""
        pipe = self.pipe(drop / slope)
        reaches = pipe.get("trechos", [pipe])
        for reach in reaches:
            reach["desnivel"] = typed(drop / len(reaches), "m", 6)
            reach["comprimento"] = typed(drop / len(reaches) / slope * self.spread(1, 2), "m", 5)
        for reach in reaches[1:]:
            reach |= self.some(0.3, deflexao_horizontal=self.amount(2, 70, "°"))
        return pipe | self.some(0.8, material="aco") | self.some(0.1, enrijecedores="sim")

    def canal(self, priced):
        width = self.flow**0.4
        ground = {
            "declividade": self.amount(0.01, 0.4),
            "espessura_solo": self.amount(0.3, 5, "m"),
            "talude_solo": "1,5",
        }
        shape = self.one(
            {"profundidade": self.amount(0.6 * width, 1.3 * width, "m")},
            {"declividade": self.amount(1e-4, 2e-3, "m/m")},
        )
        shape["base"] = self.amount(width, 2 * width, "m")
        if priced and self.random.random() < 0.3:
            shape = {"otimizar": self.some(base_minima="0,5 m"), "terreno": ground}
        reach = {"comprimento": self.amount(self.head, 20 * self.head, "m")}
        other = reach | self.some(revestimento="manta")
        return {
            "revestimento": self.one("rocha", "concreto_projetado", "manta", "concreto"),
            "talude": self.one("0", "0,25", "1,5"),
            **shape,
            **self.some(terreno=ground, borda_livre=self.amount(0.2, 1, "m")),
            **self.one(reach, reach, {"trechos": [reach, other]}),
        }

    def forebay(self):
        size = self.flow**0.4
        return self.some(
            0.3,
            comprimento=self.amount(3 * size, 20 * size, "m"),
            largura=self.amount(size, 5 * size, "m"),
            profundidade=self.amount(2 * size, 5 * size, "m"),
            comprimento_vertedouro=self.amount(2 * size, 10 * size, "m"),
            vertedouro="creager",
        )

    def headrace(self):
        tank = self.some(
            diametro=self.amount(1.5 * self.diameter, 8 * self.diameter, "m"),
            diametro_orificio=self.amount(0.3 * self.diameter, self.diameter, "m"),
            tempo_abertura=self.amount(5, 90, "s"),
            altura=self.amount(5, 50, "m"),
        )
        pipe = self.sloping_pipe(0.1 * self.head, self.spread(0.01, 0.1))
        return {"aducao": pipe, **self.some(0.7, chamine=tank)}

    def transient(self):
        table = {"tempo": self.amounts(3, 0.5, 20, "s"), "abertura": "100; 30; 0 %"}
        law = self.one(
            {"tempo_fechamento": self.amount(0.5, 30, "s")},
            {"tempo_fechamento": self.amount(0.5, 30, "s"), "expoente": self.amount(0.5, 2)},
            {"tabela": table},
        )
        return law | self.some(
            lei=self.one("vazao", "abertura"),
            tempo_abertura=self.amount(2, 30, "s"),
            sobrepressao_admissivel=self.amount(15, 60, "%"),
        )

    def penstock(self, drop, priced):
        block = {side: self.amount(1, 8, "m") for side in ("comprimento", "largura", "altura")}
        sections = {"conduto": self.sloping_pipe(drop, self.spread(0.15, 0.95))}
        sections |= self.some(
            0.4,
            golpe_ariete=self.some(0.7, tempo_fechamento=self.amount(0.5, 30, "s")),
            transitorio=self.transient(),
            apoios=self.some(0.3, espacamento=self.amount(1, 8, "m")),
            ancoragem=self.some(atrito_fundacao=self.amount(0.3, 0.7)) | self.one({}, {}, block),
        )
        loss = self.amount(0.02 * self.head, 0.1 * self.head, "m")
        sections |= self.some(
            0.15, afericao={"vazao": typed(self.flow, "m³/s"), "perda_medida": loss}
        )
        if priced and self.random.random() < 0.3:
            sections["diametro_economico"] = self.some(sobrepressao="40 %", limite_regulacao="15")
            pipe = sections["conduto"]
            for part in [pipe, *pipe.get("trechos", [])] * self.one(0, 1):
                part.pop("diametro", None)
                part.pop("espessura", None)
        return sections

    def siphon(self):
        length = self.head * self.spread(2, 6)
        named = [{"tipo": "valvula_de_pe"}, {"tipo": "curva_45", "apos_crista": "sim"}]
        use = self.one(
            {"turbina": self.one("entrada", "saida")},
            {"desnivel": typed(self.head / 6, "m")},
        )
        return {
            "material": self.one("pvc", "aco", "pead", "ferro_fundido"),
            "comprimento": typed(length, "m"),
            "diametro": typed(1.2 * self.diameter, "m"),
            "singularidades": self.one(named, self.fittings()),
            **use,
            **self.some(
                0.8,
                altura_crista=self.amount(0.3, 6, "m"),
                comprimento_ate_crista=typed(length * self.random.uniform(0.2, 0.6), "m"),
            ),
            **self.some(
                0.3,
                quantidade=2,
                diametros=self.amounts(4, 0.6 * self.diameter, 2 * self.diameter, "m"),
                espessura=typed(30 * self.diameter, "mm", 3),
                deplecao="0,5 m",
                area_reservatorio=self.amount(0.01, 5, "km²"),
            ),
        }

    def pumps(self):
        catalogue = [
            {
                "modelo": f"Bomba {number}",
                "vazao": self.amount(self.flow / 8, self.flow, "m³/s"),
                "altura": self.amount(0.4 * self.head, self.head, "m"),
                "rendimento": self.amount(60, 85, "%"),
            }
            for number in range(3)
        ]
        rival = {"custo": "R$ 66.000,00", "energia_anual": self.amount(10, 9000, "MWh")}
        return {
            "rotacao": self.one("1150 rpm", "1750 rpm"),
            "rendimento": self.amount(60, 85, "%"),
            **self.one({}, {"ka": "0,67", "kq": "0,63"}),
            **self.one({}, {"custo": "R$ 10.000,00", **self.some(convencional=rival)}),
            **self.some(
                vazao=self.amount(self.flow / 8, self.flow, "m³/s"),
                vazao_estiagem=self.amount(self.flow / 8, self.flow, "m³/s"),
                bombas=catalogue,
            ),
        }

    def machines(self):
        if self.flow < 2 and self.random.random() < 0.25:
            return {"bft": self.pumps()}
        turbine = self.turbine()
        axial = turbine["tipo"] in ("kaplan", "helice") and "rotacao" in turbine
        return {
            "turbina": turbine,
            **self.some(0.3, escolha_turbina={}),
            **self.some(0.9 * axial, kaplan=self.some(energia_saida="30 %")),
        }

    def river(self):
        sections = self.energy()
        if "vazoes" in sections:
            power = 8 * self.flow * self.head
            sizing = self.some(potencias=self.amounts(3, power / 3, 2 * power, "kW"))
            sections["vazoes"] |= self.some(0.2, fator_transposicao=self.amount(50, 200, "%"))
            sections["energia"] |= self.some(0.15, meses="nov a abr", disponibilidade="95 %")
            sections |= self.some(
                0.3,
                garantia_fisica=self.some(0.8, teif="1 %", ip="3 %"),
                motorizacao=sizing | self.some(unidades="1; 2"),
            )
        gauging = {
            "percurso": self.amount(5, 30, "m"),
            "largura": self.amount(1, 20, "m"),
            "tempos": self.amounts(3, 10, 60, "s"),
            "profundidades": [self.amounts(5, 0.1, 2, "m") for _ in range(self.one(1, 2))],
        }
        return sections | self.some(0.15, flutuador=gauging)

    def economics(self, project):
        prices = {
            "escavacao_solo": self.amount(10, 60, "R$/m³"),
            "escavacao_rocha": self.amount(40, 250, "R$/m³"),
            "concreto_projetado": self.amount(900, 3000, "R$/m³"),
            "manta": self.amount(30, 150, "R$/m²"),
            "conduto": self.amount(8, 40, "R$/kg"),
        }
        budget = {
            "casa": {"quantidade": "usina.potencia", "preco": self.amount(1000, 30000, "R$/kW")},
            **self.some(obras={"preco": self.amount(1e4, 1e7, "R$")}, outros={"preco": "12 %"}),
        }
        recoating = {"preco": self.amount(20, 400, "R$/m²"), **self.some(parada="15 dias")}
        return {
            "economia": {
                "tarifa": self.amount(80, 700, "R$/MWh"),
                "taxa": self.one("0 %", *[self.amount(4, 20, "%")] * 5),
                "prazo": f"{self.random.randint(1, 50)} anos",
                "precos": prices,
                **self.some(custo_operacao=self.amount(1e3, 1e6, "R$/ano")),
            },
            **self.one({}, *[{"orcamento": budget, **self.some(sensibilidade={})}] * 3),
            **self.some(0.3 * ({"vazoes", "conduto"} <= project.keys()), repintura=recoating),
        }

    def alternatives(self, project):
        flow = self.amount(0.7 * self.flow, self.flow, "m³/s")
        changes = {"Menor vazão": {"usina": {"vazao_projeto": flow}}}
        if "conduto" in project:
            changes |= self.some(PEAD={"conduto": {"material": "pead"}})
        return changes

    def project(self):
        priced = self.random.random() < 0.5
        plant = {"nome": "Sorteada", "vazao_projeto": typed(self.flow, "m³/s")}
        plant |= self.one(
            {"queda_bruta": typed(self.head, "m", 5)},
            {"nivel_montante": typed(300 + self.head, "m", 6), "nivel_jusante": "300 m"},
        )
        plant |= self.some(
            0.3,
            altitude=self.amount(10, 1500, "m"),
            potencia_instalada=typed(self.flow * self.head * self.spread(6, 9), "kW", 3),
        )
        project = {"usina": plant, "gerador": {"rendimento": "95 %"}}
        route = self.one("conduto", "canal", "aducao", "sifao" if self.head < 40 else "canal", "")
        if route == "canal":
            project |= {"canal": self.canal(priced), **self.some(camara_carga=self.forebay())}
        elif route == "aducao":
            project |= self.headrace()
        elif route == "sifao":
            project["sifao"] = self.siphon()
        if route and "turbina" not in project.get("sifao", {}):
            project |= self.penstock(self.head * self.random.uniform(0.6, 0.8), priced)
        project |= self.some(0.1, canal_fuga=self.canal(priced=False))
        project |= self.machines() | self.river()
        project |= self.economics(project) if priced else {}
        return project | self.some(0.12, alternativas=self.alternatives(project))


def random_project(random, whole=True):
    """A project as plain data, and the files that it names."""
    site = WholeSite(random) if whole else Site(random)
    daily = whole and random.random() < 0.4
    return site.project(), {"vazoes.csv": site.daily_flows() if daily else site.monthly_flows()}

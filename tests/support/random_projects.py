"""Plausible projects drawn at random, from micro plants to the largest PCH."""

import math

import yaml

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


def write_random_project(random, folder):
    site = Site(random)
    (folder / "vazoes.csv").write_text(site.monthly_flows(), encoding="utf-8")
    path = folder / "projeto.yaml"
    path.write_text(yaml.safe_dump(site.project(), allow_unicode=True), encoding="utf-8")
    return path

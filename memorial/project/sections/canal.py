"""A headrace or tailrace canal: one reach, or several that inherit the canal's keys."""

from typing import ClassVar

from memorial.calc import canal, excavation
from memorial.calc.losses import MANNING
from memorial.calc.materials import VELOCITY_LIMIT
from memorial.calc.symbols import LENGTH
from memorial.notation.bibliography import BRAGA_2019
from memorial.notation.quantity import Quantity, Symbol
from memorial.project.fields import choice, measure, section, sections
from memorial.project.section import Faults, Section

LAWS = {"manning": "Manning", "chezy": "Chézy, com o coeficiente de Ganguillet e Kutter"}
_KUTTER_NAMES = ["kutter", "chezy_kutter", "ganguillet_kutter"]
_LEAST_BASE = Symbol("b_mín", "Menor base pesquisada", "m", decimals=2)
_LEAST_DEPTH = Symbol("y_mín", "Menor profundidade pesquisada", "m", decimals=2)
_STUDY = BRAGA_2019.at("figura 5-3")
_SMALLEST = "menor seção que se escava"


class Ground(Section):
    declividade: Quantity = measure(
        excavation.GROUND_SLOPE,
        "0 m/m",
        "2 m/m",
        "0 m/m",
        "terreno plano",
        hint="Transversal ao canal.",
    )
    espessura_solo: Quantity | None = measure(
        excavation.SOIL_THICKNESS, "0 m", "50 m", hint="Sobre a rocha. Exigida no canal em rocha."
    )
    talude_solo: Quantity = measure(
        excavation.SOIL_SLOPE, "0,1", "10", "1,5", BRAGA_2019.at("seção 5.1.2")
    )
    berma_acesso: Quantity = measure(excavation.ACCESS_BERM, "0 m", "30 m", "3,0 m", _STUDY)
    berma_transicao: Quantity = measure(excavation.TRANSITION_BERM, "0 m", "30 m", "3,0 m", _STUDY)


class Search(Section):
    base_minima: Quantity = measure(_LEAST_BASE, "0,1 m", "100 m", "0,5 m", _SMALLEST)
    profundidade_minima: Quantity = measure(_LEAST_DEPTH, "0,1 m", "20 m", "0,5 m", _SMALLEST)


class CanalKeys(Section):
    synonyms: ClassVar = {
        **dict.fromkeys(["manning", "n", "n_manning"], "coeficiente"),
        "largura": "base",
    }

    comprimento: Quantity | None = measure(LENGTH, "0,5 m", "100 km")
    revestimento: str | None = choice(
        "Revestimento",
        {key: lining.name for key, lining in canal.LININGS.items()},
        synonyms={"rocha_exposta": "rocha", "manta_geotextil": "manta"},
        hint="Dá o n e a velocidade máxima. Para outro, omita-o e informe coeficiente.",
    )
    formula: str = choice(
        "Fórmula da perda de carga no canal",
        LAWS,
        "manning",
        BRAGA_2019.at("seção 4.3"),
        synonyms=dict.fromkeys(_KUTTER_NAMES, "chezy"),
    )
    coeficiente: Quantity | None = measure(MANNING, "0,005", "0,2", hint="Vale também em Kutter.")
    velocidade_maxima: Quantity | None = measure(VELOCITY_LIMIT, "0,1 m/s", "20 m/s")
    base: Quantity | None = measure(canal.BASE, "0,05 m", "200 m")
    talude: Quantity | None = measure(canal.SIDE_SLOPE, "0", "10", hint="Zero na seção retangular.")
    profundidade: Quantity | None = measure(
        canal.DEPTH, "0,02 m", "30 m", hint="Da água. Com ela, calcula-se a declividade."
    )
    declividade: Quantity | None = measure(
        canal.SLOPE, "1e-6 m/m", "0,2 m/m", hint="Do fundo. Com ela, calcula-se a profundidade."
    )
    borda_livre: Quantity = measure(canal.FREEBOARD, "0 m", "10 m", "1,0 m", _STUDY)
    altura: Quantity | None = measure(
        canal.HEIGHT, "0,05 m", "40 m", hint="Do fundo à borda, para verificar se transborda."
    )
    espessura_concreto: Quantity = measure(
        excavation.SHOTCRETE_THICKNESS, "1 cm", "100 cm", "7 cm", BRAGA_2019.at("seção 5.4")
    )
    terreno: Ground | None = section("Terreno", hint="Com ele, calculam-se os quantitativos.")
    otimizar: Search | None = section(
        "Busca da seção ótima", hint="Escolhe a base e a profundidade que não forem informadas."
    )

    def reach_faults(self) -> Faults:
        """Rules for a reach that already has what it inherits."""
        if not self.comprimento:
            yield "comprimento", "falta este campo. Informe-o."
        if not (self.revestimento or self.coeficiente):
            yield "revestimento", "informe revestimento, ou o n de Manning em coeficiente."
        if self.otimizar:
            yield from self._search_faults()
        elif not self.base:
            yield "base", "falta este campo. Informe-o, ou inclua otimizar."
        elif not (self.profundidade or self.declividade):
            yield "profundidade", "informe profundidade ou declividade, ou inclua otimizar."
        if self.terreno:
            yield from self._ground_faults(self.terreno)

    def _search_faults(self) -> Faults:
        if not self.terreno:
            yield "terreno", "a otimização precisa do terreno, que dá a escavação. Informe-o."
        for key in ("declividade", "altura"):
            if self.given(key):
                yield key, "resulta da seção ótima. Apague este campo ou otimizar."

    def _ground_faults(self, ground: Ground) -> Faults:
        lining = canal.LININGS.get(self.revestimento or "")
        if not (lining and lining.ground):
            yield (
                "revestimento",
                "os quantitativos valem para rocha, concreto_projetado ou manta. "
                "Use um deles ou apague terreno.",
            )
        elif lining.ground == "rock" and not ground.espessura_solo:
            yield ground.place("espessura_solo"), "falta este campo. Use 0 m se a rocha aflora."
        if ground.declividade.value * ground.talude_solo.value >= 1:
            yield (
                ground.place("declividade"),
                f"é tão ou mais íngreme que o talude em solo, de {ground.talude_solo}H:1V, "
                "e o corte não o alcança. Confira a declividade ou reduza talude_solo.",
            )
        elif self.talude and self.talude.value * ground.declividade.value >= 1:
            yield "talude", "é tão ou mais suave que o terreno, e o corte não o alcança. Reduza-o."


class Canal(CanalKeys):
    trechos: list[CanalKeys] = sections(
        "Trecho", 50, hint="De montante para jusante. Herdam os campos do canal, menos comprimento."
    )

    def reaches(self) -> list[CanalKeys]:
        """Each reach with what it inherits."""
        return [self._complete(reach) for reach in self.trechos] or [self]

    def _complete(self, reach: CanalKeys) -> CanalKeys:
        keys = set(CanalKeys.model_fields) - {"comprimento"}
        if reach.profundidade or reach.declividade:
            keys -= {"profundidade", "declividade"}
        if reach.declividade or (reach.base and reach.profundidade):
            keys -= {"otimizar"}
        if reach.otimizar:
            keys -= {"base", "profundidade", "declividade", "altura"}
        if reach.revestimento and self.revestimento not in (None, reach.revestimento):
            keys -= {"coeficiente", "velocidade_maxima"}
            if "manta" in (self.revestimento, reach.revestimento):
                keys -= {"talude"}
        # A reach's own ground or search changes only the keys that it gives.
        merged = {
            key: own.inheriting(shared, set(type(own).model_fields))
            for key in ("terreno", "otimizar")
            if (own := getattr(reach, key)) and (shared := getattr(self, key))
        }
        return reach.model_copy(update=merged).inheriting(self, keys)

    def faults(self) -> Faults:
        lengths = [reach.comprimento.value for reach in self.trechos if reach.comprimento]
        if lengths and self.comprimento and abs(sum(lengths) - self.comprimento.value) > 0.01:
            total = Quantity(LENGTH, sum(lengths))
            yield "comprimento", f"os trechos somam {total}. Corrija-os ou apague este campo."
        for reach in self.reaches():
            for key, message in reach.reach_faults():
                yield reach.place(key), message

"""The forebay. A dimension that is given is checked; one that is not is sized."""

from memorial.calc import forebay, surfaces
from memorial.notation.bibliography import COELHO_XAVIER_2015, SCHREIBER_1977
from memorial.notation.quantity import Quantity
from memorial.project.fields import choice, measure
from memorial.project.section import Section

_SIZED = "Sem este valor, o programa o dimensiona."
_CAUTIOUS = "a favor da segurança"
_CLEARANCES = COELHO_XAVIER_2015.at("equação 14")


class Forebay(Section):
    comprimento: Quantity | None = measure(forebay.LENGTH, "0,1 m", "2000 m", hint=_SIZED)
    largura: Quantity | None = measure(forebay.WIDTH, "0,1 m", "500 m", hint=_SIZED)
    profundidade: Quantity | None = measure(forebay.DEPTH, "0,1 m", "50 m", hint=_SIZED)
    folga: Quantity = measure(
        forebay.SPARE_DEPTH, "0 m", "10 m", "0,30 m", _CLEARANCES, hint="Só ao dimensioná-la."
    )
    borda_livre: Quantity = measure(forebay.FREEBOARD, "0 m", "5 m", "0,40 m", _CLEARANCES)
    autonomia_minima: Quantity = measure(
        forebay.LEAST_AUTONOMY, "1 s", "24 h", "60 s", COELHO_XAVIER_2015.at("seção 3.3")
    )
    velocidade_maxima: Quantity = measure(
        forebay.VELOCITY_LIMIT, "0,05 m/s", "5 m/s", "1,0 m/s", SCHREIBER_1977
    )
    aproximacao: str = choice(
        "Aproximação da água à entrada do tubo",
        forebay.APPROACHES,
        "assimetrica",
        _CAUTIOUS,
    )
    vertedouro: str = choice(
        "Soleira do vertedouro lateral",
        {"parede_espessa": "parede espessa", "creager": "perfil Creager"},
        "parede_espessa",
        _CAUTIOUS,
        synonyms={"espessa": "parede_espessa", "soleira_espessa": "parede_espessa"},
    )
    comprimento_vertedouro: Quantity | None = measure(
        forebay.WEIR_LENGTH,
        "0,1 m",
        "2000 m",
        hint="Se for menor que o necessário, alteia as paredes.",
    )
    cota_vertedouro: Quantity | None = measure(
        surfaces.CREST,
        "-100 m",
        "6000 m",
        hint="Sem ela, a crista fica no nível normal da câmara. Exige usina.nivel_montante.",
    )
    altura: Quantity | None = measure(
        forebay.WALL_HEIGHT, "0,1 m", "80 m", hint=f"Do fundo ao topo. {_SIZED}"
    )

"""Names that say more, or less, than one field does. Tables are keyed by the section's class."""

# Names with two usual meanings, and what to write instead.
DOUBTFUL = {
    "Plant": {
        "queda; altura de queda; altura da queda; altura; H; queda disponível": (
            "Escreva queda_bruta ou queda_liquida."
        ),
        "nível máximo; nível máximo de montante; nível máximo do reservatório": (
            "Escreva nivel_montante, se é o máximo normal, ou nivel_cheia, se é o da cheia."
        ),
        "vazão máxima": "Escreva vazão de projeto, se é a que passa pelas turbinas.",
        "vazão mínima": (
            "Escreva vazão remanescente, se é a que fica no rio, ou vazão mínima turbinada."
        ),
        "rendimento; rendimento global; rendimento total": (
            "Escreva rendimento da turbina ou rendimento turbina-gerador, sem as perdas de carga."
        ),
    },
    "ReachKeys": {
        "coeficiente de rugosidade; coeficiente de atrito": (
            "Escreva rugosidade, fator de atrito, coeficiente de Manning ou de Hazen-Williams."
        ),
    },
    "Supports": {"coeficiente de atrito; atrito": "Escreva atrito_fundacao ou atrito_apoios."},
    "Flows": {
        "área de drenagem; área da bacia": (
            "Escreva área de drenagem do posto ou área de drenagem da usina."
        ),
    },
}

# Results that people copy from a data sheet, as if they were inputs.
COMPUTED = {
    "Plant": {"": "energia média; energia anual; energia firme; rotação específica"},
    "ReachKeys": {
        "": "velocidade; velocidade média; área; área da seção; número de Reynolds; "
        "espessura mínima; espessura necessária",
        "Para impor a de todo o circuito, use usina.perda_carga.": "perda de carga; "
        "perda de carga total; perda distribuída",
    },
    "CanalKeys": {
        "": "velocidade; velocidade média; área molhada; raio hidráulico; perda de carga"
    },
}

# Values of "tipo" in a section that has no such field, because it is the one kind calculated.
ONLY_KIND = {
    "Spillway": "soleira livre; crista livre; livre; Creager; perfil Creager; WES; sem comportas",
    "Generator": "síncrono; síncrono trifásico",
    "SurgeTank": "cilíndrica",
}

# The word in the name of a pipe's coefficient that also chooses its formula.
LAW_WORDS = {
    "manning": "manning",
    "n": "manning",
    "hazen": "hazen_williams",
    "c": "hazen_williams",
    "scobey": "scobey",
}

# Keys for a cross-section's shape, which the sizes already tell.
SHAPE = "seção; seção transversal; forma; formato; forma da seção; tipo de seção; geometria"

# Keys under `economia` that stand for a budget of one item.
INVESTMENT = (
    "investimento; investimento total; investimento inicial; CAPEX; custo de implantação; "
    "custo total de implantação"
)

# The field that a section's lone value stands for: "turbina: Francis".
LONE_VALUE = {
    "Turbine": "tipo",
    "Flows": "arquivo",
    "Floods": "vazao",
    "Fitting": "tipo",
    "Engineer": "nome",
    "BudgetItem": "preco",
}

# Headings under which people group the keys of `usina`.
HEADINGS = "casa de força; níveis; níveis d’água; níveis operativos; quedas; equipamentos"

# Of a key's several homes, the one that it has when it is written under `usina`.
FIRST_HOMES = (
    "turbina.unidades",
    "turbina.rendimento",
    "turbina.rotacao",
    "golpe_ariete.tempo_fechamento",
    "energia.fator_capacidade",
    "vazoes.vazao_remanescente",
    "descarga_remanescente.vazao",
)

# The fields of other sections that people write under the part that they describe.
_LEVELS = "usina.nivel_montante usina.nivel_minimo usina.nivel_cheia"
STRAYS = {
    "reservatorio": _LEVELS,
    "barragem": _LEVELS,
    "vertedouro": "usina.nivel_montante cheias.vazao cheias.tempo_retorno",
    "canal_fuga": "usina.nivel_jusante",
    "vazoes": "usina.area_drenagem",
    "conduto": "golpe_ariete.tempo_fechamento",
    "turbina": "usina.queda_liquida usina.cota_injetor usina.potencia_unitaria "
    "usina.vazao_unitaria gerador.rendimento golpe_ariete.tempo_fechamento",
    "gerador": "usina.potencia_unitaria",
}

# The trade's names for the options of a field, by "field: option".
OPTIONS = {
    "Turbine": {
        "tipo: francis": "turbina Francis; Francis simples; Francis horizontal; Francis vertical; "
        "Francis espiral; Francis de eixo horizontal; Francis de eixo vertical; "
        "Francis simples horizontal; Francis simples de eixo horizontal; Francis caixa espiral",
        "tipo: kaplan": "turbina Kaplan; Kaplan S; Kaplan tipo S; Kaplan S montante; "
        "Kaplan S jusante; Kaplan tubular; Kaplan vertical; Kaplan horizontal; "
        "Kaplan de eixo vertical; Kaplan de eixo horizontal; Kaplan bulbo; bulbo",
        "tipo: pelton": "turbina Pelton; Pelton horizontal; Pelton vertical; "
        "Pelton de eixo horizontal; Pelton de eixo vertical; roda Pelton",
        "tipo: helice": "turbina hélice; propeller; hélice de pás fixas",
        "tipo: fluxo_cruzado": "turbina Banki; Michell; Ossberger; Banki-Michell",
    },
    "ReachKeys": {
        "material: aco": "aço soldado; aço carbono soldado; chapa de aço; aço estrutural; "
        "chapa de aço soldada; aço sem costura; aço com costura; tubo de aço; aço novo",
        "material: ferro_fundido": "ferro fundido dúctil; ferro dúctil; F°F°",
        "material: pvc": "PVC DEFoFo; PVC rígido; PVC-U; PVC PBA",
        "material: pead": "PEAD PE 80; PEAD PE 100; polietileno de alta densidade",
        "material: prfv": "fibra de vidro; poliéster reforçado com fibra de vidro",
        "formula: darcy": "universal; fórmula universal; equação universal",
        "formula: manning": "Manning-Strickler; Gauckler-Manning",
        "formula: hazen_williams": "Hazen; HW; Hazen-Willians",
    },
    "Dam": {
        "tipo: concreto": "gravidade; concreto gravidade; concreto massa; CCR; CCV; "
        "concreto compactado com rolo; concreto ciclópico; gravidade de concreto",
        "tipo: aterro": "terra; enrocamento; terra homogênea; terra e enrocamento",
    },
    "CanalKeys": {
        "revestimento: concreto": "concreto armado; concreto liso; concreto moldado",
        "revestimento: rocha": "escavado em rocha",
        "revestimento: manta": "geomembrana; manta de PEAD; geomembrana de PEAD",
    },
    "Fitting": {
        "tipo: entrada": "embocadura; emboque; entrada do conduto; entrada da tubulação",
        "tipo: grade": "grades; grade de proteção; grade da tomada d’água",
        "tipo: valvula": "válvula gaveta; registro de gaveta",
        "tipo: curva": "curvas; curva vertical; curva horizontal",
        "tipo: reducao": "redução cônica; redução gradual; estreitamento",
        "tipo: ampliacao": "alargamento; expansão",
        "tipo: saida": "saída do conduto; saída da tubulação",
    },
}

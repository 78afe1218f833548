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
    "Flows": {
        "área de drenagem; área da bacia": (
            "Escreva área de drenagem do posto ou área de drenagem da usina."
        ),
    },
}

# A word of a key that also sets another field: "coeficiente de Manning" chooses the formula.
IMPLIED = {
    "ReachKeys": {
        "manning": "formula: manning",
        "hazen": "formula: hazen_williams",
        "scobey": "formula: scobey",
    },
}

# The field that a section's lone value stands for: "turbina: Francis".
LONE_VALUE = {
    "Turbine": "tipo",
    "Flows": "arquivo",
    "Fitting": "tipo",
    "Engineer": "nome",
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
)

# The keys of `usina` that are also written under the structure that they describe.
_LEVELS = ("nivel_montante", "nivel_minimo", "nivel_cheia")
PLANT_KEYS = {
    "reservatorio": _LEVELS,
    "barragem": _LEVELS,
    "canal_fuga": ("nivel_jusante",),
    "vazoes": ("area_drenagem", "vazao_projeto"),
    "turbina": ("queda_liquida", "cota_injetor"),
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
        "formula: darcy": "universal; fórmula universal; equação universal",
        "formula: manning": "Manning-Strickler; Gauckler-Manning",
        "formula: hazen_williams": "Hazen; HW; Hazen-Willians",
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

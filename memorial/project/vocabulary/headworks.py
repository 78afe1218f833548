"""Names for the reservoir, the dam and the works that pass or take the water."""

_FLOOD_LEVEL = "N.A. máximo maximorum; N.A. maximorum; N.A. máx. máx.; N.A. máximo de cheia"
_FLOOD_TAILWATER = "N.A. máximo de jusante; N.A. máximo maximorum de jusante"
_FREEBOARDS = {
    "borda_livre_normal": "bordo livre normal",
    "borda_livre_cheia": "borda livre mínima; bordo livre mínimo",
}

NAMES = {
    "Reservoir": {
        "": "reservatório",
        "cotas": "níveis",
        "areas": "áreas alagadas; áreas inundadas",
        "vazao_media": "vazão média de longo termo; QMLT; vazão média afluente",
    },
    "Tailwater": {
        "vazoes": "descargas",
        "secao": "seção transversal; seção topobatimétrica",
    },
    "RiverSection": {
        "": "rio leito",
        "distancias": "abscissas; progressivas",
        "manning": "n; n de Manning; coeficiente de rugosidade",
        "declividade": "declividade do fundo; declividade da linha d’água",
    },
    "Spillway": {
        "": "vertedouro",
        "comprimento": "comprimento da soleira; comprimento da crista; largura da soleira; "
        "comprimento útil; largura útil; comprimento da crista vertente",
        "cota_soleira": "cota da ogiva; cota da crista vertente",
        "nivel_maximo": _FLOOD_LEVEL,
        "altura": "altura da soleira; altura do paramento",
        "carga_projeto": "carga de dimensionamento; Hd",
        "coeficiente": "coeficiente de vazão; C",
        "pilares": "número de pilares",
        "talude_jusante": "paramento de jusante",
        "cota_coroamento": "cota do topo dos muros",
        **_FREEBOARDS,
    },
    "StillingBasin": {
        "": "bacia dissipação",
        "cota_fundo": "cota da laje; cota do piso",
        "tipo": "tipo USBR",
        "nivel_jusante": _FLOOD_TAILWATER,
        "borda_livre": "bordo livre",
    },
    "Diversion": {"": "desvio rio"},
    "Intake": {"": "tomada água"},
    "Desander": {"": "desarenador"},
    "Dam": {
        "": "barragem barramento",
        "tipo": "material",
        "cota_fundacao": "cota da base",
        "vertente": "seção vertente; galgável",
        "altura": "altura máxima; altura total; altura máxima sobre a fundação",
        "cota_crista": "cota do topo; coroamento",
        "largura_crista": "largura do coroamento; largura do topo",
        "talude_montante": "paramento de montante; inclinação de montante",
        "talude_jusante": "paramento de jusante; inclinação de jusante",
        "comprimento": "comprimento da crista; comprimento do coroamento; comprimento total",
        "peso_especifico": "peso específico do concreto; massa específica do concreto; "
        "densidade do concreto",
        "atrito": "atrito concreto-rocha; coeficiente de atrito concreto-rocha",
        "angulo_atrito": "ângulo de atrito concreto-rocha; ângulo de atrito da fundação",
        "coesao": "coesão concreto-rocha; coesão da fundação",
        "tensao_admissivel": "tensão admissível da rocha; tensão admissível do terreno",
        "drenos": "distância dos drenos; linha de drenos",
        "nivel_jusante": "N.A. normal de jusante",
        "nivel_cheia": _FLOOD_LEVEL,
        "nivel_jusante_cheia": _FLOOD_TAILWATER,
        "altura_sedimentos": "altura de assoreamento; assoreamento; sedimentos",
        "sismo_horizontal": "coeficiente sísmico horizontal",
        "sismo_vertical": "coeficiente sísmico vertical",
        "fs_flutuacao": "fator de segurança à flutuação; coeficiente de segurança à flutuação; FSF",
        "fs_tombamento": "fator de segurança ao tombamento; coeficiente de segurança ao "
        "tombamento; FST",
        **_FREEBOARDS,
    },
}

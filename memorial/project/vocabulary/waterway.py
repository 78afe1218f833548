"""Names for canals, pipes and what holds or protects them."""

_CLOSURE = (
    "tempo de manobra; tempo de fechamento do distribuidor; tempo de fechamento da válvula; "
    "tempo de fechamento da turbina; tempo de fechamento do injetor; fechamento; tf"
)

_FOUNDATION = {
    "tensao_admissivel_solo": "tensão admissível; pressão admissível do solo; tensão "
    "admissível da fundação; tensão admissível da rocha; capacidade de suporte do solo; "
    "taxa admissível do terreno",
    "massa_especifica_concreto": "peso específico do concreto; densidade do concreto; "
    "peso específico; massa específica",
}

NAMES = {
    "ReachKeys": {
        "": "conduto forçado tubo tubulação túnel adução trecho sifão aço material",
        "material": "tipo de material; tipo de aço; aço; revestimento",
        "comprimento": "extensão; comprimento total; comprimento desenvolvido; L",
        "desnivel": "diferença de nível; diferença de cota; desnível total",
        "deflexao_horizontal": "ângulo horizontal; ângulo em planta",
        "quantidade": "número de condutos; número de tubulações; número de tubos; número de "
        "túneis; número de linhas; número de ramais; condutos em paralelo",
        "diametro": "diâmetro nominal; DN; DI; D",
        "diametro_externo": "DE",
        "espessura": "espessura da chapa; chapa; parede; e",
        "formula": "equação; método; equação da perda de carga; método da perda de carga",
        "coeficiente": "coeficiente de Manning; n de Manning; Manning; n; C; coeficiente C; "
        "coeficiente n; rugosidade de Manning; "
        "coeficiente de rugosidade de Manning; coeficiente de Hazen-Williams; C de Hazen-Williams; "
        "Hazen-Williams; coeficiente C de Hazen-Williams; coeficiente de Scobey; Ka de Scobey",
        "fator_atrito": "fator de Darcy; fator de atrito de Darcy; fator de fricção; f",
        "rugosidade": "rugosidade equivalente; rugosidade interna; rugosidade superficial; "
        "aspereza; rugosidade da parede",
        "singularidades": "perdas localizadas; perdas de carga localizadas; perdas singulares; "
        "peças especiais; acessórios; conexões",
        "velocidade_maxima": "velocidade admissível; velocidade limite",
        "celeridade": "celeridade da onda; velocidade da onda; velocidade de propagação; "
        "velocidade de propagação da onda",
        "k_allievi": "coeficiente de Allievi",
        "modulo_elasticidade": "módulo de Young; módulo elástico",
        "poisson": "módulo de Poisson; razão de Poisson",
        "dilatacao_termica": "coeficiente de dilatação; coeficiente de expansão térmica; "
        "coeficiente de dilatação linear",
        "massa_especifica": "peso específico; densidade",
        "tensao_escoamento": "limite de escoamento; resistência ao escoamento; fy",
        "tensao_admissivel": "tensão de trabalho; tensão admissível à tração",
        "coeficiente_seguranca": "fator de segurança; FS",
        "eficiencia_solda": "eficiência da junta; coeficiente de solda; fator de solda",
        "sobre_espessura": "sobre-espessura de corrosão; margem de corrosão; acréscimo para "
        "corrosão; espessura de corrosão",
        "rigidez": "classe de rigidez; rigidez nominal; SN",
        "diametro_aeracao": "diâmetro da ventosa; diâmetro do tubo aerador",
        "espacamento_enrijecedores": "espaçamento entre anéis; distância entre anéis",
        "inercia_enrijecedores": "inércia do anel",
        "enterrado": "vala; tubo enterrado; reaterro",
        "aparente": "a céu aberto; exposto",
        "aeracao": "tubo de aeração; ventosa; tubo aerador",
        "enrijecedores": "anéis enrijecedores; anéis de reforço; anéis de rigidez",
    },
    "Burial": {
        "": "solo reaterro",
        "cobrimento": "altura de recobrimento; altura de aterro",
        "modulo_solo": "módulo reativo do solo",
        "carga_trafego": "carga móvel",
        "altura_agua": "altura do lençol freático",
    },
    "Pipe": {
        "trechos": "tramos; segmentos",
        "perfil": "perfil longitudinal; traçado; vértices; estaqueamento",
    },
    "SurveyPoint": {"estaca": "distância acumulada; progressiva; est", "cota": "cota do eixo"},
    "Siphon": {
        "altura_crista": "altura do ponto alto",
        "deplecao": "depleção máxima; rebaixamento",
        "temperatura_agua": "temperatura",
        "area_reservatorio": "área alagada; área do espelho d’água",
    },
    "Fitting": {
        "": "grade curva peça",
        "tipo": "peça; singularidade",
        "descricao": "nome",
        "k": "coeficiente; coeficiente de perda; coeficiente de perda de carga; coeficiente K",
        "angulo": "deflexão; ângulo de deflexão",
        "espacamento": "espaçamento entre barras; abertura entre barras; vão livre",
        "inclinacao": "ângulo de inclinação",
    },
    "CanalKeys": {
        "": "canal adução fuga trecho",
        "comprimento": "extensão; comprimento total; L",
        "revestimento": "material; tipo de revestimento",
        "formula": "equação; método",
        "coeficiente": "coeficiente de rugosidade; rugosidade de Manning; "
        "coeficiente de rugosidade de Manning",
        "velocidade_maxima": "velocidade admissível; velocidade limite",
        "base": "largura da base; largura de fundo; base menor; b",
        "talude": "inclinação dos taludes; talude lateral; inclinação das paredes",
        "profundidade": "lâmina d’água; lâmina; tirante; altura d’água; altura da lâmina d’água; "
        "profundidade da água; profundidade normal; altura do escoamento",
        "declividade": "declividade do fundo; declividade longitudinal; inclinação do fundo",
        "borda_livre": "bordo livre; folga",
        "altura": "altura total; altura das paredes; altura da seção",
        "otimizar": "otimização; seção ótima; seção econômica",
    },
    "Canal": {"trechos": "tramos; segmentos"},
    "Ground": {
        "": "terreno",
        "declividade": "declividade transversal; inclinação; inclinação da encosta",
        "espessura_solo": "camada de solo; capeamento",
        "talude_solo": "talude de corte",
    },
    "Search": {"base_minima": "largura mínima", "profundidade_minima": "lâmina mínima"},
    "Forebay": {
        "": "câmara carga",
        "profundidade": "lâmina d’água; altura d’água; profundidade da água",
        "borda_livre": "bordo livre",
        "autonomia_minima": "autonomia",
        "altura": "altura total; altura das paredes",
        "cota_vertedouro": "cota da soleira do vertedouro",
        "vertedouro": "tipo de vertedouro; tipo de soleira; vertedouro lateral",
        "comprimento_vertedouro": "comprimento da soleira; largura do vertedouro",
    },
    "SurgeTank": {
        "": "chaminé equilíbrio",
        "diametro": "diâmetro interno; D",
        "area": "área da seção; área transversal; área da seção transversal; seção",
        "diametro_orificio": "diâmetro do estrangulamento",
        "coeficiente_descarga": "coeficiente de vazão; Cd",
        "tempo_fechamento": _CLOSURE,
        "coeficiente_seguranca": "fator de segurança; FS",
        "borda_livre": "bordo livre; folga",
        "cota_fundo": "cota da base",
        "altura": "altura total",
    },
    "EconomicDiameter": {
        "sobrepressao": "sobrepressão admissível; sobrepressão máxima",
        "limite_regulacao": "índice de regulação",
        "passo": "incremento",
        "chapas": "chapas comerciais",
        "diametros": "diâmetros comerciais",
    },
    "WaterHammer": {"tempo_fechamento": _CLOSURE},
    "Transient": {
        "tempo_fechamento": _CLOSURE,
        "tabela": "curva de fechamento",
        "duracao": "tempo de simulação; duração da simulação",
        "segmentos": "número de segmentos; número de trechos",
        "sobrepressao_admissivel": "sobrepressão máxima; sobrepressão máxima admissível",
        "carga_admissivel": "pressão admissível; pressão máxima admissível",
    },
    "OpeningTable": {"tempo": "instantes; t"},
    "BlockKeys": {
        "variacao_temperatura": "variação térmica; amplitude térmica; ΔT",
        "dilatacao_junta": "curso da junta",
        "atrito_fundacao": "atrito concreto-solo; atrito concreto-rocha; atrito solo-concreto; "
        "atrito com o solo; atrito na base; coeficiente de atrito concreto-solo; coeficiente de "
        "atrito concreto-rocha; coeficiente de atrito do solo; coeficiente de atrito da fundação",
        "atrito_apoios": "atrito nas selas; atrito nos berços; coeficiente de atrito nos apoios; "
        "atrito aço-concreto; coeficiente de atrito aço-concreto; atrito tubo-sela",
        "atrito_junta": "atrito na junta de dilatação",
        "seguranca_escorregamento": "segurança ao deslizamento; fator de segurança ao "
        "deslizamento; fator de segurança ao escorregamento; coeficiente de segurança ao "
        "deslizamento; FSD",
        "seguranca_tombamento": "fator de segurança ao tombamento; coeficiente de segurança ao "
        "tombamento; FST",
        "coeficiente_sismico": "sismo",
    },
    "Supports": {
        "": "apoios blocos selas berços",
        "espacamento": "vão; vão entre apoios; espaçamento entre apoios; distância entre apoios; "
        "espaçamento entre blocos; distância entre blocos; distância entre selas; "
        "espaçamento entre selas; espaçamento máximo",
        "espacamento_fabricante": "vão do fabricante",
        "relacao_flecha": "relação vão/flecha",
        "distancia_maxima_ancoragens": "distância máxima entre ancoragens",
        "sela": "berço; dimensões da sela",
        **_FOUNDATION,
    },
    "SaddleSize": {"": "sela berço"},
    "Anchors": {
        "": "blocos ancoragem",
        "atrito_fundacao": "coeficiente de atrito",
        "cobrimento": "recobrimento",
        "distancia_maxima": "distância máxima entre blocos; espaçamento máximo",
        "juntas": "juntas de dilatação",
        **_FOUNDATION,
    },
    "BlockSize": {"": "bloco"},
    "Calibration": {
        "vazao": "vazão medida; vazão do ensaio",
        "perda_medida": "perda de carga",
    },
}

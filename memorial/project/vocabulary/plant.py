"""Names of the sections, of the site's keys and of the document's."""

NAMES = {
    "Project": {
        "usina": "projeto; aproveitamento; empreendimento; central; PCH; CGH; dados gerais; "
        "dados da usina; dados básicos; características gerais; identificação",
        "flutuador": "medição de vazão; método do flutuador",
        "vazoes": "hidrologia; estudo hidrológico; série de vazões; dados hidrológicos; "
        "série histórica; fluviometria",
        "cheias": "vazões de cheia; estudo de cheias; vazões máximas; enchentes; vazões extremas",
        "reservatorio": "lago; represa",
        "curva_jusante": "curva-chave; curva-chave do canal de fuga; curva de descarga de jusante",
        "vertedouro": "extravasor; sangradouro; vertedouro de soleira livre",
        "bacia_dissipacao": "dissipador; dissipador de energia; bacia de amortecimento",
        "barragem": "barramento; barragem de gravidade; barragem de concreto",
        "desvio": "obras de desvio; galeria de desvio",
        "descarga_remanescente": "dispositivo de vazão sanitária; dispositivo de vazão ecológica; "
        "dispositivo de vazão remanescente; descarga sanitária; descarga ecológica",
        "tomada_dagua": "tomada; captação",
        "desarenador": "caixa de areia; decantador; câmara de sedimentação; desareador",
        "sifao": "tubulação do sifão",
        "canal": "canal adutor; canal de derivação; canal aberto",
        "aducao": "túnel de adução; túnel adutor; túnel; tubulação de adução; conduto de adução; "
        "conduto de baixa pressão; tubulação de baixa pressão; adutora; conduto adutor; "
        "túnel de baixa pressão",
        "camara_carga": "caixa de carga; tanque de carga",
        "chamine": "câmara de equilíbrio; tanque de equilíbrio",
        "diametro_economico": "diâmetro ótimo; otimização do diâmetro",
        "conduto": "tubulação forçada; tubulação; penstock; conduto de alta pressão; "
        "tubulação de alta pressão; túnel forçado",
        "golpe_ariete": "golpe; sobrepressão",
        "transitorio": "transiente; transiente hidráulico; método das características",
        "apoios": "selas; selas de apoio; berços; berços de apoio; blocos de sustentação",
        "ancoragem": "maciços de ancoragem",
        "afericao": "calibração; calibração da rugosidade",
        "turbina": "turbina hidráulica; máquinas",
        "gerador": "gerador elétrico; alternador",
        "bft": "bomba como turbina",
        "escolha_turbina": "seleção da turbina",
        "kaplan": "dimensões da Kaplan; dimensionamento da Kaplan",
        "unidade_geradora": "grupo gerador; grupo turbina-gerador; conjunto turbina-gerador",
        "canal_fuga": "canal de restituição; restituição",
        "energia": "estudo energético; geração; geração de energia; produção de energia",
        "garantia_fisica": "energia assegurada",
        "motorizacao": "estudo de motorização",
        "repintura": "limpeza e repintura",
        "economia": "análise econômica; viabilidade; viabilidade econômica; análise financeira; "
        "análise econômico-financeira; avaliação econômica; estudo econômico; dados econômicos",
        "orcamento": "custos; estimativa de custos; planilha orçamentária",
        "comparacao": "comparativo",
        "documento": "relatório; capa; carimbo",
    },
    "Plant": {
        "": "usina PCH CGH central aproveitamento empreendimento",
        "nome": "denominação; aproveitamento; empreendimento; nome do projeto",
        "rio": "curso d’água; nome do rio; ribeirão; córrego",
        "municipio": "cidade",
        "uf": "unidade da federação",
        "localizacao": "local; endereço",
        "bacia": "sub-bacia",
        "coordenadas": "coordenadas do eixo",
        "potencia_unitaria": "potência por unidade; potência nominal unitária; "
        "potência unitária nominal; potência instalada unitária",
        "vazao_unitaria": "vazão por unidade; vazão por turbina; vazão de cada turbina; "
        "vazão nominal unitária; vazão unitária nominal; engolimento unitário",
        "queda_bruta": "altura bruta; desnível; desnível bruto; desnível total; queda total; "
        "altura de queda bruta; queda bruta normal; desnível geométrico; Hb; H bruta",
        "queda_liquida": "altura líquida; altura de queda líquida; queda útil; queda nominal; "
        "queda de projeto; queda de referência; queda líquida nominal; queda líquida de projeto; "
        "queda líquida de referência; Hl; H líquida",
        "nivel_montante": "N.A. montante; N.A. normal; N.A. máximo normal; N.A. normal de "
        "montante; N.A. máximo normal de montante; N.A. montante normal; N.A. montante máximo "
        "normal; N.A. do reservatório; N.A. normal do reservatório; N.A. máximo normal do "
        "reservatório; N.A. normal de operação; cota de montante; montante; NAM",
        "nivel_minimo": "N.A. mínimo normal; N.A. mínimo operativo; N.A. mínimo de operação; "
        "N.A. mínimo operacional; N.A. mínimo de montante; N.A. mínimo normal de montante; "
        "N.A. montante mínimo; N.A. mínimo do reservatório",
        "nivel_cheia": "N.A. máximo maximorum; N.A. maximorum; N.A. máx. máx.; N.A. máximo de "
        "cheia; N.A. máximo excepcional; N.A. máximo maximorum de montante; máximo maximorum",
        "nivel_jusante": "N.A. jusante; N.A. normal de jusante; N.A. jusante normal; N.A. do "
        "canal de fuga; N.A. normal do canal de fuga; N.A. de restituição; cota de jusante; "
        "jusante; NAJ",
        "cota_injetor": "cota do eixo do injetor; cota do jato; cota do bocal",
        "vazao_projeto": "vazão; vazão turbinada; vazão nominal; vazão de engolimento; "
        "engolimento; engolimento máximo; vazão máxima turbinada; vazão turbinada máxima; "
        "vazão máxima turbinável; vazão turbinada total; vazão total; vazão nominal total; "
        "vazão de dimensionamento; vazão instalada; vazão aduzida; descarga de projeto; Q",
        "potencia_instalada": "potência; potência total; potência instalada total; "
        "capacidade instalada; potência nominal total",
        "perda_carga": "perda hidráulica; perda hidráulica total; perda total; "
        "perda de carga no circuito; perda de carga no circuito hidráulico",
        "altitude": "altitude da casa de força",
        "area_drenagem": "área da bacia; área de contribuição; área da bacia hidrográfica; "
        "área de drenagem da usina; área de drenagem do aproveitamento; área de drenagem no eixo",
    },
    "Constants": {
        "gravidade": "g",
        "massa_especifica_agua": "peso específico da água; densidade da água",
        "viscosidade": "viscosidade cinemática; viscosidade da água",
    },
    "DocumentSettings": {
        "": "documento memorial relatório",
        "codigo": "número do documento",
        "empresa": "projetista; consultora",
        "cliente": "empreendedor; contratante; proprietário",
        "responsavel": "engenheiro; engenheiro responsável; engenheira responsável; RT",
        "rascunho": "minuta",
        "revisoes": "histórico de revisões",
    },
    "Engineer": {"crea": "registro; número do CREA", "art": "anotação de responsabilidade técnica"},
    "Revision": {"": "revisão", "revisao": "rev; número", "descricao": "motivo; histórico"},
    "Passage": {"imagem": "figura; foto"},
    "Comparison": {"criterio": "critério de comparação"},
}

"""Names for the machines and for the energy that they give."""

NAMES = {
    "Turbine": {
        "": "turbina",
        "jatos": "número de jatos; número de injetores; injetores",
        "altura_succao": "altura geométrica de sucção; Hs",
        "cota_rotor": "cota de instalação; cota do eixo do rotor",
        "rendimento": "rendimento nominal; rendimento médio",
        "rendimento_conjunto": "rendimento turbina-gerador; rendimento do grupo; rendimento do "
        "grupo gerador; rendimento do grupo turbina-gerador; rendimento do conjunto gerador; "
        "rendimento da unidade geradora; rendimento médio do conjunto turbina-gerador",
        "curva": "curva de desempenho",
        "unidades": "número de unidades; número de turbinas; número de máquinas; número de "
        "grupos; número de grupos geradores; unidades geradoras",
        "vazao_minima": "vazão mínima turbinada; vazão mínima turbinável; engolimento mínimo; "
        "vazão mínima operativa; vazão mínima de operação",
        "rotacao": "rotação nominal; rotação síncrona; velocidade de rotação",
    },
    "EfficiencyCurve": {"carga": "vazão; vazão relativa; abertura"},
    "Generator": {
        "": "gerador",
        "rendimento": "rendimento nominal",
        "rendimento_transmissao": "rendimento do multiplicador; rendimento do acoplamento",
        "rendimento_transformador": "rendimento do trafo",
        "frequencia": "frequência nominal",
        "rotacao": "rotação nominal; rotação síncrona; velocidade de rotação",
        "polos": "número de polos",
        "fator_potencia": "FP; cos φ; cos fi",
        "potencia_aparente": "potência aparente nominal",
        "inercia": "momento de inércia; J",
        "gd2": "efeito de inércia; PD²",
        "inercia_volante": "volante; volante de inércia",
    },
    "GeneratingUnit": {
        "": "unidade turbina",
        "nivel_jusante_minimo": "N.A. mínimo de jusante; N.A. mínimo do canal de fuga",
        "sobrevelocidade_admissivel": "sobrevelocidade máxima admissível",
        "sobrepressao_admissivel": "sobrepressão máxima admissível",
        "tempo_fechamento": "tempo de manobra; tempo de fechamento do distribuidor",
        "sigma": "coeficiente de Thoma; sigma de Thoma; coeficiente de cavitação",
        "rotacao_disparo": "velocidade de disparo",
    },
    "PumpTurbine": {
        "": "BFT bomba",
        "vazao": "vazão unitária; vazão por unidade",
        "bombas": "catálogo; catálogo de bombas",
        "custo": "custo unitário; preço",
    },
    "CataloguePump": {"": "bomba", "altura": "altura manométrica"},
    "ConventionalSet": {"custo": "preço"},
    "Energy": {
        "periodo": "período de simulação; período de análise",
        "meses": "meses de operação",
        "cenarios": "envelhecimento",
        "fator_capacidade": "FC",
        "disponibilidade": "fator de disponibilidade",
        "horas_por_ano": "horas de operação; horas anuais; horas de funcionamento; "
        "horas de funcionamento por ano",
    },
    "Scenario": {"idade": "anos; anos de operação; tempo de operação"},
    "AssuredEnergy": {
        "perdas_conexao": "perdas elétricas; perdas na transmissão; perdas na linha",
        "teif": "indisponibilidade forçada; taxa de indisponibilidade forçada",
        "ip": "taxa de indisponibilidade programada; TEIP",
        "consumo_interno": "consumo próprio; serviços auxiliares",
    },
    "Sizing": {"potencias": "potências a comparar", "unidades": "número de unidades"},
}

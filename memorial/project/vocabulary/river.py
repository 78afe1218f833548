"""Names for the river's flows."""

NAMES = {
    "FlowFile": {
        "arquivo": "série; série de vazões; série histórica; arquivo da série; dados",
        "posto": "posto fluviométrico; estação fluviométrica; código do posto; código da estação",
        "inicio": "início da série; primeiro mês",
        "excluir": "desconsiderar; descartar",
    },
    "Flows": {
        "preenchimento": "preenchimento de falhas; extensão da série; posto de apoio",
        "periodo": "período da série; período de análise",
        "area_drenagem_posto": "área do posto; área de drenagem da estação; área da estação",
        "fator_transposicao": "coeficiente de transposição; relação de áreas",
        "vazao_remanescente": "vazão sanitária; vazão ecológica; vazão residual; vazão ambiental; "
        "vazão mínima remanescente; vazão do TVR; vazão no trecho de vazão reduzida",
        "usos_consuntivos": "vazão de usos consuntivos; retiradas",
        "inicio_ano_hidrologico": "ano hidrológico",
        "vida_util": "vida útil da obra",
    },
    "Floods": {
        "": "cheia projeto",
        "vazao": "vazão de pico; pico; vazão de projeto do vertedouro",
        "maximas": "vazões máximas; série de máximas",
        "instantaneas": "picos instantâneos",
        "distribuicao": "distribuição estatística; ajuste",
        "tempo_retorno": "TR; recorrência; período de recorrência",
        "vida_util": "vida útil da obra",
    },
    "Hydrograph": {"intervalo": "passo; passo de tempo; Δt", "vazoes": "ordenadas"},
    "PairedGaugings": {"local": "no local da usina; usina", "posto": "estação"},
    "FloatGauging": {
        "": "flutuador rio trecho",
        "percurso": "distância; distância percorrida; comprimento; comprimento do trajeto",
        "largura": "largura da seção",
        "coeficiente": "coeficiente de correção; fator de correção",
        "tempos": "tempos medidos; tempos cronometrados",
        "profundidades": "batimetria",
    },
}

"""Names for costs, prices and the return."""

NAMES = {
    "Economics": {
        "tarifa": "preço da energia; preço de venda; preço de venda da energia; tarifa de "
        "energia; tarifa de venda; valor da energia",
        "taxa": "taxa de desconto; TMA; taxa mínima de atratividade; taxa de atratividade; "
        "taxa de juros; custo de capital; WACC",
        "prazo": "horizonte; horizonte de análise; período de análise; vida útil; vida econômica; "
        "vida útil econômica; prazo de concessão; tempo de concessão",
        "custo_operacao": "O&M; custo de O&M; custo anual de O&M; operação e manutenção; "
        "custo de operação e manutenção; OPEX",
        "energia_vendida": "energia comercializada",
        "precos": "custos unitários",
    },
    "Prices": {
        "escavacao_solo": "escavação comum; escavação em terra",
        "manta": "geomembrana",
        "conduto": "preço do aço; conduto forçado",
    },
    "BudgetItem": {"preco": "custo; custo unitário; valor; valor unitário"},
    "Recoating": {"parada": "tempo de parada; dias de parada"},
    "Sensitivity": {"variacao": "amplitude"},
}

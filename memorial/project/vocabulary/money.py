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
        "desembolso": "cronograma de desembolso",
        "encargos": "encargos setoriais",
        "financiamento": "dívida; empréstimo",
        "precos": "custos unitários",
    },
    "Taxes": {
        "sobre_receita": "tributos sobre a receita; impostos sobre a receita",
        "regime": "regime tributário; regime de tributação",
        "irpj": "imposto de renda; IR",
        "csll": "contribuição social",
    },
    "Charges": {"uso_rede": "TUSDg; tarifa de uso do sistema de distribuição; tarifa fio"},
    "Financing": {
        "": "financiamento dívida",
        "parcela": "alavancagem; capital de terceiros; percentual financiado",
        "juros": "juros reais; taxa de juros real",
        "prazo": "prazo total",
        "carencia": "prazo de carência",
        "sistema": "amortização",
        "icsd_exigido": "ICSD; índice de cobertura do serviço da dívida",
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

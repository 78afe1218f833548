usina:
  nome: Energia
  queda_bruta: 80 m
  vazao_projeto: 2,4 m³/s
  perda_carga: 2 m
turbina:
  tipo: francis
gerador:
  rendimento: 96 %
vazoes:
  arquivo: ../../../inputs/vazoes/ervalia.csv
  vazao_remanescente: 0,25 m³/s
energia:

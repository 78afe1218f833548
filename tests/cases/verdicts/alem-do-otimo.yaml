usina:
  nome: Energia
  queda_bruta: 90 m
  vazao_projeto: 0,5 m³/s
conduto:
  material: aço
  comprimento: 1300 m
  diametro: 450 mm
turbina:
  tipo: pelton
gerador:
  rendimento: 96 %
vazoes:
  arquivo: ../../../inputs/vazoes/ervalia.csv
  fator_transposicao: 0,5
energia:
  cenarios:
    - idade: 0 anos
    - idade: 50 anos

usina:
  nome: Energia
  queda_bruta: 100 m
  vazao_projeto: 2,4 m³/s
conduto:
  material: aço
  comprimento: 1200 m
  diametro: 1000 mm
  rugosidade: 4,7 mm
turbina:
  rendimento: 88 %
gerador:
  rendimento: 96 %
vazoes:
  arquivo: ../../../inputs/vazoes/ervalia.csv
energia:
  cenarios:
    - idade: 0 anos
    - idade: 25 anos

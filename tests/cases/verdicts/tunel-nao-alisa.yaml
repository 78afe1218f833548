usina:
  nome: Energia
  queda_bruta: 120 m
  vazao_projeto: 2,4 m³/s
aducao:
  material: rocha
  comprimento: 3000 m
  desnivel: 5 m
  diametro: 1800 mm
  rugosidade: 150 mm
conduto:
  material: aço
  comprimento: 250 m
  diametro: 1100 mm
turbina:
  rendimento: 88 %
gerador:
  rendimento: 96 %
vazoes:
  arquivo: ../../../inputs/vazoes/ervalia.csv
energia:
  cenarios:
    - idade: 0 anos
    - idade: 30 anos
      rugosidade: 5,8 mm

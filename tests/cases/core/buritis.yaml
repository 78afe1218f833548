# Dados de Leite (2020), tabelas 8 a 11.
formato: 1

usina:
  nome: CGH Buritis
  rio: Ribeirão Bandeira
  uf: SP
  queda_bruta: 140 m
  vazao_projeto: 0,95 m³/s
  potencia_instalada: 800 kW

conduto:
  material: aco
  comprimento: 250 m
  diametro: 508 mm
  rugosidade: 0,01 mm
  fator_atrito: eck

turbina:
  tipo: francis
  curva:   # deduzida das tabelas de Leite (2020); abaixo de 20 % de carga, extrapolada
    carga: 15; 20; 26; 39; 48; 62; 72; 100 %
    rendimento: 57,5; 61,2; 65; 72,5; 76,1; 79,7; 80,9; 78,2 %

gerador:
  rendimento: 97 %

vazoes:
  arquivo: ../../../inputs/vazoes/buritis.csv

energia:
  periodo: jun/1948 a nov/1956
  limitar_potencia: não   # como no estudo, que deixa a geração passar da potência instalada
  cenarios:
    - idade: 0 anos
    - idade: 50 anos

# Dados de Leite (2020), tabelas 8 a 11.
formato: 1

usina:
  nome: PCH Ervália
  rio: Rio dos Bagres
  uf: MG
  queda_bruta: 355 m
  vazao_projeto: 2,4 m³/s
  potencia_instalada: 6900 kW

conduto:
  material: aco
  comprimento: 1450 m
  diametro: 1000 mm
  rugosidade: 0,01 mm
  fator_atrito: eck

turbina:
  tipo: pelton
  curva:   # deduzida das tabelas de Leite (2020); abaixo de 23 % de carga, extrapolada
    carga: 5; 10; 23; 34; 40; 47; 55; 72; 96; 100 %
    rendimento: 66; 73; 83,8; 88,3; 89,9; 90,7; 91; 89,5; 86,6; 86,5 %

gerador:
  rendimento: 97 %

vazoes:
  arquivo: ../../../inputs/vazoes/ervalia.csv

energia:
  periodo: jun/1948 a nov/1956
  cenarios:
    - idade: 0 anos
    - idade: 50 anos
      rugosidade: 13,57 mm   # valor do estudo; sem esta linha, vale a equação de Lima (2018)

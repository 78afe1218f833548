formato: 1

usina:
  nome: CGH Perimbó
  rio: Rio Palheiros
  uf: SC
  queda_bruta: 236 m
  vazao_projeto: 1,3 m³/s
  potencia_instalada: 1500 kW

conduto:
  material: aco
  rugosidade: 0,01 mm
  trechos:   # de montante para jusante
    - comprimento: 214 m
      diametro: 711,2 mm
    - comprimento: 87 m
      diametro: 711,2 mm
    - comprimento: 103 m
      diametro: 660,4 mm
    - comprimento: 166 m
      diametro: 660,4 mm
    - comprimento: 90 m
      diametro: 660,4 mm
    - comprimento: 165 m
      diametro: 609,6 mm
    - comprimento: 17 m
      diametro: 609,6 mm

turbina:
  tipo: pelton
  curva:   # deduzida das tabelas de Leite (2020); abaixo de 16 % de carga, extrapolada
    carga: 5; 16; 20; 27; 38; 43; 54; 62; 75; 100 %
    rendimento: 51; 59; 61,7; 65,7; 69,6; 70,7; 71,7; 71,6; 70,4; 67,5 %

gerador:
  rendimento: 97 %

vazoes:
  arquivo: ../../../inputs/vazoes/perimbo.csv

energia:
  periodo: jun/1948 a nov/1956
  cenarios:
    - idade: 0 anos
    - idade: 2 anos
    - idade: 50 anos

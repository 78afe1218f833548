# Aferição da rugosidade, com a medição de campo de Leite (2020), capítulo 5.
# O comprimento é o que resulta da tabela 7.
formato: 1

usina:
  nome: CGH Pacífico Mascarenhas
  queda_bruta: 100 m   # adotada; não entra na aferição
  vazao_projeto: 2,40 m³/s

conduto:
  material: aco
  comprimento: 1199,5 m
  diametro: 1387 mm
  singularidades:
    - tipo: entrada
      k: 0,02
    - tipo: grade
      k: 2,42
      espessura_barra: 8 mm
      espacamento: 20 mm
      inclinacao: 90°
      area: 9,60 m²
    - tipo: valvula
      k: 0,3
    - tipo: curva
      angulo: 16°
    - tipo: curva
      angulo: 12°
    - tipo: curva
      angulo: 20°
    - tipo: curva
      angulo: 24°
    - tipo: curva
      angulo: 16°
    - tipo: curva
      angulo: 24°

afericao:
  vazao: 2,310 m³/s
  perda_medida: 2,60 m

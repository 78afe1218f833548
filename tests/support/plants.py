"""Whole plants that calculate quickly, with every kind of level."""

_HEADWORKS = """\
cheias:
  vazao: 400 m³/s
vertedouro:
  comprimento: 60 m
curva_jusante:
  cotas: 188; 190; 193 m
  vazoes: 0; 140; 600 m³/s
bacia_dissipacao:
barragem:
  cota_fundacao: 186 m
"""
DAM_FOOT = f"""\
usina:
  nome: Pé de barragem
  rio: Claro
  nivel_montante: 200,00 m
  nivel_minimo: 199,50 m
  nivel_jusante: 188,60 m
  vazao_projeto: 20 m³/s
{_HEADWORKS}conduto:
  material: aço
  diametro: 2800 mm
  espessura: 9,5 mm
  comprimento: 25 m
  desnivel: 5 m
turbina:
  tipo: kaplan
  rendimento: 91 %
  cota_rotor: 187,50 m
unidade_geradora:
  nivel_jusante_minimo: 188,20 m
energia:
  fator_capacidade: 55 %
"""
HIGH_HEAD = f"""\
usina:
  nome: Alta queda
  nivel_montante: 200,00 m
  nivel_minimo: 199,80 m
  cota_injetor: -95,00 m
  vazao_projeto: 2 m³/s
{_HEADWORKS}canal:
  comprimento: 2400 m
  revestimento: concreto
  base: 1,6 m
  profundidade: 1,2 m
camara_carga:
  largura: 3 m
conduto:
  material: aço
  espessura: 16 mm
  trechos:
    - {{comprimento: 300 m, desnivel: 40 m, diametro: 1000 mm}}
    - {{comprimento: 500 m, desnivel: 250 m, diametro: 900 mm}}
turbina:
  tipo: pelton
  rendimento: 89 %
energia:
  fator_capacidade: 55 %
"""
